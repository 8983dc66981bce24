format: 1
table: sp24.tip_resistance
version: 2
title:
  en: Design resistance R under the tip of a driven pile
  ru: Расчётное сопротивление R под нижним концом забивной сваи
clause: 7.2.2
number: 7.2
evidence: printed
reason: The cells are legible. The soil headings are lost and are taken from two public implementations that agree.
unit: kPa
rows:
  depth:
    title: {en: Depth of the tip, ru: Глубина погружения нижнего конца}
    kind: linear
    unit: m
    below: refuse
    above: hold
columns:
  I_L:
    title: {en: Liquidity index, ru: Показатель текучести}
    kind: linear
    below:
      hold:
        en: Table 7.2 begins at I_L = 0; its first column is used for a harder soil.
        ru: Таблица 7.2 начинается с I_L = 0; для более твёрдого грунта взят её первый столбец.
    above: refuse
second_heading:
  name: sand
  title: {en: Sands of medium density, ru: Пески средней плотности}
  options:
    sand_gravelly: {en: gravelly sand, ru: песок гравелистый}
    sand_coarse: {en: coarse sand, ru: песок крупный}
    sand_medium: {en: medium sand, ru: песок средней крупности}
    sand_fine: {en: fine sand, ru: песок мелкий}
    sand_silty: {en: silty sand, ru: песок пылеватый}
fraction:
  soil: [sand, clayey]
advice:
  en: Give R directly if it is known from tests.
  ru: Если R известно по испытаниям, задайте его напрямую.

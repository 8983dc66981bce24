format: 1
table: sp24.shaft_friction
version: 2
title: {en: Design friction f on the shaft of a pile, ru: Расчётное сопротивление f на боковой поверхности сваи}
clause: 7.2.2
number: 7.3
evidence: printed
reason: The cells are legible. The soil headings are lost and are taken from three public sources that agree.
unit: kPa
rows:
  depth:
    title: {en: Mid-depth of the sublayer, ru: Средняя глубина расположения слоя}
    kind: linear
    unit: m
    below:
      hold:
        en: Table 7.3 begins at a depth of 1 m; its first row is used above that.
        ru: Таблица 7.3 начинается с глубины 1 м; выше взята её первая строка.
    above: hold
columns:
  I_L:
    title: {en: Liquidity index, ru: Показатель текучести}
    kind: linear
    below: hold
    above: refuse
second_heading:
  name: sand
  title: {en: Sands of medium density, ru: Пески средней плотности}
  options:
    sand_coarse: {en: coarse sand, ru: песок крупный}
    sand_medium: {en: medium sand, ru: песок средней крупности}
    sand_fine: {en: fine sand, ru: песок мелкий}
    sand_silty: {en: silty sand, ru: песок пылеватый}
advice:
  en: "Mark the layer `no_friction: true`, or give its `f` directly."
  ru: "Пометьте слой `no_friction: true` или задайте его `f` напрямую."

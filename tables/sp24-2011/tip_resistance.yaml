format: 1
table: sp24.tip_resistance
version: 1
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
    title:
      en: "Liquidity index; sands: gravelly 0, coarse 0.1, medium 0.3, fine 0.4, silty 0.5"
      ru: "Показатель текучести; пески: гравелистый 0, крупный 0,1, средней крупности 0,3, мелкий 0,4, пылеватый 0,5"
    kind: linear
    below:
      hold:
        en: Table 7.2 begins at I_L = 0; its first column is used for a harder soil.
        ru: Таблица 7.2 начинается с I_L = 0; для более твёрдого грунта взят её первый столбец.
    above: refuse
fraction:
  soil: [sand, clayey]
advice:
  en: Give R directly if it is known from tests.
  ru: Если R известно по испытаниям, задайте его напрямую.

format: 1
table: sp24.bored_tip_resistance
version: 1
title:
  en: Design resistance R under the tip of a bored pile in clayey soil
  ru: Расчётное сопротивление R под нижним концом буровой сваи в глинистом грунте
clause: 7.2.7
number: 7.8
evidence: printed
unit: kPa
rows:
  depth:
    title: {en: Depth of the tip, ru: Глубина заложения нижнего конца}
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
        en: Table 7.8 begins at I_L = 0; its first column is used for a harder soil.
        ru: Таблица 7.8 начинается с I_L = 0; для более твёрдого грунта взят её первый столбец.
    above: refuse
advice:
  en: Change the pile's length, or give R directly if it is known from tests.
  ru: Измените длину сваи или задайте R напрямую, если оно известно по испытаниям.

format: 1
table: textbook.rammed_soil_resistance
version: 1
title: {en: Design resistance R_s of rammed soil, ru: Расчётное сопротивление уплотнённого грунта R_s}
clause: 1.8
number: 1.18
evidence: derived
reason: >-
  The digits are stacked in the source. Rows 3-6 agree with table 7.2 of SP 24.13330.2011, which also mends three
  cells.
unit: kPa
rows:
  depth:
    title: {en: Depth to the bulb, ru: Глубина до уширенного основания}
    unit: m
    kind: linear
    below: refuse
    above: refuse
columns:
  I_L:
    title: {en: Liquidity index, ru: Показатель текучести}
    kind: linear
    below:
      hold: {en: The column for I_L = 0 is used for a harder soil., ru: Для более твёрдого грунта взят столбец I_L = 0.}
    above: refuse
advice:
  en: Give `R_s` from tests.
  ru: Задайте `R_s` по испытаниям.

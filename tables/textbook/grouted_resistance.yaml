format: 1
table: textbook.grouted_resistance
version: 1
title: {en: Design resistance of a grouted base, ru: Расчётное сопротивление закреплённого основания}
clause: 1.11
number: "1.30"
evidence: printed
unit: MPa
rows:
  R_c:
    title: {en: Strength of grouted soil, ru: Прочность закреплённого грунта}
    unit: MPa
    kind: linear
    below: refuse
    above: refuse
columns:
  scheme: {title: {en: Scheme, ru: Схема закрепления}, kind: exact}

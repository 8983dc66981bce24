format: 1
table: textbook.grouted_loess
version: 1
title: {en: Properties of silicate-grouted loess, ru: Характеристики силикатизированного лёсса}
clause: 1.11
number: 1.28
evidence: printed
rows:
  soil: {title: {en: Soil, ru: Грунт}, kind: exact}
  property: {title: {en: Property, ru: Характеристика}, kind: exact, units: {c: MPa, phi: deg, E: MPa}}
columns:
  R_c:
    title: {en: Strength of grouted soil, ru: Прочность закреплённого грунта}
    unit: MPa
    kind: linear
    below: refuse
    above: refuse
advice:
  en: Give the properties from tests.
  ru: Задайте характеристики по испытаниям.

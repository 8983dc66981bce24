format: 1
table: sp63.lightweight_modulus
version: 1
title:
  en: Initial modulus of lightweight and porized concrete
  ru: Начальный модуль упругости лёгкого и поризованного бетона
clause: 6.1.15
number: 6.11
evidence: corroborated
reason: Damaged rows are realigned to agree with github.com/vokson/guk-package.
unit: GPa
rows:
  density:
    title: {en: Density grade D, ru: Марка по средней плотности D}
    kind: linear
    unit: kg/m^3
    below: refuse
    above: refuse
columns:
  concrete:
    title: {en: Class of concrete, ru: Класс бетона}
    kind: exact
advice:
  en: Check the class and `concrete_kind`, or give the value directly.
  ru: Проверьте класс и `concrete_kind` или задайте значение напрямую.

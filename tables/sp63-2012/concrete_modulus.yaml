format: 1
table: sp63.concrete_modulus
version: 1
title:
  en: Initial modulus of heavy and fine-grained concrete
  ru: Начальный модуль упругости тяжёлого и мелкозернистого бетона
clause: 6.1.15
number: 6.11
evidence: corroborated
reason: The row of group B is lost and is taken from github.com/vokson/guk-package and rumata-ap/OpenCS.
unit: GPa
rows:
  kind:
    title: {en: Kind of concrete, ru: Вид бетона}
    kind: exact
columns:
  concrete:
    title: {en: Class of concrete, ru: Класс бетона}
    kind: exact
advice:
  en: Check the class and `concrete_kind`, or give the value directly.
  ru: Проверьте класс и `concrete_kind` или задайте значение напрямую.

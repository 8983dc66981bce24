format: 1
table: sp63.concrete_classes
version: 1
title: {en: Range of classes for each kind of concrete, ru: Границы классов бетона по прочности на сжатие}
clause: 6.1.4
number: 6.1
evidence: derived
reason: >-
  The classes are legible; the row headings follow from the order and the ranges of table 6.11. The rows by density
  are joined, since table 6.11 limits the class for each density.
unit: MPa
rows:
  kind:
    title: {en: Kind of concrete, ru: Вид бетона}
    kind: exact
columns:
  bound:
    title: {en: End of the range, ru: Граница}
    kind: exact

format: 1
table: sp63.design_concrete_strength
version: 1
title:
  en: Design strengths of concrete for ultimate limit states
  ru: Расчётные сопротивления бетона для первой группы предельных состояний
clause: 6.1.11
number: 6.8
evidence: corroborated
reason: Damaged rows are realigned to agree with github.com/vokson/guk-package.
unit: MPa
rows:
  stress:
    title: {en: Axial compression or tension, ru: Осевое сжатие или растяжение}
    kind: exact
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

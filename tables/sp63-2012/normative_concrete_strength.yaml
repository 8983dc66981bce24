format: 1
table: sp63.normative_concrete_strength
version: 1
title:
  en: Normative and serviceability strengths of concrete
  ru: Нормативные сопротивления бетона и расчётные для второй группы предельных состояний
clause: 6.1.10
number: 6.7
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

format: 1
table: sp63.tension_class_strength
version: 1
title:
  en: Design tensile strength of concrete by its tension class
  ru: Расчётное сопротивление бетона растяжению по классу прочности на растяжение
clause: 6.1.11
number: 6.9
evidence: printed
unit: MPa
rows:
  B_t:
    title: {en: Tension class, ru: Класс по прочности на осевое растяжение}
    kind: exact
    unit: MPa

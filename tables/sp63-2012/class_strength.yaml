format: 1
table: sp63.class_strength
version: 1
title:
  en: Number of a class of concrete
  ru: Числовое значение класса бетона
clause: 6.1.3
evidence: derived
unit: MPa
rows:
  concrete:
    title: {en: Class of concrete, ru: Класс бетона}
    kind: exact

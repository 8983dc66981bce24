format: 1
table: sp63.stirrup_strength
version: 1
title:
  en: Design strength of transverse reinforcement
  ru: Расчётное сопротивление поперечной арматуры
clause: 6.2.9
number: 6.15
evidence: corroborated
reason: The cells are legible; the class letters agree with github.com/vokson/guk-package and rumata-ap/SPApps.
unit: MPa
rows:
  steel:
    title: {en: Class of reinforcement, ru: Класс арматуры}
    kind: exact

format: 1
table: sp63.design_steel_strength
version: 1
title:
  en: Design strengths of reinforcement for ultimate limit states
  ru: Расчётные сопротивления арматуры для первой группы предельных состояний
clause: 6.2.8
number: 6.14
evidence: corroborated
reason: The cells are legible; the class letters agree with github.com/vokson/guk-package and rumata-ap/SPApps.
unit: MPa
rows:
  steel:
    title: {en: Class of reinforcement, ru: Класс арматуры}
    kind: exact
columns:
  stress:
    title: {en: Short-term compression is the value in brackets, ru: Сжатие при кратковременной нагрузке дано в скобках}
    kind: exact

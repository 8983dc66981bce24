format: 1
table: sp63.normative_steel_strength
version: 1
title:
  en: Normative and serviceability strengths of reinforcement
  ru: Нормативные сопротивления арматуры и расчётные для второй группы предельных состояний
clause: 6.2.7
number: 6.13
evidence: corroborated
reason: The cells are legible; the class letters agree with github.com/vokson/guk-package and rumata-ap/SPApps.
unit: MPa
rows:
  steel:
    title: {en: Class of reinforcement, ru: Класс арматуры}
    kind: exact

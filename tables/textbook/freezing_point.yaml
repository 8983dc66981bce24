format: 1
table: textbook.freezing_point
version: 1
title: {en: Freezing point of soil, ru: Температура начала замерзания грунта}
clause: "6.2"
number: "6.1"
evidence: printed
unit: degC
rows:
  soil:
    title: {en: Soil, ru: Грунт}
    kind: exact
columns:
  k_pr:
    title: {en: Concentration of the pore solution, ru: Концентрация порового раствора}
    kind: linear
    below: refuse
    above: refuse
cells:
  - {at: {soil: sand, k_pr: 0.03}, evidence: derived, reason: The minus sign is restored.}

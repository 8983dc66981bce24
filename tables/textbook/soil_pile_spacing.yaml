format: 1
table: textbook.soil_pile_spacing
version: 1
title: {en: Spacing of soil piles in diameters, ru: Расстояние между грунтовыми сваями в диаметрах}
clause: 1.9
number: 1.22
evidence: derived
reason: The cells are split across lines; this reading agrees with formula (1.69).
rows:
  gamma_ds:
    title: {en: Dry unit weight after compaction, ru: Удельный вес сухого грунта после уплотнения}
    unit: kN/m^3
    kind: linear
    below: refuse
    above: refuse
columns:
  gamma_d:
    title: {en: Natural dry unit weight, ru: Удельный вес сухого грунта природного сложения}
    unit: kN/m^3
    kind: linear
    below: refuse
    above: refuse
advice:
  en: "Set `spacing_from: formula`."
  ru: "Задайте `spacing_from: formula`."

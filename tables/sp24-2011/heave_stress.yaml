format: 1
table: sp24.heave_stress
version: 1
title: {en: Tangential frost heave stress, ru: Удельная касательная сила пучения}
clause: appendix Ж
number: Ж.1
evidence: printed
reason: The cells are legible; the signs ≤ and ≥ follow a public program (vxv-cod/Pail).
unit: kPa
rows:
  soil_row:
    title: {en: Row of soils, ru: Строка грунтов}
    kind: exact
    unit: "1"
columns:
  depth:
    title: {en: Frost depth, ru: Глубина промерзания}
    kind: linear
    unit: m
    below: hold
    above: hold

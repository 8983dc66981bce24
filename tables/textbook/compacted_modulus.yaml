format: 1
table: textbook.compacted_modulus
version: 1
title: {en: Deformation modulus of compacted soil, ru: Модуль деформации уплотнённых грунтов}
clause: "1.5"
number: "1.9"
evidence: printed
unit: MPa
rows:
  soil: {title: {en: Soil, ru: Грунт}, kind: exact}
columns:
  gamma_ds:
    title: {en: Dry unit weight, ru: Удельный вес сухого грунта}
    kind: linear
    unit: kN/m^3
    below: refuse
    above: refuse
fraction:
  moisture: [low, saturated]

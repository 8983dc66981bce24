format: 1
table: textbook.collapsible_r0
version: 1
title: {en: R_0 of natural collapsible soil, ru: R_0 просадочных грунтов природного сложения}
clause: "1.3"
number: "1.1"
evidence: printed
reason: Its columns for compacted soil repeat table 1.10 and are kept there.
unit: kPa
rows:
  soil: {title: {en: Soil, ru: Грунт}, kind: exact}
columns:
  gamma_d:
    title: {en: Dry unit weight, ru: Удельный вес сухого грунта}
    kind: linear
    unit: kN/m^3
    below: refuse
    above: refuse
fraction:
  soaking: [impossible, possible]

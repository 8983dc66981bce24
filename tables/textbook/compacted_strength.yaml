format: 1
table: textbook.compacted_strength
version: 1
title: {en: Strength of compacted loess soil, ru: Прочность уплотнённых лёссовидных грунтов}
clause: "1.5"
number: "1.9"
evidence: printed
reason: Cohesion is printed in MPa.
rows:
  property: {title: {en: Property, ru: Показатель}, kind: exact, units: {c: kPa, phi: deg}}
columns:
  gamma_ds:
    title: {en: Dry unit weight, ru: Удельный вес сухого грунта}
    kind: linear
    unit: kN/m^3
    below: refuse
    above: refuse
fraction:
  moisture: [low, saturated]

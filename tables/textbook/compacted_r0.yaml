format: 1
table: textbook.compacted_r0
version: 1
title: {en: R_0 of compacted soil, ru: R_0 уплотнённых грунтов}
clause: "1.5"
number: "1.10"
evidence: printed
reason: Printed in MPa, and misnumbered 1.9.
unit: kPa
rows:
  soil: {title: {en: Soil, ru: Грунт}, kind: exact}
columns:
  gamma_ds:
    title: {en: Dry unit weight, ru: Удельный вес сухого грунта}
    kind: linear
    unit: kN/m^3
    below: refuse
    above: refuse

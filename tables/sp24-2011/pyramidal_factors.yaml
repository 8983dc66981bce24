format: 1
table: sp24.pyramidal_factors
version: 1
title: {en: "Factors n_1, n_2 and ξ of a pyramidal pile", ru: "Коэффициенты n_1, n_2 и ξ для пирамидальной сваи"}
clause: appendix Г
number: Г.1
evidence: corroborated
reason: Table 1.3 of the textbook on special ground agrees to two decimals, but has 0.553 for n_1 at 4°.
rows:
  factor: {title: {en: Factor, ru: Коэффициент}, kind: exact}
columns:
  phi: {title: {en: Angle of friction, ru: Угол внутреннего трения}, kind: linear, unit: deg, below: refuse, above: refuse}
cells:
  - {at: {factor: n_1, phi: 4}, evidence: printed, reason: The textbook has 0.553.}

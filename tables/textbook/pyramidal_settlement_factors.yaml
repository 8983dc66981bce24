format: 1
table: textbook.pyramidal_settlement_factors
version: 1
title: {en: "Factors A, B and D of a pyramidal pile", ru: "Коэффициенты A, B и D для пирамидальной сваи"}
clause: "1.4"
number: "1.4"
evidence: printed
rows:
  factor: {title: {en: Factor, ru: Коэффициент}, kind: exact}
columns:
  phi:
    title: {en: Angle of friction, ru: Угол внутреннего трения}
    kind: linear
    unit: deg
    below: refuse
    above: refuse
cells:
  - {at: {factor: B, phi: 14}, evidence: derived, reason: "The print repeats 0.851; B = (1 + tan(45° − φ))/2."}
  - {at: {factor: B, phi: 26}, evidence: derived, reason: "The print repeats 0.712; B = (1 + tan(45° − φ))/2."}
  - {at: {factor: D, phi: 14}, evidence: derived, reason: The print repeats 2.428; D = 1 + tan(45° + φ).}

format: 1
table: textbook.pyramidal_capacity_factors
version: 1
title: {en: "Factors M, N and ξ of a pyramidal pile", ru: "Коэффициенты M, N и ξ для пирамидальной сваи"}
clause: "1.4"
number: "1.3"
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

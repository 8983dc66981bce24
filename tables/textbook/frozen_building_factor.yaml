format: 1
table: textbook.frozen_building_factor
version: 1
title: {en: Factors of the building's heat, ru: Коэффициенты теплового влияния здания}
clause: "6.2"
number: "6.3"
evidence: printed
rows:
  ratio:
    title: {en: z/B, ru: z/B}
    kind: linear
    below: refuse
    above: refuse
columns:
  place:
    title: {en: Place under the building, ru: Место под зданием}
    kind: exact
cells:
  - at: {ratio: 0}
    evidence: derived
    reason: Not printed. At the permafrost table the temperature is that of the table itself, so k = 0.
advice: {en: Give `k` directly., ru: Задайте `k` напрямую.}

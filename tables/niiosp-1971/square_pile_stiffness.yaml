format: 1
table: niiosp.square_pile_stiffness
version: 1
title:
  en: Stiffness EJ of square piles of grade 300 concrete
  ru: Жёсткость EJ свай квадратного сечения из бетона марки 300
clause: "9.11"
number: "14"
evidence: printed
reason: >-
  The 1130 of 40 cm, 22 mm breaks its series and is left out.
unit: tf*m^2
rows:
  d_bar: {title: {en: Diameter of the A-II bars, ru: Диаметр арматуры класса А-II}, kind: exact, unit: mm}
columns:
  d: {title: {en: Side of the section, ru: Сторона сечения}, kind: exact, unit: cm}
advice:
  en: Compute EJ for your section and give it directly.
  ru: Вычислите EJ для своего сечения и задайте напрямую.

format: 1
table: niiosp.tubular_pile_stiffness
version: 1
title:
  en: Stiffness EJ of tubular piles of grade 300 concrete
  ru: Жёсткость EJ трубчатых свай из бетона марки 300
clause: "9.11"
number: "15"
evidence: printed
reason: >-
  The 51 000 of 80 cm, 14 mm breaks its series and is left out.
unit: tf*m^2
rows:
  d_bar: {title: {en: Diameter of the A-II bars, ru: Диаметр арматуры класса А-II}, kind: exact, unit: mm}
columns:
  d: {title: {en: Outer diameter, ru: Наружный диаметр}, kind: exact, unit: cm}
advice:
  en: Compute EJ for your section and give it directly.
  ru: Вычислите EJ для своего сечения и задайте напрямую.

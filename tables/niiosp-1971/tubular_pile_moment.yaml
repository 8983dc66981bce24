format: 1
table: niiosp.tubular_pile_moment
version: 1
title:
  en: Design moment of tubular piles of grade 300 concrete
  ru: Расчётный изгибающий момент трубчатых свай из бетона марки 300
clause: "9.10"
number: "12"
evidence: derived
reason: >-
  The diameters are those of table 15, which has the same walls and numbers of bars. The 37 of 80 cm, 18 mm breaks its
  series and is left out.
unit: tf*m
rows:
  d_bar: {title: {en: Diameter of the A-II bars, ru: Диаметр арматуры класса А-II}, kind: exact, unit: mm}
columns:
  d: {title: {en: Outer diameter, ru: Наружный диаметр}, kind: exact, unit: cm}
advice:
  en: Compute M_p for your section and give it directly.
  ru: Вычислите M_p для своего сечения и задайте напрямую.

format: 1
table: niiosp.square_pile_moment
version: 1
title:
  en: Design moment of square piles of grade 300 concrete
  ru: Расчётный изгибающий момент свай квадратного сечения из бетона марки 300
clause: "9.10"
number: "11"
evidence: derived
reason: >-
  The headings are those of table 14, and the columns are aligned by the moment of two bars at 2700 kgf/cm². The last
  two cells of 40 cm are legible in reverse order. The 7.8 of 30 cm, 28 mm breaks its series and is left out.
unit: tf*m
rows:
  d_bar: {title: {en: Diameter of the A-II bars, ru: Диаметр арматуры класса А-II}, kind: exact, unit: mm}
columns:
  d: {title: {en: Side of the section, ru: Сторона сечения}, kind: exact, unit: cm}
advice:
  en: Compute M_p for your section and give it directly.
  ru: Вычислите M_p для своего сечения и задайте напрямую.

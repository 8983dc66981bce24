format: 1
table: sp24.survey_grids
version: 1
title: {en: Greatest grid of boreholes and soundings, ru: Наибольший шаг сетки скважин и точек зондирования}
clause: appendix Б
number: Б.1
evidence: corroborated
reason: The cells are legible. The row headings are lost and follow TCVN 10304:2014.
unit: m
rows:
  responsibility: {title: {en: Responsibility level, ru: Уровень ответственности}, kind: exact}
  work: {title: {en: Kind of survey, ru: Вид изысканий}, kind: exact}
columns:
  complexity:
    title: {en: Category of ground complexity, ru: Категория сложности грунтовых условий}
    kind: exact
    unit: "1"

format: 1
table: sp24.survey_counts
version: 1
title:
  en: Least number of boreholes and soundings for a building
  ru: Наименьшее число скважин и точек зондирования на здание
clause: table Б.1
evidence: corroborated
reason: These numbers are lost from the source and rest on table D.1 of TCVN 10304:2014 alone.
rows:
  responsibility: {title: {en: Responsibility level, ru: Уровень ответственности}, kind: exact}
  work: {title: {en: Kind of survey, ru: Вид изысканий}, kind: exact}
columns:
  complexity:
    title: {en: Category of ground complexity, ru: Категория сложности грунтовых условий}
    kind: exact
    unit: "1"

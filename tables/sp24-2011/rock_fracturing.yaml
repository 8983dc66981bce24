format: 1
table: sp24.rock_fracturing
version: 1
title: {en: Reduction K_s of rock strength for fracturing, ru: Коэффициент K_s снижения прочности скального грунта}
clause: 7.2.1
number: 7.1
evidence: corroborated
reason: The printed bands are given by their ends; notes 1 and 2 follow TCVN 10304:2014.
rows:
  RQD:
    title: {en: Rock quality designation, ru: Показатель качества породы}
    kind: linear
    unit: "%"
    below: refuse
    above: refuse

format: 1
table: textbook.frozen_tip_resistance
version: 1
title: {en: Resistance R of frozen soil under a pile, ru: Сопротивление R мёрзлого грунта под концом сваи}
clause: "6.2"
evidence: unconfirmed
reason: The textbook does not print this table. It is recalled from the permafrost code, for ice content under 0.2.
unit: kPa
rows:
  soil:
    title: {en: Soil, ru: Грунт}
    kind: exact
  depth:
    title: {en: Depth of the tip, ru: Глубина нижнего конца}
    kind: linear
    unit: m
    below: refuse
    above: hold
columns:
  t:
    title: {en: Ground temperature, ru: Температура грунта}
    kind: linear
    unit: degC
    below: refuse
    above: refuse
cells:
  - at: {soil: coarse_fragment}
    evidence: corroborated
    reason: "A course guide has this row: studfiles.ru/preview/2994752/page:7."
  - at: {soil: sand_coarse}
    evidence: corroborated
    reason: "A course guide has this row: studfiles.ru/preview/2994752/page:7."
  - at: {soil: sand_fine, depth: 3}
    evidence: corroborated
    reason: "A course guide has this row: studfiles.ru/preview/2994752/page:7."
  - at: {soil: sand_medium}
    evidence: corroborated
    reason: "A course guide has this row: studfiles.ru/preview/2994752/page:7."
  - at: {soil: sand_fine, depth: 5}
    evidence: corroborated
    reason: "A course guide has this row: studfiles.ru/preview/2994752/page:7."
  - at: {soil: sand_silty, depth: 3}
    evidence: corroborated
    reason: "A course guide has this row: studfiles.ru/preview/2994752/page:7."
  - at: {soil: sand_silty, depth: 5}
    evidence: corroborated
    reason: "A course guide has this row: studfiles.ru/preview/2994752/page:7."
advice: {en: "Give `R`, or import your own table.", ru: Задайте `R` или импортируйте свою таблицу.}

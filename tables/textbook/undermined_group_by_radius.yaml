format: 1
table: textbook.undermined_group_by_radius
version: 1
title: {en: Group of undermined land by curvature, ru: Группа подрабатываемой территории по кривизне}
clause: 9.1
number: 9.1
evidence: unconfirmed
reason: The bounds are legible; their unit, km, is recalled.
advice:
  en: The movement exceeds group I, the worst of table 9.1.
  ru: Деформации больше, чем для группы I таблицы 9.1.

rows:
  R: {title: {en: Radius of curvature, ru: Радиус кривизны}, kind: banded, unit: km}

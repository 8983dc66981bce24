format: 1
table: textbook.undermined_group_by_strain
version: 1
title: {en: Group of undermined land by strain, ru: Группа подрабатываемой территории по деформации}
clause: 9.1
number: 9.1
evidence: printed
reason: Group I is printed from 9, which leaves a gap above 8; the gap is given to the worse group.
advice:
  en: The movement exceeds group I, the worst of table 9.1.
  ru: Деформации больше, чем для группы I таблицы 9.1.

rows:
  eps: {title: {en: Strain times 1000, ru: "Деформация, умноженная на 1000"}, kind: banded}

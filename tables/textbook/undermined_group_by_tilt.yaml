format: 1
table: textbook.undermined_group_by_tilt
version: 1
title: {en: Group of undermined land by tilt, ru: Группа подрабатываемой территории по наклону}
clause: 9.1
number: 9.1
evidence: printed
advice:
  en: The movement exceeds group I, the worst of table 9.1.
  ru: Деформации больше, чем для группы I таблицы 9.1.

rows:
  i: {title: {en: Tilt times 1000, ru: "Наклон, умноженный на 1000"}, kind: banded}

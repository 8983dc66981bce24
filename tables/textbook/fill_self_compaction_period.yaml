format: 1
table: textbook.fill_self_compaction_period
version: 1
title: {en: Time for a fill to compact under its own weight, ru: Период самоуплотнения насыпных грунтов}
clause: 2
number: 2.1
evidence: printed
unit: year
reason: Three cells read "2.5"; they are the range 2 to 5, as every other cell is a range.

rows:
  fill_kind: {title: {en: Kind of fill, ru: Вид насыпного грунта}, kind: exact}
  material: {title: {en: Material of the fill, ru: Состав насыпного грунта}, kind: exact}

columns:
  bound: {title: {en: End of the range, ru: Граница диапазона}, kind: exact}

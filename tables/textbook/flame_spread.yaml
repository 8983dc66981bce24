format: 1
table: textbook.flame_spread
version: 1
title: {en: Flame spread allowed, ru: Допускаемые пределы распространения огня}
clause: '11.1'
number: '11.2'
evidence: printed
unit: cm
reason: '"Not allowed" is 0 and "not limited" is a dash. Merged cells leave grade 3 unclear in three rows.'
rows:
  member: {title: {en: Member, ru: Конструкция}, kind: exact}
columns:
  grade: {title: {en: Grade of fire resistance, ru: Степень огнестойкости}, kind: exact, unit: '1'}
advice:
  en: Roofs of grades 2 to 4 have no limit. For a lost cell give `spread_u`.
  ru: Для покрытий степеней 2–4 предел не нормируется. Вместо утраченной ячейки задайте `spread_u`.

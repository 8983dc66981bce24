format: 1
table: textbook.fill_resistance
version: 1
title: {en: Conditional resistance R_0 of fills, ru: Условное расчётное сопротивление R_0 насыпных грунтов}
clause: 2.1
number: 2.2
evidence: printed
unit: MPa

rows:
  fill: {title: {en: Fill and its compaction, ru: Вид насыпи и её уплотнение}, kind: exact}

columns:
  material: {title: {en: Material of the fill, ru: Состав насыпного грунта}, kind: exact}
  S_r: {title: {en: Degree of saturation, ru: Коэффициент водонасыщения}, kind: linear, below: hold, above: hold}

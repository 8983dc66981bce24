format: 1
table: textbook.fill_compactibility
version: 1
title: {en: Compactibility factors of fills, ru: Коэффициенты уплотняемости насыпных грунтов}
clause: 2.2
number: 2.3
evidence: printed

rows:
  material: {title: {en: Material of the fill, ru: Состав насыпного грунта}, kind: exact}
  state: {title: {en: State, ru: Состояние}, kind: exact}

columns:
  factor: {title: {en: Factor, ru: Коэффициент}, kind: exact}

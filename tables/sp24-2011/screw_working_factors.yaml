format: 1
table: sp24.screw_working_factors
version: 1
title: {en: Working-condition factor of a screw pile, ru: Коэффициент условий работы винтовой сваи}
clause: 7.2.10
number: 7.9
evidence: corroborated
reason: The cells are legible. The headings are lost and follow TCVN 10304:2014.
rows:
  row:
    title:
      en: "1: clay and loam, 2: sand and sandy loam; a to c from the firmest or driest"
      ru: "1 — глины и суглинки, 2 — пески и супеси; от a к c растёт текучесть или влажность"
    kind: exact
columns:
  load: {title: {en: Load, ru: Нагрузка}, kind: exact}

format: 1
table: sp24.installation_factors
version: 1
title:
  en: Working-condition factors of the soil by method of installation
  ru: Коэффициенты условий работы грунта по способу погружения
clause: 7.2.2
number: 7.4
evidence: corroborated
reason: The row labels of the source are scrambled and the cells of row 1 are lost; both follow TCVN 10304:2014.
rows:
  row:
    title: {en: "Row; a, b, c, d stand for а, б, в, г", ru: "Позиция; a, b, c, d соответствуют а, б, в, г"}
    kind: exact
columns:
  factor: {kind: exact}

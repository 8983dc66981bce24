format: 1
table: sp63.least_cover
version: 1
title: {en: Least cover to working bars, ru: Наименьшая толщина защитного слоя рабочей арматуры}
clause: 10.3.2
number: 10.1
evidence: corroborated
reason: The cells are legible; the row headings agree with github.com/rumata-ap/OpenCS.
unit: mm
rows:
  exposure:
    title: {en: Conditions of use, ru: Условия эксплуатации}
    kind: exact

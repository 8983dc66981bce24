format: 1
table: textbook.consolidation_degree
version: 1
title: {en: Degree of consolidation, ru: Степень консолидации}
clause: 3.2
number: 3.2
evidence: printed
advice: {en: "Use `degree_from: series`.", ru: "Задайте `degree_from: series`."}

rows:
  T_v: {title: {en: Time factor, ru: Фактор времени}, kind: linear, below: refuse, above: refuse}

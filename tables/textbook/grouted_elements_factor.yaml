format: 1
table: textbook.grouted_elements_factor
version: 1
title: {en: Working-condition factor γ_c3, ru: Коэффициент условий работы γ_c3}
clause: 1.11
number: 1.29
evidence: printed
rows:
  depth: {title: {en: Depth of the base, ru: Глубина заложения}, unit: m, kind: linear, below: refuse, above: refuse}
columns:
  share: {title: {en: Grouted share of the area, ru: Степень армирования}, kind: linear, below: refuse, above: refuse}
cells:
  - {at: {depth: 3, share: 0.75}, evidence: unconfirmed, reason: All other cells are multiples of 0.05.}

format: 1
table: sp24.stock_lengths
version: 1
title:
  en: "Stock lengths of square precast piles: 1 if it is made"
  ru: "Выпускаемые длины забивных свай квадратного сечения: 1 — выпускается"
clause: "6.3"
evidence: unconfirmed
reason: >-
  Recalled from series 1.011.1-10, issue 1. Neither it nor GOST 19804 was opened. Replace it with your maker's list.
rows:
  l_precast: {title: {en: Length of the pile, ru: Длина сваи}, kind: exact, unit: m}
columns:
  d: {title: {en: Side of the section, ru: Сторона сечения}, kind: exact, unit: cm}
advice:
  en: "If your maker supplies this size, list the mark in the project's `catalogue`, or give `is_stocked: true`."
  ru: "Если завод поставляет такой размер, внесите марку в `catalogue` проекта либо задайте `is_stocked: true`."

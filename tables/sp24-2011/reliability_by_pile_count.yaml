format: 1
table: sp24.reliability_by_pile_count
version: 1
title: {en: Soil reliability factor by the number of piles, ru: Коэффициент надёжности по грунту по числу свай}
clause: 7.1.11
evidence: printed
rows:
  n:
    title: {en: Piles in the foundation, ru: Число свай в фундаменте}
    kind: banded
columns:
  capacity_from:
    title: {en: Tests are the values in brackets, ru: Значения по испытаниям приведены в скобках}
    kind: exact

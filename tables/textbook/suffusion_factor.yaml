format: 1
table: textbook.suffusion_factor
version: 1
title: {en: Factor k_1 of gypsum-bearing soils, ru: Коэффициент k_1 загипсованных грунтов}
clause: 5.1
number: 5.1
evidence: printed
advice: {en: Find the strain by tests., ru: Определите относительное суффозионное сжатие испытаниями.}

rows:
  soil: {title: {en: Gypsum-bearing soil, ru: Загипсованный грунт}, kind: exact}
  d_0:
    title: {en: Initial share of gypsum by mass, ru: Начальное содержание гипса}
    kind: linear
    below: refuse
    above: refuse

columns:
  p: {title: {en: Pressure, ru: Давление}, kind: linear, below: refuse, above: refuse, unit: MPa}

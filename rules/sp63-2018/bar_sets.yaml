format: 1
calculation: sp63.bar_sets
version: 1
title: {en: Sets of bars across a width, ru: Наборы стержней по ширине сечения}
about:
  en: Bars of one diameter in one layer, evenly spaced. The outer ones lie as far from the sides as from the face.
  ru: Стержни одного диаметра в один ряд с равным шагом. Крайние отстоят от боковых граней так же, как от ближайшей.
clause: 10.3.5
results: [n, A_s, m, is_allowed]

rows:
  sets: {title: {en: Sets of bars, ru: Наборы стержней}}

inputs:
  b: {title: {en: Width across the bars, ru: Ширина поперёк стержней}, unit: mm, min: 100, max: 100000}
  l: {title: {en: Length along the bars, ru: Длина вдоль стержней}, unit: mm, min: 100, max: 300000}
  h: {title: {en: Depth of the section, ru: Высота сечения}, unit: mm, min: 20, max: 20000}
  a: {title: {en: From a face to the axis of a bar, ru: Расстояние от грани до оси стержня}, unit: mm, min: 10, max: 1000}
  d_s: {title: {en: Diameter of the bars, ru: Диаметр стержней}, per: sets, unit: mm, min: 6, max: 40}
  s: {title: {en: Greatest spacing of the bars, ru: Наибольший шаг стержней}, per: sets, unit: mm, min: 50, max: 1000}

rules:
  n:
    title: {en: Number of bars, ru: Число стержней}
    per: sets
    type: integer
    kind: working
    formula: max(ceil((b - 2 * a) / s), 1) + 1
  s_even:
    title: {en: Spacing of the bars as laid, ru: Фактический шаг стержней}
    per: sets
    unit: mm
    kind: working
    formula: (b - 2 * a) / (n - 1)
  A_s:
    title: {en: Area of the bars, ru: Площадь сечения стержней}
    per: sets
    unit: mm^2
    kind: working
    formula: n * pi * d_s^2 / 4
  V_s:
    title: {en: Volume of the bars, ru: Объём стержней}
    per: sets
    unit: m^3
    kind: working
    formula: A_s * l
  m:
    title: {en: "Mass of the bars, t", ru: "Масса стержней, т"}
    per: sets
    evidence: derived
    reason: Steel has a density of 7.85 t/m³. The bars are taken as long as the member, without laps or hooks.
    formula: 7.85 * V_s / 1 m^3
  allowed:
    title: {en: Limits of the spacing, ru: Пределы шага стержней}
    per: sets
    evidence: derived
    reason: The limit on top bars is the stricter one, and is taken for both faces.
    call: sp63.bar_spacing
    with: {member: beam_or_slab, bar_position: top, h: h, d_s: d_s}
  is_allowed:
    title: {en: The spacing is within its limits, ru: Шаг стержней в допустимых пределах}
    per: sets
    type: boolean
    evidence: derived
    formula: s_even - d_s >= allowed.gap_min and s_even <= allowed.s_max

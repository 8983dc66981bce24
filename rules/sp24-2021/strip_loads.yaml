format: 1
topic: sp24.wall_loads
version: 1
title: {en: Loads of a wall on each metre, ru: Погонные нагрузки от стены}
clause: "8.3"

inputs:
  N_line:
    per: combinations
    title: {en: "Load of the wall, positive downwards", ru: Погонная нагрузка от стены; сжатие со знаком плюс}
    symbol: q_0
    unit: kN/m
    min: -1.0e+5
    max: 1.0e+5
  M_line:
    per: combinations
    title:
      en: "Moment across the wall on each metre, pressing the +y side"
      ru: "Погонный момент поперёк стены, прижимающий сторону +y"
    symbol: m
    unit: kN*m/m
    min: -1.0e+5
    max: 1.0e+5
    default: 0
  H_line: &force
    per: combinations
    title: {en: Force across the wall towards +y, ru: Погонная сила поперёк стены в сторону +y}
    symbol: t_y
    unit: kN/m
    min: -1.0e+4
    max: 1.0e+4
    default: 0
  H_along: {<<: *force, symbol: t_x, title: {en: Force along the wall, ru: Погонная сила вдоль стены}}

---
format: 1
topic: sp24.strip_loads
version: 1
title: {en: Loads on the piles of a strip, ru: Нагрузки на сваи ленточного ростверка}
about:
  en: The strip is a continuous beam on unyielding piles, under an even load and its own weight.
  ru: Ростверк — неразрезная балка на несмещаемых опорах под равномерной нагрузкой и собственным весом.
clause: "8.3"
uses: [sp24.own_weight]

rows:
  piles: {title: {en: Piles, ru: Сваи}}

inputs:
  x: {per: piles, title: {en: Coordinate x of the pile, ru: Координата x сваи}, unit: m, min: 0}
  y: {per: piles, title: {en: Coordinate y of the pile, ru: Координата y сваи}, unit: m}
  L_strip: {title: {en: Length of the strip, ru: Длина ленты}, symbol: L, unit: m, min: 1, max: 300}
  width: {title: {en: Width of the beam, ru: Ширина ростверка}, symbol: b, unit: mm, min: 200, max: 8000}
  h: {title: {en: Depth of the cap, ru: Высота ростверка}, unit: mm, min: 150, max: 6000}
  N_line: {title: {en: Load of the wall, ru: Погонная нагрузка от стены}, symbol: q_0, unit: kN/m}
  M_line: {title: {en: Moment across the wall, ru: Погонный момент поперёк стены}, symbol: m, unit: kN*m/m, default: 0}
  H_line: {title: {en: Force across the wall, ru: Погонная сила поперёк стены}, symbol: t_y, unit: kN/m, default: 0}
  H_along: {title: {en: Force along the wall, ru: Погонная сила вдоль стены}, symbol: t_x, unit: kN/m, default: 0}
  cut: {title: {en: Depth of cut, ru: Глубина срезки}, unit: m, min: 0, default: 0}
  fill: {title: {en: Height of fill, ru: Высота подсыпки}, unit: m, min: 0, max: 30, default: 0}
  gamma_backfill:
    title: {en: Unit weight of the soil over the cap, ru: Удельный вес грунта над ростверком}
    unit: kN/m^3
    min: 0
    max: 60

rules:
  weight:
    title: {en: Weight of the beam and the soil over it, ru: Вес ростверка с грунтом}
    kind: working
    call: sp24.foundation_loads
    same: [kind, head_depth, water_depth, cut, fill, h, gamma_concrete, gamma_backfill]
    with: {V_cap: L_strip * width * h, gamma_f: gamma_f, gamma_f_holding: gamma_f_holding, h_backfill: h_backfill}
  h_backfill:
    title: {en: Soil over the cap, ru: Толщина грунта над ростверком}
    unit: m
    min: 0
    max: 200
    kind: working
    formula: max(head_depth - cut + fill - h, 0)
  h_H:
    title: {en: Height of the loads above the cap's underside, ru: Высота приложения нагрузок над подошвой ростверка}
    unit: m
    min: 0
    max: 100
    kind: working
    formula: h
  G_cap:
    title: {en: Weight of the cap and the soil over it, ru: Вес ростверка с грунтом}
    unit: kN
    kind: working
    formula: weight.G_cap
  q:
    title: {en: Load on the beam with its weight, ru: Погонная нагрузка на ростверк с его весом}
    unit: kN/m
    kind: working
    formula: N_line + G_cap / L_strip
  q_light:
    title: {en: Load on the beam under the least weight, ru: Погонная нагрузка при наименьшем весе}
    unit: kN/m
    kind: working
    formula: N_line + weight.G_cap_holding / L_strip
  m:
    title: {en: Moment across the beam at its underside, ru: Погонный момент в уровне подошвы}
    unit: kN*m/m
    kind: working
    formula: M_line + H_line * h_H
  N_d:
    title: {en: Force at the cap's underside, ru: Сила в уровне подошвы ростверка}
    unit: kN
    kind: working
    formula: q * L_strip
  M_x_base:
    title: {en: Moment about x at the cap's underside, ru: Момент относительно x в уровне подошвы}
    unit: kN*m
    kind: working
    formula: m * L_strip
  M_y_base:
    title: {en: Moment about y at the cap's underside, ru: Момент относительно y в уровне подошвы}
    unit: kN*m
    kind: working
    formula: H_along * h_H * L_strip
  beam:
    title: {en: Continuous beam under a unit load, ru: Неразрезная балка под единичной нагрузкой}
    evidence: derived
    reason: The clause asks for a beam of many spans; the equation of three moments gives it.
    solver: pile_rows.beam
    over: {piles: piles}
    with: {x: x, y: y, length: L_strip}
  l_share:
    per: piles
    title: {en: Length of wall that the pile carries, ru: Грузовая длина сваи}
    unit: m
    kind: working
    formula: beam.of_load
  l_most:
    title: {en: Greatest length of wall on one pile, ru: Наибольшая грузовая длина}
    unit: m
    kind: working
    formula: largest(piles, beam.share)
  I_y: {title: {en: Σx_i², ru: Σx_i²}, unit: m^2, kind: working, formula: "sum(piles, (x - L_strip / 2)^2)"}
  N_turning:
    per: piles
    title: {en: Load on the pile from the moments, ru: Нагрузка на сваю от моментов}
    unit: kN
    kind: working
    formula: m * beam.of_moment + M_y_base * (x - L_strip / 2) / I_y
  N:
    per: piles
    title: {en: Design load on the pile, ru: Расчётная нагрузка на сваю}
    unit: kN
    evidence: derived
    formula: q * l_share + N_turning
  N_light:
    per: piles
    title: {en: Load on the pile under the least weight, ru: Нагрузка на сваю при наименьшем весе}
    unit: kN
    kind: working
    formula: q_light * l_share + N_turning
  N_max:
    title: {en: Greatest load on a head, ru: Наибольшая нагрузка на голову сваи}
    unit: kN
    kind: working
    formula: largest(piles, max(N, N_light))
  N_min:
    title: {en: Least load on a head, ru: Наименьшая нагрузка на голову сваи}
    unit: kN
    kind: working
    formula: smallest(piles, min(N, N_light))

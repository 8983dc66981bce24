format: 1
topic: sp24.own_weight
version: 1
title: {en: Factors on own weight, ru: Коэффициенты к собственному весу}
clause: 7.1.11

inputs:
  kind:
    title: {en: Kind of load combination, ru: Вид сочетания нагрузок}
    options:
      ultimate: {en: "main, for strength", ru: "основное, по несущей способности"}
      seismic: {en: seismic, ru: сейсмическое}
      service: {en: for deformations, ru: по деформациям}
      permanent: {en: "permanent loads alone, not factored", ru: только постоянные нормативные нагрузки}
  head_depth:
    title: {en: Depth of the cap's underside below natural ground, ru: Глубина подошвы ростверка от природного рельефа}
    unit: m
    min: 0
    max: 200
  water_depth: {title: {en: Depth of groundwater, ru: Глубина уровня подземных вод}, unit: m, min: 0}
  gamma_concrete:
    title: {en: Unit weight of reinforced concrete, ru: Удельный вес железобетона}
    unit: kN/m^3
    min: 12
    max: 30
    default: 25

rules:
  is_factored:
    title: {en: Weights take load factors, ru: Вес принимается с коэффициентами надёжности}
    type: boolean
    evidence: derived
    formula: kind in (ultimate, seismic)
  gamma_f:
    title: {en: Load factor on the weight of concrete, ru: Коэффициент надёжности к весу бетона}
    min: 1
    max: 1.5
    evidence: derived
    cases:
      - {when: is_factored, formula: 1.1, evidence: unconfirmed, reason: Recalled from table 7.1 of SP 20.13330.}
      - {when: otherwise, formula: 1}
  gamma_f_holding:
    title: {en: Load factor on weight that holds a pile down, ru: Коэффициент надёжности к удерживающему весу}
    min: 0
    max: 1
    evidence: derived
    cases:
      - {when: is_factored, formula: 0.9, evidence: unconfirmed, reason: Recalled from section 7 of SP 20.13330.}
      - {when: otherwise, formula: 1}
  gamma_w:
    title: {en: Unit weight of water, ru: Удельный вес воды}
    unit: kN/m^3
    evidence: derived
    formula: 10 kN/m^3
---
format: 1
calculation: sp24.pile_grid
version: 1
title: {en: Piles in a rectangular grid, ru: Сваи по прямоугольной сетке}
about: {en: The origin is the centre of the grid., ru: Начало координат — в центре сетки.}
clause: "8.13"
results: [x, y]

rows:
  piles: {title: {en: Piles, ru: Сваи}, count: n_x * n_y, evidence: derived}

inputs:
  n_x: {title: {en: Piles along x, ru: Число свай вдоль x}, type: integer, min: 1, max: 30}
  n_y: {title: {en: Piles along y, ru: Число свай вдоль y}, type: integer, min: 1, max: 30}
  spacing: {title: {en: Distance between axes, ru: Шаг свай}, unit: m, min: 0.1, max: 20}

rules:
  spacing_y:
    title: {en: Distance between axes along y, ru: Шаг свай вдоль y}
    unit: m
    min: 0.1
    max: 20
    evidence: derived
    formula: spacing
  j:
    per: piles
    title: {en: Rows before this pile's own, ru: Число предшествующих рядов}
    evidence: derived
    formula: floor((index(piles) - 1) / n_x)
  x:
    per: piles
    title: {en: x of the pile, ru: Координата сваи x}
    unit: m
    evidence: derived
    formula: (index(piles) - j * n_x - (n_x + 1) / 2) * spacing
  y:
    per: piles
    title: {en: y of the pile, ru: Координата сваи y}
    unit: m
    evidence: derived
    formula: (j - (n_y - 1) / 2) * spacing_y

examples:
  - name: Three by two
    source: By inspection
    basis: independent
    inputs: {n_x: 3, n_y: 2, spacing: 1.2}
    expect: {x: [-1.2, 0, 1.2, -1.2, 0, 1.2], y: [-0.6, -0.6, -0.6, 0.6, 0.6, 0.6]}
  - name: Another spacing along y
    source: By inspection
    basis: independent
    inputs: {n_x: 2, n_y: 3, spacing: 0.9, spacing_y: 1.4}
    expect: {x: [-0.45, 0.45, -0.45, 0.45, -0.45, 0.45], y: [-1.4, -1.4, 0, 0, 1.4, 1.4]}
---
format: 1
calculation: sp24.cap_size
version: 1
title: {en: Size of a cap over its piles, ru: Размеры ростверка по плану свай}
about:
  en: A rectangular cap, centred on the column at the origin. Give `overhang`, or `L_x` and `L_y`.
  ru: Прямоугольный ростверк с центром на оси колонны, в начале координат. Задайте `overhang` либо `L_x` и `L_y`.
clause: "8.3"
uses: [sp24.pile_plan, sp24.pile_section]
results: [n, L_x, L_y, V_cap]

inputs:
  h: {title: {en: Depth of the cap, ru: Высота ростверка}, unit: mm, min: 150, max: 6000}
  overhang:
    title: {en: From the outer pile's face to the cap's edge, ru: Свес ростверка за грань крайней сваи}
    unit: mm
    min: 20
    max: 3000
    advice: {en: Or give `L_x` and `L_y`., ru: Либо задайте `L_x` и `L_y`.}

rules:
  n: {title: {en: Number of piles, ru: Число свай}, type: integer, min: 1, evidence: derived, formula: count(piles)}
  is_group: {title: {en: There are several piles, ru: Свай несколько}, type: boolean, evidence: derived, formula: n > 1}
  L_x_piles:
    title: {en: Least side along x that covers the piles, ru: "Наименьший размер вдоль x, перекрывающий сваи"}
    unit: mm
    evidence: derived
    formula: 2 * largest(piles, abs(x)) + d_max
  L_y_piles:
    title: {en: Least side along y that covers the piles, ru: "Наименьший размер вдоль y, перекрывающий сваи"}
    unit: mm
    evidence: derived
    formula: 2 * largest(piles, abs(y)) + d_max
  L_x:
    title: {en: Side of the cap along x, ru: Размер ростверка вдоль x}
    unit: mm
    min: 200
    max: 50000
    evidence: derived
    formula: L_x_piles + 2 * overhang
  L_y:
    title: {en: Side of the cap along y, ru: Размер ростверка вдоль y}
    unit: mm
    min: 200
    max: 50000
    evidence: derived
    formula: L_y_piles + 2 * overhang
  V_cap: {title: {en: Volume of the cap, ru: Объём ростверка}, unit: m^3, evidence: derived, formula: L_x * L_y * h}

limits:
  covers_piles:
    title: {en: The cap covers its piles, ru: Ростверк перекрывает сваи}
    evidence: derived
    require: L_x >= L_x_piles and L_y >= L_y_piles
    guards: [V_cap]
    refuse:
      en: A cap of {L_x} by {L_y}, centred on the column, does not cover the piles.
      ru: Ростверк {L_x} на {L_y} с центром на оси колонны не перекрывает сваи.

examples:
  - name: Three piles
    source: "By hand: 2·700 + 300 + 2·150 and 2·600 + 300 + 2·150"
    basis: independent
    inputs: {shape: square, d: 0.3, h: 900, overhang: 150,
             piles: [{x: -0.7, y: 0.4}, {x: 0.5, y: 0.4}, {x: 0.2, y: -0.6}]}
    expect: {n: 3, is_group: true, L_x: 2000, L_y: 1800, V_cap: 3.24}
  - {name: Too short, source: Geometry, basis: limit, like: Three piles, inputs: {L_x: 1650}, refused: does not cover}
  - {name: Too narrow, source: Geometry, basis: limit, like: Three piles, inputs: {L_y: 1450}, refused: does not cover}
  - name: One pile
    source: "By hand: 0.6·0.6·0.9"
    basis: independent
    like: Three piles
    inputs: {piles: [{x: 0, y: 0}]}
    expect: {is_group: false, V_cap: 0.324}
---
format: 1
calculation: sp24.foundation_loads
version: 1
title: {en: Loads on pile heads from a column and its cap, ru: Нагрузки на головы свай от колонны и ростверка}
about:
  en: The column stands at the origin, on the centre of the cap. Signs are those of sp24.pile_loads.
  ru: Колонна стоит в начале координат, в центре ростверка. Знаки — как в sp24.pile_loads.
clause: 7.1.12
uses: [sp24.pile_loads, sp24.own_weight]
results: [G_cap, G_cap_holding, N, N_max, N_min, H]

inputs:
  N_column: {title: {en: Force from the column, ru: Продольная сила от колонны}, unit: kN, min: -1.0e+6, max: 1.0e+6}
  V_cap: {title: {en: Volume of the cap, ru: Объём ростверка}, unit: m^3, above: 0, max: 15000}
  h: {title: {en: Depth of the cap, ru: Высота ростверка}, unit: mm, min: 150, max: 6000}
  cut: {title: {en: Depth of cut, ru: Глубина срезки}, unit: m, min: 0, default: 0}
  fill: {title: {en: Height of fill, ru: Высота подсыпки}, unit: m, min: 0, max: 30, default: 0}
  gamma_backfill:
    title: {en: Unit weight of the soil over the cap, ru: Удельный вес грунта над ростверком}
    unit: kN/m^3
    min: 0
    max: 30

rules:
  h_H:
    replaces: true
    title: {en: Height of the loads above the cap's underside, ru: Высота приложения нагрузок над подошвой ростверка}
    unit: m
    min: 0
    max: 100
    evidence: derived
    formula: h
    assumption:
      en: The loads act at the top of the cap. Give `h_H` if they are taken at another level.
      ru: Нагрузки приложены к верху ростверка. Если они даны на другой отметке, задайте `h_H`.
  h_backfill:
    title: {en: Soil over the cap, ru: Толщина грунта над ростверком}
    unit: m
    min: 0
    max: 200
    evidence: derived
    formula: max(head_depth - cut + fill - h, 0)
  gamma_f_backfill:
    title: {en: Load factor on the soil over the cap, ru: Коэффициент надёжности к весу обратной засыпки}
    min: 1
    max: 1.5
    evidence: derived
    cases:
      - {when: is_factored, formula: 1.15, evidence: unconfirmed, reason: Recalled from table 7.1 of SP 20.13330.}
      - {when: otherwise, formula: 1}
  G_backfill:
    title: {en: Weight of the soil over the cap, ru: Вес грунта над ростверком}
    unit: kN
    min: 0
    evidence: derived
    cases:
      - {when: h_backfill > 0, formula: gamma_f_backfill * gamma_backfill * h_backfill * V_cap / h}
      - {when: otherwise, formula: 0}
  G_cap:
    title: {en: Weight of the cap and the soil over it, ru: Вес ростверка с грунтом}
    unit: kN
    min: 0
    evidence: derived
    formula: gamma_f * gamma_concrete * V_cap + G_backfill
  h_submerged:
    title: {en: Part of the cap under water, ru: Высота части ростверка под водой}
    unit: m
    evidence: derived
    cases:
      - {when: given(water_depth) and water_depth >= head_depth and head_depth > 0, formula: 0}
      - when: otherwise
        formula: h
        remark:
          en: A cap that water may reach counts as wholly submerged.
          ru: Ростверк, до которого может дойти вода, считается погружённым целиком.
  G_cap_holding:
    title: {en: Weight of the cap against uplift, ru: Удерживающий вес ростверка}
    unit: kN
    min: 0
    evidence: derived
    formula: gamma_f_holding * (gamma_concrete - gamma_w * h_submerged / h) * V_cap
  N_d:
    replaces: true
    title: {en: Force at the cap's underside, ru: Сила в уровне подошвы ростверка}
    unit: kN
    evidence: derived
    formula: N_column + G_cap
  M_x_base:
    title: {en: Moment about x at the cap's underside, ru: Момент относительно x в уровне подошвы}
    unit: kN*m
    evidence: derived
    formula: M_x + H_y * h_H
  M_y_base:
    title: {en: Moment about y at the cap's underside, ru: Момент относительно y в уровне подошвы}
    unit: kN*m
    evidence: derived
    formula: M_y + H_x * h_H
  e_x:
    replaces: true
    title: {en: Eccentricity of the column along x, ru: Эксцентриситет колонны вдоль x}
    unit: m
    evidence: derived
    formula: -x_c
  e_y:
    replaces: true
    title: {en: Eccentricity of the column along y, ru: Эксцентриситет колонны вдоль y}
    unit: m
    evidence: derived
    formula: -y_c
  light:
    title: {en: Piles under the least weight, ru: Сваи при наименьшем весе}
    evidence: derived
    call: sp24.pile_loads
    same: [piles]
    with: {N_d: N_column + G_cap_holding, M_x: M_x_base, M_y: M_y_base, x_N: 0 m, y_N: 0 m}
  N_max:
    replaces: true
    title: {en: Greatest load on a head, ru: Наибольшая нагрузка на голову сваи}
    unit: kN
    evidence: derived
    formula: max(largest(piles, N), light.N_max)
  N_min:
    replaces: true
    title: {en: Least load on a head, ru: Наименьшая нагрузка на голову сваи}
    unit: kN
    evidence: derived
    formula: min(smallest(piles, N), smallest(light.piles, light.N))
  has_H:
    title: {en: There is a horizontal force, ru: Есть горизонтальная сила}
    type: boolean
    evidence: derived
    formula: H > 0
  theta_H:
    title: {en: Direction of the horizontal force, ru: Направление горизонтальной силы}
    unit: deg
    evidence: derived
    cases:
      - {when: H_y == 0 and H_x >= 0, formula: 0}
      - when: otherwise
        formula: atan2(H_y, H_x)
        assumption:
          en: The resultant horizontal force bends a pile about one axis of its section; skew bending is not checked.
          ru: Равнодействующая горизонтальных сил изгибает сваю в главной плоскости; косой изгиб не проверяется.
  x_along:
    per: piles
    title: {en: Place of the pile along the force, ru: Координата сваи вдоль силы}
    unit: m
    evidence: derived
    formula: x * cos(theta_H) + y * sin(theta_H)
  y_across:
    per: piles
    title: {en: Place of the pile across the force, ru: Координата сваи поперёк силы}
    unit: m
    evidence: derived
    formula: y * cos(theta_H) - x * sin(theta_H)

limits:
  load_point_known:
    replaces: true
    title: {en: The column stands at the origin, ru: Колонна стоит в начале координат}
    evidence: derived
    require: not given(x_N) and not given(y_N)
    guards: [N]
    refuse:
      en: Leave `x_N` and `y_N` out, and measure the piles from the column.
      ru: Не задавайте `x_N` и `y_N`; координаты свай отсчитываются от колонны.
  uplift_checked:
    replaces: true
    title: {en: No pile head is pulled, ru: Головы свай не растянуты}
    clause: "8.8"
    evidence: derived
    when: not given(N_uplift_allowed)
    require: N_min >= 0
    guards: [N_min]
    warn:
      en: A pile's head is pulled, so its joint with the cap must be rigid.
      ru: Голова сваи растянута, поэтому сопряжение с ростверком должно быть жёстким.

examples:
  - name: Four piles
    source: "By hand: G = 1.1·25·2.4 + 1.15·18·0.7·3; N = 1309.47/4 ± 64/2.4 ± 138/2; holding 0.9·15·2.4"
    basis: independent
    inputs: {kind: ultimate, N_column: 1200, M_x: 40, M_y: 106, H_x: 40, H_y: 30, V_cap: 2.4, h: 800, head_depth: 1.5,
             gamma_backfill: 18, piles: [{x: -0.5, y: -0.6}, {x: 0.5, y: -0.6}, {x: -0.5, y: 0.6}, {x: 0.5, y: 0.6}]}
    expect: {G_cap: 109.47, G_cap_holding: 32.4, N: [231.70, 369.70, 285.03, 423.03], N_max: 423.03, N_min: 212.43,
             H: 12.5, has_H: true, x_along: [-0.76, 0.04, -0.04, 0.76], y_across: [-0.18, -0.78, 0.78, 0.18]}
    warns: top of the cap
  - name: The column is off the centroid
    source: "By the lever rule: 1309.47·0.9/1.2 and 1232.4·0.3/1.2"
    basis: independent
    like: Four piles
    inputs: {M_x: 0, M_y: 0, H_x: 0, H_y: 0, piles: [{x: -0.3, y: -0.15}, {x: 0.9, y: 0.45}]}
    expect: {N_max: 982.10, N_min: 308.1}
  - {name: Another point, source: Scope, basis: limit, like: Four piles, inputs: {x_N: 0.2}, refused: from the column}
  - name: A head is pulled
    source: "By hand: (300 + 32.4)/4 − 64/2.4 − 138/2"
    basis: independent
    like: Four piles
    inputs: {N_column: 300}
    expect: {N_min: -12.567}
    warns: must be rigid
  - name: Service loads over the water table, under a fill
    source: "By hand: G = 25·2.4 + 18·1.1·3"
    basis: independent
    like: Four piles
    inputs: {kind: service, water_depth: 1.6, fill: 0.4, H_x: 0, H_y: 0}
    expect: {G_cap: 119.4, G_cap_holding: 60, has_H: false, theta_H: 0}
  - name: Seismic loads in a cut, with water at the cap
    source: "By hand: G = 1.1·25·2.4"
    basis: independent
    like: Four piles
    inputs: {kind: seismic, water_depth: 1.4, cut: 0.9, gamma_backfill: null, H_x: -40, H_y: 0}
    expect: {G_cap: 66, G_cap_holding: 32.4, x_along: [0.5, -0.5, 0.5, -0.5]}
---
format: 1
calculation: sp24.pile_size
version: 1
title: {en: "Length, volume and stiffness of a concrete pile", ru: "Длина, объём и жёсткость железобетонной сваи"}
about:
  en: The length is that below the cap; the part cast into the cap is left out.
  ru: Длина считается от подошвы ростверка, без заделки в него.
clause: 7.1.11
uses: [sp24.pile_section, sp24.free_length]
results: [l, V_pile, V, EA]

inputs:
  n: {title: {en: Number of piles, ru: Число свай}, type: integer, min: 1}
  V_cap: {title: {en: Volume of the cap, ru: Объём ростверка}, unit: m^3, above: 0, max: 15000}
  d_base: {title: {en: Diameter of the enlargement, ru: Диаметр уширения}, unit: m, above: 0, max: 10}
  h_base: {title: {en: Height of the enlargement, ru: Высота уширения}, unit: m, above: 0, max: 10}
  E_p: {title: {en: Modulus of the pile, ru: Модуль упругости материала сваи}, unit: MPa, min: 1000, max: 250000}

rules:
  l: {title: {en: Length of the pile, ru: Длина сваи}, unit: m, above: 0, evidence: derived, formula: l_0 + l_shaft}
  V_shaft: {title: {en: Volume of the shaft, ru: Объём ствола}, unit: m^3, evidence: derived, formula: A_net * l}
  V_pile:
    title: {en: Volume of a pile, ru: Объём сваи}
    unit: m^3
    above: 0
    evidence: derived
    cases:
      - when: given(d_base)
        formula: V_shaft + max(pi * d_base^2 / 4 - A_gross, 0) * h_base
        remark: {en: The enlargement counts as a cylinder., ru: Уширение принято цилиндрическим.}
      - {when: otherwise, formula: V_shaft}
  V:
    title: {en: Concrete in the piles and the cap, ru: Объём бетона свай и ростверка}
    unit: m^3
    evidence: derived
    formula: n * V_pile + V_cap
  EA: {title: {en: Axial stiffness, ru: Жёсткость на сжатие}, unit: MN, evidence: derived, formula: E_p * A_net}

limits:
  is_embedded:
    title: {en: The pile enters the ground, ru: Свая погружена в грунт}
    evidence: derived
    require: l_shaft > 0
    guards: [l]
    refuse:
      en: The tip at {tip_depth} is not below {z_shaft}. Both are depths below natural ground.
      ru: Конец сваи ({tip_depth}) не ниже {z_shaft}. Обе глубины отсчитываются от природного рельефа.

examples:
  - name: Hollow piles under a high cap
    source: "By hand: A = π·(0.36 − 0.16)/4, l = 1.5 + 10.5"
    basis: independent
    inputs: {shape: hollow_round, d: 0.6, d_inner: 0.4, l_0: 1.5, head_depth: 0, tip_depth: 10.5, n: 4, V_cap: 7,
             E_p: 30000}
    expect: {l: 12, V_pile: 1.885, V: 14.540, EA: 4712.4}
  - name: Enlarged base
    source: "By hand: π/4·(0.36·12 + (1.44 − 0.36)·0.8)"
    basis: independent
    like: Hollow piles under a high cap
    inputs: {shape: round, d_inner: null, d_base: 1.2, h_base: 0.8}
    expect: {V_pile: 4.0715}
  - name: Tip above the soil
    source: Geometry
    basis: limit
    like: Hollow piles under a high cap
    inputs: {head_depth: 11}
    refused: is not below
---
format: 1
calculation: sp24.pile_forces
version: 1
title: {en: Loads on piles with their own weight, ru: Нагрузки на сваи с учётом собственного веса}
clause: 7.1.11
uses: [sp24.own_weight]
results: [G_pile, N, N_uplift, N_holding]

inputs:
  N_max: {title: {en: Greatest load on a head, ru: Наибольшая нагрузка на голову сваи}, unit: kN, min: -1.0e+7}
  N_min: {title: {en: Least load on a head, ru: Наименьшая нагрузка на голову сваи}, unit: kN, min: -1.0e+7}
  V_pile: {title: {en: Volume of a pile, ru: Объём сваи}, unit: m^3, above: 0, max: 10000}
  V_shaft: {title: {en: Volume of the shaft, ru: Объём ствола}, unit: m^3, above: 0, max: 10000}
  H: {title: {en: Horizontal force on one pile, ru: Горизонтальная сила на сваю}, unit: kN, min: 0}
  l_0: {title: {en: Free length of the pile, ru: Свободная длина сваи}, unit: m, min: 0, max: 100}
  P_n: {title: {en: Drag of settling ground, ru: Отрицательная сила трения}, unit: kN, min: 0}
  P_sl: {title: {en: Drag of collapsing ground, ru: Сила трения просадочного грунта}, unit: kN, min: 0}
  N_d: {title: {en: Force at the cap's underside, ru: Сила в уровне подошвы ростверка}, unit: kN, min: -1.0e+7}
  M_x_base: {title: {en: Moment about x there, ru: Момент относительно x там же}, unit: kN*m, min: -1.0e+9}
  M_y_base: {title: {en: Moment about y there, ru: Момент относительно y там же}, unit: kN*m, min: -1.0e+9}
  x: {per: piles, title: {en: x of the pile, ru: Координата сваи x}, unit: m, min: -1000, max: 1000}
  y: {per: piles, title: {en: y of the pile, ru: Координата сваи y}, unit: m, min: -1000, max: 1000}

rows:
  piles: {title: {en: Piles, ru: Сваи}}

rules:
  G_pile:
    title: {en: Weight of a pile, ru: Вес сваи}
    unit: kN
    min: 0
    evidence: derived
    formula: gamma_f * gamma_concrete * V_pile
  G_pile_holding:
    title: {en: Weight of a pile against uplift, ru: Удерживающий вес сваи}
    unit: kN
    min: 0
    evidence: derived
    formula: gamma_f_holding * (gamma_concrete - gamma_w) * V_shaft
    remark: {en: The whole shaft counts as submerged., ru: Весь ствол считается погружённым в воду.}
  N:
    title: {en: Greatest compression on a pile, ru: Наибольшая сжимающая нагрузка на сваю}
    unit: kN
    evidence: derived
    formula: max(N_max + G_pile, 0)
  N_holding:
    title: {en: Least compression on a pile, ru: Наименьшая сжимающая нагрузка на сваю}
    unit: kN
    evidence: derived
    formula: max(N_min + G_pile_holding, 0)
  N_uplift:
    title: {en: Greatest uplift on a pile, ru: Наибольшая выдёргивающая нагрузка на сваю}
    unit: kN
    evidence: derived
    formula: max(-N_min - G_pile_holding, 0)
  is_pulled:
    title: {en: A pile is in uplift, ru: Есть выдёргиваемая свая}
    type: boolean
    evidence: derived
    formula: N_uplift > 0
  M:
    title: {en: Moment of H at ground level, ru: Момент силы H в уровне грунта}
    unit: kN*m
    evidence: derived
    formula: H * l_0
  N_material:
    title: {en: Greatest force in the pile's body, ru: Наибольшее усилие в стволе сваи}
    unit: kN
    evidence: derived
    cases:
      - {when: given(P_n) and given(P_sl), formula: N_max + G_pile + P_n + P_sl}
      - {when: given(P_n) and not given(P_sl), formula: N_max + G_pile + P_n}
      - {when: given(P_sl) and not given(P_n), formula: N_max + G_pile + P_sl}
      - {when: otherwise, formula: N_max + G_pile}
  P:
    title: {en: Load on the group with its piles, ru: Нагрузка на куст с весом свай}
    unit: kN
    evidence: derived
    formula: N_d + count(piles) * G_pile
  is_pressed:
    title: {en: The group is pressed down, ru: Куст работает на вдавливание}
    type: boolean
    evidence: derived
    formula: P > 0
  x_0:
    title: {en: x of that load, ru: Координата x этой нагрузки}
    unit: m
    evidence: derived
    formula: (M_y_base + G_pile * sum(piles, x)) / P
  y_0:
    title: {en: y of that load, ru: Координата y этой нагрузки}
    unit: m
    evidence: derived
    formula: (M_x_base + G_pile * sum(piles, y)) / P

examples:
  - name: One pile pressed and one pulled
    source: "By hand: 1.1·25·1.2 = 33; 0.9·15·0.8 = 10.8; P = 734 + 66"
    basis: independent
    inputs: {kind: ultimate, N_max: 520, N_min: -60, V_pile: 1.2, V_shaft: 0.8, H: 12, l_0: 1.5, N_d: 734,
             M_x_base: 50, M_y_base: 90, piles: [{x: -0.4, y: 0.3}, {x: 0.7, y: 0.2}]}
    expect: {G_pile: 33, N: 553, N_uplift: 49.2, N_holding: 0, is_pulled: true, M: 18, N_material: 553, P: 800,
             is_pressed: true, x_0: 0.124875, y_0: 0.083125}
  - name: Permanent loads with drag
    source: "By hand: 25·1.2 = 30; 15·0.8 = 12"
    basis: independent
    like: One pile pressed and one pulled
    inputs: {kind: permanent, N_min: 140, P_n: 70}
    expect: {N: 550, N_uplift: 0, N_holding: 152, is_pulled: false, N_material: 620}
  - name: Drag of collapsing ground
    source: "By hand: 553 + 45"
    basis: independent
    like: One pile pressed and one pulled
    inputs: {P_sl: 45}
    expect: {N_material: 598}
  - name: Both drags on a group in uplift
    source: "By hand: −50 + 33 + 70 + 45"
    basis: independent
    like: One pile pressed and one pulled
    inputs: {P_n: 70, P_sl: 45, N_max: -50, N_d: -110}
    expect: {N: 0, N_material: 98, is_pressed: false}

format: 1
calculation: sp24.pile_size
version: 2
title: {en: "Length, volume and stiffness of a concrete pile", ru: "Длина, объём и жёсткость железобетонной сваи"}
about:
  en: The length is that below the cap. The concrete also counts the part above the cap's base, if that is given.
  ru: Длина считается от подошвы ростверка. В объём бетона входит и часть выше подошвы, если она задана.
clause: 7.1.11
uses: [sp24.pile_mark, sp24.free_length]
results: [l, V_pile, V, EA]

inputs:
  l_raked:
    title: {en: Length that the rake adds to all the piles, ru: Добавка к общей длине свай от наклона}
    unit: m
    default: 0
  n: {title: {en: Number of piles, ru: Число свай}, type: integer, min: 1}
  V_cap: {title: {en: Volume of the cap, ru: Объём ростверка}, unit: m^3, above: 0, max: 15000}
  d_base: {title: {en: Diameter of the enlargement, ru: Диаметр уширения}, unit: m, above: 0, max: 10}
  h_base: {title: {en: Height of the enlargement, ru: Высота уширения}, unit: m, above: 0, max: 10}
  E_p: {title: {en: Modulus of the pile, ru: Модуль упругости материала сваи}, unit: MPa, min: 300, max: 250000}

rules:
  l: {title: {en: Length of the pile, ru: Длина сваи}, unit: m, above: 0, kind: working, formula: l_0 + l_shaft}
  l_whole:
    title: {en: Length of the pile as it is made, ru: Полная длина сваи}
    unit: m
    above: 0
    kind: working
    cases:
      - {when: given(l_precast), formula: l_precast}
      - {when: given(in_cap) and not given(l_precast), formula: l + in_cap}
      - {when: otherwise, formula: l}
  V_shaft: {title: {en: Volume of the shaft, ru: Объём ствола}, unit: m^3, kind: working, formula: A_net * l}
  V_pile:
    title: {en: Volume of a pile, ru: Объём сваи}
    unit: m^3
    above: 0
    kind: working
    cases:
      - when: given(d_base)
        formula: V_shaft + max(pi * d_base^2 / 4 - A_gross, 0) * h_base
        remark: {en: The enlargement counts as a cylinder., ru: Уширение принято цилиндрическим.}
      - {when: otherwise, formula: V_shaft}
  V_raked: {title: {en: Concrete that the rake adds, ru: Добавка объёма от наклона свай}, unit: m^3, kind: working,
      formula: A_net * l_raked}
  V:
    title: {en: Concrete in the piles and the cap, ru: Объём бетона свай и ростверка}
    unit: m^3
    kind: working
    cases:
      - {when: given(l_precast) or given(in_cap), formula: n * (V_pile + A_net * (l_whole - l)) + V_raked + V_cap}
      - {when: otherwise, formula: n * V_pile + V_raked + V_cap}
  EA: {title: {en: Axial stiffness, ru: Жёсткость на сжатие}, unit: MN, kind: working, formula: E_p * A_net}

limits:
  is_embedded:
    title: {en: The pile enters the ground, ru: Свая погружена в грунт}
    kind: working
    require: l_shaft > 0
    guards: [l]
    refuse:
      en: The tip at {tip_depth} is not below {z_shaft}. Both are depths below natural ground.
      ru: Конец сваи ({tip_depth}) не ниже {z_shaft}. Обе глубины отсчитываются от природного рельефа.

---
format: 1
calculation: sp24.pile_forces
version: 3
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
  gamma_shaft:
    title: {en: Unit weight of the shaft, ru: Удельный вес материала ствола}
    symbol: γ_p
    unit: kN/m^3
    min: 12
    max: 100
    kind: working
    formula: gamma_concrete
  G_pile:
    title: {en: Weight of a pile, ru: Вес сваи}
    unit: kN
    min: 0
    evidence: derived
    formula: gamma_f * gamma_shaft * V_pile
  G_pile_holding:
    title: {en: Weight of a pile against uplift, ru: Удерживающий вес сваи}
    unit: kN
    min: 0
    evidence: derived
    formula: gamma_f_holding * (gamma_shaft - gamma_w) * V_shaft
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
    kind: working
    formula: N_uplift > 0
  M:
    title: {en: Moment of H at ground level, ru: Момент силы H в уровне грунта}
    unit: kN*m
    kind: working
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
    kind: working
    formula: N_d + count(piles) * G_pile
  is_pressed:
    title: {en: The group is pressed down, ru: Куст работает на вдавливание}
    type: boolean
    kind: working
    formula: P > 0
  x_0:
    title: {en: x of that load, ru: Координата x этой нагрузки}
    unit: m
    kind: working
    formula: (M_y_base + G_pile * sum(piles, x)) / P
  y_0:
    title: {en: y of that load, ru: Координата y этой нагрузки}
    unit: m
    kind: working
    formula: (M_x_base + G_pile * sum(piles, y)) / P

limits:
  loads_in_order:
    when: given(N_max) and given(N_min)
    title: {en: The least load is not over the greatest, ru: Наименьшая нагрузка не больше наибольшей}
    kind: working
    require: N_min <= N_max
    guards: [N, N_uplift, N_holding, N_material]
    refuse:
      en: The least load, {N_min}, is over the greatest, {N_max}. Compression is positive and uplift negative.
      ru: Наименьшая нагрузка {N_min} больше наибольшей {N_max}. Сжатие задаётся с плюсом, выдёргивание — с минусом.
  resultant_exists:
    title: {en: The loads have a resultant, ru: Нагрузки имеют равнодействующую}
    kind: working
    require: P != 0
    guards: [x_0, y_0]
    refuse:
      en: The weight of the piles cancels {N_d}, so the load has no point of application.
      ru: Вес свай уравновешивает {N_d}, поэтому у нагрузки нет точки приложения.

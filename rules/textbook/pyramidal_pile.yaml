format: 1
topic: textbook.pyramidal_soil
version: 1
title: {en: Wetted soil round a pyramidal pile, ru: Замоченный грунт у пирамидальной сваи}
clause: "1.4"
uses: [sp24.pyramid, sp24.saturated_overburden]

inputs:
  E_sl:
    {per: layers, title: {en: Modulus when wetted, ru: Модуль деформации при замачивании}, unit: MPa, min: 0.5,
     max: 100}
  N: {title: {en: Load on the pile, ru: Нагрузка на сваю}, unit: kN, min: 0}

rules:
  nu:
    per: layers
    title: {en: Poisson's ratio, ru: Коэффициент Пуассона}
    above: 0
    below: 0.5
    evidence: printed
    cases:
      - {when: "soil in (loam, clay) and -1 < 3 * I_L < 4", number: "1.14", formula: 0.1 * (1 + 3 * I_L)}
      - {when: soil == sandy_loam and -3 < 3 * I_L < 7, number: "1.15", formula: 0.15 * (1 + I_L)}
      - {when: is_sand, number: "1.16", formula: 0.5 * (1 - sin(phi))}
      - when: otherwise
        refuse:
          en: (1.14) to (1.16) give no ν between 0 and 0.5 for this {soil}. Check its I_L when wetted, or give `nu`.
          ru: По (1.14)–(1.16) для грунта «{soil}» нет ν от 0 до 0,5. Проверьте I_L при замачивании или задайте `nu`.
  p_0:
    {per: sublayers, title: {en: Lateral pressure at rest, ru: Природное боковое давление}, unit: kPa, min: 0,
     number: "1.17", evidence: printed, formula: nu * sigma_i / (1 - nu)}
  p_p:
    {per: sublayers, title: {en: Pressure at first yield, ru: Начальное давление пластических деформаций}, unit: kPa,
     number: "1.18", evidence: printed, formula: p_0 * (1 + sin(phi)) + c * cos(phi)}
  p_0_tip:
    {title: {en: Lateral pressure at the tip, ru: Природное боковое давление у нижнего конца}, unit: kPa,
     number: "1.17", evidence: printed, formula: tip.nu * sigma_tip / (1 - tip.nu)}
  p_p_tip:
    {title: {en: First yield at the tip, ru: Начальное давление у нижнего конца}, unit: kPa, number: "1.18",
     evidence: printed, formula: p_0_tip * (1 + sin(tip.phi)) + tip.c * cos(tip.phi)}

checks:
  load:
    {title: {en: The load is allowed, ru: Нагрузка допустима},
     evidence: printed, when: given(N), require: N <= N_allowed}

coverage:
  - {kind: table, number: "1.2", status: not_computational, reason: A catalogue of piles; their sizes are inputs.}
  - {kind: table, number: "1.5", status: not_computational, reason: Results of the example.}
  - {kind: table, number: "1.6", status: not_computational, reason: Results of the example.}
  - {kind: table, number: "1.7", status: not_computational, reason: Results of the example.}
  - {kind: table, number: "1.8", status: not_computational, reason: Results of the example.}

errata:
  - {where: "Tables 1.5 and 1.7, first row", printed: 0.08 and 1.368 cm, correct: 0.1368 cm, reason: By (1.19).}
  - {where: Tables 1.6 and 1.8, printed: 0.912 to 5.542 kPa, correct: 91.2 to 554.2 kPa,
     reason: The program divides by 100.}
  - {where: "Section 1.4, load at 8 cm", printed: 1022 kN, correct: 1027.5 kN, reason: It was read off graphs.}
  - {where: Formula (1.29), printed: the cap's width, correct: the distance between rows, reason: Geometry.}

---
format: 1
calculation: textbook.pyramidal_pile_capacity
version: 1
title: {en: Capacity of a pyramidal pile, ru: Несущая способность пирамидальной сваи}
about:
  en: For short piles in loose sand, stiff clayey soil and type I loess, at most four in a group. Soil is wetted.
  ru: Для коротких свай в рыхлых песках, тугопластичных грунтах и лёссах I типа, до четырёх в кусте. Грунт замочен.
clause: "1.4"
uses: [textbook.pyramidal_soil, sp24.soil_strength]
results: [F_d, N_allowed]

rules:
  phi:
    {per: layers, title: {en: Angle of friction, ru: Угол внутреннего трения}, unit: deg, evidence: printed,
     formula: phi_I}
  c: {per: layers, title: {en: Cohesion, ru: Удельное сцепление}, unit: kPa, evidence: printed, formula: c_I}
  eta:
    per: layers
    title: {en: Factor on the modulus, ru: Коэффициент к модулю деформации}
    min: 1
    max: 3
    evidence: printed
    cases:
      - {when: "soil in (loam, clay)", formula: 1.0}
      - {when: soil == sandy_loam, formula: 1.5}
      - {when: soil == sand_silty, formula: 2.0}
      - {when: soil == sand_fine, formula: 2.5}
      - {when: soil == sand_medium, formula: 3.0}
      - {when: otherwise, refuse: {en: "Give eta of this {soil}.", ru: "Задайте eta для грунта «{soil}»."}}
  E_i:
    {per: layers, title: {en: Design modulus, ru: Расчётный модуль деформации}, unit: MPa, number: "1.13",
     evidence: printed, formula: eta * E_sl}
  xi:
    {per: layers, title: {en: Exponent, ru: Показатель степени}, evidence: printed,
     table: textbook.pyramidal_capacity_factors, at: {factor: xi, phi: phi}}
  M:
    {title: {en: Factor M, ru: Коэффициент M}, above: 0, evidence: printed, table: textbook.pyramidal_capacity_factors,
     at: {factor: M, phi: tip.phi}}
  N_c:
    {title: {en: Factor N, ru: Коэффициент N}, above: 0, evidence: printed, table: textbook.pyramidal_capacity_factors,
     at: {factor: N, phi: tip.phi}}
  p_i:
    per: sublayers
    title: {en: Resistance at the faces, ru: Сопротивление грунта у боковых граней}
    unit: kPa
    above: 0
    number: "1.12"
    evidence: derived
    reason: The print is damaged; the book's program and example have this form.
    formula: (E_i / (4 * p_p * (1 - nu^2) - 2 * p_0 * (2 - nu)))^xi * (p_p + c * cot(phi)) - c * cot(phi)
  p_tip:
    title: {en: Resistance under the tip, ru: Сопротивление грунта под нижним концом}
    unit: kPa
    above: 0
    number: "1.12"
    evidence: derived
    formula: >-
      (tip.E_i / (4 * p_p_tip * (1 - tip.nu^2) - 2 * p_0_tip * (2 - tip.nu)))^tip.xi
      * (p_p_tip + tip.c * cot(tip.phi)) - tip.c * cot(tip.phi)
  F_d:
    title: {en: Bearing capacity, ru: Несущая способность}
    unit: kN
    number: "1.11"
    evidence: printed
    formula: sum(sublayers, A_i * cos(alpha) * (p_i * (tan(alpha) + tan(phi)) + c)) + d^2 * (p_tip + N_c * tip.c) / M
  N_allowed: {title: {en: Allowed load, ru: Допускаемая нагрузка}, unit: kN, evidence: printed, formula: F_d / 1.4}

examples:
  - name: Loam over clay
    source: Separate script, on the example of section 1.4 with exact areas and sublayers of at most 2 m
    basis: independent
    inputs:
      d: 0.1
      d_head: 0.8
      head_depth: 0
      tip_depth: 6
      N: 950
      layers:
        - {bottom: 3.2, soil: loam, I_L: 0.55, gamma_sat: 16.9, phi_I: 22, c_I: 16, E_sl: 7}
        - {bottom: 7.4, soil: clay, I_L: 0.4, gamma_sat: 17, phi_I: 22, c_I: 24, E_sl: 6}
    expect: {F_d: 1268.9, load: false}
  - name: As the book divides it
    source: The example of section 1.4, which takes each stratum whole
    basis: published
    like: Loam over clay
    inputs:
      layers:
        - {bottom: 3.2, soil: loam, I_L: 0.55, gamma_sat: 16.9, phi_I: 22, c_I: 16, E_sl: 7, A_i: 3.96, p_0: 9.749}
        - {bottom: 7.4, soil: clay, I_L: 0.4, gamma_sat: 17, phi_I: 22, c_I: 24, E_sl: 6, A_i: 1.49, p_0: 21.966}
    expect: {F_d: 1290.8, N_allowed: 922, p_i: [196.71, 196.71, 263.70, 263.70], p_tip: 282.07}
  - name: Other soils
    source: "By hand: 0.15·1.6; 0.5·(1 − sin 30°)"
    basis: independent
    inputs:
      phi_I: 30
      E_sl: 8
      layers:
        - {bottom: 1, soil: sandy_loam, I_L: 0.6}
        - {bottom: 2, soil: sand_silty}
        - {bottom: 3, soil: sand_fine}
        - {bottom: 9, soil: sand_medium}
    expect: {nu: [0.24, 0.25, 0.25, 0.25], E_i: [12, 16, 20, 24]}
  - {name: Dry loam, source: (1.14) is negative, basis: limit, inputs: {layers: [{bottom: 9, soil: loam, I_L: -0.34}]},
     want: [nu], refused: when wetted}
  - {name: Liquid sandy loam, source: (1.15) is over 0.5, basis: limit, want: [nu], refused: when wetted,
     inputs: {layers: [{bottom: 9, soil: sandy_loam, I_L: 2.34}]}}

---
format: 1
calculation: textbook.pyramidal_pile_settlement
version: 1
title: {en: Load on a pyramidal pile at a given settlement, ru: Нагрузка на пирамидальную сваю при заданной осадке}
clause: "1.4"
uses: [textbook.pyramidal_soil]
results: [F_d, F_s, F_t, N_allowed]

inputs:
  s_u: {title: {en: Allowed settlement, ru: Предельная осадка}, unit: cm, min: 0.01, max: 40}
  phi_II:
    {per: layers, title: {en: "Angle of friction, for settlement", ru: Угол трения по второй группе}, unit: deg,
     min: 6, max: 38}
  c_II:
    {per: layers, title: {en: "Cohesion, for settlement", ru: Сцепление по второй группе}, unit: kPa, min: 0, max: 200}

rules:
  phi:
    {per: layers, title: {en: Angle of friction, ru: Угол внутреннего трения}, unit: deg, evidence: printed,
     formula: phi_II}
  c: {per: layers, title: {en: Cohesion, ru: Удельное сцепление}, unit: kPa, evidence: printed, formula: c_II}
  rho:
    title: {en: Geometric measure of the pile, ru: Геометрическая характеристика сваи}
    unit: m
    number: "1.20"
    evidence: printed
    formula: l_shaft * (d^2 + 2 * l_shaft * tan(alpha) * (d + 2 / 3 * l_shaft * tan(alpha))) / d_head^2
  p_Fs:
    per: sublayers
    title: {en: Pressure on the faces at s_u, ru: Давление обжатия при осадке s_u}
    unit: kPa
    number: "1.19"
    evidence: derived
    reason: The print is damaged; the book's program and example have this form.
    solve:
      equation: >-
        2 * (1 + nu) * (1 - 2 * nu) * rho / E_sl
        * (p_p * ((p_Fs + c * cot(phi)) / (p_p + c * cot(phi)))^((1 + sin(phi)) / sin(phi)) - p_Fs) == s_u
      from: p_p
      to: p_p + 20 MPa
  F_si:
    {per: sublayers, title: {en: Load on the sublayer, ru: Нагрузка на элементарный слой}, unit: kN, number: "1.21",
     evidence: printed, formula: A_i * cos(alpha) * (p_Fs * (tan(alpha) + tan(phi)) + c)}
  F_s:
    {title: {en: Load on the faces, ru: Нагрузка на боковую поверхность}, unit: kN, number: "1.22", evidence: printed,
     formula: "sum(sublayers, F_si)"}
  A:
    {title: {en: Factor A, ru: Коэффициент A}, above: 0, evidence: printed,
     table: textbook.pyramidal_settlement_factors,
     at: {factor: A, phi: tip.phi}}
  B:
    {title: {en: Factor B, ru: Коэффициент B}, above: 0, evidence: printed,
     table: textbook.pyramidal_settlement_factors,
     at: {factor: B, phi: tip.phi}}
  D:
    {title: {en: Factor D, ru: Коэффициент D}, above: 0, evidence: printed,
     table: textbook.pyramidal_settlement_factors,
     at: {factor: D, phi: tip.phi}}
  p_Ft:
    title: {en: Pressure under the tip at s_u, ru: Давление под нижним концом при осадке s_u}
    unit: kPa
    number: "1.23"
    evidence: derived
    reason: The print is damaged; the book's program and example have this form.
    solve:
      equation: >-
        0.3 * (1 + tip.nu) * (1 - 2 * tip.nu) * d * D / tip.E_sl * (p_p_tip
        * ((p_Ft + tip.c * cot(tip.phi)) / (p_p_tip + tip.c * cot(tip.phi)))^((1 + sin(tip.phi)) / sin(tip.phi))
        - p_Ft) == s_u
      from: p_p_tip
      to: p_p_tip + 50 MPa
  F_t:
    {title: {en: Load on the tip, ru: Нагрузка на нижний конец}, unit: kN, number: "1.24", evidence: printed,
     formula: (p_Ft + B * tip.c) * d^2 / A}
  F_d:
    {title: {en: Load at s_u, ru: Нагрузка при осадке s_u}, unit: kN, number: "1.25", evidence: printed,
     formula: F_s + F_t}
  N_allowed: {title: {en: Allowed load, ru: Допускаемая нагрузка}, unit: kN, evidence: printed, formula: F_d / 1.25}

examples:
  - name: Loam over clay
    source: Separate script, on the example of section 1.4 with exact areas
    basis: independent
    inputs:
      d: 0.1
      d_head: 0.8
      head_depth: 0
      tip_depth: 6
      sublayering: equal
      s_u: 8 cm
      N: 780
      layers:
        - {bottom: 3.2, soil: loam, I_L: 0.55, gamma_sat: 16.9, phi_II: 25, c_II: 24, E_sl: 7}
        - {bottom: 7.4, soil: clay, I_L: 0.4, gamma_sat: 17, phi_II: 25, c_II: 36, E_sl: 6}
    expect: {F_d: 1019.9, F_t: 22.589, load: true}
  - name: With the book's areas
    source: The example of section 1.4, recomputed by a separate script
    basis: independent
    like: Loam over clay
    inputs:
      alpha: 3.34
      layers:
        - {bottom: 1.6, soil: loam, I_L: 0.55, gamma_sat: 16.9, phi_II: 25, c_II: 24, E_sl: 7, A_i: 4.56}
        - {bottom: 3.2, soil: loam, I_L: 0.55, gamma_sat: 16.9, phi_II: 25, c_II: 24, E_sl: 7, A_i: 3.36}
        - {bottom: 4.6, soil: clay, I_L: 0.4, gamma_sat: 17, phi_II: 25, c_II: 36, E_sl: 6, A_i: 1.95}
        - {bottom: 7.4, soil: clay, I_L: 0.4, gamma_sat: 17, phi_II: 25, c_II: 36, E_sl: 6, A_i: 1.03}
    published: {F_d: 1022, N_allowed: 817.6}
    expect: {F_d: 1027.4, N_allowed: 821.94, rho: 2.283}
  - {name: Second sublayer at 300 kN, source: Table 1.7, basis: published, like: With the book's areas,
     inputs: {s_u: 8.830641}, expect: {F_si: [null, 300, null, null]}}
  - {name: Tip at 20 kN, source: Table 1.8, basis: published, like: With the book's areas,
     inputs: {s_u: 5.366253, A: 0.2315, D: 3.7545}, expect: {F_t: 20}}

---
format: 1
calculation: textbook.pile_cap_layout
version: 1
title: {en: Number of piles and size of a cap, ru: Число свай и размеры ростверка}
clause: "1.4"
results:
  [n, n_required, G_p, {name: b_p, when: given(m_p)}, {name: row_distance, when: given(c)},
   {name: h_p, when: given(h_0)}]

inputs:
  N:
    {title: {en: "Load on the cap, or on 1 m of a strip", ru: Нагрузка на ростверк или на 1 м ленты}, unit: kN,
     above: 0}
  F_d_I: {title: {en: Bearing capacity of a pile, ru: Несущая способность сваи по первой группе}, unit: kN, above: 0}
  F_d_II:
    {title: {en: Load on a pile at the allowed settlement, ru: Нагрузка при предельной осадке}, unit: kN, above: 0}
  d_p: {title: {en: Depth of the cap, ru: Глубина заложения ростверка}, unit: m, min: 0, max: 10}
  A_p: {title: {en: Area of the cap, ru: Площадь ростверка}, unit: m^2, above: 0, max: 500}
  a: {title: {en: Spacing of piles, ru: Шаг свай}, unit: m, above: 0, max: 12}
  m_p: {title: {en: Number of rows, ru: Число рядов свай}, type: integer, min: 1, max: 20}
  d: {title: {en: Size of a pile's head, ru: Размер сечения головы сваи}, unit: m, above: 0, max: 2}
  c:
    {title: {en: "Staggered piles: diagonal spacing", ru: Расстояние между сваями по диагонали}, unit: m, above: 0,
     max: 12}
  h_0: {title: {en: Embedment of a pile in the cap, ru: Заделка сваи в ростверк}, unit: m, min: 0, max: 2}

rules:
  G_p:
    {title: {en: Weight of the cap, ru: Вес ростверка}, unit: kN, min: 0, number: "1.27", evidence: printed,
     formula: 1.1 * 20 kN/m^3 * d_p * A_p}
  n_required:
    title: {en: Piles needed, ru: Требуемое число свай}
    number: "1.26"
    evidence: derived
    remark:
      en: Each capacity takes its own factor and the lower allowed load governs, so that both limit states hold.
      ru: Каждая несущая способность делится на свой коэффициент, и берётся меньшая допускаемая нагрузка.
    formula: (N + G_p) / min(F_d_I / 1.4, F_d_II / 1.25)
  n:
    {title: {en: Whole piles, ru: Число свай с округлением}, type: integer, evidence: derived,
     formula: ceil(n_required)}
  b_p:
    {title: {en: Least width of the cap, ru: Наименьшая ширина ростверка}, unit: m, number: "1.28", evidence: printed,
     formula: a * (m_p - 1) + d + 0.2 m}
  row_distance:
    {title: {en: Distance between staggered rows, ru: Расстояние между рядами при шахматном расположении}, unit: m,
     number: "1.29", evidence: derived, formula: sqrt(c^2 - 0.25 * a^2)}
  h_p:
    {title: {en: Least height of the cap, ru: Конструктивная высота ростверка}, unit: m, evidence: printed,
     formula: "0.15 m * ceil(max(h_0 + 0.25 m, 0.3 m) / 0.15 m)"}

limits:
  diagonal:
    title: {en: The diagonal is over half the spacing, ru: Диагональ больше половины шага}
    evidence: derived
    require: c > a / 2
    guards: [row_distance]
    refuse: {en: "c = {c} must exceed half of a = {a}.", ru: "c = {c} должно быть больше половины a = {a}."}

examples:
  - name: Settlement governs
    source: "By hand: 22·1.5·4; 3245/817.6; 2.4 + 0.8 + 0.2; √(2² − 1.2²)"
    basis: independent
    inputs: {N: 3113, F_d_I: 1290.8, F_d_II: 1022, d_p: 1.5, A_p: 4, a: 2.4, m_p: 2, d: 0.8, c: 2, h_0: 0.21}
    expect: {G_p: 132, n_required: 3.969, n: 4, b_p: 3.4, row_distance: 1.6, h_p: 0.6}
  - {name: The book's column, source: The example of section 1.4, basis: published, like: Settlement governs,
     inputs: {G_p: 156}, expect: {n_required: 3.996, n: 4}}
  - {name: Capacity governs, source: "By hand: 3245·1.4/1100", basis: independent, like: Settlement governs,
     inputs: {F_d_I: 1100, h_0: 0.05}, expect: {n_required: 4.13, n: 5, h_p: 0.3}}
  - {name: Diagonal too short, source: Geometry, basis: limit, like: Settlement governs, inputs: {c: 1.2},
     refused: must exceed half}

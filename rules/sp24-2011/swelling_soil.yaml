format: 1
topic: sp24.swelling_strata
version: 1
title: {en: Swelling strata, ru: Набухающие слои}
clause: "10.2"
uses: [sp24.pile_section, sp24.shaft_resistance]

inputs:
  swelling:
    per: layers
    title: {en: The stratum swells when wetted, ru: Грунт слоя набухающий}
    type: boolean
    default: false

limits:
  some_stratum_swells:
    title: {en: A stratum is marked as swelling, ru: Указан набухающий слой}
    evidence: derived
    require: any(layers, swelling)
    guards: [swelling]
    refuse:
      en: "No stratum is marked `swelling: true`. Mark those that swell, or use the calculation for ordinary ground."
      ru: "Ни один слой не помечен `swelling: true`. Пометьте набухающие слои или примените расчёт для обычных грунтов."

---
format: 1
topic: sp24.swelling_force
version: 1
title: {en: Lifting force of swelling soil, ru: Сила подъёма при набухании грунта}
clause: "10.5"
uses: [sp24.swelling_strata]

rules:
  F_sw:
    title: {en: Lifting force by table 7.3, ru: Сила подъёма по таблице 7.3}
    unit: kN
    evidence: corroborated
    remark:
      en: The whole table friction lifts the pile, even where a stratum's friction is left out of the capacity.
      ru: Сваю поднимает полное табличное трение, даже если в несущей способности трение слоя не учтено.
    formula: 1.2 * u * sum(sublayers, k_void_f * f_table * h_i, swelling)

---
format: 1
topic: sp24.swelling_ground
version: 1
title: {en: Pile in swelling soil, ru: Свая в набухающем грунте}
clause: "10.4"
uses: [sp24.swelling_strata, sp24.uplift_by_friction, sp24.allowed_load]

inputs:
  N_II:
    title: {en: "Load on the pile with its own weight, at γ_f = 1", ru: Нагрузка на сваю с её весом при γ_f = 1}
    unit: kN
    min: 0
  h_sw:
    title: {en: "Heave of the ground surface, by SP 22", ru: Подъём поверхности грунта по СП 22}
    unit: m
    min: 0
    max: 2
  h_sw_tip:
    title: {en: "Heave of the soil at the tip's level, by SP 22", ru: Подъём грунта в уровне конца сваи по СП 22}
    unit: m
    min: 0
    max: 2
  alpha_sw:
    title: {en: Rate at which heave dies out with depth, ru: Показатель уменьшения деформации набухания с глубиной}
    unit: m^-1
    above: 0
    advice:
      en: Clause 10.4 gives 0.31, 0.36 and 0.42 1/m for three regional clays; the least gives the most heave.
      ru: В п. 10.4 для трёх видов глин даны 0,31, 0,36 и 0,42 1/м; меньшее значение даёт больший подъём.
  h_sw_u:
    title: {en: Heave that the structure can bear, ru: Предельный подъём сооружения}
    unit: m
    above: 0
    max: 1
  cap_gap:
    title: {en: Gap between the ground and the cap, ru: Зазор между грунтом и ростверком}
    unit: m
    clause: "10.7"
    min: 0

rules:
  gamma_c_sw:
    title: {en: Working-condition factor of swelling soil, ru: Коэффициент условий работы набухающего грунта}
    clause: "10.2"
    above: 0
    max: 1
    evidence: corroborated
    formula: 0.5
  f_i:
    replaces: true
    keep_as: f_ordinary
    per: sublayers
    title: {en: Design friction after wetting, ru: Расчётное сопротивление на боковой поверхности после замачивания}
    unit: kPa
    min: 0
    clause: "10.2"
    evidence: corroborated
    cases:
      - {when: swelling and not given(f), formula: gamma_c_sw * f_ordinary}
      - when: swelling and given(f)
        formula: f_ordinary
        assumption:
          en: The `f` given for a swelling stratum is taken as found by tests with wetting, and is not reduced.
          ru: Заданное для набухающего слоя `f` считается полученным при испытаниях с замачиванием и не снижается.
      - {when: otherwise, formula: f_ordinary}
  z_swelling:
    title: {en: Depth of the bottom of the swelling soil, ru: Глубина подошвы набухающей толщи}
    unit: m
    evidence: derived
    formula: largest(layers, bottom, swelling)
  passes_through:
    title: {en: The pile passes through the swelling soil, ru: Свая прорезает набухающую толщу}
    type: boolean
    clause: "10.5"
    evidence: derived
    formula: tip_depth >= z_swelling
  lifting:
    title: {en: Friction of the swelling soil on the whole shaft, ru: Трение набухающего грунта по всему стволу}
    clause: "10.5"
    evidence: derived
    call: sp24.swelling_force
    same: [layers, head_depth, tip_depth, cut, fill, scour, bog_depth, sublayering]
    with: {u: u}
  F_sw:
    title: {en: Lifting force on the shaft, ru: Равнодействующая сил подъёма на боковой поверхности}
    unit: kN
    min: 0
    clause: "10.5"
    evidence: corroborated
    formula: lifting.F_sw
  F_du_anchor:
    title: {en: Uplift capacity below the swelling soil, ru: Несущая способность на выдёргивание ниже набухающей толщи}
    unit: kN
    min: 0
    clause: "10.5"
    evidence: corroborated
    formula: gamma_c_uplift * u * sum(sublayers, gamma_cf * f_i * h_i, z_i > z_swelling)
  anchorage:
    title: {en: Uplift allowed on that part, ru: Допускаемое выдёргивающее усилие на этот участок}
    clause: "10.5"
    evidence: corroborated
    call: sp24.pile_load_check
    with: {F_du: F_du_anchor, gamma_0: gamma_0, gamma_n: gamma_n, gamma_k_uplift: gamma_k_uplift}
  F_hold:
    title: {en: Force that holds the pile down, ru: Удерживающая сила}
    unit: kN
    clause: "10.5"
    number: "10.2"
    evidence: derived
    reason: The source loses the signs; they follow from the pile's equilibrium.
    formula: N_II + anchorage.N_uplift_allowed
  is_held:
    title: {en: The pile does not heave, ru: Подъём сваи исключён}
    type: boolean
    clause: "10.5"
    evidence: derived
    formula: passes_through and F_sw <= F_hold
  Omega:
    title: {en: Share of the ground's heave, ru: Коэффициент Ω}
    min: 0
    max: 1
    evidence: printed
    table: sp24.heave_share
    at: {depth: tip_depth - z_ground, alpha: alpha_sw}
  omega:
    title: {en: Effect of the load on heave, ru: Коэффициент ω}
    unit: m^2/kN
    min: 0
    evidence: printed
    table: sp24.heave_load_factor
    at: {depth: tip_depth - z_ground}
  h_sw_under:
    title: {en: Heave of the soil under the tip, ru: Подъём грунта под нижним концом}
    unit: m
    evidence: corroborated
    cases:
      - {when: passes_through, formula: 0}
      - {when: otherwise, formula: h_sw_tip}
  h_sw_p:
    title: {en: Heave of the pile, ru: Подъём сваи}
    unit: m
    min: 0
    evidence: corroborated
    cases:
      - {when: is_held, clause: "10.5", formula: 0}
      - when: otherwise
        number: "10.1"
        evidence: unconfirmed
        reason: The source drops Ω and ω; the place of Ω is recalled.
        remark: {en: A negative value means no heave., ru: Отрицательное значение означает отсутствие подъёма.}
        formula: max((h_sw - h_sw_under) * Omega + h_sw_under - 0.0001 * omega / u * N_II, 0)
  cap_gap_min:
    title: {en: Least gap under the cap, ru: Наименьший зазор под ростверком}
    unit: m
    clause: "10.7"
    evidence: corroborated
    cases:
      - {when: "sum(layers, bottom - top, swelling) < 12 m and is_held", formula: 0}
      - {when: otherwise, formula: h_sw}

limits:
  tables_fit_pile:
    title: {en: The pile is under 1 m across, ru: Диаметр сваи менее 1 м}
    clause: "10.2"
    evidence: corroborated
    require: d_max < 1 m
    guards: [gamma_c_sw]
    refuse:
      en: A pile of {d_max} is not under 1 m. Give R and each swelling stratum's `f` from load tests with wetting.
      ru: Свая размером {d_max} не меньше 1 м. Задайте R и `f` набухающих слоёв по испытаниям с замачиванием.
  heave_dies_out:
    title: {en: Heave does not grow with depth, ru: Подъём не растёт с глубиной}
    evidence: derived
    require: h_sw_tip <= h_sw
    guards: [h_sw_tip]
    refuse:
      en: The soil at the tip cannot heave by {h_sw_tip} when the surface heaves by {h_sw}.
      ru: Грунт в уровне конца сваи не может подняться на {h_sw_tip} при подъёме поверхности {h_sw}.
  heave_of_slender_pile:
    title: {en: The pile is at most 1 m across, ru: Диаметр сваи не более 1 м}
    clause: "10.6"
    evidence: corroborated
    require: d_max <= 1 m
    guards: [Omega]
    refuse:
      en: A pile of {d_max} heaves as a footing does. Find its heave by SP 22 and give it as `h_sw_p`.
      ru: Подъём сваи размером {d_max} определяют как для фундамента по СП 22; задайте его как `h_sw_p`.
  single_pile_heave:
    title: {en: The heave is that of a single pile, ru: Подъём определён для одиночной сваи}
    clause: "10.7"
    evidence: corroborated
    when: given(n)
    require: n == 1
    guards: [Omega]
    warn:
      en: The heave is that of a single pile. Clause 10.7 asks for the piles' interaction too, and gives no method.
      ru: Подъём найден для одиночной сваи. Пункт 10.7 требует учесть взаимное влияние свай, но метода не даёт.

checks:
  held_down:
    title: {en: The pile is held against heave, ru: Свая удерживается от подъёма}
    clause: "10.5"
    evidence: derived
    when: given(N_II) and passes_through and not given(h_sw_u)
    require: F_sw <= F_hold
    failure:
      en: The pile will heave. Lengthen it, or give `h_sw` and `h_sw_u` to check the heave.
      ru: Свая будет подниматься. Удлините её или задайте `h_sw` и `h_sw_u` для проверки подъёма.
  heave:
    title: {en: Heave of the pile, ru: Подъём сваи}
    evidence: corroborated
    when: given(h_sw_u)
    require: h_sw_p <= h_sw_u
  gap_under_cap:
    title: {en: Gap under the cap, ru: Зазор под ростверком}
    clause: "10.7"
    evidence: corroborated
    when: given(cap_gap)
    require: cap_gap >= cap_gap_min

---
format: 1
calculation: sp24.driven_pile_in_swelling_soil
version: 1
title: {en: Driven pile in swelling soil, ru: Забивная свая в набухающем грунте}
about:
  en: "Mark strata `swelling: true`. Give N for the capacity check, N_II for anchorage, and h_sw for heave."
  ru: "Пометьте слои `swelling: true`. Задайте N для проверки по грунту, N_II для анкеровки и h_sw для подъёма."
clause: "10.2"
uses: [sp24.driven_pile, sp24.swelling_ground]
results:
  - F_d
  - F_sw
  - {name: N_allowed, when: given(N) or given(n)}
  - {name: N_uplift_allowed, when: given(N_uplift)}
  - {name: h_sw_p, when: given(h_sw)}

rules:
  R:
    replaces: true
    keep_as: R_ordinary
    title: {en: Design resistance under the tip after wetting, ru: Сопротивление под нижним концом после замачивания}
    unit: kPa
    min: 0
    evidence: corroborated
    cases:
      - {when: tip.swelling, formula: gamma_c_sw * R_ordinary}
      - {when: otherwise, formula: R_ordinary}

limits:
  heave_in_pilot_hole:
    title: {en: The pile is in a pilot hole or is a shell, ru: Свая в лидерной скважине или оболочка}
    clause: "10.4"
    evidence: corroborated
    require: shape == shell or installation in (pilot_hole_equal, pilot_hole_50mm, pilot_hole_150mm)
    guards: [Omega]
    warn:
      en: Formula (10.1) is given for piles in pilot holes; for this pile the heave is only an estimate.
      ru: Формула (10.1) дана для свай в лидерных скважинах; для этой сваи подъём определён ориентировочно.

examples:
  - name: Through swelling clay into loam
    source: "By hand: 309 + 2.4·(21 + 26.5 + 42 + 44); 1.2·1.2·190; 200 + 0.8·1.2·172/1.75"
    basis: independent
    inputs:
      shape: square
      d: 0.3
      head_depth: 1
      tip_depth: 9
      installation: hammer
      N: 240
      N_II: 200
      n: 4
      responsibility: II
      h_sw: 0.12
      cap_gap: 0.05
      layers:
        - {bottom: 5, soil: clay, I_L: 0.2, swelling: true}
        - {bottom: 15, soil: loam, I_L: 0.3}
    expect: {F_d: 629.4, F_sw: 273.6, F_hold: 294.354, h_sw_p: 0, held_down: true, gap_under_cap: true, bearing: true}
  - name: Too light to be held
    source: "By hand: Ω = 0.222; 0.12·0.222 − 0.0001·0.3·150/1.2"
    basis: independent
    like: Through swelling clay into loam
    inputs: {N_II: 150, alpha_sw: 0.36}
    expect: {h_sw_p: 0.02289, held_down: false, cap_gap_min: 0.12, gap_under_cap: false}
    warns: pilot holes
  - name: Tip in swelling clay
    source: "By hand: 0.09·2150 + 2.4·76.5; 0.09·0.296 + 0.03 − 0.0001·0.5·200/1.2"
    basis: independent
    like: Through swelling clay into loam
    inputs:
      tip_depth: 7
      alpha_sw: 0.36
      h_sw_tip: 0.03
      h_sw_u: 0.04
      layers: [{bottom: 12, soil: clay, I_L: 0.2, swelling: true}]
    expect: {F_d: 377.1, h_sw_p: 0.048307, heave: false}
    warns: single pile
  - name: The load suppresses heave
    source: "By hand: 0.05664 − 0.0001·0.5·1500/1.2 is negative"
    basis: limit
    like: Tip in swelling clay
    inputs: {N_II: 1500}
    expect: {h_sw_p: 0, heave: true}
  - name: Friction from tests, and friction left out
    source: "By hand: the lifting force stays 1.2·1.2·(2·42·1.15 + 2·53)"
    basis: independent
    like: Through swelling clay into loam
    inputs:
      layers:
        - {bottom: 3, soil: clay, I_L: 0.2, e: 0.55, swelling: true, no_friction: true}
        - {bottom: 5, soil: clay, I_L: 0.2, swelling: true, f: 17}
        - {bottom: 15, soil: loam, I_L: 0.3}
    expect: {f_i: [0, 17, 42, 44], F_sw: 291.744}
    warns: not reduced
  - name: Twelve metres of swelling soil need a gap
    source: Clause 10.7
    basis: limit
    like: Through swelling clay into loam
    inputs:
      tip_depth: 16
      N_II: 1500
      layers: [{bottom: 12, soil: clay, I_L: 0.2, swelling: true}, {bottom: 20, soil: loam, I_L: 0.3}]
    expect: {is_held: true, cap_gap_min: 0.12}
  - name: A thinner layer needs none
    source: Clause 10.7
    basis: limit
    like: Twelve metres of swelling soil need a gap
    inputs:
      layers:
        - {bottom: 2, soil: loam, I_L: 0.3}
        - {bottom: 13.9, soil: clay, I_L: 0.2, swelling: true}
        - {bottom: 20, soil: loam, I_L: 0.3}
    expect: {cap_gap_min: 0}
  - name: No stratum marked
    source: Section 10 is for swelling soil
    basis: limit
    like: Through swelling clay into loam
    inputs: {layers: [{bottom: 15, soil: loam, I_L: 0.3}]}
    refused: No stratum is marked
  - name: More heave at depth than at the surface
    source: Heave adds up towards the surface
    basis: limit
    like: Tip in swelling clay
    inputs: {h_sw_tip: 0.13}
    refused: cannot heave
  - {name: Heave under a cut, source: "Table 10.1 at 8 m: 0.31 − 0.6·0.09", basis: independent,
     like: Too light to be held, inputs: {cut: 1}, expect: {Omega: 0.256, omega: 0.4}}
  - name: Two swelling strata
    source: The lower one ends below the tip
    basis: limit
    like: Through swelling clay into loam
    inputs:
      layers: [{bottom: 5, soil: clay, I_L: 0.2, swelling: true}, {bottom: 11, soil: clay, I_L: 0.3, swelling: true}]
    expect: {z_swelling: 11, passes_through: false}

---
format: 1
calculation: sp24.bored_pile_in_swelling_soil
version: 1
title: {en: Cast or bored pile in swelling soil, ru: Набивная или буровая свая в набухающем грунте}
about:
  en: "Mark strata `swelling: true`. Give N for the capacity check, N_II for anchorage, and h_sw for heave."
  ru: "Пометьте слои `swelling: true`. Задайте N для проверки по грунту, N_II для анкеровки и h_sw для подъёма."
clause: "10.2"
uses: [sp24.bored_pile, sp24.swelling_ground]
results:
  - F_d
  - F_sw
  - {name: N_allowed, when: given(N) or given(n)}
  - {name: N_uplift_allowed, when: given(N_uplift)}
  - {name: h_sw_p, when: given(h_sw) and not is_enlarged}
  - {name: F_u, when: given(N_II) and is_enlarged and not passes_through}

inputs:
  gamma_II:
    title: {en: Mean unit weight of the soil over the base, ru: Осреднённый удельный вес грунта над уширением}
    unit: kN/m^3
    clause: "10.6"
    min: 3
    max: 30

rules:
  R:
    replaces: true
    keep_as: R_ordinary
    title: {en: Design resistance under the tip after wetting, ru: Сопротивление под нижним концом после замачивания}
    unit: kPa
    min: 0
    evidence: corroborated
    cases:
      - {when: tip.swelling, formula: gamma_c_sw * R_ordinary}
      - {when: otherwise, formula: R_ordinary}
  h_g:
    title: {en: Depth of the middle of the base, ru: Глубина середины уширения}
    unit: m
    clause: "10.6"
    evidence: corroborated
    formula: tip_depth - h_base / 2 - z_ground
  d_g:
    title: {en: Upper diameter of the cone of soil, ru: Верхний диаметр конуса грунта}
    unit: m
    clause: "10.6"
    evidence: printed
    formula: h_g + d_base
  V_g:
    title: {en: Volume of soil that resists heave, ru: "Объём грунта, препятствующий подъёму"}
    unit: m^3
    clause: "10.6"
    evidence: derived
    formula: pi * h_g * (d_base^2 + d_base * d_g + d_g^2) / 12
  F_u:
    title: {en: Load for finding the base's heave by SP 22, ru: Нагрузка для расчёта подъёма уширения по СП 22}
    unit: kN
    clause: "10.6"
    number: "10.3"
    evidence: corroborated
    formula: N_II + gamma_II * V_g - F_sw

limits:
  heave_without_base:
    title: {en: The pile has no enlarged base, ru: Свая без уширения}
    clause: "10.4"
    evidence: corroborated
    require: not is_enlarged
    guards: [Omega]
    refuse:
      en: Formula (10.1) is not for an enlarged base. Find the heave by SP 22 under F_u and give it as `h_sw_p`.
      ru: Формула (10.1) неприменима при уширении. Найдите подъём по СП 22 при нагрузке F_u и задайте его как `h_sw_p`.
  base_is_pressed_down:
    title: {en: The base presses on the soil, ru: Уширение прижато к грунту}
    clause: "10.6"
    evidence: derived
    require: F_u > 0
    guards: [F_u]
    warn:
      en: F_u is {F_u}, so the swelling soil pulls the pile up by its shaft. Enlarge or deepen the base.
      ru: F_u равно {F_u}, то есть набухающий грунт выдёргивает сваю за ствол. Увеличьте или заглубите уширение.

examples:
  - name: Bored in swelling clay
    source: "By hand: 425·0.28274 + 1.88496·0.6·153; 0.09·0.296 + 0.03 − 0.0001·0.5·200/1.88496"
    basis: independent
    inputs:
      shape: round
      d: 0.6
      head_depth: 1
      tip_depth: 7
      installation: bored_dry
      N_II: 200
      h_sw: 0.12
      h_sw_tip: 0.03
      alpha_sw: 0.36
      layers: [{bottom: 12, soil: clay, I_L: 0.2, S_r: 0.9, swelling: true}]
    expect: {F_d: 293.205, F_sw: 692.156, h_sw_p: 0.051335}
  - name: Tip below the swelling clay
    source: Table 7.8 at 7 m, not reduced
    basis: independent
    like: Bored in swelling clay
    inputs: {layers: [{bottom: 4, soil: clay, I_L: 0.2, swelling: true}, {bottom: 12, soil: loam, I_L: 0.3, S_r: 0.9}]}
    expect: {R: 750}
  - name: Enlarged base
    source: "By hand: π·6.5·(1.4² + 1.4·7.9 + 7.9²)/12; 200 + 18·128.359 − 692.156"
    basis: independent
    like: Bored in swelling clay
    inputs: {d_base: 1.4, h_base: 1, enlargement: reamed, gamma_II: 18}
    expect: {V_g: 128.359, F_u: 1818.3}
  - name: Base pulled up
    source: "By hand: the cone is 6 m high under a cut of 0.5 m; 200 + 18·π·6·(1.96 + 10.36 + 54.76)/12 − 2500"
    basis: independent
    like: Enlarged base
    inputs: {F_sw: 2500, cut: 0.5}
    expect: {F_u: -403.36}
    warns: pulls the pile up
  - name: Formula (10.1) is not for an enlarged base
    source: Clause 10.4
    basis: limit
    like: Enlarged base
    inputs: {h_sw_u: 0.04}
    want: [h_sw_p]
    refused: not for an enlarged base
  - name: A pile of 1 m needs tests
    source: Clause 10.2
    basis: limit
    like: Bored in swelling clay
    inputs: {d: 1}
    refused: not under 1 m
  - name: A wider pile heaves as a footing
    source: Clause 10.6
    basis: limit
    like: Bored in swelling clay
    inputs: {d: 1.02}
    want: [h_sw_p]
    refused: as a footing

format: 1
calculation: textbook.swelling_indices
version: 1
title: {en: Swelling and shrinkage of a sample, ru: Показатели набухания и усадки образца}
clause: 4.1
results:
  - {name: eps_sw0, when: given(h_sat) or given(eps_sw0) or not (given(h_d) or given(d_d) or given(V_d) or given(e_L))}
  - {name: swelling_class, when: given(h_sat) or given(eps_sw0)}
  - {name: eps_sh, when: given(h_d)}
  - {name: eps_sd, when: given(d_d)}
  - {name: eps_sv, when: given(V_d)}
  - {name: may_swell, when: given(e_L)}

inputs:
  h_n: {title: {en: Initial height, ru: Начальная высота}, unit: mm, above: 0}
  h_sat: {title: {en: Height after free swelling, ru: Высота после набухания без нагрузки}, unit: mm, above: 0}
  h_d: {title: {en: Height after drying, ru: Высота после высыхания}, unit: mm, above: 0}
  d_n: {title: {en: Initial diameter, ru: Начальный диаметр}, unit: mm, above: 0}
  d_d: {title: {en: Diameter after drying, ru: Диаметр после высыхания}, unit: mm, above: 0}
  V_n: {title: {en: Initial volume, ru: Начальный объём}, unit: cm^3, above: 0}
  V_d: {title: {en: Volume after drying, ru: Объём после высыхания}, unit: cm^3, above: 0}
  e: {title: {en: Void ratio, ru: Коэффициент пористости}, above: 0, max: 10}
  e_L: {title: {en: Void ratio at the liquid limit, ru: Коэффициент пористости на границе текучести}, above: 0, max: 20}

rules:
  eps_sw0:
    title: {en: Free swelling strain, ru: Относительное набухание без нагрузки}
    min: 0
    max: 3
    number: 4.1
    evidence: printed
    formula: (h_sat - h_n) / h_n
  eps_sh:
    title: {en: Shrinkage in height, ru: Относительная усадка по высоте}
    min: 0
    max: 1
    number: 4.2
    evidence: printed
    formula: (h_n - h_d) / h_n
  eps_sd:
    title: {en: Shrinkage in diameter, ru: Относительная усадка по диаметру}
    min: 0
    max: 1
    number: 4.3
    evidence: printed
    formula: (d_n - d_d) / d_n
  eps_sv:
    title: {en: Shrinkage in volume, ru: Относительная усадка по объёму}
    min: 0
    max: 1
    number: 4.4
    evidence: printed
    formula: (V_n - V_d) / V_n
  swelling_class:
    title: {en: Class of the soil, ru: Разновидность грунта}
    options:
      non_swelling: {en: non-swelling, ru: ненабухающий}
      weak: {en: weakly swelling, ru: слабонабухающий}
      medium: {en: moderately swelling, ru: средненабухающий}
      strong: {en: strongly swelling, ru: сильнонабухающий}
    evidence: printed
    cases:
      - {when: eps_sw0 < 0.04, formula: non_swelling}
      - {when: 0.04 <= eps_sw0 <= 0.08, formula: weak}
      - {when: 0.08 < eps_sw0 <= 0.12, formula: medium}
      - {when: eps_sw0 > 0.12, formula: strong}
  Pi:
    title: {en: Screening index, ru: Показатель для предварительной оценки}
    symbol: П
    evidence: printed
    formula: (e_L - e) / (1 + e)
  may_swell:
    title: {en: Swelling by the screening index, ru: Грунт набухающий по предварительной оценке}
    type: boolean
    evidence: printed
    formula: Pi >= 0.3

limits:
  sample_swells:
    title: {en: The wetted sample is no lower, ru: Замоченный образец не ниже исходного}
    evidence: derived
    require: h_sat >= h_n
    guards: [eps_sw0]
    refuse:
      en: The sample sank from {h_n} to {h_sat}, so it does not swell. Check the heights.
      ru: Образец осел с {h_n} до {h_sat}, то есть не набухает. Проверьте высоты.
  height_shrinks:
    title: {en: The sample shrinks in height, ru: Образец даёт усадку по высоте}
    evidence: derived
    require: h_d <= h_n
    guards: [eps_sh]
    refuse:
      en: The dried height, {h_d}, must not exceed the initial one, {h_n}.
      ru: Значение после высыхания ({h_d}) не должно превышать начальное ({h_n}).
  diameter_shrinks:
    title: {en: The sample shrinks in diameter, ru: Образец даёт усадку по диаметру}
    evidence: derived
    require: d_d <= d_n
    guards: [eps_sd]
    refuse:
      en: The dried diameter, {d_d}, must not exceed the initial one, {d_n}.
      ru: Значение после высыхания ({d_d}) не должно превышать начальное ({d_n}).
  volume_shrinks:
    title: {en: The sample shrinks in volume, ru: Образец даёт усадку по объёму}
    evidence: derived
    require: V_d <= V_n
    guards: [eps_sv]
    refuse:
      en: The dried volume, {V_d}, must not exceed the initial one, {V_n}.
      ru: Значение после высыхания ({V_d}) не должно превышать начальное ({V_n}).

examples:
  - name: Clay sample
    source: By hand from the printed formulas
    basis: independent
    inputs: {h_n: 25, h_sat: 28, h_d: 24, d_n: 70, d_d: 66.5, V_n: 96, V_d: 84, e: 0.6, e_L: 1.08}
    expect: {eps_sw0: 0.12, swelling_class: medium, eps_sh: 0.04, eps_sd: 0.05, eps_sv: 0.125, Pi: 0.3, may_swell: true}
  - name: Swells to 25.98 mm
    source: By hand from the printed formulas
    basis: independent
    like: Clay sample
    inputs: {h_sat: 25.98, e_L: 1.07}
    expect: {swelling_class: non_swelling, may_swell: false}
  - name: Swells to 26 mm
    source: By hand from the printed formulas
    basis: independent
    like: Clay sample
    inputs: {h_sat: 26, e_L: 1.07}
    expect: {swelling_class: weak, may_swell: false}
  - name: Swells to 27 mm
    source: By hand from the printed formulas
    basis: independent
    like: Clay sample
    inputs: {h_sat: 27, e_L: 1.07}
    expect: {swelling_class: weak, may_swell: false}
  - name: Swells to 27.02 mm
    source: By hand from the printed formulas
    basis: independent
    like: Clay sample
    inputs: {h_sat: 27.02, e_L: 1.07}
    expect: {swelling_class: medium, may_swell: false}
  - name: Swells to 28.02 mm
    source: By hand from the printed formulas
    basis: independent
    like: Clay sample
    inputs: {h_sat: 28.02, e_L: 1.07}
    expect: {swelling_class: strong, may_swell: false}
  - name: Sample sinks
    source: The range of the method
    basis: limit
    like: Clay sample
    inputs: {h_sat: 2}
    refused: does not swell
  - name: Dried height too great
    source: The range of the method
    basis: limit
    like: Clay sample
    inputs: {h_d: 900}
    refused: The dried height
  - name: Dried diameter too great
    source: The range of the method
    basis: limit
    like: Clay sample
    inputs: {d_d: 900}
    refused: The dried diameter
  - name: Dried volume too great
    source: The range of the method
    basis: limit
    like: Clay sample
    inputs: {V_d: 900}
    refused: The dried volume

---
format: 1
calculation: textbook.swelling_resistance
version: 1
title: {en: Design resistance of swelling soil, ru: Расчётное сопротивление набухающего грунта}
clause: 4.2
uses: [sp22.design_resistance]
results: [R]

inputs:
  s_u: {title: {en: Limit settlement, ru: Предельная осадка}, unit: mm, above: 0, max: 1000}
  s: {title: {en: Settlement under the final pressure, ru: Осадка при окончательном давлении}, unit: mm, min: 0}

rules:
  R:
    title: {en: Design resistance, ru: Расчётное сопротивление}
    replaces: true
    keep_as: R_ordinary
    unit: kPa
    min: 0
    evidence: printed
    cases: [{when: s <= 0.4 * s_u, formula: 1.2 * R_ordinary}, {when: otherwise, formula: R_ordinary}]

examples:
  - name: Example 4
    source: Example 4 recomputed; the book does not take the increase
    basis: independent
    inputs:
      gamma_c1: 1.1
      strength_from: tables
      b: 3.1
      phi_II: 18.6
      c_II: 16.74
      gamma_II: 16.9
      gamma_II_above: 16.75
      d_1: 0.75
      s: 60
      s_u: 150
    expect: {R_ordinary: 149.864, R: 179.836}
    published: {R_ordinary: 150}
  - name: Larger settlement
    source: By hand from the printed formulas
    basis: independent
    like: Example 4
    inputs: {s: 61}
    expect: {R: 149.864}

---
format: 1
calculation: textbook.swelling_heave
version: 1
title: {en: Heave of a footing on swelling soil, ru: Подъём фундамента при набухании грунта}
about:
  en: >-
    Sublayers whose total stress reaches the swelling pressure do not swell; any deeper ones with less stress are
    still counted.
  ru: >-
    Слои, где суммарное напряжение достигает давления набухания, не набухают; лежащие глубже слои с меньшим
    напряжением учитываются.
clause: 4.2
uses: [sp22.footing_stress]
results: [h_sw]

rows:
  swelling_tests:
    title: {en: "Swelling tests, by rising pressure", ru: Испытания на набухание по возрастанию давления}
    per: layers
    optional: true
  sublayers:
    title: {en: Sublayers, ru: Элементарные слои}
    per: layers
    count: ceil(h_in / h_max - 0.000001)
    evidence: printed

inputs:
  s_u: {title: {en: Limit settlement, ru: Предельная осадка}, unit: mm, above: 0, max: 1000}
  swells: {title: {en: The stratum swells, ru: Грунт слоя набухающий}, type: boolean, per: layers}
  p_sw: {title: {en: Swelling pressure, ru: Давление набухания}, per: layers, unit: kPa, above: 0, max: 1000}
  p_test: {title: {en: Pressure in the test, ru: Давление в опыте}, per: swelling_tests, unit: kPa, min: 0, max: 2000}
  eps_test:
    title: {en: Swelling strain in the test, ru: Относительное набухание в опыте}
    per: swelling_tests
    min: 0
    max: 1
  wetting:
    title: {en: Cause of wetting, ru: Причина увлажнения}
    options:
      infiltration: {en: infiltration, ru: инфильтрация}
      sealed_surface: {en: sealing of the surface, ru: экранирование поверхности}
  B_w: {title: {en: Width of the wetted area, ru: Ширина замачиваемой площади}, unit: m, above: 0}
  L_w: {title: {en: Length of the wetted area, ru: Длина замачиваемой площади}, unit: m, above: 0}
  weight_from:
    title: {en: Level from which σ_zg is counted, ru: Уровень отсчёта σ_zg}
    default: base
    options:
      base: {en: "the base, as in (4.7)", ru: "подошва, как в (4.7)"}
      surface: {en: "the surface, as in example 4", ru: "поверхность, как в примере 4"}

rules:
  method:
    title: {en: Form of the base formulas, ru: Редакция формул расчёта основания}
    replaces: true
    options: [sp22, snip]
    evidence: derived
    formula: snip
  H_sw:
    title: {en: Depth below the base in which swelling is counted, ru: Глубина учёта набухания от подошвы}
    unit: m
    min: 0
    clause: 4.1
    evidence: printed
    cases:
      - {when: wetting == sealed_surface, formula: "max(z_surface + 5 m - d, 0)"}
      - when: wetting == infiltration and given(water_depth)
        formula: clamp(water_depth - 3 m - d, 0, borehole_depth - d)
      - {when: otherwise, formula: borehole_depth - d}
  h_max:
    title: {en: Greatest thickness of a sublayer, ru: Наибольшая толщина элементарного слоя}
    unit: m
    min: 0.02
    evidence: derived
    formula: min(0.4 * b, 0.8 m)
  h_in:
    title: {en: Swelling soil of the stratum in the zone, ru: Толщина набухающего слоя в пределах зоны}
    per: layers
    unit: m
    evidence: derived
    cases:
      - {when: bottom > d and top < d + H_sw and swells, formula: "min(bottom, d + H_sw) - max(top, d)"}
      - {when: otherwise, formula: 0}
  h_i:
    title: {en: Thickness, ru: Толщина}
    per: sublayers
    unit: m
    evidence: derived
    formula: h_in / ceil(h_in / h_max - 0.000001)
  z_i:
    title: {en: Depth of the middle below the base, ru: Глубина середины слоя от подошвы}
    per: sublayers
    unit: m
    evidence: derived
    formula: max(top - d, 0) + (index(sublayers) - 0.5) * h_i
  spread:
    title: {en: Stress factor, ru: Коэффициент α}
    per: sublayers
    call: sp22.stress_factor
    same: [plan, b, l]
    with: {z: z_i}
    evidence: printed
  weight:
    title: {en: Weight of the soil above, ru: Вес вышележащего грунта}
    per: sublayers
    call: sp22.overburden
    same: [layers, water_depth, aquiclude_depth, z_surface]
    with: {depth: d + z_i}
    evidence: printed
  sigma_zp:
    title: {en: Stress from the footing, ru: Напряжение от нагрузки}
    per: sublayers
    unit: kPa
    min: 0
    evidence: printed
    formula: spread.alpha * p_0
  sigma_zg:
    title: {en: Stress from the weight of the soil, ru: Напряжение от собственного веса грунта}
    per: sublayers
    unit: kPa
    min: 0
    evidence: printed
    cases:
      - {when: weight_from == base, formula: weight.sigma_zg - sigma_zg_0}
      - {when: otherwise, formula: weight.sigma_zg}
  k_g:
    title: {en: Factor for the unwetted mass, ru: Коэффициент влияния неувлажнённого массива}
    per: sublayers
    min: 0
    max: 2
    table: textbook.swelling_unwetted_mass
    at: {depth: (z_i + d - z_surface) / B_w, ratio: L_w / B_w}
    evidence: printed
  sigma_ad:
    title: {en: Stress from the unwetted mass, ru: Дополнительное давление от неувлажнённого массива}
    per: sublayers
    unit: kPa
    min: 0
    number: 4.8
    evidence: printed
    formula: k_g * weight.sigma_zg
  sigma_tot:
    title: {en: Total stress, ru: Суммарное напряжение}
    per: sublayers
    unit: kPa
    min: 0
    number: 4.7
    evidence: printed
    formula: sigma_zp + sigma_zg + sigma_ad
  eps_sw:
    title: {en: Swelling strain, ru: Относительное набухание}
    per: sublayers
    min: 0
    max: 1
    evidence: printed
    cases:
      - {when: sigma_tot >= p_sw, formula: 0}
      - when: otherwise
        cases:
          - when: any(swelling_tests, p_test <= sigma_tot) and any(swelling_tests, p_test >= sigma_tot)
            formula: interpolate(swelling_tests, p_test, eps_test, sigma_tot)
          - when: otherwise
            refuse:
              en: The swelling_tests of this stratum do not reach a stress of {sigma_tot}. Add tests.
              ru: Испытания swelling_tests этого слоя не охватывают напряжение {sigma_tot}. Добавьте опыты.
  k_sw:
    title: {en: Working-condition factor, ru: Коэффициент условий работы}
    per: sublayers
    above: 0
    max: 1
    number: 4.6
    evidence: printed
    cases:
      - {when: 50 kPa <= sigma_tot <= 300 kPa, formula: 0.84 - 0.08 * sigma_tot / 100 kPa}
      - when: sigma_tot < 50 kPa
        formula: 0.84 - 0.08 * sigma_tot / 100 kPa
        assumption: {en: Formula (4.6) is extended below 50 kPa., ru: Формула (4.6) продолжена ниже 50 кПа.}
      - when: otherwise
        formula: 0.6
        assumption: {en: Above 300 kPa k_sw is kept at 0.6., ru: "При напряжении выше 300 кПа принято k_sw = 0,6."}
  h_sw:
    title: {en: Heave, ru: Подъём основания}
    unit: mm
    min: 0
    number: 4.5
    evidence: printed
    formula: sum(sublayers, eps_sw * h_i * k_sw, eps_sw > 0)

limits:
  zone_is_surveyed:
    title: {en: The strata cover the zone, ru: Слои охватывают зону набухания}
    evidence: derived
    require: d + H_sw <= borehole_depth
    guards: [h_in]
    refuse:
      en: The strata end at {borehole_depth}, within the swelling zone. Describe more soil.
      ru: Слои заданы до {borehole_depth}, а зона набухания глубже. Опишите грунт ниже.
  swelling_ends:
    title: {en: Swelling ends within the strata, ru: Набухание затухает в пределах заданных слоёв}
    when: wetting == infiltration and not given(H_sw)
    evidence: derived
    require: not any(sublayers, eps_sw > 0 and d + z_i + h_i > borehole_depth)
    guards: [h_sw]
    refuse:
      en: The soil still swells at the end of the strata. Describe more soil, or give H_sw.
      ru: На нижней границе заданных слоёв грунт ещё набухает. Опишите грунт ниже или задайте H_sw.
  tests_ascend:
    title: {en: Tests in order, ru: Порядок опытов}
    per: swelling_tests
    evidence: derived
    require: index(swelling_tests) == 1 or p_test > previous(p_test, p_test)
    guards: [p_test]
    refuse: {en: List the tests by rising pressure., ru: Расположите опыты по возрастанию давления.}
  tests_agree:
    title: {en: Tests agree with the swelling pressure, ru: Согласованность опытов с давлением набухания}
    per: layers
    when: swells
    evidence: derived
    require: not any(swelling_tests, p_test >= p_sw and eps_test > 0)
    guards: [h_in]
    warn:
      en: "The tests contradict p_sw = {p_sw}: they show swelling above it, which is not counted. Check p_sw."
      ru: "Опыты противоречат p_sw = {p_sw}: набухание при большем давлении не учтено. Проверьте p_sw."

checks:
  heave: {title: {en: Heave, ru: Подъём}, when: given(s_u), evidence: printed, require: h_sw <= 0.25 * s_u}

examples:
  - name: Pad on clay over sand
    source: A separate script with Boussinesq stresses
    basis: independent
    inputs:
      b: 1.5
      l: 2
      d: 1.5
      p: 150
      wetting: infiltration
      B_w: 4
      L_w: 8
      layers:
        - bottom: 7
          gamma: 18
          swells: true
          p_sw: 400
          swelling_tests: [{p_test: 0, eps_test: 0.08}, {p_test: 100, eps_test: 0.03}, {p_test: 400, eps_test: 0}]
        - {bottom: 12, gamma: 19, swells: false}
    expect: {h_sw: 115.713}
  - name: Sealed surface, light load
    source: A separate script with Boussinesq stresses
    basis: independent
    like: Pad on clay over sand
    inputs: {wetting: sealed_surface, p: 40, s_u: 120}
    expect: {h_sw: 143.935, heave: 4.79782}
  - name: Groundwater, heavy load
    source: A separate script with Boussinesq stresses
    basis: independent
    like: Pad on clay over sand
    inputs: {water_depth: 8.5, p: 480}
    expect: {h_sw: 46.1175}
  - name: Strata end in swelling soil
    source: The range of the method
    basis: limit
    like: Pad on clay over sand
    inputs:
      layers:
        - bottom: 7
          gamma: 18
          swells: true
          p_sw: 400
          swelling_tests: [{p_test: 0, eps_test: 0.08}, {p_test: 100, eps_test: 0.03}, {p_test: 400, eps_test: 0}]
    refused: still swells
  - name: Zone below the strata
    source: The range of the method
    basis: limit
    like: Pad on clay over sand
    inputs: {H_sw: 11}
    refused: within the swelling zone
  - name: Tests too few
    source: The range of the method
    basis: limit
    like: Pad on clay over sand
    inputs:
      layers:
        - bottom: 7
          gamma: 18
          swells: true
          p_sw: 400
          swelling_tests: [{p_test: 0, eps_test: 0.08}, {p_test: 100, eps_test: 0.03}]
    refused: Add tests
  - name: Tests out of order
    source: The range of the method
    basis: limit
    like: Pad on clay over sand
    inputs:
      layers:
        - bottom: 7
          gamma: 18
          swells: true
          p_sw: 400
          swelling_tests: [{p_test: 400, eps_test: 0}, {p_test: 100, eps_test: 0.03}, {p_test: 0, eps_test: 0.08}]
    refused: rising pressure
  - name: Example 4
    source: >-
      Example 4 recomputed with Boussinesq stresses; the loam ends at the nearest boundary of its sublayers and, as in
      the book, p_sw = 163 kPa serves throughout
    basis: independent
    inputs:
      plan: strip
      b: 3.2
      d: 2.2
      p: 149.6
      wetting: infiltration
      weight_from: surface
      B_w: 36
      L_w: 60
      layers:
        - {bottom: 1.6, gamma: 16.7, swells: false}
        - bottom: 4.6
          gamma: 16.9
          swells: true
          p_sw: 163
          swelling_tests:
            - {p_test: 140, eps_test: 0.023}
            - {p_test: 145, eps_test: 0.018}
            - {p_test: 150, eps_test: 0.011}
            - {p_test: 155, eps_test: 0.01}
            - {p_test: 160, eps_test: 0.0094}
            - {p_test: 165, eps_test: 0.0085}
        - bottom: 8.6
          gamma: 16.8
          swells: true
          p_sw: 163
          swelling_tests:
            - {p_test: 140, eps_test: 0.023}
            - {p_test: 145, eps_test: 0.018}
            - {p_test: 150, eps_test: 0.011}
            - {p_test: 155, eps_test: 0.01}
            - {p_test: 160, eps_test: 0.0094}
            - {p_test: 165, eps_test: 0.0085}
    expect: {h_sw: 34.3027}
    published: {h_sw: 34.3}
    warns: contradict

errata:
  - where: Example 4
    printed: p_sw = 158 and 163 kPa, yet a strain of 0.0085 at 165 kPa
    correct: No swelling at or above p_sw
    reason: Tables 4.2 and 4.4 contradict each other.
  - where: Example 4
    printed: σ_zg counted from the surface
    correct: From the base, by (4.7)
    reason: The example departs from the text; counting from the base gives more heave.

---
format: 1
calculation: textbook.shrinkage_settlement
version: 1
title: {en: Settlement from shrinkage, ru: Осадка при усадке набухающего грунта}
clause: 4.2
results: [s_sh, {name: s_total, when: given(s)}]

rows:
  layers: {title: {en: Layers from the base down to the end of the zone, ru: Слои от подошвы до границы зоны усадки}}

inputs:
  s_u: {title: {en: Limit settlement, ru: Предельная осадка}, unit: mm, above: 0, max: 1000}
  h: {title: {en: Thickness, ru: Толщина}, per: layers, unit: m, above: 0, max: 10}
  eps_sh:
    title: {en: Linear shrinkage at the stress in the layer, ru: Относительная линейная усадка при напряжении в слое}
    per: layers
    min: 0
    max: 0.5
  d: {title: {en: Depth of the base, ru: Глубина заложения подошвы}, unit: m, min: 0, max: 50}
  H_sh:
    title: {en: Depth of the shrinkage zone below grade, ru: Глубина зоны усадки от уровня планировки}
    unit: m
    above: 0
    max: 30
    default: 5
  s: {title: {en: Settlement at natural moisture, ru: Осадка при природной влажности}, unit: mm, min: 0}

rules:
  s_sh:
    title: {en: Settlement from shrinkage, ru: Осадка от усадки}
    unit: mm
    min: 0
    number: 4.10
    evidence: printed
    formula: sum(layers, eps_sh * h * 1.3)
  s_total: {title: {en: Total settlement, ru: Суммарная осадка}, unit: mm, min: 0, evidence: printed, formula: s + s_sh}

limits:
  zone_covered:
    title: {en: The layers cover the zone, ru: Слои охватывают зону усадки}
    evidence: printed
    require: d + sum(layers, h) >= H_sh
    guards: [s_sh]
    refuse:
      en: The layers end above the depth {H_sh}. Add layers, with eps_sh = 0 where the soil does not shrink.
      ru: Слои заканчиваются выше глубины {H_sh}. Добавьте слои; для грунта без усадки eps_sh = 0.

checks:
  settlement:
    title: {en: Settlement, ru: Осадка}
    number: 4.9
    when: given(s_u)
    evidence: printed
    require: s_total <= s_u

examples:
  - name: Example 4
    source: Example 4 recomputed
    basis: independent
    inputs:
      d: 2.2
      s: 39.61
      s_u: 150
      layers: [{h: 0.8, eps_sh: 0.0232}, {h: 0.8, eps_sh: 0.0268}, {h: 0.8, eps_sh: 0.0242}, {h: 0.6, eps_sh: 0.023}]
    expect: {s_sh: 95.108, s_total: 134.718, settlement: 0.89812}
    published: {s_sh: 101.1, s_total: 140.7}
  - name: Layers too short
    source: The range of the method
    basis: limit
    like: Example 4
    inputs: {d: 1.9}
    refused: Add layers

coverage:
  - {kind: table, number: 4.2, status: not_computational, reason: Data and working of example 4.}
  - {kind: table, number: 4.3, status: not_computational, reason: Data and working of example 4.}
  - {kind: table, number: 4.4, status: not_computational, reason: Data and working of example 4.}
  - {kind: table, number: 4.5, status: not_computational, reason: Data and working of example 4.}

errata:
  - where: Example 4
    printed: s_sh = 10.11 cm, total 14.07 cm
    correct: 9.51 cm and 13.47 cm
    reason: The printed terms are added wrongly.

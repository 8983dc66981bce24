format: 1
topic: textbook.frozen_capacity
version: 1
title: {en: Capacity of frozen ground, ru: Несущая способность мёрзлого основания}
clause: "6.2"
inputs:
  N:
    title: {en: Design load with the foundation's weight, ru: Расчётная нагрузка с весом фундамента}
    unit: kN
    above: 0
  gamma_t:
    title: {en: Temperature factor, ru: Температурный коэффициент}
    above: 0
    max: 1.2
    advice: {en: The textbook gives no values; its example takes 1., ru: В пособии значений нет; в примере принято 1.}
rules:
  F_u:
    title: {en: Bearing capacity Φ, ru: Несущая способность Φ}
    unit: kN
    min: 0
    number: "6.2"
    evidence: printed
    formula: gamma_t * gamma_c * (R * A + F_af)
  N_allowed: {title: {en: Allowed load, ru: Допускаемая нагрузка}, unit: kN, evidence: printed, formula: F_u / 1.2}
checks:
  bearing:
    title: {en: The ground bears the load, ru: Несущая способность обеспечена}
    number: "6.1"
    evidence: printed
    when: given(N)
    require: N <= N_allowed
coverage:
  - {kind: formula, number: "6.13", status: lost, reason: The term 0.5 is added to pressures and has no unit or symbol.}
  - {kind: table, number: "6.5", status: not_computational, reason: The soil data of the worked example.}

---
format: 1
calculation: textbook.frozen_pile
version: 1
title: {en: Pile in permafrost kept frozen, ru: Свая в вечномёрзлом грунте по принципу I}
about:
  en: For a pile lowered into a bored or thawed hole. Give the site's thermal data from `t_0` on, or `t_tip` and `t_z`.
  ru: Для буроопускных и опускных свай. Задайте `t_0` и тепловые данные площадки либо температуры `t_tip` и `t_z`.
clause: "6.2"
uses: [sp24.pile_section, sp24.borehole, textbook.frozen_site, textbook.frozen_capacity]
results: [R, F_af, F_u, N_allowed]
rows:
  slices:
    title: {en: Frozen parts of the shaft up to 1 m long, ru: Участки смерзания длиной до 1 м}
    per: layers
    count: ceil(h_af / 1 m - 0.000001)
    evidence: derived
inputs:
  permafrost_depth:
    title: {en: Depth of the permafrost table, ru: Глубина кровли мерзлоты}
    unit: m
    above: 0
    max: 100
  tip_depth: {title: {en: Depth of the tip, ru: Глубина нижнего конца}, unit: m, above: 0, max: 100}
  contact:
    per: layers
    title: {en: What freezes to the shaft, ru: Грунт или раствор у поверхности смерзания}
    options:
      clayey: {en: clayey, ru: глинистый}
      sandy: {en: sandy, ru: песчаный}
      lime_sand_grout: {en: lime-sand grout, ru: известково-песчаный раствор}
  t_bf:
    title: {en: Freezing point, ru: Температура начала замерзания}
    unit: degC
    min: -20
    max: 0
    advice:
      en: Take it from tests or from textbook.frozen_freezing_point.
      ru: Примите её по испытаниям или по расчёту textbook.frozen_freezing_point.
  Delta_t:
    title: {en: "Cooling, if not the textbook's", ru: "Понижение температуры, если оно не по пособию"}
    unit: degC
    min: -25
    max: 0
rules:
  at_tip:
    title: {en: Design temperatures at the tip, ru: Расчётные температуры у нижнего конца}
    evidence: printed
    call: textbook.frozen_design_temperature
    same: [regime, place, t_0, t_bf, Delta_t, B, C_f, lambda_f]
    with: {z: tip_depth - permafrost_depth}
  t_tip:
    title: {en: Temperature t_z at the tip, ru: Температура t_z у нижнего конца}
    unit: degC
    min: -25
    below: 0
    evidence: printed
    cases:
      - {when: given(t_0), formula: at_tip.t_z}
      - when: otherwise
        refuse:
          en: Give `t_tip`, or `t_0` with the site's thermal data.
          ru: Задайте `t_tip` либо `t_0` и тепловые данные площадки.
  z_slice:
    per: slices
    title: {en: Middle below the permafrost table, ru: Глубина середины участка от кровли мерзлоты}
    unit: m
    evidence: derived
    formula: max(top - permafrost_depth, 0) + (index(slices) - 0.5) * h_af / ceil(h_af / 1 m - 0.000001)
  at_slice:
    per: slices
    title: {en: Design temperatures on the shaft, ru: Расчётные температуры у ствола}
    evidence: printed
    call: textbook.frozen_design_temperature
    same: [regime, place, t_0, t_bf, Delta_t, B, C_f, lambda_f]
    with: {z: z_slice}
  t_z:
    per: layers
    title: {en: Mean t_z along the shaft in the stratum, ru: Средняя t_z по стволу в слое}
    unit: degC
    min: -25
    below: 0
    evidence: derived
    cases:
      - {when: given(t_0) and h_af > 0, formula: "mean(slices, at_slice.t_z)"}
      - when: given(t_0) and h_af == 0
        refuse: {en: The shaft is not frozen into this stratum., ru: В этом слое ствол с грунтом не смерзается.}
      - when: otherwise
        refuse:
          en: Give `t_z` of each frozen stratum, or `t_0` with the site's thermal data.
          ru: Задайте `t_z` каждого мёрзлого слоя либо `t_0` и тепловые данные площадки.
  gamma_c:
    title: {en: Working factor, ru: Коэффициент условий работы}
    above: 0
    max: 1.2
    evidence: printed
    formula: 1.1
    assumption:
      en: γ_c = 1.1 is for a pile lowered into a hole; for another give `gamma_c`.
      ru: γ_c = 1,1 относится к буроопускным и опускным сваям; для других задайте `gamma_c`.
  A: {title: {en: Bearing area, ru: Площадь опирания}, unit: m^2, above: 0, evidence: derived, formula: A_net}
  tip:
    title: {en: Stratum under the tip, ru: Слой под нижним концом}
    row_of: layers
    evidence: derived
    formula: first_row(layers, bottom > tip_depth)
  R:
    title: {en: Resistance under the tip, ru: Расчётное сопротивление под нижним концом}
    unit: kPa
    min: 0
    max: 20000
    evidence: printed
    assumption:
      en: Tabulated R is for soil without salts or peat, with ice content under 0.2.
      ru: Табличное R относится к незасолённому грунту без торфа при льдистости менее 0,2.
    cases:
      - when: tip.soil in (coarse_fragment, sand_coarse, sand_medium, sand_fine, sand_silty, sandy_loam, loam, clay)
        table: textbook.frozen_tip_resistance
        at: {soil: tip.soil, depth: tip_depth, t: t_tip}
      - when: otherwise
        refuse:
          en: The table lacks the soil under the tip. Give `R`.
          ru: Грунта под концом нет в таблице. Задайте `R`.
  h_af:
    per: layers
    title: {en: Frozen length in the stratum, ru: Длина смерзания в слое}
    unit: m
    evidence: derived
    formula: max(min(bottom, tip_depth) - max(top, permafrost_depth), 0)
  R_af:
    per: layers
    title: {en: Adfreeze resistance, ru: Сопротивление сдвигу по поверхности смерзания}
    unit: kPa
    min: 0
    max: 1000
    evidence: printed
    table: textbook.adfreeze_resistance
    at: {contact: contact, t: t_z}
    assumption:
      en: Tabulated R_af is for concrete, in soil without salts, peat or much ice. Steel holds less; give its `R_af`.
      ru: Табличное R_af — для бетона в незасолённом слабольдистом грунте без торфа. Для стали оно ниже; задайте `R_af`.
  F_af:
    title: {en: Adfreeze force, ru: Сила смерзания}
    unit: kN
    min: 0
    evidence: printed
    formula: u * sum(layers, R_af * h_af, h_af > 0)
limits:
  tip_in_permafrost:
    title: {en: The tip is in the described permafrost, ru: Нижний конец в описанной мёрзлой толще}
    evidence: derived
    require: permafrost_depth < tip_depth < largest(layers, bottom)
    guards: [tip, t_tip, F_af]
    refuse:
      en: The tip at {tip_depth} must be below the permafrost table and above the end of the strata.
      ru: Нижний конец ({tip_depth}) должен быть ниже кровли мерзлоты и выше подошвы последнего слоя.
  not_saline:
    title: {en: The soil is not saline, ru: Грунт незасолённый}
    when: given(t_bf)
    evidence: derived
    require: t_bf >= -0.2 degC
    guards: [F_u]
    warn:
      en: Soil that freezes at {t_bf} is saline by table 6.1. Tabulated R and R_af overstate it; give your own.
      ru: Грунт, замерзающий при {t_bf}, по таблице 6.1 засолён. Табличные R и R_af для него завышены; задайте свои.
examples:
  - name: Square pile
    source: "By hand: 1.2·(100·3 + 160·5) = 1320; 0.9·1.1·(1250·0.09 + 1320)"
    basis: independent
    inputs:
      shape: square
      d: 0.3
      permafrost_depth: 2
      tip_depth: 10
      t_tip: -2
      gamma_t: 0.9
      N: 900
      layers:
        - {bottom: 1.5, soil: peat}
        - {bottom: 5, soil: loam, contact: clayey, t_z: -1}
        - {bottom: 14, soil: clay, contact: sandy, t_z: -1.5}
    expect: {R: 1250, F_af: 1320, F_u: 1418.175, bearing: 0.76154}
  - name: Short pile
    source: No adfreeze
    basis: limit
    like: Square pile
    inputs: {tip_depth: 2}
    refused: must be below
  - name: Temperatures from the site's data
    source: A separate script from (6.4) and tables 6.2 and 6.3, at the middle of each metre
    basis: independent
    like: Square pile
    inputs:
      t_tip: null
      regime: cold_crawl_space
      place: centre
      t_0: -1.5
      t_bf: -0.2
      B: 12
      C_f: 2000
      lambda_f: 1.25
      layers:
        - {bottom: 1.5, soil: peat}
        - {bottom: 5, soil: loam, contact: clayey}
        - {bottom: 14, soil: clay, contact: sandy}
    expect: {F_af: 1514.27, t_tip: -1.89667, R: 1219, F_u: 1607.74}
  - name: No cooling
    source: The same script
    basis: independent
    like: Temperatures from the site's data
    inputs: {Delta_t: 0}
    expect: {t_tip: -1.63, F_u: 1410.07}
  - name: Saline soil
    source: Table 6.1
    basis: limit
    like: Square pile
    inputs: {t_bf: -0.21}
    expect: {F_u: 1418.175}
    warns: is saline
  - name: No temperatures
    source: The range of the method
    basis: limit
    like: Square pile
    inputs: {t_tip: null}
    refused: thermal data

---
format: 1
topic: textbook.frozen_pad
version: 1
title: {en: Pad footing in permafrost, ru: Столбчатый фундамент в вечномёрзлом грунте}
clause: "6.2"
inputs:
  l: {title: {en: Length of the base, ru: Длина подошвы}, unit: m, above: 0, max: 30}
  b: {title: {en: Width of the base, ru: Ширина подошвы}, unit: m, above: 0, max: 30}
  h_step: {title: {en: Height of the lowest step, ru: Высота нижней ступени}, unit: m, above: 0, max: 3}
  embedment: {title: {en: Depth of the base in permafrost, ru: Заглубление в мерзлоту}, unit: m, above: 0, max: 20}
  t_0:
    title: {en: Temperature of the permafrost, ru: Температура вечномёрзлого грунта}
    unit: degC
    min: -25
    below: 0
  R_af:
    title: {en: Adfreeze resistance at the step, ru: Сопротивление смерзания у ступени}
    unit: kPa
    min: 0
    max: 1000
rules:
  h_af:
    title: {en: Frozen height of the step, ru: Высота смерзания ступени}
    unit: m
    evidence: derived
    formula: min(h_step, embedment)
  gamma_c:
    title: {en: Working factor, ru: Коэффициент условий работы}
    above: 0
    max: 1.2
    evidence: printed
    cases:
      - {when: t_0 <= -2 degC and embedment < 2 m, formula: 1.2}
      - {when: t_0 > -2 degC and embedment >= 2 m, formula: 1}
      - {when: otherwise, formula: 1.1}

---
format: 1
calculation: textbook.frozen_footing
version: 1
title: {en: Centrally loaded footing on permafrost, ru: Центрально нагруженный фундамент по принципу I}
clause: "6.2"
uses: [textbook.frozen_pad, textbook.frozen_capacity]
results: [R, F_u, N_allowed]
inputs:
  c: {title: {en: Long-term cohesion, ru: Предельно длительное сцепление}, unit: kPa, above: 0, max: 1500}
  k_g:
    title: {en: Safety factor of the soil, ru: Коэффициент безопасности по грунту}
    min: 0.85
    max: 3
    advice: {en: "The textbook divides by 0.85, which raises R.", ru: "В пособии c делится на 0,85, что повышает R."}
  gamma: {title: {en: Unit weight of the soil, ru: Удельный вес грунта}, unit: kN/m^3, min: 5, max: 28}
  h: {title: {en: Depth of the base, ru: Глубина заложения}, unit: m, above: 0, max: 30}
rules:
  R:
    title: {en: Resistance under the base, ru: Расчётное сопротивление под подошвой}
    unit: kPa
    min: 0
    number: "6.3"
    evidence: derived
    formula: 5.7 * c / k_g + gamma * h
  A: {title: {en: Area of the base, ru: Площадь подошвы}, unit: m^2, above: 0, evidence: derived, formula: l * b}
  F_af:
    title: {en: Adfreeze force, ru: Сила смерзания}
    unit: kN
    min: 0
    evidence: printed
    formula: R_af * 2 * (l + b) * h_af
limits:
  cohesion_not_raised:
    title: {en: The safety factor does not raise cohesion, ru: Коэффициент безопасности не повышает сцепление}
    evidence: derived
    require: k_g >= 1
    guards: [R]
    warn:
      en: k_g = {k_g} raises the cohesion above the value given. The textbook does so, but it is not on the safe side.
      ru: При k_g = {k_g} сцепление выше заданного. Так принято в пособии, но это не в запас.
examples:
  - name: Example 6A
    source: "Chapter 6, principle I, recomputed with its γ_c: 1.1·(169.26·12.6 + 380·4.32)"
    basis: independent
    inputs:
      l: 4.2
      b: 3
      h: 4
      h_step: 0.3
      embedment: 1
      c: 15.16
      k_g: 0.85
      gamma: 16.9
      R_af: 380
      gamma_t: 1
      gamma_c: 1.1
      N: 2582
    expect: {R: 169.26, F_u: 4151.7, N_allowed: 3459.8}
    published: {R: 102.4, F_u: 3240, N_allowed: 2690}
    warns: raises the cohesion
  - name: Cold and shallow
    source: "By hand: 1.2·3774.3"
    basis: independent
    like: Example 6A
    inputs: {gamma_c: null, t_0: -2, embedment: 1.9}
    expect: {F_u: 4529.1}
  - name: Cold and deep
    source: Section 6.2
    basis: published
    like: Cold and shallow
    inputs: {embedment: 2}
    expect: {gamma_c: 1.1}
  - name: Warm and deep
    source: Section 6.2
    basis: published
    like: Cold and deep
    inputs: {t_0: -1.9}
    expect: {gamma_c: 1}
errata:
  - {where: Example 6A, printed: R = 102.4 kPa, correct: 169.26 kPa, reason: The term γh = 67.6 kPa is dropped.}
  - {where: Example 6A, printed: A_af = 4.34 m², correct: 4.32 m², reason: 2·7.2·0.3 = 4.32.}
  - where: Example 6A
    printed: γ_c = 1.1
    correct: "1.2"
    reason: Section 6.2 gives 1.2 at −10.3 °C and 1 m in permafrost.

---
format: 1
calculation: textbook.frozen_eccentric_footing
version: 1
title: {en: Reduced base of a footing in permafrost, ru: Приведённые размеры подошвы в вечномёрзлом грунте}
about:
  en: Gives eccentricities and reduced sizes only. The capacity formula (6.13) is not recoverable.
  ru: Даёт только эксцентриситеты и приведённые размеры. Формула несущей способности (6.13) не восстановлена.
clause: "6.2"
uses: [textbook.frozen_pad]
results: [e_l, e_b, l_1, b_1]
inputs:
  N: {title: {en: Design vertical load, ru: Расчётная вертикальная нагрузка}, unit: kN, above: 0}
  M_l: {title: {en: Moment in the plane of l, ru: Момент в плоскости стороны l}, unit: kN*m, min: 0}
  M_b: {title: {en: Moment in the plane of b, ru: Момент в плоскости стороны b}, unit: kN*m, min: 0}
rules:
  M_af:
    title: {en: Moment taken by adfreeze, ru: "Момент, воспринимаемый силами смерзания"}
    unit: kN*m
    min: 0
    evidence: printed
    cases:
      - {when: M_b > 0, number: "6.11", formula: gamma_c * R_af * h_af * b * l}
      - {when: otherwise, number: "6.12", evidence: derived, formula: gamma_c * R_af * h_af * l * (b + 0.5 * l)}
  e_l:
    title: {en: Eccentricity along l, ru: Эксцентриситет вдоль l}
    unit: m
    min: 0
    number: "6.9"
    evidence: derived
    formula: "max(M_l - M_af, 0) / N"
  e_b:
    title: {en: Eccentricity along b, ru: Эксцентриситет вдоль b}
    unit: m
    min: 0
    number: "6.10"
    evidence: derived
    formula: "max(M_b - M_af, 0) / N"
  l_1:
    title: {en: Reduced length, ru: Приведённая длина}
    unit: m
    number: "6.14"
    evidence: printed
    formula: "max(l - 2 * e_l, 0)"
  b_1:
    title: {en: Reduced width, ru: Приведённая ширина}
    unit: m
    number: "6.15"
    evidence: printed
    formula: "max(b - 2 * e_b, 0)"
checks:
  within_base:
    title: {en: The resultant is within the base, ru: Равнодействующая в пределах подошвы}
    evidence: derived
    require: max(e_l / l, e_b / b) < 0.5
examples:
  - name: Two moments
    source: "By hand: 1.1·100·0.3·2·3 = 198; 300/1500 and 150/1500"
    basis: independent
    inputs: {l: 3, b: 2, h_step: 0.3, embedment: 1.5, t_0: -1.5, R_af: 100, N: 1500, M_l: 498, M_b: 348}
    expect: {M_af: 198, l_1: 2.6, b_1: 1.8, within_base: 0.13333}
  - name: One moment
    source: "By hand: 33·3·3.5 = 346.5"
    basis: independent
    like: Two moments
    inputs: {M_b: 0}
    expect: {e_l: 0.101, b_1: 2}

---
format: 1
calculation: textbook.frost_heave_stability
version: 1
title: {en: Stability against heave over permafrost, ru: Устойчивость против выпучивания в районах мерзлоты}
clause: "6.4"
results: [F_heave, F_r]
rows:
  holding: {title: {en: Layers below the active layer, ru: Слои ниже деятельного слоя}}
inputs:
  b:
    title: {en: Heave stress at 0 °C, ru: Касательная сила пучения при 0 °C}
    unit: kPa
    min: 0
    max: 500
    advice: {en: The textbook has no values; give `tau_fh`., ru: В пособии значений нет; задайте `tau_fh`.}
  d: {title: {en: Its growth per degree of frost, ru: Её прирост на градус мороза}, unit: kPa/degC, min: 0, max: 100}
  T: {title: {en: Temperature of the freezing soil, ru: Температура промерзающего грунта}, unit: degC, min: -50, max: 0}
  A_fh: {title: {en: Side area in the active layer, ru: Боковая поверхность в деятельном слое}, unit: m^2, above: 0}
  N_permanent: {title: {en: Permanent load, ru: Постоянная нагрузка}, unit: kN, min: 0}
  N_uplift: {title: {en: "Design uplift, 0 if none", ru: "Выдёргивающая нагрузка; 0, если её нет"}, unit: kN, min: 0}
  A_side: {per: holding, title: {en: Side area in the layer, ru: Боковая поверхность в слое}, unit: m^2, above: 0}
  R_side:
    per: holding
    title: {en: "R_af if frozen, friction if unfrozen", ru: R_af мёрзлого или трение талого грунта}
    unit: kPa
    min: 0
    max: 1000
rules:
  tau_fh:
    title: {en: Tangential heave stress, ru: Удельная касательная сила пучения}
    unit: kPa
    min: 0
    number: "6.25"
    evidence: printed
    formula: b + d * abs(T)
  F_heave:
    title: {en: Heave force less the load, ru: Сила пучения за вычетом нагрузки}
    unit: kN
    evidence: derived
    formula: tau_fh * A_fh - (0.9 * N_permanent - N_uplift)
  F_r:
    title: {en: Holding force, ru: Удерживающая сила}
    unit: kN
    min: 0
    number: "6.26"
    evidence: printed
    formula: "sum(holding, R_side * A_side)"
checks:
  heave:
    title: {en: The foundation is not heaved, ru: Устойчивость против выпучивания}
    number: "6.24"
    evidence: printed
    require: F_heave <= F_r / 1.1
examples:
  - name: Unfrozen layer over permafrost
    source: "By hand: (40 + 15·4)·2.4 − 80 = 160; 20·1.2 + 60·4.8 = 312"
    basis: independent
    inputs:
      b: 40
      d: 15
      T: -4
      A_fh: 2.4
      N_permanent: 100
      N_uplift: 10
      holding: [{R_side: 20, A_side: 1.2}, {R_side: 60, A_side: 4.8}]
    expect: {F_heave: 160, F_r: 312, heave: 0.5641}

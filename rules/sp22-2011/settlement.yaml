format: 1
topic: sp22.layer_summation
version: 3
title: {en: Layer summation, ru: Послойное суммирование}
clause: 5.6.31
uses: [sp22.compressible_depth]

rows:
  sublayers: {per: layers, count: n_sub, evidence: corroborated, title: {en: Sublayers, ru: Элементарные слои}}

inputs:
  skip_reloading:
    title: {en: Drop the second sum in a pit under 5 m, ru: Не учитывать второе слагаемое при котловане менее 5 м}
    type: boolean
    default: false

rules:
  h_max:
    title: {en: Greatest thickness of a sublayer, ru: Наибольшая толщина элементарного слоя}
    unit: m
    min: 0.01
    evidence: corroborated
    formula: 0.4 * b
  h_in:
    per: layers
    title: {en: Thickness within the compressible depth, ru: Толщина слоя в сжимаемой толще}
    unit: m
    kind: working
    formula: max(min(bottom, d + H_c) - max(top, d), 0)
  n_sub:
    per: layers
    title: {en: Number of sublayers, ru: Число элементарных слоёв}
    type: integer
    min: 0
    kind: working
    formula: ceil(h_in / h_max)
  h_i: {per: sublayers, title: {en: Thickness, ru: Толщина}, unit: m, kind: working, formula: h_in / n_sub}
  z_top:
    per: sublayers
    title: {en: Top below the base, ru: Глубина кровли от подошвы}
    unit: m
    kind: working
    formula: max(top - d, 0) + (index(sublayers) - 1) * h_i
  z_i:
    per: sublayers
    title: {en: Bottom below the base, ru: Глубина низа от подошвы}
    unit: m
    kind: working
    formula: z_top + h_i
  footing:
    per: sublayers
    title: {en: Stress factor of the footing, ru: Коэффициент α для фундамента}
    kind: working
    call: sp22.stress_factor
    same: [plan, b, l]
    with: {z: z_i}
  sigma_zp:
    per: sublayers
    title: {en: Stress from the load at the bottom, ru: Напряжение от нагрузки по низу слоя}
    unit: kPa
    min: 0
    clause: 5.6.32
    number: 5.17
    evidence: corroborated
    formula: footing.alpha * p_0
  sigma_zp_i:
    per: sublayers
    title: {en: Mean stress from the load, ru: Среднее напряжение от нагрузки}
    unit: kPa
    min: 0
    evidence: corroborated
    formula: (previous(sigma_zp, p_0) + sigma_zp) / 2
  b_pit:
    title: {en: Width of the pit, ru: Ширина котлована}
    unit: m
    above: 0
    evidence: derived
    formula: b
    assumption:
      en: The pit is taken as wide as the footing, which is the safe side. Give `b_pit` and `l_pit` for a larger one.
      ru: Котлован принят по размеру подошвы, что идёт в запас. Для большего котлована задайте `b_pit` и `l_pit`.
  l_pit:
    title: {en: Length of the pit, ru: Длина котлована}
    unit: m
    above: 0
    kind: working
    formula: "max(l, b_pit)"
  pit:
    per: sublayers
    title: {en: Stress factor of the pit, ru: Коэффициент α для котлована}
    kind: working
    call: sp22.stress_factor
    same: [plan]
    with: {z: z_i, b: b_pit, eta: l_pit / b_pit}
  sigma_zgamma:
    per: sublayers
    symbol: σ_zγ
    title: {en: Stress from the dug soil at the bottom, ru: Напряжение от веса вынутого грунта по низу слоя}
    unit: kPa
    clause: 5.6.33
    number: 5.18
    evidence: corroborated
    reason: SP 22.13330.2016 takes α for the plan of the pit.
    formula: pit.alpha * sigma_zg_0
  sigma_zgamma_i:
    per: sublayers
    symbol: σ_zγ,i
    title: {en: Mean stress that only reloads the soil, ru: Среднее напряжение вторичного нагружения}
    unit: kPa
    min: 0
    evidence: derived
    reason: Reloading cannot exceed the load; this also gives (5.19) for p ≤ σ_zg,0.
    formula: min((previous(sigma_zgamma, sigma_zg_0) + sigma_zgamma) / 2, sigma_zp_i)
  E_e:
    per: layers
    title: {en: Reloading modulus, ru: Модуль деформации по ветви вторичного нагружения}
    unit: MPa
    above: 0
    note: 1
    evidence: corroborated
    reason: Agrees with SP 22.13330.2016.
    formula: 5 * E
    assumption:
      en: E_e = 5·E is taken for want of tests. For a structure of geotechnical category 3 give a tested `E_e`.
      ru: Без испытаний принято E_e = 5·E. Для сооружения геотехнической категории 3 задайте `E_e` по испытаниям.
  beta: {title: {en: Factor β, ru: Коэффициент β}, above: 0, max: 1, evidence: corroborated, formula: 0.8}
  has_pit:
    title: {en: Soil was dug out down to the base, ru: Грунт вынут до уровня подошвы}
    type: boolean
    kind: working
    formula: d > z_surface
  s_i:
    per: sublayers
    title: {en: Compression of the sublayer, ru: Сжатие элементарного слоя}
    unit: mm
    evidence: corroborated
    cases:
      - {when: method == snip or not has_pit, formula: beta * sigma_zp_i * h_i / E}
      - when: otherwise
        cases:
          - when: skip_reloading and d - z_surface < 5 m and p_0 > sigma_zg_0
            clause: 5.6.34
            reason: Agrees with SP 22.13330.2016.
            formula: beta * (sigma_zp_i - sigma_zgamma_i) * h_i / E
          - when: otherwise
            reason: Agrees with SP 22.13330.2016.
            formula: beta * (sigma_zp_i - sigma_zgamma_i) * h_i / E + beta * sigma_zgamma_i * h_i / E_e
  s:
    title: {en: Settlement, ru: Осадка}
    unit: mm
    min: 0
    number: 5.16
    evidence: corroborated
    formula: sum(sublayers, s_i)

limits:
  pit_holds_footing:
    title: {en: The pit holds the footing, ru: Фундамент умещается в котловане}
    kind: working
    require: b_pit >= b and (plan != rectangle or l_pit >= max(l, b_pit))
    guards: [sigma_zgamma]
    refuse:
      en: The pit is smaller than the footing, or wider than long. Check `b_pit` = {b_pit} and `l_pit`.
      ru: Котлован меньше подошвы или его ширина больше длины. Проверьте `b_pit` = {b_pit} и `l_pit`.
  summed_modulus_fits_soil:
    per: layers
    title: {en: The modulus fits the soil, ru: Модуль деформации соответствует виду грунта}
    kind: working
    when: given(H_c)
    require: >-
      not given(E) or E <= 2000 MPa or (given(soil) and soil in (rock, other)) or (not given(soil) and has_soil_modulus)
    guards: [n_sub]
    refuse:
      en: "E = {E} is a modulus of rock. If it was meant in kPa, write the unit; if this is rock, set `soil: rock`."
      ru: >-
        E = {E} — модуль скального грунта. Если значение дано в кПа, укажите единицу; если грунт скальный, задайте
        `soil: rock`.
  depth_is_surveyed:
    title: {en: The borehole spans the compressible depth, ru: Скважина пройдена на всю сжимаемую толщу}
    kind: working
    require: d + H_c <= borehole_depth
    guards: [h_in]
    refuse:
      en: A compressible depth of {H_c} goes below the strata, which end at {borehole_depth}. Describe deeper soil.
      ru: Сжимаемая толща {H_c} уходит ниже слоёв, заданных до {borehole_depth}. Опишите грунт ниже.

jumps:
  s_i: {cause: document, reason: "The second sum may be dropped only in a pit under 5 m, and while p > σ_zg,0."}

---
format: 1
calculation: sp22.settlement
version: 2
title: {en: Settlement by layer summation, ru: Осадка методом послойного суммирования}
about:
  en: >-
    Under the centre of one footing, while p ≤ R (sp22.base_resistance). Neighbours, floor loads and new fill are not
    counted. Give `building` or `s_u` for a verdict.
  ru: >-
    Под центром отдельного фундамента, при p ≤ R (sp22.base_resistance). Соседние фундаменты, нагрузки на полы и
    подсыпка не учитываются. Для проверки задайте `building` или `s_u`.
clause: 5.6.31
uses: [sp22.layer_summation, sp22.deformation_limits]
results: [s, H_c]

limits:
  not_on_organic_soil:
    title: {en: The base does not rest on organic soil, ru: Подошва не опирается на органический грунт}
    clause: 6.4.22
    evidence: corroborated
    reason: Agrees with SP 22.13330.2016.
    require: not any(layers, top <= d < bottom and given(soil) and soil in (peat, silt, sapropel))
    guards: [s]
    warn:
      en: A footing may not rest directly on peat, sapropel or organic silt.
      ru: Опирать фундамент непосредственно на торф, сапропель или ил не допускается.
  no_thick_soft_soil:
    title: {en: No thick soft soil lies under the base, ru: Под подошвой нет мощного слабого слоя}
    clause: 6.4.22
    evidence: corroborated
    reason: SP 22.13330.2016 has this condition. The copy has lost how (5.16) changes; no σ_zγ is the safe side.
    when: method == sp22 and has_pit
    require: any(layers, bottom > d and top <= d + b and given(E) and E >= 5 MPa)
    guards: [s]
    warn:
      en: >-
        Soil with E < 5 MPa lies under the base for more than its width. If it is organic or peaty, set
        `has_pit: false` to count the whole pressure.
      ru: >-
        Под подошвой грунт с E < 5 МПа толщиной более её ширины. Если он органический или органоминеральный, задайте
        `has_pit: false`, чтобы учесть полное давление.

checks:
  settlement:
    title: {en: Settlement, ru: Осадка}
    clause: 5.6.5
    number: 5.6
    evidence: corroborated
    when: given(s_u) or given(building)
    require: s <= s_u

format: 1
calculation: textbook.swelling_resistance
version: 2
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
    cases:
      - when: s <= 0.4 * s_u
        formula: 1.2 * R_ordinary
        assumption:
          en: The raised pressure must also pass the check of bearing capacity (SP 22.13330.2016, 5.6.24).
          ru: Повышенное давление должно пройти и проверку по несущей способности (СП 22.13330.2016, 5.6.24).
      - {when: otherwise, formula: R_ordinary}

jumps:
  R: {cause: document, reason: "Section 4.2 allows the 20 % only up to a settlement of 0.4·s_u."}

---
format: 1
calculation: textbook.swelling_heave
version: 3
title: {en: Heave of a footing on swelling soil, ru: Подъём фундамента при набухании грунта}
about:
  en: >-
    Sublayers whose total stress reaches the swelling pressure do not swell; any deeper ones with less stress are
    still counted. Give as `p` the least lasting pressure: a lighter footing heaves more.
  ru: >-
    Слои, где суммарное напряжение достигает давления набухания, не набухают; лежащие глубже слои с меньшим
    напряжением учитываются. В `p` задайте наименьшее длительное давление: чем оно меньше, тем больше подъём.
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
    count: ceil(h_in / h_max)
    evidence: printed

inputs:
  s_u: {title: {en: Limit settlement, ru: Предельная осадка}, unit: mm, above: 0, max: 1000}
  swells: {title: {en: The stratum swells, ru: Грунт слоя набухающий}, type: boolean, per: layers}
  p_sw: {title: {en: Swelling pressure, ru: Давление набухания}, per: layers, unit: kPa, above: 0, max: 5000}
  p_test: {title: {en: Pressure in the test, ru: Давление в опыте}, per: swelling_tests, unit: kPa, min: 0, max: 9000}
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
      - when: wetting == sealed_surface
        formula: max(z_surface + 5 m - d, 0)
        assumption:
          en: For want of test data, no soil deeper than 5 m below grade swells. Give `H_sw` if it is known.
          ru: >-
            При отсутствии опытных данных набухание глубже 5 м от планировки не учтено. Если зона известна, задайте
            `H_sw`.
      - when: wetting == infiltration and given(water_depth)
        formula: clamp(water_depth - 3 m - d, 0, borehole_depth - d)
        assumption:
          en: Soil less than 3 m above the groundwater, or under it, does not swell. The level is taken as steady.
          ru: Набухание ниже отметки на 3 м выше подземных вод не учтено. Их уровень принят установившимся.
      - {when: otherwise, formula: borehole_depth - d}
  h_max:
    title: {en: Greatest thickness of a sublayer, ru: Наибольшая толщина элементарного слоя}
    unit: m
    min: 0.02
    evidence: derived
    formula: clamp(0.4 * b, 0.02 m, 0.8 m)
  h_in:
    title: {en: Swelling soil of the stratum in the zone, ru: Толщина набухающего слоя в пределах зоны}
    per: layers
    unit: m
    kind: working
    cases:
      - {when: bottom > d and top < d + H_sw and swells, formula: "min(bottom, d + H_sw) - max(top, d)"}
      - {when: otherwise, formula: 0}
  h_i:
    title: {en: Thickness, ru: Толщина}
    per: sublayers
    unit: m
    kind: working
    formula: h_in / ceil(h_in / h_max)
  z_i:
    title: {en: Depth of the middle below the base, ru: Глубина середины слоя от подошвы}
    per: sublayers
    unit: m
    kind: working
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
    evidence: printed
    cases:
      - {when: weight_from == base or given(p_0), formula: spread.alpha * p_0}
      - when: otherwise
        evidence: derived
        formula: spread.alpha * (p - sigma_zg_0)
        remark:
          en: σ_zg includes the soil dug out, so its weight is taken off under a footing of any width or load.
          ru: В σ_zg входит вынутый грунт, поэтому его вес вычитается при любой ширине и нагрузке.
  sigma_zg:
    title: {en: Stress from the weight of the soil, ru: Напряжение от собственного веса грунта}
    per: sublayers
    unit: kPa
    min: 0
    evidence: printed
    cases:
      - {when: weight_from == base, formula: weight.sigma_zg - sigma_zg_0}
      - when: otherwise
        formula: weight.sigma_zg
        assumption:
          en: σ_zg is counted from the surface, which gives less heave than (4.7).
          ru: σ_zg отсчитано от поверхности, что даёт меньший подъём, чем по (4.7).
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
    kind: working
    require: d + H_sw <= borehole_depth
    guards: [h_in]
    refuse:
      en: The strata end at {borehole_depth}, within the swelling zone. Describe more soil.
      ru: Слои заданы до {borehole_depth}, а зона набухания глубже. Опишите грунт ниже.
  swelling_ends:
    title: {en: Swelling ends within the strata, ru: Набухание затухает в пределах заданных слоёв}
    when: wetting == infiltration and not given(H_sw)
    kind: working
    require: not any(sublayers, eps_sw > 0 and d + z_i + h_i > borehole_depth)
    guards: [h_sw]
    refuse:
      en: The soil still swells at the end of the strata. Describe more soil, or give H_sw.
      ru: На нижней границе заданных слоёв грунт ещё набухает. Опишите грунт ниже или задайте H_sw.
  tests_ascend:
    title: {en: Tests in order, ru: Порядок опытов}
    per: swelling_tests
    kind: working
    require: index(swelling_tests) == 1 or p_test > previous(p_test, p_test)
    guards: [p_test]
    refuse: {en: List the tests by rising pressure., ru: Расположите опыты по возрастанию давления.}
  tests_agree:
    title: {en: Tests agree with the swelling pressure, ru: Согласованность опытов с давлением набухания}
    per: layers
    when: swells
    kind: working
    require: not any(swelling_tests, p_test >= p_sw and eps_test > 0)
    guards: [h_in]
    warn:
      en: "The tests contradict p_sw = {p_sw}: they show swelling above it, which is not counted. Check p_sw."
      ru: "Опыты противоречат p_sw = {p_sw}: набухание при большем давлении не учтено. Проверьте p_sw."
  stress_has_turned:
    title: {en: No swelling resumes below the strata, ru: Набухание не возобновляется ниже заданных слоёв}
    per: sublayers
    when: wetting == infiltration and not given(H_sw) and d + z_i + h_i > borehole_depth and eps_sw == 0
    evidence: derived
    require: sigma_tot > previous(sigma_tot, sigma_tot) or sigma_zg + sigma_ad >= p_sw
    guards: [h_sw]
    refuse:
      en: >-
        The strata end in swelling soil where the stress still falls with depth, so deeper soil may swell. Describe more
        soil, or give H_sw.
      ru: >-
        Слои заканчиваются в набухающем грунте, где напряжение ещё убывает с глубиной, и ниже грунт может набухать.
        Опишите грунт ниже или задайте H_sw.

checks:
  heave: {title: {en: Heave, ru: Подъём}, when: given(s_u), evidence: printed, require: h_sw <= 0.25 * s_u}

errata:
  - where: Example 4
    printed: p_sw = 158 and 163 kPa, yet a strain of 0.0085 at 165 kPa
    correct: No swelling at or above p_sw
    reason: Tables 4.2 and 4.4 contradict each other.
  - where: Example 4
    printed: σ_zg counted from the surface
    correct: From the base, by (4.7)
    reason: The example departs from the text; counting from the base gives more heave.

jumps:
  eps_sw: {cause: reading, reason: "Tests that show swelling at p_sw are cut off there, with a warning."}

format: 1
calculation: textbook.collapse_settlement
version: 3
title: {en: Collapse settlement of a footing, ru: Просадка основания фундамента}
about:
  en: >-
    For soaking from above over a large area. List the strata as built, with soaked unit weights: a cushion or a
    compacted layer is a stratum without `eps_sl` and `p_sl`. Give `s_u` for a verdict.
  ru: >-
    При замачивании сверху больших площадей. Слои задаются после подготовки основания, с весом замоченного грунта:
    подушка или уплотнённый слой — слой без `eps_sl` и `p_sl`. Для проверки задайте `s_u`.
clause: "1.3"
uses: [sp22.footing_stress, textbook.collapsible_strata, textbook.snip_method]
results: [s_sl, h_sl_p, h_sl_g, {name: s, when: given(s_u)}, {name: s_total, when: given(s_u)}]

rows:
  slices: {per: layers, count: n_slices, kind: working, title: {en: Sublayers, ru: Элементарные слои}}

inputs:
  E:
    per: layers
    title: {en: Deformation modulus, ru: Модуль деформации}
    unit: MPa
    above: 0
    max: 200000
    advice:
      en: It is needed for the settlement, and for the compressible depth H_c that may bound the upper zone.
      ru: Он нужен для осадки и для глубины сжимаемой толщи H_c, которая может ограничивать верхнюю зону.
  H_c:
    title: {en: "Compressible depth below the base, if known", ru: "Глубина сжимаемой толщи от подошвы, если известна"}
    unit: m
    min: 0
    max: 200
  stop_at_stiff:
    title:
      en: End the compressible depth on soil with E > 100 MPa
      ru: Ограничить сжимаемую толщу кровлей грунта с E > 100 МПа
    type: boolean
    default: false
  s_u: {title: {en: Limit of settlement, ru: Предельная осадка}, unit: mm, above: 0, max: 1000}
  treated_thickness:
    title: {en: Thickness under the base freed of collapse, ru: Толщина под подошвой с устранённой просадочностью}
    unit: m
    min: 0
    max: 100
    default: 0
  upper_zone:
    title: {en: Where the upper zone ends at the latest, ru: Предельная нижняя граница верхней зоны}
    default: safer
    options:
      safer: {en: at whichever depth gives more collapse, ru: "по глубине, дающей наибольшую просадку"}
      least_stress: {en: "at the least σ_z, as in the text", ru: "по минимуму σ_z, как в тексте"}
      compressible_depth: {en: "at H_c, as in the examples", ru: "по H_c, как в примерах"}
  wide_pad:
    title: {en: k_sl of a pad 3 to 5 m wide, ru: k_sl для отдельного фундамента шириной от 3 до 5 м}
    default: in_full
    options:
      in_full: {en: by formula (1.9), ru: по формуле (1.9)}
      interpolated: {en: interpolated from 3 m, ru: интерполяцией от 3 м}
  site_type:
    title: {en: Type of the site; type I drops the lower zone, ru: Тип условий; при I типе нижняя зона не учитывается}
    options: [I, II]
    default: II
  avoid_collapse:
    title: {en: The footing is sized to avoid collapse, ru: Просадка исключается снижением давления}
    type: boolean
    default: false

rules:
  p_0:
    replaces: true
    title: {en: Added pressure, ru: Дополнительное давление}
    unit: kPa
    min: 0
    evidence: printed
    formula: max(p - sigma_zg_0, 0)
  trial:
    title: {en: Stresses at a trial depth, ru: Напряжения на пробной глубине}
    kind: working
    call: textbook.total_stress
    same: [layers, water_depth, aquiclude_depth, z_surface, plan, b, l, d]
    with: {z: z_least, p_0: p_0}
  z_least:
    title: {en: Depth of the least σ_z below the base, ru: Глубина минимума σ_z от подошвы}
    unit: m
    evidence: printed
    minimize: {value: trial.sigma_z, from: 0 m, to: H_sl - d}
  has_no_dip:
    title: {en: σ_z is least at the base itself, ru: Минимум σ_z находится на уровне подошвы}
    type: boolean
    evidence: derived
    formula: upper_zone in (safer, least_stress) and z_least < 1 cm
  h_between:
    per: slices
    title: {en: Collapsing part from the least σ_z down to H_c, ru: Проседающая часть от минимума σ_z до H_c}
    unit: m
    kind: working
    formula: clamp(settlement.H_c, z_from, z_to) - clamp(z_least, z_from, z_to)
  s_between:
    title: {en: Collapse added by ending the zone at H_c, ru: Прирост просадки при границе зоны на глубине H_c}
    unit: mm
    evidence: derived
    cases:
      - {when: site_type == I, formula: "sum(slices, eps_sl * h_between * k_sl)"}
      - {when: site_type == II, formula: "sum(slices, eps_sl * h_between * (k_sl - k_sl_g), abs(h_between) > 0)"}
  z_upper:
    title: {en: Boundary of the zones below the base, ru: Граница верхней и нижней зон от подошвы}
    unit: m
    min: 0
    evidence: printed
    cases:
      - {when: upper_zone == compressible_depth, formula: settlement.H_c}
      - when: has_no_dip
        evidence: derived
        formula: H_sl - d
        assumption:
          en: σ_z is least at the base, so the zones do not part. All the soil counts as the upper zone, with k_sl ≥ 1.
          ru: Минимум σ_z на подошве, и зоны не разделяются. Вся толща отнесена к верхней зоне при k_sl ≥ 1.
      - when: upper_zone == safer and not has_no_dip and s_between > 0
        evidence: derived
        formula: settlement.H_c
        assumption:
          en: >-
            The upper zone ends at H_c, as in the textbook's examples. Its text ends it at the least σ_z, which gives
            less collapse here; for that set `upper_zone: least_stress`.
          ru: >-
            Верхняя зона принята до H_c, как в примерах пособия. По его тексту она кончается на минимуме σ_z, что здесь
            даёт меньшую просадку; для этого задайте `upper_zone: least_stress`.
      - {when: upper_zone == safer and not has_no_dip and s_between <= 0, formula: z_least}
      - when: otherwise
        formula: z_least
        assumption:
          en: >-
            The upper zone ends at the least σ_z. The textbook's examples carry it down to H_c, which can give much
            more collapse under a cushion; compare with `upper_zone: compressible_depth`.
          ru: >-
            Верхняя зона принята до минимума σ_z. В примерах пособия она доведена до H_c, что под подушкой может дать
            много большую просадку; сравните с `upper_zone: compressible_depth`.
  h_open:
    per: layers
    title: {en: Thickness that can collapse, ru: "Толщина, способная дать просадку"}
    unit: m
    kind: working
    cases:
      - {when: collapses, formula: "max(bottom - max(top, d + treated_thickness), 0)"}
      - {when: otherwise, formula: 0}
  n_slices:
    per: layers
    title: {en: Number of sublayers, ru: Число элементарных слоёв}
    type: integer
    min: 0
    evidence: derived
    reason: The textbook allows 2 m; thinner sublayers find the zones' ends closely.
    formula: ceil(h_open / 0.25 m)
  h_i: {per: slices, title: {en: Thickness, ru: Толщина}, unit: m, kind: working, formula: h_open / n_slices}
  z_top:
    per: slices
    title: {en: Top below the base, ru: Глубина кровли от подошвы}
    unit: m
    kind: working
    formula: max(top - d, treated_thickness) + (index(slices) - 1) * h_i
  at_top:
    per: slices
    title: {en: Stresses at the top, ru: Напряжения на кровле}
    kind: working
    call: textbook.total_stress
    same: [layers, water_depth, aquiclude_depth, z_surface, plan, b, l, d]
    with: {z: z_top, p_0: p_0}
  at_bottom:
    per: slices
    title: {en: Stresses at the bottom, ru: Напряжения на подошве}
    kind: working
    call: textbook.total_stress
    same: [layers, water_depth, aquiclude_depth, z_surface, plan, b, l, d]
    with: {z: z_top + h_i, p_0: p_0}
  z_cross:
    per: slices
    title: {en: Depth at which σ_z = p_sl, ru: "Глубина, на которой σ_z = p_sl"}
    unit: m
    number: "1.10"
    evidence: printed
    formula: z_top + h_i * (at_top.sigma_z - p_sl) / (at_top.sigma_z - at_bottom.sigma_z)
  z_from:
    per: slices
    title: {en: Top of the collapsing part, ru: Верх проседающей части}
    unit: m
    evidence: derived
    cases: [{when: at_top.sigma_z < p_sl <= at_bottom.sigma_z, formula: z_cross}, {when: otherwise, formula: z_top}]
  z_to:
    per: slices
    title: {en: Bottom of the collapsing part, ru: Низ проседающей части}
    unit: m
    evidence: derived
    cases:
      - {when: at_bottom.sigma_z >= p_sl, formula: z_top + h_i}
      - {when: at_bottom.sigma_z < p_sl <= at_top.sigma_z, formula: z_cross}
      - {when: otherwise, formula: z_top}
  h_p:
    per: slices
    title: {en: Part in the upper zone, ru: Часть в верхней зоне}
    unit: m
    kind: working
    formula: max(min(z_to, z_upper) - z_from, 0)
  h_g:
    per: slices
    title: {en: Part in the lower zone, ru: Часть в нижней зоне}
    unit: m
    kind: working
    formula: max(z_to - max(z_from, z_upper), 0)
  h_sl_p:
    title: {en: Thickness of the upper zone, ru: Толщина верхней зоны просадки}
    unit: m
    min: 0
    evidence: printed
    formula: sum(slices, h_p)
  h_sl_g:
    title: {en: Thickness of the lower zone, ru: Толщина нижней зоны просадки}
    unit: m
    min: 0
    evidence: printed
    formula: sum(slices, h_g)
  k_narrow:
    per: layers
    title: {en: k_sl of a narrow footing, ru: k_sl для узкого фундамента}
    number: "1.9"
    evidence: printed
    reason: p − p_sl is kept from going negative, which could give a negative collapse.
    formula: 0.5 + 1.5 * max(p - p_sl, 0) / 100 kPa
  k_width:
    per: layers
    title: {en: k_sl for this width, ru: k_sl при данной ширине}
    evidence: printed
    cases:
      - {when: plan != strip and b <= 5 m and wide_pad == in_full, formula: k_narrow}
      - {when: otherwise, formula: "ramp(b, 3 m, k_narrow, 12 m, 1)"}
  k_sl:
    per: layers
    title: {en: Working-condition factor of the base, ru: Коэффициент условий работы основания}
    above: 0
    evidence: derived
    cases: [{when: has_no_dip, formula: "max(k_width, k_sl_g)"}, {when: otherwise, formula: k_width}]
  s_sl_p:
    title: {en: Collapse in the upper zone, ru: Просадка в верхней зоне}
    unit: mm
    min: 0
    number: "1.8"
    evidence: printed
    formula: sum(slices, eps_sl * h_p * k_sl, h_p > 0)
  s_sl_g:
    title: {en: Collapse in the lower zone, ru: Просадка в нижней зоне}
    unit: mm
    min: 0
    evidence: printed
    formula: sum(slices, eps_sl * h_g * k_sl_g, h_g > 0)
  s_sl:
    title: {en: Collapse settlement, ru: Просадка}
    unit: mm
    min: 0
    evidence: printed
    cases:
      - {when: H_sl <= d + treated_thickness, formula: 0}
      - when: otherwise
        cases: [{when: site_type == I, formula: s_sl_p}, {when: site_type == II, formula: s_sl_p + s_sl_g}]
  settlement:
    title: {en: Layer summation, ru: Послойное суммирование}
    evidence: derived
    call: sp22.layer_summation
    same: [layers, water_depth, aquiclude_depth, z_surface, plan, b, l, d, p, H_c, stop_at_stiff]
    with: {method: snip}
  s:
    title: {en: Settlement without collapse, ru: Осадка без учёта просадки}
    unit: mm
    min: 0
    evidence: printed
    formula: settlement.s
  s_total:
    title: {en: Settlement with collapse, ru: Сумма осадки и просадки}
    unit: mm
    min: 0
    evidence: printed
    formula: s + s_sl
    assumption:
      en: The added settlement of soil under the collapsible strata (SP 22.13330.2016, 6.1.23) is not counted.
      ru: Дополнительная осадка грунтов под просадочной толщей (СП 22.13330.2016, 6.1.23) не учтена.
  gamma_s:
    title: {en: Factor on the limit, ru: Коэффициент к предельной осадке}
    min: 1
    max: 1.25
    evidence: printed
    cases:
      - {when: s_sl <= 2 * s, formula: 1}
      - when: s_sl > 2 * s
        formula: 1.25
        assumption:
          en: "The limit is raised by a quarter, unlike in SP 22.13330.2016. To follow that, set `gamma_s: 1`."
          ru: "Предельная осадка повышена на четверть, чего в СП 22.13330.2016 нет. По нему задайте `gamma_s: 1`."

limits:
  lower_zone_is_small:
    when: site_type == I
    title: {en: The lower zone that is dropped is small, ru: Неучтённая нижняя зона мала}
    evidence: derived
    reason: A type I site collapses by at most 5 cm under its own weight.
    require: sum(slices, eps_sl * h_g) <= 5 cm
    guards: [s_sl]
    warn:
      en: >-
        Type I drops a lower zone of {h_sl_g} that collapses by over 5 cm. Confirm it with textbook.collapse_site_type.
      ru: >-
        При I типе не учтена нижняя зона {h_sl_g} с просадкой более 5 см. Проверьте тип по textbook.collapse_site_type.

checks:
  total_settlement:
    title: {en: Settlement with collapse, ru: Сумма осадки и просадки}
    number: "1.7"
    evidence: printed
    when: given(s_u)
    require: s_total <= gamma_s * s_u
  thin_zone:
    title: {en: σ_z exceeds p_sl over at most 2 m, ru: σ_z превышает p_sl в слое не более 2 м}
    evidence: printed
    when: avoid_collapse
    require: h_sl_p + h_sl_g <= 2 m

errata:
  - {where: "Section 1.5, example", printed: "s = 3.9 cm, k_sl = 2.8", correct: "3.2 cm, 2.888", reason: Recomputed.}
  - {where: "Section 1.6, example", printed: "s = 3.5 cm, s_sl = 13 cm", correct: "3.2 cm, 14 cm", reason: Recomputed.}
  - {where: "Section 1.7, example", printed: k_sl = 5.06, correct: "4.83", reason: 0.5 + 1.5·(423.7 − 135)/100.}

jumps:
  gamma_s: {cause: document, reason: "The limit rises by a quarter once the collapse is over twice the settlement."}
  k_width: {cause: document, reason: "Formula (1.9) holds for pads up to 5 m, but the interpolation starts from 3 m."}
  k_sl: {cause: reading, reason: "Where the zones do not part, k_sl is no less than under own weight."}
  z_upper: {cause: reading, reason: "The boundary moves between the least σ_z, H_c and the bottom of the loess."}
  z_from: {cause: bookkeeping, reason: "The ends of an empty collapsing part move together."}
  z_to: {cause: bookkeeping, reason: "The ends of an empty collapsing part move together."}

format: 1
calculation: sp63.bending
version: 3
title: {en: Rectangular or T section in bending, ru: Прочность прямоугольного или таврового сечения при изгибе}
about:
  en: For a flange in compression give h_f_prime, with the effective width b_f_prime or the kind of `flange`.
  ru: Для сжатой полки задайте h_f_prime и расчётную ширину b_f_prime либо вид полки `flange`.
clause: 8.1.9
uses: [sp63.two_layer_section, sp63.full_stress_range]
results: [M_ult, x, xi, xi_R]

inputs:
  M: {title: {en: Size of the bending moment, ru: Абсолютная величина изгибающего момента}, unit: kN*m, min: 0}
  A_s_prime:
    replaces: true
    title: {en: Area of the compression bars, ru: Площадь сжатой арматуры}
    symbol: "A′_s"
    unit: mm^2
    min: 0
    default: 0
  h_f_prime:
    title: {en: Thickness of the compressed flange, ru: Толщина сжатой полки}
    symbol: "h′_f"
    unit: mm
    min: 10
  flange:
    title: {en: Kind of flange, ru: Вид полки}
    clause: 8.1.11
    options:
      with_cross_ribs: {en: "between ribs, with cross ribs", ru: между рёбрами при наличии поперечных рёбер}
      between_ribs: {en: "between ribs, without cross ribs", ru: между рёбрами без поперечных рёбер}
      cantilever: {en: cantilever, ru: консольная}
    advice: {en: Or give the effective width b_f_prime., ru: Либо задайте расчётную ширину b_f_prime.}
  overhang:
    title:
      en: "Actual overhang each side, or half the clear distance between ribs"
      ru: Фактический свес полки в каждую сторону или половина расстояния в свету между рёбрами
    clause: 8.1.11
    unit: mm
    min: 0
  span: {title: {en: Span of the member, ru: Пролёт элемента}, clause: 8.1.11, unit: mm, min: 100}

rules:
  has_flange:
    title: {en: There is a flange in compression, ru: Сечение имеет сжатую полку}
    type: boolean
    kind: working
    formula: given(h_f_prime) or given(b_f_prime) or given(flange)
  overhang_counted:
    title: {en: Overhang that the thickness of the flange allows, ru: "Свес, допускаемый по толщине полки"}
    clause: 8.1.11
    unit: mm
    min: 0
    evidence: corroborated
    reason: The words are lost in the source; as in TCVN 5574:2018, 8.1.2.3.4.
    remark:
      en: Cross ribs count only if they are no farther apart than the main ribs.
      ru: Поперечные рёбра учитывают, только если их шаг не больше шага продольных.
    cases:
      - {when: flange == with_cross_ribs or flange == between_ribs and h_f_prime >= 0.1 * h, formula: overhang}
      - when: flange == between_ribs and h_f_prime < 0.1 * h or flange == cantilever and h_f_prime >= 0.1 * h
        formula: min(overhang, 6 * h_f_prime)
      - {when: flange == cantilever and 0.05 * h <= h_f_prime < 0.1 * h, formula: "min(overhang, 3 * h_f_prime)"}
      - {when: otherwise, formula: 0 mm}
  b_f_prime:
    title: {en: Effective width of the compressed flange, ru: Расчётная ширина сжатой полки}
    symbol: "b′_f"
    clause: 8.1.11
    unit: mm
    min: 20
    evidence: corroborated
    reason: The words are lost in the source; as in TCVN 5574:2018, 8.1.2.3.4.
    formula: b + 2 * min(overhang_counted, span / 6)
  b_c:
    title: {en: Width of the compressed face, ru: Ширина сжатой грани}
    unit: mm
    kind: working
    cases:
      - {when: has_flange, formula: b_f_prime}
      - {when: otherwise, formula: b}
  N_sc:
    title: {en: Force in the compression bars, ru: Усилие в сжатой арматуре}
    unit: kN
    evidence: printed
    cases:
      - {when: A_s_prime > 0, formula: R_sc * A_s_prime}
      - {when: otherwise, formula: 0 kN}
  M_sc:
    title: {en: Moment of the compression bars, ru: Момент усилия в сжатой арматуре}
    unit: kN*m
    evidence: printed
    cases:
      - {when: A_s_prime > 0, formula: R_sc * A_s_prime * (h_0 - a_prime)}
      - {when: otherwise, formula: 0 kN*m}
  zone_in_web:
    title: {en: The compression zone reaches the web, ru: Граница сжатой зоны проходит в ребре}
    clause: 8.1.10
    number: 8.6
    type: boolean
    evidence: printed
    formula: has_flange and R_s * A_s > R_b * b_f_prime * h_f_prime + N_sc
  x_balance:
    title: {en: Depth of the compression zone from equilibrium, ru: Высота сжатой зоны из условия равновесия}
    unit: mm
    evidence: printed
    cases:
      - when: zone_in_web
        clause: 8.1.10
        number: 8.8
        formula: (R_s * A_s - N_sc - R_b * (b_f_prime - b) * h_f_prime) / (R_b * b)
      - {when: otherwise, number: 8.5, formula: (R_s * A_s - N_sc) / (R_b * b_c)}
  excess_is_rounding:
    title: {en: The excess comes from rounding the bars' area, ru: Превышение вызвано округлением площади арматуры}
    type: boolean
    kind: working
    formula: x_balance <= 1.001 * x_R
  x:
    title: {en: Depth of the compression zone, ru: Высота сжатой зоны}
    unit: mm
    min: 0
    evidence: printed
    cases:
      - when: x_balance > x_R
        clause: 8.1.12
        cases:
          - {when: excess_is_rounding, formula: x_R}
          - when: otherwise
            formula: x_R
            assumption:
              en: The section is over-reinforced; its tension bars do not yield, and x = ξ_R·h_0 is taken.
              ru: Сечение переармировано; растянутая арматура не достигает R_s, принято x = ξ_R·h_0.
      - {when: otherwise, formula: "clamp(x_balance, 0, x_R)"}
  xi:
    title: {en: Relative depth of the compression zone, ru: Относительная высота сжатой зоны}
    clause: 8.1.5
    evidence: printed
    formula: x / h_0
  x_0:
    title: {en: Depth of the zone without the compression bars, ru: Высота сжатой зоны без учёта сжатой арматуры}
    clause: 8.1.13
    unit: mm
    evidence: derived
    cases:
      - when: has_flange and R_s * A_s > R_b * b_f_prime * h_f_prime
        formula: (R_s * A_s - R_b * (b_f_prime - b) * h_f_prime) / (R_b * b)
      - {when: otherwise, formula: R_s * A_s / (R_b * b_c)}
  needs_compression_bars:
    title: {en: Concrete alone cannot take the compression, ru: Одного бетона сжатой зоны недостаточно}
    type: boolean
    kind: working
    formula: x_0 > x_R
  M_ult:
    title: {en: Ultimate moment, ru: Предельный изгибающий момент}
    unit: kN*m
    min: 0
    evidence: printed
    cases:
      - when: A_s_prime > 0 and R_s * A_s <= N_sc
        clause: 8.1.13
        number: 8.9
        formula: R_s * A_s * (h_0 - min(a_prime, x_0 / 2))
      - when: otherwise
        cases:
          - when: has_flange and x > h_f_prime
            clause: 8.1.10
            number: 8.7
            formula: >-
              R_b * b * x * (h_0 - 0.5 * x) + R_b * (b_f_prime - b) * h_f_prime * (h_0 - 0.5 * h_f_prime) + M_sc
          - {when: otherwise, number: 8.4, formula: R_b * b_c * x * (h_0 - 0.5 * x) + M_sc}

limits:
  flange_fits:
    title: {en: The flange is wider than the web and above the bars, ru: Полка шире ребра и лежит выше арматуры}
    kind: working
    when: has_flange
    require: b_f_prime >= b and h_f_prime < h_0
    guards: [b_c, zone_in_web]
    refuse:
      en: A flange of {b_f_prime} by {h_f_prime} must be at least b = {b} wide and thinner than h_0 = {h_0}.
      ru: Полка {b_f_prime} на {h_f_prime} должна быть не уже b = {b} и тоньше h_0 = {h_0}.
  bars_in_compression_zone:
    title: {en: Bars S′ lie in the compression zone, ru: Арматура S′ лежит в сжатой зоне}
    evidence: derived
    when: A_s_prime > 0
    require: a_prime < x_R
    guards: [N_sc, M_sc]
    refuse:
      en: Bars at a′ = {a_prime} lie below the deepest compression zone, {x_R}. Leave them out or deepen the section.
      ru: Арматура при a′ = {a_prime} лежит ниже граничной сжатой зоны {x_R}. Не учитывайте её или увеличьте высоту.

checks:
  strength:
    title: {en: Strength in bending, ru: Прочность при изгибе}
    clause: 8.1.8
    number: 8.3
    evidence: printed
    when: given(M)
    require: M <= M_ult

jumps:
  overhang_counted: {cause: document, reason: Clause 8.1.11 steps the overhang at 0.05h and 0.1h.}
  M_ult:
    cause: document
    reason: Formula 8.9 may put x/2 for a′, which formula 8.4 does not.
  N_sc: {cause: bookkeeping, reason: Required bars are rounded up to 1 mm².}
  M_sc: {cause: bookkeeping, reason: Required bars are rounded up to 1 mm².}

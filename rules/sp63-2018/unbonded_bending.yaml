format: 1
calculation: sp63.unbonded_bending
version: 1
title:
  en: Section with unbonded tendons in bending
  ru: Прочность изгибаемого сечения с напрягаемой арматурой без сцепления с бетоном
about:
  en: >-
    A rectangle or T in service. `steel` is the class of the tendons; their prestress is after all losses, without γ_sp.
    The lost formulas (М.1), (М.2), (М.4) and (М.5) are restored by the statics of figure М.1. If M_ult is under the
    cracking moment, add 15 % to the tension steel (9.2.3). Check the transfer by sp63.strength_at_transfer.
  ru: >-
    Прямоугольник или тавр в стадии эксплуатации. `steel` — класс напрягаемой арматуры; её напряжение задают с учётом
    всех потерь, без γ_sp. Утраченные формулы (М.1), (М.2), (М.4) и (М.5) восстановлены из равновесия по рисунку М.1.
    Если M_ult меньше момента образования трещин, увеличьте растянутую арматуру на 15 % (9.2.3). Стадию обжатия
    проверяет sp63.strength_at_transfer.
clause: М.2
uses: [sp63.rectangle_sides, sp63.limit_depth]
results: [M_ult, x, sigma_s]

inputs:
  M: {title: {en: Bending moment, ru: Изгибающий момент}, unit: kN*m, min: 0}
  draped:
    title:
      en: The tendons follow parabolas over the supports and in the spans
      ru: Арматура разложена по параболическим кривым на опорах и в пролётах
    clause: 10.4.15
    type: boolean
  b_f_prime:
    title: {en: Effective width of the compressed flange (8.1.11), ru: Расчётная ширина сжатой полки (8.1.11)}
    symbol: b′_f
    unit: mm
    min: 20
  h_f_prime: {title: {en: Depth of the compressed flange, ru: Высота сжатой полки}, symbol: h′_f, unit: mm, min: 10}
  A_sp: {title: {en: Area of the tendons, ru: Площадь напрягаемой арматуры}, unit: mm^2, above: 0}
  a_p:
    title: {en: From the tendons to the stretched face, ru: Расстояние от напрягаемой арматуры до растянутой грани}
    symbol: a_sp
    unit: mm
    min: 10
  sigma_sp_2:
    title: {en: Prestress after all losses, ru: Предварительное напряжение с учётом всех потерь}
    symbol: σ_sp(2)
    unit: MPa
    min: 200
    max: 2500
  bar_steel:
    title: {en: Class of the ordinary bars, ru: Класс ненапрягаемой арматуры}
    options: [A240, A400, A500, B500]
  A_s:
    title: {en: Ordinary tension bars, ru: Площадь растянутой ненапрягаемой арматуры}
    unit: mm^2
    min: 0
    default: 0
  a: {title: {en: From these bars to the stretched face, ru: Расстояние от ненапрягаемой арматуры до растянутой грани},
      unit: mm, min: 10}
  A_s_prime:
    title: {en: Ordinary compression bars, ru: Площадь сжатой ненапрягаемой арматуры}
    symbol: A′_s
    unit: mm^2
    min: 0
    default: 0
  a_prime:
    title: {en: From these bars to the compressed face, ru: Расстояние от сжатой арматуры до сжатой грани}
    symbol: a′
    unit: mm
    min: 10

rules:
  bars:
    title: {en: Ordinary bars, ru: Ненапрягаемая арматура}
    kind: working
    call: sp63.reinforcement
    same: [load_duration]
    with: {steel: bar_steel}
  classes:
    title: {en: Requirements for the concrete, ru: Требования к классу бетона}
    kind: working
    call: sp63.prestress_losses
    same: [steel]
    with: {prestressing: post_tensioned}
  eps_s_el:
    replaces: true
    title: {en: Strain of the ordinary bars at R_s, ru: Деформация ненапрягаемой арматуры при напряжении R_s}
    clause: 8.1.6
    above: 0
    evidence: printed
    formula: bars.R_s / bars.E_s
  h_0:
    title: {en: Effective depth to the tendons, ru: Рабочая высота до напрягаемой арматуры}
    unit: mm
    min: 10
    evidence: printed
    formula: h - a_p
  has_flange:
    title: {en: There is a flange in compression, ru: Сечение имеет сжатую полку}
    type: boolean
    kind: working
    formula: given(b_f_prime) or given(h_f_prime)
  N_s:
    title: {en: Force in the ordinary tension bars, ru: Усилие в растянутой ненапрягаемой арматуре}
    unit: kN
    evidence: printed
    cases:
      - {when: A_s > 0, formula: bars.R_s * A_s}
      - {when: otherwise, formula: 0}
  N_sc:
    title: {en: Force in the compression bars, ru: Усилие в сжатой арматуре}
    unit: kN
    evidence: printed
    cases:
      - {when: A_s_prime > 0, formula: bars.R_sc * A_s_prime}
      - {when: otherwise, formula: 0}
  sigma_sp:
    title: {en: Prestress with γ_sp = 0.9, ru: "Предварительное напряжение с коэффициентом γ_sp = 0,9"}
    unit: MPa
    evidence: corroborated
    reason: The factor is lost from М.2; 9.2.6 gives 0.9 where prestress helps.
    formula: 0.9 * sigma_sp_2
  sigma_s:
    title: {en: Stress in the tendons at failure, ru: Напряжение в напрягаемой арматуре в предельном состоянии}
    number: М.3
    unit: MPa
    evidence: printed
    formula: min(150 MPa * (0.4 * h_0 / x - 1) + sigma_sp, 0.85 * R_s)
  zone_in_web:
    title: {en: The compression zone reaches the web, ru: Граница сжатой зоны проходит в ребре}
    clause: М.3
    number: М.4
    type: boolean
    evidence: derived
    reason: The formula is lost. By its words it compares the forces at x = h′_f, which is the same as x > h′_f.
    formula: has_flange and x > h_f_prime
  b_c:
    title: {en: Width of the compressed face, ru: Ширина сжатой грани}
    unit: mm
    kind: working
    cases:
      - {when: has_flange, formula: b_f_prime}
      - {when: otherwise, formula: b}
  N_b:
    title: {en: Force in the compressed concrete, ru: Усилие в бетоне сжатой зоны}
    unit: kN
    evidence: derived
    reason: The formulas are lost; the stress block is that of figure М.1.
    cases:
      - {when: zone_in_web, clause: М.3, number: М.5, formula: R_b * (b * x + (b_f_prime - b) * h_f_prime)}
      - {when: otherwise, formula: R_b * b_c * x}
  x_search_from:
    title: {en: Small depth from which the search starts, ru: "Малая высота, с которой начинается поиск"}
    unit: mm
    kind: working
    formula: 0.01 mm
  x:
    title: {en: Depth of the compression zone, ru: Высота сжатой зоны}
    number: М.2
    unit: mm
    above: 0
    evidence: derived
    reason: The formula is lost; it is the balance of the four forces of figure М.1.
    solve:
      equation: N_b + N_sc == sigma_s * A_sp + N_s
      from: x_search_from
      to: h_0
      refuse:
        en: No compression zone balances the steel. Leave out the compression bars, or enlarge the section.
        ru: Равновесие невозможно ни при какой сжатой зоне. Не учитывайте сжатую арматуру или увеличьте сечение.
  M_bars:
    title: {en: Moment of the ordinary bars about the tendons, ru: Момент усилий в ненапрягаемой арматуре}
    unit: kN*m
    evidence: derived
    reason: >-
      Formula (8.7), which М.3 names, has no term for the tension bars. Statics has one; it is counted only where it
      lowers the moment.
    cases:
      - {when: A_s > 0 and A_s_prime > 0, formula: "N_sc * (h_0 - a_prime) - N_s * max(a - a_p, 0)"}
      - {when: A_s > 0 and A_s_prime == 0, formula: "-N_s * max(a - a_p, 0)"}
      - {when: A_s == 0 and A_s_prime > 0, formula: N_sc * (h_0 - a_prime)}
      - {when: otherwise, formula: 0}
  M_ult:
    title: {en: Ultimate moment, ru: Предельный момент}
    unit: kN*m
    min: 0
    evidence: derived
    reason: Formula (М.1) is lost; it is the moment of the forces of figure М.1 about the tendons, as in (8.7).
    assumption:
      en: The cracking moment is not found here. If it exceeds M_ult, add 15 % to the tension steel (9.2.3).
      ru: >-
        Момент образования трещин здесь не определяется. Если он больше M_ult, увеличьте растянутую арматуру на 15 %
        (9.2.3).
    cases:
      - when: zone_in_web
        clause: М.3
        formula: R_b * b * x * (h_0 - 0.5 * x) + R_b * (b_f_prime - b) * h_f_prime * (h_0 - 0.5 * h_f_prime) + M_bars
      - {when: otherwise, number: М.1, formula: R_b * b_c * x * (h_0 - 0.5 * x) + M_bars}

limits:
  draped_tendons:
    title: {en: The tendons are draped by 10.4.15, ru: Арматура разложена согласно 10.4.15}
    evidence: printed
    require: draped
    guards: [M_ult]
    refuse:
      en: Formula (М.3) is given only for tendons draped by 10.4.15.
      ru: Формула (М.3) дана только для арматуры, разложенной согласно 10.4.15.
  prestress_after_losses:
    title: {en: The prestress is under the design strength, ru: Предварительное напряжение меньше R_s}
    evidence: derived
    require: sigma_sp_2 < R_s
    guards: [sigma_sp]
    refuse:
      en: The prestress {sigma_sp_2} is not under R_s = {R_s}. Give it after all losses, and check the class.
      ru: Напряжение {sigma_sp_2} не меньше R_s = {R_s}. Задайте его с учётом всех потерь и проверьте класс арматуры.
  tendons_in_tension_half:
    title: {en: The tendons lie in the stretched half, ru: Напрягаемая арматура лежит в растянутой половине сечения}
    kind: working
    require: a_p <= h / 2
    guards: [h_0]
    refuse:
      en: The distance {a_p} is over half of h = {h}. Measure it from the stretched face.
      ru: Расстояние {a_p} больше половины h = {h}. Отсчитывайте его от растянутой грани.
  flange_fits:
    title: {en: The flange is wider than the web and above the tendons, ru: Полка шире ребра и лежит выше арматуры}
    kind: working
    when: has_flange
    require: b_f_prime >= b and h_f_prime < h_0
    guards: [b_c, zone_in_web]
    refuse:
      en: A flange of {b_f_prime} by {h_f_prime} must be at least b = {b} wide and thinner than h_0 = {h_0}.
      ru: Полка {b_f_prime} на {h_f_prime} должна быть не уже b = {b} и тоньше h_0 = {h_0}.
  tension_bars_yield:
    title: {en: The ordinary tension bars reach R_s, ru: Растянутая ненапрягаемая арматура достигает R_s}
    clause: 8.1.6
    evidence: derived
    when: A_s > 0
    require: x <= xi_R * (h - a)
    guards: [M_ult]
    refuse:
      en: At x = {x} the ordinary bars do not yield, as figure М.1 assumes. Leave them out, or enlarge the section.
      ru: При x = {x} ненапрягаемая арматура не достигает R_s. Не учитывайте её или увеличьте сечение.
  compression_bars_yield:
    title: {en: The compression bars reach R_sc, ru: Сжатая арматура достигает R_sc}
    evidence: derived
    reason: In a shallower zone they would lessen x, and so raise the stress of (М.3), without being at R_sc.
    when: A_s_prime > 0
    require: x >= 2 * a_prime
    guards: [M_ult]
    refuse:
      en: At x = {x} bars at {a_prime} from the face do not reach R_sc. Leave the compression bars out.
      ru: При x = {x} арматура на расстоянии {a_prime} от грани не достигает R_sc. Не учитывайте сжатую арматуру.

checks:
  strength:
    title: {en: Strength in bending, ru: Прочность при изгибе}
    evidence: printed
    when: given(M)
    require: M <= M_ult
  concrete_class:
    title: {en: Class of concrete for the tendons, ru: Класс бетона для напрягаемой арматуры}
    clause: 6.1.6
    evidence: printed
    when: (given(concrete) or given(B_class)) and given(steel)
    require: classes.B_least <= B_class

coverage:
  - {kind: formula, number: М.6, status: lost, reason: "Lost with (М.7); they are the optional method of М.4."}
  - {kind: formula, number: М.7, status: lost, reason: "Lost from the text; not in the unamended copy."}

format: 1
calculation: sp24.end_bearing_pile
version: 3
clause: 7.2.1
about:
  en: >-
    Capacity of a pile on rock or soil of low compressibility, without shaft friction. Give N for a verdict. At the
    normal and raised levels of responsibility it is an estimate: the design value comes from static tests.
  ru: >-
    Несущая способность сваи на скальном или слабодеформируемом грунте без учёта трения. Для проверки задайте N. Для
    классов КС-2 и КС-3 это оценка: окончательное значение дают статические испытания.
inputs:
  rests_on:
    options:
      rock: {en: unweathered rock without weak seams, ru: невыветрелый скальный без слабых прослоек}
      weak_rock:
        en: "weathered or softening rock, or rock with weak seams"
        ru: "выветрелый, размягчаемый или со слабыми прослойками скальный"
      low_compressibility:
        en: coarse-fragment soil with medium-dense or dense sand filler, or hard clay; saturated E ≥ 50 MPa
        ru: крупнообломочный с песком средней плотности или плотным либо твёрдая глина; E ≥ 50 МПа при водонасыщении
  preliminary:
    title:
      en: "A preliminary estimate, to be confirmed by static tests"
      ru: "Предварительная оценка, уточняемая статическими испытаниями"
    clause: 7.2.3
    type: boolean
    default: false
  h_tip:
    title: {en: Depth of the tip, ru: Глубина погружения нижнего конца}
    unit: m
    above: 0
    max: 200
  E_base:
    title: {en: Deformation modulus of the soil under the tip, ru: Модуль деформации грунта под нижним концом}
    unit: MPa
    min: 50
    max: 5000
  steel_tube:
    title: {en: The pile is a steel tube, ru: Свая из стальной трубы}
    clause: 7.2.19
    type: boolean
    default: false
  use_lower_bound:
    title:
      en: Take R no less than that of coarse-fragment soil
      ru: "Принимать R не меньше, чем для крупнообломочного грунта"
    type: boolean
    default: false
  gamma_I_tip:
    title:
      en: "For the lower bound: unit weight under the tip, buoyant under water"
      ru: "Для нижнего предела: удельный вес грунта под нижним концом с учётом взвешивания"
    unit: kN/m^3
    above: 0
    max: 60
  gamma_I_mean:
    title:
      en: "For the lower bound: mean unit weight above the tip, buoyant under water"
      ru: "Для нижнего предела: осреднённый удельный вес выше нижнего конца с учётом взвешивания"
    unit: kN/m^3
    above: 0
    max: 60
rules:
  square_section:
    replaces: true
    title: {en: The driven pile counts as square, ru: Забивная свая считается квадратной}
    type: boolean
    clause: 7.1.11
    evidence: derived
    reason: The clause names square piles. Any that is not known to be round takes their stricter rule.
    formula: not (given(shape) and shape in (round, hollow_round, shell))
  RQD: {evidence: derived, reason: The lower end of a band of table 7.1 is on the safe side., without: [note]}
  R_gravelly:
    title: {en: Resistance of gravelly sand at that depth, ru: Сопротивление гравелистого песка на той же глубине}
    unit: kPa
    evidence: printed
    table: sp24.tip_resistance
    at: {depth: h_tip, sand: sand_gravelly, soil: sand}
  R_m: {number: 7.7, evidence: printed}
  R_rock:
    evidence: printed
    cases:
      - {when: pile_kind == bored and l_d >= 0.5 m, number: 7.8, formula: "R_m * min(1 + 0.4 * l_d / d_f, 3)"}
      - when: pile_kind == driven
        formula: R_m
        evidence: unconfirmed
        reason: The text names no formula for a driven pile on ground of known strength; its note implies (7.7).
      - {when: otherwise, formula: R_m}
  phi_bound:
    title: {en: Angle of friction for the lower bound, ru: Угол внутреннего трения для нижнего предела}
    unit: deg
    evidence: corroborated
    reason: The angle is lost, and follows a program for TCVN 10304:2025.
    assumption:
      en: The 32° of the lower bound of R is lost from the copy of the code and comes from a foreign program. Check it.
      ru: Угол 32° для нижнего предела R в копии норм утрачен и взят из зарубежной программы. Сверьте его с п. 7.2.1.
    formula: 32 deg
  d_bound:
    title: {en: Diameter or shorter side at the tip, ru: Диаметр или меньшая сторона по нижнему концу}
    unit: m
    kind: working
    cases:
      - {when: given(d_f), formula: "min(d, d_f)"}
      - {when: not given(d_f) and shape == rectangle, formula: "min(d, b)"}
      - {when: otherwise, formula: d}
  as_coarse_soil:
    title: {en: The rock taken as coarse-fragment soil, ru: "Скальный грунт, принятый как крупнообломочный"}
    evidence: printed
    call: sp24.sand_tip_formula
    same: [h_tip, gamma_I_tip, gamma_I_mean]
    with: {phi_alpha: phi_bound, k_alpha: 1, d_tip: d_bound}
  R_least:
    title: {en: Lower bound of R, ru: Нижний предел R}
    unit: kPa
    above: 0
    evidence: printed
    remark:
      en: By note 2 to 7.2.11 it is no more than the value of table 7.2.
      ru: По примечанию 2 к п. 7.2.11 он не выше значения из таблицы 7.2.
    formula: min(as_coarse_soil.R_formula, R_gravelly)
  R_bounded:
    title: {en: Resistance of the rock within its bounds, ru: Сопротивление скального грунта с учётом пределов}
    unit: kPa
    above: 0
    evidence: printed
    cases:
      - {when: R_rock >= 20000 kPa, formula: 20000 kPa}
      - {when: R_rock < 20000 kPa and use_lower_bound, formula: "max(R_rock, R_least)"}
      - when: otherwise
        formula: R_rock
        assumption:
          en: >-
            The lower bound of R, that of coarse-fragment soil, is left out, which is on the safe side. On rock of low
            strength it may raise R: give `use_lower_bound: true`.
          ru: >-
            Нижний предел R, как для крупнообломочного грунта, не учтён, что идёт в запас. Для малопрочной скалы он
            может повысить R: задайте `use_lower_bound: true`.
  R:
    evidence: printed
    reason: The text no longer gives a driven pile 20 000 kPa.
    cases:
      - when: rests_on == weak_rock
        refuse:
          en: On {rests_on} the resistance comes from plate or pile tests. Give `R` from them.
          ru: Для грунта {rests_on} сопротивление определяют испытаниями штампом или свай. Задайте `R` по ним.
      - when: rests_on == low_compressibility and pile_kind == driven
        cases:
          - {when: given(R_m) or given(R_cmn) or given(R_cn) or given(R_c), formula: R_bounded}
          - {when: otherwise, formula: "min(R_gravelly * E_base / 50 MPa, 20000 kPa)"}
      - {when: rests_on == rock, formula: R_bounded}
      - when: otherwise
        refuse:
          en: On {rests_on} soil only a driven pile is end-bearing. Use sp24.bored_pile.
          ru: На слабодеформируемом грунте ({rests_on}) стойкой считается только забивная свая. См. sp24.bored_pile.
  F_d:
    number: 7.6
    evidence: corroborated
    reason: The formula is lost. Its symbols match (7.5) of 2011, and a program for TCVN 10304:2025 has this form.
limits:
  shell_is_covered: {evidence: printed}
  tests_for_final_design:
    clause: 7.2.3
    evidence: printed
    guards: [R]
    warn:
      en: For classes КС-2 and КС-3 this capacity is an estimate. The design value must come from static load tests.
      ru: Для классов КС-2 и КС-3 это лишь оценка. Несущую способность следует принять по статическим испытаниям.
  not_an_open_tube:
    title: {en: The pile is not an open steel tube, ru: Свая не является открытой стальной трубой}
    clause: 7.2.19
    evidence: printed
    when: steel_tube and pile_kind != bored
    require: shape != shell and not open_end
    guards: [F_d]
    refuse:
      en: An open steel tube on such ground takes its capacity from static tests only. Use sp24.static_load_tests.
      ru: Открытую стальную трубу на таком грунте оценивают только по испытаниям. См. sp24.static_load_tests.
  material_is_stated:
    title: {en: The material of an open pile is stated, ru: Указан материал сваи с открытым концом}
    clause: 7.2.19
    evidence: derived
    when: given(shape) and (shape == shell or shape == hollow_round and open_end) and pile_kind != bored
    require: given(steel_tube)
    guards: [A_section]
    warn:
      en: The pile is taken as concrete. An open steel tube needs static tests instead; give `steel_tube`.
      ru: Свая принята железобетонной. Для открытой стальной трубы нужны статические испытания; задайте `steel_tube`.
checks:
  calculation_suffices:
    title:
      en: "The calculation is preliminary, or no static tests are required"
      ru: Расчёт является предварительным либо статические испытания не требуются
    clause: 7.2.3
    evidence: printed
    when: given(N)
    require: preliminary or given(F_d) or responsibility == III and not (given(rests_on) and rests_on == weak_rock)
    failure:
      en: >-
        For classes КС-2 and КС-3, and on weathered or softening rock or rock with weak seams, the capacity comes from
        static tests: use sp24.static_load_tests. For an estimate before the tests give `preliminary: true`.
      ru: >-
        Для классов КС-2 и КС-3, а также на выветрелых, размягчаемых и содержащих слабые прослойки скальных грунтах
        несущую способность дают статические испытания: см. sp24.static_load_tests. Для оценки до испытаний задайте
        `preliminary: true`.
unchanged:
  - {names: [K_s, gamma_g, gamma_c, A_section], evidence: printed, reason: The lists of symbols of (7.6) and (7.7).}
  - {names: [is_driven], clause: 7.1.11, evidence: derived, reason: A sunk shell counts as driven.}
  - {names: [A, F_du], evidence: derived, reason: "A socket bears on its own area, and the clause has no uplift."}
coverage:
  - {kind: formula, number: 7.5, status: encoded, rule: F_d}
errata:
  - where: 7.2.1, the lower bound of R
    printed: by 7.2.7
    correct: by 7.2.11
    reason: That was the clause's number in 2011. Here 7.2.7 is the uplift of a driven pile.

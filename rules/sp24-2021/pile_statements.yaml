format: 1
topic: sp24.pile_statements
clause: 7.1.1
inputs:
  load_tests_planned:
    title: {en: The design calls for static load tests of piles, ru: Проектом предусмотрены статические испытания свай}
    type: boolean
  preliminary:
    title:
      en: "A preliminary estimate, to be confirmed by static tests"
      ru: "Предварительная оценка, подлежащая подтверждению статическими испытаниями"
    clause: 7.2.3
    type: boolean
    default: false
rules:
  calculation_is_estimate:
    stands_for: preliminary
    title: {en: Static tests confirm the calculation, ru: Расчёт подтверждается статическими испытаниями}
    type: boolean
    kind: working
    formula: preliminary or capacity_source == static_tests
  rigid_head:
    title: {en: The head is fixed rigidly in the cap, ru: Голова сваи жёстко заделана в ростверк}
    type: boolean
    kind: working
    formula: head == fixed
  alternating:
    evidence: derived
    reason: The note to table 7.9. The heave is compared with the least of the basic loads, which is the safe side.
    formula: >-
      changes_sign or family == screw and has_frost_heave
      and largest(while_freezing, frost_heave.tau_fh * frost_heave.A_fh)
      > 15 % * smallest(combinations, forces.N, is_ultimate)
  has_static_tests:
    stands_for: static_tests_planned
    title: {en: Static load tests are made or planned, ru: Статические испытания выполнены или предусмотрены}
    type: boolean
    kind: working
    counts_as_given: capacity_source == static_tests or given(static_tests_planned) or given(load_tests_planned)
    cases:
      - {when: capacity_source == static_tests, formula: true}
      - {when: capacity_source != static_tests and given(static_tests_planned), formula: static_tests_planned}
      - {when: otherwise, formula: load_tests_planned}
  h_tip:
    title: {en: Depth of the tip below the ground that stays, ru: Глубина нижнего конца от поверхности грунта}
    unit: m
    kind: working
    formula: tip_depth - z_ground
  E_base:
    title: {en: Deformation modulus of the soil under the tip, ru: Модуль деформации грунта под нижним концом}
    unit: MPa
    kind: working
    formula: tip.E_design
checks:
  screw_needs_tests:
    title: {en: The screw pile may be designed without load tests, ru: Винтовую сваю допустимо рассчитать без испытаний}
    clause: 7.2.16
    evidence: printed
    required: >-
      family == screw and capacity_source != static_tests
      and (any(combinations, is_pushed) or n_blades > 1 or d_blade > 1.2 m or l_shaft > 10 m)
    inapplicable:
      en: It is not a screw pile, is load tested, or is small, with one blade and an axial load.
      ru: Свая не винтовая, испытана статической нагрузкой либо это малая однолопастная свая при осевой нагрузке.
    cannot:
      en: >-
        Under a horizontal force or a moment, with several blades, a blade over 1.2 m or a length over 10 m, the
        capacity must come from static tests or a nonlinear numerical model.
      ru: >-
        При горизонтальной силе или моменте, нескольких лопастях, лопасти более 1,2 м или длине более 10 м несущую
        способность определяют статическими испытаниями или нелинейным численным расчётом.
  final_capacity:
    title: {en: The capacity of an end-bearing pile is final, ru: Несущая способность сваи-стойки окончательная}
    clause: 7.2.3
    evidence: printed
    required: >-
      not is_friction_pile and capacity_source != static_tests and preliminary
      and (responsibility != III or given(rests_on) and rests_on == weak_rock)
    inapplicable:
      en: It is not a preliminary estimate for an end-bearing pile that needs load tests.
      ru: Расчёт не является предварительной оценкой сваи-стойки, для которой нужны испытания.
    cannot:
      en: The capacity is an estimate. For the final design take it from static load tests.
      ru: Несущая способность оценена предварительно. Окончательно её принимают по статическим испытаниям.
  seismic_factor_on_clay:
    title:
      en: Seismic factor of an end-bearing pile on clayey soil
      ru: Сейсмический коэффициент сваи-стойки на глинистом грунте
    clause: table 12.1
    note: 2
    evidence: printed
    detailing: true
    required: has_seismic and not is_friction_pile and tip.is_clayey
    inapplicable:
      en: It is not an end-bearing pile on clayey soil in a seismic region.
      ru: Свая не является стойкой на глинистом грунте в сейсмическом районе.
    require: gamma_eq1 <= smallest(shaken, seismic.gamma_eq1_table)
    failure:
      en: The note is for rock and coarse fragments. On clayey soil take `gamma_eq1` from the table itself.
      ru: Примечание относится к скальным и крупнообломочным грунтам. Для глинистых примите `gamma_eq1` по таблице.
  depth_of_collapse:
    title: {en: The whole collapsible depth drags the pile, ru: Отрицательное трение учтено по всей просадочной толще}
    clause: "9.10"
    evidence: printed
    detailing: true
    required: has_collapsible_type2 and has_collapsible
    inapplicable: &not_type2 {en: The site is not of type II., ru: Грунтовые условия не относятся ко II типу.}
    require: largest(layers, bottom, collapsible) <= largest(in_loess_type2, collapsible_type2.h_sl)
    failure:
      en: The stated `h_sl` ends above the bottom of the collapsible soil. Correct it, or leave it out.
      ru: Заданная `h_sl` меньше глубины просадочной толщи. Исправьте её либо не задавайте.
  tests_on_type2:
    title: {en: Static tests on a type II site, ru: Статические испытания в грунтовых условиях II типа}
    clause: "9.12"
    evidence: printed
    required: has_collapsible_type2
    inapplicable: *not_type2
    require: has_static_tests
    failure:
      en: Provide for static load tests. If the archives hold such tests, waive this check and cite them.
      ru: Предусмотрите статические испытания. При наличии фондовых материалов снимите проверку со ссылкой на них.
  fill_on_collapsible_soil:
    title: {en: Fill over collapsible soil, ru: Подсыпка на просадочных грунтах}
    clause: "9.19"
    evidence: printed
    required: has_collapse and fill > 1 m
    inapplicable:
      en: The site is not collapsible, or its fill is at most 1 m.
      ru: Площадка непросадочна либо подсыпка не более 1 м.
    cannot:
      en: A fill over 1 m needs justifying, as its weight adds to the collapse. Then waive this check.
      ru: Подсыпка более 1 м увеличивает просадку и требует обоснования. После него снимите эту проверку.
  granular_cushion:
    title: {en: Sliding and settlement of the cushion, ru: Сдвиг и осадка промежуточной подушки}
    clause: 12.25, 12.26
    evidence: printed
    required: has_seismic and cushion
    inapplicable: {en: There is no cushion under the cap., ru: Промежуточной подушки нет.}
    cannot:
      en: Check the cushion and the sliding of the cap in sp24.seismic_cushion, and add the cushion's settlement.
      ru: Проверьте подушку и сдвиг ростверка в sp24.seismic_cushion и добавьте осадку подушки.
unchanged:
  - names: [saturated_sand, cover_of_shell]
    evidence: derived
    reason: Follows from the clause in this edition.
  - names: [hole_stands_dry, tip_may_soften, socket_depth, fixed_tip, way_of_concreting, sounding_suits_pile,
            sounding_suits_concreting, saturated_tip, stated_collapse]
    evidence: derived
    reason: Follows from the clause in this edition.
  - {names: [blade_depth], clause: 7.2.16, evidence: printed, reason: As in the text.}

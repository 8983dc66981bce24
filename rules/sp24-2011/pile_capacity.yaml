format: 1
topic: sp24.pile_capacity
version: 1
title: {en: Capacity of a pile under basic combinations, ru: Несущая способность сваи при основных сочетаниях}
clause: 7.1.11
uses: [sp24.pile_duty]
shows: [capacity.F_d, capacity.F_du, capacity.N_allowed, sounding.F_d, sounding.F_du, sounding.N_allowed, tested.F_d,
        tested.N_allowed, negative_friction.F_d, negative_friction.F_du, negative_friction.N_allowed,
        negative_friction.P_n, collapsible_type1.F_d, collapsible_type1.F_du, collapsible_type1.N_allowed,
        collapsible_type2.F_d, collapsible_type2.F_du, collapsible_type2.N_allowed, collapsible_type2.P_n, swelling.F_d,
        swelling.F_du, swelling.N_allowed, sounding_with_drag.F_d, sounding_with_drag.P_n,
        sounding_with_drag.N_allowed, sounding_in_loess.F_d, sounding_in_loess.N_allowed,
        tested_in_loess.F_d, tested_in_loess.N_allowed]
curves: [capacity.F_d, capacity.F_du, sounding.F_d, sounding.F_du, negative_friction.F_d, negative_friction.F_du,
         collapsible_type1.F_d, collapsible_type1.F_du, collapsible_type2.F_d, collapsible_type2.F_du, swelling.F_d,
         swelling.F_du]

rows:
  by_tables:
    per: combinations
    title: {en: Checked by the tables, ru: Проверка по таблицам}
    clause: "7.2"
    evidence: derived
    # Collapsible soil is never taken as dry, even while its condition is not stated.
    where: >-
      source == calculation and not has_special_ground and not (collapse_is_open and lacks_wetted_index) and is_ultimate
  by_cpt:
    per: combinations
    title: {en: Checked by CPT, ru: Проверка по зондированию}
    clause: 7.1.6
    evidence: derived
    where: source == cpt and is_ultimate
  by_tests:
    per: combinations
    title: {en: Checked by load tests, ru: Проверка по статическим испытаниям}
    clause: 7.1.6
    evidence: derived
    where: source == static_tests and is_ultimate
  under_drag:
    per: combinations
    title: {en: Checked with negative friction, ru: Проверка с отрицательным трением}
    clause: 7.2.11
    evidence: derived
    where: has_negative_friction and is_ultimate
  in_loess_type1:
    per: combinations
    title: {en: Checked in ground of type I, ru: Проверка в грунтовых условиях I типа}
    clause: "9.5"
    evidence: derived
    where: has_collapsible_type1 and is_ultimate
  in_loess_type2:
    per: combinations
    title: {en: Checked in ground of type II, ru: Проверка в грунтовых условиях II типа}
    clause: "9.9"
    evidence: derived
    where: has_collapsible_type2 and is_ultimate
  in_swelling_soil:
    per: combinations
    title: {en: Checked in swelling soil, ru: Проверка в набухающем грунте}
    clause: "10.2"
    evidence: derived
    where: has_swelling and not (family == screw and source == static_tests) and is_ultimate
  by_cpt_under_drag:
    per: by_cpt
    title: {en: Checked by CPT with negative friction, ru: Проверка по зондированию с отрицательным трением}
    clause: table 7.17
    evidence: derived
    where: has_negative_friction and family == bored
  by_cpt_in_loess:
    per: by_cpt
    title: {en: Checked by CPT in ground of type II, ru: Проверка по зондированию в грунтовых условиях II типа}
    clause: "9.7"
    evidence: derived
    where: has_collapsible_type2
  by_tests_in_loess:
    per: by_tests
    title: {en: Checked by load tests in ground of type II, ru: Проверка по испытаниям в грунтовых условиях II типа}
    clause: "9.11"
    evidence: derived
    where: has_collapsible_type2

inputs:
  capacity_source:
    title: {en: Source of the capacity, ru: Способ определения несущей способности}
    options: &sources
      calculation: {en: tables, ru: расчёт по таблицам}
      cpt: {en: CPT, ru: статическое зондирование}
      static_tests: {en: static load tests, ru: статические испытания}
    default: calculation

rules:
  source:
    title: {en: Source of the capacity for this pile, ru: Способ определения несущей способности этой сваи}
    options: *sources
    clause: "7.3"
    evidence: derived
    cases:
      - when: capacity_source == cpt and family == end_bearing
        refuse:
          en: The code gives no capacity by CPT for an end-bearing pile. Use the tables or load tests.
          ru: Для сваи-стойки нормы не дают несущей способности по зондированию. Нужен расчёт или испытания.
      - when: capacity_source == cpt and family != end_bearing
        formula: cpt
        assumption:
          en: Capacity by CPT makes no allowance for jetting, a pilot hole, an open end or an enlargement.
          ru: Несущая способность по зондированию не учитывает подмыв, лидерную скважину, открытый конец и уширение.
      - {when: otherwise, formula: capacity_source}
  has_special_ground:
    title: {en: A special condition replaces the plain capacity, ru: Особые условия заменяют обычный расчёт}
    type: boolean
    kind: working
    formula: has_negative_friction or has_collapsible_type1 or has_collapsible_type2 or has_swelling
  collapse_type:
    title: {en: Type of the site by collapse, ru: Тип грунтовых условий по просадочности}
    options:
      none: {en: not stated, ru: не задан}
      type1: {en: type I, ru: I тип}
      type2: {en: type II, ru: II тип}
    kind: working
    cases:
      - {when: has_collapsible_type2, formula: type2}
      - {when: has_collapsible_type1 and not has_collapsible_type2, formula: type1}
      - {when: otherwise, formula: none}
  z_drag:
    symbol: z_n
    title: {en: Depth to which the ground drags the pile, ru: Глубина действия отрицательного трения}
    unit: m
    kind: working
    formula: largest(under_drag, negative_friction.z_n)
  P_settling:
    symbol: P_n
    title: {en: Drag of settling ground, ru: Отрицательная сила трения оседающего грунта}
    unit: kN
    kind: working
    formula: largest(under_drag, negative_friction.P_n)
  P_of_fill:
    symbol: P_fill
    title: {en: Drag of the fill above natural ground, ru: Сила трения подсыпки выше природного рельефа}
    unit: kN
    kind: working
    formula: largest(under_drag, negative_friction.P_fill)
  concreting_by_cpt:
    title: {en: How a bored pile is concreted, ru: Способ бетонирования буровой сваи}
    options:
      dry: {en: "dry, without casing", ru: "насухо, без обсадных труб"}
      wet_or_cased: {en: "under water or mud, or in a casing", ru: "под водой, раствором или в обсадных трубах"}
    kind: working
    formula: sounding.concreting

  combined:
    title: {en: "Pile, method and ground together", ru: "Сочетание вида сваи, метода и грунтовых условий"}
    kind: working
    call: sp24.combined_conditions
    adopt: true
    with:
      pile: pile_type
      capacity_from: capacity_source
      collapse: collapse_type
      in_swelling: has_swelling
      in_settling: has_negative_friction
      in_permafrost: has_permafrost
      in_seismic_region: has_seismic
  capacity:
    per: by_tables
    title: {en: Capacity, ru: Несущая способность}
    kind: working
    by: family
    call:
      driven: sp24.driven_pile
      bored: sp24.bored_pile
      end_bearing: sp24.end_bearing_pile
      screw: sp24.screw_pile
    once: true
    adopt: true
    same: [steel_tube, gamma_n, alternating]
    with: &loads {N: forces.N, N_uplift: forces.N_uplift, cap: cap_position}
    only_if: &pulled {N_uplift: forces.is_pulled}
    checks:
      all:
        inapplicable:
          en: Capacity must come from field tests or from the special conditions.
          ru: Несущая способность определяется по полевым испытаниям или с учётом особых условий.
      bearing: &bearing {essential: true}
      uplift: &uplift
        required: when
        essential: true
        inapplicable:
          en: No pile is pulled where this method applies.
          ru: "Там, где применим этот расчёт, свая не выдёргивается."
  sounding:
    per: by_cpt
    title: {en: Capacity by CPT, ru: Несущая способность по зондированию}
    kind: working
    call: sp24.cpt_pile
    once: true
    adopt: true
    same: [gamma_n]
    except: [concreting, settling]
    with: {N: forces.N, N_uplift: forces.N_uplift, cap: cap_position, pile_type: family}
    only_if: *pulled
    checks:
      all: {inapplicable: {en: Capacity is not taken from CPT., ru: Несущая способность определена не по зондированию.}}
      bearing: *bearing
      uplift: *uplift
      agrees_with_calculation:
        required: when
        inapplicable:
          en: No capacity by calculation is given to compare with CPT.
          ru: Несущая способность по расчёту для сравнения с зондированием не задана.
  tested:
    per: by_tests
    title: {en: Capacity by load tests, ru: Несущая способность по статическим испытаниям}
    kind: working
    call: sp24.static_load_tests
    once: true
    adopt: true
    same: [gamma_n]
    except: [H, loading]
    with: {N: forces.N, N_uplift: forces.N_uplift, cap: cap_position, l_shaft: size.l_shaft}
    only_if: *pulled
    checks:
      all:
        inapplicable:
          en: Capacity is not taken from load tests.
          ru: Несущая способность определена не по статическим испытаниям.
      bearing: *bearing
      uplift: *uplift
      horizontal_load: false
  negative_friction:
    per: under_drag
    title: {en: Negative friction, ru: Отрицательное трение}
    kind: working
    by: family
    call:
      driven: sp24.driven_pile_with_drag
      bored: sp24.bored_pile_with_drag
      end_bearing: sp24.end_bearing_pile_with_drag
      screw: sp24.screw_pile_with_drag
    once: true
    adopt: true
    same: [steel_tube, gamma_n, alternating]
    with: *loads
    only_if: *pulled
    checks:
      all: {inapplicable: {en: Negative friction is not stated., ru: Отрицательное трение не задано.}}
      bearing: *bearing
      uplift: *uplift
  collapsible_type1:
    per: in_loess_type1
    title: {en: "Collapsible soil, type I", ru: "Просадочный грунт, I тип"}
    kind: working
    by: family
    call:
      driven: sp24.driven_pile_in_loess_type1
      bored: sp24.bored_pile_in_loess_type1
      end_bearing: sp24.end_bearing_pile
      screw: sp24.screw_pile_in_loess_type1
    once: true
    adopt: true
    same: [steel_tube, I_L, collapsible, gamma_n, alternating]
    with: *loads
    only_if: *pulled
    checks:
      all: {inapplicable: {en: Ground of type I is not stated., ru: Грунтовые условия I типа не заданы.}}
      bearing: *bearing
      uplift: *uplift
  collapsible_type2:
    per: in_loess_type2
    title: {en: "Collapsible soil, type II", ru: "Просадочный грунт, II тип"}
    kind: working
    by: family
    call:
      driven: sp24.driven_pile_in_loess_type2
      bored: sp24.bored_pile_in_loess_type2
      end_bearing: sp24.end_bearing_pile_in_loess_type2
    otherwise:
      en: "There is no calculation in collapsible ground of type II for this type of pile: {family}."
      ru: "Для сваи этого вида ({family}) нет расчёта в грунтовых условиях II типа по просадочности."
    once: true
    adopt: true
    same: [steel_tube, I_L, collapsible, gamma_n]
    # Dry soil drags more.
    with: {<<: *loads, phi_I: phi_I, c_I: c_I}
    only_if: *pulled
    checks:
      all: {inapplicable: {en: Ground of type II is not stated., ru: Грунтовые условия II типа не заданы.}}
      bearing: *bearing
      uplift: *uplift
  swelling_capacity:
    known_as: swelling
    per: in_swelling_soil
    title: {en: Swelling soil, ru: Набухающий грунт}
    kind: working
    by: family
    call:
      driven: sp24.driven_pile_in_swelling_soil
      bored: sp24.bored_pile_in_swelling_soil
      end_bearing: sp24.end_bearing_pile
    otherwise:
      en: "Section 10 has no capacity in swelling soil for this type of pile: {family}."
      ru: "В разделе 10 нет расчёта несущей способности в набухающем грунте для сваи этого вида: {family}."
    once: true
    adopt: true
    same: [steel_tube, gamma_n]
    except: [N_II]
    with: *loads
    only_if: *pulled
    checks:
      all: {inapplicable: {en: Swelling soil is not stated., ru: Набухание грунта не задано.}}
      bearing: *bearing
      uplift: *uplift
      held_down: false
      heave: false
      gap_under_cap: false
  sounding_with_drag:
    per: by_cpt_under_drag
    title: {en: Negative friction by CPT, ru: Отрицательное трение по зондированию}
    kind: working
    call: sp24.cpt_pile_with_drag
    once: true
    adopt: true
    same: [gamma_n]
    except: [N_uplift]
    with:
      {N: forces.N, cap: cap_position, pile_type: family, concreting: concreting_by_cpt, z_n: z_drag, P_fill: P_of_fill}
    checks:
      all:
        inapplicable:
          en: The pile is not a bored one checked by CPT in settling ground.
          ru: Свая не является буровой, проверяемой по зондированию в оседающем грунте.
      bearing: *bearing
      others: false
  sounding_in_loess:
    per: by_cpt_in_loess
    title: {en: "Collapsible soil, type II, by CPT", ru: "Просадочный грунт, II тип, по зондированию"}
    kind: working
    call: sp24.cpt_pile_in_loess_type2
    once: true
    adopt: true
    same: [I_L, collapsible, gamma_n]
    except: [settling, N_uplift]
    with:
      concreting: concreting_by_cpt
      N: forces.N
      cap: cap_position
      pile_type: family
      phi_I: phi_I
      c_I: c_I
      s_sl: sum(in_loess_type2, collapsible_type2.s_sl)
      h_sl: sum(in_loess_type2, collapsible_type2.h_sl)
      P_n: sum(in_loess_type2, collapsible_type2.P_n)
    checks:
      all:
        inapplicable:
          en: Capacity is not taken from CPT in ground of type II.
          ru: Несущая способность не определяется по зондированию в грунтовых условиях II типа.
      bearing: *bearing
      others: false
  tested_in_loess:
    per: by_tests_in_loess
    title: {en: "Collapsible soil, type II, by load tests", ru: "Просадочный грунт, II тип, по статическим испытаниям"}
    kind: working
    call: sp24.tested_pile_in_loess_type2
    once: true
    adopt: true
    same: [gamma_n]
    except: [N_uplift]
    with:
      N: forces.N
      cap: cap_position
      F_full: tested.F_d
      s_sl: sum(in_loess_type2, collapsible_type2.s_sl)
      P_n: sum(in_loess_type2, collapsible_type2.P_n)
    checks:
      all:
        inapplicable:
          en: Capacity is not taken from load tests in ground of type II.
          ru: Несущая способность не определяется по статическим испытаниям в грунтовых условиях II типа.
      others: false
      bearing: {required: true}

limits:
  settlement_has_no_drag:
    title: {en: The ground does not settle round the pile, ru: Грунт вокруг сваи не оседает}
    kind: working
    require: not has_negative_friction
    guards: [source]
    warn:
      en: Negative friction counts in the capacity and in the section. The settlement is that under the loads alone.
      ru: Отрицательное трение учтено в несущей способности и прочности ствола. Осадка найдена только от нагрузок.

checks:
  conditions_combine:
    title:
      en: The code has a rule for this pile, method and ground
      ru: В нормах есть правило для этой сваи, метода и грунтовых условий
    clause: 7.1.1
    evidence: derived
    required: has_special_ground or has_permafrost or has_seismic or capacity_source == cpt
    detailing: true
    inapplicable: {en: The ground is ordinary., ru: Грунтовые условия обычные.}
    require: combined.has_rule and (not has_seismic or combined.has_seismic_rule)

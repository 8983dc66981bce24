format: 1
topic: sp24.pile_earthquake
version: 1
title: {en: Capacity of a pile under seismic combinations, ru: Несущая способность сваи при сейсмических сочетаниях}
clause: "12.3"
uses: [sp24.pile_capacity, sp24.pile_sway]
shows: [seismic.F_eq, seismic.F_eq_uplift, seismic.F_d_static, seismic.F_du_static, seismic.h_d, seismic.N_allowed,
        sounded.F_d, sounded.F_du, seismic_sounding.F_eq, seismic_sounding.N_allowed, seismic_tested.F_eq,
        seismic_tested.N_allowed]

rows:
  shaken:
    per: for_strength
    title: {en: Checked for an earthquake, ru: Проверка на сейсмическое воздействие}
    evidence: derived
    where: is_seismic
  sounded_site:
    title: {en: A seismic site with a sounding, ru: Сейсмичная площадка с зондированием}
    kind: working
    where: has_seismic and source == cpt
  shaken_by_cpt:
    per: shaken
    title: {en: Checked for an earthquake by CPT, ru: Проверка на сейсмику по зондированию}
    clause: "12.7"
    evidence: derived
    where: source == cpt
  shaken_by_tests:
    per: shaken
    title: {en: Checked for an earthquake by load tests, ru: Проверка на сейсмику по статическим испытаниям}
    clause: "12.7"
    evidence: derived
    where: source == static_tests

inputs:
  head_fixity:
    title: {en: How the head is held in an earthquake, ru: Закрепление головы сваи при сейсмическом воздействии}
    options: &fixities
      high_cap_or_lone: {en: high cap or lone pile, ru: высокий ростверк или отдельно стоящая свая}
      fixed_in_low_cap: {en: fixed in a low cap, ru: жёсткая заделка в низкий ростверк}

rules:
  fixity:
    per: for_strength
    title: {en: Fixity of the head that is taken, ru: Принятое закрепление головы сваи}
    options: *fixities
    kind: working
    formula: head_fixity
  shaken_as:
    title: {en: Method for this pile in an earthquake, ru: Способ расчёта этой сваи при сейсмике}
    options:
      driven: {en: driven friction pile, ru: висячая забивная}
      bored: {en: bored or cast friction pile, ru: висячая буровая или набивная}
      end_bearing: {en: end-bearing pile, ru: свая-стойка}
      screw: {en: screw pile, ru: винтовая}
      driven_with_drag: {en: driven pile in settling ground, ru: забивная в оседающем грунте}
      bored_with_drag: {en: bored pile in settling ground, ru: буровая в оседающем грунте}
      end_bearing_with_drag: {en: end-bearing pile in settling ground, ru: свая-стойка в оседающем грунте}
    evidence: derived
    reason: The seismic capacity is that of 7.2, which includes the drag. Only the drag of collapse is excepted.
    cases:
      - {when: has_negative_friction and family == driven, formula: driven_with_drag}
      - {when: has_negative_friction and family == bored, formula: bored_with_drag}
      - {when: has_negative_friction and family == end_bearing, formula: end_bearing_with_drag}
      - {when: otherwise, formula: family}
  F_d_sounded:
    symbol: F_d
    title: {en: Static capacity by CPT, ru: Статическая несущая способность по зондированию}
    unit: kN
    kind: working
    cases:
      - {when: shaken_as == bored_with_drag, formula: sounding_with_drag.F_d}
      - {when: otherwise, formula: "sum(sounded_site, sounded.F_d)"}

  seismic:
    per: shaken
    title: {en: Seismic capacity, ru: Несущая способность при сейсмике}
    kind: working
    by: shaken_as
    call:
      driven: sp24.driven_pile_seismic
      bored: sp24.bored_pile_seismic
      end_bearing: sp24.end_bearing_pile_seismic
      driven_with_drag: sp24.driven_pile_seismic_with_drag
      bored_with_drag: sp24.bored_pile_seismic_with_drag
      end_bearing_with_drag: sp24.end_bearing_pile_seismic_with_drag
    otherwise:
      en: "Section 12 has no seismic capacity by calculation for this type of pile: {family}."
      ru: "В разделе 12 нет расчёта несущей способности при сейсмике для сваи этого вида: {family}."
    once: true
    adopt: true
    same: [steel_tube, gamma_n]
    with:
      head_fixity: fixity
      N: forces.N
      N_uplift: forces.N_uplift
      M: forces.M + abs(M)
      cap: cap_position
      alpha_group: group.alpha_group
      I_L: I_L_seismic
      phi_I: phi_I_seismic
      c_I: c_I_seismic
      z_n: z_drag
      P_n: P_settling
      I: group.I
      b_p: group.b_p
      l_K: group.l_K
    # A rectangle bends in the plane of the force, as for the group factor.
    only_if: {N_uplift: forces.is_pulled, I: shape == rectangle, b_p: shape == rectangle, l_K: shape == rectangle}
    checks:
      all: {inapplicable: {en: No earthquake is given., ru: Сейсмическое воздействие не задано.}}
      uplift: &uplift
        required: when
        inapplicable:
          en: No pile is pulled where this method applies.
          ru: Там, где применим этот расчёт, свая не выдёргивается.
      seismic_embedment: {detailing: true}
  sounded:
    per: sounded_site
    title: {en: Static capacity by CPT, ru: Статическая несущая способность по зондированию}
    kind: working
    call: sp24.cpt_pile
    adopt: true
    except: [concreting, settling, N, N_uplift]
    with: {cap: cap_position, pile_type: family}
  seismic_sounding:
    per: shaken_by_cpt
    title: {en: Seismic capacity by CPT, ru: Несущая способность при сейсмике по зондированию}
    kind: working
    call: sp24.tested_pile_seismic
    adopt: true
    same: [gamma_n]
    with:
      N: forces.N
      N_uplift: forces.N_uplift
      cap: cap_position
      capacity_from: source
      F_d_test: F_d_sounded
      F_du_test: sum(sounded_site, sounded.F_du)
      F_d_static: seismic.F_d_static
      F_du_static: seismic.F_du_static
      F_eq_calculated: seismic.F_eq
      F_eq_uplift_calculated: seismic.F_eq_uplift
    only_if:
      N_uplift: forces.is_pulled
      F_du_test: forces.is_pulled
      F_du_static: forces.is_pulled
      F_eq_uplift_calculated: forces.is_pulled
    checks:
      all: &untested
        inapplicable:
          en: The site is not seismic, or capacity is not taken from these field tests.
          ru: Площадка несейсмична либо несущая способность определена не по этим полевым испытаниям.
      uplift: *uplift
  seismic_tested:
    per: shaken_by_tests
    title: {en: Seismic capacity by load tests, ru: Несущая способность при сейсмике по статическим испытаниям}
    kind: working
    call: sp24.tested_pile_seismic
    adopt: true
    same: [gamma_n]
    with:
      N: forces.N
      N_uplift: forces.N_uplift
      cap: cap_position
      capacity_from: source
      F_d_test: tested.F_d
      F_d_static: seismic.F_d_static
      F_du_static: seismic.F_du_static
      F_eq_calculated: seismic.F_eq
      F_eq_uplift_calculated: seismic.F_eq_uplift
    only_if: {N_uplift: forces.is_pulled, F_du_static: forces.is_pulled, F_eq_uplift_calculated: forces.is_pulled}
    except: [F_du_test]
    checks: {all: *untested, uplift: *uplift}

format: 1
topic: sp24.pile_in_crack
version: 1
title: {en: A pile's bars in a crack under one load, ru: Арматура сваи в трещине при одной нагрузке}
clause: 7.1.7

inputs:
  N: {title: {en: Axial force, ru: Продольная сила}, unit: kN}
  M: {title: {en: Moment, ru: Момент}, unit: kN*m, min: 0}
  skew: {title: {en: Angle of the plane of bending, ru: Угол плоскости изгиба}, unit: deg}
  is_round: {title: {en: The section is round, ru: Сечение круглое}, type: boolean}
  h: {title: {en: Depth of the section, ru: Высота сечения}, unit: m, above: 0}
  d: {title: {en: Width of the section, ru: Ширина сечения}, unit: m, above: 0}
  d_hole: {title: {en: Diameter of the cavity, ru: Диаметр полости}, unit: m, min: 0}
  a: {title: {en: From the face to the centres of the bars, ru: Расстояние от грани до осей стержней}, unit: mm}
  A_s: {title: {en: Area of all the bars, ru: Площадь всей арматуры}, unit: mm^2, above: 0}
  n_face: {title: {en: Bars along one face, ru: Число стержней у одной грани}, type: integer}
  alpha_s1: {title: {en: Modular ratio in a crack, ru: Коэффициент приведения арматуры в трещине}, above: 0}
  W_pl: {title: {en: Section modulus at cracking, ru: Момент сопротивления при образовании трещин}, unit: mm^3}
  e_x: {title: {en: Distance to the kern point, ru: Расстояние до ядровой точки}, unit: mm}
  N_crc: {title: {en: Cracking force, ru: Усилие образования трещин}, unit: kN, above: 0}
  R_bt_ser: {title: {en: Tensile strength of the concrete, ru: Сопротивление бетона растяжению}, unit: MPa, above: 0}

rules:
  M_crc:
    title: {en: Cracking moment, ru: Момент образования трещин}
    document: &sp63 {en: SP 63.13330, ru: СП 63.13330}
    clause: 8.2.11
    unit: kN*m
    evidence: printed
    formula: R_bt_ser * W_pl + N * e_x
  is_cracked:
    title: {en: Cracks form, ru: Трещины образуются}
    document: *sp63
    clause: 8.2.4
    type: boolean
    evidence: printed
    formula: M > M_crc or -N > N_crc
  loaded:
    title: {en: Elastic cracked section, ru: Приведённое сечение с трещиной}
    document: *sp63
    clause: 8.2.16
    evidence: derived
    reason: The section of (8.134), compressed concrete and all bars, with any outline and any neutral axis.
    solver: symmetric_section.bar_tension
    with: &section {depth: h, width: d, hole: d_hole, cover: a, steel_area: A_s, per_face: n_face, is_round: is_round,
                    ratio: alpha_s1, angle: skew, N: N, M: M}
  at_cracking:
    title: {en: The same just after cracking, ru: То же сразу после образования трещин}
    document: *sp63
    clause: 8.2.18
    evidence: derived
    solver: symmetric_section.bar_tension
    with: {<<: *section, M: M_crc}
  sigma_s:
    title: {en: Stress in the most stretched bar, ru: Напряжение в наиболее растянутом стержне}
    unit: MPa
    min: 0
    kind: working
    cases:
      - {when: M == 0, formula: "max(-N, 0) / A_s"}
      - {when: otherwise, formula: loaded.sigma}
  sigma_s_crc:
    title: {en: The same just after cracking, ru: То же сразу после образования трещин}
    document: *sp63
    clause: 8.2.18
    unit: MPa
    min: 0
    evidence: derived
    reason: In tension M_crc may be negative, so M and N are scaled together to the load that cracks the section.
    cases:
      - {when: N < 0, formula: "sigma_s * min(R_bt_ser * W_pl / (M - N * e_x), N_crc / -N)"}
      - {when: N == 0, formula: sigma_s * M_crc / M}
      - {when: otherwise, formula: at_cracking.sigma}
  psi_s:
    title: {en: Factor for the concrete between cracks, ru: Коэффициент работы бетона между трещинами}
    document: *sp63
    clause: 8.2.18
    min: 0.2
    max: 1
    evidence: printed
    cases:
      - {when: sigma_s == 0, formula: 1, evidence: derived}
      - {when: sigma_s > 0 and not is_cracked, formula: 0.2, evidence: derived}
      - {when: otherwise, formula: "1 - 0.8 * min(sigma_s_crc / sigma_s, 1)"}

jumps:
  psi_s: {cause: bookkeeping, reason: With no stress in the bars the factor multiplies nothing.}

---
format: 1
calculation: sp24.pile_cracks
version: 1
title: {en: Cracks in a pile, ru: Трещиностойкость сваи}
about:
  en: >-
    A reinforced pile without prestress, bent, pulled or both, under service loads. Aggressive ground may need narrower
    cracks by SP 28: give a_crc_ult_long and a_crc_ult_short.
  ru: >-
    Железобетонная свая без предварительного напряжения при изгибе и выдёргивании, от нормативных нагрузок. В
    агрессивной среде СП 28 может требовать меньшего раскрытия: задайте a_crc_ult_long и a_crc_ult_short.
clause: 7.1.7
uses: [sp24.pile_bars, sp63.concrete]
results:
  - has_cracks
  - M_crc
  - N_crc
  - {name: a_crc_long, optional: true}
  - {name: a_crc_short, optional: true}
  - {name: sigma_s, when: has_cracks}

inputs:
  N:
    title:
      en: Axial force from all service loads, negative in uplift
      ru: Продольная сила от полной нормативной нагрузки, при выдёргивании отрицательная
    unit: kN
    min: -1000000
    max: 1000000
  M:
    title: {en: Greatest moment from all service loads, ru: Наибольший момент от полной нормативной нагрузки}
    unit: kN*m
    min: 0
    max: 1000000
  N_l:
    title: {en: Axial force from permanent and long-term loads, ru: Продольная сила от постоянных и длительных нагрузок}
    unit: kN
    min: -1000000
    max: 1000000
  M_l:
    title: {en: Moment from permanent and long-term loads, ru: Момент от постоянных и длительных нагрузок}
    unit: kN*m
    min: 0
    max: 1000000
  limit_permeability:
    title: {en: The permeability of the structure must be limited, ru: Требуется ограничить проницаемость конструкции}
    type: boolean
    default: false
  a_crc_ult_long:
    title: {en: Allowed long-term crack width, ru: Предельная ширина продолжительного раскрытия трещин}
    unit: mm
    above: 0
    max: 0.5
  a_crc_ult_short:
    title: {en: Allowed short-term crack width, ru: Предельная ширина непродолжительного раскрытия трещин}
    unit: mm
    above: 0
    max: 0.6

rules:
  N_sustained:
    title: {en: Sustained axial force, ru: Длительная продольная сила}
    unit: kN
    kind: working
    cases:
      - {when: given(N_l) or given(M_l), formula: N_l}
      - when: otherwise
        formula: N
        assumption:
          en: For the cracks of the pile the whole load is taken as long-term. Give `N_l` and `M_l` to refine them.
          ru: При расчёте сваи по трещинам вся нагрузка принята длительной. Для уточнения задайте `N_l` и `M_l`.
  M_sustained:
    title: {en: Sustained moment, ru: Длительный момент}
    unit: kN*m
    min: 0
    kind: working
    cases:
      - {when: given(N_l) or given(M_l), formula: M_l}
      - {when: otherwise, formula: M}
  is_stretched:
    title: {en: The pile is bent or pulled, ru: Свая изгибается или растянута}
    type: boolean
    kind: working
    formula: M > 0 or N < 0 or given(M_l) and M_l > 0 or given(N_l) and N_l < 0
  h_cracked:
    title: {en: Depth of the section, ru: Высота сечения}
    unit: mm
    above: 0
    kind: working
    cases:
      - {when: shape == rectangle, formula: b}
      - {when: otherwise, formula: d}
  skew_cracked:
    title: {en: Angle of the plane of bending, ru: Угол плоскости изгиба}
    unit: deg
    kind: working
    cases:
      - {when: bars_are_on_a_circle or M == 0 and M_sustained == 0, formula: 0}
      - {when: otherwise, formula: skew}
  n_spaced:
    title: {en: Bars along one face of the model, ru: Число стержней у грани в расчётной схеме}
    type: integer
    kind: working
    cases:
      - {when: bars_are_on_a_circle, formula: 2}
      - {when: otherwise, formula: n_face}
  alpha_uncracked:
    title: {en: Modular ratio, ru: Коэффициент приведения арматуры к бетону}
    symbol: α
    document: &sp63 {en: SP 63.13330, ru: СП 63.13330}
    clause: 8.2.12
    above: 0
    evidence: printed
    formula: E_s / E_b
  A_red:
    title: {en: Area of the transformed section, ru: Площадь приведённого сечения}
    document: *sp63
    clause: 8.2.12
    unit: mm^2
    above: 0
    evidence: printed
    formula: A_net + alpha_uncracked * A_s_placed
  k_spread:
    title: {en: Mean square of the bars' arms over the greatest, ru: Средний квадрат плеч стержней в долях наибольшего}
    above: 0
    kind: working
    cases:
      - {when: bars_are_on_a_circle, formula: 1 / 2}
      - {when: otherwise, formula: 2 / 3 + 1 / (3 * (n_face - 1)^2)}
  I_along:
    title: {en: Second moment of the transformed section, ru: Момент инерции приведённого сечения}
    unit: mm^4
    above: 0
    kind: working
    cases:
      - when: bars_are_on_a_circle
        formula: pi * (d^4 - d_hole^4) / 64 + alpha_uncracked * A_s_placed * k_spread * (d / 2 - a)^2
      - when: otherwise
        formula: >-
          d * h_cracked^3 / 12 - pi * d_hole^4 / 64 + alpha_uncracked * A_s_placed * k_spread * (h_cracked / 2 - a)^2
  I_across:
    title: {en: The same in the other plane, ru: То же в другой плоскости}
    unit: mm^4
    above: 0
    kind: working
    formula: h_cracked * d^3 / 12 - pi * d_hole^4 / 64 + alpha_uncracked * A_s_placed * k_spread * (d / 2 - a)^2
  W_red:
    title: {en: Elastic section modulus at the most stretched point, ru: Упругий момент сопротивления сечения}
    unit: mm^3
    above: 0
    kind: working
    cases:
      - {when: skew_cracked == 0, formula: 2 * I_along / h_cracked}
      - {when: otherwise, formula: 2 / (abs(cos(skew)) * h_cracked / I_along + abs(sin(skew)) * d / I_across)}
  W_pl:
    title: {en: Section modulus at cracking, ru: Момент сопротивления при образовании трещин}
    document: *sp63
    unit: mm^3
    above: 0
    evidence: printed
    cases:
      - {when: "shape in (square, rectangle)", clause: 8.2.11, formula: 1.3 * W_red}
      - when: otherwise
        clause: 8.2.9
        formula: W_red
        remark:
          en: The factor 1.3 is given for rectangles, so this section is taken as elastic.
          ru: Коэффициент 1,3 дан для прямоугольных сечений, поэтому это сечение принято упругим.
    clause: 8.2.11
  e_x:
    title: {en: From the centroid to the kern point, ru: Расстояние от центра тяжести до ядровой точки}
    document: *sp63
    clause: 8.2.12
    unit: mm
    above: 0
    evidence: printed
    formula: W_red / A_red
  N_crc:
    title: {en: Cracking force in axial tension, ru: Усилие образования трещин при центральном растяжении}
    document: *sp63
    clause: 8.2.13
    unit: kN
    above: 0
    evidence: printed
    formula: A_red * R_bt_ser
  total:
    title: {en: Under all loads, ru: При полной нагрузке}
    evidence: derived
    call: sp24.pile_in_crack
    same: [d, a]
    with: {M: M, N: N, h: h_cracked, d_hole: d_hole, n_face: n_spaced, A_s: A_s_placed,
           is_round: bars_are_on_a_circle, skew: skew_cracked, alpha_s1: width.alpha_s1, W_pl: W_pl, e_x: e_x,
           N_crc: N_crc, R_bt_ser: R_bt_ser}
  sustained:
    title: {en: Under the sustained loads, ru: При длительной нагрузке}
    evidence: derived
    call: sp24.pile_in_crack
    same: [d, a]
    with: {M: M_sustained, N: N_sustained, h: h_cracked, d_hole: d_hole, n_face: n_spaced, A_s: A_s_placed,
           is_round: bars_are_on_a_circle, skew: skew_cracked, alpha_s1: width.alpha_s1, W_pl: W_pl, e_x: e_x,
           N_crc: N_crc, R_bt_ser: R_bt_ser}
  M_crc: {title: {en: Cracking moment, ru: Момент образования трещин}, unit: kN*m, kind: working, formula: total.M_crc}
  has_cracks:
    title: {en: Cracks form, ru: Трещины образуются}
    type: boolean
    kind: working
    formula: total.is_cracked or sustained.is_cracked
  sigma_s:
    title: {en: Stress in the most stretched bar, ru: Напряжение в наиболее растянутом стержне}
    unit: MPa
    min: 0
    kind: working
    formula: max(total.sigma_s, sigma_s_l)
  sigma_s_l:
    title: {en: The same under the sustained loads, ru: То же при длительной нагрузке}
    unit: MPa
    min: 0
    kind: working
    cases:
      - {when: given(N_l), formula: sustained.sigma_s}
      - {when: otherwise, formula: total.sigma_s}
  psi_s_l:
    title: {en: Factor ψ_s under the sustained loads, ru: Коэффициент ψ_s при длительной нагрузке}
    kind: working
    cases:
      - {when: given(N_l), formula: sustained.psi_s}
      - {when: otherwise, formula: total.psi_s}
  A_s_stretched:
    title: {en: Area of the bars in the stretched half, ru: Площадь арматуры растянутой половины сечения}
    unit: mm^2
    above: 0
    kind: working
    cases:
      - {when: bars_are_on_a_circle, formula: A_s_all / 2}
      - {when: otherwise, formula: "min(A_s_face, A_s_placed / 2)"}
  width:
    title: {en: Width of the cracks, ru: Ширина раскрытия трещин}
    evidence: derived
    reason: The stretched concrete is taken as half of the section, the most that SP 63, 8.2.17 counts.
    call: sp63.crack_width
    same: &limits [steel, limit_permeability, a_crc_ult_long, a_crc_ult_short]
    with: &stresses {N: N, N_l: N_sustained, has_cracks: has_cracks, sigma_s: total.sigma_s, psi_s: total.psi_s,
                     sigma_s_l: sigma_s_l, psi_s_l: psi_s_l, A_bt: A_net / 2, A_s: A_s_stretched, E_s: E_s,
                     R_b_ser: R_b_ser, eps_b1_red: eps_b1_red, d_s: d_s_counted}
  widest:
    title: {en: Cracks with the thickest bars, ru: Трещины при самых толстых стержнях}
    kind: working
    call: sp63.crack_width
    same: *limits
    with: {<<: *stresses, d_s: d_s_most}
  d_s_counted:
    title: {en: Diameter for the crack width, ru: Диаметр стержней в расчёте раскрытия трещин}
    unit: mm
    kind: working
    cases:
      - when: >-
          d_s_is_bounded and widest.a_crc_long <= widest.a_crc_ult_long and widest.a_crc_short <= widest.a_crc_ult_short
        formula: d_s_most
        assumption:
          en: The diameter is not given. The cracks are narrow enough even with the thickest bars that the area allows.
          ru: Диаметр не задан. Раскрытие трещин допустимо даже при самых толстых стержнях, возможных при заданной площади.
      - {when: otherwise, formula: d_s}
  a_crc_long:
    title: {en: Long-term crack width, ru: Ширина продолжительного раскрытия трещин}
    unit: mm
    min: 0
    kind: working
    formula: width.a_crc_long
  a_crc_short:
    title: {en: Short-term crack width, ru: Ширина непродолжительного раскрытия трещин}
    unit: mm
    min: 0
    kind: working
    formula: width.a_crc_short

limits:
  bars_lie_in_the_concrete:
    title: {en: The bars lie in the concrete, ru: Стержни расположены в бетоне}
    kind: working
    require: 2 * a < min(d, h_cracked) - d_hole
    guards: [A_red]
    refuse:
      en: "{a} puts the bars past the middle of the section or inside its cavity. Give a in mm and d in m."
      ru: "При {a} стержни оказываются за серединой сечения или в полости. Задайте a в мм, а d в м."

checks:
  long_term_cracks:
    title: {en: Long-term crack width, ru: Продолжительное раскрытие трещин}
    evidence: derived
    required: &cracked is_stretched and has_cracks
    inapplicable: &uncracked {en: No cracks form., ru: Трещины не образуются.}
    require: width.long_term_width
  short_term_cracks:
    title: {en: Short-term crack width, ru: Непродолжительное раскрытие трещин}
    evidence: derived
    required: *cracked
    inapplicable: *uncracked
    require: width.short_term_width
  stress_in_crack:
    title: {en: The bars do not yield in a crack, ru: Арматура в трещине не достигает текучести}
    document: *sp63
    clause: 8.2.16
    evidence: printed
    required: *cracked
    inapplicable: *uncracked
    require: sigma_s <= R_s_ser

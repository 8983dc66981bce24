format: 1
calculation: sp63.strip_beam
version: 1
title: {en: Strength and detailing of a beam on piles, ru: Прочность и конструирование ленточного ростверка}
about:
  en: The top and the bottom bars run the whole length. sp24.strip finds the loads and checks the piles too.
  ru: Верхняя и нижняя арматура идёт по всей длине. В sp24.strip находятся нагрузки и проверяются также сваи.
clause: "8.1"
uses: [sp63.strip_forces, sp63.limit_depth]
results: [M_bottom, M_top, Q, A_s_bottom_required, A_s_top_required]

inputs:
  m_across: &turning
    title: {en: Moment across the beam on each metre, ru: Погонный момент поперёк ленты}
    symbol: m
    unit: kN*m/m
    default: 0
  m_along: {<<: *turning, symbol: m_y,
      title: {en: Moment along the beam on each metre, ru: Погонный момент вдоль ленты}}
  t_across: {title: {en: Force across the beam, ru: Погонная сила поперёк ленты}, symbol: t_y, unit: kN/m, default: 0}
  A_s_flank:
    title:
      en: "Bars at one side face, with its corner bars"
      ru: Площадь арматуры у одной боковой грани с угловыми стержнями
    unit: mm^2
    min: 50
    max: 1.0e+5
  has_blinding: {title: {en: There is blinding, ru: Есть бетонная подготовка}, type: boolean, default: true}
  device_reduction:
    title: {en: Cut in anchorage for welded or bent ends, ru: Уменьшение длины анкеровки за счёт анкерных устройств}
    unit: "%"
    min: 0
    max: 30
    default: 0

rules:
  h_0:
    title: {en: Lesser effective depth, ru: Меньшая рабочая высота}
    unit: mm
    min: 50
    kind: working
    formula: h - max(a_bottom, a_top)
  Q:
    title: {en: Shear at the face of a pile, ru: Поперечная сила по грани сваи}
    unit: kN
    min: 0
    kind: working
    formula: max(q_most, -q_least) * max(k_shear - side_along / 2, 0) + abs(m_along)
  T:
    title: {en: Torque, ru: Крутящий момент}
    unit: kN*m
    min: 0
    kind: working
    cases:
      - {when: y_row > 0 and is_staggered, formula: N_pile * y_row + abs(m_across) * k_shear}
      - {when: otherwise, formula: abs(m_across) * k_shear}
  is_staggered:
    title: {en: The piles are staggered, ru: Сваи стоят в шахматном порядке}
    type: boolean
    kind: working
    formula: count(piles, x == c_first) == 1
  c_first: {title: {en: Overhang of the end, ru: Вылет консоли}, unit: m, kind: working, formula: "smallest(piles, x)"}
  M_plan:
    title: {en: Moment in the horizontal plane, ru: Момент в горизонтальной плоскости}
    unit: kN*m
    kind: working
    formula: abs(t_across) * max(k_sagging, k_hogging)
  A_leg: {title: {en: Area of one leg, ru: Площадь одной ветви хомута}, unit: mm^2, kind: working,
      formula: pi * d_sw^2 / 4}

  bottom:
    title: {en: Section in a span, ru: Сечение в пролёте}
    kind: working
    call: sp63.bending
    with: {<<: &material {R_b: R_b, R_s: R_s, xi_R: xi_R}, b: width, h: h, a: a_bottom, A_s: A_s_bottom, M: M_bottom}
  top:
    title: {en: Section over a pile, ru: Сечение на опоре}
    kind: working
    call: sp63.bending
    with: {<<: *material, b: width, h: h, a: a_top, A_s: A_s_top, M: M_top}
  flank:
    title: {en: Section bent in plan, ru: Сечение при изгибе в плане}
    kind: working
    call: sp63.bending
    with: {<<: *material, b: h, h: width, a: "max(a_bottom, a_top)", A_s: A_s_flank}
  across:
    title: {en: Section across the beam, ru: Сечение поперёк ленты}
    kind: working
    call: sp63.bending
    with: {<<: *material, b: b_across, h: h, a: a_bottom + d_s, A_s: A_s_across * b_across, M: M_across}
  bottom_design:
    title: {en: Bars for a span, ru: Подбор арматуры в пролёте}
    kind: working
    call: sp63.bending_design
    with: {<<: *material, R_sc: R_sc, R_bt_ser: R_bt_ser, b: width, h: h, a: a_bottom, a_prime: a_top, M: M_bottom}
  top_design:
    title: {en: Bars over a pile, ru: Подбор арматуры на опоре}
    kind: working
    call: sp63.bending_design
    with: {<<: *material, R_sc: R_sc, R_bt_ser: R_bt_ser, b: width, h: h, a: a_top, a_prime: a_bottom, M: M_top}
  A_s_bottom_required:
    title: {en: Bottom bars that strength requires, ru: Требуемая по прочности площадь нижней арматуры}
    unit: mm^2
    kind: working
    formula: max(bottom_design.A_s, top_design.A_s_prime)
  A_s_top_required:
    title: {en: Top bars that strength requires, ru: Требуемая по прочности площадь верхней арматуры}
    unit: mm^2
    kind: working
    formula: max(top_design.A_s, bottom_design.A_s_prime)
  least:
    title: {en: Least steel, ru: Минимальное армирование}
    kind: working
    call: sp63.least_reinforcement
    with: {action: bending, b: width, h_0: "h - min(a_bottom, a_top)"}
  least_across:
    title: {en: Least steel across the beam, ru: Минимальное армирование поперёк ленты}
    kind: working
    call: sp63.least_reinforcement
    with: {action: bending, b: b_across, h_0: h - a_bottom}
  web:
    title: {en: Inclined section, ru: Наклонное сечение}
    kind: working
    call: sp63.shear
    with: {b: width, h_0: h_0, R_b: R_b, R_bt: R_bt, R_sw: R_sw, A_sw: n_legs * A_leg, s_w: s_w, Q: Q}
  web_across:
    title: {en: Inclined section across the beam, ru: Наклонное сечение поперёк ленты}
    kind: working
    call: sp63.shear
    with: {b: b_across, h_0: h - a_bottom - d_s, R_b: R_b, R_bt: R_bt, Q: N_pile, a_F: "max(lever, 1 mm)"}
  twisted:
    title: {en: Section in torsion, ru: Сечение при кручении}
    kind: working
    call: sp63.torsion
    with:
      <<: *material
      R_bt: R_bt
      R_sw: R_sw
      b: width
      h: h
      h_0: h_0
      A_sw1: A_leg
      s_w: s_w
      A_s1_b: min(A_s_bottom, A_s_top)
      A_s1_h: A_s_flank
      T: T
      M: max(M_bottom, M_top)
      Q: Q
  over_pile:
    title: {en: Concrete over a pile, ru: Бетон над сваей}
    kind: working
    call: sp63.local_compression
    with: {R_b: R_b, "N": N_pile, c_x: side_along, c_y: side_across, bearing: uniform,
           edge_x: "max(min(c_first, a_row / 2) - side_along / 2, 0)",
               edge_y: "max(width / 2 - y_row - side_across / 2, 0)"}

  half_contour:
    title: {en: From the axis of a pile to its contour, ru: Расстояние от оси сваи до расчётного контура}
    unit: mm
    clause: 8.1.46
    evidence: derived
    formula: (min(side_along, side_across) + h - a_bottom) / 2
  u_punched:
    title: {en: Least contour round a pile, ru: Наименьший периметр расчётного контура у сваи}
    symbol: u
    unit: mm
    clause: 8.1.46
    evidence: derived
    reason: A side counts only within the beam and its own half of it. Shear across answers for piles that stand close.
    formula: >-
      n_sides_across * (min(half_contour, width / 2 - y_row) + l_inward) + n_sides_along * (half_contour
      + min(half_contour, c_first))
  l_inward:
    title: {en: Part of the contour towards the other row, ru: Часть контура в сторону другого ряда}
    unit: mm
    kind: working
    cases:
      - {when: y_row > 0 and not is_staggered, formula: "min(half_contour, y_row)"}
      - {when: otherwise, formula: "min(half_contour, width / 2 + y_row)"}
  n_sides_across:
    title: {en: Sides of the contour across the beam, ru: Число сторон контура поперёк ленты}
    kind: working
    cases: [{when: c_first > half_contour, formula: 2}, {when: otherwise, formula: 1}]
  n_sides_along:
    title: {en: Sides of the contour along the beam, ru: Число сторон контура вдоль ленты}
    kind: working
    cases: [{when: y_row > half_contour, formula: 1}, {when: otherwise, formula: 0}]
  F_b_ult:
    title: {en: Force that the concrete bears in punching, ru: Предельное усилие продавливания по бетону}
    unit: kN
    clause: 8.1.47
    evidence: derived
    reason: The formula of the clause, with no stirrups.
    formula: R_bt * u_punched * (h - a_bottom)
  F_punching:
    title: {en: Punching force with the allowance for a moment, ru: Продавливающая сила с учётом момента}
    unit: kN
    clause: 8.1.46
    evidence: derived
    reason: The contour is eccentric, and the clause counts a moment as at most half the share of the force.
    formula: 1.5 * N_pile

  exposure:
    title: {en: Exposure of the underside, ru: Условия у подошвы}
    options:
      in_soil: {en: in soil, ru: в грунте}
      no_blinding: {en: with no blinding, ru: без бетонной подготовки}
    kind: working
    cases: [{when: has_blinding, formula: in_soil}, {when: otherwise, formula: no_blinding}]
  underside:
    title: {en: Cover of the underside, ru: Защитный слой у подошвы}
    kind: working
    call: sp63.cover
    with: {exposure: exposure, d_s: d_s, precast: is_precast}
  upper:
    title: {en: Cover of the other faces, ru: Защитный слой у остальных граней}
    kind: working
    call: sp63.cover
    with: {exposure: in_soil, d_s: d_s, precast: is_precast}
  needs_stirrups:
    title: {en: Concrete alone does not bear the shear, ru: Поперечная сила не воспринимается одним бетоном}
    type: boolean
    clause: 10.3.13
    evidence: derived
    reason: The least share of the concrete in 8.1.33 is taken.
    formula: Q > 0.5 * R_bt * width * h_0 or T > 0
  purpose:
    title: {en: Purpose of the stirrups, ru: Назначение хомутов}
    options:
      shear: {en: by calculation, ru: по расчёту}
      nominal: {en: nominal, ru: конструктивно}
    kind: working
    cases: [{when: needs_stirrups, formula: shear}, {when: otherwise, formula: nominal}]
  links:
    title: {en: Detailing of the stirrups, ru: Конструирование хомутов}
    kind: working
    call: sp63.stirrup_spacing
    with: {purpose: purpose, h_0: h_0, s_w: s_w, d_sw: d_sw}
  anchor:
    title: {en: Anchorage of the bottom bars, ru: Анкеровка нижней арматуры}
    kind: working
    call: sp63.anchorage
    same: [steel, concrete_kind, device_reduction, d_s]
    with: {R_s: R_s, R_bt: R_bt, steel_use: "clamp(M_bottom / bottom.M_ult, 0.01, 1)"}
  anchor_top:
    title: {en: Anchorage of the top bars, ru: Анкеровка верхней арматуры}
    kind: working
    call: sp63.anchorage
    same: [steel, concrete_kind, device_reduction, d_s]
    with: {R_s: R_s, R_bt: R_bt, steel_use: "clamp(M_cantilever / top.M_ult, 0.01, 1)"}
  M_cantilever:
    title: {en: Moment of the overhanging end, ru: Момент в консоли}
    unit: kN*m
    kind: working
    formula: max(q_most, 0) * c_first^2 / 2
  l_past:
    title:
      en: Length of the bottom bars past the end pile's inner face
      ru: Длина запуска нижних стержней за грань крайней сваи
    unit: mm
    clause: 10.3.27
    evidence: derived
    cases: [{when: needs_stirrups, formula: anchor.l_an}, {when: otherwise, formula: 5 * d_s}]
  n_bottom:
    title: {en: Bars in the bottom row, ru: Число стержней в нижнем ряду}
    type: integer
    min: 2
    kind: working
    formula: max(ceil(0.99 * A_s_bottom / (pi * d_s^2 / 4)), 2)
    remark: &one_row
      en: The bars are taken in one row, all of the thickest size. Their area may be rounded by 1 %.
      ru: Стержни приняты в один ряд, все наибольшего диаметра. Допущено округление их площади на 1 %.
  s_bottom:
    title: {en: Spacing of the bottom bars, ru: Шаг стержней в нижнем ряду}
    unit: mm
    kind: working
    formula: max(width - 2 * (upper.cover_min + d_sw) - d_s, 1 mm) / (n_bottom - 1)
  bottom_row:
    title: {en: Limits on the spacing of the bottom bars, ru: Пределы шага стержней в нижнем ряду}
    kind: working
    call: sp63.bar_spacing
    with: {member: beam_or_slab, bar_position: "'bottom'", h: h, d_s: d_s}
  n_top:
    title: {en: Bars in the top row, ru: Число стержней в верхнем ряду}
    type: integer
    min: 2
    kind: working
    formula: max(ceil(0.99 * A_s_top / (pi * d_s^2 / 4)), 2)
    remark: *one_row
  s_top:
    title: {en: Spacing of the top bars, ru: Шаг стержней в верхнем ряду}
    unit: mm
    kind: working
    formula: max(width - 2 * (upper.cover_min + d_sw) - d_s, 1 mm) / (n_top - 1)
  top_row:
    title: {en: Limits on the spacing of the top bars, ru: Пределы шага стержней в верхнем ряду}
    kind: working
    call: sp63.bar_spacing
    with: {member: beam_or_slab, bar_position: "'top'", h: h, d_s: d_s}
  cap_class:
    title: {en: Class of concrete, ru: Класс бетона}
    kind: working
    call: sp24.cap_detailing
    with: {B_cap: B_class / 1 MPa, is_precast: is_precast}

checks:
  span_bending:
    title: {en: Bending in the spans, ru: Изгиб в пролётах}
    clause: 8.1.8
    <<: &always {evidence: derived, required: true}
    require: bottom.strength
  support_bending: {<<: *always, title: {en: Bending over the piles, ru: Изгиб на опорах}, clause: 8.1.8,
      require: top.strength}
  beam_shear: {<<: *always, title: {en: Shear, ru: Поперечная сила}, clause: "8.1.32, 8.1.33", require: Q <= web.Q_ult}
  crushing:
    <<: *always
    title: {en: Local compression over a pile, ru: Местное сжатие над сваей}
    clause: 8.1.44
    require: over_pile.strength
  row_punching:
    title: {en: Punching by a pile, ru: Продавливание сваей}
    clause: 8.1.47
    evidence: derived
    required: y_row > 0 and lever > 0 or y_row == 0 and width > 2 * half_contour
    inapplicable:
      en: The piles stand under the wall, or the beam is narrower than their contour. Shear answers for them.
      ru: Сваи стоят под стеной либо ростверк уже расчётного контура. Определяющей является поперечная сила.
    require: F_punching <= F_b_ult
  cross_bending:
    title: {en: Bending across the beam, ru: Изгиб поперёк ленты}
    clause: 8.1.8
    <<: &off_wall
      evidence: derived
      required: lever > 0
      inapplicable: {en: The axes of the piles lie under the wall., ru: Оси свай находятся под стеной.}
    require: across.strength
  cross_shear:
    <<: *off_wall
    title: {en: Shear across the beam, ru: Поперечная сила поперёк ленты}
    clause: 8.1.33
    require: N_pile <= web_across.Q_ult
  cross_least_steel:
    <<: *off_wall
    title: {en: Least steel across the beam, ru: Минимальное армирование поперёк ленты}
    clause: 10.3.6
    detailing: true
    require: least_across.A_s_min <= A_s_across * b_across
  plan_bending:
    title: {en: Bending in two planes, ru: Изгиб в двух плоскостях}
    clause: 8.1.8
    evidence: derived
    reason: The curve of interaction is convex, so the straight line between its ends is safe.
    required: M_plan > 0
    inapplicable: {en: No force acts across the wall., ru: Сила поперёк стены не действует.}
    require: max(M_bottom / bottom.M_ult, M_top / top.M_ult) + M_plan / flank.M_ult <= 1
  torsion:
    title: {en: Torsion, ru: Кручение}
    clause: 8.1.38
    <<: &twisted
      evidence: derived
      required: T > 0
      inapplicable: {en: Nothing twists the beam., ru: Ростверк не закручивается.}
    require: T <= twisted.T_ult
  torsion_with_bending:
    <<: *twisted
    title: {en: Torsion with bending, ru: Кручение с изгибом}
    clause: 8.1.40
    require: twisted.with_bending
  torsion_strut:
    <<: *twisted
    title: {en: Concrete under torsion and shear, ru: Бетон при кручении с поперечной силой}
    clause: 8.1.41
    require: twisted.strut_with_shear
  torsion_with_shear:
    <<: *twisted
    title: {en: Torsion with shear, ru: Кручение с поперечной силой}
    clause: 8.1.42
    require: twisted.with_shear
  least_steel:
    <<: &detailing {evidence: derived, required: true, detailing: true}
    title: {en: Least steel, ru: Минимальное армирование}
    clause: 10.3.6
    require: least.A_s_min <= min(A_s_bottom, A_s_top)
  bottom_cover:
    <<: *detailing
    title: {en: Cover of the bottom bars, ru: Защитный слой нижней арматуры ленты}
    clause: 10.3.2
    reason: The stirrups lie outside the bars, and are working bars too.
    require: underside.cover_min + d_sw + d_s / 2 <= a_bottom
  top_cover:
    <<: *detailing
    title: {en: Cover of the top bars, ru: Защитный слой верхней арматуры ленты}
    clause: 10.3.2
    require: upper.cover_min + d_sw + d_s / 2 <= a_top
  bar_pitch:
    <<: *detailing
    title: {en: Greatest spacing of the longitudinal bars, ru: Наибольший шаг продольных стержней ленты}
    clause: 10.3.8
    require: max(s_bottom, s_top) <= bottom_row.s_max
    failure: {en: Take more and thinner bars., ru: Примите больше стержней меньшего диаметра.}
  bar_gap:
    <<: *detailing
    title: {en: Clear gap between the longitudinal bars, ru: Расстояние в свету между продольными стержнями ленты}
    clause: 10.3.5
    require: max((bottom_row.gap_min + d_s) / s_bottom, (top_row.gap_min + d_s) / s_top) <= 1
    failure:
      en: The bars do not fit in one row. Widen the beam, take thicker bars, or give `cap.n_bottom` and `cap.n_top`.
      ru: >-
        Стержни не помещаются в один ряд. Уширьте ростверк, примите стержни толще либо задайте их число в ряду:
        `cap.n_bottom` и `cap.n_top`.
  stirrup_pitch: {<<: *detailing, title: {en: Pitch of the stirrups, ru: Шаг хомутов}, clause: 10.3.13,
      require: links.spacing}
  stirrup_size:
    <<: *detailing
    title: {en: Diameter of the stirrups, ru: Диаметр хомутов}
    clause: 10.3.12
    require: links.diameter
  end_anchorage:
    <<: *detailing
    title: {en: Anchorage of the bottom bars at the ends, ru: Анкеровка нижней арматуры на крайних опорах}
    clause: 10.3.27
    require: l_past + upper.cover_min <= c_first + side_along / 2
    failure: &anchor_better
      en: Take thinner bars or more of them, lengthen the ends, or weld or bend them (`device_reduction`).
      ru: Примите стержни тоньше или в большем числе, удлините консоли либо устройте анкеры (`device_reduction`).
  cantilever_anchorage:
    title: {en: Anchorage of the top bars at the ends, ru: Анкеровка верхней арматуры в консолях}
    clause: 10.3.25
    evidence: derived
    detailing: true
    required: M_cantilever > R_bt * width * h^2 / 6
    inapplicable: {en: Plain concrete bears the overhanging ends., ru: Момент в консолях воспринимает бетон.}
    require: anchor_top.l_an + upper.cover_min <= c_first
    failure: *anchor_better
  beam_concrete:
    <<: *detailing
    title: {en: Class of concrete, ru: Класс бетона}
    document: {en: SP 24.13330.2021, ru: СП 24.13330.2021}
    clause: "8.3"
    require: cap_class.concrete

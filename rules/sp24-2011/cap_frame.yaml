format: 1
topic: sp24.head_stiffness
version: 1
title: {en: Lateral stiffness of a pile's head, ru: Жёсткость головы сваи при сдвиге и повороте}
about:
  en: A head that shifts by u and tilts by ψ takes Q = k_shift·u − k_cross·ψ and M = k_turn·ψ − k_cross·u.
  ru: При смещении головы u и повороте ψ в ней возникают Q = k_shift·u − k_cross·ψ и M = k_turn·ψ − k_cross·u.
clause: appendix В
uses: [sp24.lateral_pile]

rules:
  shifted:
    title: {en: The pile under a force of 1 kN, ru: Свая при силе 1 кН}
    evidence: derived
    solver: beam_on_springs.bend
    with: &pile
      EI: EI
      width: b_p
      length: l_shaft
      free_length: l_0
      top: z_upper
      bottom: z_lower
      c_top: c_z_upper
      c_bottom: c_z_lower
      H: 1 kN
      N: N_bending
      head_fixed: head == fixed
      tip_fixed: tip_support == fixed_in_rock
      points: 2
    over: {layers: layers}
  tilted:
    title: {en: The pile with its head turned by 0.001, ru: "Свая при повороте головы на 0,001"}
    evidence: derived
    solver: beam_on_springs.bend
    with: {<<: *pile, H: 0 kN, turn: 0.001 rad}
    over: {layers: layers}
  k_shift:
    title: {en: Force for a unit shift of the head, ru: Сила при единичном смещении головы}
    unit: kN/m
    above: 0
    kind: working
    formula: 1 kN / shifted.u_head
  k_cross:
    title: {en: Moment for a unit shift of the head, ru: Момент при единичном смещении головы}
    unit: kN
    kind: working
    cases:
      - {when: head == fixed, formula: -shifted.M_at_head / shifted.u_head}
      - {when: otherwise, formula: 0}
  k_turn:
    title: {en: Moment for a unit turn of the head, ru: Момент при единичном повороте головы}
    unit: kN*m
    kind: working
    cases:
      - {when: head == fixed, formula: tilted.M_at_head / 0.001 + k_cross^2 / k_shift}
      - {when: otherwise, formula: 0}

---
format: 1
topic: sp24.framed_loads
version: 1
title: {en: Loads on the piles of a frame, ru: Нагрузки на сваи как на стойки рамы}
about:
  en: Where `is_framed`, the cap and its piles are solved as a space frame. Otherwise this is sp24.foundation_loads.
  ru: При `is_framed` ростверк со сваями рассчитан как пространственная рама. Иначе это sp24.foundation_loads.
clause: 7.1.12
uses: [sp24.foundation_loads, sp24.pile_rake]

inputs:
  is_framed: {title: {en: The foundation is solved as a frame, ru: Фундамент рассчитан как рама}, type: boolean}
  k_axial: {title: {en: Axial stiffness of a pile, ru: Жёсткость сваи вдоль оси}, unit: kN/m, above: 0}
  k_shift_x: {title: {en: Force for a unit shift along x, ru: Сила при единичном смещении вдоль x}, unit: kN/m}
  k_shift_y: {title: {en: Force for a unit shift along y, ru: Сила при единичном смещении вдоль y}, unit: kN/m}
  k_cross_x: {title: {en: Moment for a unit shift along x, ru: Момент при единичном смещении вдоль x}, unit: kN}
  k_cross_y: {title: {en: Moment for a unit shift along y, ru: Момент при единичном смещении вдоль y}, unit: kN}
  k_turn_x: {title: {en: Moment for a unit tilt along x, ru: Момент при единичном наклоне вдоль x}, unit: kN*m}
  k_turn_y: {title: {en: Moment for a unit tilt along y, ru: Момент при единичном наклоне вдоль y}, unit: kN*m}

rules:
  frame:
    title: {en: A rigid cap on elastic piles, ru: Жёсткий ростверк на упругих сваях}
    evidence: derived
    remark:
      en: The cap shifts and turns about three axes. The piles' own stiffness in torsion is left out.
      ru: Ростверк смещается и поворачивается относительно трёх осей. Жёсткость свай на кручение не учтена.
    solver: cap_frame.forces
    with: &frame
      x: x
      y: y
      rake: rake
      direction: azimuth
      k_axial: k_axial
      k_shift_1: k_shift_x
      k_cross_1: k_cross_x
      k_turn_1: k_turn_x
      k_shift_2: k_shift_y
      k_cross_2: k_cross_y
      k_turn_2: k_turn_y
      N: N_d
      H_x: H_x
      H_y: H_y
      M_x: M_x + H_y * h_H + M_x_weight
      M_y: M_y + H_x * h_H + M_y_weight
      M_z: M_z
      alignment: row_tolerance
      is_held: tie_beams
    over: {piles: piles}
  light_frame:
    title: {en: The same under the least weight, ru: То же при наименьшем весе}
    evidence: derived
    solver: cap_frame.forces
    with: {<<: *frame, N: N_light, M_x: M_x + H_y * h_H + M_x_holding, M_y: M_y + H_x * h_H + M_y_holding}
    over: {piles: piles}
  N:
    per: piles
    replaces: true
    keep_as: N_i
    title: {en: Design load on the pile, ru: Расчётная нагрузка на сваю}
    unit: kN
    kind: working
    cases:
      - {when: is_framed, formula: N_frame}
      - {when: otherwise, formula: N_i}
  N_frame: {per: piles, title: {en: Axial force in the head, ru: Продольная сила в голове сваи}, unit: kN,
      kind: working, formula: frame.N}
  Q_head:
    per: piles
    title: {en: Shear in the head, ru: Поперечная сила в голове сваи}
    unit: kN
    kind: working
    formula: max(sqrt(frame.Q_1^2 + frame.Q_2^2), sqrt(light_frame.Q_1^2 + light_frame.Q_2^2))
  M_head:
    per: piles
    title: {en: Moment in the head, ru: Момент в голове сваи}
    unit: kN*m
    kind: working
    formula: max(sqrt(frame.M_1^2 + frame.M_2^2), sqrt(light_frame.M_1^2 + light_frame.M_2^2))
  u_head:
    per: piles
    title: {en: Horizontal movement of the head, ru: Горизонтальное перемещение головы сваи}
    unit: mm
    kind: working
    formula: max(frame.u, light_frame.u)
  N_max:
    replaces: true
    keep_as: N_i_max
    title: {en: Greatest load on a head, ru: Наибольшая нагрузка на голову сваи}
    unit: kN
    kind: working
    cases:
      - {when: is_framed, formula: "largest(piles, max(N, light_frame.N))"}
      - {when: otherwise, formula: N_i_max}
  N_min:
    replaces: true
    keep_as: N_i_min
    title: {en: Least load on a head, ru: Наименьшая нагрузка на голову сваи}
    unit: kN
    kind: working
    cases:
      - {when: is_framed, formula: "smallest(piles, min(N, light_frame.N))"}
      - {when: otherwise, formula: N_i_min}
  H_even:
    replaces: true
    keep_as: H_i_max
    title:
      en: Greatest horizontal force if the piles are equally stiff
      ru: Наибольшая горизонтальная сила при равной жёсткости свай
    unit: kN
    kind: working
    cases:
      - {when: is_framed, formula: "largest(piles, Q_head)"}
      - {when: otherwise, formula: H_i_max}
  sheared:
    title: {en: Pile with the greatest shear, ru: Свая с наибольшей поперечной силой}
    row_of: piles
    kind: working
    formula: row_of_largest(piles, Q_head)
  theta_i:
    per: piles
    title:
      en: Direction of the head's shear, or else of its moment
      ru: Направление силы в голове, а без неё — момента
    unit: deg
    kind: working
    cases:
      - {when: frame.Q_1 != 0 or frame.Q_2 != 0, formula: "atan2(frame.Q_2, frame.Q_1)"}
      - {when: frame.Q_1 == 0 and frame.Q_2 == 0 and frame.M_2 != 0, formula: "atan2(frame.M_2, frame.M_1)"}
      - {when: otherwise, formula: 0}
  theta_H:
    replaces: true
    keep_as: theta_pushed
    title: {en: Direction of the horizontal force, ru: Направление горизонтальной силы}
    unit: deg
    kind: working
    cases:
      - {when: is_framed, formula: sheared.theta_i}
      - {when: otherwise, formula: theta_pushed}
  bends_out_of_plane:
    title: {en: The piles do not all bend in one plane, ru: Сваи изгибаются не в одной плоскости}
    type: boolean
    kind: working
    formula: >-
      any(piles, abs(frame.M_2 * cos(theta_H) - frame.M_1 * sin(theta_H)) > 0.001 * M_head
      or abs(frame.Q_2 * cos(theta_H) - frame.Q_1 * sin(theta_H)) > 0.001 * Q_head
      or abs(sin(2 * azimuth)) > 0.001)
  psi_cap:
    title: {en: Greatest tilt of a head with the cap, ru: Наибольший поворот головы сваи вместе с ростверком}
    unit: rad
    kind: working
    formula: largest(piles, max(frame.psi, light_frame.psi))
  M_x_base:
    replaces: true
    keep_as: M_x_applied
    title: {en: Moment about x at the cap's underside, ru: Момент относительно x в уровне подошвы}
    unit: kN*m
    kind: working
    cases:
      - {when: is_framed, formula: "sum(piles, frame.V * y)"}
      - {when: otherwise, formula: M_x_applied}
  M_y_base:
    replaces: true
    keep_as: M_y_applied
    title: {en: Moment about y at the cap's underside, ru: Момент относительно y в уровне подошвы}
    unit: kN*m
    kind: working
    cases:
      - {when: is_framed, formula: "sum(piles, frame.V * x)"}
      - {when: otherwise, formula: M_y_applied}

  # What each head takes from the cap, in the axes and signs of the column's loads.
  V:
    per: piles
    title: {en: Vertical force on the head, ru: Вертикальная сила на голову сваи}
    unit: kN
    kind: working
    cases:
      - {when: is_framed, formula: frame.V}
      - {when: otherwise, formula: N}
  G_spare:
    title: {en: Weight that is not counted on, ru: Разность наибольшего и наименьшего веса}
    unit: kN
    kind: working
    formula: N_d - N_light
  M_x_spare:
    title: {en: Its moment about x at the centroid, ru: Её момент относительно x в центре тяжести}
    unit: kN*m
    kind: working
    formula: M_x_weight - M_x_holding - G_spare * y_c
  M_y_spare:
    title: {en: Its moment about y at the centroid, ru: Её момент относительно y в центре тяжести}
    unit: kN*m
    kind: working
    formula: M_y_weight - M_y_holding - G_spare * x_c
  spare_along:
    title: {en: Its share for each metre along the principal x axis, ru: Её доля на метр вдоль главной оси x}
    unit: kN/m
    kind: working
    cases:
      - {when: x_far > row_tolerance, formula: (M_y_spare * cos(theta) + M_x_spare * sin(theta)) / I_y}
      - {when: otherwise, formula: 0}
  spare_across:
    title: {en: Its share for each metre along the principal y axis, ru: Её доля на метр вдоль главной оси y}
    unit: kN/m
    kind: working
    cases:
      - {when: y_far > row_tolerance, formula: (M_x_spare * cos(theta) - M_y_spare * sin(theta)) / I_x}
      - {when: otherwise, formula: 0}
  V_light:
    per: piles
    title: {en: Vertical force under the least weight, ru: Вертикальная сила при наименьшем весе}
    unit: kN
    kind: working
    cases:
      - {when: is_framed, formula: light_frame.V}
      - {when: otherwise, formula: N - G_spare / n - spare_along * x_i - spare_across * y_i}
  F_x:
    per: piles
    title: {en: Force on the head along x, ru: Сила на голову сваи вдоль x}
    unit: kN
    kind: working
    cases:
      - {when: is_framed, formula: frame.F_x}
      - {when: otherwise, formula: H_x_i}
  F_x_light:
    per: piles
    title: {en: Force along x under the least weight, ru: Сила вдоль x при наименьшем весе}
    unit: kN
    kind: working
    cases:
      - {when: is_framed, formula: light_frame.F_x}
      - {when: otherwise, formula: H_x_i}
  C_x:
    per: piles
    title: {en: Moment on the head about x, ru: Момент на голове сваи относительно x}
    unit: kN*m
    kind: working
    cases:
      - {when: is_framed, formula: frame.C_x}
      - {when: otherwise, formula: -H_y_i * h_fixing}
  C_x_light:
    per: piles
    title: {en: Moment about x under the least weight, ru: Момент относительно x при наименьшем весе}
    unit: kN*m
    kind: working
    cases:
      - {when: is_framed, formula: light_frame.C_x}
      - {when: otherwise, formula: C_x}
  F_y:
    per: piles
    title: {en: Force on the head along y, ru: Сила на голову сваи вдоль y}
    unit: kN
    kind: working
    cases:
      - {when: is_framed, formula: frame.F_y}
      - {when: otherwise, formula: H_y_i}
  F_y_light:
    per: piles
    title: {en: Force along y under the least weight, ru: Сила вдоль y при наименьшем весе}
    unit: kN
    kind: working
    cases:
      - {when: is_framed, formula: light_frame.F_y}
      - {when: otherwise, formula: H_y_i}
  C_y:
    per: piles
    title: {en: Moment on the head about y, ru: Момент на голове сваи относительно y}
    unit: kN*m
    kind: working
    cases:
      - {when: is_framed, formula: frame.C_y}
      - {when: otherwise, formula: -H_x_i * h_fixing}
  C_y_light:
    per: piles
    title: {en: Moment about y under the least weight, ru: Момент относительно y при наименьшем весе}
    unit: kN*m
    kind: working
    cases:
      - {when: is_framed, formula: light_frame.C_y}
      - {when: otherwise, formula: C_y}
  M_x_piles:
    replaces: true
    title: {en: Moment about x that the piles carry, ru: "Момент относительно x, воспринимаемый сваями"}
    unit: kN*m
    kind: working
    formula: sum(piles, V * y)
  M_y_piles:
    replaces: true
    title: {en: Moment about y that the piles carry, ru: "Момент относительно y, воспринимаемый сваями"}
    unit: kN*m
    kind: working
    formula: sum(piles, V * x)

limits:
  frame_takes_the_moment:
    title: {en: No moment acts across a hinged row, ru: Нет момента поперёк ряда шарнирных свай}
    kind: working
    require: tie_beams or frame.M_unresisted <= abs(N_d) * 1 mm + 0.001 * (abs(M_x) + abs(M_y))
    guards: [N_frame]
    refuse:
      en: One row of hinged piles carries no moment across it. Fix the heads (`head`), add a row, or give `tie_beams`.
      ru: >-
        Один ряд шарнирно закреплённых свай не воспринимает момент поперёк ряда. Защемите головы (`head`), добавьте ряд
        либо задайте `tie_beams`.

---
format: 1
topic: sp24.cap_movement
version: 1
title: {en: Horizontal movement of a cap, ru: Горизонтальное перемещение ростверка}
clause: В.3

inputs:
  u: {title: {en: Greatest horizontal movement of a head, ru: Наибольшее горизонтальное перемещение головы}, unit: mm}
  u_u: {title: {en: Limit of the head's displacement, ru: Предельное перемещение головы}, unit: mm, above: 0, max: 1000}

checks:
  displacement:
    title: {en: Horizontal movement of the cap, ru: Горизонтальное перемещение ростверка}
    evidence: derived
    require: u <= u_u

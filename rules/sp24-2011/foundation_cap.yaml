format: 1
topic: sp24.foundation_cap
version: 1
title: {en: A cap and the loads that it puts on its piles, ru: Ростверк и нагрузки от него на сваи}
clause: 7.1.12
uses: [sp24.pile_sway, sp24.foundation_columns, sp24.foundation_frame, sp24.foundation_slab]
shows: [plan.n, plan.L_x, plan.L_y, plan.V_cap, first_loads.N_max, first_loads.H, fixing.M_p, loads.G_cap, loads.g,
        loads.N_d, loads.M_x_base, loads.M_y_base, loads.N, loads.N_max, loads.N_min, loads.H, cap.M_top_x, cap.M_top_y,
        clearance.a_required]

rows:
  piles: {title: {en: "Piles, measured from the column", ru: Сваи с координатами от оси колонны}}
  in_group: {title: {en: A group of piles, ru: Куст свай}, kind: working, where: n > 1}
  under_high_cap:
    per: combinations
    title: {en: Loads on a high cap, ru: Нагрузки на высокий ростверк}
    kind: working
    where: is_above_ground and not is_framed
  swaying:
    per: under_high_cap
    title: {en: The moments that fix the heads tilt the cap, ru: Моменты в заделке голов наклоняют ростверк}
    evidence: derived
    where: first_loads.has_H and (first_loads.head_acting == fixed or first_loads.is_partly_held)
    assumption:
      en: Under a high cap or one on the surface, the moments that fix the heads are added to those on the cap.
      ru: При незаглублённом ростверке моменты в заделке голов добавлены к моментам на ростверк.
  in_service:
    per: combinations
    title: {en: The cap is checked for cracks, ru: Проверка ростверка по трещинам}
    clause: 7.1.7
    evidence: derived
    where: is_service

inputs:
  N:
    per: combinations
    title: {en: "Force of the column, positive in compression", ru: Сила от колонны; сжатие со знаком плюс}
    unit: kN
    min: -1.0e+6
    max: 1.0e+6
  M_x: &moment
    per: combinations
    title: {en: Moment that presses the +y side, ru: "Момент, прижимающий сторону +y"}
    unit: kN*m
    min: -1.0e+8
    max: 1.0e+8
  M_y: {<<: *moment, title: {en: Moment that presses the +x side, ru: "Момент, прижимающий сторону +x"}}
  M_z: {<<: *moment, title: {en: "Torque, turning x towards y", ru: Крутящий момент от x к y}, default: 0}
  H_x: &force
    per: combinations
    title: {en: Horizontal force along x, ru: Горизонтальная сила вдоль x}
    unit: kN
    min: -1.0e+6
    max: 1.0e+6
    default: 0
  H_y: {<<: *force, title: {en: Horizontal force along y, ru: Горизонтальная сила вдоль y}}

rules:
  is_above_ground:
    title: {en: No soil holds the cap's sides, ru: Ростверк не заглублён в грунт}
    type: boolean
    kind: working
    formula: is_high or head_depth + fill <= cut
  plan:
    title: {en: Size of the cap, ru: Размеры ростверка}
    kind: working
    call: sp24.cap_size
    adopt: [L_x, L_y]
  n: {title: {en: Number of piles, ru: Число свай}, type: integer, min: 1, kind: working, formula: plan.n}
  V_cap: {title: {en: Volume of the cap, ru: Объём ростверка}, unit: m^3, kind: working, formula: plan.V_cap}
  h_cap: {title: {en: Depth of the cap, ru: Высота ростверка}, unit: mm, kind: working, formula: h}
  has_plan: {title: {en: The plan of the group is known, ru: План куста известен}, type: boolean, kind: working,
      formula: true}
  spacing:
    per: in_group
    title: {en: Spacing, ru: Шаг свай}
    kind: working
    call: sp24.pile_spacing
    adopt: true
    with: {x: x_tip, y: y_tip}
    checks:
      all: {detailing: true, inapplicable: {en: The pile is alone., ru: Свая одиночная.}}
  clearance:
    title: {en: Spacing from other foundations, ru: Расстояние до других фундаментов}
    kind: working
    call: sp24.pile_spacing
    adopt: true

  first_loads:
    per: under_high_cap
    title: {en: Loads without the fixing moments, ru: Нагрузки без моментов в заделке}
    kind: working
    call: sp24.foundation_loads
    adopt: &weights [h_H, h_backfill, g, gamma_f, gamma_f_holding, gamma_f_backfill]
    except: &unused [x_N, y_N, N_allowed, G_pile, N_uplift_allowed]
    with:
      <<: &on_cap
        N_column: N_total
        M_x: M_x_total
        M_y: M_y_total
        M_z: M_z_total
        H_x: H_x_total
        H_y: H_y_total
        V_cap: plan.V_slab
        x_slab: plan.x_slab
        y_slab: plan.y_slab
        x_pedestals: mean(columns, x_column)
        y_pedestals: mean(columns, y_column)
      M_p: 0 kN*m
  fixing:
    per: swaying
    title: {en: Moment that fixes the heads, ru: Момент в заделке голов}
    kind: working
    call: sp24.lateral_pile
    adopt: [gamma_cz]
    except: [pile_number]
    with:
      piles: turned
      x: x_along
      y: y_across
      H: first_loads.H
      N: first_loads.N_max
      d: d_facing
      b: b_along
      pressure_is_checked: false
    only_if: {b: shape == rectangle}
  loads:
    per: combinations
    title: {en: Loads on pile heads, ru: Нагрузки на головы свай}
    kind: working
    call: sp24.framed_loads
    adopt: *weights
    except: *unused
    with:
      <<: *on_cap
      M_p: sum(swaying, fixing.M_p)
      k_shift_x: sum(framed, sum(bending_planes, springs_of_head.k_shift, index(bending_planes) == 1))
      k_cross_x: sum(framed, sum(bending_planes, springs_of_head.k_cross, index(bending_planes) == 1))
      k_turn_x: sum(framed, sum(bending_planes, springs_of_head.k_turn, index(bending_planes) == 1))
      k_shift_y: sum(framed, sum(bending_planes, springs_of_head.k_shift, index(bending_planes) == n_planes))
      k_cross_y: sum(framed, sum(bending_planes, springs_of_head.k_cross, index(bending_planes) == n_planes))
      k_turn_y: sum(framed, sum(bending_planes, springs_of_head.k_turn, index(bending_planes) == n_planes))
    only_if: {M_p: is_above_ground}
  N_max: &on_head
    per: combinations
    title: {en: Greatest force on a head, ru: Наибольшая сила в голове сваи}
    unit: kN
    kind: working
    formula: loads.N_max
  N_min: {<<: *on_head, title: {en: Least force on a head, ru: Наименьшая сила в голове сваи}, formula: loads.N_min}
  H: {<<: *on_head, title: {en: Horizontal force on a head, ru: Горизонтальная сила в голове сваи}, formula: loads.H}
  N_d: {<<: *on_head, title: {en: Force at the underside of the cap, ru: Сила в подошве ростверка}, formula: loads.N_d}
  M_x_base:
    <<: *on_head
    title: {en: Moment about x that the piles carry, ru: "Момент относительно x, воспринимаемый сваями"}
    unit: kN*m
    formula: loads.M_x_piles
  M_y_base:
    <<: *on_head
    title: {en: Moment about y that the piles carry, ru: "Момент относительно y, воспринимаемый сваями"}
    unit: kN*m
    formula: loads.M_y_piles
  M:
    per: combinations
    title: {en: Moment applied to a head, ru: "Момент, приложенный к голове сваи"}
    unit: kN*m
    evidence: derived
    formula: 0
    remark:
      en: The piles carry the moments on the cap by their axial forces.
      ru: Моменты на ростверк сваи воспринимают продольными силами.
  theta_H:
    <<: *on_head
    title: {en: Angle from x to the horizontal force, ru: Угол от оси x до горизонтальной силы}
    unit: deg
    formula: loads.theta_H
  H_even:
    <<: *on_head
    replaces: true
    title: {en: Horizontal force for the movement, ru: Горизонтальная сила для расчёта перемещения}
    formula: loads.H_even
  is_twisted:
    per: combinations
    replaces: true
    title: {en: A torque pushes the piles in different directions, ru: При кручении силы на сваи направлены по-разному}
    type: boolean
    kind: working
    cases:
      - {when: is_framed, formula: loads.bends_out_of_plane}
      - {when: otherwise, formula: loads.H_per_radius != 0}
  side_ratio:
    title: {en: Side along x over side along y, ru: Отношение стороны вдоль x к стороне вдоль y}
    kind: working
    cases:
      - {when: shape == rectangle, formula: b / d}
      - {when: otherwise, formula: 1}
  cornered:
    per: combinations
    title: {en: Pile whose corner is stressed most, ru: Свая с наибольшим напряжением в углу сечения}
    row_of: piles
    kind: working
    formula: >-
      row_of_largest(piles, abs(H_x_total / n - loads.H_per_radius * (y - loads.y_c)) +
      abs(H_y_total / n + loads.H_per_radius * (x - loads.x_c)) * side_ratio)
  theta_corner:
    per: combinations
    kind: working
    replaces: true
    title: {en: Angle of the force that stresses a corner most, ru: "Угол силы, сильнее всего нагружающей угол сечения"}
    unit: deg
    cases:
      - when: is_framed
        formula: atan2(side_ratio, 1)
        remark:
          en: The piles of the frame bend in many planes, so the worst for a corner is taken.
          ru: Сваи рамы изгибаются в разных плоскостях, поэтому принята наихудшая для угла сечения.
      - when: otherwise
        formula: >-
          atan2(H_y_total / n + loads.H_per_radius * (cornered.x - loads.x_c),
          H_x_total / n - loads.H_per_radius * (cornered.y - loads.y_c))
  heads_are_held:
    per: combinations
    replaces: true
    title: {en: The heads cannot turn in any direction, ru: Головы свай закреплены от поворота во всех направлениях}
    type: boolean
    kind: working
    formula: head == fixed and loads.heads_are_held
  is_partly_held:
    per: combinations
    replaces: true
    title: {en: The heads are fixed in one plane only, ru: Головы свай защемлены лишь в одной плоскости}
    type: boolean
    kind: working
    formula: not is_framed and loads.has_H and loads.is_partly_held
  head_held:
    per: combinations
    title: {en: How the cap holds the heads, ru: Закрепление голов свай ростверком}
    options: &held
      free: {en: free to turn, ru: свободный поворот}
      fixed: {en: fixed against turning, ru: защемление}
    kind: working
    cases:
      - {when: heads_are_held or loads.has_H and loads.head_acting == fixed, formula: fixed}
      - {when: otherwise, formula: free}
  head_acting:
    per: combinations
    replaces: true
    title: {en: How the heads act under the horizontal force, ru: Работа голов свай при горизонтальной силе}
    options: *held
    kind: working
    cases:
      - {when: is_framed, formula: head}
      - {when: otherwise, formula: head_held}

  cap_joint:
    per: for_strength
    title: {en: Joint of piles and cap, ru: Сопряжение свай с ростверком}
    kind: working
    call: sp24.cap_joint
    adopt: true
    with: {M_zc: loads.M_zc, head_acting: head_held, raked_or_spliced: raked_or_spliced or has_rake}
    checks: {all: {detailing: true}}
  cap_body:
    known_as: cap
    per: for_strength
    title: {en: Cap, ru: Ростверк}
    clause: 7.1.7
    evidence: derived
    call: sp63.foundation_cap
    adopt: true
    apart: [sp63.concrete, sp63.reinforcement, sp63.cap_bars, sp63.foundation_cap]
    except: &on_piles [h_H, H_x, H_y, N_allowed, G_pile, N_uplift_allowed]
    with:
      <<: &centred
        L_x: plan.L_x
        L_y: plan.L_y
        x_N: 0 m
        y_N: 0 m
        x_cap: 0 m
        y_cap: 0 m
        M_bottom_x: slab.M_bottom_x
        M_top_x: slab.M_top_x
        M_bottom_y: slab.M_bottom_y
        M_top_y: slab.M_top_y
      N_d: gamma_n_effects * loads.N_d
      G_cap: gamma_n_effects * loads.G_cap
      g: gamma_n_effects * loads.g
      M_x: gamma_n_effects * loads.M_x_base
      M_y: gamma_n_effects * loads.M_y_base
      needs_top_x: slab.needs_top_x
      anchorage_ratio_x: slab.anchorage_ratio_x
      Q_x: slab.sheared_x.along_x.Q
      Q_ult_x: slab.sheared_x.along_x.Q_ult
      needs_top_y: slab.needs_top_y
      anchorage_ratio_y: slab.anchorage_ratio_y
      Q_y: slab.sheared_y.along_y.Q
      Q_ult_y: slab.sheared_y.along_y.Q_ult
      F_column: slab.F_column
      is_beam: slab.is_beam
      column_utilisation: slab.column_utilisation
      n_punching: slab.n_punching
      pile_ratio: slab.pile_ratio
      has_corners: slab.has_corners
      corner_ratio: slab.corner_ratio
      N_column: slab.crushing.N_pressing
      c_loaded_x: slab.crushing.side_x
      c_loaded_y: slab.crushing.side_y
      e_column_x: slab.crushing.edge_x
      e_column_y: slab.crushing.edge_y
      spread: slab.crushing.spread
    # The checks are the same for every cap. What they compare is found in `slab` unless the cap is a plain rectangle.
    only_if:
      <<: &bent {M_bottom_x: is_shaped, M_top_x: is_shaped, M_bottom_y: is_shaped, M_top_y: is_shaped}
      needs_top_x: is_shaped
      anchorage_ratio_x: is_shaped
      Q_x: is_shaped
      Q_ult_x: is_shaped
      needs_top_y: is_shaped
      anchorage_ratio_y: is_shaped
      Q_y: is_shaped
      Q_ult_y: is_shaped
      F_column: is_shaped
      is_beam: is_shaped
      column_utilisation: is_shaped
      n_punching: is_shaped
      pile_ratio: is_shaped
      has_corners: is_shaped
      corner_ratio: is_shaped
      N_column: is_shaped
      c_loaded_x: is_shaped
      c_loaded_y: is_shaped
      e_column_x: is_shaped
      e_column_y: is_shaped
      spread: is_shaped
    # Bending and the least steel have their own checks, so the one that joins them is left out.
    checks: {bearing: false, uplift: false, enough_bars_x: false, enough_bars_y: false,
             class_for_reinforced: {detailing: true}}
  cap_cracks:
    per: in_service
    title: {en: Cracks in the cap, ru: Трещины в ростверке}
    kind: working
    call: sp63.cap_cracks
    adopt: [long_term_share]
    except: *on_piles
    with:
      <<: *centred
      N_d: loads.N_d
      G_cap: loads.G_cap
      g: loads.g
      M_x: loads.M_x_base
      M_y: loads.M_y_base
      concrete: cap_concrete
      concrete_kind: cap_concrete_kind
      steel: cap_steel
      d_s: cap_d_s
    only_if: *bent
    checks: true

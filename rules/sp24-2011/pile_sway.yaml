format: 1
topic: sp24.pile_sway
version: 1
title: {en: A pile under horizontal load, ru: Свая под горизонтальной нагрузкой}
about:
  en: >-
    The calculation that uses it defines `piles` and `has_plan`, and for each combination `theta_H` and the whole
    foundation's `H_x`, `H_y`, `M_x_base`, `M_y_base` and `M_z`.
  ru: >-
    Расчёт, который использует эту тему, задаёт `piles` и `has_plan`, а для каждого сочетания — `theta_H` и нагрузки на
    весь фундамент `H_x`, `H_y`, `M_x_base`, `M_y_base` и `M_z`.
clause: 7.1.1
uses: [sp24.pile_duty]
shows: [group.alpha_group, displacement.u_p, lateral.M_max, lateral.Q_max, seismic_lateral.M_max, seismic_lateral.Q_max,
        displacement_across.u_p, lateral_across.M_max, seismic_lateral_across.M_max]

rows:
  planned:
    per: combinations
    title: {en: The plan of the group is known, ru: План куста известен}
    kind: working
    where: has_plan
  turned:
    per: planned
    each: piles
    title: {en: Piles in the axes of the horizontal force, ru: Сваи в осях горизонтальной силы}
    kind: working
  for_movement:
    per: combinations
    title: {en: Checked for lateral movement, ru: Проверка горизонтального перемещения}
    evidence: derived
    where: is_service and is_pushed
  pushed:
    per: combinations
    title: {en: Checked for pressure on the soil, ru: Проверка давления на грунт}
    evidence: derived
    where: kind == ultimate and is_pushed
  pushed_by_earthquake:
    per: combinations
    title: {en: Checked for seismic pressure on the soil, ru: Проверка давления на грунт при сейсмике}
    clause: "12.5"
    evidence: derived
    where: kind == seismic and is_pushed
  moved_across:
    per: for_movement
    title: {en: Movement in the other plane, ru: Перемещение в другой плоскости}
    kind: working
    where: bends_both_ways
  pushed_across:
    per: pushed
    title: {en: Pressure on the soil in the other plane, ru: Давление на грунт в другой плоскости}
    kind: working
    where: bends_both_ways
  shaken_across:
    per: pushed_by_earthquake
    title: {en: Seismic pressure in the other plane, ru: Давление на грунт при сейсмике в другой плоскости}
    kind: working
    where: bends_both_ways
  pressing:
    per: for_strength
    title: {en: Combinations that press on the soil sideways, ru: Сочетания с боковым давлением на грунт}
    kind: working
    where: is_pushed
  partly_held:
    per: combinations
    title: {en: Checked with a fixed head too, ru: Дополнительная проверка с защемлённой головой}
    evidence: derived
    where: kind != permanent and is_pushed and is_partly_held
  standing_free:
    per: pressing
    title: {en: Bent over a free length, ru: Изгиб на свободной длине}
    kind: working
    where: is_high and not is_partly_held

rules:
  # As for a pile by itself. A foundation replaces these with what its columns and its frame give.
  H_x_total:
    per: combinations
    title: {en: Force on the foundation along x, ru: Сила на фундамент вдоль x}
    symbol: H_x
    unit: kN
    kind: working
    formula: H_x
  H_y_total:
    per: combinations
    title: {en: Force on the foundation along y, ru: Сила на фундамент вдоль y}
    symbol: H_y
    unit: kN
    kind: working
    formula: H_y
  M_z_total:
    per: combinations
    title: {en: Torque on the foundation, ru: Крутящий момент на фундамент}
    symbol: M_z
    unit: kN*m
    kind: working
    formula: M_z
  l_longest: {title: {en: Length of the pile, ru: Длина сваи}, symbol: l, unit: m, kind: working, formula: size.l}
  psi_cap:
    per: combinations
    title: {en: Turn of the head with the cap, ru: Поворот головы сваи вместе с ростверком}
    unit: rad
    kind: working
    formula: 0
  N_total:
    per: combinations
    title: {en: Vertical load, ru: Вертикальная нагрузка}
    symbol: N
    unit: kN
    kind: working
    formula: N
  M_in_heads:
    per: combinations
    title: {en: Greatest moment in a head of a frame, ru: Наибольший момент в голове сваи по расчёту рамы}
    unit: kN*m
    kind: working
    formula: 0

  is_pushed:
    per: combinations
    title: {en: The head has a horizontal force or a moment, ru: На голову действует горизонтальная сила или момент}
    type: boolean
    kind: working
    formula: H > 0 or M != 0 or psi_cap > 0
  bends_both_ways:
    per: combinations
    title: {en: A rectangle bends in both its planes, ru: Прямоугольная свая изгибается в обеих плоскостях}
    type: boolean
    kind: working
    formula: shape == rectangle and d != b and (is_twisted or abs(sin(2 * theta_H)) > 0.000001)
  d_facing:
    per: combinations
    title: {en: Side that faces the force, ru: Сторона сечения поперёк силы}
    unit: m
    kind: working
    cases:
      - {when: shape != rectangle, formula: d}
      - when: otherwise
        cases:
          - when: bends_both_ways
            formula: min(d, b)
            assumption:
              en: The force is oblique to a rectangular pile, so the whole of it is applied in each plane in turn.
              ru: Сила действует под углом к граням прямоугольной сваи и целиком приложена в каждой плоскости.
          - {when: not bends_both_ways and abs(sin(theta_H)) > 0.5, formula: b}
          - {when: otherwise, formula: d}
  b_along:
    per: combinations
    title: {en: Side that lies along the force, ru: Сторона сечения вдоль силы}
    unit: m
    kind: working
    cases:
      - {when: d_facing == d, formula: b}
      - {when: otherwise, formula: d}
  x_along:
    per: turned
    title: {en: Coordinate along the force, ru: Координата вдоль силы}
    unit: m
    kind: working
    formula: x * cos(theta_H) + y * sin(theta_H)
  y_across:
    per: turned
    title: {en: Coordinate across the force, ru: Координата поперёк силы}
    unit: m
    kind: working
    formula: y * cos(theta_H) - x * sin(theta_H)
  H_design:
    per: combinations
    title: {en: Horizontal force with the factor for responsibility, ru: Горизонтальная сила с учётом ответственности}
    unit: kN
    kind: working
    formula: gamma_n_effects * H
  M_design:
    per: combinations
    title: {en: Moment with the factor for responsibility, ru: Момент в голове с учётом ответственности}
    unit: kN*m
    kind: working
    formula: gamma_n_effects * M
  N_design:
    per: combinations
    title: {en: Axial force with the factor for responsibility, ru: Продольная сила с учётом ответственности}
    unit: kN
    kind: working
    formula: gamma_n_effects * N_max

  I_L_lateral:
    symbol: I_L
    per: layers
    title: {en: Liquidity index of the soil that holds the shaft, ru: Показатель текучести грунта у ствола}
    document: {en: SP 24.13330.2021, ru: СП 24.13330.2021}
    clause: "12.14"
    evidence: derived
    reason: One buckling length serves all combinations, so on a seismic site it is that of the earthquake.
    counts_as_given: given(I_L) or collapsible and is_clayey or site_is_wetted and given(I_L_sat)
    cases: [{when: has_seismic, formula: I_L_seismic}, {when: otherwise, formula: I_L_design}]
  has_permanent_loads:
    title: {en: There are permanent loads, ru: Постоянные нагрузки заданы}
    type: boolean
    kind: working
    formula: any(combinations, kind == permanent)
  M_overturning:
    per: combinations
    title: {en: Moment of the loads at the tips, ru: Момент нагрузок в уровне концов свай}
    unit: kN*m
    kind: working
    formula: sqrt((M_x_base + H_y_total * size.l)^2 + (M_y_base + H_x_total * size.l)^2) + abs(M_z_total)
  lasting:
    title: {en: Permanent loads with the greatest moment, ru: Постоянные нагрузки с наибольшим моментом}
    row_of: combinations
    kind: working
    formula: row_of_largest(combinations, M_overturning, kind == permanent)
  shares:
    per: pressing
    title: {en: Permanent and temporary moments, ru: Моменты постоянных и временных нагрузок}
    kind: working
    call: sp24.permanent_moment
    adopt: true
    same: [M_c, M_t]
    with:
      M_x: M_x_base
      M_y: M_y_base
      M_x_c: lasting.M_x_base
      M_y_c: lasting.M_y_base
      M_z: M_z_total
      H_x: H_x_total
      H_y: H_y_total
      M_z_c: lasting.M_z_total
      H_x_c: lasting.H_x_total
      H_y_c: lasting.H_y_total
      l: size.l
      alpha_eps: group.alpha_eps
    only_if:
      M_x_c: has_permanent_loads
      M_y_c: has_permanent_loads
      M_z_c: has_permanent_loads
      H_x_c: has_permanent_loads
      H_y_c: has_permanent_loads

  group:
    per: for_strength
    title: {en: Group factor, ru: Коэффициент куста}
    kind: working
    call: sp24.lateral_pile
    adopt: [gamma_cz]
    except: [pile_number]
    with: &placed {piles: turned, x: x_along, y: y_across, d: d_facing, b: b_along, psi_cap: psi_cap}
    only_if: &rectangle {b: shape == rectangle}
  displacement:
    per: for_movement
    title: {en: Lateral movement, ru: Горизонтальное перемещение}
    kind: working
    call: sp24.lateral_pile
    adopt: [gamma_cz]
    except: [pile_number]
    with: &moved {<<: *placed, head: head_acting, H: H_even, N: N_max, pressure_is_checked: false}
    only_if: *rectangle
    checks:
      all: &unpushed
        inapplicable:
          en: No combination of this kind has a horizontal load.
          ru: В сочетаниях этого вида нет горизонтальной нагрузки.
      soil_stability: false
      group_soil_stability: false
      rotation:
        required: when
        inapplicable: {en: No limit is set for the turn of the head., ru: Предельный угол поворота головы не задан.}
  lateral:
    per: pushed
    title: {en: Lateral load, ru: Горизонтальная нагрузка}
    kind: working
    call: sp24.lateral_pile
    adopt: [gamma_cz]
    except: [pile_number]
    with: &pressed
      <<: *placed
      head: head_acting
      H: H_design
      M: M_design
      N: N_design
      M_c: sum(pressing, shares.M_c)
      M_t: sum(pressing, shares.M_t)
      pressure_is_checked: true
    # Only their ratio counts, so one that is given is not paired with one found from the loads.
    only_if: &paired {<<: *rectangle, M_c: given(M_c) or not given(M_t), M_t: given(M_t) or not given(M_c)}
    checks: &pressure
      all: *unpushed
      displacement: false
      rotation: false
      group_soil_stability:
        inapplicable:
          en: The pile is alone, or no combination of this kind has a horizontal load.
          ru: Свая одиночная либо в сочетаниях этого вида нет горизонтальной нагрузки.
  seismic_lateral:
    per: pushed_by_earthquake
    title: {en: Seismic lateral load, ru: Горизонтальная сейсмическая нагрузка}
    kind: working
    call: sp24.lateral_pile_seismic
    adopt: [gamma_cz]
    except: [pile_number]
    with: &shaken {<<: *pressed, phi_I_static: phi_I_seismic, c_I: c_I_seismic, I_L: I_L_seismic}
    only_if: *paired
    checks: *pressure
  displacement_across:
    per: moved_across
    title: {en: Lateral movement along the shorter side, ru: Горизонтальное перемещение вдоль меньшей стороны}
    kind: working
    call: sp24.lateral_pile
    adopt: [gamma_cz]
    except: [pile_number]
    with: {<<: *moved, d: b_along, b: d_facing}
    checks:
      all: &one_plane
        inapplicable:
          en: No rectangular pile is pushed obliquely in combinations of this kind.
          ru: В сочетаниях этого вида нет силы под углом к граням прямоугольной сваи.
      soil_stability: false
      group_soil_stability: false
      rotation:
        required: when
        inapplicable:
          en: No limit is set for the turn of the head, or no rectangular pile is pushed obliquely.
          ru: Предельный угол поворота головы не задан либо нет силы под углом к граням прямоугольной сваи.
  lateral_across:
    per: pushed_across
    title: {en: Lateral load along the shorter side, ru: Горизонтальная нагрузка вдоль меньшей стороны}
    kind: working
    call: sp24.lateral_pile
    adopt: [gamma_cz]
    except: [pile_number]
    with: {<<: *pressed, d: b_along, b: d_facing}
    only_if: *paired
    checks: &pressure_across
      all: *one_plane
      displacement: false
      rotation: false
      group_soil_stability:
        inapplicable:
          en: The pile is alone, or no rectangular pile is pushed obliquely in combinations of this kind.
          ru: Свая одиночная либо в сочетаниях этого вида нет силы под углом к граням прямоугольной сваи.
  seismic_lateral_across:
    per: shaken_across
    title: {en: Seismic load along the shorter side, ru: Сейсмическая нагрузка вдоль меньшей стороны}
    kind: working
    call: sp24.lateral_pile_seismic
    adopt: [gamma_cz]
    except: [pile_number]
    with: {<<: *shaken, d: b_along, b: d_facing}
    only_if: *paired
    checks: *pressure_across
  held:
    per: partly_held
    title: {en: Lateral load on a fixed head, ru: Горизонтальная нагрузка при защемлённой голове}
    kind: working
    call: sp24.lateral_pile
    adopt: [gamma_cz]
    except: [pile_number]
    with: {<<: *placed, head: "'fixed'", H: H_design, N: N_design, I_L: I_L_lateral, pressure_is_checked: false}
    only_if: *rectangle
  first_order:
    per: standing_free
    title: {en: Bending without the axial force, ru: Изгиб без учёта продольной силы}
    kind: working
    call: sp24.lateral_pile
    adopt: [gamma_cz]
    except: [pile_number]
    with: {<<: *placed, head: head_acting, H: H_design, M: M_design, N: 0 kN, I_L: I_L_lateral,
           pressure_is_checked: false}
    only_if: *rectangle

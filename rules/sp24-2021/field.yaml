format: 1
calculation: sp24.field
version: 1
title: {en: A field of piles under a raft, ru: Свайное поле под плитным ростверком}
about:
  en: >-
    The building's loads in `combinations` act at the origin. The piles get every check of sp24.pile, under the
    `reactions` of your model of the raft or else under the shares of a rigid one. The raft itself is not calculated.
  ru: >-
    Нагрузки от сооружения из `combinations` приложены в начале координат. Сваи проходят все проверки sp24.pile на
    реакции `reactions` из вашей модели плиты, а без них — как при жёстком ростверке. Сама плита не рассчитывается.
clause: 7.5.1
uses: [sp24.many_piles, sp24.model_reactions]
results:
  - {name: n}
  - {name: l}
  - {name: V}
  - {name: N_max}
  - {name: N_min}
  - {name: s_group, when: kind == service and forces.is_pressed, optional: true}
  - {name: i_own, when: kind == service and forces.is_pressed, optional: true}
shows: [size.V_cap, block.s, block.i, overload.N_material]

rows:
  piles: {title: {en: "Piles, measured from the point of the loads",
      ru: Сваи с координатами от точки приложения нагрузок}}
  patch: {title: {en: Typical piles of the field, ru: Сваи характерного участка поля}, kind: working, count: 9}

inputs:
  x: {per: piles, title: {en: Coordinate x of the pile, ru: Координата x сваи}, unit: m, min: -1000, max: 1000}
  y: {per: piles, title: {en: Coordinate y of the pile, ru: Координата y сваи}, unit: m, min: -1000, max: 1000}
  overhang:
    title: {en: From the outer piles' faces to the raft's edge, ru: Свес плиты от граней крайних свай}
    unit: mm
    min: 20
    max: 10000
  N: &force
    per: combinations
    title: {en: "Force of the building, without the raft", ru: Сила от сооружения без веса плиты; сжатие со знаком плюс}
    unit: kN
    min: -1.0e+8
    max: 1.0e+8
  M_x: {<<: *force, unit: kN*m, title: {en: Moment that presses the +y side, ru: "Момент, прижимающий сторону +y"}}
  M_y: {<<: *force, unit: kN*m, title: {en: Moment that presses the +x side, ru: "Момент, прижимающий сторону +x"}}
  M_z: {<<: *force, unit: kN*m, default: 0, title: {en: "Torque, turning x towards y", ru: Крутящий момент от x к y}}
  H_x: {<<: *force, default: 0, title: {en: Horizontal force along x, ru: Горизонтальная сила вдоль x}}
  H_y: {<<: *force, default: 0, title: {en: Horizontal force along y, ru: Горизонтальная сила вдоль y}}

rules:
  a_least: {title: {en: Least spacing, ru: Наименьший шаг свай}, unit: m, kind: working,
      formula: "smallest(piles, a_nearest)"}
  x_patch:
    per: patch
    title: {en: Coordinate x of the pile, ru: Координата x сваи}
    unit: m
    kind: working
    formula: floor((index(patch) - 1) / 3) * a_least
    remark:
      en: Every pile is taken to be shielded as the middle one of a square grid at the least spacing.
      ru: Каждая свая принята экранированной, как средняя в квадратной сетке с наименьшим шагом.
  y_patch:
    per: patch
    title: {en: Coordinate y of the pile, ru: Координата y сваи}
    unit: m
    kind: working
    formula: (index(patch) - 1) * a_least - 3 * x_patch
  outline:
    title: {en: Outline of the piles, ru: Контур свайного поля}
    kind: working
    call: sp24.block_plan
    same: [piles]
    with: {margin: d / 2}
  A_raft:
    title: {en: Area of the raft, ru: Площадь плиты}
    unit: m^2
    above: 0
    kind: working
    formula: (outline.side_1 + d + 2 * overhang) * (outline.side_2 + d + 2 * overhang)
    assumption:
      en: The raft is taken as a rectangle round the piles, with its weight at their centroid. Else give `A_raft`.
      ru: Плита принята прямоугольной по контуру свай, её вес приложен в их центре тяжести. Иначе задайте `A_raft`.
  u_vertex: &corner
    per: corners
    title: {en: Place of the corner along one side, ru: Координата угла вдоль одной стороны}
    unit: m
    kind: working
    formula: smallest(outline.piles, outline.along) + k_end * outline.side_1 + (k_end - 0.5) * (d + 2 * overhang)
  v_vertex:
    <<: *corner
    title: {en: Place of the corner along the other side, ru: Координата угла вдоль другой стороны}
    formula: smallest(outline.piles, outline.across) + k_side * outline.side_2 + (k_side - 0.5) * (d + 2 * overhang)
  x_vertex:
    <<: *corner
    title: {en: Coordinate x of the corner, ru: Координата x угла}
    formula: u_vertex * cos(outline.turn) - v_vertex * sin(outline.turn)
  y_vertex:
    <<: *corner
    title: {en: Coordinate y of the corner, ru: Координата y угла}
    formula: u_vertex * sin(outline.turn) + v_vertex * cos(outline.turn)
  V_cap: {title: {en: Volume of the raft, ru: Объём плиты}, unit: m^3, kind: working, formula: A_raft * h}

  loads:
    per: combinations
    title: {en: Loads on pile heads, ru: Нагрузки на головы свай}
    kind: working
    call: sp24.field_loads
    adopt: [h_H, h_backfill, gamma_f, gamma_f_holding, gamma_f_backfill]
    except: [x_N, y_N, N_allowed, G_pile, N_uplift_allowed, M_p, tie_beams, x_pedestals, y_pedestals, A_pedestals,
        h_raised]
    with: {N_column: N, x_slab: "mean(piles, x)", y_slab: "mean(piles, y)", k_share: 1}
  single_row:
    title: {en: One row of piles under an eccentric vertical load, ru: Однорядный фундамент при внецентренной нагрузке}
    type: boolean
    kind: working
    formula: false
  has_model:
    per: combinations
    title: {en: The reactions come from a model, ru: Реакции свай взяты из расчётной модели}
    type: boolean
    kind: working
    formula: n_model > 0
  N_max:
    per: combinations
    title: {en: Greatest force on a head, ru: Наибольшая сила в голове сваи}
    unit: kN
    kind: working
    cases: [{when: has_model, formula: N_model_max}, {when: otherwise, formula: loads.N_max}]
  N_min:
    per: combinations
    title: {en: Least force on a head, ru: Наименьшая сила в голове сваи}
    unit: kN
    kind: working
    cases: [{when: has_model, formula: N_model_min}, {when: otherwise, formula: loads.N_min}]
  H_even:
    replaces: true
    per: combinations
    title: {en: Horizontal force for the movement, ru: Горизонтальная сила для расчёта перемещения}
    unit: kN
    kind: working
    cases: [{when: has_model, formula: "max(Q_model, loads.H_even)"}, {when: otherwise, formula: loads.H_even}]
  H:
    per: combinations
    title: {en: Horizontal force on a head, ru: Горизонтальная сила в голове сваи}
    unit: kN
    kind: working
    formula: max(H_even, k_share * loads.H_even)
  M:
    per: combinations
    title: {en: Moment applied to a head, ru: "Момент, приложенный к голове сваи"}
    unit: kN*m
    kind: working
    cases: [{when: has_model, formula: M_model}, {when: otherwise, formula: 0}]
  M_in_heads:
    replaces: true
    per: combinations
    title: {en: Greatest moment in a head by the model, ru: Наибольший момент в голове сваи по расчётной модели}
    unit: kN*m
    kind: working
    formula: gamma_n_effects * M
  theta_H:
    per: combinations
    title: {en: Angle from x to the horizontal force, ru: Угол от оси x до горизонтальной силы}
    unit: deg
    kind: working
    cases:
      - when: loads.H_per_radius != 0 or has_model and (Q_model > 0 or M_model > 0)
        formula: 45 deg
        remark:
          en: The piles bend in many planes, so the worst for a corner of the section is taken.
          ru: Сваи изгибаются в разных плоскостях, поэтому принята наихудшая для угла сечения.
      - {when: otherwise, formula: loads.theta_H}
  needs_fixing_moment:
    per: combinations
    title: {en: A horizontal force bends fixed heads, ru: Горизонтальная сила изгибает защемлённые головы}
    type: boolean
    kind: working
    formula: not has_model and H > 0 and head == fixed

  overload:
    per: for_strength
    title: {en: Overload of the edge and corner piles, ru: Перегрузка крайних и угловых свай}
    kind: working
    call: sp24.large_group_piles
    adopt: true
    except: [N_ult, n_bored, lone_piles]
    with: {"N": "max(N_max, 0)"}
  body:
    replaces: true
    per: for_strength
    title: {en: Force in the shaft, ru: Усилие в стволе}
    kind: working
    call: sp24.pile_forces
    adopt: [gamma_f, gamma_f_holding]
    except: [N_min, V_shaft, water_depth]
    with: {N_max: overload.N_material, V_pile: size.V_pile, P_n: P_drag, P_sl: P_collapse, gamma_shaft: gamma_of_shaft}
    only_if: {P_n: has_negative_friction, P_sl: kind == ultimate and has_collapsible_type2,
        gamma_shaft: has_steel_weight}

  N_rounding:
    per: combinations
    title: {en: Shortfall that is put down to rounding, ru: "Невязка, относимая к погрешности округления"}
    unit: kN
    min: 0
    kind: working
    formula: 0.5 % * abs(loads.N_light)
  N_block:
    per: combinations
    title: {en: Load on all the piles, ru: Нагрузка на все сваи}
    unit: kN
    kind: working
    formula: max(loads.N_d, N_model_sum)
  block:
    per: as_block
    title: {en: Equivalent block, ru: Условный фундамент}
    kind: working
    call: sp24.field_block
    adopt: [pit_depth]
    once: true
    same: [s_u]
    except: [base_is_softer]
    with: {N_total: N_block, EA: stiffness.EA, h_backfill: loads.h_backfill, gamma_pile: gamma_of_shaft}
    checks:
      others:
        allows_gaps: true
        inapplicable:
          en: The piles stand on rock, or are not pressed down.
          ru: Сваи опираются на скальный грунт или не вдавливаются.
  s_group:
    per: combinations
    title: {en: Settlement of the foundation, ru: Осадка фундамента}
    symbol: s
    unit: mm
    kind: working
    formula: max(sum(as_block, block.s), sum(on_rock, shortening.s))
  i_own:
    per: combinations
    title: {en: Tilt of the foundation, ru: Крен фундамента}
    symbol: i
    kind: working
    cases:
      - {when: is_on_rock,
          formula: "sqrt((loads.M_xp / loads.I_x)^2 + (loads.M_yp / loads.I_y)^2) * size.l / stiffness.EA"}
      - {when: otherwise, formula: "sum(as_block, block.i)"}
  uneven:
    replaces: true
    per: for_settlement
    title: {en: Uneven settlement, ru: Неравномерность осадок}
    kind: working
    call: sp24.field_unevenness
    adopt: [relative_difference_u, i_u]
    with: {s: s_group, i: i_own}
    checks: {settlement_difference: {allows_gaps: true}, raft_tilt: {allows_gaps: true}, others: false}

limits:
  is_a_field:
    title: {en: The piles are not in one row, ru: Сваи не стоят в один ряд}
    kind: working
    require: min(outline.side_1, outline.side_2) >= d
    guards: [V_cap]
    refuse:
      en: The piles stand in one row, which is a strip or a cap and not a field.
      ru: Сваи стоят в один ряд; это лента или куст, а не поле.
  every_pile_has_a_reaction:
    per: combinations
    title: {en: Every pile has a reaction, ru: Реакции заданы для всех свай}
    kind: working
    require: n_model == 0 or n_model == n
    guards: [has_model]
    refuse:
      en: The model gives {n_model} reactions for {n} piles. List each pile once.
      ru: "Число реакций из модели ({n_model}) не равно числу свай ({n}). Укажите каждую сваю один раз."

checks:
  raft_bending:
    title: {en: Bending and cracks of the raft, ru: Изгиб и трещиностойкость плиты}
    clause: 7.5.10
    evidence: derived
    required: true
    cannot: &own_model
      en: The raft is not calculated. Check it in your model of the building, with the piles as springs.
      ru: Плита не рассчитывается. Проверьте её в своей модели сооружения, задав сваи упругими опорами.
  raft_punching:
    title: {en: Punching of the raft, ru: Продавливание плиты}
    clause: "8.5"
    evidence: derived
    required: true
    cannot: *own_model
  forces_by_model:
    title: {en: The forces in the piles come from a model, ru: Усилия в сваях определены численным расчётом}
    clause: "7.5.1, 7.5.5"
    evidence: derived
    required: any(for_strength, not has_model)
    inapplicable: {en: The reactions are given., ru: Реакции свай заданы.}
    cannot:
      en: >-
        The shares of a rigid raft are preliminary: piles under walls and at the edges take more. Give the `reactions`
        of your model for each combination for strength.
      ru: >-
        Нагрузки на сваи при жёсткой плите предварительны: под стенами и у краёв они больше. Задайте реакции `reactions`
        из своей модели для каждого сочетания по прочности.
  reactions_balance:
    per: combinations
    title: {en: The reactions balance the load, ru: Реакции свай уравновешивают нагрузку}
    clause: 7.1.12
    evidence: derived
    reason: The piles carry the whole load. The least weight of the raft is taken, since a model's own may differ.
    detailing: true
    required: has_model
    inapplicable: {en: No reactions are given., ru: Реакции свай не заданы.}
    require: loads.N_light - N_rounding <= N_model_sum
    failure:
      en: The reactions add up to less than the load and the raft. Check their sign, their units and the combination.
      ru: Сумма реакций меньше нагрузки с весом плиты. Проверьте их знак, единицы и сочетание.

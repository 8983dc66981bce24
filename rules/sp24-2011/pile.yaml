format: 1
calculation: sp24.pile
version: 1
title: {en: A pile in its ground, ru: Свая в грунте}
about:
  en: >-
    Every check of one pile of any type, with its strata given once. List the loads on its head in `combinations`, or
    give one load as `N` and `H`. A value inside a step is given under the step's name, as `capacity.R`.
  ru: >-
    Все проверки одной сваи любого вида; слои грунта задаются один раз. Нагрузки на голову перечисляют в `combinations`
    либо задают одну нагрузку: `N` и `H`. Величину внутри шага задают с именем шага, например `capacity.R`.
clause: 7.1.1
uses: [sp24.pile_capacity, sp24.pile_heave, sp24.pile_earthquake, sp24.pile_material, sp24.pile_scope]
results:
  - {name: l}
  - {name: N_pile}
  - {name: N_pulled, when: N_pulled > 0}
  - {name: F_d, when: has_one_capacity, optional: true}
  - {name: s_pile, when: kind == service and N_pile > 0, optional: true}
  - {name: u_head, when: kind == service and is_pushed, optional: true}
  - {name: M_shaft, when: "kind in (ultimate, seismic) and is_pushed", optional: true}
shows: [stiffness.EA, settlement.s, shortening.s]

rows:
  piles: {title: {en: Piles of the group, ru: Сваи куста}, optional: true}
  for_settlement:
    per: combinations
    title: {en: Checked for settlement, ru: Проверка осадки}
    evidence: derived
    where: not is_on_rock and is_service and forces.N > 0
  on_rock:
    per: combinations
    title: {en: Checked for settlement on rock, ru: Проверка осадки на скальном грунте}
    kind: working
    where: is_on_rock and is_service and forces.N > 0

inputs:
  n: {title: {en: Number of piles in the foundation, ru: Число свай в фундаменте}, type: integer, min: 1}
  N:
    per: combinations
    title:
      en: "Force on the head, without the pile's weight; uplift is negative"
      ru: Сила в голове без веса сваи; выдёргивание со знаком минус
    unit: kN
    min: -1.0e+6
    max: 1.0e+6
  H:
    per: combinations
    title: {en: Horizontal force on the head, ru: Горизонтальная сила в голове}
    unit: kN
    min: 0
    max: 1.0e+6
    default: 0
  M:
    per: combinations
    title: {en: Moment on the head, ru: Момент в голове}
    unit: kN*m
    min: -1.0e+6
    max: 1.0e+6
    default: 0
  theta_H:
    per: combinations
    title: {en: Angle from x (side b) to the horizontal force, ru: Угол от оси x (стороны b) до горизонтальной силы}
    unit: deg
    min: -360
    max: 360
    default: 0

rules:
  N_max:
    per: combinations
    title: {en: Greatest force on the head, ru: Наибольшая сила в голове}
    unit: kN
    kind: working
    formula: N
  N_min:
    per: combinations
    title: {en: Least force on the head, ru: Наименьшая сила в голове}
    unit: kN
    kind: working
    formula: N
  H_x:
    per: combinations
    title: {en: Horizontal force along x, ru: Горизонтальная сила вдоль x}
    unit: kN
    kind: working
    formula: H_x_pile
  H_y:
    per: combinations
    title: {en: Horizontal force along y, ru: Горизонтальная сила вдоль y}
    unit: kN
    kind: working
    formula: H_y_pile
  M_x_base: &moment
    per: combinations
    title: {en: Moment about x, ru: Момент относительно x}
    unit: kN*m
    kind: working
    formula: M * sin(theta_H)
  M_y_base: {<<: *moment, title: {en: Moment about y, ru: Момент относительно y}, formula: M * cos(theta_H)}
  M_z: {<<: *moment, title: {en: Torque, ru: Крутящий момент}, min: 0, max: 0, formula: 0}
  lacks_plan:
    title: {en: The plan of the group is not given, ru: План куста не задан}
    type: boolean
    kind: working
    formula: n > 1 and not given(piles)
  has_plan:
    title: {en: "The pile is alone, or its group is known", ru: Свая одиночная либо план куста известен}
    type: boolean
    kind: working
    formula: not lacks_plan or plan_of_group
  heads_are_held:
    replaces: true
    per: combinations
    title: {en: The cap cannot turn in any direction, ru: Ростверк закреплён от поворота во всех направлениях}
    type: boolean
    kind: working
    formula: head_acting == fixed
  fixity:
    replaces: true
    per: for_strength
    title: {en: Fixity of the head that the joint allows, ru: "Закрепление головы сваи, допускаемое сопряжением"}
    options:
      high_cap_or_lone: {en: high cap or lone pile, ru: высокий ростверк или отдельно стоящая свая}
      fixed_in_low_cap: {en: fixed in a low cap, ru: жёсткая заделка в низкий ростверк}
    kind: working
    cases:
      - {when: given(head_fixity), formula: cap_joint.fixity}
      - {when: otherwise, formula: head_fixity}

  cap_joint:
    per: for_strength
    title: {en: Joint of piles and cap, ru: Сопряжение свай с ростверком}
    kind: working
    call: sp24.cap_joint
    adopt: true
    except: [tie_beams]
    with: {M_zc: M_z}
  beyond:
    title: {en: Site of the pile, ru: Условия площадки}
    kind: working
    call: sp24.foundation_beyond
    adopt: true
    except: [s, i]
    checks:
      overall_stability: {}
      corrosion: {}
      ground_movement: {}
      other_codes: {}
      others: false
  settlement:
    per: for_settlement
    title: {en: Settlement of the pile alone, ru: Осадка одиночной сваи}
    kind: working
    call: sp24.pile_settlement
    adopt: true
    with: {N: forces.N, EA: stiffness.EA, d_b: d_base, nu: nu_lone}
    checks:
      all:
        inapplicable:
          en: "The pile stands on rock, or is not pressed in service."
          ru: Свая опирается на скальный грунт либо при эксплуатации не вдавливается.
  shortening:
    per: on_rock
    title: {en: Settlement on rock, ru: Осадка на скальном грунте}
    kind: working
    call: sp24.pile_shortening
    adopt: true
    with: {N: forces.N, l: size.l, EA: stiffness.EA}
    checks:
      all:
        inapplicable:
          en: No pile is pressed on to rock in service.
          ru: Нет сваи, вдавливаемой при эксплуатации в скальный грунт.

  l: {title: {en: Length of the pile, ru: Длина сваи}, unit: m, kind: working, formula: size.l}
  N_pile:
    per: combinations
    title: {en: Load on the pile with its weight, ru: Нагрузка на сваю с её весом}
    unit: kN
    kind: working
    formula: forces.N
  N_pulled:
    per: combinations
    title: {en: Pull on the pile less its weight, ru: Выдёргивающая нагрузка за вычетом веса сваи}
    unit: kN
    kind: working
    formula: forces.N_uplift
  has_one_capacity:
    per: combinations
    title: {en: One method gives the capacity, ru: Несущая способность определена одним способом}
    type: boolean
    kind: working
    formula: >-
      kind == ultimate and count(by_tables) + count(by_cpt) + count(by_tests) + count(under_drag) +
      count(in_loess_type1) + count(in_loess_type2) + count(in_swelling_soil) == 1
  F_d:
    per: combinations
    title: {en: Bearing capacity, ru: Несущая способность}
    unit: kN
    kind: working
    cases:
      - {when: has_one_capacity and count(by_tables) > 0, formula: "sum(by_tables, capacity.F_d)"}
      - {when: has_one_capacity and count(by_cpt) > 0, formula: "sum(by_cpt, sounding.F_d)"}
      - {when: has_one_capacity and count(by_tests) > 0, formula: "sum(by_tests, tested.F_d)"}
      - {when: has_one_capacity and count(under_drag) > 0, formula: "sum(under_drag, negative_friction.F_d)"}
      - {when: has_one_capacity and count(in_loess_type1) > 0, formula: "sum(in_loess_type1, collapsible_type1.F_d)"}
      - {when: has_one_capacity and count(in_loess_type2) > 0, formula: "sum(in_loess_type2, collapsible_type2.F_d)"}
      - {when: has_one_capacity and count(in_swelling_soil) > 0,
          formula: "sum(in_swelling_soil, swelling_capacity.F_d)"}
      - when: otherwise
        refuse:
          en: No one capacity answers for this combination. Ask for that of a step, such as `seismic.F_eq`.
          ru: Для этого сочетания нет единой несущей способности. Запросите величину шага, например `seismic.F_eq`.
  s_pile:
    per: combinations
    title: {en: Settlement of the pile alone, ru: Осадка одиночной сваи}
    symbol: s
    unit: mm
    kind: working
    cases:
      - {when: is_on_rock, formula: "largest(on_rock, shortening.s)"}
      - {when: otherwise, formula: "largest(for_settlement, settlement.s)"}
  u_head:
    per: combinations
    title: {en: Horizontal movement of the head, ru: Горизонтальное перемещение головы}
    symbol: u_p
    unit: mm
    kind: working
    cases:
      - when: bends_both_ways
        formula: max(largest(for_movement, displacement.u_p), largest(moved_across, displacement_across.u_p))
      - {when: otherwise, formula: "largest(for_movement, displacement.u_p)"}

limits:
  direction_is_stated:
    per: combinations
    title: {en: The direction of the horizontal force is known, ru: Направление горизонтальной силы известно}
    kind: working
    when: shape in (square, rectangle, hollow_square)
    require: given(theta_H)
    guards: [skew_H]
    warn:
      en: "The pile is taken to bend along a side. If the force may act along its diagonal, give `theta_H: 45`."
      ru: "Принят изгиб сваи вдоль грани. Если сила может действовать по диагонали, задайте `theta_H: 45`."
  plan_has_all_piles:
    title: {en: The plan has every pile, ru: На плане есть все сваи}
    kind: working
    when: given(piles)
    require: count(piles) == n
    guards: [has_plan]
    refuse:
      en: "`piles` must list all {n} piles of the foundation."
      ru: "В `piles` должны быть все сваи фундамента: {n}."

checks:
  hinge_allowed:
    title: {en: A hinged joint is allowed, ru: Шарнирное сопряжение допустимо}
    clause: "8.8"
    evidence: derived
    reason: A hinge passes no moment, so any moment on the head counts as a load outside the kern.
    detailing: true
    required: head == free
    inapplicable: {en: The joint is rigid., ru: Сопряжение жёсткое.}
    require: not any(for_strength, cap_joint.needs_rigid_joint or M != 0)
    failure:
      en: >-
        A pile that is pulled, spliced, in weak soil or under a moment needs a rigid joint. If the cap turns with the
        pile, give `head: fixed` and `head_acting: free`.
      ru: >-
        Для выдёргиваемой или составной сваи, сваи в слабых грунтах или под моментом нужно жёсткое сопряжение. Если
        ростверк поворачивается вместе со сваей, задайте `head: fixed` и `head_acting: free`.
  edge_pile:
    title: {en: The increase for wind or cranes is for an edge pile, ru: Повышение нагрузки применено к крайней свае}
    clause: 7.1.11
    note: 3
    evidence: derived
    detailing: true
    required: wind_or_crane
    inapplicable: {en: No increase is claimed., ru: Повышение нагрузки от ветра и кранов не применяется.}
    require: n > 1
    failure:
      en: A lone pile is not an edge pile, and has no neighbours to relieve it. Remove `wind_or_crane`.
      ru: Одиночная свая не является крайней, и передать перегрузку ей некуда. Уберите `wind_or_crane`.
  plan_of_group:
    title: {en: The plan of the group is given, ru: Задан план куста}
    clause: В.5
    evidence: derived
    required: lacks_plan
    inapplicable: {en: "The pile is alone, or its group is listed.", ru: Свая одиночная либо куст задан.}
    cannot:
      en: Neighbours soften the soil beside a pile. List `x` and `y` of the whole group in `piles`.
      ru: Соседние сваи снижают отпор грунта. Перечислите `x` и `y` всего куста в `piles`.
  weak_stratum:
    title: {en: Weak stratum below that of the tip, ru: Слабый подстилающий слой}
    evidence: derived
    required: has_weak_under_tip
    inapplicable: {en: No weak stratum lies below that of the tip., ru: Ниже несущего слоя нет слабого грунта.}
    cannot:
      en: Check its strength and the settlement of the block with sp24.foundation.
      ru: Проверьте его прочность и осадку условного фундамента в sp24.foundation.
  whole_group:
    title: {en: "Spacing, settlement of the group, and the cap", ru: "Шаг свай, осадка куста и ростверк"}
    evidence: derived
    required: n > 1
    inapplicable: {en: The pile is alone., ru: Свая одиночная.}
    cannot: {en: Use sp24.foundation., ru: Используйте sp24.foundation.}

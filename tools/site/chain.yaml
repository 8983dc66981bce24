# Which calculation feeds which. Steps run in this order, and each may read those before it.
#
#   calculation    an id, or one for each type of pile
#   for            kinds of combination; without it the step is made once for a foundation
#   if, unless     special conditions, or `sounding`
#   when           a truth value of an earlier step
#   takes          parts of the project file: `pile` gives those of its keys that are inputs, `pile.d` one key,
#                  and a condition all its keys. `omit` holds keys back.
#   rename         keys that the calculation knows by another name
#   with           values of earlier steps, as `step.name` or `step.name if step.truth`; `load` is the table of loads.
#                  A step that is not made gives nothing.
#   set            constants
#   piles          the plan of piles: true, or the values that stand for x and y
#   layers         true, or new names for the strata's columns. `stale` drops a file's column from marked strata.
#   readings       the foundation's sounding
#   values         quantities to keep; `curve` are those plotted against depth
#   checks         false for none. `skip` leaves some to another step.
#   occasional     checks that need not apply; any other is then listed as not run. `needed` ties that to a value.
#   either         checks of which one is enough
#   detailing      checks that govern only when they fail
#   unneeded       told of a foundation where an occasional check applies under no combination
#   essential      lack of data is a refusal
#   costly         the search leaves this step, and those after it, until the earlier ones pass

types:
  driven: {is_driven: true, is_friction_pile: true, pile_type: driven}
  bored: {is_driven: false, is_friction_pile: true, pile_type: bored}

# Inputs that a project may not give, and why.
barred:
  wind_or_crane:
    en: the increase is for edge piles only, and a site checks the most loaded pile for all. Use `pilecode run`.
    ru: повышение относится лишь к крайним сваям, а здесь за все отвечает самая нагруженная. Нужен `pilecode run`.

# Keys that several steps must agree on, and the only parts of a project that may hold them.
homes:
  pile: [shape, d, b, d_inner, d_base, h_base, head_depth, tip_depth, l_0, concrete]
  cap: [concrete]
  ground: [cut, fill, scour, bog_depth, water_depth]

# What the search and the summary read.
roles: {length: size.l, concrete: size.V, reactions: loads.N}

steps:
  plan:
    title: {en: Size of the cap, ru: Размеры ростверка}
    calculation: sp24.cap_size
    takes: [pile.shape, pile.d, pile.b, cap.h, cap.overhang, cap.L_x, cap.L_y]
    piles: true
    values: [n, is_group, L_x, L_y, V_cap]
    essential: true

  material:
    title: {en: Concrete of the pile, ru: Бетон сваи}
    calculation: sp63.concrete_properties
    takes: [pile]
    values: [E_b]
    checks: false

  spacing:
    title: {en: Spacing, ru: Шаг свай}
    calculation: sp24.pile_spacing
    when: plan.is_group
    takes: [pile]
    piles: true
    detailing: [spacing]

  loads:
    title: {en: Loads on pile heads, ru: Нагрузки на головы свай}
    calculation: sp24.foundation_loads
    for: [ultimate, seismic, service, permanent]
    takes: [combination.kind, ground, design.gamma_concrete, pile.head_depth, cap.h, cap.h_H, cap.h_backfill, cap.gamma_backfill,
            design.gamma_f, design.gamma_f_holding, design.gamma_f_backfill]
    with: {N_column: load.N, M_x: load.M_x, M_y: load.M_y, H_x: load.H_x, H_y: load.H_y, V_cap: plan.V_cap}
    piles: true
    values: [G_cap, N_d, M_x_base, M_y_base, N, N_max, N_min, H, has_H, x_along, y_across]
    checks: false
    essential: true

  size:
    title: {en: Size of the pile, ru: Размеры сваи}
    calculation: sp24.pile_size
    takes: [pile, ground]
    with: {n: plan.n, V_cap: plan.V_cap}
    values: [l, V_shaft, V_pile, V]
    essential: true

  embedment:
    title: {en: Embedment, ru: Заглубление}
    calculation: sp24.pile_embedment
    takes: [pile, ground]
    layers: true
    occasional: [entry]
    detailing: [entry, tip_soil]

  forces:
    title: {en: Loads on piles, ru: Нагрузки на сваи}
    calculation: sp24.pile_forces
    for: [ultimate, seismic, service, permanent]
    takes: &weights [combination.kind, pile.l_0, design.gamma_concrete, design.gamma_f, design.gamma_f_holding]
    with: {N_max: loads.N_max, N_min: loads.N_min, H: loads.H, N_d: loads.N_d, M_x_base: loads.M_x_base,
           M_y_base: loads.M_y_base, V_pile: size.V_pile, V_shaft: size.V_shaft}
    piles: true
    values: [G_pile, N, N_uplift, N_holding, is_pulled, M, P, is_pressed, x_0, y_0]
    essential: true

  capacity: &capacity
    title: {en: Capacity, ru: Несущая способность}
    calculation: {driven: sp24.driven_pile, bored: sp24.bored_pile}
    for: [ultimate]
    unless: [sounding, negative_friction, collapsible_type1, collapsible_type2, swelling]
    takes: [pile, ground, design]
    with: {n: plan.n, N: forces.N, N_uplift: forces.N_uplift if forces.is_pulled}
    layers: true
    values: [F_d, F_du, N_allowed]
    curve: [F_d, F_du]
    occasional: [uplift]
    essential: true

  sounding:
    <<: *capacity
    title: {en: Capacity by CPT, ru: Несущая способность по зондированию}
    calculation: sp24.cpt_pile
    if: sounding
    unless: []
    omit: [concreting]
    readings: true
    occasional: [uplift, agrees_with_calculation]

  negative_friction:
    <<: *capacity
    title: {en: Negative friction, ru: Отрицательное трение}
    calculation: {driven: sp24.driven_pile_with_drag, bored: sp24.bored_pile_with_drag}
    if: negative_friction
    unless: []
    takes: [pile, ground, design, negative_friction]
    values: [F_d, F_du, N_allowed, P_n]

  collapsible_type1:
    <<: *capacity
    title: {en: "Collapsible soil, type I", ru: "Просадочный грунт, I тип"}
    calculation: {driven: sp24.driven_pile_in_loess_type1, bored: sp24.bored_pile_in_loess_type1}
    if: collapsible_type1
    unless: []
    takes: [pile, ground, design, collapsible_type1]
    stale: {I_L: [loess, eps_sl, collapsible]}

  collapsible_type2:
    <<: *capacity
    title: {en: "Collapsible soil, type II", ru: "Просадочный грунт, II тип"}
    calculation: {driven: sp24.driven_pile_in_loess_type2, bored: sp24.bored_pile_in_loess_type2}
    if: collapsible_type2
    unless: []
    takes: [pile, ground, design, collapsible_type2]
    stale: {I_L: [loess, eps_sl, collapsible]}
    values: [F_d, F_du, N_allowed, P_n]

  swelling:
    <<: *capacity
    title: {en: Swelling soil, ru: Набухающий грунт}
    calculation: &swelling {driven: sp24.driven_pile_in_swelling_soil, bored: sp24.bored_pile_in_swelling_soil}
    if: swelling
    unless: []
    takes: [pile, ground, design, swelling]
    skip: [held_down, heave, gap_under_cap]

  swelling_heave:
    title: {en: Heave in swelling soil, ru: Подъём при набухании}
    calculation: *swelling
    for: [permanent]
    if: swelling
    takes: [pile, ground, design, swelling]
    with: {n: plan.n, N_II: forces.N_holding}
    layers: true
    skip: [bearing, uplift]
    either: [held_down, heave]

  frost_heave:
    title: {en: Frost heave, ru: Морозное пучение}
    calculation: sp24.frost_heave
    for: [permanent]
    if: frost_heave
    takes: [pile, ground, design.structure, frost_heave]
    with: {N_permanent: forces.N_holding, N_uplift: forces.N_uplift}
    layers: true

  group:
    title: {en: Group factor, ru: Коэффициент куста}
    calculation: sp24.lateral_pile
    for: [ultimate, seismic]
    takes: [pile.shape, pile.d, pile.b, pile.r_adjacent]
    piles: &turned {x: loads.x_along, y: loads.y_across}
    values: [alpha_group]
    checks: false
    costly: true

  seismic:
    title: {en: Seismic capacity, ru: Несущая способность при сейсмике}
    calculation: {driven: sp24.driven_pile_seismic, bored: sp24.bored_pile_seismic}
    for: [seismic]
    if: seismic
    takes: [pile, ground, design, seismic]
    with: {n: plan.n, N: forces.N, N_uplift: forces.N_uplift if forces.is_pulled, H: loads.H, M: forces.M,
           E_p: material.E_b, alpha_group: group.alpha_group}
    layers: true
    values: [F_eq, h_d, N_allowed]
    occasional: [uplift]
    detailing: [seismic_embedment]

  cap:
    title: {en: Cap, ru: Ростверк}
    calculation: sp63.pile_cap
    for: [ultimate, seismic]
    takes: [cap, cap.g, combination, pile.shape, pile.d, pile.b, pile.d_inner]
    omit: [h_H, N_allowed, G_pile, N_uplift_allowed]
    with: {N_d: load.N, M_x: loads.M_x_base, M_y: loads.M_y_base, L_x: plan.L_x, L_y: plan.L_y}
    piles: true
    values: [M_top_x, M_top_y]
    set: {x_N: 0, y_N: 0, x_cap: 0, y_cap: 0}
    skip: [bearing, uplift]
    occasional: [column_punching, pile_punching]
    needed: {top_bending_x: M_top_x, top_bending_y: M_top_y}
    unneeded:
      column_punching:
        en: >-
          Punching by the column does not arise: no load reaches piles outside its 45° pyramid, or the cap is a beam.
          The cap is checked in shear.
        ru: >-
          Продавливание колонной не возникает: вне пирамиды продавливания нет сжатых свай либо ростверк работает как
          балка. Ростверк проверен на поперечную силу.
      pile_punching:
        en: "Punching by a pile does not arise: no compressed pile lies outside the column's 45° pyramid."
        ru: "Продавливание сваей не возникает: вне пирамиды продавливания колонны нет сжатых свай."

  stiffness:
    title: {en: Stiffness of the pile, ru: Жёсткость сваи}
    calculation: sp24.pile_size
    takes: [pile.shape, pile.d, pile.b, pile.d_inner]
    with: {E_p: material.E_b}
    values: [EA]

  settlement:
    title: {en: Settlement, ru: Осадка}
    calculation: sp24.group_settlement
    for: [service]
    when: forces.is_pressed
    takes: [pile, ground, design]
    with: {P: forces.P, x_0: forces.x_0, y_0: forces.y_0, EA: stiffness.EA}
    rename: {d_base: d_b}
    set: {cap: rigid}
    piles: true
    layers: true
    values: [s]

  displacement:
    title: {en: Lateral movement, ru: Горизонтальное перемещение}
    calculation: sp24.lateral_pile
    for: [service]
    when: loads.has_H
    takes: [pile, ground, design]
    omit: [pile_number]
    with: &pushed {H: loads.H, N: loads.N_max, E_p: material.E_b}
    set: {M: 0, pressure_is_checked: false}
    piles: *turned
    layers: true
    values: [u_p]
    skip: [soil_stability, group_soil_stability]
    occasional: [rotation]

  lateral: &lateral
    title: {en: Lateral load, ru: Горизонтальная нагрузка}
    calculation: sp24.lateral_pile
    for: [ultimate]
    when: loads.has_H
    takes: [pile, ground, design, combination]
    omit: [pile_number]
    with: *pushed
    set: {M: 0, pressure_is_checked: true}
    piles: *turned
    layers: true
    values: [M_max, Q_max]
    skip: [displacement, rotation]

  seismic_lateral:
    <<: *lateral
    title: {en: Seismic lateral load, ru: Горизонтальная сейсмическая нагрузка}
    calculation: sp24.lateral_pile_seismic
    for: [seismic]
    if: seismic
    takes: [pile, ground, design, combination, seismic.intensity]
    layers: {phi_I: phi_I_static}

  body:
    title: {en: Force in the pile's body, ru: Усилие в стволе сваи}
    calculation: sp24.pile_forces
    for: [ultimate, seismic]
    takes: *weights
    with: {N_max: loads.N_max, V_pile: size.V_pile, P_n: negative_friction.P_n, P_sl: collapsible_type2.P_n}
    values: [N_material]

  section: &section
    title: {en: Section at the greatest force, ru: Сечение при наибольшей силе}
    calculation: sp24.pile_strength
    for: [ultimate, seismic]
    takes: [pile, ground, design, combination, pile.mu_l, pile.phi_l]
    with:
      N: body.N_material
      M_max: &moment [lateral.M_max, seismic_lateral.M_max]
      Q_max: &shear [lateral.Q_max, seismic_lateral.Q_max]
      alpha_group: group.alpha_group
    layers: true
    skip: [soil_stability, group_soil_stability, displacement, rotation]
    occasional: [out_of_plane]
    needed: {shear: loads.H}

  least_section:
    <<: *section
    title: {en: Section at the least force, ru: Сечение при наименьшей силе}
    with: {N: loads.N_min, M_max: *moment, Q_max: *shear, alpha_group: group.alpha_group}

# Told of a foundation that has this condition.
cautions:
  negative_friction: &alone
    en: >-
      Each special condition is checked on its own. Seismic capacity, settlement and lateral checks take the strata as
      described, with no wetting and no drag.
    ru: >-
      Каждое особое условие проверено отдельно. В расчётах на сейсмику, осадку и горизонтальную нагрузку грунты приняты
      как описаны, без замачивания и отрицательного трения.
  collapsible_type1: *alone
  collapsible_type2: *alone
  swelling: &pulled
    en: The section is not checked for tension from heaving soil, and only capacity and heave allow for that soil.
    ru: Сечение не проверено на растяжение от подъёма грунта; он учтён лишь в несущей способности и проверке на подъём.
  frost_heave: *pulled
  seismic:
    en: Seismic combinations take the static strengths of concrete and steel.
    ru: В сейсмических сочетаниях прочность бетона и арматуры принята как при статической нагрузке.

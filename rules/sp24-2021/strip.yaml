format: 1
calculation: sp24.strip
version: 1
title: {en: A strip on piles under a wall, ru: Ленточный свайный фундамент под стену}
about:
  en: >-
    The wall's loads in `combinations` are for each metre. The strip runs along x. The piles get every check of
    sp24.pile; the beam and the settlement get their own.
  ru: >-
    Нагрузки от стены в `combinations` — погонные. Лента идёт вдоль оси x. Сваи проходят все проверки sp24.pile,
    ростверк и осадка — свои.
clause: "8.3"
uses: [sp24.many_piles, sp24.strip_layout, sp24.wall_loads]
results:
  - {name: n}
  - {name: l}
  - {name: V_cap}
  - {name: V}
  - {name: N_max}
  - {name: N_min}
  - {name: s_group, when: kind == service and forces.is_pressed, optional: true}
  - {name: A_s_bottom_needed, when: not lacks_ultimate, optional: true}
  - {name: A_s_top_needed, when: not lacks_ultimate, optional: true}
shows: [size.V_cap, loads.q, settlement.s, cap.M_bottom, cap.M_top, cap.Q, cap.A_s_bottom_required,
        cap.A_s_top_required, sag.M_sagging, sag.s_step]

rows:
  patch:
    title: {en: Typical piles of the strip, ru: Сваи характерного участка ленты}
    kind: working
    count: min(n_stations, 7) * n_abreast
  as_group:
    per: as_block
    title: {en: The formula for a group applies, ru: Применима формула осадки куста}
    clause: 7.4.1
    evidence: derived
    where: block.group_formula_applies
  settling_piles: {per: as_group, each: piles, title: {en: Piles, ru: Сваи}, kind: working}
  sagging:
    per: as_group
    title: {en: The beam is checked for uneven settlement, ru: Проверка ростверка при неравномерной осадке}
    kind: working
    where: not lacks_ultimate and loads.q > 0
  in_soil: {title: {en: Piles in soil, ru: Сваи в нескальном грунте}, kind: working, where: not is_on_rock}
  in_service:
    per: combinations
    title: {en: The beam is checked for cracks, ru: Проверка ростверка по трещинам}
    clause: 7.1.7
    evidence: derived
    where: is_service

inputs:
  tie_beams:
    title:
      en: Cross walls or beams hold one row against turning
      ru: Однорядный ростверк удержан от поворота поперечными стенами или балками
    type: boolean
    default: false

rules:
  x_patch:
    per: patch
    title: {en: Coordinate x of the pile, ru: Координата x сваи}
    unit: m
    kind: working
    formula: floor((index(patch) - 1) / n_abreast) * a_stations
  y_patch:
    per: patch
    title: {en: Coordinate y of the pile, ru: Координата y сваи}
    unit: m
    kind: working
    formula: y_row * (4 * floor(index(patch) / 2) - 2 * index(patch) + 1)
  V_cap:
    title: {en: Volume of the beam, ru: Объём ростверка}
    unit: m^3
    kind: working
    formula: L_strip * width * h
  x_vertex: &corner
    per: corners
    title: {en: x of the corner from the strip's middle, ru: Координата x угла от середины ленты}
    unit: m
    kind: working
    formula: (k_end - 0.5) * L_strip
  y_vertex: {<<: *corner, title: {en: Coordinate y of the corner, ru: Координата y угла},
      formula: (k_side - 0.5) * width}
  b_pile:
    title: {en: Side of the pile along the strip, ru: Размер сечения сваи вдоль ленты}
    unit: m
    kind: working
    cases: [{when: shape == rectangle, formula: b}, {when: otherwise, formula: d}]
  k_square:
    title: {en: Side of the square of equal area over the pile's width, ru: Приведение сечения сваи к квадратному}
    kind: working
    cases:
      - {when: "shape in (round, hollow_round, shell)", formula: sqrt(pi) / 2}
      - {when: otherwise, formula: 1}

  loads:
    per: combinations
    title: {en: Loads on pile heads, ru: Нагрузки на головы свай}
    kind: working
    call: sp24.strip_loads
    adopt: [h_H, h_backfill, gamma_f, gamma_f_holding]
    once: true
  N: &force
    per: combinations
    title: {en: Load of the whole wall, ru: Нагрузка от всей стены}
    unit: kN
    kind: working
    formula: N_line * L_strip
  H_x: {<<: *force, title: {en: Force along the strip, ru: Сила вдоль ленты}, formula: H_along * L_strip}
  H_y: {<<: *force, title: {en: Force across the strip, ru: Сила поперёк ленты}, formula: H_line * L_strip}
  M_z: {<<: *force, title: {en: Torque, ru: Крутящий момент}, unit: kN*m, min: 0, max: 0, formula: 0}
  N_max: {<<: *force, title: {en: Greatest force on a head, ru: Наибольшая сила в голове сваи}, formula: loads.N_max}
  N_min: {<<: *force, title: {en: Least force on a head, ru: Наименьшая сила в голове сваи}, formula: loads.N_min}
  H_even:
    <<: *force
    replaces: true
    title: {en: Horizontal force for the movement, ru: Горизонтальная сила для расчёта перемещения}
    formula: sqrt((H_x / n)^2 + (H_line * loads.l_most)^2)
  H: {<<: *force, title: {en: Horizontal force on a head, ru: Горизонтальная сила в голове сваи},
      formula: k_share * H_even}
  turns_across:
    title: {en: The beam turns across its one row, ru: Однорядный ростверк поворачивается поперёк ленты}
    type: boolean
    kind: working
    formula: pile_rows == one_row and not tie_beams
  is_loaded_across:
    per: combinations
    title: {en: A force or a moment acts across the wall, ru: Поперёк стены действует сила или момент}
    type: boolean
    kind: working
    formula: H_line != 0 or M_line != 0
  M:
    per: combinations
    title: {en: Moment applied to a head, ru: "Момент, приложенный к голове сваи"}
    unit: kN*m
    evidence: derived
    reason: >-
      One row has no lever across the wall, so its piles bend. The moment is positive if it acts as the force does.
    cases:
      - {when: not turns_across, formula: 0}
      - {when: turns_across and H_line != 0 and H_along == 0, formula: sign(H_line) * loads.m * loads.l_most}
      - {when: otherwise, formula: abs(loads.m) * loads.l_most}
  theta_H:
    per: combinations
    title: {en: Angle from x to the horizontal force, ru: Угол от оси x до горизонтальной силы}
    unit: deg
    kind: working
    cases:
      - {when: H_along == 0 and H_line == 0, formula: 90 deg}
      - when: H_along != 0 and M != 0
        formula: 45 deg
        remark:
          en: The force along the row and the moment across it bend the pile in two planes.
          ru: Сила вдоль ряда и момент поперёк него изгибают сваю в двух плоскостях.
      - {when: otherwise, formula: "atan2(H_line * loads.l_most, H_x / n)"}
  single_row:
    title: {en: One row of piles under an eccentric vertical load, ru: Однорядный фундамент при внецентренной нагрузке}
    type: boolean
    kind: working
    formula: pile_rows == one_row and any(combinations, is_loaded_across)
  heads_are_held:
    replaces: true
    per: combinations
    title: {en: The heads cannot turn in any direction, ru: Головы свай закреплены от поворота во всех направлениях}
    type: boolean
    kind: working
    formula: head == fixed and not turns_across
  head_acting:
    replaces: true
    per: combinations
    title: {en: How the heads act under the horizontal force, ru: Работа голов свай при горизонтальной силе}
    options:
      free: {en: free to turn, ru: свободный поворот}
      fixed: {en: fixed against turning, ru: защемление}
    kind: working
    cases:
      - {when: heads_are_held or head == fixed and H_along != 0 and not is_loaded_across, formula: fixed}
      - {when: otherwise, formula: free}
  is_partly_held:
    replaces: true
    per: combinations
    title: {en: The heads are fixed in one plane only, ru: Головы свай защемлены лишь в одной плоскости}
    type: boolean
    kind: working
    formula: head == fixed and turns_across and H_along != 0 and is_loaded_across
  needs_fixing_moment:
    per: combinations
    title: {en: A horizontal force bends fixed heads, ru: Горизонтальная сила изгибает защемлённые головы}
    type: boolean
    kind: working
    formula: H > 0 and (head_acting == fixed or is_partly_held)

  lone:
    per: in_soil
    title: {en: Settlement of one pile under a trial load, ru: Осадка одной сваи от пробной нагрузки}
    kind: working
    call: sp24.pile_settlement
    adopt: true
    except: [s_u]
    with: {N: N_trial, EA: stiffness.EA, d_b: d_base}
  N_trial: {title: {en: Trial load, ru: Пробная нагрузка}, unit: kN, above: 0, kind: working, formula: 100 kN}
  compliance:
    title: {en: Settlement of a pile under a unit load, ru: Податливость сваи}
    unit: mm/kN
    min: 0
    kind: working
    cases:
      - {when: is_on_rock, formula: size.l / stiffness.EA}
      - {when: otherwise, formula: "sum(in_soil, lone.s) / N_trial"}
  cap_body:
    known_as: cap
    per: for_strength
    title: {en: Cap, ru: Ростверк}
    evidence: derived
    call: sp63.strip_beam
    adopt: true
    once: true
    apart: [sp63.concrete, sp63.reinforcement, sp63.strip_bars]
    with:
      <<: &supports {side_along: k_square * b_pile, side_across: k_square * d}
      q_most: gamma_n_effects * loads.q
      q_least: gamma_n_effects * loads.q_light
      m_across: gamma_n_effects * loads.m
      t_across: gamma_n_effects * H_line
      m_along: gamma_n_effects * loads.M_y_base / L_strip
      N_pile: gamma_n_effects * max(N_max, 0)
    checks: true
  cap_cracks:
    per: in_service
    title: {en: Cracks in the cap, ru: Трещины в ростверке}
    kind: working
    call: sp63.strip_cracks
    adopt: [long_term_share]
    once: true
    with:
      <<: *supports
      q_most: loads.q
      q_least: loads.q_light
      N_pile: max(N_max, 0)
      concrete: cap_concrete
      concrete_kind: cap_concrete_kind
      steel: cap_steel
      d_s: cap_d_s
    checks: true
  A_s_bottom_needed:
    title: {en: Bottom bars that strength requires, ru: Требуемая по прочности площадь нижней арматуры}
    unit: mm^2
    kind: working
    formula: largest(for_strength, cap_body.A_s_bottom_required)
  A_s_top_needed:
    title: {en: Top bars that strength requires, ru: Требуемая по прочности площадь верхней арматуры}
    unit: mm^2
    kind: working
    formula: largest(for_strength, cap_body.A_s_top_required)

  unit_beam:
    title: {en: Continuous beam under a unit load, ru: Неразрезная балка под единичной нагрузкой}
    kind: working
    solver: pile_rows.beam
    over: {piles: piles}
    with: {x: x, y: y, length: L_strip}
  l_carried:
    per: piles
    title: {en: Length of wall that the pile carries, ru: Грузовая длина сваи}
    unit: m
    kind: working
    formula: unit_beam.of_load
  k_couple:
    per: piles
    title: {en: Load on the pile from a unit moment on each metre, ru: Нагрузка на сваю от единичного погонного момента}
    kind: working
    formula: unit_beam.of_moment
  N_settling:
    per: settling_piles
    title: {en: Load on the pile with its weight, ru: Нагрузка на сваю с её весом}
    unit: kN
    kind: working
    formula: max(loads.q * l_carried + loads.m * k_couple + forces.G_pile, 0)
  settlement:
    per: as_group
    title: {en: Settlement, ru: Осадка}
    clause: 7.4.5
    evidence: derived
    reason: A long beam hardly evens out the settlements, so each pile keeps its own load.
    call: sp24.group_settlement
    adopt: true
    except: [P, x_0, y_0, alignment]
    with: {piles: settling_piles, x: x, y: y, N: N_settling, EA: stiffness.EA, d_b: d_base, cap: "'flexible'"}
    checks:
      moment_resisted: false
      all:
        inapplicable:
          en: The formula for a group does not apply, as on rock, or the foundation is not pressed down in service.
          ru: Формула осадки куста неприменима (например, на скале) либо при эксплуатации фундамент не вдавливается.
  q_design:
    title: {en: Greatest design load on the beam, ru: Наибольшая расчётная нагрузка на ростверк}
    unit: kN/m
    kind: working
    formula: largest(for_strength, cap_body.q_most)
  EI_beam:
    title: {en: Stiffness of the beam, ru: Изгибная жёсткость ростверка}
    unit: kN*m^2
    kind: working
    formula: largest(for_strength, cap_body.E_b) * width * h^3 / 12
  M_span_most:
    title: {en: Greatest moment in a span, ru: Наибольший пролётный момент}
    unit: kN*m
    kind: working
    formula: largest(for_strength, cap_body.M_bottom)
  M_support_most:
    title: {en: Greatest moment over a pile, ru: Наибольший опорный момент}
    unit: kN*m
    kind: working
    formula: largest(for_strength, cap_body.M_top)
  Q_beam_most:
    title: {en: Greatest shear in the beam, ru: Наибольшая поперечная сила в ростверке}
    unit: kN
    kind: working
    formula: largest(for_strength, cap_body.Q)
  M_bottom_ult:
    title: {en: Moment that the bottom bars bear, ru: Предельный момент по нижней арматуре}
    unit: kN*m
    kind: working
    formula: smallest(for_strength, cap_body.bottom.M_ult)
  M_top_ult:
    title: {en: Moment that the top bars bear, ru: Предельный момент по верхней арматуре}
    unit: kN*m
    kind: working
    formula: smallest(for_strength, cap_body.top.M_ult)
  Q_beam_ult:
    title: {en: Shear that the beam bears, ru: Предельная поперечная сила в ростверке}
    unit: kN
    kind: working
    formula: smallest(for_strength, cap_body.web.Q_ult)
  sag:
    per: sagging
    title: {en: Beam under uneven settlement, ru: Ростверк при неравномерной осадке}
    kind: working
    call: sp24.strip_sag
    adopt: true
    with:
      piles: settlement.piles
      x: settlement.x
      s_mutual: settlement.s_i - settlement.s_own
      k_design: max(q_design / loads.q, 1)
      M_bottom: M_span_most
      M_top: M_support_most
      Q: Q_beam_most
      Q_ult: Q_beam_ult
    checks:
      all:
        inapplicable:
          en: The settlement of each pile is not found, as on rock.
          ru: Осадки отдельных свай не определяются (например, на скальном грунте).
  block:
    per: as_block
    title: {en: Equivalent block, ru: Условный фундамент}
    kind: working
    call: sp24.large_block
    adopt: [pit_depth]
    once: true
    same: [s_u]
    except: [base_is_softer]
    with: {N_total: loads.N_d, EA: stiffness.EA, h_backfill: loads.h_backfill, gamma_pile: gamma_of_shaft}
    checks:
      others:
        allows_gaps: true
        inapplicable:
          en: The formula for a group suffices; or the piles stand on rock, or are not pressed down.
          ru: Достаточно формулы осадки куста, либо сваи опираются на скальный грунт или не вдавливаются.
  s_group:
    per: combinations
    title: {en: Settlement of the foundation, ru: Осадка фундамента}
    symbol: s
    unit: mm
    kind: working
    formula: >-
      max(sum(as_group, settlement.s), sum(as_block, block.s, block.block_is_required), sum(on_rock, shortening.s))

limits:
  beam_covers_piles:
    title: {en: The beam covers its piles, ru: Ростверк перекрывает сваи}
    kind: working
    require: width >= 2 * y_row + d and c_end >= b_pile / 2
    guards: [V_cap, k_square]
    refuse:
      en: A beam {width} wide, with its ends {c_end} from the piles' axes, does not cover them. Its width is in mm.
      ru: Ростверк шириной {width} с торцами в {c_end} от осей свай не перекрывает их. Ширина задаётся в мм.

checks:
  joint_takes_moment:
    title: {en: The joint can pass the moment to one row, ru: Сопряжение передаёт момент на однорядные сваи}
    clause: "8.8"
    evidence: derived
    detailing: true
    required: turns_across and any(combinations, is_loaded_across)
    inapplicable:
      en: No moment across the wall is left to the bending of the piles.
      ru: Момент поперёк стены не передаётся на изгиб свай.
    require: head == fixed
    failure:
      en: A beam hinged on one row falls over. Make the joint rigid, add a row, or state what holds it (`tie_beams`).
      ru: >-
        Ростверк, шарнирно опёртый на один ряд свай, опрокидывается. Сделайте сопряжение жёстким, добавьте ряд либо
        укажите, что его удерживает (`tie_beams`).
  what_holds_the_row:
    title: {en: What holds one row against turning, ru: "Конструкции, удерживающие однорядный ростверк"}
    clause: 7.1.1
    evidence: derived
    required: tie_beams and pile_rows == one_row
    inapplicable: {en: The strip does not rely on them., ru: В расчёте ленты они не участвуют.}
    cannot:
      en: They take the moment across the wall and hold the heads. Design them, and the beam's torsion between them.
      ru: >-
        Они воспринимают момент поперёк стены и удерживают головы свай. Рассчитайте их и кручение ростверка между ними.
  sag_by_model:
    title: {en: Bending of a strip that settles as a block, ru: Изгиб ленты при осадке условного фундамента}
    clause: 7.1.1
    evidence: derived
    required: count(as_block) > count(as_group)
    inapplicable:
      en: The settlement of each pile is found, or the piles stand on rock or are not pressed down.
      ru: Осадка найдена для каждой сваи, либо сваи опираются на скальный грунт или не вдавливаются.
    cannot:
      en: The block gives one settlement for the whole strip. Find the beam's bending from its sag in your own model.
      ru: Условный фундамент даёт одну осадку на всю ленту. Изгиб ростверка от её прогиба найдите в своей модели.
  pulled_wall:
    title: {en: A wall that pulls on the beam, ru: Отрыв стены от ростверка}
    clause: 7.1.1
    evidence: derived
    required: any(for_strength, N_line < 0)
    inapplicable: {en: The wall presses on the beam., ru: Стена прижата к ростверку.}
    cannot: {en: Check the anchorage of the wall by SP 63., ru: Проверьте анкеровку стены в ростверке по СП 63.}
  cast_beam:
    title: {en: The beam is cast in place, ru: Ростверк монолитный}
    clause: "12.15"
    evidence: derived
    detailing: true
    required: has_seismic
    inapplicable: {en: The site is not seismic., ru: Площадка не сейсмичная.}
    require: not cap_is_precast

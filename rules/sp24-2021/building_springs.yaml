format: 1
calculation: sp24.building_springs
version: 1
title: {en: Stiffness of each pile for a frame model, ru: Жёсткости свай для расчётной схемы здания}
about:
  en: >-
    Springs at the base of a rigid cap, with the piles' influence on each other. Under the load `P` the vertical ones
    give the foundation's settlement. The lateral ones are those of the pile that the group softens most.
  ru: >-
    Упругие связи в уровне подошвы жёсткого ростверка с учётом взаимного влияния свай. При нагрузке `P` вертикальные
    связи дают осадку фундамента. Горизонтальные приняты по свае, жёсткость которой в кусте снижается сильнее всего.
clause: 7.4.5
uses: [sp24.pile_duty]
results: [k_z, k_x, k_y]

rows:
  piles: {title: {en: Piles, ru: Сваи}}
  typical: {made_by: middle, kind: working, title: {en: Typical piles, ru: Характерные сваи}}
  springs: {count: n, kind: working, title: {en: Springs in the order of the piles, ru: Связи в порядке свай}}

inputs:
  x: {per: piles, title: {en: Coordinate x of the pile, ru: Координата x сваи}, unit: m}
  y: {per: piles, title: {en: Coordinate y of the pile, ru: Координата y сваи}, unit: m}
  P:
    title: {en: "Greatest service load, with the piles' weight", ru: Наибольшая нормативная нагрузка с весом свай}
    unit: kN
    above: 0
  by_group_formula:
    title: {en: The formula for a group applies, ru: Применима формула осадки куста}
    type: boolean
  s_whole:
    title:
      en: "Settlement under it as a block, or of a lone enlarged base"
      ru: Осадка при ней как условного фундамента или одиночной сваи с уширением
    unit: mm
    min: 0
    default: 0
  s_added: {title: {en: Settlement from the neighbours, ru: Осадка от соседних фундаментов}, unit: mm, min: 0}
  is_on_rock:
    replaces: true
    title: {en: The piles stand on rock, ru: Сваи опираются на скальный грунт}
    type: boolean
    default: false
  is_driven:
    replaces: true
    title: {en: The pile displaces the soil, ru: Свая погружается с вытеснением грунта}
    type: boolean
  responsibility:
    title: {en: Responsibility level of the structure, ru: Уровень ответственности сооружения}
    options:
      I: {en: raised, ru: повышенный}
      II: {en: normal, ru: нормальный}
      III: {en: reduced, ru: пониженный}
  tie_beams: {title: {en: Beams hold the cap, ru: Ростверк закреплён балками}, type: boolean, default: false}

rules:
  n: {title: {en: Number of piles, ru: Число свай}, type: integer, kind: working, formula: count(piles)}
  l_longest: {title: {en: Length of a pile, ru: Длина сваи}, unit: m, kind: working, formula: size.l}
  theta_H: {per: combinations, title: {en: Angle of the force, ru: Угол силы}, unit: deg, kind: working, formula: 0}
  H: {title: {en: Trial horizontal force, ru: Пробная горизонтальная сила}, unit: kN, kind: working, formula: 1 kN}
  settlement:
    title: {en: The group under a central load, ru: Куст при центральной нагрузке}
    evidence: derived
    call: sp24.group_settlement
    adopt: true
    with: {x_0: "mean(piles, x)", y_0: "mean(piles, y)", EA: stiffness.EA, d_b: d_base, cap: "'rigid'"}
  pile_place: {per: springs, title: {en: Pile, ru: Номер сваи}, type: integer, kind: working, formula: index(springs)}
  share:
    per: springs
    title: {en: Load on the pile, ru: Нагрузка на сваю}
    symbol: N_i
    unit: kN
    evidence: derived
    cases:
      - when: by_group_formula
        formula: sum(settlement.piles, settlement.N_i, index(settlement.piles) == pile_place)
      - when: otherwise
        formula: P / n
        remark: {en: The piles share the load equally., ru: Нагрузка распределена между сваями поровну.}
  s:
    title: {en: Settlement of the foundation, ru: Осадка фундамента}
    unit: mm
    above: 0
    evidence: derived
    cases:
      - {when: is_on_rock, formula: P / n * size.l / stiffness.EA}
      - {when: by_group_formula and not is_on_rock, formula: "max(settlement.s, s_whole) + s_added"}
      - {when: otherwise, formula: s_whole + s_added}
  k_z:
    per: springs
    title: {en: Vertical stiffness, ru: Вертикальная жёсткость}
    unit: kN/m
    above: 0
    evidence: derived
    formula: share / s
  head_x:
    title: {en: How the heads act under a force along x, ru: Работа голов свай при силе вдоль x}
    options: &heads
      free: {en: free to turn, ru: свободный поворот}
      fixed: {en: fixed against turning, ru: защемление}
    kind: working
    cases:
      - {when: "head == fixed and (tie_beams or largest(piles, x) - smallest(piles, x) > d)", formula: fixed}
      - {when: otherwise, formula: free}
  head_y:
    title: {en: How the heads act under a force along y, ru: Работа голов свай при силе вдоль y}
    options: *heads
    kind: working
    cases:
      - {when: "head == fixed and (tie_beams or largest(piles, y) - smallest(piles, y) > d)", formula: fixed}
      - {when: otherwise, formula: free}
  d_facing_y:
    title: {en: Side that faces a force along y, ru: Сторона сечения поперёк оси y}
    unit: m
    kind: working
    cases:
      - {when: shape == rectangle, formula: b}
      - {when: otherwise, formula: d}
  middle:
    title: {en: Piles at the middle of a large foundation, ru: Сваи в середине большого фундамента}
    kind: working
    solver: pile_rows.sample
    over: {piles: piles, sample: typical}
    with: {x: x, y: y, most: 50}
  displacement:
    title: {en: Movement along x, ru: Перемещение вдоль x}
    kind: working
    call: sp24.lateral_pile
    adopt: [gamma_cz]
    except: [pile_number]
    with: {head: head_x, M: 0 kN*m, N: P / n, pressure_is_checked: false, piles: typical, x: middle.x, y: middle.y}
  displacement_across:
    title: {en: Movement along y, ru: Перемещение вдоль y}
    kind: working
    call: sp24.lateral_pile
    adopt: [gamma_cz]
    except: [pile_number]
    with: {head: head_y, M: 0 kN*m, N: P / n, pressure_is_checked: false, piles: typical, x: middle.y, y: -middle.x,
           d: d_facing_y, b: d}
    only_if: {b: shape == rectangle}
  k_x:
    title: {en: Lateral stiffness along x, ru: Горизонтальная жёсткость вдоль x}
    unit: kN/m
    clause: Б.3
    evidence: derived
    formula: H / displacement.u_p
  k_y:
    title: {en: Lateral stiffness along y, ru: Горизонтальная жёсткость вдоль y}
    unit: kN/m
    clause: Б.3
    evidence: derived
    formula: H / displacement_across.u_p

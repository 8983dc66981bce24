format: 1
topic: sp24.sparse_plan
version: 1
title: {en: Spacing of many piles, ru: Шаг свай при большом их числе}
clause: "8.13"

rules:
  distances:
    title: {en: Search for the nearest piles, ru: Поиск ближайших свай}
    kind: working
    solver: pile_rows.spacings
    over: {piles: piles}
    with: {x: x, y: y, aside: 0.75}
  a_nearest:
    per: piles
    title: {en: Distance to the nearest pile, ru: Расстояние до ближайшей сваи}
    symbol: a
    unit: m
    kind: working
    formula: distances.nearest

---
format: 1
topic: sp24.large_block
version: 1
title: {en: Equivalent block of a strip or a field, ru: Условный фундамент свайной ленты или поля}
about:
  en: As sp24.foundation_block, for any number of piles. The spacing is that of the mean cell.
  ru: То же, что sp24.foundation_block, при любом числе свай. Шаг принят по средней ячейке.
clause: 7.4.8
uses: [sp24.foundation_block, sp24.sparse_plan]

rules:
  spacing:
    replaces: true
    title: {en: Spacing in the plan, ru: Шаг свай по плану}
    kind: working
    call: sp24.block_plan
    same: [piles]
    with: {a: a_nearest, a_across: distances.across}
  a:
    replaces: true
    title: {en: Spacing of the piles, ru: Шаг свай}
    unit: m
    clause: 7.4.10
    evidence: derived
    reason: One close pair of piles must not lessen the punching of all the rest.
    formula: sqrt(spacing.A_cells / count(piles))

---
format: 1
topic: sp24.many_piles
version: 1
title: {en: Piles under a strip or a raft, ru: Сваи под ленточным или плитным ростверком}
about:
  en: >-
    The calculation that uses it defines the rows `piles` and `patch`, and the steps `loads` and `block`. The piles of
    the patch stand for all in the group factor of a horizontal load.
  ru: >-
    Расчёт, который использует эту тему, задаёт строки `piles` и `patch` и шаги `loads` и `block`. Коэффициент куста при
    горизонтальной нагрузке находится по сваям характерного участка.
clause: 7.1.1
uses: [sp24.pile_capacity, sp24.pile_heave, sp24.pile_earthquake, sp24.pile_material, sp24.pile_scope, sp24.sparse_plan]
shows: [size.V, forces.P, stiffness.EA, loads.G_cap, loads.N_d, loads.N, loads.N_max, loads.N_min, shortening.s,
        uneven.s]

rows:
  turned:
    replaces: true
    per: planned
    each: patch
    title: {en: Piles in the axes of the horizontal force, ru: Сваи в осях горизонтальной силы}
    kind: working
  corners: {title: {en: Corners of the cap, ru: Углы ростверка}, kind: working, count: 4}
  for_settlement:
    per: combinations
    title: {en: Checked for settlement, ru: Проверка осадки}
    clause: 7.4.1
    evidence: derived
    where: is_service and forces.is_pressed
  as_block:
    per: for_settlement
    title: {en: The piles act as a block, ru: Сваи образуют условный фундамент}
    clause: 7.4.1
    evidence: derived
    where: not is_on_rock
  on_rock:
    per: for_settlement
    title: {en: Checked for settlement on rock, ru: Проверка осадки на скальном грунте}
    kind: working
    where: is_on_rock

inputs:
  a_others:
    title:
      en: Least distance to a pile of another foundation
      ru: Наименьшее расстояние до сваи другого фундамента
    unit: m
    min: 0

rules:
  n: {title: {en: Number of piles, ru: Число свай}, type: integer, min: 2, kind: working, formula: count(piles)}
  l: {title: {en: Length of a pile, ru: Длина сваи}, unit: m, kind: working, formula: size.l}
  V: {title: {en: Volume of piles and cap, ru: Объём свай и ростверка}, unit: m^3, kind: working, formula: size.V}
  h_cap: {title: {en: Depth of the cap, ru: Высота ростверка}, unit: mm, kind: working, formula: h}
  has_plan:
    title: {en: The plan of the group is known, ru: План свай известен}
    type: boolean
    kind: working
    formula: true
  k_end:
    per: corners
    title: {en: Share of the length to the corner, ru: Доля длины до угла}
    kind: working
    cases: [{when: 1 < index(corners) < 4, formula: 1}, {when: otherwise, formula: 0}]
  k_side:
    per: corners
    title: {en: Share of the width to the corner, ru: Доля ширины до угла}
    kind: working
    cases: [{when: index(corners) > 2, formula: 1}, {when: otherwise, formula: 0}]
  N_d:
    per: combinations
    title: {en: Force at the underside of the cap, ru: Сила в подошве ростверка}
    unit: kN
    kind: working
    formula: loads.N_d
  M_x_base: &base
    per: combinations
    title: {en: Moment about x at the cap's underside, ru: Момент относительно x в уровне подошвы}
    unit: kN*m
    kind: working
    formula: loads.M_x_base
  M_y_base:
    <<: *base
    title: {en: Moment about y at the cap's underside, ru: Момент относительно y в уровне подошвы}
    formula: loads.M_y_base
  x_along: &turned
    replaces: true
    per: turned
    title: {en: Coordinate along the force, ru: Координата вдоль силы}
    unit: m
    kind: working
    formula: x_patch * cos(theta_H) + y_patch * sin(theta_H)
  y_across:
    <<: *turned
    title: {en: Coordinate across the force, ru: Координата поперёк силы}
    formula: y_patch * cos(theta_H) - x_patch * sin(theta_H)
  shielding:
    per: combinations
    title: {en: Piles that shield one another, ru: Взаимное влияние свай}
    clause: Б.7
    evidence: derived
    reason: Compaction by driving is left out. It could only make the factors more alike.
    call: sp24.lateral_group
    same: [d, r_adjacent]
    with: {piles: turned, x: x_along, y: y_across, is_driven: false}
  k_share:
    per: combinations
    title: {en: Increase for the unequal stiffness of the piles, ru: Коэффициент неравномерности горизонтальных сил}
    min: 1
    clause: 7.1.13
    evidence: derived
    reason: A pile's stiffness grows no faster than that of its soil, and most piles are as shielded as the worst.
    cases:
      - when: H_even > 0 and responsibility == I
        formula: largest(shielding.piles, shielding.alpha_i) / smallest(shielding.piles, shielding.alpha_i)
      - {when: otherwise, formula: 1}
  fixity:
    per: for_strength
    replaces: true
    title: {en: Fixity of the head that the joint gives, ru: "Закрепление головы сваи, обеспечиваемое сопряжением"}
    options:
      high_cap_or_lone: {en: high cap or lone pile, ru: высокий ростверк или отдельно стоящая свая}
      fixed_in_low_cap: {en: fixed in a low cap, ru: жёсткая заделка в низкий ростверк}
    kind: working
    formula: cap_joint.fixity

  pile_spacing:
    known_as: spacing
    title: {en: Spacing, ru: Шаг свай}
    kind: working
    call: sp24.pile_spacing
    adopt: true
    with: {a: a_nearest}
    checks: {all: {detailing: true}}
  cap_joint:
    per: for_strength
    title: {en: Joint of piles and cap, ru: Сопряжение свай с ростверком}
    kind: working
    call: sp24.cap_joint
    adopt: true
    with: {M_zc: M_z}
    checks: {all: {detailing: true}, pile_torsion: false}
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
  uneven:
    per: for_settlement
    title: {en: Uneven settlement, ru: Неравномерность осадок}
    kind: working
    call: sp24.foundation_beyond
    adopt: [relative_difference_u, i_u]
    except: [i]
    with: {s: s_group}
    checks: {settlement_difference: {allows_gaps: true}, tilt: {allows_gaps: true}, others: false}
  beyond:
    title: {en: Site and building, ru: Площадка и сооружение}
    kind: working
    call: sp24.foundation_beyond
    adopt: true
    except: [s, i, has_socket, h_socket]
    with: {is_driven: is_driven or pile_type == screw}
    checks: {settlement_difference: false, tilt: false, pile_field: false, socket: false}

limits:
  no_increase_for_edge_piles:
    title: {en: No increase for edge piles is claimed, ru: Повышение для крайних свай не применяется}
    kind: working
    require: not wind_or_crane and not given(piles_in_row)
    guards: [cap_position]
    refuse:
      en: The most loaded pile answers for all here, so leave out `wind_or_crane` and `piles_in_row`.
      ru: Здесь за все сваи отвечает самая нагруженная, поэтому не задавайте `wind_or_crane` и `piles_in_row`.
  group_factor_is_by_formula:
    title: {en: The group factor is found by the formula, ru: Коэффициент куста определяется по формуле}
    kind: working
    require: group_factor == formula
    guards: [x_along]
    refuse:
      en: The other ways are for a small group. Leave `group_factor` out.
      ru: Остальные способы относятся к небольшому кусту. Не задавайте `group_factor`.

checks:
  spacing_to_others:
    title: {en: Spacing from the piles of other foundations, ru: Расстояние до свай других фундаментов}
    clause: "8.13"
    evidence: derived
    reason: The clause does not depend on which cap a pile is under. This foundation's own least spacing is taken.
    detailing: true
    required: given(a_others)
    inapplicable: {en: No other foundation is placed beside it., ru: Положение соседних фундаментов не задано.}
    require: pile_spacing.a_required <= a_others
    failure:
      en: Its piles stand too near those of another foundation. Shorten it, or move its end piles.
      ru: Сваи стоят слишком близко к сваям другого фундамента. Укоротите его либо отодвиньте крайние сваи.
  fixing_moments:
    title:
      en: Moments that fix the heads in a cap above the ground
      ru: Моменты в заделке свай в незаглублённый ростверк
    clause: 7.1.12
    evidence: derived
    required: (is_high or head_depth + fill <= cut) and any(combinations, needs_fixing_moment)
    inapplicable:
      en: The cap is in the ground, or no horizontal force bends heads that it holds.
      ru: Ростверк заглублён либо горизонтальная сила не изгибает защемлённые в нём головы свай.
    cannot:
      en: The moments in the heads also tilt the cap, and are not in the piles' loads. Add them to the moment on it.
      ru: Моменты в головах свай тоже наклоняют ростверк и в нагрузках на сваи не учтены. Добавьте их к моменту на него.
  cap_in_frost:
    title: {en: Frost heave of the cap, ru: Морозное пучение у ростверка}
    clause: "8.18"
    evidence: derived
    required: has_frost_heave and not is_high and any(while_freezing, head_depth - h < frost_heave.z_frost)
    inapplicable: {en: The cap is not in heaving soil., ru: Ростверк не находится в пучинистом грунте.}
    cannot:
      en: Heave is found for the piles alone. Shield the cap's sides and underside, or add their share to `A_fh`.
      ru: Пучение найдено только для свай. Защитите грани и подошву ростверка либо учтите их долю в `A_fh`.

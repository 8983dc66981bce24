format: 1
calculation: sp22.building
version: 1
title: {en: Settlement of a foundation among its neighbours, ru: Осадка фундамента с учётом соседних}
about:
  en: >-
    The neighbours load the soil at the level of their tips. What that adds to the settlement of this foundation's
    equivalent block, by corner points, is added to its own settlement, which sp24.foundation gives.
  ru: >-
    Соседние фундаменты нагружают грунт на уровне концов своих свай. Вызванный этим прирост осадки условного фундамента,
    найденный методом угловых точек, добавляется к собственной осадке из sp24.foundation.
clause: 5.6.38
uses: [sp24.design_strata, sp24.building_sight, sp22.deformation_limits]
results: [{name: s_added, optional: true}, {name: s, optional: true}]

rows:
  combinations: {title: {en: Combinations for deformations, ru: Сочетания для расчёта по деформациям}}
  adjacent:
    per: combinations
    optional: true
    title: {en: Adjacent foundations under this combination, ru: Смежные фундаменты при этом сочетании}

inputs:
  is_on_rock: {title: {en: The piles stand on rock, ru: Сваи опираются на скальный грунт}, type: boolean,
      default: false}
  l_block: {title: {en: Length of the block, ru: Длина условного фундамента}, unit: m, above: 0}
  b_block: {title: {en: Width of the block, ru: Ширина условного фундамента}, unit: m, above: 0}
  N_block: {title: {en: Greatest service load on the piles, ru: Наибольшая нормативная нагрузка на сваи}, unit: kN}
  pit_depth:
    title: {en: Depth of the pit that stays open, ru: Глубина незасыпаемого котлована}
    unit: m
    min: 0
  h_backfill: {title: {en: Soil over the cap, ru: Толщина грунта над ростверком}, unit: m, min: 0}
  tip_level: {title: {en: Elevation of the tips, ru: Отметка нижних концов свай}, unit: m}
  l_other: {per: others, title: {en: Length of its block, ru: Длина его условного фундамента}, unit: m, above: 0}
  b_other: {per: others, title: {en: Width of its block, ru: Ширина его условного фундамента}, unit: m, above: 0}
  turn_other: {per: others, title: {en: Direction of that length, ru: Направление его длинной стороны}, unit: deg}
  N_other:
    per: others
    title: {en: Its greatest service load, ru: Наибольшая нормативная нагрузка на его сваи}
    unit: kN
    above: 0
  tip_other: {per: others, title: {en: Elevation of its tips, ru: Отметка нижних концов его свай}, unit: m}
  loads_are_known:
    title: {en: The service loads of all neighbours are known,
        ru: Нормативные нагрузки всех соседних фундаментов известны}
    type: boolean
    default: true
  s_own:
    per: combinations
    title: {en: Settlement of the foundation alone, ru: Осадка отдельно стоящего фундамента}
    unit: mm
    min: 0
  s_u_combination:
    per: combinations
    symbol: s_u
    title: {en: Limit settlement for this combination, ru: Предельная осадка для этого сочетания}
    unit: mm
    above: 0
  settlements_are_known:
    title: {en: The settlements of all adjacent foundations are known, ru: Осадки всех смежных фундаментов известны}
    type: boolean
    default: true
  L: {per: adjacent, title: {en: Distance between the foundations, ru: Расстояние между фундаментами}, unit: m,
      above: 0}
  s_adjacent:
    per: adjacent
    title: {en: "Its settlement, with its neighbours", ru: Его осадка с учётом соседних}
    unit: mm
    min: 0
  i: {title: {en: Tilt of the building, ru: Крен сооружения}, min: 0}
  a_to_others:
    title: {en: Least distance to a pile of another foundation, ru: Наименьшее расстояние до сваи другого фундамента}
    unit: m
    min: 0
  a_of_piles: {title: {en: Spacing that its piles require, ru: Требуемое расстояние между осями свай}, unit: m, min: 0}
  A_overlap: {title: {en: Area shared with other caps, ru: Площадь наложения на другие ростверки}, unit: m^2, min: 0}
  s_spread:
    title: {en: Difference of a strip's settlements between its boreholes, ru: Разность осадок ленты по её скважинам}
    unit: mm
    min: 0
  s_step: {title: {en: Step in settlement that its beam bears, ru: Допустимый для ростверка перепад осадки}, unit: mm}

rules:
  z_open:
    title: {en: Depth from which the soil's weight counts, ru: "Глубина, с которой учитывается вес грунта"}
    unit: m
    document: &sp24 {en: SP 24.13330.2021, ru: СП 24.13330.2021}
    clause: 7.4.9
    evidence: derived
    reason: Soil over the cap that is given apart may mean a basement, so the pit is then taken as open.
    cases:
      - {when: given(pit_depth), formula: pit_depth}
      - {when: given(h_backfill) and not given(pit_depth), formula: z_shaft}
      - {when: otherwise, formula: z_ground}
  # A block at an angle becomes the parallel one with the same load and second moments. At right angles that is exact.
  l_x: &side
    per: others
    title: {en: Its size along this block's length, ru: Его размер вдоль длины рассчитываемого}
    unit: m
    kind: working
    formula: sqrt((l_other * cos(turn_other - turn_block))^2 + (b_other * sin(turn_other - turn_block))^2)
  l_y:
    <<: *side
    title: {en: Its size along this block's width, ru: Его размер вдоль ширины рассчитываемого}
    formula: sqrt((l_other * sin(turn_other - turn_block))^2 + (b_other * cos(turn_other - turn_block))^2)
  p_a:
    per: others
    title: {en: Pressure under its block, ru: Давление под его условным фундаментом}
    unit: kPa
    document: *sp24
    clause: 7.4.9
    evidence: printed
    formula: N_other / (l_x * l_y)
  d_a:
    <<: *side
    title: {en: Depth of its tips at this borehole, ru: Глубина концов его свай по этой скважине}
    formula: max(tip_depth + tip_level - tip_other, 0)
  p_block:
    title: {en: Pressure under the block, ru: Давление под условным фундаментом}
    unit: kPa
    document: *sp24
    clause: 7.4.9
    evidence: printed
    formula: max(N_block, 0) / (l_block * b_block)
  together:
    title: {en: The block with its neighbours, ru: Условный фундамент с соседними}
    document: *sp24
    clause: 7.4.5
    evidence: printed
    call: sp22.block_among_others
    adopt: true
    except: [q]
    with:
      <<: &block {b: b_block, l: l_block, d: tip_depth, p_0: p_block, z_surface: z_open, has_pit: false}
      neighbours: others
      x: along
      y: across
      l_x: l_x
      l_y: l_y
      p_a: p_a
      d_a: d_a
  alone:
    title: {en: The block alone, ru: Условный фундамент без соседних}
    document: *sp24
    clause: 7.4.9
    evidence: printed
    call: sp22.layer_summation
    adopt: true
    with: *block
  s_added:
    symbol: s_ad
    title: {en: Settlement from the neighbours, ru: Осадка от соседних фундаментов}
    unit: mm
    min: 0
    document: *sp24
    clause: 7.4.5
    evidence: derived
    reason: The clause names corner points. The neighbours add stress, and so also deepen the compressible zone.
    cases:
      - when: is_on_rock
        formula: 0
        remark: {en: The rock is taken as rigid., ru: Скальный грунт принят несжимаемым.}
      - when: otherwise
        cases:
          - {when: count(others) == 0, formula: 0}
          - {when: otherwise, formula: "max(together.s - alone.s, together.s_adjacent)"}
  s:
    per: combinations
    title: {en: Settlement with the neighbours, ru: Осадка с учётом соседних фундаментов}
    unit: mm
    evidence: derived
    formula: s_own + s_added
  s_limit:
    per: combinations
    symbol: s_u
    title: {en: Limit settlement, ru: Предельная осадка}
    unit: mm
    kind: working
    cases:
      - {when: given(s_u_combination), formula: s_u_combination}
      - {when: otherwise, formula: s_u}
  relative_difference:
    per: combinations
    symbol: Δs/L
    title: {en: Greatest relative difference of settlements, ru: Наибольшая относительная разность осадок}
    clause: 5.6.4
    evidence: printed
    formula: largest(adjacent, abs(s - s_adjacent) / L)
  is_rigid:
    title: {en: The table limits the structure's tilt, ru: Для сооружения нормируется крен}
    type: boolean
    clause: appendix Г
    evidence: printed
    formula: >-
      building in (elevator_cast, elevator_precast, silo_cast, silo_precast, chimney_100, chimney_200, chimney_300,
      chimney_higher, rigid, mast_earthed, mast_insulated)

checks:
  neighbours_loads:
    title: {en: The neighbours' loads are known, ru: Нагрузки соседних фундаментов известны}
    evidence: derived
    required: not loads_are_known
    inapplicable: &known {en: All that is needed of the neighbours is known.,
        ru: Данных о соседних фундаментах достаточно.}
    cannot:
      en: A neighbouring foundation is not calculated, or has no service combination.
      ru: Соседний фундамент не рассчитан либо для него нет сочетания по второй группе.
  adjacent_settlements:
    title: {en: The adjacent settlements are known, ru: Осадки смежных фундаментов известны}
    evidence: derived
    required: not settlements_are_known
    inapplicable: *known
    cannot:
      en: The settlement of an adjacent foundation is not found. See its own checks.
      ru: Осадка смежного фундамента не найдена. Причина указана в его проверках.
  pile_spacing:
    title: {en: Spacing from the piles of other foundations, ru: Расстояние до свай других фундаментов}
    document: *sp24
    clause: "8.13"
    evidence: derived
    reason: The clause does not depend on which cap a pile is under.
    detailing: true
    required: given(a_to_others)
    inapplicable: &not_cap {en: It is not a cap under columns., ru: Это не ростверк под колонны.}
    require: a_of_piles <= a_to_others
    failure:
      en: Its piles stand too near those of another foundation. Turn or move it, or put both columns on one cap.
      ru: Сваи слишком близко к сваям другого фундамента. Поверните или сдвиньте его либо объедините ростверки.
  caps_apart:
    title: {en: The cap is clear of other caps, ru: Ростверк не накладывается на соседние}
    document: *sp24
    clause: "8.3"
    evidence: derived
    reason: Each cap is calculated as a body of its own.
    detailing: true
    required: given(A_overlap)
    inapplicable: *not_cap
    require: not A_overlap > 0
    failure:
      en: It overlaps another cap in plan. Turn or move it, or put both columns on one cap.
      ru: В плане он накладывается на другой ростверк. Поверните или сдвиньте его либо объедините ростверки.
  strip_on_uneven_ground:
    title: {en: Bending of a strip where the ground changes, ru: Изгиб ленты на неоднородном основании}
    document: *sp24
    clause: 7.1.1
    evidence: derived
    required: given(s_step) and s_spread > s_step
    inapplicable:
      en: It is not a strip, or its beam bears the whole difference between its boreholes.
      ru: Это не лента либо её ростверк выдерживает всю разность осадок по скважинам.
    cannot:
      en: >-
        The strip settles so differently at its boreholes that a sudden change would break the beam. Add bars, or find
        the bending in your own model.
      ru: >-
        Осадки ленты по скважинам так различны, что при резком переходе прочности ростверка не хватит. Увеличьте
        арматуру либо найдите изгиб в своей модели.
  settlement:
    per: combinations
    title: {en: Settlement with the neighbours, ru: Осадка с учётом соседних фундаментов}
    document: *sp24
    clause: 7.1.16
    evidence: printed
    required: true
    require: s <= s_limit
  difference:
    per: combinations
    title: {en: Difference of settlements, ru: Относительная разность осадок}
    clause: appendix Г
    evidence: printed
    required: >-
      (given(relative_difference_u) or not is_rigid and building != work_tower)
      and (count(adjacent) > 0 or not settlements_are_known and adjacent_settlements)
    inapplicable:
      en: The table does not limit the difference of settlements of this structure.
      ru: Для этого сооружения разность осадок не нормируется.
    require: relative_difference <= relative_difference_u
  tilt:
    title: {en: Tilt of the building, ru: Крен сооружения}
    clause: appendix Г
    evidence: printed
    required: given(i_u) or (given(building) or not given(relative_difference_u)) and is_rigid
    inapplicable:
      en: The table limits the differences of this structure's settlements, and not its tilt.
      ru: Для этого сооружения нормируется разность осадок, а не крен.
    require: i <= i_u

---
format: 1
topic: sp22.block_among_others
version: 1
title: {en: An equivalent block among others, ru: Условный фундамент среди соседних}
clause: 5.6.38
uses: [sp22.settlement_with_neighbours]

# Other blocks stand metres away, so their stress changes slowly with depth and fewer trial depths find the boundary.
rules:
  usual:
    replaces: true
    title: {en: Search for the lower boundary, ru: Поиск нижней границы}
    kind: working
    call: sp22.combined_stress_depth
    same: &same [layers, water_depth, aquiclude_depth, z_surface, neighbours, q, plan, b, l, d]
    with: {ratio: stress_ratio, p: p_0, n_probes: 13}
  deeper:
    replaces: true
    title: {en: Search for the boundary in soft soil, ru: Поиск границы в слабом грунте}
    kind: working
    call: sp22.combined_stress_depth
    same: *same
    with: {ratio: stress_ratio_soft, p: p_0, n_probes: 13}

format: 1
topic: sp24.field_block
version: 1
title: {en: Settlement and tilt of a field as a block, ru: Осадка и крен свайного поля как условного фундамента}
about:
  en: The loads act at the origin, at the underside of the raft.
  ru: Нагрузки приложены в начале координат в уровне подошвы плиты.
clause: 7.4.8
uses: [sp24.large_block]

inputs:
  M_x_base: &moment
    title: {en: Moment about x at the cap's underside, ru: Момент относительно x в уровне подошвы}
    unit: kN*m
  M_y_base: {<<: *moment,
      title: {en: Moment about y at the cap's underside, ru: Момент относительно y в уровне подошвы}}
  H_x: {title: {en: Horizontal force along x, ru: Горизонтальная сила вдоль x}, unit: kN, default: 0}
  H_y: {title: {en: Horizontal force along y, ru: Горизонтальная сила вдоль y}, unit: kN, default: 0}
  h_gravity:
    title:
      en: Height of the building's centre of gravity above the raft's underside
      ru: Высота центра тяжести сооружения над подошвой плиты
    unit: m
    min: 0
    max: 500

rules:
  block_is_required:
    replaces: true
    title: {en: The equivalent block must be checked, ru: Требуется расчёт условного фундамента}
    type: boolean
    evidence: printed
    formula: true
  M_x_tips: &at_tips
    title: {en: Moment about x at the tips, ru: Момент относительно x в уровне концов свай}
    unit: kN*m
    kind: working
    formula: M_x_base + H_y * l_pile - N_total * mean(piles, y)
  M_y_tips:
    <<: *at_tips
    title: {en: Moment about y at the tips, ru: Момент относительно y в уровне концов свай}
    formula: M_y_base + H_x * l_pile - N_total * mean(piles, x)
  turn_long:
    title: {en: Direction of the block's length, ru: Направление длинной стороны условного фундамента}
    unit: deg
    kind: working
    cases:
      - {when: outline.side_1 >= outline.side_2, formula: outline.turn}
      - {when: otherwise, formula: outline.turn + 90 deg}
  lengthwise:
    title: {en: Tilt along the block, ru: Крен вдоль условного фундамента}
    <<: &tilt
      document: {en: SP 22.13330.2016, ru: СП 22.13330.2016}
      clause: 5.6.44
      evidence: derived
      reason: The block is a rigid footing at the tips, centred on its piles. The soil at its sides is left out.
      call: sp22.tilt
      same: [layers, water_depth, aquiclude_depth, method]
    with:
      <<: &footing {b: b_block, l: l_block, d: tip_depth, p_0: p, z_surface: pit_depth, has_pit: false, H_c: H_c,
                    nu: nu, "N": N_total, h_N: h_gravity + l_pile, i_other: 0}
      M: abs(M_y_tips * cos(turn_long) + M_x_tips * sin(turn_long))
      moment_along: "'length'"
  crosswise:
    <<: *tilt
    title: {en: Tilt across the block, ru: Крен поперёк условного фундамента}
    with: {<<: *footing, M: abs(M_x_tips * cos(turn_long) - M_y_tips * sin(turn_long)), moment_along: "'width'"}
  i:
    title: {en: Tilt, ru: Крен}
    min: 0
    kind: working
    formula: sqrt(lengthwise.i^2 + crosswise.i^2)

---
format: 1
topic: sp24.field_unevenness
version: 1
title: {en: Tilt of a raft, ru: Крен плитного ростверка}
clause: 7.1.16
uses: [sp24.foundation_beyond]

rules:
  i_allowed:
    title: {en: Allowed tilt, ru: Предельный крен}
    above: 0
    document: {en: SP 22.13330.2016, ru: СП 22.13330.2016}
    clause: table Г.1
    evidence: derived
    reason: Where the table limits no tilt, the tilt is a relative difference of settlements between the raft's edges.
    cases:
      - when: >-
          given(i_u) or not given(relative_difference_u) and building in (elevator_cast, elevator_precast, silo_cast,
          silo_precast, chimney_100, chimney_200, chimney_300, chimney_higher, rigid, mast_earthed, mast_insulated)
        formula: i_u
      - {when: otherwise, formula: relative_difference_u}

checks:
  raft_tilt:
    title: {en: Tilt of the raft, ru: Крен плиты}
    evidence: derived
    required: true
    require: i <= i_allowed

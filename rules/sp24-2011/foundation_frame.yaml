format: 1
topic: sp24.foundation_frame
version: 1
title: {en: Raked piles and high caps, ru: Наклонные сваи и высокие ростверки}
clause: 7.1.12
uses: [sp24.pile_sway, sp24.pile_rake]

rows:
  framed:
    per: combinations
    title: {en: Solved as a frame, ru: Расчёт как рамы}
    kind: working
    where: is_framed
  bending_planes:
    per: framed
    title: {en: "Planes of bending: along x, along y", ru: "Плоскости изгиба: вдоль x, вдоль y"}
    kind: working
    count: n_planes
  aligned:
    per: framed
    each: piles
    title: {en: Piles in the axes of the load, ru: Сваи в осях нагрузки}
    kind: working
  raked_in_service:
    per: combinations
    title: {en: Checked for the movement of the cap, ru: Проверка перемещения ростверка}
    kind: working
    where: has_rake and is_service
  others: {per: piles, each_other: piles, title: {en: The other piles, ru: Остальные сваи}, kind: working}

inputs:
  raked_or_spliced:
    title: {en: There are raked or spliced piles, ru: Есть наклонные или составные сваи}
    type: boolean
    default: false

rules:
  has_axial_stiffness:
    title: {en: The settlement of one pile can be found, ru: Осадку одиночной сваи можно определить}
    type: boolean
    clause: 7.4.2
    evidence: derived
    formula: >-
      given(k_axial) or is_on_rock or size.l_shaft > 6 * size.d_max
      and any(layers, bottom >= tip_depth + size.l_shaft / 2)
      and all(layers, top >= tip_depth + size.l_shaft / 2 or bottom <= size.z_shaft or given(E)
      and (given(nu) or nu_is_proposed) and soil not in (rock, peat, silt, sapropel) and not (given(I_L) and I_L > 1))
      and moduli.G_1 * size.l_shaft > 1.2 * moduli.G_2 * size.d_max and not base_is_softer
  is_framed:
    title: {en: The cap and piles are solved as a frame, ru: Ростверк со сваями рассчитан как рама}
    type: boolean
    evidence: derived
    reason: >-
      Formula (7.3) is for vertical piles, and leaves out the moments in their heads. With no horizontal force these
      only relieve the piles.
    formula: >-
      has_rake or is_high and given(head) and head == fixed
      and any(combinations, H_x_total != 0 or H_y_total != 0 or M_z_total != 0) and has_axial_stiffness
  lone:
    title: {en: Settlement of one pile under 1 MN, ru: Осадка одиночной сваи при нагрузке 1 МН}
    kind: working
    call: sp24.pile_settlement
    adopt: true
    with: {N: 1000 kN, EA: stiffness.EA, d_b: d_base}
  k_axial:
    title: {en: Axial stiffness of a pile, ru: Жёсткость сваи вдоль оси}
    unit: kN/m
    min: 1000
    clause: 7.4.2
    evidence: derived
    cases:
      - {when: is_on_rock, formula: stiffness.EA / size.l}
      - when: otherwise
        formula: 1 / (lone.s / 1000 kN + l_0 / stiffness.EA)
        assumption:
          en: In the frame each pile has the axial stiffness of a lone one, pressed or pulled. Give `k_axial` otherwise.
          ru: В раме жёсткость сваи вдоль оси принята как у одиночной при сжатии и растяжении. Иначе задайте `k_axial`.
  n_planes:
    title: {en: Number of planes that differ, ru: Число различающихся плоскостей изгиба}
    type: integer
    kind: working
    cases:
      - {when: shape == rectangle and d != b, formula: 2}
      - {when: otherwise, formula: 1}
  theta_load:
    per: framed
    title: {en: Direction in which the load pushes the cap, ru: "Направление, в котором нагрузка смещает ростверк"}
    unit: deg
    kind: working
    cases:
      - {when: H_x_total != 0 or H_y_total != 0, formula: "atan2(H_y_total, H_x_total)"}
      - {when: H_x_total == 0 and H_y_total == 0 and M_x_total != 0, formula: "atan2(M_x_total, M_y_total)"}
      - {when: H_x_total == 0 and H_y_total == 0 and M_x_total == 0 and M_y_total < 0, formula: 180 deg}
      - {when: otherwise, formula: 0}
  d_in_plane:
    per: bending_planes
    title: {en: Side that faces the movement, ru: Сторона сечения поперёк смещения}
    unit: m
    kind: working
    cases:
      - {when: index(bending_planes) == 1, formula: d}
      - {when: otherwise, formula: b}
  springs_of_head:
    per: bending_planes
    title: {en: Stiffness of a head, ru: Жёсткость головы сваи}
    kind: working
    call: sp24.head_stiffness
    adopt: [gamma_cz]
    except: [pile_number, H, M]
    with:
      piles: aligned
      x: x * cos(theta_load) + y * sin(theta_load)
      y: y * cos(theta_load) - x * sin(theta_load)
      d: d_in_plane
      b: b * d / d_in_plane
      I_L: I_L_lateral
      # The piles sway together, so their mean force gives the second-order effect on the whole.
      N: max(loads.N_d / n, 0 kN)
    only_if: {b: shape == rectangle}
  psi_cap:
    per: combinations
    replaces: true
    title: {en: Turn of the heads with the cap, ru: Поворот голов свай вместе с ростверком}
    unit: rad
    kind: working
    cases:
      - when: is_framed and head == fixed
        formula: gamma_n_effects * loads.psi_cap
        remark:
          en: The greatest shear and the greatest turn are put on one pile, in the same sense, which is the safe side.
          ru: Наибольшие поперечная сила и поворот приложены к одной свае в одном направлении, что идёт в запас.
      - {when: otherwise, formula: 0}
  M_in_heads:
    per: combinations
    replaces: true
    title: {en: Greatest moment in a head of the frame, ru: Наибольший момент в голове сваи по расчёту рамы}
    unit: kN*m
    kind: working
    cases:
      - {when: is_framed, formula: "gamma_n_effects * loads.k_share * largest(loads.piles, loads.M_head)"}
      - {when: otherwise, formula: 0}
  cap_movement:
    per: raked_in_service
    title: {en: Horizontal movement of the cap, ru: Горизонтальное перемещение ростверка}
    kind: working
    call: sp24.cap_movement
    adopt: true
    with: {u: "largest(loads.piles, loads.u_head)"}
    checks: {all: &upright {inapplicable: {en: The piles are vertical., ru: Сваи вертикальные.}}}

  stretch:
    title: {en: Length of the most raked pile over its height, ru: Отношение длины самой наклонной сваи к её высоте}
    kind: working
    formula: sqrt(1 + largest(piles, rake)^2)
  l_0_along:
    stands_for: l_0
    symbol: l_0
    title: {en: Free length along the most raked pile, ru: Свободная длина вдоль самой наклонной сваи}
    unit: m
    kind: working
    counts_as_given: given(l_0)
    cases:
      - {when: has_rake, formula: l_0 * stretch}
      - {when: otherwise, formula: l_0}
  l_upright:
    title: {en: Height from the tips to the cap, ru: Высота от нижних концов до ростверка}
    unit: m
    kind: working
    formula: l_0 + size.l_shaft
  l_longest:
    replaces: true
    title: {en: Length of the longest pile, ru: Длина самой длинной сваи}
    unit: m
    kind: working
    cases:
      - {when: has_rake, formula: l_upright * stretch}
      - {when: otherwise, formula: size.l}
  l_raked:
    replaces: true
    title: {en: Length that the rake adds to all the piles, ru: Добавка к общей длине свай от наклона}
    unit: m
    kind: working
    cases:
      - {when: has_rake and not given(l_precast), formula: "sum(piles, l_upright * sqrt(1 + rake^2) - size.l)"}
      - {when: otherwise, formula: 0}
  run_x:
    per: piles
    title: {en: From the head to the tip along x, ru: Смещение нижнего конца от головы вдоль x}
    unit: m
    kind: working
    formula: rake * cos(azimuth) * l_upright
  run_y:
    per: piles
    title: {en: From the head to the tip along y, ru: Смещение нижнего конца от головы вдоль y}
    unit: m
    kind: working
    formula: rake * sin(azimuth) * l_upright
  x_tip:
    per: piles
    title: {en: x of the pile's tip, ru: Координата x нижнего конца сваи}
    unit: m
    kind: working
    cases:
      - {when: has_rake, formula: x + run_x}
      - {when: otherwise, formula: x}
  y_tip:
    per: piles
    title: {en: y of the pile's tip, ru: Координата y нижнего конца сваи}
    unit: m
    kind: working
    cases:
      - {when: has_rake, formula: y + run_y}
      - {when: otherwise, formula: y}
  x_heads:
    title: {en: x of the heads' centroid, ru: x центра голов свай}
    unit: m
    kind: working
    formula: mean(piles, x)
  y_heads:
    title: {en: y of the heads' centroid, ru: y центра голов свай}
    unit: m
    kind: working
    formula: mean(piles, y)
  t_nearest:
    per: others
    title: {en: Share of the length at which two piles are nearest, ru: "Доля длины, на которой две сваи ближе всего"}
    kind: working
    formula: >-
      clamp(((x - other(x)) * (other(run_x) - run_x) + (y - other(y)) * (other(run_y) - run_y))
      / max((other(run_x) - run_x)^2 + (other(run_y) - run_y)^2, 1 mm^2), 0, 1)
  a_nearest:
    per: others
    title: {en: Least distance between the axes of two piles, ru: Наименьшее расстояние между осями двух свай}
    unit: m
    kind: working
    formula: >-
      sqrt((other(x) - x + t_nearest * (other(run_x) - run_x))^2
      + (other(y) - y + t_nearest * (other(run_y) - run_y))^2) / stretch
  a_along_shafts:
    title: {en: Least distance between axes over the whole length, ru: Наименьшее расстояние между осями по всей длине}
    unit: m
    kind: working
    formula: smallest(piles, smallest(others, a_nearest))

checks:
  raked_shafts:
    title: {en: Raked piles clear one another, ru: Наклонные сваи не задевают друг друга}
    clause: "8.13"
    evidence: derived
    reason: The clause sets the spacing at the tips, and the clear gap of cast piles along their shafts.
    detailing: true
    required: has_rake and n > 1
    <<: *upright
    require: largest(in_group, max(spacing.d_outer, spacing.a_shafts)) <= a_along_shafts
  raked_in_moving_ground:
    title: {en: Bending of raked piles by moving ground, ru: Изгиб наклонных свай смещающимся грунтом}
    clause: 7.1.1
    evidence: derived
    required: has_rake and (has_negative_friction or has_collapse or has_swelling or has_frost_heave)
    inapplicable:
      en: The piles are vertical, or the ground does not move.
      ru: Сваи вертикальные либо грунт не смещается.
    cannot:
      en: Ground that settles or heaves bends a raked pile, and the code gives no method. Check that bending apart.
      ru: Оседающий или поднимающийся грунт изгибает наклонную сваю; методики в нормах нет. Проверьте изгиб отдельно.
  raked_block:
    title: {en: Equivalent block through the tips of raked piles, ru: Условный фундамент по концам наклонных свай}
    clause: 7.4.7
    evidence: derived
    reason: The block is drawn round the heads. It lies within that through the tips if these splay beyond its sides.
    required: >-
      has_rake and is_friction_pile
      and any(piles, rake > 0 and (x - x_heads) * run_x + (y - y_heads) * run_y
      < 2 * d * sqrt((x - x_heads)^2 + (y - y_heads)^2))
      and any(as_block, block.block_is_required)
    inapplicable:
      en: No block is needed, or the piles are vertical or splay beyond the block round their heads.
      ru: Условный фундамент не нужен, либо сваи вертикальные или расходятся за грани, построенные по головам.
    cannot:
      en: The block through the tips may be smaller than the one that is checked. Check it with sp24.block_settlement.
      ru: Условный фундамент по нижним концам может быть меньше проверенного. Проверьте его в sp24.block_settlement.
  raked_rectangle:
    title: {en: A rectangular pile raked across its sides, ru: Прямоугольная свая с наклоном под углом к граням}
    evidence: derived
    required: has_rake and n_planes > 1 and any(piles, abs(sin(2 * azimuth)) > 0.001)
    inapplicable: {en: There is no such pile., ru: Таких свай нет.}
    cannot:
      en: The frame takes side b along x. A pile that is turned to its rake has another stiffness; check it apart.
      ru: В раме сторона b направлена вдоль x. У сваи, развёрнутой по наклону, жёсткость иная; проверьте её отдельно.

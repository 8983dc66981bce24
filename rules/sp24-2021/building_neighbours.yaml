format: 1
calculation: sp24.building_block
version: 1
title: {en: The area that a foundation loads at its tips, ru: Площадь загружения на уровне концов свай}
about:
  en: The equivalent block as its neighbours feel it. The `points` are the piles.
  ru: Условный фундамент как нагрузка на соседние. Точки `points` — это сваи.
clause: 7.4.9
uses: [sp24.building_frame, sp24.pile_mark]
results: [X_block, Y_block, l_block, b_block, turn_block, radius]

rules:
  overhang:
    title: {en: From the outer axes to the sides of the block, ru: Расстояние от осей крайних свай до граней}
    unit: m
    evidence: derived
    reason: Friction piles stand at least 3d apart, so half their spacing is no less than the clause's bound of 1.5d.
    formula: 1.5 * d
  side_x: &length
    title: {en: Side along the foundation's x, ru: Сторона вдоль оси x фундамента}
    unit: m
    kind: working
    formula: largest(points, x) - smallest(points, x) + 2 * overhang
  side_y:
    <<: *length
    title: {en: Side along the foundation's y, ru: Сторона вдоль оси y фундамента}
    formula: largest(points, y) - smallest(points, y) + 2 * overhang
  x_middle:
    <<: *length
    title: {en: x of the block's centre in the foundation's axes, ru: Координата x центра в осях фундамента}
    formula: (largest(points, x) + smallest(points, x)) / 2
  y_middle:
    <<: *length
    title: {en: y of the block's centre in the foundation's axes, ru: Координата y центра в осях фундамента}
    formula: (largest(points, y) + smallest(points, y)) / 2
  X_block:
    <<: *length
    title: {en: x of the block's centre, ru: Координата x центра условного фундамента}
    formula: X_0 + x_middle * cos(turn) - y_middle * sin(turn)
  Y_block:
    <<: *length
    title: {en: y of the block's centre, ru: Координата y центра условного фундамента}
    formula: Y_0 + x_middle * sin(turn) + y_middle * cos(turn)
  l_block: {<<: *length, title: {en: Length of the block, ru: Длина условного фундамента},
      formula: "max(side_x, side_y)"}
  b_block:
    <<: *length
    title: {en: Width of the block, ru: Ширина условного фундамента}
    formula: min(side_x, side_y)
  l_axes:
    title: {en: Length between the axes of the outer piles, ru: Длина в осях крайних свай}
    unit: m
    kind: working
    formula: l_block - 2 * overhang
  b_axes:
    title: {en: Width between the axes of the outer piles, ru: Ширина в осях крайних свай}
    unit: m
    kind: working
    formula: b_block - 2 * overhang
  radius:
    <<: *length
    title: {en: Half the block's diagonal, ru: Половина диагонали условного фундамента}
    formula: sqrt(side_x^2 + side_y^2) / 2
  turn_block:
    title: {en: Direction of the block's length, ru: Направление длинной стороны условного фундамента}
    unit: deg
    kind: working
    cases:
      - {when: side_x >= side_y, formula: turn}
      - {when: otherwise, formula: turn + 90 deg}

jumps:
  turn_block: {cause: bookkeeping, reason: The length and the width change places.}

---
format: 1
calculation: sp24.building_neighbours
version: 1
title: {en: Neighbours of a foundation, ru: Соседние фундаменты}
about:
  en: >-
    Those within `influence_reach` load its base. Its settlement is compared with that of the nearest foundation in each
    of eight directions.
  ru: >-
    Фундаменты в пределах `influence_reach` догружают его основание. Его осадка сравнивается с осадкой ближайшего
    фундамента в каждом из восьми направлений.
clause: 7.4.5
uses: [sp24.building_sight]
results: [L, is_loading, is_adjacent]

rows:
  directions: {count: 8, kind: working, title: {en: Directions, ru: Направления}}

inputs:
  radius: {title: {en: Half the block's diagonal, ru: Половина диагонали условного фундамента}, unit: m, min: 0}
  radius_other: {per: others, title: {en: Half its diagonal, ru: Половина его диагонали}, unit: m, min: 0}
  l_extent: &extent
    title: {en: Length of a strip or field between its outer piles, ru: Длина ленты или поля в осях крайних свай}
    unit: m
    min: 0
    default: 0
  b_extent: {<<: *extent, title: {en: Width between the outer piles, ru: Ширина ленты или поля в осях крайних свай}}
  l_extent_other: {<<: *extent, per: others,
      title: {en: "Its length, if a strip or field", ru: Длина соседней ленты или поля}}
  b_extent_other: {<<: *extent, per: others,
      title: {en: "Its width, if a strip or field", ru: Ширина соседней ленты или поля}}
  turn_other: {per: others,
      title: {en: Direction of that length, ru: Направление его длинной стороны}, unit: deg, default: 0}
  influence_reach:
    title:
      en: Clear distance within which a foundation loads another's base
      ru: Расстояние в свету, в пределах которого учитывается влияние фундамента
    unit: m
    min: 5
    max: 200
    default: 25

rules:
  L:
    per: others
    title: {en: Distance between centres, ru: Расстояние между центрами}
    unit: m
    kind: working
    formula: sqrt(along^2 + across^2)
  L_to_own: &nearest
    per: others
    title: {en: From its centre to this strip or field, ru: Расстояние от его центра до рассчитываемой ленты или поля}
    unit: m
    kind: working
    formula: sqrt(max(abs(along) - l_extent / 2, 0)^2 + max(abs(across) - b_extent / 2, 0)^2)
  L_to_other:
    <<: *nearest
    title: {en: From this centre to that strip or field, ru: Расстояние от центра до соседней ленты или поля}
    formula: >-
      sqrt(max(abs(along * cos(turn_other - turn_block) + across * sin(turn_other - turn_block)) - l_extent_other / 2,
      0)^2 + max(abs(across * cos(turn_other - turn_block) - along * sin(turn_other - turn_block))
      - b_extent_other / 2, 0)^2)
  L_compared:
    <<: *nearest
    title: {en: Distance over which the settlements differ, ru: "Расстояние, на котором сравниваются осадки"}
    symbol: L
    formula: max(min(L_to_own, L_to_other), min(L, L_floor))
  L_floor:
    title: {en: Least distance for foundations that touch, ru: Наименьшее расстояние для смежных фундаментов}
    unit: m
    above: 0
    kind: working
    formula: 1 m
  is_loading:
    per: others
    title: {en: It loads this foundation's base, ru: Он догружает основание рассчитываемого фундамента}
    type: boolean
    evidence: derived
    reason: >-
      The code sets no bound. Of a uniform load beyond a distance r, about (z/r)³ reaches a depth z: 3 % at 8 m under
      the
      tips with the default. Wider blocks stress the soil deeper, so the reach grows with their size.
    formula: L <= influence_reach + 2 * (radius + radius_other) + 1 mm
  sector:
    per: others
    title: {en: Number of the direction to it, ru: Номер направления на него}
    type: integer
    kind: working
    formula: floor(atan2(across, along) / 45 deg + 0.5) - 8 * floor(floor(atan2(across, along) / 45 deg + 0.5) / 8) + 1
  direction:
    per: directions
    title: {en: Number of the direction, ru: Номер направления}
    type: integer
    kind: working
    formula: index(directions)
  L_nearest:
    per: directions
    title: {en: Distance to the nearest foundation in this direction, ru: Расстояние до ближайшего фундамента}
    unit: m
    kind: working
    cases:
      - {when: "any(others, sector == direction)", formula: "smallest(others, L, sector == direction)"}
      - {when: otherwise, formula: 0}
  is_adjacent:
    per: others
    title: {en: Their settlements are compared, ru: Их осадки сравниваются}
    type: boolean
    document: {en: SP 22.13330.2016, ru: СП 22.13330.2016}
    clause: 5.6.4
    evidence: derived
    reason: The difference between two far foundations is the sum of those between the ones that lie between them.
    formula: >-
      any(directions, direction == sector and L <= L_nearest + 1 mm)
      or L_compared + 1 mm < L and L_compared <= smallest(directions, L_nearest, L_nearest > 0) + 1 mm

limits:
  stands_apart:
    per: others
    title: {en: Two foundations are not in one place, ru: Два фундамента не стоят на одном месте}
    kind: working
    require: L > 10 cm
    guards: [L]
    refuse:
      en: Another foundation stands in the same place. Give each its own `at`.
      ru: На том же месте стоит другой фундамент. Задайте каждому своё `at`.

jumps:
  sector: {cause: bookkeeping, reason: Directions are counted in eighths of a turn.}
  L_nearest: {cause: bookkeeping, reason: A foundation passes from one direction to the next.}

---
format: 1
calculation: sp24.building_tilt
version: 1
title: {en: Tilt of a building on separate foundations, ru: Крен сооружения на отдельных фундаментах}
about:
  en: The slope of the plane that fits the settlements best. Each settlement is taken at the worse end of its range.
  ru: >-
    Наклон плоскости, наилучшим образом проходящей через осадки. Из диапазона каждой осадки берётся невыгодное значение.
clause: 7.1.16
results: [i]

rows:
  foundations: {title: {en: Foundations, ru: Фундаменты}}

inputs:
  X: {per: foundations, title: {en: x of the foundation, ru: Координата x фундамента}, unit: m}
  Y: {per: foundations, title: {en: y of the foundation, ru: Координата y фундамента}, unit: m}
  s_least: {per: foundations, title: {en: Its least settlement, ru: Его наименьшая осадка}, unit: mm, min: 0}
  s_most: {per: foundations, title: {en: Its greatest settlement, ru: Его наибольшая осадка}, unit: mm, min: 0}

rules:
  X_c: {title: {en: x of the centroid, ru: Координата x центра}, unit: m, kind: working,
      formula: "mean(foundations, X)"}
  Y_c: {title: {en: y of the centroid, ru: Координата y центра}, unit: m, kind: working,
      formula: "mean(foundations, Y)"}
  I_x: &inertia
    title: {en: Second moment of the plan about x, ru: Момент инерции плана относительно x}
    unit: m^2
    kind: working
    formula: sum(foundations, (Y - Y_c)^2)
  I_y:
    <<: *inertia
    title: {en: Second moment of the plan about y, ru: Момент инерции плана относительно y}
    formula: sum(foundations, (X - X_c)^2)
  I_xy:
    <<: *inertia
    title: {en: Product moment of the plan, ru: Центробежный момент инерции плана}
    formula: sum(foundations, (X - X_c) * (Y - Y_c))
  is_one_row:
    title: {en: The foundations stand in one row, ru: Фундаменты стоят в один ряд}
    type: boolean
    kind: working
    formula: I_x * I_y - I_xy^2 <= (I_x + I_y) * 100 cm^2
  w_x:
    per: foundations
    title: {en: Slope along x from a unit settlement, ru: Наклон вдоль x от единичной осадки}
    unit: m^-1
    kind: working
    cases:
      - {when: is_one_row, formula: (X - X_c) / (I_x + I_y)}
      - {when: otherwise, formula: (I_x * (X - X_c) - I_xy * (Y - Y_c)) / (I_x * I_y - I_xy^2)}
  w_y:
    per: foundations
    title: {en: Slope along y from a unit settlement, ru: Наклон вдоль y от единичной осадки}
    unit: m^-1
    kind: working
    cases:
      - {when: is_one_row, formula: (Y - Y_c) / (I_x + I_y)}
      - {when: otherwise, formula: (I_y * (Y - Y_c) - I_xy * (X - X_c)) / (I_x * I_y - I_xy^2)}
  i_x:
    title: {en: Tilt along x, ru: Крен вдоль x}
    kind: working
    formula: (abs(sum(foundations, w_x * (s_most + s_least))) + sum(foundations, abs(w_x) * (s_most - s_least))) / 2
  i_y:
    title: {en: Tilt along y, ru: Крен вдоль y}
    kind: working
    formula: (abs(sum(foundations, w_y * (s_most + s_least))) + sum(foundations, abs(w_y) * (s_most - s_least))) / 2
  i:
    title: {en: Tilt of the building, ru: Крен сооружения}
    document: {en: SP 22.13330.2016, ru: СП 22.13330.2016}
    clause: 5.6.43
    evidence: derived
    reason: A rigid structure keeps its supports in one plane.
    formula: sqrt(i_x^2 + i_y^2)

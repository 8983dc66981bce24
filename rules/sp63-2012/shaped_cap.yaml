format: 1
topic: sp63.shaped_cap
version: 1
title: {en: A cap of any plan under any columns, ru: Ростверк произвольной формы под любым числом колонн}
about:
  en: >-
    Finds what the checks of sp63.foundation_cap compare, from the reactions of the piles. Sections are checked under
    the greatest and the least weight of the cap.
  ru: >-
    Находит по реакциям свай величины, которые сравнивают проверки sp63.foundation_cap. Сечения проверяются при
    наибольшем и наименьшем весе ростверка.
clause: 8.1

rows:
  corners: {title: {en: Corners of the cap, ru: Вершины ростверка}}
  piles: {title: {en: Piles, ru: Сваи}}
  columns: {title: {en: Columns, ru: Колонны}}
  weights:
    title: {en: "Weights of the cap: greatest, least", ru: "Вес ростверка: наибольший, наименьший"}
    count: 2
    kind: working
  partners: {per: columns, each: columns, within: case, title: {en: Pairs of columns, ru: Пары колонн}, kind: working}
  areas:
    per: partners
    title:
      en: "Loaded areas: each column, and each two with those between"
      ru: "Площадки нагружения: каждая колонна и каждая пара"
    kind: working
    where: index(partners) >= index(columns)
  members: {per: areas, each: columns, within: case, title: {en: Columns, ru: Колонны}, kind: working}
  beside: {per: piles, each: columns, title: {en: Columns, ru: Колонны}, kind: working}
  turns:
    per: piles
    made_by: steep
    title: {en: Contours that cut off a corner, ru: "Контуры, отсекающие угол"}
    kind: working

inputs:
  x_vertex: {per: corners, title: {en: x of the corner, ru: x вершины}, unit: m}
  y_vertex: {per: corners, title: {en: y of the corner, ru: y вершины}, unit: m}
  x: {per: piles, title: {en: x of the pile, ru: x сваи}, unit: m}
  y: {per: piles, title: {en: y of the pile, ru: y сваи}, unit: m}
  V: {per: piles, title: {en: Vertical force, ru: Вертикальная сила на сваю}, unit: kN}
  F_x: {per: piles, title: {en: Force along x, ru: Сила вдоль x}, unit: kN}
  C_x: {per: piles, title: {en: Moment about x, ru: Момент у оси x}, unit: kN*m}
  F_y: {per: piles, title: {en: Force along y, ru: Сила вдоль y}, unit: kN}
  C_y: {per: piles, title: {en: Moment about y, ru: Момент у оси y}, unit: kN*m}
  V_light:
    per: piles
    title: {en: "Vertical force, least weight", ru: Вертикальная сила на сваю при наименьшем весе}
    unit: kN
  F_x_light: {per: piles, title: {en: "Force along x, least weight", ru: Сила вдоль x при наименьшем весе}, unit: kN}
  C_x_light:
    per: piles
    title: {en: "Moment about x, least weight", ru: Момент у оси x при наименьшем весе}
    unit: kN*m
  F_y_light: {per: piles, title: {en: "Force along y, least weight", ru: Сила вдоль y при наименьшем весе}, unit: kN}
  C_y_light:
    per: piles
    title: {en: "Moment about y, least weight", ru: Момент у оси y при наименьшем весе}
    unit: kN*m
  N: {per: columns, title: {en: Force from the column, ru: Сила от колонны}, unit: kN}
  x_column: {per: columns, title: {en: x of the column, ru: x колонны}, unit: m}
  side_x: {per: columns, title: {en: Side of the column along x, ru: Размер колонны вдоль x}, unit: mm}
  foot_x: {per: columns, title: {en: Side on the slab along x, ru: Размер опирания вдоль x}, unit: mm}
  H_x: {per: columns, title: {en: Force along x, ru: Сила вдоль x}, unit: kN}
  M_x: {per: columns, title: {en: Moment about x at the underside, ru: Момент у оси x в подошве}, unit: kN*m}
  y_column: {per: columns, title: {en: y of the column, ru: y колонны}, unit: m}
  side_y: {per: columns, title: {en: Side of the column along y, ru: Размер колонны вдоль y}, unit: mm}
  foot_y: {per: columns, title: {en: Side on the slab along y, ru: Размер опирания вдоль y}, unit: mm}
  H_y: {per: columns, title: {en: Force along y, ru: Сила вдоль y}, unit: kN}
  M_y: {per: columns, title: {en: Moment about y at the underside, ru: Момент у оси y в подошве}, unit: kN*m}
  room: {per: columns, title: {en: Concrete round the column, ru: Ширина бетона вокруг колонны}, unit: mm}
  G_pedestal: {title: {en: Weight of a pedestal, ru: Вес подколонника}, unit: kN}
  G_pedestal_light: {title: {en: Least weight of a pedestal, ru: Наименьший вес подколонника}, unit: kN}
  q: {title: {en: Weight of the cap per area, ru: Вес 1 м² ростверка с пригрузкой}, unit: kPa}
  q_light: {title: {en: Least weight per area, ru: Наименьший вес 1 м² ростверка}, unit: kPa}
  h: {title: {en: Depth of the slab, ru: Высота плиты}, unit: mm}
  h_0: {title: {en: Effective depth, ru: Рабочая высота}, unit: mm}
  h_raised: {title: {en: Height of the pedestals, ru: Высота подколонников}, unit: mm}
  h_socket: {title: {en: Depth of the socket, ru: Глубина стакана}, unit: mm}
  d_max: {title: {en: Greatest side of a pile, ru: Наибольший размер сечения сваи}, unit: m}
  d_bearing: {title: {en: Side of the square within a pile's head, ru: Сторона квадрата в голове сваи}, unit: m}
  R_b: {title: {en: Compressive strength, ru: Расчётное сопротивление бетона сжатию}, unit: MPa}
  R_bt: {title: {en: Tensile strength, ru: Расчётное сопротивление бетона растяжению}, unit: MPa}
  k: {title: {en: Cap on the moments' share, ru: Предельный вклад моментов}}
  cover_end: {title: {en: Cover to the ends of the bars, ru: Защитный слой у концов стержней}, unit: mm}
  L_x: {title: {en: Size of the cap along x, ru: Габарит ростверка вдоль x}, unit: mm}
  d_bar_x: {title: {en: Diameter of the bars along x, ru: Диаметр стержней вдоль x}, unit: mm}
  l_an_x: {title: {en: Length of anchorage along x, ru: Длина анкеровки вдоль x}, unit: mm}
  l_an_top_x: {title: {en: Anchorage of the top bars along x, ru: Анкеровка верхних стержней вдоль x}, unit: mm}
  l_an_top_least_x: {title: {en: Their least anchorage along x, ru: Наименьшая их анкеровка вдоль x}, unit: mm}
  M_plain_x: {title: {en: Moment of plain concrete along x, ru: Момент бетонного сечения вдоль x}, unit: kN*m}
  L_y: {title: {en: Size of the cap along y, ru: Габарит ростверка вдоль y}, unit: mm}
  d_bar_y: {title: {en: Diameter of the bars along y, ru: Диаметр стержней вдоль y}, unit: mm}
  l_an_y: {title: {en: Length of anchorage along y, ru: Длина анкеровки вдоль y}, unit: mm}
  l_an_top_y: {title: {en: Anchorage of the top bars along y, ru: Анкеровка верхних стержней вдоль y}, unit: mm}
  l_an_top_least_y: {title: {en: Their least anchorage along y, ru: Наименьшая их анкеровка вдоль y}, unit: mm}
  M_plain_y: {title: {en: Moment of plain concrete along y, ru: Момент бетонного сечения вдоль y}, unit: kN*m}

rules:
  t:
    per: weights
    title: {en: "1 under the least weight, else 0", ru: "1 при наименьшем весе, иначе 0"}
    kind: working
    formula: index(weights) - 1
  along_x:
    per: weights
    title: {en: Sections for the bars along x, ru: Сечения для арматуры вдоль x}
    kind: working
    call: sp63.cap_sections
    same: [corners, piles, columns, h, h_0, d_bearing, R_b, R_bt, cover_end]
    with:
      V: V + t * (V_light - V)
      F: F_x + t * (F_x_light - F_x)
      C: C_y + t * (C_y_light - C_y)
      N: N + G_pedestal + t * (G_pedestal_light - G_pedestal)
      q: q + t * (q_light - q)
      c: foot_x
      H: H_x
      M: M_y
      L: L_y
      d_bar: d_bar_x
      l_an: l_an_x
      l_an_top: l_an_top_x
      l_an_top_least: l_an_top_least_x
      M_plain: M_plain_x
  M_bottom_x:
    title: {en: Moment for the bottom bars along x, ru: Момент для нижней арматуры вдоль x}
    unit: kN*m
    kind: working
    formula: largest(weights, along_x.M_bottom)
  M_top_x:
    title: {en: Moment for the top bars along x, ru: Момент для верхней арматуры вдоль x}
    unit: kN*m
    kind: working
    formula: largest(weights, along_x.M_top)
  needs_top_x:
    title: {en: Top bars are needed along x, ru: Нужна верхняя арматура вдоль x}
    type: boolean
    kind: working
    formula: any(weights, along_x.needs_top)
  anchorage_ratio_x:
    title: {en: Anchorage needed over that provided along x, ru: Отношение требуемой анкеровки к имеющейся вдоль x}
    kind: working
    formula: largest(weights, along_x.anchorage_ratio)
  sheared_x:
    title: {en: Weight that governs shear along x, ru: "Вес, худший для поперечной силы вдоль x"}
    row_of: weights
    kind: working
    formula: row_of_largest(weights, along_x.Q / along_x.Q_ult)
  along_y:
    per: weights
    title: {en: Sections for the bars along y, ru: Сечения для арматуры вдоль y}
    kind: working
    call: sp63.cap_sections
    same: [corners, piles, columns, h, h_0, d_bearing, R_b, R_bt, cover_end]
    with:
      x_vertex: y_vertex
      y_vertex: x_vertex
      x: y
      y: x
      x_column: y_column
      V: V + t * (V_light - V)
      F: F_y + t * (F_y_light - F_y)
      C: C_x + t * (C_x_light - C_x)
      N: N + G_pedestal + t * (G_pedestal_light - G_pedestal)
      q: q + t * (q_light - q)
      c: foot_y
      H: H_y
      M: M_x
      L: L_x
      d_bar: d_bar_y
      l_an: l_an_y
      l_an_top: l_an_top_y
      l_an_top_least: l_an_top_least_y
      M_plain: M_plain_y
  M_bottom_y:
    title: {en: Moment for the bottom bars along y, ru: Момент для нижней арматуры вдоль y}
    unit: kN*m
    kind: working
    formula: largest(weights, along_y.M_bottom)
  M_top_y:
    title: {en: Moment for the top bars along y, ru: Момент для верхней арматуры вдоль y}
    unit: kN*m
    kind: working
    formula: largest(weights, along_y.M_top)
  needs_top_y:
    title: {en: Top bars are needed along y, ru: Нужна верхняя арматура вдоль y}
    type: boolean
    kind: working
    formula: any(weights, along_y.needs_top)
  anchorage_ratio_y:
    title: {en: Anchorage needed over that provided along y, ru: Отношение требуемой анкеровки к имеющейся вдоль y}
    kind: working
    formula: largest(weights, along_y.anchorage_ratio)
  sheared_y:
    title: {en: Weight that governs shear along y, ru: "Вес, худший для поперечной силы вдоль y"}
    row_of: weights
    kind: working
    formula: row_of_largest(weights, along_y.Q / along_y.Q_ult)
  has_top_span:
    title: {en: The top is stretched between columns, ru: Между колоннами растянута верхняя грань}
    type: boolean
    kind: working
    formula: any(weights, along_x.has_top_span or along_y.has_top_span)
  top_anchorage_ratio:
    title: {en: Anchorage of the top bars needed over that provided, ru: Использование длины анкеровки верхних стержней}
    kind: working
    formula: largest(weights, max(along_x.top_anchorage_ratio, along_y.top_anchorage_ratio))
  has_cantilever:
    title: {en: A column stands beyond the piles, ru: Колонна стоит на консоли за сваями}
    type: boolean
    kind: working
    formula: any(weights, along_x.is_cantilever or along_y.is_cantilever)

  # Punching by columns
  x_low:
    per: partners
    title: {en: Lower bound of the area along x, ru: Начало площадки по x}
    unit: m
    kind: working
    formula: min(x_column - foot_x / 2, other(x_column) - other(foot_x) / 2)
  x_high:
    per: partners
    title: {en: Upper bound of the area along x, ru: Конец площадки по x}
    unit: m
    kind: working
    formula: max(x_column + foot_x / 2, other(x_column) + other(foot_x) / 2)
  y_low:
    per: partners
    title: {en: Lower bound of the area along y, ru: Начало площадки по y}
    unit: m
    kind: working
    formula: min(y_column - foot_y / 2, other(y_column) - other(foot_y) / 2)
  y_high:
    per: partners
    title: {en: Upper bound of the area along y, ru: Конец площадки по y}
    unit: m
    kind: working
    formula: max(y_column + foot_y / 2, other(y_column) + other(foot_y) / 2)
  is_member:
    per: members
    title: {en: The column stands on the area, ru: Колонна стоит на площадке}
    type: boolean
    kind: working
    formula: x_low < other(x_column) < x_high and y_low < other(y_column) < y_high
  under_area:
    per: areas
    title: {en: Punching by columns or pedestals, ru: Продавливание колоннами или подколонниками}
    kind: working
    call: sp63.cap_pyramid
    same: [corners, piles, d_max, q, h_0, R_bt, k]
    with:
      V: min(V, V_light)
      x_0: (x_low + x_high) / 2
      y_0: (y_low + y_high) / 2
      c_x: x_high - x_low
      c_y: y_high - y_low
      N: sum(members, other(N) + G_pedestal, is_member)
      M_along_x: sum(members, other(M_y) + other(N) * (other(x_column) - (x_low + x_high) / 2), is_member)
      M_along_y: sum(members, other(M_x) + other(N) * (other(y_column) - (y_low + y_high) / 2), is_member)
  F_column:
    title: {en: Greatest punching force of columns, ru: Наибольшая продавливающая сила от колонн}
    unit: kN
    kind: working
    formula: largest(areas, under_area.F)
  is_beam:
    title: {en: No contour surrounds a column, ru: Ни один контур не охватывает колонну}
    type: boolean
    kind: working
    formula: all(areas, count(under_area.contours) == 0)
  column_utilisation:
    title: {en: Utilisation in punching by columns, ru: Коэффициент использования при продавливании колоннами}
    kind: working
    formula: largest(areas, under_area.utilisation)
  t_bottom:
    title: {en: From the socket's bottom down to the slab, ru: Высота от дна стакана до верха плиты}
    unit: mm
    kind: working
    formula: h_raised - h_socket
  under_socket:
    per: columns
    title: {en: Punching from the bottom of the socket, ru: Продавливание от дна стакана}
    clause: 8.1.46
    evidence: derived
    reason: The load spreads at 45° through what is left of the pedestal. A socket that enters the slab thins it.
    remark:
      en: The whole force of the column passes through the bottom; its bond with the walls is left out.
      ru: Вся сила от колонны передана через дно стакана; сцепление со стенками не учтено.
    call: sp63.cap_pyramid
    same: [corners, piles, d_max, q, R_bt, k]
    with:
      V: min(V, V_light)
      x_0: x_column
      y_0: y_column
      c_x: clamp(side_x + 2 * t_bottom, side_x, foot_x)
      c_y: clamp(side_y + 2 * t_bottom, side_y, foot_y)
      h_0: h_0 + min(t_bottom, 0)
      N: N + G_pedestal
      M_along_x: M_y
      M_along_y: M_x
  socket_utilisation:
    title:
      en: Utilisation in punching from the socket's bottom
      ru: Коэффициент использования при продавливании от дна стакана
    kind: working
    formula: largest(columns, under_socket.utilisation)

  # Punching by piles
  gap_x:
    per: beside
    title: {en: From the column's face to the pile's axis along x, ru: От грани колонны до оси сваи вдоль x}
    unit: mm
    kind: working
    formula: abs(x - x_column) - foot_x / 2
  gap_y:
    per: beside
    title: {en: From the column's face to the pile's axis along y, ru: От грани колонны до оси сваи вдоль y}
    unit: mm
    kind: working
    formula: abs(y - y_column) - foot_y / 2
  side_of_x:
    per: beside
    title: {en: Side of the column that the pile is on along x, ru: Сторона сваи относительно колонны по x}
    kind: working
    formula: sign(x - x_column)
  side_of_y:
    per: beside
    title: {en: Side of the column that the pile is on along y, ru: Сторона сваи относительно колонны по y}
    kind: working
    formula: sign(y - y_column)
  nearest:
    per: piles
    title: {en: Nearest column, ru: Ближайшая колонна}
    row_of: beside
    kind: working
    formula: row_of_smallest(beside, max(gap_x, gap_y))
  pile_punches:
    per: piles
    title: {en: The pile is compressed and outside every pyramid, ru: Свая сжата и стоит вне пирамид продавливания}
    type: boolean
    clause: 8.1.46
    evidence: derived
    formula: V > 0 and max(nearest.gap_x, nearest.gap_y) + d_max / 2 > h_0
  is_corner:
    per: piles
    title:
      en: The pile is compressed and off both faces of its column
      ru: Свая сжата и стоит за обеими гранями колонны
    type: boolean
    kind: working
    formula: V > 0 and min(nearest.gap_x, nearest.gap_y) > 0
  over_pile:
    per: piles
    title: {en: Punching by the pile, ru: Продавливание сваей}
    kind: working
    call: sp63.cap_contours
    same: [corners, h_0, R_bt, k]
    with: {x_0: x, y_0: y, c_x: d_bearing, c_y: d_bearing, is_pile: true, F: V, M_x: C_y, M_y: C_x}
  steep:
    per: piles
    title: {en: Contour between the pile and its column, ru: Контур между сваей и колонной}
    clause: 8.1.46
    evidence: derived
    reason: The mean contour of a pyramid whose faces run from the pile to the column, no flatter than 45°.
    solver: polygon.contours
    with:
      x: x_vertex
      y: y_vertex
      x_0: x
      y_0: y
      L_x: d_bearing + clamp(nearest.gap_x - d_bearing / 2, 0, h_0)
      L_y: d_bearing + clamp(nearest.gap_y - d_bearing / 2, 0, h_0)
    over: {corners: corners, contours: turns}
  u_corner:
    per: piles
    title: {en: Contour that cuts off the corner, ru: "Контур, отсекающий угол"}
    unit: mm
    kind: working
    formula: sum(turns, steep.u, steep.open_x == nearest.side_of_x and steep.open_y == nearest.side_of_y)
  n_punching:
    title: {en: Compressed piles outside the pyramids, ru: Число сжатых свай вне пирамид продавливания}
    type: integer
    kind: working
    formula: sum(piles, 1, pile_punches and count(over_pile.contours) > 0)
  pile_ratio:
    title: {en: Utilisation in punching by a pile, ru: Коэффициент использования при продавливании сваей}
    kind: working
    formula: largest(piles, over_pile.utilisation, pile_punches)
  has_corners:
    title: {en: A compressed pile stands off both faces of its column, ru: Есть сжатая свая за обеими гранями колонны}
    type: boolean
    kind: working
    formula: any(piles, is_corner)
  corner_ratio:
    title: {en: Utilisation in punching of a corner, ru: Коэффициент использования при продавливании угла}
    clause: 8.1.47
    evidence: derived
    formula: largest(piles, max(over_pile.utilisation, V / (R_bt * h_0 * u_corner)), is_corner)

  # Local compression
  spread:
    per: columns
    title: {en: Spread of the load under the column, ru: Распределение нагрузки под колонной}
    options:
      uniform: {en: uniform, ru: равномерное}
      non_uniform: {en: non-uniform, ru: неравномерное}
    clause: 8.1.44
    evidence: derived
    cases:
      - {when: M_x == 0 and M_y == 0, formula: uniform}
      - when: otherwise
        formula: non_uniform
        assumption:
          en: The whole section of the column bears on the cap. If part of it lifts, check the compressed part apart.
          ru: Колонна опирается на ростверк всем сечением. При частичном отрыве проверьте сжатую часть отдельно.
  edge_x:
    per: columns
    title: {en: From the column's face to the edge along x, ru: От грани колонны до края вдоль x}
    unit: mm
    kind: working
    cases:
      - {when: h_raised > 0, formula: (foot_x - side_x) / 2}
      - {when: otherwise, formula: room}
  edge_y:
    per: columns
    title: {en: From the column's face to the edge along y, ru: От грани колонны до края вдоль y}
    unit: mm
    kind: working
    cases:
      - {when: h_raised > 0, formula: (foot_y - side_y) / 2}
      - {when: otherwise, formula: room}
  N_pressing:
    per: columns
    title: {en: Force that presses the concrete, ru: "Сила, сминающая бетон"}
    unit: kN
    kind: working
    formula: max(N, 0)
  under_column:
    per: columns
    title: {en: Concrete under the column, ru: Бетон под колонной}
    kind: working
    call: sp63.local_compression
    with: {c_x: side_x, c_y: side_y, edge_x: edge_x, edge_y: edge_y, bearing: spread, R_b: R_b}
  crushing:
    title: {en: Column that presses the concrete most, ru: "Колонна, сильнее всех сминающая бетон"}
    row_of: columns
    kind: working
    formula: row_of_largest(columns, N_pressing / under_column.N_ult)

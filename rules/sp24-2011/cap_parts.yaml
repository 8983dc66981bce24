format: 1
topic: sp24.pile_rake
version: 1
title: {en: Rake of the piles, ru: Наклон свай}
about: {en: The topic that uses it defines `piles`., ru: "Тема, которая её использует, задаёт `piles`."}
clause: "8.12"

inputs:
  rake:
    per: piles
    title:
      en: "Rake: run for each metre of depth, 0.125 for 8:1"
      ru: "Наклон: заложение на метр глубины, 0,125 для 8:1"
    min: 0
    max: 0.5
    default: 0
  rake_direction:
    per: piles
    title: {en: "Direction from head to tip, from x towards y", ru: "Направление от головы к нижнему концу, от x к y"}
    unit: deg
    min: -360
    max: 360

rules:
  has_rake: {title: {en: There are raked piles, ru: Есть наклонные сваи}, type: boolean, kind: working,
      formula: "any(piles, rake > 0)"}
  azimuth:
    per: piles
    title: {en: Direction of the rake, ru: Направление наклона}
    unit: deg
    kind: working
    cases:
      - {when: rake > 0, formula: rake_direction}
      - {when: otherwise, formula: 0}

---
format: 1
topic: sp24.cap_parts
version: 1
title: {en: "Columns, pedestals and sockets of a cap", ru: "Колонны, подколонники и стаканы ростверка"}
clause: "8.4"

rows:
  columns: {title: {en: Columns on the cap, ru: Колонны на ростверке}, or_one: true}

inputs:
  x_column: &place
    per: columns
    title: {en: x of the column, ru: Координата колонны x}
    unit: m
    min: -25
    max: 25
    default: 0
  y_column: {<<: *place, title: {en: y of the column, ru: Координата колонны y}}
  c_x: &side {title: {en: Side of the column along x, ru: Размер колонны вдоль x}, unit: mm, min: 100, max: 10000}
  c_y: {<<: *side, title: {en: Side of the column along y, ru: Размер колонны вдоль y}}
  c_x_column: {<<: *side, per: columns, title: {en: Side of this column along x, ru: Размер этой колонны вдоль x}}
  c_y_column: {<<: *side, per: columns, title: {en: Side of this column along y, ru: Размер этой колонны вдоль y}}
  pedestal_x: {<<: *side, title: {en: Side of the pedestal along x, ru: Размер подколонника вдоль x}}
  pedestal_y: {<<: *side, title: {en: Side of the pedestal along y, ru: Размер подколонника вдоль y}}
  h_pedestal:
    title: {en: Height of the pedestal above the slab, ru: Высота подколонника над плитой}
    unit: mm
    min: 50
    max: 10000
  h_socket: {title: {en: Depth of the column's socket, ru: Глубина стакана}, unit: mm, min: 100, max: 5000}

rules:
  n_columns: {title: {en: Number of columns, ru: Число колонн}, type: integer, kind: working, formula: count(columns)}
  has_pedestal:
    title: {en: The columns stand on pedestals, ru: Колонны стоят на подколонниках}
    type: boolean
    kind: working
    formula: given(h_pedestal) or given(pedestal_x) or given(pedestal_y)
  is_off_centre:
    title: {en: "There are several columns, or one off the origin", ru: Колонн несколько либо колонна смещена}
    type: boolean
    kind: working
    formula: n_columns > 1 or any(columns, x_column != 0 or y_column != 0)
  h_raised:
    title: {en: From the slab to the top of the foundation, ru: Высота от плиты до обреза фундамента}
    unit: mm
    kind: working
    cases:
      - {when: has_pedestal, formula: h_pedestal}
      - {when: otherwise, formula: 0}
  A_pedestals:
    title: {en: Area of the pedestals in plan, ru: Площадь подколонников в плане}
    unit: m^2
    kind: working
    cases:
      - {when: has_pedestal, formula: n_columns * pedestal_x * pedestal_y}
      - {when: otherwise, formula: 0}
  side_x:
    per: columns
    title: {en: Side of the column along x, ru: Размер колонны вдоль x}
    symbol: c_x
    unit: mm
    kind: working
    cases:
      - {when: given(c_x_column), formula: c_x_column}
      - {when: otherwise, formula: c_x}
  side_y:
    per: columns
    title: {en: Side of the column along y, ru: Размер колонны вдоль y}
    symbol: c_y
    unit: mm
    kind: working
    cases:
      - {when: given(c_y_column), formula: c_y_column}
      - {when: otherwise, formula: c_y}
  foot_x:
    per: columns
    title: {en: Side along x of what stands on the slab, ru: Размер опирания на плиту вдоль x}
    unit: mm
    kind: working
    cases:
      - {when: has_pedestal, formula: pedestal_x}
      - {when: otherwise, formula: side_x}
  foot_y:
    per: columns
    title: {en: Side along y of what stands on the slab, ru: Размер опирания на плиту вдоль y}
    unit: mm
    kind: working
    cases:
      - {when: has_pedestal, formula: pedestal_y}
      - {when: otherwise, formula: side_y}

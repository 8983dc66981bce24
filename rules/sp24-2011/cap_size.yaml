format: 1
calculation: sp24.pile_grid
version: 2
title: {en: Piles in a rectangular grid, ru: Сваи по прямоугольной сетке}
about: {en: The origin is the centre of the grid., ru: Начало координат — в центре сетки.}
clause: "8.13"
results: [x, y]

rows:
  piles: {title: {en: Piles, ru: Сваи}, count: n_x * n_y, kind: working}

inputs:
  n_x: {title: {en: Piles along x, ru: Число свай вдоль x}, type: integer, min: 1, max: 30}
  n_y: {title: {en: Piles along y, ru: Число свай вдоль y}, type: integer, min: 1, max: 30}
  spacing: {title: {en: Distance between axes, ru: Шаг свай}, unit: m, min: 0.1, max: 20}

rules:
  spacing_y:
    title: {en: Distance between axes along y, ru: Шаг свай вдоль y}
    unit: m
    min: 0.1
    max: 20
    kind: working
    formula: spacing
  j:
    per: piles
    title: {en: Rows before this pile's own, ru: Число предшествующих рядов}
    kind: working
    formula: floor((index(piles) - 1) / n_x)
  x:
    per: piles
    title: {en: x of the pile, ru: Координата сваи x}
    unit: m
    kind: working
    formula: (index(piles) - j * n_x - (n_x + 1) / 2) * spacing
  y:
    per: piles
    title: {en: y of the pile, ru: Координата сваи y}
    unit: m
    kind: working
    formula: (j - (n_y - 1) / 2) * spacing_y

---
format: 1
calculation: sp24.cap_size
version: 2
title: {en: Size of a cap over its piles, ru: Размеры ростверка по плану свай}
about:
  en: >-
    A rectangle centred on the origin, by `overhang` or by `L_x` and `L_y`; or the corners in `outline`; or, with
    `cap_form: around_piles`, an outline drawn round the piles with the overhang.
  ru: >-
    Прямоугольник с центром в начале координат — по `overhang` либо по `L_x` и `L_y`; или вершины из `outline`; или,
    при `cap_form: around_piles`, контур вокруг свай с заданным свесом.
clause: "8.3"
uses: [sp24.pile_plan, sp24.pile_section, sp24.cap_parts, sp24.pile_rake]
results: [n, L_x, L_y, V_cap]

rows:
  outline: {title: {en: "Corners of the cap, in order", ru: Вершины контура ростверка по порядку}, optional: true}
  corners: {made_by: drawn, title: {en: Corners of the cap, ru: Вершины ростверка}, kind: working}
  other_columns:
    per: columns
    each_other: columns
    title: {en: The other columns, ru: Остальные колонны}
    kind: working

inputs:
  x_corner: {per: outline, title: {en: x of the corner, ru: Координата вершины x}, unit: m, min: -50, max: 50}
  y_corner: {per: outline, title: {en: y of the corner, ru: Координата вершины y}, unit: m, min: -50, max: 50}
  cap_form:
    title: {en: "Plan of the cap, if its corners are not listed", ru: "Форма ростверка в плане, если вершины не заданы"}
    options:
      rectangle: {en: rectangle, ru: прямоугольник}
      around_piles: {en: drawn round the piles, ru: по контуру свай}
    default: rectangle
  h: {title: {en: Depth of the cap, ru: Высота ростверка}, unit: mm, min: 150, max: 6000}
  overhang:
    title: {en: From the outer pile's face to the cap's edge, ru: Свес ростверка за грань крайней сваи}
    unit: mm
    min: 20
    max: 3000
    advice: {en: Or give `L_x` and `L_y`., ru: Либо задайте `L_x` и `L_y`.}

rules:
  n: {title: {en: Number of piles, ru: Число свай}, type: integer, min: 1, kind: working, formula: count(piles)}
  is_group: {title: {en: There are several piles, ru: Свай несколько}, type: boolean, kind: working, formula: n > 1}
  has_outline:
    title: {en: The cap has an outline of its own, ru: Ростверк задан контуром}
    type: boolean
    kind: working
    formula: count(outline) > 0 or cap_form == around_piles
  b_x:
    title: {en: Side of a pile along x, ru: Размер сваи вдоль x}
    unit: m
    kind: working
    cases:
      - {when: shape == rectangle, formula: b}
      - {when: otherwise, formula: d}
  L_x_piles:
    title: {en: Least side along x that covers the piles, ru: "Наименьший размер вдоль x, перекрывающий сваи"}
    unit: mm
    kind: working
    formula: 2 * largest(piles, abs(x)) + d_max
  L_y_piles:
    title: {en: Least side along y that covers the piles, ru: "Наименьший размер вдоль y, перекрывающий сваи"}
    unit: mm
    kind: working
    formula: 2 * largest(piles, abs(y)) + d_max
  L_x:
    title: {en: Side of the cap along x, ru: Размер ростверка вдоль x}
    unit: mm
    min: 200
    max: 50000
    kind: working
    cases:
      - {when: count(outline) > 0, formula: "largest(outline, x_corner) - smallest(outline, x_corner)"}
      - when: count(outline) == 0 and cap_form == around_piles
        formula: >-
          max(largest(piles, x) + b_x / 2 + overhang, largest(columns, x_column + foot_x / 2))
          - min(smallest(piles, x) - b_x / 2 - overhang, smallest(columns, x_column - foot_x / 2))
      - {when: otherwise, formula: L_x_piles + 2 * overhang}
  L_y:
    title: {en: Side of the cap along y, ru: Размер ростверка вдоль y}
    unit: mm
    min: 200
    max: 50000
    kind: working
    cases:
      - {when: count(outline) > 0, formula: "largest(outline, y_corner) - smallest(outline, y_corner)"}
      - when: count(outline) == 0 and cap_form == around_piles
        formula: >-
          max(largest(piles, y) + d / 2 + overhang, largest(columns, y_column + foot_y / 2))
          - min(smallest(piles, y) - d / 2 - overhang, smallest(columns, y_column - foot_y / 2))
      - {when: otherwise, formula: L_y_piles + 2 * overhang}
  r_pile:
    title: {en: Radius of a round pile, ru: Радиус круглой сваи}
    unit: m
    kind: working
    cases:
      - {when: "shape in (round, hollow_round, shell)", formula: d / 2}
      - {when: otherwise, formula: 0}
  L_x_plain:
    title: {en: Side along x of a rectangular cap, ru: Размер прямоугольного ростверка вдоль x}
    unit: mm
    kind: working
    cases:
      - {when: has_outline, formula: 0}
      - {when: otherwise, formula: L_x}
  margin:
    title: {en: Overhang of an outline drawn round the piles, ru: "Свес контура, построенного по сваям"}
    unit: mm
    kind: working
    cases:
      - {when: cap_form == around_piles, formula: overhang + r_pile}
      - {when: otherwise, formula: 0}
  drawn:
    title: {en: Outline of the cap, ru: Контур ростверка}
    kind: working
    solver: polygon.outline
    with: {x: x_corner, y: y_corner, x_pile: x, y_pile: y, b_x: b_x - 2 * r_pile, b_y: d - 2 * r_pile, margin: margin,
           x_column: x_column, y_column: y_column, c_x: foot_x, c_y: foot_y, L_x: L_x_plain, L_y: L_y}
    over: {listed: outline, piles: piles, columns: columns, corners: corners}
  x_vertex: {per: corners, title: {en: x of the corner, ru: x вершины}, unit: m, kind: working, formula: drawn.x}
  y_vertex: {per: corners, title: {en: y of the corner, ru: y вершины}, unit: m, kind: working, formula: drawn.y}
  edge_least:
    title: {en: Least distance from a pile's face to the edge, ru: Наименьшее расстояние от грани сваи до края}
    unit: mm
    kind: working
    formula: smallest(piles, drawn.pile_clearance) - r_pile
  room:
    per: columns
    title:
      en: Concrete of the slab round the column or pedestal
      ru: Ширина бетона плиты вокруг колонны или подколонника
    unit: mm
    kind: working
    cases:
      - {when: n_columns == 1, formula: drawn.column_clearance / sqrt(2)}
      - {when: otherwise, formula: "min(drawn.column_clearance / sqrt(2), smallest(other_columns, gap) / 2)"}
  gap:
    per: other_columns
    title:
      en: Clear distance between two columns or pedestals
      ru: Расстояние в свету между колоннами или подколонниками
    unit: mm
    kind: working
    formula: >-
      max(abs(x_column - other(x_column)) - (foot_x + other(foot_x)) / 2,
      abs(y_column - other(y_column)) - (foot_y + other(foot_y)) / 2)
  A_cap:
    title: {en: Area of the cap in plan, ru: Площадь ростверка в плане}
    unit: m^2
    kind: working
    cases:
      - {when: has_outline, formula: drawn.area}
      - {when: otherwise, formula: L_x * L_y}
  x_slab:
    title: {en: x of the slab's centroid, ru: x центра тяжести плиты}
    unit: m
    kind: working
    cases:
      - {when: has_outline, formula: drawn.x_centre}
      - {when: otherwise, formula: 0}
  y_slab:
    title: {en: y of the slab's centroid, ru: y центра тяжести плиты}
    unit: m
    kind: working
    cases:
      - {when: has_outline, formula: drawn.y_centre}
      - {when: otherwise, formula: 0}
  V_slab: {title: {en: Volume of the slab, ru: Объём плитной части}, unit: m^3, kind: working, formula: A_cap * h}
  V_cap:
    title: {en: Volume of the cap, ru: Объём ростверка}
    unit: m^3
    kind: working
    cases:
      - when: given(h_socket)
        formula: V_slab + A_pedestals * h_raised - h_socket * sum(columns, side_x * side_y)
        remark: {en: The concrete that fills the socket is included., ru: Бетон замоноличивания стакана включён.}
      - {when: has_pedestal and not given(h_socket), formula: V_slab + A_pedestals * h_raised}
      - {when: otherwise, formula: V_slab}

limits:
  piles_near_column:
    title: {en: The piles are measured from the column, ru: Координаты свай отсчитаны от оси колонны}
    kind: working
    require: max(L_x_piles, L_y_piles) <= 50 m
    guards: [L_x, L_y]
    refuse:
      en: The piles need a cap of {L_x_piles} by {L_y_piles}, which is over 50 m. Measure x and y from the column.
      ru: Для свай нужен ростверк {L_x_piles} на {L_y_piles}, это больше 50 м. Отсчитывайте x и y от оси колонны.
  covers_piles:
    title: {en: The cap covers its piles, ru: Ростверк перекрывает сваи}
    kind: working
    require: has_outline or L_x >= L_x_piles and L_y >= L_y_piles
    guards: [V_slab]
    refuse:
      en: A cap of {L_x} by {L_y}, centred on the column, does not cover the piles.
      ru: Ростверк {L_x} на {L_y} с центром на оси колонны не перекрывает сваи.
  plan_is_stated_once:
    title: {en: The plan of the cap is stated once, ru: План ростверка задан одним способом}
    kind: working
    require: not has_outline or not (given(L_x) or given(L_y) or count(outline) > 0 and cap_form == around_piles)
    guards: [V_slab]
    refuse:
      en: "Give only one of: `outline`; `cap_form: around_piles`; `L_x` and `L_y`."
      ru: "Задайте что-то одно: `outline`; `cap_form: around_piles`; `L_x` и `L_y`."
  outline_covers_piles:
    per: piles
    when: has_outline
    title: {en: The outline covers the pile, ru: Контур ростверка перекрывает сваю}
    kind: working
    require: drawn.pile_clearance >= r_pile
    guards: [V_slab]
    refuse:
      en: The pile at {x}, {y} is not wholly within `outline`.
      ru: Свая в точке {x}, {y} выходит за контур `outline`.
  columns_are_few:
    title: {en: The cap has at most 20 columns, ru: На ростверке не более 20 колонн}
    kind: working
    require: n_columns <= 20
    guards: [V_slab, gap]
    refuse: {en: A cap may have up to 20 columns., ru: На одном ростверке допустимо до 20 колонн.}
  columns_stand_on_it:
    per: columns
    when: has_outline or is_off_centre or has_pedestal
    title:
      en: The column stands within the cap and clear of the others
      ru: Колонна стоит на ростверке и не задевает другие
    kind: working
    require: room >= 0
    guards: [V_slab]
    refuse:
      en: The column or pedestal at {x_column}, {y_column} overhangs the cap or overlaps another.
      ru: Колонна или подколонник в точке {x_column}, {y_column} выходит за ростверк либо пересекается с соседним.
  pedestal_holds_column:
    per: columns
    when: has_pedestal
    title: {en: The pedestal is no smaller than its column, ru: Подколонник не меньше колонны}
    kind: working
    require: side_x <= pedestal_x and side_y <= pedestal_y
    guards: [V_slab]
    refuse:
      en: A pedestal of {pedestal_x} by {pedestal_y} is smaller than its column.
      ru: Подколонник {pedestal_x} на {pedestal_y} меньше колонны.
  socket_has_bottom:
    when: given(h_socket)
    title: {en: The socket has a bottom, ru: У стакана есть дно}
    kind: working
    require: h_socket < h + h_raised
    guards: [V_slab]
    refuse:
      en: A socket of {h_socket} goes through the cap. Check it and `h_pedestal`.
      ru: Стакан глубиной {h_socket} прорезает ростверк насквозь. Проверьте его глубину и `h_pedestal`.

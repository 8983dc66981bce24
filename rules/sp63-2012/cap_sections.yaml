format: 1
topic: sp63.cap_sections
version: 1
title: {en: Sections across a cap of any plan, ru: Сечения ростверка произвольной формы}
about:
  en: One direction of the bars, called x here. Each section runs across the whole cap, whose mesh is even.
  ru: Одно направление арматуры, здесь — x. Каждое сечение проходит через весь ростверк; сетка равномерная.
clause: 8.1

rows:
  corners: {title: {en: Corners of the cap, ru: Вершины ростверка}}
  piles: {title: {en: Piles, ru: Сваи}}
  columns: {title: {en: Columns, ru: Колонны}}
  cuts: {made_by: statics, title: {en: Normal sections, ru: Нормальные сечения}, kind: working}
  struts: {made_by: statics, title: {en: Inclined sections, ru: Наклонные сечения}, kind: working}

inputs:
  x_vertex: {per: corners, title: {en: Corner along the bars, ru: Координата вершины вдоль стержней}, unit: m}
  y_vertex: {per: corners, title: {en: Corner across the bars, ru: Координата вершины поперёк стержней}, unit: m}
  x: {per: piles, title: {en: Pile along the bars, ru: Координата сваи вдоль стержней}, unit: m}
  y: {per: piles, title: {en: Pile across the bars, ru: Координата сваи поперёк стержней}, unit: m}
  V: {per: piles, title: {en: Vertical force on the pile, ru: Вертикальная сила на сваю}, unit: kN}
  F: {per: piles, title: {en: Horizontal force on the pile, ru: Горизонтальная сила на сваю}, unit: kN}
  C: {per: piles, title: {en: Moment on the pile's head, ru: Момент на голове сваи}, unit: kN*m}
  x_column: {per: columns, title: {en: Column along the bars, ru: Координата колонны вдоль стержней}, unit: m}
  c: {per: columns, title: {en: Side of the column or pedestal, ru: Размер колонны или подколонника}, unit: mm}
  N: {per: columns, title: {en: Force from the column, ru: Сила от колонны}, unit: kN}
  H: {per: columns, title: {en: Horizontal force from the column, ru: Горизонтальная сила от колонны}, unit: kN}
  M: {per: columns, title: {en: Its moment at the underside, ru: Момент от колонны в уровне подошвы}, unit: kN*m}
  h: {title: {en: Depth of the slab, ru: Высота плиты}, unit: mm}
  h_0: {title: {en: Effective depth, ru: Рабочая высота}, unit: mm}
  L: {title: {en: Whole width of the mesh, ru: Полная ширина сетки}, unit: mm}
  q: {title: {en: Weight of the cap per area, ru: Вес 1 м² ростверка с пригрузкой}, unit: kPa}
  d_bearing:
    title: {en: Side of the square within a pile's head, ru: "Сторона квадрата, вписанного в голову сваи"}
    unit: m
  R_b: {title: {en: Compressive strength, ru: Расчётное сопротивление бетона сжатию}, unit: MPa}
  R_bt: {title: {en: Tensile strength, ru: Расчётное сопротивление бетона растяжению}, unit: MPa}
  d_bar: {title: {en: Diameter of the bottom bars, ru: Диаметр нижних стержней}, unit: mm}
  l_an: {title: {en: Their length of anchorage, ru: Длина их анкеровки}, unit: mm}
  l_an_top: {title: {en: Anchorage of the top bars, ru: Длина анкеровки верхних стержней}, unit: mm}
  l_an_top_least: {title: {en: Their least anchorage, ru: Наименьшая длина их анкеровки}, unit: mm}
  cover_end: {title: {en: From the ends of the bars to the side, ru: Расстояние от концов стержней до грани}, unit: mm}
  M_plain:
    title: {en: Moment that the concrete alone bears, ru: "Момент, воспринимаемый бетоном без арматуры"}
    unit: kN*m

rules:
  statics:
    title: {en: Forces in the sections, ru: Усилия в сечениях}
    kind: working
    solver: slab_sections.forces
    with: {x: x_vertex, y: y_vertex, h: h, q: q, d: d_bearing, x_pile: x, y_pile: y, V: V, F: F, C: C,
           x_column: x_column, c: c, N: N, H: H, M: M}
    over: {corners: corners, piles: piles, columns: columns, cuts: cuts, struts: struts}
  to_whole_width:
    per: cuts
    title: {en: Whole width over that of the section, ru: Отношение полной ширины к ширине сечения}
    kind: working
    formula: L / max(statics.b, 1 mm)
  M_sagging:
    per: cuts
    title: {en: "Sagging moment, brought to the whole width", ru: "Положительный момент, приведённый к полной ширине"}
    unit: kN*m
    clause: 8.1.9
    evidence: derived
    reason: Only the bars that cross the section work. Each face takes half of a tension; a compression is left out.
    formula: (statics.M + max(statics.T, 0) * h_0 / 2) * to_whole_width
  M_hogging:
    per: cuts
    title: {en: "Hogging moment, brought to the whole width", ru: "Отрицательный момент, приведённый к полной ширине"}
    unit: kN*m
    clause: 8.1.9
    evidence: derived
    formula: (max(statics.T, 0) * h_0 / 2 - statics.M) * to_whole_width
  M_bottom:
    title: {en: Moment for the bottom bars, ru: Момент для нижней арматуры}
    unit: kN*m
    kind: working
    cases:
      - {when: "any(cuts, statics.is_clear)", formula: "max(largest(cuts, M_sagging, statics.is_clear), 0)"}
      - {when: otherwise, formula: 0}
  M_top:
    title: {en: Moment for the top bars, ru: Момент для верхней арматуры}
    unit: kN*m
    kind: working
    cases:
      - {when: "any(cuts, statics.is_clear)", formula: "max(largest(cuts, M_hogging, statics.is_clear), 0)"}
      - {when: otherwise, formula: 0}
  x_first: {title: {en: Axis of the first column, ru: Ось первой колонны}, unit: m, kind: working,
      formula: "smallest(columns, x_column)"}
  x_last: {title: {en: Axis of the last column, ru: Ось последней колонны}, unit: m, kind: working,
      formula: "largest(columns, x_column)"}
  x_first_pile: {title: {en: Axis of the first pile, ru: Ось первой сваи}, unit: m, kind: working,
      formula: "smallest(piles, x)"}
  x_last_pile: {title: {en: Axis of the last pile, ru: Ось последней сваи}, unit: m, kind: working,
      formula: "largest(piles, x)"}
  is_cantilever:
    title: {en: A column stands beyond the piles, ru: Колонна стоит на консоли за сваями}
    type: boolean
    kind: working
    formula: x_first < x_first_pile - d_bearing / 2 or x_last > x_last_pile + d_bearing / 2
  needs_top:
    title: {en: Top bars are needed, ru: Нужна верхняя арматура}
    type: boolean
    clause: 7.1.12
    evidence: derived
    reason: Plain concrete may carry its own overhang, but is not trusted with a column's load or the pull of a pile.
    formula: >-
      M_top > M_plain or M_top > 0 and (is_cantilever or any(piles, V < 0) or has_top_span)

  inclined:
    per: struts
    title: {en: Inclined section, ru: Наклонное сечение}
    clause: 8.1.33
    evidence: derived
    call: sp63.shear
    with: {b: statics.b_shear, h_0: h_0, C: statics.span, R_b: R_b, R_bt: R_bt}
  Q_i: {per: struts, title: {en: Shear in the section, ru: Поперечная сила в сечении}, unit: kN, kind: working,
      formula: statics.Q}
  Q_ult_i:
    per: struts
    title: {en: Capacity of the section, ru: Несущая способность сечения}
    unit: kN
    clause: 8.1.33
    evidence: derived
    formula: min(inclined.Q_b, inclined.Q_strut)
    remark:
      en: The concrete alone, over the least width between the pile and the column.
      ru: Только бетон, по наименьшей ширине между сваей и колонной.
  worst:
    title: {en: Worst inclined section, ru: Наиболее опасное наклонное сечение}
    row_of: struts
    kind: working
    formula: row_of_largest(struts, Q_i / Q_ult_i)
  Q: {title: {en: Shear in the worst section, ru: Поперечная сила в опасном сечении}, unit: kN, kind: working,
      formula: worst.Q_i}
  Q_ult: {title: {en: Capacity of the worst section, ru: Несущая способность опасного сечения}, unit: kN, kind: working,
      formula: worst.Q_ult_i}

  l_past:
    title:
      en: Length needed past an outer pile's inner face
      ru: Требуемая длина запуска за внутреннюю грань крайней сваи
    unit: mm
    clause: 10.3.27
    evidence: derived
    reason: An outer pile is a free end support. The bound is (8.61) with its increase near a support.
    cases:
      - when: >-
          all(struts, Q_i < R_bt * statics.b_shear * h_0
          * clamp(0.5 * 2.5 * h_0 / (statics.span + d_bearing / 2), 0.5, 2.5))
        formula: 5 * d_bar
      - {when: otherwise, formula: l_an}
  face_first: {title: {en: Outer face of the first column, ru: Наружная грань первой колонны}, unit: m, kind: working,
      formula: "smallest(columns, x_column - c / 2)"}
  face_last: {title: {en: Outer face of the last column, ru: Наружная грань последней колонны}, unit: m, kind: working,
      formula: "largest(columns, x_column + c / 2)"}
  l_face:
    title: {en: Length needed past a column's face, ru: Требуемая длина заведения за грань колонны}
    unit: mm
    clause: 10.3.25
    evidence: derived
    cases:
      - {when: M_bottom <= M_plain, formula: 0}
      - {when: otherwise, formula: l_an}
  reach:
    per: piles
    title:
      en: From the pile's axis outwards to the ends of the bars
      ru: Расстояние от оси сваи наружу до концов стержней
    unit: mm
    kind: working
    cases:
      - {when: x > face_last, formula: statics.reach_plus - cover_end}
      - {when: otherwise, formula: statics.reach_minus - cover_end}
  anchorage_i:
    per: piles
    title: {en: Anchorage needed over that provided at the pile, ru: Отношение требуемой анкеровки к имеющейся у сваи}
    kind: working
    cases:
      - {when: face_first <= x <= face_last, formula: 0}
      - when: otherwise
        formula: >-
          max(l_face / max(reach + max(x - face_last, face_first - x), 1 mm), l_past / max(reach + d_bearing / 2, 1 mm))
  anchorage_ratio:
    title: {en: Anchorage needed over that provided, ru: Отношение требуемой длины анкеровки к имеющейся}
    kind: working
    formula: largest(piles, anchorage_i)

  hogs_between:
    per: cuts
    title: {en: The section is between columns and its top is stretched, ru: В сечении между колоннами растянут верх}
    type: boolean
    kind: working
    formula: statics.is_clear and x_first < statics.at < x_last and M_hogging > 0
  has_top_span:
    title: {en: The top is stretched between columns, ru: Между колоннами растянута верхняя грань}
    type: boolean
    kind: working
    formula: any(cuts, hogs_between)
  end_first:
    title: {en: Where the bars begin, ru: Координата начала стержней}
    unit: m
    kind: working
    formula: largest(piles, x - statics.reach_minus, x == x_first_pile) + cover_end
  end_last:
    title: {en: Where the bars end, ru: Координата конца стержней}
    unit: m
    kind: working
    formula: smallest(piles, x + statics.reach_plus, x == x_last_pile) - cover_end
  l_top:
    per: cuts
    title: {en: Length of the top bars needed past the section, ru: Требуемая длина верхних стержней за сечением}
    unit: mm
    clause: 10.3.25
    evidence: derived
    reason: The length is in proportion to the force in the bars. The top bars run the whole length of the cap.
    formula: max(l_an_top * M_hogging / M_top, l_an_top_least)
  top_anchorage_i:
    per: cuts
    title: {en: That length over the one provided, ru: Отношение этой длины к имеющейся}
    kind: working
    formula: l_top / max(min(statics.at - end_first, end_last - statics.at), 1 mm)
  top_anchorage_ratio:
    title: {en: Anchorage of the top bars needed over that provided, ru: Использование длины анкеровки верхних стержней}
    kind: working
    cases:
      - {when: has_top_span, formula: "largest(cuts, top_anchorage_i, hogs_between)"}
      - {when: otherwise, formula: 0}

---
format: 1
topic: sp63.cap_contours
version: 1
title: {en: Punching of a cap of any plan, ru: Продавливание ростверка произвольной формы}
about:
  en: The closed contour and the eight that run out to an edge, each cut off by the outline of the cap.
  ru: Замкнутый контур и восемь контуров с выходом на край, каждый в пределах очертания ростверка.
clause: 8.1.46

rows:
  corners: {title: {en: Corners of the cap, ru: Вершины ростверка}}
  traced: {made_by: tracing, title: {en: Contours tried, ru: Рассматриваемые контуры}, kind: working}
  contours:
    per: traced
    title: {en: Design contours, ru: Расчётные контуры}
    evidence: derived
    reason: A contour that only cuts across the cap is a section in shear, and is checked as one.
    where: tracing.surrounds and (is_pile or index(traced) == 1 or tracing.u < 2 * (L_x + L_y))

inputs:
  x_vertex: {per: corners, title: {en: x of the corner, ru: x вершины}, unit: m}
  y_vertex: {per: corners, title: {en: y of the corner, ru: y вершины}, unit: m}
  x_0: {title: {en: x of the loaded area, ru: x площадки нагружения}, unit: m}
  y_0: {title: {en: y of the loaded area, ru: y площадки нагружения}, unit: m}
  c_x: {title: {en: Size of the loaded area along x, ru: Размер площадки нагружения по оси x}, unit: mm}
  c_y: {title: {en: Size of the loaded area along y, ru: Размер площадки нагружения по оси y}, unit: mm}
  is_pile: {title: {en: A pile loads the area, ru: Площадка нагружена сваей}, type: boolean}
  F: {title: {en: Punching force, ru: Продавливающая сила}, unit: kN}
  M_x: {title: {en: Moment along x, ru: Момент в направлении x}, unit: kN*m}
  M_y: {title: {en: Moment along y, ru: Момент в направлении y}, unit: kN*m}
  h_0: {title: {en: Effective depth, ru: Рабочая высота}, unit: mm}
  R_bt: {title: {en: Tensile strength, ru: Расчётное сопротивление бетона растяжению}, unit: MPa}
  k: {title: {en: "Cap on the moments' share, times F/F_ult", ru: Предельный вклад моментов в долях F/F_ult}}

rules:
  L_x:
    title: {en: Size of the contour along x, ru: Размер контура по оси x}
    unit: mm
    evidence: derived
    formula: c_x + h_0
  L_y:
    title: {en: Size of the contour along y, ru: Размер контура по оси y}
    unit: mm
    evidence: derived
    formula: c_y + h_0
  tracing:
    title: {en: Contours within the outline, ru: Контуры в пределах ростверка}
    kind: working
    solver: polygon.contours
    with: {x: x_vertex, y: y_vertex, x_0: x_0, y_0: y_0, L_x: L_x, L_y: L_y}
    over: {corners: corners, contours: traced}
  contour:
    per: contours
    title: {en: Strength of the contour, ru: Прочность по контуру}
    kind: working
    call: sp63.punching_contour
    same: [F, k]
    with: {R_bt: R_bt, h_0: h_0, u: tracing.u, W_bx: tracing.W_x, W_by: tracing.W_y,
           M_x: abs(M_x) + F * abs(tracing.e_x), M_y: abs(M_y) + F * abs(tracing.e_y)}
  utilisation:
    title: {en: Utilisation in punching, ru: Коэффициент использования по продавливанию}
    kind: working
    cases:
      - {when: F > 0 and count(contours) > 0, formula: "largest(contours, contour.utilisation)"}
      - {when: otherwise, formula: 0}

---
format: 1
topic: sp63.cap_pyramid
version: 1
title: {en: Punching by columns, ru: Продавливание колоннами}
clause: 8.1.46
uses: [sp63.cap_contours]

rows:
  piles: {title: {en: Piles, ru: Сваи}}

inputs:
  x: {per: piles, title: {en: x of the pile, ru: x сваи}, unit: m}
  y: {per: piles, title: {en: y of the pile, ru: y сваи}, unit: m}
  V: {per: piles, title: {en: Least reaction of the pile, ru: Наименьшая реакция сваи}, unit: kN}
  d_max: {title: {en: Greatest side of a pile, ru: Наибольший размер сечения сваи}, unit: m}
  N: {title: {en: Force on the loaded area, ru: Сила на площадке нагружения}, unit: kN}
  M_along_x: {title: {en: Its moment along x, ru: Её момент в направлении x}, unit: kN*m}
  M_along_y: {title: {en: Its moment along y, ru: Её момент в направлении y}, unit: kN*m}
  q: {title: {en: Weight of the cap per area, ru: Вес 1 м² ростверка с пригрузкой}, unit: kPa}

rules:
  is_within:
    per: piles
    title: {en: The pile is wholly within the 45° pyramid, ru: Свая целиком внутри пирамиды продавливания}
    type: boolean
    evidence: derived
    formula: abs(x - x_0) + d_max / 2 <= c_x / 2 + h_0 and abs(y - y_0) + d_max / 2 <= c_y / 2 + h_0
  F:
    replaces: true
    title: {en: Punching force, ru: Продавливающая сила}
    unit: kN
    evidence: derived
    cases:
      - {when: "all(piles, is_within)", formula: 0}
      - {when: otherwise, formula: "max(N + q * (c_x + 2 * h_0) * (c_y + 2 * h_0) - sum(piles, V, is_within), 0)"}
  M_x:
    replaces: true
    title: {en: Moment along x, ru: Момент в направлении x}
    unit: kN*m
    kind: working
    formula: M_along_x - sum(piles, V * (x - x_0), is_within)
  M_y:
    replaces: true
    title: {en: Moment along y, ru: Момент в направлении y}
    unit: kN*m
    kind: working
    formula: M_along_y - sum(piles, V * (y - y_0), is_within)
  is_pile: {replaces: true, title: {en: A pile loads the area, ru: Площадка нагружена сваей}, type: boolean,
      kind: working, formula: false}

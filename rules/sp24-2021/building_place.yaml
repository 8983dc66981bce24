format: 1
topic: sp24.building_frame
version: 1
title: {en: Place of a foundation in the building, ru: Положение фундамента в здании}
clause: "8.1"

rows:
  points: {title: {en: Points of the foundation in its own axes, ru: Точки фундамента в его осях}}

inputs:
  x_at: &place
    title: {en: Coordinate x of the foundation, ru: Координата x привязки фундамента}
    unit: m
    min: -1.0e+8
    max: 1.0e+8
  y_at: {<<: *place, title: {en: Coordinate y of the foundation, ru: Координата y привязки фундамента}}
  x_to: {<<: *place, title: {en: Coordinate x of the strip's end, ru: Координата x конца ленты}}
  y_to: {<<: *place, title: {en: Coordinate y of the strip's end, ru: Координата y конца ленты}}
  x_offset: &offset
    title: {en: Shift along x, ru: Смещение вдоль x}
    unit: m
    min: -100
    max: 100
    default: 0
  y_offset: {<<: *offset, title: {en: Shift along y, ru: Смещение вдоль y}}
  angle:
    title: {en: "Turn of the foundation, anticlockwise", ru: Поворот фундамента против часовой стрелки}
    unit: deg
    min: -360
    max: 360
    default: 0
  x: {per: points, title: {en: x in the foundation's axes, ru: Координата x в осях фундамента}, unit: m}
  y: {per: points, title: {en: y in the foundation's axes, ru: Координата y в осях фундамента}, unit: m}

rules:
  X_0:
    title: {en: x of the foundation's origin, ru: Координата x начала осей фундамента}
    unit: m
    kind: working
    cases:
      - {when: given(x_to), formula: (x_at + x_to) / 2 + x_offset}
      - {when: otherwise, formula: x_at + x_offset}
  Y_0:
    title: {en: y of the foundation's origin, ru: Координата y начала осей фундамента}
    unit: m
    kind: working
    cases:
      - {when: given(y_to), formula: (y_at + y_to) / 2 + y_offset}
      - {when: otherwise, formula: y_at + y_offset}
  L_between:
    title: {en: Length of the strip, ru: Длина ленты}
    symbol: L
    unit: m
    kind: working
    formula: sqrt((x_to - x_at)^2 + (y_to - y_at)^2)
  turn:
    title: {en: Angle from the building's x to the foundation's, ru: Угол от оси x здания до оси x фундамента}
    unit: deg
    kind: working
    cases:
      - {when: given(x_to), formula: "atan2(y_to - y_at, x_to - x_at)"}
      - {when: otherwise, formula: angle}
  X:
    per: points
    title: {en: x in the building's axes, ru: Координата x в осях здания}
    unit: m
    kind: working
    formula: X_0 + x * cos(turn) - y * sin(turn)
  Y:
    per: points
    title: {en: y in the building's axes, ru: Координата y в осях здания}
    unit: m
    kind: working
    formula: Y_0 + x * sin(turn) + y * cos(turn)

---
format: 1
calculation: sp24.building_place
version: 1
title: {en: A foundation in the plan and its nearby boreholes, ru: Фундамент на плане и ближайшие к нему скважины}
about:
  en: >-
    A foundation is checked on the borehole nearest to each of its `points`, and on every other that is at most
    `borehole_ratio` times as far from that point.
  ru: >-
    Фундамент проверяется по скважине, ближайшей к каждой из его точек `points`, и по всем скважинам, удалённым от
    этой точки не более чем в `borehole_ratio` раз дальше.
clause: "5.1"
uses: [sp24.building_frame]
results: [X, Y, r_least, is_near]

rows:
  boreholes: {title: {en: Boreholes, ru: Скважины}}
  sights: {per: points, each: boreholes, kind: working, title: {en: Boreholes from the point, ru: Скважины от точки}}

inputs:
  x_borehole: &place
    per: boreholes
    title: {en: Coordinate x of the borehole, ru: Координата x скважины}
    unit: m
    min: -1.0e+8
    max: 1.0e+8
  y_borehole: {<<: *place, title: {en: Coordinate y of the borehole, ru: Координата y скважины}}
  borehole_ratio:
    title:
      en: How many times as far as the nearest a borehole still counts
      ru: Во сколько раз дальше ближайшей скважина ещё учитывается
    min: 1
    max: 10
    default: 2
  borehole_reach:
    title: {en: Greatest distance to the nearest borehole, ru: Наибольшее расстояние до ближайшей скважины}
    unit: m
    above: 0
    max: 1000
    default: 50

rules:
  r:
    per: sights
    title: {en: Distance from the point to the borehole, ru: Расстояние от точки до скважины}
    unit: m
    kind: working
    formula: sqrt((other(x_borehole) - X)^2 + (other(y_borehole) - Y)^2)
  r_nearest:
    per: points
    title: {en: Distance to the nearest borehole, ru: Расстояние до ближайшей скважины}
    unit: m
    kind: working
    formula: smallest(sights, r)
  r_least:
    per: boreholes
    title: {en: Distance from the borehole to the foundation, ru: Расстояние от скважины до фундамента}
    unit: m
    kind: working
    formula: smallest(points, sqrt((x_borehole - X)^2 + (y_borehole - Y)^2))
  is_near:
    per: boreholes
    title: {en: The foundation is checked on this borehole, ru: Фундамент проверяется по этой скважине}
    type: boolean
    evidence: derived
    reason: >-
      The code does not say which borehole serves a foundation. With a ratio of 2 a borehole answers alone for a third
      of the way to the next, and both answer for the middle third.
    remark:
      en: The rule is the program's and not the code's. To choose otherwise, name the boreholes of the foundation.
      ru: Правило принято в программе, а не в нормах. Чтобы выбрать иначе, назовите скважины фундамента.
    formula: any(points, sqrt((x_borehole - X)^2 + (y_borehole - Y)^2) <= borehole_ratio * r_nearest + 1 mm)

limits:
  borehole_is_at_hand:
    per: points
    title: {en: There is a borehole near the foundation, ru: Вблизи фундамента есть скважина}
    kind: working
    require: r_nearest <= borehole_reach
    guards: [r_nearest]
    refuse:
      en: >-
        The nearest borehole is {r_nearest} away, over {borehole_reach}. Boreholes and axes must share one origin. If
        they do, name the foundation's `borehole`.
      ru: >-
        До ближайшей скважины {r_nearest}, это больше {borehole_reach}. У скважин и осей должно быть одно начало
        координат. Если это так, задайте для фундамента `borehole`.

jumps:
  is_near: {cause: reading, reason: A borehole counts up to a set distance.}

---
format: 1
calculation: sp24.building_levels
version: 1
title: {en: Depths at a borehole from absolute elevations, ru: Глубины по скважине из абсолютных отметок}
about:
  en: >-
    Depths count from the borehole's collar, which is the natural ground. Planned ground below it is cut, above it fill.
  ru: >-
    Глубины отсчитываются от устья скважины, то есть от природного рельефа. Планировка ниже устья — срезка, выше —
    подсыпка.
clause: 7.2.4
uses: [sp24.pile_mark]
results:
  - head_depth
  - tip_depth
  - l_0
  - cut
  - fill
  - {name: h_backfill, when: stands_in_fill and given(h)}
  - {name: water_depth, when: given(water_level)}
  - {name: sounding_shift, when: given(sounding_collar)}

inputs:
  collar: &level
    title: {en: Elevation of the borehole's collar, ru: Отметка устья скважины}
    unit: m
    min: -10000
    max: 10000
  ground: {<<: *level, title: {en: Elevation of the planned ground, ru: Отметка планировки}}
  cap_base: {<<: *level, title: {en: Elevation of the cap's base, ru: Отметка подошвы ростверка}}
  tip:
    <<: *level
    title: {en: Elevation of the piles' tips, ru: Отметка нижних концов свай}
    advice: {en: Or give the pile's `mark` and `in_cap`., ru: Либо задайте для сваи `mark` и `in_cap`.}
  water_level: {<<: *level, title: {en: Elevation of the groundwater, ru: Отметка уровня подземных вод}}
  sounding_collar: {<<: *level, title: {en: Elevation of the sounding's collar, ru: Отметка устья точки зондирования}}
  scour: {title: {en: Depth of general scour, ru: Глубина общего размыва}, unit: m, min: 0, default: 0}
  bog_depth: {title: {en: Depth of a bog's bottom, ru: Глубина дна болота}, unit: m, min: 0, default: 0}
  h: {title: {en: Depth of the cap, ru: Высота ростверка}, unit: mm, min: 150, max: 6000}

rules:
  ground_level:
    title: {en: Elevation of the planned ground, ru: Отметка планировки}
    unit: m
    kind: working
    cases:
      - {when: given(ground), formula: ground}
      - when: otherwise
        formula: collar
        assumption:
          en: The planned ground is taken at each borehole's collar, with no cut or fill. Else give `levels.ground`.
          ru: Планировка принята на отметке устья каждой скважины, без срезки и подсыпки. Иначе задайте `levels.ground`.
  tip_level:
    title: {en: Elevation of the piles' tips, ru: Отметка нижних концов свай}
    unit: m
    kind: working
    cases:
      - {when: given(l_precast) and not given(tip), formula: cap_base + in_cap - l_precast}
      - {when: otherwise, formula: tip}
  head_level:
    title: {en: Elevation of the piles' tops as installed, ru: Отметка верха свай после погружения}
    unit: m
    kind: working
    cases:
      - {when: given(l_precast), formula: tip_level + l_precast}
      - {when: given(in_cap) and not given(l_precast), formula: cap_base + in_cap}
      - {when: otherwise, formula: cap_base}
  cut: {title: {en: Depth of cut, ru: Глубина срезки}, unit: m, kind: working, formula: "max(collar - ground_level, 0)"}
  fill:
    title: {en: Height of fill, ru: Высота подсыпки}
    unit: m
    kind: working
    formula: max(ground_level - collar, 0)
  stands_in_fill:
    title: {en: The piles start in the new fill or above it, ru: Сваи начинаются в подсыпке или выше неё}
    type: boolean
    kind: working
    formula: cap_base > collar and ground_level > collar
  head_depth:
    title: {en: Depth below natural ground at which friction starts, ru: Глубина начала трения от природного рельефа}
    unit: m
    kind: working
    formula: max(collar - cap_base, 0)
  l_0:
    title: {en: Free length of the pile, ru: Свободная длина сваи}
    unit: m
    evidence: derived
    reason: The borehole does not describe the new fill, so the fill is not counted on.
    cases:
      - when: stands_in_fill
        formula: cap_base - collar + max(scour, bog_depth)
        assumption:
          en: The cap's base is above the collar. The new fill round the piles counts as a free length, with no support.
          ru: Подошва ростверка выше устья скважины. Участок свай в подсыпке принят свободным, без трения и отпора.
      - {when: otherwise, formula: "max(cap_base - collar + max(cut, scour, bog_depth), 0)"}
  h_backfill:
    title: {en: Soil over the cap, ru: Толщина грунта над ростверком}
    unit: m
    kind: working
    formula: max(ground_level - cap_base - h, 0)
  tip_depth:
    title: {en: Depth of the tip below natural ground, ru: Глубина нижнего конца от природного рельефа}
    unit: m
    kind: working
    formula: collar - tip_level
  water_depth:
    title: {en: Depth of groundwater, ru: Глубина уровня подземных вод}
    unit: m
    kind: working
    cases:
      - {when: water_level <= collar, formula: collar - water_level}
      - when: otherwise
        formula: 0
        assumption:
          en: The water stands above the collar, so all the soil is submerged.
          ru: Уровень воды выше устья скважины, поэтому весь грунт принят обводнённым.
  sounding_shift:
    title:
      en: Added to the sounding's depths to count them from the borehole's collar
      ru: Поправка к глубинам зондирования для отсчёта от устья скважины
    unit: m
    kind: working
    formula: collar - sounding_collar

limits:
  tip_is_below:
    title: {en: The tips are below the cap and the ground, ru: Концы свай ниже ростверка и поверхности грунта}
    kind: working
    require: tip_level < min(cap_base, collar, ground_level) and collar - tip_level <= 200 m
    guards: [tip_depth]
    refuse:
      en: >-
        The tips at {tip_level} must be below the cap's base at {cap_base} and the ground, and within 200 m of the
        collar at {collar}. Give absolute elevations, not depths.
      ru: >-
        Концы свай на отметке {tip_level} должны быть ниже подошвы ростверка ({cap_base}) и поверхности грунта, не
        далее 200 м от устья ({collar}). Нужны абсолютные отметки, а не глубины.
  levels_share_a_datum:
    title: {en: The elevations count from one datum, ru: Отметки даны в одной системе высот}
    kind: working
    require: abs(ground_level - collar) <= 30 m and abs(cap_base - collar) <= 50 m
    guards: [cut, fill, head_depth]
    refuse:
      en: The ground at {ground_level} or the cap at {cap_base} is far from the collar at {collar}. Use one datum.
      ru: >-
        Планировка ({ground_level}) или подошва ростверка ({cap_base}) далека от устья ({collar}). Задайте отметки в
        одной системе высот.
  water_is_a_level:
    title: {en: The groundwater is given as an elevation, ru: Уровень подземных вод задан отметкой}
    kind: working
    require: -30 m <= collar - water_level <= 60 m
    guards: [water_depth]
    refuse:
      en: Water at {water_level} is far from the collar at {collar}. For a depth give `water_depth`.
      ru: Отметка воды {water_level} далека от устья ({collar}). Глубину задают как `water_depth`.

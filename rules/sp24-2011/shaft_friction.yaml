format: 1
topic: sp24.sublayers
version: 2
title: {en: Sublayers along the shaft, ru: Элементарные слои вдоль ствола}
clause: table 7.3
uses: [sp24.pile_in_ground]

rows:
  sublayers:
    per: layers
    title: {en: Sublayers of at most 2 m, ru: Элементарные слои толщиной не более 2 м}
    note: 2
    evidence: corroborated
    count: ceil(h_shaft / h_step)

inputs:
  sublayering:
    title: {en: How a stratum is divided, ru: Способ разбивки слоя}
    default: from_top
    options:
      from_top: {en: "2 m pieces from the top, remainder last", ru: "по 2 м сверху, остаток внизу"}
      equal: {en: equal parts, ru: на равные части}

rules:
  z_from:
    per: layers
    title: {en: Top of the stratum's part on the shaft, ru: Верх участка ствола в слое}
    unit: m
    kind: working
    formula: max(top, z_shaft)
  z_to:
    per: layers
    title: {en: Bottom of the stratum's part on the shaft, ru: Низ участка ствола в слое}
    unit: m
    kind: working
    formula: min(bottom, tip_depth)
  h_shaft:
    per: layers
    title: {en: Length of shaft in the stratum, ru: Длина ствола в пределах слоя}
    unit: m
    kind: working
    formula: max(z_to - z_from, 0)
  n_sub:
    per: layers
    title: {en: Number of sublayers, ru: Число элементарных слоёв}
    note: 2
    evidence: corroborated
    formula: ceil(h_shaft / 2 m)
  h_step:
    per: layers
    title: {en: Thickness of a full sublayer, ru: Толщина полного элементарного слоя}
    unit: m
    above: 0
    max: 2
    note: 2
    evidence: corroborated
    cases:
      - {when: sublayering == from_top or h_shaft == 0, formula: 2 m}
      - {when: otherwise, formula: h_shaft / n_sub}
  z_top:
    per: sublayers
    title: {en: Top of the sublayer, ru: Глубина верха элементарного слоя}
    unit: m
    kind: working
    formula: z_from + (index(sublayers) - 1) * h_step
  h_i:
    per: sublayers
    title: {en: Thickness of the sublayer, ru: Толщина элементарного слоя}
    unit: m
    min: 0
    kind: working
    formula: min(h_step, z_to - z_top)
  z_i:
    per: sublayers
    title: {en: Mid-depth of the sublayer, ru: Средняя глубина элементарного слоя}
    unit: m
    kind: working
    formula: z_top + h_i / 2

limits:
  shaft_in_ground:
    title: {en: The tip is below the top of the shaft, ru: Нижний конец ниже верха ствола}
    kind: working
    require: tip_depth > z_shaft
    guards: [h_shaft, l_shaft]
    refuse:
      en: The tip at {tip_depth} is not below the top of the shaft at {z_shaft}. Both are depths below natural ground.
      ru: Нижний конец ({tip_depth}) не ниже верха ствола ({z_shaft}). Обе глубины отсчитываются от природного рельефа.
  borehole_covers_shaft:
    title: {en: The strata cover the whole shaft, ru: Слои заданы по всей длине ствола}
    kind: working
    require: tip_depth <= borehole_depth
    guards: [h_shaft]
    refuse:
      en: The shaft reaches {tip_depth} and the strata end at {borehole_depth}. Describe the soil along all of it.
      ru: Ствол доходит до {tip_depth}, а слои заданы до {borehole_depth}. Опишите грунт по всей его длине.

---
format: 1
topic: sp24.shaft_resistance
version: 3
title: {en: Friction on the shaft by table 7.3, ru: Сопротивление на боковой поверхности по таблице 7.3}
clause: table 7.3
uses: [sp24.sublayers]

inputs:
  undecided_sandy_loam:
    title:
      en: How a sandy loam is taken if, for want of I_p or e, it may count as silty sand
      ru: Как принимать супесь, которая без I_p или e может оказаться приравненной к пылеватому песку
    default: clayey
    options:
      clayey: {en: "as clayey soil, with a warning", ru: "как глинистый грунт, с предупреждением"}
      lesser: {en: with the lesser resistance, ru: с меньшим сопротивлением}
  no_friction:
    per: layers
    title: {en: The stratum gives no friction, ru: Трение в слое не учитывается}
    type: boolean
    default: false
  f:
    per: layers
    title: {en: "Design friction, in place of the table's", ru: Расчётное сопротивление трению вместо табличного}
    unit: kPa
    min: 0
    max: 2000

rules:
  counts_as_silty_sand:
    per: layers
    title: {en: A sandy loam that counts as silty sand, ru: "Супесь, принимаемая как пылеватый песок"}
    type: boolean
    clause: table 7.2
    note: 7
    evidence: corroborated
    formula: given(I_p) and soil == sandy_loam and I_p <= 4 % and given(e) and e < 0.8
  may_be_silty_sand:
    per: layers
    title:
      en: "A sandy loam that may count as silty sand, for want of I_p or e"
      ru: "Супесь без I_p или e, которая может оказаться приравненной к пылеватому песку"
    type: boolean
    clause: table 7.2
    note: 7
    evidence: derived
    formula: >-
      soil == sandy_loam and not given(counts_as_silty_sand) and not (given(I_p) and given(e))
      and (not given(I_p) or I_p <= 4 %) and (not given(e) or e < 0.8)
  reads_as_sand:
    per: layers
    title: {en: Table 7.3 is read as for a sand, ru: Таблица 7.3 читается как для песка}
    type: boolean
    evidence: corroborated
    cases:
      - when: is_clayey
        cases:
          - {when: counts_as_silty_sand, formula: true}
          - when: may_be_silty_sand and I_L < 0.4
            cases:
              - when: (given(I_p) or given(e)) and undecided_sandy_loam == lesser
                formula: true
                assumption:
                  en: >-
                    A sandy loam on the shaft meets one condition of silty sand (I_p ≤ 4 %, e < 0.8), and the other is
                    unknown. It takes the lower friction of silty sand; give both `I_p` and `e`.
                  ru: >-
                    Для супеси вдоль ствола выполнено одно из условий пылеватого песка (I_p ≤ 4 %, e < 0,8), а другое
                    неизвестно. Принято меньшее трение, как для пылеватого песка; задайте и `I_p`, и `e`.
              - when: otherwise
                formula: false
                assumption:
                  en: >-
                    A sandy loam on the shaft has no `I_p` or no `e`. At I_p ≤ 4 % and e < 0.8 its friction may be half
                    or less.
                  ru: >-
                    У супеси вдоль ствола не задано `I_p` или `e`. При I_p ≤ 4 % и e < 0,8 трение может снизиться
                    вдвое и более.
          - {when: otherwise, formula: false}
      - {when: is_sand, formula: true}
      - when: otherwise
        refuse:
          en: "Table 7.3 does not list {soil}. Mark the layer `no_friction: true`, or give its `f` directly."
          ru: "Грунта {soil} нет в таблице 7.3. Пометьте слой `no_friction: true` или задайте его `f` напрямую."
  sand_f:
    per: layers
    title: {en: Sand whose column of table 7.3 is read, ru: "Песок, по столбцу которого читается таблица 7.3"}
    options:
      sand_coarse: {en: coarse sand, ru: песок крупный}
      sand_medium: {en: medium sand, ru: песок средней крупности}
      sand_fine: {en: fine sand, ru: песок мелкий}
      sand_silty: {en: silty sand, ru: песок пылеватый}
    evidence: corroborated
    cases:
      - {when: is_clayey, clause: table 7.2, note: 7, formula: sand_silty}
      - when: is_sand and density == loose
        refuse:
          en: "Table 7.3 does not list {density} sand. Mark the layer `no_friction: true`, or give its `f` directly."
          ru: "Рыхлого песка ({density}) нет в таблице 7.3. Пометьте слой `no_friction: true` или задайте его `f`."
      - when: soil == sand_gravelly and density != loose
        formula: sand_coarse
        assumption:
          en: Table 7.3 does not list gravelly sand; the column of coarse sand is used.
          ru: Гравелистого песка нет в таблице 7.3; взят столбец крупного песка.
      - {when: otherwise, formula: soil}
  column_f:
    per: layers
    title: {en: "Column of table 7.3, by I_L", ru: Столбец таблицы 7.3 по I_L}
    retired: true
    evidence: corroborated
    cases:
      - {when: not reads_as_sand, formula: I_L}
      - {when: "reads_as_sand and sand_f in (sand_coarse, sand_medium)", formula: 0.2}
      - {when: reads_as_sand and sand_f == sand_fine, formula: 0.3}
      - {when: reads_as_sand and sand_f == sand_silty, formula: 0.4}
  depth_f:
    per: sublayers
    title: {en: Depth for table 7.3, ru: Глубина для таблицы 7.3}
    unit: m
    note: 1
    evidence: corroborated
    cases:
      - {when: loess, clause: 7.2.2, note: 2, formula: "min(z_i - datum, 5 m)"}
      - {when: otherwise, formula: z_i - datum}
  f_table:
    per: sublayers
    title: {en: Friction by the table, ru: Табличное сопротивление трению}
    unit: kPa
    min: 0
    evidence: printed
    cases:
      - {when: revived(column_f), table: sp24.shaft_friction, at: {depth: depth_f, I_L: column_f}}
      - when: otherwise
        cases:
          - {when: reads_as_sand, table: sp24.shaft_friction, at: {depth: depth_f, sand: sand_f}}
          - {when: otherwise, table: sp24.shaft_friction, at: {depth: depth_f, I_L: I_L}}
  k_dense_f:
    per: layers
    title: {en: Increase for dense sand, ru: Повышение для плотного песка}
    note: 3
    evidence: corroborated
    cases:
      - {when: is_sand and density == dense, formula: 1.3}
      - {when: otherwise, formula: 1}
  k_void_f:
    per: layers
    title: {en: Increase for clayey soil of low void ratio, ru: Повышение для глинистого грунта с малой пористостью}
    note: 4
    evidence: corroborated
    cases:
      - when: >-
          given(e) and not counts_as_silty_sand and (soil in (sandy_loam, loam) and e < 0.5 or soil == clay and e < 0.6)
        cases:
          - when: may_be_silty_sand and I_L < 0.5
            formula: 1
            reason: From I_L = 0.5 on, the raised friction is below that of silty sand at every depth.
            assumption:
              en: A sandy loam without `I_p` may count as silty sand, so its friction is not raised by 15 %.
              ru: Супесь без `I_p` может оказаться приравненной к пылеватому песку, поэтому трение не повышено на 15 %.
          - {when: otherwise, formula: 1.15}
      - {when: otherwise, formula: 1}
  f_i:
    per: sublayers
    title: {en: Design friction on the shaft, ru: Расчётное сопротивление на боковой поверхности}
    unit: kPa
    min: 0
    clause: 7.2.2
    evidence: corroborated
    cases:
      - {when: no_friction and not given(f), formula: 0}
      - {when: given(f) and not no_friction, formula: f}
      - when: given(f) and no_friction
        refuse:
          en: The layer has f = {f} and is marked `no_friction`. Keep one of the two.
          ru: Для слоя задано f = {f} и стоит пометка `no_friction`. Оставьте что-то одно.
      - {when: otherwise, formula: k_dense_f * k_void_f * f_table}
  f_as_silty_sand:
    per: sublayers
    title: {en: Friction of silty sand by the table, ru: Табличное сопротивление трению пылеватого песка}
    unit: kPa
    evidence: corroborated
    table: sp24.shaft_friction
    at: {depth: depth_f, sand: sand_silty}
  f_as_clayey:
    per: sublayers
    title: {en: Friction of clayey soil by the table, ru: Табличное сопротивление трению глинистого грунта}
    unit: kPa
    evidence: printed
    table: sp24.shaft_friction
    at: {depth: depth_f, I_L: I_L}
  f_loading:
    per: sublayers
    title:
      en: Friction by the table where it loads the pile
      ru: "Табличное сопротивление трению, когда оно нагружает сваю"
    unit: kPa
    evidence: derived
    cases:
      - when: may_be_silty_sand and not given(f_table) and not given(reads_as_sand) and not revived(column_f)
        assumption:
          en: A sandy loam that loads the pile lacks `I_p` or `e`. It takes the greater of its two possible frictions.
          ru: У супеси, нагружающей сваю, не задано `I_p` или `e`. Из двух возможных значений трения принято большее.
        cases:
          - {when: given(e) and e < 0.5, note: 4, formula: "max(f_as_silty_sand, 1.15 * f_as_clayey)"}
          - {when: otherwise, formula: "max(f_as_silty_sand, f_as_clayey)"}
      - {when: otherwise, formula: k_dense_f * k_void_f * f_table}

jumps:
  f_loading: {cause: document, reason: Note 4 adds 15 % below a stated void ratio.}
  reads_as_sand: {cause: document, reason: Note 7 of table 7.2 takes a lean sandy loam as silty sand.}
  f_table: {cause: document, reason: Note 7 of table 7.2 moves a lean sandy loam to the column of silty sand.}
  column_f: {cause: document, reason: Note 7 of table 7.2 moves a lean sandy loam to the column of silty sand.}
  k_void_f: {cause: document, reason: Note 4 adds 15 % below a stated void ratio.}

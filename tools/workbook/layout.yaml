# The sheets of a project workbook, in their order. `terms.yaml` names the keys.
#
# A sheet's `kind`:
#   form     a row for each parameter. A section lists keys of the `project` and of the foundations' `defaults`; a group
#            stands for all its keys, and rows count from 1. `rest` and `rest_of_defaults` take any other value under
#            those keys.
#   records  a row for each entry of `key`, named by the key `named_by` or by the heading `first`.
#   rows     a row for each entry of a list inside a foundation.
#   pairs    a row for each value of a foundation: of those `under` a key, or of all that are left.
#   table    a table of `files`, cell for cell. Its first `text_columns` hold names.
# A value that no list here mentions still gets a cell. `rare` greys the tab.
sheets:
  - kind: form
    en: General
    ru: Общие данные
    takes_rest: true
    columns: [parameter, value, about]
    hint:
      en: >-
        Fill in the yellow cells. What is said here holds for
        every foundation that has no value of its own.
      ru: >-
        Заполняйте жёлтые ячейки. Заданное здесь действует для всех
        фундаментов, у которых нет своего значения.
    sections:
      - {en: PROJECT AND TITLE BLOCK, ru: ПРОЕКТ И ОСНОВНАЯ НАДПИСЬ, project: [name, title]}
      - {en: CODES, ru: НОРМЫ, project: [edition.1, edition.2, edition.3, edition.4], rest: [edition]}
      - en: THE BUILDING
        ru: СООРУЖЕНИЕ
        defaults: [design.responsibility, design.building, design.s_u, design.u_u, design.has_thrust,
                   design.especially_important, design.single_row, design.load_tests_planned]
      - en: THE SITE
        ru: ПЛОЩАДКА
        defaults: [design.on_slope, design.loaded_nearby, design.near_buildings, design.aggressive_ground,
                   design.karst_or_undermined]
        rest_of_defaults: [ground]
      - en: SPECIAL CONDITIONS
        ru: ОСОБЫЕ УСЛОВИЯ
        defaults: [conditions.seismic, conditions.seismic.intensity, conditions.seismic.head_fixity,
                   conditions.frost_heave, conditions.frost_heave.d_fh, conditions.frost_heave.surface,
                   conditions.negative_friction, conditions.collapsible_type1, conditions.collapsible_type2,
                   conditions.swelling]
        rest_of_defaults: [conditions]
      - en: PILES
        ru: СВАИ
        defaults: [pile.type, pile.installation, pile.head, pile.in_cap]
        rest_of_defaults: [pile]
      - en: CAPS
        ru: РОСТВЕРКИ
        defaults: [cap.concrete, cap.steel, cap.d_s, cap.a_bottom, cap.overhang, cap.has_blinding, cap.gamma_backfill]
        rest_of_defaults: [cap]
      - en: BEAMS OF STRIPS
        ru: ЛЕНТОЧНЫЕ РОСТВЕРКИ
        defaults: [strip.a_top, strip.d_s, strip.stirrup_steel, strip.d_sw, strip.s_w]
        rest_of_defaults: [strip, field]
      - en: LOADS AND TABLES
        ru: НАГРУЗКИ И ТАБЛИЦЫ
        project: [files.loads.1.compression, files.loads.2.compression, files.reactions.1.compression]
        rest: [files]
        defaults: [moment_in_any_direction]
      - {en: OTHER DATA, ru: ПРОЧЕЕ, project: [plan, format], rest: all, rest_of_defaults: [design]}
  - kind: axes
    key: axes
    en: Axes
    ru: Оси
    columns: [direction, axis, coordinate]
    hint:
      en: The building's axes. A foundation is placed at a crossing of two, as 2/B.
      ru: Координационные оси здания. Фундамент ставится на пересечение двух осей, например 2/Б.
  - kind: records
    key: boreholes
    en: Boreholes
    ru: Скважины
    first: {en: Borehole, ru: Скважина}
    columns: [x, y, collar, water_level]
    hint:
      en: Coordinates are those of the axes, and levels are absolute. The strata are on the next sheet.
      ru: Координаты — в системе осей здания, отметки абсолютные. Слои задаются на следующем листе.
  - kind: table
    key: files.boreholes.table
    en: Strata
    ru: Разрезы
    text_columns: 2
    headings: {en: [Borehole, Element, "Bottom depth, m"], ru: [Скважина, ИГЭ, "Глубина подошвы, м"]}
    hint:
      en: Each borehole's strata from the top down. In place of depths you may give 'Bottom level, m' or 'Thickness, m'.
      ru: Слои каждой скважины сверху вниз. Вместо глубины можно дать столбец «Отметка подошвы, м» или «Мощность, м».
  - kind: table
    key: files.boreholes.elements
    en: Soil elements
    ru: ИГЭ
    text_columns: 2
    headings:
      en: [Element, Soil, IL, e, "γ, kN/m³", "φI, deg", "cI, kPa", "E, MPa", ν]
      ru: [ИГЭ, Наименование грунта, IL, e, "γ, кН/м³", "φI, град", "cI, кПа", "E, МПа", ν]
    hint:
      en: Name soils as the survey does. I and II mark design values for the two groups of limit states. You may paste the survey's table with its own headings and units.
      ru: Наименования — как в отчёте об изысканиях. I и II — расчётные значения по группам предельных состояний. Можно вставить таблицу из отчёта с её заголовками и единицами.
  - kind: table
    key: files.soundings.#.table
    en: Soundings
    ru: Зондирование
    text_columns: 1
    headings: {en: [Sounding, "Depth, m", "qc, MPa", "fs, kPa"], ru: [Точка зондирования, "Глубина, м", "qc, МПа", "fs, кПа"]}
    hint:
      en: May be left empty. A sounding serves only the foundations that name it.
      ru: Можно не заполнять. Зондирование учитывается только для фундаментов, у которых указана его точка.
  - kind: table
    key: files.loads.#.table
    en: Loads
    ru: Нагрузки
    text_columns: 2
    headings:
      en: [Foundation, Combination, "N, kN", "Mx, kN·m", "My, kN·m", "Qx, kN", "Qy, kN"]
      ru: [Фундамент, Сочетание, "N, кН", "Mx, кН·м", "My, кН·м", "Qx, кН", "Qy, кН"]
    hint:
      en: >-
        Loads on the top of each cap: combinations, or normative load cases if 'Load cases' is filled in. Mx presses the
        +y side, My the +x side. Write 0 for no load. You may change the units in the headings.
      ru: >-
        Нагрузки на обрез: сочетания или, если заполнен лист «Загружения», нормативные загружения. Mx догружает сторону
        +Y, My — сторону +X. Нет нагрузки — пишите 0. Единицы в заголовках можно заменить на тс и тс·м.
  - kind: records
    key: combinations
    en: Combinations
    ru: Сочетания
    named_by: names
    columns: [kind, load_duration]
    hint:
      en: The kind of each finished combination. Each name on the sheet of loads is either here or on 'Load cases'.
      ru: Вид каждого готового сочетания. Каждое имя с листа нагрузок должно быть либо здесь, либо на листе «Загружения».
  - kind: records
    key: load_cases
    en: Load cases
    ru: Загружения
    named_by: name
    columns: [duration, gamma_f, weight_of, reversible, exclusive_group, with_earthquake]
    hint:
      en: Fill in to have load cases combined by SP 20. The sheet of loads then gives their normative values.
      ru: Заполните, чтобы сочетания были составлены по СП 20. На листе нагрузок тогда даются их нормативные значения.
  - kind: records
    key: foundations
    en: Foundations
    ru: Фундаменты
    named_by: name
    columns: [at, kind, to, loads, borehole, sounding, levels.ground, levels.cap_base, pile.mark, grid.n_x, grid.n_y,
              grid.spacing, cap.h, cap.c_x, cap.c_y, cap.A_s_x, cap.A_s_y, strip.pile_rows, strip.spacing,
              strip.width, strip.h, strip.A_s_bottom, strip.A_s_top]
    hint:
      en: >-
        A row for each foundation. An empty cell takes the value of the row 'Default'. You may add a column for any
        parameter: copy its heading from 'Reference'.
      ru: >-
        Одна строка — один фундамент. Пустая ячейка берёт значение из строки «По умолчанию». Можно добавить столбец
        для любого параметра: заголовок возьмите с листа «Справочник».
  - kind: records
    key: catalogue
    en: Catalogue
    ru: Каталог свай
    named_by: mark
    columns: [concrete, bars, a, stirrup_steel, A_sw, s_w]
    hint:
      en: The piles of your maker. A mark gives only the length and the side. The example's bars are made up.
      ru: Сваи вашего завода. Марка задаёт только длину и сечение. Армирование в примере вымышлено — впишите своё по серии.
  - kind: form
    en: Prices and search
    ru: Цены и подбор
    columns: [parameter, value, about]
    hint:
      en: Needed only for a search. For one more section or layout, copy its rows and raise the number.
      ru: Нужно только для подбора. Чтобы добавить сечение или куст, скопируйте его строки и увеличьте номер.
    sections:
      - {en: PRICES, ru: ЦЕНЫ, project: [prices], rest: [prices]}
      - {en: LIMITS OF THE SEARCH, ru: ГРАНИЦЫ ПОДБОРА, project: [search], rest: [search]}
  - kind: pairs
    under: waive
    en: Waivers
    ru: Снятые проверки
    columns: [foundation, check, reason]
    hint:
      en: Required checks that you answer for in another way. The note prints your reason. 'Default' means all foundations.
      ru: Обязательные проверки, выполненные вами иначе. Обоснование печатается в записке. «По умолчанию» — для всех фундаментов.
  - kind: pairs
    en: More
    ru: Дополнительно
    takes_rest: true
    rare: true
    columns: [foundation, parameter, value]
    hint:
      en: Any other parameter of a foundation. Choose the foundation, or 'Default' for all, and the parameter from the lists.
      ru: Любой другой параметр фундамента. Выберите из списков фундамент («По умолчанию» — все) и параметр.
  - kind: rows
    key: foundations.piles
    en: Piles in plan
    ru: Сваи в плане
    rare: true
    columns: [x, y, rake, rake_direction]
    hint:
      en: For piles that stand in no grid. Coordinates are from the foundation's centre. Leave its own grid empty.
      ru: Для свай, стоящих не по сетке. Координаты — от центра фундамента. Число и шаг свай в его строке не заполняйте.
  - kind: rows
    key: foundations.columns
    en: Columns
    ru: Колонны
    rare: true
    columns: [loads, x, y, c_x, c_y]
    hint:
      en: For a cap with several columns, or one off centre. Coordinates are from the foundation's centre.
      ru: Для ростверка с несколькими колоннами или со смещённой колонной. Координаты — от центра фундамента.
  - kind: rows
    key: foundations.cap.outline
    en: Outlines
    ru: Контуры ростверков
    rare: true
    columns: [x, y]
    hint:
      en: The corners of a cap that is no rectangle, in order around it.
      ru: Вершины непрямоугольного ростверка в порядке обхода.
  - kind: table
    key: files.reactions.#.table
    en: Pile reactions
    ru: Реакции свай
    rare: true
    text_columns: 3
    headings:
      en: [Foundation, Pile, Combination, "x, m", "y, m", "N, kN"]
      ru: [Фундамент, Свая, Сочетание, "x, м", "y, м", "N, кН"]
    hint:
      en: >-
        For a field: the forces in the heads from your model of the raft, with its weight. Coordinates are from the
        field's centre. You may add Qx, Qy, Mx and My. State the sign of compression on 'General'.
      ru: >-
        Для свайного поля: усилия в головах свай из вашей модели плиты, с её весом. Координаты — от центра поля. Можно
        добавить Qx, Qy, Mx и My. Знак сжатия укажите на листе «Общие данные».
  - kind: records
    key: soundings
    en: Sounding points
    ru: Точки зондирования
    rare: true
    first: {en: Sounding, ru: Точка зондирования}
    columns: [x, y, collar]
    hint: {en: Where each sounding stands., ru: Положение каждой точки зондирования.}
  - kind: records
    key: soils
    en: Special soils
    ru: Особые грунты
    rare: true
    first: {en: Element, ru: ИГЭ}
    columns: [no_friction, swelling, liquefiable, eps_sl]
    hint:
      en: More properties of a soil element. You may add columns from 'Reference'.
      ru: Дополнительные свойства ИГЭ. Можно добавить столбцы с листа «Справочник».
  - kind: reference
    en: Reference
    ru: Справочник
    rare: true
    columns: [parameter, about]
    hint:
      en: >-
        The parameters that a sheet takes as a heading or a row. Nothing is read from here. To take a default away from
        one foundation, type 'not given'. A sheet of your own is left alone if its name begins with 'Notes'.
      ru: >-
        Параметры, которые можно добавить на листы столбцом или строкой. Отсюда ничего не читается. Чтобы отменить для
        фундамента значение по умолчанию, впишите «не задавать». Имя своего листа начинайте словом «Заметки».
  # Hidden. It keeps the key behind each label and option, and feeds the drop-down lists.
  - {kind: keys, en: Keys, ru: Ключи}

# `pile`, `ground` and `design` take the same inputs. Each is offered once: as listed, else where all the steps that take
# it belong, else with the pile.
homes:
  inputs:
    ground: [cut, fill, scour, bog_depth, water_depth, wetting, old_fill_over_peat, aquiclude_depth]
    design: [structure, responsibility, gamma_n, u_u, psi_u, M_c, M_t, has_thrust, especially_important, single_row,
             load_duration, load_tests_planned, static_tests_planned, wind_or_crane, gamma_b5, on_slope, loaded_nearby,
             near_buildings, aggressive_ground, karst_or_undermined]
    pile: [concrete, shape, d, b, d_inner, d_base, h_base, head_depth, tip_depth, l_0, cap]
    cap: [h, tie_beams]
    seismic: [head_fixity]
  steps:
    conditions: seismic\w*|negative_friction|collapsible_\w+|swelling\w*|frost_heave|sounding_(with_drag|in_loess)
    cap: plan|pedestal|(first_)?loads|forces|cap\w*(?<!capacity)
    design: beyond|uneven|block|moduli|(lone_)?settlement|shortening

words:
  parameter: {en: Parameter, ru: Параметр}
  value: {en: Value, ru: Значение}
  about: {en: About, ru: Пояснение}
  foundation: {en: Foundation, ru: Фундамент}
  check: {en: Check, ru: Проверка}
  reason: {en: Reason, ru: Обоснование}
  direction: {en: Direction, ru: Направление}
  axis: {en: Axis, ru: Ось}
  coordinate: {en: "Coordinate, m", ru: "Координата, м"}
  defaults: {en: Default, ru: По умолчанию}
  "yes": {en: "yes", ru: да}
  "no": {en: "no", ru: нет}
  none: {en: not given, ru: не задавать}
  unchanged: {en: unchanged, ru: без изменений}
  notes: {en: Notes, ru: Заметки}
  hint: {en: "Hint:", ru: "Подсказка:"}
  number: {en: "#", ru: "№ "}
  degrees: {en: deg, ru: град}
  in_force: {en: the newest edition of each, ru: новейшие редакции всех документов}
  default: {en: "if empty: {}", ru: "если пусто: {}"}
  computed: {en: "if empty, it is worked out", ru: "если пусто, определяется расчётом"}
  choose: {en: Choose a value from the list., ru: Выберите значение из списка.}
  of_sheet: {en: "SHEET '{}'", ru: "ЛИСТ «{}»"}
  of_foundation: {en: "SHEETS 'Foundations', 'More' AND 'General'", ru: "ЛИСТЫ «Фундаменты», «Дополнительно» И «Общие данные»"}

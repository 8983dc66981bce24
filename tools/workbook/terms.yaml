# What a workbook calls the keys of a project that no rule titles. An input of the rules needs no line here.
#
# A key is dotted; # stands for the number of a row, * for a key of the user's choice. `en` and `ru` are the title, which
# follows those of the groups above it; "" adds none. `unit` makes a number. `like` borrows another key's lines.
# The keys of a group are those of the schema, those listed here, and:
#   part         what that part of a project passes to sp24.foundation
#   calculation  the inputs of that calculation, or of its `rows`
#   holds        `steps` or `checks` of sp24.foundation
# less those under `except`. `input` names the input that a key stands for, `of` another calculation if need be.
# `names_of` offers the names of a sheet.
# `brief` lists the only keys to offer. `open` options allow any other text. `of_rules` is offered only if the rules have it.
# A foundation's `whole` group replaces that of the defaults in YAML, so the workbook fills in its empty cells.

"": {except: [axes, boreholes, catalogue, combinations, defaults, foundations, load_cases, soils, soundings]}
format: {en: Format of the workbook, ru: Формат книги, unit: "", hint: {en: Do not change it., ru: Не изменяйте.}}
name: {en: Name of the project, ru: Название расчёта}
edition: {en: Code, ru: Свод правил, numbered: true, kind: group}
edition.#:
  options: editions
  hint:
    en: One edition of each document. A document that is not named is taken in its superseded edition.
    ru: По одной редакции каждого документа. Не названный документ берётся в прежней, заменённой редакции.

title: {en: "", ru: ""}
title.object: {en: Building, ru: Объект}
title.code: {en: Document code, ru: Шифр (обозначение документа)}
title.stage: {en: Stage, ru: Стадия}
title.organisation: {en: Organisation, ru: Организация}
title.developer: {en: Designed by, ru: Разработал}
title.checker: {en: Checked by, ru: Проверил}
title.approver: {en: Approved by, ru: Утвердил}
title.norm_control: {en: Standards checked by, ru: Нормоконтроль}
title.date: {en: Date, ru: Дата, kind: date}

files: {en: "", ru: ""}
files.boreholes: {en: Table of strata, ru: Таблица разрезов, like: file, except: [table]}
files.boreholes.elements: {en: Outside file of soil elements, ru: Внешний файл ИГЭ, kind: text}
files.boreholes.element_columns: {en: Column of soil elements, ru: Столбец таблицы ИГЭ, like: file.columns}
files.soundings: {en: Table of soundings, ru: Таблица зондирования}
files.soundings.#: {like: file, except: [table]}
files.loads: {en: Table of loads, ru: Таблица нагрузок}
files.loads.#: {like: file, except: [table]}
files.loads.#.compression:
  en: Sign of a compressive N
  ru: Знак сжимающей силы N
  options: {positive: {en: plus, ru: плюс}, negative: {en: minus, ru: минус}}
  hint: {en: Bar forces of LIRA and SCAD have a minus., ru: У усилий в стержнях из ЛИРА и SCAD — минус.}
files.reactions: {en: Table of reactions, ru: Таблица реакций свай}
files.reactions.#: {like: file, except: [table]}
files.reactions.#.compression: {like: files.loads.#.compression}
files.loads.#.axes: {en: Column that gives, ru: "Столбец, дающий"}
files.loads.#.axes.N: {en: N, ru: N, kind: text}
files.loads.#.axes.M_x: {en: Mx, ru: Mx, kind: text, hint: {en: "For bar forces, as -MZ.", ru: "Для усилий в стержнях, например -MZ."}}
files.loads.#.axes.M_y: {en: My, ru: My, kind: text}
files.loads.#.axes.M_z: {en: Mz, ru: Mz, kind: text}
files.loads.#.axes.H_x: {en: Qx, ru: Qx, kind: text}
files.loads.#.axes.H_y: {en: Qy, ru: Qy, kind: text}
files.loads.#.section: {en: Section of the bars, ru: Сечение стержней}
files.loads.#.prefix: {en: Prefix of its combinations, ru: Приставка к именам сочетаний}
files.loads.#.zero:
  en: Loads with no column that are zero
  ru: "Нагрузки без столбца, равные нулю"
  options: {M_x: {en: Mx, ru: Mx}, M_y: {en: My, ru: My}, H_x: {en: Qx, ru: Qx}, H_y: {en: Qy, ru: Qy}}
file.file:
  en: Outside file
  ru: Внешний файл
  hint: {en: "In place of the sheet, by its path from this workbook.", ru: Вместо листа; путь от этой книги.}
file.sheet: {en: Sheet of the outside file, ru: Лист внешнего файла}
file.columns: {en: Column, ru: Столбец}
file.columns.*:
  options: {ignore: {en: not read, ru: не читать}}
  open: true
  hint: {en: Put the column's heading between the marks., ru: Впишите в кавычки заголовок столбца.}

axes.direction:
  options: {x: {en: along x, ru: по X}, y: {en: along y, ru: по Y}}
  hint: {en: The coordinate that the axis has., ru: Какую координату задаёт ось.}
axes.axis: {kind: text}
axes.coordinate: {unit: m}

point.x: {en: X, ru: X, unit: m}
point.y: {en: Y, ru: Y, unit: m}
boreholes.*: {like: point, part: ground}
boreholes.*.collar: {en: Level of the collar, ru: Отметка устья, unit: m}
boreholes.*.water_level: {en: Level of groundwater, ru: Отметка подземных вод, unit: m}
soundings.*: {like: point}
soundings.*.collar: {en: Level of the collar, ru: Отметка устья, unit: m}
soils.*: {part: soils}

combinations.#: {part: combination, brief: [names, kind, load_duration, M_c, M_t, s_u, u_u]}
combinations.#.names:
  en: Combinations
  ru: Сочетания
  hint:
    en: "As on the sheet of loads. Part several by a semicolon; * stands for any text."
    ru: "Как на листе нагрузок. Несколько — через точку с запятой; * заменяет любые знаки."
load_cases.#: {calculation: sp20.foundation_combinations, rows: loads, except: [N, M_x, M_y, M_z, H_x, H_y]}
load_cases.#.name: {en: Load case, ru: Загружение}
load_cases.#.gamma_f:
  en: Load factor
  ru: Коэффициент надёжности по нагрузке
  unit: ""
  hint: {en: Not needed if you say what the load is the weight of., ru: "Не нужен, если указано, вес чего создаёт нагрузку."}
catalogue.#: {part: pile, brief: [mark, concrete, bars, a, stirrup_steel, A_sw, s_w, A_s, A_s_tot, is_prestressed, l_segment]}
catalogue.#.mark: {en: Mark, ru: Марка, kind: text}

foundations.#.name:
  en: Foundation
  ru: Фундамент
  hint: {en: Part the names of like foundations by a semicolon., ru: Одинаковые фундаменты — через точку с запятой.}
foundations.#.loads:
  en: Name in the loads
  ru: Имя в нагрузках
  hint: {en: "A name on the sheet of loads, if not its own.", ru: "Имя на листе нагрузок, если оно другое."}
foundations.#.at: {en: Axes, ru: Оси, like: point, hint: {en: "A crossing of axes: 2/B.", ru: "Пересечение осей: 2/Б."}}
foundations.#.to: {en: Axes of a strip's end, ru: Оси конца ленты, like: point}
foundations.#.offset: {en: Offset from the axes, ru: Смещение от осей, like: point}
foundations.#.angle: {en: Turn anticlockwise, ru: Поворот против часовой стрелки, unit: deg}
foundations.#.kind:
  en: Kind
  ru: Вид
  options: {cap: {en: cap, ru: куст}, strip: {en: strip, ru: лента}, field: {en: field, ru: поле}}
foundations.#.borehole:
  en: Borehole
  ru: Скважина
  names_of: boreholes
  hint:
    en: "Empty: the nearby ones, and the worst governs. Part several by a semicolon."
    ru: "Пусто — ближайшие, по худшей из них. Несколько — через точку с запятой."
foundations.#.sounding:
  en: Sounding
  ru: Точка зондирования
  names_of: soundings
  hint: {en: "With one, the capacity comes from it.", ru: "Если задана, несущая способность берётся по зондированию."}
foundations.#.levels: {en: "", ru: ""}
foundations.#.levels.ground: {en: Level of the planned ground, ru: Отметка планировки, unit: m}
foundations.#.levels.cap_base: {en: Level of the cap's base, ru: Отметка низа ростверка, unit: m}
foundations.#.levels.tip:
  en: Level of the tips
  ru: Отметка острия
  unit: m
  hint: {en: Not needed for a pile with a mark., ru: Для сваи с маркой не нужна.}
foundations.#.moment_in_any_direction: {en: The moment may act in any direction, ru: Момент может действовать в любом направлении}
foundations.#.grid: {en: "", ru: "", calculation: sp24.pile_grid, whole: true}
foundations.#.piles: {en: Pile in plan, ru: Свая в плане}
foundations.#.piles.#: {like: point}
foundations.#.piles.#.rake: {input: rake}
foundations.#.piles.#.rake_direction: {input: rake_direction}
foundations.#.columns: {en: Column, ru: Колонна}
foundations.#.columns.#: {like: point}
foundations.#.columns.#.loads: {en: Name on the sheet of loads, ru: Имя на листе нагрузок}
foundations.#.columns.#.c_x: {input: c_x}
foundations.#.columns.#.c_y: {input: c_y}
foundations.#.pile: {en: Pile, ru: Свая, part: pile}
foundations.#.pile.type: {input: pile_type}
foundations.#.pile.pile_kind: {en: Kind of end-bearing pile, ru: Вид сваи-стойки, of_rules: true}
foundations.#.pile.mark: {names_of: catalogue, of_rules: true}
foundations.#.cap: {en: Cap, ru: Ростверк, part: cap}
foundations.#.cap.outline: {en: Corner, ru: Вершина контура, of_rules: true}
foundations.#.cap.outline.#: {like: point}
foundations.#.ground: {en: Ground, ru: Площадка, part: ground}
foundations.#.design: {en: "", ru: "", part: design}
foundations.#.strip:
  en: Strip
  ru: Лента
  calculations: [sp24.strip_layout, sp63.strip_beam]
  inputs: [L_strip, pile_rows, spacing, n_piles, row_spacing, end_distance, width, h, t_wall, concrete, steel, d_s,
           a_bottom, a_top, A_s_bottom, A_s_top, A_s_flank, A_s_across, stirrup_steel, d_sw, s_w, n_legs, has_blinding,
           device_reduction]
foundations.#.strip.tie_beams:
  en: Cross walls or beams hold one row against turning
  ru: Ряд удержан от поворота поперечными стенами или балками
  kind: boolean
foundations.#.field: {en: Field, ru: Поле, calculations: [sp24.field], inputs: [h, overhang, A_raft, h_gravity]}
foundations.#.conditions: {en: "", ru: ""}
foundations.#.conditions.seismic: {en: Seismic site, ru: Сейсмика, part: seismic}
foundations.#.conditions.negative_friction: {en: Negative friction, ru: Отрицательное трение, part: negative_friction}
foundations.#.conditions.collapsible_type1: {en: Collapsible soil of type I, ru: Просадочность I типа, part: collapsible_type1}
foundations.#.conditions.collapsible_type2: {en: Collapsible soil of type II, ru: Просадочность II типа, part: collapsible_type2}
foundations.#.conditions.swelling: {en: Swelling soil, ru: Набухающие грунты, part: swelling}
foundations.#.conditions.frost_heave: {en: Frost heave, ru: Морозное пучение, part: frost_heave}
foundations.#.given: {en: Given, ru: Вместо расчёта, holds: steps}
foundations.#.waive: {en: Waived, ru: Снята проверка, holds: checks}

plan: {en: Plan, ru: План}
plan.borehole_ratio: {input: borehole_ratio, of: sp24.building_place}
plan.borehole_reach: {input: borehole_reach, of: sp24.building_place}
plan.influence_reach: {input: influence_reach, of: sp24.building_neighbours}
prices: {en: Price, ru: Цена}
prices.pile_concrete:
  en: "piles, per m³"
  ru: "сваи, за м³"
  unit: ""
  hint: {en: In any one currency. Without prices the least concrete is sought., ru: В любой одной валюте. Без цен ищется наименьший объём бетона.}
prices.cap_concrete: {en: "concrete of caps, per m³", ru: "бетон ростверков, за м³", unit: ""}
prices.steel: {en: "bars of caps, per tonne", ru: "арматура ростверков, за тонну", unit: ""}
prices.pile: {en: installing one pile, ru: погружение одной сваи, unit: ""}
search: {en: Search, ru: Подбор}
search.max_marks: {en: Most marks of piles, ru: Наибольшее число марок свай, unit: ""}
search.max_cap_types: {en: Most types of caps, ru: Наибольшее число типов ростверков, unit: ""}
search.bearing_stratum:
  en: Element that the tips stand in
  ru: ИГЭ несущего слоя
  kind: text
  hint: {en: "If empty, the search chooses one.", ru: "Если не задан, выбирается при подборе."}
search.common_stratum: {en: All tips in one element, ru: Концы всех свай в одном ИГЭ}
search.cap_height: {en: Height of a cap, ru: Высота ростверка}
search.cap_height.from: {en: from, ru: от, unit: mm}
search.cap_height.to: {en: to, ru: до, unit: mm}
search.cap_height.step: {en: step, ru: шаг, unit: mm}
search.strip_spacing: {en: Spacing of a strip's piles, ru: Расстояние между сваями ленты}
search.strip_spacing.from: {en: from, ru: от, unit: m}
search.strip_spacing.to: {en: to, ru: до, unit: m}
search.strip_spacing.step: {en: step, ru: шаг, unit: m}
search.bar_diameters: {en: Diameter of bars, ru: Диаметр стержней, numbered: true, kind: group}
search.bar_diameters.#: {unit: mm}
search.bar_spacings: {en: Spacing of bars, ru: Шаг стержней, numbered: true, kind: group}
search.bar_spacings.#: {unit: mm}
search.tip_depth: {en: Depth of the tip, ru: Глубина острия}
search.tip_depth.from: {en: from, ru: от, unit: m}
search.tip_depth.to: {en: to, ru: до, unit: m}
search.tip_depth.step: {en: step, ru: шаг, unit: m}
search.sections: {en: Section, ru: Сечение}
search.sections.#: {part: pile, brief: [d]}
search.layouts: {en: Layout, ru: Куст}
search.layouts.#: {like: "foundations.#", brief: [grid]}

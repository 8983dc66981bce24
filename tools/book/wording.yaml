# The words of a page. None of this changes a value.

phrases:
  kind: {en: Provisions of the calculation, ru: Положения норм в расчёте}
  documents: {en: "Documents: ", ru: "Документы: "}
  results: {en: "Results: ", ru: "Результаты: "}
  marks: {en: "Marks: ", ru: "Отметки: "}
  printed: {en: legible in the source, ru: читается в источнике}
  corroborated: {en: agrees with a public source, ru: совпадает с открытым источником}
  derived: {en: "follows from mechanics, geometry or an example", ru: "следует из механики, геометрии или примера"}
  unconfirmed: {en: not checked against any source, ru: ни с каким источником не сверено}
  how to read:
    en: A symbol or a name in quotes leads to its definition.
    ru: Обозначение или название в кавычках ведёт к своему определению.
  notice:
    en: This page is made by a program from the rules that it calculates by. It is not the official text of the codes.
    ru: Страница составлена программой по правилам, по которым она считает, и не заменяет официального текста норм.
  inputs: {en: Inputs, ru: Исходные данные}
  symbol: {en: Symbol, ru: Обозначение}
  meaning: {en: Meaning, ru: Величина}
  default: {en: If not given, ru: Если не задано}
  workings: {en: Workings, ru: Вспомогательные вычисления}
  about workings:
    en: Geometry, statics, bookkeeping and guards on input. They come from no code.
    ru: Геометрия, статика, служебные величины и контроль исходных данных. Из норм они не взяты.
  remark: {en: "Reading: ", ru: "Прочтение: "}
  assumption: {en: "Assumption: ", ru: "Допущение: "}
  reason: {en: "Why this mark: ", ru: Причина отметки (на английском)}
  step: {en: " (a calculation of its own)", ru: " (отдельный расчёт)"}
  per: {en: " (for each of {})", ru: " (для каждой строки: {})"}
  condition: {en: Condition, ru: Условие}
  value: {en: Value, ru: Значение}
  otherwise: {en: in other cases, ru: в остальных случаях}
  see cases: {en: by the cases below, ru: по случаям ниже}
  refused: {en: "Refused. ", ru: "Отказ. "}
  solve: {en: "the root of ", ru: "корень уравнения "}
  minimize: {en: "the value that minimises ", ru: "значение, при котором минимально "}
  maximize: {en: "the value that maximises ", ru: "значение, при котором максимально "}
  from: {en: ", sought from ", ru: " на отрезке от "}
  to: {en: " to ", ru: " до "}
  solver: {en: "solved numerically from ", ru: "численное решение по величинам "}
  by solver: {en: made by the numerical solution, ru: строятся при численном решении}
  each: {en: "one for each of ", ru: "по одной на каждую из строк "}
  those rows: {en: "taken where ", ru: "берутся, если "}
  so many: {en: "their number is ", ru: "их число равно "}
  empirical: {en: " (empirical: ", ru: " (формула эмпирическая: "}
  in unit: {en: " in ", ru: " в "}
  result in: {en: "result in ", ru: "результат в "}
  by table: {en: "from ", ru: "по "}
  table: {en: "the table ", ru: "таблице "}
  Table: {en: Table, ru: Таблица}
  continued: {en: Continued, ru: Продолжение}
  lost table: {en: It is lost from the source and is not shipped., ru: В источнике утрачена и в поставку не входит.}
  lost cells: {en: "? stands for a value that is lost from the source.", ru: "Знак ? заменяет значение, утраченное в источнике."}
  marked cells: {en: "The shaded cells have a mark of their own: ", ru: "У выделенных ячеек своя отметка: "}
  interpolated: {en: ": values between headings are interpolated.", ru: ": промежуточные значения — по интерполяции."}
  refused below: {en: " There is no value below the first.", ru: " Меньше первого значения таблица не применяется."}
  refused above: {en: " There is no value above the last.", ru: " Больше последнего значения таблица не применяется."}
  limit: {en: "Limit of validity. ", ru: "Условие применимости. "}
  check: {en: "Check. ", ru: "Проверка. "}
  required: {en: "Required check. ", ru: "Обязательная проверка. "}
  if: {en: "if ", ru: "если "}
  then: {en: ", then ", ru: ", то должно быть: "}
  else refused: {en: "Otherwise the case is refused: ", ru: "Иначе — отказ: "}
  else warned: {en: "Otherwise there is a warning: ", ru: "Иначе — предупреждение: "}
  applies: {en: "It applies if ", ru: "Нужна, если "}
  requires: {en: "It requires: ", ru: "Требуется: "}
  not made: {en: Required checks that this calculation does not make, ru: "Обязательные проверки, которых этот расчёт не делает"}
  check column: {en: Check, ru: Проверка}
  needed: {en: When it is needed, ru: Когда нужна}
  to do: {en: What to do, ru: Что делать}
  always: {en: always, ru: всегда}
  and: {en: and, ru: и}
  or: {en: or, ru: или}
  not: {en: "not ", ru: "не "}
  given: {en: "there is a given ", ru: "задано "}
  not given: {en: "there is no given ", ru: "не задано "}
  "true": {en: "yes", ru: да}
  "false": {en: "no", ru: нет}
  any: {en: "in at least one of ", ru: "хотя бы в одной из строк "}
  all: {en: "in each of ", ru: "в каждой из строк "}
  row: {en: the one row, ru: единственная строка}
  first_row: {en: the first row, ru: первая строка}
  last_row: {en: the last row, ru: последняя строка}
  row_of_largest: {en: the row with the greatest, ru: строка с наибольшим}
  row_of_smallest: {en: the row with the least, ru: строка с наименьшим}
  among: {en: "of ", ru: "из числа строк "}
  in which: {en: "in which ", ru: "в которой "}
  where: {en: "where ", ru: "где "}
  of row: {en: " marks a value in the row ", ru: " — значение в строке "}
  ranges over: {en: "the rows are ", ru: "перебираются строки "}

# Functions of the rule language that a reader cannot be expected to know.
functions:
  ramp:
    name: {en: linear, ru: линейно}
    meaning:
      en: linear(x, x₁, y₁, x₂, y₂) runs straight between two points and is level beyond them
      ru: линейно(x; x₁; y₁; x₂; y₂) — интерполяция между двумя точками, вне их — крайнее значение
  interpolate:
    name: {en: interpolation, ru: интерполяция}
    meaning: {en: "interpolation(x, y, a) is y at x = a", ru: интерполяция(x; y; a) — значение y при x = a}
  student_t:
    name: {en: t, ru: t}
    meaning: {en: "t(p, k) is Student's quantile", ru: t(p; k) — квантиль распределения Стьюдента}
  running_sum: {name: {en: sum down to this row, ru: сумма по эту строку}}
  previous:
    name: {en: previous, ru: предыдущее}
    meaning:
      en: previous(x, a) is x in the row before, and a in the first row
      ru: предыдущее(x; a) — x в предыдущей строке, а в первой строке a
  following:
    name: {en: following, ru: следующее}
    meaning:
      en: following(x, a) is x in the next row, and a in the last row
      ru: следующее(x; a) — x в следующей строке, а в последней строке a
  like_next: {name: {en: as the next row but for, ru: "как в следующей строке, кроме"}}
  other: {name: {en: of the paired row, ru: в парной строке}}
  any: {name: {en: in some row, ru: хотя бы в одной строке}}
  all: {name: {en: in each row, ru: в каждой строке}}
  log10: {name: {en: lg, ru: lg}}
  asin: {name: {en: arcsin, ru: arcsin}}
  acos: {name: {en: arccos, ru: arccos}}
  atan2:
    name: {en: angle, ru: угол}
    meaning: {en: "angle(y, x) is the direction of the vector (x, y)", ru: угол(y; x) — направление вектора (x; y)}

# These add to the lists of the same names that a calculation note has.
symbols:
  {cover: c_cover, cover_min: c_cover_min, cover_table: c_cover_table, cover_reduced: c_cover_reduced,
   cover_above: c_cover_above, cover_in_soil: c_cover_soil, datum_R: z_datum_R, embedment_min: h_entry_min,
   lever: l_lever, slenderness: lambda, slenderness_max: lambda_max, pilot_depth: z_pilot, skew: theta_skew,
   skew_H: theta_skew_H, cap_gap: h_gap, cap_gap_min: h_gap_min, pilot_hole_bottom: z_hole, span: l_span,
   overhang_counted: b_overhang, concrete_density: rho_b, spacing: a_spacing, max_spacing: a_spacing_max,
   piles_in_row: n_row, concrete_moisture: w_b, intensity: I_seismic, pile_number: i_pile, steel_use: k_use}

indices:
  {above: выше, across: поп, acting: действ, adjacent: смеж, along: вдоль, anchor: анк, available: расп, axial: осев,
   balance: равн, bars: стерж, bearable: восприн, bearing: несущ, before: пред-д, between: меж, blade: лоп, blades: лопасти,
   body: тело, bond: сцеп, bored: бур, bound: гран, bounded: огр, buckling: уст, bulb: уш, calculated: выч,
   capacity: нес, chord: хорд, circle: круг, clayey: глин, club: булав, collapse: прос, compression: сж,
   concrete: бет, core: ядро, corner: угл, counted: учт, cover: защ, cracked: с трещ, cracking: обр.трещ, cracks: трещ,
   deflected: прогиб, density: плотн, depth: глуб, design: расч, detailing: констр, down: вниз, drag: отр, driven: заб,
   entry: загл, even: равном, extra: доб, face: грань, facing: лоб, failure: разр, first: перв, flat: плоск,
   formula: форм, friction: тр, from: от, frost: мороз, full: полное, gap: зазор, given: зад, gravelly: грав,
   handled: монтир, handling: монт, heave: пуч, heaved: подн, highest: высш, hold: удерж, holding: анкер, hole: отв,
   hook: крюк, inner: внутр, isolated: отд, kept: сохр, kind: вид, last: посл, layer: слой, least: наим, left: ост,
   length: длина, level: ур, lever: плечо, limit: пред, liquefied: разж, loading: нагруж, lone: один, long: длит,
   lowest: низш, material: мат, member: элем, moisture: влаж, most: наиб, natural: прир, nearest: ближ,
   negligible: мал, normal: норм, number: номер, ordinary: обычн, organic: орг, other: др, outside: вне, over: над,
   overturning: опр, partition: перег, peat: торф, permanent: пост, pile: св, pilot: лид, pitch: шаг винта,
   placed: уст-н, plug: пробка, point: точка, possible: возм, precast: сбор, probe: зонд, product: изд, pulse: пульс,
   reach: вылет, reduced: уменьш, reduction: сниж, rock: скал, rods: штанги, room: место, rounding: округл, sand: пес,
   saturated: нас.вод, saturation: насыщ, search: поиск, section: сеч, sections: секц, segment: сегм, seismic: сейсм,
   settlement: ос, settling: осед, shaded: экран, shear: сдвиг, short: кратк, side: бок, silty: пыл, single: одиноч,
   skew: кос, sleeve: муфта, slope: накл, socket: задел, soil: гр, spaced: разнес, spacing: расст, span: прол,
   spread: распр, start: нач, static: стат, steel: арм, step: шаг, still: покой, stored: склад, strata: слои,
   strength: проч, stretched: растян, strut: подкос, support: опор, surface: поверх, survey: изыск, surveyed: разв,
   sustained: длит.ч, swelling: наб, taken: прин, tension: раст, term: срок, test: исп, tests: испыт, to: до, top: верхн, moist: влажн, cpt: зонд-е, end: край, use: исп-е, row: ряд,
   ultimate: предел, under: под-м, undragged: без отр, unfactored: без коэф, unreduced: без сниж, void: пор,
   water: вод, weighed: взв, whole: всё, widest: шир, window: уч, without: без, worst: худш, yield: тек, zone: зона,
   centre: центр, buoyant: взвеш, aquiclude: водоуп, required: треб, usual: обыч, root: корень, found: найд,
   stiff: жёст, greatest: наибол, chimney: труба, flange: полка, floor: пол, tendon: напр, uncracked: без трещ,
   stirrups: хом, with: с, edge: кромка, column: кол, piles: свай, offset: смещ, compacted: упл, axes: оси,
   steep: крут, slab: плита, plain: неарм, plastic: пласт, overhangs: свесы, flanged: тавр, minus: минус, plus: плюс,
   hogging: опорн, bare: чист, sign: знак, relief: разгр, beyond: за, heat: тепл, blow: удар, peak: пик, narrow: узк,
   rows: ряды, block: блок, round: кругл, small: малый, raised: повыш, mass: масс, backfill: засып, influence: влиян,
   deep: глубок, shallow: мелк, cushion: подуш, clay: глина, dynamic: дин, provided: факт, bundle: пучок,
   rising: восх, falling: нисх, tangent: кас, governing: опред, punching: продавл, category: кат, wire: провол,
   inclined: наклон, target: цель, impulse: имп, harmonic: гарм, embedded: заглубл, gust: порыв, curve: крив,
   read: отсчёт, building: здание, repeated: повт, loss: потеря, lost: утрач, wide: широк, middle: серед,
   sought: иском, loaded: загр, unloaded: незагр, factor: коэф, cage: каркас, ring: кольцо, pedestal: подкол,
   estimate: оценка, tower: башня, neighbour: сосед, outline: контур, submerged: подводн, light: лёгк, radius: рад,
   karst: карст, spring: пруж, joint: шов, outer: наруж, wall: стена, plate: штамп, best: лучш, mesh: сетка,
   crack: трещина, diameter: диам, width: ширина, open: откр, weak: слаб, creep: полз, below: ниже, solid: сплош}

# Options and headings of tables that have no title of their own, in Russian.
words:
  {sandy: пески и супеси, loamy: суглинки, clay_hard: глины твёрдые, sandy_loam: супеси, loam: суглинки, clay: глины,
   calculation: расчёт, lowest: наименьший, highest: наибольший, screw: винтовые, bored: буровые,
   4a_coarse: "4а, пески крупные и средней крупности", 4a_fine: "4а, пески мелкие", 4a_silty: "4а, пески пылеватые",
   4b_sandy_loam: "4б, супеси", 4b_loam: "4б, суглинки", 4b_clay: "4б, глины",
   1a: 1а, 1b: 1б, 1c: 1в, 2a: 2а, 2b: 2б, 2c: 2в, 3a: 3а, 3b: 3б, 3c: 3в, 4c: 4в, 5a: 5а, 5b: 5б, 6a: 6а, 6b: 6б,
   6c: 6в, 7a: 7а, 7b: 7б, 7c: 7в, 7d: 7г,
   R_dense_moist: "под концом: пески плотные влажные", R_dense_saturated: "под концом: пески плотные водонасыщенные",
   R_medium_moist: "под концом: пески средней плотности влажные",
   R_medium_saturated: "под концом: пески средней плотности водонасыщенные",
   R_hard: "под концом: глинистые твёрдые", R_stiff: "под концом: глинистые полутвёрдые и тугопластичные",
   f_sand_moist: "по стволу: пески влажные", f_sand_saturated: "по стволу: пески водонасыщенные",
   f_hard: "по стволу: глинистые твёрдые", f_plastic: "по стволу: глинистые пластичные",
   f_very_soft: "по стволу: глинистые текучепластичные",
   building: здание, bridge: мост, hydraulic: гидротехническое сооружение, power_line: опора линии электропередачи,
   static_tests: статические испытания, cpt: статическое зондирование, dynamic: динамические испытания,
   dynamic_elastic: динамические испытания с учётом упругих деформаций, reference_piles: эталонные сваи,
   clayey_stiff: глинистые тугопластичные, clayey_soft: глинистые мягкопластичные, clayey_firm: глинистые плотные,
   bending: изгиб, axial_tension: осевое растяжение, uplift: выдёргивание, horizontal: горизонтальная нагрузка,
   dry_sand: пески маловлажные, hard: твёрдые, stiff: тугопластичные, soft: мягкопластичные,
   very_soft: текучепластичные, wet: водонасыщенные, fine_sand: пески мелкие, silty_sand: пески пылеватые,
   harmonic: гармоническое, impulse: импульсное, in_row: в ряд, on_circle: по окружности,
   round_rectangle: по контуру прямоугольника, planned: планомерно возведённая насыпь, dump: отвал,
   dump_compacted: отвал с уплотнением, landfill: свалка, landfill_compacted: свалка с уплотнением,
   settled_fill: слежавшаяся насыпь, unsettled_fill: неслежавшаяся насыпь, short: непродолжительное,
   long: продолжительное, sp22: СП 22, snip: СНиП, zero: нулевая, indoors: в закрытых помещениях,
   indoors_humid: в закрытых помещениях при повышенной влажности, outdoors: на открытом воздухе, in_soil: в грунте,
   cohesion: сцепление, friction: трение, modulus: модуль, difference: разность, timber: деревянная, thread: резьба,
   length: длина, diameter: диаметр, surcharge: пригрузка, weight: вес, probe: зонд, cushion: подушка, wall: стена,
   swaged: опрессованная, torque: момент затяжки, possible: возможно, impossible: невозможно,
   saturated: водонасыщенный, solid: сплошной, elements: элементы, construction: строительство, tables: таблицы,
   compression_only: только сжатие}

# How people read the names of rule files. None of this changes a value.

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

# Symbols for names that are words. One is not used in a calculation that has that symbol already.
symbols:
  {Delta_curve: Delta, M_point: M, N_point: N, angle: theta, bog_depth: h_bog, borehole_depth: z_borehole,
   bottom: z_bottom, cap_gap: h_gap, cap_gap_min: h_gap_min, concrete_density: rho_b, concrete_moisture: w_b,
   cover: c_cover, cover_above: c_cover_above, cover_in_soil: c_cover_soil, cover_min: c_cover_min,
   cover_reduced: c_cover_reduced, cover_table: c_cover_table, curvature_x: kappa_x, curvature_y: kappa_y, cut: h_cut,
   datum: z_datum, datum_R: z_datum_R, depth: z, depth_R: z_R, depth_f: z_f, embedment_min: h_entry_min,
   eps_b_point: eps_b, eps_s_point: eps_s, fill: h_fill, head_depth: z_head, intensity: I_seismic,
   k_short_term: k_brief, lever: l_lever, load: P, load_factor: k_load, max_spacing: a_spacing_max,
   overhang: c_overhang, overhang_counted: b_overhang, pile_number: i_pile, piles_in_row: n_row, pilot_depth: z_pilot,
   pilot_hole_bottom: z_hole, scour: h_scour, sigma_b_point: sigma_b, sigma_s_point: sigma_s, size_x: a_x, size_y: a_y,
   skew: theta_skew, skew_H: theta_skew_H, slenderness: lambda, slenderness_max: lambda_max, spacing: a_spacing,
   span: l_span, steel_use: k_use, tilt_x: i_x, tilt_y: i_y, tip_depth: z_tip, top: z_roof, water_depth: z_w}

# Indices in Russian.
indices:
  {above: выше, across: поп, acting: действ, adjacent: смеж, allowed: доп, along: вдоль, anchor: анк, applied: прил,
   aquiclude: водоуп, available: расп, axes: оси, axial: осев, backfill: засып, balance: равн, bare: чист, bars: стерж,
   base: баз, bearable: восприн, bearing: несущ, before: пред-д, below: ниже, bending: изг, best: лучш, between: меж,
   beyond: за, blade: лоп, blades: лопасти, block: блок, blow: удар, body: тело, bog: бол, bond: сцеп, bored: бур,
   borehole: скв, bottom: под, bound: гран, bounded: огр, brief: кр, buckling: уст, building: здание, bulb: уш,
   bundle: пучок, buoyant: взвеш, cage: каркас, calculated: выч, capacity: нес, category: кат, centre: центр,
   check: пров, chimney: труба, chord: хорд, circle: круг, clay: глина, clayey: глин, club: булав, collapse: прос,
   column: кол, compacted: упл, compression: сж, concrete: бет, core: ядро, corner: угл, count: числ, counted: учт,
   cover: защ, cpt: зонд-е, crack: трещина, cracked: с трещ, cracking: обр.трещ, cracks: трещ, creep: полз,
   curve: крив, cushion: подуш, cut: срез, datum: отсч, deep: глубок, deflected: прогиб, dense: плот, density: плотн,
   depth: глуб, design: расч, detailing: констр, diagram: диагр, diameter: диам, down: вниз, drag: отр, driven: заб,
   dry: сух, dynamic: дин, edge: кромка, elastic: упр, embedded: заглубл, end: край, entry: загл, estimate: оценка,
   even: равном, extra: доб, face: грань, facing: лоб, factor: коэф, failure: разр, falling: нисх, fill: нас,
   first: перв, flange: полка, flanged: тавр, flat: плоск, floor: пол, formula: форм, found: найд, foundation: фунд,
   friction: тр, from: от, frost: мороз, full: полное, gap: зазор, given: зад, governing: опред, gravelly: грав,
   greatest: наибол, gross: бр, ground: пов, group: куст, gust: порыв, handled: монтир, handling: монт, harmonic: гарм,
   head: гол, heat: тепл, heave: пуч, heaved: подн, high: верх, highest: высш, hogging: опорн, hold: удерж,
   holding: анкер, hole: отв, hook: крюк, impulse: имп, inclined: наклон, influence: влиян, inner: внутр,
   isolated: отд, joint: шов, karst: карст, kept: сохр, kind: вид, last: посл, layer: слой, least: наим, left: ост,
   length: длина, level: ур, lever: плечо, light: лёгк, limit: пред, liquefied: разж, load: нагр, loaded: загр,
   loading: нагруж, lone: один, long: длит, loose: рыхл, loss: потеря, lost: утрач, low: ниж, lower: ниж, lowest: низш,
   mass: масс, material: мат, mean: ср, member: элем, mesh: сетка, method: мет, middle: серед, minus: минус,
   moist: влажн, moisture: влаж, most: наиб, narrow: узк, natural: прир, nearest: ближ, negligible: мал,
   neighbour: сосед, net: нт, normal: норм, number: номер, offset: смещ, open: откр, ordinary: обычн, organic: орг,
   other: др, outer: наруж, outline: контур, outside: вне, over: над, overhang: свес, overhangs: свесы,
   overturning: опр, partition: перег, peak: пик, peat: торф, pedestal: подкол, permanent: пост, pile: св, piles: свай,
   pilot: лид, pitch: шаг винта, placed: уст-н, plain: неарм, plastic: пласт, plate: штамп, plug: пробка, plus: плюс,
   point: точка, points: точ, possible: возм, precast: сбор, probe: зонд, product: изд, provided: факт, pulse: пульс,
   punching: продавл, radius: рад, raised: повыш, reach: вылет, read: отсчёт, reduced: уменьш, reduction: сниж,
   relief: разгр, repeated: повт, required: треб, ring: кольцо, rising: восх, rock: скал, rods: штанги, roof: кр,
   room: место, root: корень, round: кругл, rounding: округл, row: ряд, rows: ряды, sand: пес, saturated: нас.вод,
   saturation: насыщ, scour: разм, search: поиск, section: сеч, sections: секц, segment: сегм, seismic: сейсм,
   settlement: ос, settling: осед, shaded: экран, shaft: ств, shallow: мелк, share: доля, shear: сдвиг, short: кратк,
   side: бок, sign: знак, silty: пыл, single: одиноч, skew: кос, slab: плита, sleeve: муфта, slope: накл, small: малый,
   socket: задел, soil: гр, solid: сплош, sought: иском, spaced: разнес, spacing: расст, span: прол, spread: распр,
   spring: пруж, start: нач, static: стат, steel: арм, steep: крут, step: шаг, stiff: жёст, still: покой,
   stirrups: хом, stored: склад, strata: слои, strength: проч, stretched: растян, strut: подкос, submerged: подводн,
   support: опор, surface: поверх, survey: изыск, surveyed: разв, sustained: длит.ч, swelling: наб, table: табл,
   taken: прин, tangent: кас, target: цель, tendon: напр, tension: раст, term: срок, test: исп, tests: испыт, tip: кон,
   to: до, top: верхн, total: полн, tower: башня, ultimate: предел, uncracked: без трещ, under: под-м,
   undragged: без отр, unfactored: без коэф, unloaded: незагр, unreduced: без сниж, uplift: выд, upper: верх,
   use: исп-е, usual: обыч, void: пор, wall: стена, water: вод, weak: слаб, weighed: взв, weight: вес, wet: обв,
   whole: всё, wide: широк, widest: шир, width: ширина, window: уч, wire: провол, with: с, without: без, worst: худш,
   yield: тек, zone: зона}

# Options and headings of tables that have no title of their own, in Russian.
words:
  {1a: 1а, 1b: 1б, 1c: 1в, 2a: 2а, 2b: 2б, 2c: 2в, 3a: 3а, 3b: 3б, 3c: 3в,
   4a_coarse: "4а, пески крупные и средней крупности", 4a_fine: "4а, пески мелкие", 4a_silty: "4а, пески пылеватые",
   4b_clay: "4б, глины", 4b_loam: "4б, суглинки", 4b_sandy_loam: "4б, супеси", 4c: 4в, 5a: 5а, 5b: 5б, 6a: 6а, 6b: 6б,
   6c: 6в, 7a: 7а, 7b: 7б, 7c: 7в, 7d: 7г, R_dense_moist: 'под концом: пески плотные влажные',
   R_dense_saturated: 'под концом: пески плотные водонасыщенные', R_hard: 'под концом: глинистые твёрдые',
   R_medium_moist: 'под концом: пески средней плотности влажные',
   R_medium_saturated: 'под концом: пески средней плотности водонасыщенные',
   R_stiff: 'под концом: глинистые полутвёрдые и тугопластичные', alternating_load: знакопеременная нагрузка,
   axial_tension: осевое растяжение, bending: изгиб, bored: буровые, boreholes: скважины, bridge: мост,
   building: здание, calculation: расчёт, cast: набивные, class: Класс, clay: глины, clay_hard: глины твёрдые,
   clayey: глинистые грунты, clayey_firm: глинистые плотные, clayey_hard: глинистые твёрдые,
   clayey_soft: глинистые мягкопластичные, clayey_stiff: глинистые тугопластичные, coarse: крупные,
   cohesion: сцепление, compression: сжатие, compression_only: только сжатие, concrete: Бетон,
   construction: строительство, cover: защитный слой, cpt: статическое зондирование, cushion: подушка, depth: Глубина,
   diameter: диаметр, difference: разность, driven: забивные, dry_sand: пески маловлажные, dump: отвал,
   dump_compacted: отвал с уплотнением, dynamic: динамические испытания,
   dynamic_elastic: динамические испытания с учётом упругих деформаций, elements: элементы,
   f_hard: 'по стволу: глинистые твёрдые', f_plastic: 'по стволу: глинистые пластичные',
   f_sand_moist: 'по стволу: пески влажные', f_sand_saturated: 'по стволу: пески водонасыщенные',
   f_very_soft: 'по стволу: глинистые текучепластичные', fine: мелкие, fine_sand: пески мелкие, friction: трение,
   greatest: наибольшее, group: группа, hard: твёрдые, harmonic: гармоническое, heavy: тяжёлый, high: до,
   highest: наибольший, horizontal: горизонтальная нагрузка, hydraulic: гидротехническое сооружение,
   impossible: невозможно, impulse: импульсное, in_row: в ряд, in_soil: в грунте, indoors: в закрытых помещениях,
   indoors_humid: в закрытых помещениях при повышенной влажности, landfill: свалка,
   landfill_compacted: свалка с уплотнением, least: наименьшее, length: длина, loam: суглинки, loamy: суглинки,
   long: продолжительное, loose: рыхлые, low: от, lowest: наименьший, modulus: модуль, on_circle: по окружности,
   outdoors: на открытом воздухе, own_weight: собственный вес, planned: планомерно возведённая насыпь,
   possible: возможно, power_line: опора линии электропередачи, probe: зонд, reference_piles: эталонные сваи,
   round_rectangle: по контуру прямоугольника, row: Позиция, sand: пески, sand_or_sandy_loam: пески и супеси,
   sandy: пески и супеси, sandy_loam: супеси, saturated: водонасыщенный, screw: винтовые,
   screw_compression: "винтовые, сжатие", screw_uplift: "винтовые, выдёргивание", settled_fill: слежавшаяся насыпь,
   settlement: осадка, short: непродолжительное, short_compression: кратковременное сжатие, silty: пылеватые,
   silty_sand: пески пылеватые, silty_saturated: пылеватые водонасыщенные, skew: относительная разность осадок,
   snip: СНиП, soft: мягкопластичные, soil: Грунт, solid: сплошной, soundings: точки зондирования, sp22: СП 22,
   static_tests: статические испытания, steel: Арматура, stiff: тугопластичные, surcharge: пригрузка,
   swaged: опрессованная, tables: таблицы, tension: растяжение, tests: испытания, thread: резьба, tilt: крен,
   timber: деревянная, timber_with_follower: деревянная с подбабком, torque: момент затяжки,
   unsettled_fill: неслежавшаяся насыпь, uplift: выдёргивание, uplift_load: выдёргивающая нагрузка, value: значение,
   very_soft: текучепластичные, wall: стена, water_level: уровень воды, weight: вес, wet: водонасыщенные,
   zero: нулевая}

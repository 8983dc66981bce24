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
  tanh: {name: {en: tanh, ru: th}}
  sign: {name: {en: sign, ru: sgn}}
  log10: {name: {en: lg, ru: lg}}
  asin: {name: {en: arcsin, ru: arcsin}}
  acos: {name: {en: arccos, ru: arccos}}
  atan2:
    name: {en: angle, ru: угол}
    meaning: {en: "angle(y, x) is the direction of the vector (x, y)", ru: угол(y; x) — направление вектора (x; y)}

# Symbols for names that are words. One is not used in a calculation that has that symbol already.
symbols:
  {Gamma: Γ, water_below_frost: Delta_z_w,
   Delta_curve: Delta, M_point: M, N_point: "N", anchorage_i: k_an_i, anchorage_ratio: k_an, anchorage_ratio_x: k_an_x,
   anchorage_ratio_y: k_an_y, angle: theta, aquiclude_depth: z_aquiclude, azimuth: theta_azimuth,
   bars_ratio_x: k_bars_x, bars_ratio_y: k_bars_y, basement_depth: d_basement, basement_width: B_basement,
   bog_depth: h_bog, bore: d_inner, borehole_depth: z_borehole, borehole_ratio: k_borehole, borehole_reach: l_borehole,
   bottom: z_bottom, cap_base: Z_cap, cap_gap: h_gap, cap_gap_min: h_gap_min, collar: Z_collar, column_R: I_L_column_R,
   column_f: I_L_column_f, column_utilisation: k_use_column, compliance: c_compliance, concrete_density: rho_b,
   concrete_moisture: w_b, cone_gap: Delta_cone, cone_run: Delta_r_cone, cone_run_above: Delta_r_cone_above,
   cone_run_total: Delta_r_cone_total, core_x: a_core_x, core_y: a_core_y, corner_ratio: k_corner,
   corner_utilisation: k_use_corner, cover: c_cover, cover_above: c_cover_above, cover_end: c_cover_end,
   cover_floor: c_cover_least, cover_in_soil: c_cover_soil, cover_min: c_cover_min, cover_reduced: c_cover_reduced,
   cover_table: c_cover_table, crack_ratio: k_cracks, crack_width: a_crack, curvature_uncracked: kappa_uncracked,
   curvature_x: kappa_x, curvature_x_crc: kappa_x_crc, curvature_x_load: kappa_x_load,
   curvature_x_total: kappa_x_total, curvature_y: kappa_y, curvature_y_crc: kappa_y_crc,
   curvature_y_load: kappa_y_load, curvature_y_total: kappa_y_total, cut: h_cut, cut_nominal: Delta_c_detailing,
   cut_precast: Delta_c_precast, datum: z_datum, datum_R: z_datum_R, decay: k_decay, depth: z, depth_R: z_R,
   depth_before: z_before, depth_f: z_f, depth_ratio: k_depth, edge_least: c_edge_least, edge_x: c_edge_x,
   edge_y: c_edge_y, efficiency: k_efficiency, embedment: h_entry, embedment_min: h_entry_min, end_distance: l_end,
   end_first: x_end_first, end_last: x_end_last, eps_b_point: eps_b, eps_s_point: eps_s, exciting_force: F_exciting,
   face_anchorage_x: k_an_face_x, face_anchorage_y: k_an_face_y, face_first: x_face_first, face_last: x_face_last,
   fill: h_fill, fill_age: t_fill, first_bar_angle: theta_first, floor_gap: a_floor_gap, foot_x: a_foot_x,
   foot_y: a_foot_y, friction_depth: z_friction, gap: a_gap, gap_min: a_gap_min, gap_x: a_gap_x, gap_y: a_gap_y,
   ground_level: Z_ground, half_contour: c_outline, head_depth: z_head, head_level: Z_head, humidity: w_air,
   immediate_losses: Delta_sigma_first, in_cap: l_in_cap, influence_reach: l_influence, intensity: I_seismic,
   k_short_term: k_brief, lapped_share: k_lapped, lever: l_lever, load: P, load_before: P_before, load_factor: k_load,
   long_term_share: k_long, margin: c_margin, max_spacing: a_spacing_max, mesh_depth: z_mesh, mesh_width: b_mesh,
   moment_ratio: k_M, moment_ratio_x: k_M_x, moment_ratio_y: k_M_y, moment_ratios: k_M_total, moment_share: k_M_share,
   overhang: c_overhang, overhang_counted: b_overhang, pedestal_x: a_pedestal_x, pedestal_y: a_pedestal_y,
   permafrost_depth: z_permafrost, pile_length: l_pile, pile_number: i_pile, pile_ratio: k_pile,
   pile_utilisation: k_use_pile, piles_in_row: n_row, pilot_depth: z_pilot, pilot_hole_bottom: z_hole,
   pit_depth: d_pit, radius: r_block, radius_other: r_block_other, rake: i_rake, rake_direction: theta_rake,
   ratio_x: k_use_x, ratio_y: k_use_y, reach: l_reach, reaction: p_reaction, region_intensity: I_region,
   row_distance: a_rows_apart, row_spacing: a_rows, row_tolerance: Delta_row, run_x: Delta_x_run, run_y: Delta_y_run,
   scour: h_scour, shear_ratio: k_Q, shrinkage_loss: Delta_sigma_shrinkage, side_1: a_side_1, side_2: a_side_2,
   side_across: d_across, side_along: d_along, side_ratio: k_side, side_x: a_side_x, side_y: a_side_y,
   sigma_b_point: sigma_b, sigma_s_point: sigma_s, site_intensity: I_site, size_x: a_x, size_y: a_y, skew: theta_skew,
   skew_H: theta_skew_H, skew_cracked: theta_skew_cracked, skew_cracks: theta_skew_cracks,
   skew_trial: theta_skew_trial, slenderness: lambda, slenderness_max: lambda_max, socket_utilisation: k_use_socket,
   soil_bottom: z_soil_bottom, sounding_collar: Z_collar_cpt, sounding_shift: Delta_z_cpt, spacing: a_spacing,
   spacing_ratio: k_spacing, spacing_y: a_spacing_y, span: l_span, spare_across: g_spare_across,
   spare_along: g_spare_along, stagger: l_stagger, stagger_min: l_stagger_min, steel_use: k_use,
   strata_slope: i_strata, stress_ratio: k_stress, stress_ratio_soft: k_stress_weak, summed_losses: Delta_sigma_total,
   thaw_depth: z_thaw, thickness: h_layer, tilt_x: i_x, tilt_y: i_y, tip_depth: z_tip, tip_level: Z_tip,
   tip_other: Z_tip_other, top: z_roof, top_anchorage_i: k_an_top_i, top_anchorage_ratio: k_an_top,
   tube_share: k_tubes, turn_block: theta_block, turn_long: theta_block_long, turn_other: theta_other,
   utilisation: k_use_punching, utilisation_bars: k_use_bars, utilisation_i: k_use_i, utilisation_own: k_use_ultimate,
   water_depth: z_w, water_level: Z_water, weak_depth: z_weak, weight_across: g_across, weight_along: g_along,
   width_min: b_least}

# Indices in Russian.
indices:
  {listing: по перечню,
   above: выше, abreast: в ряду, across: поп, acting: действ, added: добавл, adjacent: смеж, adjust: рихт, air: возд,
   allowed: доп, along: вдоль, anchor: анк, anchored: заанк, apart: врозь, applied: прил, aquiclude: водоуп,
   available: расп, axes: оси, axial: осев, azimuth: азимут, backfill: засып, balance: равн, bare: чист, bars: стерж,
   base: баз, basement: подвал, bases: уширения, beam: балка, bearable: восприн, bearing: несущ, before: пред-д,
   below: ниже, bend: изгиб, bending: изг, best: лучш, between: меж, beyond: за, blade: лоп, blades: лопасти,
   blinding: подгот, block: блок, blow: удар, body: тело, bog: бол, bond: сцеп, bored: бур, borehole: скв,
   boreholes: скважин, bottom: под, bound: гран, bounded: огр, brief: кр, buckling: уст, building: здание, bulb: уш,
   bundle: пучок, buoyant: взвеш, cage: каркас, calculated: выч, cantilever: конс, capacity: нес, carried: перев,
   category: кат, cells: ячейки, centre: центр, check: пров, chimney: труба, chord: хорд, circle: круг, clay: глина,
   clayey: глин, club: булав, collapse: прос, collar: устье, column: кол, columns: колонн, compacted: упл,
   compliance: подат, compression: сж, concrete: бет, cone: конус, core: ядро, corner: угл, count: числ, counted: учт,
   couple: пара, cover: защ, cpt: зонд-е, crack: трещина, cracked: с трещ, cracking: обр.трещ, cracks: трещ,
   creep: полз, criteria: крит, cross: попер, curve: крив, cushion: подуш, cut: срез, datum: отсч, decay: затух,
   deep: глубок, deflected: прогиб, dense: плот, density: плотн, depth: глуб, design: расч, detailing: констр,
   diagram: диагр, diameter: диам, down: вниз, drag: отр, driven: заб, driving: забивка, drop: спад, dry: сух,
   dynamic: дин, each: кажд, edge: кромка, efficiency: эфф, elastic: упр, embedded: заглубл, end: край, entry: загл,
   equipment: оборуд, estimate: оценка, even: равном, exciting: возм.сила, exposed: открыт, extent: размер, extra: доб,
   face: грань, facing: лоб, factor: коэф, failure: разр, falling: нисх, fill: нас, fire: пожар, firm: прочн,
   first: перв, fixing: защемл, flange: полка, flanged: тавр, flank: боков, flat: плоск, floor: пол, foot: опир,
   form: формы, formula: форм, found: найд, foundation: фунд, frame: рама, friction: тр, from: от, frost: мороз,
   full: полное, gap: зазор, given: зад, governing: опред, gravelly: грав, gravity: тяж, greater: больш,
   greatest: наибол, gross: бр, ground: пов, group: куст, gust: порыв, handled: монтир, handling: монт, harmonic: гарм,
   head: гол, heads: головы, heat: тепл, heave: пуч, heaved: подн, high: верх, highest: высш, hogging: опорн,
   hold: удерж, holding: анкер, hole: отв, hook: крюк, if: если, impulse: имп, inclined: наклон, infill: заполн,
   influence: влиян, injector: инъект, inner: внутр, inward: внутрь, isolated: отд, joined: объед, joint: шов,
   karst: карст, kept: сохр, keys: шпонки, kind: вид, lapped: стык, last: посл, layer: слой, least: наим, left: ост,
   legs: ветвей, length: длина, level: ур, lever: плечо, life: служба, light: лёгк, lime: известь, limit: пред,
   liquefied: разж, load: нагр, loaded: загр, loading: нагруж, lone: один, long: длит, longest: наидл, loose: рыхл,
   loss: потеря, lost: утрач, low: ниж, lower: ниж, lowest: низш, mandrel: оправка, margin: свес контура, mass: масс,
   material: мат, mean: ср, member: элем, mesh: сетка, method: мет, middle: серед, minus: минус, modal: мод,
   mode: форма, model: модель, moist: влажн, moisture: влаж, most: наиб, mutual: взаим, narrow: узк, natural: прир,
   nearest: ближ, needed: нужн, negligible: мал, neighbour: сосед, net: нт, normal: норм, number: номер, offset: смещ,
   open: откр, ordinary: обычн, organic: орг, other: др, others: прочие, outer: наруж, outline: контур,
   outlines: контуров, outside: вне, over: над, overhang: свес, overhangs: свесы, overlap: налож, overturning: опр,
   partition: перег, parts: части, past: запуск, patch: участок, peak: пик, peat: торф, pedestal: подкол,
   pedestals: подкол-ки, permafrost: мерзл, permanent: пост, pile: св, piles: свай, pilot: лид, pit: котл,
   pitch: шаг винта, placed: уст-н, plain: неарм, plan: план, plane: плоскость, planes: плоскостей, plastic: пласт,
   plate: штамп, plug: пробка, plus: плюс, point: точка, points: точ, possible: возм, post: стойка, precast: сбор,
   pressing: прижим, prime: штрих, probe: зонд, probes: зонды, product: изд, programs: программ, provided: факт,
   pulled: выдёрг, pulse: пульс, punching: продавл, radius: рад, raft: плит, raised: повыш, rake: наклон сваи,
   raked: наклонн, reach: вылет, reaction: отпор, read: отсчёт, recurrence: повтор, reduced: уменьш, reduction: сниж,
   region: район, relief: разгр, repeated: повт, repeats: повторы, required: треб, return: период, ring: кольцо,
   rising: восх, rock: скал, rods: штанги, roof: кр, room: место, root: корень, round: кругл, rounding: округл,
   row: ряд, rows: ряды, run: снос, sagging: пролётн, sand: пес, saturated: нас.вод, saturation: насыщ, scour: разм,
   search: поиск, section: сеч, sections: секц, segment: сегм, seismic: сейсм, settlement: ос, settling: осед,
   shaded: экран, shaft: ств, shafts: стволы, shallow: мелк, shapes: форм-ы, share: доля, shear: сдвиг, shift: смещ-е,
   short: кратк, shrinkage: усадка, side: бок, sides: сторон, sign: знак, silty: пыл, single: одиноч, site: площ,
   skew: кос, slab: плита, sleeve: муфта, slice: эл.слой, slices: слоёв, slope: накл, small: малый, socket: задел,
   softened: размягч, soil: гр, solid: сплош, sought: иском, soundings: зондир, spaced: разнес, spacing: расст,
   span: прол, spare: своб, spread: распр, spring: пруж, springs: пружины, square: квадр, stagger: разбежка, star: усл,
   start: нач, static: стат, stations: сечений, statistical: статист, steel: арм, steep: крут, step: шаг, stiff: жёст,
   stiffening: жёсткость, still: покой, stirrups: хом, stone: камень, stored: склад, strata: слои, strength: проч,
   stress: напряж, stretched: растян, strut: подкос, submerged: подводн, support: опор, surface: поверх, survey: изыск,
   surveyed: разв, sustained: длит.ч, swelling: наб, table: табл, taken: прин, tamper: трамб, tangent: кас,
   target: цель, tendon: напр, tension: раст, term: срок, test: исп, tests: испыт, thaw: отт, thread: резьба,
   tied: вязан, tip: кон, tips: концы, to: до, top: верхн, total: полн, tower: башня, trial: пробн, trials: попытки,
   tubes: трубки, turn: повор, turning: поворот, ultimate: предел, uncracked: без трещ, under: под-м,
   undragged: без отр, unfactored: без коэф, unloaded: незагр, unreduced: без сниж, unresisted: неурав,
   unsettled: неслеж, uplift: выд, upper: верх, upright: верт, use: исп-е, usual: обыч, vertex: верш, vibro: вибро,
   void: пор, wall: стена, water: вод, weak: слаб, wedge: клин, weighed: взв, weight: вес, wet: обв, whole: всё,
   wide: широк, widest: шир, width: ширина, window: уч, wire: провол, with: с, without: без, worst: худш, yield: тек,
   zone: зона}

# Options and headings of tables that have no title of their own, in Russian.
words:
  {service: нормативные, ratio: отношение, sand_silty: пески пылеватые,
   1a: 1а, 1b: 1б, 1c: 1в, 2a: 2а, 2b: 2б, 2c: 2в, 3a: 3а, 3b: 3б, 3c: 3в,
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
   cohesion: сцепление, combinations: сочетания, compression: сжатие, compression_only: только сжатие, concrete: Бетон,
   construction: строительство, cover: защитный слой, cpt: статическое зондирование, cushion: подушка, depth: Глубина,
   diameter: диаметр, difference: разность, driven: забивные, dry_sand: пески маловлажные, dump: отвал,
   dump_compacted: отвал с уплотнением, dynamic: динамические испытания,
   dynamic_elastic: динамические испытания с учётом упругих деформаций, elements: элементы,
   f_hard: 'по стволу: глинистые твёрдые', f_plastic: 'по стволу: глинистые пластичные',
   f_sand_moist: 'по стволу: пески влажные', f_sand_saturated: 'по стволу: пески водонасыщенные',
   f_very_soft: 'по стволу: глинистые текучепластичные', factor: коэффициент, fine: мелкие, fine_sand: пески мелкие,
   friction: трение, greatest: наибольшее, group: группа, hard: твёрдые, harmonic: гармоническое, heavy: тяжёлый,
   high: до, highest: наибольший, horizontal: горизонтальная нагрузка, hydraulic: гидротехническое сооружение,
   impossible: невозможно, impulse: импульсное, in_row: в ряд, in_soil: в грунте, indoors: в закрытых помещениях,
   indoors_humid: в закрытых помещениях при повышенной влажности, landfill: свалка,
   landfill_compacted: свалка с уплотнением, layers: слои, least: наименьшее, length: длина, loads: нагрузки,
   loam: суглинки, loamy: суглинки, long: продолжительное, loose: рыхлые, low: от, lowest: наименьший, modulus: модуль,
   on_circle: по окружности, outdoors: на открытом воздухе, own_weight: собственный вес, piles: сваи,
   planned: планомерно возведённая насыпь, possible: возможно, power_line: опора линии электропередачи, probe: зонд,
   reference_piles: эталонные сваи, round_rectangle: по контуру прямоугольника, row: Позиция, sand: пески,
   sand_or_sandy_loam: пески и супеси, sandy: пески и супеси, sandy_loam: супеси, saturated: водонасыщенный,
   screw: винтовые, screw_compression: "винтовые, сжатие", screw_uplift: "винтовые, выдёргивание",
   settled_fill: слежавшаяся насыпь, settlement: осадка, short: непродолжительное,
   short_compression: кратковременное сжатие, silty: пылеватые, silty_sand: пески пылеватые,
   silty_saturated: пылеватые водонасыщенные, skew: относительная разность осадок, snip: СНиП, soft: мягкопластичные,
   soil: Грунт, solid: сплошной, soundings: точки зондирования, sp22: СП 22, static_tests: статические испытания,
   steel: Арматура, stiff: тугопластичные, sublayers: элементарные слои, surcharge: пригрузка, swaged: опрессованная,
   tables: таблицы, tension: растяжение, tests: испытания, thread: резьба, tilt: крен, timber: деревянная,
   timber_with_follower: деревянная с подбабком, torque: момент затяжки, unsettled_fill: неслежавшаяся насыпь,
   uplift: выдёргивание, uplift_load: выдёргивающая нагрузка, value: значение, very_soft: текучепластичные,
   wall: стена, water_level: уровень воды, weight: вес, wet: водонасыщенные, zero: нулевая}

# How names are shown in a report. None of this changes a value.

# Symbols for names that are words. One is not used in a calculation that has that symbol already.
symbols:
  tip_depth: z_tip
  head_depth: z_head
  water_depth: z_w
  borehole_depth: z_borehole
  bottom: z_bottom
  top: z_roof
  depth: z
  depth_R: z_R
  depth_f: z_f
  datum: z_datum
  cut: h_cut
  fill: h_fill
  scour: h_scour
  bog_depth: h_bog
  load: P
  angle: theta
  N_point: "N"
  M_point: M
  eps_b_point: eps_b
  sigma_b_point: sigma_b
  eps_s_point: eps_s
  sigma_s_point: sigma_s
  Delta_curve: Delta
  size_x: a_x
  size_y: a_y
  k_short_term: k_brief
  overhang: c_overhang
  load_factor: k_load
  tilt_x: i_x
  tilt_y: i_y
  curvature_x: kappa_x
  curvature_y: kappa_y

# Indices in Russian.
indices:
  allowed: доп
  applied: прил
  base: баз
  bog: бол
  borehole: скв
  bottom: под
  brief: кр
  check: пров
  diagram: диагр
  elastic: упр
  points: точ
  dense: плот
  loose: рыхл
  group: куст
  share: доля
  weight: вес
  bending: изг
  count: числ
  cut: срез
  datum: отсч
  dry: сух
  fill: нас
  foundation: фунд
  gross: бр
  ground: пов
  head: гол
  high: верх
  load: нагр
  low: ниж
  lower: ниж
  mean: ср
  method: мет
  net: нт
  overhang: свес
  roof: кр
  scour: разм
  shaft: ств
  table: табл
  tip: кон
  total: полн
  uplift: выд
  upper: верх
  wet: обв

# Values for each row that only cut the ground into slices. The brief form shows one only if a single value reads it.
bookkeeping:
  [top, z_top, z_from, z_to, h_step, h_shaft, h_in, n_sub, z_water, column_f, reads_as_sand, sand_f, depth_before,
   spacing, load_before, j, side]

# Headings of the codes' tables in Russian, where no option has a title for them.
headings:
  sand: пески
  clayey: глинистые грунты
  driven: забивные
  cast: набивные
  row: Позиция
  low: от
  high: до
  soil: Грунт
  depth: Глубина
  class: Класс
  concrete: Бетон
  steel: Арматура
  compression: сжатие
  short_compression: кратковременное сжатие
  tension: растяжение
  heavy: тяжёлый
  tests: испытания
  screw_compression: винтовые, сжатие
  screw_uplift: винтовые, выдёргивание
  clayey_hard: глинистые твёрдые
  fine: мелкие
  coarse: крупные
  loose: рыхлые
  silty: пылеватые
  silty_saturated: пылеватые водонасыщенные
  sand_or_sandy_loam: пески и супеси
  group: группа
  uplift_load: выдёргивающая нагрузка
  alternating_load: знакопеременная нагрузка
  timber_with_follower: деревянная с подбабком
  boreholes: скважины
  soundings: точки зондирования
  own_weight: собственный вес
  water_level: уровень воды
  settlement: осадка
  tilt: крен
  skew: относительная разность осадок
  least: наименьшее
  greatest: наибольшее
  cover: защитный слой
  value: значение

# Words of the rule language and of tables' headings, as a Russian comparison of editions writes them.
changes: {and: и, or: или, not: не, in: из, given: задано, when: условие, otherwise: иначе, require: требование,
          refuse: отказ, warn: предупреждение, table: таблица, at: при, with: при, call: вызов, where: где,
          linear: интерполяция, exact: точное значение, below: меньше, above: больше, hold: крайнее значение,
          default: по умолчанию, options: варианты, unit: единица, symbol: обозначение, uses: использует,
          results: результаты, guards: ограничивает, optional: необязательно, "true": да, "false": нет,
          row: строка, depth: глубина, soil: грунт, low: нижняя, high: верхняя,
          sand: песок, sandy_loam: супесь, loam: суглинок, clay: глина}

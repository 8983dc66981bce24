# How names are shown in a report. None of this changes a value.

# Values for each row that only cut the ground into slices. The brief form shows one only if a single value reads it.
bookkeeping:
  [top, z_top, z_from, z_to, h_step, h_shaft, h_in, n_sub, z_water, column_f, reads_as_sand, sand_f, depth_before,
   spacing, load_before, j, side]

# Words of the rule language and of tables' headings, as a Russian comparison of editions writes them.
changes: {and: и, or: или, not: не, in: из, given: задано, when: условие, otherwise: иначе, require: требование,
          refuse: отказ, warn: предупреждение, table: таблица, at: при, with: при, call: вызов, where: где,
          linear: интерполяция, exact: точное значение, below: меньше, above: больше, hold: крайнее значение,
          default: по умолчанию, options: варианты, unit: единица, symbol: обозначение, uses: использует,
          results: результаты, guards: ограничивает, optional: необязательно, "true": да, "false": нет,
          row: строка, depth: глубина, soil: грунт, low: нижняя, high: верхняя,
          sand: песок, sandy_loam: супесь, loam: суглинок, clay: глина}

format: 1
topic: sp24.foundation_columns
version: 1
title: {en: Loads of the columns on a cap and their resultant, ru: Нагрузки от колонн и их равнодействующая}
clause: 7.1.12
uses: [sp24.pile_sway, sp24.cap_parts]

rows:
  column_loads:
    per: combinations
    title: {en: "Loads of each column, in the order of the columns", ru: Нагрузки от каждой колонны в порядке колонн}
    optional: true
  posts:
    per: combinations
    each: columns
    title: {en: Loaded columns, ru: Нагруженные колонны}
    kind: working

inputs:
  N_col:
    per: column_loads
    title: {en: "Force of the column, positive in compression", ru: Сила от колонны; сжатие со знаком плюс}
    unit: kN
    min: -1.0e+6
    max: 1.0e+6
  M_x_col: &moment
    per: column_loads
    title: {en: Moment that presses the +y side, ru: "Момент, прижимающий сторону +y"}
    unit: kN*m
    min: -1.0e+8
    max: 1.0e+8
  M_y_col: {<<: *moment, title: {en: Moment that presses the +x side, ru: "Момент, прижимающий сторону +x"}}
  M_z_col: {<<: *moment, title: {en: "Torque, turning x towards y", ru: Крутящий момент от x к y}, default: 0}
  H_x_col: &force
    per: column_loads
    title: {en: Horizontal force along x, ru: Горизонтальная сила вдоль x}
    unit: kN
    min: -1.0e+6
    max: 1.0e+6
    default: 0
  H_y_col: {<<: *force, title: {en: Horizontal force along y, ru: Горизонтальная сила вдоль y}}

rules:
  is_listed:
    per: combinations
    title: {en: The loads are listed by column, ru: Нагрузки заданы по колоннам}
    type: boolean
    kind: working
    formula: count(column_loads) > 0
  has_resultant:
    per: combinations
    title: {en: The loads are brought to the origin, ru: Нагрузки приводятся к началу координат}
    type: boolean
    kind: working
    formula: is_off_centre or is_listed
  N_post:
    per: posts
    title: {en: Force from the column, ru: Сила от колонны}
    unit: kN
    kind: working
    cases:
      - {when: is_listed, formula: "sum(column_loads, N_col, index(column_loads) == index(posts))"}
      - {when: otherwise, formula: N}
  M_x_post:
    per: posts
    title: {en: Moment about x from the column, ru: Момент относительно x от колонны}
    unit: kN*m
    kind: working
    cases:
      - {when: is_listed, formula: "sum(column_loads, M_x_col, index(column_loads) == index(posts))"}
      - {when: otherwise, formula: M_x}
  M_y_post:
    per: posts
    title: {en: Moment about y from the column, ru: Момент относительно y от колонны}
    unit: kN*m
    kind: working
    cases:
      - {when: is_listed, formula: "sum(column_loads, M_y_col, index(column_loads) == index(posts))"}
      - {when: otherwise, formula: M_y}
  M_z_post:
    per: posts
    title: {en: Torque from the column, ru: Крутящий момент от колонны}
    unit: kN*m
    kind: working
    cases:
      - {when: is_listed, formula: "sum(column_loads, M_z_col, index(column_loads) == index(posts))"}
      - {when: otherwise, formula: M_z}
  H_x_post:
    per: posts
    title: {en: Force along x from the column, ru: Сила вдоль x от колонны}
    unit: kN
    kind: working
    cases:
      - {when: is_listed, formula: "sum(column_loads, H_x_col, index(column_loads) == index(posts))"}
      - {when: otherwise, formula: H_x}
  H_y_post:
    per: posts
    title: {en: Force along y from the column, ru: Сила вдоль y от колонны}
    unit: kN
    kind: working
    cases:
      - {when: is_listed, formula: "sum(column_loads, H_y_col, index(column_loads) == index(posts))"}
      - {when: otherwise, formula: H_y}
  N_total:
    per: combinations
    replaces: true
    title: {en: Force from all columns, ru: Сила от всех колонн}
    symbol: N
    unit: kN
    kind: working
    cases:
      - {when: has_resultant, formula: "sum(posts, N_post)"}
      - {when: otherwise, formula: N}
  M_x_total:
    per: combinations
    title: {en: Moment about x from all columns, ru: Момент относительно x от всех колонн}
    symbol: M_x
    unit: kN*m
    kind: working
    cases:
      - {when: has_resultant, formula: "sum(posts, M_x_post + N_post * y_column)"}
      - {when: otherwise, formula: M_x}
  M_y_total:
    per: combinations
    title: {en: Moment about y from all columns, ru: Момент относительно y от всех колонн}
    symbol: M_y
    unit: kN*m
    kind: working
    cases:
      - {when: has_resultant, formula: "sum(posts, M_y_post + N_post * x_column)"}
      - {when: otherwise, formula: M_y}
  M_z_total:
    per: combinations
    replaces: true
    title: {en: Torque from all columns, ru: Крутящий момент от всех колонн}
    symbol: M_z
    unit: kN*m
    kind: working
    cases:
      - {when: has_resultant, formula: "sum(posts, M_z_post + H_y_post * x_column - H_x_post * y_column)"}
      - {when: otherwise, formula: M_z}
  H_x_total:
    per: combinations
    replaces: true
    title: {en: Force along x from all columns, ru: Сила вдоль x от всех колонн}
    symbol: H_x
    unit: kN
    kind: working
    cases:
      - {when: has_resultant, formula: "sum(posts, H_x_post)"}
      - {when: otherwise, formula: H_x}
  H_y_total:
    per: combinations
    replaces: true
    title: {en: Force along y from all columns, ru: Сила вдоль y от всех колонн}
    symbol: H_y
    unit: kN
    kind: working
    cases:
      - {when: has_resultant, formula: "sum(posts, H_y_post)"}
      - {when: otherwise, formula: H_y}

limits:
  each_column_is_loaded:
    per: combinations
    title: {en: Each column has its loads, ru: Нагрузки заданы для каждой колонны}
    kind: working
    require: count(column_loads) == n_columns or n_columns == 1 and not is_listed
    guards: [has_resultant]
    refuse:
      en: "`column_loads` needs one row for each of `columns`, in the same order."
      ru: В `column_loads` нужна одна строка на каждую колонну из `columns`, в том же порядке.
  loads_are_stated_once:
    per: combinations
    title: {en: The loads are stated once, ru: Нагрузки заданы один раз}
    kind: working
    require: not is_listed or not (given(N) or given(M_x) or given(M_y) or given(M_z) or given(H_x) or given(H_y))
    guards: [has_resultant]
    refuse:
      en: A combination with `column_loads` takes no loads of its own. Their resultant is found from the columns.
      ru: В сочетании с `column_loads` общие нагрузки не задают. Равнодействующая находится по колоннам.

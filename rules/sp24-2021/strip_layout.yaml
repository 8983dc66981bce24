format: 1
calculation: sp24.strip_layout
version: 1
title: {en: Piles of a strip, ru: Расстановка свай в ленте}
about:
  en: The strip runs along x from 0 to its length. Give `spacing` or `n_piles`.
  ru: Лента идёт вдоль оси x от нуля до своей длины. Задайте `spacing` или `n_piles`.
clause: "8.7"
results: [x, y, a_stations]

rows:
  piles: {title: {en: Piles, ru: Сваи}, kind: working, count: n_stations * n_abreast}

inputs:
  L_strip: {title: {en: Length of the strip, ru: Длина ленты}, symbol: L, unit: m, min: 1, max: 300}
  pile_rows:
    title: {en: Rows of piles, ru: Расположение свай}
    default: one_row
    options:
      one_row: {en: one row, ru: однорядное}
      two_rows: {en: two rows, ru: двухрядное}
      staggered: {en: staggered, ru: шахматное}
  spacing:
    title: {en: Greatest spacing along the strip, ru: Наибольший шаг свай вдоль ленты}
    unit: m
    min: 0.2
    max: 12
    advice: {en: Or give `n_piles`., ru: Либо задайте `n_piles`.}
  n_piles: {title: {en: Number of piles in the strip, ru: Число свай в ленте}, type: integer, min: 2, max: 1000}
  row_spacing: {title: {en: Distance between the rows, ru: Расстояние между рядами}, unit: m, min: 0.2, max: 6}
  end_distance:
    title: {en: From each end to the axis of its pile, ru: Расстояние от торца ленты до оси крайней сваи}
    unit: m
    min: 0.05
    max: 6

rules:
  n_abreast:
    title: {en: Piles side by side, ru: Число свай в поперечном сечении}
    type: integer
    kind: working
    cases: [{when: pile_rows == two_rows, formula: 2}, {when: otherwise, formula: 1}]
  n_stations:
    title: {en: Number of supports, ru: Число опор}
    type: integer
    min: 2
    max: 1000
    kind: working
    cases:
      - {when: given(n_piles), formula: floor(n_piles / n_abreast)}
      - when: not given(n_piles) and given(end_distance)
        formula: max(ceil((L_strip - 2 * end_distance) / spacing) + 1, 2)
      - {when: otherwise, formula: "max(ceil(L_strip / spacing), 2)"}
  c_end:
    title: {en: From each end to the axis of its pile, ru: Вылет консоли от оси крайней сваи}
    symbol: c
    unit: m
    kind: working
    cases:
      - {when: given(end_distance), formula: end_distance}
      - {when: otherwise, formula: L_strip / n_stations / 2}
  a_stations:
    title: {en: Span between the axes of the piles, ru: Пролёт в осях свай}
    symbol: a
    unit: m
    kind: working
    formula: (L_strip - 2 * c_end) / (n_stations - 1)
  y_row:
    title: {en: From the strip's axis to a row, ru: Расстояние от оси ленты до ряда свай}
    unit: m
    kind: working
    cases: [{when: pile_rows == one_row, formula: 0}, {when: otherwise, formula: row_spacing / 2}]
  x:
    per: piles
    title: {en: Coordinate x of the pile, ru: Координата x сваи}
    unit: m
    kind: working
    formula: c_end + floor((index(piles) - 1) / n_abreast) * a_stations
  x_middle:
    per: piles
    title: {en: x of the pile from the strip's middle, ru: Координата x сваи от середины ленты}
    unit: m
    kind: working
    formula: x - L_strip / 2
  y:
    per: piles
    title: {en: Coordinate y of the pile, ru: Координата y сваи}
    unit: m
    kind: working
    formula: y_row * (4 * floor(index(piles) / 2) - 2 * index(piles) + 1)

limits:
  count_is_stated_once:
    title: {en: The piles are stated in one way, ru: Сваи заданы одним способом}
    kind: working
    require: not (given(spacing) and given(n_piles))
    guards: [n_stations]
    refuse: {en: "Give `spacing` or `n_piles`, not both.", ru: "Задайте либо `spacing`, либо `n_piles`."}
  rows_are_whole:
    title: {en: The piles fill their rows, ru: Сваи заполняют ряды}
    kind: working
    when: given(n_piles) and pile_rows == two_rows
    require: n_piles >= 4 and n_piles == 2 * floor(n_piles / 2)
    guards: [n_stations]
    refuse:
      en: Two rows need an even number of piles, at least 4; there are {n_piles}.
      ru: Для двух рядов нужно чётное число свай, не менее 4; задано {n_piles}.
  stagger_stands:
    title: {en: Staggered piles are not in one line, ru: Сваи в шахматном порядке не лежат на одной прямой}
    kind: working
    require: pile_rows != staggered or n_stations >= 3
    guards: [a_stations]
    refuse: {en: A staggered strip needs at least 3 piles., ru: В шахматном порядке нужно не менее 3 свай.}
  ends_leave_a_span:
    title: {en: The ends leave a span, ru: Между крайними сваями остаётся пролёт}
    kind: working
    require: 2 * c_end < L_strip
    guards: [a_stations]
    refuse:
      en: Two ends of {c_end} take up the whole strip, {L_strip}. Lengths are in metres.
      ru: Две консоли по {c_end} занимают всю ленту, {L_strip}. Длины задаются в метрах.
  one_row_has_no_gap:
    title: {en: One row has no distance between rows, ru: При одном ряде нет расстояния между рядами}
    kind: working
    require: pile_rows != one_row or not given(row_spacing)
    guards: [y_row]
    refuse:
      en: "`row_spacing` is given for one row. Leave it out, or set `pile_rows`."
      ru: "`row_spacing` задано при одном ряде свай. Уберите его либо задайте `pile_rows`."

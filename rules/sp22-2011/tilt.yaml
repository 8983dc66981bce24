format: 1
calculation: sp22.tilt
version: 1
title: {en: Tilt of a footing, ru: Крен фундамента}
about:
  en: >-
    A rigid rectangle or circle under an eccentric load, while p ≤ R. Loads are those for deformation, at the level of
    the base. Give `building` or `i_u` for a verdict.
  ru: >-
    Жёсткий прямоугольный или круглый фундамент при внецентренной нагрузке и p ≤ R. Нагрузки — для расчёта по
    деформациям, в уровне подошвы. Для проверки задайте `building` или `i_u`.
clause: 5.6.44
uses: [sp22.layer_summation, sp22.deformation_limits]
results: [i_M, i]

inputs:
  N:
    title: {en: "Vertical load at the base, with the footing's weight", ru: Вертикальная нагрузка с весом фундамента}
    unit: kN
    above: 0
  M: {title: {en: Moment at the base, ru: Момент в уровне подошвы}, unit: kN*m, min: 0}
  moment_along:
    title: {en: Side along which the moment acts, ru: "Сторона, вдоль которой действует момент"}
    options:
      length: {en: the longer side, ru: большая сторона}
      width: {en: the shorter side, ru: меньшая сторона}
  h_N:
    title: {en: Height of the vertical load above the base, ru: Высота приложения вертикальной нагрузки над подошвой}
    unit: m
    min: 0
    max: 1000
    advice:
      en: For a free-standing structure it is the height of the centre of gravity. Give 0 if tilt cannot shift the load.
      ru: Для отдельно стоящего сооружения это высота центра тяжести. Задайте 0, если наклон не смещает нагрузку.

rules:
  A:
    title: {en: Area of the base, ru: Площадь подошвы}
    unit: m^2
    kind: working
    cases: [{when: plan == circle, formula: pi * b^2 / 4}, {when: otherwise, formula: b * l}]
  p:
    replaces: true
    title: {en: Mean pressure under the base, ru: Среднее давление под подошвой}
    unit: kPa
    above: 0
    kind: working
    formula: N / A
  e: {title: {en: Eccentricity, ru: Эксцентриситет}, unit: m, min: 0, kind: working, formula: M / N}
  a:
    title: {en: Size of the base along the moment, ru: Размер подошвы в направлении момента}
    unit: m
    above: 0
    evidence: corroborated
    reason: As in SP 22.13330.2016.
    cases: [{when: plan == rectangle and moment_along == length, formula: l}, {when: otherwise, formula: b}]
  k_e:
    title: {en: Factor of shape, ru: Коэффициент формы подошвы}
    above: 0
    clause: table 5.9
    evidence: corroborated
    reason: As in SP 22.13330.2016.
    cases:
      - {when: plan == circle, formula: 0.75}
      - {when: otherwise, table: sp22.tilt_factor, at: {moment_along: moment_along, eta: l / b}}
  by_soil:
    per: layers
    title: {en: Poisson's ratio by soil, ru: Коэффициент поперечной деформации по виду грунта}
    kind: working
    call: sp22.poisson_ratio
    with: {soil: soil, I_L: I_L}
  nu:
    per: layers
    title: {en: Poisson's ratio, ru: Коэффициент поперечной деформации}
    min: 0
    max: 0.5
    evidence: corroborated
    reason: As in SP 22.13330.2016.
    formula: by_soil.nu_min
    assumption:
      en: The least ν of table 5.10 is taken, which gives the greatest tilt. For category 3 give a tested `nu`.
      ru: Принято наименьшее ν по таблице 5.10, дающее наибольший крен. Для категории 3 задайте `nu` по испытаниям.
  D_i:
    per: sublayers
    title: {en: Compliance of the soil, ru: Податливость грунта}
    unit: MPa^-1
    number: 5.25
    evidence: corroborated
    reason: As in SP 22.13330.2016.
    formula: (1 - nu^2) / E
  A_i:
    per: sublayers
    title: {en: Area of the stress diagram, ru: Площадь эпюры напряжений}
    unit: kPa*m
    clause: 5.6.45
    evidence: corroborated
    reason: As in SP 22.13330.2016.
    formula: sigma_zp_i * h_i
  D:
    title: {en: Mean compliance of the compressible depth, ru: Средняя податливость сжимаемой толщи}
    unit: MPa^-1
    above: 0
    clause: 5.6.45
    number: 5.26
    evidence: corroborated
    reason: As in SP 22.13330.2016.
    formula: sum(sublayers, A_i * D_i) / sum(sublayers, A_i)
  i_M:
    title: {en: Tilt from the moment, ru: Крен от момента}
    min: 0
    number: 5.24
    evidence: corroborated
    reason: As in SP 22.13330.2016.
    formula: D * k_e * N * e / (a / 2)^3
  i_other:
    symbol: i_0
    title: {en: Tilt from neighbours and uneven soil, ru: Крен от соседних нагрузок и неоднородности основания}
    min: 0
    clause: 5.6.43
    evidence: corroborated
    reason: As in SP 22.13330.2016.
    formula: 0
    assumption:
      en: No tilt from neighbouring loads or uneven soil is counted. If there is any, give it as `i_other`.
      ru: Крен от соседних нагрузок и неоднородности основания не учтён. Если он есть, задайте его как `i_other`.
  feedback:
    symbol: κ
    title: {en: Tilt that a unit tilt adds, ru: Приращение крена от единичного наклона}
    clause: 5.6.43
    evidence: derived
    reason: A tilt i adds i·h_N to the eccentricity in (5.24).
    formula: D * k_e * N * h_N / (a / 2)^3
  i:
    title: {en: Tilt with the growth of the eccentricity, ru: Крен с учётом увеличения эксцентриситета}
    min: 0
    clause: 5.6.43
    evidence: derived
    reason: The clause asks for this effect and gives no formula.
    formula: (i_M + i_other) / (1 - feedback)

limits:
  has_table_shape:
    title: {en: Table 5.9 has this shape, ru: Форма подошвы указана в таблице 5.9}
    clause: table 5.9
    evidence: corroborated
    reason: As in SP 22.13330.2016.
    require: plan != strip
    guards: [A, k_e]
    refuse:
      en: Table 5.9 has no strip. Enter a rectangle up to ten widths long, with the loads on that length.
      ru: В таблице 5.9 нет ленточной подошвы. Задайте прямоугольник длиной до десяти ширин и нагрузки на эту длину.
  little_lift_off:
    title: {en: The eccentricity is within a quarter of the base, ru: Эксцентриситет не более четверти подошвы}
    clause: 5.6.27
    evidence: derived
    reason: The formula assumes contact, and a quarter is the greatest eccentricity that the clause allows any footing.
    require: e <= a / 4
    guards: [i_M]
    refuse:
      en: With M = {M} the eccentricity {e} is over a quarter of {a}, and too much of the base lifts off. Enlarge it.
      ru: При M = {M} эксцентриситет {e} больше четверти размера {a}, отрыв подошвы слишком велик. Увеличьте подошву.
  tilt_settles:
    title: {en: The tilt does not grow without end, ru: Крен не нарастает неограниченно}
    kind: working
    require: feedback < 1
    guards: [i]
    refuse:
      en: With the load {h_N} above the base, the tilt grows without end. Enlarge the base.
      ru: При нагрузке на высоте {h_N} над подошвой крен нарастает неограниченно. Увеличьте подошву.

checks:
  tilt:
    title: {en: Tilt, ru: Крен}
    clause: 5.6.5
    note: 2
    evidence: corroborated
    reason: As in SP 22.13330.2016.
    when: given(i_u) or given(building)
    require: i <= i_u

format: 1
topic: sp24.own_weight
version: 3
title: {en: Factors on own weight, ru: Коэффициенты к собственному весу}
clause: 7.1.11

inputs:
  kind:
    title: {en: Kind of load combination, ru: Вид сочетания нагрузок}
    options:
      ultimate: {en: "main, for strength", ru: "основное, по несущей способности"}
      seismic: {en: seismic, ru: сейсмическое}
      service: {en: for deformations, ru: по деформациям}
      permanent: {en: "permanent loads alone, not factored", ru: только постоянные нормативные нагрузки}
  head_depth:
    title: {en: Depth of the cap's underside below natural ground, ru: Глубина подошвы ростверка от природного рельефа}
    unit: m
    min: 0
    max: 200
  water_depth: {title: {en: Depth of groundwater, ru: Глубина уровня подземных вод}, unit: m, min: 0}
  gamma_concrete:
    title: {en: Unit weight of reinforced concrete, ru: Удельный вес железобетона}
    unit: kN/m^3
    min: 12
    max: 60
    default: 25

rules:
  is_factored:
    title: {en: Weights take load factors, ru: Вес принимается с коэффициентами надёжности}
    type: boolean
    evidence: derived
    formula: kind in (ultimate, seismic)
  gamma_f:
    title: {en: Load factor on the weight of concrete, ru: Коэффициент надёжности к весу бетона}
    min: 1
    max: 1.5
    evidence: derived
    cases:
      - when: is_factored
        formula: 1.1
        document: {en: SP 20.13330.2016, ru: СП 20.13330.2016}
        clause: table 7.1
        evidence: printed
      - {when: otherwise, formula: 1}
  gamma_f_holding:
    title: {en: Load factor on weight that holds a pile down, ru: Коэффициент надёжности к удерживающему весу}
    min: 0
    max: 1
    evidence: derived
    cases:
      - when: is_factored
        formula: 0.9
        document: {en: SP 20.13330.2016, ru: СП 20.13330.2016}
        clause: "7.3"
        evidence: corroborated
        reason: Legible in the copy of SP 20 in github.com/ivan-in-sky/norm-md-db, commit 3d936f8.
      - {when: otherwise, formula: 1}
  gamma_w:
    title: {en: Unit weight of water, ru: Удельный вес воды}
    unit: kN/m^3
    kind: working
    formula: 10 kN/m^3

---
format: 1
calculation: sp24.foundation_loads
version: 4
title: {en: Loads on pile heads from a column and its cap, ru: Нагрузки на головы свай от колонны и ростверка}
about:
  en: The column's loads act at the origin, and so by default does the cap's weight. Signs are those of sp24.pile_loads.
  ru: Нагрузки от колонны и, по умолчанию, вес ростверка приложены в начале координат. Знаки — как в sp24.pile_loads.
clause: 7.1.12
uses: [sp24.pile_loads, sp24.own_weight]
results: [G_cap, G_cap_holding, N, N_max, N_min, H]

inputs:
  N_column: {title: {en: Force from the column, ru: Продольная сила от колонны}, unit: kN, min: -1.0e+6, max: 1.0e+6}
  M_z:
    title: {en: "Torque about the column, turning x towards y", ru: Крутящий момент относительно оси колонны от x к y}
    unit: kN*m
    min: -1.0e+8
    max: 1.0e+8
    default: 0
  gamma_n:
    title: {en: Factor for responsibility set by the brief, ru: Коэффициент надёжности по ответственности по заданию}
    above: 0
    max: 2
  V_cap: {title: {en: Volume of the cap, ru: Объём ростверка}, unit: m^3, above: 0, max: 15000}
  h: {title: {en: Depth of the cap, ru: Высота ростверка}, unit: mm, min: 150, max: 6000}
  x_slab: {title: {en: x of the slab's centroid, ru: x центра тяжести плиты}, unit: m, default: 0}
  y_slab: {title: {en: y of the slab's centroid, ru: y центра тяжести плиты}, unit: m, default: 0}
  x_pedestals: {title: {en: x of the pedestals' centroid, ru: x центра подколонников}, unit: m, default: 0}
  y_pedestals: {title: {en: y of the pedestals' centroid, ru: y центра подколонников}, unit: m, default: 0}
  A_pedestals: {title: {en: Area of the pedestals, ru: Площадь подколонников в плане}, unit: m^2, min: 0, default: 0}
  h_raised: {title: {en: Height of the pedestals, ru: Высота подколонников}, unit: mm, min: 0, max: 10000, default: 0}
  cut: {title: {en: Depth of cut, ru: Глубина срезки}, unit: m, min: 0, default: 0}
  fill: {title: {en: Height of fill, ru: Высота подсыпки}, unit: m, min: 0, max: 30, default: 0}
  gamma_backfill:
    title: {en: Unit weight of the soil over the cap, ru: Удельный вес грунта над ростверком}
    unit: kN/m^3
    min: 0
    max: 60
  M_p:
    title: {en: Moment that fixes each pile's head under H, ru: Момент в заделке головы каждой сваи от H}
    unit: kN*m
    min: -1.0e+6
    max: 1.0e+6
  head:
    title: {en: Joint with the cap, ru: Сопряжение с ростверком}
    options:
      free: {en: free to turn, ru: шарнирное}
      fixed: {en: fixed against turning, ru: жёсткое}
  single_row:
    title: {en: One row of piles under an eccentric vertical load, ru: Однорядный фундамент при внецентренной нагрузке}
    type: boolean
    default: false

rules:
  h_H:
    replaces: true
    title: {en: Height of the loads above the cap's underside, ru: Высота приложения нагрузок над подошвой ростверка}
    unit: m
    min: 0
    max: 100
    kind: working
    formula: h + h_raised
    assumption:
      en: The loads act at the top of the cap. Give `h_H` if they are taken at another level.
      ru: Нагрузки приложены к верху ростверка. Если они даны на другой отметке, задайте `h_H`.
  h_backfill:
    title: {en: Soil over the cap, ru: Толщина грунта над ростверком}
    unit: m
    min: 0
    max: 200
    kind: working
    formula: max(head_depth - cut + fill - h, 0)
  gamma_f_backfill:
    title: {en: Load factor on the soil over the cap, ru: Коэффициент надёжности к весу обратной засыпки}
    min: 1
    max: 1.5
    evidence: derived
    cases:
      - when: is_factored
        formula: 1.15
        document: {en: SP 20.13330.2016, ru: СП 20.13330.2016}
        clause: table 7.1
        evidence: printed
      - {when: otherwise, formula: 1}
  G_backfill:
    title: {en: Weight of the soil over the cap, ru: Вес грунта над ростверком}
    unit: kN
    min: 0
    kind: working
    cases:
      - {when: h_backfill > 0, formula: gamma_f_backfill * gamma_backfill * h_backfill * V_cap / h}
      - {when: otherwise, formula: 0}
  G_cap:
    title: {en: Weight of the cap and the soil over it, ru: Вес ростверка с грунтом}
    unit: kN
    min: 0
    kind: working
    formula: gamma_f * gamma_concrete * V_cap + G_backfill
  g:
    title: {en: Design weight of the cap and its load per area, ru: Расчётный вес 1 м² ростверка с пригрузкой}
    unit: kPa
    min: 0
    kind: working
    formula: G_cap * h / V_cap
  h_submerged:
    title: {en: Part of the cap under water, ru: Высота части ростверка под водой}
    unit: m
    kind: working
    cases:
      - {when: given(water_depth) and water_depth >= head_depth and head_depth > 0, formula: 0}
      - when: otherwise
        formula: h
        remark:
          en: A cap that water may reach counts as wholly submerged.
          ru: Ростверк, до которого может дойти вода, считается погружённым целиком.
  G_cap_holding:
    title: {en: Weight of the cap against uplift, ru: Удерживающий вес ростверка}
    unit: kN
    min: 0
    kind: working
    formula: gamma_f_holding * (gamma_concrete - gamma_w * h_submerged / h) * V_cap
  G_pedestals:
    title:
      en: Weight of the pedestals less the soil that they replace
      ru: Вес подколонников за вычетом вытесненного грунта
    unit: kN
    kind: working
    cases:
      - {when: A_pedestals == 0, formula: 0}
      - {when: A_pedestals > 0 and h_backfill == 0, formula: A_pedestals * gamma_f * gamma_concrete * h_raised}
      - when: otherwise
        formula: >-
          A_pedestals * (gamma_f * gamma_concrete * h_raised
          - gamma_f_backfill * gamma_backfill * min(h_raised, h_backfill))
  G_pedestals_holding:
    title: {en: Weight of the pedestals against uplift, ru: Удерживающий вес подколонников}
    unit: kN
    kind: working
    formula: G_cap_holding / V_cap * A_pedestals * h_raised
  N_light:
    title: {en: Force at the underside under the least weight, ru: Сила в уровне подошвы при наименьшем весе}
    unit: kN
    kind: working
    formula: N_column + G_cap_holding + G_pedestals_holding
  M_x_weight:
    title: {en: Moment of the weight about x, ru: Момент от веса относительно x}
    unit: kN*m
    kind: working
    formula: G_cap * y_slab + G_pedestals * y_pedestals
  M_x_holding:
    title: {en: Moment of the least weight about x, ru: Момент от наименьшего веса относительно x}
    unit: kN*m
    kind: working
    formula: G_cap_holding * y_slab + G_pedestals_holding * y_pedestals
  M_y_weight:
    title: {en: Moment of the weight about y, ru: Момент от веса относительно y}
    unit: kN*m
    kind: working
    formula: G_cap * x_slab + G_pedestals * x_pedestals
  M_y_holding:
    title: {en: Moment of the least weight about y, ru: Момент от наименьшего веса относительно y}
    unit: kN*m
    kind: working
    formula: G_cap_holding * x_slab + G_pedestals_holding * x_pedestals
  N_d:
    replaces: true
    title: {en: Force at the cap's underside, ru: Сила в уровне подошвы ростверка}
    unit: kN
    kind: working
    formula: N_column + G_cap + G_pedestals
  h_fixing:
    title: {en: Lever that the fixing of the heads adds to H, ru: Добавка к плечу H от заделки голов свай}
    unit: m
    kind: working
    cases:
      - when: given(M_p) and H > 0
        formula: abs(M_p) / H
        remark:
          en: The moments that fix the heads turn the cap the same way as H does.
          ru: Моменты в заделке голов поворачивают ростверк в ту же сторону, что и H.
      - {when: otherwise, formula: 0}
  M_x_base:
    title: {en: Moment about x at the cap's underside, ru: Момент относительно x в уровне подошвы}
    unit: kN*m
    kind: working
    formula: M_x + H_y * (h_H + h_fixing) + M_x_weight
  M_y_base:
    title: {en: Moment about y at the cap's underside, ru: Момент относительно y в уровне подошвы}
    unit: kN*m
    kind: working
    formula: M_y + H_x * (h_H + h_fixing) + M_y_weight
  M_xc:
    replaces: true
    title: {en: M_x at the centroid and the cap's underside, ru: M_x в центре тяжести на уровне подошвы ростверка}
    unit: kN*m
    kind: working
    formula: M_x_base + N_d * e_y
  M_yc:
    replaces: true
    title: {en: M_y at the centroid and the cap's underside, ru: M_y в центре тяжести на уровне подошвы ростверка}
    unit: kN*m
    kind: working
    formula: M_y_base + N_d * e_x
  e_x:
    replaces: true
    title: {en: Eccentricity of the column along x, ru: Эксцентриситет колонны вдоль x}
    unit: m
    kind: working
    formula: -x_c
  e_y:
    replaces: true
    title: {en: Eccentricity of the column along y, ru: Эксцентриситет колонны вдоль y}
    unit: m
    kind: working
    formula: -y_c
  light:
    title: {en: Piles under the least weight, ru: Сваи при наименьшем весе}
    kind: working
    call: sp24.pile_loads
    same: [piles, tie_beams]
    with: {N_d: N_light, M_x: M_x_base - M_x_weight + M_x_holding, M_y: M_y_base - M_y_weight + M_y_holding,
           x_N: 0 m, y_N: 0 m}
  N_max:
    replaces: true
    title: {en: Greatest load on a head, ru: Наибольшая нагрузка на голову сваи}
    unit: kN
    kind: working
    formula: max(largest(piles, N), light.N_max)
  N_min:
    replaces: true
    title: {en: Least load on a head, ru: Наименьшая нагрузка на голову сваи}
    unit: kN
    kind: working
    formula: min(smallest(piles, N), smallest(light.piles, light.N))
  M_zc:
    title: {en: Torque about the centroid of the piles, ru: Крутящий момент относительно центра тяжести свай}
    unit: kN*m
    kind: working
    formula: M_z + H_y * e_x - H_x * e_y
  H_per_radius:
    title:
      en: Force from the torque for each metre from the centroid
      ru: Сила от кручения на метр расстояния от центра тяжести
    unit: kN/m
    clause: 7.1.13
    evidence: derived
    cases:
      - when: n > 1 and M_zc != 0
        formula: M_zc / (I_x + I_y)
        remark:
          en: The cap turns as a rigid body. The piles' own stiffness in torsion is left out.
          ru: Ростверк поворачивается как жёсткое тело. Собственная жёсткость свай на кручение не учтена.
      - {when: otherwise, formula: 0}
  H_x_i:
    per: piles
    title: {en: Horizontal force on the pile along x, ru: Горизонтальная сила на сваю вдоль x}
    unit: kN
    clause: 7.1.13
    evidence: derived
    formula: H_x / n - H_per_radius * (y - y_c)
  H_y_i:
    per: piles
    title: {en: Horizontal force on the pile along y, ru: Горизонтальная сила на сваю вдоль y}
    unit: kN
    clause: 7.1.13
    evidence: derived
    formula: H_y / n + H_per_radius * (x - x_c)
  pushed:
    title: {en: Pile with the greatest horizontal force, ru: Свая с наибольшей горизонтальной силой}
    row_of: piles
    kind: working
    formula: row_of_largest(piles, H_x_i^2 + H_y_i^2)
  H_even:
    title:
      en: Greatest horizontal force if the piles are equally stiff
      ru: Наибольшая горизонтальная сила при равной жёсткости свай
    unit: kN
    kind: working
    formula: sqrt(pushed.H_x_i^2 + pushed.H_y_i^2)
  k_share:
    title: {en: Increase for the unequal stiffness of the piles, ru: Коэффициент неравномерности горизонтальных сил}
    min: 1
    clause: 7.1.13
    evidence: derived
    formula: 1
  H:
    title: {en: Greatest horizontal force on a pile, ru: Наибольшая горизонтальная сила на сваю}
    unit: kN
    replaces: true
    clause: 7.1.13
    evidence: derived
    formula: k_share * H_even
  H_x_pile:
    title: {en: Its part along x, ru: Её составляющая вдоль x}
    unit: kN
    kind: working
    formula: H * cos(theta_H)
  H_y_pile:
    title: {en: Its part along y, ru: Её составляющая вдоль y}
    unit: kN
    kind: working
    formula: H * sin(theta_H)
  M_x_piles:
    title: {en: Moment about x that the piles carry, ru: "Момент относительно x, воспринимаемый сваями"}
    unit: kN*m
    kind: working
    formula: sum(piles, N * y)
  M_y_piles:
    title: {en: Moment about y that the piles carry, ru: "Момент относительно y, воспринимаемый сваями"}
    unit: kN*m
    kind: working
    formula: sum(piles, N * x)
  gamma_n_effects:
    title: {en: Factor for responsibility on load effects, ru: Коэффициент надёжности по ответственности к усилиям}
    symbol: γ_n
    min: 1
    max: 2
    document: {en: GOST 27751-2014, ru: ГОСТ 27751-2014}
    clause: "10.3"
    evidence: printed
    remark:
      en: The least values of table 2, and at least 1. Formula (7.2) has its own γ_n, so its N is not multiplied.
      ru: Наименьшие значения таблицы 2, но не менее 1. В формуле (7.2) есть свой γ_n, поэтому N в ней не умножается.
    cases:
      - {when: kind != ultimate, formula: 1}
      - {when: kind == ultimate and given(gamma_n), formula: "max(gamma_n, 1)"}
      - when: otherwise
        cases:
          - {when: responsibility == I, formula: 1.1}
          - {when: otherwise, formula: 1}
  has_H:
    title: {en: There is a horizontal force, ru: Есть горизонтальная сила}
    type: boolean
    kind: working
    formula: H_even > 0
  theta_H:
    title: {en: Direction of the horizontal force, ru: Направление горизонтальной силы}
    unit: deg
    kind: working
    cases:
      - {when: pushed.H_y_i == 0 and pushed.H_x_i >= 0, formula: 0}
      - when: otherwise
        formula: atan2(pushed.H_y_i, pushed.H_x_i)
  x_along:
    per: piles
    title: {en: Place of the pile along the force, ru: Координата сваи вдоль силы}
    unit: m
    kind: working
    formula: x * cos(theta_H) + y * sin(theta_H)
  y_across:
    per: piles
    title: {en: Place of the pile across the force, ru: Координата сваи поперёк силы}
    unit: m
    kind: working
    formula: y * cos(theta_H) - x * sin(theta_H)
  is_one_line:
    title: {en: The piles stand in one line, ru: Сваи стоят в одну линию}
    type: boolean
    kind: working
    formula: min(x_far, y_far) <= row_tolerance
  heads_are_held:
    title: {en: The cap cannot turn in any direction, ru: Ростверк закреплён от поворота во всех направлениях}
    type: boolean
    kind: working
    formula: tie_beams or not is_one_line
  is_held_along_H:
    title: {en: The cap cannot turn in the plane of the force, ru: Ростверк закреплён от поворота в плоскости силы}
    type: boolean
    kind: working
    formula: heads_are_held or n > 1 and largest(piles, y_across) - smallest(piles, y_across) <= row_tolerance
  head_acting:
    title: {en: How the heads act under the horizontal force, ru: Работа голов свай при горизонтальной силе}
    options:
      free: {en: free to turn, ru: свободный поворот}
      fixed: {en: fixed against turning, ru: защемление}
    kind: working
    cases:
      - {when: head == fixed and is_held_along_H, formula: fixed}
      - {when: otherwise, formula: free}
  is_partly_held:
    title:
      en: The force is oblique to a row whose heads are fixed along it
      ru: Сила направлена под углом к ряду, вдоль которого головы защемлены
    type: boolean
    kind: working
    formula: >-
      head == fixed and n > 1 and not is_held_along_H and largest(piles, x_along) - smallest(piles, x_along) >
      row_tolerance

limits:
  no_twist:
    replaces: true
    title: {en: A lone pile is not twisted, ru: Одиночная свая не закручивается}
    kind: working
    require: n > 1 or tie_beams or M_zc == 0
    guards: [H]
    warn:
      en: The lone pile takes the whole torque, {M_zc}. It is not in the horizontal force and needs its own check.
      ru: Одиночная свая воспринимает весь крутящий момент {M_zc}. В горизонтальную силу он не входит; нужна проверка.
  backfill_in_kilonewtons:
    title: {en: The backfill has a soil's unit weight, ru: Удельный вес засыпки правдоподобен}
    kind: working
    require: gamma_backfill == 0 or gamma_backfill >= 3 kN/m^3
    guards: [gamma_backfill]
    refuse:
      en: "{gamma_backfill} is too light for soil. For a density in t/m³, write the unit tf/m^3 after it."
      ru: "{gamma_backfill} слишком мало для грунта. Если это плотность в т/м³, напишите после числа тс/м³."
  load_point_known:
    replaces: true
    title: {en: The column stands at the origin, ru: Колонна стоит в начале координат}
    kind: working
    require: not given(x_N) and not given(y_N)
    guards: [N]
    refuse:
      en: Leave `x_N` and `y_N` out, and measure the piles from the column.
      ru: Не задавайте `x_N` и `y_N`; координаты свай отсчитываются от колонны.
  moments_are_real:
    title: {en: The moments are those of a structure, ru: Моменты правдоподобны}
    kind: working
    require: max(abs(M_x + H_y * (h_H + h_fixing)), abs(M_y + H_x * (h_H + h_fixing))) <= 1e9 kN*m
    guards: [M_x_base, M_y_base]
    refuse:
      en: No cap bears {M_x} and {M_y} with {H_x} and {H_y}. Check the units of the loads.
      ru: Моменты {M_x} и {M_y} с силами {H_x} и {H_y} для ростверка невозможны. Проверьте единицы нагрузок.
  cap_is_buried:
    when: given(head_depth) and not given(M_p)
    title: {en: A cap under a horizontal force is in the ground, ru: Ростверк при горизонтальной силе заглублён в грунт}
    kind: working
    require: head_depth + fill > cut or H == 0
    guards: [N_max]
    warn:
      en: >-
        The cap is not in the ground. The moments that fix the piles' heads also tilt it and are left out, so the
        extreme loads are too low if the joints are rigid. Give such a moment as `M_p`.
      ru: >-
        Ростверк не заглублён. Моменты в заделке голов свай тоже его поворачивают и не учтены, поэтому при жёстком
        сопряжении нагрузки на крайние сваи занижены. Задайте такой момент как `M_p`.
  cap_holds_heads:
    when: given(head) and head == fixed and H > 0 and is_one_line
    title: {en: The cap can hold the heads against turning, ru: Ростверк способен удержать головы свай от поворота}
    kind: working
    require: is_held_along_H
    guards: [N_max]
    warn:
      en: >-
        A lone pile, or a row pushed sideways, turns with its cap, so the heads act as free: the piles move over twice
        as far and buckle sooner. If beams hold the cap, give `tie_beams: true`.
      ru: >-
        Одиночная свая или ряд при силе поперёк него поворачивается вместе с ростверком, поэтому головы работают как
        свободные: перемещение больше вдвое и более, устойчивость ниже. Если ростверк удержан балками, задайте
        `tie_beams: true`.
  row_is_stated:
    when: H > 0 and n > 1 and is_one_line
    title: {en: A single row is stated as such, ru: Однорядное расположение свай учтено}
    clause: appendix В
    evidence: derived
    require: single_row
    guards: [N_max]
    warn:
      en: >-
        The piles stand in one row, yet `single_row` is not true. If the vertical load is eccentric, set it: the soil
        then bears less lateral pressure.
      ru: >-
        Сваи стоят в один ряд, а `single_row` не равно true. При внецентренной вертикальной нагрузке задайте его:
        допустимое боковое давление на грунт снизится.
  uplift_checked:
    replaces: true
    title: {en: No pile head is pulled, ru: Головы свай не растянуты}
    clause: "8.8"
    evidence: derived
    when: not given(N_uplift_allowed) and not (given(head) and head == fixed)
    require: min(smallest(piles, N), smallest(light.piles, light.N)) >= 0
    guards: [N_min]
    warn:
      en: A pile's head is pulled, so its joint with the cap must be rigid.
      ru: Голова сваи растянута, поэтому сопряжение с ростверком должно быть жёстким.

jumps:
  h_submerged: {cause: reading, reason: "A cap that water reaches counts as wholly submerged, the safe side."}

---
format: 1
calculation: sp24.soil_under_cap
version: 1
title: {en: Soil under a low cap, ru: Грунт под низким ростверком}
about:
  en: On highly compressible soil γ_k goes by the number of piles. This tells whether the strata suggest such soil.
  ru: На сильносжимаемом грунте γ_k зависит от числа свай. Расчёт показывает, есть ли в разрезе его признаки.
clause: 7.1.11
uses: [sp24.pile_in_ground, sp24.soil_stiffness]
results: [is_soft]

inputs:
  cap:
    title: {en: Pile cap, ru: Ростверк}
    options:
      low: {en: low, ru: низкий}
      low_on_soft_soil: {en: "low, on highly compressible soil", ru: "низкий, на сильносжимаемом грунте"}
      high: {en: high, ru: высокий}

rules:
  is_soft:
    title: {en: The soil under the cap may be highly compressible, ru: Грунт под ростверком может быть сильносжимаемым}
    type: boolean
    evidence: derived
    formula: >-
      any(layers, top <= z_shaft < bottom and (soil in (peat, silt, sapropel) or given(E) and E <= 5 MPa))
    remark:
      en: The clause sets no bound. That of 5 MPa is not the code's, and only raises a warning.
      ru: Границы в пункте нет. Значение 5 МПа принято не по нормам и служит лишь для предупреждения.

limits:
  soft_soil_is_stated:
    when: not given(cap)
    title: {en: Soft soil under the cap is allowed for, ru: Слабый грунт под ростверком учтён}
    evidence: derived
    require: not is_soft
    guards: [is_soft]
    warn:
      en: >-
        The cap rests on organic soil or on soil with E ≤ 5 MPa, yet γ_k is that of a cap on firm soil. Give
        `cap: low_on_soft_soil`, or `cap: low` to keep it.
      ru: >-
        Под ростверком органический грунт или грунт с E ≤ 5 МПа, а γ_k принят как на прочном грунте. Задайте
        `cap: low_on_soft_soil` либо `cap: low`, чтобы оставить его.

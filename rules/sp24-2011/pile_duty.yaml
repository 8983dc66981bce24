format: 1
topic: sp24.pile_duty
version: 1
title: {en: A pile and the combinations that it works under, ru: Свая и сочетания нагрузок на неё}
about:
  en: The calculation that uses it defines `n`, and for each combination `N_max`, `N_min`, `H` and `M` at the head.
  ru: Расчёт, который использует эту тему, задаёт `n` и для каждого сочетания `N_max`, `N_min`, `H` и `M` в голове.
clause: 7.1.4
uses: [sp24.marked_pile]
shows: [material.E_b, size.l, size.tip_depth, size.V_shaft, size.V_pile, bed.is_soft, forces.G_pile, forces.N,
        forces.N_uplift, forces.N_holding, forces.M, embedment.is_driven]

rows:
  combinations:
    title: {en: Combinations of loads, ru: Сочетания нагрузок}
    or_one: true
    may_have: [load_duration, M_c, M_t, s_u, u_u]
  low_cap: {title: {en: A cap in the ground, ru: Низкий ростверк}, kind: working, where: not is_high}
  for_strength:
    per: combinations
    title: {en: Combinations for strength, ru: Сочетания для расчёта по прочности}
    evidence: derived
    where: kind in (ultimate, seismic)

inputs:
  kind:
    per: combinations
    title: {en: Kind of combination, ru: Вид сочетания}
    options:
      ultimate: {en: "basic, first group of limit states", ru: "основное, первая группа предельных состояний"}
      seismic: {en: seismic, ru: особое сейсмическое}
      service: {en: second group of limit states, ru: вторая группа предельных состояний}
      permanent: {en: permanent loads without factors, ru: постоянные нагрузки без коэффициентов}
    default: ultimate
  pile_type:
    title: {en: Type of pile, ru: Вид сваи}
    options:
      driven: {en: driven friction pile, ru: висячая забивная}
      bored: {en: bored or cast friction pile, ru: висячая буровая или набивная}
      end_bearing: {en: end-bearing pile, ru: свая-стойка}
      screw: {en: screw pile, ru: винтовая}
      steel_tube: {en: driven steel tube, ru: стальная трубчатая}
  screw_shaft:
    title: {en: Material of the screw pile's shaft, ru: Материал ствола винтовой сваи}
    options: {steel: {en: steel, ru: сталь}, concrete: {en: reinforced concrete, ru: железобетон}}
  E_steel:
    title: {en: Modulus of the steel shaft, ru: Модуль упругости стального ствола}
    unit: MPa
    min: 150000
    max: 250000
    advice: {en: Take it from SP 16.13330., ru: Его принимают по СП 16.13330.}
  cap:
    title: {en: "Position of the cap, if not by the free length", ru: "Положение ростверка, если не по свободной длине"}
    options: &positions
      low: {en: low, ru: низкий}
      low_on_soft_soil: {en: "low, on soft soil", ru: низкий на сильносжимаемом грунте}
      high: {en: high, ru: высокий}
  head:
    title: {en: Joint with the cap, ru: Сопряжение с ростверком}
    options: &heads
      free: {en: free to turn, ru: шарнирное}
      fixed: {en: fixed against turning, ru: жёсткое}
  gamma_n:
    title: {en: Factor for responsibility set by the brief, ru: Коэффициент надёжности по ответственности по заданию}
    above: 0
    max: 2

rules:
  family:
    title: {en: Method for this type of pile, ru: Способ расчёта для сваи этого вида}
    options:
      driven: {en: driven friction pile, ru: висячая забивная}
      bored: {en: bored or cast friction pile, ru: висячая буровая или набивная}
      end_bearing: {en: end-bearing pile, ru: свая-стойка}
      screw: {en: screw pile, ru: винтовая}
    clause: "7.2"
    evidence: derived
    cases:
      - when: pile_type == steel_tube
        refuse:
          en: This edition has no rule for a steel tube. Use sp24-2021.
          ru: В этой редакции нет расчёта стальной трубчатой сваи. Выберите sp24-2021.
      - {when: otherwise, formula: pile_type}
  is_driven:
    title: {en: The pile displaces the soil, ru: Свая погружается с вытеснением грунта}
    type: boolean
    kind: working
    formula: pile_type in (driven, steel_tube) or pile_type == end_bearing and pile_kind != bored
  is_friction_pile:
    title: {en: The pile is a friction pile, ru: Свая висячая}
    type: boolean
    kind: working
    formula: pile_type != end_bearing
  is_on_rock:
    title: {en: The pile stands on rock, ru: Свая опирается на скальный грунт}
    type: boolean
    kind: working
    formula: pile_type == end_bearing and (pile_kind != driven or given(rests_on) and rests_on != low_compressibility)
  is_steel:
    title: {en: The shaft is of steel, ru: Ствол стальной}
    type: boolean
    kind: working
    formula: pile_type == steel_tube or pile_type == screw and screw_shaft == 'steel'
  E_p:
    title: {en: Modulus of the shaft, ru: Модуль упругости ствола}
    unit: MPa
    kind: working
    cases:
      - {when: is_steel, formula: E_steel}
      - {when: otherwise, formula: material.E_b}
  has_steel_weight:
    title: {en: The shaft is known to be of steel, ru: "Известно, что ствол стальной"}
    type: boolean
    kind: working
    formula: (pile_type != screw or given(screw_shaft)) and is_steel
  gamma_of_shaft:
    title: {en: Unit weight of the shaft, ru: Удельный вес материала ствола}
    symbol: γ_p
    unit: kN/m^3
    kind: working
    cases:
      - {when: has_steel_weight and size.is_hollow, formula: 77 kN/m^3}
      - when: has_steel_weight and not size.is_hollow
        formula: gamma_concrete
        assumption:
          en: The steel shaft's wall is not given, so it weighs as solid concrete. Give `hollow_round` and `d_inner`.
          ru: Стенка стального ствола не задана, и вес принят как у бетонного. Задайте `hollow_round` и `d_inner`.
      - {when: otherwise, formula: gamma_concrete}
  is_high:
    title: {en: The cap is high, ru: Ростверк высокий}
    type: boolean
    kind: working
    formula: given(l_0) and l_0 > 0
  cap_position:
    title: {en: Position of the cap, ru: Положение ростверка}
    options: *positions
    clause: 7.1.11
    evidence: derived
    cases:
      - {when: given(cap), formula: cap}
      - when: is_high and not given(cap)
        formula: high
        assumption:
          en: A free length `l_0` makes the cap a high one. Give `cap` if γ_k is to be that of a low cap.
          ru: При свободной длине `l_0` ростверк считается высоким. Чтобы принять γ_k как для низкого, задайте `cap`.
      - {when: otherwise, formula: low}

  # As for a pile by itself. A foundation replaces these with what its cap gives.
  head_acting:
    per: combinations
    title: {en: How the head acts under the horizontal force, ru: Работа головы сваи при горизонтальной силе}
    options: *heads
    kind: working
    formula: head
  heads_are_held:
    per: combinations
    title: {en: The cap cannot turn in any direction, ru: Ростверк закреплён от поворота во всех направлениях}
    type: boolean
    kind: working
    formula: head == fixed
  is_partly_held:
    per: combinations
    title: {en: The head is fixed in one plane only, ru: Голова защемлена лишь в одной плоскости}
    type: boolean
    kind: working
    formula: false
  H_even:
    per: combinations
    title: {en: Horizontal force for the movement, ru: Горизонтальная сила для расчёта перемещения}
    unit: kN
    kind: working
    formula: H
  is_twisted:
    per: combinations
    title: {en: A torque pushes the piles in different directions, ru: При кручении силы на сваи направлены по-разному}
    type: boolean
    kind: working
    formula: false
  theta_corner:
    per: combinations
    title: {en: Angle of the force that stresses a corner most, ru: "Угол силы, сильнее всего нагружающей угол сечения"}
    unit: deg
    kind: working
    formula: theta_H
  H_x_pile:
    per: combinations
    title: {en: Force on the head along x, ru: Сила в голове сваи вдоль x}
    unit: kN
    kind: working
    formula: H * cos(theta_H)
  H_y_pile:
    per: combinations
    title: {en: Force on the head along y, ru: Сила в голове сваи вдоль y}
    unit: kN
    kind: working
    formula: H * sin(theta_H)
  gamma_n_effects:
    per: combinations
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

  # Where there is no combination of a kind, the checks that need one are not run, and take the reason from here.
  lacks_ultimate:
    title: {en: There is no basic combination, ru: Нет основного сочетания}
    type: boolean
    kind: working
    formula: not any(combinations, kind == ultimate)
  lacks_service:
    title: {en: There is no combination for deformations, ru: Нет сочетания для расчёта по деформациям}
    type: boolean
    kind: working
    formula: not any(combinations, kind == service)
  lacks_seismic:
    title: {en: There is no seismic combination, ru: Нет сейсмического сочетания}
    type: boolean
    kind: working
    formula: has_seismic and not any(combinations, kind == seismic)
  lacks_permanent:
    title: {en: There are no permanent loads, ru: Нет постоянных нагрузок}
    type: boolean
    kind: working
    formula: (has_swelling or has_frost_heave) and not any(combinations, kind == permanent)
  is_ultimate:
    per: combinations
    title: {en: Capacity is checked under it, ru: По нему проверяется несущая способность}
    type: boolean
    evidence: derived
    formula: kind == ultimate or lacks_ultimate and ultimate_loads
  is_service:
    per: combinations
    title: {en: Deformations are checked under it, ru: По нему проверяются деформации}
    type: boolean
    evidence: derived
    formula: kind == service or lacks_service and service_loads
  is_seismic:
    per: combinations
    title: {en: Seismic capacity is checked under it, ru: По нему проверяется несущая способность при сейсмике}
    type: boolean
    evidence: derived
    formula: kind == seismic or lacks_seismic and seismic_loads
  is_permanent:
    per: combinations
    title: {en: Heave is checked under it, ru: По нему проверяется подъём}
    type: boolean
    kind: working
    formula: kind == permanent or lacks_permanent and permanent_loads

  material:
    title: {en: Concrete of the pile, ru: Бетон сваи}
    kind: working
    call: sp63.concrete_properties
    adopt: true
  l_raked:
    title: {en: Length that the rake adds to all the piles, ru: Добавка к общей длине свай от наклона}
    unit: m
    kind: working
    formula: 0
  size:
    title: {en: Size of the pile, ru: Размеры сваи}
    kind: working
    call: sp24.pile_size
    adopt: true
  stiffness:
    title: {en: Stiffness of the pile, ru: Жёсткость сваи}
    kind: working
    call: sp24.pile_size
    adopt: true
  embedment:
    title: {en: Embedment, ru: Заглубление}
    kind: working
    call: sp24.pile_embedment
    adopt: true
    checks:
      all: {detailing: true}
      entry:
        required: when
        inapplicable:
          en: No least entry is set for the soil under the tip.
          ru: Для грунта под нижним концом наименьшее заглубление не установлено.
  bed:
    per: low_cap
    title: {en: Soil under the cap, ru: Грунт под ростверком}
    kind: working
    call: sp24.soil_under_cap
    adopt: true
  forces:
    per: combinations
    title: {en: Loads on piles, ru: Нагрузки на сваи}
    kind: working
    call: sp24.pile_forces
    adopt: [gamma_f, gamma_f_holding]
    except: [P_n, P_sl, water_depth]
    with: {V_pile: size.V_pile, V_shaft: size.V_shaft, gamma_shaft: gamma_of_shaft}
    only_if: {gamma_shaft: has_steel_weight}

limits:
  earthquake_is_declared:
    per: combinations
    title: {en: A seismic combination is on a seismic site, ru: Сейсмическое сочетание задано для сейсмичной площадки}
    kind: working
    require: kind != seismic or has_seismic
    guards: [kind]
    refuse:
      en: "A seismic combination needs `has_seismic: true` and the site's intensity."
      ru: "Для сейсмического сочетания нужны `has_seismic: true` и сейсмичность площадки."

checks:
  ultimate_loads:
    title: {en: Basic combinations are given, ru: Заданы основные сочетания}
    evidence: derived
    required: lacks_ultimate
    essential: true
    inapplicable: &given {en: The combinations that are needed are given., ru: Нужные сочетания заданы.}
    cannot: {en: "There is no combination of the kind: ultimate.", ru: "Нет сочетания вида: ultimate."}
  service_loads:
    title: {en: Combinations for deformations are given, ru: Заданы сочетания для расчёта по деформациям}
    evidence: derived
    required: lacks_service
    inapplicable: *given
    cannot: {en: "There is no combination of the kind: service.", ru: "Нет сочетания вида: service."}
  seismic_loads:
    title: {en: Seismic combinations are given, ru: Заданы сейсмические сочетания}
    evidence: derived
    required: lacks_seismic
    inapplicable: *given
    cannot: {en: "There is no combination of the kind: seismic.", ru: "Нет сочетания вида: seismic."}
  permanent_loads:
    title: {en: Permanent loads are given, ru: Заданы постоянные нагрузки}
    evidence: derived
    required: lacks_permanent
    inapplicable: *given
    cannot: {en: "There is no combination of the kind: permanent.", ru: "Нет сочетания вида: permanent."}

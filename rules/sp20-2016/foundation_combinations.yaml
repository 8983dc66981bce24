format: 1
calculation: sp20.foundation_combinations
version: 1
title: {en: Combinations for one purpose in a foundation's design, ru: Сочетания для одного вида расчёта фундамента}
about:
  en: >-
    As sp20.combinations, with a torque, earthquakes, and moments of unknown direction. `purpose` says which loads and
    factors enter.
  ru: >-
    То же, что sp20.combinations, с крутящим моментом, сейсмикой и моментами неизвестного направления. Состав нагрузок
    и коэффициенты определяет `purpose`.
clause: 6.2
uses: [sp20.combinations]
results: [design_kind, load_duration, N_d, M_x_d, M_y_d, H_x_d, H_y_d, M_z_d, factor]

inputs:
  purpose:
    title: {en: What the combinations are for, ru: Назначение сочетаний}
    options:
      ultimate: {en: "strength, under all loads", ru: "прочность, все нагрузки"}
      lasting: {en: "strength, under permanent and long-term loads", ru: "прочность, постоянные и длительные нагрузки"}
      seismic: {en: earthquake, ru: сейсмическое воздействие}
      service: {en: deformations, ru: деформации}
      permanent: {en: permanent loads alone, ru: только постоянные нагрузки}
  M_z: {per: loads, title: {en: Normative torque, ru: Нормативный крутящий момент}, unit: kN*m, default: 0}
  with_earthquake:
    per: loads
    title: {en: The temporary load acts during an earthquake, ru: Временная нагрузка учитывается вместе с сейсмической}
    type: boolean
    default: true
  x_column: {title: {en: Coordinate x of the column, ru: Координата x колонны}, unit: m, default: 0}
  y_column: {title: {en: Coordinate y of the column, ru: Координата y колонны}, unit: m, default: 0}
  any_direction:
    title:
      en: The moments and horizontal forces may act in any direction
      ru: Моменты и горизонтальные силы могут действовать в любом направлении
    type: boolean
    default: false

rules:
  limit_state:
    replaces: true
    title: {en: Group of limit states, ru: Группа предельных состояний}
    options:
      ultimate: {en: "first: strength and stability", ru: "первая: прочность и устойчивость"}
      service: {en: "second: deformations and cracks", ru: "вторая: деформации и трещины"}
    kind: working
    cases:
      - {when: "purpose in (service, permanent)", formula: service}
      - {when: otherwise, formula: ultimate}
  design_kind:
    title: {en: Kind of combination, ru: Вид сочетания}
    options:
      ultimate: {en: first group of limit states, ru: первая группа предельных состояний}
      seismic: {en: seismic, ru: особое сейсмическое}
      service: {en: second group of limit states, ru: вторая группа предельных состояний}
      permanent: {en: permanent loads without factors, ru: постоянные нагрузки без коэффициентов}
    kind: working
    cases:
      - {when: purpose == lasting, formula: ultimate}
      - {when: otherwise, formula: purpose}
  is_special:
    replaces: true
    per: loads
    kind: working
    title: {en: The load is special or seismic, ru: Нагрузка особая или сейсмическая}
    type: boolean
    formula: duration in (special, seismic)
  M_any:
    per: loads
    kind: working
    title: {en: Resultant moment, ru: Равнодействующий момент}
    unit: kN*m
    formula: sqrt(M_x^2 + M_y^2)
  H_any:
    per: loads
    kind: working
    title: {en: Resultant horizontal force, ru: Равнодействующая горизонтальных сил}
    unit: kN
    formula: sqrt(H_x^2 + H_y^2)

  # The two extremes of the torque come after those of the piles.
  n_criteria:
    replaces: true
    kind: working
    title: {en: Number of extremes sought, ru: Число искомых экстремумов}
    type: integer
    formula: 2 * (6 + n)
  seeks_torque:
    per: trials
    kind: working
    title: {en: The torque is made extreme, ru: Ищется экстремум крутящего момента}
    type: boolean
    formula: effect_number == 6 + n
  is_of_earthquake:
    per: trials
    kind: working
    title: {en: The special load is seismic, ru: Особая нагрузка сейсмическая}
    type: boolean
    formula: any(loads, duration == seismic and special_number == special_load)
  serves_purpose:
    per: trials
    title: {en: The design situation serves the purpose, ru: Расчётная ситуация отвечает назначению}
    type: boolean
    evidence: derived
    reason: Deformations are checked under basic combinations.
    cases:
      - {when: purpose == seismic, formula: is_of_earthquake}
      - {when: purpose == ultimate, formula: not is_of_earthquake}
      - {when: purpose == permanent, formula: "index(trials) == 1 and any(loads, duration == permanent)"}
      - {when: otherwise, formula: special_load == 0}
  is_sought:
    replaces: true
    keep_as: has_effect
    per: trials
    kind: working
    title: {en: The combination is formed, ru: Сочетание составляется}
    type: boolean
    cases:
      - {when: seeks_torque, formula: "serves_purpose and any(loads, M_z != 0)"}
      - {when: any_direction and 2 <= effect_number <= 5, formula: serves_purpose and has_effect and sense > 0}
      - {when: otherwise, formula: serves_purpose and has_effect}
  criterion:
    replaces: true
    keep_as: plain_criterion
    per: combinations
    kind: working
    title: {en: What the combination gives, ru: Критерий выбора сочетания}
    options:
      N_max: {en: greatest N, ru: наибольшая N}
      N_min: {en: least N, ru: наименьшая N}
      M_x_max: {en: greatest M_x, ru: наибольший M_x}
      M_x_min: {en: least M_x, ru: наименьший M_x}
      M_y_max: {en: greatest M_y, ru: наибольший M_y}
      M_y_min: {en: least M_y, ru: наименьший M_y}
      H_x_max: {en: greatest H_x, ru: наибольшая H_x}
      H_x_min: {en: least H_x, ru: наименьшая H_x}
      H_y_max: {en: greatest H_y, ru: наибольшая H_y}
      H_y_min: {en: least H_y, ru: наименьшая H_y}
      pile_max: {en: greatest load on the pile, ru: наибольшая нагрузка на сваю}
      pile_min: {en: least load on the pile, ru: наименьшая нагрузка на сваю}
      torque: {en: extreme torque, ru: экстремум крутящего момента}
    cases:
      - {when: seeks_torque, formula: torque}
      - {when: otherwise, formula: plain_criterion}

  # An effect has a part that changes sign with the load, and a part that is adverse either way.
  signed:
    per: terms
    kind: working
    title: {en: Effect of the load as it is given, ru: Вклад нагрузки при заданном знаке}
    cases:
      - {when: seeks_torque, formula: sense * other(M_z) / 1 kN*m}
      - when: any_direction and not seeks_torque
        cases:
          - {when: effect_number == 1, formula: plain_effect}
          - {when: effect_number > 5, formula: sense * other(N) / n / 1 kN + eccentric}
          - {when: otherwise, formula: 0}
      - {when: otherwise, formula: plain_effect + eccentric}
  eccentric:
    per: terms
    kind: working
    title: {en: Effect of the column's offset from the centroid, ru: Вклад смещения колонны от центра свайного поля}
    cases:
      - when: effect_number > 5
        formula: sense * other(N) * (k_x_sought * (y_column - y_c) + k_y_sought * (x_column - x_c)) / 1 kN
      - {when: otherwise, formula: 0}
  swaying:
    per: terms
    kind: working
    title: {en: Effect of the load in its worst direction, ru: Вклад нагрузки при невыгодном направлении}
    cases:
      - {when: any_direction and 2 <= effect_number <= 3, formula: other(M_any) / 1 kN*m}
      - {when: any_direction and 4 <= effect_number <= 5, formula: other(H_any) / 1 kN}
      - when: any_direction and effect_number > 5 and not seeks_torque
        formula: sqrt(k_x_sought^2 + k_y_sought^2) * (other(M_any) + other(H_any) * lever) / 1 kN
      - {when: otherwise, formula: 0}
  direction:
    replaces: true
    per: terms
    kind: working
    title: {en: Sign with which the load enters, ru: "Знак, с которым учтена нагрузка"}
    cases:
      - {when: (other(reversible) or other(duration) == seismic) and signed < 0, formula: -1}
      - {when: otherwise, formula: 1}
  effect:
    replaces: true
    keep_as: plain_effect
    per: terms
    kind: working
    title: {en: Effect of the load, ru: Вклад нагрузки}
    formula: signed + direction * swaying
  acts:
    replaces: true
    keep_as: is_adverse
    per: terms
    title: {en: The load enters the combination, ru: Нагрузка входит в сочетание}
    type: boolean
    clause: 6.1
    evidence: derived
    formula: is_admitted and is_adverse
  is_admitted:
    per: terms
    kind: working
    title: {en: The purpose admits the load, ru: Нагрузка отвечает назначению сочетания}
    type: boolean
    cases:
      - {when: purpose == permanent, formula: lasts == permanent}
      - {when: purpose == lasting, formula: "lasts in (permanent, long)"}
      - {when: purpose == seismic, formula: "lasts in (permanent, special) or other(with_earthquake)"}
      - {when: otherwise, formula: true}
  is_excluded:
    replaces: true
    per: terms
    kind: working
    title: {en: Another load of its group acts instead, ru: Вместо неё действует другая нагрузка группы}
    type: boolean
    formula: >-
      group > 0 and any(rivals, other(group) == group and other(is_admitted) and (other(is_the_special) or is_ahead))
  psi:
    replaces: true
    keep_as: psi_plain
    per: terms
    title: {en: Combination factor, ru: Коэффициент сочетаний}
    evidence: derived
    cases:
      - when: purpose == seismic
        document: {en: SP 14.13330, ru: СП 14.13330}
        clause: "5"
        evidence: unconfirmed
        reason: Recalled; the text of SP 14.13330 was not opened. Finished seismic combinations may be given instead.
        cases:
          - {when: lasts == permanent, formula: 0.9}
          - {when: lasts == long, formula: 0.8}
          - {when: lasts == short, formula: 0.5}
          - {when: lasts == special, formula: 1}
      - {when: otherwise, formula: psi_plain}
  factor:
    per: terms
    title: {en: Whole factor on the load case, ru: Полный множитель загружения}
    evidence: derived
    cases:
      - {when: acts, formula: psi * gamma * direction}
      - {when: otherwise, formula: 0}
  load_duration:
    per: combinations
    title: {en: Duration of the load, ru: Продолжительность действия нагрузки}
    options:
      short: {en: short-term, ru: непродолжительное}
      long: {en: long-term, ru: продолжительное}
    kind: working
    cases:
      - {when: "any(terms, lasts in (short, special) and acts)", formula: short}
      - {when: otherwise, formula: long}
  M_z_d:
    per: combinations
    title: {en: Design torque, ru: Расчётный крутящий момент}
    unit: kN*m
    evidence: derived
    formula: sum(terms, factor * other(M_z))
  # In any direction, all moments and forces act together along x. The foundation is then checked with them turned.
  M_x_d:
    replaces: true
    keep_as: M_x_sum
    per: combinations
    title: {en: Design moment that presses the +y side, ru: "Расчётный момент, догружающий сторону +y"}
    unit: kN*m
    evidence: derived
    cases: [{when: any_direction, formula: 0}, {when: otherwise, formula: M_x_sum}]
  M_y_d:
    replaces: true
    keep_as: M_y_sum
    per: combinations
    title: {en: Design moment that presses the +x side, ru: "Расчётный момент, догружающий сторону +x"}
    unit: kN*m
    evidence: derived
    cases:
      - {when: any_direction, formula: "sum(terms, abs(factor) * other(M_any))"}
      - {when: otherwise, formula: M_y_sum}
  H_x_d:
    replaces: true
    keep_as: H_x_sum
    per: combinations
    title: {en: Design horizontal force along x, ru: Расчётная горизонтальная сила вдоль x}
    unit: kN
    evidence: derived
    cases:
      - {when: any_direction, formula: "sum(terms, abs(factor) * other(H_any))"}
      - {when: otherwise, formula: H_x_sum}
  H_y_d:
    replaces: true
    keep_as: H_y_sum
    per: combinations
    title: {en: Design horizontal force along y, ru: Расчётная горизонтальная сила вдоль y}
    unit: kN
    evidence: derived
    cases: [{when: any_direction, formula: 0}, {when: otherwise, formula: H_y_sum}]

limits:
  not_seismic:
    replaces: true
    per: loads
    kind: working
    title: {en: Only a temporary load is left out in an earthquake,
        ru: При сейсмике исключается лишь временная нагрузка}
    require: with_earthquake or duration in (long, short)
    guards: [is_special]
    refuse:
      en: "`with_earthquake` is for long-term and short-term loads."
      ru: "`with_earthquake` задают только для длительных и кратковременных нагрузок."
  load_has_forces:
    replaces: true
    per: loads
    kind: working
    title: {en: The load case has a force, ru: В загружении задано усилие}
    require: given(N) or given(M_x) or given(M_y) or given(H_x) or given(H_y) or given(M_z)
    guards: [is_special]
    refuse:
      en: This load case has no force or moment. Give one, or remove the row.
      ru: В загружении нет ни сил, ни моментов. Задайте их или удалите строку.

---
format: 1
calculation: sp20.load_directions
version: 1
title: {en: A moment that may act in any direction, ru: Момент произвольного направления}
about:
  en: >-
    The resultant moment and the resultant horizontal force act together: along each axis and diagonal, and in the two
    directions that load each pile most and least.
  ru: >-
    Равнодействующие момента и горизонтальной силы действуют совместно: вдоль осей и диагоналей и в двух направлениях,
    при которых нагрузка на каждую сваю наибольшая и наименьшая.
clause: 6.1
uses: [sp20.criteria]
results: [theta, M_x_d, M_y_d, H_x_d, H_y_d]

rows:
  turns: {count: 8 + 2 * n, kind: working, title: {en: Directions, ru: Направления}}

inputs:
  M_x_0: {title: {en: Moment that presses the +y side, ru: "Момент, догружающий сторону +y"}, unit: kN*m, default: 0}
  M_y_0: {title: {en: Moment that presses the +x side, ru: "Момент, догружающий сторону +x"}, unit: kN*m, default: 0}
  H_x_0: {title: {en: Horizontal force along x, ru: Горизонтальная сила вдоль x}, unit: kN, default: 0}
  H_y_0: {title: {en: Horizontal force along y, ru: Горизонтальная сила вдоль y}, unit: kN, default: 0}

rules:
  M: {title: {en: Resultant moment, ru: Равнодействующий момент}, unit: kN*m, kind: working,
      formula: sqrt(M_x_0^2 + M_y_0^2)}
  H:
    title: {en: Resultant horizontal force, ru: Равнодействующая горизонтальных сил}
    unit: kN
    kind: working
    formula: sqrt(H_x_0^2 + H_y_0^2)
  theta_pile:
    per: piles
    title: {en: Direction that loads the pile most, ru: Направление наибольшего догружения сваи}
    unit: deg
    kind: working
    cases:
      - {when: abs(k_x) + abs(k_y) > 0.000001 m^-1, formula: "atan2(k_x, k_y)"}
      - {when: otherwise, formula: 0}
  turn_number: {per: turns, title: {en: Number, ru: Номер}, type: integer, kind: working, formula: index(turns)}
  theta:
    per: turns
    title: {en: Angle from x to the direction of the loads, ru: Угол от оси x до направления нагрузок}
    unit: deg
    evidence: derived
    reason: A pile's load is linear in the moments. The axes are worst for the cap, and the diagonals for a square pile.
    cases:
      - {when: turn_number <= 8, formula: (turn_number - 1) * 45 deg}
      - {when: 8 < turn_number <= 8 + n, formula: "sum(piles, theta_pile, pile_number == turn_number - 8)"}
      - {when: otherwise, formula: "sum(piles, theta_pile, pile_number == turn_number - 8 - n) + 180 deg"}
  M_x_d: &turned
    per: turns
    title: {en: Moment that presses the +y side, ru: "Момент, догружающий сторону +y"}
    unit: kN*m
    kind: working
    formula: M * sin(theta)
  M_y_d: {<<: *turned, title: {en: Moment that presses the +x side, ru: "Момент, догружающий сторону +x"},
      formula: M * cos(theta)}
  H_x_d: {<<: *turned, title: {en: Force along x, ru: Сила вдоль x}, unit: kN, formula: H * cos(theta)}
  H_y_d: {<<: *turned, title: {en: Force along y, ru: Сила вдоль y}, unit: kN, formula: H * sin(theta)}

format: 1
topic: sp24.uplift_by_friction
version: 4
clause: 7.2.7
rules:
  gamma_c_uplift:
    evidence: corroborated
    reason: >-
      The numbers are lost from the 2021 copy and are those of 2011. The two cases, parted at 4 m, are legible and
      match.
    remark:
      en: The values 0.6 and 0.8 are lost from the copy of the 2021 text and are those of 2011.
      ru: Значения 0,6 и 0,8 в копии текста 2021 г. утрачены и приняты по редакции 2011 г.
  F_du:
    number: 7.11
    evidence: corroborated
    reason: The copy loses the formula. Its symbols match (7.10) of 2011, and a program for this edition has that form.
limits:
  not_a_tower:
    clause: 7.8.4
    evidence: printed
    warn:
      en: >-
        Power-line towers take other factors by 7.2.4, 7.2.7, 7.8.4 and 7.8.5, some of them lower; they are not applied
        here. See `pilecode list tower`.
      ru: >-
        Для опор линий электропередачи пп. 7.2.4, 7.2.7, 7.8.4 и 7.8.5 задают другие коэффициенты, в том числе
        понижающие; здесь они не учтены. См. `pilecode list tower`.
  length_within_tables:
    title: {en: The pile is at most 40 m long, ru: Длина сваи не более 40 м}
    clause: 7.2.8
    evidence: printed
    require: l_shaft <= 40 m
    guards: [h_i]    # which every capacity reads, the seismic ones too
    warn:
      en: The shaft is {l_shaft} long. Over 40 m the capacity must come from a numerical load-settlement curve.
      ru: Длина ствола {l_shaft}. Свыше 40 м несущую способность находят численным расчётом по графику осадки.
  long_pile_is_modelled:
    title:
      en: A pile over 40 m is not checked by the tables
      ru: Свая длиннее 40 м не проверяется по таблицам
    clause: 7.2.8
    evidence: printed
    when: (given(N) or given(N_uplift)) and given(tip_depth) and given(head_depth) and capacity_from == calculation
    require: l_shaft <= 40 m
    guards: [N_allowed, N_uplift_allowed]
    refuse:
      en: >-
        The shaft is {l_shaft} long, and over 40 m the tables give only an estimate. Leave the loads out to see it.
        Check the pile in sp24.pile_load_check, with the capacity from a model and `capacity_from: numerical`.
      ru: >-
        Длина ствола {l_shaft}, а свыше 40 м таблицы дают лишь оценку; чтобы получить её, уберите нагрузки. Проверьте
        сваю в sp24.pile_load_check, задав несущую способность по численному расчёту и `capacity_from: numerical`.

---
format: 1
calculation: sp24.driven_pile
version: 4
clause: 7.2.4
inputs:
  club_reading:
    default: clayey_above_club
    without: [advice]
    options:
      clayey_above_club: {en: in clayey soil above the enlargement, ru: в глинистых грунтах выше уширения}
      on_club: {en: "there, and to be safe along the enlargement too", ru: "там же и, в запас, на самом уширении"}
  u_club:
    title: {en: "Club-footed pile: perimeter of the enlargement", ru: "Булавовидная свая: периметр уширения"}
    note: 1
    unit: m
    above: 0
  steel_tube:
    title: {en: The pile is a steel tube, ru: Свая из стальной трубы}
    clause: 7.2.17
    type: boolean
    default: false
rules:
  square_section:
    replaces: true
    title: {en: The pile has a square section, ru: Свая имеет квадратное сечение}
    type: boolean
    clause: 7.1.11
    evidence: derived
    reason: The clause names square piles; a hollow square one takes their stricter rule.
    formula: shape in (square, hollow_square) or shape == rectangle and b == d
  z_from:
    evidence: printed
    cases:
      - {when: is_club_footed and is_clayey, note: 1, formula: "max(top, z_shaft, tip_depth - h_club)"}
      - {when: otherwise, formula: "max(top, z_shaft)"}
  z_to:
    evidence: printed
    in_cases:
      - when: is_club_footed and club_reading == on_club
        evidence: derived
        reason: The note allows friction on the enlargement; leaving it out is safe.
  F_club:
    title:
      en: Friction added by the longer perimeter of the enlargement
      ru: Дополнительное трение за счёт большего периметра уширения
    unit: kN
    note: 1
    evidence: printed
    formula: (u_club - u) * sum(sublayers, gamma_cf * f_i * clamp(z_top + h_i - tip_depth + h_club, 0, h_i))
  is_open_tube:
    title: {en: The pile is a steel tube with an open end, ru: Стальная трубчатая свая с открытым нижним концом}
    type: boolean
    kind: working
    formula: steel_tube and (shape == shell or open_end)
  k_steel:
    per: layers
    title: {en: Factor of the soil on an open steel tube, ru: Коэффициент условий работы грунта на стальной трубе}
    clause: 7.2.20
    min: 0
    max: 1
    evidence: printed
    cases:
      - {when: is_sand, formula: 0.52}
      - {when: soil == sandy_loam, formula: 0.47}
      - {when: "soil in (loam, clay)", formula: 0.43}
      - when: otherwise
        formula: 0.43
        evidence: derived
        remark: {en: Unlisted soil takes the least factor., ru: Грунт не назван; принят меньший коэффициент.}
  gamma_cR:
    replaces: true
    keep_as: gamma_cR_method
    symbol: γ_R,R
    title: {en: Working-condition factor under the tip, ru: Коэффициент условий работы под нижним концом}
    above: 0
    max: 2
    evidence: printed
    cases:
      - when: is_open_tube
        clause: 7.2.19
        evidence: derived
        reason: Row 5 of table 7.4 is for concrete piles. Other rows may only lower a steel tube's factors.
        cases:
          - {when: by_hammer, formula: 1}
          - {when: otherwise, formula: "min(gamma_cR_method, 1)"}
      - {when: otherwise, formula: gamma_cR_method}
  gamma_cf:
    replaces: true
    keep_as: gamma_cf_method
    per: layers
    symbol: γ_R,f
    title: {en: Working-condition factor on the shaft, ru: Коэффициент условий работы на боковой поверхности}
    min: 0
    max: 2
    evidence: printed
    cases:
      - {when: is_open_tube and by_hammer, clause: 7.2.20, formula: k_steel}
      - {when: is_open_tube and not by_hammer, clause: 7.2.20, evidence: derived, formula: k_steel * gamma_cf_method}
      - {when: otherwise, formula: gamma_cf_method}
  A:
    evidence: printed
    cases:
      - {when: is_club_footed, note: 1, formula: A_club}
      - when: otherwise
        cases:
          - {when: shape == shell or is_open_tube, formula: A_net}
          - when: otherwise
            cases:
              - {when: given(installation) and installation == blasted_bulb, formula: pi * d_bulb^2 / 4}
              - {when: otherwise, formula: A_gross}
  F_core:
    title: {en: Share of the soil inside an open steel tube, ru: Сопротивление грунта внутри открытой стальной трубы}
    clause: 7.2.17
    unit: kN
    min: 0
    evidence: printed
    remark:
      en: The lesser of the resistance under the plug and the friction inside the tube.
      ru: Меньшее из сопротивления под грунтовой пробкой и трения по внутренней поверхности.
    reason: The two variants are those of 7.2.17; the 0.5 under the plug is in 7.2.20.
    formula: min(0.5 * gamma_cR * R * (A_gross - A_net), pi * d_inner * sum(sublayers, gamma_cf * f_i * h_i))
  F_d:
    number: 7.9
    evidence: corroborated
    reason: The copy loses the formula. Its symbols match (7.8) of 2011, and two public programs have that form.
    cases:
      - when: is_open_tube
        formula: gamma_c * (gamma_cR * R * A + F_core + u * sum(sublayers, gamma_cf * f_i * h_i))
      - when: given(u_club) and not is_open_tube
        formula: gamma_c * (gamma_cR * R * A + F_club + u * sum(sublayers, gamma_cf * f_i * h_i))
      - {when: otherwise, formula: "gamma_c * (gamma_cR * R * A + u * sum(sublayers, gamma_cf * f_i * h_i))"}
  pile_row:
    replaces: true
    keep_as: pile_row_2011
    title: {en: Row of table 7.4, ru: Позиция таблицы 7.4}
    clause: table 7.4
    options: ["1", 2a, 2b, 2c, "3", 5a, 5b, 6a, 6b, 6c]
    evidence: printed
    reason: The text has "under 0.4 m" in row 5a, so a cavity of just 0.4 m belongs to row 5b.
    cases:
      - {when: "pile_row_2011 == '5a' and d_inner == 0.4 m", formula: "'5b'"}
      - {when: otherwise, formula: pile_row_2011}
limits:
  tube_is_hollow:
    title: {en: A steel tube has a round hollow section, ru: Стальная труба имеет полое круглое сечение}
    kind: working
    when: steel_tube
    require: shape in (hollow_round, shell)
    guards: [is_open_tube]
    refuse:
      en: "A steel tube is not {shape}. Give `shape: hollow_round`, `d_inner` and `open_end`."
      ru: "Сечение стальной трубы задано как {shape}. Задайте `shape: hollow_round`, `d_inner` и `open_end`."
  material_is_stated:
    title: {en: The material of an open pile is stated, ru: Указан материал сваи с открытым концом}
    clause: 7.2.20
    evidence: derived
    when: given(shape) and (shape == shell or shape == hollow_round and (not given(open_end) or open_end))
    require: given(steel_tube)
    guards: [is_open_tube]
    warn:
      en: The pile is taken as concrete. An open steel tube bears about half as much; give `steel_tube`.
      ru: Свая принята железобетонной. Открытая стальная труба несёт примерно вдвое меньше; задайте `steel_tube`.
  open_tube_is_tested:
    title: {en: Calculation suffices for this pile, ru: Для этой сваи достаточно расчёта}
    clause: 7.2.17
    evidence: printed
    require: not is_open_tube
    guards: [R, A]
    warn:
      en: An open steel tube takes its capacity in compression from static tests. This value only sets the test load.
      ru: Несущую способность открытой стальной трубы на сжатие дают статические испытания. Расчёт задаёт их нагрузку.
  tube_is_uniform:
    title: {en: A steel tube has one outer diameter, ru: Наружный диаметр стальной трубы постоянен}
    clause: 7.2.18
    evidence: printed
    when: steel_tube
    require: not is_club_footed and not (given(d_bulb) and is_open_tube)
    guards: [A, h_i]
    refuse:
      en: A steel tube may have no club foot or ring at its end, and an open one no bulb. Leave the enlargement out.
      ru: У стальной трубы не может быть булавы или кольца на конце, а у открытой — камуфлета. Уберите уширение.
  steel_factor_is_kept:
    per: layers
    title: {en: A given factor allows for the steel tube, ru: Заданный коэффициент учитывает стальную трубу}
    clause: 7.2.20
    evidence: printed
    when: given(gamma_cf) and is_open_tube
    require: gamma_cf <= k_steel
    guards: [h_i]
    refuse:
      en: >-
        On an open steel tube {gamma_cf} is the whole factor, and may not exceed {k_steel}. Give the factor for the
        method of installation as `gamma_cf_method`; the two are then multiplied.
      ru: >-
        Для открытой стальной трубы {gamma_cf} — полный коэффициент, и он не может превышать {k_steel}. Коэффициент
        способа погружения задайте как `gamma_cf_method`; тогда они перемножаются.
  area_is_of_the_wall:
    title: {en: The plug is not counted twice, ru: Грунтовая пробка не учтена дважды}
    kind: working
    when: given(A)
    require: A <= A_net
    guards: [F_core]
    warn:
      en: For an open steel tube {A} should be the wall's area, {A_net}. The plug is added to it as F_core.
      ru: Для открытой стальной трубы {A} — это площадь стенки, {A_net}. Грунтовая пробка добавляется как F_core.
  open_end_is_hammered:
    replaces: true
    title: {en: The factor allows for an open end, ru: Коэффициент учитывает открытый нижний конец}
    clause: table 7.4
    evidence: derived
    when: given(open_end) and open_end and shape in (hollow_square, hollow_round) and not steel_tube
    require: installation == hammer
    guards: [gamma_cR]
    warn:
      en: Table 7.4 allows for an open end only under a hammer. Here the whole section bears, as if it were closed.
      ru: Таблица 7.4 учитывает открытый конец только при забивке молотом. Здесь сечение работает целиком, как закрытое.
  weak_tip_is_tested:
    title: {en: The tip bears on soil that the code recommends, ru: Нижний конец опирается на рекомендуемый грунт}
    clause: 7.2.5
    evidence: printed
    when: given(R) and given(tip_depth) and tip_depth < borehole_depth and capacity_from != static_tests
    require: not (given(tip.density) and tip.density == loose or given(tip.I_L) and tip.I_L > 0.6)
    guards: [gamma_c]
    warn:
      en: The tip is in loose sand or at I_L > 0.6, which is not recommended. Static tests must confirm the capacity.
      ru: >-
        Опирание на рыхлый песок или грунт с I_L > 0,6 не рекомендуется. Несущую способность нужно подтвердить
        контрольными статическими испытаниями.
  tip_enters_stratum:
    title: {en: The tip enters the bearing stratum far enough, ru: Нижний конец достаточно заглублён в несущий слой}
    clause: "8.14"
    evidence: printed
    reason: It only warns, since the stratum above may be the same soil. sp24.pile_embedment gives the verdict.
    when: given(N) and given(layers) and given(tip_depth) and not given(F_d) and tip_depth < borehole_depth
    require: >-
      tip_depth >= z_bearing + 1 m or tip.soil == rock or tip_depth >= z_bearing + 0.5 m
      and (tip.soil in (coarse_fragment, sand_gravelly, sand_coarse) or given(tip.I_L) and tip.I_L <= 0.1)
    guards: [N_allowed]
    warn:
      en: >-
        The tip at {tip_depth} is too little into the bearing stratum, which starts at {z_bearing}. It must enter by
        1 m, or by 0.5 m in coarse fragments, gravelly or coarse sand, or at I_L ≤ 0.1. Lengthen the pile.
      ru: >-
        Нижний конец ({tip_depth}) недостаточно заглублён в несущий слой с кровлей на глубине {z_bearing}. Нужно не
        менее 1 м, а в крупнообломочных грунтах, гравелистых и крупных песках и при I_L ≤ 0,1 — 0,5 м. Удлините сваю.
  open_tube_has_no_verdict:
    title:
      en: An open steel tube is checked by static tests
      ru: Открытая стальная труба проверяется по статическим испытаниям
    clause: 7.2.17
    evidence: printed
    when: steel_tube and given(N) and N > 0 and capacity_from != static_tests
    require: not is_open_tube
    guards: [N_allowed]
    refuse:
      en: >-
        Only static tests give the capacity of an open steel tube under {N}. Leave `N` out to find the test load; then
        check the pile in sp24.static_load_tests or sp24.pile_load_check.
      ru: >-
        Несущую способность открытой стальной трубы под нагрузку {N} дают только статические испытания. Уберите `N`,
        чтобы найти нагрузку для них; затем проверьте сваю в sp24.static_load_tests или sp24.pile_load_check.
  club_outline_is_longer:
    title: {en: The perimeter fits the enlargement, ru: Периметр соответствует уширению}
    kind: working
    require: u < u_club <= 2 * u * A_club / A_gross
    guards: [u_club]
    refuse:
      en: A perimeter of {u_club} does not fit an enlargement of {A_club} on a shaft whose perimeter is {u}.
      ru: Периметр {u_club} не соответствует уширению площадью {A_club} на стволе с периметром {u}.
  no_clay_above_club:
    evidence: printed
    when: given(h_club) and any(layers, given(z_from))
    require: not any(layers, is_clayey and z_from < min(bottom, tip_depth - h_club))
    warn:
      en: The given `z_from` counts friction in clayey soil above the enlargement, where the code takes none.
      ru: Заданное `z_from` учитывает трение в глинистом грунте выше уширения, где оно принимается равным нулю.
unchanged:
  - {names: [gamma_c], evidence: printed, reason: As in the text.}
  - {names: [dense_sand_stays_dense], evidence: derived, reason: The note bars jetting and pilot holes for CPT only.}

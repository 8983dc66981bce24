format: 1
topic: sp24.driven_tip
version: 3
title: {en: Resistance under the tip by table 7.2, ru: Сопротивление под нижним концом по таблице 7.2}
about:
  en: The calculation that uses this supplies `by_hammer` and `ground_loosened`.
  ru: Расчёт, использующий эту тему, задаёт `by_hammer` и `ground_loosened`.
clause: table 7.2
uses: [sp24.pile_section, sp24.shaft_resistance]

inputs:
  overpass:
    title: {en: The pile carries an overpass in a cutting, ru: Свая путепровода через выемку}
    type: boolean
    default: false
  under_partition:
    title:
      en: The pile carries a partition of a one-storey industrial building
      ru: Свая под внутренней перегородкой одноэтажного производственного здания
    type: boolean
    default: false

rules:
  datum_R:
    title: {en: Level from which table 7.2 counts depth, ru: Уровень отсчёта глубины в таблице 7.2}
    unit: m
    note: 2
    evidence: corroborated
    cases:
      - {when: overpass and by_hammer and cut > 0, formula: "max(cut - 6 m, scour, bog_depth)"}
      - {when: otherwise, formula: datum}
  depth_R:
    title: {en: Depth for table 7.2, ru: Глубина для таблицы 7.2}
    unit: m
    evidence: corroborated
    cases:
      - {when: tip.loess, clause: 7.2.2, note: 2, formula: "min(tip_depth - datum_R, 5 m)"}
      - {when: otherwise, formula: tip_depth - datum_R}
  sand_R:
    title: {en: Sand whose column of table 7.2 is read, ru: "Песок, по столбцу которого читается таблица 7.2"}
    options:
      sand_gravelly: {en: gravelly sand, ru: песок гравелистый}
      sand_coarse: {en: coarse sand, ru: песок крупный}
      sand_medium: {en: medium sand, ru: песок средней крупности}
      sand_fine: {en: fine sand, ru: песок мелкий}
      sand_silty: {en: silty sand, ru: песок пылеватый}
    evidence: corroborated
    cases:
      - {when: tip.soil == sandy_loam, note: 7, formula: sand_silty}
      - {when: tip.is_sand, formula: tip.soil}
  column_R:
    title: {en: Column of table 7.2 for a sand, ru: Столбец таблицы 7.2 для песка}
    retired: true
    evidence: corroborated
    cases:
      - {when: tip.soil == sand_gravelly, formula: 0}
      - {when: tip.soil == sand_coarse, formula: 0.1}
      - {when: tip.soil == sand_medium, formula: 0.3}
      - {when: tip.soil == sand_fine, formula: 0.4}
      - {when: "tip.soil in (sand_silty, sandy_loam)", formula: 0.5}
  R_table:
    title: {en: Resistance by the table, ru: Табличное сопротивление под нижним концом}
    unit: kPa
    above: 0
    note: 1
    evidence: corroborated
    cases:
      - when: tip.is_clayey and not tip.counts_as_silty_sand
        cases:
          - when: tip_as_silty_sand
            note: 7
            assumption:
              en: >-
                The sandy loam under the tip has no `I_p`, so R is that of silty sand, as it would be at I_p ≤ 4 % and
                e < 0.8. Give its `I_p` and `e`: R may be several times more.
              ru: >-
                У супеси под нижним концом не задано `I_p`, поэтому R принято как для пылеватого песка (случай I_p ≤ 4 %
                и e < 0,8). Задайте её `I_p` и `e`: R может оказаться в разы больше.
            cases:
              - {when: revived(column_R), table: sp24.tip_resistance, at: {depth: depth_R, I_L: column_R, soil: sand}}
              - {when: otherwise, table: sp24.tip_resistance, at: {depth: depth_R, sand: sand_R, soil: sand}}
          - when: tip.I_L <= 0.6 and not tip_as_silty_sand
            table: sp24.tip_resistance
            at: {depth: depth_R, I_L: tip.I_L, soil: clayey}
          - when: otherwise
            clause: 7.2.3
            refuse:
              en: >-
                I_L = {tip.I_L} under the tip, and table 7.2 ends at 0.6. Lengthen the pile, or give R from field tests.
              ru: >-
                Под нижним концом I_L = {tip.I_L}, а таблица 7.2 дана до 0,6. Удлините сваю или задайте R по испытаниям.
      - when: tip.counts_as_silty_sand or tip.is_sand and tip.density != loose
        cases:
          - {when: revived(column_R), table: sp24.tip_resistance, at: {depth: depth_R, I_L: column_R, soil: sand}}
          - {when: otherwise, table: sp24.tip_resistance, at: {depth: depth_R, sand: sand_R, soil: sand}}
      - when: tip.is_sand and tip.density == loose
        clause: 7.2.3
        refuse:
          en: >-
            The tip is in {tip.density} sand, which table 7.2 does not list. Lengthen the pile, or give R from field
            tests.
          ru: >-
            Под нижним концом рыхлый песок ({tip.density}), его нет в таблице 7.2. Удлините сваю или задайте R по
            испытаниям.
      - when: otherwise
        refuse:
          en: Table 7.2 does not list {tip.soil} under the tip. Change the length, or give R; on rock see clause 7.2.1.
          ru: >-
            Грунта {tip.soil} под нижним концом нет в таблице 7.2. Измените длину или задайте R; для скалы см. п. 7.2.1.
  tip_as_silty_sand:
    title:
      en: For want of I_p, the sandy loam at the tip is taken as silty sand
      ru: Супесь под нижним концом без I_p принята как пылеватый песок
    type: boolean
    note: 7
    evidence: derived
    formula: tip.may_be_silty_sand and tip.I_L < 0.5 and undecided_sandy_loam == lesser
  tip_in_dense_sand:
    title: {en: The tip is in dense sand, ru: Нижний конец в плотном песке}
    type: boolean
    kind: working
    formula: tip.is_sand and tip.density == dense
  k_dense_R:
    title: {en: Increase for dense sand, ru: Повышение для плотного песка}
    note: 4
    evidence: corroborated
    cases:
      - when: not given(tip.density_from)
        formula: 1
        assumption:
          en: R is not raised for dense sand, because `density_from` is not given.
          ru: R для плотного песка не повышено, так как не задано `density_from`.
      - when: otherwise
        cases:
          - {when: tip.density_from == cpt and not ground_loosened, formula: k_dense_cpt}
          - when: tip.density_from == cpt and ground_loosened
            formula: 1
            remark:
              en: The note gives no increase to a jetted pile or one in a pilot hole.
              ru: При подмыве или лидерной скважине примечание повышения не даёт.
          - {when: tip.density_from == survey, formula: k_dense_survey}
  k_dense_cpt:
    title: {en: Increase where density is from CPT, ru: Повышение при плотности по статическому зондированию}
    note: 4
    evidence: corroborated
    formula: 2
  k_dense_survey:
    title: {en: Increase where density is from other surveys, ru: Повышение при плотности по другим изысканиям}
    note: 4
    evidence: corroborated
    formula: 1.6
  k_partition:
    title: {en: Increase for a small pile under a partition, ru: Повышение для малой сваи под перегородкой}
    note: 6
    evidence: corroborated
    cases:
      - {when: under_partition and d_max <= 0.15 m, formula: 1.2}
      - {when: otherwise, formula: 1}
  R:
    title: {en: Design resistance under the tip, ru: Расчётное сопротивление под нижним концом}
    unit: kPa
    min: 0
    clause: 7.2.2
    evidence: corroborated
    cases:
      - when: tip_in_dense_sand
        clause: table 7.2
        note: 4
        remark:
          en: The cap of 20 000 kPa is applied however the density was found.
          ru: Предел 20 000 кПа применён при любом способе определения плотности.
        formula: min(k_partition * k_dense_R * R_table, 20000 kPa)
      - {when: otherwise, formula: k_partition * R_table}
  embedment_min:
    title: {en: Least embedment for the table, ru: Наименьшее заглубление для применения таблицы}
    unit: m
    note: 5
    evidence: corroborated
    cases:
      - {when: "structure in (bridge, hydraulic)", formula: 4 m}
      - {when: otherwise, formula: 3 m}

limits:
  embedment:
    title: {en: Embedment below the cut or scour, ru: Заглубление ниже уровня срезки или размыва}
    note: 5
    evidence: corroborated
    require: tip_depth - z_ground >= embedment_min
    guards: [R_table]
    refuse:
      en: >-
        A tip at {tip_depth} is less than {embedment_min} below the ground that stays, at {z_ground}, so table 7.2 does
        not apply. Lengthen the pile, or give R.
      ru: >-
        Нижний конец на глубине {tip_depth} заглублён в остающийся грунт (с {z_ground}) менее чем на {embedment_min},
        поэтому таблица 7.2 неприменима. Удлините сваю или задайте R.
  void_ratio_known:
    title: {en: Note 7 can be decided at the tip, ru: Применимость примечания 7 под нижним концом известна}
    note: 7
    evidence: corroborated
    when: tip.soil == sandy_loam and given(tip.I_p) and tip.I_p <= 4 % and tip.I_L < 0.5
    require: given(tip.e)
    guards: [R_table]
    refuse:
      en: >-
        A sandy loam with I_p = {tip.I_p} counts as silty sand if e < 0.8, which may lower R severalfold. Give its `e`.
      ru: Супесь с I_p = {tip.I_p} при e < 0,8 считается пылеватым песком, и R может снизиться в разы. Задайте её `e`.
  plasticity_known:
    title: {en: The sandy loam at the tip has its I_p, ru: Число пластичности супеси под нижним концом известно}
    note: 7
    evidence: corroborated
    when: tip.may_be_silty_sand and tip.I_L < 0.5 and not tip_as_silty_sand
    require: given(tip.I_p)
    guards: [R_table]
    warn:
      en: >-
        The sandy loam under the tip has no `I_p`. At I_p ≤ 4 % and e < 0.8 it counts as silty sand, and R may be
        several times less. Give its `I_p` and `e`.
      ru: >-
        У супеси под нижним концом не задано `I_p`. При I_p ≤ 4 % и e < 0,8 её принимают как пылеватый песок, и R может
        быть в разы меньше. Задайте её `I_p` и `e`.
  ground_below_holds:
    title: {en: No weak stratum lies close under the tip, ru: Вблизи под нижним концом нет слабого слоя}
    clause: 7.2.3
    evidence: derived
    reason: The soils are those that table 7.2 leaves out. The code sets no distance; 5 m is our own.
    require: >-
      not any(layers, tip_depth < top < tip_depth + 5 m
      and (soil in (peat, silt, sapropel) or given(I_L) and I_L > 0.6 or given(density) and density == loose))
    guards: [R]
    warn:
      en: >-
        Organic soil, loose sand or clayey soil with I_L > 0.6 lies within 5 m under the tip. R is that of the tip's own
        stratum and takes no account of it. Check the weak stratum and the settlement, or pass through it.
      ru: >-
        В пределах 5 м под нижним концом залегает органический грунт, рыхлый песок или глинистый грунт с I_L > 0,6.
        R принято по слою под концом сваи без его учёта. Проверьте слабый слой и осадку либо прорежьте его.

jumps:
  R_table: {cause: document, reason: Note 7 moves a lean sandy loam to the column of silty sand.}
  k_partition: {cause: document, reason: Note 6 ends at a section of 0.15 m.}

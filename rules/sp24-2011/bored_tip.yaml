format: 1
topic: sp24.sand_tip_formula
version: 2
title: {en: Resistance of sand under a bored pile, ru: Сопротивление песка под нижним концом буровой сваи}
clause: 7.2.7

inputs:
  phi_alpha:
    title: {en: Angle at which table 7.7 is read, ru: Угол для входа в таблицу 7.7}
    unit: deg
    min: 0
    max: 50
  k_alpha: {title: {en: Factor on each α, ru: Множитель к каждому α}, above: 0, max: 1}
  d_tip: {title: {en: Diameter at the tip, ru: Диаметр по нижнему концу}, unit: m, above: 0, max: 10}
  h_tip: {title: {en: Depth of the tip, ru: Глубина заложения нижнего конца}, unit: m, above: 0, max: 200}
  gamma_I_tip:
    title: {en: Unit weight under the tip, ru: Удельный вес грунта под нижним концом}
    unit: kN/m^3
    above: 0
    max: 60
  gamma_I_mean:
    title: {en: Mean unit weight above the tip, ru: Осреднённый удельный вес грунта выше нижнего конца}
    unit: kN/m^3
    above: 0
    max: 60
  keeps_core:
    title: {en: The shell keeps a soil core, ru: В оболочке сохранено грунтовое ядро}
    type: boolean
    default: false

rules:
  alpha_1:
    title: {en: Coefficient α_1, ru: Коэффициент α_1}
    above: 0
    evidence: corroborated
    table: sp24.bored_alpha_1_2
    at: {coefficient: "'alpha_1'", phi: phi_alpha}
  alpha_2:
    title: {en: Coefficient α_2, ru: Коэффициент α_2}
    above: 0
    evidence: corroborated
    table: sp24.bored_alpha_1_2
    at: {coefficient: "'alpha_2'", phi: phi_alpha}
  alpha_3:
    title: {en: Coefficient α_3, ru: Коэффициент α_3}
    above: 0
    evidence: corroborated
    table: sp24.bored_alpha_3
    at: {h_d: h_tip / d_tip, phi: phi_alpha}
  alpha_4:
    title: {en: Coefficient α_4, ru: Коэффициент α_4}
    above: 0
    evidence: corroborated
    table: sp24.bored_alpha_4
    at: {d: d_tip, phi: phi_alpha}
  R_formula:
    title: {en: Resistance by the formula, ru: Сопротивление по формуле}
    unit: kPa
    above: 0
    evidence: corroborated
    reason: The source garbles both formulas; they follow TCVN 10304:2014.
    cases:
      - when: not keeps_core
        number: 7.12
        formula: >-
          0.75 * k_alpha * alpha_4 * (k_alpha * alpha_1 * gamma_I_tip * d_tip
          + k_alpha^2 * alpha_2 * alpha_3 * gamma_I_mean * h_tip)
      - when: keeps_core
        number: 7.13
        formula: >-
          k_alpha * alpha_4 * (k_alpha * alpha_1 * gamma_I_tip * d_tip
          + k_alpha^2 * alpha_2 * alpha_3 * gamma_I_mean * h_tip)

jumps:
  R_formula: {cause: document, reason: A soil core of 0.5 m removes the factor 0.75.}

---
format: 1
topic: sp24.bored_tip
version: 3
title:
  en: Resistance under the tip of a cast or bored pile
  ru: Сопротивление под нижним концом набивной или буровой сваи
clause: 7.2.7
uses: [sp24.bored_shaft, sp24.driven_tip, sp24.soil_over_tip, sp24.sand_tip_formula]

inputs:
  alpha_reading:
    title: {en: What the factor 0.9 of clause 7.2.7 multiplies, ru: К чему относится понижающий коэффициент п. 7.2.7}
    default: each_alpha
    options:
      each_alpha: {en: "each α, as in TCVN 10304:2014", ru: "к каждому α, как в TCVN 10304:2014"}
      on_R: {en: R as a whole, ru: к R в целом}
      on_phi: {en: the angle of friction, ru: к углу внутреннего трения}
      no_factor:
        en: "nothing, as in programs for later editions"
        ru: "не вводится, как в программах по поздним редакциям"
  h_core:
    title: {en: "Shell: height of the undisturbed soil core", ru: "Свая-оболочка: высота ненарушенного грунтового ядра"}
    unit: m
    min: 0
    max: 200
    default: 0
  sand_filler:
    per: layers
    title: {en: The coarse-fragment soil has a sand filler, ru: Заполнитель крупнообломочного грунта песчаный}
    type: boolean

rules:
  overpass:
    replaces: true
    title: {en: The overpass datum of driven piles applies, ru: Действует отсчёт глубин для забивных свай путепровода}
    type: boolean
    evidence: derived
    formula: false
  under_partition:
    replaces: true
    title: {en: The increase for small driven piles applies, ru: Действует повышение для малых забивных свай}
    type: boolean
    evidence: derived
    formula: false
  by_hammer:
    title: {en: The pile is driven by a hammer, ru: Свая забита молотом}
    type: boolean
    kind: working
    formula: false
  ground_loosened:
    title: {en: Soil is taken out to make the pile, ru: Свая устроена с выемкой грунта}
    type: boolean
    evidence: derived
    formula: installation not in (cast_in_tube, vibro_stamped)
  R_from:
    title: {en: Where R comes from, ru: Способ определения R}
    options:
      driven_table: {en: table 7.2, ru: таблица 7.2}
      sand_formula: {en: formula (7.12) or (7.13), ru: формула (7.12) или (7.13)}
      clayey_table: {en: table 7.8, ru: таблица 7.8}
    evidence: corroborated
    cases:
      - {when: not ground_loosened or shape == shell, clause: 7.2.6, formula: driven_table}
      - when: otherwise
        cases:
          - {when: tip.is_sand or tip.soil == coarse_fragment and tip.sand_filler, formula: sand_formula}
          - {when: tip.is_clayey, formula: clayey_table}
          - when: otherwise
            refuse:
              en: >-
                Clause 7.2.7 covers sand, clayey soil and coarse-fragment soil with sand filler; under the tip is
                {tip.soil}. Change the length, or give R; on rock use sp24.end_bearing_pile.
              ru: >-
                Пункт 7.2.7 охватывает пески, глинистые грунты и крупнообломочные с песчаным заполнителем, а под нижним
                концом {tip.soil}. Измените длину или задайте R; для скалы есть расчёт sp24.end_bearing_pile.
  d_tip:
    replaces: true
    title: {en: Diameter at the tip, ru: Диаметр по нижнему концу}
    unit: m
    above: 0
    max: 10
    evidence: corroborated
    cases:
      - {when: is_enlarged, formula: d_base}
      - when: otherwise
        cases:
          - {when: given(d_hole), formula: d_hole}
          - when: not given(d_hole) and shape == rectangle
            formula: min(d, b)
            assumption:
              en: The code names a diameter only; the shorter side of the rectangle is used.
              ru: В нормах назван только диаметр; для прямоугольного сечения взята меньшая сторона.
          - {when: otherwise, formula: d}
  h_tip:
    replaces: true
    title:
      en: Depth of the tip below the ground that stays
      ru: Глубина нижнего конца от поверхности остающегося грунта
    unit: m
    above: 0
    evidence: corroborated
    formula: tip_depth - z_ground
  gamma_I_mean:
    replaces: true
    title: {en: Mean unit weight above the tip, ru: Осреднённый удельный вес грунта выше нижнего конца}
    unit: kN/m^3
    above: 0
    max: 60
    evidence: corroborated
    formula: gamma_over_tip
  gamma_I_tip:
    replaces: true
    title: {en: Unit weight under the tip, ru: Удельный вес грунта под нижним концом}
    unit: kN/m^3
    above: 0
    max: 60
    evidence: corroborated
    cases:
      - {when: tip.z_water <= tip_depth, formula: tip.gamma_sb}
      - when: otherwise
        cases:
          - when: given(water_depth) and water_depth < tip_depth + d_tip
            formula: tip.gamma_sb
            evidence: derived
            assumption:
              en: Groundwater is less than a diameter below the tip, so the soil under the tip counts as buoyant.
              ru: Подземные воды ближе одного диаметра к нижнему концу, поэтому грунт под ним принят взвешенным.
          - {when: otherwise, formula: tip.gamma}
  keeps_core:
    replaces: true
    title: {en: The shell keeps a soil core, ru: В оболочке сохранено грунтовое ядро}
    type: boolean
    evidence: corroborated
    formula: h_core >= 0.5 m
  k_reduction:
    title: {en: Reduction factor of clause 7.2.7, ru: Понижающий коэффициент п. 7.2.7}
    above: 0
    max: 1
    evidence: printed
    formula: 0.9
  k_alpha:
    replaces: true
    title: {en: Factor on each α, ru: Множитель к каждому α}
    above: 0
    max: 1
    evidence: corroborated
    cases:
      - when: alpha_reading == each_alpha
        formula: k_reduction
        remark:
          en: The words around the 0.9 are lost; this reading is that of TCVN 10304:2014.
          ru: Слова при коэффициенте 0,9 утрачены; принято прочтение TCVN 10304:2014.
      - when: otherwise
        formula: 1
        evidence: unconfirmed
        reason: No public text of this edition has this reading of the factor 0.9.
  phi_alpha:
    replaces: true
    title: {en: Angle at which table 7.7 is read, ru: Угол для входа в таблицу 7.7}
    unit: deg
    evidence: corroborated
    cases:
      - {when: alpha_reading == on_phi, formula: k_reduction * tip.phi_I}
      - {when: otherwise, formula: tip.phi_I}
  R_cap:
    title: {en: Upper limit of R by table 7.2, ru: Верхний предел R по таблице 7.2}
    unit: kPa
    above: 0
    note: 2
    evidence: corroborated
    cases:
      - when: tip.soil == coarse_fragment
        table: sp24.tip_resistance
        at: {depth: depth_R, sand: sand_gravelly, soil: sand}
        assumption:
          en: Table 7.2 does not list coarse-fragment soil; R is limited to that of gravelly sand.
          ru: Крупнообломочного грунта нет в таблице 7.2; R ограничено значением для гравелистого песка.
      - {when: otherwise, formula: R_table}
  R_sand:
    title: {en: Resistance of sand under the tip, ru: Сопротивление песка под нижним концом}
    unit: kPa
    above: 0
    note: 2
    evidence: corroborated
    cases:
      - {when: alpha_reading == on_R, formula: "min(k_reduction * R_formula, R_cap)"}
      - {when: otherwise, formula: "min(R_formula, R_cap)"}
  R_clayey:
    title: {en: Resistance of clayey soil under the tip, ru: Сопротивление глинистого грунта под нижним концом}
    unit: kPa
    above: 0
    evidence: corroborated
    table: sp24.bored_tip_resistance
    at: {depth: tip_depth - datum, I_L: tip.I_L}
  R:
    replaces: true
    keep_as: R_driven
    title: {en: Design resistance under the tip, ru: Расчётное сопротивление под нижним концом}
    unit: kPa
    min: 0
    evidence: corroborated
    cases:
      - {when: R_from == driven_table, clause: 7.2.6, formula: R_driven}
      - {when: R_from == sand_formula, formula: R_sand}
      - {when: R_from == clayey_table, formula: R_clayey}
  as_strong_above:
    per: layers
    title: {en: The row above is the same soil and as strong, ru: Строкой выше тот же грунт не меньшей прочности}
    type: boolean
    kind: working
    formula: same_soil_above and (not given(phi_I) or previous(given(phi_I), false) and previous(phi_I, 0) >= phi_I)
  l_entry:
    title: {en: Entry into the bearing stratum, ru: Заглубление в несущий слой}
    unit: m
    min: 0
    kind: working
    formula: tip_depth - max(largest(layers, top, top <= tip.top and not as_strong_above), z_ground)
  l_entry_min:
    title: {en: Least entry into the bearing stratum, ru: Наименьшее заглубление в несущий слой}
    unit: m
    note: 1
    evidence: corroborated
    formula: max(d_tip, 2 m)

  # The four readings of the factor 0.9, side by side. They do not enter the capacity.
  readings_differ:
    title: {en: R depends on the reading of the factor 0.9, ru: R зависит от прочтения понижающего коэффициента}
    type: boolean
    kind: working
    formula: >-
      not (given(R) or given(R_sand) or given(R_formula) or given(phi_alpha)
      or given(alpha_1) or given(alpha_2) or given(alpha_3) or given(alpha_4)) and R_from == sand_formula
  phi_in_table:
    title: {en: φ_I is within table 7.7, ru: φ_I в пределах таблицы 7.7}
    type: boolean
    evidence: derived
    formula: 23 deg <= tip.phi_I <= 39 deg
  reduced_phi_in_table:
    title: {en: The reduced φ_I is within table 7.7, ru: Сниженный φ_I в пределах таблицы 7.7}
    type: boolean
    evidence: derived
    formula: 23 deg <= k_reduction * tip.phi_I <= 39 deg
  unreduced:
    title: {en: The formula without the factor, ru: Формула без коэффициента}
    kind: working
    call: sp24.sand_tip_formula
    same: [d_tip, h_tip, gamma_I_tip, gamma_I_mean, keeps_core]
    with: {phi_alpha: tip.phi_I, k_alpha: 1}
  reduced_alpha:
    title: {en: The formula with each α reduced, ru: Формула со сниженными α}
    kind: working
    call: sp24.sand_tip_formula
    same: [d_tip, h_tip, gamma_I_tip, gamma_I_mean, keeps_core]
    with: {phi_alpha: tip.phi_I, k_alpha: k_reduction}
  reduced_phi:
    title: {en: The formula with φ_I reduced, ru: Формула со сниженным φ_I}
    kind: working
    call: sp24.sand_tip_formula
    same: [d_tip, h_tip, gamma_I_tip, gamma_I_mean, keeps_core]
    with: {phi_alpha: k_reduction * tip.phi_I, k_alpha: 1}
  R_if_each_alpha:
    title: {en: "For comparison: R with 0.9 on each α", ru: "Для сравнения: R при 0,9 к каждому α"}
    unit: kPa
    evidence: derived
    formula: min(reduced_alpha.R_formula, R_cap)
  R_if_on_R:
    title: {en: "For comparison: R with 0.9 on the whole", ru: "Для сравнения: R при 0,9 ко всей формуле"}
    unit: kPa
    evidence: derived
    formula: min(k_reduction * unreduced.R_formula, R_cap)
  R_if_on_phi:
    title: {en: "For comparison: R with 0.9 on φ_I", ru: "Для сравнения: R при 0,9 к φ_I"}
    unit: kPa
    evidence: derived
    formula: min(reduced_phi.R_formula, R_cap)
  R_if_no_factor:
    title: {en: "For comparison: R without the 0.9", ru: "Для сравнения: R без коэффициента 0,9"}
    unit: kPa
    evidence: derived
    formula: min(unreduced.R_formula, R_cap)

limits:
  enters_bearing_stratum:
    title: {en: The pile enters the bearing stratum far enough, ru: Свая достаточно заглублена в несущий слой}
    note: 1
    evidence: corroborated
    require: l_entry >= l_entry_min
    guards: [R_sand, R_clayey]
    refuse:
      en: >-
        A tip at {tip_depth} enters the bearing stratum by {l_entry}, and clause 7.2.7 needs {l_entry_min}. Lengthen the
        pile, or give R. If the stratum above is the same soil, give the whole entry as `l_entry`.
      ru: >-
        Нижний конец на глубине {tip_depth} заглублён в несущий слой на {l_entry}, а п. 7.2.7 требует {l_entry_min}.
        Удлините сваю или задайте R. Если выше лежит тот же грунт, задайте полное заглубление как `l_entry`.
  tip_not_collapsible:
    title: {en: The soil under the tip is not collapsible, ru: Грунт под нижним концом непросадочный}
    clause: table 7.8
    evidence: corroborated
    require: not tip.loess
    guards: [R_clayey]
    warn:
      en: The tip is in loess. Table 7.8 holds only if that soil is not collapsible; otherwise see section 9.
      ru: Нижний конец в лёссовом грунте. Таблица 7.8 применима, только если он непросадочный; иначе см. раздел 9.
  core_only_in_shell:
    title: {en: Only a shell has a soil core, ru: Грунтовое ядро есть только у сваи-оболочки}
    kind: working
    require: h_core == 0 or installation == shell_excavated and h_core <= h_tip
    guards: [h_core]
    refuse:
      en: "A soil core of {h_core} needs `installation: shell_excavated` and cannot be higher than the ground."
      ru: "Грунтовое ядро {h_core} возможно только при `installation: shell_excavated` и не выше поверхности грунта."
  unfilled_shell_has_core:
    title:
      en: An unfilled shell keeps a core of three diameters
      ru: В незаполненной оболочке ядро не менее трёх диаметров
    clause: 7.2.8
    evidence: corroborated
    when: shape == shell
    require: h_core >= 3 * d
    guards: [R_from]
    refuse:
      en: >-
        An unfilled shell of {d} needs a core of three diameters, and `h_core` is {h_core}. For a shell filled with
        concrete give `shape: round`.
      ru: >-
        Незаполненной оболочке диаметром {d} нужно ядро высотой в три диаметра, а `h_core` равно {h_core}. Для оболочки,
        заполненной бетоном, задайте `shape: round`.

jumps:
  gamma_I_tip: {cause: reading, reason: Soil under the tip counts as buoyant once water is within a diameter of it.}

format: 1
topic: sp24.outlier_criterion
version: 1
title: {en: Criterion for outlying results, ru: Критерий исключения грубых ошибок}
clause: 7.3.4

inputs:
  outlier_criterion:
    title: {en: Criterion ν of GOST 20522, ru: Критерий ν по ГОСТ 20522}
    default: gost_1996
    options:
      gost_1996: {en: "1996 edition: 2.07 for six results", ru: "редакция 1996 г.: 2,07 для шести значений"}
      gost_2012: {en: "2012 edition: 1.89 for six results", ru: "редакция 2012 г.: 1,89 для шести значений"}
      keep_all: {en: reject nothing, ru: ничего не исключать}

---
format: 1
topic: sp24.test_statistics
version: 1
title: {en: Statistics of test results, ru: Статистическая обработка результатов испытаний}
clause: 7.3.4
uses: [sp24.outlier_criterion]

rows:
  tests:
    title: {en: Tests of like piles in like soil, ru: Испытания одинаковых свай в одинаковых грунтовых условиях}

inputs:
  F_u:
    per: tests
    title: {en: Ultimate resistance in one test, ru: Частное значение предельного сопротивления}
    unit: kN
    above: 0
    max: 500000

rules:
  n_tests: {title: {en: Number of results, ru: Число частных значений}, evidence: derived, formula: count(tests)}
  screening:
    title: {en: Search for outliers, ru: Поиск грубых ошибок}
    document: {en: GOST 20522, ru: ГОСТ 20522}
    evidence: unconfirmed
    reason: The procedure is recalled; ν is computed as Grubbs' two-sided 5 % value.
    solver: outliers.reject
    with: {x: F_u / 1 kN, significance: 0.05, widened: outlier_criterion == gost_1996}
    over: {values: tests}
  is_kept:
    per: tests
    title: {en: The result is kept, ru: Значение оставлено в выборке}
    type: boolean
    evidence: derived
    cases:
      - {when: n_tests < 6 or outlier_criterion == keep_all, formula: true}
      - {when: otherwise, formula: screening.kept}
  n_kept:
    title: {en: Number of results kept, ru: Число значений в выборке}
    evidence: derived
    formula: sum(tests, 1, is_kept)
  F_u_mean:
    title: {en: Mean of the results, ru: Среднее значение}
    unit: kN
    evidence: derived
    formula: mean(tests, F_u, is_kept)
  S:
    title: {en: Standard deviation, ru: Среднеквадратическое отклонение}
    unit: kN
    evidence: derived
    formula: sqrt(sum(tests, (F_u - F_u_mean)^2, is_kept) / (n_kept - 1))
  V:
    title: {en: Coefficient of variation, ru: Коэффициент вариации}
    min: 0
    evidence: derived
    formula: S / F_u_mean
  t_alpha:
    title: {en: Student's one-sided quantile at 0.95, ru: "Коэффициент t_α при односторонней вероятности 0,95"}
    above: 0
    evidence: derived
    formula: student_t(0.95, n_kept - 1)
  rho_alpha:
    title: {en: Relative error of the mean, ru: Показатель точности среднего значения}
    document: {en: GOST 20522, ru: ГОСТ 20522}
    evidence: unconfirmed
    reason: The procedure is recalled.
    formula: t_alpha * V / sqrt(n_kept)
  F_un:
    title: {en: Characteristic ultimate resistance, ru: Нормативное значение предельного сопротивления}
    unit: kN
    above: 0
    evidence: corroborated
    cases:
      - {when: count(tests) < 6, formula: "smallest(tests, F_u)"}
      - {when: n_kept >= 6, formula: F_u_mean}
      - when: otherwise
        formula: smallest(tests, F_u)
        assumption:
          en: Fewer than six results remain after rejection; the least of all, rejected or not, is taken.
          ru: После исключения осталось менее шести значений; принято наименьшее из всех, включая исключённые.
  gamma_g:
    title: {en: Soil reliability factor of the tests, ru: Коэффициент надёжности по грунту для испытаний}
    min: 1
    evidence: corroborated
    cases:
      - {when: n_kept < 6, formula: 1}
      - {when: n_kept >= 6 and rho_alpha < 1, document: {en: GOST 20522, ru: ГОСТ 20522}, formula: 1 / (1 - rho_alpha)}
      - when: otherwise
        refuse:
          en: The results scatter too widely for a design value (V = {V}). Part them by soil conditions.
          ru: Разброс слишком велик для расчётного значения (V = {V}). Разделите испытания по грунтовым условиям.

limits:
  one_population:
    title: {en: The results belong to like soil, ru: Результаты относятся к одинаковым грунтовым условиям}
    document: {en: GOST 20522, ru: ГОСТ 20522}
    evidence: unconfirmed
    reason: The limit for mechanical properties is recalled.
    require: V <= 0.3
    guards: [rho_alpha]
    warn:
      en: V = {V} is over 0.3; the tests may not belong to like soil.
      ru: V = {V} больше 0,3; возможно, грунтовые условия испытаний различны.
  nothing_rejected:
    title: {en: No result is an outlier, ru: Грубых ошибок нет}
    evidence: derived
    require: n_kept == count(tests)
    guards: [F_un]
    warn:
      en: Outliers were rejected, leaving {n_kept}; see `is_kept`. A low result may be a real weak spot.
      ru: Грубые ошибки исключены, осталось {n_kept}; см. `is_kept`. Низкое значение может означать слабую зону.

---
format: 1
topic: sp24.test_uplift_factor
version: 1
title: {en: Working-condition factor of a tested pile in uplift, ru: Коэффициент условий работы при выдёргивании}
about:
  en: The calculation that uses this supplies `l_shaft`.
  ru: Расчёт, использующий эту тему, задаёт `l_shaft`.
clause: 7.3.3
uses: [sp24.structure]

rules:
  by_embedment:
    title: {en: The factor as for a calculated pile, ru: Коэффициент как для сваи по расчёту}
    evidence: corroborated
    call: sp24.driven_pile
    same: [structure]
    with: {l_shaft: l_shaft}
  gamma_c_uplift:
    title: {en: Working-condition factor of the pile in uplift, ru: Коэффициент условий работы сваи при выдёргивании}
    above: 0
    max: 2
    evidence: corroborated
    formula: by_embedment.gamma_c_uplift

---
format: 1
topic: sp24.capacity_by_tests
version: 1
title: {en: Bearing capacity from tests, ru: Несущая способность по результатам испытаний}
clause: 7.3.3
uses: [sp24.test_statistics, sp24.test_uplift_factor, sp24.allowed_load]

inputs:
  loading:
    title: {en: Load in the tests, ru: Вид нагрузки при испытаниях}
    default: compression
    options:
      compression: {en: compression, ru: вдавливающая}
      uplift: {en: uplift, ru: выдёргивающая}
      horizontal: {en: horizontal, ru: горизонтальная}
  l_shaft:
    title: {en: Length of the shaft in the ground, ru: Длина ствола в грунте}
    unit: m
    above: 0
    max: 200
  capacity_from:
    title: {en: Kind of tests, ru: Вид испытаний}
    options:
      static_tests: {en: static load tests, ru: статические испытания}
      cpt: {en: cone penetration tests, ru: статическое зондирование}
      dynamic: {en: dynamic tests ignoring elastic set, ru: динамические испытания без учёта упругого отказа}
      dynamic_elastic: {en: dynamic tests with elastic set, ru: динамические испытания с учётом упругого отказа}
      reference_piles: {en: reference or probe piles, ru: эталонные сваи или сваи-зонды}
      calculation: {en: calculation, ru: расчёт}
  is_driven:
    title: {en: "The pile is driven, not cast or bored", ru: "Свая забивная, а не набивная или буровая"}
    type: boolean

rules:
  gamma_c:
    title: {en: Working-condition factor of the pile, ru: Коэффициент условий работы сваи}
    above: 0
    max: 2
    evidence: corroborated
    formula: 1
  F_d:
    title: {en: Bearing capacity in compression, ru: Несущая способность при сжатии}
    unit: kN
    number: 7.18
    evidence: corroborated
    cases:
      - {when: loading == compression, formula: gamma_c * F_un / gamma_g}
      - when: otherwise
        refuse:
          en: Tests with {loading} give no capacity in compression.
          ru: Испытания при {loading} не дают несущей способности при сжатии.
  F_du:
    title: {en: Bearing capacity in uplift, ru: Несущая способность при выдёргивании}
    unit: kN
    number: 7.18
    evidence: corroborated
    cases:
      - {when: loading == uplift, formula: gamma_c_uplift * F_un / gamma_g}
      - when: otherwise
        refuse:
          en: Tests with {loading} give no capacity in uplift.
          ru: Испытания при {loading} не дают несущей способности при выдёргивании.
  H_d:
    title: {en: Horizontal bearing capacity, ru: Несущая способность при горизонтальной нагрузке}
    unit: kN
    number: 7.18
    evidence: corroborated
    cases:
      - {when: loading == horizontal, formula: gamma_c * F_un / gamma_g}
      - when: otherwise
        refuse:
          en: Tests with {loading} give no horizontal capacity.
          ru: Испытания при {loading} не дают несущей способности при горизонтальной нагрузке.

---
format: 1
topic: sp24.horizontal_test_verdict
version: 1
title: {en: Horizontal load allowed by tests, ru: Допускаемая горизонтальная нагрузка по результатам испытаний}
clause: 7.1.11
uses: [sp24.capacity_by_tests]

inputs:
  H:
    title: {en: Design horizontal load on the pile, ru: Расчётная горизонтальная нагрузка на сваю}
    unit: kN
    min: 0
    max: 500000

rules:
  H_allowed:
    title: {en: Allowed horizontal load, ru: Допускаемая горизонтальная нагрузка}
    unit: kN
    evidence: unconfirmed
    reason: No legible text applies (7.2) to a horizontal load. Its increases, γ_0 and notes 3 and 4, are left out.
    formula: H_d / (gamma_n * gamma_k_foundation)
    assumption:
      en: This holds for a pile that works as the tested one. Check displacement and group action by appendix В.
      ru: Значение верно для сваи, работающей как испытанная. Перемещения и работу в кусте проверьте по приложению В.

checks:
  horizontal_load:
    title: {en: Horizontal bearing capacity, ru: Несущая способность при горизонтальной нагрузке}
    evidence: derived
    when: given(H)
    require: H <= H_allowed

---
format: 1
calculation: sp24.test_results
version: 1
title: {en: Capacity from a set of test results, ru: Несущая способность по частным значениям испытаний}
clause: 7.3.3
uses: [sp24.horizontal_test_verdict]
results:
  - {name: F_d, when: loading == compression}
  - {name: F_du, when: loading == uplift}
  - {name: H_d, when: loading == horizontal}
  - {name: H_allowed, when: given(H)}
  - {name: N_allowed, when: given(N)}
  - {name: N_uplift_allowed, when: given(N_uplift)}

examples:
  - name: Six static tests
    source: Separate script, mean·(1 − t·V/√n) with t = 2.015; then over 1.2
    basis: independent
    inputs:
      tests: [{F_u: 820}, {F_u: 760}, {F_u: 905}, {F_u: 840}, {F_u: 790}, {F_u: 865}]
      capacity_from: static_tests
      N: 640
      n: 4
      responsibility: II
    expect: {F_un: 830, t_alpha: 2.015, F_d: 787.18, N_allowed: 655.98, bearing: true}
  - name: Five results
    source: The least governs
    basis: independent
    inputs: {tests: [{F_u: 820}, {F_u: 360}, {F_u: 825}, {F_u: 830}, {F_u: 815}], outlier_criterion: gost_2012}
    expect: {F_d: 360, gamma_g: 1, n_kept: 5}
  - name: A result that the 1996 criterion keeps
    source: Separate script; 1090 lies 2.0416·S from the mean, between 2.02 and 2.18
    basis: independent
    inputs: {tests: [{F_u: 820}, {F_u: 760}, {F_u: 905}, {F_u: 840}, {F_u: 790}, {F_u: 865}, {F_u: 1090}]}
    expect: {n_kept: 7, F_d: 786.97}
  - name: The 2012 criterion rejects it
    source: The six that remain are those of the first example
    basis: independent
    like: A result that the 1996 criterion keeps
    inputs: {outlier_criterion: gost_2012}
    expect: {n_kept: 6, F_d: 787.18}
    warns: Outliers were rejected
  - name: Rejection leaves five
    source: The least of all governs
    basis: independent
    inputs:
      outlier_criterion: gost_2012
      tests: [{F_u: 820}, {F_u: 360}, {F_u: 825}, {F_u: 830}, {F_u: 815}, {F_u: 810}]
    expect: {F_d: 360}
    warns: Fewer than six
  - name: Wide scatter
    source: Separate script
    basis: independent
    inputs:
      outlier_criterion: keep_all
      tests: [{F_u: 820}, {F_u: 260}, {F_u: 825}, {F_u: 830}, {F_u: 815}, {F_u: 810}]
    expect: {F_d: 538.51}
    warns: over 0.3
  - name: Scatter that leaves no capacity
    source: t·V/√n is over 1
    basis: limit
    inputs: {tests: [{F_u: 20}, {F_u: 30}, {F_u: 25}, {F_u: 35}, {F_u: 15}, {F_u: 8100}]}
    refused: scatter too widely
  - name: Uplift at 4 m
    source: "By hand: 0.8·210"
    basis: independent
    inputs: {loading: uplift, l_shaft: 4, tests: [{F_u: 240}, {F_u: 210}]}
    expect: {F_du: 168}
  - name: Uplift under 4 m
    source: "By hand: 0.6·210"
    basis: independent
    like: Uplift at 4 m
    inputs: {l_shaft: 3.9}
    expect: {F_du: 126}
  - name: Uplift tests say nothing of compression
    source: Clause 7.3.3
    basis: limit
    like: Uplift at 4 m
    inputs: {}
    want: [F_d]
    refused: no capacity in compression
  - name: Horizontal load
    source: Separate script
    basis: independent
    inputs: {loading: horizontal, tests: [{F_u: 82}, {F_u: 76}, {F_u: 90}, {F_u: 84}, {F_u: 79}, {F_u: 86}]}
    expect: {H_d: 78.723}
  - name: Horizontal load is too great
    source: "By hand: 78.723/(1.15·1.2)"
    basis: independent
    like: Horizontal load
    inputs: {H: 58, responsibility: II, capacity_from: static_tests}
    expect: {H_allowed: 57.046, horizontal_load: false}
    warns: group action
  - name: Compression tests say nothing of a horizontal load
    source: Clause 7.3.3
    basis: limit
    like: Six static tests
    inputs: {H: 58}
    refused: no horizontal capacity
  - name: Six uplift tests
    source: "Separate script, 0.8·mean·(1 − t·V/√n)"
    basis: independent
    like: Uplift at 4 m
    inputs: {tests: [{F_u: 240}, {F_u: 210}, {F_u: 262}, {F_u: 231}, {F_u: 224}, {F_u: 249}]}
    expect: {F_du: 176.644}
  - name: Compression tests say nothing of uplift
    source: "Clause 7.3.3"
    basis: limit
    like: Six static tests
    inputs: {}
    want: [F_du]
    refused: no capacity in uplift
  - name: A result just within the 2012 criterion
    source: "Separate script; 1076 lies 2.0193·S from the mean, and Grubbs' value is 2.020"
    basis: independent
    like: The 2012 criterion rejects it
    inputs: {tests: [{F_u: 820}, {F_u: 760}, {F_u: 905}, {F_u: 840}, {F_u: 790}, {F_u: 865}, {F_u: 1076}]}
    expect: {n_kept: 7}

---
format: 1
calculation: sp24.static_tests_with_cpt
version: 1
title: {en: Three to five static tests with soundings, ru: От трёх до пяти статических испытаний и зондирование}
about:
  en: "`load_tests` are static tests in compression; `tests` hold F_u of the same pile at each sounding."
  ru: "`load_tests` — статические испытания на вдавливание; `tests` — F_u той же сваи в точках зондирования."
clause: 7.3.15
uses: [sp24.capacity_by_tests]
results: [F_d, {name: N_allowed, when: given(N)}]

rows:
  load_tests:
    title: {en: Static load tests, ru: Статические испытания}

inputs:
  F_u_static:
    per: load_tests
    title: {en: Ultimate resistance in a static test, ru: Предельное сопротивление при статическом испытании}
    unit: kN
    above: 0
    max: 500000

rules:
  capacity_from:
    replaces: true
    title: {en: How the capacity was found, ru: Способ определения несущей способности}
    options: [calculation, static_tests, cpt, dynamic, dynamic_elastic, reference_piles]
    evidence: derived
    formula: static_tests
  F_static_mean:
    title: {en: Mean of the static tests, ru: Среднее по статическим испытаниям}
    unit: kN
    evidence: printed
    formula: sum(load_tests, F_u_static) / count(load_tests)
  gamma_gs:
    title: {en: Reliability factor from the soundings, ru: Коэффициент надёжности по результатам зондирования}
    min: 1
    number: 7.31
    evidence: unconfirmed
    reason: The formula is legible; that V_s belongs to the soundings is recalled.
    formula: 1 + V
  F_d:
    replaces: true
    title: {en: Bearing capacity in compression, ru: Несущая способность при сжатии}
    unit: kN
    number: 7.30
    evidence: printed
    formula: F_static_mean / gamma_gs

limits:
  enough_tests:
    title: {en: Three to five static tests and six soundings, ru: От трёх до пяти испытаний и шесть точек зондирования}
    evidence: unconfirmed
    reason: Only "3" and "5" are legible.
    require: loading == compression and 3 <= count(load_tests) <= 5 and n_kept >= 6
    guards: [F_d]
    refuse:
      en: This needs 3 to 5 compression tests and at least 6 soundings. Use sp24.test_results.
      ru: Нужны 3–5 испытаний на вдавливание и не менее 6 точек зондирования. Используйте sp24.test_results.
  results_agree:
    title: {en: The results agree within 25 %, ru: Результаты расходятся не более чем на 25 %}
    evidence: unconfirmed
    reason: What the 25 % compares is lost; it is required among the static tests and between the two means.
    require: >-
      largest(load_tests, F_u_static) <= 1.25 * smallest(load_tests, F_u_static)
      and max(F_static_mean, F_u_mean) <= 1.25 * min(F_static_mean, F_u_mean)
    guards: [F_d]
    refuse:
      en: The static tests differ from each other or from the soundings by over 25 %. Use sp24.test_results.
      ru: Испытания расходятся между собой или с зондированием более чем на 25 %. Используйте sp24.test_results.

examples:
  - name: Three tests and six soundings
    source: Separate script, 900/(1 + V)
    basis: independent
    inputs:
      load_tests: [{F_u_static: 800}, {F_u_static: 900}, {F_u_static: 1000}]
      tests: [{F_u: 820}, {F_u: 760}, {F_u: 905}, {F_u: 840}, {F_u: 790}, {F_u: 865}]
    expect: {F_d: 846.88}
  - name: Static tests disagree
    source: 1005 is over 1.25·800
    basis: limit
    like: Three tests and six soundings
    inputs: {load_tests: [{F_u_static: 800}, {F_u_static: 900}, {F_u_static: 1005}]}
    refused: over 25 %
  - name: Soundings disagree with the tests
    source: 1040 is over 1.25·830
    basis: limit
    like: Three tests and six soundings
    inputs: {load_tests: [{F_u_static: 1030}, {F_u_static: 1040}, {F_u_static: 1050}]}
    refused: over 25 %
  - name: Two tests are too few
    source: Clause 7.3.15
    basis: limit
    like: Three tests and six soundings
    inputs: {load_tests: [{F_u_static: 800}, {F_u_static: 900}]}
    refused: 3 to 5
  - name: Five tests and seven soundings
    source: "Separate script, 880/(1 + V); then over 1.2"
    basis: independent
    like: Three tests and six soundings
    inputs:
      load_tests: [{F_u_static: 800}, {F_u_static: 900}, {F_u_static: 950}, {F_u_static: 860}, {F_u_static: 890}]
      tests: [{F_u: 820}, {F_u: 760}, {F_u: 905}, {F_u: 840}, {F_u: 790}, {F_u: 865}, {F_u: 850}]
      N: 650
      n: 4
      responsibility: II
    expect: {F_d: 831.934, N_allowed: 693.278}
  - name: Five soundings are too few
    source: "Clause 7.3.15"
    basis: limit
    like: Three tests and six soundings
    inputs: {tests: [{F_u: 820}, {F_u: 760}, {F_u: 905}, {F_u: 840}, {F_u: 790}]}
    refused: at least 6

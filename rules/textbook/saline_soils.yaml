format: 1
calculation: textbook.suffusion_strain
version: 3
title: {en: Suffusion strain, ru: Относительное суффозионное сжатие}
clause: 5.1
results: [eps_sf]

inputs:
  strain_from:
    title: {en: Source of the strain, ru: Способ определения}
    options:
      field: {en: field load test, ru: полевые испытания}
      laboratory: {en: laboratory test, ru: лабораторные испытания}
      gypsum: {en: gypsum content, ru: по содержанию гипса}
  soil:
    title: {en: Gypsum-bearing soil, ru: Загипсованный грунт}
    options: {sandy_loam: {en: sandy loam, ru: супесь}, loam: {en: loam, ru: суглинок}}
  d_0: {title: {en: Initial share of gypsum by mass, ru: Начальное содержание гипса}, above: 0, max: 1}
  rho_d: {title: {en: Initial dry density, ru: Начальная плотность сухого грунта}, unit: t/m^3, min: 0.5, max: 2.5}
  beta: {title: {en: Degree of leaching, ru: Степень выщелачивания}, min: 0, max: 1}
  p: {title: {en: Total vertical stress, ru: Суммарное вертикальное напряжение}, unit: kPa, above: 0}
  rho_g:
    title: {en: Density of gypsum; the book gives none, ru: Плотность гипса; в пособии не приведена}
    unit: t/m^3
    min: 2
    max: 3
  s_sf_p: {title: {en: Suffusion settlement in the test, ru: Суффозионная осадка в опыте}, unit: mm, min: 0}
  d_p: {title: {en: Zone of that settlement, ru: Зона суффозионной осадки}, unit: m, above: 0}
  h_ng:
    title:
      en: Height at natural moisture and overburden
      ru: Высота образца природной влажности при природном давлении
    unit: mm
    above: 0
  h_sat_p: {title: {en: Height after wetting under p, ru: Высота после замачивания при давлении p}, unit: mm, above: 0}
  h_sf_p:
    title: {en: Height after long seepage under p, ru: Высота после длительной фильтрации при давлении p}
    unit: mm
    above: 0

rules:
  k_1:
    title: {en: Factor k_1, ru: Коэффициент k_1}
    above: 0
    max: 2
    table: textbook.suffusion_factor
    at: {soil: soil, d_0: d_0, p: p}
    evidence: printed
  n:
    title: {en: Exponent, ru: Показатель степени}
    above: 0
    max: 1
    evidence: printed
    cases: [{when: soil == loam, formula: 1}, {when: otherwise, formula: 1 / 3}]
  eps_sf:
    title: {en: Suffusion strain, ru: Относительное суффозионное сжатие}
    min: 0
    below: 1
    evidence: printed
    cases:
      - {when: strain_from == field, formula: s_sf_p / d_p, number: 5.1}
      - {when: strain_from == laboratory, formula: (h_sat_p - h_sf_p) / h_ng, number: 5.2, evidence: derived}
      - when: strain_from == gypsum
        formula: k_1 * d_0 * rho_d * beta^n / rho_g
        number: 5.3
        assumption:
          en: >-
            Formula (5.3) serves only for preliminary design. SP 22.13330.2016, 6.3.3, limits it to loam with w of
            0.02-0.04 and e of 0.75-1.1, and sandy loam with w of 0.01-0.03 and e of 0.9-1.0.
          ru: >-
            Формула (5.3) допускается только для предварительных расчётов. По 6.3.3 СП 22.13330.2016 она относится к
            суглинкам с w = 0,02–0,04 и e = 0,75–1,1 и супесям с w = 0,01–0,03 и e = 0,9–1,0.

limits:
  sample_settles:
    title: {en: The sample settles, ru: Образец даёт осадку}
    when: strain_from == laboratory
    kind: working
    require: h_sf_p <= h_sat_p
    guards: [eps_sf]
    refuse:
      en: The height after seepage, {h_sf_p}, must not exceed that after wetting, {h_sat_p}.
      ru: Высота после фильтрации ({h_sf_p}) не должна превышать высоту после замачивания ({h_sat_p}).
  less_than_thickness:
    title: {en: The settlement is less than the thickness, ru: Осадка меньше толщины}
    when: strain_from != gypsum
    kind: working
    require: (strain_from == field and s_sf_p < d_p) or (strain_from == laboratory and h_sat_p - h_sf_p < h_ng)
    guards: [eps_sf]
    refuse:
      en: The settlement in the test is no less than the sample or zone is thick. Check the sizes and their units.
      ru: Осадка в опыте не меньше толщины образца или зоны. Проверьте размеры и единицы.

---
format: 1
calculation: textbook.gypsum_resistance
version: 2
title:
  en: Design resistance of leached gypsum-bearing soil
  ru: Расчётное сопротивление загипсованного грунта при выщелачивании
about:
  en: Give the strength of saturated soil after leaching.
  ru: Задайте прочность водонасыщенного грунта после выщелачивания.
clause: 5.1
uses: [sp22.design_resistance]
results: [R]

inputs:
  d_0: {title: {en: Initial share of gypsum by mass, ru: Начальное содержание гипса}, above: 0, max: 1}

rules:
  gamma_c1:
    title: {en: Working-condition factor, ru: Коэффициент условий работы}
    replaces: true
    above: 0
    max: 2
    evidence: printed
    cases:
      - {when: soil == loam and d_0 <= 0.2, formula: 1.1}
      - {when: (soil == loam and d_0 > 0.2) or soil == sandy_loam, formula: 1}
      - when: otherwise
        refuse:
          en: The book gives this factor only for loam and sandy loam. Give gamma_c1.
          ru: Коэффициент дан только для суглинков и супесей. Задайте gamma_c1.

limits:
  no_credit_for_rigidity:
    title: {en: Rigidity does not raise R, ru: Жёсткость здания не повышает R}
    document: {en: SP 22.13330.2016, ru: СП 22.13330.2016}
    clause: 6.3.6
    evidence: corroborated
    require: gamma_c2 <= 1
    guards: [R]
    warn:
      en: "γ_c2 = {gamma_c2} is that of ordinary ground. For saline soil SP 22 asks for `gamma_c2: 1`."
      ru: "γ_c2 = {gamma_c2} принят как для обычного грунта. Для засоленного по СП 22 задайте `gamma_c2: 1`."
  strength_test:
    title: {en: k suits the kind of test, ru: k соответствует виду испытаний}
    document: {en: SP 22.13330.2016, ru: СП 22.13330.2016}
    clause: 6.3.6
    evidence: corroborated
    require: given(k) or k > 1
    guards: [R]
    warn:
      en: "k = 1 needs triaxial or field shear tests. After shear-box tests give `k: 1.1`."
      ru: "k = 1 допустим при трёхосных испытаниях или сдвиге целиков. При одноплоскостном срезе задайте `k: 1.1`."

jumps:
  gamma_c1: {cause: document, reason: "Section 5.1 steps the factor at 20 % of gypsum."}

---
format: 1
calculation: textbook.gypsum_leaching
version: 2
title: {en: Leaching of gypsum by vertical seepage, ru: Выщелачивание гипса при вертикальной фильтрации}
clause: 5.2
results: [d_i, beta]

rows:
  layers: {title: {en: Strata from the base down, ru: Слои от подошвы вниз}}
  sublayers:
    title: {en: Sublayers of up to 0.5 m, ru: "Расчётные слои до 0,5 м"}
    per: layers
    count: ceil(h / 0.5 m)
    evidence: printed

inputs:
  h: {title: {en: Thickness, ru: Толщина}, per: layers, unit: m, min: 0.01, max: 50}
  d_0: {title: {en: Initial share of gypsum by mass, ru: Начальное содержание гипса}, per: layers, above: 0, max: 1}
  rho_d:
    title: {en: Initial dry density, ru: Начальная плотность сухого грунта}
    per: layers
    unit: t/m^3
    min: 0.5
    max: 2.5
  gamma_1: {title: {en: Dissolution rate, ru: Коэффициент растворения}, per: layers, unit: day^-1, above: 0, max: 100}
  v: {title: {en: Seepage velocity, ru: Скорость фильтрации}, per: layers, unit: m/day, above: 0, max: 100}
  mu:
    title: {en: Saturation deficit, ru: Недостаток насыщения}
    per: layers
    above: 0
    max: 0.5
    advice:
      en: The book gives 0.18-0.28 for sand and 0.01-0.1 for loam.
      ru: "По пособию: для песков 0,18–0,28, для суглинков 0,01–0,1."
  c_m:
    title: {en: Gypsum in saturated water, ru: Концентрация насыщения воды гипсом}
    per: layers
    unit: t/m^3
    above: 0
    max: 0.02
  c_0:
    title: {en: Gypsum in the entering water, ru: Концентрация гипса в воде на входе}
    unit: t/m^3
    min: 0
    max: 0.02
  t: {title: {en: Service life, ru: Время эксплуатации}, unit: day, above: 0, max: 400000}

rules:
  h_i:
    title: {en: Thickness, ru: Толщина}
    per: sublayers
    unit: m
    evidence: derived
    formula: h / ceil(h / 0.5 m)
  z_end:
    title: {en: Depth of the underside, ru: Глубина подошвы слоя}
    per: sublayers
    unit: m
    kind: working
    formula: running_sum(h_i)
  z_i:
    title: {en: Depth of the middle, ru: Глубина середины слоя}
    per: sublayers
    unit: m
    kind: working
    formula: z_end - h_i / 2
  gypsum_sum:
    title: {en: Sum of d_0·h down to the underside, ru: Сумма d_0·h до подошвы слоя}
    per: sublayers
    unit: m
    kind: working
    formula: running_sum(d_0 * h_i)
  tau:
    title: {en: Reduced time, ru: Приведённое время}
    per: layers
    min: 0
    number: 5.5
    evidence: derived
    formula: gamma_1 * t / mu
  x_i:
    title: {en: Reduced depth, ru: Приведённая координата}
    per: sublayers
    min: 0
    number: 5.6
    evidence: printed
    formula: gamma_1 * z_i / v
  q_i:
    title: {en: Reduced mass, ru: Приведённая масса}
    per: sublayers
    min: 0
    number: 5.7
    evidence: printed
    formula: gamma_1 * rho_d * (gypsum_sum - d_0 * h_i / 2) / (v * mu * (c_m - c_0))
  d_i:
    title: {en: Gypsum left, ru: Оставшееся содержание гипса}
    per: sublayers
    min: 0
    number: 5.4
    evidence: derived
    cases:
      - when: tau <= x_i
        formula: d_0
        remark: {en: The water has not yet reached this depth., ru: Вода ещё не достигла этой глубины.}
      - {when: otherwise, formula: "d_0 / (1 + exp(min(tau - x_i - q_i, 100)) - exp(-q_i))"}
  beta:
    title: {en: Degree of leaching, ru: Степень выщелачивания}
    per: sublayers
    min: 0
    max: 1
    number: 5.9
    evidence: printed
    formula: max(1 - d_i / d_0, 0)

limits:
  water_dissolves:
    title: {en: The water is not saturated, ru: Вода не насыщена гипсом}
    per: layers
    kind: working
    require: c_0 < c_m
    guards: [q_i]
    refuse:
      en: "Water with c_0 = {c_0} dissolves no gypsum: c_0 must be below c_m."
      ru: "Вода с c_0 = {c_0} не растворяет гипс: c_0 должна быть меньше c_m."

coverage:
  - kind: formula
    number: 5.8
    status: lost
    reason: >-
      As printed, 0.13 + 0.7·lg k_f is negative below 0.65 m/day and contradicts the book's own ranges. μ is an input.

errata:
  - where: Example 5
    printed: q_1 = 6.075; d_9 to d_11 = 0.032, 0.126, 0.45
    correct: 2.03; 0.0006, 0.027, 0.34
    reason: >-
      The first layer is counted above itself, and the sandy loam is worked with v = 0.45 and d_0 = 0.45 in the loam
      above it.

---
format: 1
calculation: textbook.suffusion_settlement
version: 1
title: {en: Suffusion settlement, ru: Суффозионная осадка}
about:
  en: >-
    Give each layer its eps_sf from tests, or the data for (5.3). For sands and readily soluble salts take full
    leaching through the compressible depth.
  ru: >-
    Для каждого слоя задайте eps_sf по испытаниям или данные для (5.3). Для песков и легкорастворимых солей принимают
    полное рассоление сжимаемой толщи.
clause: 5.2
results: [s_sf]

rows:
  layers: {title: {en: Layers of the leached zone, ru: Слои зоны суффозионной осадки}}

inputs:
  layering:
    title: {en: Division into layers, ru: Разбивка на слои}
    default: by_thickness
    options:
      by_thickness: {en: each has its thickness, ru: с заданной толщиной}
      half_metre: {en: "0.5 m each, for vertical seepage", ru: "по 0,5 м, при вертикальной фильтрации"}
  h: {title: {en: Thickness, ru: Толщина}, per: layers, unit: m, above: 0, max: 50}
  soil:
    title: {en: Gypsum-bearing soil, ru: Загипсованный грунт}
    per: layers
    options: {sandy_loam: {en: sandy loam, ru: супесь}, loam: {en: loam, ru: суглинок}}
  d_0: {title: {en: Initial share of gypsum by mass, ru: Начальное содержание гипса}, per: layers, above: 0, max: 1}
  rho_d:
    title: {en: Initial dry density, ru: Начальная плотность сухого грунта}
    per: layers
    unit: t/m^3
    min: 0.5
    max: 2.5
  beta: {title: {en: Degree of leaching, ru: Степень выщелачивания}, per: layers, min: 0, max: 1}
  p: {title: {en: Total vertical stress, ru: Суммарное вертикальное напряжение}, per: layers, unit: kPa, above: 0}
  rho_g:
    title: {en: Density of gypsum; the book gives none, ru: Плотность гипса; в пособии не приведена}
    unit: t/m^3
    min: 2
    max: 3

rules:
  strain:
    title: {en: Strain from the gypsum content, ru: Сжатие по содержанию гипса}
    per: layers
    call: textbook.suffusion_strain
    with: {strain_from: gypsum, soil: soil, d_0: d_0, rho_d: rho_d, beta: beta, p: p, rho_g: rho_g}
    evidence: printed
  eps_sf:
    title: {en: Suffusion strain, ru: Относительное суффозионное сжатие}
    per: layers
    min: 0
    below: 1
    evidence: printed
    formula: strain.eps_sf
  s_sf:
    title: {en: Suffusion settlement, ru: Суффозионная осадка}
    unit: mm
    min: 0
    evidence: printed
    cases:
      - {when: layering == by_thickness, formula: "sum(layers, eps_sf * h)", number: 5.10}
      - {when: otherwise, formula: "0.5 m * sum(layers, eps_sf)", number: 5.11}

limits:
  half_metre_layers:
    title: {en: Each layer is 0.5 m thick, ru: Толщина каждого слоя полметра}
    when: layering == half_metre
    evidence: derived
    require: not any(layers, given(h) and h != 0.5 m)
    guards: [s_sf]
    refuse:
      en: "(5.11) counts every layer as 0.5 m, but another `h` is given. Use `layering: by_thickness`."
      ru: "В (5.11) каждый слой равен 0,5 м, а задана другая толщина `h`. Укажите `layering: by_thickness`."

---
format: 1
calculation: textbook.saline_subgrade_modulus
version: 2
title: {en: Subgrade modulus of a saline base, ru: Коэффициент постели засоленного основания}
about:
  en: Run it with natural moduli for c_max and with leached ones for c_min.
  ru: Для c_max задайте природные модули деформации, для c_min — модули после выщелачивания.
clause: 5.3
results: [c, s]

rows:
  layers: {title: {en: Layers of the compressible depth, ru: Слои сжимаемой толщи}}

inputs:
  p: {title: {en: Pressure under the base, ru: Давление по подошве}, unit: kPa, above: 0}
  h: {title: {en: Thickness, ru: Толщина}, per: layers, unit: m, above: 0, max: 50}
  p_i: {title: {en: Mean added stress, ru: Среднее дополнительное давление в слое}, per: layers, unit: kPa, above: 0}
  E: {title: {en: Deformation modulus, ru: Модуль деформации}, per: layers, unit: MPa, above: 0, max: 200000}
  is_rock: {title: {en: The layer is rock, ru: Скальный грунт}, per: layers, type: boolean, default: false}

rules:
  s:
    title: {en: Settlement, ru: Осадка}
    unit: mm
    above: 0
    number: 5.15
    evidence: printed
    formula: 0.8 * sum(layers, p_i * h / E)
  c:
    title: {en: Subgrade modulus, ru: Коэффициент постели}
    unit: kN/m^3
    above: 0
    number: 5.14
    evidence: printed
    formula: p / s

limits:
  modulus_fits_soil:
    per: layers
    title: {en: The modulus fits the soil, ru: Модуль деформации соответствует виду грунта}
    kind: working
    require: E <= 2000 MPa or is_rock
    guards: [E]
    refuse:
      en: "{E} is a modulus of rock. If it was meant in kPa, write the unit; if this is rock, set `is_rock: true`."
      ru: >-
        {E} — модуль скального грунта. Если значение дано в кПа, укажите единицу; если грунт скальный, задайте
        `is_rock: true`.

coverage:
  - kind: formula
    number: 5.12
    status: lost
    reason: The settlement and tilt under horizontal seepage are illegible, and their symbols are not defined.
  - kind: formula
    number: 5.13
    status: lost
    reason: The settlement and tilt under horizontal seepage are illegible, and their symbols are not defined.
  - {kind: table, number: 5.2, status: not_computational, reason: Data and working of example 5.}
  - {kind: table, number: 5.3, status: not_computational, reason: Data and working of example 5.}
  - {kind: table, number: 5.4, status: not_computational, reason: Data and working of example 5.}

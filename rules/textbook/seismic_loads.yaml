format: 1
calculation: textbook.natural_period
version: 1
title: {en: Natural period of a building, ru: Период собственных колебаний здания}
clause: "7.5"
results: [T]
inputs:
  method:
    title: {en: Method, ru: Способ}
    options:
      storeys: {en: "rigid building, T = a·n", ru: "жёсткое здание, T = a·n"}
      height: {en: "rigid building, T = 0.017·H", ru: "жёсткое здание, T = 0,017·H"}
      height_and_width: {en: "rigid building, T = 0.0905·H/√B", ru: "жёсткое здание, T = 0,0905·H/√B"}
      height_and_gravity: {en: "rigid building, T = 0.3·H/√(B·g)", ru: "жёсткое здание, T = 0,3·H/√(B·g)"}
      deflection: {en: "flexible structure, from a deflection", ru: "гибкое сооружение, по прогибу"}
      frequency: {en: from the circular frequency, ru: по круговой частоте}
  n: {title: {en: Number of storeys, ru: Число этажей}, type: integer, min: 1, max: 50}
  a: {title: {en: Period for each storey, ru: Период на один этаж}, unit: s, min: 0.04, max: 0.09}
  H: {title: {en: Height of the building, ru: Высота здания}, unit: m, above: 0, max: 200}
  B: {title: {en: Size in plan along the motion, ru: Размер в плане вдоль колебаний}, unit: m, above: 0, max: 500}
  f_k:
    title: {en: Deflection of point k under forces Q_j·x_j, ru: Прогиб точки k от сил Q_j·x_j}
    unit: m
    above: 0
    max: 50
  x_k: {title: {en: Ordinate of the mode at point k, ru: Ордината формы колебаний в точке k}, above: 0, max: 1000}
  omega:
    title: {en: "Circular frequency, radians a second", ru: "Круговая частота, рад/с"}
    unit: s^-1
    above: 0
    max: 1000
rules:
  g: {title: {en: Gravity, ru: Ускорение свободного падения}, unit: m/s^2, evidence: printed, formula: 9.81 m/s^2}
  T:
    title: {en: Natural period, ru: Период собственных колебаний}
    unit: s
    above: 0
    evidence: derived
    reason: The source drops the root signs; dimensions restore them.
    cases:
      - {when: method == storeys, number: "7.31", formula: a * n}
      - {when: method == height, number: "7.31", formula: 0.017 s/m * H}
      - {when: method == height_and_width, number: "7.31", formula: 0.0905 s * H / sqrt(B * 1 m)}
      - {when: method == height_and_gravity, number: "7.31", formula: 0.3 * H / sqrt(B * g)}
      - {when: method == deflection, clause: "7.1", number: "7.5", formula: 2 * pi * sqrt(f_k / (g * x_k))}
      - {when: method == frequency, clause: "7.2", number: "7.8", formula: 2 * pi / omega}
examples:
  - {name: Storeys, source: By hand, basis: independent, inputs: {method: storeys, n: 5, a: 0.06}, expect: {T: 0.3}}
  - {name: Height, source: By hand, basis: independent, inputs: {method: height, H: 20}, expect: {T: 0.34}}
  - name: Width
    source: By hand
    basis: independent
    inputs: {method: height_and_width, H: 20, B: 16}
    expect: {T: 0.4525}
  - name: Gravity
    source: By hand
    basis: independent
    like: Width
    inputs: {method: height_and_gravity}
    expect: {T: 0.478913}
  - {name: Frequency, source: By hand, basis: independent, inputs: {method: frequency, omega: 8}, expect: {T: 0.7854}}
  - name: One mass on a spring
    source: "2π·√(m/k) for 981 kN on 5000 kN/m; x = 2 gives f = 0.3924 m"
    basis: independent
    inputs: {method: deflection, f_k: 0.3924, x_k: 2}
    expect: {T: 0.888577}

---
format: 1
calculation: textbook.seismic_load
version: 1
title: {en: Seismic loads on a building, ru: Сейсмические нагрузки на здание}
about:
  en: The spectrum is the textbook's and is not that of SP 14.13330. List all the masses under each mode.
  ru: Спектр взят из пособия и отличается от СП 14.13330. В каждой форме перечислите все массы.
clause: "7.2"
uses: [textbook.seismic_intensity]
results: [S, beta, V_i, V, {name: N_p, when: "any(modes, given(N_i))"}]
rows:
  modes: {title: {en: Modes of vibration, ru: Формы собственных колебаний}}
  masses: {per: modes, title: {en: Lumped masses, ru: Сосредоточенные массы}}
inputs:
  soil_category:
    title: {en: Seismic category of the soil, ru: Категория грунта по сейсмическим свойствам}
    options: [I, II, III]
  damage:
    title: {en: Damage allowed, ru: Допускаемые повреждения}
    options:
      none: {en: no damage, ru: не допускаются}
      safe: {en: people and equipment stay safe, ru: при сохранности людей и оборудования}
      suspended_use: {en: use may be suspended, ru: с приостановкой эксплуатации}
  k_2: {title: {en: Factor for the structural scheme, ru: Коэффициент конструктивного решения}, min: 0.5, max: 1.5}
  is_slender:
    title:
      en: A tall slender structure, or a frame with h/b ≥ 25 whose infill adds no stiffness
      ru: Высокое сооружение малых размеров в плане или каркас с h/b ≥ 25 без влияния заполнения
    type: boolean
  T: {per: modes, title: {en: Natural period, ru: Период собственных колебаний}, unit: s, above: 0, max: 30}
  N_i:
    per: modes
    title: {en: Force in a section in this mode, ru: Усилие в сечении по этой форме}
    unit: kN
    min: -1.0e+8
    max: 1.0e+8
  Q: {per: masses, title: {en: Weight at the point, ru: "Вес, отнесённый к точке"}, unit: kN, above: 0, max: 10000000}
  X: {per: masses, title: {en: Ordinate of the mode, ru: Ордината формы колебаний}, min: -1000000, max: 1000000}
rules:
  A:
    title: {en: Seismic coefficient, ru: Коэффициент сейсмичности}
    above: 0
    max: 1
    evidence: printed
    cases:
      - {when: intensity == 7, formula: 0.1}
      - {when: intensity == 8, formula: 0.2}
      - {when: intensity == 9, formula: 0.4}
  k_1:
    title: {en: Factor for allowed damage, ru: Коэффициент допускаемых повреждений}
    above: 0
    max: 1
    evidence: printed
    cases: [{when: damage == none, formula: 1}, {when: damage == safe, formula: 0.25}, {when: otherwise, formula: 0.12}]
  k_psi:
    title: {en: Damping factor, ru: Коэффициент демпфирования}
    min: 1
    max: 1.5
    evidence: printed
    cases: [{when: is_slender, formula: 1.5}, {when: otherwise, formula: 1}]
  beta:
    per: modes
    title: {en: Dynamic factor, ru: Коэффициент динамичности}
    above: 0
    evidence: printed
    cases:
      - {when: soil_category == I, formula: "clamp(1 s / T, 0.8, 3)"}
      - {when: soil_category == II, formula: "clamp(1.1 s / T, 0.8, 2.7)"}
      - {when: soil_category == III, formula: "clamp(1.5 s / T, 0.8, 2)"}
  Q_total:
    per: modes
    title: {en: Total weight, ru: Общий вес}
    unit: kN
    evidence: derived
    formula: "sum(masses, Q)"
  participation:
    per: modes
    title: {en: Ratio of the sums in (7.9), ru: Отношение сумм в формуле (7.9)}
    evidence: derived
    formula: sum(masses, Q * X) / sum(masses, Q * X^2)
  eta:
    per: masses
    title: {en: Mode factor, ru: Коэффициент формы колебаний}
    number: "7.9"
    evidence: derived
    formula: X * participation
  S_0:
    per: masses
    title: {en: Elastic seismic load, ru: Сейсмическая нагрузка при упругой работе}
    unit: kN
    number: "7.7"
    evidence: printed
    formula: Q * A * beta * k_psi * eta
  S:
    per: masses
    title: {en: Design seismic load, ru: Расчётная сейсмическая нагрузка}
    unit: kN
    number: "7.6"
    evidence: printed
    formula: k_1 * k_2 * S_0
  V_i:
    per: modes
    title: {en: Base shear of the mode, ru: Поперечная сила в основании по форме}
    unit: kN
    evidence: derived
    formula: sum(masses, S)
  V:
    title: {en: Design base shear, ru: Расчётная поперечная сила в основании}
    unit: kN
    number: "7.10"
    evidence: unconfirmed
    reason: The formula is blank in the source; the root of the sum of squares is the usual rule.
    formula: sqrt(sum(modes, V_i^2))
  N_p:
    title: {en: Design force in the section, ru: Расчётное усилие в сечении}
    unit: kN
    number: "7.10"
    evidence: unconfirmed
    reason: The formula is blank in the source; the root of the sum of squares is the usual rule.
    formula: sqrt(sum(modes, N_i^2))
limits:
  same_masses:
    title: {en: Every mode has the same masses, ru: Во всех формах одни и те же массы}
    evidence: derived
    require: largest(modes, Q_total) == smallest(modes, Q_total)
    guards: [participation]
    refuse:
      en: The total weight differs between the modes. List every mass under each mode.
      ru: Общий вес в формах различается. В каждой форме перечислите все массы.
  mode_moves:
    title: {en: The mode has a shape, ru: Форма колебаний ненулевая}
    per: modes
    evidence: derived
    require: any(masses, X != 0)
    guards: [participation]
    refuse:
      en: Every ordinate X of this mode is zero. Give its shape.
      ru: Все ординаты X этой формы равны нулю. Задайте форму колебаний.
examples:
  - name: Two storeys
    source: "By hand: η = 0.6, 1.2 and 0.4, −0.2, which sum to 1 at each mass; S = 0.25·1.2·3000·0.2·β·η"
    basis: independent
    inputs:
      intensity: 8
      soil_category: II
      damage: safe
      k_2: 1.2
      is_slender: false
      modes:
        - {T: 0.55, N_i: 30, masses: [{Q: 3000, X: 2}, {Q: 3000, X: 4}]}
        - {T: 0.2, N_i: -40, masses: [{Q: 3000, X: 4}, {Q: 3000, X: -2}]}
    expect: {beta: [2, 2.7], S: [216, 432, 194.4, -97.2], V: 655.249, N_p: 50}
  - name: Slender, on rock
    source: "By hand: 1.2·500·0.4·1.5·β"
    basis: independent
    like: Two storeys
    inputs:
      intensity: 9
      soil_category: I
      damage: none
      is_slender: true
      modes:
        - {T: 2, masses: [{Q: 500, X: 3}]}
        - {T: 0.8, masses: [{Q: 500, X: 3}]}
        - {T: 0.2, masses: [{Q: 500, X: 3}]}
    expect: {S: [288, 450, 1080]}
  - name: Soft soil
    source: "By hand: 0.12·1.2·500·0.1·1.5·β"
    basis: independent
    like: Slender, on rock
    inputs: {intensity: 7, soil_category: III, damage: suspended_use}
    expect: {S: [8.64, 20.25, 21.6]}
  - name: Medium soil
    source: By hand
    basis: independent
    like: Slender, on rock
    inputs: {soil_category: II}
    expect: {beta: [0.8, 1.375, 2.7]}
  - name: A mass is missing
    source: Mechanics
    basis: limit
    like: Two storeys
    inputs: {modes: [{T: 0.5, masses: [{Q: 500, X: 3}]}, {T: 0.2, masses: [{Q: 400, X: 3}]}]}
    refused: total weight differs
  - name: A mode without a shape
    source: The range of the method
    basis: limit
    like: Two storeys
    inputs: {modes: [{T: 0.5, masses: [{Q: 500, X: 0}]}]}
    refused: Give its shape

---
format: 1
calculation: textbook.seismic_footing_capacity
version: 1
title: {en: Bearing capacity of a footing in an earthquake, ru: Несущая способность основания фундамента при сейсмике}
about:
  en: Figure 7.1 is lost, so give F_1, F_2 and F_3. Sliding and overturning are not checked.
  ru: Рисунок 7.1 утрачен, поэтому F_1, F_2 и F_3 задаются. Сдвиг и опрокидывание не проверяются.
clause: "7.3"
uses: [textbook.seismic_intensity]
results: [e, {name: N_u_eq, when: e <= b / 3}, {name: N_allowed, when: e <= b / 3}]
inputs:
  b:
    title: {en: Side of the base in the plane of the moment, ru: Сторона подошвы в плоскости момента}
    unit: m
    above: 0
    max: 100
  l: {title: {en: Other side of the base, ru: Другая сторона подошвы}, unit: m, above: 0, max: 500}
  d: {title: {en: Depth of the base, ru: Глубина заложения}, unit: m, min: 0, max: 30}
  N: {title: {en: Vertical load at the base, ru: Вертикальная нагрузка по подошве}, unit: kN, above: 0, max: 10000000}
  M: {title: {en: "Moment at the base, magnitude", ru: Модуль момента по подошве}, unit: kN*m, min: 0, max: 100000000}
  phi_I: {title: {en: Friction angle, ru: Угол внутреннего трения}, unit: deg, min: 1, max: 50}
  c_I: {title: {en: Cohesion, ru: Удельное сцепление}, unit: kPa, min: 0, max: 1000}
  gamma_above: {title: {en: Unit weight above the base, ru: Удельный вес выше подошвы}, unit: kN/m^3, min: 3, max: 30}
  gamma_below: {title: {en: Unit weight below the base, ru: Удельный вес ниже подошвы}, unit: kN/m^3, min: 3, max: 30}
  F_1: {title: {en: Factor F_1 of figure 7.1, ru: Коэффициент F_1 по рисунку 7.1}, min: 1, max: 400}
  F_2: {title: {en: Factor F_2 of figure 7.1, ru: Коэффициент F_2 по рисунку 7.1}, min: 0, max: 1000}
  F_3: {title: {en: Factor F_3 of figure 7.1, ru: Коэффициент F_3 по рисунку 7.1}, min: 0, max: 1000}
  soil_category:
    title: {en: Seismic category of the soil, ru: Категория грунта по сейсмическим свойствам}
    options: [I, II, III]
  responsibility: {title: {en: Class of the structure, ru: Класс сооружения}, options: [I, II, III]}
  k_recurrence:
    title: {en: Factor for the recurrence of earthquakes, ru: Коэффициент повторяемости землетрясений}
    min: 0.85
    max: 1.15
    advice:
      en: The book's text has no such factor, which is 1; its example takes 1.15. Frequent earthquakes call for less.
      ru: >-
        В тексте пособия коэффициента нет, то есть он равен 1; в примере взято 1,15. При частых
        землетрясениях он меньше.
rules:
  e: {title: {en: Eccentricity, ru: Эксцентриситет}, unit: m, min: 0, number: "7.14", evidence: printed, formula: M / N}
  lifts_off:
    title: {en: The base lifts off, ru: Подошва частично отрывается}
    type: boolean
    evidence: derived
    formula: e > b / 6
  b_c:
    title: {en: Width in contact, ru: Условная ширина фундамента}
    unit: m
    above: 0
    evidence: printed
    cases: [{when: lifts_off, formula: 1.5 * (b - 2 * e)}, {when: otherwise, formula: b}]
  side_ratio:
    title: {en: Ratio of the sides for the shape factors, ru: Отношение сторон для коэффициентов формы}
    min: 0
    max: 1
    evidence: printed
    cases:
      - {when: b_c / l < 0.2, formula: 0}
      - {when: 0.2 <= b_c / l <= 1, formula: b_c / l}
      - when: otherwise
        formula: 1
        assumption:
          en: The base is longer in the plane of the moment; check the other direction too.
          ru: Подошва вытянута в плоскости момента; проверьте устойчивость и в поперечном направлении.
  xi_q:
    title: {en: Shape factor of surcharge, ru: Коэффициент формы для пригрузки}
    evidence: printed
    formula: 1 + 1.5 * side_ratio
  xi_c:
    title: {en: Shape factor of cohesion, ru: Коэффициент формы для сцепления}
    evidence: printed
    formula: 1 + 0.3 * side_ratio
  xi_gamma:
    title: {en: Shape factor of weight, ru: Коэффициент формы для веса}
    evidence: printed
    formula: 1 - 0.25 * side_ratio
  k_eq:
    title: {en: Seismic coefficient, ru: Коэффициент сейсмичности}
    min: 0
    max: 1
    evidence: printed
    cases:
      - {when: intensity == 7, formula: 0.1}
      - {when: intensity == 8, formula: 0.2}
      - {when: intensity == 9, formula: 0.4}
  p_0:
    title: {en: Limit pressure at the lighter edge, ru: Предельное давление под менее нагруженным краем}
    unit: kPa
    min: 0
    number: "7.16"
    evidence: derived
    formula: xi_q * F_1 * gamma_above * d + xi_c * (F_1 - 1) * c_I / tan(phi_I)
  p_b:
    title: {en: Limit pressure at the heavier edge, ru: Предельное давление под более нагруженным краем}
    unit: kPa
    above: 0
    number: "7.17"
    evidence: derived
    cases:
      - when: p_0 > xi_gamma * gamma_below * b_c * (k_eq * F_3 - F_2)
        formula: p_0 + xi_gamma * gamma_below * b_c * (F_2 - k_eq * F_3)
      - when: otherwise
        refuse:
          en: The soil's own inertia uses up all its resistance. Deepen the base or improve the soil.
          ru: Силы инерции грунта исчерпывают его сопротивление. Заглубите подошву или улучшите грунт.
  e_u:
    title: {en: Eccentricity of the limit pressure, ru: Эксцентриситет эпюры предельного давления}
    unit: m
    number: "7.15"
    evidence: derived
    formula: b_c * (p_b - p_0) / (6 * (p_b + p_0))
  p_max:
    title: {en: Edge pressure with lift-off, ru: Краевое давление при отрыве подошвы}
    unit: kPa
    number: "7.18"
    evidence: printed
    formula: 2 * N / (3 * l * (b / 2 - e))
  N_u_eq:
    title: {en: Ultimate vertical resistance, ru: Вертикальная составляющая силы предельного сопротивления}
    unit: kN
    min: 0
    evidence: printed
    cases:
      - {when: lifts_off, number: "7.19", formula: 0.5 * b_c * l * p_b}
      - {when: not lifts_off and e <= e_u, number: "7.12", formula: 0.5 * b * l * (p_0 + p_b)}
      - {when: otherwise, number: "7.13", evidence: derived, formula: b * l * p_b / (1 + 6 * e / b)}
  gamma_c_eq:
    title: {en: Seismic working-condition factor, ru: Сейсмический коэффициент условий работы}
    above: 0
    max: 1
    evidence: printed
    cases:
      - {when: soil_category == I, formula: 1}
      - {when: soil_category == II, formula: 0.8}
      - {when: otherwise, formula: 0.6}
  gamma_n:
    title: {en: Reliability factor of the structure, ru: Коэффициент надёжности по назначению}
    min: 1
    evidence: printed
    cases:
      - {when: responsibility == I, formula: 1.2}
      - {when: responsibility == II, formula: 1.15}
      - {when: otherwise, formula: 1.1}
  N_allowed:
    title: {en: Allowed vertical load, ru: Допускаемая вертикальная нагрузка}
    unit: kN
    number: "7.11"
    evidence: printed
    formula: k_recurrence * gamma_c_eq * N_u_eq / gamma_n
limits:
  method_applies:
    title: {en: The lift-off is within the method, ru: Отрыв подошвы в пределах метода}
    evidence: printed
    require: e <= b / 3
    guards: [b_c, p_max]
    refuse:
      en: The eccentricity {e} is over a third of the width {b}. Widen the footing.
      ru: Эксцентриситет {e} больше трети ширины {b}. Увеличьте подошву.
  F_1_suits_phi:
    title: {en: F_1 suits the friction angle, ru: F_1 соответствует углу трения}
    evidence: derived
    reason: By the form of (7.16), F_1 is Prandtl's N_q; a tenth is allowed for reading a chart.
    require: F_1 <= 1.1 * exp(pi * tan(phi_I)) * tan(45 deg + phi_I / 2)^2
    guards: [p_0]
    warn:
      en: F_1 = {F_1} is well above Prandtl's N_q at {phi_I}, so the capacity may be overstated.
      ru: F_1 = {F_1} заметно больше N_q Прандтля при {phi_I}; несущая способность может быть завышена.
checks:
  eccentricity:
    title: {en: Eccentricity, ru: Эксцентриситет}
    evidence: printed
    require: e <= b / 3
  bearing:
    title: {en: Bearing capacity, ru: Несущая способность}
    number: "7.11"
    evidence: printed
    when: e <= b / 3
    require: N <= N_allowed
  edge_pressure:
    title: {en: Edge pressure, ru: Краевое давление}
    number: "7.18"
    evidence: printed
    when: lifts_off and e <= b / 3
    require: p_max <= p_b
examples:
  - name: The book's footing
    source: The first example of chapter 7, recomputed without rounding
    basis: published
    inputs:
      b: 3.6
      l: 4
      d: 2.9
      N: 1647.55
      M: 1064.18
      phi_I: 22.6
      c_I: 13.3
      gamma_above: 16.5
      gamma_below: 16.85
      F_1: 12.5
      F_2: 9
      F_3: 17.8
      intensity: 7
      soil_category: III
      responsibility: II
      k_recurrence: 1.15
    published: {p_0: 1838.66, p_b: 2167.0, p_max: 238.77, N_u_eq: 14995.6, N_allowed: 8997.4}
    expect:
      b_c: 3.4623
      p_0: 1837.5
      p_b: 2167.6
      p_max: 237.9
      N_u_eq: 15009.6
      N_allowed: 9005.8
      bearing: true
      edge_pressure: true
    warns: Prandtl
  - name: Nearly central load on a strip
    source: A separate script from (7.12)
    basis: independent
    like: The book's footing
    inputs: {l: 19, M: 20, intensity: 8, soil_category: I, responsibility: I, phi_I: 27}
    expect: {N_allowed: 69699.4}
  - name: Moderate moment on a wide base
    source: A separate script from (7.13)
    basis: independent
    like: The book's footing
    inputs: {l: 3, M: 900, intensity: 9, soil_category: II, responsibility: III}
    expect: {N_allowed: 9732.82}
    warns: other direction
  - name: Too great a moment
    source: "e = 1.214 m is over b/3"
    basis: limit
    like: The book's footing
    inputs: {M: 2000}
    expect: {eccentricity: false}
  - name: No resistance left
    source: "By hand: p_0 = 0 and 7 < 0.4·17.8"
    basis: limit
    like: The book's footing
    inputs: {d: 0, c_I: 0, F_2: 7, intensity: 9}
    refused: Deepen the base
errata:
  - where: Chapter 7, the example of a footing
    printed: F_1 = 12.5 at φ = 22.6°
    correct: about 8.3
    reason: By the form of (7.16), F_1 is Prandtl's N_q, which reaches 12.5 only at 26.5°. The verdict stands.

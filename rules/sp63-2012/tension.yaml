format: 1
calculation: sp63.axial_tension
version: 2
title: {en: Member in axial tension, ru: Прочность при центральном растяжении}
about:
  en: Give the bars for the capacity, or the force for the bars required, or both for the verdict.
  ru: Задайте арматуру для несущей способности, силу для подбора арматуры или то и другое для проверки.
clause: 8.1.18
uses: [sp63.reinforcement]
results: [N_ult, A_s_tot]

inputs:
  N_t:
    title: {en: "Tension, as a positive number", ru: Растягивающая сила (положительная)}
    unit: kN
    min: 0
    advice: {en: Or give A_s_tot for the capacity., ru: Либо задайте A_s_tot для расчёта несущей способности.}

rules:
  A_step:
    title: {en: Step to which an area is rounded up, ru: Шаг округления площади вверх}
    unit: mm^2
    kind: working
    formula: 1 mm^2
  A_s_tot:
    title: {en: Area of all longitudinal bars, ru: Площадь всей продольной арматуры}
    unit: mm^2
    min: 0
    evidence: derived
    assumption:
      en: The area is what strength needs; the least reinforcement of 10.3.6 is not included.
      ru: Площадь найдена по прочности, без учёта минимального армирования по п. 10.3.6.
    formula: ceil(N_t / R_s / A_step) * A_step
  N_ult:
    title: {en: Ultimate tension, ru: Предельная растягивающая сила}
    number: 8.19
    unit: kN
    min: 0
    evidence: printed
    formula: R_s * A_s_tot

checks:
  strength:
    title: {en: Strength in tension, ru: Прочность при растяжении}
    number: 8.18
    evidence: printed
    when: given(N_t)
    require: N_t <= N_ult

---
format: 1
calculation: sp63.eccentric_tension
version: 3
title: {en: Rectangular section in eccentric tension, ru: Прочность прямоугольного сечения при внецентренном растяжении}
about:
  en: M and M_ult are about the centre of the section, and stretch bars S.
  ru: M и M_ult взяты относительно центра сечения и растягивают арматуру S.
clause: 8.1.19
uses: [sp63.two_layer_section, sp63.full_stress_range]
results: [M_ult, N_ult]

inputs:
  N_t: {title: {en: "Tension, as a positive number", ru: Растягивающая сила (положительная)}, unit: kN, min: 0}
  M:
    title: {en: Size of the moment about the centre of the section, ru: Абсолютная величина момента относительно центра}
    unit: kN*m
    min: 0

rules:
  between_bars:
    title: {en: The force lies between bars S and S′, ru: Сила приложена между арматурой S и S′}
    type: boolean
    evidence: derived
    formula: M <= N_t * (h / 2 - a)
  Ne:
    title: {en: Moment of the force about bars S, ru: Момент силы относительно арматуры S}
    symbol: N·e
    unit: kN*m
    kind: working
    formula: abs(M - N_t * (h / 2 - a))
  Ne_prime:
    title: {en: Moment of the force about bars S′, ru: Момент силы относительно арматуры S′}
    symbol: "N·e′"
    unit: kN*m
    kind: working
    formula: M + N_t * (h / 2 - a_prime)
  Ne_ult_between:
    title:
      en: Ultimate moment of stretched bars S′ about S
      ru: Предельный момент растянутой арматуры S′ относительно S
    number: 8.22
    unit: kN*m
    evidence: derived
    reason: The print is garbled; the formula is the moment about bars S.
    formula: R_s * A_s_prime * (h_0 - a_prime)
  Ne_prime_ult:
    title: {en: Ultimate moment of bars S about S′, ru: Предельный момент арматуры S относительно S′}
    symbol: "M′_ult"
    number: 8.23
    unit: kN*m
    evidence: derived
    reason: The print is garbled; the formula is the moment about bars S′.
    formula: R_s * A_s * (h_0 - a_prime)
  x:
    title: {en: "Depth of the compression zone, at most the limit", ru: "Высота сжатой зоны, не более граничной"}
    number: 8.25
    unit: mm
    evidence: derived
    reason: The text caps x at ξ_R·h; as in 8.1.12 the cap is ξ_R·h_0.
    formula: min((R_s * A_s - R_sc * A_s_prime - N_t) / (R_b * b), x_R)
  has_zone:
    title: {en: Concrete is needed in compression, ru: В сечении есть сжатая зона}
    type: boolean
    kind: working
    formula: R_s * A_s > N_t + R_sc * A_s_prime
  needs_compression_bars:
    title: {en: Concrete alone cannot take the compression, ru: Одного бетона сжатой зоны недостаточно}
    type: boolean
    kind: working
    formula: R_s * A_s - N_t > R_b * b * x_R
  Ne_ult_outside:
    title: {en: Ultimate moment of the compression zone about bars S, ru: Предельный момент сжатой зоны относительно S}
    number: 8.24
    unit: kN*m
    min: 0
    evidence: printed
    formula: R_b * b * x * (h_0 - 0.5 * x) + R_sc * A_s_prime * (h_0 - a_prime)
  N_ult:
    title: {en: Tension that yields all the bars, ru: Предельная сила при растяжении всей арматуры}
    clause: 8.1.18
    unit: kN
    evidence: printed
    formula: R_s * (A_s + A_s_prime)
  M_ult:
    title:
      en: Ultimate moment about the centre at this force
      ru: Предельный момент относительно центра при данной силе
    unit: kN*m
    min: 0
    evidence: derived
    cases:
      - {when: N_t > N_ult, formula: 0 kN*m}
      - {when: has_zone, formula: Ne_ult_outside + N_t * (h / 2 - a)}
      - {when: otherwise, formula: "max(Ne_prime_ult - N_t * (h / 2 - a_prime), 0)"}
  about_bars_S:
    title: {en: The moment about bars S governs, ru: Определяющим является момент относительно арматуры S}
    type: boolean
    evidence: derived
    cases:
      - {when: between_bars, formula: Ne * A_s > Ne_prime * A_s_prime or A_s_prime == 0 and Ne > 0}
      - when: otherwise
        formula: has_zone
        remark:
          en: Where (8.25) gives no compression zone, moments are taken about bars S′.
          ru: Если по (8.25) сжатой зоны нет, моменты берутся относительно арматуры S′.
  Ne_governing:
    title: {en: Governing moment of the force, ru: Определяющий момент продольной силы}
    unit: kN*m
    evidence: printed
    cases:
      - {when: about_bars_S, number: "8.20", formula: Ne}
      - {when: otherwise, number: 8.21, formula: Ne_prime}
  Ne_ult:
    title: {en: Ultimate moment about the same bars, ru: Предельный момент относительно той же арматуры}
    symbol: (N·e)_ult
    unit: kN*m
    min: 0
    evidence: printed
    cases:
      - {when: about_bars_S and between_bars, formula: Ne_ult_between}
      - {when: about_bars_S and not between_bars, formula: Ne_ult_outside}
      - {when: otherwise, formula: Ne_prime_ult}

limits:
  central_force_carried:
    title: {en: The bars carry the force at the centre, ru: "Арматура воспринимает силу, приложенную в центре сечения"}
    evidence: derived
    reason: Unequal bars reach N_ult only under a force at their own centroid.
    when: not given(M) and N_t <= N_ult
    require: N_t * (h / 2 - a) <= Ne_ult_between and N_t * (h / 2 - a_prime) <= Ne_prime_ult
    guards: [M_ult]
    warn:
      en: At the centre of the section N_t = {N_t} breaks the lighter bars, though it is within N_ult. Give M.
      ru: Сила N_t = {N_t} в центре сечения разрушает более слабую арматуру, хотя и не превышает N_ult. Задайте M.

checks:
  strength:
    title: {en: Strength in eccentric tension, ru: Прочность при внецентренном растяжении}
    evidence: printed
    when: given(M)
    require: Ne_governing <= Ne_ult
  axial:
    title: {en: The force alone does not yield all the bars, ru: Прочность при действии одной продольной силы}
    clause: 8.1.18
    evidence: printed
    require: N_t <= N_ult

errata:
  - {where: Clause 8.1.19, printed: x = ξ_R·h, correct: x = ξ_R·h_0, reason: ξ_R is a share of the effective depth.}

jumps:
  M_ult: {cause: reading, reason: Past N_ult the section carries no moment.}
  Ne_governing: {cause: bookkeeping, reason: The check changes the bars about which it takes moments.}
  Ne_ult: {cause: bookkeeping, reason: The check changes the bars about which it takes moments.}

---
format: 1
calculation: sp63.tension_design
version: 3
title: {en: Reinforcement required in eccentric tension, ru: Подбор арматуры при внецентренном растяжении}
about:
  en: Stretched bars are not under the least area of 10.3.6. The answer is put back into the direct check.
  ru: Растянутая арматура принимается не менее минимальной по п. 10.3.6. Результат проверяется прямым расчётом.
clause: 8.1.19
uses: [sp63.eccentric_tension]
results: [A_s, A_s_prime, M_ult]

rules:
  A_step:
    title: {en: Step to which an area is rounded up, ru: Шаг округления площади вверх}
    unit: mm^2
    kind: working
    formula: 1 mm^2
  least:
    title: {en: Least reinforcement, ru: Минимальное армирование}
    clause: 10.3.6
    evidence: derived
    call: sp63.least_reinforcement
    with: {action: eccentric_tension, b: b, h_0: h_0}
  A_s_least:
    title: {en: Least area of stretched bars, ru: Наименьшая площадь растянутой арматуры}
    clause: 10.3.6
    unit: mm^2
    min: 0
    evidence: corroborated
    formula: least.A_s_min
  M_R:
    title: {en: Greatest moment of the concrete about bars S, ru: Наибольший момент бетона относительно арматуры S}
    unit: kN*m
    evidence: derived
    formula: R_b * b * x_R * (h_0 - 0.5 * x_R)
  A_s_prime:
    replaces: true
    title: {en: Bars S′ required, ru: Требуемая площадь арматуры S′}
    symbol: "A′_s"
    unit: mm^2
    min: 0
    evidence: derived
    cases:
      - {when: between_bars, formula: "ceil(max(Ne / (R_s * (h_0 - a_prime)), A_s_least) / A_step) * A_step"}
      - {when: not between_bars and Ne <= M_R, formula: 0}
      - when: not between_bars and Ne > M_R and R_sc == 0
        refuse:
          en: The section needs compression bars, and R_sc is 0. Enlarge it or take another steel.
          ru: Нужна сжатая арматура, а R_sc равно 0. Увеличьте сечение или примите другую сталь.
      - {when: otherwise, formula: ceil((Ne - M_R) / (R_sc * (h_0 - a_prime)) / A_step) * A_step}
  M_b:
    title: {en: Moment left to the concrete, ru: "Момент, воспринимаемый бетоном"}
    unit: kN*m
    evidence: derived
    formula: min(Ne - R_sc * A_s_prime * (h_0 - a_prime), M_R)
  A_s_strength:
    title: {en: Bars S that strength needs, ru: Площадь арматуры S по прочности}
    unit: mm^2
    min: 0
    evidence: derived
    cases:
      - {when: between_bars or M_b <= 0, formula: Ne_prime / (R_s * (h_0 - a_prime))}
      - when: otherwise
        formula: (R_b * b * (h_0 - sqrt(h_0^2 - 2 * M_b / (R_b * b))) + R_sc * A_s_prime + N_t) / R_s
  A_s:
    replaces: true
    title: {en: Bars S required, ru: Требуемая площадь арматуры S}
    unit: mm^2
    min: 0
    evidence: derived
    formula: ceil(max(A_s_strength, A_s_least) / A_step) * A_step

limits:
  bars_fit:
    title: {en: The bars can be placed, ru: Арматуру можно разместить}
    kind: working
    require: A_s + A_s_prime <= 0.1 * b * h
    guards: [M_ult, Ne_ult]
    warn:
      en: The bars take over a tenth of b·h and can hardly be placed. Enlarge the section.
      ru: Арматура занимает более десятой части b·h, разместить её едва ли возможно. Увеличьте сечение.

jumps:
  A_s_prime: {cause: document, reason: Stretched bars S′ need the least area of 10.3.6.}

format: 1
calculation: sp63.bending_design
version: 4
title: {en: Reinforcement required in bending, ru: Подбор арматуры при изгибе}
about:
  en: Compression bars are added when needed, or may be given. The answer is put back into the direct check.
  ru: Сжатая арматура ставится по необходимости или задаётся. Результат проверяется прямым расчётом.
clause: 8.1.9
uses: [sp63.bending]
results: [A_s, A_s_prime, M_ult, xi, xi_R]

inputs:
  M_crc:
    title: {en: "Cracking moment, for the increase of 8.1.3", ru: Момент образования трещин для учёта п. 8.1.3}
    clause: 8.1.3
    unit: kN*m
    above: 0

rules:
  A_step:
    title: {en: Step to which an area is rounded up, ru: Шаг округления площади вверх}
    unit: mm^2
    kind: working
    formula: 1 mm^2
  M_R:
    title: {en: Greatest moment without compression bars, ru: Наибольший момент без сжатой арматуры}
    unit: kN*m
    evidence: derived
    cases:
      - when: has_flange and x_R > h_f_prime
        formula: R_b * b * x_R * (h_0 - 0.5 * x_R) + R_b * (b_c - b) * h_f_prime * (h_0 - 0.5 * h_f_prime)
      - {when: otherwise, formula: R_b * b_c * x_R * (h_0 - 0.5 * x_R)}
  M_b:
    title: {en: Moment left to the concrete, ru: "Момент, воспринимаемый бетоном"}
    unit: kN*m
    evidence: derived
    formula: clamp(M - M_sc, 0, M_R)
  N_b:
    title: {en: Force in the compressed concrete, ru: Усилие в сжатом бетоне}
    unit: kN
    evidence: derived
    cases:
      - when: has_flange and M_b > R_b * b_c * h_f_prime * (h_0 - 0.5 * h_f_prime)
        formula: >-
          R_b * (b_c - b) * h_f_prime
          + R_b * b * (h_0 - sqrt(h_0^2 - 2 * (M_b / R_b - (b_c - b) * h_f_prime * (h_0 - 0.5 * h_f_prime)) / b))
      - {when: otherwise, formula: R_b * b_c * (h_0 - sqrt(h_0^2 - 2 * M_b / (R_b * b_c)))}
  A_s_prime:
    replaces: true
    title: {en: Compression bars required, ru: Требуемая площадь сжатой арматуры}
    symbol: "A′_s"
    unit: mm^2
    min: 0
    evidence: derived
    cases:
      - when: M > M_R and R_sc == 0
        refuse:
          en: The section needs compression bars, and R_sc is 0. Enlarge it or take another steel.
          ru: Нужна сжатая арматура, а R_sc равно 0. Увеличьте сечение или примите другую сталь.
      - {when: M > M_R and R_sc > 0, formula: ceil((M - M_R) / (R_sc * (h_0 - a_prime)) / A_step) * A_step}
      - {when: otherwise, formula: 0 mm^2}
  k_crc:
    title:
      en: Increase where cracking would break the section
      ru: Коэффициент увеличения арматуры при разрушении в момент образования трещин
    clause: 8.1.3
    min: 1
    evidence: derived
    cases:
      - when: given(M_crc) and M < M_crc
        formula: 1.15
        evidence: corroborated
        reason: The words are lost in the source; as in TCVN 5574:2018, 8.1.2.1.3.
      - {when: otherwise, formula: 1}
  A_s_strength:
    title: {en: Tension bars that strength needs, ru: Площадь растянутой арматуры по прочности}
    unit: mm^2
    min: 0
    evidence: derived
    cases:
      - {when: M >= M_sc, formula: k_crc * (N_b + N_sc) / R_s}
      - {when: otherwise, formula: k_crc * M / (R_s * (h_0 - a_prime))}
  least:
    title: {en: Least reinforcement, ru: Минимальное армирование}
    clause: 10.3.6
    evidence: derived
    call: sp63.least_reinforcement
    with: {action: bending, b: b, h_0: h_0}
  A_s:
    replaces: true
    title: {en: Tension bars required, ru: Требуемая площадь растянутой арматуры}
    unit: mm^2
    min: 0
    evidence: derived
    remark: {en: Not less than the least area of 10.3.6., ru: Не менее минимальной площади по п. 10.3.6.}
    formula: ceil(max(A_s_strength, least.A_s_min) / A_step) * A_step

limits:
  bars_fit:
    title: {en: The bars can be placed, ru: Арматуру можно разместить}
    kind: working
    require: A_s + A_s_prime <= 0.1 * b * h
    guards: [M_ult]
    warn:
      en: The bars take over a tenth of b·h and can hardly be placed. Enlarge the section.
      ru: Арматура занимает более десятой части b·h, разместить её едва ли возможно. Увеличьте сечение.

jumps:
  A_s_prime: {cause: bookkeeping, reason: The area is rounded up to 1 mm².}
  k_crc: {cause: document, reason: Clause 8.1.3 adds 15 % at once.}

format: 1
calculation: sp24.lateral_pile_on_springs
version: 1
title:
  en: Pile on discrete springs, softened where the soil is overloaded
  ru: Свая на дискретных опорах с уменьшением их жёсткости
about:
  en: >-
    As sp24.lateral_pile, on springs at a constant step. With the soil's strength given, springs that break (Б.8) are
    softened until it holds at every one; the pile must then have strength and displacement to spare. Without it the
    springs stay as (Б.5) gives them, for use in a frame model.
  ru: >-
    Как sp24.lateral_pile, но на опорах с постоянным шагом. Если задана прочность грунта, жёсткость опор уменьшается,
    пока условие (Б.8) не выполнится во всех точках; у сваи при этом должен быть запас по прочности и перемещению. Иначе
    жёсткости остаются по (Б.5), и их можно перенести в стержневую модель.
clause: Б.8
uses: [sp24.lateral_pile]
results:
  - u_p
  - psi_p
  - M_p
  - M_max
  - z_M_max
  - Q_max
  - sigma_max
  - h_spring
  - {name: n_repeats, when: pressure_is_checked}
  - z_check
  - c_spring
  - {name: c_softened, when: pressure_is_checked}
  - sigma_check
  - {name: sigma_u, when: pressure_is_checked}

inputs:
  h_spring_max:
    title: {en: Greatest step of the springs, ru: Наибольший шаг опор}
    clause: Б.6
    unit: m
    min: 0.05
    max: 0.25
    default: 0.25
  M_ult:
    title: {en: Moment that the pile's section bears with its N, ru: Предельный момент сечения сваи при данной N}
    unit: kN*m
    above: 0
    max: 1000000
    advice:
      en: Springs may be softened only if the pile has strength to spare. sp24.pile_strength gives this moment.
      ru: Уменьшать жёсткость опор можно лишь при запасе прочности сваи. Этот момент даёт sp24.pile_strength.

rules:
  n_springs:
    title: {en: Number of springs, ru: Число опор}
    type: integer
    min: 2
    max: 4000
    kind: working
    formula: max(ceil(l_shaft / h_spring_max), 2)
  h_spring:
    title: {en: Step of the springs, ru: Шаг опор}
    clause: Б.6
    unit: m
    above: 0
    max: 0.25
    evidence: derived
    formula: l_shaft / n_springs
    remark:
      en: The embedded length is cut into equal parts, with a spring at the middle of each.
      ru: Длина сваи в грунте разбита на равные участки; опора стоит в середине каждого.
  n_above:
    per: layers
    title: {en: Number of springs above the stratum, ru: Число опор выше слоя}
    kind: working
    formula: floor(z_upper / h_spring + 0.500000001)
  n_sections:
    replaces: true
    per: layers
    title: {en: Number of springs in the stratum, ru: Число опор в слое}
    kind: working
    formula: floor(z_lower / h_spring + 0.500000001) - n_above
  z_check:
    replaces: true
    per: sections
    symbol: z
    title: {en: Depth of the spring, ru: Глубина опоры}
    unit: m
    above: 0
    kind: working
    formula: (n_above + index(sections) - 0.5) * h_spring
  c_spring:
    per: sections
    symbol: "c_z,i"
    title: {en: Stiffness of the spring, ru: Жёсткость опоры}
    clause: Б.6
    number: Б.5
    unit: kN/m
    min: 0
    evidence: printed
    formula: K_z * z_check / gamma_cz * b_p * h_spring
  sigma_bound:
    per: sections
    title: {en: Pressure past which the spring is softened, ru: "Давление, выше которого жёсткость опоры уменьшается"}
    unit: kPa
    kind: working
    cases:
      - {when: pressure_is_checked, formula: sigma_u}
      - {when: otherwise, formula: 0}
  beam:
    replaces: true
    title: {en: The pile as a beam on discrete springs, ru: Свая как балка на дискретных опорах}
    number: Б.10
    evidence: printed
    remark:
      en: >-
        Each spring that breaks (Б.8) is scaled by 0.95·σ_u/σ_z, all at once, and the beam is solved again until none
        does.
      ru: >-
        Жёсткость всех опор, в которых нарушено (Б.8), одновременно умножается на 0,95·σ_u/σ_z; расчёт повторяется, пока
        условие не выполнится во всех точках.
    solver: beam_on_supports.bend
    with:
      EI: EI
      length: l_shaft
      free_length: l_0
      depth: z_check
      stiffness: c_spring
      area: b_p * h_spring
      limit: sigma_bound
      softens: pressure_is_checked
      margin: 0.95
      H: H
      M_head: M_applied
      N: N_bending
      head_fixed: head == fixed
      tip_fixed: tip_support == fixed_in_rock
      points: n_points
    over: {springs: sections, curve: points}
  n_repeats:
    title: {en: Number of repeats with softer springs, ru: Число повторных расчётов с уменьшенной жёсткостью}
    type: integer
    kind: working
    formula: beam.rounds
  c_softened:
    per: sections
    title: {en: Corrected stiffness of the spring, ru: Скорректированная жёсткость опоры}
    number: Б.10
    unit: kN/m
    min: 0
    evidence: printed
    formula: beam.softened
  sigma_check:
    replaces: true
    per: sections
    symbol: sigma_z
    title: {en: Pressure on the soil at the spring, ru: Давление на грунт в уровне опоры}
    unit: kPa
    evidence: derived
    formula: c_softened * abs(beam.u_probe) / (b_p * h_spring)
  most_pressed:
    title: {en: Spring where the soil is nearest to failure, ru: Опора с наиболее нагруженным грунтом}
    row_of: sections
    kind: working
    formula: row_of_largest(sections, atan2(sigma_check, sigma_u))

limits:
  pile_is_long:
    reason: The number is lost from the 2021 copy and is that of 2011. The words of the note match its В.7.
    remark:
      en: The bound 2.5 is lost from the copy of the 2021 text and is that of 2011.
      ru: Граничное значение 2,5 в копии текста 2021 г. утрачено и принято по редакции 2011 г.
    when: pressure_is_checked
    title: {en: The pile is long enough for softer springs, ru: Приведённая длина допускает уменьшение жёсткости опор}
    evidence: corroborated
    require: l_bar > 2.5
    guards: [sigma_bound]
    refuse:
      en: Springs may be softened only if α_ε·l > 2.5, and here {l_bar}. Check so short a pile by sp24.lateral_pile.
      ru: >-
        Уменьшать жёсткость опор можно лишь при α_ε·l > 2,5, а здесь {l_bar}. Такую короткую сваю проверьте расчётом
        sp24.lateral_pile.
  one_pile_at_a_time:
    title: {en: One pile of a group is named, ru: Указана рассчитываемая свая куста}
    kind: working
    require: count(piles) == 0 or given(pile_number)
    guards: [c_spring, sigma_member]
    refuse:
      en: Each pile of a group has its own springs. Give `pile_number`.
      ru: У каждой сваи куста свои опоры. Задайте `pile_number`.
  step_follows_count:
    title: {en: The step divides the length, ru: Шаг опор согласован с длиной сваи}
    kind: working
    require: not given(h_spring)
    guards: [n_above]
    refuse:
      en: The step must divide the pile's length. Give `h_spring_max` in place of {h_spring}.
      ru: Шаг опор должен укладываться в длине сваи целое число раз. Вместо {h_spring} задайте `h_spring_max`.

checks:
  soil_stability:
    replaces: true
    title: {en: Stability of the soil at every spring, ru: Устойчивость грунта в уровне всех опор}
    number: Б.8
    evidence: printed
    when: pressure_is_checked
    require: most_pressed.sigma_check <= most_pressed.sigma_u
  displacement:
    replaces: true
    title: {en: Displacement of the head, ru: Перемещение головы сваи}
    clause: Б.3
    number: Б.1
    evidence: printed
    when: given(u_u) or n_repeats > 0
    require: abs(u_p) <= u_u
  material:
    title: {en: The pile has strength to spare, ru: Запас прочности сваи по материалу}
    evidence: printed
    when: given(M_ult) or n_repeats > 0
    require: M_max <= M_ult
    remark:
      en: The section is checked in full, with accidental eccentricity and shear, by sp24.pile_strength.
      ru: Полную проверку сечения со случайным эксцентриситетом и поперечной силой выполняет sp24.pile_strength.

jumps:
  n_springs: {cause: reading, reason: The length is cut into a whole number of steps.}
  n_above: {cause: reading, reason: A spring belongs to the stratum at its depth.}
  n_sections: {cause: reading, reason: A spring belongs to the stratum at its depth.}
  beam: {cause: document, reason: (Б.10) takes at least 5 % off a spring as soon as it breaks (Б.8).}

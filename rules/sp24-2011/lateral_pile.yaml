format: 1
calculation: sp24.lateral_pile
version: 2
title: {en: Pile under a horizontal force and a moment, ru: Свая при действии горизонтальной силы и момента}
about:
  en: >-
    A beam on springs that stiffen with depth. H, M and N act on the head of one pile; a positive M tilts it the same
    way as H. z runs down from the ground, or from the underside of a low cap.
  ru: >-
    Балка на упругом основании, жёсткость которого растёт с глубиной. H, M и N приложены к голове одной сваи;
    положительный M наклоняет её в ту же сторону, что и H. z отсчитывается от поверхности грунта или низкого ростверка.
clause: appendix В
uses: [sp24.deformation_factor, sp24.free_length, sp24.lateral_group, sp24.lateral_pressure, sp24.lateral_omissions]
results: [u_p, psi_p, M_p, u_0, psi_0, M_max, z_M_max, Q_max, sigma_max, z, u_z, M_z, Q_z, sigma_z]

rows:
  points:
    made_by: beam
    title: {en: Sections along the pile, ru: Сечения по длине сваи}
    kind: working

inputs:
  H:
    title: {en: Horizontal force on the head, ru: Горизонтальная сила на голове сваи}
    unit: kN
    min: 0
    max: 100000
  M:
    title: {en: "Moment on a free head, positive if it adds to H", ru: "Момент на свободной голове, плюс — в сторону H"}
    unit: kN*m
    min: -1000000
    max: 1000000
  N:
    title: {en: "Axial force, positive in compression", ru: "Продольная сила, плюс — сжатие"}
    unit: kN
    min: -1000000
    max: 1000000
  head:
    title: {en: Joint with the cap, ru: Сопряжение с ростверком}
    options:
      free: {en: free to turn, ru: шарнирное}
      fixed: {en: fixed against turning, ru: жёсткое}
  tip_support:
    title: {en: Support of the tip, ru: Закрепление нижнего конца}
    default: free
    options:
      free: {en: free, ru: свободный}
      fixed_in_rock: {en: fixed in rock at `tip_depth`, ru: защемлён в скале на глубине `tip_depth`}
  springs:
    title: {en: K along the pile, ru: K по длине сваи}
    default: by_stratum
    options:
      by_stratum: {en: each stratum's own, ru: свой для каждого слоя}
      mean: {en: K_mean throughout, ru: K_mean по всей длине}
  pile_number:
    title: {en: Place in `piles` of the pile to analyse, ru: Номер рассчитываемой сваи в списке `piles`}
    clause: В.5
    type: integer
    min: 1
  n_points:
    title: {en: Number of sections reported in the ground, ru: Число выводимых сечений в грунте}
    type: integer
    min: 2
    max: 2001
    default: 21
  u_u:
    title: {en: Limit of the head's displacement, ru: Предельное перемещение головы}
    clause: В.3
    unit: mm
    above: 0
    max: 1000
  psi_u:
    title: {en: Limit of the head's rotation, ru: Предельный угол поворота головы}
    clause: В.3
    unit: rad
    above: 0
    max: 0.1

rules:
  alpha_group:
    replaces: true
    title: {en: Reduction of K for a pile in a group, ru: Понижающий коэффициент к K для сваи в кусте}
    clause: В.5
    above: 0
    max: 1
    evidence: corroborated
    cases:
      - when: given(pile_number)
        cases:
          - {when: pile_number <= count(piles), formula: "sum(piles, alpha_i, index(piles) == pile_number)"}
          - when: otherwise
            refuse: {en: "`piles` has no pile with {pile_number}.", ru: "В списке `piles` нет сваи с {pile_number}."}
      - {when: not given(pile_number) and count(piles) <= 1, formula: 1}
      - when: otherwise
        formula: smallest(piles, alpha_i)
        assumption:
          en: >-
            Results are for the pile with the least α_i, which moves most. Every pile is taken to carry the same loads;
            a rigid cap loads the leading ones more: check them with `pile_number` and their own H.
          ru: >-
            Результаты даны для сваи с наименьшим α_i: её перемещение наибольшее. Нагрузки на сваи приняты равными;
            жёсткий ростверк нагружает передние сваи сильнее: проверьте их, задав `pile_number` и их силу H.
  K_z:
    per: layers
    title: {en: K of the stratum's springs, ru: Расчётный K слоя}
    clause: В.2
    unit: kN/m^4
    min: 0
    evidence: corroborated
    cases:
      - {when: z_lower == z_upper, formula: 0}
      - when: otherwise
        cases:
          - {when: springs == mean or given(K_mean) and not given(K), formula: alpha_group * K_mean}
          - {when: otherwise, formula: alpha_group * K}
  c_z_upper:
    per: layers
    title: {en: Subgrade modulus at the stratum's top, ru: Коэффициент постели у кровли слоя}
    clause: В.2
    number: В.1
    unit: kN/m^3
    min: 0
    evidence: printed
    formula: K_z * z_upper / gamma_cz
  c_z_lower:
    per: layers
    title: {en: Subgrade modulus at the stratum's bottom, ru: Коэффициент постели у подошвы слоя}
    clause: В.2
    number: В.1
    unit: kN/m^3
    min: 0
    evidence: printed
    formula: K_z * z_lower / gamma_cz
  M_applied:
    title: {en: Moment applied to the head, ru: "Момент, приложенный к голове"}
    unit: kN*m
    kind: working
    cases:
      - {when: head == free, formula: M}
      - {when: head == fixed, formula: 0}
  psi_cap:
    title:
      en: Turn of a fixed head with its cap, the way H tilts it
      ru: Поворот защемлённой головы с ростверком в сторону H
    unit: rad
    kind: working
    formula: 0
  N_bending:
    title: {en: Axial force that acts on the bent pile, ru: Продольная сила в расчёте по деформированной схеме}
    unit: kN
    kind: working
    cases:
      - {when: given(N), formula: N}
      - when: otherwise
        formula: 0
        assumption:
          en: No `N` is given, so the added bending from an axial force, and buckling, are not considered.
          ru: "`N` не задана, поэтому дополнительный изгиб от продольной силы и потеря устойчивости не учтены."
  beam:
    title: {en: The pile as a beam on springs, ru: Свая как балка на упругом основании}
    evidence: derived
    solver: beam_on_springs.bend
    with:
      EI: EI
      width: b_p
      length: l_shaft
      free_length: l_0
      top: z_upper
      bottom: z_lower
      c_top: c_z_upper
      c_bottom: c_z_lower
      H: H
      M_head: M_applied
      turn: psi_cap
      N: N_bending
      head_fixed: head == fixed
      tip_fixed: tip_support == fixed_in_rock
      points: n_points
      probe: z_check
    over: {layers: layers, probes: sections, curve: points}
  u_p:
    title: {en: Displacement of the head, ru: Горизонтальное перемещение головы}
    unit: mm
    evidence: derived
    formula: beam.u_head
  psi_p:
    title: {en: Rotation of the head, ru: Угол поворота головы}
    unit: rad
    evidence: derived
    formula: beam.psi_head
  M_p:
    title: {en: Moment in the pile at its head, ru: Момент в голове сваи}
    unit: kN*m
    kind: working
    formula: beam.M_at_head
  u_0:
    title: {en: Displacement at the ground, ru: Перемещение в уровне поверхности грунта}
    unit: mm
    kind: working
    formula: beam.u_ground
  psi_0:
    title: {en: Rotation at the ground, ru: Угол поворота в уровне поверхности грунта}
    unit: rad
    kind: working
    formula: beam.psi_ground
  M_0:
    title: {en: Moment at the ground, ru: Момент в уровне поверхности грунта}
    unit: kN*m
    kind: working
    formula: beam.M_ground
  M_max:
    title: {en: Greatest moment by magnitude, ru: Наибольший по модулю момент}
    unit: kN*m
    evidence: derived
    formula: beam.M_max
  z_M_max:
    title: {en: Depth of the greatest moment, ru: Глубина сечения с наибольшим моментом}
    unit: m
    kind: working
    formula: beam.z_M_max
  Q_max:
    title: {en: Greatest shear by magnitude, ru: Наибольшая по модулю поперечная сила}
    unit: kN
    evidence: derived
    formula: beam.Q_max
  sigma_max:
    title: {en: Greatest pressure on the soil by magnitude, ru: Наибольшее по модулю давление на грунт}
    unit: kPa
    kind: working
    formula: beam.sigma_max
  z_sigma_max:
    title: {en: Depth of the greatest pressure, ru: Глубина наибольшего давления}
    unit: m
    kind: working
    formula: beam.z_sigma_max
  z:
    per: points
    title: {en: Depth below the ground or a low cap, ru: Глубина от поверхности грунта или низкого ростверка}
    unit: m
    kind: working
    formula: beam.z
  u_z:
    per: points
    title: {en: Displacement, ru: Горизонтальное перемещение}
    unit: mm
    kind: working
    formula: beam.u
  psi_z:
    per: points
    title: {en: Rotation, ru: Угол поворота}
    unit: rad
    kind: working
    formula: beam.psi
  M_z:
    per: points
    title: {en: Bending moment, ru: Изгибающий момент}
    unit: kN*m
    kind: working
    formula: beam.M
  Q_z:
    per: points
    title: {en: Shear, ru: Поперечная сила}
    unit: kN
    kind: working
    formula: beam.Q
  sigma_z:
    per: points
    title: {en: Pressure on the soil, ru: Давление на грунт}
    unit: kPa
    kind: working
    formula: beam.sigma
  member:
    per: piles
    title: {en: Each pile with its own α_i, ru: Каждая свая со своим α_i}
    clause: В.7
    evidence: derived
    call: sp24.lateral_group_member
    same: all
    with:
      alpha_group: alpha_i
      alpha_eps: alpha_eps * (alpha_i / alpha_group)^(1 / 5)
      K_single: K_z / alpha_group
      gamma_cz: gamma_cz
      EI: EI
      b_p: b_p
      z_shaft: z_shaft
      l_shaft: l_shaft
      M_applied: M_applied
      psi_cap: psi_cap
      N_bending: N_bending
      head_is_fixed: head == fixed
      tip_is_fixed: tip_support == fixed_in_rock
      xi: xi
      eta_1: eta_1
      eta_2: eta_2
  sigma_member:
    per: piles
    title: {en: Pressure on the soil in the pile's worst section, ru: Давление на грунт в наиболее опасном сечении сваи}
    unit: kPa
    kind: working
    formula: member.sigma_worst

limits:
  sections_belong_to_one_pile:
    title: {en: Values given for a section belong to one pile, ru: "Величины, заданные для сечения, — для одной сваи"}
    kind: working
    require: not any(sections, given(gamma_I) or given(sigma_u) or given(z_check) or given(sigma_check))
    guards: [sigma_member]
    refuse:
      en: Each pile of a group has its own depth of check. To give values at that depth, give `pile_number` too.
      ru: У каждой сваи куста своя глубина проверки. Задавая величины на этой глубине, укажите и `pile_number`.
  springs_come_from_K:
    title: {en: The springs and α_ε agree, ru: Жёсткость основания и α_ε согласованы}
    kind: working
    require: not given(alpha_eps)
    guards: [H]
    warn:
      en: A given `alpha_eps` sets only the check of soil pressure. Displacements and forces come from K and EI.
      ru: Заданный `alpha_eps` влияет только на проверку давления на грунт. Перемещения и усилия найдены по K и EI.
  given_springs_state_their_factor:
    when: any(layers, given(K_z))
    title: {en: A given K_z comes with its factor, ru: К заданному K_z задан его коэффициент}
    kind: working
    require: given(gamma_cz)
    guards: [c_z_lower]
    refuse:
      en: K_z is given, and editions scale it differently. Give `gamma_cz` too.
      ru: K_z задан, а его масштаб в редакциях разный. Задайте и `gamma_cz`.
  displacement_is_small:
    title: {en: The displacement suits linear springs, ru: Перемещение допускает линейный расчёт}
    evidence: derived
    require: abs(beam.u_ground) <= d / 10
    guards: [u_p, u_0, M_max]
    warn:
      en: The pile moves at the ground by over a tenth of {d}. Real soil yields before that, so the result is too low.
      ru: Перемещение у поверхности больше десятой доли {d}. Грунт теряет линейность раньше, поэтому результат занижен.

checks:
  displacement:
    title: {en: Displacement of the head, ru: Перемещение головы сваи}
    clause: В.3
    number: В.2
    evidence: corroborated
    when: given(u_u)
    require: abs(u_p) <= u_u
  rotation:
    title: {en: Rotation of the head, ru: Угол поворота головы сваи}
    clause: В.3
    number: В.3
    evidence: corroborated
    when: given(psi_u)
    require: abs(psi_p) <= psi_u
  group_soil_stability:
    per: piles
    title: {en: Stability of the soil round each pile of the group, ru: Устойчивость грунта вокруг каждой сваи куста}
    clause: В.7
    evidence: derived
    when: pressure_is_checked and not given(pile_number)
    require: sigma_member <= member.sigma_u_worst

jumps:
  K_z: {cause: bookkeeping, reason: A stratum has no springs once its thickness along the pile is zero.}

format: 1
calculation: sp24.pile_shaft
version: 1
title: {en: Strength of a pile's shaft with skew bending, ru: Прочность ствола сваи с учётом косого изгиба}
about:
  en: >-
    A reinforced pile without prestress. Give H to have the forces found, or give M_max and Q_max from a beam on springs
    that carries N: the moment is not raised for deflection a second time. Sizes of the pile are in m; bars are in mm.
  ru: >-
    Железобетонная свая без предварительного напряжения. Задайте H, чтобы найти усилия, либо M_max и Q_max из расчёта
    сваи в грунте с учётом N: повторно на прогиб момент не увеличивается. Размеры сваи — в м, арматуры — в мм.
clause: 7.1.8
uses: [sp24.pile_strength, sp24.skew_bending]
results:
  - R_b
  - M_section
  - {name: l_buckling, when: N > 0}
  - {name: N_ult, when: has_bars}
  - {name: M_eta, when: has_bars}
  - {name: M_bearable, when: has_bars}
  - {name: Q_section, when: has_shear}
  - {name: Q_bearable, when: has_shear and given(a)}

rules:
  beam_without_N:
    title: {en: The pile on springs without its axial force, ru: Свая в грунте без учёта продольной силы}
    evidence: derived
    solver: beam_on_springs.bend
    with: {EI: EI, width: b_p, length: l_shaft, free_length: l_0, top: z_upper, bottom: z_lower, c_top: c_z_upper,
           c_bottom: c_z_lower, H: H, M_head: M_applied, head_fixed: head == fixed,
           tip_fixed: tip_support == fixed_in_rock, points: 2}
    over: {layers: layers}
  M_first:
    title: {en: Greatest moment without the effect of N, ru: Наибольший момент без учёта продольной силы}
    unit: kN*m
    min: 0
    kind: working
    cases:
      - {when: M_section == 0, formula: 0}
      - {when: M_section > 0 and given(H) and not given(M_max), formula: abs(beam_without_N.M_max)}
      - when: otherwise
        formula: M_section
        assumption:
          en: The moment without the effect of N is not known, so the whole is raised by η. Give `M_first` to refine it.
          ru: Момент без учёта N неизвестен, поэтому на η умножен весь момент. Для уточнения задайте `M_first`.
  is_stable:
    title: {en: The pile does not buckle, ru: Свая устойчива}
    type: boolean
    kind: working
    cases:
      - {when: outline == circular, formula: circle.is_stable}
      - {when: outline == annular, formula: ring.is_stable}
      - {when: shape == rectangle and is_skew, formula: pressed.is_stable and pressed_across.is_stable}
      - {when: otherwise, formula: pressed.is_stable}
  eta_buckling:
    title: {en: Factor for the deflection, ru: Коэффициент влияния прогиба}
    symbol: η
    min: 1
    evidence: derived
    reason: By SP 63, 8.1.15. In skew bending the greater of the two planes' factors serves both.
    cases:
      - when: not is_stable
        formula: 1
        assumption:
          en: The pile buckles. Its moment is shown without deflection, and its capacity is taken as nil.
          ru: Свая неустойчива. Момент показан без учёта прогиба, а несущая способность принята нулевой.
      - when: otherwise
        cases:
          - {when: outline == circular, formula: circle.eta}
          - {when: outline == annular, formula: ring.eta}
          - {when: shape == rectangle and is_skew, formula: "max(pressed.eta, pressed_across.eta)"}
          - {when: otherwise, formula: pressed.eta}
  e_accidental:
    title: {en: Accidental eccentricity, ru: Случайный эксцентриситет}
    symbol: e_a
    unit: mm
    min: 0
    evidence: derived
    reason: By SP 63, 8.1.7.
    cases:
      - {when: outline == circular, formula: circle.e_a}
      - {when: outline == annular, formula: ring.e_a}
      - {when: shape == rectangle and is_skew, formula: "max(pressed.e_a, pressed_across.e_a)"}
      - {when: otherwise, formula: pressed.e_a}
  M_deflected:
    title: {en: Moment with the deflection, ru: Момент с учётом прогиба}
    unit: kN*m
    min: 0
    evidence: derived
    cases:
      - {when: M_section == 0, formula: 0}
      - when: M_section > 0 and l_0 == 0
        formula: M_section
        remark:
          en: The soil holds the whole shaft, and the beam on springs has already counted the bending from N.
          ru: Ствол удерживается грунтом по всей длине, а изгиб от N уже учтён в расчёте сваи в грунте.
      - when: otherwise
        formula: max(M_section, eta_buckling * M_first)
        remark:
          en: The beam on springs is uncracked, so over a free length η on the moment without N may give more.
          ru: Свая в грунте рассчитана без трещин, поэтому при свободной длине η к моменту без N может дать больше.
  M_eta:
    replaces: true
    title: {en: Moment with accidental eccentricity and deflection, ru: Момент со случайным эксцентриситетом и прогибом}
    unit: kN*m
    min: 0
    evidence: derived
    cases:
      - {when: N_section <= 0, formula: M_section}
      - {when: otherwise, formula: M_deflected + eta_buckling * N_section * e_accidental}

checks:
  strength:
    replaces: true
    title: {en: Normal section, ru: Прочность нормального сечения}
    clause: 7.1.7
    evidence: derived
    # These triggers ask for the bars first, so that a pile without them is not refused for the soil's K.
    required: has_bars or A_s_all * a * R_s > 0
    inapplicable: &no_bars {en: The pile has no bars., ru: Свая не армирована.}
    require: M_eta <= M_bearable
  axial:
    replaces: true
    title: {en: Axial force alone, ru: Прочность на продольную силу}
    clause: 7.1.7
    evidence: derived
    required: true
    require: abs(N_section) <= N_ult
  out_of_plane:
    replaces: true
    title: {en: A rectangle across the plane of bending, ru: Прямоугольное сечение из плоскости изгиба}
    clause: 7.1.7
    evidence: derived
    required: shape == rectangle and d < b and N_section > 0
    inapplicable:
      en: The pile is not a compressed rectangle that is weaker across the plane of bending.
      ru: Свая не является сжатой прямоугольной, более слабой из плоскости изгиба.
    require: sideways.M_eta <= sideways.M_ult
  shear:
    replaces: true
    title: {en: Shear, ru: Прочность на поперечную силу}
    clause: 7.1.7
    evidence: derived
    required: M_section > 0 or has_shear and Q_section > 0
    inapplicable: {en: The pile is not bent., ru: Свая не изгибается.}
    require: Q_section <= Q_bearable
  least_steel:
    title: {en: Least reinforcement, ru: Минимальное армирование}
    document: &sp63 {en: SP 63.13330, ru: СП 63.13330}
    clause: 10.3.6
    evidence: derived
    reason: The section is checked as reinforced, which it is only with this much steel.
    required: has_bars or A_s_all * a > 0
    inapplicable: *no_bars
    detailing: true
    require: least.A_s_min <= A_s_counted
    failure:
      en: With so few bars the pile counts as plain concrete, and these checks of its section do not hold.
      ru: При таком армировании свая считается бетонной, и эти проверки сечения к ней неприменимы.
  slenderness:
    title: {en: Slenderness is within the limit, ru: Гибкость не выше предельной}
    document: *sp63
    clause: 10.2.2
    evidence: derived
    reason: A pile is a reinforced member in compression.
    required: N_section > 0 and (has_bars or A_s_all * a > 0)
    inapplicable: {en: The pile is not compressed., ru: Свая не сжата.}
    detailing: true
    require: stiffness.stiff_enough

jumps:
  M_deflected: {cause: reading, reason: Any free length brings in the factor for deflection.}
  eta_buckling: {cause: bookkeeping, reason: The moment of a pile that buckles is shown without deflection.}

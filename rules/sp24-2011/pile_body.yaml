format: 1
topic: sp24.pile_body
version: 2
title: {en: A pile's section as reinforced concrete, ru: Сечение сваи как железобетонного элемента}
# Its users define N_section, M_section, l_1 and l_buckling.
clause: 7.1.7
uses: [sp24.pile_bars, sp63.limit_depth]

# As in sp24.pile_bars. Stored editions name these inputs under this topic.
inputs:
  a:
    replaces: true
    title: {en: From the outer face to the centres of the bars, ru: Расстояние от наружной грани до осей стержней}
    unit: mm
    min: 10
    max: 500
  A_s:
    replaces: true
    title:
      en: Bars at each of two opposite faces of a square or rectangular pile
      ru: Арматура у каждой из двух противоположных граней квадратной или прямоугольной сваи
    unit: mm^2
    min: 50
    max: 1000000
  A_s_tot:
    replaces: true
    title: {en: All bars of a round or hollow round pile, ru: Вся арматура круглой или кольцевой сваи}
    unit: mm^2
    min: 100
    max: 1000000
  n_bars:
    replaces: true
    title: {en: Number of longitudinal bars, ru: Число продольных стержней}
    type: integer
    min: 1
  A_sw:
    replaces: true
    title: {en: Both legs of one stirrup or turn of spiral, ru: Площадь обеих ветвей хомута или витка спирали}
    unit: mm^2
    min: 5
    max: 10000
  s_w:
    replaces: true
    title: {en: Pitch of the stirrups or spiral, ru: Шаг хомутов или спирали}
    unit: mm
    min: 10
    max: 5000

rules:
  has_bars:
    title: {en: The bars are given, ru: Продольная арматура задана}
    type: boolean
    kind: working
    formula: given(A_s) or given(A_s_tot) or bars_are_listed
  has_stirrups:
    title: {en: The stirrups are given, ru: Поперечная арматура задана}
    type: boolean
    kind: working
    formula: given(A_sw) or given(s_w)
  outline:
    title: {en: Section by SP 63, ru: Сечение по СП 63}
    options:
      rectangular: {en: rectangular, ru: прямоугольное}
      circular: {en: circular, ru: круглое}
      annular: {en: ring, ru: кольцевое}
    kind: working
    cases:
      - {when: "shape in (square, rectangle, hollow_square)", formula: rectangular}
      - {when: shape == round, formula: circular}
      - {when: "shape in (hollow_round, shell)", formula: annular}
      - when: otherwise
        refuse:
          en: A section that is {shape} has no closed formulas. Check it by the deformation model of SP 63.
          ru: Для сечения «{shape}» нет замкнутых формул. Проверьте его по деформационной модели СП 63.
  h_section:
    title: {en: Depth of the section in the plane of bending, ru: Высота сечения в плоскости изгиба}
    unit: mm
    kind: working
    cases:
      - when: shape == rectangle
        formula: b
        assumption:
          en: Side b lies in the plane of bending, and the bars A_s are at the faces of width d.
          ru: Сторона b лежит в плоскости изгиба, арматура A_s расположена у граней шириной d.
      - {when: otherwise, formula: d}
  b_section:
    title: {en: Width of the rectangular section, ru: Ширина прямоугольного сечения}
    unit: mm
    above: 0
    evidence: derived
    cases:
      - when: shape == hollow_square
        formula: A_net / d
        assumption:
          en: A square with a cavity counts as the rectangle of the same depth and area, whose concrete has less lever.
          ru: Квадрат с полостью заменён прямоугольником той же высоты и площади, у которого плечо бетона меньше.
      - {when: otherwise, formula: d}
  r_s:
    title: {en: Radius of the circle of bars, ru: Радиус окружности по осям стержней}
    unit: mm
    above: 0
    kind: working
    formula: d / 2 - a
  R_s_circle:
    title: {en: R_s counted in a round section, ru: Учитываемое R_s в круглом сечении}
    unit: MPa
    evidence: derived
    cases:
      - {when: R_s <= 365 MPa, formula: R_s}
      - when: otherwise
        formula: 350 MPa
        assumption:
          en: Appendix Д of SP 63 is for steel up to A400, so in bending stronger bars count as A400.
          ru: Приложение Д СП 63 дано для арматуры до А400, поэтому в предельном моменте более прочная учтена как А400.
  pressed:
    title: {en: Rectangular section in compression, ru: Сжатое прямоугольное сечение}
    evidence: derived
    call: sp63.eccentric_compression
    same: [a]
    with: {b: b_section, h: h_section, a_prime: a, A_s: A_s_face, A_s_prime: A_s_face,
           N: N_section, M: M_section, l: l_1, l_0: l_buckling,
           phi_l: phi_l, R_b: R_b, E_b: E_b, R_s: R_s, R_sc: R_sc, E_s: E_s, xi_R: xi_R}
  pulled:
    title: {en: Rectangular section in tension, ru: Растянутое прямоугольное сечение}
    evidence: derived
    call: sp63.eccentric_tension
    same: [a]
    with: {b: b_section, h: h_section, a_prime: a, A_s: A_s_face, A_s_prime: A_s_face,
           N_t: -N_section, M: M_section,
           R_b: R_b, R_s: R_s, R_sc: R_sc, xi_R: xi_R}
  bent:
    title: {en: Rectangular section in bending, ru: Изгибаемое прямоугольное сечение}
    evidence: derived
    call: sp63.bending
    same: [a]
    with: {b: b_section, h: h_section, a_prime: a, A_s: A_s_face, A_s_prime: A_s_face,
           R_b: R_b, R_s: R_s, R_sc: R_sc, xi_R: xi_R}
  circle:
    title: {en: Round section, ru: Круглое сечение}
    evidence: derived
    call: sp63.circular_section
    same: [n_bars]
    with: {A_s_tot: A_s_all,
           r: d / 2, r_s: r_s, N: "max(N_section, 0 kN)", M: M_section, l: l_1, l_0: l_buckling,
           phi_l: phi_l, R_b: R_b, E_b: E_b, R_s: R_s_circle, E_s: E_s}
  ring:
    title: {en: Ring section, ru: Кольцевое сечение}
    evidence: derived
    call: sp63.ring_section
    same: [n_bars]
    with: {A_s_tot: A_s_all,
           r_1: d_inner / 2, r_2: d / 2, r_s: r_s, N: N_section, M: M_section, l: l_1, l_0: l_buckling,
           phi_l: phi_l, R_b: R_b, E_b: E_b, R_s: R_s, R_sc: R_sc, E_s: E_s}
  phi_l:
    title: {en: Factor for long-term load in buckling, ru: Коэффициент влияния длительности нагрузки на прогиб}
    min: 1
    max: 2
    evidence: derived
    formula: 2
    remark:
      en: For the pile's buckling the whole load is taken as long-term. Give `phi_l` by 8.1.15 of SP 63 to refine it.
      ru: При учёте прогиба сваи вся нагрузка принята длительной. Для уточнения задайте `phi_l` по 8.1.15 СП 63.
  N_tension:
    title: {en: Axial tension that a round or ring section bears, ru: Предельная растягивающая сила круглого сечения}
    unit: kN
    evidence: derived
    formula: R_s * A_s_all
    remark: {en: "By SP 63, 8.1.18.", ru: "По 8.1.18 СП 63."}
  M_ult:
    title: {en: Moment that the section bears with this N, ru: Предельный момент сечения при данной N}
    unit: kN*m
    min: 0
    evidence: derived
    cases:
      - {when: outline == rectangular and N_section > 0, formula: pressed.M_ult}
      - {when: outline == rectangular and N_section == 0, formula: bent.M_ult}
      - {when: outline == rectangular and N_section < 0, formula: pulled.M_ult}
      - when: outline != rectangular and N_section <= 0 and given(n_bars) and n_bars < 7 and M_section == 0
        formula: 0
        assumption:
          en: Appendix Д of SP 63 needs 7 bars, so no moment is counted on. Axial tension does not need it.
          ru: Приложение Д СП 63 требует 7 стержней, поэтому момент не воспринимается. На растяжение это не влияет.
      - when: otherwise
        cases:
          - {when: outline == circular and N_section >= 0, formula: circle.M_capacity}
          - when: outline == circular and N_section < 0
            formula: circle.M_capacity * max(1 + N_section / N_tension, 0)
            assumption:
              en: In tension a straight line joins pure bending to axial tension, on the safe side.
              ru: При растяжении в запас принята прямая от чистого изгиба до осевого растяжения.
          - {when: outline == annular, formula: ring.M_capacity}

  # Shear
  b_shear:
    title: {en: Width counted in shear, ru: Ширина сечения в расчёте на поперечную силу}
    unit: mm
    above: 0
    evidence: derived
    cases:
      - {when: "shape in (square, rectangle)", formula: d}
      - {when: outline == circular, formula: d / sqrt(2)}
      - {when: outline == annular or shape == hollow_square, formula: d - d_inner}
  h_0:
    title: {en: Effective depth in shear, ru: Рабочая высота в расчёте на поперечную силу}
    unit: mm
    above: 0
    evidence: derived
    cases:
      - {when: outline == rectangular, formula: h_section - a}
      - when: otherwise
        formula: d / sqrt(8) + 2 * r_s / pi
        assumption:
          en: >-
            SP 63 has no shear formula for round sections. The width is that of the inscribed square, or of a ring's
            two walls; h_0 runs from that square's face to the centroid of the far half of the bars.
          ru: >-
            В СП 63 нет расчёта круглых сечений на поперечную силу. Принята ширина вписанного квадрата или двух стенок
            кольца; h_0 — от грани этого квадрата до центра тяжести дальней половины стержней.
  A_sw_counted:
    title: {en: Stirrup area along the shear, ru: Площадь хомутов в направлении поперечной силы}
    unit: mm^2
    evidence: derived
    cases:
      - {when: outline == rectangular, formula: A_sw}
      - {when: otherwise, formula: pi / 4 * A_sw}
  without_stirrups:
    title: {en: Shear on the concrete alone, ru: Поперечная сила без учёта хомутов}
    evidence: derived
    call: sp63.shear_simplified
    with: {b: b_shear, h_0: h_0, sigma_cp: N_section / A_net, R_b: R_b, R_bt: R_bt}
  with_stirrups:
    title: {en: Shear with stirrups, ru: Поперечная сила с учётом хомутов}
    evidence: derived
    call: sp63.shear_simplified
    same: [s_w]
    with: {b: b_shear, h_0: h_0, sigma_cp: N_section / A_net, R_b: R_b, R_bt: R_bt, A_sw: A_sw_counted, R_sw: R_sw}
  Q_ult:
    title: {en: Shear that the section bears, ru: Предельная поперечная сила}
    unit: kN
    min: 0
    evidence: derived
    cases:
      - {when: has_stirrups, formula: with_stirrups.Q_ult}
      - {when: otherwise, formula: without_stirrups.Q_ult}

limits:
  bars_are_near_the_face:
    title: {en: The bars lie near the face, ru: Стержни расположены у грани}
    kind: working
    require: a < min(d, h_section) / 2
    guards: [a]
    refuse:
      en: "{a} reaches the middle of the section. Give a in mm and d in m."
      ru: "{a} доходит до середины сечения. Задайте a в мм, а d в м."
  bars_are_in_the_wall:
    title: {en: The bars of a hollow pile lie in its wall, ru: Стержни полой сваи расположены в стенке}
    kind: working
    when: shape == hollow_square
    require: a < (d - d_inner) / 2
    guards: [b_section]
    refuse:
      en: "{a} is not less than the wall's thickness. Check a and d_inner."
      ru: "{a} не меньше толщины стенки. Проверьте a и d_inner."

jumps:
  R_s_circle: {cause: reading, reason: Bars stronger than any A400 count as the A400 of this edition.}

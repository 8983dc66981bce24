format: 1
topic: sp63.wall_strip
version: 2
title: {en: Strip of a wall in compression, ru: Сжатая полоса стены}
clause: 8.1.57
uses: [sp63.eccentric_compression]

rules:
  N:
    replaces: true
    title:
      en: Ultimate force at the accidental eccentricity
      ru: Предельная сила при случайном эксцентриситете
    unit: kN
    min: 0
    evidence: derived
    solve: {equation: Ne == Ne_ult, from: N_search_from, to: N_max}
  N_search_from:
    title: {en: Small force from which the search starts, ru: "Малая сила, с которой начинается поиск"}
    unit: kN
    kind: working
    formula: 0.000001 * N_max
  has_moment:
    replaces: true
    title: {en: The deflection always counts, ru: Прогиб учитывается всегда}
    type: boolean
    kind: working
    formula: true
  N_ult:
    title: {en: Ultimate force of the strip, ru: Предельная сжимающая сила полосы}
    unit: kN
    min: 0
    kind: working
    formula: N

limits:
  wall_bars_yield:
    title: {en: The bars are near the faces, ru: Арматура расположена близко к граням}
    clause: 8.1.4
    evidence: derived
    reason: At a = 0.6·x_R plane sections give the bars about 360 MPa, and less below that.
    when: needs_compression_bars
    require: a <= 0.6 * x_R
    guards: [N_ult]
    warn:
      en: >-
        Bars at a = {a} may lie too near the neutral axis to reach R_sc, so the capacity may be overstated.
        Check it with sp63.deformation_model.
      ru: >-
        Арматура при a = {a} может оказаться у нейтральной оси и не достичь R_sc; несущая способность может быть
        завышена. Проверьте её расчётом sp63.deformation_model.

---
format: 1
calculation: sp63.wall_element
version: 3
title: {en: Wall under forces in its plane, ru: Стена при действии сил в её плоскости}
about:
  en: >-
    Each ultimate force is for the sense of its own force, with equal bars at both faces and, in compression, the
    accidental eccentricity alone. With a moment out of the plane give N_x_ult or N_y_ult, and check as for a slab too.
  ru: >-
    Каждая предельная сила найдена для знака своей силы при симметричном армировании, а при сжатии — только со
    случайным эксцентриситетом. При моменте из плоскости задайте N_x_ult или N_y_ult и проверьте стену также как плиту.
clause: 8.1.57
uses: [sp63.plane_element]
results: [N_xy_ult, {name: utilisation, when: given(N_xy)}]

inputs:
  A_sx:
    title: {en: Area of all bars along x, ru: Площадь всей арматуры в направлении x}
    unit: mm^2
    above: 0
    max: 1000000
  N_x:
    title:
      en: Normal force along x, compression positive
      ru: Продольная сила в направлении x, сжатие со знаком плюс
    unit: kN
  l_0x:
    title: {en: Effective length for compression along x, ru: Расчётная длина при сжатии в направлении x}
    clause: 8.1.17
    unit: mm
    min: 100
    max: 200000
  A_sy:
    title: {en: Area of all bars along y, ru: Площадь всей арматуры в направлении y}
    unit: mm^2
    above: 0
    max: 1000000
  N_y:
    title:
      en: Normal force along y, compression positive
      ru: Продольная сила в направлении y, сжатие со знаком плюс
    unit: kN
  l_0y:
    title: {en: Effective length for compression along y, ru: Расчётная длина при сжатии в направлении y}
    clause: 8.1.17
    unit: mm
    min: 100
    max: 200000
  N_xy:
    title: {en: Shear force in the plane, ru: Сдвигающая сила}
    unit: kN
  a:
    title: {en: From a face to the axes of the compressed bars, ru: Расстояние от грани до осей сжатых стержней}
    unit: mm
    min: 5
  phi_l:
    title:
      en: Factor for the duration of load; 2 if all of it is long-term
      ru: Коэффициент влияния длительности нагрузки; 2, если вся она длительная
    clause: 8.1.15
    min: 1
    max: 2
    default: 2

rules:
  A_b:
    title: {en: Area of the concrete, ru: Площадь бетона}
    unit: mm^2
    above: 0
    evidence: derived
    formula: b * h
  tension_x:
    title: {en: Tension along x, ru: Растяжение в направлении x}
    kind: working
    call: sp63.axial_tension
    with: {A_s_tot: A_sx, R_s: R_s}
  compression_x:
    title: {en: Compression along x, ru: Сжатие в направлении x}
    evidence: derived
    call: sp63.wall_strip
    with:
      <<: &strip {b: b, h: h, a: a, a_prime: a, R_b: R_b, R_s: R_s, R_sc: R_sc, E_b: E_b, E_s: E_s, xi_R: xi_R,
                  phi_l: phi_l}
      A_s: A_sx / 2
      A_s_prime: A_sx / 2
      l_0: l_0x
  N_x_ult:
    title: {en: "Ultimate force along x, in the sense of N_x", ru: Предельная сила в направлении x для знака N_x}
    unit: kN
    above: 0
    evidence: derived
    cases:
      - {when: N_x <= 0, formula: tension_x.N_ult}
      - {when: N_x > 0 and given(l_0x) and given(a), formula: compression_x.N_ult}
      - when: otherwise
        refuse:
          en: For a compression N_x = {N_x} give l_0x and a, or N_x_ult itself.
          ru: При сжимающей силе N_x = {N_x} задайте l_0x и a либо саму N_x_ult.
  tension_y:
    title: {en: Tension along y, ru: Растяжение в направлении y}
    kind: working
    call: sp63.axial_tension
    with: {A_s_tot: A_sy, R_s: R_s}
  compression_y:
    title: {en: Compression along y, ru: Сжатие в направлении y}
    evidence: derived
    call: sp63.wall_strip
    with: {<<: *strip, A_s: A_sy / 2, A_s_prime: A_sy / 2, l_0: l_0y}
  N_y_ult:
    title: {en: "Ultimate force along y, in the sense of N_y", ru: Предельная сила в направлении y для знака N_y}
    unit: kN
    above: 0
    evidence: derived
    cases:
      - {when: N_y <= 0, formula: tension_y.N_ult}
      - {when: N_y > 0 and given(l_0y) and given(a), formula: compression_y.N_ult}
      - when: otherwise
        refuse:
          en: For a compression N_y = {N_y} give l_0y and a, or N_y_ult itself.
          ru: При сжимающей силе N_y = {N_y} задайте l_0y и a либо саму N_y_ult.
  N_bxy_ult:
    title: {en: Ultimate shear by the concrete, ru: Предельная сдвигающая сила по бетону}
    unit: kN
    reason: The text names it N_sxy,ult, which is the steel term of 8.115.
    above: 0
    number: 8.114
    evidence: derived
    formula: 0.3 * R_b * A_b
  N_sxy_ult:
    title: {en: Ultimate shear by the bars, ru: Предельная сдвигающая сила по арматуре}
    unit: kN
    above: 0
    number: 8.115
    evidence: printed
    formula: 0.5 * R_s * (A_sx + A_sy)
  N_xy_ult:
    title: {en: Ultimate shear in the plane, ru: Предельная сдвигающая сила}
    unit: kN
    above: 0
    evidence: derived
    formula: min(N_bxy_ult, N_sxy_ult)
  ratio_x:
    title: {en: N_x over its ultimate value, ru: Отношение N_x к предельному значению}
    kind: working
    formula: abs(N_x) / N_x_ult
  ratio_y:
    title: {en: N_y over its ultimate value, ru: Отношение N_y к предельному значению}
    kind: working
    formula: abs(N_y) / N_y_ult
  utilisation_own:
    title:
      en: Utilisation with each ultimate force in the sense of its own force
      ru: Коэффициент использования при предельных силах того же знака, что и действующие
    min: 0
    evidence: derived
    formula: (ratio_x + ratio_y) / 2 + sqrt((ratio_x - ratio_y)^2 / 4 + N_xy^2 / (N_x_ult * N_y_ult))
  N_tx_ult:
    title: {en: Ultimate tension along x, ru: Предельная растягивающая сила в направлении x}
    unit: kN
    above: 0
    kind: working
    cases:
      - {when: N_x <= 0, formula: N_x_ult}
      - {when: otherwise, formula: tension_x.N_ult}
  N_ty_ult:
    title: {en: Ultimate tension along y, ru: Предельная растягивающая сила в направлении y}
    unit: kN
    above: 0
    kind: working
    cases:
      - {when: N_y <= 0, formula: N_y_ult}
      - {when: otherwise, formula: tension_y.N_ult}
  utilisation_bars:
    title: {en: Utilisation by yield of the bars, ru: Коэффициент использования по текучести арматуры}
    remark:
      en: Shear stretches the bars both ways, so 8.110 must also hold for the ultimate tensions; compression relieves.
      ru: >-
        Сдвиг растягивает арматуру обоих направлений, поэтому (8.110) проверено и при предельных растягивающих силах;
        сжатие разгружает арматуру.
    evidence: derived
    formula: >-
      sqrt((N_x / N_tx_ult - N_y / N_ty_ult)^2 / 4 + N_xy^2 / (N_tx_ult * N_ty_ult))
      - (N_x / N_tx_ult + N_y / N_ty_ult) / 2
  utilisation:
    title:
      en: Utilisation under the three forces together
      ru: Коэффициент использования при совместном действии усилий
    remark:
      en: Dividing the forces by this makes 8.110 an equality.
      ru: При делении усилий на это число условие (8.110) обращается в равенство.
    min: 0
    evidence: derived
    formula: max(utilisation_own, utilisation_bars)

checks:
  strength:
    title: {en: The three forces together, ru: Совместное действие усилий}
    number: 8.110
    evidence: printed
    when: given(N_x) or given(N_y) or given(N_xy)
    require: utilisation <= 1
  along_x:
    title: {en: Strength along x, ru: Прочность в направлении x}
    number: 8.111
    evidence: printed
    when: given(N_x) or given(N_y) or given(N_xy)
    require: abs(N_x) <= N_x_ult
  along_y:
    title: {en: Strength along y, ru: Прочность в направлении y}
    number: 8.112
    evidence: printed
    when: given(N_x) or given(N_y) or given(N_xy)
    require: abs(N_y) <= N_y_ult
  shear:
    title: {en: In-plane shear, ru: Сдвиг в плоскости}
    number: 8.113
    evidence: printed
    when: given(N_x) or given(N_y) or given(N_xy)
    require: abs(N_xy) <= N_xy_ult

jumps:
  N_x_ult: {cause: reading, reason: "The ultimate force is that of tension or of compression, by the sign of N_x."}
  N_y_ult: {cause: reading, reason: "The ultimate force is that of tension or of compression, by the sign of N_y."}

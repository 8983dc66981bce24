format: 1
topic: sp63.plane_element
version: 1
title: {en: Square element cut from a slab or wall, ru: "Квадратный элемент, выделенный из плиты или стены"}
clause: 8.1.53
uses: [sp63.limit_depth]

inputs:
  b:
    title:
      en: Side of the element; forces and steel are for this width
      ru: Сторона элемента; усилия и арматуру задают на эту ширину
    unit: mm
    default: 1000
    min: 10
    max: 100000
  h:
    title: {en: Thickness, ru: Толщина}
    unit: mm
    min: 10
    max: 100000

---
format: 1
calculation: sp63.slab_element
version: 1
title: {en: Slab under bending and twisting moments, ru: Плита при действии изгибающих и крутящего моментов}
about:
  en: >-
    Checks the bars at one face; a moment that stretches this face is positive. Repeat for the other face with the
    signs reversed.
  ru: >-
    Проверяет арматуру у одной грани; положителен момент, растягивающий эту грань. Для другой грани повторите расчёт с
    обратными знаками.
clause: 8.1.54
uses: [sp63.plane_element]
results: [M_xy_ult, {name: utilisation, when: given(M_xy)}]

inputs:
  h_0:
    title: {en: Effective depth, ru: Рабочая высота}
    unit: mm
    min: 10
    max: 100000
  A_sx:
    title: {en: Area of the bars along x at this face, ru: Площадь арматуры в направлении x у этой грани}
    unit: mm^2
    above: 0
    max: 1000000
  M_x:
    title: {en: Bending moment along x, ru: Изгибающий момент в направлении x}
    unit: kN*m
  A_sy:
    title: {en: Area of the bars along y at this face, ru: Площадь арматуры в направлении y у этой грани}
    unit: mm^2
    above: 0
    max: 1000000
  M_y:
    title: {en: Bending moment along y, ru: Изгибающий момент в направлении y}
    unit: kN*m
  M_xy:
    title: {en: Twisting moment, ru: Крутящий момент}
    unit: kN*m

rules:
  h_0x:
    title: {en: Effective depth for the bars along x, ru: Рабочая высота для арматуры в направлении x}
    unit: mm
    min: 10
    evidence: derived
    assumption:
      en: h_0 stands for the depth of the bars along x. Give h_0x if they are the inner layer.
      ru: Для арматуры в направлении x принята h_0. Если она лежит во втором ряду, задайте h_0x.
    formula: h_0
  bending_x:
    title: {en: Bending along x, ru: Изгиб в направлении x}
    evidence: derived
    call: sp63.bending
    with: {b: b, h: h, h_0: h_0x, A_s: A_sx, R_b: R_b, R_s: R_s, xi_R: xi_R}
  M_x_ult:
    title: {en: Ultimate moment along x, ru: Предельный момент в направлении x}
    unit: kN*m
    above: 0
    evidence: printed
    formula: bending_x.M_ult
  h_0y:
    title: {en: Effective depth for the bars along y, ru: Рабочая высота для арматуры в направлении y}
    unit: mm
    min: 10
    evidence: derived
    assumption:
      en: h_0 stands for the depth of the bars along y. Give h_0y if they are the inner layer.
      ru: Для арматуры в направлении y принята h_0. Если она лежит во втором ряду, задайте h_0y.
    formula: h_0
  bending_y:
    title: {en: Bending along y, ru: Изгиб в направлении y}
    evidence: derived
    call: sp63.bending
    with: {b: b, h: h, h_0: h_0y, A_s: A_sy, R_b: R_b, R_s: R_s, xi_R: xi_R}
  M_y_ult:
    title: {en: Ultimate moment along y, ru: Предельный момент в направлении y}
    unit: kN*m
    above: 0
    evidence: printed
    formula: bending_y.M_ult
  M_bxy_ult:
    title: {en: Ultimate twisting moment by the concrete, ru: Предельный крутящий момент по бетону}
    unit: kN*m
    above: 0
    number: 8.104
    evidence: printed
    formula: 0.1 * R_b * min(b, h)^2 * max(b, h)
  M_sxy_ult:
    title: {en: Ultimate twisting moment by the bars, ru: Предельный крутящий момент по арматуре}
    unit: kN*m
    above: 0
    number: 8.105
    evidence: printed
    formula: 0.5 * R_s * (A_sx + A_sy) * h_0
  M_xy_ult:
    title: {en: Ultimate twisting moment, ru: Предельный крутящий момент}
    unit: kN*m
    above: 0
    evidence: derived
    formula: min(M_bxy_ult, M_sxy_ult)
  ratio_x:
    title: {en: M_x over its ultimate value, ru: Отношение M_x к предельному значению}
    evidence: derived
    formula: M_x / M_x_ult
  ratio_y:
    title: {en: M_y over its ultimate value, ru: Отношение M_y к предельному значению}
    evidence: derived
    formula: M_y / M_y_ult
  utilisation:
    title:
      en: Utilisation under the three forces together
      ru: Коэффициент использования при совместном действии усилий
    remark:
      en: Dividing the forces by this makes 8.100 an equality.
      ru: При делении усилий на это число условие (8.100) обращается в равенство.
    min: 0
    evidence: derived
    formula: max((ratio_x + ratio_y) / 2 + sqrt((ratio_x - ratio_y)^2 / 4 + M_xy^2 / (M_x_ult * M_y_ult)), 0)

limits:
  depth:
    title: {en: Effective depth within the slab, ru: Рабочая высота в пределах плиты}
    evidence: derived
    require: h_0 < h
    guards: [M_sxy_ult]
    refuse: {en: "h_0 = {h_0} must be less than h = {h}.", ru: "h_0 = {h_0} должна быть меньше h = {h}."}

checks:
  strength:
    title: {en: The three forces together, ru: Совместное действие усилий}
    number: 8.100
    evidence: printed
    when: given(M_x) or given(M_y) or given(M_xy)
    require: utilisation <= 1
  along_x:
    title: {en: Strength along x, ru: Прочность в направлении x}
    number: 8.101
    evidence: printed
    when: given(M_x) or given(M_y) or given(M_xy)
    require: max(M_x, 0) <= M_x_ult
  along_y:
    title: {en: Strength along y, ru: Прочность в направлении y}
    number: 8.102
    evidence: printed
    when: given(M_x) or given(M_y) or given(M_xy)
    require: max(M_y, 0) <= M_y_ult
  twisting:
    title: {en: Twisting, ru: Кручение}
    number: 8.103
    evidence: printed
    when: given(M_x) or given(M_y) or given(M_xy)
    require: abs(M_xy) <= M_xy_ult

examples:
  - name: Floor slab
    source: Formulas 8.100–8.105; the load factor by bisection
    basis: independent
    inputs:
      h: 200
      h_0: 165
      R_b: 14.5
      R_s: 435
      A_sx: 754
      A_sy: 565
      M_x: 31
      M_y: 19
      M_xy: -12
      M_x_ult: 52
      M_y_ult: 36
    expect:
      M_bxy_ult: 58
      M_sxy_ult: 47.3356
      strength: 0.841415
      along_x: 0.596154
      along_y: 0.527778
      twisting: 0.253509
  - name: Ultimate moments from the bars
    source: "By hand: 435·754·(171 − 22.62/2) and 435·565·(159 − 16.95/2)"
    basis: independent
    like: Floor slab
    inputs: {M_x_ult: null, M_y_ult: null, h_0x: 171, h_0y: 159}
    expect: {M_x_ult: 52.377, M_y_ult: 36.995}
  - name: One depth for both layers
    source: "By hand: 435·754·(165 − 22.62/2) and 435·565·(165 − 16.95/2)"
    basis: independent
    like: Floor slab
    inputs: {M_x_ult: null, M_y_ult: null}
    expect: {M_x_ult: 50.409, M_y_ult: 38.470}
    warns: inner layer
  - name: Moments of opposite signs
    source: Formulas 8.100–8.105; the load factor by bisection
    basis: independent
    like: Floor slab
    inputs: {M_y: -25}
    expect: {strength: 0.653232, along_y: 0}
  - name: Thick raft of weak concrete, narrow element
    source: Formulas 8.100–8.105; the load factor by bisection
    basis: independent
    like: Floor slab
    inputs: {b: 400, h: 600, h_0: 540, R_b: 6, M_x: -8}
    expect: {M_bxy_ult: 57.6, twisting: 0.208333, along_x: 0}
  - name: Effective depth too great
    source: Geometry
    basis: limit
    like: Floor slab
    inputs: {h_0: 200}
    refused: must be less

---
format: 1
calculation: sp63.slab_shear
version: 1
title: {en: Slab under shear in two directions, ru: Плита при действии поперечных сил в двух направлениях}
about:
  en: Forces and links are for a strip of width b, with the same depth and links both ways.
  ru: Усилия и поперечную арматуру задают на полосу шириной b; высота и армирование в обоих направлениях одинаковы.
clause: 8.1.55
uses: [sp63.stirrups]
results: [Q_ult, Q_b, Q_sw]

inputs:
  Q_x:
    title: {en: Shear force on the section across x, ru: "Поперечная сила в сечении, нормальном к оси x"}
    unit: kN
  Q_y:
    title: {en: Shear force on the section across y, ru: "Поперечная сила в сечении, нормальном к оси y"}
    unit: kN

rules:
  Q_b:
    title: {en: Shear taken by the concrete, ru: "Поперечная сила, воспринимаемая бетоном"}
    unit: kN
    above: 0
    number: 8.108
    evidence: printed
    formula: 0.5 * R_bt * b * h_0
  Q_sw:
    title: {en: Shear taken by the links, ru: "Поперечная сила, воспринимаемая поперечной арматурой"}
    unit: kN
    min: 0
    number: 8.109
    evidence: printed
    cases:
      - {when: q_sw >= q_sw_min, formula: q_sw * h_0}
      - when: otherwise
        formula: 0
        remark:
          en: As in 8.1.33, links count from q_sw = 0.25R_bt·b.
          ru: Как и в 8.1.33, арматуру учитывают при q_sw не менее 0,25R_bt·b.
  Q_ult:
    title: {en: Ultimate shear in either direction, ru: Предельная поперечная сила в каждом направлении}
    unit: kN
    above: 0
    evidence: printed
    cases:
      - when: given(s_w) and Q_b + Q_sw > Q_pitch
        formula: max(Q_pitch, Q_b)
        evidence: derived
        remark:
          en: As in 8.1.33, links of this pitch do not count under a greater shear.
          ru: Как и в 8.1.33, при большей силе арматуру с таким шагом не учитывают.
      - {when: otherwise, formula: Q_b + Q_sw, number: 8.107}

checks:
  strength:
    title: {en: Shear in two directions, ru: Прочность по поперечным силам}
    number: 8.106
    evidence: printed
    when: given(Q_x) or given(Q_y)
    require: abs(Q_x) / Q_ult + abs(Q_y) / Q_ult <= 1

examples:
  - name: Raft with links
    source: "By hand: 0.5·1.05·540 + 170·393/200·0.54 = 283.5 + 180.39"
    basis: independent
    inputs: {b: 1000, h_0: 540, R_bt: 1.05, R_sw: 170, A_sw: 393, s_w: 200, Q_x: -240, Q_y: -130}
    expect: {Q_ult: 463.887, strength: 0.797608}
  - name: Weak links
    source: "By hand: q_sw = 255 is below 262.5"
    basis: independent
    like: Raft with links
    inputs: {A_sw: 300}
    expect: {Q_ult: 283.5}
  - name: Wide pitch
    source: "By hand: 1.05·1000·540²/600"
    basis: independent
    like: Raft with links
    inputs: {A_sw: 2011, s_w: 600}
    expect: {Q_ult: 510.3}
  - name: Pitch too wide to help
    source: "By hand: 1.05·1000·540²/1200 is below Q_b"
    basis: independent
    like: Raft with links
    inputs: {A_sw: 2011, s_w: 1200}
    expect: {Q_ult: 283.5}

---
format: 1
topic: sp63.wall_strip
version: 1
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
    solve: {equation: Ne == Ne_ult, from: 0.000001 * N_max, to: N_max}
  has_moment:
    replaces: true
    title: {en: The deflection always counts, ru: Прогиб учитывается всегда}
    type: boolean
    evidence: derived
    formula: true
  N_ult:
    title: {en: Ultimate force of the strip, ru: Предельная сжимающая сила полосы}
    unit: kN
    min: 0
    evidence: derived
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
version: 1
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
    evidence: derived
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
    evidence: derived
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
    evidence: derived
    formula: abs(N_x) / N_x_ult
  ratio_y:
    title: {en: N_y over its ultimate value, ru: Отношение N_y к предельному значению}
    evidence: derived
    formula: abs(N_y) / N_y_ult
  utilisation:
    title:
      en: Utilisation under the three forces together
      ru: Коэффициент использования при совместном действии усилий
    remark:
      en: Dividing the forces by this makes 8.110 an equality.
      ru: При делении усилий на это число условие (8.110) обращается в равенство.
    min: 0
    evidence: derived
    formula: max((ratio_x + ratio_y) / 2 + sqrt((ratio_x - ratio_y)^2 / 4 + N_xy^2 / (N_x_ult * N_y_ult)), 0)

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

examples:
  - name: Shear wall
    source: Formulas 8.110–8.115; the load factor by bisection
    basis: independent
    inputs:
      h: 200
      R_b: 14.5
      R_s: 435
      A_sx: 785
      A_sy: 1131
      N_x: -120
      N_y: 1500
      N_xy: -260
      N_x_ult: 341
      N_y_ult: 2700
    expect:
      N_bxy_ult: 870
      N_sxy_ult: 416.73
      strength: 0.743197
      along_x: 0.351906
      along_y: 0.555556
      shear: 0.623905
  - name: Ultimate forces from the section
    source: "435·785 by hand; bisection on N in formulas 8.10–8.15, in a separate script"
    basis: independent
    like: Shear wall
    inputs: {N_x_ult: null, N_y_ult: null, a: 35, l_0y: 3000, R_sc: 400, E_b: 30000}
    expect: {N_x_ult: 341.475, N_y_ult: 2535.96}
  - name: Slender along x, no force along y
    source: "435·1131 by hand; bisection on N in formulas 8.10–8.15, in a separate script"
    basis: independent
    like: Ultimate forces from the section
    inputs: {N_x: 300, N_y: 0, l_0x: 7200, phi_l: 1.6}
    expect: {N_x_ult: 777.35, N_y_ult: 491.985}
  - name: Compression along x without a length
    source: Clause 8.1.15 needs the effective length
    basis: limit
    like: Ultimate forces from the section
    inputs: {N_x: 300}
    refused: give l_0x
  - name: Compression along y without a length
    source: Clause 8.1.15 needs the effective length
    basis: limit
    like: Ultimate forces from the section
    inputs: {l_0y: null}
    refused: give l_0y
  - name: Weak concrete, tension along y
    source: Formulas 8.110–8.115; the load factor by bisection
    basis: independent
    like: Shear wall
    inputs: {R_b: 6, N_y: -200, N_y_ult: 492}
    expect: {shear: 0.722222, strength: 1.01456, along_y: 0.406504}
  - name: Bars deep in the wall
    source: "Bisection on N in formulas 8.10–8.15, in a separate script; 0.6·x_R = 45.6"
    basis: independent
    like: Ultimate forces from the section
    inputs: {a: 46}
    expect: {N_y_ult: 2482.13}
    warns: neutral axis

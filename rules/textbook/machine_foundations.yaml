format: 1
calculation: textbook.machine_base_pressure
version: 1
title: {en: Pressure under a machine foundation, ru: Давление под фундаментом машины}
clause: '8.1'
results: [p_u]

inputs:
  machine:
    title: {en: Machine, ru: Машина}
    options:
      rotating: {en: with rotating parts, ru: с вращающимися частями}
      crank: {en: with a crank mechanism, ru: с кривошипно-шатунным механизмом}
      hammer: {en: forging hammer, ru: кузнечный молот}
      moulding: {en: moulding machine, ru: формовочная машина}
      crusher: {en: crusher, ru: дробилка}
      press: {en: press, ru: пресс}
      mill: {en: grinding mill, ru: мельничная установка}
      rolling: {en: rolling equipment, ru: прокатное оборудование}
  is_weak_soil:
    title:
      en: Saturated fine or silty sand, or fluid clayey soil
      ru: Водонасыщенный мелкий или пылеватый песок либо текучий глинистый грунт
    type: boolean
  R:
    title: {en: Design resistance of the base, ru: Расчётное сопротивление основания}
    unit: kPa
    above: 0
    max: 20000
  p: {title: {en: Mean static pressure, ru: Среднее статическое давление}, unit: kPa, above: 0, max: 20000}

rules:
  gamma_c0:
    title: {en: Factor of the kind of load, ru: Коэффициент характера динамической нагрузки}
    evidence: printed
    above: 0
    max: 1
    table: textbook.machine_factors
    at: {machine: machine, factor: gamma_c0}
  gamma_c1:
    title: {en: Factor of long-term deformation, ru: Коэффициент длительных деформаций}
    evidence: printed
    above: 0
    max: 1
    cases:
      - {when: is_weak_soil, table: textbook.machine_factors, at: {machine: machine, factor: gamma_c1_weak}}
      - {when: otherwise, table: textbook.machine_factors, at: {machine: machine, factor: gamma_c1_other}}
  p_u:
    title: {en: Pressure allowed, ru: Допускаемое давление}
    unit: kPa
    number: '8.2'
    evidence: printed
    above: 0
    formula: gamma_c0 * gamma_c1 * R

checks:
  pressure:
    title: {en: Mean pressure, ru: Среднее давление}
    number: '8.2'
    evidence: printed
    when: given(p)
    require: p <= p_u

examples:
  - name: Example 8A, with a ledge
    source: The book's example
    basis: published
    inputs: {machine: hammer, is_weak_soil: false, R: 230, p: 109.17}
    expect: {p_u: 115, pressure: true}
  - name: Example 8A, first trial
    source: The book's example
    basis: published
    like: Example 8A, with a ledge
    inputs: {p: 119.96}
    expect: {pressure: false}
  - name: Compressor on saturated silty sand
    source: 'By hand: 1.0·0.6·180'
    basis: independent
    inputs: {machine: crank, is_weak_soil: true, R: 180}
    expect: {p_u: 108}
  - name: Crusher on fluid clay
    source: 'By hand: 0.8·0.7·150'
    basis: independent
    inputs: {machine: crusher, is_weak_soil: true, R: 150}
    expect: {p_u: 84}

errata:
  - where: Example 8A, soil on the ledge
    printed: 2594 kN
    correct: 2734 kN
    reason: 41·3.9·17.1 = 2734; p becomes 110.3 kPa and still passes.

---
format: 1
topic: textbook.free_vibration
version: 1
title: {en: Free vertical vibration, ru: Собственные вертикальные колебания}
clause: '8.1'

rules:
  lambda_z:
    title: {en: Natural angular frequency, ru: Угловая частота собственных колебаний}
    unit: s^-1
    number: '8.15'
    evidence: printed
    above: 0
    formula: sqrt(K_z / m)
  f_z:
    title: {en: Natural frequency, ru: Частота собственных колебаний}
    unit: Hz
    number: '8.14'
    evidence: printed
    above: 0
    formula: lambda_z / (2 * pi)

---
format: 1
calculation: textbook.machine_base_stiffness
version: 1
title: {en: Stiffness and damping of the base of a machine, ru: Жёсткость и демпфирование основания фундамента машины}
clause: '8.1'
uses: [textbook.free_vibration]
results: [K_z, K_x, K_phi, K_psi, xi_z, xi_x, xi_phi, xi_psi, f_z, {name: omega, when: given(f)}]

inputs:
  soil:
    title: {en: Soil under the base, ru: Грунт под подошвой}
    options:
      sand_gravelly: {en: gravelly sand, ru: песок гравелистый}
      sand_coarse: {en: coarse sand, ru: песок крупный}
      sand_medium: {en: medium sand, ru: песок средней крупности}
      sand_fine: {en: fine sand, ru: песок мелкий}
      sand_silty: {en: silty sand, ru: песок пылеватый}
      sandy_loam: {en: sandy loam, ru: супесь}
      loam: {en: loam, ru: суглинок}
      clay: {en: clay, ru: глина}
      coarse_fragment: {en: coarse-fragment soil, ru: крупнообломочный грунт}
  E: {title: {en: Deformation modulus, ru: Модуль деформации}, unit: MPa, above: 0, max: 500}
  l:
    title: {en: Side of the base in the plane of rocking, ru: Сторона подошвы в плоскости колебаний}
    unit: m
    above: 0
    max: 200
  b: {title: {en: Other side of the base, ru: Другая сторона подошвы}, unit: m, above: 0, max: 200}
  m:
    title:
      en: Mass of foundation, machine and soil on the ledges
      ru: Масса фундамента, машины и грунта на уступах
    unit: t
    above: 0
    max: 1000000
  vibration:
    title: {en: Kind of vibration, ru: Вид колебаний}
    options: {harmonic: {en: steady, ru: установившиеся}, impulse: {en: from impulses, ru: импульсные}}
  f: {title: {en: Working frequency of the machine, ru: Рабочая частота машины}, unit: Hz, above: 0, max: 1000}

rules:
  A: {title: {en: Area of the base, ru: Площадь подошвы}, unit: m^2, evidence: derived, above: 0, formula: b * l}
  I_phi:
    title:
      en: Second moment of the base about the rocking axis
      ru: Момент инерции подошвы относительно горизонтальной оси
    unit: m^4
    evidence: derived
    above: 0
    formula: b * l^3 / 12
  I_psi:
    title: {en: Polar moment of the base, ru: Момент инерции подошвы относительно вертикальной оси}
    unit: m^4
    evidence: derived
    above: 0
    formula: b * l * (b^2 + l^2) / 12
  p:
    title: {en: Mean static pressure, ru: Среднее статическое давление}
    unit: kPa
    evidence: derived
    above: 0
    formula: m * 9.80665 m/s^2 / A
  b_0:
    title: {en: Factor of the soil, ru: Коэффициент вида грунта}
    unit: m^-1
    evidence: printed
    above: 0
    cases:
      - {when: 'soil in (sandy_loam, loam)', formula: 1.2 m^-1}
      - {when: 'soil in (clay, coarse_fragment)', formula: 1.5 m^-1}
      - {when: otherwise, formula: 1 m^-1}
  C_z:
    title: {en: Coefficient of elastic uniform compression, ru: Коэффициент упругого равномерного сжатия}
    unit: kN/m^3
    number: '8.5'
    evidence: printed
    above: 0
    formula: b_0 * E * (1 + sqrt(10 m^2 / A))
  C_x:
    title: {en: Coefficient of elastic uniform shear, ru: Коэффициент упругого равномерного сдвига}
    unit: kN/m^3
    evidence: printed
    above: 0
    formula: 0.7 * C_z
  C_phi:
    title: {en: Coefficient of elastic non-uniform compression, ru: Коэффициент упругого неравномерного сжатия}
    unit: kN/m^3
    evidence: printed
    above: 0
    formula: 2 * C_z
  C_psi:
    title: {en: Coefficient of elastic non-uniform shear, ru: Коэффициент упругого неравномерного сдвига}
    unit: kN/m^3
    evidence: printed
    above: 0
    formula: C_z
  K_z:
    title: {en: Vertical stiffness, ru: Жёсткость при вертикальных колебаниях}
    unit: kN/m
    number: '8.6'
    evidence: printed
    above: 0
    formula: C_z * A
  K_x:
    title: {en: Horizontal stiffness, ru: Жёсткость при горизонтальных колебаниях}
    unit: kN/m
    number: '8.7'
    evidence: printed
    above: 0
    formula: C_x * A
  K_phi:
    title: {en: Rocking stiffness per radian, ru: 'Жёсткость при повороте вокруг горизонтальной оси, на радиан'}
    unit: kN*m
    number: '8.8'
    evidence: printed
    above: 0
    formula: C_phi * I_phi
  K_psi:
    title: {en: Torsional stiffness per radian, ru: 'Жёсткость при повороте вокруг вертикальной оси, на радиан'}
    unit: kN*m
    number: '8.9'
    evidence: printed
    above: 0
    formula: C_psi * I_psi
  xi_harmonic:
    title: {en: Damping ratio in steady vibration, ru: Относительное демпфирование установившихся колебаний}
    number: '8.10'
    evidence: printed
    empirical: {p: kPa}
    formula: 2 / sqrt(p)
  xi_impulse:
    title: {en: Damping ratio under impulses, ru: Относительное демпфирование импульсных колебаний}
    number: '8.11'
    evidence: printed
    empirical: {E: kPa, C_z: kN/m^3, p: kPa}
    formula: 6 * sqrt(E / (C_z * p))
  xi_z:
    title: {en: Vertical damping ratio, ru: Относительное демпфирование вертикальных колебаний}
    evidence: printed
    min: 0
    below: 1
    cases: [{when: vibration == harmonic, formula: xi_harmonic}, {when: vibration == impulse, formula: xi_impulse}]
  xi_x:
    title: {en: Horizontal damping ratio, ru: Относительное демпфирование горизонтальных колебаний}
    number: '8.12'
    evidence: printed
    min: 0
    formula: 0.6 * xi_z
  xi_phi:
    title: {en: Rocking damping ratio, ru: Относительное демпфирование вращательных колебаний}
    number: '8.12'
    evidence: printed
    min: 0
    formula: 0.5 * xi_z
  xi_psi:
    title: {en: Torsional damping ratio, ru: Относительное демпфирование крутильных колебаний}
    number: '8.12'
    evidence: printed
    min: 0
    formula: 0.3 * xi_z
  omega:
    title: {en: Angular frequency of the machine, ru: Угловая частота машины}
    unit: s^-1
    number: '8.13'
    evidence: printed
    formula: 2 * pi * f

limits:
  small_base:
    title: {en: The base is at most 200 m², ru: Площадь подошвы не более 200 м²}
    evidence: printed
    require: A <= 200 m^2
    guards: [C_z]
    refuse:
      en: Formula (8.5) holds up to 200 m², not for {A}. Give `C_z` from tests.
      ru: Формула (8.5) применима до 200 м², а площадь равна {A}. Задайте `C_z` по испытаниям.

examples:
  - name: Compressor on clay
    source: A separate script written from the book's formulas
    basis: independent
    inputs: {soil: clay, E: 22, l: 6, b: 4, m: 190, vibration: harmonic, f: 5}
    expect:
      {C_z: 54301.4, K_z: 1303230.0, K_x: 912264.0, K_phi: 7819400.0, K_psi: 5647350.0, xi_z: 0.226986,
       xi_x: 0.136191, xi_phi: 0.113493, xi_psi: 0.0680957, f_z: 13.1812, omega: 31.4159}
  - name: Sand, the largest base
    source: A separate script written from the book's formulas
    basis: independent
    like: Compressor on clay
    inputs: {soil: sand_fine, l: 20, b: 10}
    expect: {C_z: 26919.3}
  - name: Base too large
    source: The range of the method
    basis: limit
    like: Compressor on clay
    inputs: {l: 20.1, b: 10}
    refused: '200'

---
format: 1
calculation: textbook.machine_base_reaction
version: 1
title: {en: Reactions of a vibrating base, ru: Реакции основания при колебаниях}
clause: '8.1'
uses: [textbook.machine_base_stiffness]
results:
  - {name: R_z, when: given(z_0)}
  - {name: R_x, when: given(x_0)}
  - {name: M_phi, when: given(phi_0)}
  - {name: M_psi, when: given(psi_0)}

inputs:
  z_0: {title: {en: Vertical displacement, ru: Вертикальное перемещение}, unit: mm, min: -100, max: 100}
  v_z: {title: {en: Vertical velocity, ru: Вертикальная скорость}, unit: m/s, min: -10, max: 10}
  B_z:
    title: {en: Vertical damping coefficient, ru: Коэффициент демпфирования по оси z}
    unit: kN*s/m
    min: 0
    max: 1000000000
  x_0: {title: {en: Horizontal displacement, ru: Горизонтальное перемещение}, unit: mm, min: -100, max: 100}
  v_x: {title: {en: Horizontal velocity, ru: Горизонтальная скорость}, unit: m/s, min: -10, max: 10}
  B_x:
    title: {en: Horizontal damping coefficient, ru: Коэффициент демпфирования по оси x}
    unit: kN*s/m
    min: 0
    max: 1000000000
  phi_0: {title: {en: Angle of rocking, ru: Угол поворота вокруг горизонтальной оси}, unit: rad, min: -0.1, max: 0.1}
  v_phi:
    title: {en: Angular velocity of rocking, ru: Угловая скорость вокруг горизонтальной оси}
    unit: rad/s
    min: -10
    max: 10
  B_phi:
    title: {en: Damping coefficient of rocking, ru: Коэффициент демпфирования поворота вокруг горизонтальной оси}
    unit: kN*m*s
    min: 0
    max: 100000000000
  psi_0: {title: {en: Angle of torsion, ru: Угол поворота вокруг вертикальной оси}, unit: rad, min: -0.1, max: 0.1}
  v_psi:
    title: {en: Angular velocity of torsion, ru: Угловая скорость вокруг вертикальной оси}
    unit: rad/s
    min: -10
    max: 10
  B_psi:
    title: {en: Damping coefficient of torsion, ru: Коэффициент демпфирования поворота вокруг вертикальной оси}
    unit: kN*m*s
    min: 0
    max: 100000000000

rules:
  R_z:
    title: {en: Vertical reaction, ru: Вертикальная реакция}
    unit: kN
    number: '8.4'
    evidence: printed
    formula: K_z * z_0 + B_z * v_z
  R_x:
    title: {en: Horizontal reaction, ru: Горизонтальная реакция}
    unit: kN
    number: '8.4'
    evidence: printed
    formula: K_x * x_0 + B_x * v_x
  M_phi:
    title: {en: Reactive moment of rocking, ru: Реактивный момент вокруг горизонтальной оси}
    unit: kN*m
    number: '8.4'
    evidence: printed
    formula: (K_phi * phi_0 + B_phi * v_phi) / 1 rad
  M_psi:
    title: {en: Reactive moment of torsion, ru: Реактивный момент вокруг вертикальной оси}
    unit: kN*m
    number: '8.4'
    evidence: printed
    formula: (K_psi * psi_0 + B_psi * v_psi) / 1 rad

examples:
  - name: Compressor on clay
    source: A separate script written from the book's formulas
    basis: independent
    inputs:
      {soil: clay, E: 22, l: 6, b: 4, z_0: 0.2, v_z: 0.006, B_z: 7000, x_0: 0.1, v_x: 0.003, B_x: 3500,
       phi_0: 0.0002, v_phi: 0.004, B_phi: 9000, psi_0: 0.0003, v_psi: 0.005, B_psi: 6000}
    expect: {R_z: 302.647, R_x: 101.726, M_phi: 1599.88, M_psi: 1724.2}

---
format: 1
topic: textbook.hammer_blow
version: 1
title: {en: Blow of a hammer, ru: Удар молота}
clause: '8.1'

inputs:
  m_0: {title: {en: Mass of the falling parts, ru: Масса падающих частей}, unit: t, above: 0, max: 100}
  E_blow: {title: {en: Energy of the blow, ru: Энергия удара}, unit: kJ, above: 0, max: 5000}
  epsilon:
    title: {en: Coefficient of restitution, ru: Коэффициент восстановления скорости удара}
    min: 0
    advice: {en: The book takes 0.5 for stamping steel., ru: 'В учебнике для штамповки стали принято 0,5.'}
    max: 1

rules:
  v:
    title: {en: Velocity at the blow, ru: Скорость падающих частей в момент удара}
    unit: m/s
    evidence: printed
    above: 0
    max: 50
    formula: sqrt(2 * E_blow / m_0)

---
format: 1
topic: textbook.hammer_vibration
version: 1
title: {en: Vibration from a hammer, ru: Колебания от удара молота}
clause: '8.1'
uses: [textbook.hammer_blow]

inputs:
  a_u: {title: {en: Amplitude allowed, ru: Предельно допустимая амплитуда}, unit: mm, above: 0, max: 10}

rules:
  a_z:
    title: {en: Amplitude of vertical vibration, ru: Амплитуда вертикальных колебаний}
    unit: mm
    number: '8.16'
    evidence: derived
    reason: The numerator is illegible in (8.16) and is read from the worked example.
    min: 0
    formula: (1 + epsilon) * v * m_0 / ((1 + 1.67 * xi_z) * lambda_z * m)

limits:
  light_ram:
    title: {en: The falling parts are lighter than the foundation, ru: Падающие части легче фундамента}
    evidence: derived
    require: m_0 < m
    guards: [a_z]
    refuse:
      en: The falling parts, {m_0}, are no lighter than the foundation, {m}. Check the masses.
      ru: Падающие части ({m_0}) не легче фундамента ({m}). Проверьте массы.

checks:
  amplitude:
    title: {en: Amplitude, ru: Амплитуда колебаний}
    number: '8.3'
    evidence: printed
    when: given(a_u)
    require: a_z <= a_u

---
format: 1
calculation: textbook.hammer_amplitude
version: 1
title: {en: Vibration of a hammer foundation on soil, ru: Колебания фундамента молота на естественном основании}
clause: '8.1'
uses: [textbook.machine_base_stiffness, textbook.hammer_vibration]
results: [a_z, f_z]

rules:
  vibration:
    title: {en: Kind of vibration, ru: Вид колебаний}
    evidence: printed
    replaces: true
    options: [harmonic, impulse]
    formula: impulse

examples:
  - name: Example 8A
    source: A separate script written from the book's formulas
    basis: independent
    inputs: {soil: sandy_loam, E: 17, l: 12, b: 10.5, m: 1403.64, m_0: 3, E_blow: 180, epsilon: 0.5, a_u: 1.2}
    expect:
      {v: 10.9545, C_z: 26147.0, K_z: 3294530.0, xi_z: 0.462873, lambda_z: 48.4472, a_z: 0.408856, amplitude: true}
    published: {C_z: 10766, K_z: 1356516, xi_z: 0.452, lambda_z: 48, a_z: 0.42}
  - name: A strict limit
    source: A separate script written from the book's formulas
    basis: independent
    like: Example 8A
    inputs: {a_u: 0.4}
    expect: {amplitude: false}
  - name: Masses confused
    source: The range of the method
    basis: limit
    like: Example 8A
    inputs: {m_0: 90, m: 80}
    refused: Check the masses

errata:
  - where: Example 8A, C_z and K_z
    printed: 10766 kN/m³; 1356516 kN/m
    correct: 26147 kN/m³; 3294528 kN/m
    reason: E = 7 MPa was used for 17 MPa. The printed λ belongs to the right K_z.
  - where: Examples 8A and 8B, amplitude
    printed: 1 + 1.6·ξ_z
    correct: 1 + 1.67·ξ_z
    reason: Formula (8.16) has 1.67.

---
format: 1
calculation: textbook.hammer_pad_stress
version: 1
title: {en: Stress in the pad under an anvil, ru: Давление на подшаботную прокладку}
clause: '8.1'
uses: [textbook.hammer_blow]
results: [sigma]

inputs:
  m_1: {title: {en: Mass of the anvil and frame, ru: Масса шабота и станины}, unit: t, above: 0, max: 5000}
  A: {title: {en: Bearing area of the anvil, ru: Опорная площадь шабота}, unit: m^2, above: 0, max: 200}
  t: {title: {en: Thickness of the pad, ru: Толщина прокладки}, unit: m, above: 0, max: 5}
  E_w: {title: {en: Modulus of the pad, ru: Модуль упругости прокладки}, unit: MPa, above: 0, max: 20000}
  sigma_u:
    title: {en: Stress allowed; 3600 kPa for oak, ru: Допускаемое давление; для дуба 3600 кПа}
    unit: kPa
    above: 0
    max: 50000

rules:
  sigma:
    title: {en: Dynamic stress in the pad, ru: Динамическое давление на прокладку}
    unit: kPa
    evidence: derived
    reason: >-
      The anvil gets the momentum (1 + ε)·m_0·v and the pad stores its energy. The printed factor 0.5 is three times
      too low for masses in tonnes.
    min: 0
    formula: (1 + epsilon) * m_0 * v * sqrt(E_w / (m_1 * A * t))

checks:
  pad:
    title: {en: Stress in the pad, ru: Давление на прокладку}
    evidence: printed
    when: given(sigma_u)
    require: sigma <= sigma_u

examples:
  - name: Example 8A, oak pad
    source: Kinetic energy of the anvil equated to strain energy of the pad; E_w = 500 MPa is assumed
    basis: independent
    inputs: {m_0: 3, E_blow: 180, epsilon: 0.5, m_1: 110, A: 6, t: 0.5, E_w: 500, sigma_u: 3600}
    expect: {sigma: 1918.81, pad: true}
    published: {sigma: 539.34}

errata:
  - where: Example 8A, pad
    printed: σ = 0.5·m_0·v·√(E_w/(m_1·A·t)) = 539 kPa
    correct: 1919 kPa for E_w = 500 MPa
    reason: The factor is 1 + ε. The value 0.5 ≈ 1.5/√9.81 suits weights in tf, not masses.

---
format: 1
calculation: textbook.machine_pile_stiffness
version: 1
title:
  en: Vertical stiffness and mass of a machine foundation on piles
  ru: Вертикальная жёсткость и масса свайного фундамента машины
clause: '8.1'
uses: [textbook.free_vibration]
results: [K_z, m, f_z]

rows:
  layers:
    title:
      en: Strata along the embedded shaft, from its top
      ru: Слои вдоль погружённой части ствола, сверху вниз

inputs:
  thickness: {title: {en: Thickness, ru: Толщина слоя}, unit: m, per: layers, above: 0, max: 500}
  c_p:
    title: {en: Elastic resistance on the shaft, ru: Удельное упругое сопротивление на боковой поверхности}
    unit: kN/m^3
    per: layers
    advice:
      en: The book does not print it; see the code for machine foundations.
      ru: В учебнике не приведено; см. нормы на фундаменты машин.
    above: 0
    max: 500000
  n: {title: {en: Number of piles, ru: Число свай}, type: integer, min: 1, max: 5000}
  pile_kind:
    title: {en: Kind of pile, ru: Вид сваи}
    options:
      solid: {en: solid concrete, ru: сплошная железобетонная}
      hollow: {en: hollow concrete, ru: полая железобетонная}
      timber: {en: timber, ru: деревянная}
  l: {title: {en: Embedded length, ru: Глубина погружения сваи}, unit: m, above: 0, max: 100}
  l_0:
    title: {en: Free length under the cap, ru: Расстояние от подошвы ростверка до грунта}
    unit: m
    min: 0
    max: 30
  A: {title: {en: Area of the section, ru: Площадь сечения сваи}, unit: m^2, above: 0, max: 10}
  u: {title: {en: Perimeter, ru: Периметр сечения сваи}, unit: m, above: 0, max: 15}
  E_b: {title: {en: Modulus of the pile, ru: Модуль упругости материала сваи}, unit: MPa, min: 1000, max: 250000}
  rho: {title: {en: Density of the pile, ru: Плотность материала сваи}, unit: t/m^3, above: 0, max: 8}
  C_z_tip:
    title:
      en: Coefficient of elastic compression at the tips
      ru: Коэффициент упругого равномерного сжатия под концами свай
    unit: kN/m^3
    advice:
      en: The book's example takes (8.5) with the area of the tip and b_0 doubled.
      ru: В примере учебника он найден по (8.5) с площадью конца сваи и удвоенным b_0.
    above: 0
    max: 100000000
  m_r: {title: {en: Mass of the cap and machine, ru: Масса ростверка с машиной}, unit: t, above: 0, max: 1000000}

rules:
  bottom:
    title: {en: Bottom of the stratum, ru: Подошва слоя}
    unit: m
    evidence: derived
    per: layers
    formula: running_sum(thickness)
  l_k:
    title: {en: Shaft in the stratum, ru: Длина ствола в слое}
    unit: m
    evidence: derived
    per: layers
    formula: clamp(l - (bottom - thickness), 0, thickness)
  l_star:
    title: {en: Depth of the soil that moves with the pile, ru: Глубина участвующего в колебаниях грунта}
    unit: m
    evidence: unconfirmed
    symbol: l*
    reason: The book prints tg, which is unbounded; th is recalled from the code for machine foundations.
    above: 0
    formula: 0.2 * (1 + 4 * tanh(10 m / l)) * l
  l_k_star:
    title: {en: Part of the stratum above l*, ru: Часть слоя выше l*}
    unit: m
    evidence: derived
    per: layers
    formula: clamp(l_star - (bottom - thickness), 0, l_k)
  c_pm:
    title: {en: Mean elastic resistance on the shaft, ru: Среднее удельное упругое сопротивление}
    unit: kN/m^3
    number: '8.59'
    evidence: printed
    above: 0
    formula: sum(layers, c_p * l_k, l_k > 0) / l
  k:
    title: {en: Factor of the kind of pile, ru: Коэффициент вида сваи}
    evidence: printed
    above: 0
    cases:
      - {when: pile_kind == solid, formula: 2}
      - {when: pile_kind == hollow, formula: 2.5}
      - {when: pile_kind == timber, formula: 3.5}
  beta_z:
    title: {en: Factor on the embedded mass, ru: Коэффициент к массе погружённой части свай}
    number: '8.59'
    evidence: printed
    above: 0
    formula: k * sum(layers, c_p * l_k_star, l_k_star > 0) / (10000 kN/m^3 * l)
  m:
    title: {en: Reduced mass, ru: Приведённая масса}
    unit: t
    number: '8.56'
    evidence: printed
    above: 0
    formula: m_r + beta_z * n * rho * A * l + n * rho * A * l_0
  beta:
    title: {en: Parameter of the shaft, ru: Параметр ствола}
    unit: m^-1
    number: '8.58'
    evidence: derived
    above: 0
    formula: sqrt(c_pm * u / (E_b * A))
  alpha:
    title: {en: Parameter of the tip, ru: Параметр нижнего конца}
    unit: m^-1
    number: '8.58'
    evidence: printed
    min: 0
    formula: C_z_tip / E_b
  K_embedded:
    title: {en: Stiffness of the embedded parts, ru: Жёсткость погружённой части свай}
    unit: kN/m
    number: '8.57'
    evidence: derived
    reason: The closed form for an elastic rod on shaft and tip springs; the book prints tg for th.
    above: 0
    formula: n * E_b * A * beta * (beta * tanh(beta * l) + alpha) / (beta + alpha * tanh(beta * l))
  K_z:
    title: {en: Reduced vertical stiffness, ru: Приведённая вертикальная жёсткость}
    unit: kN/m
    number: '8.57'
    evidence: printed
    above: 0
    formula: K_embedded / (1 + K_embedded * l_0 / (n * E_b * A))

limits:
  strata_reach_tip:
    title: {en: The strata reach the tips, ru: Слои заданы до концов свай}
    evidence: derived
    require: sum(layers, thickness) >= l
    guards: [l_k]
    refuse:
      en: The strata end above the tips at {l}. Add strata.
      ru: Слои заканчиваются выше концов свай ({l}). Добавьте слои.

examples:
  - name: Example 8B
    source: A separate script; the stiffness from a chain of 20000 springs
    basis: independent
    inputs:
      layers: [{thickness: 2.35, c_p: 36000}, {thickness: 1.8, c_p: 42000}, {thickness: 9, c_p: 10000}]
      n: 6
      pile_kind: solid
      l: 11.95
      l_0: 0
      A: 0.16
      u: 1.6
      E_b: 23000
      rho: 2.5
      C_z_tip: 195930
      m_r: 137.55
    expect: {c_pm: 19933.1, l_star: 8.9302, beta_z: 3.4812, K_z: 1716240.0, m: 237.391, lambda_z: 85.0271}
    published: {l_star: 2.53, beta_z: 1.14, K_z: 67690000, m: 171.6, lambda_z: 628.1}
  - name: Hollow piles under a high cap
    source: A separate script; the stiffness from a chain of 20000 springs
    basis: independent
    like: Example 8B
    inputs: {pile_kind: hollow, l_0: 1.7}
    expect: {c_pm: 19933.1, l_star: 8.9302, beta_z: 4.35151, K_z: 1515930.0, m: 266.431, lambda_z: 75.4305}
  - name: Factor for timber
    source: A separate script written from the book's formulas
    basis: independent
    like: Example 8B
    inputs: {pile_kind: timber}
    expect: {beta_z: 6.09211}
  - name: Too few strata
    source: The range of the method
    basis: limit
    like: Example 8B
    inputs: {l: 13.2}
    refused: Add strata

errata:
  - where: Example 8B, stiffness
    printed: α = 8.5; K = 67.69·10⁶ kN/m
    correct: α = 0.00852 1/m; K = 1.715·10⁶ kN/m
    reason: α is 1000 times too large, and tg in degrees was used for th.
  - where: Example 8B, mass
    printed: l* = 2.53 m; m = 171.6 t
    correct: l* = 8.93 m; m = 237.4 t
    reason: tg in degrees was used for th.
  - where: Example 8B, equivalent block
    printed: soil 1491.67 kN; p = 266.3 kPa; R = 855 kPa
    correct: 2227.5 kN; 332.1 kPa; 1138 kPa
    reason: Slips of arithmetic; the check still passes.

---
format: 1
calculation: textbook.hammer_on_piles
version: 1
title: {en: Vibration of a hammer foundation on piles, ru: Колебания свайного фундамента молота}
clause: '8.1'
uses: [textbook.machine_pile_stiffness, textbook.hammer_vibration]
results: [a_z, f_z]

inputs:
  xi_z:
    title: {en: Vertical damping ratio, ru: Относительное демпфирование вертикальных колебаний}
    min: 0
    below: 1
    advice:
      en: The book gives no rule for piles; its example takes 0.08.
      ru: Для свай учебник правила не даёт; в примере принято 0,08.

examples:
  - name: Example 8B
    source: A separate script; the stiffness from a chain of 20000 springs
    basis: independent
    inputs:
      layers: [{thickness: 2.35, c_p: 36000}, {thickness: 1.8, c_p: 42000}, {thickness: 9, c_p: 10000}]
      n: 6
      pile_kind: solid
      l: 11.95
      l_0: 0
      A: 0.16
      u: 1.6
      E_b: 23000
      rho: 2.5
      C_z_tip: 195930
      m_r: 137.55
      m_0: 3
      E_blow: 180
      epsilon: 0.5
      xi_z: 0.08
      a_u: 1.2
    expect: {a_z: 2.15438, amplitude: false}
    published: {a_z: 0.374}
  - name: Example 8B with the printed mass
    source: A separate script; the stiffness from a chain of 20000 springs
    basis: independent
    like: Example 8B
    inputs: {m: 171.6}
    expect: {a_z: 2.53393, amplitude: false}

errata:
  - where: Example 8B, verdict
    printed: a_z = 0.374 mm, passes
    correct: a_z = 2.15 mm > 1.2 mm, fails
    reason: The stiffness was overstated 40 times.

format: 1
calculation: niiosp.rigid_pile
version: 4
title:
  en: Rigid pile in layered soil under horizontal load
  ru: Жёсткая свая в слоистом грунте при горизонтальной нагрузке
about:
  en: >-
    A single driven pile or pile-column with a free head, at most 10 d deep; not for groups, seismic sites, permafrost
    or collapsible soil. A positive moment turns the pile as the force does. Figure 12 is shipped up to 4.2 mm.
    Cracking is not checked.
  ru: >-
    Одиночная забивная свая или свая-колонна со свободной головой, погружённая не глубже 10 d; не для кустов,
    сейсмических районов, вечномёрзлых и просадочных грунтов. Положительный момент поворачивает сваю так же, как сила.
    Рисунок 12 дан до 4,2 мм. Трещиностойкость не проверяется.
clause: "9.18"
uses: [niiosp.lateral_pile]
results:
  - {name: l_0, when: stands}
  - {name: Delta_n, when: stands}
  - {name: Delta_top, when: stands}
  - {name: Delta_p, when: stands}
  - {name: M_max, when: stands}
  - {name: X_m, when: stands}
  - {name: X, when: stands}
  - {name: Q_x, when: stands}
  - {name: M_x, when: stands}
  - stands

rows:
  points:
    title:
      en: 'Sections of the diagrams, from the ground to the tip'
      ru: 'Сечения эпюр, от поверхности до нижнего конца'
    kind: working
    count: 21

inputs:
  M_n:
    title: {en: Normative moment applied above ground, ru: "Нормативный момент, приложенный над грунтом"}
    unit: tf*m
    min: -5000
    max: 5000
    advice: {en: Give 0 if there is none., ru: "Если момента нет, задайте 0."}
  gamma_c_n:
    title: {en: Normative weight of a metre of pile, ru: Нормативный вес 1 м сваи}
    unit: tf/m
    min: 0
    max: 20
  n_c:
    title: {en: Overload factor of the pile's weight, ru: Коэффициент перегрузки для веса сваи}
    min: 1
    max: 2
    default: 1.1
  axial_moment:
    title: {en: Moment of the vertical loads in (36) and (46), ru: Момент вертикальных сил в формулах (36) и (46)}
    options:
      once: {en: "counted once, as equilibrium requires", ru: "учитывается один раз, по условию равновесия"}
      each_layer: {en: "added again in each stratum, as printed", ru: "добавляется в каждом слое, как напечатано"}
    default: once

rules:
  M_0_n:
    title: {en: Normative moment at ground level, ru: Нормативный момент в уровне поверхности грунта}
    unit: tf*m
    evidence: printed
    formula: P_n * H + M_n
  M_0:
    title: {en: Design moment at ground level, ru: Расчётный момент в уровне поверхности грунта}
    unit: tf*m
    evidence: printed
    formula: P_p * H + n * M_n
  gamma_c:
    title: {en: Design weight of a metre of pile, ru: Расчётный вес 1 м сваи}
    unit: tf/m
    min: 0
    evidence: printed
    formula: n_c * gamma_c_n
  P_c:
    title: {en: Design weight of the pile, ru: Расчётный вес сваи}
    unit: tf
    evidence: printed
    formula: gamma_c * (l + H)
  Sigma_2:
    title: {en: Second influence coefficient of the strata, ru: Коэффициент влияния слоёв второй степени}
    unit: tf/m^2
    number: "39"
    evidence: derived
    reason: The printed sum, with its terms gathered by stratum.
    formula: sum(layers, K * (min(bottom, l)^2 - top^2), top < l)
  Sigma_3:
    title: {en: Third influence coefficient of the strata, ru: Коэффициент влияния слоёв третьей степени}
    unit: tf/m
    number: "40"
    evidence: derived
    reason: The printed sum, with its terms gathered by stratum.
    formula: sum(layers, K * (min(bottom, l)^3 - top^3), top < l)
  Sigma_4:
    title: {en: Fourth influence coefficient of the strata, ru: Коэффициент влияния слоёв четвёртой степени}
    unit: tf
    number: "41"
    evidence: derived
    reason: The printed sum, with its terms gathered by stratum.
    formula: sum(layers, K * (min(bottom, l)^4 - top^4), top < l)
  l_0:
    title: {en: Depth of the pivot, ru: Глубина точки поворота}
    unit: m
    number: "38"
    evidence: printed
    formula: >-
      (P_p * (3 * Sigma_4 - 3 / (25 * d) * (2 * N_p + P_c) * (H + l)) + 4 * M_0 * Sigma_3)
      / (4 * P_p * Sigma_3 + 6 * M_0 * Sigma_2)
  B:
    title: {en: Coefficient B for design loads, ru: Коэффициент B при расчётных нагрузках}
    unit: tf^-1*m^-2
    clause: "9.20"
    number: "43"
    evidence: printed
    formula: 1 / (2 * (M_0 + P_p * l) * l_0)
  C:
    title: {en: Coefficient C for design loads, ru: Коэффициент C при расчётных нагрузках}
    unit: m^-1
    clause: "9.20"
    number: "44"
    evidence: printed
    formula: 25 * d / 108 * (6 * l * l_0 * Sigma_2 - 4 * (l + l_0) * Sigma_3 + 3 * Sigma_4) * B
  D:
    title: {en: Coefficient D for design loads, ru: Коэффициент D при расчётных нагрузках}
    unit: m^-1
    clause: "9.20"
    number: "45"
    evidence: printed
    formula: (2 * N_p + P_c) * (H + l) * B
  stands:
    title: {en: The soil resists the rotation, ru: Грунт сопротивляется повороту}
    type: boolean
    evidence: derived
    reason: Otherwise the moments about the tip balance at no λ.
    formula: l_0 > 0 and C > 0
  lambda_p:
    title: {en: Coefficient λ for design loads, ru: Коэффициент λ при расчётных нагрузках}
    unit: m
    min: 0
    clause: "9.20"
    evidence: printed
    table: niiosp.lambda_chart
    at: {Delta: Delta_p}
  Delta_p:
    title: {en: Ground-level displacement under design loads, ru: Перемещение в уровне грунта от расчётных нагрузок}
    unit: m
    above: 0
    clause: "9.20"
    evidence: derived
    reason: Figure 11 is lost. It solves the equilibrium of moments about the tip, which stands here.
    solve:
      equation: 1 + D * Delta_p == 8.64 * C * lambda_p
      from: 0 m
      to: 0.1 m
      steps: 1000
      refuse:
        en: Under design loads the pile moves more than 0.1 m. Take a larger pile or lower the load.
        ru: Перемещение сваи от расчётных нагрузок больше 0,1 м. Увеличьте размеры сваи или снизьте нагрузку.
  Theta:
    title: {en: "Rotation of the pile, in radians", ru: "Угол поворота сваи, в радианах"}
    above: 0
    number: "37"
    evidence: printed
    formula: Delta_p / l_0
  Q_loss:
    per: layers
    title: {en: Reaction of the stratum, ru: Отпор слоя}
    unit: tf
    clause: "9.19"
    evidence: printed
    cases:
      - when: top < l
        formula: 2 * d * lambda_p / l_0 * K * (3 * l_0 * (min(bottom, l)^2 - top^2) - 2 * (min(bottom, l)^3 - top^3))
      - {when: otherwise, formula: 0}
  Q_lost:
    per: layers
    title: {en: Reaction down to the stratum's bottom, ru: Отпор грунта до подошвы слоя}
    unit: tf
    kind: working
    formula: running_sum(Q_loss)
  Q_i:
    per: layers
    title: {en: Shear at the stratum's bottom, ru: Поперечная сила на нижней границе слоя}
    unit: tf
    clause: "9.19"
    number: "42"
    evidence: printed
    formula: P_p - Q_lost
  M_repeated:
    per: layers
    title:
      en: Moment of vertical loads repeated below the stratum
      ru: 'Момент вертикальных сил, повторяемый ниже слоя'
    unit: tf*m
    evidence: printed
    cases:
      - when: axial_moment == each_layer
        formula: (N_p + (H + bottom) / 2 * gamma_c) * (H + bottom) * Theta
      - when: axial_moment == once
        formula: 0
        evidence: derived
        reason: M of the stratum above already holds this moment; repeating it leaves a moment at the free tip.
  at_boundary:
    per: layers
    title: {en: Section at the stratum's bottom, ru: Сечение по подошве слоя}
    kind: working
    call: niiosp.rigid_pile_forces
    same: all
    with: {X: bottom}
  X:
    per: points
    title: {en: Depth of the section, ru: Глубина сечения}
    unit: m
    kind: working
    formula: l * (index(points) - 1) / 20
  at_point:
    per: points
    title: {en: Section of the diagrams, ru: Сечение эпюр}
    kind: working
    call: niiosp.rigid_pile_forces
    same: all
    with: {X: X}
  Q_x:
    per: points
    title: {en: Shear, ru: Поперечная сила}
    unit: tf
    kind: working
    formula: at_point.Q
  M_x:
    per: points
    title: {en: Bending moment, ru: Изгибающий момент}
    unit: tf*m
    kind: working
    formula: at_point.M
  X_m:
    title: {en: Depth at which the shear is zero, ru: Глубина сечения с нулевой поперечной силой}
    unit: m
    min: 0
    clause: "9.20"
    number: "47"
    evidence: derived
    reason: The printed equation, summed over the strata; (48) and (49) are its first two cases.
    solve:
      equation: >-
        l_0 * P_p / (2 * d * lambda_p)
        == sum(layers, K * (3 * l_0 * (min(bottom, X_m)^2 - top^2) - 2 * (min(bottom, X_m)^3 - top^3)), top < X_m)
      from: 0 m
      to: l_0
      refuse:
        en: At Δ = {Delta_p} the soil above the pivot does not balance the force. Use sp24.lateral_pile.
        ru: При Δ = {Delta_p} отпор грунта выше точки поворота не уравновешивает силу. Примените sp24.lateral_pile.
  at_zero_shear:
    title: {en: Section with no shear, ru: Сечение с нулевой поперечной силой}
    kind: working
    call: niiosp.rigid_pile_forces
    same: all
    with: {X: X_m}
  M_m:
    title: {en: Moment where the shear is zero, ru: Момент в сечении с нулевой поперечной силой}
    unit: tf*m
    clause: "9.20"
    number: "46"
    evidence: derived
    reason: Formula (36) at X_m.
    formula: at_zero_shear.M
  X_peak:
    title: {en: Depth of the greatest moment, ru: Глубина сечения с наибольшим моментом}
    unit: m
    min: 0
    evidence: derived
    reason: The vertical load moves the peak a little below X_m.
    maximize: {value: M_peak, from: X_m, to: l, steps: 12}
  at_peak:
    title: {en: Section at the peak, ru: Сечение в вершине эпюры}
    kind: working
    call: niiosp.rigid_pile_forces
    same: all
    with: {X: X_peak}
  M_peak:
    title: {en: Moment at the peak of the diagram, ru: Момент в вершине эпюры}
    unit: tf*m
    kind: working
    formula: at_peak.M
  M_max:
    title: {en: Greatest bending moment in the ground, ru: Максимальный изгибающий момент в грунте}
    unit: tf*m
    above: 0
    evidence: derived
    reason: The printed recurrence steps up under each stratum, and may be greatest there.
    cases:
      - when: axial_moment == each_layer and any(layers, bottom < l)
        formula: max(M_peak, largest(points, M_x), largest(layers, at_boundary.M + M_repeated, bottom < l))
      - {when: otherwise, formula: "max(M_peak, largest(points, M_x))"}
  B_n:
    title: {en: Coefficient B for normative loads, ru: Коэффициент B при нормативных нагрузках}
    unit: tf^-1*m^-2
    clause: "9.22"
    evidence: printed
    formula: 1 / (2 * (M_0_n + P_n * l) * l_0)
  C_n:
    title: {en: Coefficient C for normative loads, ru: Коэффициент C при нормативных нагрузках}
    unit: m^-1
    clause: "9.22"
    evidence: printed
    formula: C * B_n / B
  D_n:
    title: {en: Coefficient D for normative loads, ru: Коэффициент D при нормативных нагрузках}
    unit: m^-1
    clause: "9.22"
    evidence: printed
    formula: (2 * N_n + gamma_c_n * (l + H)) * (H + l) * B_n
  lambda_n:
    title: {en: Coefficient λ for normative loads, ru: Коэффициент λ при нормативных нагрузках}
    unit: m
    min: 0
    clause: "9.22"
    evidence: printed
    table: niiosp.lambda_chart
    at: {Delta: Delta_n}
  Delta_n:
    title:
      en: Ground-level displacement under normative loads
      ru: Перемещение в уровне грунта от нормативных нагрузок
    unit: m
    above: 0
    clause: "9.22"
    evidence: derived
    reason: Figure 11 is lost. It solves the equilibrium of moments about the tip, which stands here.
    solve:
      equation: 1 + D_n * Delta_n == 8.64 * C_n * lambda_n
      from: 0 m
      to: 0.1 m
      steps: 1000
      refuse:
        en: The pile moves more than 0.1 m. Take a larger pile or lower the load.
        ru: Перемещение сваи больше 0,1 м. Увеличьте размеры сваи или снизьте нагрузку.
  Delta_top:
    title: {en: Displacement of the head under normative loads, ru: Перемещение верха сваи от нормативных нагрузок}
    unit: m
    clause: "9.23"
    number: "51"
    evidence: printed
    formula: (H + l_0) * Delta_n / l_0

limits:
  rigid:
    title: {en: The pile is rigid, ru: Свая жёсткая}
    clause: "9.17"
    evidence: printed
    require: l <= 10 * d
    guards: [l_0, Delta_p, Delta_n]
    refuse:
      en: The method holds up to l = 10 d, and l = {l}. Use niiosp.flexible_pile beyond 30 d, or sp24.lateral_pile.
      ru: >-
        Метод применим при l не более 10 d, а l = {l}. Примените niiosp.flexible_pile (свыше 30 d) или
        sp24.lateral_pile.
  strata:
    title: {en: The strata go down to the tip, ru: Слои доходят до нижнего конца сваи}
    kind: working
    require: all(layers, bottom > top) and largest(layers, bottom) >= l
    guards: [Sigma_2, Sigma_3, Sigma_4]
    refuse:
      en: List the strata from the ground down, each bottom below the last, as far as the tip at {l}.
      ru: Перечислите слои сверху вниз, с возрастающей глубиной подошвы, до нижнего конца сваи ({l}).
  same_way:
    title:
      en: The moment at ground level acts with the force
      ru: Момент в уровне грунта действует по направлению силы
    evidence: derived
    require: M_0 >= 0 and M_0_n >= 0
    guards: [l_0, Delta_p, Delta_n]
    refuse:
      en: With M_n = {M_n} the moment at ground level opposes the force, outside the method. Use sp24.lateral_pile.
      ru: При M_n = {M_n} момент в уровне грунта направлен против силы, метод неприменим. Примените sp24.lateral_pile.
  stable:
    title: {en: The soil resists the rotation, ru: Грунт сопротивляется повороту}
    evidence: derived
    require: stands
    guards: [Delta_p, Delta_n]
    refuse:
      en: The soil cannot hold the pile upright under N_p = {N_p}. Take a larger pile or lower the load.
      ru: Грунт не удерживает сваю от опрокидывания при N_p = {N_p}. Увеличьте размеры сваи или снизьте нагрузку.
  shear_closes:
    title: {en: The shear vanishes at the tip, ru: Эпюра поперечных сил замыкается}
    clause: "9.19"
    evidence: derived
    reason: Formula (38) assumes λ/Δ = 25/6. The document asks for this check; the 10 % is not printed.
    require: abs(P_p - sum(layers, Q_loss)) <= 0.1 * P_p
    guards: [M_max]
    warn:
      en: Over 10 % of the force is left as shear at the tip, so the result is rough. Compare with sp24.lateral_pile.
      ru: Невязка поперечной силы у нижнего конца больше 10 %, результат приближённый. Сравните с sp24.lateral_pile.
  no_column:
    title: {en: No part of the pile bends above ground, ru: У сваи нет изгибаемой надземной части}
    evidence: derived
    require: H == 0
    guards: [Delta_top]
    warn:
      en: Formula (51) leaves out the bending of the part above ground, which may more than double Delta_top.
      ru: Формула (51) не учитывает изгиб надземной части, который может увеличить Delta_top вдвое и более.
  above_ground:
    title: {en: The greatest moment lies in the ground, ru: Наибольший момент находится в грунте}
    evidence: derived
    require: M_n >= 0
    guards: [M_max]
    warn:
      en: The applied moment opposes the force, so the moment above ground may exceed M_max. Check that part apart.
      ru: >-
        Приложенный момент направлен против силы, поэтому над грунтом момент может превысить M_max. Проверьте эту часть
        отдельно.

checks:
  stability:
    title: {en: Stability against overturning, ru: Устойчивость против опрокидывания}
    evidence: derived
    require: stands
    failure:
      en: The soil cannot hold the pile upright under `N_p`. Take a larger pile or lower the load.
      ru: Грунт не удерживает сваю от опрокидывания при `N_p`. Увеличьте размеры сваи или снизьте нагрузку.
  strength:
    title: {en: Strength of the section, ru: Прочность сечения}
    clause: "9.17"
    number: "35"
    evidence: printed
    when: stands
    require: M_max <= M_p
  displacement:
    title: {en: Displacement at ground level, ru: Перемещение в уровне поверхности грунта}
    clause: "9.21"
    number: "50"
    evidence: printed
    when: given(Delta_u) and stands
    require: Delta_n <= Delta_u
  head_displacement:
    title: {en: Displacement of the head, ru: Перемещение верха сваи}
    clause: "9.23"
    number: "52"
    evidence: printed
    when: given(Delta_top_u) and stands
    require: Delta_top <= Delta_top_u

coverage:
  - {kind: formula, number: "48", status: encoded, rule: X_m}
  - {kind: formula, number: "49", status: encoded, rule: X_m}
  - {kind: table, number: "16", status: not_computational, reason: The loads of example 1.}
  - {kind: table, number: "17", status: not_computational, reason: The strata of example 1.}

errata:
  - where: Formulas (36) and (46)
    printed: The whole moment of the vertical loads is added in every stratum
    correct: It is counted once
    reason: Otherwise splitting a stratum in two changes the result, and a moment is left at the free tip.
  - where: Table 17
    printed: Consistency 0.4 for the second stratum
    correct: "0.1"
    reason: Its K is 45 tf/m⁴, which table 13 gives at 0.1.
  - where: Example 1 after 9.23
    printed: l_0 = 1.964 m, C = 5.03, head displacement 0.007 m
    correct: 1.956 m, 4.94, 0.0079 m
    reason: Arithmetic. Δ is then a little above the printed 0.0042 m.
  - where: Example 1 after 9.23
    printed: M_1 = 1.576 tf·m, M_max = 1.718 tf·m
    correct: 1.48 and 1.53 tf·m
    reason: The printed terms of M_1 add up to 1.48, and M_max counts the moment of the vertical loads twice.
  - where: Example 2 after 9.23
    printed: l_0 = 2.151 m, Δ = 0.00251 m, M_max = 1.43 tf·m
    correct: 1.681 m, 0.00375 m, 1.36 tf·m
    reason: Formula (38) is miscalculated, so the shear does not close at the tip.

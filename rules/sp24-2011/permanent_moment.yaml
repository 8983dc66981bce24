format: 1
calculation: sp24.permanent_moment
version: 1
title:
  en: Moments of permanent and temporary loads for the pressure on the soil
  ru: Моменты постоянных и временных нагрузок для проверки давления на грунт
about:
  en: All loads are those of the whole foundation at the cap's underside. The permanent ones are not factored.
  ru: Все нагрузки даются на весь фундамент в уровне подошвы ростверка. Постоянные нагрузки — нормативные.
clause: В.7
results: [M_c, M_t]

inputs:
  M_x:
    title: {en: Moment about x from all loads, ru: Момент относительно x от всех нагрузок}
    unit: kN*m
  M_y:
    title: {en: Moment about y from all loads, ru: Момент относительно y от всех нагрузок}
    unit: kN*m
  M_z:
    title: {en: Torque from all loads, ru: Крутящий момент от всех нагрузок}
    unit: kN*m
    default: 0
  H_x:
    title: {en: Force along x from all loads, ru: Сила вдоль x от всех нагрузок}
    unit: kN
  H_y:
    title: {en: Force along y from all loads, ru: Сила вдоль y от всех нагрузок}
    unit: kN
  M_x_c:
    title: {en: Moment about x from permanent loads, ru: Момент относительно x от постоянных нагрузок}
    unit: kN*m
  M_y_c:
    title: {en: Moment about y from permanent loads, ru: Момент относительно y от постоянных нагрузок}
    unit: kN*m
  M_z_c:
    title: {en: Torque from permanent loads, ru: Крутящий момент от постоянных нагрузок}
    unit: kN*m
    default: 0
  H_x_c:
    title: {en: Force along x from permanent loads, ru: Сила вдоль x от постоянных нагрузок}
    unit: kN
  H_y_c:
    title: {en: Force along y from permanent loads, ru: Сила вдоль y от постоянных нагрузок}
    unit: kN
  l:
    title: {en: Length of the pile below the cap, ru: Длина сваи от подошвы ростверка}
    unit: m
    above: 0
    max: 300
  l_0:
    title: {en: Free length of the pile, ru: Свободная длина сваи}
    unit: m
    min: 0
    max: 100
    default: 0
  alpha_eps:
    title: {en: Deformation factor of the pile, ru: Коэффициент деформации сваи}
    unit: m^-1
    above: 0

rules:
  has_permanent:
    title: {en: The permanent loads are known, ru: Постоянные нагрузки известны}
    type: boolean
    kind: working
    formula: given(M_x_c) or given(M_y_c) or given(H_x_c) or given(H_y_c)
  lever:
    title: {en: Depth of the section below the cap, ru: Расстояние от подошвы ростверка до сечения}
    unit: m
    evidence: corroborated
    formula: l
  gamma_f_c:
    title: {en: Load factor on the permanent loads, ru: Коэффициент надёжности к постоянным нагрузкам}
    min: 1
    max: 1.5
    evidence: derived
    reason: That of concrete in table 7.1 of SP 20, so that the factored part of a weight is not counted as temporary.
    formula: 1.1
  M_total:
    title: {en: Moment of all loads in that section, ru: Момент всех нагрузок в этом сечении}
    unit: kN*m
    evidence: derived
    reason: A torque pushes the piles sideways too, so it is added. Only the ratio of the moments is used.
    formula: max(sqrt((M_x + H_y * lever)^2 + (M_y + H_x * lever)^2) + abs(M_z), M_negligible)
  M_negligible:
    title: {en: "Negligible moment, which keeps a ratio finite", ru: "Ничтожный момент, исключающий деление на нуль"}
    unit: kN*m
    kind: working
    formula: 0.001 kN*m
  M_c:
    title: {en: Moment of permanent loads, ru: Момент постоянных нагрузок}
    unit: kN*m
    min: 0
    evidence: derived
    cases:
      - when: has_permanent
        formula: >-
          min(gamma_f_c * (sqrt((M_x_c + H_y_c * lever)^2 + (M_y_c + H_x_c * lever)^2) + abs(M_z_c)), M_total)
        assumption:
          en: The permanent part of the moment is that of the factored permanent loads. The rest is temporary.
          ru: Постоянная часть момента найдена по расчётным постоянным нагрузкам; остальная принята временной.
      - when: otherwise
        formula: M_total
        assumption:
          en: No permanent loads are given, so the whole horizontal load is taken as permanent, which is the safe side.
          ru: Постоянные нагрузки не заданы, поэтому вся горизонтальная нагрузка принята постоянной, что идёт в запас.
  M_t:
    title: {en: Moment of temporary loads, ru: Момент временных нагрузок}
    unit: kN*m
    min: 0
    kind: working
    formula: max(M_total - M_c, 0)

limits:
  moments_come_together:
    title: {en: Both moments are given or neither, ru: Заданы оба момента или ни один}
    kind: working
    require: not given(M_c) and not given(M_t)
    guards: [M_total]
    refuse:
      en: Give both `M_c` and `M_t`, or leave both out to have them found from the loads.
      ru: Задайте и `M_c`, и `M_t` либо не задавайте ни один из них, и они будут найдены по нагрузкам.

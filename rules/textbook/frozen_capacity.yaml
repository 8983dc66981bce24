format: 1
topic: textbook.frozen_capacity
version: 1
title: {en: Capacity of frozen ground, ru: Несущая способность мёрзлого основания}
clause: "6.2"
inputs:
  N:
    title: {en: Design load with the foundation's weight, ru: Расчётная нагрузка с весом фундамента}
    unit: kN
    above: 0
  gamma_t:
    title: {en: Temperature factor, ru: Температурный коэффициент}
    above: 0
    max: 1.2
    advice: {en: The textbook gives no values; its example takes 1., ru: В пособии значений нет; в примере принято 1.}
rules:
  F_u:
    title: {en: Bearing capacity Φ, ru: Несущая способность Φ}
    unit: kN
    min: 0
    number: "6.2"
    evidence: printed
    formula: gamma_t * gamma_c * (R * A + F_af)
  N_allowed: {title: {en: Allowed load, ru: Допускаемая нагрузка}, unit: kN, evidence: printed, formula: F_u / 1.2}
checks:
  bearing:
    title: {en: The ground bears the load, ru: Несущая способность обеспечена}
    number: "6.1"
    evidence: printed
    when: given(N)
    require: N <= N_allowed
coverage:
  - {kind: formula, number: "6.13", status: lost, reason: The term 0.5 is added to pressures and has no unit or symbol.}
  - {kind: table, number: "6.5", status: not_computational, reason: The soil data of the worked example.}

---
format: 1
calculation: textbook.frozen_pile
version: 3
title: {en: Pile in permafrost kept frozen, ru: Свая в вечномёрзлом грунте по принципу I}
about:
  en: For a pile lowered into a bored or thawed hole. Give the site's thermal data from `t_0` on, or `t_tip` and `t_z`.
  ru: Для буроопускных и опускных свай. Задайте `t_0` и тепловые данные площадки либо температуры `t_tip` и `t_z`.
clause: "6.2"
uses: [sp24.pile_section, sp24.borehole, textbook.frozen_site, textbook.frozen_capacity]
results: [R, F_af, F_u, N_allowed]
rows:
  slices:
    title: {en: Frozen parts of the shaft up to 1 m long, ru: Участки смерзания длиной до 1 м}
    per: layers
    count: ceil(h_af / 1 m)
    kind: working
inputs:
  permafrost_depth:
    title: {en: Depth of the permafrost table, ru: Глубина кровли мерзлоты}
    unit: m
    above: 0
    max: 100
  tip_depth: {title: {en: Depth of the tip, ru: Глубина нижнего конца}, unit: m, above: 0, max: 100}
  contact:
    per: layers
    title: {en: What freezes to the shaft, ru: Грунт или раствор у поверхности смерзания}
    options:
      clayey: {en: clayey, ru: глинистый}
      sandy: {en: sandy, ru: песчаный}
      lime_sand_grout: {en: lime-sand grout, ru: известково-песчаный раствор}
  t_bf:
    title: {en: Freezing point, ru: Температура начала замерзания}
    unit: degC
    min: -20
    max: 0
    advice:
      en: Take it from tests or from textbook.frozen_freezing_point.
      ru: Примите её по испытаниям или по расчёту textbook.frozen_freezing_point.
  Delta_t:
    title: {en: "Cooling, if not the textbook's", ru: "Понижение температуры, если оно не по пособию"}
    unit: degC
    min: -25
    max: 0
rules:
  at_tip:
    title: {en: Design temperatures at the tip, ru: Расчётные температуры у нижнего конца}
    evidence: printed
    call: textbook.frozen_design_temperature
    same: [regime, place, t_0, t_bf, Delta_t, B, C_f, lambda_f]
    with: {z: tip_depth - permafrost_depth}
  t_tip:
    title: {en: Temperature t_z at the tip, ru: Температура t_z у нижнего конца}
    unit: degC
    min: -25
    below: 0
    evidence: printed
    cases:
      - {when: given(t_0), formula: at_tip.t_z}
      - when: otherwise
        refuse:
          en: Give `t_tip`, or `t_0` with the site's thermal data.
          ru: Задайте `t_tip` либо `t_0` и тепловые данные площадки.
  z_slice:
    per: slices
    title: {en: Middle below the permafrost table, ru: Глубина середины участка от кровли мерзлоты}
    unit: m
    kind: working
    formula: max(top - permafrost_depth, 0) + (index(slices) - 0.5) * h_af / ceil(h_af / 1 m)
  at_slice:
    per: slices
    title: {en: Design temperatures on the shaft, ru: Расчётные температуры у ствола}
    evidence: printed
    call: textbook.frozen_design_temperature
    same: [regime, place, t_0, t_bf, Delta_t, B, C_f, lambda_f]
    with: {z: z_slice}
  t_z:
    per: layers
    title: {en: Mean t_z along the shaft in the stratum, ru: Средняя t_z по стволу в слое}
    unit: degC
    min: -25
    below: 0
    evidence: derived
    cases:
      - {when: given(t_0) and h_af > 0, formula: "mean(slices, at_slice.t_z)"}
      - when: given(t_0) and h_af == 0
        refuse: {en: The shaft is not frozen into this stratum., ru: В этом слое ствол с грунтом не смерзается.}
      - when: otherwise
        refuse:
          en: Give `t_z` of each frozen stratum, or `t_0` with the site's thermal data.
          ru: Задайте `t_z` каждого мёрзлого слоя либо `t_0` и тепловые данные площадки.
  gamma_c:
    title: {en: Working factor, ru: Коэффициент условий работы}
    above: 0
    max: 1.2
    evidence: printed
    formula: 1.1
    assumption:
      en: γ_c = 1.1 is for a pile lowered into a hole; for another give `gamma_c`.
      ru: γ_c = 1,1 относится к буроопускным и опускным сваям; для других задайте `gamma_c`.
  A: {title: {en: Bearing area, ru: Площадь опирания}, unit: m^2, above: 0, evidence: derived, formula: A_net}
  tip:
    title: {en: Stratum under the tip, ru: Слой под нижним концом}
    row_of: layers
    kind: working
    formula: first_row(layers, bottom > tip_depth)
  R:
    title: {en: Resistance under the tip, ru: Расчётное сопротивление под нижним концом}
    unit: kPa
    min: 0
    max: 20000
    evidence: printed
    assumption:
      en: Tabulated R is for soil without salts or peat, with ice content under 0.2.
      ru: Табличное R относится к незасолённому грунту без торфа при льдистости менее 0,2.
    cases:
      - when: tip.soil in (coarse_fragment, sand_coarse, sand_medium, sand_fine, sand_silty, sandy_loam, loam, clay)
        table: textbook.frozen_tip_resistance
        at: {soil: tip.soil, depth: tip_depth, t: t_tip}
      - when: otherwise
        refuse:
          en: The table lacks the soil under the tip. Give `R`.
          ru: Грунта под концом нет в таблице. Задайте `R`.
  h_af:
    per: layers
    title: {en: Frozen length in the stratum, ru: Длина смерзания в слое}
    unit: m
    kind: working
    formula: max(min(bottom, tip_depth) - max(top, permafrost_depth), 0)
  R_af:
    per: layers
    title: {en: Adfreeze resistance, ru: Сопротивление сдвигу по поверхности смерзания}
    unit: kPa
    min: 0
    max: 1000
    evidence: printed
    cases:
      - when: given(soil) and soil in (peat, silt, sapropel, topsoil)
        refuse:
          en: The table of R_af does not cover {soil}. Give `R_af` of this stratum; 0 leaves it out.
          ru: Таблица R_af не относится к грунту «{soil}». Задайте `R_af` слоя; при 0 он не учитывается.
      - {when: otherwise, table: textbook.adfreeze_resistance, at: {contact: contact, t: t_z}}
    assumption:
      en: Tabulated R_af is for concrete, in soil without salts, peat or much ice. Steel holds less; give its `R_af`.
      ru: Табличное R_af — для бетона в незасолённом слабольдистом грунте без торфа. Для стали оно ниже; задайте `R_af`.
  F_af:
    title: {en: Adfreeze force, ru: Сила смерзания}
    unit: kN
    min: 0
    evidence: printed
    formula: u * sum(layers, R_af * h_af, h_af > 0)
limits:
  tip_in_permafrost:
    title: {en: The tip is in the described permafrost, ru: Нижний конец в описанной мёрзлой толще}
    evidence: derived
    require: permafrost_depth < tip_depth < largest(layers, bottom)
    guards: [tip, t_tip, F_af]
    refuse:
      en: The tip at {tip_depth} must be below the permafrost table and above the end of the strata.
      ru: Нижний конец ({tip_depth}) должен быть ниже кровли мерзлоты и выше подошвы последнего слоя.
  not_saline:
    title: {en: The soil is not saline, ru: Грунт незасолённый}
    when: given(t_bf)
    evidence: derived
    require: t_bf >= -0.2 degC
    guards: [F_u]
    warn:
      en: Soil that freezes at {t_bf} is saline by table 6.1. Tabulated R and R_af overstate it; give your own.
      ru: Грунт, замерзающий при {t_bf}, по таблице 6.1 засолён. Табличные R и R_af для него завышены; задайте свои.
  tip_inside_stratum:
    title: {en: The tip is not on a boundary, ru: Нижний конец не на границе слоёв}
    kind: working
    require: not any(layers, bottom == tip_depth)
    guards: [R]
    warn:
      en: The tip at {tip_depth} is on a boundary of strata. R is that of the lower one, which the pile must enter.
      ru: Нижний конец ({tip_depth}) на границе слоёв. R принято по нижнему слою; свая должна в него войти.
  soil_at_shaft:
    title: {en: The stratum itself freezes to the shaft, ru: Со стволом смерзается сам грунт слоя}
    per: layers
    when: given(contact)
    evidence: derived
    require: not (contact == lime_sand_grout or (contact == sandy and given(soil) and is_clayey))
    guards: [R_af]
    warn:
      en: R_af is that of the grout. Shear between the grout and the wall of the hole is not checked and may govern.
      ru: R_af принято для раствора. Сдвиг по контакту раствора со стенкой скважины не проверен и может быть решающим.

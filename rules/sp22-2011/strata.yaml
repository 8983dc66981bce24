format: 1
topic: sp22.method
version: 1
title: {en: Code for the base, ru: Нормы расчёта основания}
clause: 5.6.31

inputs:
  method:
    title: {en: Code whose method is used, ru: "Нормы, по которым ведётся расчёт"}
    default: sp22
    options:
      sp22: {en: SP 22.13330, ru: СП 22.13330}
      snip: {en: SNiP 2.02.01-83, ru: СНиП 2.02.01-83}

---
format: 1
topic: sp22.strata
version: 2
title: {en: Strata and their weight, ru: Слои грунта и их вес}
clause: 5.6.40

rows:
  layers:
    title: {en: "Strata, from natural ground down", ru: "Слои грунта, от природного рельефа вниз"}

inputs:
  bottom:
    per: layers
    title: {en: Depth of the stratum's bottom, ru: Глубина подошвы слоя}
    unit: m
    above: 0
    max: 500
  soil:
    per: layers
    title: {en: Soil, ru: Грунт}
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
      rock: {en: rock, ru: скальный грунт}
      peat: {en: peat, ru: торф}
      silt: {en: organic silt, ru: ил}
      sapropel: {en: sapropel, ru: сапропель}
      fill: {en: fill, ru: насыпной грунт}
      topsoil: {en: topsoil, ru: почвенно-растительный слой}
      other: {en: other soil, ru: прочий грунт}
  I_L:
    per: layers
    title: {en: Liquidity index, ru: Показатель текучести}
    min: -20
    max: 20
  density:
    per: layers
    title: {en: Density of sand, ru: Плотность сложения песка}
    options:
      loose: {en: loose, ru: рыхлый}
      medium: {en: medium-dense, ru: средней плотности}
      dense: {en: dense, ru: плотный}
  S_r: {per: layers, title: {en: Degree of saturation, ru: Коэффициент водонасыщения}, min: 0, max: 1}
  gamma: {per: layers, title: {en: Unit weight, ru: Удельный вес грунта}, unit: kN/m^3, above: 0, max: 60}
  gamma_sb:
    per: layers
    title: {en: "Buoyant unit weight, below `water_depth`", ru: Удельный вес с учётом взвешивания ниже `water_depth`}
    unit: kN/m^3
    above: 0
    max: 50
  water_depth:
    title: {en: Depth of groundwater below natural ground, ru: Глубина подземных вод от природного рельефа}
    unit: m
    min: 0
  aquiclude_depth:
    title: {en: Depth of the top of an aquiclude, ru: Глубина кровли водоупора}
    unit: m
    above: 0

rules:
  top:
    per: layers
    title: {en: Depth of the stratum's top, ru: Глубина кровли слоя}
    unit: m
    kind: working
    formula: previous(bottom, 0)
  borehole_depth:
    title: {en: Depth of the borehole, ru: Глубина скважины}
    unit: m
    kind: working
    formula: largest(layers, bottom)

limits:
  strata_descend:
    per: layers
    title: {en: Each stratum ends below the one before, ru: Подошва каждого слоя ниже предыдущей}
    kind: working
    require: bottom > previous(bottom, 0)
    guards: [bottom]
    refuse:
      en: "{bottom} is not below the stratum above. `bottom` is a depth, not a thickness; list strata from the top."
      ru: "{bottom} не ниже предыдущего слоя. `bottom` — глубина подошвы, а не мощность; перечислите слои сверху вниз."
  weight_fits_soil:
    per: layers
    title: {en: The unit weight fits the soil, ru: Удельный вес соответствует виду грунта}
    kind: working
    require: >-
      3 kN/m^3 <= gamma <= 30 kN/m^3
      or (given(soil) and gamma < 3 kN/m^3 and soil in (peat, silt, sapropel, fill, other))
      or (given(soil) and gamma > 30 kN/m^3 and soil in (rock, coarse_fragment, fill, other))
    guards: [gamma]
    refuse:
      en: >-
        A unit weight of {gamma} is outside 3 to 30 kN/m³. Check that it is not a density in t/m³. For organic soil,
        rock or fill that does weigh so much, state its `soil`.
      ru: >-
        Удельный вес {gamma} вне пределов 3–30 кН/м³. Проверьте, не задана ли плотность в т/м³. Если это органический,
        скальный или насыпной грунт с таким весом, укажите его вид в `soil`.
  buoyant_weight_fits_soil:
    per: layers
    title: {en: The buoyant weight fits the soil, ru: Удельный вес во взвешенном состоянии соответствует виду грунта}
    kind: working
    require: gamma_sb <= 20 kN/m^3 or (given(soil) and soil in (rock, coarse_fragment, fill, other))
    guards: [gamma_sb]
    refuse:
      en: A buoyant weight of {gamma_sb} is over 20 kN/m³. Subtract the water; for heavy rock or fill state its `soil`.
      ru: >-
        Удельный вес с учётом взвешивания {gamma_sb} больше 20 кН/м³. Вычтите вес воды; для тяжёлого скального или
        насыпного грунта укажите его вид в `soil`.

---
format: 1
topic: sp22.overburden
version: 3
title: {en: Stress from the soil's own weight, ru: Напряжение от собственного веса грунта}
clause: 5.6.40
uses: [sp22.strata]

inputs:
  depth: {title: {en: Depth below natural ground, ru: Глубина от природного рельефа}, unit: m, min: 0}
  z_surface:
    title: {en: Depth from which the soil's weight counts, ru: "Глубина, с которой учитывается вес грунта"}
    unit: m
    min: 0
    default: 0

rules:
  h_above:
    per: layers
    title: {en: Thickness above that depth, ru: Толщина слоя выше этой глубины}
    unit: m
    kind: working
    formula: max(min(bottom, depth) - max(top, z_surface), 0)
  h_buoyant:
    per: layers
    title: {en: Its buoyant part, ru: "Её часть, взвешенная водой"}
    unit: m
    evidence: derived
    reason: Soil is buoyant from the water table down to the aquiclude.
    cases:
      - when: given(aquiclude_depth)
        formula: max(min(bottom, depth, aquiclude_depth) - max(top, z_surface, water_depth), 0)
      - when: given(water_depth) and not given(aquiclude_depth)
        formula: max(min(bottom, depth) - max(top, z_surface, water_depth), 0)
      - when: otherwise
        formula: 0
        assumption:
          en: No `water_depth` is given, so unit weights are taken as entered; under water they must be buoyant.
          ru: "`water_depth` не задано, поэтому удельные веса взяты как введены; под водой они должны быть взвешенными."
  sigma_soil:
    title: {en: Weight of the soil above, ru: Вес вышележащего грунта}
    unit: kPa
    kind: working
    formula: >-
      sum(layers, gamma * (h_above - h_buoyant), h_above > h_buoyant) + sum(layers, gamma_sb * h_buoyant, h_buoyant > 0)
  sigma_zg:
    title: {en: Stress from the soil's own weight, ru: Напряжение от собственного веса грунта}
    unit: kPa
    min: 0
    evidence: derived
    cases:
      - when: given(aquiclude_depth)
        reason: >-
          The full weight less the pore pressure, as in SP 22.13330.2016, with none in the aquiclude. The step is spread
          over 1 mm, so that H_c can fall on it.
        assumption:
          en: >-
            No pore pressure is counted in or below the aquiclude, which lessens the compressible depth. If there is
            any, leave `aquiclude_depth` out.
          ru: >-
            Поровое давление в водоупоре и ниже не учтено, что уменьшает сжимаемую толщу. Если оно есть, не задавайте
            `aquiclude_depth`.
        formula: sigma_soil + 10 kN/m^3 * sum(layers, h_buoyant) * k_aquiclude
      - {when: otherwise, formula: sigma_soil}
  k_aquiclude:
    title: {en: "0 above the aquiclude, 1 in and below it", ru: "0 выше водоупора, 1 в нём и ниже"}
    kind: working
    formula: ramp(depth, aquiclude_depth - 1 mm, 0, aquiclude_depth, 1)

limits:
  water_above_aquiclude:
    title: {en: The water lies on the aquiclude, ru: Подземные воды залегают выше водоупора}
    kind: working
    when: given(aquiclude_depth)
    require: water_depth <= aquiclude_depth
    guards: [h_buoyant]
    refuse:
      en: >-
        Water at {water_depth} is below the aquiclude at {aquiclude_depth} and would not count. Leave the aquiclude out.
      ru: Вода на глубине {water_depth} ниже водоупора ({aquiclude_depth}) и не была бы учтена. Не задавайте водоупор.
  within_borehole:
    title: {en: The borehole reaches this depth, ru: Скважина пройдена до этой глубины}
    kind: working
    require: depth <= borehole_depth
    guards: [sigma_soil]
    refuse:
      en: Soil is needed down to {depth}, and the strata end at {borehole_depth}. Describe the soil below.
      ru: Нужен грунт до глубины {depth}, а слои заданы до {borehole_depth}. Опишите грунт ниже.

format: 1
calculation: sp24.foundation_beyond
version: 1
title:
  en: Checks of a foundation that depend on its site and building
  ru: Проверки фундамента, зависящие от площадки и сооружения
about:
  en: Each fact about the site must be stated. Until it is, its check is listed as not run.
  ru: Каждое условие площадки нужно указать явно. Пока оно не указано, его проверка числится невыполненной.
clause: 7.1.1
uses: [sp24.structure, sp22.deformation_limits]
results: [{name: relative_difference, optional: true, when: not stands_alone}]

inputs:
  n:
    title: {en: Number of piles, ru: Число свай}
    type: integer
    min: 1
  is_driven:
    title: {en: "The pile is driven, not cast or bored", ru: "Свая забивная, а не набивная или буровая"}
    type: boolean
  s:
    title: {en: Settlement of this foundation, ru: Осадка этого фундамента}
    unit: mm
    min: 0
  i:
    title: {en: Tilt of this foundation, ru: Крен этого фундамента}
    min: 0
  stands_alone:
    title: {en: The structure has this one foundation, ru: Сооружение стоит на одном этом фундаменте}
    type: boolean
    default: false
  is_in_plan:
    title:
      en: The differences of settlement are checked from the building's plan
      ru: Разности осадок проверяются по плану здания
    type: boolean
    default: false
  L_neighbour:
    title: {en: Distance to the next foundation of the building, ru: Расстояние до соседнего фундамента сооружения}
    unit: m
    above: 0
    max: 200
  s_neighbour:
    title: {en: Settlement of that foundation, ru: Осадка соседнего фундамента}
    unit: mm
    min: 0
  has_thrust:
    title: {en: The structure exerts a lateral thrust, ru: Сооружение распорное}
    type: boolean
    default: false
  has_socket:
    title: {en: The column stands in a socket of the cap, ru: Колонна установлена в стакан ростверка}
    type: boolean
    default: false
  h_socket: {title: {en: Depth of the column's socket, ru: Глубина стакана}, unit: mm, min: 100, max: 5000}
  on_slope:
    title:
      en: The site is on or near a slope, or its strata dip steeply
      ru: Площадка на откосе или вблизи него либо слои падают круто
    type: boolean
  loaded_nearby:
    title:
      en: Other foundations, fills or floors add stress under the piles
      ru: Соседние фундаменты, насыпи или полы догружают основание свай
    type: boolean
  near_buildings:
    title:
      en: Existing buildings or services are within reach of the works
      ru: В зоне влияния работ есть существующие сооружения или коммуникации
    type: boolean
  aggressive_ground:
    title:
      en: The soil or water attacks concrete or steel
      ru: Грунты или подземные воды агрессивны к бетону или стали
    type: boolean
  karst_or_undermined:
    title: {en: The site is karstic or undermined, ru: Территория закарстованная или подрабатываемая}
    type: boolean
  load_tests_planned:
    title: {en: The design calls for static load tests of piles, ru: Проектом предусмотрены статические испытания свай}
    type: boolean

rules:
  relative_difference:
    title: {en: Relative difference of settlements, ru: Относительная разность осадок}
    symbol: Δs/L
    min: 0
    kind: working
    formula: abs(s - s_neighbour) / L_neighbour

checks:
  settlement_difference:
    title: {en: Difference of settlements, ru: Относительная разность осадок}
    document: {en: SP 24.13330.2021, ru: СП 24.13330.2021}
    clause: 7.1.16
    evidence: derived
    required: not stands_alone and (not is_in_plan or given(L_neighbour) or given(s_neighbour))
    inapplicable:
      en: The structure has one foundation, or the differences are checked from its plan.
      ru: Сооружение стоит на одном фундаменте либо разности осадок проверены по его плану.
    require: relative_difference <= relative_difference_u
  tilt:
    title: {en: Tilt, ru: Крен}
    document: {en: SP 24.13330.2021, ru: СП 24.13330.2021}
    clause: 7.1.16
    evidence: derived
    required: stands_alone
    inapplicable:
      en: The tilt of a building on several foundations follows from the difference of their settlements.
      ru: Крен сооружения на нескольких фундаментах определяется разностью их осадок.
    require: i <= i_u
  load_tests:
    title: {en: Static tests of bored piles, ru: Статические испытания буровых и набивных свай}
    document: {en: SP 24.13330.2021, ru: СП 24.13330.2021}
    clause: "8.14"
    evidence: derived
    required: not is_driven
    inapplicable: {en: The piles are not bored or cast in place., ru: Сваи не буровые и не набивные.}
    require: load_tests_planned
  overall_stability:
    title: {en: Overall stability of the foundation and its base, ru: Общая устойчивость фундамента и основания}
    document: {en: SP 24.13330.2021, ru: СП 24.13330.2021}
    clause: 7.1.1, 7.1.14
    evidence: derived
    required: has_thrust or on_slope
    inapplicable:
      en: There is no thrust, slope or steep dip of the strata.
      ru: Распора, откоса и крутопадающих слоёв нет.
    cannot:
      en: Slip surfaces are not calculated. Check them by SP 22 with the reactions of the piles.
      ru: Поверхности скольжения не рассчитываются. Проверьте устойчивость по СП 22 с учётом реакций свай.
  mutual_settlement:
    title: {en: Settlement from neighbouring loads, ru: Осадка от соседних нагрузок}
    document: {en: SP 24.13330.2021, ru: СП 24.13330.2021}
    clause: 7.4.5
    evidence: derived
    required: loaded_nearby
    inapplicable: {en: No other load reaches the base., ru: Другие нагрузки на основание не влияют.}
    cannot:
      en: The foundation is taken alone. Add the settlement from its neighbours by the method of corner points.
      ru: Фундамент рассчитан как отдельный. Добавьте осадку от соседних нагрузок методом угловых точек.
  existing_buildings:
    title: {en: Effect on existing buildings, ru: Влияние на окружающую застройку}
    document: {en: SP 24.13330.2021, ru: СП 24.13330.2021}
    clause: 7.6.5, 7.6.8
    evidence: derived
    required: near_buildings
    inapplicable:
      en: No building or service is within reach of the works.
      ru: В зоне влияния работ нет сооружений и коммуникаций.
    cannot:
      en: Vibration from driving and the added settlement of existing buildings need their own calculations.
      ru: Колебания при погружении свай и дополнительные осадки существующих сооружений требуют отдельных расчётов.
  corrosion:
    title: {en: Protection against corrosion, ru: Защита от коррозии}
    document: {en: SP 24.13330.2021, ru: СП 24.13330.2021}
    clause: "4.10"
    evidence: derived
    required: aggressive_ground
    inapplicable: {en: The soil and water are not aggressive., ru: Грунты и подземные воды неагрессивны.}
    cannot:
      en: SP 28.13330 is not encoded. Take the grade of concrete, cover, crack widths and coatings from it.
      ru: СП 28.13330 в программе нет. Назначьте по нему марку бетона, защитный слой, ширину трещин и покрытия.
  ground_movement:
    title: {en: Karst and undermining, ru: Карст и подработка}
    document: {en: SP 24.13330.2021, ru: СП 24.13330.2021}
    clause: 11.1, 13.1
    evidence: derived
    required: karst_or_undermined
    inapplicable:
      en: The site is neither karstic nor undermined.
      ru: Территория не закарстована и не подрабатывается.
    cannot:
      en: Sinkholes and ground movement are not applied to the foundation. Calculate it together with the building.
      ru: Провалы и смещения земной поверхности не учтены. Рассчитайте фундамент совместно с сооружением.
  pile_field:
    title:
      en: Forces in a large group from a model of soil, cap and building
      ru: Усилия в свайном поле из совместного расчёта с основанием и сооружением
    document: {en: SP 24.13330.2021, ru: СП 24.13330.2021}
    clause: 7.5.1
    evidence: derived
    required: n > 25
    inapplicable: {en: The group has at most 25 piles., ru: В кусте не более 25 свай.}
    cannot:
      en: >-
        The cap is taken as rigid and the piles as equal springs. A large group needs a numerical model, in which the
        outer piles take more.
      ru: >-
        Ростверк принят жёстким, а сваи — одинаковыми опорами. Для свайного поля нужна численная модель, в которой
        крайние сваи нагружены сильнее.
  socket:
    title: {en: Walls and bottom of the socket, ru: Стенки и дно стакана}
    document: {en: SP 24.13330.2021, ru: СП 24.13330.2021}
    clause: "8.4"
    evidence: derived
    required: has_socket and not given(h_socket)
    inapplicable: {en: "There is no socket, or it has its own checks.", ru: Стакана нет либо он проверен отдельно.}
    cannot:
      en: The cap is taken as a solid slab. Give the socket's depth, `h_socket`.
      ru: Ростверк рассчитан как сплошная плита. Задайте глубину стакана `h_socket`.
  other_codes:
    title: {en: Codes for bridges and hydraulic works, ru: Нормы для мостов и гидротехнических сооружений}
    document: {en: SP 24.13330.2021, ru: СП 24.13330.2021}
    clause: 7.1.5, 7.1.7
    evidence: derived
    required: structure in (bridge, hydraulic)
    inapplicable:
      en: The structure is neither a bridge nor hydraulic works.
      ru: Сооружение не мост и не гидротехническое.
    cannot:
      en: SP 35.13330 and SP 40.13330 are not encoded. Check the loads, the concrete and the cracks by them.
      ru: СП 35.13330 и СП 40.13330 в программе нет. Проверьте по ним нагрузки, бетон и трещины.

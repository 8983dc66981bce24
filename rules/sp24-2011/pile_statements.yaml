format: 1
topic: sp24.pile_statements
version: 1
title:
  en: What is stated of a pile, against its borehole and loads
  ru: Соответствие данных о свае скважине и нагрузкам
about:
  en: A single calculation takes these facts on trust. Here the strata and all the combinations are known.
  ru: Отдельный расчёт принимает эти данные без проверки. Здесь известны и слои грунта, и все сочетания нагрузок.
clause: 7.1.1
uses: [sp24.pile_capacity, sp24.pile_heave, sp24.pile_earthquake]

rules:
  changes_sign:
    title: {en: The piles are both pressed and pulled, ru: "Сваи и вдавливаются, и выдёргиваются"}
    type: boolean
    kind: working
    formula: any(combinations, forces.N > 0) and any(combinations, forces.is_pulled)
  alternating:
    title: {en: The load on a screw pile alternates in sign, ru: Нагрузка на винтовую сваю знакопеременная}
    type: boolean
    clause: table 7.9
    evidence: derived
    formula: changes_sign
  saturated_sand:
    title: {en: The blade is in saturated sand, ru: Лопасть находится в водонасыщенном песке}
    type: boolean
    clause: table 7.16
    evidence: derived
    reason: As in table 7.9, sand is saturated under water or at S_r over 0.8.
    formula: >-
      any(layers, is_sand and bottom > tip_depth - d_blade and top < tip_depth + d_blade
      and (given(water_depth) and water_depth < min(bottom, tip_depth + d_blade) or S_r_design > 0.8))
  l_in_rock:
    title: {en: Length of the pile in rock, ru: Длина сваи в скальном грунте}
    unit: m
    kind: working
    formula: sum(layers, min(bottom, tip_depth) - top, soil == rock and top < tip_depth)
  is_fixed_in_rock:
    title: {en: The tip is stated to be fixed in rock, ru: Задана заделка нижнего конца в скальный грунт}
    type: boolean
    kind: working
    formula: tip_support == fixed_in_rock or socketed
  l_socket_possible:
    title: {en: Depth of socket that the borehole allows, ru: "Глубина заделки, возможная по скважине"}
    unit: m
    kind: working
    cases:
      # For bending, a fixed pile may be given down to the top of its socket.
      - when: tip_support == fixed_in_rock and l_in_rock == 0 and tip.soil == rock
        formula: tip.bottom - tip_depth
      - {when: otherwise, formula: l_in_rock}
  is_cast:
    title: {en: The pile is cast or bored, ru: Свая набивная или буровая}
    type: boolean
    kind: working
    formula: not is_driven and family != screw
  is_cast_under_water:
    title: {en: The method of installation is a wet one, ru: Способ устройства предполагает подводное бетонирование}
    type: boolean
    kind: working
    formula: given(installation) and installation == bored_under_water
  hole_stands_dry:
    title: {en: The hole stands dry without support, ru: Скважина без крепления остаётся сухой и устойчивой}
    type: boolean
    clause: 7.1.9
    evidence: derived
    formula: >-
      not (given(water_depth) and water_depth < tip_depth)
      and not any(layers, bottom > z_shaft and top < tip_depth and (is_sand or soil == coarse_fragment))
  tip_may_soften:
    title:
      en: The survey shows that wetting would soften the soil at the tip
      ru: По данным изысканий грунт под нижним концом размягчается при замачивании
    type: boolean
    clause: "9.3"
    evidence: derived
    reason: Soil is saturated at S_r over 0.8. Without S_r, (9.1) is compared with the I_L that is given.
    cases:
      - when: not tip.is_clayey or tip.collapsible or given(water_depth) and water_depth <= tip_depth
        formula: false
      - when: otherwise
        formula: >-
          any(layers, top <= tip_depth < bottom and not given(I_L_sat)
          and ((given(S_r) or has_moisture) and S_r_natural <= 0.8
          or not (given(S_r) or has_moisture) and has_plastic_limits and I_L_formula > max(I_L, 0.4)))
  s_sl_surveyed:
    title: {en: Collapse of the strata whose strain is given, ru: Просадка слоёв с заданной просадочностью}
    unit: cm
    kind: working
    formula: sum(layers, eps_sl * (bottom - max(top, z_ground)), given(eps_sl) and bottom > z_ground)

checks:
  socket_depth:
    title: {en: The socket lies in rock, ru: Заделка сваи находится в скальном грунте}
    clause: 7.2.1
    evidence: derived
    detailing: true
    required: not is_friction_pile and given(l_d) and l_d > 0
    inapplicable: {en: No socket is stated., ru: Заделка в скальный грунт не задана.}
    require: l_d <= l_socket_possible
    failure:
      en: The socket `l_d` is deeper than the pile goes into the rock of the borehole. Correct it or `tip_depth`.
      ru: Заделка `l_d` больше заглубления сваи в скальный грунт по скважине. Исправьте её либо `tip_depth`.
  fixed_tip:
    title: {en: A tip that is taken as fixed has a socket, ru: Защемлённый нижний конец заделан в скальный грунт}
    clause: 7.1.8, 7.2.1
    evidence: derived
    detailing: true
    required: is_fixed_in_rock
    inapplicable: {en: The tip is not taken as fixed., ru: Нижний конец не считается защемлённым.}
    require: is_cast and tip.soil == rock and (l_in_rock >= 0.5 m or given(l_d) and l_d >= 0.5 m)
    failure:
      en: Only a bored pile or a filled shell with a socket of at least 0.5 m is fixed in rock. Take the tip as free.
      ru: >-
        Защемлённой в скале считается лишь буровая свая или заполненная оболочка с заделкой не менее 0,5 м. Примите
        нижний конец свободным.
  cover_of_shell:
    title: {en: The soil over a seated shell is in the borehole, ru: Толщина грунта над скалой соответствует скважине}
    clause: 7.2.1
    evidence: derived
    detailing: true
    required: not is_friction_pile and pile_kind == seated_shell
    inapplicable: {en: It is not a shell seated on rock., ru: "Свая не является оболочкой, опёртой на скалу."}
    require: h_cover <= tip_depth - l_in_rock - z_ground
    failure:
      en: "`h_cover` is more than the soil that lies over the rock in the borehole."
      ru: "`h_cover` больше толщины грунта над скалой по скважине."
  way_of_concreting:
    title: {en: The way of concreting suits the pile and ground, ru: Способ бетонирования соответствует свае и грунтам}
    clause: 7.1.9
    evidence: derived
    detailing: true
    required: is_cast and given(concreting)
    inapplicable:
      en: The pile is not cast in place, or its concreting is not stated.
      ru: Свая не бетонируется на месте либо способ бетонирования не задан.
    require: >-
      concreting in (under_water_cased, under_mud)
      or concreting == dry_cased and not is_cast_under_water
      or concreting == dry_unsupported and not is_cast_under_water and hole_stands_dry
      or concreting == precast and (not given(installation) or installation in (pillar, shell_excavated))
    failure:
      en: >-
        `concreting` contradicts `installation` or the borehole, and overstates the concrete's strength. An unsupported
        dry hole needs clayey soil and water below the tip.
      ru: >-
        `concreting` противоречит `installation` или скважине и завышает прочность бетона. Бетонирование насухо без
        крепления возможно в глинистых грунтах при уровне воды ниже пяты.
  sounding_suits_pile:
    title: {en: Capacity by CPT suits the way of sinking, ru: Расчёт по зондированию соответствует способу погружения}
    clause: 7.3.10
    evidence: derived
    reason: Table 7.4 lowers the resistances for these methods, and the formula for CPT has no such factors.
    required: >-
      capacity_source == cpt and family == driven
      and (given(installation) and installation not in (hammer, jacked)
      or shape in (hollow_round, hollow_square) and given(open_end) and open_end)
    inapplicable:
      en: Capacity is not taken from CPT, or no factor for the way of sinking lowers it.
      ru: Несущая способность определена не по зондированию либо способ погружения её не снижает.
    cannot:
      en: >-
        A pilot hole, jetting, vibration or an open end may halve the resistance, and CPT makes no allowance for them.
        Take the capacity from the tables or from load tests.
      ru: >-
        Лидерная скважина, подмыв, вибропогружение и открытый конец снижают сопротивление до двух раз, а расчёт по
        зондированию этого не учитывает. Определите несущую способность по таблицам или испытаниям.
  sounding_suits_concreting:
    title:
      en: Capacity by CPT suits the way of concreting
      ru: Расчёт по зондированию соответствует способу бетонирования
    clause: 7.3.12
    evidence: derived
    detailing: true
    required: capacity_source == cpt and family == bored
    inapplicable: {en: It is not a bored pile checked by CPT., ru: Свая не буровая либо проверяется не по зондированию.}
    require: >-
      concreting_by_cpt != dry
      or not is_cast_under_water and not (given(concreting) and concreting in (under_water_cased, under_mud))
    failure:
      en: "The pile is concreted under water or mud, so give `sounding.concreting: wet_or_cased`."
      ru: "Свая бетонируется под водой или раствором, поэтому задайте `sounding.concreting: wet_or_cased`."
  blade_depth:
    title: {en: Depth of a screw pile's blade, ru: Глубина заложения лопасти винтовой сваи}
    clause: 7.2.10
    note: 2
    evidence: corroborated
    detailing: true
    required: family == screw and capacity_source != calculation
    inapplicable:
      en: It is not a screw pile, or its capacity by calculation includes this limit.
      ru: Свая не винтовая либо это условие проверено в расчёте несущей способности.
    require: >-
      tip_depth - z_ground >= 6 * d_blade or tip_depth - z_ground >= 5 * d_blade
      and not any(layers, is_sand and bottom > tip_depth - d_blade and top < tip_depth + d_blade)
    failure:
      en: The blade must be five of its diameters deep in clayey soil, and six in sand.
      ru: Лопасть заглубляют не менее чем на пять её диаметров в глинистых грунтах и на шесть — в песках.
  saturated_tip:
    title: {en: The soil at the tip is taken as saturated, ru: Грунт под нижним концом принят водонасыщенным}
    clause: "9.3"
    evidence: derived
    required: has_collapse and wetting and tip_may_soften
    inapplicable:
      en: The site is not wetted, or nothing shows that wetting softens the soil at the tip.
      ru: Замачивание не учитывается либо нет данных о размягчении грунта под нижним концом.
    cannot:
      en: The clayey soil at the tip is not saturated, yet its natural I_L is taken. Give that stratum's `I_L_sat`.
      ru: Глинистый грунт под нижним концом не водонасыщен, а принят его природный I_L. Задайте для слоя `I_L_sat`.
  stated_collapse:
    title: {en: The collapse is no less than that of the strata, ru: Просадка не меньше суммы просадок слоёв}
    clause: "9.1"
    evidence: derived
    detailing: true
    required: has_collapsible_type2 and s_sl_surveyed > 0
    inapplicable:
      en: The site is not of type II, or no stratum has a collapse strain.
      ru: Грунтовые условия не II типа либо относительная просадочность слоёв не задана.
    require: s_sl_surveyed <= largest(in_loess_type2, collapsible_type2.s_sl)
    failure:
      en: The stated `s_sl` is less than the strata give by `eps_sl`. Correct it, or leave it out.
      ru: Заданная `s_sl` меньше найденной по `eps_sl` слоёв. Исправьте её либо не задавайте.

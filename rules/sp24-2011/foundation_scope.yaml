format: 1
topic: sp24.pile_scope
version: 1
title: {en: What the checks of a pile take for granted, ru: Предпосылки расчёта сваи}
clause: 7.1.1
uses: [sp24.pile_statements]

rules:
  N_ultimate:
    title: {en: Greatest load of the basic combinations, ru: Наибольшая нагрузка в основных сочетаниях}
    unit: kN
    kind: working
    formula: largest(combinations, N_total, kind == ultimate)
  N_ultimate_least:
    title: {en: Least load of the basic combinations, ru: Наименьшая нагрузка в основных сочетаниях}
    unit: kN
    kind: working
    formula: smallest(combinations, N_total, kind == ultimate)
  H_ultimate:
    title:
      en: Greatest horizontal force of the basic combinations
      ru: Наибольшая горизонтальная сила в основных сочетаниях
    unit: kN
    kind: working
    formula: largest(combinations, H, kind == ultimate)
  is_barely_compressible:
    per: layers
    title: {en: The soil is of low compressibility, ru: Грунт малосжимаемый}
    type: boolean
    clause: "6.2"
    evidence: derived
    formula: (soil == coarse_fragment or is_clayey and I_L <= 0) and (not given(E) or E >= 50 MPa)
  may_settle:
    per: layers
    title: {en: The stratum is fill or organic soil, ru: Слой насыпной или органический}
    type: boolean
    clause: 7.2.11
    evidence: derived
    formula: given(soil) and soil in (fill, peat, silt, sapropel)

checks:
  heaviest_loads:
    title: {en: The basic combinations include the heaviest, ru: Среди основных сочетаний есть наибольшее}
    clause: 7.1.4
    evidence: derived
    required: >-
      not lacks_ultimate and any(combinations, kind in (service, permanent)
      and (N_total > max(N_ultimate, 0) or N_total < min(N_ultimate_least, 0) or H > H_ultimate))
    inapplicable:
      en: No service or permanent load is over the greatest ultimate one.
      ru: Нормативные и постоянные нагрузки не превышают наибольшей расчётной.
    cannot:
      en: >-
        A service or permanent load is over every ultimate one, so strength is not checked under the heaviest. Add that
        ultimate combination, or correct the kinds.
      ru: >-
        Нормативная или постоянная нагрузка больше всех расчётных, и прочность при наибольшей нагрузке не проверена.
        Добавьте это основное сочетание либо исправьте виды сочетаний.
  end_bearing_ground:
    title: {en: The stratum at the tip makes the pile end-bearing, ru: Грунт под концом позволяет считать сваю стойкой}
    clause: "6.2"
    evidence: derived
    detailing: true
    required: not is_friction_pile
    inapplicable: {en: It is a friction pile., ru: Свая висячая.}
    require: >-
      any(layers, top <= tip_depth < bottom
      and (soil == rock or is_driven and rests_on == low_compressibility and is_barely_compressible))
    failure:
      en: >-
        The borehole does not bear out `rests_on`. The tip must be in rock or, if driven, in coarse-fragment soil or
        hard clay with E of 50 MPa or more. Otherwise it is a friction pile.
      ru: >-
        Скважина не подтверждает `rests_on`. Конец сваи должен быть в скальном грунте, а забивной — также в
        крупнообломочном грунте или твёрдой глине с E не менее 50 МПа. Иначе свая висячая.
  under_bearing_stratum:
    title: {en: Compressible soil below end-bearing piles, ru: Сжимаемый грунт под несущим слоем свай-стоек}
    evidence: derived
    required: >-
      not is_friction_pile
      and (has_weak_under_tip or any(layers, top > tip_depth and soil != rock and given(E) and E < 50 MPa))
    inapplicable:
      en: They are friction piles, or no compressible soil lies below the bearing stratum.
      ru: Сваи висячие либо под несущим слоем нет сжимаемого грунта.
    cannot:
      en: Check the bearing stratum for punching, and the soil below it for strength and settlement.
      ru: Проверьте несущий слой на продавливание, а подстилающий грунт — по прочности и осадке.
  soft_soil_under_cap:
    title: {en: Soft soil under the cap is accounted for, ru: Учтён сильносжимаемый грунт под ростверком}
    clause: 7.1.11
    evidence: derived
    required: >-
      not given(cap) and is_friction_pile
      and (pile_count_reading == all_structures or structure in (bridge, hydraulic)) and any(low_cap, bed.is_soft)
    inapplicable:
      en: The soil under the cap does not change the factor of reliability, or `cap` is stated.
      ru: Грунт под ростверком не меняет коэффициента надёжности либо задано `cap`.
    cannot:
      en: "On such soil a pile may be allowed a fifth less. Give `cap: low_on_soft_soil`, or `cap: low`."
      ru: >-
        На таком грунте допускаемая нагрузка может быть на пятую часть ниже. Задайте `cap: low_on_soft_soil` либо
        `cap: low`.
  depth_of_drag:
    title: {en: The drag reaches the base of the fill or peat, ru: Отрицательное трение учтено до низа насыпи или торфа}
    document: {en: SP 24.13330.2021, ru: СП 24.13330.2021}
    clause: 7.2.31
    evidence: derived
    reason: The clause ends the drag where the ground settles by s_u/2. Within fill or peat that needs a calculation.
    required: >-
      count(under_drag) > 0 and settling == to_depth and count(ground_settlements) == 0
      and any(layers, may_settle and top < tip_depth and z_drag < min(bottom, tip_depth))
    inapplicable:
      en: There is no drag, its depth is calculated, or the pile meets no fill or peat below that depth.
      ru: Отрицательного трения нет, его глубина рассчитана либо ниже неё свая не прорезает насыпь или торф.
    cannot:
      en: >-
        Fill, peat, silt or sapropel lies below the given `z_n`, and is taken not to drag the pile. Lower `z_n` to its
        base, or give `ground_settlements` to show that it does not settle.
      ru: >-
        Ниже заданной глубины `z_n` лежит насыпь, торф, ил или сапропель, и их отрицательное трение не учтено. Опустите
        `z_n` до их подошвы либо подтвердите отсутствие осадки, задав `ground_settlements`.
  end_bearing_below_loess:
    title: {en: An end-bearing pile passes all collapsible soil, ru: Свая-стойка прорезает всю просадочную толщу}
    clause: "9.3"
    evidence: corroborated
    detailing: true
    required: not is_friction_pile and has_collapsible_type1
    inapplicable:
      en: It is not an end-bearing pile in ground of type I.
      ru: Это не свая-стойка в грунтовых условиях I типа.
    require: not any(layers, is_wetted and bottom > tip_depth)
    failure: {en: Collapsible soil remains under the tip., ru: Под нижним концом остаётся просадочный грунт.}
---
format: 1
topic: sp24.foundation_scope
version: 1
title: {en: What the checks of a foundation take for granted, ru: Предпосылки расчёта фундамента}
clause: 7.1.1
uses: [sp24.pile_scope, sp24.pile_heave, sp24.foundation_cap]

checks:
  beams_between_caps:
    title: {en: Tie beams, ru: Связевые балки}
    evidence: derived
    required: tie_beams and any(combinations, loads.is_one_line)
    inapplicable: {en: The foundation does not rely on tie beams., ru: Связевые балки в расчёте не участвуют.}
    cannot:
      en: The beams take the moment across the row and hold the heads. Design them, and add their reactions to N.
      ru: Балки воспринимают момент поперёк ряда и удерживают головы свай. Рассчитайте их и учтите их реакции в N.
  nearly_one_row:
    title: {en: Piles that stand nearly in one row, ru: "Сваи, стоящие почти в один ряд"}
    clause: 7.1.12
    evidence: derived
    required: >-
      any(combinations, not loads.is_one_line and min(loads.x_far, loads.y_far) < d / 2
      and (loads.has_H or M_x_total != 0 or M_y_total != 0))
    inapplicable:
      en: The piles stand in one row or clearly apart from it, or carry only a vertical load.
      ru: Сваи стоят в один ряд или явно вне его либо несут только вертикальную нагрузку.
    cannot:
      en: The axes lie within one pile's width, which is too little to hold the cap against turning. Give them as a row.
      ru: Оси лежат в пределах ширины одной сваи и не удерживают ростверк от поворота. Задайте сваи одним рядом.
  eccentric_row:
    title: {en: One row under an eccentric load, ru: Однорядный фундамент при внецентренной нагрузке}
    evidence: derived
    required: >-
      n > 1 and not single_row
      and any(pressing, loads.is_one_line and (loads.M_x_base != 0 or loads.M_y_base != 0))
    inapplicable:
      en: It is not one row under a moment and a horizontal force, or `single_row` is true.
      ru: Фундамент не однорядный с моментом и горизонтальной силой либо задано `single_row`.
    cannot:
      en: "The soil beside such a row bears less than is taken here. Give `single_row: true`."
      ru: "Предельное давление на грунт у такого ряда ниже принятого. Задайте `single_row: true`."
  pulled_column:
    title: {en: A column that pulls on the cap, ru: Отрыв колонны от ростверка}
    evidence: derived
    required: any(for_strength, any(posts, N_post < 0))
    inapplicable: {en: The column presses on the cap., ru: Колонна прижата к ростверку.}
    cannot:
      en: Punching is checked downwards only. Check by SP 63 that the column's bars or bolts do not tear out of the cap.
      ru: Продавливание проверено только вниз. Проверьте по СП 63 анкеровку стержней или болтов колонны и выкалывание.
  frost_on_cap:
    title: {en: Frost heave of the cap, ru: Морозное пучение у ростверка}
    clause: appendix Ж
    evidence: derived
    required: has_frost_heave and not is_high and any(while_freezing, head_depth - h < frost_heave.z_frost)
    inapplicable: {en: The cap is not in heaving soil., ru: Ростверк не находится в пучинистом грунте.}
    cannot:
      en: >-
        Frost reaches the cap, but heave is found for the piles alone. Shield the cap's sides and underside, or add
        their share to `A_fh`; then waive this check.
      ru: >-
        Промерзание достигает ростверка, а пучение найдено только для свай. Защитите грани и подошву ростверка либо
        учтите их долю в `A_fh`, после чего снимите эту проверку с обоснованием.

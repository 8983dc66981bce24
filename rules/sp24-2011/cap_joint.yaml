format: 1
calculation: sp24.cap_joint
version: 1
title:
  en: Joint of the piles with their cap under one combination
  ru: Сопряжение свай с ростверком при одном сочетании нагрузок
about:
  en: >-
    N_min, M_zc and `head_acting` come from sp24.foundation_loads. Whether a hinged head moves too far (8.8 в) is found
    by the check of displacement.
  ru: >-
    N_min, M_zc и `head_acting` даёт sp24.foundation_loads. Допустимо ли перемещение при шарнире (8.8 в), показывает
    проверка перемещения.
clause: "8.8"
uses: [sp24.pile_in_ground]
results: [needs_rigid_joint]

inputs:
  head:
    title: {en: Joint with the cap, ru: Сопряжение с ростверком}
    options:
      free: {en: free to turn, ru: шарнирное}
      fixed: {en: fixed against turning, ru: жёсткое}
  head_acting:
    title: {en: How the heads act under the horizontal force, ru: Работа голов свай при горизонтальной силе}
    options:
      free: {en: free to turn, ru: свободный поворот}
      fixed: {en: fixed against turning, ru: защемление}
  head_fixity:
    title: {en: How the head is held in an earthquake, ru: Закрепление головы сваи при сейсмическом воздействии}
    options:
      high_cap_or_lone: {en: high cap or lone pile, ru: высокий ростверк или отдельно стоящая свая}
      fixed_in_low_cap: {en: fixed in a low cap, ru: жёсткая заделка в низкий ростверк}
  l_0:
    title: {en: Free length of the pile, ru: Свободная длина сваи}
    unit: m
    min: 0
    max: 100
    default: 0
  n:
    title: {en: Number of piles, ru: Число свай}
    type: integer
    min: 1
  N_min:
    title: {en: Least load on a head, ru: Наименьшая нагрузка на голову сваи}
    unit: kN
  M_zc:
    title: {en: Torque about the centroid of the piles, ru: Крутящий момент относительно центра тяжести свай}
    unit: kN*m
  tie_beams:
    title:
      en: Beams hold the cap of a single row or pile against turning
      ru: Ростверк одного ряда или одной сваи удержан от поворота связевыми балками
    type: boolean
    default: false
  raked_or_spliced:
    title: {en: There are raked or spliced piles, ru: Есть наклонные или составные сваи}
    type: boolean
    default: false
  l_segment:
    title: {en: Length of the longest segment of a spliced pile, ru: Длина наибольшей секции составной сваи}
    unit: m
    above: 0
    max: 100

rules:
  is_spliced:
    title: {en: The pile is longer than its segment, ru: Свая длиннее своей секции}
    type: boolean
    kind: working
    formula: given(l_segment) and l_segment < l_0 + tip_depth - z_shaft
  in_weak_soil:
    title:
      en: The shaft is in loose sand, fluid clayey soil, organic silt or peat
      ru: Ствол расположен в рыхлом песке, текучем глинистом грунте, иле или торфе
    type: boolean
    evidence: derived
    reason: The clause names no thickness, so any such stratum along the shaft counts.
    formula: >-
      any(layers, bottom > z_shaft and top < tip_depth and (soil in (peat, silt, sapropel) or is_sand and density ==
      loose or is_clayey and I_L > 1))
  joint:
    title: {en: What the clause asks of the joint, ru: Требования к сопряжению}
    kind: working
    call: sp24.pile_head_joint
    with: {in_weak_soil: in_weak_soil, raked_or_spliced: raked_or_spliced or is_spliced, in_uplift: N_min < 0,
           load_outside_kern: false, sway_exceeds_limit: false}
  needs_rigid_joint:
    title: {en: A rigid joint is required, ru: Требуется жёсткое сопряжение}
    type: boolean
    kind: working
    formula: N_min < 0 or joint.needs_rigid_joint
  fixity:
    title:
      en: How the head is held in an earthquake, as the joint allows
      ru: Закрепление головы при сейсмическом воздействии с учётом сопряжения
    options:
      high_cap_or_lone: {en: high cap or lone pile, ru: высокий ростверк или отдельно стоящая свая}
      fixed_in_low_cap: {en: fixed in a low cap, ru: жёсткая заделка в низкий ростверк}
    clause: "12.4"
    evidence: derived
    cases:
      - when: given(head_fixity) and head_fixity == fixed_in_low_cap and (head == free or head_acting == free)
        refuse:
          en: >-
            "{head_fixity}" contradicts the joint. The heads are hinged, or the cap of one row or pile turns with them.
            Give `head_fixity: high_cap_or_lone`, or fix the heads (`head`, `tie_beams`).
          ru: >-
            «{head_fixity}» противоречит сопряжению. Головы закреплены шарнирно либо ростверк одного ряда или одной сваи
            поворачивается вместе с ними. Задайте `head_fixity: high_cap_or_lone` или защемите головы
            (`head`, `tie_beams`).
      - when: otherwise
        cases:
          - {when: given(head_fixity), formula: head_fixity}
          - {when: not given(head_fixity) and head_acting == fixed and l_0 == 0, formula: fixed_in_low_cap}
          - {when: otherwise, formula: high_cap_or_lone}

checks:
  hinge_allowed:
    title: {en: A hinged joint is allowed, ru: Шарнирное сопряжение допустимо}
    clause: "8.8"
    evidence: corroborated
    required: head == free
    inapplicable: {en: The joint is rigid., ru: Сопряжение жёсткое.}
    require: not needs_rigid_joint
    failure:
      en: Piles that are pulled, raked, spliced or in weak soil need a rigid joint.
      ru: Для выдёргиваемых, наклонных, составных свай и свай в слабых грунтах нужно жёсткое сопряжение.
  pile_torsion:
    title: {en: Torsion of a lone pile, ru: Кручение одиночной сваи}
    clause: 7.1.1
    evidence: derived
    required: n == 1 and not tie_beams and M_zc != 0
    inapplicable:
      en: There is no torque, or several piles or tie beams take it.
      ru: Крутящего момента нет либо его воспринимают несколько свай или связевые балки.
    cannot:
      en: >-
        A lone pile in torsion is not calculated. Take the torque by tie beams, or check the section (sp63.torsion) and
        the soil apart.
      ru: >-
        Одиночная свая на кручение не рассчитывается. Передайте момент на связевые балки либо проверьте сечение
        (sp63.torsion) и грунт отдельно.

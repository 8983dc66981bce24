format: 1
topic: sp24.pile_material
version: 1
title: {en: Strength of a pile's shaft under its combinations, ru: Прочность ствола сваи при всех сочетаниях}
clause: 7.1.7
uses: [sp24.pile_capacity, sp24.pile_heave, sp24.pile_sway, sp24.missing_bars]
shows: [body.N_material, section.M_eta, section.M_bearable, least_section.M_eta, least_section.M_bearable]

rows:
  in_concrete:
    per: for_strength
    title: {en: Checked as a concrete section, ru: Проверка железобетонного сечения}
    evidence: derived
    where: not is_steel
    remark:
      en: Seismic combinations take the static strengths of concrete and steel, which is the safe side.
      ru: В сейсмических сочетаниях прочность бетона и арматуры принята статической, что идёт в запас.
  twisted:
    per: in_concrete
    title: {en: Checked in a second direction, ru: Проверка во втором направлении}
    kind: working
    where: has_second_direction
  for_cracks:
    per: combinations
    title: {en: Checked for cracks, ru: Проверка по трещинам}
    evidence: derived
    where: not is_steel and is_service and (is_pushed or N_body_min < 0)
  concrete_shaft: {title: {en: A concrete shaft, ru: Железобетонный ствол}, kind: working, where: not is_steel}

rules:
  M_acting:
    per: combinations
    title: {en: Greatest moment with the head as it acts, ru: Наибольший момент при принятой работе головы}
    unit: kN*m
    kind: working
    cases:
      # The movement is found under H_even, and the beam is linear in H.
      - when: kind == service
        formula: >-
          max(sum(for_movement, abs(displacement.M_max) * k_worst),
          sum(moved_across, abs(displacement_across.M_max) * k_worst))
      - when: otherwise
        formula: >-
          max(sum(pushed, abs(lateral.M_max)) + sum(pushed_by_earthquake, abs(seismic_lateral.M_max)),
          sum(pushed_across, abs(lateral_across.M_max)) + sum(shaken_across, abs(seismic_lateral_across.M_max)))
  M_shaft:
    per: combinations
    title: {en: Greatest moment in the shaft, ru: Наибольший момент в стволе}
    unit: kN*m
    kind: working
    cases:
      - when: count(partly_held) > 0
        formula: max(M_acting, sum(partly_held, abs(held.M_max)))
        assumption:
          en: The force is oblique to a single row, so the shaft takes the greater forces of a free and a fixed head.
          ru: Сила действует под углом к единственному ряду. Усилия в стволе — большие из шарнирной и жёсткой схем.
      - {when: count(partly_held) == 0 and M_in_heads > 0, formula: "max(M_acting, M_in_heads)"}
      - {when: otherwise, formula: M_acting}
  k_worst:
    per: combinations
    title: {en: Force on the worst pile over the even one, ru: Отношение наибольшей силы на сваю к равномерной}
    kind: working
    cases:
      - {when: H_even > 0, formula: H / H_even}
      - {when: otherwise, formula: 1}
  Q_shaft:
    per: combinations
    title: {en: Greatest shear in the shaft, ru: Наибольшая поперечная сила в стволе}
    unit: kN
    kind: working
    formula: >-
      max(sum(pushed, abs(lateral.Q_max)) + sum(pushed_by_earthquake, abs(seismic_lateral.Q_max)),
      sum(pushed_across, abs(lateral_across.Q_max)) + sum(shaken_across, abs(seismic_lateral_across.Q_max)),
      sum(partly_held, abs(held.Q_max)))
  skew_H:
    per: combinations
    title: {en: Angle from side b to the plane of bending, ru: Угол от стороны b до плоскости изгиба}
    unit: deg
    kind: working
    cases:
      - {when: H > 0, formula: "atan2(H_y_pile, H_x_pile)"}
      - {when: otherwise, formula: theta_H}
  has_second_direction:
    per: combinations
    title: {en: Another pile is bent nearer its diagonal, ru: Другая свая изгибается ближе к диагонали сечения}
    type: boolean
    kind: working
    formula: >-
      is_twisted and shape in (square, rectangle, hollow_square) and
      abs(abs(sin(theta_corner)) - abs(sin(theta_H))) > 0.000001
  skew_cracks:
    per: combinations
    title: {en: Angle of bending for cracks, ru: Угол плоскости изгиба в расчёте по трещинам}
    unit: deg
    kind: working
    cases:
      - {when: has_second_direction, formula: theta_corner}
      - {when: otherwise, formula: skew_H}
  head_buckling:
    per: combinations
    title: {en: How the head acts in buckling, ru: Закрепление головы при продольном изгибе}
    options:
      free: {en: free to turn, ru: свободный поворот}
      fixed: {en: fixed against turning, ru: защемление}
    kind: working
    cases:
      - {when: head == fixed and heads_are_held, formula: fixed}
      - {when: otherwise, formula: free}
  P_drag:
    per: combinations
    title: {en: Drag of settling ground, ru: Отрицательная сила трения оседающего грунта}
    unit: kN
    kind: working
    formula: P_settling
  P_collapse:
    per: combinations
    title: {en: Drag of collapsing ground, ru: Отрицательная сила трения просадочного грунта}
    unit: kN
    kind: working
    formula: sum(in_loess_type2, collapsible_type2.P_n)

  body:
    per: for_strength
    title: {en: Force in the pile's body, ru: Усилие в стволе сваи}
    kind: working
    call: sp24.pile_forces
    adopt: [gamma_f, gamma_f_holding]
    except: [N_min, V_shaft, water_depth]
    with: {V_pile: size.V_pile, P_n: P_drag, P_sl: P_collapse, gamma_shaft: gamma_of_shaft}
    only_if: {P_n: has_negative_friction, P_sl: kind == ultimate and has_collapsible_type2,
              gamma_shaft: has_steel_weight}
  section:
    per: in_concrete
    title: {en: Section at the greatest force, ru: Сечение при наибольшей силе}
    evidence: derived
    call: sp24.pile_shaft
    adopt: &buckling [mu_l, phi_l, gamma_cz]
    except: &bent [H, M, piles, pile_number]
    with: &forces
      N: gamma_n_effects * body.N_material
      M_max: M_shaft
      Q_max: Q_shaft
      M_first: sum(standing_free, abs(first_order.M_max))
      skew: skew_H
      head: head_buckling
      alpha_group: group.alpha_group
      I_L: I_L_lateral
      cracks_are_checked: true
    only_if: &pushed
      M_max: is_pushed
      Q_max: is_pushed
      skew: is_pushed
      M_first: count(standing_free) > 0
      head: given(head)
    checks: &checks
      all: &steel {inapplicable: {en: The shaft is not of concrete., ru: Ствол не железобетонный.}}
      soil_stability: false
      group_soil_stability: false
      displacement: false
      rotation: false
      class_for_reinforced: {detailing: true}
      slenderness:
        inapplicable: {en: No concrete section is compressed., ru: Сжатого железобетонного сечения нет.}
      out_of_plane:
        inapplicable:
          en: The shaft is not a pressed concrete rectangle that is narrower out of the plane of bending.
          ru: Ствол не является сжатым железобетонным прямоугольным, более узким из плоскости изгиба.
      shear:
        inapplicable: {en: No concrete section has a shear force., ru: Поперечной силы в железобетонном сечении нет.}
  least_section:
    per: in_concrete
    title: {en: Section at the least force, ru: Сечение при наименьшей силе}
    evidence: derived
    call: sp24.pile_shaft
    adopt: *buckling
    except: *bent
    with: {<<: *forces, N: gamma_n_effects * N_body_min}
    only_if: *pushed
    checks: *checks
  twisted_section:
    per: twisted
    title: {en: "Section under torque, at the greatest force", ru: Сечение при кручении ростверка и наибольшей силе}
    evidence: derived
    call: sp24.pile_shaft
    adopt: *buckling
    except: *bent
    with: {<<: *forces, skew: theta_corner}
    only_if: *pushed
    checks:
      strength: &untwisted
        inapplicable:
          en: No torque bends another concrete pile nearer its diagonal than the most loaded one.
          ru: Нет железобетонной сваи, изгибаемой при кручении ближе к диагонали, чем наиболее нагруженная.
      others: false
  twisted_least_section:
    per: twisted
    title: {en: "Section under torque, at the least force", ru: Сечение при кручении ростверка и наименьшей силе}
    evidence: derived
    call: sp24.pile_shaft
    adopt: *buckling
    except: *bent
    with: {<<: *forces, N: gamma_n_effects * N_body_min, skew: theta_corner}
    only_if: *pushed
    checks: {strength: *untwisted, shear: *untwisted, others: false}
  cracks:
    per: for_cracks
    title: {en: Cracks in the pile, ru: Трещины в свае}
    evidence: derived
    call: sp24.pile_cracks
    adopt: true
    with: {N: N_body_min, M: M_shaft, skew: skew_cracks}
    only_if: {skew: is_pushed}
    checks:
      class_for_reinforced: false
      others:
        inapplicable:
          en: No cracks form under service loads, or the shaft is not of concrete.
          ru: При нормативных нагрузках трещины не образуются либо ствол не железобетонный.
  l_handling:
    title: {en: Whole length of the longest pile, ru: Полная длина самой длинной сваи}
    unit: m
    kind: working
    formula: l_longest + size.l_whole - size.l
  construction:
    per: concrete_shaft
    title: {en: Construction of the pile, ru: Конструкция сваи}
    evidence: derived
    call: sp24.pile_construction
    adopt: [l_support]
    except: [skew, load_duration]
    with: {l: l_handling}
    checks:
      all: *steel
      class_for_reinforced: false
      lifting_strength: &not_lifted
        inapplicable:
          en: The pile is cast in place, prestressed or of steel.
          ru: Свая изготовляется на месте, преднапряжённая или стальная.
      lifting_shear: *not_lifted
      lifting_cracks: &not_cracked
        inapplicable:
          en: No cracks form in handling, or the pile is cast in place, prestressed or of steel.
          ru: При перевозке и подъёме трещин нет, либо свая изготовляется на месте, преднапряжённая или стальная.
      storage_cracks: *not_cracked
  anchorage:
    per: in_concrete
    title: {en: Anchorage of the bars in the cap, ru: Анкеровка арматуры сваи в ростверке}
    clause: "8.9"
    evidence: derived
    call: sp24.pile_anchorage
    adopt: true
    except: [skew]
    with: {is_pulled: N_min < 0}
    checks:
      anchorage:
        inapplicable:
          en: The head is hinged and not pulled, or the shaft is not of concrete.
          ru: Сопряжение шарнирное и выдёргивания нет, либо ствол не железобетонный.

checks:
  steel_shaft:
    title: {en: Strength of the steel shaft, ru: Прочность стального ствола}
    evidence: derived
    required: is_steel
    inapplicable: {en: The shaft is not of steel., ru: Ствол не стальной.}
    cannot:
      en: Check the steel shaft by SP 16.13330.
      ru: Проверьте стальной ствол по СП 16.13330.

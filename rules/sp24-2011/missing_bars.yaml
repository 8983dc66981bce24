format: 1
topic: sp24.missing_bars
version: 1
title: {en: Bars for a pile that is given none, ru: Подбор незаданной арматуры сваи}
# Its user, sp24.pile_material, defines the forces. The trials are its steps `section` and `construction`.
clause: 7.1.7
shows: [required_bars.A_s_required, required_bars.A_s_section, required_bars.A_s_handling]

rows:
  without_bars:
    title: {en: A pile with no bars given, ru: Свая без заданной арматуры}
    kind: working
    where: lacks_bars
  trials:
    per: in_concrete
    title: {en: "Greatest and least force, in each direction", ru: Наибольшая и наименьшая силы по направлениям изгиба}
    kind: working
    count: n_trials

rules:
  lacks_bars:
    title: {en: The bars are to be found, ru: Арматуру нужно подобрать}
    type: boolean
    kind: working
    formula: not (is_steel or given(A_s) or given(A_s_tot) or given(n_bars) and given(d_s) or is_prestressed)
  n_trials:
    per: in_concrete
    title: {en: Number of sections to design, ru: Число сечений для подбора}
    type: integer
    kind: working
    cases:
      - {when: not lacks_bars, formula: 0}
      - {when: lacks_bars and has_second_direction, formula: 4}
      - {when: otherwise, formula: 2}
  N_trial_section:
    per: trials
    title: {en: Axial force in the section, ru: Продольная сила в сечении}
    symbol: "N"
    unit: kN
    kind: working
    cases:
      - {when: index(trials) == 1 or index(trials) == 3, formula: gamma_n_effects * body.N_material}
      - {when: otherwise, formula: gamma_n_effects * N_body_min}
  skew_trial:
    per: trials
    title: {en: Angle from side b to the plane of bending, ru: Угол от стороны b до плоскости изгиба}
    unit: deg
    kind: working
    cases: [{when: index(trials) > 2, formula: theta_corner}, {when: otherwise, formula: skew_H}]
  steel_trial:
    title: {en: Class of the bars to be found, ru: Класс подбираемой арматуры}
    options: [A240, A400, A500, A600, B500]
    kind: working
    cases:
      - {when: given(steel) and steel == A240, formula: A240}
      - {when: given(steel) and steel == A400, formula: A400}
      - {when: given(steel) and steel == A500, formula: A500}
      - {when: given(steel) and steel == A600, formula: A600}
      - {when: given(steel) and steel == B500, formula: B500}
      - when: otherwise
        formula: A400
        assumption:
          en: The pile's required bars are found for class A400. Give `steel` for A240, A500, A600 or B500.
          ru: Требуемая арматура сваи найдена для класса А400. Для А240, А500, А600 или В500 задайте `steel`.
  a_trial:
    title: {en: From the face to the centres of those bars, ru: Расстояние от грани до осей подбираемых стержней}
    symbol: a
    unit: mm
    kind: working
    cases:
      - {when: given(a), formula: a}
      - when: otherwise
        formula: 50 mm
        assumption:
          en: The pile's required bars are found with their centres 50 mm from the face. Give `a` otherwise.
          ru: Требуемая арматура сваи найдена при расстоянии 50 мм от грани до осей стержней. Иначе задайте `a`.
  A_s_from: {title: {en: Start of the search, ru: Начало поиска}, unit: mm^2, kind: working, formula: 100 mm^2}
  A_s_step: {title: {en: Step of rounding up, ru: Шаг округления вверх}, unit: mm^2, kind: working, formula: 1 mm^2}
  A_s_to: {title: {en: End of the search, ru: Конец поиска}, unit: mm^2, kind: working, formula: 0.1 * size.A_net}

  trial_section:
    per: trials
    title: {en: Section with the bars found, ru: Сечение с подобранной арматурой}
    kind: working
    call: sp24.pile_shaft
    adopt: [mu_l, phi_l, gamma_cz]
    except: [H, M, piles, pile_number]
    with:
      N: N_trial_section
      M_max: M_shaft
      M_first: sum(standing_free, abs(first_order.M_max))
      skew: skew_trial
      head: head_buckling
      alpha_group: group.alpha_group
      I_L: I_L_lateral
      cracks_are_checked: true
      steel: steel_trial
      a: a_trial
      A_s: A_s_for_section / 2
      A_s_side: A_s_for_section / 2
      A_s_tot: A_s_for_section
    only_if: {M_max: is_pushed, skew: is_pushed, M_first: count(standing_free) > 0, head: given(head)}
  reserve_across:
    per: trials
    title: {en: Reserve of moment across the plane of bending, ru: Запас по моменту из плоскости изгиба}
    unit: kN*m
    kind: working
    cases:
      - when: shape == rectangle and d < b and N_trial_section > 0
        cases:
          - when: trial_section.sideways.is_stable
            formula: trial_section.sideways.M_ult - trial_section.sideways.M_eta
          - {when: otherwise, formula: -N_trial_section * d}
      - {when: otherwise, formula: trial_section.N_ult * d}
  A_s_for_section:
    per: trials
    title: {en: All the bars that the section needs, ru: Вся продольная арматура по прочности сечения}
    unit: mm^2
    kind: working
    solve:
      equation: >-
        min(min(trial_section.M_bearable - trial_section.M_eta, reserve_across) / (trial_section.R_s * d),
        (trial_section.N_ult - abs(N_trial_section)) / trial_section.R_s,
        trial_section.A_s_counted - trial_section.least.A_s_min, A_s_for_section - A_s_from - A_s_step) == 0
      from: A_s_from
      to: A_s_to
      refuse: &too_small
        en: Bars of a tenth of the pile's section are not enough. Take a larger section or stronger concrete.
        ru: Арматуры в десятую часть сечения сваи недостаточно. Увеличьте сечение или класс бетона.
  trial_handling:
    title: {en: Handling with the bars found, ru: Перевозка и подъём при подобранной арматуре}
    kind: working
    call: sp24.pile_construction
    adopt: [l_support]
    except: [skew, load_duration]
    with: {l: l_handling, steel: steel_trial, a: a_trial, A_s: A_s_for_handling / 2, A_s_side: A_s_for_handling / 2,
           A_s_tot: A_s_for_handling}
  A_s_for_handling:
    title: {en: All the bars that handling needs, ru: Вся продольная арматура по перевозке и подъёму}
    unit: mm^2
    kind: working
    solve:
      equation: >-
        min((trial_handling.M_ult - trial_handling.M_handling) / (trial_handling.R_s * d),
        A_s_for_handling - A_s_from - A_s_step) == 0
      from: A_s_from
      to: A_s_to
      refuse: *too_small
  required_bars:
    per: without_bars
    title: {en: Bars that the pile needs, ru: Требуемая арматура сваи}
    kind: working
    call: sp24.required_bars
    adopt: true
    with:
      A_s_section: largest(in_concrete, largest(trials, A_s_for_section))
      A_s_handling: A_s_for_handling
    only_if: {A_s_handling: trial_handling.is_precast}

---
format: 1
topic: sp24.required_bars
version: 1
title: {en: Bars that a pile needs, ru: Требуемая арматура сваи}
clause: 7.1.7

inputs:
  A_s_section:
    title: {en: For the section and the least steel, ru: По прочности сечения и минимальному армированию}
    unit: mm^2
  A_s_handling: {title: {en: For transport and lifting, ru: По перевозке и подъёму}, unit: mm^2}
  A_s_step: {title: {en: Step of rounding up, ru: Шаг округления вверх}, unit: mm^2}

rules:
  A_s_greater:
    title: {en: The greater of the two areas, ru: Наибольшая из двух площадей}
    unit: mm^2
    kind: working
    cases:
      - {when: given(A_s_handling), formula: "max(A_s_section, A_s_handling)"}
      - {when: otherwise, formula: A_s_section}
  A_s_required:
    title: {en: Least area of all the longitudinal bars, ru: Наименьшая площадь всей продольной арматуры}
    unit: mm^2
    kind: working
    formula: ceil(A_s_greater / A_s_step) * A_s_step
    assumption:
      en: >-
        The pile's required bars are four in the corners, or an even ring in a round pile. They cover the section,
        lifting and the least steel. Cracks, shear, anchorage and driving are left out, and may ask for more.
      ru: >-
        Требуемая арматура сваи — четыре стержня в углах, у круглой сваи — равномерно по окружности. Учтены прочность
        сечения, подъём и минимальное армирование. Трещины, поперечная сила, анкеровка и забивка не учтены и могут
        потребовать большего.

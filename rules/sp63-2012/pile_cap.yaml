format: 1
calculation: sp63.pile_cap
version: 4
title: {en: Strength of a pile cap under a column, ru: Прочность свайного ростверка под колонной}
about:
  en: >-
    A rectangular cap of one depth, by the general clauses of SP 63. The column stands at x_N, y_N. Pile
    coordinates and sizes are in m; the cap, the column and the bars are in mm.
  ru: >-
    Прямоугольный ростверк постоянной высоты по общим положениям СП 63. Колонна стоит в точке x_N, y_N.
    Координаты и размеры свай задаются в м; размеры ростверка, колонны и арматуры — в мм.
clause: 8.1
uses: [sp63.limit_depth, sp63.cap_layout, sp63.cap_punching, sp63.cap_shear, sp63.cap_bending, sp63.cap_omissions]
results:
  - N
  - F_column
  - Q_x
  - Q_y
  - M_bottom_x
  - M_bottom_y
  - M_top_x
  - M_top_y
  - {name: A_s_x_required, when: bars_can_be_found}
  - {name: A_s_y_required, when: bars_can_be_found}
  - {name: A_s_top_x_required, when: bars_can_be_found and M_top_x > 0}
  - {name: A_s_top_y_required, when: bars_can_be_found and M_top_y > 0}

rules:
  N_column:
    title: {en: "Force of the column, taken with the cap's weight", ru: Сила от колонны с учётом веса ростверка}
    unit: kN
    min: 0
    kind: working
    formula: max(sum(piles, N) - G_cap, 0)
  spread:
    title: {en: Spread of the load under the column, ru: Распределение нагрузки под колонной}
    options:
      uniform: {en: uniform, ru: равномерное}
      non_uniform: {en: non-uniform, ru: неравномерное}
    clause: 8.1.44
    evidence: derived
    cases:
      - {when: M_x == 0 and M_y == 0 and H_x == 0 and H_y == 0, formula: uniform}
      - when: otherwise
        formula: non_uniform
        assumption:
          en: The whole section of the column bears on the cap. If part of it lifts, check the compressed part apart.
          ru: Колонна опирается на ростверк всем сечением. При частичном отрыве проверьте сжатую часть отдельно.
  c_loaded_x: {title: {en: Side of the loaded area along x, ru: Размер площади смятия вдоль x}, symbol: c_x, unit: mm,
      kind: working, formula: c_x}
  c_loaded_y: {title: {en: Side of the loaded area along y, ru: Размер площади смятия вдоль y}, symbol: c_y, unit: mm,
      kind: working, formula: c_y}
  under_column:
    title: {en: Concrete under the column, ru: Бетон под колонной}
    evidence: derived
    call: sp63.local_compression
    with: {c_x: c_loaded_x, c_y: c_loaded_y, N: N_column, edge_x: e_column_x, edge_y: e_column_y, bearing: spread,
           R_b: R_b}

limits:
  head_is_a_pile:
    title: {en: The pile's head is not too small, ru: Голова сваи не слишком мала}
    kind: working
    require: d_bearing >= 0.05 m
    guards: [pile_punches, C_x, C_y]
    refuse:
      en: A pile's head of {d_bearing} is under 0.05 m. Give the pile's sizes in m.
      ru: Голова сваи {d_bearing} меньше 0,05 м. Задайте размеры сваи в м.
  column_is_on_the_cap:
    title: {en: The column is within the cap, ru: Колонна не выходит за ростверк}
    kind: working
    require: min(e_column_x, e_column_y) >= 0
    guards: [F_column, Q_x_i, Q_y_i, M_plus_x, M_plus_y, N_column, pile_punches]
    refuse:
      en: The column, {c_x} by {c_y}, overhangs the cap. Check the sizes, `x_N` and `y_N`.
      ru: Колонна {c_x} на {c_y} выходит за ростверк. Проверьте размеры, `x_N` и `y_N`.
  piles_are_under_the_cap:
    per: piles
    title: {en: The piles are within the cap, ru: Сваи не выходят за ростверк}
    kind: working
    require: min(e_pile_x, e_pile_y) >= d_bearing / 2
    guards: [F_column, Q_x_i, Q_y_i, M_plus_x, M_plus_y, N_column, pile_punches]
    refuse:
      en: The pile at {x}, {y} is not wholly under the cap. Check L_x, L_y, `x_cap` and `y_cap`.
      ru: Свая в точке {x}, {y} выходит за ростверк. Проверьте L_x, L_y, `x_cap` и `y_cap`.
  tension_bars_suffice:
    title: {en: No compressed bars are needed, ru: Сжатая арматура не требуется}
    evidence: derived
    when: steel_is_known
    require: bars_can_be_found
    guards: [F_column]
    warn:
      en: Tension bars alone cannot carry the moment, so no area is found. Deepen the cap.
      ru: Одной растянутой арматуры недостаточно, поэтому она не подобрана. Увеличьте высоту.
  nothing_is_pulled:
    title: {en: No pile is pulled, ru: Выдёргиваемых свай нет}
    evidence: derived
    require: smallest(piles, N) >= 0
    guards: [F_column]
    warn:
      en: A pile is in uplift. Its anchorage in the cap, and that of the column's bars, are not checked here.
      ru: Есть выдёргиваемая свая. Её анкеровка в ростверке и анкеровка арматуры колонны здесь не проверены.
  corner_piles_are_checked:
    title: {en: The general clauses suffice for the corners, ru: Для углов ростверка достаточно общих положений}
    evidence: derived
    require: not any(piles, is_corner and not is_outside and corner_utilisation > 1)
    guards: [F_column]
    warn:
      en: >-
        A corner pile within the column's 45° pyramid fails by the general clauses. A method made for deep caps may
        allow more.
      ru: >-
        Угловая свая в пределах пирамиды под 45° не проходит по общим положениям. Методика для ростверков большой
        высоты может дать бо́льшую несущую способность.

checks:
  column_punching:
    title: {en: Punching by the column, ru: Продавливание колонной}
    clause: 8.1.49
    evidence: derived
    when: not is_beam and F_column > 0
    require: column_utilisation <= 1
  pile_punching:
    title: {en: Punching by a corner or other pile, ru: Продавливание угловой или другой сваей}
    clause: 8.1.49
    evidence: derived
    when: n_punching > 0
    require: largest(piles, pile_utilisation) <= 1
  corner_punching:
    title: {en: Punching of a corner by its pile, ru: Продавливание угла ростверка сваей}
    clause: 8.1.47
    evidence: derived
    when: any(piles, is_corner)
    require: largest(piles, corner_utilisation, is_corner) <= 1
  shear_x:
    title: {en: Shear along x, ru: Поперечная сила вдоль x}
    clause: 8.1.33
    evidence: derived
    require: Q_x <= worst_x.Q_ult_x_i
  shear_y:
    title: {en: Shear along y, ru: Поперечная сила вдоль y}
    clause: 8.1.33
    evidence: derived
    require: Q_y <= worst_y.Q_ult_y_i
  bending_x:
    title: {en: "Bending, bottom bars along x", ru: "Изгиб, нижняя арматура вдоль x"}
    clause: 8.1.8
    evidence: derived
    when: given(A_s_x)
    require: bottom_x.strength
  top_bending_x:
    title: {en: "Bending, top bars along x", ru: "Изгиб, верхняя арматура вдоль x"}
    clause: 8.1.8
    evidence: derived
    when: given(A_s_top_x)
    require: top_x.strength
  bending_y:
    title: {en: "Bending, bottom bars along y", ru: "Изгиб, нижняя арматура вдоль y"}
    clause: 8.1.8
    evidence: derived
    when: given(A_s_y)
    require: bottom_y.strength
  top_bending_y:
    title: {en: "Bending, top bars along y", ru: "Изгиб, верхняя арматура вдоль y"}
    clause: 8.1.8
    evidence: derived
    when: given(A_s_top_y)
    require: top_y.strength
  local_compression:
    title: {en: Local compression under the column, ru: Местное сжатие под колонной}
    clause: 8.1.44
    evidence: derived
    require: under_column.strength

format: 1
topic: sp24.foundation_slab
version: 1
title: {en: Any cap but a plain rectangle under one column, ru: Ростверк сложной формы или с несколькими колоннами}
about:
  en: Finds by the statics of sections what the cap's checks compare, and checks the outline, pedestals and sockets.
  ru: Находит по статике сечений величины для проверок ростверка и проверяет контур, подколонники и стаканы.
clause: "8.4"
uses: [sp24.foundation_columns, sp24.pile_rake]

rows:
  on_pedestals:
    per: posts
    title: {en: Pedestals under a combination for strength, ru: Подколонники при сочетании для расчёта по прочности}
    kind: working
    where: has_pedestal and kind in (ultimate, seismic)
  socket_cap: {title: {en: A cap with a socket, ru: Ростверк со стаканом}, kind: working, where: given(h_socket)}

rules:
  is_shaped:
    title: {en: The cap is checked by the statics of sections, ru: Ростверк рассчитан по статике сечений}
    type: boolean
    kind: working
    formula: plan.has_outline or is_off_centre or has_pedestal or given(h_socket) or has_rake
  slab:
    per: combinations
    title: {en: Slab of the cap, ru: Плита ростверка}
    clause: 7.1.7
    evidence: derived
    remark:
      en: Each section runs across the whole cap, whose mesh is even. Only the bars that cross it count.
      ru: Каждое сечение проходит через весь ростверк с равномерной сеткой. Учтены только пересекающие его стержни.
    call: sp63.shaped_cap
    same: [h, h_raised, h_socket]
    with:
      corners: plan.corners
      x_vertex: plan.x_vertex
      y_vertex: plan.y_vertex
      piles: loads.piles
      x: loads.x
      y: loads.y
      V: gamma_n_effects * loads.V
      F_x: gamma_n_effects * loads.F_x
      F_y: gamma_n_effects * loads.F_y
      C_x: gamma_n_effects * loads.C_x
      C_y: gamma_n_effects * loads.C_y
      V_light: gamma_n_effects * loads.V_light
      F_x_light: gamma_n_effects * loads.F_x_light
      F_y_light: gamma_n_effects * loads.F_y_light
      C_x_light: gamma_n_effects * loads.C_x_light
      C_y_light: gamma_n_effects * loads.C_y_light
      columns: posts
      x_column: x_column
      y_column: y_column
      side_x: side_x
      side_y: side_y
      foot_x: foot_x
      foot_y: foot_y
      room: sum(plan.columns, plan.room, index(plan.columns) == index(posts))
      N: gamma_n_effects * N_post
      H_x: gamma_n_effects * H_x_post
      H_y: gamma_n_effects * H_y_post
      M_x: gamma_n_effects * (M_x_post + H_y_post * loads.h_H)
      M_y: gamma_n_effects * (M_y_post + H_x_post * loads.h_H)
      G_pedestal: gamma_n_effects * loads.G_pedestals / n_columns
      G_pedestal_light: gamma_n_effects * loads.G_pedestals_holding / n_columns
      q: gamma_n_effects * loads.G_cap / plan.A_cap
      q_light: gamma_n_effects * loads.G_cap_holding / plan.A_cap
      L_x: plan.L_x
      L_y: plan.L_y
      d_max: plan.d_max
      h_0: h - a_bottom
      d_bearing: d_on_slab
      R_b: sum(for_strength, cap_body.R_b)
      R_bt: sum(for_strength, cap_body.R_bt)
      k: sum(for_strength, cap_body.k)
      cover_end: sum(for_strength, cap_body.cover_end)
      d_bar_x: sum(for_strength, cap_body.d_bar_x)
      d_bar_y: sum(for_strength, cap_body.d_bar_y)
      M_plain_x: sum(for_strength, cap_body.M_plain_x)
      M_plain_y: sum(for_strength, cap_body.M_plain_y)
      l_an_x: sum(for_strength, cap_body.anchor_x.l_an)
      l_an_top_x: sum(for_strength, cap_body.anchor_top_x.l_an)
      l_an_top_least_x: sum(for_strength, cap_body.anchor_top_x.l_an_min)
      l_an_y: sum(for_strength, cap_body.anchor_y.l_an)
      l_an_top_y: sum(for_strength, cap_body.anchor_top_y.l_an)
      l_an_top_least_y: sum(for_strength, cap_body.anchor_top_y.l_an_min)
  pedestal:
    per: on_pedestals
    title: {en: Pedestal, ru: Подколонник}
    kind: working
    call: sp63.pedestal
    adopt: true
    with:
      N: gamma_n_effects * (N_post + max(loads.G_pedestals, 0 kN) / n_columns)
      H_x: gamma_n_effects * H_x_post
      H_y: gamma_n_effects * H_y_post
      M_x: gamma_n_effects * (M_x_post + H_y_post * (loads.h_H - h - h_raised))
      M_y: gamma_n_effects * (M_y_post + H_x_post * (loads.h_H - h - h_raised))
      R_b: R_b_cap
      R_bt: R_bt_cap
      R_s: R_s_cap
      R_sc: R_sc_cap
    checks: {all: {inapplicable: {en: There is no pedestal., ru: Подколонника нет.}}}
  d_on_slab:
    per: combinations
    title: {en: Side of the square within a pile's head, ru: "Сторона квадрата, вписанного в голову сваи"}
    unit: m
    kind: working
    cases:
      - {when: count(for_strength) > 0, formula: "sum(for_strength, cap_body.d_bearing)"}
      - {when: otherwise, formula: "sum(in_service, cap_cracks.d_bearing)"}
  R_b_cap:
    per: combinations
    title: {en: Strength of the cap's concrete in compression, ru: Сопротивление бетона ростверка сжатию}
    unit: MPa
    kind: working
    formula: sum(for_strength, cap_body.R_b)
  R_bt_cap:
    per: combinations
    title: {en: Strength of the cap's concrete in tension, ru: Сопротивление бетона ростверка растяжению}
    unit: MPa
    kind: working
    formula: sum(for_strength, cap_body.R_bt)
  R_s_cap:
    per: combinations
    title: {en: Strength of the cap's bars in tension, ru: Сопротивление арматуры ростверка растяжению}
    unit: MPa
    kind: working
    formula: sum(for_strength, cap_body.R_s)
  R_sc_cap:
    per: combinations
    title: {en: Strength of the cap's bars in compression, ru: Сопротивление арматуры ростверка сжатию}
    unit: MPa
    kind: working
    formula: sum(for_strength, cap_body.R_sc)
  socket:
    per: socket_cap
    title: {en: Cap with a socket, ru: Ростверк стаканного типа}
    kind: working
    call: sp24.cap_detailing
    with: {h_socket: h_socket, h_cap: h + h_raised, l_cap: plan.L_x, b_cap: plan.L_y}
    checks:
      height: &no_socket {detailing: true, inapplicable: {en: The cap has no socket., ru: В ростверке нет стакана.}}
      modular_sizes: *no_socket
      others: false

  # For a search over designs. Cracks and anchorage may ask for more.
  A_s_x_required:
    title: {en: Bottom bars required for strength along x, ru: Требуемая по прочности нижняя арматура вдоль x}
    unit: mm^2
    kind: working
    cases:
      - when: any(for_strength, cap_body.M_bottom_x > 0 or cap_body.needs_top_x)
        formula: largest(for_strength, cap_body.A_s_x_required)
      - {when: otherwise, formula: 0}
  A_s_top_x_required:
    title: {en: Top bars required for strength along x, ru: Требуемая по прочности верхняя арматура вдоль x}
    unit: mm^2
    kind: working
    cases:
      - when: any(for_strength, cap_body.needs_top_x)
        formula: largest(for_strength, cap_body.A_s_top_x_required)
      - {when: otherwise, formula: 0}
  A_s_y_required:
    title: {en: Bottom bars required for strength along y, ru: Требуемая по прочности нижняя арматура вдоль y}
    unit: mm^2
    kind: working
    cases:
      - when: any(for_strength, cap_body.M_bottom_y > 0 or cap_body.needs_top_y)
        formula: largest(for_strength, cap_body.A_s_y_required)
      - {when: otherwise, formula: 0}
  A_s_top_y_required:
    title: {en: Top bars required for strength along y, ru: Требуемая по прочности верхняя арматура вдоль y}
    unit: mm^2
    kind: working
    cases:
      - when: any(for_strength, cap_body.needs_top_y)
        formula: largest(for_strength, cap_body.A_s_top_y_required)
      - {when: otherwise, formula: 0}

checks:
  edge_distance:
    title: {en: Overhang of the outline beyond the piles, ru: Свес контура ростверка за грани свай}
    clause: "8.3"
    evidence: derived
    reason: The clause asks for an overhang that allows for the piles' tolerances, and gives no number.
    detailing: true
    required: count(outline) > 0
    inapplicable: {en: The corners of the cap are not listed., ru: Вершины контура ростверка не заданы.}
    require: overhang <= plan.edge_least
  socket_punching:
    title: {en: Punching from the bottom of the socket, ru: Продавливание ростверка от дна стакана}
    evidence: derived
    required: given(h_socket) and count(for_strength) > 0
    inapplicable: {en: The cap has no socket., ru: В ростверке нет стакана.}
    require: largest(for_strength, slab.socket_utilisation) <= 1
  slab_action:
    title: {en: Spread of the moments across the cap, ru: Распределение моментов по ширине ростверка}
    clause: 7.1.7
    evidence: derived
    required: >-
      count(outline) > 0 and not plan.drawn.is_convex
      or n_columns > 1 and min(largest(columns, y_column - foot_y / 2) - smallest(columns, y_column + foot_y / 2),
      largest(columns, x_column - foot_x / 2) - smallest(columns, x_column + foot_x / 2)) > 0
    inapplicable:
      en: The outline is convex, and the columns stand in one line along x or y.
      ru: Контур выпуклый, а колонны стоят в одну линию вдоль x или y.
    cannot:
      en: >-
        The outline has a re-entrant corner, or the columns are not in one line along x or y. Sections across the whole
        cap give only mean moments and no twisting. Check the cap as a slab in your own model.
      ru: >-
        В контуре есть входящий угол либо колонны не стоят в одну линию вдоль x или y. Сечения через весь ростверк дают
        лишь средние моменты, без кручения. Проверьте ростверк как плиту в своей расчётной модели.
  top_anchorage:
    title: {en: Anchorage of the top bars between columns, ru: Анкеровка верхней арматуры между колоннами}
    document: {en: SP 63.13330, ru: СП 63.13330}
    clause: 10.3.25
    evidence: derived
    detailing: true
    required: n_columns > 1 and any(for_strength, slab.has_top_span)
    inapplicable: {en: The top is not stretched between columns., ru: Верхняя грань между колоннами не растянута.}
    require: largest(for_strength, slab.top_anchorage_ratio) <= 1
    failure:
      en: Give thinner bars (`d_s`), lengthen the cap, or weld or bend their ends (`device_reduction`).
      ru: Задайте стержни тоньше (`d_s`), удлините ростверк либо устройте анкеры на концах (`device_reduction`).
  pulled_pile_anchorage:
    title:
      en: Anchorage of the top bars at the pulled piles of a shaped cap
      ru: Анкеровка верхней арматуры у выдёргиваемых свай ростверка сложной формы
    document: {en: SP 63.13330, ru: СП 63.13330}
    clause: 10.3.25
    evidence: derived
    required: is_shaped and any(for_strength, N_min < 0 and (cap_body.needs_top_x or cap_body.needs_top_y))
    inapplicable:
      en: The cap is a plain rectangle, or no pulled pile calls for top bars.
      ru: Ростверк простой прямоугольный либо выдёргиваемые сваи не требуют верхней арматуры.
    cannot:
      en: The length past the column is known only for a plain rectangle. Check it with sp63.anchorage.
      ru: Длина за гранью колонны известна лишь для простого прямоугольного ростверка. Проверьте её в sp63.anchorage.
  column_on_cantilever:
    title:
      en: Anchorage of the top bars at a column beyond the piles
      ru: Анкеровка верхней арматуры у колонны на консоли
    clause: 7.1.7
    evidence: derived
    required: is_off_centre and any(for_strength, slab.has_cantilever)
    inapplicable: {en: No column stands beyond the piles., ru: Колонн на консоли за сваями нет.}
    cannot:
      en: The top bars must be anchored past that column. Check their length with sp63.anchorage.
      ru: Верхнюю арматуру нужно заанкерить за этой колонной. Проверьте её длину в sp63.anchorage.

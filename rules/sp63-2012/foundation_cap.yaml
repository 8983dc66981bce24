format: 1
calculation: sp63.foundation_cap
version: 1
title:
  en: All required checks of a cap under design loads
  ru: Все обязательные проверки ростверка при расчётных нагрузках
about:
  en: >-
    The checks of sp63.pile_cap with least steel, cover, class of concrete and anchorage. N_d includes G_cap, and all
    loads include γ_n. Cracks are checked by sp63.cap_cracks.
  ru: >-
    Проверки sp63.pile_cap, а также минимальное армирование, защитный слой, класс бетона и анкеровка. N_d включает
    G_cap, все нагрузки включают γ_n. Трещины проверяет sp63.cap_cracks.
clause: 8.1
uses: [sp63.pile_cap, sp63.cap_bars]
covers: [needs_bottom_bars, needs_top_bars, needs_anchorage]
results: [N, F_column, Q_x, Q_y, M_bottom_x, M_bottom_y, M_top_x, M_top_y]

inputs:
  has_blinding:
    title: {en: The cap is cast on blinding concrete, ru: Ростверк выполнен по бетонной подготовке}
    type: boolean
    default: true
  device_reduction:
    title:
      en: Share of the anchorage saved by welded cross bars or bends
      ru: Доля длины анкеровки, снимаемая приваркой поперечных стержней или загибом
    unit: "%"
    min: 0
    max: 30
    default: 0
  is_precast:
    title: {en: The cap is precast, ru: Ростверк сборный}
    type: boolean
    default: false

rules:
  pile_ratio:
    title: {en: Utilisation in punching by a pile, ru: Коэффициент использования при продавливании сваей}
    kind: working
    formula: largest(piles, pile_utilisation)
  has_corners:
    title: {en: A compressed pile stands off both faces of the column, ru: Есть сжатая свая за обеими гранями колонны}
    type: boolean
    kind: working
    formula: any(piles, is_corner)
  corner_ratio:
    title: {en: Utilisation in punching of a corner, ru: Коэффициент использования при продавливании угла}
    kind: working
    formula: largest(piles, corner_utilisation, is_corner)
  Q_ult_x:
    title: {en: Capacity of the worst section along x, ru: Несущая способность опасного сечения вдоль x}
    unit: kN
    kind: working
    formula: worst_x.Q_ult_x_i
  Q_ult_y:
    title: {en: Capacity of the worst section along y, ru: Несущая способность опасного сечения вдоль y}
    unit: kN
    kind: working
    formula: worst_y.Q_ult_y_i
  M_plain_x:
    title: {en: Moment that the concrete alone bears along x, ru: "Момент, воспринимаемый бетоном без арматуры вдоль x"}
    unit: kN*m
    clause: 7.1.12
    evidence: derived
    formula: R_bt * L_y * h^2 / 6
  needs_top_x:
    title: {en: Top bars are needed along x, ru: Нужна верхняя арматура вдоль x}
    type: boolean
    clause: 7.1.12
    evidence: derived
    reason: Plain concrete may carry an overhang, but is not trusted with the pull of a pile.
    formula: M_top_x > M_plain_x or M_top_x > 0 and any(piles, min(N, N_bare) < 0 and abs(x_pile) > c_x / 2)
  least_x:
    title: {en: Least bars along x, ru: Минимальная арматура вдоль x}
    kind: working
    call: sp63.least_reinforcement
    with: {action: bending, b: L_y, h_0: h_0}
  A_s_x_least:
    title: {en: Lesser area of the working bars along x, ru: Меньшая из площадей рабочей арматуры вдоль x}
    unit: mm^2
    kind: working
    cases:
      - {when: needs_top_x, formula: "min(A_s_x, A_s_top_x)"}
      - {when: otherwise, formula: A_s_x}
  d_bar_x:
    title: {en: Diameter of the bottom bars along x, ru: Диаметр нижних стержней вдоль x}
    unit: mm
    kind: working
    cases:
      - {when: given(d_s), formula: d_s}
      - when: otherwise
        formula: clamp(sqrt(4 * A_s_x * s_widest / (pi * L_y)), 6 mm, 40 mm)
        remark:
          en: No `d_s` is given, so the bars are taken as thick as their area and the greatest spacing allow.
          ru: "`d_s` не задан, поэтому принят наибольший диаметр, возможный при данной площади и предельном шаге."
  d_top_x:
    title: {en: Diameter of the top bars along x, ru: Диаметр верхних стержней вдоль x}
    unit: mm
    kind: working
    cases:
      - {when: given(d_s), formula: d_s}
      - {when: otherwise, formula: "clamp(sqrt(4 * A_s_top_x * s_widest / (pi * L_y)), 6 mm, 40 mm)"}
  anchor_top_x:
    title: {en: Anchorage of the top bars along x, ru: Анкеровка верхних стержней вдоль x}
    kind: working
    call: sp63.anchorage
    same: [steel, concrete_kind, device_reduction]
    with: {d_s: d_top_x, R_s: R_s, R_bt: R_bt, steel_use: "clamp(M_top_x / top_x.M_ult, 0.01, 1)"}
  anchor_x:
    title: {en: Anchorage of the bottom bars along x, ru: Анкеровка нижних стержней вдоль x}
    kind: working
    call: sp63.anchorage
    same: [steel, concrete_kind, device_reduction]
    with: {d_s: d_bar_x, R_s: R_s, R_bt: R_bt, steel_use: "clamp(M_bottom_x / bottom_x.M_ult, 0.01, 1)"}
  l_negligible:
    title: {en: "Negligible length, which keeps a ratio finite", ru: "Ничтожная длина, исключающая деление на нуль"}
    unit: mm
    kind: working
    formula: 1 mm
  Q_b1_x:
    per: piles
    title:
      en: Shear that opens no inclined crack along x
      ru: Поперечная сила, воспринимаемая бетоном у сваи вдоль x
    unit: kN
    clause: 8.1.33
    evidence: derived
    reason: (8.61) with its increase near a support, over the span from the column's face to the pile's axis.
    formula: R_bt * L_y * h_0 * clamp(0.5 * 2.5 * h_0 / max(abs(x_pile) - c_x / 2, l_negligible), 0.5, 2.5)
  l_past_x:
    per: piles
    title:
      en: Length needed past the pile's inner face along x
      ru: Требуемая длина запуска за внутреннюю грань сваи вдоль x
    unit: mm
    clause: 10.3.27
    evidence: derived
    reason: An outer pile is taken as a free end support.
    cases:
      - {when: Q_x_i < Q_b1_x, formula: 5 * d_bar_x}
      - {when: otherwise, formula: anchor_x.l_an}
  face_anchorage_x:
    title:
      en: Anchorage needed over that provided past the column's face along x
      ru: Отношение требуемой длины анкеровки к имеющейся за гранью колонны вдоль x
    clause: 10.3.25
    evidence: derived
    cases:
      - {when: M_bottom_x <= M_plain_x, formula: 0}
      - when: otherwise
        formula: >-
          anchor_x.l_an / max(smallest(piles, (L_x - c_x) / 2 + sign(x_pile) * e_cap_x, abs(x_pile) > c_x / 2)
          - cover_end, l_negligible)
  anchorage_ratio_x:
    title:
      en: Anchorage needed over that provided along x
      ru: Отношение требуемой длины анкеровки к имеющейся вдоль x
    kind: working
    formula: >-
      max(face_anchorage_x, largest(piles, l_past_x / max(e_pile_x + d_bearing / 2 - cover_end, l_negligible), abs(x_pile) >
      c_x / 2 and not is_inner_x))
  M_plain_y:
    title: {en: Moment that the concrete alone bears along y, ru: "Момент, воспринимаемый бетоном без арматуры вдоль y"}
    unit: kN*m
    clause: 7.1.12
    evidence: derived
    formula: R_bt * L_x * h^2 / 6
  needs_top_y:
    title: {en: Top bars are needed along y, ru: Нужна верхняя арматура вдоль y}
    type: boolean
    clause: 7.1.12
    evidence: derived
    reason: Plain concrete may carry an overhang, but is not trusted with the pull of a pile.
    formula: M_top_y > M_plain_y or M_top_y > 0 and any(piles, min(N, N_bare) < 0 and abs(y_pile) > c_y / 2)
  least_y:
    title: {en: Least bars along y, ru: Минимальная арматура вдоль y}
    kind: working
    call: sp63.least_reinforcement
    with: {action: bending, b: L_x, h_0: h_0}
  A_s_y_least:
    title: {en: Lesser area of the working bars along y, ru: Меньшая из площадей рабочей арматуры вдоль y}
    unit: mm^2
    kind: working
    cases:
      - {when: needs_top_y, formula: "min(A_s_y, A_s_top_y)"}
      - {when: otherwise, formula: A_s_y}
  d_bar_y:
    title: {en: Diameter of the bottom bars along y, ru: Диаметр нижних стержней вдоль y}
    unit: mm
    kind: working
    cases:
      - {when: given(d_s), formula: d_s}
      - when: otherwise
        formula: clamp(sqrt(4 * A_s_y * s_widest / (pi * L_x)), 6 mm, 40 mm)
        remark:
          en: No `d_s` is given, so the bars are taken as thick as their area and the greatest spacing allow.
          ru: "`d_s` не задан, поэтому принят наибольший диаметр, возможный при данной площади и предельном шаге."
  d_top_y:
    title: {en: Diameter of the top bars along y, ru: Диаметр верхних стержней вдоль y}
    unit: mm
    kind: working
    cases:
      - {when: given(d_s), formula: d_s}
      - {when: otherwise, formula: "clamp(sqrt(4 * A_s_top_y * s_widest / (pi * L_x)), 6 mm, 40 mm)"}
  anchor_top_y:
    title: {en: Anchorage of the top bars along y, ru: Анкеровка верхних стержней вдоль y}
    kind: working
    call: sp63.anchorage
    same: [steel, concrete_kind, device_reduction]
    with: {d_s: d_top_y, R_s: R_s, R_bt: R_bt, steel_use: "clamp(M_top_y / top_y.M_ult, 0.01, 1)"}
  anchor_y:
    title: {en: Anchorage of the bottom bars along y, ru: Анкеровка нижних стержней вдоль y}
    kind: working
    call: sp63.anchorage
    same: [steel, concrete_kind, device_reduction]
    with: {d_s: d_bar_y, R_s: R_s, R_bt: R_bt, steel_use: "clamp(M_bottom_y / bottom_y.M_ult, 0.01, 1)"}
  Q_b1_y:
    per: piles
    title:
      en: Shear that opens no inclined crack along y
      ru: Поперечная сила, воспринимаемая бетоном у сваи вдоль y
    unit: kN
    clause: 8.1.33
    evidence: derived
    reason: (8.61) with its increase near a support, over the span from the column's face to the pile's axis.
    formula: R_bt * L_x * h_0 * clamp(0.5 * 2.5 * h_0 / max(abs(y_pile) - c_y / 2, l_negligible), 0.5, 2.5)
  l_past_y:
    per: piles
    title:
      en: Length needed past the pile's inner face along y
      ru: Требуемая длина запуска за внутреннюю грань сваи вдоль y
    unit: mm
    clause: 10.3.27
    evidence: derived
    reason: An outer pile is taken as a free end support.
    cases:
      - {when: Q_y_i < Q_b1_y, formula: 5 * d_bar_y}
      - {when: otherwise, formula: anchor_y.l_an}
  face_anchorage_y:
    title:
      en: Anchorage needed over that provided past the column's face along y
      ru: Отношение требуемой длины анкеровки к имеющейся за гранью колонны вдоль y
    clause: 10.3.25
    evidence: derived
    cases:
      - {when: M_bottom_y <= M_plain_y, formula: 0}
      - when: otherwise
        formula: >-
          anchor_y.l_an / max(smallest(piles, (L_y - c_y) / 2 + sign(y_pile) * e_cap_y, abs(y_pile) > c_y / 2)
          - cover_end, l_negligible)
  anchorage_ratio_y:
    title:
      en: Anchorage needed over that provided along y
      ru: Отношение требуемой длины анкеровки к имеющейся вдоль y
    kind: working
    formula: >-
      max(face_anchorage_y, largest(piles, l_past_y / max(e_pile_y + d_bearing / 2 - cover_end, l_negligible), abs(y_pile) >
      c_y / 2 and not is_inner_y))
  pulled_anchorage_x:
    title:
      en: Anchorage of the top bars needed over that provided along x
      ru: Использование длины анкеровки верхних стержней вдоль x
    clause: 10.3.25
    evidence: derived
    formula: >-
      anchor_top_x.l_an / max(smallest(piles, (L_x - c_x) / 2 + sign(x_pile) * e_cap_x,
      min(N, N_bare) < 0 and abs(x_pile) > c_x / 2) - cover_end, l_negligible)
  pulled_anchorage_y:
    title:
      en: Anchorage of the top bars needed over that provided along y
      ru: Использование длины анкеровки верхних стержней вдоль y
    clause: 10.3.25
    evidence: derived
    formula: >-
      anchor_top_y.l_an / max(smallest(piles, (L_y - c_y) / 2 + sign(y_pile) * e_cap_y,
      min(N, N_bare) < 0 and abs(y_pile) > c_y / 2) - cover_end, l_negligible)
  d_bar:
    title: {en: Diameter of the thickest bottom bars, ru: Наибольший диаметр нижних стержней}
    unit: mm
    kind: working
    cases:
      - {when: given(d_s) or given(A_s_x) and given(A_s_y), formula: "max(d_bar_x, d_bar_y)"}
      - {when: otherwise, formula: 40 mm}
  exposure:
    title: {en: Conditions at the underside, ru: Условия у подошвы}
    options:
      in_soil: {en: on blinding, ru: по бетонной подготовке}
      no_blinding: {en: without blinding, ru: без подготовки}
    kind: working
    cases:
      - {when: has_blinding, formula: in_soil}
      - {when: otherwise, formula: no_blinding}
  underside:
    title: {en: Cover at the underside, ru: Защитный слой у подошвы}
    kind: working
    call: sp63.cover
    with: {exposure: exposure, d_s: d_bar, precast: is_precast}
  side:
    title: {en: Cover at the sides, ru: Защитный слой у боковых граней}
    kind: working
    call: sp63.cover
    with: {exposure: in_soil, d_s: d_bar, precast: is_precast}
  cover_end:
    title: {en: From the ends of the bars to the side of the cap, ru: Расстояние от концов стержней до боковой грани}
    unit: mm
    min: 0
    kind: working
    formula: side.cover_min
  a_bottom_min:
    title:
      en: Least distance to the upper layer of the bottom bars
      ru: Наименьшее расстояние до оси верхнего ряда нижней сетки
    unit: mm
    kind: working
    formula: underside.cover_min + 1.5 * d_bar
  cap_class:
    title: {en: Class of the concrete, ru: Класс бетона ростверка}
    kind: working
    call: sp24.cap_detailing
    with: {B_cap: B_class / 1 MPa, is_precast: is_precast}

checks:
  column_punching:
    title: {en: Punching by the column, ru: Продавливание колонной}
    replaces: true
    clause: 8.1.49
    evidence: derived
    required: not is_beam and F_column > 0
    inapplicable:
      en: No load reaches piles outside the column's 45° pyramid, or the cap is a beam. It is checked in shear.
      ru: Вне пирамиды продавливания нет сжатых свай либо ростверк работает как балка. Он проверен на поперечную силу.
    require: column_utilisation <= 1
  pile_punching:
    title: {en: Punching by a pile outside the pyramid, ru: Продавливание сваей вне пирамиды}
    replaces: true
    clause: 8.1.49
    evidence: derived
    required: n_punching > 0
    inapplicable:
      en: No compressed pile lies outside the column's 45° pyramid. Corners have their own check.
      ru: Вне пирамиды продавливания колонны сжатых свай нет. Углы проверены отдельно.
    require: pile_ratio <= 1
  corner_punching:
    title: {en: Punching of a corner by its pile, ru: Продавливание угла ростверка сваей}
    replaces: true
    clause: 8.1.47
    evidence: derived
    required: has_corners
    inapplicable:
      en: No compressed pile stands off both faces of the column.
      ru: За обеими гранями колонны сжатых свай нет.
    require: corner_ratio <= 1
  local_compression:
    title: {en: Local compression under the column, ru: Местное сжатие под колонной}
    replaces: true
    clause: 8.1.44
    evidence: derived
    required: true
    require: under_column.strength
  shear_x:
    title: {en: Shear along x, ru: Поперечная сила вдоль x}
    replaces: true
    clause: 8.1.33
    evidence: derived
    required: true
    require: Q_x <= Q_ult_x
  bending_x:
    title: {en: "Bending, bottom bars along x", ru: "Изгиб, нижняя арматура вдоль x"}
    replaces: true
    clause: 8.1.8
    evidence: derived
    required: given(A_s_x) or M_bottom_x > 0
    inapplicable: {en: The piles do not bend the cap this way., ru: В этом направлении сваи ростверк не изгибают.}
    require: bottom_x.strength
  top_bending_x:
    title: {en: "Bending, top bars along x", ru: "Изгиб, верхняя арматура вдоль x"}
    replaces: true
    clause: 8.1.8
    evidence: derived
    required: given(A_s_top_x) or needs_top_x
    inapplicable:
      en: No pile pulls the cap this way, and the concrete alone bears any hogging moment.
      ru: В этом направлении сваи не тянут ростверк, а отрицательного момента нет либо его воспринимает бетон.
    require: top_x.strength
  least_steel_x:
    title: {en: Least reinforcement along x, ru: Минимальное армирование вдоль x}
    detailing: true
    clause: 10.3.6
    evidence: derived
    required: M_bottom_x > 0 or needs_top_x
    inapplicable: {en: The piles do not bend the cap this way., ru: В этом направлении сваи ростверк не изгибают.}
    require: least_x.A_s_min <= A_s_x_least
  anchorage_x:
    title: {en: Anchorage of the bottom bars along x, ru: Анкеровка нижней арматуры вдоль x}
    detailing: true
    clause: 10.3.25, 10.3.27
    evidence: derived
    required: M_bottom_x > 0 and (anchorage_ratio_x <= 1 or d_s > 0)  # asks for d_s if the thickest bars fail
    inapplicable: {en: The piles do not bend the cap this way., ru: В этом направлении сваи ростверк не изгибают.}
    require: anchorage_ratio_x <= 1
    failure:
      en: Take thinner bars, a longer overhang, or weld or bend the ends (`device_reduction`).
      ru: >-
        Примите стержни тоньше, увеличьте свес либо приварите поперечные стержни или загните концы (`device_reduction`).
  shear_y:
    title: {en: Shear along y, ru: Поперечная сила вдоль y}
    replaces: true
    clause: 8.1.33
    evidence: derived
    required: true
    require: Q_y <= Q_ult_y
  bending_y:
    title: {en: "Bending, bottom bars along y", ru: "Изгиб, нижняя арматура вдоль y"}
    replaces: true
    clause: 8.1.8
    evidence: derived
    required: given(A_s_y) or M_bottom_y > 0
    inapplicable: {en: The piles do not bend the cap this way., ru: В этом направлении сваи ростверк не изгибают.}
    require: bottom_y.strength
  top_bending_y:
    title: {en: "Bending, top bars along y", ru: "Изгиб, верхняя арматура вдоль y"}
    replaces: true
    clause: 8.1.8
    evidence: derived
    required: given(A_s_top_y) or needs_top_y
    inapplicable:
      en: No pile pulls the cap this way, and the concrete alone bears any hogging moment.
      ru: В этом направлении сваи не тянут ростверк, а отрицательного момента нет либо его воспринимает бетон.
    require: top_y.strength
  least_steel_y:
    title: {en: Least reinforcement along y, ru: Минимальное армирование вдоль y}
    detailing: true
    clause: 10.3.6
    evidence: derived
    required: M_bottom_y > 0 or needs_top_y
    inapplicable: {en: The piles do not bend the cap this way., ru: В этом направлении сваи ростверк не изгибают.}
    require: least_y.A_s_min <= A_s_y_least
  anchorage_y:
    title: {en: Anchorage of the bottom bars along y, ru: Анкеровка нижней арматуры вдоль y}
    detailing: true
    clause: 10.3.25, 10.3.27
    evidence: derived
    required: M_bottom_y > 0 and (anchorage_ratio_y <= 1 or d_s > 0)  # asks for d_s if the thickest bars fail
    inapplicable: {en: The piles do not bend the cap this way., ru: В этом направлении сваи ростверк не изгибают.}
    require: anchorage_ratio_y <= 1
    failure:
      en: Take thinner bars, a longer overhang, or weld or bend the ends (`device_reduction`).
      ru: >-
        Примите стержни тоньше, увеличьте свес либо приварите поперечные стержни или загните концы (`device_reduction`).
  top_anchorage_x:
    title:
      en: Anchorage of the top bars along x at pulled piles
      ru: Анкеровка верхней арматуры вдоль x у выдёргиваемых свай
    detailing: true
    clause: 10.3.25
    evidence: derived
    required: >-
      needs_top_x and any(piles, min(N, N_bare) < 0 and abs(x_pile) > c_x / 2)
      and (pulled_anchorage_x <= 1 or d_s > 0)
    inapplicable:
      en: No pulled pile calls for top bars this way.
      ru: Выдёргиваемые сваи не требуют верхней арматуры в этом направлении.
    require: pulled_anchorage_x <= 1
    failure:
      en: Take thinner bars, a longer overhang, or weld or bend the ends (`device_reduction`).
      ru: Примите стержни тоньше, увеличьте свес либо устройте анкеры на концах (`device_reduction`).
  top_anchorage_y:
    title:
      en: Anchorage of the top bars along y at pulled piles
      ru: Анкеровка верхней арматуры вдоль y у выдёргиваемых свай
    detailing: true
    clause: 10.3.25
    evidence: derived
    required: >-
      needs_top_y and any(piles, min(N, N_bare) < 0 and abs(y_pile) > c_y / 2)
      and (pulled_anchorage_y <= 1 or d_s > 0)
    inapplicable:
      en: No pulled pile calls for top bars this way.
      ru: Выдёргиваемые сваи не требуют верхней арматуры в этом направлении.
    require: pulled_anchorage_y <= 1
    failure:
      en: Take thinner bars, a longer overhang, or weld or bend the ends (`device_reduction`).
      ru: Примите стержни тоньше, увеличьте свес либо устройте анкеры на концах (`device_reduction`).
  cover:
    title: {en: Cover to the bottom bars, ru: Защитный слой нижней арматуры}
    detailing: true
    clause: 10.3.2
    evidence: derived
    required: a_bottom_min <= a_bottom or a_bottom < underside.cover_min or d_s > 0  # asks for d_s only if it decides
    inapplicable: {en: The cover is not in question., ru: Защитный слой не проверяется.}
    require: a_bottom_min <= a_bottom
  concrete_class:
    title: {en: Class of the concrete, ru: Класс бетона ростверка}
    document: {en: SP 24.13330, ru: СП 24.13330}
    detailing: true
    clause: "8.3"
    evidence: derived
    required: true
    require: cap_class.concrete

format: 1
calculation: sp24.pile_construction
version: 1
title: {en: "Concrete, cover and handling of a pile", ru: "Бетон, защитный слой, перевозка и подъём сваи"}
about:
  en: What a reinforced pile must meet whatever its loads. Only a precast pile is checked for transport and lifting.
  ru: Требования к железобетонной свае, не зависящие от нагрузок. На перевозку и подъём проверяется только готовая свая.
clause: 7.1.10
uses: [sp24.pile_bars, sp24.concreting, sp63.concrete]
results:
  - {name: cover, when: given(d_s)}
  - cover_min
  - {name: M_handling, when: is_precast}
  - {name: M_ult, when: is_precast, optional: true}

inputs:
  is_driven:
    title: {en: "The pile is driven, not cast or bored", ru: "Свая забивная, а не набивная или буровая"}
    type: boolean
  is_prestressed:
    title: {en: The pile is prestressed, ru: Свая с напрягаемой арматурой}
    type: boolean
    default: false
  l: {title: {en: Length of the pile, ru: Длина сваи}, unit: m, above: 0, max: 100}
  l_segment:
    title: {en: Length of the longest segment of a spliced pile, ru: Длина наибольшей секции составной сваи}
    unit: m
    above: 0
    max: 100
  gamma_concrete:
    title: {en: Unit weight of reinforced concrete, ru: Удельный вес железобетона}
    unit: kN/m^3
    min: 10
    max: 40
    default: 25

rules:
  is_precast:
    title: {en: The pile is precast, ru: Свая заводского изготовления}
    type: boolean
    kind: working
    formula: is_driven or given(concreting) and concreting == precast
  class_needed:
    title: {en: Least class of the concrete, ru: Наименьший класс бетона}
    clause: "6.8"
    evidence: derived
    call: sp24.pile_concrete
    with: {B_pile: B_class / 1 MPa, is_prestressed: is_prestressed}

  # Cover
  pile_kind:
    title: {en: Kind of pile, ru: Вид сваи}
    options:
      precast: {en: standard driven pile or shell, ru: инвентарная забивная свая или свая-оболочка}
      injected: {en: bored-injection pile, ru: буроинъекционная свая}
      other: {en: other pile, ru: прочая свая}
    kind: working
    cases:
      - when: is_driven
        formula: precast
        assumption:
          en: >-
            The driven pile is taken as a standard one, whose cover may be less. Otherwise give `pile_kind: other` (for
            a whole pile or foundation, in the step `construction`).
          ru: >-
            Забивная свая принята инвентарной, с уменьшенным защитным слоем. Иначе задайте `pile_kind: other` (в расчёте
            всей сваи или фундамента — в шаге `construction`).
      - {when: otherwise, formula: other}
  cover_in_soil:
    title: {en: Least cover in soil, ru: Наименьший защитный слой в грунте}
    document: &sp63 {en: SP 63.13330, ru: СП 63.13330}
    clause: 10.3.2
    unit: mm
    evidence: printed
    table: sp63.least_cover
    at: {exposure: in_soil}
  cover_needed:
    title: {en: Least cover, ru: Наименьший защитный слой}
    document: &in_force {en: SP 24.13330.2021, ru: СП 24.13330.2021}
    clause: "8.19"
    evidence: derived
    call: sp24.pile_cover
    same: [d_s]
    with: {cover_table: cover_in_soil, pile_kind: pile_kind}
  covers_any_bar:
    title: {en: The cover suits any diameter, ru: Защитный слой достаточен при любом диаметре}
    type: boolean
    kind: working
    formula: d_s_is_bounded and a - d_s_most / 2 >= max(cover_needed.cover_reduced, d_s_most)
  cover:
    title: {en: Cover of the main bars, ru: Защитный слой рабочей арматуры}
    unit: mm
    kind: working
    cases:
      - when: not given(d_s) and a <= cover_needed.cover_reduced
        formula: a - 3 mm / 2
        remark:
          en: The diameter is not given, but even the thinnest bar has too little cover.
          ru: Диаметр не задан, но защитного слоя не хватает даже самому тонкому стержню.
      - when: covers_any_bar
        formula: a - d_s_most / 2
        assumption:
          en: The diameter is not given. The cover is enough even with the thickest bars that the area allows.
          ru: Диаметр не задан. Защитный слой достаточен даже при самых толстых стержнях, возможных при заданной площади.
      - {when: otherwise, formula: a - d_s / 2}
  cover_min:
    title: {en: Least cover, ru: Наименьший защитный слой}
    unit: mm
    kind: working
    cases:
      - {when: given(d_s), formula: cover_needed.cover_min}
      - {when: covers_any_bar, formula: "max(cover_needed.cover_reduced, d_s_most)"}
      - {when: otherwise, formula: cover_needed.cover_reduced}

  # Transport and lifting
  l_handled:
    title: {en: Length that is carried and lifted, ru: Длина перевозимого и поднимаемого элемента}
    unit: m
    above: 0
    kind: working
    cases:
      - {when: given(l_segment), formula: l_segment}
      - {when: otherwise, formula: l}
  l_support:
    title: {en: From each end to its bearer or lifting loop, ru: Расстояние от торца до прокладки или монтажной петли}
    unit: m
    min: 0
    kind: working
    formula: l_handled * (sqrt(2) - 1) / 2
    assumption:
      en: The pile is stored and carried on two supports at 0.207 of its length from the ends. Else give `l_support`.
      ru: Свая хранится и перевозится на двух опорах в 0,207 длины от торцов. Иначе задайте `l_support`.
  d_flat:
    title: {en: Width of the pile as it lies, ru: Ширина лежащей сваи}
    unit: m
    kind: working
    formula: d_max
  b_flat:
    title: {en: Depth of a rectangular pile that lies flat, ru: "Высота прямоугольной сваи, лежащей плашмя"}
    unit: m
    kind: working
    formula: min(d, b)
  A_s_flat:
    title: {en: Bars at the upper or lower face, ru: Арматура у верхней или нижней грани}
    unit: mm^2
    kind: working
    cases:
      - {when: shape == rectangle and d < b, formula: A_s_across}
      - {when: otherwise, formula: A_s_face}
  lifted:
    title: {en: Lifting to the rig, ru: Подъём на копёр}
    evidence: derived
    call: sp24.pile_lifting_strength
    same: [shape, d_inner, a, n_bars, A_sw, s_w, concrete, concrete_kind, steel, stirrup_steel]
    with: {l: l_handled, gamma_pile: gamma_concrete, d: d_flat, b: b_flat, A_s_face: A_s_flat, A_s_all: A_s_all,
           R_b_base: R_b_base, R_bt_base: R_bt_base, R_s: R_s}
  M_stored:
    title: {en: Moment on two supports, ru: Момент на двух опорах}
    unit: kN*m
    min: 0
    kind: working
    formula: lifted.q * max(l_support^2 / 2, l_handled * (l_handled - 4 * l_support) / 8)
  M_handling:
    title: {en: Greatest moment in transport and lifting, ru: Наибольший момент при перевозке и подъёме}
    unit: kN*m
    min: 0
    evidence: derived
    formula: max(lifted.M_strength, lifted.k_strength * M_stored)
  Q_handling:
    title: {en: Greatest shear in transport and lifting, ru: Наибольшая поперечная сила при перевозке и подъёме}
    unit: kN
    min: 0
    evidence: derived
    formula: max(lifted.Q_strength, lifted.k_strength * lifted.q * max(l_support, l_handled / 2 - l_support))
  M_ult:
    title: {en: Moment that the section bears, ru: Предельный момент сечения}
    unit: kN*m
    min: 0
    kind: working
    formula: lifted.M_ult
  handled:
    title: {en: Cracks in transport and lifting, ru: Трещины при перевозке и подъёме}
    evidence: derived
    reason: The weight in store is the long-term load, and the weight with its dynamic factor the whole.
    call: sp24.pile_cracks
    same: [shape, d_inner, a, d_s, steel]
    with: {d: d_flat, b: b_flat, A_s_face: A_s_flat, A_s_all: A_s_all, A_s_placed: A_s_handled, n_face: n_face,
           d_s_most: d_s_most, d_s_is_bounded: d_s_is_bounded,
           skew: 0 deg, N: 0 kN, N_l: 0 kN, M_l: M_stored, M: "max(lifted.M_cracking, lifted.k_cracking * M_stored)",
           E_b: E_b, R_b_ser: R_b_ser, R_bt_ser: R_bt_ser, eps_b1_red: eps_b1_red, E_s: E_s, R_s_ser: R_s_ser}
  A_s_handled:
    title: {en: Bars counted in the pile as it lies, ru: "Арматура, учитываемая в лежащей свае"}
    unit: mm^2
    kind: working
    cases:
      - {when: bars_are_listed or bars_are_on_a_circle, formula: A_s_all}
      - {when: otherwise, formula: 2 * A_s_flat}

limits:
  supports_are_apart:
    title: {en: Each support is in its own half, ru: Каждая опора находится на своей половине сваи}
    kind: working
    require: l_support < l_handled / 2
    guards: [M_stored]
    refuse:
      en: "{l_support} reaches the middle of the pile. Measure it from the nearer end."
      ru: "{l_support} доходит до середины сваи. Отмерьте расстояние от ближайшего торца."

checks:
  concrete_class:
    title: {en: Class of the pile's concrete, ru: Класс бетона сваи}
    clause: "6.8"
    evidence: derived
    required: true
    detailing: true
    require: class_needed.concrete
  cover_depth:
    title: {en: Concrete cover of the pile, ru: Защитный слой бетона сваи}
    document: *in_force
    clause: "8.19"
    evidence: printed
    required: true
    detailing: true
    require: cover_min <= cover
  lifting_strength:
    title: {en: Strength in transport and lifting, ru: Прочность при перевозке и подъёме}
    evidence: derived
    required: &plain_precast is_precast and not is_prestressed
    inapplicable: &cast
      en: The pile is cast in place, or its prestress needs a calculation of its own.
      ru: Свая изготовляется на месте либо требует отдельного расчёта как преднапряжённая.
    require: M_handling <= M_ult
    failure: &shorter
      en: Add bars, or splice the pile and give `l_segment`.
      ru: Увеличьте арматуру либо примените составную сваю и задайте `l_segment`.
  lifting_shear:
    title: {en: Shear in transport and lifting, ru: Поперечная сила при перевозке и подъёме}
    evidence: derived
    required: *plain_precast
    inapplicable: *cast
    require: Q_handling <= lifted.Q_ult
  lifting_cracks:
    title: {en: Crack width in transport and lifting, ru: Раскрытие трещин при перевозке и подъёме}
    evidence: derived
    required: &cracked is_precast and not is_prestressed and handled.has_cracks
    inapplicable: &uncracked
      en: No cracks form in handling, or the pile is cast in place or prestressed.
      ru: Трещины при перевозке и подъёме не образуются, либо свая изготовляется на месте или преднапряжена.
    require: handled.a_crc_short <= handled.width.a_crc_ult_short
    failure: *shorter
  storage_cracks:
    title: {en: Crack width in store, ru: Раскрытие трещин при складировании}
    evidence: derived
    required: *cracked
    inapplicable: *uncracked
    require: handled.a_crc_long <= handled.width.a_crc_ult_long
    failure: *shorter
  prestress:
    title: {en: Strength and cracks of a prestressed pile, ru: Прочность и трещиностойкость преднапряжённой сваи}
    clause: 7.1.7
    evidence: derived
    required: is_prestressed
    inapplicable: {en: The pile is not prestressed., ru: Свая без напрягаемой арматуры.}
    cannot:
      en: Prestress is not counted. Check the pile in handling and in service by section 9 of SP 63 or by its standard.
      ru: Преднапряжение не учитывается. Проверьте сваю при подъёме и в работе по разделу 9 СП 63 или по её стандарту.

---
format: 1
calculation: sp24.pile_anchorage
version: 1
title: {en: Anchorage of a pile's bars in the cap, ru: Анкеровка арматуры сваи в ростверке}
about:
  en: For a fixed or pulled head in a cap cast in place. The bars are in tension, and by default fully used.
  ru: Для жёсткой заделки или выдёргиваемой сваи в монолитном ростверке. По умолчанию R_s используется полностью.
clause: "8.9"
uses: [sp24.pile_bars]
results: [is_anchored, {name: l_an, when: is_anchored, optional: true}, {name: l_available, when: is_anchored}]

inputs:
  head:
    title: {en: Joint with the cap, ru: Сопряжение с ростверком}
    options:
      free: {en: free to turn, ru: шарнирное}
      fixed: {en: fixed against turning, ru: жёсткое}
  is_pulled: {title: {en: The pile is pulled, ru: Свая работает на выдёргивание}, type: boolean}
  h_cap: {title: {en: Depth of the cap, ru: Высота ростверка}, unit: mm, min: 100, max: 20000}
  cap_concrete:
    title: {en: Class of the cap's concrete, ru: Класс бетона ростверка}
    options: [B1.5, B2, B2.5, B3.5, B5, B7.5, B10, B12.5, B15, B20, B25, B30, B35, B40, B45, B50, B55, B60, B70, B80,
              B90, B100]
  l_anchor:
    title: {en: Length of the bars within the cap, ru: Длина заделки стержней в ростверк}
    unit: mm
    min: 10
    max: 20000
  in_cap:
    title: {en: Length of the pile above the cap's base, ru: Длина сваи выше подошвы ростверка}
    unit: m
    min: 0
    max: 5
  anchor_use:
    symbol: k_s
    title: {en: Steel required at the head over steel provided, ru: Отношение требуемой арматуры в голове к принятой}
    above: 0
    max: 1
    default: 1
  anchor_reduction:
    symbol: k_an
    title: {en: Share of the length saved by bends or cross bars, ru: "Доля длины, снимаемая загибом или приваркой"}
    unit: "%"
    min: 0
    max: 30
    default: 0
  load_duration:
    replaces: true
    title: {en: Duration of the load, ru: Продолжительность действия нагрузки}
    options:
      short: {en: short-term, ru: непродолжительное}
      long: {en: long-term, ru: продолжительное}
    default: long

rules:
  is_anchored:
    title: {en: The bars must be anchored in the cap, ru: Арматуру нужно заанкерить в ростверке}
    type: boolean
    evidence: corroborated
    formula: is_pulled or head == fixed
  bond:
    title: {en: Anchorage in the cap's concrete, ru: Анкеровка в бетоне ростверка}
    evidence: corroborated
    call: sp63.anchorage
    same: [steel, load_duration]
    with: &bond {concrete: cap_concrete, R_s: R_s, steel_use: anchor_use, device_reduction: anchor_reduction,
                 d_s: d_s_counted}
  longest:
    title: {en: Anchorage of the thickest bars, ru: Анкеровка самых толстых стержней}
    kind: working
    call: sp63.anchorage
    same: [steel, load_duration]
    with: {<<: *bond, d_s: d_s_most}
  d_s_counted:
    title: {en: Diameter for the anchorage, ru: Диаметр стержней в расчёте анкеровки}
    unit: mm
    kind: working
    cases:
      - when: given(shape) and d_s_is_bounded and longest.l_an <= l_available
        formula: d_s_most
        assumption:
          en: The diameter is not given. The anchorage fits even with the thickest bars that the area allows.
          ru: Диаметр не задан. Анкеровка обеспечена даже при самых толстых стержнях, возможных при заданной площади.
      - {when: otherwise, formula: d_s}
  l_an:
    title: {en: Required anchorage length, ru: Требуемая длина анкеровки}
    unit: mm
    kind: working
    formula: bond.l_an
  cover_above:
    title: {en: Cover over the ends of the bars, ru: Защитный слой над концами стержней}
    document: {en: SP 63.13330, ru: СП 63.13330}
    clause: 10.3.2
    unit: mm
    min: 0
    evidence: derived
    reason: The top of the cap is taken to lie in soil.
    table: sp63.least_cover
    at: {exposure: in_soil}
  l_available:
    title: {en: Length available for the anchorage, ru: "Длина, доступная для анкеровки"}
    unit: mm
    kind: working
    cases:
      - {when: given(l_anchor) and given(in_cap), formula: "min(l_anchor, in_cap, h_cap - cover_above)"}
      - {when: given(l_anchor) and not given(in_cap), formula: "min(l_anchor, h_cap - cover_above)"}
      - {when: given(in_cap) and not given(l_anchor), formula: "min(in_cap, h_cap - cover_above)"}
      - when: otherwise
        formula: h_cap - cover_above
        assumption:
          en: The bars may run to the top of the cap; the drawing must show the required length. Or give `l_anchor`.
          ru: Стержни можно довести до верха ростверка; требуемую длину укажите в чертеже. Либо задайте `l_anchor`.

checks:
  anchorage:
    title: {en: Anchorage of the bars in the cap, ru: Анкеровка арматуры сваи в ростверке}
    evidence: corroborated
    required: is_anchored
    inapplicable: {en: The head is hinged and not pulled., ru: "Сопряжение шарнирное, выдёргивания нет."}
    detailing: true
    require: l_an <= l_available
    failure:
      en: Deepen the cap or raise `in_cap`, take thinner bars, or give `anchor_reduction` or `anchor_use`.
      ru: >-
        Увеличьте высоту ростверка или `in_cap`, уменьшите диаметр стержней либо задайте `anchor_reduction` или
        `anchor_use`.

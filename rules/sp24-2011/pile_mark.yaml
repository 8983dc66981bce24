format: 1
topic: sp24.pile_mark
version: 1
title: {en: A precast pile by its mark, ru: Забивная свая по марке}
about:
  en: A mark gives the length in dm and the side in cm. It gives no bars.
  ru: Марка задаёт длину в дм и сторону сечения в см. Армирование она не задаёт.
clause: "6.3"
uses: [sp24.pile_section]

inputs:
  mark:
    title: {en: Mark of a precast pile, ru: Марка забивной сваи}
    example: С90.30-8
    parts:
      - {input: shape, spelt: {С: square}}
      - {input: l_precast, typed_in: dm}
      - {sign: ["."]}
      - {input: d, typed_in: cm}
      - {sign: ["-"], with_rest: true, optional: true}
  l_precast:
    title: {en: "Length of the precast pile, without its point", ru: Длина забивной сваи без острия}
    unit: m
    min: 2
    max: 60
  in_cap:
    title: {en: Length of the pile above the cap's base, ru: Длина сваи выше подошвы ростверка}
    unit: m
    min: 0
    max: 5
    advice:
      en: Count the part that is broken out to bare the bars.
      ru: В неё входит и часть, разбиваемая для выпуска арматуры.

---
format: 1
topic: sp24.marked_pile
version: 1
title: {en: Length of a precast pile in its ground, ru: Длина забивной сваи в грунте}
# Its users define l_longest, the length of the longest pile below the cap.
clause: "6.3"
uses: [sp24.pile_ground, sp24.pile_mark, sp24.free_length]

inputs:
  tip_depth:
    replaces: true
    title: {en: Depth of the tip below natural ground, ru: Глубина нижнего конца от природного рельефа}
    unit: m
    above: 0
    max: 200
    implied: {when: given(l_precast), formula: z_shaft - l_0 + l_precast - in_cap}
  is_stocked:
    title: {en: The maker supplies a pile of this size, ru: Завод поставляет сваю такого размера}
    type: boolean
    default: false

rules:
  in_stock:
    title: {en: The table of stock lengths has this size, ru: Типоразмер есть в таблице выпускаемых свай}
    evidence: derived
    table: sp24.stock_lengths
    at: {l_precast: l_precast, d: d}

limits:
  mark_is_of_a_driven_pile:
    title: {en: Only a driven pile has a mark, ru: Марка задана для забивной сваи}
    kind: working
    require: pile_type in (driven, end_bearing)
    guards: [l_precast]
    refuse:
      en: A mark describes a driven concrete pile, and here the type is "{pile_type}". Leave `mark` out.
      ru: Марка описывает забивную железобетонную сваю, а задана свая вида «{pile_type}». Не задавайте `mark`.

checks:
  mark_length:
    title: {en: The precast pile is long enough, ru: Длины забивной сваи достаточно}
    clause: "8.9"
    evidence: derived
    detailing: true
    required: given(l_precast)
    inapplicable: &unmarked {en: The pile has no mark., ru: Марка сваи не задана.}
    require: l_longest + in_cap <= l_precast
    failure:
      en: The pile does not reach from its place in the cap to the tip. Take a longer mark, or raise the tip.
      ru: Свая не достаёт от заделки в ростверке до нижнего конца. Примите более длинную сваю или поднимите конец.
  stock_length:
    title: {en: Piles of this size are made, ru: Сваи такого размера выпускаются}
    evidence: derived
    detailing: true
    required: given(l_precast)
    inapplicable: *unmarked
    require: is_stocked or in_stock == 1
    failure:
      en: "If your maker supplies it, list the mark in the project's `catalogue`, or give `is_stocked: true`."
      ru: "Если завод её поставляет, внесите марку в `catalogue` проекта либо задайте `is_stocked: true`."

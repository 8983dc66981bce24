format: 1
topic: sp63.strip_bars
version: 1
title: {en: Bars of a strip's beam, ru: Арматура ленточного ростверка}
clause: "10.3"

inputs:
  d_s: {title: {en: Diameter of the thickest bars, ru: Наибольший диаметр продольных стержней}, unit: mm, min: 6,
      max: 40}
  d_sw: {title: {en: Diameter of the stirrups, ru: Диаметр хомутов}, unit: mm, min: 4, max: 25}
  s_w: {title: {en: Pitch of the stirrups, ru: Шаг хомутов}, unit: mm, min: 30, max: 1000}
  n_legs: {title: {en: Legs of a stirrup, ru: Число ветвей хомутов в сечении}, type: integer, min: 2, max: 30,
      default: 2}
  is_precast: {title: {en: The beam is precast, ru: Ростверк сборный}, type: boolean, default: false}

---
format: 1
topic: sp63.strip_forces
version: 1
title: {en: Forces in a beam on piles, ru: Усилия в ленточном ростверке}
about:
  en: >-
    The greater forces of two continuous beams under an even load: one on unyielding piles, and one on piles that
    settle. The wall adds no stiffness and does not arch.
  ru: >-
    Наибольшие усилия в двух неразрезных балках под равномерной нагрузкой: на несмещаемых и на податливых сваях.
    Жёсткость стены и её работа как свода не учитываются.
clause: 5.1.2
uses: [sp63.concrete, sp63.reinforcement, sp63.strip_bars]

rows:
  piles: {title: {en: Piles, ru: Сваи}}

inputs:
  x: {per: piles, title: {en: Coordinate x of the pile, ru: Координата x сваи}, unit: m, min: 0}
  y: {per: piles, title: {en: Coordinate y of the pile, ru: Координата y сваи}, unit: m}
  L_strip: {title: {en: Length of the strip, ru: Длина ленты}, symbol: L, unit: m, min: 1, max: 300}
  width: {title: {en: Width of the beam, ru: Ширина ростверка}, symbol: b, unit: mm, min: 200, max: 8000}
  h: {title: {en: Depth of the cap, ru: Высота ростверка}, unit: mm, min: 150, max: 6000}
  side_along: {title: {en: Side of a pile along the beam, ru: Сторона сваи вдоль ростверка}, unit: m, above: 0}
  side_across: {title: {en: Side of a pile across the beam, ru: Сторона сваи поперёк ростверка}, unit: m, above: 0}
  compliance: {title: {en: Settlement of a pile under a unit load, ru: Податливость сваи}, unit: mm/kN, min: 0}
  q_most: {title: {en: Greatest load on each metre, ru: Наибольшая погонная нагрузка}, symbol: q_max, unit: kN/m}
  q_least: {title: {en: Least load on each metre, ru: Наименьшая погонная нагрузка}, symbol: q_min, unit: kN/m}
  N_pile: {title: {en: Greatest load on a pile, ru: Наибольшая нагрузка на сваю}, symbol: "N", unit: kN, min: 0}
  t_wall: {title: {en: Thickness of the wall, ru: Толщина стены}, unit: mm, min: 50, max: 8000}
  a_bottom: &axis
    title: {en: From the underside to the axis of the bottom bars, ru: Расстояние от подошвы до оси нижней арматуры}
    unit: mm
    min: 15
  a_top: {<<: *axis,
      title: {en: From the top to the axis of the top bars, ru: Расстояние от верха до оси верхней арматуры}}
  A_s_bottom: &area
    title: {en: Area of the bottom bars, ru: Площадь нижней продольной арматуры}
    unit: mm^2
    min: 50
    max: 1.0e+5
  A_s_top: {<<: *area, title: {en: Area of the top bars, ru: Площадь верхней продольной арматуры}}
  A_s_across:
    title: {en: Bottom bars across the beam on each metre, ru: Площадь нижней арматуры поперёк ленты на метр}
    unit: mm^2/m
    min: 50
    max: 1.0e+5

rules:
  on_rigid:
    title: {en: Beam on unyielding piles under a unit load, ru: Балка на несмещаемых сваях под единичной нагрузкой}
    kind: working
    solver: pile_rows.beam
    over: {piles: piles}
    with: {x: x, y: y, length: L_strip}
  on_springs:
    title: {en: Beam on settling piles under a unit load, ru: Балка на податливых сваях под единичной нагрузкой}
    kind: working
    solver: pile_rows.beam
    over: {piles: piles}
    with: {x: x, y: y, length: L_strip, EI: E_b * width * h^3 / 12, compliance: compliance}
  k_sagging: &unit
    title: {en: Greatest moment in a span from a unit load, ru: Наибольший пролётный момент от единичной нагрузки}
    unit: m^2
    kind: working
    formula: max(on_rigid.sagging, on_springs.sagging)
  k_hogging:
    <<: *unit
    title: {en: Greatest moment over a pile from a unit load, ru: Наибольший опорный момент от единичной нагрузки}
    formula: max(on_rigid.hogging, on_springs.hogging)
  k_shear:
    <<: *unit
    title: {en: Greatest shear from a unit load, ru: Наибольшая поперечная сила от единичной нагрузки}
    unit: m
    formula: max(on_rigid.shear, on_springs.shear)
  M_bottom: &moment
    title: {en: Moment that stretches the bottom, ru: "Момент, растягивающий нижнюю грань"}
    unit: kN*m
    min: 0
    kind: working
    formula: max(q_most * k_sagging, -q_least * k_hogging, 0)
  M_top:
    <<: *moment
    title: {en: Moment that stretches the top, ru: "Момент, растягивающий верхнюю грань"}
    formula: max(q_most * k_hogging, -q_least * k_sagging, 0)
  y_row:
    title: {en: From the strip's axis to a row, ru: Расстояние от оси ленты до ряда свай}
    unit: m
    kind: working
    formula: largest(piles, abs(y))
  a_row:
    title: {en: Length of beam for each pile of a row, ru: Длина ростверка на одну сваю ряда}
    unit: m
    kind: working
    formula: L_strip / count(piles, y >= 0)
  lever:
    title: {en: From the wall's face to the axis of a row, ru: Расстояние от грани стены до оси ряда}
    unit: m
    kind: working
    cases: [{when: y_row == 0, formula: 0}, {when: otherwise, formula: "max(y_row - t_wall / 2, 0)"}]
  b_across:
    title: {en: Length of beam that takes one pile to the wall, ru: Расчётная ширина консоли поперёк ленты}
    unit: m
    evidence: derived
    reason: The load spreads at 45° through the depth and towards the wall, but not past the next pile or the end.
    formula: min(a_row, side_along / 2 + h + lever + min(side_along / 2 + h + lever, smallest(piles, x)))
  M_across:
    <<: *moment
    title: {en: Moment across the beam at the wall's face, ru: Момент поперёк ленты по грани стены}
    formula: N_pile * lever

---
format: 1
topic: sp63.strip_cracks
version: 1
title: {en: Cracks in a beam on piles, ru: Трещины в ленточном ростверке}
clause: 8.2.6
uses: [sp63.strip_forces]

rows:
  faces: {title: {en: "Bottom, top, and bottom across", ru: "Низ, верх и низ поперёк ленты"}, kind: working, count: 3}
  bent: {per: faces, title: {en: Faces in tension, ru: Растянутые грани}, kind: working, where: M_face > 0}

inputs:
  limit_permeability:
    title: {en: Permeability must be limited, ru: Требуется ограничить проницаемость}
    type: boolean
    default: false
  a_crc_ult_long:
    title: {en: Allowed long-term crack width, ru: Предельная ширина продолжительного раскрытия трещин}
    unit: mm
    above: 0
    max: 0.5
  a_crc_ult_short:
    title: {en: Allowed short-term crack width, ru: Предельная ширина непродолжительного раскрытия трещин}
    unit: mm
    above: 0
    max: 0.6

rules:
  long_term_share:
    title: {en: Long-term share of the service load, ru: Доля длительной части нормативной нагрузки}
    min: 0
    max: 1
    kind: working
    formula: 1
    assumption:
      en: The whole service load is taken as long-term, which is the safe side. Give `long_term_share` otherwise.
      ru: Вся нормативная нагрузка принята длительной, что идёт в запас. Иначе задайте `long_term_share`.
  M_face:
    per: faces
    title: {en: Moment, ru: Изгибающий момент}
    unit: kN*m
    kind: working
    cases:
      - {when: index(faces) == 1, formula: M_bottom}
      - {when: index(faces) == 2, formula: M_top}
      - {when: otherwise, formula: M_across}
  b_face:
    per: faces
    title: {en: Width of the section, ru: Ширина сечения}
    unit: mm
    kind: working
    cases: [{when: index(faces) == 3, formula: b_across}, {when: otherwise, formula: width}]
  a_face:
    per: faces
    title: {en: From the face to the axis of its bars, ru: Расстояние от грани до оси арматуры}
    unit: mm
    kind: working
    cases:
      - {when: index(faces) == 1, formula: a_bottom}
      - {when: index(faces) == 2, formula: a_top}
      - {when: otherwise, formula: a_bottom + d_s}
  A_s_face:
    per: faces
    title: {en: Area of the bars in tension, ru: Площадь растянутой арматуры}
    unit: mm^2
    kind: working
    cases:
      - {when: index(faces) == 1, formula: A_s_bottom}
      - {when: index(faces) == 2, formula: A_s_top}
      - {when: otherwise, formula: A_s_across * b_across}
  opening:
    per: bent
    title: {en: Crack width, ru: Ширина раскрытия трещин}
    kind: working
    call: sp63.crack_width
    same: [h, d_s, steel, concrete, concrete_kind, limit_permeability, a_crc_ult_long, a_crc_ult_short]
    with: {b: b_face, a: a_face, A_s: A_s_face, M: M_face, M_l: long_term_share * M_face}
  crack_ratio:
    title: {en: Greatest crack width over that allowed, ru: Наибольшее отношение ширины трещин к предельной}
    kind: working
    cases:
      - when: count(bent) > 0
        formula: >-
          largest(bent, max(opening.a_crc_long / opening.a_crc_ult_long, opening.a_crc_short / opening.a_crc_ult_short))
      - {when: otherwise, formula: 0}

checks:
  beam_cracks:
    title: {en: Crack width, ru: Ширина раскрытия трещин}
    evidence: derived
    required: true
    require: crack_ratio <= 1

format: 1
calculation: sp24.field_grid
version: 1
title: {en: A field of piles on a grid, ru: Свайное поле по сетке}
clause: "8.13"
uses: [sp24.pile_grid]
results: [x, y]

inputs:
  n_x: {replaces: true, title: {en: Piles along x, ru: Число свай вдоль x}, type: integer, min: 1, max: 100}
  n_y: {replaces: true, title: {en: Piles along y, ru: Число свай вдоль y}, type: integer, min: 1, max: 100}

---
format: 1
topic: sp24.field_loads
version: 1
title: {en: Loads on the piles of a rigid raft, ru: Нагрузки на сваи при жёстком плитном ростверке}
about:
  en: As sp24.foundation_loads, for any number of piles.
  ru: То же, что sp24.foundation_loads, при любом числе свай.
clause: 7.1.12
uses: [sp24.foundation_loads, sp24.sparse_plan]

inputs:
  N_column:
    replaces: true
    title: {en: Force from the building, ru: Продольная сила от сооружения}
    unit: kN
    min: -1.0e+8
    max: 1.0e+8
  V_cap: {replaces: true, title: {en: Volume of the cap, ru: Объём ростверка}, unit: m^3, above: 0, max: 1.0e+6}

rules:
  a:
    replaces: true
    per: piles
    title: {en: Distance to the nearest pile, ru: Расстояние до ближайшей сваи}
    unit: m
    kind: working
    formula: a_nearest
  light:
    replaces: true
    title: {en: Piles under the least weight, ru: Сваи при наименьшем весе}
    kind: working
    call: sp24.pile_loads
    same: [piles]
    with: {a: a_nearest, N_d: N_light, M_x: M_x_base - M_x_weight + M_x_holding,
           M_y: M_y_base - M_y_weight + M_y_holding, x_N: 0 m, y_N: 0 m}

---
format: 1
topic: sp24.model_reactions
version: 1
title: {en: Reactions of the piles in a model of the raft, ru: Реакции свай из расчётной модели плиты}
clause: 7.5.1

rows:
  reactions:
    per: combinations
    title: {en: Reactions from the model, ru: Реакции свай из расчётной модели}
    optional: true

inputs:
  N_reaction:
    per: reactions
    title: {en: "Force in the head, positive in compression", ru: Сила в голове сваи; сжатие со знаком плюс}
    symbol: "N"
    unit: kN
    min: -1.0e+6
    max: 1.0e+6
  Q_x_reaction: &shear
    per: reactions
    title: {en: Shear in the head along x, ru: Поперечная сила в голове вдоль x}
    symbol: Q_x
    unit: kN
    min: -1.0e+5
    max: 1.0e+5
    default: 0
  Q_y_reaction: {<<: *shear, symbol: Q_y, title: {en: Shear in the head along y, ru: Поперечная сила в голове вдоль y}}
  M_x_reaction: {<<: *shear, symbol: M_x, unit: kN*m,
      title: {en: Moment in the head about x, ru: Момент в голове относительно x}}
  M_y_reaction: {<<: *shear, symbol: M_y, unit: kN*m,
      title: {en: Moment in the head about y, ru: Момент в голове относительно y}}

rules:
  n_model:
    per: combinations
    title: {en: Number of reactions, ru: Число реакций}
    type: integer
    min: 0
    kind: working
    formula: count(reactions)
  N_model_sum: &force
    per: combinations
    title: {en: Sum of the reactions, ru: Сумма реакций свай}
    unit: kN
    kind: working
    formula: sum(reactions, N_reaction)
  N_model_max: {<<: *force, title: {en: Greatest reaction, ru: Наибольшая реакция},
      formula: "largest(reactions, N_reaction)"}
  N_model_min: {<<: *force, title: {en: Least reaction, ru: Наименьшая реакция},
      formula: "smallest(reactions, N_reaction)"}
  Q_model:
    <<: *force
    title: {en: Greatest shear in a head, ru: Наибольшая поперечная сила в голове}
    formula: largest(reactions, sqrt(Q_x_reaction^2 + Q_y_reaction^2))
  M_model:
    <<: *force
    title: {en: Greatest moment in a head, ru: Наибольший момент в голове}
    unit: kN*m
    formula: largest(reactions, sqrt(M_x_reaction^2 + M_y_reaction^2))

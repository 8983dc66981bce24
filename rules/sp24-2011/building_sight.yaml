format: 1
topic: sp24.building_sight
version: 1
title: {en: Other foundations as seen from one, ru: Остальные фундаменты относительно рассчитываемого}
clause: 7.4.5

rows:
  others: {title: {en: Other foundations, ru: Остальные фундаменты}, optional: true}

inputs:
  X_block: &place
    title: {en: x of the block's centre, ru: Координата x центра условного фундамента}
    unit: m
  Y_block: {<<: *place, title: {en: y of the block's centre, ru: Координата y центра условного фундамента}}
  turn_block:
    title: {en: Direction of the block's length, ru: Направление длинной стороны условного фундамента}
    unit: deg
    default: 0
  X_other: {<<: *place, per: others, title: {en: x of its centre, ru: Координата x его центра}}
  Y_other: {<<: *place, per: others, title: {en: y of its centre, ru: Координата y его центра}}

rules:
  along: &offset
    per: others
    title: {en: Distance between centres along the length, ru: Расстояние между центрами вдоль длины}
    unit: m
    kind: working
    formula: (X_other - X_block) * cos(turn_block) + (Y_other - Y_block) * sin(turn_block)
  across:
    <<: *offset
    title: {en: Distance between centres along the width, ru: Расстояние между центрами вдоль ширины}
    formula: (Y_other - Y_block) * cos(turn_block) - (X_other - X_block) * sin(turn_block)

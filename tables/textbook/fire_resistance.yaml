format: 1
table: textbook.fire_resistance
version: 1
title: {en: Fire resistance required, ru: Требуемые пределы огнестойкости}
clause: '11.1'
number: '11.1'
evidence: printed
unit: h
rows:
  member: {title: {en: Member, ru: Конструкция}, kind: exact}
columns:
  grade: {title: {en: Grade of fire resistance, ru: Степень огнестойкости}, kind: exact, unit: '1'}
cells:
  - at: {member: inner_wall}
    evidence: unconfirmed
    reason: The row repeats that of floors and at grade 4 exceeds that of all load-bearing walls.

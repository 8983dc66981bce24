format: 1
table: niiosp.stabilisation_time
version: 1
title: {en: Time t_2 in which a settlement dies out, ru: Время условной стабилизации осадки t_2}
clause: "1.8"
number: "1"
evidence: printed
unit: year
rows:
  a_step:
    title: {en: Difference a_i − a_(i−1), ru: Разность a_i − a_(i−1)}
    kind: linear
    below: refuse
    above: refuse

format: 1
table: sp24.vibrator_energy
version: 1
title:
  en: Equivalent blow energy of a vibrator
  ru: Эквивалентная расчётная энергия удара вибропогружателя
clause: 7.3.7
number: 7.14
evidence: corroborated
reason: The cells are legible; the headings follow TCVN 10304:2014.
unit: kJ
rows:
  force:
    title: {en: Exciting force, ru: Возмущающая сила}
    kind: linear
    unit: kN
    below: refuse
    above: refuse

format: 1
table: sp24.cpt_bored_resistance
version: 1
title:
  en: Resistances R and f_i of a bored pile by CPT
  ru: Сопротивления R и f_i буровой сваи по статическому зондированию
clause: 7.3.12
number: 7.17
evidence: corroborated
reason: The cells are legible; the headings follow TCVN 10304:2014.
unit: kPa
rows:
  q_c:
    title: {en: Mean cone resistance, ru: Среднее сопротивление под конусом}
    kind: linear
    unit: kPa
    below: refuse
    above: refuse
columns:
  resistance:
    title: {en: Resistance, ru: Сопротивление}
    kind: exact
  soil:
    title: {en: Soil, ru: Грунт}
    kind: exact
advice:
  en: Give R or the layer's f_i directly, or mark a weak layer `no_friction`.
  ru: Задайте R или f_i слоя напрямую либо пометьте слабый слой `no_friction`.

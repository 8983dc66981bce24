format: 1
table: sp24.heave_load_factor
version: 1
title:
  en: Factor ω for the heave of a pile
  ru: Коэффициент ω для подъёма сваи
clause: "10.4"
number: "10.1"
evidence: printed
reason: This is the last column of the table. TCVN 10304:2014 has 0.15 at 12 m.
unit: m^2/kN
rows:
  depth:
    title: {en: Depth of the pile, ru: Глубина погружения сваи}
    kind: linear
    unit: m
    below: refuse
    above: refuse
advice:
  en: To leave out the help of the load, give omega as 0.
  ru: Чтобы не учитывать влияние нагрузки, задайте omega равным 0.

format: 1
table: sp24.heave_share
version: 1
title:
  en: Factor Ω for the heave of a pile
  ru: Коэффициент Ω для подъёма сваи
clause: "10.4"
number: "10.1"
evidence: printed
reason: The cells are legible; the headings follow TCVN 10304:2014.
rows:
  depth:
    title: {en: Depth of the pile, ru: Глубина погружения сваи}
    kind: linear
    unit: m
    below: refuse
    above: refuse
columns:
  alpha:
    title: {en: Rate at which heave dies out, ru: Показатель α}
    kind: linear
    unit: m^-1
    below: refuse
    above: refuse

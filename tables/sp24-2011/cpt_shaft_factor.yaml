format: 1
table: sp24.cpt_shaft_factor
version: 1
title:
  en: Factors β_2 and β_i from f_s to f
  ru: Коэффициенты перехода β_2 и β_i от f_s к f
clause: 7.3.10
number: 7.16
evidence: corroborated
reason: The cells are legible; the headings follow TCVN 10304:2014.
rows:
  f_s:
    title: {en: Mean friction on the probe, ru: Среднее сопротивление на боковой поверхности зонда}
    kind: linear
    unit: kPa
    below: hold
    above: hold
columns:
  factor:
    title: {en: Factor, ru: Коэффициент}
    kind: exact
  soil:
    title: {en: Soil, ru: Грунт}
    kind: exact

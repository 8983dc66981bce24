format: 1
table: sp24.cpt_tip_factor
version: 1
title:
  en: Factor β_1 from q_s to R_s
  ru: Коэффициент перехода β_1 от q_s к R_s
clause: 7.3.10
number: 7.16
evidence: corroborated
reason: The cells are legible; the headings follow TCVN 10304:2014.
rows:
  q_s:
    title: {en: Mean cone resistance, ru: Среднее сопротивление под конусом}
    kind: linear
    unit: kPa
    below: hold
    above: hold
columns:
  pile:
    title: {en: Pile and load, ru: Свая и нагрузка}
    kind: exact

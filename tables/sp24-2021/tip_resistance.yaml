format: 1
table: sp24.tip_resistance
version: 1
clause: 7.2.4
evidence: corroborated
reason: >-
  Four public programs for the amended 2011 and the 2021 editions have the 40 m row. None confirms a value past it.
rows:
  depth:
    title: {en: Depth of the tip, ru: Глубина погружения нижнего конца}
    kind: linear
    unit: m
    below: refuse
    above: refuse

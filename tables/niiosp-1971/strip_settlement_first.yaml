format: 1
table: niiosp.strip_settlement_first
version: 1
title: {en: Component S_1 of a strip's settlement at μ = 0.35, ru: "Компонента осадки S_1 при μ = 0,35"}
clause: "8.1"
number: "10"
evidence: printed
rows:
  beta:
    title: {en: Relative width b/l, ru: Приведённая ширина b/l}
    kind: linear
    below: refuse
    above: refuse

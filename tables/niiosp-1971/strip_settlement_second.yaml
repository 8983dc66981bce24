format: 1
table: niiosp.strip_settlement_second
version: 1
title: {en: Component S_2 of a strip's settlement at μ = 0.35, ru: "Компонента осадки S_2 при μ = 0,35"}
clause: "8.1"
number: "10"
evidence: derived
reason: >-
  The numbers are legible. Those of the incomplete columns are set in their rows by their agreement with the whole
  columns 0.05 and 0.15 and with the worked example.
rows:
  depth_ratio:
    title: {en: Relative depth of the active zone z_0/l, ru: Приведённая глубина активной зоны z_0/l}
    kind: linear
    below: refuse
    above: refuse
columns:
  beta:
    title: {en: Relative width b/l, ru: Приведённая ширина b/l}
    kind: linear
    below: refuse
    above: refuse
cells:
  - at: {depth_ratio: 2.6, beta: 0.15}
    evidence: unconfirmed
    reason: The text has 1.664; the differences of the column suggest 1.654.
advice:
  en: Give z_0 and S_0 from an intact copy of table 10 or figure 5.
  ru: Задайте z_0 и S_0 по неповреждённому экземпляру таблицы 10 или по рисунку 5.

format: 1
table: niiosp.omega_chart
version: 2
title:
  en: Figure 8, linear characteristic ω of a flexible pile at H = 0
  ru: Рисунок 8, линейная характеристика ω гибкой сваи при H = 0
clause: "9.12"
evidence: printed
reason: >-
  The figure is lost. These are the origin and the readings of the worked example.
unit: m
rows:
  Delta:
    title: {en: Displacement at ground level, ru: Перемещение в уровне поверхности грунта}
    unit: m
    kind: linear
    below: refuse
    above: refuse
advice:
  en: >-
    Only a few readings of figure 8 are shipped. Digitise it from your copy of the recommendations: run `pilecode
    table export niiosp.omega_chart chart.xlsx`, add rows, run `pilecode table import niiosp.omega_chart chart.xlsx
    --into my-charts --source "NIIOSP 1971" --evidence printed`, and calculate with `--rules my-charts` (see
    docs/guides/how-to-update-a-table.md). Or use sp24.lateral_pile, which needs no chart.
  ru: >-
    В поставку входят лишь отдельные отсчёты по рисунку 8. Оцифруйте его по своему экземпляру рекомендаций: выполните
    `pilecode table export niiosp.omega_chart chart.xlsx`, добавьте строки, выполните `pilecode table import
    niiosp.omega_chart chart.xlsx --into my-charts --source "NIIOSP 1971" --evidence printed` и считайте с `--rules
    my-charts` (см. docs/guides/how-to-update-a-table.md). Либо примените расчёт sp24.lateral_pile, которому графики не
    нужны.

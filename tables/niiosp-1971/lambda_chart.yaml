format: 1
table: niiosp.lambda_chart
version: 2
title:
  en: Figure 12, coefficient λ of a rigid pile
  ru: Рисунок 12, коэффициент λ жёсткой сваи
clause: "9.20"
evidence: derived
reason: >-
  The figure is lost. These are the origin and the λ that the four readings of figure 11 in the worked examples imply
  through 1 + D·Δ = 8.64·C·λ. The examples read figure 12 itself as 0.015 at 0.00251 m and 0.0239 at 0.0042 m.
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
    Only a few readings of figure 12 are shipped. Digitise it from your copy of the recommendations: run `pilecode
    table export niiosp.lambda_chart chart.xlsx`, add rows, run `pilecode table import niiosp.lambda_chart chart.xlsx
    --into my-charts --source "NIIOSP 1971" --evidence printed`, and calculate with `--rules my-charts` (see
    docs/guides/how-to-update-a-table.md). Or use sp24.lateral_pile, which needs no chart.
  ru: >-
    В поставку входят лишь отдельные отсчёты по рисунку 12. Оцифруйте его по своему экземпляру рекомендаций: выполните
    `pilecode table export niiosp.lambda_chart chart.xlsx`, добавьте строки, выполните `pilecode table import
    niiosp.lambda_chart chart.xlsx --into my-charts --source "NIIOSP 1971" --evidence printed` и считайте с `--rules
    my-charts` (см. docs/guides/how-to-update-a-table.md). Либо примените расчёт sp24.lateral_pile, которому графики не
    нужны.

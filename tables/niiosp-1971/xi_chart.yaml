format: 1
table: niiosp.xi_chart
version: 2
title:
  en: Figure 9, relative depth ξ of the fixity
  ru: Рисунок 9, относительная глубина условной заделки ξ
clause: "9.13"
evidence: printed
reason: >-
  The figure is lost. These are the two readings of the worked example. Each holds from the printed A (0.228, 0.456)
  to the A that its figures give (0.230, 0.459).
rows:
  A:
    title: {en: Ratio EJ·Δ/(K·d), ru: Отношение EJ·Δ/(K·d)}
    unit: m^6
    kind: linear
    below: refuse
    above: refuse
advice:
  en: >-
    Only a few readings of figure 9 are shipped. Digitise it from your copy of the recommendations: run `pilecode
    table export niiosp.xi_chart chart.xlsx`, add rows, run `pilecode table import niiosp.xi_chart chart.xlsx --into
    my-charts --source "NIIOSP 1971" --evidence printed`, and calculate with `--rules my-charts` (see
    docs/guides/how-to-update-a-table.md). Or use sp24.lateral_pile, which needs no chart.
  ru: >-
    В поставку входят лишь отдельные отсчёты по рисунку 9. Оцифруйте его по своему экземпляру рекомендаций: выполните
    `pilecode table export niiosp.xi_chart chart.xlsx`, добавьте строки, выполните `pilecode table import
    niiosp.xi_chart chart.xlsx --into my-charts --source "NIIOSP 1971" --evidence printed` и считайте с `--rules
    my-charts` (см. docs/guides/how-to-update-a-table.md). Либо примените расчёт sp24.lateral_pile, которому графики не
    нужны.

format: 1
table: textbook.thaw_moisture_factor
version: 1
title: {en: Factor k_d of thawed clayey soil, ru: Коэффициент k_d оттаявшего глинистого грунта}
clause: "6.3"
number: "6.4"
evidence: printed
reason: A value on a shared bound takes the row that gives more settlement.
rows:
  I_p:
    title: {en: Plasticity index, ru: Число пластичности}
    kind: banded
columns:
  p:
    title: {en: Compacting pressure, ru: Уплотняющее давление}
    kind: linear
    unit: kgf/cm^2
    below: refuse
    above: refuse
advice: {en: Give `k_d` directly., ru: Задайте `k_d` напрямую.}

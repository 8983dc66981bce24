format: 1
table: textbook.rammed_zone_factor
version: 1
title: {en: Factor η of the compacted zone, ru: Коэффициент η уплотнённой зоны}
clause: 1.8
number: 1.17
evidence: printed
reason: The first heading is damaged; 12.5 follows from the step.
rows:
  gamma_ds:
    title: {en: Dry unit weight after compaction, ru: Удельный вес сухого грунта после уплотнения}
    unit: kN/m^3
    kind: linear
    below: refuse
    above: refuse
columns:
  gamma_d:
    title: {en: Natural dry unit weight, ru: Удельный вес сухого грунта природного сложения}
    unit: kN/m^3
    kind: linear
    below: refuse
    above: refuse
cells:
  - {at: {gamma_ds: 16.5, gamma_d: 16}, evidence: unconfirmed, reason: The law of the other cells gives 3.05.}
  - {at: {gamma_ds: 17, gamma_d: 16}, evidence: unconfirmed, reason: The law of the other cells gives 2.44.}
  - {at: {gamma_ds: 17.5, gamma_d: 16}, evidence: unconfirmed, reason: The law of the other cells gives 2.15.}
advice:
  en: Give `gamma_ds` or `eta` from trial ramming.
  ru: Задайте `gamma_ds` или `eta` по опытному вытрамбовыванию.

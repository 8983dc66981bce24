format: 1
table: textbook.frozen_seasonal_factor
version: 1
title: {en: Seasonal factors α_m and α_z, ru: Коэффициенты α_m и α_z}
clause: "6.2"
number: "6.2"
evidence: derived
reason: The cells are legible. The headings are damaged; the smaller factor gives the warmer value, so it is α_m.
rows:
  x:
    title: {en: "z·√(C/λ), √h", ru: "z·√(C/λ), √ч"}
    kind: linear
    below: refuse
    above:
      hold:
        en: Below the end of table 6.2 its last row is used.
        ru: Глубже конца таблицы 6.2 принята её последняя строка.
columns:
  factor:
    title: {en: Factor, ru: Коэффициент}
    kind: exact
advice: {en: Give `alpha_m` and `alpha_z` directly., ru: Задайте `alpha_m` и `alpha_z` напрямую.}

format: 1
table: sp24.proportionality_factor
version: 1
title:
  en: Proportionality factor K of the soil round a pile
  ru: "Коэффициент пропорциональности K грунта, окружающего сваю"
clause: В.2
number: В.1
evidence: printed
reason: The ranges are legible. The names of the soils are lost and follow TCVN 10304:2014.
unit: kN/m^4
rows:
  row:
    title: {en: Row, ru: Строка}
    kind: exact
columns:
  end:
    title: {en: End of the range, ru: Граница диапазона}
    kind: exact

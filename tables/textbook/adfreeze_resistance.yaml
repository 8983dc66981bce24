format: 1
table: textbook.adfreeze_resistance
version: 1
title: {en: Adfreeze resistance R_af, ru: Сопротивление сдвигу по поверхности смерзания R_af}
clause: "6.2"
evidence: unconfirmed
reason: The textbook does not print this table. It is recalled from the permafrost code.
unit: kPa
rows:
  contact:
    title: {en: Soil or grout, ru: Грунт или раствор}
    kind: exact
columns:
  t:
    title: {en: Ground temperature, ru: Температура грунта}
    kind: linear
    unit: degC
    below: refuse
    above: refuse
advice: {en: "Give `R_af`, or import your own table.", ru: Задайте `R_af` или импортируйте свою таблицу.}

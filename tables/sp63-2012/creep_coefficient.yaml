format: 1
table: sp63.creep_coefficient
version: 1
title:
  en: Creep coefficient of concrete
  ru: Коэффициент ползучести бетона
clause: 6.1.16
number: 6.12
evidence: corroborated
reason: The cells are legible; the headings agree with github.com/rumata-ap/structural-materials.
rows:
  humidity:
    title: {en: Relative humidity of the air, ru: Относительная влажность воздуха}
    kind: banded
    unit: "%"
columns:
  concrete:
    title: {en: Class of concrete, ru: Класс бетона}
    kind: exact
advice:
  en: Give phi_b_cr directly for a class that the table lacks.
  ru: Для класса, которого нет в таблице, задайте phi_b_cr напрямую.

format: 1
table: sp24.reference_pile_shaft
version: 1
title:
  en: Factor γ_cf for a reference or probe pile
  ru: Коэффициент γ_cf для эталонной сваи и сваи-зонда
clause: 7.3.9
number: 7.15
evidence: unconfirmed
reason: The cells are legible, but the meaning of the columns is only recalled.
rows:
  f_sp:
    title: {en: Shaft resistance, ru: Сопротивление на боковой поверхности}
    kind: linear
    unit: kPa
    below:
      hold:
        en: The edge value of table 7.15 is held; the source has lost any ≤ or ≥ sign.
        ru: Взято крайнее значение таблицы 7.15; знаки ≤ и ≥ в источнике утрачены.
    above:
      hold:
        en: The edge value of table 7.15 is held; the source has lost any ≤ or ≥ sign.
        ru: Взято крайнее значение таблицы 7.15; знаки ≤ и ≥ в источнике утрачены.
columns:
  column:
    title: {en: Soil or probe pile, ru: Грунт или свая-зонд}
    kind: exact

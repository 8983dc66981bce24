format: 1
table: sp24.reference_pile_tip
version: 1
title:
  en: Factor γ_cR for a reference pile
  ru: Коэффициент γ_cR для эталонной сваи
clause: 7.3.9
number: 7.15
evidence: unconfirmed
reason: The cells are legible, but the meaning of the columns is only recalled.
rows:
  R_sp:
    title: {en: Tip resistance, ru: Сопротивление под нижним концом}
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
  type:
    title: {en: Type of reference pile, ru: Тип эталонной сваи}
    kind: exact

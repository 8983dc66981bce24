format: 1
table: sp24.driving_eta
version: 1
title:
  en: Factor η of the driving formula
  ru: Коэффициент η динамической формулы
clause: 7.3.7
number: 7.11
evidence: corroborated
reason: The cells are legible; the headings follow TCVN 10304:2014.
unit: kN/m^2
rows:
  pile:
    title: {en: Pile, ru: Свая}
    kind: exact
cells:
  - {at: {pile: timber}, evidence: unconfirmed, reason: The row's heading is only recalled.}
  - {at: {pile: timber_with_follower}, evidence: unconfirmed, reason: The row's heading is only recalled.}

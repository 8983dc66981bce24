format: 1
table: sp24.bored_shaft_factors
version: 1
title: {en: Factor γ_cf of cast and bored piles, ru: Коэффициент γ_cf набивных и буровых свай}
clause: 7.2.6
number: 7.6
evidence: corroborated
reason: The cells are legible. The headings are lost and follow TCVN 10304:2014; that of row 8, a public program.
rows:
  installation: {title: {en: Kind of pile and how it is made, ru: Свая и способ её устройства}, kind: exact}
columns:
  soil: {title: {en: Soil, ru: Грунт}, kind: exact}

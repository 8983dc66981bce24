format: 1
table: sp24.vibrator_soil_factor
version: 1
title:
  en: Factor M for a vibrator
  ru: Коэффициент M при вибропогружении
clause: 7.3.7
number: 7.12
evidence: corroborated
reason: The cells are legible; the headings follow TCVN 10304:2014.
rows:
  soil:
    title: {en: Soil under the tip, ru: Грунт под нижним концом}
    kind: exact

format: 1
table: sp24.bored_alpha_4
version: 1
title: {en: Coefficient α_4 for the tip of a bored pile, ru: Коэффициент α_4 для нижнего конца буровой сваи}
clause: 7.2.7
number: 7.7
evidence: corroborated
reason: The cells are legible; the ≤ of the first row follows TCVN 10304:2014.
rows:
  d: {title: {en: Diameter, ru: Диаметр}, kind: linear, unit: m, below: hold, above: refuse}
columns:
  phi:
    title: {en: Angle of friction under the tip, ru: Угол внутреннего трения под нижним концом}
    kind: linear
    unit: deg
    below: refuse
    above: refuse
advice:
  en: Give R directly if it is known from tests. An angle over 39° may safely be entered as 39°.
  ru: Если R известно по испытаниям, задайте его напрямую. Угол больше 39° можно в запас принять равным 39°.

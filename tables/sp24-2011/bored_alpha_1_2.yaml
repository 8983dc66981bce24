format: 1
table: sp24.bored_alpha_1_2
version: 1
title:
  en: Coefficients α_1 and α_2 for the tip of a bored pile
  ru: Коэффициенты α_1 и α_2 для нижнего конца буровой сваи
clause: 7.2.7
number: 7.7
evidence: corroborated
reason: The cells are legible; the headings follow TCVN 10304:2014.
rows:
  coefficient: {title: {en: Coefficient, ru: Коэффициент}, kind: exact}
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

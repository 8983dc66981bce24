format: 1
table: sp24.screw_bearing_factors
version: 1
title: {en: Factors α_1 and α_2 of a screw pile, ru: Коэффициенты α_1 и α_2 винтовой сваи}
clause: 7.2.10
number: 7.10
evidence: corroborated
reason: α_2 from 24° up is lost from the source and follows TCVN 10304:2014. The other cells are legible.
rows:
  phi_I:
    title: {en: Angle of friction in the working zone, ru: Угол внутреннего трения в рабочей зоне}
    kind: linear
    unit: deg
    below: refuse
    above: refuse
columns:
  factor: {kind: exact}
advice:
  en: Give the layer's alpha_1 and alpha_2; above 34° it is safe to enter phi_I = 34.
  ru: Задайте слою alpha_1 и alpha_2; при угле более 34° в запас можно ввести phi_I = 34.

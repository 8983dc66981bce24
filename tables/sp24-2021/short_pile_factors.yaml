format: 1
table: sp24.short_pile_factors
version: 1
title: {en: Factors of a short pile's settlement, ru: Коэффициенты для расчёта осадки короткой сваи}
clause: 7.4.2
number: "7.18"
evidence: corroborated
reason: >-
  Three public programs agree on ζ_0 and m_ν, and k_ν follows from its formula. At ν = 0.5 the long and short piles
  would meet with m_ν = 2.090; all three have 2.010, which gives the smaller settlement by up to 3 %.
rows:
  factor:
    title: {en: Factor, ru: Коэффициент}
    kind: exact
columns:
  nu:
    title: {en: Poisson's ratio, ru: Коэффициент Пуассона}
    kind: linear
    below: refuse
    above: refuse

format: 1
table: sp24.tower_friction_factors
version: 1
title:
  en: Further factors on the friction of driven piles under power-line towers
  ru: Дополнительные коэффициенты к трению забивных свай опор линий электропередачи
clause: "14.6"
number: "14.1"
evidence: corroborated
reason: Most of item 1 follows TCVN 10304:2014. The column for l ≥ 25d equals that for H/N ≤ 0.1 and is not repeated.
rows:
  row: {title: {en: Tower and load, ru: Опора и нагрузка}, kind: exact}
  soil: {title: {en: Soil, ru: Грунт}, kind: exact}
columns:
  H_to_N:
    title: {en: Horizontal over vertical load, ru: Отношение H/N}
    kind: linear
    below: hold
    above: refuse
advice:
  en: Use a pile at least 25 sides long, a raked pile or a group.
  ru: Примените сваю длиной не менее 25d, наклонную сваю или куст.

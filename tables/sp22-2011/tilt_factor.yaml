format: 1
table: sp22.tilt_factor
version: 1
title:
  en: Factor k_e of a rectangular base
  ru: Коэффициент k_e для прямоугольной подошвы
clause: 5.6.44
number: 5.9
evidence: corroborated
reason: As in SP 22.13330.2016.
advice:
  en: Take a length of ten widths, with the loads on that length, if the moment acts along the shorter side.
  ru: При моменте вдоль меньшей стороны рассмотрите участок длиной в десять ширин с нагрузками на эту длину.
rows:
  moment_along: {title: {en: Direction of the moment, ru: Направление момента}, kind: exact}
columns:
  eta: {title: {en: Ratio of the sides, ru: Соотношение сторон}, kind: linear, below: refuse, above: refuse}

format: 1
table: sp24.taper_factors
version: 1
title:
  en: Factor k of the soil's reaction on a tapered pile
  ru: Коэффициент отпора грунта k для сваи с наклонными гранями
clause: 7.2.4
number: 7.5
evidence: corroborated
reason: The cells are legible. The row headings are lost and follow table 2 of the NIIOSP proposals of 1971.
rows:
  soil: {title: {en: "Soil; clay by its plasticity index", ru: "Грунт; глина — по числу пластичности"}, kind: exact}

format: 1
table: niiosp.soil_reaction_factor
version: 1
title: {en: Factor of the soil's reaction on a pyramidal pile, ru: Коэффициент отпора грунта для пирамидальной сваи}
clause: "2.6"
number: "2"
evidence: corroborated
reason: >-
  The values and the first heading are legible. The example gives 0.6 to loam, the note names clays of plasticity index
  18 and 25, and table 7.5 of SP 24.13330.2011 has the same rows.
rows:
  soil:
    title: {en: "Soil; clays by plasticity index", ru: "Вид грунта; глины — по числу пластичности"}
    kind: exact

format: 1
table: niiosp.sand_lateral_coefficient
version: 1
title: {en: Coefficient K of medium-dense sands, ru: Коэффициент пропорциональности K песков средней плотности}
clause: "9.11"
number: "13"
evidence: printed
unit: tf/m^4
rows:
  soil: {title: {en: Sand, ru: Песок}, kind: exact}
advice:
  en: Give K directly if it is known from tests.
  ru: Если K известен по испытаниям, задайте его напрямую.

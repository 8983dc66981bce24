format: 1
table: textbook.grout_radius_resin
version: 1
title: {en: "Radius of grouting: resin in sand", ru: "Радиус закрепления: смолизация песков"}
clause: 1.11
number: 1.27
evidence: derived
reason: The cells are paired by their order. A shared bound takes the smaller radius.
unit: m
rows:
  k_f: {title: {en: Permeability, ru: Коэффициент фильтрации}, unit: m/day, kind: banded}
advice:
  en: Choose another method, or give `r` from trial grouting.
  ru: Выберите другой способ или задайте `r` по опытному закреплению.

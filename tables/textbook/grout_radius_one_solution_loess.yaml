format: 1
table: textbook.grout_radius_one_solution_loess
version: 1
title:
  en: "Radius of grouting: one-solution silicate in loess"
  ru: "Радиус закрепления: однорастворная силикатизация лёссов"
clause: 1.11
number: 1.27
evidence: derived
reason: >-
  The cells are paired by their order. A shared bound takes the smaller radius. Of the ranges 0.4-0.6, 0.6-0.8 and
  0.8-1 m the lower ends are taken.
unit: m
rows:
  k_f: {title: {en: Permeability, ru: Коэффициент фильтрации}, unit: m/day, kind: banded}
advice:
  en: Choose another method, or give `r` from trial grouting.
  ru: Выберите другой способ или задайте `r` по опытному закреплению.

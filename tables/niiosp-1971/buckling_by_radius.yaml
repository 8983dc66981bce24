format: 1
table: niiosp.buckling_by_radius
version: 1
title:
  en: Buckling factor φ by the radius of gyration
  ru: Коэффициент продольного изгиба φ по радиусу инерции
clause: "3.12"
number: "3"
evidence: printed
rows:
  slenderness:
    title: {en: Slenderness l_0/r, ru: Гибкость l_0/r}
    kind: linear
    below:
      hold:
        en: The shaft is stockier than table 3 begins; φ = 1 is taken.
        ru: Гибкость ствола меньше начальной в таблице 3; принято φ = 1.
    above: refuse
cells:
  - at: {slenderness: 69}
    evidence: derived
    reason: The text has 0.63, which breaks the series between 0.8 and 0.67.
advice:
  en: Enlarge the shaft, fix its ends, or fill the cavity with compacted sand.
  ru: Увеличьте сечение ствола, защемите его концы или заполните пазухи песком с уплотнением.

format: 1
table: niiosp.buckling_by_side
version: 1
title:
  en: Buckling factor φ by the least side
  ru: Коэффициент продольного изгиба φ по наименьшему размеру сечения
clause: "3.12"
number: "3"
evidence: printed
rows:
  slenderness:
    title: {en: Slenderness l_0/b, ru: Гибкость l_0/b}
    kind: linear
    below:
      hold:
        en: The shaft is stockier than table 3 begins; φ = 1 is taken.
        ru: Гибкость ствола меньше начальной в таблице 3; принято φ = 1.
    above: refuse
cells:
  - at: {slenderness: 20}
    evidence: derived
    reason: The text has 0.63, which breaks the series between 0.8 and 0.67.
advice:
  en: Enlarge the shaft, fix its ends, or fill the cavity with compacted sand.
  ru: Увеличьте сечение ствола, защемите его концы или заполните пазухи песком с уплотнением.

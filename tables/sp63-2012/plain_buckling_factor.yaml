format: 1
table: sp63.plain_buckling_factor
version: 1
title:
  en: Factor φ of plain members under long-term load
  ru: Коэффициент φ бетонных элементов при длительной нагрузке
clause: 7.1.9
number: 7.1
evidence: printed
rows:
  slenderness:
    title: {en: l_0/h, ru: l_0/h}
    kind: linear
    below:
      hold:
        en: The table begins at l_0/h = 6; that value of φ is used for a shorter member.
        ru: Таблица начинается с l_0/h = 6; это значение φ принято и для более короткого элемента.
    above: refuse

format: 1
table: sp63.buckling_factor
version: 1
title:
  en: Factor φ of reinforced members under long-term load
  ru: Коэффициент φ железобетонных элементов при длительной нагрузке
clause: 8.1.16
number: 8.1
evidence: printed
rows:
  B:
    title: {en: Class of concrete, ru: Класс бетона}
    kind: linear
    unit: MPa
    below: refuse
    above: refuse
columns:
  slenderness:
    title: {en: l_0/h, ru: l_0/h}
    kind: linear
    below:
      hold:
        en: The table begins at l_0/h = 6; that value of φ is used for a shorter member.
        ru: Таблица начинается с l_0/h = 6; это значение φ принято и для более короткого элемента.
    above: refuse
advice:
  en: For another class use sp63.eccentric_compression.
  ru: Для другого класса используйте sp63.eccentric_compression.

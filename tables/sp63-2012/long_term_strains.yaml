format: 1
table: sp63.long_term_strains
version: 1
title:
  en: Strains of concrete under long-term load
  ru: Относительные деформации бетона при продолжительном действии нагрузки
clause: 6.1.14
number: 6.10
evidence: corroborated
reason: The cells are legible; the row headings agree with github.com/vokson/guk-package.
rows:
  humidity:
    title: {en: Relative humidity of the air, ru: Относительная влажность воздуха}
    kind: banded
    unit: "%"
columns:
  strain:
    title: {en: Strain, ru: Деформация}
    kind: exact

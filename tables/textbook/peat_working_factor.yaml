format: 1
table: textbook.peat_working_factor
version: 1
title: {en: Factor γ_c1 of saturated peaty soils, ru: Коэффициент γ_c1 водонасыщенных заторфованных грунтов}
clause: 3.1
number: 3.1
evidence: printed
reason: One bound reads 0.025; the other three rows show that it is 0.25.

rows:
  soil: {title: {en: Soil, ru: Грунт}, kind: exact}

columns:
  I_om: {title: {en: Organic share, ru: Степень заторфованности}, kind: banded}

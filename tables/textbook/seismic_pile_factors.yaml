format: 1
table: textbook.seismic_pile_factors
version: 1
title: {en: Seismic factors of piles, ru: Сейсмические коэффициенты условий работы свай}
clause: "7.4"
number: 7.4
evidence: printed
cells:
  - at: {soil: soft, intensity: 8}
    evidence: derived
    reason: Printed 0.86, but the factor cannot rise with intensity; table 12.1 of SP 24 has 0.8.
rows:
  soil: {title: {en: Soil, ru: Грунт}, kind: exact}
columns:
  intensity: {title: {en: Intensity, ru: "Сейсмичность, баллы"}, kind: exact, unit: "1"}
fraction: {pile: [driven, cast]}

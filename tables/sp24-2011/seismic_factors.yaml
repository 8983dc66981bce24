format: 1
table: sp24.seismic_factors
version: 1
title: {en: Seismic factors γ_eq1 on R and γ_eq2 on f, ru: Сейсмические коэффициенты γ_eq1 к R и γ_eq2 к f}
clause: "12.3"
number: 12.1
evidence: corroborated
reason: The cells are legible; the headings follow TCVN 10304:2014, which has 0.6 for driven piles in the last cell.
advice:
  en: "At intensity 9, take the tip out of saturated medium-dense sand, and mark very soft strata `no_friction: true`."
  ru: >-
    При 9 баллах выведите конец из водонасыщенного песка средней плотности; слабым слоям задайте
    `no_friction: true`.
rows:
  intensity: {title: {en: Design intensity, ru: "Расчётная сейсмичность, баллы"}, kind: exact, unit: "1"}
columns:
  column: {title: {en: Resistance and soil, ru: Сопротивление и грунт}, kind: exact}
fraction: {pile: [driven, cast]}

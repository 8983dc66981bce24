format: 1
calculation: sp24.pile_lifting
version: 1
title: {en: Forces in a precast pile lifted to the rig, ru: Усилия в забивной свае при подъёме на копёр}
about:
  en: The pile hangs from one point while its tip rests on the ground. Forces are greatest when it is level.
  ru: Свая подвешена за одну точку и опирается остриём на землю. Усилия наибольшие в горизонтальном положении.
clause: 7.1.10
uses: [sp24.pile_section]
results: [M_strength, Q_strength, M_cracking, l_hook]

inputs:
  l: {title: {en: Length of the pile, ru: Длина сваи}, unit: m, above: 0, max: 100}
  gamma_pile:
    title: {en: Unit weight of the pile's material, ru: Удельный вес материала сваи}
    unit: kN/m^3
    min: 4
    max: 80

rules:
  q:
    title: {en: "Own weight per metre, with a load factor of 1", ru: Погонный вес при коэффициенте надёжности 1}
    unit: kN/m
    above: 0
    evidence: corroborated
    formula: gamma_pile * A_net
  l_hook:
    title: {en: Distance from the head to the lifting point, ru: Расстояние от головы до точки подъёма}
    unit: m
    min: 0
    evidence: corroborated
    formula: 0.3 * l
  R_tip:
    title: {en: Reaction under the tip, ru: Реакция под остриём}
    unit: kN
    evidence: derived
    formula: q * l * (l / 2 - l_hook) / (l - l_hook)
  M_hook:
    title: {en: Moment at the lifting point, ru: Момент в точке подъёма}
    unit: kN*m
    evidence: derived
    formula: q * l_hook^2 / 2
  M_span:
    title: {en: Greatest moment in the span, ru: Наибольший момент в пролёте}
    unit: kN*m
    evidence: derived
    formula: R_tip^2 / (2 * q)
  k_strength:
    title: {en: Dynamic factor for strength, ru: Коэффициент динамичности при расчёте по прочности}
    min: 1
    evidence: corroborated
    formula: 1.5
  k_cracking:
    title: {en: Dynamic factor for cracking, ru: Коэффициент динамичности при расчёте по трещинам}
    min: 1
    evidence: corroborated
    formula: 1.25
  M_strength:
    title: {en: Moment for the check of strength, ru: Момент для расчёта по прочности}
    unit: kN*m
    evidence: corroborated
    formula: k_strength * max(M_hook, M_span)
  Q_strength:
    title: {en: Shear for the check of strength, ru: Поперечная сила для расчёта по прочности}
    unit: kN
    evidence: derived
    formula: k_strength * (q * (l - l_hook) - R_tip)
  M_cracking:
    title: {en: Moment for the check of cracks, ru: Момент для расчёта по образованию и раскрытию трещин}
    unit: kN*m
    evidence: corroborated
    formula: k_cracking * max(M_hook, M_span)

limits:
  tip_stays_down:
    title: {en: The tip rests on the ground, ru: Остриё опирается на землю}
    evidence: derived
    require: l_hook <= l / 2
    guards: [R_tip]
    refuse:
      en: "{l_hook} is past the middle of the pile. Measure it from the nearer end."
      ru: "{l_hook} дальше середины сваи. Отмерьте расстояние от ближайшего конца."

examples:
  - name: Square pile, 12 m
    source: "By hand: q = 2.25; 0.045·q·l² at the hook; tip reaction 2/7·q·l; shear 29/70·q·l"
    basis: independent
    inputs: {shape: square, d: 0.3, l: 12, gamma_pile: 25}
    expect: {l_hook: 3.6, M_span: 13.224, M_strength: 21.87, M_cracking: 18.225, Q_strength: 16.779}
  - name: Lifted near the head, the span governs
    source: "By hand: tip reaction 27·4/10 = 10.8; 10.8²/4.5 = 25.92; shear 22.5 − 10.8"
    basis: independent
    like: Square pile, 12 m
    inputs: {l_hook: 2}
    expect: {M_strength: 38.88, M_cracking: 32.4, Q_strength: 17.55}
  - name: Lifted near the middle
    source: "By hand: 1.5·(2.25·6.2 − 27·0.2/6.2)"
    basis: independent
    like: Square pile, 12 m
    inputs: {l_hook: 5.8}
    expect: {Q_strength: 19.619}
  - name: Lifted past the middle
    source: The tip would rise
    basis: limit
    like: Square pile, 12 m
    inputs: {l_hook: 6.1}
    refused: past the middle

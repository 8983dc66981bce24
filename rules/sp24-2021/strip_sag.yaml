format: 1
topic: sp24.strip_sag
version: 1
title: {en: A strip's beam under uneven settlement, ru: Ленточный ростверк при неравномерной осадке}
about:
  en: Piles settle one another, the middle ones most. The beam, uncracked and with no help from the wall, resists that.
  ru: >-
    Из-за взаимного влияния средние сваи оседают больше крайних. Этому сопротивляется ростверк без трещин и без участия
    стены.
clause: 7.1.1

rows:
  piles: {title: {en: Piles, ru: Сваи}}

inputs:
  x: {per: piles, title: {en: Coordinate x of the pile, ru: Координата x сваи}, unit: m}
  s_mutual: {per: piles, title: {en: Settlement from the other piles, ru: Осадка от остальных свай}, unit: mm}
  L_strip: {title: {en: Length of the strip, ru: Длина ленты}, symbol: L, unit: m}
  compliance: {title: {en: Settlement of a pile under a unit load, ru: Податливость сваи}, unit: mm/kN}
  EI_beam: {title: {en: Stiffness of the beam, ru: Изгибная жёсткость ростверка}, symbol: EI, unit: kN*m^2}
  k_design: {title: {en: Design load over the service one, ru: Отношение расчётной нагрузки к нормативной}}
  M_bottom: {title: {en: Moment in a span from the load, ru: Пролётный момент от нагрузки}, unit: kN*m}
  M_top: {title: {en: Moment over a pile from the load, ru: Опорный момент от нагрузки}, unit: kN*m}
  Q: {title: {en: Shear from the load, ru: Поперечная сила от нагрузки}, unit: kN}
  M_bottom_ult: {title: {en: Moment that the bottom bars bear, ru: Предельный момент по нижней арматуре}, unit: kN*m}
  M_top_ult: {title: {en: Moment that the top bars bear, ru: Предельный момент по верхней арматуре}, unit: kN*m}
  Q_ult: {title: {en: Shear that the beam bears, ru: Предельная поперечная сила}, unit: kN}

rules:
  sunk:
    title: {en: Beam on piles that settle unevenly, ru: Балка на неравномерно оседающих сваях}
    kind: working
    solver: pile_rows.sunk_beam
    over: {piles: piles}
    with: {x: x, sunk: k_design * s_mutual, EI: EI_beam, compliance: compliance}
  M_sagging:
    title: {en: Sagging moment with uneven settlement, ru: Положительный момент с учётом неравномерной осадки}
    unit: kN*m
    kind: working
    formula: M_bottom + sunk.sagging
  M_hogging:
    title: {en: Hogging moment with uneven settlement, ru: Отрицательный момент с учётом неравномерной осадки}
    unit: kN*m
    kind: working
    formula: M_top + sunk.hogging
  s_step:
    title:
      en: Further step in settlement that the beam bears anywhere
      ru: "Дополнительный перепад осадки, который ростверк выдерживает в любом месте"
    unit: mm
    evidence: derived
    reason: A step Δ under a long beam on springs k makes a moment of at most exp(−π/4)·sin(π/4)·Δ·√(k·EI)/2.
    formula: >-
      max(min(M_bottom_ult - M_sagging, M_top_ult - M_hogging), 0)
      / (k_design * exp(-pi / 4) * sin(45 deg) * sqrt(count(piles) / (L_strip * compliance) * EI_beam) / 2)

checks:
  bottom_bars:
    title: {en: Bottom bars, ru: Нижняя арматура}
    <<: &always {evidence: derived, required: true}
    require: M_sagging <= M_bottom_ult
    failure: &stronger
      en: Add bars. If the wall takes this bending, show that in your model and waive the check.
      ru: Увеличьте арматуру. Если этот изгиб воспринимает стена, покажите это в своей модели и снимите проверку.
  top_bars: {<<: *always, title: {en: Top bars, ru: Верхняя арматура}, require: M_hogging <= M_top_ult,
      failure: *stronger}
  shear: {<<: *always, title: {en: Shear, ru: Поперечная сила}, require: Q + sunk.shear <= Q_ult}

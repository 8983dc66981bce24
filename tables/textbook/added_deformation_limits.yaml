format: 1
table: textbook.added_deformation_limits
version: 1
title: {en: Limits of added deformation, ru: Предельные дополнительные деформации}
clause: '12.1'
number: '12.1'
evidence: printed
rows:
  walls: {title: {en: Walls, ru: Стены}, kind: exact}
  condition: {title: {en: Category of condition, ru: Категория состояния}, kind: exact}
columns:
  measure: {title: {en: Deformation, ru: Деформация}, kind: exact, units: {settlement: cm, skew: '1', tilt: '1'}}
cells:
  - {at: {walls: panels, condition: I, measure: tilt}, evidence: derived, reason: A ruling line reads as a leading 1.}
  - {at: {walls: panels, condition: II, measure: tilt}, evidence: derived, reason: A ruling line reads as a leading 1.}
advice:
  en: This tilt is printed as 0.03, about ten times its neighbours. Give `i_ad_u`.
  ru: Этот крен напечатан как 0,03, примерно вдесятеро больше соседних. Задайте `i_ad_u`.

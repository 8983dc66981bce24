format: 1
table: textbook.compacted_base_factors
version: 1
title: {en: Factors of soil compacted by a building, ru: 'Коэффициенты для грунта, уплотнённого весом здания'}
clause: '13.5'
number: '13.1'
evidence: printed
rows:
  state: {title: {en: State of the soil, ru: Состояние грунта}, kind: exact}
  p_to_R: {title: {en: p/R before reconstruction, ru: p/R до реконструкции}, kind: banded}
columns:
  factor: {title: {en: Factor, ru: Коэффициент}, kind: exact}
cells:
  - at: {state: stiff, p_to_R: 0.5≤x≤0.8, factor: K_c}
    evidence: unconfirmed
    reason: The cell reads 132, with no decimal sign.
advice:
  en: Give `K_phi` and `K_c` from tests of the soil under the base.
  ru: Задайте `K_phi` и `K_c` по испытаниям грунта под подошвой.

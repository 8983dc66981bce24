format: 1
table: niiosp.clay_lateral_coefficient
version: 1
title: {en: Coefficient K of clayey soils, ru: Коэффициент пропорциональности K глинистых грунтов}
clause: "9.11"
number: "13"
evidence: derived
reason: The rows have slipped. The examples fix 45 at 0.1 and 25 at 0.4, and so the two values between them.
unit: tf/m^4
rows:
  I_L:
    title: {en: Liquidity index (consistency B), ru: Показатель текучести (консистенция B)}
    kind: linear
    below:
      hold:
        en: Table 13 begins at I_L = 0; its first row is used for a harder soil.
        ru: Таблица 13 начинается с I_L = 0; для более твёрдого грунта взята её первая строка.
    above: refuse
cells:
  - {at: {I_L: 0}, evidence: unconfirmed, reason: The heading is lost; an example takes 65 at 0.03.}
  - {at: {I_L: 0.5}, evidence: unconfirmed, reason: Placed by its order; the 22 is legible twice.}
  - {at: {I_L: 0.6}, evidence: unconfirmed, reason: Placed by its order; the 22 before it is legible twice.}
advice:
  en: Give K directly if it is known from tests.
  ru: Если K известен по испытаниям, задайте его напрямую.

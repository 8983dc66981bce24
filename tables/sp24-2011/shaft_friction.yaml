format: 1
table: sp24.shaft_friction
version: 1
title: {en: Design friction f on the shaft of a pile, ru: Расчётное сопротивление f на боковой поверхности сваи}
clause: 7.2.2
number: 7.3
evidence: printed
reason: The cells are legible. The soil headings are lost and are taken from three public sources that agree.
unit: kPa
rows:
  depth:
    title: {en: Mid-depth of the sublayer, ru: Средняя глубина расположения слоя}
    kind: linear
    unit: m
    below:
      hold:
        en: Table 7.3 begins at a depth of 1 m; its first row is used above that.
        ru: Таблица 7.3 начинается с глубины 1 м; выше взята её первая строка.
    above: hold
columns:
  I_L:
    title:
      en: "Liquidity index; sands: coarse and medium 0.2, fine 0.3, silty 0.4"
      ru: "Показатель текучести; пески: крупный и средней крупности 0,2, мелкий 0,3, пылеватый 0,4"
    kind: linear
    below: hold
    above: refuse
advice:
  en: "Mark the layer `no_friction: true`, or give its `f` directly."
  ru: "Пометьте слой `no_friction: true` или задайте его `f` напрямую."

format: 1
table: sp63.tendon_friction
version: 1
title: {en: Coefficients of tendon friction, ru: Коэффициенты для определения потерь от трения арматуры}
clause: 9.1.7
number: 9.1
evidence: unconfirmed
reason: The cells are legible; the words that head the rows and the two columns of δ are lost.
rows:
  duct:
    title: {en: Duct or surface, ru: Канал или поверхность}
    kind: exact
columns:
  coefficient:
    title:
      en: "ω per metre; δ for wire and strand, or for ribbed bars"
      ru: "ω на метр; δ для пучков и канатов или стержней"
    kind: exact

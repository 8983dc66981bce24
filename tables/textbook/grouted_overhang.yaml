format: 1
table: textbook.grouted_overhang
version: 1
title:
  en: Least overhang of grouting, in widths of the footing
  ru: Минимальный вынос закрепления в долях ширины подошвы
clause: 1.11
number: 1.31
evidence: printed
rows:
  p_sl:
    title: {en: Initial collapse pressure, ru: Начальное просадочное давление}
    unit: MPa
    kind: linear
    below: refuse
    above: {hold: {en: "The row for 0.2 MPa is used, the safe side.", ru: "В запас взята строка 0,2 МПа."}}
columns:
  p:
    title: {en: Pressure under the base, ru: Давление под подошвой}
    unit: MPa
    kind: linear
    below: {hold: {en: "The column for 0.2 MPa is used, the safe side.", ru: "В запас взят столбец 0,2 МПа."}}
    above: refuse
advice:
  en: Widen the footing to lower the pressure, or justify and give `overhang`.
  ru: Уменьшите давление, увеличив подошву, либо обоснуйте и задайте `overhang`.

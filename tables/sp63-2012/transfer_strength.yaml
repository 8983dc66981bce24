format: 1
table: sp63.transfer_strength
version: 1
title: {en: Design strengths of concrete at transfer, ru: Расчётные сопротивления бетона при передаточной прочности}
clause: 9.2.11
evidence: derived
reason: The rows of table 6.8 for heavy concrete, read at the class that equals R_bp.
unit: MPa
rows:
  stress:
    title: {en: Axial compression or tension, ru: Осевое сжатие или растяжение}
    kind: exact
columns:
  R_bp:
    title: {en: Transfer strength, ru: Передаточная прочность}
    kind: linear
    unit: MPa
    below: refuse
    above: refuse

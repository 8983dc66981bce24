format: 1
topic: sp24.sublayers
version: 3
clause: table 7.3
unchanged:
  - {names: [sublayers, n_sub, h_step], evidence: printed, reason: As in the text.}

---
format: 1
topic: sp24.shaft_resistance
version: 2
clause: table 7.3
inputs:
  undecided_sandy_loam: {default: lesser}
rules:
  depth_f:
    evidence: printed
    in_cases: [{when: loess, clause: 7.2.4}]
unchanged:
  - {names: [counts_as_silty_sand, column_f, f_table, k_dense_f, k_void_f], evidence: printed, reason: As in the text.}
  - {names: [reads_as_sand, sand_f], evidence: printed, reason: As in the text.}
  - {names: [may_be_silty_sand], evidence: derived, reason: The conditions of the note that the inputs leave open.}
  - {names: [f_i], clause: 7.2.4, evidence: printed, reason: As in the text.}
  - {names: [f_as_silty_sand, f_as_clayey], evidence: printed, reason: As in the text.}
  - {names: [f_loading], evidence: derived, reason: The less favourable of the values that the notes allow.}

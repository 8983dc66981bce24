format: 1
topic: sp24.pile_sway
clause: 7.1.1
rules:
  I_L_lateral: {without: [document], evidence: derived}
unchanged:
  - names: [for_movement, pushed, partly_held]
    evidence: derived
    reason: Follows from the clause in this edition.
  - names: [pushed_by_earthquake]
    clause: "12.5"
    evidence: derived
    reason: Follows from the clause in this edition.

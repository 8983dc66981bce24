format: 1
topic: sp24.pile_heave
clause: "10.3"
unchanged:
  - names: [while_swelling, N_heaved]
    evidence: derived
    reason: Follows from the clause in this edition.
  - names: [while_freezing]
    clause: appendix Г
    evidence: derived
    reason: Follows from the clause in this edition.
checks:
  heave_of_group: {without: [document], evidence: printed}

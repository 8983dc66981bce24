format: 1
topic: sp63.shaped_cap
clause: "8.1"
unchanged:
  - names: [under_socket, pile_punches, steep, corner_ratio, spread]
    evidence: derived
    reason: Our application of the clause.

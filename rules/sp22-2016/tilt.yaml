format: 1
calculation: sp22.tilt
clause: "5.6.44"
unchanged:
  - names: [a, k_e, nu, D_i, D, i_M, i_other, has_table_shape, tilt]
    evidence: printed
    reason: As in the text.
  - names: [A_i]
    evidence: corroborated
    reason: The earlier copy has this formula.
  - names: [feedback, i, little_lift_off]
    evidence: derived
    reason: Follows from (5.24) and the clause.

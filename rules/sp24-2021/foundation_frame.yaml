format: 1
topic: sp24.foundation_frame
clause: "7.1.12"
unchanged:
  - names: [has_axial_stiffness, is_framed, k_axial, raked_shafts, raked_in_moving_ground, raked_rectangle]
    evidence: derived
    reason: Our application of the clause.
  - {names: [raked_block], clause: 7.4.9, evidence: derived, reason: Our application of the clause.}

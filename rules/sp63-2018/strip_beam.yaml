format: 1
calculation: sp63.strip_beam
clause: "8.1"
unchanged:
  - names: [half_contour, u_punched, F_b_ult, F_punching, needs_stirrups, l_past, span_bending, support_bending,
            beam_shear, crushing, row_punching, cross_bending, cross_shear, cross_least_steel,
            plan_bending, torsion, torsion_with_bending, torsion_strut, torsion_with_shear, least_steel,
            bottom_cover, top_cover, stirrup_pitch, stirrup_size, end_anchorage, cantilever_anchorage,
            beam_concrete, bar_pitch, bar_gap]
    evidence: derived
    reason: Our application of the clause.

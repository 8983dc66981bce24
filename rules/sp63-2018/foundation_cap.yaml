format: 1
calculation: sp63.foundation_cap
clause: 8.1
unchanged:
  - names: [column_punching, pile_punching, corner_punching, local_compression, cover, concrete_class, M_plain_x,
            needs_top_x, Q_b1_x, l_past_x, face_anchorage_x, shear_x, bending_x, top_bending_x, least_steel_x,
            anchorage_x, M_plain_y, needs_top_y, Q_b1_y, l_past_y, face_anchorage_y, shear_y, bending_y,
            top_bending_y, least_steel_y, anchorage_y, pulled_anchorage_x, pulled_anchorage_y, top_anchorage_x,
            top_anchorage_y]
    evidence: derived
    reason: Our application of the clause.

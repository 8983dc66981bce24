format: 1
topic: sp63.cap_sections
clause: "8.1"
unchanged:
  - names: [M_sagging, M_hogging, needs_top, inclined, Q_ult_i, l_past, l_face, l_top]
    evidence: derived
    reason: Our application of the clause.
---
format: 1
topic: sp63.cap_contours
clause: "8.1.46"
unchanged:
  - names: [contours, L_x, L_y]
    evidence: derived
    reason: Our application of the clause.
---
format: 1
topic: sp63.cap_pyramid
clause: "8.1.46"
unchanged:
  - names: [is_within, F]
    evidence: derived
    reason: Our application of the clause.

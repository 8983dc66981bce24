format: 1
topic: sp24.pile_plan
unchanged:
  - {names: [neighbours, a_ij, a], evidence: derived, reason: Geometry.}

---
format: 1
calculation: sp24.pile_spacing
unchanged:
  - names: [a_axes, a_shafts, needs_clear_gap, spacing]
    evidence: corroborated
    reason: github.com/Aev199/Femgeo, written for this edition, has 3d, 1.5d and the clear gap of 1.0 m.
  - {names: [a_min, d_outer, a_required, two_piles], evidence: derived, reason: Geometry.}

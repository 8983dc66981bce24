format: 1
topic: sp24.pile_scope
clause: 7.1.1
rules:
  may_settle: {clause: 7.2.30, evidence: derived}
checks:
  depth_of_drag: {without: [document], evidence: derived}
  end_bearing_below_loess: {evidence: printed}
unchanged:
  - names: [under_bearing_stratum]
    evidence: derived
    reason: Follows from the clause in this edition.
  - names: [is_barely_compressible, heaviest_loads, end_bearing_ground, soft_soil_under_cap]
    evidence: derived
    reason: Follows from the clause in this edition.
---
format: 1
topic: sp24.foundation_scope
clause: 7.1.1
checks:
  cast_cap:
    title: {en: The cap is cast in place in a seismic region, ru: Ростверк в сейсмическом районе монолитный}
    clause: "12.15"
    evidence: printed
    detailing: true
    required: has_seismic
    inapplicable: {en: The site is not seismic., ru: Площадка не сейсмическая.}
    require: not cap_is_precast
unchanged:
  - names: [beams_between_caps, nearly_one_row, eccentric_row, pulled_column]
    evidence: derived
    reason: Follows from the clause in this edition.
  - {names: [frost_on_cap], clause: "8.18", evidence: derived, reason: Follows from the clause in this edition.}

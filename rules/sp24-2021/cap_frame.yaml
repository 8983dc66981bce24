format: 1
topic: sp24.head_stiffness
clause: "appendix Б"
unchanged:
  - names: [shifted, tilted]
    evidence: derived
    reason: Our application of the clause.
---
format: 1
topic: sp24.framed_loads
clause: "7.1.12"
unchanged:
  - names: [frame, light_frame]
    evidence: derived
    reason: Our application of the clause.
---
format: 1
topic: sp24.cap_movement
clause: "Б.3"
unchanged:
  - names: [displacement]
    evidence: derived
    reason: Our application of the clause.

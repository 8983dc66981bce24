format: 1
topic: sp63.strip_bars
clause: "10.3"

---
format: 1
topic: sp63.strip_forces
clause: "5.1.2"
unchanged:
  - names: [b_across]
    evidence: derived
    reason: Our application of the clause.

---
format: 1
topic: sp63.strip_cracks
clause: "8.2.6"
unchanged:
  - names: [beam_cracks]
    evidence: derived
    reason: Our application of the clause.

format: 1
table: sp63.design_concrete_strength
version: 1
evidence: corroborated
reason: github.com/rumata-ap/structural-materials, written for this edition, has the same values.
cells:
  - {at: {kind: lightweight}, evidence: unconfirmed, reason: The value of 2012; no source for 2018 has it.}
  - {at: {kind: cellular}, evidence: unconfirmed, reason: The value of 2012; no source for 2018 has it.}

format: 1
table: sp63.concrete_modulus
version: 1
evidence: corroborated
reason: github.com/rumata-ap/structural-materials, written for this edition, has the same values.
cells:
  - {at: {kind: fine_grained_a}, evidence: unconfirmed, reason: The value of 2012; no source for 2018 has it.}
  - {at: {kind: fine_grained_b}, evidence: unconfirmed, reason: The value of 2012; no source for 2018 has it.}

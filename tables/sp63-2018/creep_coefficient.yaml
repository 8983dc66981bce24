format: 1
table: sp63.creep_coefficient
version: 1
evidence: corroborated
reason: github.com/rumata-ap/structural-materials, written for this edition, has the same values.

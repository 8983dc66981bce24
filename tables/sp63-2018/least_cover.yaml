format: 1
table: sp63.least_cover
version: 1
evidence: corroborated
reason: As in github.com/rumata-ap/OpenCS, written for this edition.

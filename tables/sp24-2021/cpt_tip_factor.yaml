format: 1
table: sp24.cpt_tip_factor
version: 1
evidence: unconfirmed
reason: Seen unchanged only in a program for TCVN 10304:2025, which follows this edition.

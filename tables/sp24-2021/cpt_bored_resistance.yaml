format: 1
table: sp24.cpt_bored_resistance
version: 1
evidence: unconfirmed
reason: Seen unchanged only in a program for TCVN 10304:2025, which follows this edition.

format: 1
table: sp24.vibrator_soil_factor
version: 1
evidence: unconfirmed
reason: Seen unchanged only in a program for TCVN 10304:2025, which follows this edition.

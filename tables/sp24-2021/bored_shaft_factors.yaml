format: 1
table: sp24.bored_shaft_factors
clause: 7.2.10
evidence: corroborated
reason: Two public programs for this edition agree.

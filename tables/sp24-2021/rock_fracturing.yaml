format: 1
table: sp24.rock_fracturing
clause: 7.2.1
evidence: corroborated
reason: Two public programs for this edition agree.

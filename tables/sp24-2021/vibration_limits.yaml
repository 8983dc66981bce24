format: 1
table: sp24.vibration_limits
number: 7.19
evidence: unconfirmed
reason: The cells agree with a program for TCVN 10304:2025 only. The number follows from those of the tables round it.

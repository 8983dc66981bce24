format: 1
table: sp22.tilt_factor
clause: 5.6.44
number: 5.9
evidence: printed

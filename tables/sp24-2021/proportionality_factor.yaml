format: 1
table: sp24.proportionality_factor
evidence: unconfirmed
reason: Two public programs give these values for the amended 2011 edition; that 2021 keeps them is recalled.

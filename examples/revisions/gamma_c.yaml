# An exported rule, with the factor lowered from 1 to 0.9 for the sake of the example.
format: 1
calculation: sp24.driven_pile
rules:
  gamma_c:
    formula: 0.9

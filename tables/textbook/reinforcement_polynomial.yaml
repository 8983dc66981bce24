format: 1
table: textbook.reinforcement_polynomial
version: 1
title: {en: Coefficients of k_s and k_E times 1000, ru: "Коэффициенты полиномов k_s и k_E, умноженные на 1000"}
clause: "1.7"
number: "1.14"
evidence: printed
reason: n_1 to n_4 are the powers of x_1 to x_4. The last two columns are from the program in appendix 3.
rows:
  term: {title: {en: Number of the term, ru: Номер члена}, kind: exact, unit: "1"}
columns:
  column: {title: {en: Column, ru: Столбец}, kind: exact}

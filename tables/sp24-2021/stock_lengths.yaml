format: 1
table: sp24.stock_lengths
clause: "6.3"
evidence: unconfirmed
reason: >-
  Recalled from series 1.011.1-10, issue 1. Neither it nor GOST 19804 was opened. Replace it with your maker's list.

format: 1
calculation: sp24.end_bearing_pile
rules:
  R:
    evidence: unconfirmed
    reason: >-
      The 20 000 kPa cap is kept. One program also holds R at or above that of coarse-fragment soil with φ_I = 32°;
      that increase is not applied.
unchanged:
  - names: [R_rock, K_s]
    evidence: corroborated
    reason: Two programs for this edition agree on the form. The formula's number is that of 2011.
examples:
  - name: Highly fractured rock
    source: "By hand: K_s = 0.22 + 0.1·10/25; 1.6·30000·0.26/1.4"
    basis: independent
    inputs: {pile_kind: bored, rests_on: rock, shape: round, d: 0.8, l_d: 1.2, R_cn: 30 MPa, RQD: 35}
    expect: {K_s: 0.26, R: 8914.3}
  - name: The least factor
    source: "Table 7.1 of 2021"
    basis: independent
    like: Highly fractured rock
    inputs: {RQD: 10}
    expect: {K_s: 0.22}

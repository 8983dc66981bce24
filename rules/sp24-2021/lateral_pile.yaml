format: 1
calculation: sp24.deformation_factor
rules:
  gamma_cz_table:
    formula: 1
    evidence: unconfirmed
    reason: Two public programs take 1 for the amended 2011 edition, one still divides by 3; for 2021 it is recalled.

examples:
  - name: The later table with its own factor
    source: "By hand: K = 4000 + 0.4·2000; (4800·0.95/20250)^0.2, as by the first printing"
    basis: independent
    inputs:
      shape: square
      d: 0.3
      E_p: 30000
      head_depth: 0
      tip_depth: 8
      layers:
        - {bottom: 12, soil: loam, I_L: 0.3}
    expect: {K_mean: 4800, gamma_cz: 1, alpha_eps: 0.74218}
  - name: Every row of the later table
    source: "By hand: 6000 + 4000/3; 2350 + 1650/4; 1350 + 0.4·1000; 16750 + 16600/3"
    basis: independent
    like: The later table with its own factor
    inputs:
      layers:
        - {bottom: 2, soil: sand_coarse, e: 0.65}
        - {bottom: 4, soil: sand_silty, e: 0.75}
        - {bottom: 6, soil: clay, I_L: 0.9}
        - {bottom: 9, soil: sand_gravelly, e: 0.65}
    expect: {K: [7333.3, 2762.5, 1750, 22283.3]}
  - name: A given K does not take this edition's factor unasked
    source: The two scales differ by 3
    basis: limit
    like: The later table with its own factor
    inputs: {K: 14400}
    refused: Give `gamma_cz` too
  - name: K of the first printing with its own factor
    source: "By hand: (14400·0.95/(3·20250))^0.2"
    basis: independent
    like: The later table with its own factor
    inputs: {K: 14400, gamma_cz: 3}
    expect: {alpha_eps: 0.74218}
  - name: The earlier factor with the later table
    source: The two scales differ by 3
    basis: limit
    like: The later table with its own factor
    inputs: {gamma_cz: 3}
    refused: does not go with

---
format: 1
calculation: sp24.lateral_group
rules:
  alpha_ij:
    formula: 1 - d / r_ij * (0.789 + 0.229 * x_ij / r_ij - 0.143 * (x_ij / r_ij)^2)
    evidence: unconfirmed
    reason: One public program gives these constants for the amended 2011 edition; that 2021 keeps them is recalled.

examples:
  - name: Two bored piles askew to the force
    source: "By hand: 1 − 0.4·(0.789 ± 0.229·0.8 − 0.143·0.64)"
    basis: independent
    inputs:
      shape: round
      d: 0.6
      is_driven: false
      piles: [{x: 0.3, y: 0.2}, {x: 1.5, y: 1.1}]
    expect: {alpha_i: [0.647728, 0.794288]}
    tolerance: 0.001 %

---
format: 1
topic: sp24.lateral_pressure
inputs:
  M_c:
    title: {en: "Moment of permanent loads, at the depth of fixity", ru: Момент постоянных нагрузок в уровне заделки}
  M_t:
    title: {en: "Moment of temporary loads, at the depth of fixity", ru: Момент временных нагрузок в уровне заделки}
rules:
  eta_2:
    evidence: unconfirmed
    reason: One public program for the amended 2011 edition takes the moments at the fixity l_1; 2021 was not seen.

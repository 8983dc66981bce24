format: 1
examples_of: sp63.bar_sets
examples:
  - name: Three sets across 1.5 m
    source: >-
      Arithmetic: 1300 mm holds 7, 3 and 26 gaps of 186, 433 and 50 mm. 8·201.06, 4·113.1 and 27·490.87 mm², each times
      2 m and 7.85 t/m³. The second is wider than 400 mm, and the third leaves 25 mm clear, under 30.
    basis: independent
    inputs: {b: 1500, l: 2000, h: 600, a: 100, sets: [{d_s: 16, s: 200}, {d_s: 12, s: 500}, {d_s: 25, s: 50}]}
    expect:
      n: [8, 4, 27]
      A_s: [1608.5, 452.39, 13253.6]
      m: [0.025253, 0.0071025, 0.20808]
      is_allowed: [true, false, false]

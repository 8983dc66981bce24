format: 1
examples_of: sp22.tilt
examples:
  - name: Pad on uniform loam
    source: "Arithmetic: D = (1 − 0.35²)/14000, so i_M = D·0.68·240/1.8³ = 0.0017540."
    basis: independent
    inputs: {b: 2.4, l: 3.6, d: 1.8, N: 2400, M: 240, moment_along: length, h_N: 0,
             layers: [{bottom: 20, soil: loam, gamma: 18, E: 14, nu: 0.35}]}
    expect: {i: 0.0017540}

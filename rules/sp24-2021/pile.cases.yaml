format: 1
examples_of: sp24.pile
examples:
  - name: Driven pile through loam into stiff clay
    starter: true
    source: >-
      Arithmetic: the pile is 0.81 m³, so N = 480 + 1.1·25·0.81 = 502.275 and 400 + 20.25. Lifting: 1.5·2.25·2.7²/2 =
      12.302. Cover: 30/(45 − 8) = 0.8108. Anchorage: 435·16/(4·2.5·1.05) = 662.9 of 900 − 40.
    basis: independent
    inputs:
      pile_type: driven
      installation: hammer
      shape: square
      d: 0.3
      head_depth: 1.5
      l_0: 0
      tip_depth: 10.5
      head: fixed
      concrete: B25
      bars: 4Ø16 A500
      a: 45
      h_cap: 900
      cap_concrete: B25
      load_duration: short
      n: 1
      responsibility: II
      s_u: 100
      u_u: 10
      on_slope: false
      aggressive_ground: false
      karst_or_undermined: false
      water_depth: 4
      layers:
        - {bottom: 4.5, soil: loam, I_L: 0.4, e: 0.75, gamma: 19, gamma_sb: 9.6, phi_I: 19, c_I: 18, E: 12}
        - {bottom: 20, soil: clay, I_L: 0.2, e: 0.7, gamma: 19.8, gamma_sb: 10, phi_I: 18, c_I: 40, E: 24}
      combinations:
        - {kind: ultimate, N: 480, H: 25, theta_H: 45}
        - {kind: service, N: 400, H: 20, theta_H: 45}
    expect:
      N_pile: [502.275, 420.25]
      construction.M_handling: [12.302]
      construction.cover_depth: 0.8108
      anchorage.anchorage: 0.7708
      capacity.bearing: passed
      section.strength: passed
      cracks.long_term_cracks: passed
  - name: Steel tube
    source: Clause 7.2.17 leaves the capacity of an open tube to load tests, and 7.1.7 sends its strength to another code
    basis: limit
    inputs:
      pile_type: steel_tube
      installation: hammer
      shape: hollow_round
      d: 0.53
      d_inner: 0.51
      open_end: true
      head_depth: 1
      l_0: 0
      tip_depth: 9
      n: 1
      responsibility: II
      layers: [{bottom: 15, soil: clay, I_L: 0.3}]
      N: 100
    variations:
      - {inputs: {N: 120}, want: [capacity.bearing], refused: Only static tests}
      - inputs: {capacity_source: static_tests, tests: [{F_u: 600}]}
        expect: {tested.bearing: passed, steel_shaft: not_run}

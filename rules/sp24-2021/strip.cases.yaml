format: 1
examples_of: sp24.strip
examples:
  - name: One row of five piles under a wall
    source: >-
      Arithmetic: the beam of 0.5·0.5 m under 0.5 m of backfill weighs 1.1·25·0.25 + 1.15·18·0.5·0.5 = 12.05 kN/m, so
      q = 262.05. Spans are 1.2 m and ends 0.6 m, so M_1 = 0.18·q; the three-moment equations M_1 + 4·M_2 + M_3 = 0.72·q
      and 2·M_2 + 4·M_3 = 0.72·q give M_2 = 0.102857·q and M_3 = 0.128571·q. The end pile takes
      (1.2 + 0.077143/1.2)·q = 331.31, and the second (1.2 − 0.077143/1.2 − 0.025714/1.2)·q. With the pile's 14.85
      against 561/1.4 that is 0.8639. V = 6·0.25 + 5·0.54.
    basis: independent
    inputs:
      L_strip: 6
      spacing: 1.2
      pile_type: driven
      installation: hammer
      shape: square
      d: 0.3
      head_depth: 1
      l_0: 0
      tip_depth: 7
      head: fixed
      concrete: B25
      bars: 4Ø12 A400
      a: 45
      width: 500
      h: 500
      a_bottom: 100
      a_top: 60
      A_s_bottom: 452
      A_s_top: 452
      cap_concrete: B25
      cap_steel: A500
      cap_d_s: 12
      cap_stirrup_steel: A240
      cap_d_sw: 8
      cap_s_w: 150
      gamma_backfill: 18
      load_duration: short
      responsibility: II
      s_u: 100
      water_depth: 20
      on_slope: false
      loaded_nearby: false
      near_buildings: false
      aggressive_ground: false
      karst_or_undermined: false
      building: masonry
      L_neighbour: 6
      s_neighbour: 8
      layers:
        - {bottom: 20, soil: clay, I_L: 0.3, e: 0.75, gamma: 19, phi_I: 17, c_I: 40, E: 19, nu: 0.38}
      combinations:
        - {kind: ultimate, N_line: 250}
        - {kind: service, N_line: 210}
    expect:
      n: 5
      V: 4.2
      N_max: [331.31, null]
      capacity.bearing: 0.8639
      cap.M_top: [47.169]
      settlement.settlement: passed
      spacing.spacing: 0.75
      cap.span_bending: passed
      cap.torsion: not_applicable
      cap_cracks.beam_cracks: passed
  - name: A moment across the wall
    source: >-
      Arithmetic: at the underside m = 4 + 2·0.5 = 5 kN·m/m. The end pile of one row carries 1.26429 m of wall, so its
      head takes 6.3214 kN·m and 2.5286 kN. Two rows 1 m apart take the moment as a couple: their beam of 1.6 m weighs
      38.56 kN/m, and a pile takes 1.26429·(288.56/2 ± 5/1).
    basis: independent
    like: One row of five piles under a wall
    inputs: {combinations: [{kind: ultimate, N_line: 250, M_line: 4, H_line: 2}], A_s_flank: 226}
    variations:
      - inputs: {}
        expect: {M: [6.3214], H: [2.5286], head_acting: [free], N_max: [331.31], lateral.soil_stability: passed,
                 cap.torsion: passed, what_holds_the_row: not_applicable}
      - {inputs: {head: free}, expect: {joint_takes_moment: failed}}
      - {inputs: {tie_beams: true}, expect: {M: [0], head_acting: [fixed], what_holds_the_row: not_run}}
      - inputs: {pile_rows: two_rows, row_spacing: 1, width: 1600, t_wall: 400}
        expect: {M: [0], head_acting: [fixed], N_max: [188.73], cap.cross_bending: not_run}
  - name: Which method gives the settlement, and what is left open
    source: 7.4.1 and 8.13, and what the calculation needs
    basis: limit
    like: One row of five piles under a wall
    variations:
      - {inputs: {L_strip: 30}, expect: {n: 25, settlement.settlement: passed, block.settlement: not_applicable}}
      - {inputs: {L_strip: 31.2}, expect: {n: 26, settlement.settlement: not_applicable, block.settlement: passed}}
      - {inputs: {spacing: 0.75}, expect: {spacing.spacing: 1.2}}
      - {inputs: {A_s_top: null}, expect: {cap.support_bending: not_run, cap.span_bending: passed}}
      - {inputs: {combinations: [{N_line: -50}]}, expect: {pulled_wall: not_run, capacity.uplift: passed}}
      - {inputs: {width: 250}, want: [V], refused: does not cover}

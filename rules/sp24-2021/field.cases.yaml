format: 1
examples_of: sp24.field
examples:
  - name: Twelve piles under a raft
    source: >-
      Arithmetic: the raft is 5.4·3.9·0.6 = 12.636 m³ under 0.4 m of backfill, so G = 1.1·25·12.636 + 1.15·18·0.4·21.06
      = 521.87. Σx² = 33.75, so N = 3521.87/12 ± 300·2.25/33.75 = 313.49 at most, and the shaft takes 1.5 times that
      with its own 14.85. V = 12.636 + 12·0.54.
    basis: independent
    inputs:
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
      piles: [{x: -2.25, y: -1.5}, {x: -0.75, y: -1.5}, {x: 0.75, y: -1.5}, {x: 2.25, y: -1.5},
              {x: -2.25, y: 0}, {x: -0.75, y: 0}, {x: 0.75, y: 0}, {x: 2.25, y: 0},
              {x: -2.25, y: 1.5}, {x: -0.75, y: 1.5}, {x: 0.75, y: 1.5}, {x: 2.25, y: 1.5}]
      h: 600
      overhang: 300
      cap_concrete: B25
      gamma_backfill: 18
      h_gravity: 6
      load_duration: short
      responsibility: II
      s_u: 100
      water_depth: 20
      on_slope: false
      loaded_nearby: false
      near_buildings: false
      aggressive_ground: false
      karst_or_undermined: false
      building: rigid
      stands_alone: true
      layers:
        - {bottom: 20, soil: clay, I_L: 0.3, e: 0.75, gamma: 19, phi_I: 17, c_I: 40, E: 19, nu: 0.38}
      combinations:
        - {kind: ultimate, N: 3000, M_x: 0, M_y: 300}
        - {kind: service, N: 2500, M_x: 0, M_y: 250}
    expect:
      V: 19.116
      N_max: [313.49, null]
      body.N_material: [485.08]
      capacity.bearing: 0.8194
      block.settlement: passed
      uneven.raft_tilt: passed
      raft_bending: not_run
      raft_punching: not_run
      forces_by_model: not_run
  - name: Tilt of the block
    source: >-
      Arithmetic: the block is 5.4 by 3.9 m, so k_e = 0.57 + 0.11·0.18462/0.3 = 0.63769 and i_M = (1 − 0.38²)/19000·
      0.63769·250/2.7³ = 0.00036473. N = 2500 + 467.53 at 12 m above the tips adds κ = i_M·2967.53·12/250 = 0.051953
      of itself. Across, no moment acts.
    basis: independent
    like: Twelve piles under a raft
    expect: {block.i: [0.00038472], uneven.raft_tilt: 0.096180}
  - name: Reactions from a model
    source: "Arithmetic: 4·380 + 8·250 = 3520; the corner pile takes (380 + 14.85)/(561/1.4), and √(3² + 4²) = 5 kN."
    basis: independent
    like: Twelve piles under a raft
    variations:
      - inputs:
          combinations:
            - N: 3000
              M_x: 0
              M_y: 0
              reactions: &model
                [{N_reaction: 380, Q_x_reaction: 3, Q_y_reaction: 4}, {N_reaction: 250}, {N_reaction: 250},
                 {N_reaction: 380}, {N_reaction: 250}, {N_reaction: 250}, {N_reaction: 250}, {N_reaction: 250},
                 {N_reaction: 380}, {N_reaction: 250}, {N_reaction: 250}, {N_reaction: 380}]
        expect: {capacity.bearing: 0.98537, H: [5], forces_by_model: not_applicable, reactions_balance: passed,
                 raft_bending: not_run}
      - {inputs: {combinations: [{N: 4000, M_x: 0, M_y: 0, reactions: *model}]}, expect: {reactions_balance: failed}}
      - inputs: {combinations: [{N: 3000, M_x: 0, M_y: 0, reactions: [{N_reaction: 3500}]}]}
        want: [N_max]
        refused: List each pile once

format: 1
examples_of: sp24.foundation
examples:
  - name: Four driven piles in clay
    source: >-
      Arithmetic: the cap is 1.8·1.8·0.9 = 2.916 m³ under 0.1 m of backfill, so G = 1.1·25·2.916 + 1.15·18·0.1·3.24 =
      86.90; N_max = (1100 + 86.90)/4 + (60 + 0.9·20)/2.4 = 329.22; with the pile's 14.85 against 561/1.4 that is
      0.8587. V = 2.916 + 4·0.54.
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
      bars: 4Ø16 A400
      a: 45
      piles: [{x: -0.6, y: -0.6}, {x: 0.6, y: -0.6}, {x: -0.6, y: 0.6}, {x: 0.6, y: 0.6}]
      h: 900
      overhang: 150
      c_x: 500
      c_y: 500
      a_bottom: 100
      cap_concrete: B25
      cap_steel: A500
      A_s_x: 2400
      A_s_y: 2400
      gamma_backfill: 18
      load_duration: short
      responsibility: II
      s_u: 100
      u_u: 10
      M_c: 30
      M_t: 70
      water_depth: 20
      on_slope: false
      loaded_nearby: false
      near_buildings: false
      aggressive_ground: false
      karst_or_undermined: false
      building: concrete_frame
      L_neighbour: 6
      s_neighbour: 12
      layers:
        - {bottom: 20, soil: clay, I_L: 0.3, e: 0.75, gamma: 19, phi_I: 17, c_I: 40, E: 19, nu: 0.38}
      combinations:
        - {kind: ultimate, N: 1100, M_x: 0, M_y: 60, H_x: 20}
        - {kind: service, N: 900, M_x: 0, M_y: 50, H_x: 16}
    expect:
      l: 6
      V: 5.076
      N_max: [329.22, null]
      capacity.bearing: 0.8587
      settlement.settlement: passed
      spacing.spacing: passed
      cap.bending_x: passed
      cap.top_bending_x: not_applicable
  - name: Lacks and limits
    source: What the calculation needs
    basis: limit
    like: Four driven piles in clay
    variations:
      - {inputs: {A_s_x: null}, expect: {cap.bending_x: not_run, cap.bending_y: passed}}
      - {inputs: {responsibility: null}, expect: {capacity.bearing: refused}}
      - {inputs: {wind_or_crane: true}, want: [capacity.bearing], refused: edge piles only}
  - name: The cap with its weight and the factor for responsibility
    source: >-
      Arithmetic: g = 86.90/3.24 = 26.82 kPa; two piles of 329.22 kN stand 0.35 m beyond the face, so M = 230.46 −
      26.82·1.8·0.65²/2 = 220.26 kN·m, and 1.1 times that at level I. In service G = 72.9 + 5.83 = 78.73 and a pile
      carries 978.73/4 + (50 + 0.9·16)/2.4 = 271.52, so M = 190.06 − 24.3·1.8·0.65²/2 = 180.82.
    basis: independent
    like: Four driven piles in clay
    variations:
      - {inputs: {}, expect: {cap.M_bottom_x: [220.26], cap_cracks.M_bottom_x: [180.82]}}
      - {inputs: {responsibility: I}, expect: {cap.M_bottom_x: [242.28], cap_cracks.M_bottom_x: [180.82]}}
  - name: Which method gives the settlement
    source: 7.4.1 and 7.4.2, and 5.6.25 of SP 22
    basis: limit
    like: Four driven piles in clay
    variations:
      - inputs: {}
        expect: {settlement.settlement: passed, block.settlement: not_applicable, uneven.tilt: not_applicable,
                 lone_settlement.settlement: not_applicable, uneven.settlement_difference: passed}
      - inputs:
          layers:
            - {bottom: 6, soil: clay, I_L: 0.3, e: 0.75, gamma: 19, phi_I: 17, c_I: 40, E: 19, nu: 0.38}
            - {bottom: 20, soil: clay, I_L: 0.3, e: 0.75, gamma: 19, phi_I: 17, c_I: 40, E: 18, nu: 0.38}
        expect: {settlement.settlement: not_applicable, block.settlement: passed}
      - inputs: {pile_type: bored, installation: bored_dry, shape: round, d: 0.4, d_base: 0.8, h_base: 0.6}
        expect: {settlement.settlement: not_applicable, block.settlement: passed, beyond.load_tests: not_run}
      - inputs: {pile_type: bored, installation: bored_dry, shape: round, d: 0.4, d_base: 0.8, h_base: 0.6,
                 piles: [{x: 0, y: 0}], combinations: [{kind: service, N: 200, M_x: 0, M_y: 0}]}
        expect: {settlement.settlement: not_applicable, lone_settlement.settlement: passed}
      - inputs: {pile_type: end_bearing, pile_kind: driven, rests_on: low_compressibility}
        expect: {settlement.settlement: passed, block.settlement: not_applicable, beyond.load_tests: not_applicable}
      - inputs: {combinations: [{kind: service, N: -200, M_x: 0, M_y: 0}]}
        expect: {settlement.settlement: not_applicable, cap_cracks.cracks: passed}
      - {inputs: {s_neighbour: 40}, expect: {uneven.settlement_difference: failed}}
      - {inputs: {stands_alone: true, i_u: 0.0001}, expect: {uneven.tilt: failed}}
  - name: How the heads act
    source: A cap on one row turns across it unless beams hold it
    basis: limit
    like: Four driven piles in clay
    inputs:
      piles: [{x: -0.6, y: 0}, {x: 0.6, y: 0}]
      h_H: 0
      combinations:
        - {N: 500, M_x: 0, M_y: 0, H_x: 20}
        - {N: 500, M_x: 0, M_y: 0, H_y: 20}
        - {N: 500, M_x: 0, M_y: 0, H_x: 20, H_y: 10}
        - {N: 500, M_x: 0, M_y: 0}
    variations:
      - inputs: {}
        expect: {head_acting: [fixed, free, free, free], is_partly_held: [false, false, true, false],
                 fixity: [fixed_in_low_cap, high_cap_or_lone, high_cap_or_lone, high_cap_or_lone]}
      - {inputs: {tie_beams: true}, expect: {head_acting: [fixed, fixed, fixed, fixed]}}
      - {inputs: {tie_beams: true, head: free}, expect: {head_acting: [free, free, free, free]}}
  - name: The bars that the cap requires
    source: "Arithmetic: 220.26 kN·m needs about 640 mm², so the least steel governs: 0.001·1800·800."
    basis: independent
    like: Four driven piles in clay
    expect: {A_s_x_required: 1440, A_s_top_x_required: 0}
  - name: A triangular cap on three piles
    source: >-
      Arithmetic: the outline is 1.8 by 1.8 less two corners of 0.6·1.2/2, so A = 2.52 m² and V = 2.268; its centroid
      is at y = (3.24·0.2 − 0.72·0.7)/2.52 = 0.05714. In service it weighs 25·2.268 = 56.7 kN, so the apex pile takes
      956.7/3 + 56.7·0.05714·0.8/0.96 = 321.6. The face is 0.85 m from the apex, where the cap is 0.6 + 0.85 =
      1.45 m wide. The area beyond it has the moment 0.6·0.85²/2 + 0.85³/6 = 0.3191 m³,
      so M = 321.6·0.55 − 22.5·0.3191 = 169.70, or 210.66 over the whole 1.8 m.
    basis: independent
    like: Four driven piles in clay
    inputs:
      cap_form: around_piles
      piles: [{x: -0.6, y: -0.4}, {x: 0.6, y: -0.4}, {x: 0, y: 0.8}]
      gamma_backfill: 0
      combinations: [{kind: service, N: 900, M_x: 0, M_y: 0}]
    expect: {V_cap: 2.268, N_max: [321.6], cap_cracks.M_bottom_y: [210.66]}
  - name: Two columns on one cap
    source: >-
      Arithmetic: the cap is 4.2·1.8·0.9 = 6.804 m³, or 170.1 kN. The columns give M_y = 200·1.8 = 360 over Σx² = 14.4,
      so N_max = 1570.1/8 + 45 = 241.26. From the columns alone the rows of piles take 260, 320, 380 and 440 kN. At
      x = 0.6 the moment is (440 − 800)·1.2 = −432, and the weight adds 42.525·1.2 − 40.5·1.5²/2 = 5.47.
    basis: independent
    like: Four driven piles in clay
    inputs:
      piles: [{x: -1.8, y: -0.6}, {x: -0.6, y: -0.6}, {x: 0.6, y: -0.6}, {x: 1.8, y: -0.6},
              {x: -1.8, y: 0.6}, {x: -0.6, y: 0.6}, {x: 0.6, y: 0.6}, {x: 1.8, y: 0.6}]
      columns: [{x_column: -1.8}, {x_column: 1.8}]
      gamma_backfill: 0
      combinations:
        - {kind: service, column_loads: [{N_col: 600, M_x_col: 0, M_y_col: 0}, {N_col: 800, M_x_col: 0, M_y_col: 0}]}
    expect: {N_max: [241.26], cap_cracks.M_top_x: [426.53]}
  - name: A pedestal with a socket
    source: >-
      Arithmetic: V = 2.916 + 0.81·0.6 − 0.25·0.65 = 3.2395. The pedestal weighs 0.81·(1.1·25·0.6 − 1.15·18·0.1) =
      11.69, so N_max = (1100 + 86.90 + 11.69)/4 + (60 + 1.5·20)/2.4 = 337.15. The wall takes 1.5·60/0.65 + 1.25·20 =
      163.46 kN of 600·0.435, and a face 72/0.8 = 90 kN. The height is (0.65 + 0.4)/1.5.
    basis: independent
    like: Four driven piles in clay
    inputs: {pedestal_x: 900, pedestal_y: 900, h_pedestal: 600, h_socket: 650, A_s_pedestal: 900, a_pedestal: 50,
             A_s_socket: 600}
    expect: {V_cap: 3.2395, N_max: [337.15, null], pedestal.socket_walls: 0.6263, pedestal.T_face: [90],
             socket.height: 0.7, beyond.socket: not_applicable, pedestal.wall_bending: not_run}
  - name: Raked piles
    source: >-
      Arithmetic: a pile at 5:1 is 6·√1.04 = 6.1188 m long, and V = 2.916 + 4·0.09·6.1188. The tips are 1.2 m apart
      along y, for 0.9 required. Piles that lean inwards cross.
    basis: independent
    like: Four driven piles in clay
    inputs:
      piles: [{x: -0.6, y: -0.6, rake: 0.2, rake_direction: 180}, {x: 0.6, y: -0.6, rake: 0.2, rake_direction: 0},
              {x: -0.6, y: 0.6, rake: 0.2, rake_direction: 180}, {x: 0.6, y: 0.6, rake: 0.2, rake_direction: 0}]
    variations:
      - {inputs: {}, expect: {l: 6.1188, V: 5.1188, spacing.spacing: 0.75, raked_shafts: passed}}
      - {inputs: {head: free}, expect: {cap_joint.hinge_allowed: failed}}
      - inputs:
          piles: [{x: -0.6, y: 0, rake: 0.2, rake_direction: 0}, {x: 0.6, y: 0, rake: 0.2, rake_direction: 180}]
        expect: {spacing.spacing: passed, raked_shafts: failed}
  - name: Plans that are refused, and the edge of an outline
    source: Geometry
    basis: limit
    like: Four driven piles in clay
    variations:
      - inputs:
          outline: [{x_corner: -1, y_corner: -1}, {x_corner: 1, y_corner: -1}, {x_corner: 0, y_corner: 1}]
        want: [V_cap]
        refused: not wholly within
      - inputs:
          outline: [{x_corner: -1, y_corner: -1}, {x_corner: 1, y_corner: 1}, {x_corner: 1, y_corner: -1},
                    {x_corner: -1, y_corner: 2}]
        want: [V_cap]
        refused: crosses itself
      - inputs:
          outline: [{x_corner: -1, y_corner: -1}, {x_corner: 0.85, y_corner: -1}, {x_corner: 0.85, y_corner: 1},
                    {x_corner: -1, y_corner: 1}]
        expect: {edge_distance: 1.5}
      - {inputs: {columns: [{x_column: 0.8}]}, want: [V_cap], refused: overhangs the cap}
      - {inputs: {columns: [{x_column: -0.4}, {x_column: 0.4}]}, want: [N_max], refused: one row for each}

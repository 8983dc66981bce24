format: 1
examples_of: sp63.strip_beam
examples:
  - name: Two spans on unyielding piles
    source: >-
      Arithmetic: spans of 2 m and ends of 0.5 m under 200 kN/m have M = 25 at the ends; the three-moment equation
      2·25 + 4·M = 200·2²/2 gives 87.5 over the middle pile. Beside it the shear is 200 + 62.5/2 = 231.25, or 201.25 at
      its face. In the span M = 168.75²/400 − 25 = 46.191. With 600 mm² of A400, x = 350·600/(14.5·500) = 28.97 mm, so
      M_ult = 210·(0.44 − 0.01448) = 89.359 on top. The concrete over a pile has φ_b = 0.8·√(0.9·0.5/0.09) = 1.7889,
      and bears 1.7889·14500·0.09 = 2334.5 kN.
    basis: independent
    inputs:
      piles: [{x: 0.5, y: 0}, {x: 2.5, y: 0}, {x: 4.5, y: 0}]
      L_strip: 5
      width: 500
      h: 500
      side_along: 0.3
      side_across: 0.3
      compliance: 0
      q_most: 200
      q_least: 190
      N_pile: 462.5
      a_bottom: 100
      a_top: 60
      A_s_bottom: 600
      A_s_top: 600
      concrete: B25
      steel: A400
      load_duration: short
      d_s: 14
      stirrup_steel: A240
      d_sw: 8
      s_w: 150
    expect: {M_top: 87.5, M_bottom: 46.191, Q: 201.25, support_bending: 0.97920, crushing: 0.19812,
             row_punching: not_applicable, cross_bending: not_applicable, torsion: not_applicable}
  - name: Soft piles, uplift, and loads across
    source: >-
      Arithmetic: very soft piles take 1000/3 each, so the shear is nil 1.6667 m from the end, where M = 333.33·1.1667 −
      200·1.6667²/2 = 111.11. Uplift of 100 kN/m turns half the moments over. The unit shear is 1.15625 m and the unit
      moment 0.4375 m². The bars need R_s·A_s = 7250·(0.44 − √(0.44² − 2·87.5/7250)) = 205.49 kN, or 588 mm².
    basis: independent
    like: Two spans on unyielding piles
    variations:
      - {inputs: {compliance: 1000}, expect: {M_bottom: 111.11, M_top: 87.5, span_bending: failed}}
      - {inputs: {q_most: -90, q_least: -100, N_pile: 0}, expect: {M_bottom: 43.75, M_top: 23.096}}
      - {inputs: {m_across: -8}, expect: {T: 9.25, torsion: not_run}}
      - {inputs: {t_across: 10, A_s_flank: 300}, expect: {M_plan: 4.375, plan_bending: failed}}
      - {inputs: {}, expect: {A_s_top_required: 588}}
      - {inputs: {s_w: 250, a_top: 50, A_s_bottom: 200},
         expect: {stirrup_pitch: 1.25, top_cover: 1.1, least_steel: 1.125}}
  - name: Two rows beside the wall
    source: >-
      Arithmetic: the rows are 0.5 − 0.2 = 0.3 m from the wall's faces, so M = 231.25·0.3 = 69.375. The contour is 0.35
      m
      from the axis: two sides of 0.3 + 0.35 and one of 0.7 make 2 m, which bears 1050·2·0.4 = 840 kN against
      1.5·231.25.
    basis: independent
    like: Two spans on unyielding piles
    inputs:
      piles: [{x: 0.5, y: -0.5}, {x: 0.5, y: 0.5}, {x: 2.5, y: -0.5}, {x: 2.5, y: 0.5}, {x: 4.5, y: -0.5}, {x: 4.5,
          y: 0.5}]
      width: 1600
      t_wall: 400
      N_pile: 231.25
      A_s_across: 500
    expect: {M_top: 87.5, M_across: 69.375, row_punching: 0.41295, cross_bending: passed, torsion: not_applicable}

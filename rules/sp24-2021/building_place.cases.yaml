format: 1
examples_of: sp24.building_place
examples:
  - name: Between boreholes
    source: >-
      Arithmetic: the point (1, 0) turned by 90° about (6, 3) is (6, 4). The boreholes are 5, 10 and 13 m from it, and
      2·5 = 10.
    basis: independent
    inputs:
      x_at: 6
      y_at: 3
      angle: 90
      points: [{x: 1, y: 0}]
      boreholes: [{x_borehole: 3, y_borehole: 0}, {x_borehole: 16, y_borehole: 4}, {x_borehole: 11, y_borehole: 16}]
    expect: {X: [6], Y: [4], r_least: [5, 10, 13], is_near: [true, true, false]}
    variations:
      - {inputs: {borehole_ratio: 1.9}, expect: {is_near: [true, false, false]}}
      - {inputs: {x_at: 600}, refused: share one origin}
  - name: Along a strip
    source: "Arithmetic: the middle is at (0 + 30)/2 = 15, and the ends are 1 and 4 m from their own boreholes."
    basis: independent
    inputs:
      x_at: 0
      y_at: 0
      x_to: 30
      y_to: 0
      points: [{x: -15, y: 0}, {x: 15, y: 0}]
      boreholes: [{x_borehole: 0, y_borehole: 1}, {x_borehole: 30, y_borehole: 4}, {x_borehole: 15, y_borehole: 20}]
    expect: {X: [0, 30], is_near: [true, true, false]}

---
format: 1
examples_of: sp24.building_levels
examples:
  - name: In a cut
    source: >-
      Arithmetic: 142.35 − 142.2 = 0.15; 142.35 − 140.7 = 1.65; the tip is at 140.7 + 0.3 − 9 = 132, so 10.35 deep;
      142.35 − 139.15 = 3.2; 142.35 − 142.05 = 0.3.
    basis: independent
    inputs: {collar: 142.35, ground: 142.2, cap_base: 140.7, mark: С90.30-8, in_cap: 0.3, water_level: 139.15,
             sounding_collar: 142.05}
    expect: {cut: 0.15, fill: 0, head_depth: 1.65, tip_depth: 10.35, l_0: 0, water_depth: 3.2, sounding_shift: 0.3,
             head_level: 141}
    variations:
      - {inputs: {tip: 141}, refused: not depths}
      - {inputs: {cap_base: -1.5, tip: -12}, refused: one datum}
      - {inputs: {water_level: 3.2}, refused: water_depth}
  - name: In a fill
    source: "Arithmetic: 143 − 141 = 2; 141.4 − 141 = 0.4; 143 − 141.4 − 0.9 = 0.7; 141 − 132 = 9."
    basis: independent
    inputs: {collar: 141, ground: 143, cap_base: 141.4, tip: 132, h: 900}
    expect: {cut: 0, fill: 2, head_depth: 0, l_0: 0.4, h_backfill: 0.7, tip_depth: 9}
    warns: free length
  - name: Above a cut
    source: "Arithmetic: 141 − 139 = 2; 141 − 140 = 1; 140 − 139 = 1."
    basis: independent
    inputs: {collar: 141, ground: 139, cap_base: 140, tip: 132}
    expect: {cut: 2, head_depth: 1, l_0: 1}

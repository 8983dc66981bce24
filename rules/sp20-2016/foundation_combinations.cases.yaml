format: 1
examples_of: sp20.foundation_combinations
examples:
  - name: A column with snow, wind and an earthquake
    source: >-
      Arithmetic: 1.1·1000 + 1.2·200 + 1.4·100 = 1480; 0.9·1000 = 900; without snow 1340. In an earthquake
      0.9·1100 + 0.8·240 + 0.5·140 + 50 = 1302 and 0.9·900 − 50 = 760.
    basis: independent
    inputs:
      purpose: ultimate
      loads:
        - {duration: permanent, gamma_f: 1.1, N: 1000}
        - {duration: long, gamma_f: 1.2, N: 200}
        - {duration: short, gamma_f: 1.4, N: 100}
        - {duration: seismic, N: 50}
    expect: {N_d: [1480, 900], load_duration: [short, long]}
    variations:
      - {inputs: {purpose: lasting}, expect: {N_d: [1340, 900], design_kind: ultimate}}
      - {inputs: {purpose: service}, expect: {N_d: [1300, 1000]}}
      - {inputs: {purpose: permanent}, expect: {N_d: [1000]}}
      - {inputs: {purpose: seismic}, expect: {N_d: [1302, 760]}}
  - name: A load that only twists
    source: "Arithmetic: 1.2·30 = 36, in the combination for the greatest torque alone."
    basis: independent
    inputs:
      purpose: ultimate
      loads: [{duration: permanent, gamma_f: 1.1, N: 1000}, {duration: short, gamma_f: 1.2, M_z: 30}]
    expect: {M_z_d: [0, 0, 36, 0]}
  - name: Moments in any direction add up
    source: "Arithmetic: 1.1·30 + 1.4·40 = 89 in the combinations for the greatest moments."
    basis: independent
    inputs:
      purpose: ultimate
      any_direction: true
      loads: [{duration: permanent, gamma_f: 1.1, N: 1000, M_x: -30}, {duration: short, gamma_f: 1.4, M_y: 40}]
    expect: {M_y_d: [33, 27, 89, 89], M_x_d: [0, 0, 0, 0]}

---
format: 1
examples_of: sp20.load_directions
examples:
  - name: Four piles in a rectangle
    source: "Arithmetic: √(30² + 40²) = 50. At (2, 1) the direction is atan((1/4)/(2/16)) = 63.435°; 50·sin = 44.721."
    basis: independent
    inputs: {M_x_0: 30, M_y_0: 40, piles: [{x: 2, y: 1}, {x: -2, y: 1}, {x: -2, y: -1}, {x: 2, y: -1}]}
    expect:
      theta: [0, 45, 90, 135, 180, 225, 270, 315, 63.435, 116.565, -116.565, -63.435, 243.435, 296.565, 63.435, 116.565]
      M_x_d: [0, 35.355, 50, 35.355, null, null, -50, null, 44.721, null, null, null, -44.721, null, null, null]

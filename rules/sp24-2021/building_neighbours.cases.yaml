format: 1
examples_of: sp24.building_block
examples:
  - name: Two piles along y
    source: "Arithmetic: 1.2 + 3·0.3 = 2.1 and 3·0.3 = 0.9; √(2.1² + 0.9²)/2 = 1.1424; the centre is at 3 + 0.6."
    basis: independent
    inputs: {x_at: 6, y_at: 3, d: 0.3, points: [{x: 0, y: 0}, {x: 0, y: 1.2}]}
    expect: {X_block: 6, Y_block: 3.6, l_block: 2.1, b_block: 0.9, turn_block: 90, radius: 1.1424}

---
format: 1
examples_of: sp24.building_neighbours
examples:
  - name: A row and a far span
    source: "Arithmetic: the second lies behind the first; the reach is 25 + 2·(1.5 + 1.5) = 31 m."
    basis: independent
    inputs:
      X_block: 0
      Y_block: 0
      radius: 1.5
      radius_other: 1.5
      others: [{X_other: 6, Y_other: 0}, {X_other: 12, Y_other: 0}, {X_other: 0, Y_other: -36},
               {X_other: -30, Y_other: 0}]
    expect: {L: [6, 12, 36, 30], is_adjacent: [true, false, true, true], is_loading: [true, true, false, true]}
    variations:
      - {inputs: {X_block: 6}, refused: same place}

---
format: 1
examples_of: sp24.building_tilt
examples:
  - name: Four corners
    source: "Arithmetic: along x (30 − 10)/10000 = 0.002; along y (30 − 20)/2/10000 = 0.0005 with the range."
    basis: independent
    inputs:
      foundations:
        - {X: 0, Y: 0, s_least: 10, s_most: 10}
        - {X: 0, Y: 10, s_least: 10, s_most: 10}
        - {X: 10, Y: 0, s_least: 30, s_most: 30}
        - {X: 10, Y: 10, s_least: 20, s_most: 30}
    expect: {i_x: 0.002, i_y: 0.0005, i: 0.0020616}
  - name: One row
    source: "Arithmetic: (20 − 10)/5000 = 0.002."
    basis: independent
    inputs: {foundations: [{X: 0, Y: 0, s_least: 10, s_most: 10}, {X: 3, Y: 4, s_least: 20, s_most: 20}]}
    expect: {i: 0.002}

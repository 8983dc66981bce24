format: 1
examples_of: sp24.strip_layout
examples:
  - name: One row at no more than 1.3 m
    source: "Arithmetic: 6/1.3 rounds up to 5 piles, at 1.2 m with ends of half that."
    basis: independent
    inputs: {L_strip: 6, spacing: 1.3}
    expect: {x: [0.6, 1.8, 3, 4.2, 5.4], y: [0, 0, 0, 0, 0]}
  - name: Other layouts, and guards
    source: Geometry
    basis: limit
    like: One row at no more than 1.3 m
    variations:
      - {inputs: {end_distance: 0.4}, expect: {x: [0.4, 1.7, 3, 4.3, 5.6]}}
      - {inputs: {pile_rows: staggered, row_spacing: 0.6}, expect: {y: [-0.3, 0.3, -0.3, 0.3, -0.3]}}
      - inputs: {pile_rows: two_rows, row_spacing: 1, spacing: null, n_piles: 4}
        expect: {x: [1.5, 1.5, 4.5, 4.5], y: [-0.5, 0.5, -0.5, 0.5]}
      - {inputs: {pile_rows: two_rows, row_spacing: 1, spacing: null, n_piles: 5}, refused: even number}
      - {inputs: {pile_rows: staggered, row_spacing: 1, spacing: 3}, refused: at least 3 piles}
      - {inputs: {n_piles: 5}, refused: not both}
      - {inputs: {end_distance: 3}, refused: whole strip}
      - {inputs: {row_spacing: 1}, refused: given for one row}

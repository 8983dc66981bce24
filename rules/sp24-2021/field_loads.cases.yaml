format: 1
examples_of: sp24.field_grid
examples:
  - name: Three piles by two
    source: "Geometry: the grid is centred on the origin."
    basis: limit
    inputs: {n_x: 3, n_y: 2, spacing: 1.5}
    expect: {x: [-1.5, 0, 1.5, -1.5, 0, 1.5], y: [-0.75, -0.75, -0.75, 0.75, 0.75, 0.75]}

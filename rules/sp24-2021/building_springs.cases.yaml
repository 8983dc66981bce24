format: 1
examples_of: sp24.building_springs
examples:
  - name: Two piles as a block
    source: "Arithmetic: 1000/2/(0.016 + 0.004) = 25000."
    basis: independent
    inputs:
      pile_type: driven
      is_driven: true
      mark: С90.30-8
      in_cap: 0.3
      concrete: B25
      head: fixed
      head_depth: 1.5
      l_0: 0
      layers: [{bottom: 30, soil: loam, I_L: 0.3, E: 15, gamma: 19}]
      piles: [{x: -0.6, y: 0}, {x: 0.6, y: 0}]
      P: 1000
      by_group_formula: false
      s_whole: 16
      s_added: 4
    expect: {k_z: [25000, 25000], head_x: fixed, head_y: free}

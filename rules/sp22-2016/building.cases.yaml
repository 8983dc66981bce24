format: 1
examples_of: sp22.building
examples:
  - name: A neighbour's share is given
    source: "Arithmetic: 20 + 4 = 24 mm of 100; (24 − 15)/6000 = 0.0015 of 0.002."
    basis: independent
    inputs:
      s_added: 4
      building: concrete_frame
      combinations: [{s_own: 20, adjacent: [{L: 6, s_adjacent: 15}, {L: 12, s_adjacent: 30}]}]
    expect: {s: [24], settlement: 0.24, difference: 0.75, tilt: not_applicable}
    variations:
      - {inputs: {building: rigid, i: 0.003}, expect: {tilt: 0.75, difference: not_applicable}}
      - inputs: {combinations: [{s_own: 20}], settlements_are_known: false}
        expect: {difference: not_run}
      - {inputs: {loads_are_known: false}, expect: {neighbours_loads: not_run}}
  - name: A neighbour far away
    source: The stress from a load 500 m away vanishes.
    basis: limit
    starter: true
    inputs:
      layers: [{bottom: 30, soil: loam, I_L: 0.3, E: 15, gamma: 19}]
      water_depth: 30
      head_depth: 1.5
      tip_depth: 10
      tip_level: 132
      X_block: 0
      Y_block: 0
      l_block: 2.1
      b_block: 2.1
      N_block: 1500
      others: [{X_other: 500, Y_other: 0, l_other: 2.1, b_other: 2.1, turn_other: 0, N_other: 1500, tip_other: 132}]
      building: concrete_frame
      combinations: [{s_own: 20, adjacent: [{L: 500, s_adjacent: 20}]}]
    expect: {s: [20]}

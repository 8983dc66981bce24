format: 1
examples_of: sp24.shaft_resistance
examples:
  - name: Course project, f at 3 m
    source: ukrbukva.net, course project 52495, table look-ups
    basis: published
    inputs: {head_depth: 2, tip_depth: 4, layers: [{bottom: 20, soil: loam, I_L: 0.6}]}
    expect: {f_i: [14]}
  - name: Course project, f at 7, 9 and 13 m
    source: ukrbukva.net, course project 52495, table look-ups
    basis: published
    inputs:
      head_depth: 6
      tip_depth: 14
      layers: [{bottom: 10, soil: loam, I_L: 0.5}, {bottom: 20, soil: clay, I_L: 0.3}]
    expect: {f_i: [25.5, 26.5, null, 49]}
  - name: Dense sand and low void ratios
    source: "Computed at 5, 7, 9, 11 m: 56·1.3; 43·1.15; 45·1.15; 47, as e = 0.55 is not under 0.5"
    basis: independent
    inputs:
      head_depth: 4
      tip_depth: 12
      layers:
        - {bottom: 6, soil: sand_medium, density: dense}
        - {bottom: 8, soil: loam, I_L: 0.3, e: 0.45}
        - {bottom: 10, soil: clay, I_L: 0.3, e: 0.55}
        - {bottom: 13, soil: loam, I_L: 0.3, e: 0.55}
    expect: {f_i: [72.8, 49.45, 51.75, 47]}
  - name: Sandy loam as silty sand, gravelly and silty sand, loess
    source: "Arithmetic: column 0.4 at 5 m; column 0.2 at 7 m; column 0.4 at 9 m; column 0.3 held at 5 m"
    basis: pinned
    inputs:
      head_depth: 4
      tip_depth: 12
      layers:
        - {bottom: 6, soil: sandy_loam, I_L: 0.7, I_p: 3, e: 0.45}
        - {bottom: 8, soil: sand_gravelly, density: medium}
        - {bottom: 10, soil: sand_silty, density: medium}
        - {bottom: 13, soil: loam, I_L: 0.3, loess: true}
    expect: {f_i: [29, 60, 33.5, 40]}
    warns: gravelly sand
  - name: Peat without friction, fill with its own, equal parts
    source: "Arithmetic: 3 m of loam in two parts, read at 3.75 and 5.25 m in column 0.4"
    basis: pinned
    inputs:
      head_depth: 0
      tip_depth: 6
      sublayering: equal
      layers:
        - {bottom: 1, soil: fill, f: 7}
        - {bottom: 3, soil: peat, no_friction: true}
        - {bottom: 9, soil: loam, I_L: 0.4}
    expect: {f_i: [7, 0, 26.5, 29.5], h_i: [1, 2, 1.5, 1.5]}
  - name: Peat is not in the table
    source: Table 7.3 lists sands and clayey soils only
    basis: limit
    inputs: {head_depth: 0, tip_depth: 2, layers: [{bottom: 3, soil: peat}]}
    want: [f_i]
    refused: no_friction
  - name: Soft loam near the surface
    source: 'Arithmetic: (8 + 12)/2'
    basis: independent
    inputs: {head_depth: 0.5, tip_depth: 2.5, layers: [{bottom: 30, soil: loam, I_L: 0.6}]}
    expect: {f_i: [10]}
  - name: Soft loam under a cut of 5 m
    source: 'Arithmetic: table 7.3 at 11 − (5 − 3) = 9 m'
    basis: pinned
    like: Soft loam near the surface
    inputs: {cut: 5, head_depth: 10, tip_depth: 12}
    expect: {f_i: [19]}
  - name: Table 7.3 at 20 m
    source: Table 7.3
    basis: limit
    inputs: {head_depth: 19, tip_depth: 21, layers: [{bottom: 30, soil: clay, I_L: 0.3}]}
    expect: {f_i: [56]}
  - name: Loess under a cut
    source: 'Arithmetic: table 7.3 at 5 − (4 − 3) = 4 m'
    basis: pinned
    inputs: {cut: 4, head_depth: 4, tip_depth: 6, layers: [{bottom: 30, soil: loam, I_L: 0.3, loess: true}]}
    expect: {f_i: [38]}
  - name: Equal parts of just over 4 m
    source: 'Arithmetic: 4.05/3, since no part may be over 2 m'
    basis: independent
    like: Soft loam near the surface
    inputs: {tip_depth: 4.55, sublayering: equal}
    expect: {h_i: [1.35, 1.35, 1.35]}
  - name: Void ratios at the thresholds
    source: Table 7.3, note 4
    basis: limit
    inputs:
      layers:
        - {bottom: 1, soil: loam, e: 0.495}
        - {bottom: 2, soil: loam, e: 0.5}
        - {bottom: 3, soil: clay, e: 0.595}
        - {bottom: 4, soil: clay, e: 0.6}
    expect: {k_void_f: [1.15, 1, 1.15, 1]}
  - name: Sandy loams outside note 7
    source: Table 7.2, note 7
    basis: limit
    inputs:
      layers:
        - {bottom: 1, soil: sandy_loam, I_p: 4, e: 0.8}
        - {bottom: 2, soil: sandy_loam, I_p: 4.1, e: 0.7}
        - {bottom: 3, soil: sandy_loam, I_p: 3}
    expect: {counts_as_silty_sand: [false, false, false], may_be_silty_sand: [false, false, true]}
  - name: Sandy loam without its I_p
    source: Note 7 to table 7.2 lowers only the columns of table 7.3 before that of silty sand, I_L = 0.4
    basis: limit
    like: Soft loam near the surface
    inputs: {undecided_sandy_loam: lesser}
    variations:
      - inputs: {undecided_sandy_loam: null, layers: [{bottom: 9, soil: sandy_loam, I_L: 0.2, e: 0.79}]}
        expect: {column_f: [0.2]}
        warns: may be half
      - {inputs: {layers: [{bottom: 9, soil: sandy_loam, I_L: 0.395}]}, expect: {column_f: [0.395]}, warns: no `I_p`}
      - {inputs: {layers: [{bottom: 9, soil: sandy_loam, I_L: 0.4}]}, expect: {column_f: [0.4]}, silent: no `I_p`}
      - inputs: {layers: [{bottom: 9, soil: sandy_loam, I_L: 0.2, e: 0.79}]}
        expect: {column_f: [0.4]}
        warns: the other is unknown
      - inputs: {layers: [{bottom: 9, soil: sandy_loam, I_L: 0.2, I_p: 4}]}
        expect: {column_f: [0.4]}
        warns: the other is unknown
      - inputs: {layers: [{bottom: 9, soil: sandy_loam, I_L: 0.2, I_p: 4.02}]}
        expect: {column_f: [0.2]}
      - inputs: {layers: [{bottom: 9, soil: sandy_loam, I_L: 0.2, e: 0.8}]}
        expect: {column_f: [0.2]}
        silent: no `I_p`
      - inputs: {layers: [{bottom: 9, soil: sandy_loam, I_L: 0.2, I_p: 6}]}
        expect: {column_f: [0.2]}
        silent: no `I_p`
  - name: Columns of the sands
    source: The headings of table 7.3, and its row for 1 m
    basis: limit
    inputs: {head_depth: 0, tip_depth: 2, layers: [{bottom: 9, soil: sand_gravelly, density: medium}]}
    variations:
      - {expect: {sand_f: [sand_coarse], column_f: [0.2], f_table: [35]}}
      - {inputs: {layers: [{bottom: 9, soil: sand_fine, density: medium}]}, expect: {column_f: [0.3], f_table: [23]}}
      - {inputs: {layers: [{bottom: 9, soil: sand_fine, density: medium, column_f: 0.4}]}, expect: {f_table: [15]}}
  - name: Dense sandy loam without its I_p
    source: >-
      Arithmetic at 5 m, where silty sand has 29: column 0.42 has 28, and 1.15·28 = 32.2 would exceed it; column 0.5
      has 24, and 1.15·24 = 27.6 does not; column 0.498 has 24.1
    basis: independent
    inputs: {head_depth: 4, tip_depth: 6, layers: [{bottom: 9, soil: sandy_loam, e: 0.45}]}
    variations:
      - {inputs: {I_L: 0.42}, expect: {f_i: [28]}, warns: not raised by 15 %}
      - {inputs: {I_L: 0.42, I_p: 6}, expect: {f_i: [32.2]}, silent: not raised}
      - {inputs: {I_L: 0.42, I_p: 3}, expect: {f_i: [29]}, silent: not raised}
      - {inputs: {I_L: 0.498}, expect: {f_i: [24.1]}}
      - {inputs: {I_L: 0.5}, expect: {f_i: [27.6]}, silent: not raised}
      - {inputs: {I_L: 0.1, undecided_sandy_loam: lesser}, expect: {f_i: [29]}}
  - name: Plasticity index as a fraction
    source: Our guard; a clayey soil has I_p of at least 1 %
    basis: limit
    variations:
      - {inputs: {layers: [{bottom: 9, soil: sandy_loam, I_p: 0.99}]}, want: [I_p], refused: in per cent}
      - {inputs: {layers: [{bottom: 9, soil: sandy_loam, I_p: 1}]}, expect: {I_p: [1]}}
      - inputs: {layers: [{bottom: 4, soil: sand_fine, I_p: 0}, {bottom: 9, soil: sapropel, I_p: 240}]}
        expect: {I_p: [0, 240]}
  - name: Loose sand is not in the table
    source: Table 7.3 is for medium-dense sand
    basis: limit
    like: Soft loam near the surface
    inputs: {layers: [{bottom: 9, soil: sand_fine, density: loose}]}
    want: [f_i]
    refused: Table 7.3 does not list
  - name: Friction both given and left out
    source: The two contradict each other
    basis: limit
    like: Soft loam near the surface
    inputs: {layers: [{bottom: 9, soil: fill, f: 7, no_friction: true}]}
    want: [f_i]
    refused: Keep one of the two
  - name: No shaft in the ground
    source: The tip is at the head
    basis: limit
    like: Soft loam near the surface
    inputs: {head_depth: 2.5}
    want: [f_i]
    refused: not below the top of the shaft
  - name: Strata end above the tip
    source: The last 0.5 m is unknown
    basis: limit
    like: Soft loam near the surface
    inputs: {tip_depth: 30.5}
    want: [f_i]
    refused: the strata end at
  - name: A stratum of no thickness
    source: Depths must descend
    basis: limit
    like: Soft loam near the surface
    inputs: {layers: [{bottom: 3, soil: loam, I_L: 0.6}, {bottom: 3, soil: clay, I_L: 0.6}]}
    want: [f_i]
    refused: not a thickness
  - name: Both a cut and a fill
    source: Table 7.2, note 2 takes one of them
    basis: limit
    like: Soft loam near the surface
    inputs: {cut: 0.4, fill: 0.7}
    want: [f_i]
    refused: their net effect
  - name: Cut just under 3 m
    source: 'Arithmetic: table 7.2, note 2'
    basis: pinned
    inputs: {cut: 2.95}
    expect: {datum: 0}
  - name: Cut just over 3 m
    source: 'Arithmetic: table 7.2, note 2'
    basis: pinned
    inputs: {cut: 3.05}
    expect: {datum: 0.05}
  - name: Fill just under 3 m
    source: 'Arithmetic: table 7.2, note 2'
    basis: pinned
    inputs: {fill: 2.95}
    expect: {datum: 0}
  - name: Fill just over 3 m
    source: 'Arithmetic: table 7.2, note 2'
    basis: pinned
    inputs: {fill: 3.05}
    expect: {datum: -0.05}
  - name: Bog
    source: 'Arithmetic: table 7.2, note 2'
    basis: pinned
    inputs: {bog_depth: 2.4}
    expect: {datum: 2.4}
  - name: Bog removed by a deep cut
    source: 'Arithmetic: table 7.2, note 2'
    basis: pinned
    inputs: {bog_depth: 2.4, cut: 7}
    expect: {datum: 4}
  - name: Fill just over 1 m
    source: Clause 7.2.11
    basis: limit
    inputs: {fill: 1.02}
    expect: {datum: 0}
    warns: negative friction
    variations:
      - {inputs: {fill: 1}, expect: {datum: 0}, silent: negative friction}

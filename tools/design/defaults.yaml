# What `--search design` tries where the project's `search` says nothing. These are candidates, and the rules judge each.
cap_height: {from: 450, to: 1500, step: 150}
strip_spacing: {from: 0.9, to: 3, step: 0.3}
bar_diameters: [12, 14, 16, 18, 20, 22, 25, 28]
bar_spacings: [200, 150, 100]
# Without a catalogue. The check of stock lengths strikes out those that are not made.
pile_lengths: {from: 3, to: 20, step: 1}
# Spacings and coordinates of piles are rounded up to this, in m.
module: 0.05
# At the least spacing that the rules allow, which is also the unit of `piles`. There is no single row: the project
# states `single_row` and tie beams as facts, and a search must not make them untrue.
layouts:
  - {n_x: 2, n_y: 2}
  - {piles: [[-0.7072, -0.7072], [0.7072, -0.7072], [0, 0], [-0.7072, 0.7072], [0.7072, 0.7072]]}
  - {n_x: 3, n_y: 2}
  - {n_x: 2, n_y: 3}
  - {n_x: 3, n_y: 3}
  - {n_x: 4, n_y: 3}
  - {n_x: 3, n_y: 4}
  - {n_x: 4, n_y: 4}

# Which quantities make which picture. A picture is drawn when the trace has all that it `needs`, or by default all
# that it names. `stage: inputs` puts it after the inputs; the others follow the results.
pictures:
  - kind: column
    stage: inputs
    title: {en: Soil column and pile, ru: Геологическая колонка и свая}
    needs: [bottom, tip_depth]
    bottom: bottom
    soil: soil
    pile: [head_depth, tip_depth]
    water: water_depth
    bars: {top: z_top, thickness: h_i, value: f_i}

  - kind: diagrams
    title: {en: "Displacement, moment, shear and soil pressure", ru: "Эпюры перемещений, моментов, поперечных сил и давлений"}
    depth: z
    values: [u_z, M_z, Q_z, sigma_z]
  - kind: diagrams
    title: {en: Moment and shear along the pile, ru: Эпюры моментов и поперечных сил}
    depth: X
    values: [M_x, Q_x]
  - kind: diagrams
    title: {en: Added stress under the base, ru: Эпюра дополнительных напряжений под подошвой}
    depth: z_i
    values: [sigma_zp]

  - {kind: plan, title: &loads {en: Plan of the piles with their loads, ru: План свай и нагрузки на них}, x: x, y: y, value: N}
  - {kind: plan, title: *loads, x: x, y: y, value: N_i}
  - {kind: plan, title: {en: Plan of the piles with their reactions, ru: План свай и их реакции}, x: x, y: y, value: X}
  - kind: plan
    title: {en: Plan of the piles with their group factors, ru: План свай и коэффициенты их взаимного влияния}
    x: x
    y: y
    value: alpha_i

  - {kind: curve, title: &test {en: Load and displacement in the test, ru: График испытания «нагрузка — перемещение»},
     x: load, y: s, downwards: true}
  - {kind: curve, title: *test, x: load, y: s_end, downwards: true}
  - kind: curve
    title: {en: Load against displacement, ru: График «нагрузка — перемещение»}
    x: Delta_curve
    y: P_curve
  - kind: curve
    title: {en: N–M diagram of the section, ru: Диаграмма несущей способности N–M}
    x: M_point
    y: N_point
  # `level_to`: the curve goes on level to minus the first value on the left, and to the second on the right.
  - kind: curve
    title: &concrete {en: Stress–strain diagram of the concrete, ru: Диаграмма состояния бетона}
    x: eps_b_point
    y: sigma_b_point
    level_to: [eps_bt2_diagram, eps_b2_diagram]
  - kind: curve
    title: {en: Stress–strain diagram of the steel, ru: Диаграмма состояния арматуры}
    x: eps_s_point
    y: sigma_s_point
    level_to: [eps_s_ult, eps_s_ult]

  # Straight lines from the origin through corners that are single values.
  - kind: corners
    title: *concrete
    axes: [eps_b, sigma_b]
    corners: [[eps_b1, sigma_b1], [eps_peak, R_peak], [eps_end, R_peak]]
    needs: [eps_b1, sigma_b1, eps_peak, R_peak, eps_end]
  - kind: corners
    title: {en: Stress–strain diagram of the steel up to yield, ru: Диаграмма состояния арматуры до предела текучести}
    axes: [eps_s, sigma_s]
    corners: [[eps_s1, sigma_s1], [eps_s0, R_s]]
    needs: [eps_s0, R_s, eps_s_ult, eps_s1]

# A single pile's note repeats its calculation at other depths, unless it has the input `not_with`. It draws the
# `curves` that the calculation names, or else these `values`.
against_depth: {depth: tip_depth, bottom: bottom, values: [F_d, F_du], not_with: piles}

# By the first part of a soil's name that is listed.
soil_colours:
  sandy_loam: "#ebe3c3"
  sand: "#f8edb9"
  loam: "#e4cfb0"
  clay: "#d3b8a3"
  coarse: "#dcd9cf"
  rock: "#c5c9ce"
  peat: "#b9ab94"
  silt: "#c9d1c0"
  sapropel: "#c9d1c0"

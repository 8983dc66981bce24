# How names are shown in a report. None of this changes a value.

# Values for each row that only cut the ground into slices. The brief form shows one only if a single value reads it.
bookkeeping:
  [top, z_top, z_from, z_to, h_step, h_shaft, h_in, n_sub, z_water, column_f, reads_as_sand, sand_f, depth_before,
   spacing, load_before, j, side]

# Words of the rule language and of tables' headings, as a Russian comparison of editions writes them.
changes: {and: и, or: или, not: не, in: из, given: задано, when: условие, otherwise: иначе, require: требование,
          refuse: отказ, warn: предупреждение, table: таблица, at: при, with: при, call: вызов, where: где,
          linear: интерполяция, exact: точное значение, below: меньше, above: больше, hold: крайнее значение,
          default: по умолчанию, options: варианты, unit: единица, symbol: обозначение, uses: использует,
          results: результаты, guards: ограничивает, optional: необязательно, "true": да, "false": нет,
          row: строка, depth: глубина, soil: грунт, low: нижняя, high: верхняя,
          sand: песок, sandy_loam: супесь, loam: суглинок, clay: глина}

# How many formulas are written out for the governing check of a step, in the brief note of a pile or a building.
# A step with none is only listed, unless it fails.
formulas: {otherwise: 4, capacity: 7, settlement: 7, lateral: 5, cap: 4, displacement: 0, embedment: 0, spacing: 0,
           least_section: 0, twisted_least_section: 0,
            anchorage: 0, cap_cracks: 0, cracks: 0, building: 0, mark_length: 0, spacing_to_others: 0}
# Rules of detailing, which are not chosen as the check to work.
only_listed: [least_steel, slenderness, concrete_class, cover_depth, axial]
# Steps of which several checks are worked: the most utilised of those that have each word in their names.
checks_worked: {cap: [punching, bending, shear]}
# How many formulas a building's note adds when it first works a step.
more_for_a_building: 3
# How many are written out for a check that is reported by itself.
alone: 30
# Workings that are written out however deep they lie.
shown_workings: [N_d, M_x_base, M_y_base]
# How the names end of workings that only rescale an earlier value, and would read as a circle.
value_only: [member.K_single, member.alpha_eps]
# Steps and checks that a long list names, with the reason, when they are not needed.
named_if_needless: [uplift, tilt, difference, cracks, lateral, negative_friction, collapsible_type1, collapsible_type2,
                    swelling, frost_heave, seismic, block, punching, pile_punching]
# Steps that are worked once for each kind of pile, not for each type of foundation.
steps_of_pile: [displacement, lateral, section, least_section, cracks, construction, anchorage, displacement_across,
                lateral_across, seismic_lateral, seismic_lateral_across, twisted_section, twisted_least_section]

# The checks and inputs that a conclusion speaks of, by their names within a step.
bearing: bearing
settlement: settlement
tests: tests
concluding: [bearing, uplift, settlement, displacement]
loads_on_pile: [bearing, uplift]
deformations: [settlement, difference, settlement_difference, tilt, displacement]
pile_in_conclusion: [pile_type, shape, d, tip_depth, concrete]
describing_pile: [installation, concrete, bars]
# Inputs that a building finds from its levels, for each borehole.
from_levels: [head_depth, l_0, cut, fill, water_depth, a_others]
# A result whose English title begins so is another reading of a clause, which only the full form shows.
rival: For comparison

"""The names by which a project file and the outputs meet the calculations of foundations."""

CALCULATION = "sp24.foundation"
CAP, STRIP, FIELD = "cap", "strip", "field"
CALCULATIONS = {CAP: CALCULATION, STRIP: "sp24.strip", FIELD: "sp24.field"}
STRIP_LAYOUT, STRIP_LENGTH, GAP = "sp24.strip_layout", "L_strip", "a_others"
# The inputs that the columns of a table give: of a strip's loads, and of the reactions of a field's piles.
LINE_LOADS = {"N": "N_line", "M_x": "M_line", "H_y": "H_line", "H_x": "H_along"}
REACTION_INPUTS = {
    "N": "N_reaction",
    "H_x": "Q_x_reaction",
    "H_y": "Q_y_reaction",
    "M_x": "M_x_reaction",
    "M_y": "M_y_reaction",
}
TIP = "tip_depth"
LAYERS, PILES, READINGS, COMBINATIONS = "layers", "piles", "readings", "combinations"
TYPE, KIND, SOURCE = "pile_type", "kind", "capacity_source"
PARTS = ("pile", "cap", "ground", "design")
# What the search and the summary read.
LENGTH, CONCRETE, REACTIONS = "size.l", "size.V", "loads.N"
# What the building's calculations read of a foundation's own.
FORCE, SETTLEMENT, ON_ROCK = "loads.N_d", "uneven.s", "shortening.s"
PILE_SPACING, BEARABLE_STEP = "clearance.a_required", "sag.s_step"
# The area of bars for a pile that is given none.
REQUIRED_BARS = "required_bars.A_s_required"

PLACE, LEVELS = "sp24.building_place", "sp24.building_levels"
BLOCK, NEIGHBOURS, TILT = "sp24.building_block", "sp24.building_neighbours", "sp24.building_tilt"
BUILDING, SPRINGS = "sp22.building", "sp24.building_springs"
COMBINED, DIRECTIONS = "sp20.foundation_combinations", "sp20.load_directions"
# The step under which the building's checks are named, and the neighbours' share of a settlement.
BUILDING_STEP, ADDED = "building", "influence.s_added"


def switch(condition: str) -> str:
    """The input that a condition of the project turns on."""
    return f"has_{condition}"

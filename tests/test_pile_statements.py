"""Piles whose stated facts contradict their borehole, their loads or the code. Each has a twin that passes."""

import math

import pytest
from review_site import EDITIONS

import pilecode

CLAY = {
    "soil": "clay",
    "I_L": 0.3,
    "e": 0.75,
    "S_r": 0.9,
    "gamma": 19,
    "gamma_sb": 9.7,
    "phi_I": 17,
    "c_I": 40,
    "E": 19,
}
STIFF_CLAY = CLAY | {"I_L": 0.1, "E": 30}
SAND = {"soil": "sand_medium", "density": "medium", "e": 0.6, "S_r": 0.4, "gamma": 20, "phi_I": 32, "c_I": 1, "E": 35}
ROCK = {"soil": "rock", "E": 5000, "nu": 0.25}
LOESS = CLAY | {"soil": "loam", "loess": True, "I_L": 0, "I_L_sat": 0.8, "phi_sat_I": 17, "c_sat_I": 10, "E_sat": 6}


def strata(*layers):
    return {"layers": [soil | {"bottom": bottom} for bottom, soil in layers]}


def loads(*more, **forces):
    forces = {"N": 200} | forces
    service = {name: force / 1.2 for name, force in forces.items()}
    return {"combinations": [{"kind": "ultimate", **forces}, {"kind": "service", **service}, *more]}


SOUND = {
    **{"pile_type": "driven", "installation": "hammer", "shape": "square", "d": 0.3, "head_depth": 1, "l_0": 0},
    **{"tip_depth": 9, "head": "fixed", "concrete": "B25", "bars": "4Ø16 A500", "a": 45, "h_cap": 1200, "n": 1},
    **{"cap_concrete": "B25", "load_duration": "short", "responsibility": "II", "s_u": 100, "u_u": 10},
    **{"water_depth": 25, "on_slope": False, "aggressive_ground": False, "karst_or_undermined": False},
    **strata((40, CLAY)),
    **loads(),
}
HINGED = {"head": "free"}
TURNING = {"head_acting": "free"}
PULL = {"kind": "ultimate", "N": -60}
UNTESTED = {"pile_type": "bored", "installation": "bored_dry", "concreting": "dry_cased"}
UNTESTED |= {"shape": "round", "d": 0.6, "bars": "8Ø16 A500", "a": 80}
PLANNED = {"load_tests_planned": True}
ON_ROCK = {"pile_type": "end_bearing", "pile_kind": "driven", "rests_on": "rock", "R_cmn": 10000}
ON_ROCK |= {"responsibility": "III"} | strata((9, CLAY), (40, ROCK))
SOCKETED = UNTESTED | PLANNED | ON_ROCK | {"pile_kind": "bored", "l_d": 1}
SHELL = ON_ROCK | {"pile_kind": "seated_shell", "shape": "shell", "d": 1.2, "d_inner": 1, "bars": "20Ø14 A500"}
BORED = UNTESTED | PLANNED
FIXED_TIP = {"tip_support": "fixed_in_rock"}
SCREW = {"pile_type": "screw", "screw_shaft": "concrete", "concreting": "precast", "d_blade": 0.9, "tip_depth": 6}
SCREW |= {"shape": "round", "d": 0.35, "bars": "8Ø16 A500", "a": 50}
IN_SAND = SCREW | strata((40, SAND))
TESTED = {"capacity_source": "static_tests", "tests": [{"F_u": 900}]}
SOUNDED = {"capacity_source": "cpt", "probe_type": "II"} | strata((40, CLAY | {"q_c_mean": 3, "f_s_mean": 40}))
WET = {"installation": "bored_under_water", "concreting": "under_mud"}
TYPE_1 = {"has_collapsible_type1": True} | strata((5, LOESS), (40, STIFF_CLAY))
DRY_CLAY = STIFF_CLAY | {"S_r": 0.4}
UNTESTED_TYPE_2 = ON_ROCK | {"has_collapsible_type2": True, "gamma_c_drag": 1}
UNTESTED_TYPE_2 |= strata((7, LOESS | {"eps_sl": 0.03}), (9, STIFF_CLAY), (40, ROCK)) | {"collapsible_type2.P_n": 150}
TYPE_2 = UNTESTED_TYPE_2 | PLANNED
SHAKEN = {"has_seismic": True, "intensity": 8, "head_fixity": "high_cap_or_lone", "stirrup_steel": "A240"}
SHAKEN |= {"recurrence": 2, "A_sw": 57, "s_w": 100} | loads({"kind": "seismic", "N": 200, "H": 15})
FROST = {"has_frost_heave": True, "frost_heave.d_fh": 1.8, "surface": "smooth_concrete"}
FROST |= loads({"kind": "permanent", "N": 150})
ON_HARD_CLAY = {"pile_type": "end_bearing", "pile_kind": "driven", "rests_on": "low_compressibility"}
ON_HARD_CLAY |= {"responsibility": "III"} | strata((8, CLAY), (40, CLAY | {"I_L": -0.1, "E": 60}))
LIQUEFYING = SHAKEN | strata((2, SAND | {"S_r": 1, "liquefiable": True}), (40, CLAY))
SOUNDED_SCREW = SCREW | SOUNDED | strata((40, SAND | {"q_c_mean": 8, "f_s_mean": 40, "gamma_sb": 10}))
OPEN_TUBE = {"pile_type": "steel_tube", "E_steel": 206000, "shape": "hollow_round", "d": 0.53, "d_inner": 0.51}
OPEN_TUBE |= {"open_end": True}


def collapse(s_sl, h_sl):
    return TYPE_2 | {"collapsible_type2.s_sl": s_sl, "collapsible_type2.h_sl": h_sl}


# The check and its status, the pile that it stops, and the twin.
PAIRS = {
    "pulled hinge": ("hinge_allowed", "failed", HINGED | loads(PULL), HINGED),
    "spliced hinge": ("hinge_allowed", "failed", HINGED | {"l_segment": 5}, HINGED | {"l_segment": 8}),
    "moment on a hinge": ("hinge_allowed", "failed", HINGED | loads(M=20), TURNING | loads(M=20)),
    "hinge in an earthquake": (
        "seismic.bearing",
        "refused",
        SHAKEN | HINGED | {"head_fixity": "fixed_in_low_cap"},
        SHAKEN | HINGED,
    ),
    "deep socket": ("socket_depth", "failed", SOCKETED | {"tip_depth": 10, "l_d": 3}, SOCKETED | {"tip_depth": 10}),
    "no socket": ("fixed_tip", "failed", SOCKETED | FIXED_TIP | {"l_d": 0}, SOCKETED | FIXED_TIP),
    "driven and fixed": ("fixed_tip", "failed", ON_ROCK | FIXED_TIP, ON_ROCK),
    "thin rock": (
        "under_bearing_stratum",
        "not_run",
        ON_ROCK | strata((9, CLAY), (9.3, ROCK), (40, CLAY)),
        ON_ROCK,
    ),
    "bored as precast": ("way_of_concreting", "failed", BORED | {"concreting": "precast"}, BORED),
    "wet as dry": ("way_of_concreting", "failed", BORED | WET | {"concreting": "dry_cased"}, BORED | WET),
    "open hole under water": (
        "way_of_concreting",
        "failed",
        BORED | {"concreting": "dry_unsupported", "water_depth": 2},
        BORED | {"concreting": "dry_unsupported"},
    ),
    "pilot hole by CPT": ("sounding_suits_pile", "not_run", SOUNDED | {"installation": "pilot_hole_equal"}, SOUNDED),
    "wet as dry by CPT": (
        "sounding_suits_concreting",
        "failed",
        BORED | SOUNDED | WET | {"sounding.concreting": "dry"},
        BORED | SOUNDED | WET | {"sounding.concreting": "wet_or_cased"},
    ),
    "shallow blade": ("blade_depth", "failed", IN_SAND | TESTED | {"tip_depth": 5}, SCREW | TESTED | {"tip_depth": 5}),
    "dry clay under loess": (
        "saturated_tip",
        "not_run",
        TYPE_1 | strata((5, LOESS), (40, DRY_CLAY)),
        TYPE_1 | strata((5, LOESS), (40, DRY_CLAY | {"I_L_sat": 0.3})),
    ),
    "understated collapse": ("stated_collapse", "failed", collapse(6, 7), collapse(21, 7)),
    "lone pile in wind": ("edge_pile", "failed", {"wind_or_crane": True}, {}),
    "bare shell": ("cover_of_shell", "failed", SHELL | {"h_cover": 10}, SHELL | {"h_cover": 9}),
    "on a slope": ("beyond.overall_stability", "not_run", {"on_slope": True}, {}),
    "in a bridge": ("beyond.other_codes", "not_run", {"structure": "bridge"}, {}),
    "pull in service": ("heaviest_loads", "not_run", loads({"kind": "service", "N": -50}), loads(N=-60)),
    "push in service": ("heaviest_loads", "not_run", loads({"kind": "service", "N": 100, "H": 10}), loads(H=10)),
}
IN_FORCE = {
    "pushed screw": ("screw_needs_tests", "not_run", SCREW | loads(H=10), SCREW | TESTED | loads(H=10)),
    "two blades by CPT": ("screw_needs_tests", "not_run", SCREW | SOUNDED | {"n_blades": 2}, SCREW | SOUNDED),
    "estimate": (
        "final_capacity",
        "not_run",
        ON_ROCK | {"responsibility": "II", "preliminary": True},
        ON_ROCK | {"responsibility": "II"} | TESTED,
    ),
    "shallow drag": ("depth_of_collapse", "failed", collapse(21, 2), TYPE_2),
    "untested on type II": ("tests_on_type2", "not_run", UNTESTED_TYPE_2, TYPE_2),
    "untested bored pile": ("load_tests", "not_run", UNTESTED, UNTESTED | {"static_tests_planned": True}),
    "weak tip": (
        "embedment.load_tests",
        "failed",
        strata((40, CLAY | {"I_L": 0.7})) | {"capacity.R": 2500},
        strata((40, CLAY | {"I_L": 0.7})) | TESTED,
    ),
    "fill on loess": (
        "fill_on_collapsible_soil",
        "not_run",
        TYPE_1 | {"fill": 2, "has_negative_friction": False},
        TYPE_1 | {"fill": 1},
    ),
    "hinge in liquefying sand": ("seismic.liquefaction", "failed", LIQUEFYING | HINGED, LIQUEFYING),
    # Table 12.1 has 0.95 for a driven pile on hard clay at intensity 8.
    "clay as rock": (
        "seismic_factor_on_clay",
        "failed",
        ON_HARD_CLAY | SHAKEN | {"gamma_eq1": 1},
        ON_HARD_CLAY | SHAKEN | {"gamma_eq1": 0.95},
    ),
    "untested in an earthquake": (
        "final_capacity",
        "not_run",
        ON_ROCK | SHAKEN | {"responsibility": "II", "gamma_eq1": 1, "preliminary": True},
        ON_ROCK | SHAKEN | {"responsibility": "II", "gamma_eq1": 1} | TESTED,
    ),
    "cushion": ("granular_cushion", "not_run", SHAKEN | {"cushion": True}, SHAKEN),
}
OTHERS = {
    "pressed screw": IN_SAND,
    "pressed and pulled screw": IN_SAND | loads(PULL),
    "screw in slight frost": IN_SAND | FROST | {"frost_heave.tau_fh": 15},
    "screw in frost": IN_SAND | FROST | {"frost_heave.tau_fh": 70},
    "on hard clay": ON_HARD_CLAY,
    "blade in dry sand": SOUNDED_SCREW,
    "blade under water": SOUNDED_SCREW | {"water_depth": 1},
    "pulled tube": OPEN_TUBE | loads(N=-60),
}
CASES = [(edition, name) for edition in EDITIONS for name in PAIRS | (IN_FORCE if edition else {})]


@pytest.fixture(scope="module")
def results():
    found = {}
    for edition in EDITIONS:
        pairs = PAIRS | (IN_FORCE if edition else {})
        changes = OTHERS | {(name, is_twin): it[2 + is_twin] for name, it in pairs.items() for is_twin in (False, True)}
        unknown = ["recurrence"] if edition else ["load_tests_planned", "gamma_c_drag"]
        cases = [
            {name: value for name, value in (SOUND | it).items() if name not in unknown} for it in changes.values()
        ]
        found[edition] = dict(zip(changes, pilecode.calculate_many("sp24.pile", cases, edition=edition), strict=True))
    return found


def unmet(result):
    return {it.id: it.status for it in result.required if it.status not in ("passed", "not_applicable")}


@pytest.mark.parametrize(("edition", "name"), CASES)
def test_only_this_check_stops_the_pile(results, edition, name):
    check, status, *_ = (PAIRS | IN_FORCE)[name]
    assert unmet(results[edition][name, False]) == {check: status}
    assert unmet(results[edition][name, True]) == {}


@pytest.mark.parametrize("edition", EDITIONS)
def test_a_pull_in_another_combination_makes_the_load_on_a_screw_alternate(results, edition):
    pressed, alternating = (results[edition][it]["F_d"][0] for it in ("pressed screw", "pressed and pulled screw"))
    # Table 7.9, dry sand: 0.5 in place of 0.8.
    assert alternating == pytest.approx(pressed * 0.5 / 0.8)


def test_frost_over_15_percent_of_the_load_makes_it_alternate(results):
    pressed, slight, strong = (
        results["in-force"][it]["F_d"][0] for it in ("pressed screw", "screw in slight frost", "screw in frost")
    )
    # The slight heave is at most 15·1.1·1.8 = 29.7 kN, under 15 % of 200.
    assert slight == pytest.approx(pressed)
    assert strong == pytest.approx(pressed * 0.5 / 0.8)


def test_the_borehole_gives_the_depth_and_modulus_under_an_end_bearing_pile(results):
    # Table 7.2 has 9700 kPa for gravelly sand at 7 m and 10500 at 10 m.
    assert results["in-force"]["on hard clay"]["F_d"][0] == pytest.approx((9700 + 800 * 2 / 3) * 60 / 50 * 0.3**2)


@pytest.mark.parametrize("edition", EDITIONS)
def test_the_borehole_says_whether_a_sounded_blade_is_in_saturated_sand(results, edition):
    dry, wet = (results[edition][it]["F_d"][0] for it in ("blade in dry sand", "blade under water"))
    # Table 7.16 has 0.26 at 7.5 MPa and 0.23 at 10, so 0.254 at 8. Saturated sand halves it.
    assert dry - wet == pytest.approx(0.254 / 2 * 8000 * math.pi * 0.9**2 / 4)


def test_an_open_tube_is_calculated_in_uplift(results):
    assert unmet(results["in-force"]["pulled tube"]) == {"steel_shaft": "not_run"}

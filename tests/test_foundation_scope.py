"""Foundations beyond what the checks take for granted. None may pass, and each has a twin that does."""

import pytest
from review_site import EDITIONS

import pilecode

CLAY = {"soil": "clay", "I_L": 0.3, "e": 0.75, "gamma": 19, "phi_I": 17, "c_I": 40, "E": 19, "nu": 0.38}
HARD_CLAY = CLAY | {"I_L": -0.1, "E": 60}
FACTS = ("on_slope", "loaded_nearby", "near_buildings", "aggressive_ground", "karst_or_undermined")


def plan(*points):
    return {"piles": [{"x": x, "y": y} for x, y in points]}


def strata(*layers):
    return {"layers": [soil | {"bottom": bottom} for bottom, soil in layers]}


def loads(*more, **forces):
    forces = {"N": 500, "M_x": 0, "M_y": 0} | forces
    service = {name: force / 1.2 for name, force in forces.items()}
    others = [{"kind": kind, "N": N, "M_x": 0, "M_y": 0} for kind, N in more]
    return {"combinations": [{"kind": "ultimate", **forces}, {"kind": "service", **service}, *others]}


SOUND = {
    **{"pile_type": "driven", "installation": "hammer", "shape": "square", "d": 0.3, "head_depth": 2, "l_0": 0},
    **{"tip_depth": 9, "head": "fixed", "concrete": "B25", "bars": "4Ø16 A400", "a": 45, "h": 900, "overhang": 300},
    **{"c_x": 500, "c_y": 500, "a_bottom": 100, "cap_concrete": "B25", "cap_steel": "A500", "cap_d_s": 14},
    **dict.fromkeys(("A_s_x", "A_s_y", "A_s_top_x", "A_s_top_y"), 3000),
    **{"gamma_backfill": 18, "load_duration": "short", "responsibility": "II", "s_u": 100, "u_u": 10},
    **{"water_depth": 20, "building": "concrete_frame", "L_neighbour": 6, "s_neighbour": 5},
    **dict.fromkeys(FACTS, False),
    **plan((-0.6, -0.6), (0.6, -0.6), (-0.6, 0.6), (0.6, 0.6)),
    **strata((30, CLAY)),
    **loads(),
}
ROW = plan((-1, 0), (0, 0), (1, 0))
FROST = {"has_frost_heave": True, "surface": "smooth_concrete", "frost_heave.d_fh": 1.2} | loads(("permanent", 400))
END_BEARING = {"pile_type": "end_bearing", "pile_kind": "driven", "rests_on": "low_compressibility"}
END_BEARING |= {"responsibility": "III", "capacity.R": 8000}
ON_HARD_CLAY = END_BEARING | strata((8, CLAY), (30, HARD_CLAY))
UNDER_FILL = strata((4, CLAY | {"soil": "fill", "f": 10, "K": 3000}), (30, CLAY | {"K": 9000})) | {"gamma_cz": 3}
UNDER_FILL |= {"has_negative_friction": True, "settling": "to_depth", "tip_depth": 11}
LOESS = {"collapsible": True, "I_L_sat": 0.45, "phi_sat_I": 15, "c_sat_I": 25, "E_sat": 55}
TYPE_1 = END_BEARING | {"has_collapsible_type1": True, "collapsible_type1.R": 8000}
SOFT_BED = strata((3, CLAY | {"E": 4}), (30, CLAY)) | {"pile_count_reading": "all_structures"}
BARE_IN_EARTHQUAKE = {"has_seismic": True, "intensity": 7, "liquefiable": False} | loads(("seismic", 500))
SHAKEN = BARE_IN_EARTHQUAKE | {"stirrup_steel": "A240", "A_sw": 57, "s_w": 100}
# The check, the foundation that it stops, and the twin.
PAIRS = {
    "heaviest_loads": (loads(("permanent", 5000)), loads(("permanent", 400))),
    "end_bearing_ground": (END_BEARING, ON_HARD_CLAY),
    "under_bearing_stratum": (
        END_BEARING | strata((8, CLAY), (13, HARD_CLAY), (30, CLAY | {"I_L": 0.9, "E": 3})),
        ON_HARD_CLAY,
    ),
    "soft_soil_under_cap": (SOFT_BED, SOFT_BED | {"cap": "low_on_soft_soil"}),
    "depth_of_drag": (UNDER_FILL | {"negative_friction.z_n": 2.5}, UNDER_FILL | {"negative_friction.z_n": 4}),
    "end_bearing_below_loess": (
        TYPE_1 | strata((8, CLAY), (20, HARD_CLAY), (30, HARD_CLAY | LOESS)),
        TYPE_1 | strata((8, CLAY | LOESS), (30, HARD_CLAY)),
    ),
    "beams_between_caps": (ROW | {"tie_beams": True} | loads(M_x=900), {"tie_beams": True}),
    "nearly_one_row": (
        plan((-1, 0.03), (0, -0.06), (1, 0.03)) | loads(H_y=5),
        plan((-1, 0.3), (0, -0.6), (1, 0.3)) | loads(H_y=5),
    ),
    "eccentric_row": (ROW | loads(M_y=50, H_x=20), ROW | loads(M_y=50, H_x=20) | {"single_row": True}),
    "pulled_column": (loads(("ultimate", -200)), loads(("ultimate", 20))),
    "frost_on_cap": (FROST, FROST | {"head_depth": 2.2}),
}
OTHERS = {
    "buried": loads(H_x=80),
    "on the surface": loads(H_x=80) | {"head_depth": 0},
    "just above it": loads(H_x=80) | {"head_depth": 0, "l_0": 0.001},
    "cast": SHAKEN,
    "no stirrups": BARE_IN_EARTHQUAKE,
    "precast": SHAKEN | {"cap_is_precast": True},
}


@pytest.fixture(scope="module")
def results():
    changes = OTHERS | {(check, is_twin): pair[is_twin] for check, pair in PAIRS.items() for is_twin in (False, True)}
    cases = [SOUND | it for it in changes.values()]
    return {
        edition: dict(zip(changes, pilecode.calculate_many("sp24.foundation", cases, edition=edition), strict=True))
        for edition in EDITIONS
    }


def unmet(result):
    return {it.id: it.status for it in result.required if it.status not in ("passed", "not_applicable")}


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize("check", PAIRS)
def test_only_this_check_stops_the_foundation(results, edition, check):
    status = "failed" if check.startswith("end_bearing") else "not_run"
    assert unmet(results[edition][check, False]) == {check: status}
    assert unmet(results[edition][check, True]) == {}


@pytest.mark.parametrize("edition", EDITIONS)
def test_fixing_moments_tilt_a_cap_on_the_surface(results, edition):
    buried, surface, high = (results[edition][it]["N_max"][0] for it in ("buried", "on the surface", "just above it"))
    # The cap is 2.1 m square, under 1.1 m of backfill.
    assert buried == pytest.approx((500 + 2.1**2 * (1.1 * 25 * 0.9 + 1.15 * 18 * 1.1)) / 4 + 80 * 0.9 / 2.4)
    # A high cap is solved as a frame. It turns, which relieves the heads of a part of their moments.
    assert surface > high > (500 + 2.1**2 * 1.1 * 25 * 0.9) / 4 + 80 * 0.9 / 2.4 + 20


def test_a_seismic_site_needs_stirrups_in_its_piles(results):
    assert unmet(results["in-force"]["no stirrups"]) == {"seismic_stirrups": "not_run"}


def test_a_seismic_site_needs_a_cast_cap(results):
    assert unmet(results["in-force"]["precast"]) == {"cast_cap": "failed"}
    assert unmet(results["in-force"]["cast"]) == {}

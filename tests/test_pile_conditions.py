"""A condition or a direction must reach every check of a pile that depends on it."""

import pytest
from review_site import EDITIONS

import pilecode

CLAY = {"soil": "clay", "I_L": 0.3, "e": 0.75, "gamma": 19, "phi_I": 17, "c_I": 40, "E": 19, "nu": 0.38}
PILE = {
    **{"pile_type": "driven", "installation": "hammer", "shape": "square", "d": 0.3, "head_depth": 1, "l_0": 0},
    **{"tip_depth": 12, "head": "free", "concrete": "B25", "bars": "4Ø16 A400", "a": 45, "load_duration": "short"},
    **{"n": 1, "responsibility": "II", "s_u": 100, "u_u": 10, "water_depth": 30},
    "layers": [CLAY | {"bottom": 25}],
}
SHAKEN = PILE | {"has_seismic": True, "intensity": 8, "liquefiable": False}
SHAKEN |= {"head_fixity": "high_cap_or_lone", "stirrup_steel": "A240", "A_sw": 57, "s_w": 100}
SHAKEN["combinations"] = [{"kind": kind, "N": 250, "H": 20} for kind in ("ultimate", "seismic", "service")]


@pytest.mark.parametrize("edition", EDITIONS)
def test_a_rectangle_turned_with_its_force_behaves_the_same(edition):
    names = ["seismic.h_d", "seismic.F_eq", "displacement.u_p", "lateral.M_max"]
    rectangle = SHAKEN | {"shape": "rectangle"} | ({} if edition else {"recurrence": 2})
    along_x, along_y, across = (
        pilecode.calculate("sp24.pile", rectangle | sides, edition=edition, want=names)
        for sides in ({"d": 0.4, "b": 0.25}, {"d": 0.25, "b": 0.4, "theta_H": 90}, {"d": 0.25, "b": 0.4})
    )
    for name in names:
        assert along_y[name] == pytest.approx(along_x[name])
        assert across[name] != pytest.approx(along_x[name])


@pytest.mark.parametrize("edition", EDITIONS)
def test_swelling_soil_holds_the_shaft_wetted_in_an_earthquake(edition):
    swelling = SHAKEN | {"has_swelling": True, "layers": [CLAY | {"bottom": 25, "swelling": True, "I_L_sat": 0.7}]}
    soft = SHAKEN | {"layers": [CLAY | {"bottom": 25, "I_L": 0.7}]}
    wetted, expected = (
        pilecode.calculate("sp24.pile", case, edition=edition, want=["section.l_1"]) for case in (swelling, soft)
    )
    assert wetted["section.l_1"] == pytest.approx(expected["section.l_1"])


@pytest.mark.parametrize("edition", EDITIONS)
def test_a_load_test_on_a_type_2_site_loses_the_upper_shaft_and_the_drag(edition):
    tested = PILE | {"has_collapsible_type2": True, "capacity_source": "static_tests", "tests": [{"F_u": 900}]}
    tested |= {"collapsible_type2.P_n": 200, "collapsible_type2.s_sl": 250, "F_short": 300, "N": 300}
    tested["tested_in_loess.gamma_c_drag"] = 0.8
    result = pilecode.calculate("sp24.pile", tested, edition=edition, want=["tested_in_loess.N_allowed"])
    # (9.2) with γ_k = 1.2; the factor for responsibility is 1.15 in 2011 and 1 in 2021.
    assert result["tested_in_loess.N_allowed"] == pytest.approx([600 / (1.2 * (1 if edition else 1.15)) - 0.8 * 200])


@pytest.mark.parametrize(
    ("swells_to", "n", "status"), [(25, 4, "not_run"), (25, 1, "not_applicable"), (6, 4, "not_applicable")]
)
def test_the_heave_of_a_group_is_listed_unless_the_piles_pass_through(swells_to, n, status):
    layers = [CLAY | {"bottom": swells_to, "swelling": True}, CLAY | {"bottom": 30}]
    case = PILE | {"has_swelling": True, "n": n, "layers": layers, "combinations": [{"kind": "permanent", "N": 200}]}
    result = pilecode.calculate("sp24.pile", case, edition="in-force")
    assert {it.id: it.status for it in result.required}["heave_of_group"] == status

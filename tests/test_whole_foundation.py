"""Foundations that must not pass, each beside a sound twin. Expected values are from statics and a separate script."""

import pytest
from review_site import (
    EDITIONS,
    LOADS,
    LOAM,
    MEDIUM_SAND,
    SOFT_CLAY,
    SOFT_LOAM,
    STIFF_CLAY,
    STRATA,
    checks,
    design,
    failed,
    values,
)

FACTS = ("on_slope", "loaded_nearby", "near_buildings", "aggressive_ground", "karst_or_undermined")
NEIGHBOUR = {"design.building": "concrete_frame", "design.L_neighbour": 6, "design.s_neighbour": 10}


@pytest.fixture(params=EDITIONS)
def site(request, tmp_path):
    return lambda changes=None, **files: design(tmp_path, changes, edition=request.param, **files)


def is_sound(site):
    return site.status in ("passed", "incomplete")


def lacking(site):
    return {place["check"]: entry["reason"] for entry in site.not_run for place in entry["cells"]}


def test_the_facts_of_the_site_are_asked_for_by_name(site):
    plain = site()
    reasons = " ".join(lacking(plain).values())
    assert plain.status == "incomplete" and all(key.removeprefix("design.") in reasons for key in (*FACTS, *NEIGHBOUR))
    answered = site(NEIGHBOUR | {f"design.{fact}": False for fact in FACTS} | {"design.on_slope": True})
    assert [it for it in lacking(answered) if it.startswith(("beyond", "uneven"))] == ["beyond.overall_stability"]


def test_the_cap_carries_its_weight_and_backfill(site):
    wide = {"grid": {"n_x": 2, "n_y": 2, "spacing": 2.4}, "pile.head_depth": 4.5, "pile.tip_depth": 16}
    wide |= {"cap.overhang": 100, "cap.A_s_x": 3000, "cap.A_s_y": 3000}
    loads = {"U1": (2200,), "S1": (1800,)}
    bending = checks(site(wide, loads=loads))["cap.bending_y"]
    assert bending["demand"] == pytest.approx(2 * 768.2 * 1.0 - 100.3 * 2.95 * 1.275**2 / 2, rel=1e-3)
    assert bending["status"] == "failed"
    assert is_sound(
        site(wide | {"cap.A_s_x": 6000, "cap.A_s_y": 6000, "cap.overhang": 400, "cap.h": 1500}, loads=loads)
    )


@pytest.mark.parametrize(
    ("site", "alpha", "area"), [(None, 0.955, 3.6 * 2.5), ("in-force", 0.949, 3.45 * 2.35)], indirect=["site"]
)
def test_a_weak_stratum_under_the_tips(site, alpha, area):
    weak = site(strata=[*STRATA[:3], (13.4, MEDIUM_SAND), (30, SOFT_CLAY)])
    assert {"block.settlement", "block.weak_stratum"} <= failed(weak) and not weak.refused
    # The block overhangs the axes by a/2, but by at most 1.5d in 2021. The cap and its backfill weigh 257 kN, and the
    # piles 25·0.35²·11/1.2² = 23.4 kPa. The clay bears 272 kPa, and has 152.5 from the soil above it.
    stress = alpha * ((2250 + 257) / area + 23.4) + 152.5
    assert checks(weak)["block.weak_stratum"]["utilisation"] == pytest.approx(stress / 272, rel=3e-3)
    # The block alone settles 136 mm; punching and the shortening of the piles add to it.
    assert 136 < checks(weak)["block.settlement"]["demand"] < 150
    deep = site(strata=[*STRATA[:3], (26, MEDIUM_SAND), (30, SOFT_CLAY)])
    assert is_sound(deep) and "block.settlement" not in checks(deep)


@pytest.mark.parametrize(("column", "name"), [(7, "(E)"), (5, "(phi_I"), (6, "(c_I")])
def test_a_gap_in_a_deep_stratum_leaves_only_the_block_not_run(site, column, name):
    deep = MEDIUM_SAND.split(";")
    deep[column] = ""
    gapped = site(strata=[*STRATA[:3], (24, MEDIUM_SAND), (30, ";".join(deep))])
    assert gapped.status == "incomplete" and name in lacking(gapped)["block.weak_stratum"]
    assert checks(gapped)["settlement.settlement"]["status"] == "passed"


@pytest.mark.parametrize("moment", ["M_c", "M_t"])
def test_one_moment_without_the_other_is_asked_for(site, moment):
    half = site({f"design.{moment}": None})
    assert half.status == "incomplete" and f"({moment})" in lacking(half)["lateral.soil_stability"]


def test_an_incomplete_foundation_still_tells_what_is_not_used(site):
    unread = site({"pile.d_inner": 0.1, "design.L_neighbour": 6, "design.u_u": None})
    (warning,) = (it["text"] for it in unread.warnings if "not used" in it["text"])
    assert unread.status == "incomplete" and warning.endswith("not used: `pile.d_inner`.")


def test_a_check_of_another_type_of_pile_says_so(tmp_path):
    seismic = {"conditions.seismic": {"intensity": 7, "recurrence": 2, "head_fixity": "fixed_in_low_cap"}}
    shaken = design(tmp_path, seismic, edition="in-force", loads=LOADS | {"E1": (2000, 100, 200, 50, 20)})
    reasons = {place["check"]: entry["reason"] for entry in shaken.not_applicable for place in entry["cells"]}
    assert all("end-bearing" in reasons[f"{step}.calculation_suffices"] for step in ("capacity", "seismic"))
    assert not {"The site is not seismic.", "No earthquake is given."} & set(reasons.values())


def test_over_25_piles_settle_as_a_block(site):
    field = {"grid": {"n_x": 6, "n_y": 6, "spacing": 1.05}, "pile.tip_depth": 8.8, "cap.h": 1800}
    field |= {"cap.c_x": 4000, "cap.c_y": 4000, "cap.A_s_x": 40000, "cap.A_s_y": 40000}
    field |= {"cap.A_s_top_x": None, "cap.A_s_top_y": None}
    loads, loams = {"U1": (14000,), "S1": (12000,)}, [(3.2, LOAM), (6.5, SOFT_LOAM)]
    weak = site(field, loads=loads, strata=[*loams, (12.4, MEDIUM_SAND), (22, SOFT_CLAY), (35, STIFF_CLAY)])
    assert "block.settlement" in failed(weak) and "settlement.settlement" not in checks(weak)
    assert 212 < checks(weak)["block.settlement"]["demand"] < 230
    firm = site(field, loads=loads, strata=[*loams, (35, MEDIUM_SAND)])
    assert is_sound(firm) and checks(firm)["block.settlement"]["status"] == "passed"
    assert "beyond.pile_field" in lacking(firm)


def test_a_stiff_crust_leaves_the_settlement_to_the_block_in_2011(tmp_path):
    """G under the tips is 24/2.76 against about 36/2.6 along the piles."""
    strata = [(11, MEDIUM_SAND), (30, STIFF_CLAY)]
    old, new = (checks(design(tmp_path, edition=edition, strata=strata)) for edition in EDITIONS)
    assert old["block.settlement"]["status"] == "passed" and "settlement.settlement" not in old
    assert new["settlement.settlement"]["status"] == "passed" and "block.settlement" not in new


def test_a_torque_shears_the_corner_piles(site):
    """Σr² = 4·1.2² + 6·0.65² = 8.295 m²."""
    twisted = site(loads=LOADS | {"U1": (*LOADS["U1"], 450)})
    force = abs(complex(70 / 6 + 450 * 0.65 / 8.295, 30 / 6 + 450 * 1.2 / 8.295))
    assert values(twisted, "U1")["loads.H"] == pytest.approx(force) and twisted.status == "failed"
    assert is_sound(site(loads=LOADS | {"U1": (*LOADS["U1"], 30)}))


def test_a_hinge_cannot_pull_a_pile(site):
    loads = {"U1": (2700, 150, 350, 20, 10), "S1": (2250, 125, 290, 20, 10)}
    pulled = loads | {"U2": (250, 150, 900, 20, 10)}
    assert "cap_joint.hinge_allowed" in failed(site({"pile.head": "free"}, loads=pulled))
    assert is_sound(site({"pile.head": "free"}, loads=loads))


@pytest.mark.parametrize(("site", "screening"), [(None, 1.17), ("in-force", 0.789)], indirect=["site"])
def test_a_row_pushed_sideways_turns_with_its_cap(site, screening):
    row = {"grid": {"n_x": 2, "n_y": 1, "spacing": 1.2}, "cap.h_H": 0}
    loads = {"U1": (900, 0, 50, 0, 90), "S1": (750, 0, 40, 0, 75)}
    free, tied = (checks(site(row | it, loads=loads)) for it in ({}, {"cap.tie_beams": True}))
    assert [it["displacement.displacement"]["status"] for it in (free, tied)] == ["failed", "passed"]
    # 11.4 and 4.4 mm are by (В.5) of 2011. (Б.6) of 2021 takes less from K, and a long pile moves as K^-0.6.
    scale = ((1 - 1.17 * 0.35 / 1.2) / (1 - screening * 0.35 / 1.2)) ** 0.6
    moved = [it["displacement.displacement"]["demand"] for it in (free, tied)]
    assert moved == pytest.approx([11.4 * scale, 4.4 * scale], rel=0.02)


def test_a_hinged_head_is_not_fixed_in_an_earthquake(site):
    shaken = {"conditions.seismic": {"intensity": 7, "recurrence": 2, "liquefiable": False}, "pile.head": "free"}
    loads = {"U1": (2000, 0, 40, 20, 0), "E1": (1500, 0, 100, 30, 0), "S1": (1700, 0, 30, 16, 0)}
    wrong = site(shaken | {"conditions.seismic.head_fixity": "fixed_in_low_cap"}, loads=loads)
    assert wrong.refused and "contradicts the joint" in wrong.refusals[0]["reason"]
    assert checks(site(shaken, loads=loads))["seismic.bearing"]["status"] == "passed"


def test_the_factor_for_responsibility_reaches_the_cap(site):
    plain, raised = (checks(site({"cap.A_s_x": 2500, "design.responsibility": it})) for it in ("II", "I"))
    # Two piles stand 0.9 m beyond the face, and the weight of the overhang relieves it.
    moment = 2 * (2986.713 / 6 + 423.5 / 4.8) * 0.9 - 44.4 * 2.05 * 1.275**2 / 2
    assert [it["cap.bending_x"]["demand"] for it in (plain, raised)] == pytest.approx([moment, 1.1 * moment])
    assert [it["cap.bending_x"]["status"] for it in (plain, raised)] == ["passed", "failed"]
    assert raised["capacity.bearing"]["demand"] == plain["capacity.bearing"]["demand"]


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"cap.A_s_y": 1200}, "cap.least_steel_y"),
        ({"cap.a_bottom": 20}, "cap.cover"),
        ({"cap.concrete": "B12.5"}, "cap.concrete_class"),
        ({"cap.h": 500}, "cap.corner_punching"),
        ({"cap.h": 700, "cap.A_s_x": 4200, "cap.d_s": 32}, "cap_cracks.cracks"),
        (NEIGHBOUR | {"design.s_neighbour": 30}, "uneven.settlement_difference"),
        ({"design.stands_alone": True, "design.i_u": 0.0001}, "uneven.tilt"),
    ],
)
def test_checks_that_the_codes_require(site, changes, check):
    assert check in failed(site(changes))


def test_the_sound_twin_passes_them(site):
    made = checks(site(NEIGHBOUR))
    names = ("cap.least_steel_y", "cap.cover", "cap.concrete_class", "cap.corner_punching", "cap_cracks.cracks")
    assert {made[it]["status"] for it in (*names, "uneven.settlement_difference")} == {"passed"}
    settled = made["settlement.settlement"]["demand"]
    assert made["uneven.settlement_difference"]["utilisation"] == pytest.approx(abs(settled - 10) / 6000 / 0.002)


def test_enlarged_bases_settle_as_a_block_unless_the_pile_is_alone(site):
    bored = {"pile.type": "bored", "pile.installation": "bored_dry", "pile.shape": "round", "pile.d": 0.4}
    bored |= {"pile.d_base": 0.8, "pile.h_base": 0.6}
    loads, lone = {"U1": (600,), "S1": (500,)}, {"grid": {"n_x": 1, "n_y": 1, "spacing": 1}}
    group = checks(site(bored | {"grid": {"n_x": 2, "n_y": 2, "spacing": 1.9}}, loads=loads))
    assert group["block.settlement"]["status"] == "passed" and group["beyond.load_tests"]["status"] == "not_run"
    assert checks(site(bored | lone, loads=loads))["lone_settlement.settlement"]["status"] == "passed"

"""Caps beside one another, strips that sag, and piles with no bars. Expected values come from geometry and statics."""

import copy
import math

import numpy as np
import pytest
from test_building import HEAD, PROJECT
from test_strips_and_fields import LINE_HEAD, STRIP, designed

from pilecode.solvers.pile_rows import sunk_beam
from pilecode.tools.site.clearances import shared_area

FIRST_BARS = {"bars": PROJECT["defaults"]["pile"]["bars"]}
RAKED = [{"x": x, "y": y, "rake": 0.25, "rake_direction": 90 - 90 * x / 0.6} for x in (-0.6, 0.6) for y in (-0.6, 0.6)]
ROW = [{"x": x, "y": y} for x in (-1.8, 1.8) for y in (-0.5, 0.5)]
COLUMNS = [{"loads": name, "x": x, "y": 0} for name, x in (("К1", -1.5), ("К2", 1.5))]
TOP = {"A_s_top_x": 2400, "A_s_top_y": 2400, "d_s": 40}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    project = copy.deepcopy(PROJECT)
    del project["defaults"]["pile"]["bars"], project["defaults"]["pile"]["mark"], project["defaults"]["pile"]["in_cap"]
    del project["defaults"]["grid"]
    project["defaults"]["levels"]["tip"] = 129.7
    grid, barred = {"grid": PROJECT["defaults"]["grid"]}, {"pile": FIRST_BARS}
    project["defaults"]["pile"] |= {"shape": "square", "d": 0.3}
    project["foundations"] = [
        {"name": "А", "at": {"x": 0, "y": 0}, **grid, **barred},
        {"name": "Б", "at": {"x": 1.7, "y": 0}, **grid},
        {"name": "В", "at": {"x": 0, "y": 9}, "piles": RAKED, **barred},
        {"name": "Г", "at": {"x": 0, "y": -9}, "piles": ROW, "columns": COLUMNS, "cap": TOP, **barred},
        {"name": "Л", "kind": "strip", "at": {"x": 4.5, "y": 3}, "to": {"x": 4.5, "y": 9}, **barred}
        | {"strip": STRIP | {"width": 700, "d_s": 18}},
    ]
    loads = [[name, *it, 0, 0, 0, 0] for name in "АБВ" for it in (("1", 900), ("Н", 800))]
    loads += [
        [name, *it, 0, sign * 250, 0, 0] for name, sign in (("К1", -1), ("К2", 1)) for it in (("1", 500), ("Н", 450))
    ]
    project["files"]["loads"] = [
        {"table": [HEAD, *loads], "compression": "positive"},
        {"table": [LINE_HEAD, ["Л", "1", 250, 0, 0, 0], ["Л", "Н", 210, 0, 0, 0]], "compression": "positive"},
    ]
    return designed(tmp_path_factory.mktemp("between"), project)


def found(site, foundation, check):
    return next(it for it in site.checks(foundation) if it["check"] == check)


def test_piles_of_neighbouring_caps_keep_their_spacing(site):
    for name in "АБ":
        check = found(site, name, "building.pile_spacing")
        assert (check["status"], check["demand"], check["capacity"]) == ("failed", *map(pytest.approx, (0.9, 0.5)))
    assert found(site, "Г", "building.pile_spacing")["status"] == "passed"


def test_raked_piles_are_measured_at_their_tips_too(site):
    # A tip at (0.6 + 11/4, 8.4), and the strip's last pile at (4.5, 8.4).
    assert found(site, "В", "building.pile_spacing")["capacity"] == pytest.approx(1.15)


def test_caps_do_not_overlap(site):
    assert [found(site, it, "building.caps_apart")["status"] for it in "АБВ"] == ["failed", "failed", "passed"]


def test_the_area_shared_with_a_concave_outline():
    corner = np.array([(0, 2), (1, 2), (1, 1), (2, 1), (2, 0), (0, 0)], float)
    square = np.array([(0, 0), (1, 0), (1, 1), (0, 1)], float)
    for shift, area in ((1, 0), (0.5, 0.75), (0, 1)):
        assert shared_area(corner, square + shift) == pytest.approx(area, abs=1e-12)
        assert shared_area(square + shift, corner) == pytest.approx(area, abs=1e-12)


def test_concrete_counts_the_true_length_of_raked_piles(site):
    upright, _, raked = (it["concrete"] for it in site.foundations[:3])
    assert raked - upright == pytest.approx(4 * 0.09 * 11 * (math.hypot(1, 0.25) - 1))
    assert [it.volume for it in site.layout.foundations[2].piles] == pytest.approx([0.99 * math.hypot(1, 0.25)] * 4)


def test_top_bars_between_columns_are_anchored(site):
    # The moment is small, so 15 diameters govern. From a column's inner face to the cap's end is 2100 − 1250 mm.
    assert found(site, "Г", "top_anchorage")["utilisation"] == pytest.approx(15 * 40 / (850 - 40), rel=1e-3)
    assert "top_anchorage" in site.foundations[0]["not_applicable"]


def test_two_bars_are_too_few_for_a_wide_strip(site):
    # 452 mm² is two bars of 18 mm, each 40 + 8 + 9 mm from its side.
    check = found(site, "Л", "cap.bar_pitch")
    assert (check["status"], check["demand"], check["capacity"]) == ("failed", *map(pytest.approx, (586, 400)))


def test_a_sunk_middle_support_sags_two_spans():
    # The force R bends a span of 4 by R·4³/(48·EI), and the springs give 1.5·c·R; together they make up the 0.01.
    force = 0.01 / (4**3 / 48 / 1000 + 1.5 * 0.002)
    values = sunk_beam(np.array([0.0, 2, 4]), np.array([0.02, 0.035, 0.03]), 1000, 0.002).values
    assert (values["sagging"], values["hogging"], values["shear"]) == pytest.approx((force, 0, force / 2))


def test_a_strip_sags_as_its_piles_settle_one_another(site):
    assert found(site, "Л", "sag.bottom_bars")["demand"] > found(site, "Л", "cap.span_bending")["demand"]
    assert found(site, "Л", "building.strip_on_uneven_ground")["status"] == "not_run"


def test_a_pile_without_bars_is_told_what_it_needs(site):
    # Lifting 11 m: 1.5·2.25·3.3²/2 = 18.38 kN·m. Two bars of A400 at a face have a lever between h_0 − a and h_0.
    least, most = (2 * 18.38e6 / (340 * lever) for lever in (255, 210))
    assert least < site.foundations[1]["bars_required"] <= most + 1
    assert [it["name"] for it in site.foundations if it["bars_required"]] == ["Б"]
    assert found(site, "Б", "section.strength")["status"] == "not_run"
    assert f"Б — {site.foundations[1]['bars_required']:.0f}" in repr(site)


def alone(pile, *loads):
    project = copy.deepcopy(PROJECT)
    driven = {"type": "driven", "installation": "hammer", "shape": "square", "head": "fixed", "concrete": "B25"}
    project["defaults"]["pile"] = driven | pile
    project["defaults"]["levels"]["tip"] = 132.7
    project["foundations"] = [{"name": "А", "at": "1/А"}]
    project["files"]["loads"][0]["table"] = [HEAD, ["А", "1", *loads], ["А", "Н", 50, 0, 0, 0, 0]]
    return project


def test_the_bars_required_just_suffice_in_skew_bending(tmp_path):
    loads = (900, 0, 0, 150, 150)
    area = designed(tmp_path, alone({"d": 0.3}, *loads)).foundations[0]["bars_required"]
    site = designed(tmp_path, alone({"d": 0.3, "A_s": area / 2, "a": 50, "steel": "A400"}, *loads))
    assert 0.998 < max(found(site, "А", f"{it}.strength")["utilisation"] for it in ("section", "least_section")) <= 1


def test_a_section_that_no_bars_can_save_is_said_to_be_so(tmp_path):
    site = designed(tmp_path, alone({"d": 0.2}, 12000, 0, 0, 0, 0))
    assert site.foundations[0]["bars_required"] is None and "А — not found" in repr(site)


def test_a_high_cap_with_no_horizontal_force_needs_no_lateral_stiffness_of_the_soil(tmp_path):
    # Table Б.1 has no K for a sandy loam this soft.
    project = alone({"d": 0.3}, 900, 0, 48, 0, 0)
    project["defaults"]["levels"] |= {"ground": 142.35, "cap_base": 144}
    head, firm, other = project["files"]["boreholes"]["table"]
    project["files"]["boreholes"]["table"] = [head, ["С-1", 3, "супесь", 0.9, *firm[4:]], firm, other]
    site = designed(tmp_path, project)
    reactions = next(it for it in site.cells("А") if it["name"] == "1")["reactions"]
    assert max(reactions) - min(reactions) == pytest.approx(48 / 1.2)
    assert found(site, "А", "capacity.bearing")["status"] == "passed"
    assert site.status == "incomplete"

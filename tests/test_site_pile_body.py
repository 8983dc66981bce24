"""A pile's shaft in a site: skew bending, handling, cracks, least steel, cover, concrete and anchorage."""

import math

import numpy as np
import pytest
from independent import lateral_pile, pile_shaft
from review_site import EDITIONS, LOADS, SOFT_CLAY, STRATA, checks, design, failed, values

import pilecode

editions = pytest.mark.parametrize("edition", EDITIONS)
BODY = ("section.", "least_section.", "cracks.", "construction.", "anchorage.")
BARS = {"pile.A_s": None, "pile.steel": None, "pile.bars": "4Ø20 A400"}
PULLED = {"U1": (300, 0, 2200, 0, 0), "S1": (250, 0, 1900, 0, 0)}


def figures(site, name):
    check = checks(site)[name]
    return check["demand"], check["capacity"]


def body(site):
    return {name: it["status"] for name, it in checks(site).items() if name.startswith(BODY)}


def is_sound(site):
    return set(body(site).values()) == {"passed"}


@editions
@pytest.mark.parametrize("changes", [{}, BARS], ids=["areas", "bars"])
def test_the_sound_shaft_passes_every_check(tmp_path, edition, changes):
    site = design(tmp_path, changes, edition=edition)
    assert is_sound(site)
    assert {"construction.cover_depth", "construction.lifting_cracks", "anchorage.anchorage"} <= set(body(site))


@editions
def test_a_long_pile_breaks_when_lifted_unless_it_is_spliced(tmp_path, edition):
    changes = {"pile.d": 0.3, "pile.tip_depth": 17.8, "pile.A_s": 226}
    loads = {name: (*forces[:3], 20, 10) for name, forces in LOADS.items()}
    site = design(tmp_path, changes, edition=edition, loads=loads)
    demand, capacity = figures(site, "construction.lifting_strength")
    assert demand == pytest.approx(1.5 * 2.25 * 4.8**2 / 2)
    assert 340 * 226 * 210e-6 <= capacity <= 350 * 226 * 255e-6
    assert "construction.lifting_strength" in failed(site)
    spliced = design(tmp_path, changes | {"pile.l_segment": 8}, edition=edition, loads=loads)
    assert figures(spliced, "construction.lifting_strength")[0] == pytest.approx(1.5 * 2.25 * 2.4**2 / 2)
    assert not failed(spliced)


@pytest.mark.parametrize(("edition", "R_s"), [(None, 350), ("in-force", 340)])
def test_a_force_that_passes_along_a_side_fails_on_the_diagonal(tmp_path, edition, R_s):
    def under(H_x, H_y):
        return design(tmp_path, edition=edition, loads=LOADS | {"U1": (2500, 0, 0, H_x, H_y)})

    site = under(300 / math.sqrt(2), 300 / math.sqrt(2))
    N = values(site, "U1")["loads.N_min"]
    borne = pile_shaft.skew_moment(350, 350, 0, 45, 4, 20, 14.5, R_s, R_s, N * 1e3, math.pi / 4) / 1e6
    assert figures(site, "least_section.strength")[1] == pytest.approx(borne, rel=0.01)
    assert "least_section.strength" in failed(site)
    assert is_sound(under(300, 0))


def test_the_axial_force_bends_the_pile_once(tmp_path):
    """Raising the whole moment by η gave 111.5 kN·m here, over the 104 that the diagonal bears."""
    site = design(tmp_path, loads=LOADS | {"U1": (2500, 0, 0, 160, 160)})
    found = values(site, "U1")
    M, accidental = abs(found["lateral.M_max"]), found["body.N_material"] * 0.35 / 30
    demand, capacity = figures(site, "section.strength")
    assert M + accidental < demand < M + 1.5 * accidental
    assert capacity == pytest.approx(104, rel=0.01)
    assert not failed(site)


@editions
def test_a_pulled_pile_cracks(tmp_path, edition):
    def under(bars):
        site = design(tmp_path, BARS | {"pile.bars": bars}, edition=edition, loads=PULLED)
        return site, values(site, "S1")["loads.N_min"]

    site, N = under("4Ø16 A400")
    width = pile_shaft.long_term_width(350, 350, 0, False, 45, 4, 16, N * 1e3, 0, 0)
    assert width > 0.3
    assert figures(site, "cracks.long_term_cracks") == pytest.approx((width, 0.3), rel=0.01)
    assert "cracks.long_term_cracks" in failed(site)
    assert not any(name.startswith("cracks.") for name in failed(under("8Ø20 A400")[0]))


@editions
def test_a_bored_pile_needs_the_least_steel(tmp_path, edition):
    bored = {"pile.type": "bored", "pile.installation": "bored_dry", "pile.concreting": "dry_cased", "pile.a": 70}
    bored |= {"pile.shape": "round", "pile.d": 0.8, "pile.A_s": None, "grid.spacing": 2, "grid.spacing_y": 2}
    site = design(tmp_path, bored | {"pile.A_s_tot": 550}, edition=edition)
    # Twice 0.1 to 0.25 % of the whole section, by the slenderness.
    assert 0.002 <= figures(site, "section.least_steel")[0] / (math.pi * 400**2) <= 0.005
    assert "section.least_steel" in failed(site)
    twin = design(tmp_path, bored | {"pile.bars": "10Ø20"}, edition=edition)
    assert is_sound(twin)
    assert "construction.lifting_strength" not in body(twin)


@editions
@pytest.mark.parametrize(
    ("changes", "name", "expected"),
    [
        ({"pile.a": 15}, "construction.cover_depth", (30, 13.5)),
        (BARS | {"pile.a": 39}, "construction.cover_depth", (30, 29)),
        ({"pile.concrete": "B12.5"}, "construction.concrete_class", (15, 12.5)),
    ],
)
def test_cover_and_concrete(tmp_path, edition, changes, name, expected):
    site = design(tmp_path, changes, edition=edition)
    assert figures(site, name) == pytest.approx(expected)
    assert name in failed(site)


def test_what_depends_on_a_missing_diameter_is_not_run(tmp_path):
    found = body(design(tmp_path, {"pile.a": 39, "pile.l_anchor": 600}))
    assert found["construction.cover_depth"] == found["anchorage.anchorage"] == "not_run"


@pytest.mark.parametrize(("edition", "R_s"), [(None, 350), ("in-force", 340)])
def test_pulled_bars_are_anchored_in_the_cap(tmp_path, edition, R_s):
    site = design(tmp_path, BARS | {"pile.l_anchor": 500}, edition=edition, loads=PULLED)
    assert figures(site, "anchorage.anchorage") == pytest.approx((R_s * 20 / (4 * 2.5 * 1.05), 500))
    assert "anchorage.anchorage" in failed(site)
    assert "anchorage.anchorage" not in failed(design(tmp_path, BARS, edition=edition, loads=PULLED))


@editions
def test_responsibility_raises_the_shaft_once_and_not_the_load_on_the_soil(tmp_path, edition):
    plain, raised = (design(tmp_path, {"design.gamma_n": it}, edition=edition) for it in (1, 1.2))
    for name in ("section.axial", "least_section.axial", "section.shear"):
        assert figures(raised, name)[0] == pytest.approx(1.2 * figures(plain, name)[0])
    load, allowed = figures(plain, "capacity.bearing")
    assert figures(raised, "capacity.bearing") == pytest.approx((load, allowed / 1.2))
    assert figures(raised, "displacement.displacement") == figures(plain, "displacement.displacement")


def test_the_permanent_share_of_the_moment_comes_from_the_loads(tmp_path):
    def limit(changes, loads=LOADS):
        return figures(design(tmp_path, changes, loads=loads), "lateral.soil_stability")[1]

    unstated, whole = {"design.M_c": None, "design.M_t": None}, limit({"design.M_c": 0})
    assert limit({}) == pytest.approx(whole * 100 / (2.5 * 30 + 70))
    assert limit(unstated) == pytest.approx(whole / 2.5)
    fifth = LOADS | {"P1": tuple(it / 5 for it in LOADS["U1"])}
    assert limit(unstated, fifth) == pytest.approx(whole / (2.5 * 0.22 + 0.78))


def test_a_row_pushed_obliquely_holds_with_free_and_fixed_heads(tmp_path):
    def moment(changes):
        loads = {"U1": (900, 0, 50, 40, 30), "S1": (750, 0, 40, 32, 24)}
        site = design(tmp_path, {"grid.n_x": 2, "grid.n_y": 1, "cap.h_H": 0} | changes, loads=loads)
        return site.result("F1", None, "all").case, abs(values(site, "U1")["lateral.M_max"])

    (case, free), (_, fixed) = moment({}), moment({"design.tie_beams": True})
    assert fixed > 1.1 * free
    inputs = case.inputs | {"combinations": case.inputs["combinations"][:1]}
    found = pilecode.calculate(case.calculation, inputs, want=["M_shaft", "section.mu_l"])
    assert [*found["M_shaft"], *found["section.mu_l"]] == pytest.approx([fixed, 2], rel=0.01)


def test_over_a_free_length_deflection_raises_the_moment_without_the_axial_force():
    inputs = {"pile_type": "driven", "shape": "square", "d": 0.4, "head_depth": 0, "l_0": 2, "tip_depth": 10, "n": 1}
    inputs |= {"head": "free", "concrete": "B25", "bars": "8Ø20 A500", "a": 50, "load_duration": "short"}
    inputs |= {"responsibility": "I", "N": 300, "H": 20, "gamma_cz": 1}
    inputs["layers"] = [{"bottom": 20, "soil": "clay", "I_L": 0.3, "K": 5000}]
    found = pilecode.calculate("sp24.pile", inputs, want=["section.M_first", "M_shaft"], edition="in-force")
    for name, N in (("section.M_first", 0), ("M_shaft", 330)):
        _, states = lateral_pile.continuous(30e6 * 0.4**4 / 12, 0.4, 10, 2, [(20, 5000)], 22, 0, N)
        assert found[name] == pytest.approx([np.abs(states[:, 2]).max()], rel=1e-3)


LONE = {"pile_type": "driven", "installation": "hammer", "shape": "square", "d": 0.3, "head_depth": 1, "l_0": 0}
LONE |= {"tip_depth": 7, "head": "fixed", "concrete": "B25", "bars": "4Ø16 A500", "a": 45, "load_duration": "short"}
LONE |= {"n": 1, "responsibility": "II", "s_u": 100, "u_u": 10, "water_depth": 20, "h_cap": 900, "cap_concrete": "B25"}
CLAY = {"soil": "clay", "I_L": 0.3, "e": 0.75, "gamma": 19, "phi_I": 17, "c_I": 40, "E": 19, "nu": 0.38}
LONE |= {"layers": [CLAY | {"bottom": 15}]}
LONE |= {"combinations": [{"kind": "ultimate", "N": 280, "H": 12}, {"kind": "service", "N": 230, "H": 10}]}


@pytest.mark.parametrize("own", [{"gamma_n": 1.2}, {"wind_or_crane": True}, {"d": 0.4}])
def test_what_the_capacity_takes_once_is_refused_in_a_combination(own):
    with pytest.raises(pilecode.Refusal, match=next(iter(own))):
        pilecode.calculate("sp24.pile", LONE | {"combinations": [{"N": 280} | own]})


@editions
def test_the_block_takes_the_limit_of_its_combination(tmp_path, edition):
    strata = [*STRATA[:3], (14.5, STRATA[3][1]), (40, SOFT_CLAY)]
    site = design(tmp_path, {"combinations.1.s_u": "7 mm"}, edition=edition, strata=strata)
    assert figures(site, "block.settlement")[1] == pytest.approx(7)


@pytest.mark.parametrize(("d", "b"), [(0.3, 0.4), (0.4, 0.3)])
def test_a_rectangle_bends_in_the_plane_of_the_force(d, b):
    def beam(width, depth):
        stiffness = 30e6 * width * depth**3 / 12
        _, states = lateral_pile.continuous(stiffness, width, 10, 0, [(20, 5000)], 20, 0, 0)
        return abs(states[0, 0]) * 1e3, np.abs(states[:, 2]).max()

    inputs = LONE | {"shape": "rectangle", "d": d, "b": b, "head": "free", "head_depth": 0, "tip_depth": 10}
    inputs |= {"gamma_cz": 1, "layers": [CLAY | {"bottom": 20, "K": 5000}]}
    along_x, along_y = beam(d, b), beam(b, d)
    for angle, expected in ((0, along_x), (-90, along_y), (30, np.maximum(along_x, along_y))):
        inputs["combinations"] = [{"kind": "service", "N": 0, "H": 20, "theta_H": angle}]
        found = pilecode.calculate("sp24.pile", inputs, want=["u_head", "M_shaft"], edition="in-force")
        assert [*found["u_head"], *found["M_shaft"]] == pytest.approx(expected, rel=2e-3)


@editions
def test_an_oblique_force_checks_a_rectangle_in_both_planes(tmp_path, edition):
    site = design(tmp_path, {"pile.shape": "rectangle", "pile.d": 0.3, "pile.b": 0.4} | BARS, edition=edition)
    weak, stiff = (figures(site, f"{it}.displacement")[0] for it in ("displacement_across", "displacement"))
    # A lone pile moves 15 % more; in a group the wider face also shades its neighbours more.
    assert weak > 1.15 * stiff
    assert checks(site)["lateral_across.soil_stability"]["status"] == "passed"


def test_under_torque_the_pile_nearest_the_diagonal_is_checked(tmp_path):
    """Σr² = 22.5 m², so the torque gives 20 kN/m: the first pile takes (70, 0) kN, and the last (40, 40)."""
    case = design(tmp_path).result("F1", None, "all").case
    plan = ((0, -2.5), (0, 2.5), (-2, 1), (2, -1))
    inputs = case.inputs | {"piles": [{"x": x, "y": y} for x, y in plan], "h_H": 0}
    load = {"N": 1600, "M_x": 0, "M_y": 0, "H_x": 80, "M_z": 450, "load_duration": "short"}
    wanted = ["H", "N_min", "skew_H", "twisted_least_section.M_bearable", "least_section.M_bearable"]
    found = pilecode.calculate(case.calculation, inputs | {"combinations": [load]}, want=wanted)
    assert [*found["H"], *found["skew_H"]] == pytest.approx([70, 0])
    N = found["N_min"][0] * 1e3
    borne = pile_shaft.skew_moment(350, 350, 0, 45, 4, 20, 14.5, 350, 350, N, math.pi / 4) / 1e6
    assert found["twisted_least_section.M_bearable"] == pytest.approx([borne], rel=0.01)
    assert borne < found["least_section.M_bearable"][0]


@editions
def test_a_pile_on_rock_settles_by_its_shortening_and_is_complete(edition):
    inputs = LONE | {"pile_type": "end_bearing", "pile_kind": "driven", "rests_on": "rock", "R_cmn": "15 MPa"}
    inputs |= {"layers": [CLAY | {"bottom": 7}, {"bottom": 15, "soil": "rock"}], "responsibility": "III"}
    inputs |= dict.fromkeys(("on_slope", "aggressive_ground", "karst_or_undermined"), False)
    result = pilecode.calculate("sp24.pile", inputs, edition=edition)
    assert [it for it in result["s_pile"] if it] == pytest.approx([243.5 * 6 / (30e6 * 0.09) * 1e3])
    assert {it.id: it.status for it in result.required if it.status not in ("passed", "not_applicable")} == {}


@editions
def test_a_foundation_on_rock_is_complete(tmp_path, edition):
    changes = {"pile.type": "end_bearing", "pile.pile_kind": "driven", "pile.rests_on": "rock"}
    changes |= {"pile.installation": None, "design.responsibility": "III", "design.stands_alone": True}
    changes |= {"design.i_u": 0.004, "pile.R_cmn": "15 MPa"} | BARS
    for fact in ("on_slope", "loaded_nearby", "near_buildings", "aggressive_ground", "karst_or_undermined"):
        changes[f"design.{fact}"] = False
    site = design(
        tmp_path, changes, edition=edition, strata=[*STRATA[:2], (12.8, STRATA[2][1]), (30, "Гранит;;;;;;;;")]
    )
    per_kN = 11 / (30e6 * 0.35**2)
    assert figures(site, "shortening.settlement")[0] == pytest.approx(values(site, "S1")["forces.N"] * per_kN * 1e3)
    slope = math.hypot((290 + 58 * 1.05) / (4 * 1.2**2), (125 + 25 * 1.05) / (6 * 0.65**2))
    assert figures(site, "uneven.tilt")[0] == pytest.approx(slope * per_kN)
    case = site.result("F1", None, "all").case
    required = pilecode.calculate(case.calculation, case.inputs, edition=edition).required
    assert {it.id: it.status for it in required if it.status not in ("passed", "not_applicable")} == {}


@pytest.mark.parametrize(("head", "is_said"), [("fixed", True), ("free", False)])
def test_rows_that_are_not_made_assume_nothing(tmp_path, head, is_said):
    case = design(tmp_path).result("F1", None, "all").case
    inputs = case.inputs | {"head": head, "l_0": 0, "head_depth": 0}
    result = pilecode.calculate(case.calculation, inputs, want=["N_max"])
    assert any("moments that fix the heads are added" in it for it in result.warnings) == is_said


def test_a_steel_tube_weighs_as_steel():
    inputs = LONE | {"pile_type": "steel_tube", "shape": "hollow_round", "d": 0.5, "d_inner": 0.48}
    found = pilecode.calculate("sp24.pile", inputs, want=["N_pile"], edition="in-force")
    weight = 77 * math.pi * (0.5**2 - 0.48**2) / 4 * 6
    assert found["N_pile"] == pytest.approx([280 + 1.1 * weight, 230 + weight])


def test_the_note_lists_the_defaults_of_steps_with_the_other_inputs(tmp_path):
    pilecode.report(pilecode.calculate("sp24.pile", LONE), tmp_path / "note.html", lang="ru")
    note = (tmp_path / "note.html").read_text(encoding="utf-8")
    assert "Значения по точкам" not in note
    assert ">anchor_use<" not in note and "Анкеровка арматуры сваи в ростверке" in note

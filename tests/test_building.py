"""A building in plan and elevation. Expected values come from statics, Boussinesq's solution and invariance."""

import copy
import csv
import math

import numpy as np
import pytest
import yaml
from support import ROOT, command

import pilecode

STRATA = [
    ["Скважина", "Глубина подошвы, м", "Грунт", "IL", "e", "γ, кН/м3", "γsb, кН/м3", "φI, град", "cI, кПа", "E, МПа"],
    ["С-1", 40, "суглинок", 0.25, 0.6, 20, 10, 22, 25, 20],
    ["С-2", 40, "суглинок", 0.4, 0.7, 20, 10, 20, 20, 12],
]
HEAD = ["Фундамент", "Сочетание", "N, кН", "Mx, кН·м", "My, кН·м", "Qx, кН", "Qy, кН"]
LOADS = [HEAD, ["А", "1", 900, 30, 40, 0, 0], ["А", "Н", 800, 0, 0, 0, 0]]
LOADS += [["Б", "1", 1300, 0, 0, 0, 0], ["Б", "Н", 1200, 0, 0, 0, 0]]
FACTS = dict.fromkeys(
    ["on_slope", "loaded_nearby", "near_buildings", "aggressive_ground", "karst_or_undermined"], False
)
PROJECT = {
    "format": 1,
    "edition": "in-force",
    "files": {"boreholes": {"table": STRATA}, "loads": [{"table": LOADS, "compression": "positive"}]},
    "combinations": [
        {"names": [1], "kind": "ultimate", "load_duration": "short"},
        {"names": ["Н*"], "kind": "service"},
    ],
    "axes": {"x": {"1": 0, "2": 4}, "y": {"А": 0}},
    "boreholes": {
        "С-1": {"x": -3, "y": 0, "collar": 142.35, "water_level": 100.0},
        "С-2": {"x": 12, "y": 0, "collar": 141.8, "water_level": 100.0},
    },
    "defaults": {
        "levels": {"ground": 142.2, "cap_base": 140.7},
        "grid": {"n_x": 2, "n_y": 2, "spacing": 1.2},
        "pile": {"type": "driven", "installation": "hammer", "mark": "С120.30-8", "in_cap": 0.6, "head": "fixed"}
        | {"concrete": "B25", "bars": "4Ø16 A400", "a": 45, "stirrup_steel": "A240", "A_sw": 57, "s_w": 100},
        "cap": {"h": 900, "overhang": 150, "c_x": 500, "c_y": 500, "a_bottom": 100, "concrete": "B25"}
        | {"steel": "A500", "A_s_x": 2400, "A_s_y": 2400, "gamma_backfill": 18},
        "design": {"responsibility": "II", "building": "concrete_frame", "s_u": 100} | FACTS,
    },
    "foundations": [{"name": "А", "at": "1/А"}, {"name": "Б", "at": "2/А"}],
}


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    """The project with changes, each a dotted path and its value. None removes it."""
    folder = tmp_path_factory.mktemp("building")

    def write(changes=None):
        document = copy.deepcopy(PROJECT)
        for path, value in (changes or {}).items():
            *owners, key = (int(it) if it.isdigit() else it for it in path.split("."))
            owner = document
            for name in owners:
                owner = owner[name]
            if value is None:
                del owner[key]
            else:
                owner[key] = value
        path = folder / f"{len(list(folder.iterdir()))}.yaml"
        path.write_text(yaml.safe_dump(document, allow_unicode=True), "utf-8")
        return path

    return write


@pytest.fixture(scope="module")
def site(written):
    return pilecode.design_site(written())


def utilisations(site):
    return {
        (it["name"], borehole, cell["name"], check["check"]): check["utilisation"] or 0
        for it in site.foundations
        for borehole in it["boreholes"]
        for cell in site.cells(f"{it['name']}@{borehole}")
        for check in cell["checks"]
    }


def value(site, foundation, combination, name):
    return next(it for it in site.cells(foundation) if it["name"] == combination)["values"][name]


def check(site, foundation, name):
    return next(it for it in site.checks(foundation) if it["check"] == name)


def test_a_placed_building_is_checked_in_full_without_a_stated_neighbour(site):
    assert site.status == "passed", repr(site)
    assert [it["boreholes"] for it in site.foundations] == [["С-1"], ["С-1", "С-2"]]
    assert not [it for it in site.warnings if "not used" in it["text"]]


def test_the_example_building_passes_in_full():
    assert pilecode.design_site(ROOT / "examples" / "building" / "project.yaml").passed


def test_the_worst_borehole_governs_and_each_can_be_opened(site):
    bearing = {it: check(site, f"Б@{it}", "capacity.bearing")["utilisation"] for it in ("С-1", "С-2")}
    assert bearing["С-2"] > bearing["С-1"]
    assert check(site, "Б", "capacity.bearing")["borehole"] == site.foundations[1]["borehole"] == "С-2"
    for borehole, utilisation in bearing.items():
        result = site.result(*site.split(f"Б@{borehole}/1/capacity.bearing"))
        assert result.checks[0].utilisation == pytest.approx(utilisation)
    assert site.result("Б", None, "capacity.bearing").case.name.startswith("Б@С-2/1")


def test_elevations_become_each_boreholes_depths_with_its_cut_or_fill(site):
    # The tip is at 140.7 + 0.6 − 12 = 129.3.
    for borehole, depths in {"С-1": (1.65, 13.05, 0.15, None), "С-2": (1.1, 12.5, None, 0.4)}.items():
        inputs = site.result(f"Б@{borehole}", None, "all").case.inputs
        assert tuple(map(inputs.get, ("head_depth", "tip_depth", "cut", "fill"))) == depths
        assert value(site, f"Б@{borehole}", "Н", "loads.G_cap") == pytest.approx(1.8**2 * (25 * 0.9 + 18 * 0.6))
    assert site.result("Б@С-2", None, "levels.tip_depth")["tip_depth"] == pytest.approx(12.5)
    assert site.foundations[0]["concrete"] == pytest.approx(4 * 0.09 * 12 + 1.8**2 * 0.9)


def test_shifting_all_elevations_changes_nothing(site, written):
    changes = {f"defaults.levels.{key}": it - 150.13 for key, it in PROJECT["defaults"]["levels"].items()}
    for name, borehole in PROJECT["boreholes"].items():
        changes |= {f"boreholes.{name}.{key}": borehole[key] - 150.13 for key in ("collar", "water_level")}
    assert utilisations(pilecode.design_site(written(changes))) == pytest.approx(utilisations(site), rel=1e-9)


@pytest.mark.parametrize("angle", [0, 37])
def test_moving_the_origin_or_turning_the_plan_changes_nothing(site, written, angle):
    def moved(x):
        return {"x": 2204517.31 + x * math.cos(math.radians(angle)), "y": -481230.7 + x * math.sin(math.radians(angle))}

    changes = {"foundations.0.at": moved(0), "foundations.1.at": moved(4), "defaults.angle": angle}
    changes |= {f"boreholes.{name}": it | moved(it["x"]) for name, it in PROJECT["boreholes"].items()}
    assert utilisations(pilecode.design_site(written(changes))) == pytest.approx(utilisations(site), rel=1e-6)


def test_the_neighbours_share_is_that_of_boussinesqs_solution(site):
    """Each block is 2.1 m square. Dry soil of 20 kN/m³ lies below a cut of 0.15 m, and E = 20 MPa."""
    weight = 1.8**2 * (25 * 0.9 + 18 * 0.6)
    z, grid = np.arange(0.005, 4, 0.01)[:, None, None], (np.arange(70) + 0.5) * 0.03 - 1.05

    def stress(load, distance):
        r2 = (grid[:, None] + distance) ** 2 + grid**2 + z**2
        return (3 * load / 70**2 * z**3 / (2 * np.pi * r2**2.5)).sum(axis=(1, 2))

    def settlement(stresses):
        depths = z.ravel()
        bottom = np.interp(0, (0.5 * 20 * (12.9 + depths) - stresses)[50:], depths[50:])
        return 0.8 * np.interp(bottom, depths + 0.005, stresses.cumsum() * 0.01) / 20

    own = stress(800 + weight, 0)
    expected = settlement(own + stress(1200 + weight, 4)) - settlement(own)
    # The product sums sublayers of 0.4·b by their ends, and this slices of 1 cm.
    assert value(site, "А", None, "influence.s_added") == pytest.approx(expected, rel=0.2)
    assert "corner" in site.explain("А", "Н", "building.settlement", depth=None).lower()


def test_the_difference_takes_the_worst_pair_of_boreholes(site):
    own, other = (value(site, it, "Н", "building.s") for it in ("А", "Б@С-2"))
    assert own == pytest.approx(value(site, "А", "Н", "uneven.s") + value(site, "А", None, "influence.s_added"))
    found = check(site, "А", "building.difference")
    assert (found["demand"], found["capacity"]) == pytest.approx(((other - own) / 4000, 0.002))
    assert site.result("А", None, "building.difference").checks[0].demand == pytest.approx(found["demand"])


def test_a_rigid_structure_is_checked_for_tilt_and_a_check_of_the_building_can_be_waived(written):
    changes = {"defaults.design.building": "rigid", "defaults.design.i_u": 0.0001}
    site = pilecode.design_site(written(changes | {"foundations.0.waive": {"building.tilt": "By the frame model"}}))
    own, other = (value(site, it, "Н", "building.s") for it in ("А", "Б@С-2"))
    assert check(site, "Б", "building.tilt")["demand"] == pytest.approx((other - own) / 4000, abs=1e-8)
    assert [it["status"] for it in site.foundations] == ["passed", "failed"]
    assert site.result("А", None, "all").passed


def test_a_neighbour_without_a_service_load_leaves_the_difference_not_run(written):
    site = pilecode.design_site(written({"files.loads.0.table": LOADS[:-1]}))
    assert site.foundations[0]["status"] == "incomplete"
    assert {check(site, "А", f"building.{it}")["status"] for it in ("difference", "neighbours_loads")} == {"not_run"}


def test_load_cases_give_every_kind_of_combination(written):
    cases = [("Пост", "permanent", 1.1, 600), ("Полезн", "long", 1.2, 100), ("Снег", "short", 1.4, 50)]
    table = [
        HEAD,
        *([it, name, N, 0, 0, 0, 0] for it in "АБ" for name, _, _, N in cases),
        ["А", "Сейсм", 40, 0, 0, 0, 0],
    ]
    listed = [{"name": name, "duration": duration, "gamma_f": factor} for name, duration, factor, _ in cases]
    changes = {"combinations": None, "load_cases": [*listed, {"name": "Сейсм", "duration": "seismic"}]}
    changes["defaults.conditions"] = {"seismic": {"intensity": 7, "liquefiable": False}}
    site = pilecode.design_site(written(changes | {"files.loads.0.table": table}))
    found = {it["name"]: (it["kind"], round(it["loads"]["N"], 6)) for it in site.cells("А")[1:]}
    assert found == {
        "I.N+": ("ultimate", 660 + 120 + 70),
        "I.N-": ("ultimate", 540),
        "IL.N+": ("ultimate", 660 + 120),
        "S.N+.Сейсм": ("seismic", 0.9 * 660 + 0.8 * 120 + 0.5 * 70 + 40),
        "S.N-.Сейсм": ("seismic", 0.9 * 540 - 40),
        "II.N+": ("service", 750),
        "II.N-": ("service", 600),
        "P": ("permanent", 600),
    }
    assert any("SP 14" in it for it in site.unconfirmed)
    assert [it["foundations"] for it in site.warnings if "taken as zero" in it["text"]] == [["Б"]]
    assert 850 in [round(it, 6) for it in site.result("А", "I.N+", "combined")["N_d"]]


def test_a_moment_in_any_direction_finds_the_worst_one(written):
    changes = {"foundations.0.moment_in_any_direction": True, "foundations.0.grid": {"n_x": 3, "n_y": 2, "spacing": 1}}
    cells = pilecode.design_site(written(changes)).cells("А")
    spread = max(max(it["reactions"]) - sum(it["reactions"]) / 6 for it in cells if it["kind"] == "ultimate")
    # Σx² = 4 and Σy² = 1.5; the resultant of 30 and 40 is 50.
    assert spread == pytest.approx(50 * math.hypot(1 / 4, 0.5 / 1.5))


def test_a_sounding_is_read_from_its_own_collar(written):
    def capacity(collar, above):
        rows = [["Т", round(0.2 * it, 1), 2 + max(0.2 * it - above, 0) / 4, 40] for it in range(100)]
        table = [["Точка зондирования", "Глубина, м", "qc, МПа", "fs, кПа"], *rows]
        changes = {"files.soundings": [{"table": table}], "soundings": {"Т": {"collar": collar}}}
        changes |= {"foundations": [{"name": "А", "at": "1/А", "sounding": "Т", "pile": {"probe_type": "II"}}]}
        return value(pilecode.design_site(written(changes)), "А", "1", "sounding.F_d")

    assert capacity(143.35, above=1) == pytest.approx(capacity(142.35, above=0))


def test_the_layout_numbers_the_piles_in_the_buildings_axes(written):
    changes = {"foundations.1.angle": 90, "foundations.1.grid": {"n_x": 2, "n_y": 1, "spacing": 1.2}}
    layout = pilecode.design_site(written(changes | {"foundations.1.offset": {"x": 0.5}})).layout
    turned = layout.foundations[1]
    assert [(it.number, it.x, it.y, it.head, it.tip, it.mark) for it in turned.piles] == [
        (5, 4.5, -0.6, 141.3, 129.3, "С120.30-8"),
        (6, 4.5, 0.6, 141.3, 129.3, "С120.30-8"),
    ]
    assert sorted(turned.outline) == [(4.2, -0.9), (4.2, 0.9), (4.8, -0.9), (4.8, 0.9)]
    assert (layout.axes_x, layout.boreholes[1].collar, layout.boreholes[1].water_depth) == (
        {"1": 0, "2": 4},
        141.8,
        41.8,
    )


def test_the_springs_give_back_the_settlement_and_the_movement(written, tmp_path):
    table = [*LOADS, ["А", "Н2", 800, 0, 0, 20, 0]]
    site = pilecode.design_site(path := written({"files.loads.0.table": table}))
    own = [it for it in site.stiffness if it.foundation == "А"]
    load = value(site, "А", "Н", "forces.P")
    assert load / sum(it.k_z for it in own) * 1000 == pytest.approx(value(site, "А", "Н", "building.s"))
    # The check takes the greatest axial force, and the spring the mean one.
    assert 20 / sum(it.k_x for it in own) * 1000 == pytest.approx(value(site, "А", "Н2", "displacement.u_p"), rel=0.005)
    assert site.result("А", None, "springs")["k_x"] == pytest.approx(own[0].k_x)
    command("site", path, "--stiffness", tmp_path / "k.csv")
    rows = list(csv.DictReader((tmp_path / "k.csv").read_text("utf-8-sig").splitlines()))
    assert [(row["Pile"], float(row["x, m"])) for row in rows[3:5]] == [("4", 0.6), ("5", 3.4)]


def test_columns_rakes_and_an_outline_reach_the_calculation(written):
    corners = [(-2, -1), (2, -1), (2, 1), (-2, 1.2)]
    piles = [{"x": x, "y": y} for x in (-1.5, 0, 1.5) for y in (-0.6, 0.6)]
    both = {"name": "АБ", "at": "1/А", "columns": [{"loads": "А", "x": -1}, {"loads": "Б", "x": 1}], "piles": piles}
    both["cap"] = {"outline": [{"x": x, "y": y} for x, y in corners]}
    raked = {
        "name": "В",
        "loads": "А",
        "at": {"x": -6, "y": 0},
        "piles": [piles[0] | {"rake": 0.2, "rake_direction": 180}, *piles[1:]],
    }
    site = pilecode.design_site(written({"foundations": [both, raked]}))
    assert value(site, "АБ", "Н", "loads.N_d") == pytest.approx(800 + 1200 + 8.4 * (25 * 0.9 + 18 * 0.6))
    assert sorted(site.layout.foundations[0].outline) == sorted(corners)
    assert site.result("АБ", "1", "capacity.bearing").checks
    # A raked pile of the same mark does not reach the tips of the upright ones.
    assert check(site, "В", "mark_length")["demand"] == pytest.approx(11.4 * math.hypot(1, 0.2) + 0.6)


def test_the_catalogue_gives_a_marks_bars_and_none_are_invented(written):
    bare = {"defaults.pile.bars": None, "foundations": [{"name": "А", "at": "1/А"}]}
    assert check(pilecode.design_site(written(bare)), "А", "section.strength")["status"] == "not_run"
    catalogue = [{"mark": "C 120.30–8", "bars": "4Ø20 A500"}]
    site = pilecode.design_site(written(bare | {"catalogue": catalogue}))
    assert site.foundations[0]["pile"]["bars"] == "4Ø20 A500" and not site.unconfirmed


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"foundations.1.at": "7/А"}, "not a crossing"),
        ({"foundations.1.at": "А/1"}, "same place"),
        ({"foundations.1.at": None}, "give every foundation its place"),
        ({"boreholes.С-2.x": None}, "give `x` and `y`"),
        ({"boreholes.С-2.collar": None}, "need the `collar`"),
        ({"boreholes.С-2.collar": "высоко"}, "collar"),
        ({"boreholes.С-2.water_depth": 3}, "differs from the depth"),
        ({"defaults.pile.head_depth": 1.5}, "follows from `levels`"),
        ({"defaults.pile.in_cap": None}, "in_cap"),
        ({"defaults.pile.mark": "СП90.30"}, "С90.30-8"),
        ({"defaults.levels.cap_base": None}, "cap_base"),
        ({"defaults.levels.tip": 150}, "not depths"),
        ({"plan": {"borehole_ration": 1}}, "borehole_ratio"),
        ({"edition": None}, "editions in force"),
        ({"catalogue": [{"mark": "С120.30-8", "a": 50}], "foundations.0.pile": {"a": 40}}, "catalogue gives"),
    ],
)
def test_a_fault_of_the_plan_is_refused_by_name(written, changes, words):
    with pytest.raises(pilecode.Refusal, match=words):
        pilecode.design_site(written(changes))


PILE = {"pile_type": "driven", "in_cap": 0.3, "head_depth": 1.5, "l_0": 0, "n": 1, "concrete": "B25"}
PILE["layers"] = [{"bottom": 30, "soil": "loam", "I_L": 0.3}]


@pytest.mark.parametrize("mark", ["С90.30-8", "C90.30-8", "с 90.30–8у", "С90,30"])
def test_a_mark_gives_a_piles_section_and_tip_and_the_length_that_is_lifted(mark):
    want = ["size.tip_depth", "size.V_shaft", "construction.l_handled"]
    result = pilecode.calculate("sp24.pile", PILE | {"mark": mark}, want=want, edition="in-force")
    assert np.hstack([result[it] for it in want]) == pytest.approx([1.5 + 9 - 0.3, 0.09 * 8.7, 9])


def test_a_mark_that_is_too_short_or_not_made_fails():
    def passes(name, **inputs):
        return pilecode.calculate("sp24.pile", PILE | inputs, want=name, edition="in-force").passed

    assert passes("mark_length", mark="С90.30", tip_depth=10.2) and not passes(
        "mark_length", mark="С90.30", tip_depth=10.3
    )
    assert passes("stock_length", mark="С120.30") and not passes("stock_length", mark="С190.30")
    assert passes("stock_length", mark="С93.30", is_stocked=True)

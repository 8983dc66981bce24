"""`--search design`, against the plain check of every candidate."""

import math
from copy import deepcopy
from itertools import combinations, product

import numpy as np
import pytest
from click.testing import CliRunner

import pilecode
from pilecode.errors import Refusal
from pilecode.tools.commands.site import command
from pilecode.tools.design.selection import Selection
from pilecode.tools.site.source import Source

MARKS = ["С90.30", "С100.30", "С120.35"]
GRIDS = [{"n_x": 2, "n_y": 2, "spacing": 1.05}, {"n_x": 3, "n_y": 2, "spacing": 1.05}]
HEIGHTS = [600, 900]
LOADS = {"A": 900, "B": 2100, "C": 3000}
# The only bars on offer, Ø16 at 100 with 100 mm at each side, so the plain check knows every candidate's.
BAR = math.pi * 16**2 / 4


def loads_table(loads):
    rows = [[name, key, n * share, 10, 20, 5, 5] for name, n in loads.items() for key, share in (("1", 1), ("Н", 0.8))]
    return [["Фундамент", "Сочетание", "N, кН", "Mx, кН·м", "My, кН·м", "Qx, кН", "Qy, кН"], *rows]


def tiny(loads=LOADS, **search):
    """Three caps at two boreholes. It states no layout, mark, height or bars."""
    document = pilecode.new_site(lang="ru")
    defaults = document["defaults"]
    del document["prices"], defaults["grid"], defaults["strip"], defaults["pile"]["mark"]
    defaults["cap"] = {key: it for key, it in defaults["cap"].items() if key not in ("h", "A_s_x", "A_s_y")}
    defaults["borehole"] = ["С-1", "С-2"]
    defaults["design"] |= {"L_neighbour": 60, "s_neighbour": 10}
    document["files"]["loads"] = [{"compression": "positive", "table": loads_table(loads)}]
    return document | {
        "combinations": [it for it in document["combinations"] if it["names"][0] in "1Н"],
        "foundations": [{"name": name} for name in loads],
        "catalogue": [it for it in document["catalogue"] if it["mark"] in MARKS],
        "search": {
            "layouts": [{"grid": it} for it in GRIDS],
            "cap_height": {"from": 600, "to": 900, "step": 300},
            "bar_diameters": [16],
            "bar_spacings": [100],
        }
        | search,
    }


def run(document, folder, **settings):
    return pilecode.design_site(Source(deepcopy(document), folder / "project.yaml"), **settings)


@pytest.fixture(scope="module")
def passing(tmp_path_factory):
    """By foundation, every candidate that passes the plain check: its mark, its cap, and its piles' and cap's m³."""
    entries, facts = [], {}
    for name, mark, grid, h in product(LOADS, MARKS, GRIDS, HEIGHTS):
        length, side = (int(it) for it in mark[1:].split("."))
        l_x, l_y = ((grid[key] - 1) * 1050 + side * 10 + 300 for key in ("n_x", "n_y"))
        areas = {key: int((math.ceil((b - 200) / 100) + 1) * BAR) for key, b in (("A_s_x", l_y), ("A_s_y", l_x))}
        label, piles = str(len(entries)), grid["n_x"] * grid["n_y"]
        cap = {"h": h, "d_s": 16} | areas
        entries.append({"name": label, "loads": name, "grid": grid, "pile": {"mark": mark}, "cap": cap})
        facts[label] = name, (mark, (l_x, l_y, h), piles, piles * length / 10 * (side / 100) ** 2, l_x * l_y * h / 1e9)
    site = run(tiny() | {"foundations": entries}, tmp_path_factory.mktemp("all"))
    found = [facts[it["name"]] for it in site.foundations if it["status"] == "passed"]
    assert 3 < len(found) < len(entries)
    return [[it for owner, it in found if owner == name] for name in LOADS]


@pytest.mark.parametrize(
    ("marks", "types", "prices"),
    [(3, 3, None), (1, 3, None), (2, 1, None), (2, 2, {"pile_concrete": 1, "cap_concrete": 9, "pile": 5})],
)
def test_the_search_finds_what_trying_every_design_finds(passing, tmp_path, marks, types, prices):
    own = prices or {"pile_concrete": 1, "cap_concrete": 1, "pile": 0}
    least = min(
        sum(
            n * own["pile"] + piles * own["pile_concrete"] + cap * own["cap_concrete"] for _, _, n, piles, cap in design
        )
        for design in product(*passing)
        if len({it[0] for it in design}) <= marks and len({it[1] for it in design}) <= types
    )
    document = tiny(max_marks=marks, max_cap_types=types) | ({"prices": prices} if prices else {})
    site = run(document, tmp_path, search="design")
    assert site.passed and site.design["is_cheapest"]
    assert site.design["cost"] == pytest.approx(least)
    assert len(site.design["marks"]) <= marks and site.design["cap_types"] <= types


@pytest.mark.parametrize("seed", range(20))
def test_the_selection_is_the_least_within_its_limits(seed):
    chance = np.random.default_rng(seed)
    owner, mark, form = np.array([*product(range(5), range(4), range(5))]).T
    stratum, cost = mark // 3, np.where(chance.random(100) < 0.15, np.inf, chance.random(100))
    least = min(
        sum(cost[(owner == it) & np.isin(mark, marks) & np.isin(form, forms) & (stratum == own)].min(initial=1e9)
            for it in range(5))
        for marks, forms, own in product(combinations(range(4), 2), combinations(range(5), 2), range(2))
    )  # fmt: skip
    picks = Selection(owner, mark, form, stratum, (2, 2))(cost).picks
    assert cost[picks].sum() == pytest.approx(least)


def test_the_template_is_designed_into_a_project_that_passes(tmp_path):
    source, target = tmp_path / "project.yaml", tmp_path / "design.yaml"
    pilecode.write_project(pilecode.new_site(lang="ru"), source)
    before, options = source.read_bytes(), [str(source), "--search", "design", "--require-complete", "--lang", "ru"]
    result = CliRunner().invoke(command, [*options, "--write", str(target)])
    assert result.exit_code == 0, result.output
    assert "Марка С80.30: " in result.output and "Ø12 шаг 200" in result.output
    site = pilecode.design_site(target)
    assert site.passed and site.complete
    assert len({it["pile"]["mark"] for it in site.foundations}) <= 2
    # The sand begins 9.1 m or less below the collars.
    assert min(it["pile"]["tip_depth"] for it in site.foundations) > 9.1
    assert CliRunner().invoke(command, [*options, "--write", str(source)]).exit_code != 0
    assert source.read_bytes() == before


def test_a_strip_gets_the_bars_that_uneven_ground_asks_for(tmp_path):
    document = pilecode.new_site(lang="ru")
    document["foundations"] = [it for it in document["foundations"] if it["name"] in ("Ф-4", "Л-1")]
    for loads in document["files"]["loads"]:
        loads["table"][1:] = [row for row in loads["table"][1:] if row[0] in ("Ф-4", "Л-1")]
    for row in document["files"]["boreholes"]["table"]:
        if row[0] == "С-2" and str(row[1]) in ("2", "3"):
            row[2] += 2.2
    site = run(document, tmp_path, search="design")
    assert site.passed and site.complete
    stopped_by = {it["check"] for it in site.design["foundations"][-1]["cheaper"]}
    assert "building.strip_on_uneven_ground" in stopped_by


def test_a_check_that_is_not_run_is_no_pass(tmp_path):
    document = tiny({"A": 900})
    del document["defaults"]["design"]["on_slope"]
    site = run(document, tmp_path, search="design")
    assert site.status == "incomplete" and not site.complete
    assert "NOT FULLY CHECKED: some required checks were not run" in repr(site)


def test_a_mark_without_bars_is_passed_over_for_one_that_can_be_checked(tmp_path):
    document = tiny({"A": 900})
    document["catalogue"][0] = {"mark": "С90.30", "concrete": "B25"}
    site = run(document, tmp_path, search="design")
    assert site.passed and site.design["marks"] == ["С100.30"]
    assert site.design["foundations"][0]["cheaper"][0]["status"] == "not_run"


def test_a_foundation_that_nothing_carries_fails_and_nothing_is_written(tmp_path):
    site = run(tiny({"A": 900, "B": 30000}), tmp_path, search="design")
    assert not site.passed and site.design["not_found"] == ["B"]
    assert "capacity.bearing" in [it["check"] for it in site.foundations[1]["search"]["rejected"]]
    with pytest.raises(Refusal, match="not written"):
        site.write_design(tmp_path / "design.yaml")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"search": {"bearing_stratum": "9"}}, "no element '9'"),
        ({"search": {"cap_height": {"from": 900, "to": 600, "step": 150}}}, "1 to 40 sizes"),
        ({"prices": {"steel": 1}}, "both concretes"),
    ],
)
def test_faulty_limits_are_refused(tmp_path, change, words):
    with pytest.raises(Refusal, match=words):
        run(tiny() | change, tmp_path, search="design")

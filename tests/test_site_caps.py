"""Outlines, rakes, pedestals and several columns, as a project states them."""

import pytest
from stored_site import cell, project_in, verdicts
from support import write

import pilecode

PILES = [{"x": x, "y": y} for x in (-1.8, -0.6, 0.6, 1.8) for y in (-0.6, 0.6)]
COLUMNS = [{"loads": "К-1", "x": -1.5}, {"loads": "К-2", "x": 1.5, "c_x": 400}]
HEAD = "foundation;combination;N, kN;Mx, kN*m;My, kN*m;Hx, kN;Hy, kN\n"


def site_of(tmp_path, rows, changes):
    project = project_in(tmp_path)
    write(tmp_path / "own.csv", HEAD + "".join(f"{name};{case};{N};0;0;0;0\n" for name, case, N in rows))
    base = {"edition": "in-force", "files.loads": [{"file": "own.csv", "compression": "positive"}]}
    base |= {"combinations": [{"names": ["I"], "kind": "ultimate", "load_duration": "short"}]}
    base["combinations"] += [{"names": ["II"], "kind": "service"}]
    return pilecode.design_site(project(base | changes))


def on_columns(**more):
    return {"foundations": [{"name": "Ф-1", "borehole": "С-1", "piles": PILES, "columns": COLUMNS} | more]}


def test_columns_take_their_loads_by_name(tmp_path):
    rows = [("К-1", "I", 700), ("К-2", "I", 900), ("К-1", "II", 600), ("К-2", "II", 800)]
    plain = {"name": "Ф-2", "loads": "К-1", "borehole": "С-1", "piles": PILES[2:6]}
    site = site_of(tmp_path, rows, {"foundations": [*on_columns()["foundations"], plain]})
    assert verdicts(site, "Ф-2")["cap.bending_x"]["status"] == "passed"
    assert not any("not used" in it for it in site.warnings)
    reactions = cell(site, "Ф-1", "II")["reactions"]
    assert sum(N * pile["x"] for N, pile in zip(reactions, PILES, strict=True)) == pytest.approx(200 * 1.5)
    assert verdicts(site)["cap.top_bending_x"]["status"] == "not_run"
    assert site.result("Ф-1", "I", "cap.shear_x").checks
    with pytest.raises(pilecode.Refusal, match="not every column has these combinations: II"):
        site_of(tmp_path, rows[:3], on_columns())


def test_load_cases_are_combined_for_each_column(tmp_path):
    rows = [("К-1", "G", 500), ("К-2", "G", 500), ("К-1", "A", 100), ("К-2", "B", 200)]
    cases = [{"name": "G", "duration": "permanent", "gamma_f": 1.1}]
    cases += [{"name": it, "duration": "short", "gamma_f": 1.2} for it in "AB"]
    site = site_of(tmp_path, rows, on_columns() | {"load_cases": cases})
    combinations = site.result("Ф-1", None, "all").case.inputs["combinations"]
    loads = {tuple(round(column["N_col"]) for column in it["column_loads"]) for it in combinations}
    # The larger of two short-term loads is taken whole, and the other at 0.9.
    assert {(550 + 108, 550 + 240), (550 + 120, 550), (550, 550 + 240)} <= loads


def test_outlines_rakes_and_pedestals_reach_the_calculation(tmp_path):
    three = [{"x": -0.6, "y": -0.4}, {"x": 0.6, "y": -0.4}, {"x": 0, "y": 0.8, "rake": 0.2, "rake_direction": 90}]
    corners = [{"x": x, "y": y} for x, y in ((-1.4, -0.8), (1.4, -0.8), (0, 1.7))]
    pedestal = {"pedestal_x": 700, "pedestal_y": 700, "h_pedestal": 300, "A_s_pedestal": 800, "a_pedestal": 50}
    caps = {"A": {"outline": corners}, "B": {"form": "around_piles"} | pedestal}
    listed = [{"name": it, "loads": "К", "borehole": "С-1", "piles": three, "cap": cap} for it, cap in caps.items()]
    site = site_of(tmp_path, [("К", "I", 600), ("К", "II", 500)], {"foundations": listed})
    first, second = verdicts(site, "A"), verdicts(site, "B")
    assert first["raked_shafts"]["status"] == second["pedestal.bars"]["status"] == "passed"
    # From the corner (0.15, 0.95) of the apex pile to the edge 2.5·x + 1.4·y = 2.38.
    assert first["edge_distance"]["capacity"] == pytest.approx(675 / (2.5**2 + 1.4**2) ** 0.5)
    assert [len(it.outline) for it in site.layout.foundations] == [3, 6]

"""Strips and fields in a site. Expected values come from statics, beam tables and the same foundation as a case."""

import copy

import numpy as np
import pytest
import yaml
from support import command
from test_building import HEAD, PROJECT

import pilecode
from pilecode.solvers.pile_rows import beam, spacings

LINE_HEAD = ["Фундамент", "Сочетание", "N, кН/м", "Mx, кН·м/м", "Qx, кН/м", "Qy, кН/м"]
STRIP = {"width": 500, "h": 500, "spacing": 1.2, "a_top": 60, "A_s_bottom": 452, "A_s_top": 452, "d_s": 12}
STRIP |= {"stirrup_steel": "A240", "d_sw": 8, "s_w": 150, "A_s_flank": 226}
PLAN = [(1.5 * x, 1.5 * y) for y in (-1, 0, 1) for x in (-1, 0, 1)]
MODEL = [["Свая", "Сочетание", "X, м", "Y, м", "N, тс"]]
MODEL += [[number, "1", x, y, -50 if x and y else -36] for number, (x, y) in enumerate(PLAN, 1)]


def document():
    found = copy.deepcopy(PROJECT)
    found["files"]["loads"][0]["table"] = [HEAD, ["А", "1", 900, 30, 40, 0, 0], ["А", "Н", 800, 0, 0, 0, 0]]
    found["files"]["loads"][0]["table"] += [["П", "1", 3000, 0, 0, 0, 0], ["П", "Н", 2500, 0, 100, 0, 0]]
    line = [LINE_HEAD, ["Л", "1", 250, 4, 0, 0], ["Л", "Н", 210, 0, 0, 0]]
    found["files"]["loads"].append({"table": line, "compression": "positive"})
    found["files"]["reactions"] = [{"table": copy.deepcopy(MODEL), "compression": "negative"}]
    found["defaults"]["design"] |= {"single_row": False, "especially_important": False}
    found["defaults"]["waive"] = {"cap.cover": "Принят по серии"}
    found["foundations"] = [
        {"name": "А", "at": "1/А"},
        {"name": "Л", "kind": "strip", "at": {"x": 0, "y": 3}, "to": {"x": 0, "y": 9}, "strip": dict(STRIP)},
        {"name": "П", "kind": "field", "at": {"x": 10, "y": 0}, "field": {"h": 600, "h_gravity": 5}},
    ]
    return found


def designed(folder, project, **options):
    (path := folder / "project.yaml").write_text(yaml.safe_dump(project, allow_unicode=True), "utf-8")
    return pilecode.design_site(path, **options)


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return designed(tmp_path_factory.mktemp("strips"), document())


def test_four_equal_spans_have_the_forces_of_the_beam_tables():
    found = beam(np.arange(5.0), np.zeros(5), 4.0).values
    assert found["share"] == pytest.approx(np.array([11, 32, 26, 32, 11]) / 28)
    assert (found["hogging"], found["sagging"], found["shear"]) == pytest.approx((3 / 28, (11 / 28) ** 2 / 2, 17 / 28))


def test_a_spring_under_the_middle_of_two_spans_takes_what_its_settlement_leaves():
    # The middle sinks 5·L⁴/384 − R·L³/48 below the ends, which is c·R − c·(L − R)/2. Here L = 4 and c = 0.5.
    middle = (5 * 4**4 / 384 + 0.5 * 4 / 2) / (4**3 / 48 + 1.5 * 0.5)
    assert beam(np.array([0.0, 2, 4]), np.zeros(3), 4.0, 1.0, 0.5).values["share"][1] == pytest.approx(middle)


@pytest.mark.parametrize("count", [3, 6, 7])
def test_staggered_piles_are_in_equilibrium(count):
    x, y = np.arange(count) + 0.3, 0.4 * (-1) ** np.arange(count)
    length = count - 0.4
    found, statics = beam(x, y, length).values, np.array([np.ones(count), x - length / 2, y])
    assert statics @ found["of_load"] == pytest.approx([length, 0, 0], abs=1e-9)
    assert statics @ found["of_moment"] == pytest.approx([0, 0, length], abs=1e-9)


def test_the_nearest_piles_are_those_that_a_search_of_all_pairs_finds():
    x, y = np.random.default_rng(1).uniform(0, 30, (2, 200))
    pairs = np.hypot(x[:, None] - x, y[:, None] - y) + np.diag(np.full(200, np.inf))
    assert spacings(x, y, 0.75).values["nearest"] == pytest.approx(pairs.min(1))
    x, y = np.tile(np.arange(6.0), 3), np.repeat([0.0, 2.5, 5], 6)
    assert spacings(x, y, 0.95).values["across"] == pytest.approx(2.5)


def test_a_strip_lies_between_its_ends_and_carries_its_wall(site):
    strip = site.layout.foundations[1]
    assert np.array([(it.x, it.y) for it in strip.piles]) == pytest.approx(
        np.array([(0, 3.6 + 1.2 * it) for it in range(5)])
    )
    assert sorted(strip.outline) == [(-0.25, 3), (-0.25, 9), (0.25, 3), (0.25, 9)]
    cell = next(it for it in site.cells("Л") if it["name"] == "1")
    # The beam and 1 m of backfill over it.
    assert sum(cell["reactions"]) == pytest.approx(6 * (250 + 1.1 * 25 * 0.25 + 1.15 * 18 * 0.5))
    # From its first pile at (0, 3.6) to the cap's at (0.6, 0.6).
    gap = next(it for it in site.checks("Л") if it["check"] == "spacing_to_others")
    assert (gap["demand"], gap["capacity"]) == pytest.approx((0.9, np.hypot(0.6, 3)))


def test_settlements_differ_over_the_distance_to_the_nearest_pile_of_a_strip_or_field(site):
    assert site.result("А", None, "neighbours.L_compared")["L_compared"] == pytest.approx([3.6, 8.5])


def test_each_kind_answers_for_its_own_checks_and_for_all_those_of_a_pile(site):
    cap, strip, field = ({it["check"] for it in own["checks"]} | set(own["not_applicable"]) for own in site.foundations)
    of_piles = {
        it for it in cap if it.partition(".")[0] in ("capacity", "section", "lateral", "construction", "building")
    }
    assert len(of_piles) > 20 and of_piles <= strip & field
    assert "cap.span_bending" in strip - cap - field and "cap.bending_x" in cap - strip - field
    not_run = {it["check"] for entry in site.not_run for it in entry["cells"]}
    assert not_run == {"raft_bending", "raft_punching", "building.strip_on_uneven_ground"}


def test_a_field_takes_its_plan_and_its_forces_from_the_model(site):
    assert [it.local for it in site.layout.foundations[2].piles] == PLAN
    check = next(it for it in site.checks("П", "1") if it["check"] == "capacity.bearing")
    assert check["demand"] == pytest.approx(50 * 9.80665 + 1.1 * 25 * 0.09 * 11.4)


def test_strips_and_fields_load_their_neighbours_and_open_like_caps(site):
    assert all(site.result(name, None, "influence.s_added")["s_added"] > 0 for name in "АЛП")
    for name, check in (("Л", "cap.support_bending"), ("П", "capacity.bearing"), ("П", "uneven.raft_tilt")):
        listed = next(it for it in site.checks(name) if it["check"] == check)
        assert site.result(name, None, check).checks[0].utilisation == pytest.approx(listed["utilisation"])
    assert "250 kN/m" in site.explain("Л", "1", "cap.support_bending", 99)
    assert len(site.stiffness) == 4 + 5 + 9


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (lambda it: it["foundations"][0].update(loads="Л"), "for each metre"),
        (lambda it: it["foundations"][1]["strip"].update(L_strip=5), "follows from `at` and `to`"),
        (lambda it: it["foundations"][1]["strip"].update(A_sw=100), "A_sw"),
        (lambda it: it["foundations"][1].update(grid={"n_x": 2}), "not for a foundation"),
        (
            lambda it: it["files"]["loads"][1].update(table=[[*LINE_HEAD, "My, кН·м/м"], ["Л", "1", 9, 0, 0, 0, 5]]),
            "M_y",
        ),
        (lambda it: it["files"]["reactions"][0]["table"].append([1, "Н", -1.5, -1.5, -30]), "reactions for 1 piles"),
        (lambda it: it["files"]["reactions"][0]["table"].append([1, "2", -1.5, -1.5, -30]), "no finished combination"),
        (lambda it: it["files"]["reactions"][0]["table"].append(MODEL[1]), "listed twice"),
        (lambda it: it["files"]["reactions"][0]["table"].append([10, "1", 3, 3, None]), "empty"),
    ],
)
def test_a_slip_is_refused(tmp_path, change, said):
    change(project := document())
    with pytest.raises(pilecode.Refusal, match=said):
        designed(tmp_path, project)


def test_a_workbook_holds_a_strip_a_field_and_its_reactions(tmp_path):
    project = document()
    project["foundations"][2]["waive"] = {"raft_bending": "По модели"}
    site = designed(tmp_path, project)
    assert command("convert", tmp_path / "project.yaml", tmp_path / "project.xlsx").exit_code == 0
    again = pilecode.design_site(tmp_path / "project.xlsx")
    assert [again.checks(name) for name in "АЛП"] == [site.checks(name) for name in "АЛП"]

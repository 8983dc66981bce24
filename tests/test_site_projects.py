"""A project file: what it must say, what is refused, and where each of its values goes."""

import json

import pytest
import yaml
from stored_site import cell, edit, told, verdicts, with_loads
from support import ROOT, command, refused, write

import pilecode


def test_a_side_with_a_unit_is_given_back_in_metres(project):
    site = pilecode.design_site(project({"defaults.pile.d": "300 мм"}))
    assert site.foundations[0]["pile"]["d"] == pytest.approx(0.3)


def test_rules_of_your_own(project, tmp_path):
    """With R at 15 m raised from 4400 to 5400 kPa, the tip at 13.5 m gains 700 kPa over 0.09 m²."""
    folder = write(tmp_path / "ours" / "edition.yaml", "{format: 1, edition: ours, extends: sp24-2011}").parent
    for file in (ROOT / "tables" / "sp24-2011").glob("tip_resistance.*"):
        write(folder / "tables" / file.name, file.read_text("utf-8"))
    edit(folder / "tables" / "tip_resistance.csv", "4400/4000", "5400/4000")
    outcome = command(
        "site",
        project({"defaults.conditions": None, "combinations.2.kind": "ultimate"}),
        "--rules",
        folder,
        "--explain",
        "Ф-1/2/capacity.F_d",
        "--json",
    )
    assert json.loads(outcome.stdout)["results"]["F_d"]["value"] == pytest.approx(1010.42 + 63, abs=0.01)


def test_want_of_data_is_listed_and_spares_the_other_checks(project):
    gone = dict.fromkeys(["defaults.design.s_u", "defaults.design.M_c", "defaults.design.M_t", "defaults.cap.c_x"])
    site = pilecode.design_site(project(gone))
    listed = {place["check"]: entry["reason"] for entry in site.not_run for place in entry["cells"]}
    assert "s_u" in listed["settlement.settlement"] and "c_x" in listed["cap.shear_x"]
    assert verdicts(site)["lateral.group_soil_stability"]["status"] == "passed"  # M_c follows from the loads
    assert verdicts(site)["section.strength"]["status"] == "passed"
    assert not site.passed and not site.foundations[0]["complete"] and "NOT FULLY CHECKED" in repr(site)


def test_a_kind_of_combination_that_is_absent(project):
    site = pilecode.design_site(project({"combinations.3.kind": "permanent"}))
    assert verdicts(site)["settlement.settlement"]["status"] == "not_run"
    site = pilecode.design_site(project({"combinations.0.kind": "service", "combinations.1.kind": "service"}))
    assert site.refused and "no combination of the kind: ultimate" in repr(site)


def test_an_empty_cell_is_refused_by_its_place(project):
    path = project()
    edit(path.parent / "elements.csv", ";17;38;24;", ";17;38;;")
    outcome = command("site", path)
    assert outcome.exit_code == 2 and "elements.csv:7: I7: E: is missing" in " ".join(outcome.output.split())


@pytest.mark.parametrize("gone", ["defaults.pile.tip_depth", "defaults.design.responsibility", "defaults.cap.h"])
def test_no_capacity_is_never_a_pass(project, gone):
    site = pilecode.design_site(project({gone: None}))
    assert site.refused and not site.passed
    assert any(gone.rpartition(".")[2] in entry["reason"] for entry in site.refusals)
    json.dumps(site.to_dict(), allow_nan=False)


def test_strict_takes_factors_that_are_given(project):
    factors = {"gamma_f": 1.1, "gamma_f_holding": 0.9, "gamma_f_backfill": 1.15}
    site = pilecode.design_site(project({f"defaults.design.{k}": v for k, v in factors.items()}), strict=True)
    assert verdicts(site)["capacity.bearing"]["status"] == "passed"


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"defaults.pile.tip_dept": 9}, "Did you mean tip_depth?"),
        ({"defaults.pile.d": "3 kN"}, "defaults.pile.d"),
        ({"defaults.pile.type": "timber"}, "not one of: driven, bored"),
        ({"defaults.design.N": 5}, "no calculation takes it"),
        ({"defaults.design.d": 0.4}, "belongs in `pile`"),
        ({"defaults.waive": {"cap.sheer_x": "Checked apart"}}, "Did you mean cap.shear_x?"),
        ({"foundations.0.waive": {"cap.shear_x": " "}}, "give the reason"),
        ({"defaults.cap.A_s": 402}, "no calculation takes it"),
        ({"defaults.design.has_seismic": False}, "no calculation takes it"),
        ({"defaults.design.head": "free"}, "is also given as `defaults.design.head`"),
        ({"defaults.pile.l_0": "x"}, "defaults.pile.l_0"),
        ({"defaults.grid.n_x": 0}, "defaults.grid.n_x"),
        ({"defaults.piles": [{"x": 0, "y": 0}]}, "either `grid` or `piles`"),
        ({"defaults.conditions": None}, "needs `conditions"),
        ({"defaults.given.capasity": {}}, "not one of"),
        ({"foundations.0.borehole": "С-9"}, "the files have no 'С-9'"),
        ({"foundations.0.name": ["Ф-1", "ф-1"]}, "named twice"),
        ({"combinations.1.names": [2]}, "combination '3' must be under one"),
        ({"soils": {"9": {"f": 3}}}, "the files have no '9'"),
        ({"search.tip_depth.step": 0.001}, "1 to 500 depths"),
        ({"files.boreholes.file": "none.csv"}, "cannot be read"),
        ({"format": 2}, "reads format 1"),
    ],
)
def test_faulty_projects(project, changes, words):
    assert words in refused(pilecode.design_site, project(changes))


def test_a_missing_load_is_zero_only_if_so_stated(project):
    loads = {"file": "plain.csv", "compression": "negative"}
    path = project({"files.loads": [loads], "defaults.conditions": None})
    write(path.parent / "plain.csv", "Фундамент;Сочетание;N, кН\nФ-1;1;-1000\n")
    assert "zero: [M_x, M_y, H_x, H_y]" in refused(pilecode.design_site, path)
    path = project({"files.loads": [loads | {"zero": ["M_x", "M_y", "H_x", "H_y"]}], "defaults.conditions": None})
    assert cell(pilecode.design_site(path), "Ф-1", "1")["reactions"] == pytest.approx([1120.4308 / 4] * 4)


def test_values_reach_every_step_that_has_them(project):
    changes = {"combinations.3.u_u": "0.5 mm", "combinations.3.s_u": "4 mm", "defaults.design.heat_treated": True}
    site = pilecode.design_site(project(changes | {"defaults.design.r_adjacent": 1.3, "defaults.design.gamma_b5": 0.8}))
    checks = verdicts(site)
    assert [checks[f"{name}.{name}"]["capacity"] for name in ("displacement", "settlement")] == pytest.approx([0.5, 4])
    assert checks["cap.local_compression"]["capacity"] == pytest.approx(0.8 * 0.75 * 0.8 * 3 * 14500 * 0.25)
    assert site.result("Ф-1", None, "material").case.inputs["heat_treated"]
    # Two neighbours count, one ahead and one beside: 1.2·(1 − 1.38/4)·(1 − 1.17/4).
    assert cell(site, "Ф-1", "1")["values"]["group.alpha_group"] == pytest.approx(1.2 * 0.655 * 0.7075)


SWELLING = [
    {"name": "Ф-1", "borehole": "С-1"},
    {"name": "Ф-2", "loads": "Ф-1", "borehole": "С-1", "conditions": {"swelling": True}},
]

NOT_SWELLING = [SWELLING[0] | {"conditions": {"swelling": False}}, SWELLING[1]]


def test_a_property_of_soil_that_no_condition_reads_is_told(project):
    # An earthquake would read it, to take the stratum as wetted.
    changes = {"soils": {"1": {"swelling": True}}, "foundations": NOT_SWELLING, "defaults.conditions.seismic": None}
    site = with_loads(project(changes), [("Ф-1", name, 900, 0, 0, 0, 0) for name in ("1", "Н1", "П")])
    assert [it["foundations"] for it in told(site, "element 1 has `swelling`")] == [["Ф-1"]]


def test_swelling_soil_is_asked_about_where_the_condition_is_not_stated(project):
    site = pilecode.design_site(project({"soils": {"1": {"swelling": True}}, "foundations": SWELLING}))
    places = [place for entry in site.not_run for place in entry["cells"]]
    assert [it["foundation"] for it in places if it["check"] == "swelling_stated"] == ["Ф-1"]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"defaults.pile.d_inner": 0.1, "defaults.pile.h_base": 1}, "not used: `pile.d_inner`, `pile.h_base`."),
        ({"combinations.1.u_u": "1 mm"}, "not used: `combinations.u_u`."),
        ({"defaults.given.capacity.R": 1500}, "keep their own `R`: `seismic`."),
        ({"defaults.given.capacity.F_d": 900}, "keep their own `F_d`: `seismic`."),
        ({"soils": {"1": {"E": 4}}}, "`cap: low_on_soft_soil`"),
    ],
)
def test_what_does_not_act_is_told(site, project, changes, words):
    assert [it["foundations"] for it in told(pilecode.design_site(project(changes)), words)] == [["Ф-1"]]
    assert not told(site, "not used") and not told(site, "keep their own")


def test_a_foundation_left_out_of_the_project_is_no_pass(project):
    path = project({"files.loads.0.file": "all.csv"})
    site = pilecode.design_site(path)
    assert (site.status, site.complete, site.foundations[0]["status"]) == ("incomplete", False, "passed")
    assert site.omitted == [f"Ф-{number}" for number in range(2, 7)] and "NOT CHECKED" in repr(site)
    assert [command("site", path, *flag).exit_code for flag in ([], ["--require-complete"])] == [0, 1]
    assert command("site", project(), "--require-complete").exit_code == 0


def test_an_edition_of_your_own_may_add_and_remove_checks(project, tmp_path):
    folder = write(tmp_path / "ours" / "edition.yaml", "{format: 1, edition: ours, extends: sp24-2011}").parent
    added = {"title": {"en": "Short", "ru": "Короткая"}, "clause": "1", "evidence": "derived", "required": True}
    documents = [
        {
            "topic": "sp24.pile_duty",
            "checks": {"short": added | {"require": "size.l <= 10 m"}},
            "rules": {"bed": {"removed": True}},
        },
        {"topic": "sp24.pile_scope", "checks": {"soft_soil_under_cap": {"removed": True}}},  # It reads `bed`.
        {"calculation": "sp24.pile_embedment", "checks": {"entry": {"removed": True}}},
    ]
    write(folder / "rules" / "own.yaml", yaml.safe_dump_all([{"format": 1} | it for it in documents]))
    site = pilecode.design_site(project(), rules=folder)
    assert site.foundations[0]["governing"]["check"] == "short" and "embedment.entry" not in site.legend
    assert site.result("Ф-1").checks[0].utilisation == pytest.approx(1.2)

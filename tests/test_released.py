"""What was stored with release d9d1dfa opens, and what was written against it works. Its output is the reference."""

import json

import pytest
import surface
from support import RELEASED, ROOT, command

import pilecode

SURFACE = {key: set(names.split()) for key, names in json.loads((RELEASED / "surface.json").read_text("utf-8")).items()}
STARTERS = json.loads((RELEASED / "starters.json").read_text("utf-8"))
EDITIONS = ("niiosp-1971", "sp22-2011", "sp24-2011", "sp24-2021", "sp63-2012", "sp63-2018", "textbook")
UPGRADING = (ROOT / "docs" / "guides" / "upgrading.md").read_text("utf-8")
# Wrong results of the release. Each is listed in docs/guides/upgrading.md.
CORRECTED = set()
# A check that the edition's text does not have. It is listed there too.
WITHDRAWN = {"sp24-2021 sp24.driven_tower_pile": {"pilot_hole"}}


def lost(now, keys):
    return {key: gone for key in keys if (gone := SURFACE[key] - {*now.get(key, ()), *WITHDRAWN.get(key, ())})}


def agrees(now, was):
    if isinstance(was, list):
        return len(now) == len(was) and all(map(agrees, now, was))
    return now == (pytest.approx(was, rel=1e-6, abs=1e-9) if isinstance(was, float) else was)


def test_functions_flags_routes_and_keys_remain():
    now = {key: [name.replace(" ", "_") for name in names] for key, names in surface.interface().items()}
    assert lost(now, [key for key in SURFACE if not key.startswith(EDITIONS)]) == {}


@pytest.mark.parametrize("edition", EDITIONS)
def test_ids_inputs_options_and_results_remain(edition):
    now = {f"{edition} {key}": names for key, names in surface.names(edition).items()}
    assert lost(now, [key for key in SURFACE if key.startswith(f"{edition} ")]) == {}


@pytest.mark.parametrize("family", ["niiosp", "sp22", "sp24", "sp63", "textbook"])
def test_a_case_that_names_no_edition_keeps_its_numbers(family):
    moved = set()
    for calculation, was in ((name, was) for name, was in STARTERS.items() if name.startswith(f"{family}.")):
        result = pilecode.calculate(calculation, was["inputs"])
        assert not {"sp22-2016", "sp24-2021", "sp63-2018"} & set(result.editions)
        now = {name: value[:4] if isinstance(value, list) else value for name, value in result.values.items()}
        same = all(agrees(now[name], value) for name, value in was["results"].items())
        if not same or not was["checks"].items() <= {check.id: check.passed for check in result.checks}.items():
            moved.add(calculation)
    assert moved == {name for name in CORRECTED if name.startswith(f"{family}.")}
    assert [name for name in moved if name not in UPGRADING] == []


def test_cases_run():
    assert pilecode.run_case(RELEASED / "driven_pile.yaml").editions == ["sp24-2011"]
    assert pilecode.run_case(RELEASED / "bored_pile_2021.yaml")["F_d"] == pytest.approx(1830.35, abs=0.01)


@pytest.mark.parametrize("name", ["bored_pile_2021.record.json", "firm.record.json"])
def test_records_open_report_and_recompute(name, tmp_path):
    record = pilecode.read_record(RELEASED / name)
    assert record.is_intact and "R = " in record.explain()
    assert command("report", RELEASED / name, tmp_path / "note.html").exit_code == 0
    assert pilecode.verify(record, rules=RELEASED / "firm").status in ("identical", "knowledge_changed")
    again = pilecode.run_case(record.case, rules=RELEASED / "firm")
    assert again.values == pytest.approx({name: x["value"] for name, x in record.data["results"].items()})


def test_an_own_edition_keeps_its_table_rule_and_inline_example():
    result = pilecode.run_case(RELEASED / "driven_pile.yaml", rules=RELEASED / "firm")
    assert result["F_d"] == pytest.approx(4500 * 0.09 + 3.9 * 0.3 * 293.5)
    # The shipped perimeter is now a working; the user's own keeps its mark.
    assert result.trace["steps"]["u"]["reason"].startswith("Made-up chamfers")
    report = pilecode.check(RELEASED / "firm", only="sp24.pile_volume")
    assert (report.examples, report.faults) == (1, [])
    assert "edition: [sp24-2011-firm]" in pilecode.new_case("sp24.pile_volume", rules=RELEASED / "firm")


def test_a_site_project_keeps_its_editions_and_numbers():
    site = pilecode.design_site(RELEASED / "site" / "project.yaml").to_dict()
    assert {"sp24-2011", "sp63-2012"} <= set(site["editions"])
    was = json.loads((RELEASED / "site" / "utilisations.json").read_text("utf-8"))
    for foundation in site["foundations"]:
        made = [it["utilisation"] for cell in foundation["cells"] for it in cell["checks"] if it["utilisation"]]
        # The bending of a cap governed in Ф-3. It has grown by the cap's weight.
        assert pytest.approx(was[foundation["name"]], abs=0.03 if foundation["name"] == "Ф-3" else 1e-6) in made
        assert not any(it["status"] == "refused" for it in foundation["checks"])
    # The release passed two caps with 2200 mm² where 10.3.6 of SP 63 asks for 0.001·2800·800 = 2240.
    # It also left the drag on Ф-4 out of the earthquake, and the tension of frost out of the shafts of Ф-6.
    failed = {(f["name"], it["check"]) for f in site["foundations"] for it in f["checks"] if it["status"] == "failed"}
    caps = {("Ф-3", "cap.least_steel_y"), ("Ф-4", "cap.least_steel_y")}
    assert failed == caps | {("Ф-4", "seismic.bearing"), ("Ф-6", "least_section.shear")}
    # Frost lifts a shaft by 180 kN in a basic combination, which passes 2·R_bt·A = 189 kN where a head is pulled by 44.
    # It is not added to an earthquake, where the least force stays near that on the head.
    frozen = {cell["name"]: cell for cell in site["foundations"][5]["cells"]}
    lifts = {it: min(frozen[it]["reactions"]) - frozen[it]["values"]["heaving.N_body_min"] for it in ("3", "С1")}
    assert lifts["3"] > 170 and lifts["С1"] < 20

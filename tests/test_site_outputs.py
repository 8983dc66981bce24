"""What a site tells: verdicts, warnings, exit statuses, files, and the calculation behind a cell."""

import csv
import json

import openpyxl
import pytest
from stored_site import EXAMPLE, told, verdicts, with_loads
from support import command, refused

import pilecode


def test_every_cell_opens_to_the_same_verdict(site):
    """One check of each step, as each opening is a calculation of its own."""
    made = [(name, it) for name in ("Ф-4", "Ф-5", "Ф-6") for it in site.checks(name) if it["status"] != "not_run"]
    for name, check in {it["check"].partition(".")[0]: (name, it) for name, it in made}.values():
        (opened,) = site.result(name, check["combination"], check["check"]).checks
        assert opened.passed == (check["status"] == "passed")
        assert opened.utilisation == pytest.approx(check["utilisation"])


def test_a_foundation_checked_in_part_is_no_pass(project):
    """The loads of Ф-6 pull piles, so the cap needs top bars."""
    path = project({"files.loads.0.file": "all.csv", "foundations.0.loads": "Ф-6", "defaults.pile.A_s": 760})
    site = pilecode.design_site(path)
    assert (site.status, site.passed, site.foundations[0]["status"]) == ("incomplete", False, "incomplete")
    assert "A_s_top_x" in refused(site.result, "Ф-1", "3", "cap.top_bending_x")
    outcome = command("site", path, "--lang", "ru")
    assert outcome.exit_code == 0 and "ПРОВЕРЕН НЕ ПОЛНОСТЬЮ" in outcome.output
    assert "  проходит" not in outcome.output and "Не задано: " in outcome.output
    assert command("site", path, "--require-complete").exit_code == 1


def test_a_warning_names_the_combinations_that_it_concerns(site):
    told = [it["text"] for it in site.warnings]
    assert next(it for it in told if "`M_max`" in it).endswith("Only in combinations: 1.")
    assert "Only in" not in next(it for it in told if "`h_H`" in it)


def test_unconfirmed_items_have_titles(site):
    assert "Cap on the moments' share in punching, times F/F_ult, `k` [SP 63.13330.2012, 8.1.46]" in site.unconfirmed


def test_the_governing_check_is_the_greatest_but_for_detailing(site):
    detailing = ("spacing", "embedment", "least_steel", "anchorage", "cover", "class", "slenderness")
    for foundation in site.foundations[:5]:  # The last has a failure with no ratio.
        made = [it for each in site.cells(foundation["name"]) for it in each["checks"] if it["utilisation"] is not None]
        made = [it for it in made if it["status"] == "failed" or not any(word in it["check"] for word in detailing)]
        assert foundation["governing"] == max(made, key=lambda it: it["utilisation"])


def test_exit_statuses_and_strict(project):
    assert command("site", project()).exit_code == 0
    assert command("site", project(), "--strict").exit_code == 0
    assert command("site", EXAMPLE / "project.yaml", "--strict").exit_code == 2
    assert command("site", project({"defaults.pile.tip_depth": 7.5})).exit_code == 1
    assert command("site", project({"search.tip_depth.to": 7}), "--search", "length").exit_code == 1


def test_warnings_that_differ_in_numbers_are_told_once(project):
    changes = {"soils": {"1": {"swelling": True}}, "defaults.conditions.swelling": True, "combinations.0.names": ["У*"]}
    site = with_loads(project(changes), [("Ф-1", f"У{n}", -200 - 10 * n, 0, 0, 0, 0) for n in range(9)])
    (warning,) = told(site, "While it swells")
    assert warning["text"].endswith("8 more.")


def test_outputs(project, tmp_path):
    path = project({"foundations.0.name": "=Ф/1", "foundations.0.loads": "Ф-1"})
    outcome = command("site", path, "--json", "--lang", "ru", "-o", tmp_path / "site.xlsx")
    data = json.loads(outcome.stdout)
    assert data["passed"] and {it["borehole"] for it in data["curves"]} == {"С-1", "С-2", "С-3"}
    name = openpyxl.load_workbook(tmp_path / "site.xlsx")["Сводка"]["A2"]
    assert (name.value, name.data_type) == ("=Ф/1", "s")
    command("site", path, "-o", tmp_path / "site.csv")
    rows = list(csv.DictReader((tmp_path / "site.csv").read_text("utf-8-sig").splitlines()))
    (found,) = data["foundations"]
    assert len(rows) == sum(len(it["checks"]) for it in found["cells"]) + len(found["not_applicable"])
    assert "own files" in command("site", path, "-o", tmp_path / "loads.csv").output
    opened = command("site", path, "--explain", "=Ф/1/2/capacity.bearing", "--save", tmp_path / "cell.json")
    assert "== =Ф/1/2/capacity" in opened.output and command("verify", tmp_path / "cell.json").exit_code == 0
    assert "Did you mean capacity.bearing?" in command("site", path, "--explain", "=Ф/1/2/capacity.baring").output


def test_one_record_leads_from_the_verdict_to_the_load_and_the_table(site, tmp_path):
    opened = site.result("Ф-1", "2", "capacity.bearing")
    assert opened.trace["steps"]["N[1]"]["value"] == pytest.approx(118 * 9.80665)
    assert "sp24.tip_resistance" in opened.trace["tables"]
    whole = site.result("Ф-4", None, "all")
    made = {it["check"]: it["utilisation"] for it in site.checks("Ф-4") if it["status"] != "not_run"}
    assert whole.status == "failed" and {it.id: it.utilisation for it in whole.checks} == pytest.approx(made)
    whole.save(tmp_path / "whole.json")
    assert pilecode.verify(tmp_path / "whole.json").status == "identical"


def test_a_waiver_lifts_its_check_and_is_in_every_output(project, tmp_path):
    weak = {"defaults.cap.A_s_x": 500, "defaults.design.s_u": None}
    assert pilecode.design_site(project(weak)).status == "failed"
    waivers = {
        "defaults.waive": {f"cap{it}": "Struts and ties" for it in (".bending_x", ".least_steel_x")},
        "foundations.0.waive": {"settlement.settlement": "FEM"},
    }
    site = pilecode.design_site(project(weak | waivers), search="length")
    assert site.passed and site.complete and site.not_run == []
    assert verdicts(site)["cap.bending_x"]["status"] == "waived" and verdicts(site)["cap.bending_x"]["utilisation"] > 1
    for name in ("site.csv", "site.html"):
        command("site", project(weak | waivers), "-o" if "csv" in name else "--report", tmp_path / name)
        assert "Struts and ties" in (tmp_path / name).read_text("utf-8-sig")
    assert "Struts and ties" in repr(site) and "Struts and ties" in site.explain("Ф-1", None, "cap.bending_x", 0)

import json
import math
import shutil

import numpy as np
import pytest
from pytest import approx
from support import EXAMPLE, PILE, ROOT, command, refused

import pilecode
from pilecode.comparing import digest

RULES = "{inputs: {a: {}}, rules: {k: {table: toy.grid, at: {z: a}}, spare: {formula: 1}, r: {formula: k / 3}}}"
AXIS = "rows: {z: {kind: linear, below: refuse, above: refuse}}"


@pytest.fixture
def record(toy, tmp_path):
    toy.table(AXIS, "z,k\n1,2\n2,4\n3,6").calculation(RULES).run(a=np.float32(2)).save(tmp_path / "record.json")
    return tmp_path / "record.json"


def rewrite(path, change, reseal=False):
    data = json.loads(path.read_text("utf-8"))
    change(data)
    if reseal:
        data["hash"] = digest({key: value for key, value in data.items() if key != "hash"})
    path.write_bytes(json.dumps(data, indent=4, sort_keys=True).replace("\n", "\r\n").encode("utf-16"))


def test_a_record_is_explained_with_no_knowledge_base(record, toy):
    shutil.rmtree(toy.folder)
    assert "cells (2) → 4" in pilecode.explain(record)
    assert "unknown edition" in refused(pilecode.verify, record)


def test_line_ends_layout_and_the_last_bit_are_no_change(record, toy):
    rewrite(record, lambda data: data["results"]["r"].update(value=math.nextafter(4 / 3, 2)))
    for path in toy.folder.rglob("*.*"):
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    assert pilecode.verify(record, rules=toy.folder).status == "identical"


@pytest.mark.parametrize("reseal", [False, True])
@pytest.mark.parametrize(
    "change",
    [
        lambda data: data["results"]["r"].update(value=1.4),
        lambda data: data["case"]["inputs"].update(a=3),
        lambda data: data["trace"]["steps"]["k"].update(value=5),
    ],
)
def test_an_edited_record(record, toy, change, reseal):
    rewrite(record, change, reseal)
    found = pilecode.verify(record, rules=toy.folder)
    assert (found.status, bool(found.values)) == ("edited", True)
    if not reseal:
        assert "was edited" in refused(pilecode.explain, record)


def test_a_changed_cell_is_named(record, toy):
    toy.table(f"{AXIS}\nversion: 2", "z,k\n1,2\n2,4.5\n3,6")
    found = pilecode.verify(record, rules=toy.folder)
    assert found.status == "knowledge_changed"
    assert found.knowledge == ["toy.grid: toy-1 v1 → toy-1 v2", "toy.grid z 2: 4 → 4.5"]
    assert found.values[0] == "r: 1.333333333 → 1.5"


def test_only_rules_that_the_result_met_count(record, toy):
    toy.calculation(RULES.replace("formula: 1", "formula: 2"))
    assert pilecode.verify(record, rules=toy.folder).status == "identical"
    limit = "limits: {small: {require: a < 1, guards: [r], refuse: {en: big, ru: велико}}}"
    toy.calculation(f"{RULES[:-1]}, {limit}}}")
    found = pilecode.verify(record, rules=toy.folder)
    assert (found.status, found.knowledge) == ("knowledge_changed", ["toy.main.small: now takes part"])


@pytest.mark.parametrize(
    "change",
    [
        lambda data: data["trace"]["steps"].pop("k"),
        lambda data: data["trace"]["steps"]["r"].update(form=7, uses=[["k"]]),
        lambda data: data["trace"]["steps"]["r"].update(unit="furlong"),
        lambda data: data.update(format=2),
        lambda data: data.pop("trace"),
    ],
)
def test_a_damaged_record_is_refused(record, change):
    rewrite(record, change, reseal=True)
    assert command("explain", record).exit_code == 2


def test_half_a_record_is_refused(record):
    record.write_bytes(record.read_bytes()[:900])
    assert "damaged" in refused(pilecode.verify, record)


def test_a_record_keeps_the_inputs_that_were_calculated(tmp_path):
    inputs = json.loads(json.dumps(PILE))
    result = pilecode.calculate("sp24.driven_pile", inputs)
    inputs["layers"][0]["I_L"] = 0.9
    result.save(tmp_path / "record.json")
    assert pilecode.verify(tmp_path / "record.json").status == "identical"


def test_a_record_does_not_overwrite_its_case(tmp_path):
    case = shutil.copy(EXAMPLE, tmp_path)
    assert command("run", case, "--save", case).exit_code == 2
    assert command("run", case, "--save", tmp_path / "none" / "record.json").exit_code == 2
    assert pilecode.run_case(case).passed


def test_uses_follows_only_the_cell_named():
    def steps(depth):
        return pilecode.uses("sp24.shaft_friction", EXAMPLE, cell={"depth": depth, "I_L": "<=0,2"}).files[str(EXAMPLE)]

    assert {"f_i[2]", "F_d", "F_du", "bearing"} <= set(steps(3))
    assert ("f_i[3]" in steps(3), steps(20)) == (False, [])
    assert "no such cell" in refused(steps, 7)


def test_sensitivity_against_the_formula():
    found = pilecode.sensitivity(EXAMPLE, "F_d", step=10)
    assert (found.influences[0].input, found.influences[0].raised) == ("d", approx(387 * 1.21 + 352.2 * 1.1))
    assert next(row.raised for row in found.influences if row.input == "N") == approx(739.2)


def test_graphs_hold_every_edge():
    edges = sum(
        len(step["uses"]) for step in json.loads(pilecode.explain(EXAMPLE, "R", format="json"))["steps"].values()
    )
    assert pilecode.explain(EXAMPLE, "R", format="dot").count(" -> ") == edges
    assert pilecode.explain(EXAMPLE, "R", format="mermaid").count(" --> ") == edges
    assert set(json.loads(pilecode.explain(EXAMPLE, "u", format="json", depth=1))["steps"]) == {"u", "shape", "d"}


@pytest.mark.parametrize("calculation", ["sp24.bored_pile", "sp24.tapered_pile", "textbook.design_resistance"])
def test_a_fresh_record_of_a_variant_is_identical(tmp_path, calculation):
    (tmp_path / "case.yaml").write_text(pilecode.new_case(calculation), "utf-8")
    pilecode.run_case(tmp_path / "case.yaml").save(tmp_path / "record.json")
    assert pilecode.verify(tmp_path / "record.json").status == "identical"


def test_a_record_of_format_1_still_opens():
    stored = ROOT / "tests" / "stored" / "record-format-1.json"
    assert pilecode.explain(stored).startswith("N_allowed = 575 kN")
    assert pilecode.verify(stored).status in ("identical", "knowledge_changed")

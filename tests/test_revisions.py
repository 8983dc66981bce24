import shutil

import pytest
from pytest import approx
from support import ROOT, command, refused, write

import pilecode
from pilecode.revisions.diff import _DECLARED, _STRUCTURE
from pilecode.revisions.equivalence import equivalent
from pilecode.validation import schema

BASE = """
    inputs: {a: {}, b: {default: 2}}
    results: [r, other]
    rules:
      k: {table: toy.grid, at: {z: a}}
      m: {cases: [{when: a < 2, formula: 10}, {when: a >= 2, formula: 20}]}
      r: {number: "1", formula: k * (m + b)}
      other: {formula: 3 * a}
    checks: {enough: {require: r <= 100}}
"""
AXIS = "rows: {z: {kind: linear, below: refuse, above: refuse}}"


@pytest.fixture
def revise(toy, tmp_path):
    toy.table(AXIS, "z,k\n1,2\n2,4\n3,6").calculation(BASE)
    later = tmp_path / "later"
    write(later / "edition.yaml", "{format: 1, edition: toy-2, extends: toy-1}")

    def compare(function, *files, rules="", grid=""):
        if rules:
            write(later / "rules" / "main.yaml", f"format: 1\ncalculation: toy.main\n{rules}")
        if grid:
            write(later / "tables" / "grid.yaml", "{format: 1, table: toy.grid, evidence: printed}")
            write(later / "tables" / "grid.csv", grid)
        return function("toy-1", later, *files, rules=toy.folder)

    return compare


def case(folder, a):
    return write(folder / "cases" / f"{a}.yaml", f"{{format: 1, calculation: toy.main, inputs: {{a: {a}}}}}")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("a * (b + c)", "c * a + a * b"),
        ("a / (b * c)", "a / b / c"),
        ("max(a, 2 * b)", "max(b + b, a)"),
        ("a <= b and c > 0.3 m", "300 mm < c and b - a >= 0"),
        ("x in (p, q)", "x in (q, p)"),
        ("sqrt(a) * sum(rows, f * h)", "sum(rows, h * f) * a^0.5"),
    ],
)
def test_rearrangements(old, new):
    assert equivalent(old, new)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("a / b * c", "a / (b * c)"),
        ("a < b", "a <= b"),
        ("a < b", "b < a"),
        ("min(a, 100)", "min(a, 200)"),
        ("min(a, b)", "max(a, b)"),
        ("sqrt(a^2)", "a"),
        ("2 m", "2 kN"),
        ("20000 + 0.0000001 * a", "20000"),
        ("atan2(a, b)", "atan2(b, a)"),
        ("a^(9^9^9)", "a"),
        ("x in (p, q)", "x in (p, q, r)"),
    ],
)
def test_real_changes(old, new):
    assert not equivalent(old, new)


def test_diff_sorts_changes_by_kind(revise):
    rules = """rules:
      r: {number: "7", evidence: derived, formula: b * k + m * k}
      other: {evidence: derived, formula: 4 * a}
      m: {evidence: derived, cases: [{when: a >= 2.5, formula: 20}, {when: 2 > a, formula: 10}]}"""
    found = revise(pilecode.diff, rules=rules, grid="z;k\n1,0;2\n2;4,5\n3;-")
    assert sorted(
        (change.kind, change.id.rpartition(".")[2], change.old, change.new) for change in found.changes[2:]
    ) == [
        ("condition", "m", "a >= 2", "a >= 2.5"),
        ("formula", "other", "3 * a", "4 * a"),
        ("rearranged", "m", "a < 2", "2 > a"),
        ("rearranged", "r", "k * (m + b)", "b * k + m * k"),
        ("renumbered", "r", "1, (1)", "1, (7)"),
    ]
    assert [(change.at, change.old, change.new) for change in found.changes[:2]] == [
        ({"z": "2"}, 4, 4.5),
        ({"z": "3"}, 6, "-"),
    ]


def test_a_rearrangement_reaches_nothing(revise):
    assert revise(pilecode.impact, rules="rules: {r: {evidence: derived, formula: (b + m) * k}}").calculations == {}


def test_impact_blames_only_what_a_case_met(revise, tmp_path):
    for a in (1, 2, 3):
        case(tmp_path, a)
    rules = "rules: {m: {evidence: derived, cases: [{when: a < 2, formula: 11}, {when: a >= 2, formula: 20}]}}"
    found = revise(pilecode.impact, tmp_path / "cases", rules=rules, grid="z,k\n1,2\n2,5\n3,6")
    assert found.calculations["toy.main"]["outputs"] == ["r", "enough"]
    one, two, three = found.files
    assert [(s.name, s.old, s.new, s.causes) for s in one.shifts[:1]] == [
        ("r", 24, 26, ["toy.main.m [a < 2]: 10 → 11"])
    ]
    assert [(s.name, s.flips, s.causes) for s in two.shifts] == [
        ("r", False, ["toy.grid z 2: 4 → 5"]),
        ("enough", True, ["toy.grid z 2: 4 → 5"]),
    ]
    assert (three.shifts, found.needs_attention) == ([], True)


def test_impact_reports_new_refusals_records_and_unreadable_files(revise, toy, tmp_path):
    write(tmp_path / "cases" / "notes.yaml", "[1, 2")
    toy.run(a=3).save(tmp_path / "cases" / "3.json")
    record, notes = revise(pilecode.impact, tmp_path / "cases", grid="z,k\n1,2\n2,4").files
    assert ("no value for z = 3" in record.refusals["toy-2"], list(notes.refusals)) == (True, [""])


def test_a_changed_default_is_a_cause(revise, tmp_path):
    (file,) = revise(pilecode.impact, case(tmp_path, 1), rules="inputs: {b: {default: 5}}").files
    assert file.shifts[0].causes == ["toy.main.b default: 2 → 5"]


def test_diff_reports_a_check_that_a_topic_now_covers(revise, toy):
    toy.calculation(BASE.replace("{enough:", "{left: {required: true, alone: true, cannot: {en: c, ru: c}}, enough:"))
    (change,) = revise(pilecode.diff, rules="covers: [left]").changes
    assert (change.id, change.where, change.old, change.new) == ("toy.main", "covers", None, "[left]")
    assert "toy.main" in revise(pilecode.impact).calculations


def test_diff_compares_every_key_that_can_move_a_number():
    wording = {"title", "reason", "remark", "assumption", "advice", "example", "failure", "inapplicable", "otherwise"}
    citing = {"symbol", "document", "clause", "number", "note", "evidence", "kind"}
    layering = {"without", "removed", "in_cases"}
    rules = schema("rules")
    for section in ("rows", "inputs", "rules", "limits", "checks"):
        part = rules["properties"][section]
        while "properties" not in part:
            part = rules["$defs"][part["$ref"].rpartition("/")[2]] if "$ref" in part else part["additionalProperties"]
        assert set(part["properties"]) - {*_DECLARED, *_STRUCTURE, *wording, *citing, *layering} == set()


def test_impact_keeps_a_case_in_force_for_its_other_documents(toy, tmp_path):
    toy.calculation("rules: {k: {formula: 1}}")
    write(tmp_path / "own" / "edition.yaml", "{format: 1, edition: toy-2, extends: toy-1}")
    stored = write(tmp_path / "case.yaml", "{format: 1, calculation: toy.main, edition: in-force, inputs: {}}")
    toy.calculation("rules: {later: {call: sp24.driving_heave}, k: {formula: 1}}")
    assert pilecode.impact("toy-1", tmp_path / "own", stored, rules=toy.folder).files[0].refusals == {}


def test_impact_on_a_site_names_the_foundation_that_fails_and_why(tmp_path, monkeypatch):
    # The list of calculations reached would compile most of them.
    monkeypatch.setattr("pilecode.revisions.impact.reached", lambda *_, **__: {})
    site = shutil.copytree(ROOT / "examples" / "site", tmp_path / "site")
    own = write(tmp_path / "own" / "edition.yaml", "{format: 1, edition: strict, extends: sp24-2021}").parent
    write(
        own / "rules" / "a.yaml",
        "{format: 1, topic: sp24.allowed_load, rules: {gamma_n: {formula: 3, evidence: derived}}}",
    )
    (file,) = pilecode.impact("sp24-2021", own, site).files
    shifts = {shift.name: shift for shift in file.shifts}
    bearing = shifts["Ф-1/capacity.bearing"]
    assert not file.refusals and shifts["Ф-1"].new == "FAILS" and (bearing.old, bearing.new) == (True, False)
    # The allowed load is inversely proportional to the factor, which was 1.
    assert bearing.utilisation[1] == approx(3 * bearing.utilisation[0])
    assert [cause.partition(":")[0] for cause in bearing.causes] == ["sp24.allowed_load.gamma_n"]


def test_the_2021_check_without_gamma_0():
    (file,) = pilecode.impact("sp24-2011", "sp24-2021", ROOT / "examples" / "piles" / "edge_pile.yaml").files
    assert file.shifts[0].new / file.shifts[0].old == approx(1.2 / (1.15 * 1.1))
    assert command("run", ROOT / "examples" / "driven_pile.yaml", "--edition", "sp24-2021", "--strict").exit_code == 0


def test_editions_of_different_documents_are_not_compared():
    assert "different documents" in refused(pilecode.diff, "sp24-2011", "sp63-2012")
    assert "unknown edition" in refused(pilecode.diff, "sp24-2011", "sp24-2099")


def test_content_may_not_change_under_its_version(toy):
    toy.table(AXIS, "z,k\n1,2\n2,4")
    pilecode.seal(toy.folder)
    grid = toy.folder / "tables" / "grid.csv"
    grid.write_bytes(b"z,k\r\n1,2\r\n2,4\r\n\r\n")
    assert toy.faults() == ""
    toy.table(AXIS, "z,k\n1,2\n2,5")
    assert "raise `version`" in toy.faults()
    assert "raise `version`" in refused(pilecode.seal, toy.folder)
    toy.table(f"{AXIS}\nversion: 2", "z,k\n1,2\n2,5")
    assert "not sealed" in toy.faults()
    pilecode.seal(toy.folder)
    assert toy.faults() == ""

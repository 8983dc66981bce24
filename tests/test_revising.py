"""Tables and rules, exported and imported."""

from pathlib import Path

import openpyxl
import pytest
from support import PILE, command, refused, write

import pilecode
from pilecode.knowledge.library import Library
from pilecode.knowledge.tables import build_table
from pilecode.knowledge.transaction import LOCK_FILE
from pilecode.tools.revising.layout import SheetTable
from pilecode.tools.sheets.reading import read_sheet

LOOK_UP = """
inputs: {z: {}, x: {}}
rules: {R: {table: toy.grid, at: {z: z, x: x}}}
"""
AXES = """
rows: {z: {kind: linear, below: refuse, above: hold}}
columns: {x: {kind: linear, below: refuse, above: refuse}}
"""
GRID = "z,0.1,0.2,0.3,0.4\n1,40,30,20,10\n2,44,33,22,11\n3,48,36,24,12\n≥4,52,39,26,13\n"
SAVED = GRID.replace(",", ";").replace(".", ",").replace("≥", ">=")


class Desk:
    def __init__(self, toy, folder):
        self.toy, self.file, self.own = toy, folder / "edited.csv", folder / "own"
        self.settings = {"into": self.own, "rules": toy.folder, "source": "Amendment 1", "evidence": "printed"}

    def table(self, text=None, **settings):
        if text:
            self.file.write_bytes(text.encode("cp1251", "replace"))
        return pilecode.import_table("toy.grid", self.file, **self.settings | settings)

    def rule(self, text=None, **settings):
        if text:
            write(self.file, f"format: 1\ncalculation: toy.main\n{text}")
        return pilecode.import_rule(self.file, **self.settings | settings)

    def value(self, strict=True, **inputs):
        return pilecode.calculate("toy.main", inputs, rules=[self.toy.folder, self.own], strict=strict)["R"]

    def contents(self):
        files = (path for path in self.own.parent.rglob("*") if path.is_file() and path.name != LOCK_FILE)
        return {path: path.read_bytes() for path in files if path != self.file}


@pytest.fixture
def desk(toy, tmp_path):
    toy.table(AXES, GRID).calculation(LOOK_UP)
    return Desk(toy, tmp_path)


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".parquet"])
def test_shipped_tables_come_back_unchanged(tmp_path, suffix):
    library, path = Library(), tmp_path / f"a{suffix}"
    for old in (table for table in map(library.table, library.ids("table")) if "lost" not in table):
        pilecode.export_table(old["id"], path, lang="ru")
        if suffix == ".csv":
            path.write_bytes(path.read_text("utf-8-sig").encode("cp1251", "replace"))
        new = build_table(old, SheetTable(read_sheet(path), old, []).grid, "")
        assert (new["values"], new["axes"]) == (old["values"], old["axes"]), old["id"]


def test_an_edited_workbook_changes_the_result(tmp_path):
    path, own = tmp_path / "a.xlsx", tmp_path / "наши нормы"
    assert command("table", "export", "sp24", "table", "7.2", path).exit_code == 0
    book = openpyxl.load_workbook(path)
    book.worksheets[0]["D7"] = 4500
    book.create_sheet("Notes", 0).append(["Checked", "twice"])
    book.save(path)
    assert command("table", "export", "sp24.tip_resistance", path).exit_code == 2
    done = command("table", "import", "sp24.tip_resistance", path, "--into", own, "--source=A", "--evidence=printed")
    assert "depth 7, I_L 0.2: 4300 → 4500\n  changed cells: 1" in done.output
    assert pilecode.calculate("sp24.driven_pile", PILE, want=["R"], rules=own)["R"] == 4500


def test_versions_rows_and_history(desk):
    first = desk.table("Таблица 1;;;;\n\n" + SAVED.replace("33", "33,5") + "Примечание: в кПа\n", date="31.03.2024")
    assert (first.version, first.reached, desk.value(z=2, x=0.2)) == (2, ["toy.main"], 33.5)
    assert "date: '2024-03-31'" in (desk.own / "tables/grid.yaml").read_text("utf-8")
    second = desk.table(SAVED.replace("1;40;30;20;10\n", "").replace(">=4", "4") + ">=5;56;42;28;—\n")
    for line in ("version 3", "removed: z 1", "added: z ≥5", "z: ≥4 → 4", "33.5 → 33", "no longer has: z 1"):
        assert line in second.describe()
    assert desk.value(z=9, x=0.1) == 56
    assert "33.5" in (desk.own / "history/grid.1.csv").read_text("utf-8")


@pytest.mark.parametrize(
    ("old", "new", "warning"),
    [
        ("33", "34", None),
        ("33", "33,125", None),
        ("0,2", "2E-01", None),
        ("40;30", "4.000E+01;30,0", None),
        ("33", "37", "C3 (z 2, x 0.2): breaks a monotonic series along z"),
        ("52", "520", "B5 (z ≥4, x 0.1): a 10-fold jump"),
        ("40;30;20;10", "30;20;10;5", "shifted by one place along x"),
        ("48;36;24;12", "44;33;22;11", "repeats the old values"),
        ("10\n", "-10\n", "sign has changed"),
        ("33", "−", "if a dash was lost"),
        ("\n2;", "\n1,5;420;31;21;10\n2;", "about tenfold"),
    ],
)
def test_likely_slips(desk, old, new, warning):
    revision = desk.table(SAVED.replace(old, new), dry_run=True)
    assert warning in revision.describe() if warning else not revision.warnings
    assert not desk.own.exists()


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (SAVED.replace(">=", "≥"), ":5: A5: the heading '?4' has lost a sign"),
        (SAVED.replace(">=", ""), "has no ≥"),
        (SAVED.replace("33", "03.мар"), "C3: Excel has made a date"),
        (SAVED.replace("33", "−33"), "C3: '?33' is not a number"),
        (SAVED.replace("33", "3 3"), "is not a number"),
        (SAVED.replace("33", "33/30"), "is not a number"),
        (SAVED.replace("33", ""), "C3: an empty cell"),
        (SAVED.replace("33", "33;5"), "F3: this cell is outside"),
        (SAVED.replace("33", "33,5").replace("52", "1.200"), "two ways"),
        (SAVED.replace("40", "900").replace("52", "1.200"), "two ways"),
        (SAVED.replace("40", "900").replace("52", "1,200"), "two ways"),
        (SAVED.replace("0,2", ""), "C1: no header"),
        (SAVED.partition("\n")[2], "no header"),
        ("Title\n\n" + SAVED.replace("\n3;", "\n1,5;"), ":6: unsorted"),
        ("sp24.shaft_friction: f\n" + SAVED, "holds sp24.shaft_friction"),
        (GRID.replace("≥", ">=").replace("52", '"1,200"'), "two ways"),
    ],
)
def test_a_bad_file_changes_nothing(desk, text, cause):
    assert cause in refused(desk.table, text)
    assert not desk.own.exists()


@pytest.mark.parametrize(("earlier", "renames"), [(False, 4), (True, 5)])
def test_a_failure_at_any_step_of_writing_changes_nothing(desk, monkeypatch, earlier, renames):
    if earlier:
        desk.table(SAVED)
    before, real = desk.contents(), Path.replace
    for failing in range(renames):
        steps = iter(range(100))

        def replace(path, target, steps=steps, failing=failing):
            if next(steps) == failing:
                raise PermissionError(13, "in use")
            return real(path, target)

        monkeypatch.setattr(Path, "replace", replace)
        assert "cannot be written: in use" in refused(desk.table, SAVED.replace("33", "34"))
        assert desk.contents() == before


def test_a_doubtful_cell_is_confirmed_only_on_request(desk):
    desk.toy.table(AXES + "cells: [{at: {z: 2}, evidence: unconfirmed, reason: Blurred}]", GRID)
    assert "weaker mark: 3" in desk.table(SAVED.replace("33", "34")).describe()
    assert desk.value(z=2, x=0.2) == 34
    assert "no source confirms" in refused(desk.value, z=2, x=0.1)
    desk.table(replace_marks=True)
    assert desk.value(z=2, x=0.1) == 44


def test_a_lost_table_is_supplied(desk):
    (desk.toy.folder / "tables/grid.csv").unlink()
    desk.toy.table(AXES + "lost: {en: Supply it, ru: Задайте}", "")
    pilecode.export_table("toy.grid", desk.file, rules=desk.toy.folder)
    assert desk.file.read_text("utf-8").splitlines()[1:] == ["z \\ x;<x>;<x>"]
    assert "'<x>' is not a heading" in refused(desk.table)
    desk.table(SAVED, evidence="unconfirmed")
    assert desk.value(strict=False, z=1.5, x=0.1) == 42
    assert "no source confirms" in refused(desk.value, z=1.5, x=0.1)


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".parquet"])
def test_two_levels_of_headings(desk, suffix):
    axes = "rows: {a: {kind: exact}, z: {kind: banded}}\ncolumns: {b: {kind: exact}, x: {kind: exact, unit: 1}}"
    desk.toy.table(axes, ",,top,,low,\na,z,1,2,1,2\np,-1≤x<0.5,1,2,3,4\n,≥0.5,5,6,7,8\n2.1,≥0.5,9,-,?,1.125\n")
    desk.toy.calculation("rules: {R: {formula: 1}}")
    desk.file = desk.file.with_suffix(suffix)
    pilecode.export_table("toy.grid", desk.file, rules=desk.toy.folder)
    revision = desk.table()
    assert (revision.changes[0]["en"], revision.warnings) == ("changed cells: 0", [])


def test_a_heading_that_a_rule_needs_cannot_go(desk):
    desk.toy.table("rows: {w: {kind: exact}}", "w,value\ntop,1\nlow,2\n")
    desk.toy.calculation("rules: {R: {table: toy.grid, at: {w: top}}}")
    assert "no longer has: w top" in refused(desk.table, "w;value\ntpo;1\nlow;2\n")
    assert not desk.own.exists()


def test_a_folder_serves_one_edition(desk):
    desk.table(SAVED)
    assert desk.table(edition="toy-1").version == 3
    other = refused(pilecode.import_table, "sp24.tip_resistance", desk.file, **desk.settings)
    assert "folder of their own" in other


def test_a_formula_is_overridden_twice(desk):
    revision = desk.rule("rules: {k: {title: {en: k, ru: k}, formula: 3}, R: {formula: k * z}}")
    assert (revision.reached, revision.warnings, desk.value(z=2)) == (["toy.main"], [], 6)
    assert "R.formula: k * z → k + z" in desk.rule("rules: {R: {formula: k + z}}").describe()
    assert desk.value(z=2) == 5
    assert "nothing in toy.main reads" in desk.rule("rules: {RR: {title: {en: k, ru: k}, formula: 1}}").describe()


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("rules: {R: {formula: z + y}}", "unknown symbol 'y'"),
        ("rules: {R: {formula: 2 m, unit: m}}", "toy.caller.twice"),
        ("rules: {R: {formula: z, evidence: derived}}", "keep one"),
        ("results: [z]", "nothing else"),
    ],
)
def test_a_bad_rule_changes_nothing(desk, text, cause):
    desk.toy.calculation("rules: {m: {call: toy.main, with: {z: 2, x: 0.1}}, twice: {formula: 2 * m.R}}", "caller")
    assert cause in refused(desk.rule, text)
    assert not desk.own.exists()


def test_a_rule_is_confirmed(desk):
    doubt = "evidence: unconfirmed, reason: Recalled"
    cases = f"[{{when: z > 1, formula: 7, {doubt}}}, {{when: otherwise, formula: 8}}]"
    desk.toy.calculation(f"inputs: {{z: {{}}}}\nrules: {{R: {{number: '7.10', {doubt}, cases: {cases}}}}}")
    pilecode.export_rule("toy (7.10)", desk.file, rules=desk.toy.folder)
    revision = desk.rule()
    assert [change["en"] for change in revision.changes] == ["R, evidence: UNCONFIRMED → printed"]
    assert desk.value(z=0.5) == 8
    assert "no source confirms" in refused(desk.value, z=2)
    desk.rule(replace_marks=True)
    assert desk.value(z=2) == 7

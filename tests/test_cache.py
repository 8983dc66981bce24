"""A cache only saves time: it never gives a stale plan, and compiles only what a change reaches."""

import re
import shutil
import sys

import pytest
from support import ROOT, refused, write

import pilecode
from pilecode import cache, programs
from pilecode.compiler.build import compile_plan
from pilecode.knowledge.editions import discover
from pilecode.knowledge.library import Library
from pilecode.progress import watching
from pilecode.tools import progress_line

GRID = "rows: {x: {kind: exact}}"
OVERLAY = "{format: 1, calculation: toy.factor, rules: {k: {formula: %s, evidence: derived}}}"


@pytest.fixture
def base(toy):
    toy.table(GRID, "x,value\na,10").table(GRID, "x,value\na,7", "spare")
    toy.calculation("rules: {k: {formula: 2}}", "factor")
    toy.calculation("rules: {s: {table: toy.spare, at: {x: a}}}", "other")
    return toy.calculation("{uses: [toy.factor], rules: {t: {table: toy.grid, at: {x: a}}, y: {formula: k * t}}}")


@pytest.fixture
def own(tmp_path):
    return write(tmp_path / "own" / "edition.yaml", "{format: 1, edition: toy-2, extends: toy-1}").parent


def state(*folders):
    """The values of the two calculations, and which were compiled. Each plan must equal one made without the cache."""
    stages, selection = set(), programs.select(None, folders)
    programs.program.cache_clear()
    with watching(lambda stage, done, total: stages.add(stage["en"].removeprefix("Preparing toy."))):
        values = [
            pilecode.calculate(f"toy.{it}", {}, rules=folders)[key] for it, key in (("main", "y"), ("other", "s"))
        ]
    for name in ("toy.main", "toy.other"):
        library = Library((), folders)
        assert programs.program(name, selection).plan == compile_plan(library, library.topic(name))
    return *values, stages


def test_a_change_recompiles_only_what_reads_it(base):
    assert state(base.folder) == (20, 7, {"main", "other"})
    assert state(base.folder) == (20, 7, set())
    assert state(base.table(GRID, "x,value\na,11").folder) == (22, 7, {"main"})
    assert state(base.calculation("rules: {k: {formula: 3}}", "factor").folder) == (33, 7, {"main"})
    assert state(base.table(GRID, "x,value\na,8", "spare").folder) == (33, 8, {"other"})
    assert state(base.calculation("rules: {z: {formula: 1}}", "unrelated").folder) == (33, 8, set())


def test_a_moved_rule_is_cited_at_its_new_place(base):
    state(base.folder)
    file = base.folder / "rules" / "factor.yaml"
    file.write_text("# A line more.\n" + file.read_text("utf-8"), "utf-8")
    assert state(base.folder) == (20, 7, {"main"})
    file.rename(file.with_stem("renamed"))
    assert state(base.folder) == (20, 7, {"main"})


def test_a_shadowing_file_counts_while_it_is_there(base, own):
    state(base.folder)
    for _ in range(2):
        assert state(base.folder, own) == (20, 7, set())
        assert (
            programs.program("toy.main", programs.select(None, [base.folder, own])).plan["editions"][0]["id"] == "toy-2"
        )
    rule = write(own / "rules" / "any.yaml", OVERLAY % 5)
    assert state(base.folder, own) == (50, 7, {"main"})
    write(own / "tables" / "t.yaml", "{format: 1, table: toy.grid, evidence: printed}")
    assert state(base.folder, own) == (50, 7, {"main"})
    write(own / "tables" / "t.csv", "x,value\na,100")
    assert state(base.folder, own) == (500, 7, {"main"})
    rule.unlink()
    assert state(base.folder, own) == (200, 7, {"main"})
    shutil.rmtree(own / "tables")
    assert state(base.folder, own) == (20, 7, set())
    write(own / "edition.yaml", "{format: 1, edition: toy-2, extends: toy-1, partial: true}")
    assert state(base.folder, own) == (20, 7, {"main", "other"})


@pytest.mark.parametrize(
    ("file", "text", "fault"),
    [
        ("rules/twin.yaml", OVERLAY % 5, "duplicate id"),
        ("rules/idle.yaml", (OVERLAY % 5).replace("factor", "factr"), "has no `title`"),
        ("rules/broken.yaml", "a: [", "not valid YAML"),
        ("tables/orphan.csv", "x,value", "no .yaml description"),
        ("rules/factor.yaml", None, "unknown topic"),
        ("tables/grid.csv", None, "needs either a CSV"),
    ],
)
def test_a_stored_plan_does_not_hide_a_new_fault(base, file, text, fault):
    state(base.folder)
    write(base.folder / file, text) if text else (base.folder / file).unlink()
    assert fault in refused(base.run)


def test_a_stored_plan_of_many_calls_equals_a_fresh_one():
    library = Library(["in-force"])
    topic = library.topic("sp24.driven_pile_seismic_with_drag")
    assert programs.compiled(library, topic) == programs.compiled(library, topic) == compile_plan(library, topic)


def test_the_compiler_reads_only_what_the_key_covers():
    source = "".join(path.read_text("utf-8") for path in (ROOT / "evaluator" / "compiler").glob("*.py"))
    keying, for_editions = {"noting", "checksum"}, {"edition_of", "passed_over", "refuse_idle_overrides"}
    assert set(re.findall(r"library\.(\w+)", source)) == {"topic", "table", *keying, *for_editions}
    assert set(re.findall(r"\.(origin\.\w+|documents)\b", source)) == {"origin.file"}


def test_a_shipped_item_is_the_same_found_alone_as_among_all():
    for edition in discover().values():
        whole, single = Library([edition.id]), Library([edition.id])
        for kind in ("rules", "table"):
            for item in whole.ids(kind, [edition.family]):
                found = ([(it.file, it.data) for it in side.validated(kind, item)] for side in (whole, single))
                assert next(found) == next(found)


def test_a_full_cache_keeps_its_newest_files(tmp_path, monkeypatch):
    monkeypatch.setenv("PILECODE_CACHE", str(tmp_path))
    monkeypatch.setattr(cache, "MAX_BYTES", 5000)
    other = write(tmp_path / "notes.txt", "x" * 9000)
    for number in range(20):
        cache._trim.cache_clear()
        cache.store(str(number), "x" * 900)
    assert 0 < sum(path.stat().st_size for path in tmp_path.glob("*.plan")) <= 5000
    assert other.exists()


def test_progress_is_shown_on_a_terminal_only_and_then_erased(base, monkeypatch, capsys):
    monkeypatch.setattr(progress_line, "DELAY_SECONDS", 0)
    for is_terminal in (False, True):
        monkeypatch.setattr(sys.stderr, "isatty", lambda answer=is_terminal: answer)
        with progress_line.progress_on_terminal(lambda: "ru"):
            pilecode.check(base.folder)
        shown = capsys.readouterr().err.split("\r")
        assert ("Проверка toy-1: 2/3" in shown) == is_terminal
        assert "".join(shown[-2:]).strip() == ""

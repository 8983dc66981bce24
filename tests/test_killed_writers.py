"""A user's edition under real processes that are killed, or that write at once."""

import itertools
import multiprocessing
import os
import shutil
import signal
import sys

import pytest
from support import refused, write

import pilecode
from pilecode import programs
from pilecode.knowledge.checksums import seal
from pilecode.knowledge.snapshots import JOURNAL_FILE

# A fork has the shipped files parsed already, which saves a second in each process.
PROCESSES = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
SHIPPED = 10
NO_EDITION = "no edition"


@pytest.fixture
def own(toy, tmp_path, monkeypatch):
    """The user's folder, not yet made, over a toy in which R = the table's cell * a * b."""
    toy.table("rows: {z: {kind: linear, below: refuse, above: refuse}}", f"z,R\n1,{SHIPPED}\n2,99\n")
    toy.calculation("""
        inputs: {z: {}}
        rules: {a: {formula: "1"}, b: {formula: "1"}, cell: {table: toy.grid, at: {z: z}}, R: {formula: cell * a * b}}
    """)
    for search in (
        "tables.table_reached",
        "rules.compile_reached",
    ):  # This search reads every shipped rule, and writes nothing.
        monkeypatch.setattr(f"pilecode.tools.revising.{search}", lambda *_: [])
    change(tmp_path / "warm", "table", 1)
    return tmp_path / "own"


def change(own, what, value):
    """Import `value` as the table's cell, with itself as the source, or as the rule `what`; or seal the folder."""
    settings = {"into": own, "rules": own.with_name("toy"), "source": str(value), "evidence": "printed"}
    if what == "seal":
        seal(own.with_name("toy"))
    elif what == "table":
        pilecode.import_table("toy.grid", write(own.with_name(f"{value}.csv"), f"z;R\n1;{value}\n2;99\n"), **settings)
    else:
        text = f"{{format: 1, calculation: toy.main, rules: {{{what}: {{formula: {value}}}}}}}"
        pilecode.import_rule(write(own.with_name(f"{what}.yaml"), text), **settings)


def state(own):
    """The table's cell, the source that its description gives, and the rule `a`."""
    try:
        library = programs.library(programs.select(None, [own.with_name("toy"), own]))
    except pilecode.Refusal as error:
        assert "no edition.yaml" in str(error)
        return NO_EDITION
    table = library.table("toy.grid")
    return table["values"][0], table.get("source"), library.topic("toy.main").entries["a"].data["formula"]


def result(own):
    return pilecode.calculate("toy.main", {"z": 1}, rules=[own.with_name("toy"), own])["R"]


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def on_writing(folder, action):
    """Call `action` before each operation that changes something in `folder`."""

    def hook(event, arguments):
        is_write = event == "open" and arguments[2] & (os.O_WRONLY | os.O_RDWR)
        if (is_write or event in ("os.rename", "os.remove", "os.mkdir")) and str(arguments[0]).startswith(str(folder)):
            action()

    sys.addaudithook(hook)


def die_at(step, folder, *arguments):
    steps = itertools.count()
    on_writing(folder, lambda: next(steps) == step and os.kill(os.getpid(), getattr(signal, "SIGKILL", signal.SIGTERM)))
    change(*arguments)


def meet_before_writing(barrier, own, *arguments):
    steps = itertools.count()
    on_writing(own, lambda: next(steps) or barrier.wait(60))
    change(own, *arguments)


def import_many(own, values):
    for value in values:
        change(own, "table", value)


def started(target, *arguments):
    process = PROCESSES.Process(target=target, args=arguments, daemon=True)
    process.start()
    return process


def status(process):
    process.join(60)
    return process.exitcode


def kills(folder, *arguments):
    """Leave `folder` as a kill before each file operation does, in turn, and at last as a whole run does."""
    kept = folder.with_name("kept")
    if folder.exists():
        shutil.copytree(folder, kept)
    for step in itertools.count():
        ended = status(started(die_at, step, folder, *arguments))
        assert ended in (0, -9, signal.SIGTERM)
        if ended == 0:
            assert step >= 6
            return
        yield
        shutil.rmtree(folder, ignore_errors=True)
        if kept.exists():
            shutil.copytree(kept, folder)


@pytest.mark.parametrize(
    ("earlier", "what", "old", "new"),
    [
        (False, "table", NO_EDITION, (30, "30", "1")),
        (True, "table", (20, "20", "2"), (30, "30", "2")),
        (True, "a", (20, "20", "2"), (20, "20", "30")),
    ],
)
def test_a_killed_import_leaves_the_old_state(own, earlier, what, old, new):
    if earlier:
        change(own, "table", 20)
        change(own, "a", 2)
    for _ in kills(own, own, what, 30):
        left = contents(own)
        assert state(own) == old
        assert contents(own) == left, "a reader must not need to write"
        change(own, "b", 3)
        assert state(own) == (old if earlier else (SHIPPED, None, "1"))
        assert [path for path in contents(own) if path.suffix in (".part", ".json")] == []
    assert state(own) == new


def test_a_killed_seal_leaves_the_old_checksums(own, toy):
    seal(toy.folder)
    toy.table("rows: {z: {kind: exact}}", "z,R\n1,1\n", name="other")
    for _ in kills(toy.folder, own, "seal", 0):
        assert "this version is not sealed" in toy.faults()
    assert "not sealed" not in toy.faults()


def test_an_edit_after_a_kill_is_not_dropped(own):
    change(own, "table", 20)
    next(None for _ in kills(own, own, "table", 30) if (own / JOURNAL_FILE).exists())
    write(own / "tables/grid.csv", "z,R\n1,25\n2,99\n")
    assert "grid.csv: edited after an import was interrupted" in refused(result, own)
    assert "edited after" in refused(change, own, "a", 2)
    (own / JOURNAL_FILE).unlink()
    assert result(own) == 25


@pytest.mark.parametrize("text", ["", "[]", '{"../a.yaml": [null, ""]}', '{"C:/a.yaml": [null, ""]}'])
def test_a_damaged_journal_is_refused(own, text):
    change(own, "table", 20)
    write(own / JOURNAL_FILE, text)
    assert "damaged" in refused(result, own)


@pytest.mark.parametrize("earlier", [False, True])
def test_writers_at_once_lose_nothing(own, earlier):
    if earlier:
        change(own, "a", 5)
    barrier = PROCESSES.Barrier(3)
    writers = [started(meet_before_writing, barrier, own, *pair) for pair in (("a", 2), ("b", 3), ("table", 70))]
    assert [status(writer) for writer in writers] == [0, 0, 0]
    assert result(own) == 70 * 2 * 3
    assert f"version: {3 + earlier}" in (own / "rules/main.yaml").read_text("utf-8")


def test_a_reader_beside_a_writer_sees_whole_states(own):
    change(own, "table", 20)
    writer, seen = started(import_many, own, range(21, 31)), {state(own)}
    while writer.is_alive():
        seen.add(state(own))
    assert status(writer) == 0
    assert seen <= {(value, str(value), "1") for value in range(20, 31)}
    assert result(own) == 30


def test_a_run_keeps_the_state_that_it_began_with(own):
    change(own, "table", 20)
    begun = programs.select(None, [own.with_name("toy"), own])
    change(own, "table", 30)
    table = programs.library(begun).table("toy.grid")
    assert (table["values"][0], table["source"]) == (20, "20")


@pytest.mark.parametrize("renames", [1, 2, 3])
def test_a_folder_half_written_by_the_first_release_is_refused_with_its_cure(own, renames):
    change(own, "table", 20)
    tables = own / "tables"
    write(tables / ".grid.csv.new", "z,R\n1,30\n2,99\n")
    write(tables / ".grid.yaml.new", "{format: 1, table: toy.grid, version: 3}")
    assert result(own) == 20
    moves = [("grid.yaml", ".grid.yaml.old"), ("grid.csv", ".grid.csv.old"), (".grid.csv.new", "grid.csv")]
    for source, target in moves[:renames]:
        (tables / source).replace(tables / target)
    message = refused(result, own)
    assert "left grid half-written" in message
    assert message == refused(change, own, "a", 2)
    for path in sorted(tables.glob(".*")):
        if path.suffix == ".old":
            assert f"rename {path.name} to {path.stem[1:]}" in message
            path.replace(tables / path.stem[1:])
        else:
            assert f"delete {path.name}" in message
            path.unlink()
    assert result(own) == 20


def test_a_first_import_cut_short_by_the_first_release_is_refused(own):
    change(own, "table", 20)
    for name in ("grid.csv", "grid.yaml"):
        (own / "tables" / name).replace(own / "tables" / f".{name}.new")
    assert "left grid half-written" in refused(result, own)

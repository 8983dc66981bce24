"""Gathers the mutants. One belongs to a place in a file, and is put into every plan that holds that place."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import ExitStack, suppress
from dataclasses import dataclass, field
from functools import cache, partial
from pathlib import Path
from typing import Any

from pilecode.compiler import kinds
from pilecode.compiler.build import compile_plan
from pilecode.errors import Refusal
from pilecode.knowledge.library import Library
from pilecode.knowledge.references import rested_on, tables_read
from pilecode.knowledge.tables import read_grid
from pilecode.plan import Spec, Table, bodies, cell_value, replaced, term_places, walk
from pilecode.proving.changes import Change, Changes, Setting, nudged
from pilecode.proving.places import Place, Written, locate, section_of, written
from pilecode.proving.subjects import Choice, Subject, libraries, shown_path, subjects
from pilecode.proving.trials import Edit, GuardedProgram, Trial
from pilecode.review.examples import mismatches
from pilecode.units import parse_unit

# A case of the rule's own topic is the likeliest to catch a mutant, so it is worth this many of the others.
_OWN_CASE_WORTH = 8


@dataclass
class Mutant:
    place: Place
    kind: str
    describe: Callable[[], str]
    edits: dict[GuardedProgram, list[Edit]] = field(default_factory=dict)
    trials: dict[Trial, None] = field(default_factory=dict)

    def add(self, trials: list[Trial], program: GuardedProgram, edits: list[Edit]) -> None:
        self.edits.setdefault(program, []).extend(edits)
        self.trials.update(dict.fromkeys(trials))

    def is_caught(self) -> bool:
        topic = self.place.rule.rpartition(".")[0]

        def price(trial: Trial) -> float:
            return trial.cost / (_OWN_CASE_WORTH if trial.program.plan["calculation"] == topic else 1)

        names: dict[GuardedProgram, set[str]] = {}
        with ExitStack() as stack:
            for trial in sorted(self.trials, key=price):
                program = trial.program
                if program not in names:
                    names[program] = {edit.name for edit in self.edits[program]}
                    stack.enter_context(program.edited(self.edits[program]))
                if trial.catches(names[program]):
                    return True
        return False


class Bench:
    """The mutants of a choice, its rules and branches with whether each is reached, and the cases that already fail."""

    def __init__(self, choice: Choice) -> None:
        self.choice = choice
        self.mutants: dict[Any, Mutant] = {}
        self.parts: dict[tuple[Place, str], bool] = {}
        self.failing: list[str] = []
        self.cases = 0
        self._locate = cache(locate)
        self._tables: set[str] = set()
        self._placed: set[tuple[str, str]] = set()
        shelves = list(libraries(choice))
        known = [subject for shelf in shelves for subject in subjects(*shelf)]
        chosen = [subject for subject in known if self._choose(subject)]
        for library, edition in shelves:
            tables = library.ids("table", [edition.family])
            self._tables.update(t for t in tables if choice.admits(t, library.validated("table", t)[-1]))
        wanted = self._tables | {subject.topic.id for subject in chosen}
        for subject in known:
            if subject.examples and wanted & rested_on(subject.library, subject.topic):
                self._add(subject)
        for subject in chosen:
            self._add_leftovers(subject)

    def _choose(self, subject: Subject) -> bool:
        """Whether any of the topic's entries is chosen. The tables that those read are chosen with them."""
        entries = [e for e in subject.topic.entries.values() if self.choice.admits(e.id, subject.document)]
        self._tables.update(table for entry in entries for table in tables_read(entry.data))
        return bool(entries)

    def _add_leftovers(self, subject: Subject) -> None:
        """Rules that stand in no plan with a worked case, such as those that every user replaces."""

        def missing() -> list[str]:
            own = [e for e in subject.topic.entries.values() if e.origin is subject.document and "call" not in e.data]
            ids = [e.id for e in own if e.section not in ("rows", "inputs") and self.choice.admits(e.id, e.origin)]
            return [rule for rule in ids if (self._locate(subject.library, rule, ())[0].file, rule) not in self._placed]

        if missing() and not subject.examples:
            # A topic that leaves names to its users cannot be compiled alone.
            with suppress(Refusal):
                self._add(subject)
        for rule in missing():
            self.parts[self._locate(subject.library, rule, ())[0], "the rule, which no worked topic holds"] = False

    def _add(self, subject: Subject) -> None:
        program, trials = GuardedProgram(compile_plan(subject.library, subject.topic)), []
        for example in subject.examples:
            self.cases += 1
            if mismatches(program, example):
                self.failing.append(f"{shown_path(subject.document.file)}: {subject.topic.id}: {example.name}")
                continue
            # A case that is refused before anything is computed reaches nothing.
            with suppress(Refusal):
                trials.append(Trial(program, example))
        program.allow_rows_like(max((trial.run.longest_rows() for trial in trials), default=0))
        changes = Changes(program.specs)
        for spec in program.specs.values():
            for part in written(spec, program.specs):
                place, document = self._locate(subject.library, part.rule, part.keys)
                self._placed.add((place.file, part.rule))
                if not self.choice.admits(part.rule, document):
                    continue
                reaching = [trial for trial in trials if id(part.branch or spec) in trial.reached]
                if part.label:
                    self.parts[place, part.label] = self.parts.get((place, part.label), False) or bool(reaching)
                for change, edit in _edits(changes, spec, part):
                    key = place.file, part.rule, part.keys, change.path, change.what
                    if key not in self.mutants:
                        self.mutants[key] = Mutant(place, change.kind, partial(change.describe, program.specs))
                    self.mutants[key].add(reaching, program, [edit])
        self._add_cells(subject.library, program, trials)

    def _add_cells(self, library: Library, program: GuardedProgram, trials: list[Trial]) -> None:
        for table_id in sorted(self._tables & program.plan["tables"].keys()):
            table = program.plan["tables"][table_id]
            read: dict[tuple[int, int, int], list[Trial]] = defaultdict(list)
            for trial in trials:
                for cell in {_printed(table, flat) for name, flat in trial.cells if name == table_id}:
                    read[cell].append(trial)
            if not read:
                continue
            documents = library.validated("table", table_id)
            document = next(d for d in documents[::-1] if Path(d.file).with_suffix(".csv").is_file())
            if not Choice(self.choice.folder, editions=self.choice.editions).admits(table_id, document):
                continue
            file, section = str(Path(document.file).with_suffix(".csv")), section_of(table | document.data, document)
            lines = [number for number, row in enumerate(read_grid(Path(file)), 1) if any(row)]
            lines = lines[-len(table["grid"]) :]
            readers = [s for s in program.specs.values() if any(b.get("table") == table_id for b in bodies(s["body"]))]
            setting = Setting(kinds.of_unit(table["unit"]), readers[0]["type"] == "integer")
            flats = defaultdict(list)
            for flat, value in enumerate(table["values"]):
                if value is not None:
                    flats[_printed(table, flat)].append(flat)
            for cell, reaching in sorted(read.items()):
                row, column, half = cell
                if (file, cell) not in self.mutants:
                    place = Place(shown_path(file), lines[row], table_id, document.edition.id, section)
                    what = f"cell {table['grid'][row][column].split('/')[half]} in column {column + 1} raised"
                    self.mutants[file, cell] = Mutant(place, "cell", partial(str, what))
                values = table["values"]
                edits = [
                    Edit(r["name"], values, at, nudged(cell_value(table, at), setting))
                    for at in flats[cell]
                    for r in readers
                ]
                self.mutants[file, cell].add(reaching, program, edits)


def _printed(table: Table, flat: int) -> tuple[int, int, int]:
    """The row, column and half of a fraction. One printed number may serve several keys."""
    place = table["places"][flat]
    assert place
    row, column = place
    return row, column, flat % 2 if "/" in table["grid"][row][column] else 0


def _edits(changes: Changes, spec: Spec, part: Written) -> Iterator[tuple[Change, Edit]]:
    name, setting = spec["name"], Setting(kinds.of_spec(spec), spec["type"] in ("integer", "rows"))
    if part.body and isinstance(old := part.body["value"], float):
        new, scale = nudged(old, setting), parse_unit(spec["unit"]).scale
        what = f"default {old / scale:g} → {new / scale:.6g} {spec['unit']}".rstrip()
        yield Change("constant", (), what, ("num", old, ""), ("num", new, "")), Edit(name, part.body, "value", new)
    if not part.term:
        return
    is_equation = part.keys[-1] == "solve"
    if is_equation or (part.keys == ("require",) and "sides_unit" in spec and part.term[0] != "ref"):
        found = changes.of_sides(part.term, is_equation)
    else:
        is_value = part.keys[-1] in ("formula", "count") or part.rule == spec.get("call")
        found = changes.of(part.term, setting if is_value and setting.kind.type != "boolean" else Setting())
    holder, key = next(at for at in term_places(spec) if any(it is part.term for it in walk(at[0][at[1]])))
    for change in found:
        yield change, Edit(name, holder, key, replaced(holder[key], change.node, change.new))

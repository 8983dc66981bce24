"""A worked case as a trap for mutants: what it reaches, and whether it notices an edit of its plan."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

import numpy as np

from pilecode.plan import Plan
from pilecode.review.examples import WorkedCase, mismatches
from pilecode.runtime.frame import Frame, Routine, Store
from pilecode.runtime.inputs import read_cases
from pilecode.runtime.masks import both, spread, without
from pilecode.runtime.program import Program
from pilecode.runtime.rows import Rows
from pilecode.runtime.run import Run
from pilecode.trace.reach import reach

_ROW_GROWTH = 30
_SPARE_ROWS = 2000


class Runaway(Exception):
    """Far more rows are made than the worked cases need."""


class Edit(NamedTuple):
    """`holder[key] = value` in a plan, which changes the quantity `name`."""

    name: str
    holder: Any
    key: Any
    value: Any


class GuardedProgram(Program):
    """A program whose plan can be edited for a while, and which stops a run whose rows get out of hand."""

    def __init__(self, plan: Plan) -> None:
        super().__init__(plan)
        self.most_rows = float("inf")
        # A search computes these at many trial values.
        loops = {name: spec["body"]["varying"] for name, spec in self.specs.items() if spec["body"]["kind"] == "search"}
        self.searched = set(loops).union(*loops.values())

    def allow_rows_like(self, rows: int) -> None:
        self.most_rows = _ROW_GROWTH * rows + _SPARE_ROWS

    def keep(self, name: str, routine: Routine) -> Routine:
        def guarded(run: Store) -> Frame:
            cell = routine(run)
            if cell.value.size > self.most_rows:
                raise Runaway
            return cell

        return super().keep(name, guarded if self.specs[name]["type"] == "rows" else routine)

    @contextmanager
    def edited(self, edits: list[Edit]) -> Iterator[None]:
        originals = [edit.holder[edit.key] for edit in edits]
        routines = {name: self.routines.pop(name, None) for name in {edit.name for edit in edits}}
        for edit in edits:
            edit.holder[edit.key] = edit.value
        try:
            yield
        finally:
            for edit, original in zip(edits, originals, strict=True):
                edit.holder[edit.key] = original
            for name, routine in routines.items():
                self.routines.pop(name, None)
                if routine:
                    self.routines[name] = routine


class Trial:
    """`reached` holds the `id` of each spec computed and each branch taken; `cells` has (table, flat index)."""

    def __init__(self, program: GuardedProgram, example: WorkedCase) -> None:
        self.program, self.example = program, example
        start = time.perf_counter()
        self.run = Run(program, read_cases(program, [example.inputs]))
        wanted = self.run.evaluate(example.want)
        self.cost = time.perf_counter() - start
        self.reached: set[int] = set()
        self.cells: set[tuple[str, int]] = set()
        for frame, rows in reach([(entry.standing or entry).root for entry in wanted], True).items():
            if frame.is_quantity and without(rows, frame.given) is not False:
                self.reached.add(id(frame.spec))
            for kind, mask, details in frame.events:
                if kind == "branch" and both(rows, mask) is not False:
                    self.reached.add(id(details))
                elif kind == "reading":
                    for row in spread(without(both(rows, mask), frame.bad), frame.rows.size).nonzero()[0].tolist():
                        self.cells.update((details.table["id"], flat) for flat, _, _ in details.cells(row))

    def catches(self, names: set[str]) -> bool:
        """Whether the case fails now that these quantities are edited. The verdict is that of `pilecode check`."""
        try:
            return not self._is_unmoved(names) and bool(mismatches(self.program, self.example))
        except Runaway:
            return False

    def _is_unmoved(self, names: set[str]) -> bool:
        """The quick answer: computed afresh from the stored values of all the rest, they come out as they were."""
        if names & self.program.searched:
            return False
        # Which inputs a required check reads decides whether it is run or refused.
        reads_matter = any(cell.bad is not False for cell in self.run.cells.values())
        reads_matter |= bool({"refused", "warns", "silent"} & self.example.data.keys())
        for name in names & self.run.cells.keys():
            run = Run(self.program, self.run.supplied)
            run.cases, run.cells = self.run.cases, dict(self.run.cells)
            old = run.cells.pop(name)
            with run.computing():
                new = run.cell(name)
            if not _same(_outcome(old, reads_matter), _outcome(new, reads_matter)):
                return False
        return True


def _outcome(cell: Frame, with_reads: bool) -> list[Any]:
    value = cell.value.offsets if isinstance(cell.value, Rows) else cell.value
    outcome = [value, cell.bad, [details[1:] for kind, _, details in cell.events if kind == "sides"]]
    return [*outcome, _reads(cell)] if with_reads else outcome


def _reads(frame: Frame) -> list[Any]:
    """What decides the warnings and the wording of a refusal. Events other than branches never compare equal."""
    return [
        [(id(cell), index, mask) for _, cell, index, mask in frame.uses],
        [(mask, id(details)) for kind, mask, details in frame.events if kind != "sides"],
        [(inner.value, _reads(inner), mask) for _, inner, _, _, mask in frame.groups],
    ]


def _same(old: Any, new: Any) -> bool:
    if isinstance(old, dict) and isinstance(new, dict):
        return _same(list(old.values()), list(new.values()))
    if isinstance(old, list | tuple) and isinstance(new, list | tuple):
        return len(old) == len(new) and all(map(_same, old, new))
    if type(old) is np.ndarray or type(new) is np.ndarray:
        return bool(np.array_equal(old, new))
    return bool(old == new)

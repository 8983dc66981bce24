"""The record of one quantity's evaluation over all its rows, and the store of these records.

A quantity is computed once, for every row. A refusal is not an exception but a mask, `bad`, that passes to a reader
only in the rows where it really reads. So a branch that a row does not take asks nothing of that row.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from pilecode.plan import CASE, Spec, Term
from pilecode.runtime.inputs import Supplied
from pilecode.runtime.masks import PLACEHOLDER, Mask, Values, both, either, select, settle, take, without
from pilecode.runtime.program import Program
from pilecode.runtime.rows import Rows
from pilecode.text import Text
from pilecode.units import parse_unit

Wording = Callable[[int], Text]
Evaluator = Callable[["Frame", Mask], Values]
# Computes one quantity, and puts its frame in the store.
Routine = Callable[["Store"], "Frame"]

# These stand for the terms of reads that no formula spells out: of a result, and of the rows that a solver takes.
WANTED: Term = ("word", "wanted")
SOLVED: Term = ("word", "solved")


class Store(ABC):
    """What was given to a run, and the frame of each quantity that has been computed."""

    def __init__(self, program: Program, supplied: Supplied) -> None:
        self.program, self.supplied = program, supplied
        self.cases = Rows(CASE, supplied.size)
        # Each comes after those that it reads, unless a search or a limit makes a loop.
        self.cells: dict[str, Frame] = {}
        # By name: the frames that asked whether it is given, and for which of their rows.
        self.tested_for_presence: dict[str, list[tuple[Frame, Mask]]] = {}
        self.forks: list[Store] = []
        # Numpy's reports; the forks share them.
        self.overflows: set[str] = set()
        # By the `id` of an array and the headings of a table: the array, and its places among them.
        self.located: dict[tuple[int, tuple[float, ...]], Any] = {}
        # Kept here for `trace.shortcuts`, so that all the cases of a run share it.
        self.spared: Any = None

    @abstractmethod
    def routine(self, name: str) -> Routine:
        """Build a quantity's routine, which the program then keeps."""

    def fork(self) -> "Store":
        fork = type(self)(self.program, self.supplied)
        fork.cases, fork.cells, fork.tested_for_presence = self.cases, dict(self.cells), self.tested_for_presence
        fork.forks, fork.overflows = self.forks, self.overflows
        self.forks.append(fork)
        return fork

    def cell(self, name: str) -> "Frame":
        return self.cells.get(name) or (self.program.routines.get(name) or self.routine(name))(self)

    def rows(self, axis: str) -> Rows:
        return self.cases if axis == CASE else self.cell(axis).value

    def given(self, name: str, rows: Rows) -> tuple[Values, Mask, Mask]:
        """What the user gave for these rows: the values, where, and where faultily."""
        columns = self.supplied.values[name]
        if len(columns) == 1 and columns[0][0] == rows.name:
            return columns[0][1:]
        merged: Any = None
        for column in columns:
            values, present, invalid = column[1:]
            if column.axis != rows.name:
                index = rows.index(rows.route_to(column.axis) or "")
                values, present, invalid = take(values, index), take(present, index), take(invalid, index)
            if merged:
                values = select(present, values, merged[0])
                present, invalid = either(present, merged[1]), either(invalid, merged[2])
            merged = values, present, invalid
        return merged  # type: ignore[no-any-return]

    def is_given(self, name: str, asker: "Frame", mask: Mask) -> Mask:
        if name in self.supplied.values:
            self.tested_for_presence.setdefault(name, []).append((asker, mask))
            return self.given(name, self.rows(self.program.specs[name]["axis"]))[1]
        return self.supplied.rows[name][1] if name in self.supplied.rows else False


class Frame:
    __slots__ = ("run", "rows", "spec", "value", "bad", "given", "uses", "groups", "events")

    def __init__(self, run: Store, rows: Rows, spec: Spec) -> None:
        self.run, self.rows, self.spec = run, rows, spec
        self.value: Values = PLACEHOLDER
        self.bad: Mask = False
        self.given: Mask = False
        # Term, the frame read, which of its rows each of ours reads (None: the same), and in which of our rows.
        self.uses: list[tuple[Term, Frame, Any, Mask]] = []
        # Term, an inner frame, the first and past-the-last of its rows for each of ours, and in which of our rows.
        self.groups: tuple[tuple[Term, Frame, Any, Any, Mask], ...] = ()
        # What happened, in which rows, and its details: for the trace.
        self.events: tuple[tuple[str, Mask, Any], ...] = ()

    @property
    def is_quantity(self) -> bool:
        """As against a frame inside an aggregate, or the root above a result."""
        return self.run.cells.get(self.spec["name"]) is self

    def public(self, row: int) -> Any:
        """A value as users see it: a number in its declared unit, an option, a truth value or a row's number."""
        spec, value = self.spec, self.value[row] if type(self.value) is np.ndarray else self.value
        match spec["type"]:
            case "number":
                return float(value) / parse_unit(spec["unit"]).scale + 0.0
            case "integer":
                return round(float(value))
            case "word":
                return self.run.program.words[value]
            case "boolean":
                return bool(value)
            case "row":
                return self.run.cell(spec["row_of"]).value.number(value)
            case "rows":
                return int(value.offsets[row + 1] - value.offsets[row])
        return None

    def public_list(self, rows: range) -> list[Any]:
        if self.spec["type"] != "number" or type(self.value) is not np.ndarray:
            return [self.public(row) for row in rows]
        scale = parse_unit(self.spec["unit"]).scale
        return [value / scale + 0.0 for value in self.value[rows.start : rows.stop].tolist()]

    def inner(self, rows: Rows) -> "Frame":
        return Frame(self.run, rows, self.spec)

    def read(self, term: Term, cell: "Frame", index: Any, mask: Mask) -> Values:
        self.uses.append((term, cell, index, mask))
        if cell.bad is not False:
            self.bad = either(self.bad, both(mask, take(cell.bad, index)))
        return cell.value if index is None else take(cell.value, index)

    def absorb(self, term: Term, inner: "Frame", levels: int, mask: Mask) -> None:
        """Make each of our rows depend on all of its rows in a frame `levels` below."""
        spans = inner.rows.offsets if levels == 1 else inner.rows.spans(levels)
        self.groups += ((term, inner, spans, spans[1:], mask),)
        if inner.bad is not False and inner.rows.size:
            owners = inner.rows.index("p" * levels)
            spoiled = np.zeros(self.rows.size, bool)
            spoiled[owners if inner.bad is True else owners[inner.bad]] = True
            self.bad = either(self.bad, both(mask, settle(spoiled)))

    def descend(self, term: Term, chain: Sequence[str], mask: Mask) -> list["Frame"]:
        """An inner frame for each set of rows in `chain`. Pass them to `ascend` when done."""
        run, frame, frames = self.run, self, []
        for name in chain:
            rows = frame.read(term, run.cells.get(name) or run.cell(name), None, mask)
            frame, mask = Frame(run, rows, self.spec), True
            frames.append(frame)
        return frames

    def ascend(self, term: Term, frames: list["Frame"], mask: Mask) -> None:
        for levels, inner in enumerate(frames, 1):
            self.absorb(term, inner, levels, mask)

    def fail(self, mask: Mask, wording: Wording, blamed: Sequence[Term] = ()) -> None:
        """Refuse these rows. A row that is already refused keeps only its first cause."""
        fresh = without(mask, self.bad)
        if fresh is not False:
            self.bad = either(self.bad, fresh)
            self.events += (("fault", fresh, (wording, blamed)),)

    def note(self, kind: str, mask: Mask, details: Any) -> None:
        if mask is not False:
            self.events += ((kind, mask, details),)

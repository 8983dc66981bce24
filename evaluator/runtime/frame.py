"""The record of one quantity's evaluation over all its rows.

A quantity is computed once, for every row. A refusal is not an exception but a mask, `bad`, that passes to a reader
only in the rows where it really reads. So a branch that a row does not take asks nothing of that row.
"""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from pilecode.plan import Spec, Term
from pilecode.runtime.masks import Mask, Values, both, either, settle, take, without
from pilecode.runtime.rows import Rows
from pilecode.text import Text

if TYPE_CHECKING:
    from pilecode.runtime.run import Run

Wording = Callable[[int], Text]
Evaluator = Callable[["Frame", Mask], Values]

PLACEHOLDER = np.float64(0)


class Frame:
    __slots__ = ("run", "rows", "spec", "value", "bad", "given", "uses", "groups", "events")

    def __init__(self, run: "Run", rows: Rows, spec: Spec) -> None:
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

    def inner(self, rows: Rows) -> "Frame":
        return Frame(self.run, rows, self.spec)

    def read(self, term: Term, cell: "Frame", index: Any, mask: Mask) -> Values:
        self.uses.append((term, cell, index, mask))
        if cell.bad is not False:
            self.bad = either(self.bad, both(mask, take(cell.bad, index)))
        return cell.value if index is None else take(cell.value, index)

    def absorb(self, term: Term, inner: "Frame", levels: int, mask: Mask) -> None:
        """Make each of our rows depend on all of its rows in a frame `levels` below."""
        spans = inner.rows.spans(levels)
        self.groups += ((term, inner, spans, spans[1:], mask),)
        if inner.bad is not False and inner.rows.size:
            owners = inner.rows.index("p" * levels)
            spoiled = np.zeros(self.rows.size, bool)
            spoiled[owners if inner.bad is True else owners[inner.bad]] = True
            self.bad = either(self.bad, both(mask, settle(spoiled)))

    def descend(self, term: Term, chain: Sequence[str], mask: Mask) -> list["Frame"]:
        """An inner frame for each set of rows in `chain`. Pass them to `ascend` when done."""
        frames = [self]
        for name in chain:
            cell = self.run.cell(name)
            frames[-1].read(term, cell, None, mask if len(frames) == 1 else True)
            frames.append(self.inner(cell.value))
        return frames[1:]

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

"""The steps of one case: each value that its results rest on, found by walking back through the stored frames."""

from collections.abc import Iterator
from typing import Any

from numpy import ndarray

from pilecode.plan import Spec, Term
from pilecode.runtime.frame import Frame

Link = tuple[Term, Frame, int]
Event = tuple[str, Any, int]


class Step:
    """One quantity in one row, with the steps that it read and what happened on the way."""

    __slots__ = ("cell", "row", "uses", "events")

    def __init__(self, cell: Frame, row: int) -> None:
        self.cell, self.row = cell, row
        self.uses: list[Step] = []
        self.events: tuple[Event, ...] = ()

    @property
    def spec(self) -> Spec:
        return self.cell.spec

    @property
    def is_given(self) -> bool:
        return holds(self.cell.given, self.row)

    @property
    def is_applied(self) -> bool:
        """Whether its rule had a say: the value is not given, nor that of a limit whose `when` does not hold."""
        if self.spec["role"] == "limit":
            return len(self.details("branch")) > int(self.spec["is_conditional"])
        return not self.is_given

    @property
    def id(self) -> str:
        rows = self.cell.rows
        return f"{self.spec['name']}[{rows.number(self.row)}]" if rows.name else str(self.spec["name"])

    def details(self, kind: str) -> list[Any]:
        return [details for event, details, _ in self.events if event == kind]

    def body(self) -> Spec:
        """The definition that gave the value: the rule's own, or that of the innermost case taken."""
        branches = self.details("branch")
        return branches[-1]["body"] if branches else self.spec["body"]  # type: ignore[no-any-return]


def holds(mask: Any, row: int) -> bool:
    return mask is True or (mask is not False and bool(mask[row]))


def links(frame: Frame, row: int) -> Iterator[Link]:
    """What one row of a frame read directly."""
    for term, cell, index, mask in frame.uses:
        if holds(mask, row):
            yield term, cell, row if index is None else int(index[row] if type(index) is ndarray else index)


class Steps:
    """All steps under some roots."""

    def __init__(self, roots: list[Frame], case: int, only_refused: bool = False) -> None:
        self.roots = [Step(root, case) for root in roots]
        self.all = list(self.roots)
        self._known: dict[tuple[Frame, int] | Frame, Step] = {}
        for step in self.all:
            cell = step.cell
            if (cell.uses or cell.events or cell.groups) and (not only_refused or holds(cell.bad, step.row)):
                self._gather(step, cell, step.row)

    def step(self, cell: Frame, row: int) -> Step:
        key = (cell, row) if row else cell
        if key not in self._known:
            self._known[key] = Step(cell, row)
            self.all.append(self._known[key])
        return self._known[key]

    def _gather(self, step: Step, frame: Frame, row: int) -> None:
        # The hot loop of a single calculation, hence `links`, `holds` and `step` are spelt out.
        known, uses = self._known, step.uses
        for _, cell, index, mask in frame.uses:
            if mask is True or (mask is not False and mask[row]):
                place = row if index is None else index.item(row) if type(index) is ndarray else int(index)
                key = (cell, place) if place else cell
                used = known.get(key)
                if used is None:
                    used = known[key] = Step(cell, place)
                    self.all.append(used)
                uses.append(used)
        for kind, mask, details in frame.events:
            if mask is True or mask[row]:
                step.events += ((kind, details, row),)
        for term, inner, starts, ends, mask in frame.groups:
            if mask is True or (mask is not False and mask[row]):
                start, end = starts.item(row), ends.item(row)
                if start < row and term[0] == "shift" and term[1] == "running_sum" and frame.given is False:
                    # Through the row before, so that n rows make n links and not n².
                    uses.append(self.step(frame, row - 1))
                    start = row
                for inner_row in range(start, end):
                    self._gather(step, inner, inner_row)

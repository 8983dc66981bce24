"""The steps of one case: each value that its results rest on, found by walking back through the stored frames."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from numpy import ndarray

from pilecode.plan import Body, Branch, Spec, Term
from pilecode.runtime.frame import Frame
from pilecode.runtime.masks import spread

# Over more rows than this, the trace leaves out those that an aggregate passes over.
LONG = 200

Link = tuple[Term, Frame, int]
Event = tuple[str, Any, int]


class Spared(NamedTuple):
    """What a walk need not visit: any row of a `quiet` frame, and any but one row of a frame whose rows are `alike`."""

    quiet: set[Frame]
    alike: set[Frame]


NOTHING_SPARED = Spared(set(), set())


class Step:
    """One quantity in one row, with the steps that it read and what happened on the way."""

    __slots__ = ("cell", "row", "uses", "events", "is_open")

    def __init__(self, cell: Frame, row: int) -> None:
        self.cell, self.row, self.is_open = cell, row, False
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
    def citation(self) -> Spec:
        """Its rule's own. Rows assume nothing where none is made."""
        spec = self.spec
        if spec["role"] == "rows" and "assumption" in spec and not self.cell.public(self.row):
            spec = spec.copy()
            del spec["assumption"]
        return spec

    @property
    def id(self) -> str:
        return step_id(self.cell, self.row)

    def details(self, kind: str) -> list[Any]:
        return [details for event, details, _ in self.events if event == kind] if self.events else []

    def body(self) -> Body:
        """The definition that gave the value: the rule's own, or that of the innermost case taken."""
        branches: list[Branch] = self.details("branch")
        return branches[-1]["body"] if branches else self.spec["body"]


def step_id(cell: Frame, row: int) -> str:
    return f"{cell.spec['name']}[{cell.rows.number(row)}]" if cell.rows.name else cell.spec["name"]


def holds(mask: Any, row: int) -> bool:
    return mask is True or (mask is not False and bool(mask[row]))


def step_at(frame: Frame, row: int) -> Step:
    """One row's step with its own events, found without a walk."""
    step = Step(frame, row)
    step.events = tuple([(kind, details, row) for kind, mask, details in frame.events if holds(mask, row)])
    return step


def links(frame: Frame, row: int) -> Iterator[Link]:
    """What one row of a frame read directly."""
    for term, cell, index, mask in frame.uses:
        if holds(mask, row):
            yield term, cell, row if index is None else int(index[row] if type(index) is ndarray else index)


class Steps:
    """The steps under some roots. A step's `uses` and `events` are found when it is opened."""

    def __init__(
        self, roots: list[Frame], case: int, only_refused: bool = False, spared: Spared = NOTHING_SPARED
    ) -> None:
        self.roots = [Step(root, case) for root in roots]
        self._met = list(self.roots)
        self._known: dict[tuple[Frame, int] | Frame, Step] = {}
        self._only_refused, self._spared = only_refused, spared

    def all(self) -> list[Step]:
        """The roots, then every step under them."""
        for step in self._met:
            cell = step.cell
            if not step.is_open and (not self._only_refused or holds(cell.bad, step.row)):
                step.is_open = True
                if cell.uses or cell.events or cell.groups:
                    self._gather(step, cell, step.row)
        return self._met

    def opened(self, step: Step) -> Step:
        if not step.is_open:
            step.is_open = True
            self._gather(step, step.cell, step.row)
        return step

    def step(self, cell: Frame, row: int) -> Step:
        key = (cell, row) if row else cell
        if key not in self._known:
            self._known[key] = Step(cell, row)
            self._met.append(self._known[key])
        return self._known[key]

    def _gather(self, step: Step, frame: Frame, row: int) -> None:
        # The hot loop of a single calculation, hence `links`, `holds` and `step` are spelt out.
        known, uses, (quiet, alike) = self._known, step.uses, self._spared
        for _, cell, index, mask in frame.uses:
            if cell not in quiet and (mask is True or (mask is not False and mask[row])):
                place = row if index is None else index.item(row) if type(index) is ndarray else int(index)
                if place and cell in alike:
                    place = 0
                key = (cell, place) if place else cell
                used = known.get(key)
                if used is None:
                    used = known[key] = Step(cell, place)
                    self._met.append(used)
                uses.append(used)
        for kind, mask, details in frame.events:
            if mask is True or mask[row]:
                step.events += ((kind, details, row),)
        for term, inner, starts, ends, mask in frame.groups:
            if inner not in quiet and (mask is True or (mask is not False and mask[row])):
                start, end = starts.item(row), ends.item(row)
                if start < row and term[0] == "shift" and term[1] == "running_sum" and frame.given is False:
                    # Through the row before, so that n rows make n links and not n².
                    uses.append(self.step(frame, row - 1))
                    start = row
                if inner in alike and end - start <= LONG:
                    end = min(end, start + 1)
                for inner_row in range(start, end) if end - start <= LONG else self._telling(term, inner, start, end):
                    self._gather(step, inner, inner_row)

    def _telling(self, term: Term, inner: Frame, start: int, end: int) -> list[int]:
        """Of a long list: the refused rows if those are sought, else those that meet the aggregate's condition."""
        filtering = term[1] if term[0] == "over" and term[4] and inner.rows.name == term[3][-1] else ""
        mask = inner.bad if self._only_refused else inner.value if filtering else True
        rows: list[int] = (start + spread(mask, inner.rows.size)[start:end].nonzero()[0]).tolist()
        if self._only_refused:
            return rows[:LONG]
        ends = {"first_row": rows[:1], "last_row": rows[-1:], "any": rows[:1], "all": [*rows[:1], *rows[-1:]]}
        return ends.get(filtering, rows)

"""How a required check stands, in many cases and rows at once: a lack of inputs is told from a fault."""

from collections.abc import Iterator
from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np

from pilecode.plan import CASE, Spec, Term, term_of, walk
from pilecode.runtime.frame import Frame
from pilecode.runtime.masks import Mask, both, either, select, settle, spread, take, without


class Status(IntEnum):
    """In order of concern. A value that was found has the status `PASSED`."""

    NOT_APPLICABLE = 0
    PASSED = 1
    NOT_RUN = 2
    FAILED = 3
    REFUSED = 4


_PASSED, _FAILED = np.int8(Status.PASSED), np.int8(Status.FAILED)


class Cause(NamedTuple):
    """Why a value is not had. `name` is that of the quantity where it began.

    The `kind` is `missing` (an input), `gap` (an input that only other rows have), `cannot` (a check that is not
    done), `unmet` (a check whose condition does not hold) or `fault`. A gap is a fault unless the check allows gaps.
    """

    kind: str
    name: str


Causes = dict[Cause, Mask]


class Standing(NamedTuple):
    """A `Status` for each case, or each row of some axis, and where each cause stops the value or some row of it.

    `root` still rests on the stopped rows: `trace.causes.causes` words their faults from it.
    """

    status: Any
    causes: Causes
    root: Frame

    def where(self, kind: str) -> dict[str, Mask]:
        return {cause.name: mask for cause, mask in self.causes.items() if cause.kind == kind}


class Diagnosis:
    """Carries each cause forward, from where it began to the rows that it stops. One serves a whole run."""

    def __init__(self) -> None:
        self._known: dict[Frame, Causes] = {}

    def clear(self) -> None:
        self._known.clear()

    def standing(self, root: Frame, applies: Mask, cell: Frame | None, axis: str = CASE) -> Standing:
        """The worst status among the rows under each row of `axis`, which is the quantity's own or one above it."""
        if applies is False and root.bad is False and axis == CASE:
            return Standing(np.zeros(root.rows.size, np.int8), {}, root)
        if root.bad is False and not root.groups and axis == CASE and applies is True and cell is not None:
            holds = cell.value if root.spec["role"] == "check" else True
            if type(holds) is bool:
                return Standing(spread(_PASSED if holds else _FAILED, root.rows.size), {}, root)
        levels = [root, *(group[1] for group in root.groups)]
        last = levels[-1]
        made = Status.PASSED.value
        if cell is not None and root.spec["role"] == "check":
            made = select(cell.value, made, Status.FAILED.value)
        status = np.empty(last.rows.size, np.int8)
        status[:] = select(without(applies, last.bad), made, Status.NOT_APPLICABLE.value)
        causes: Causes = {}
        for frame in reversed(levels):
            if frame is not last:
                below, status = status, np.zeros(frame.rows.size, np.int8)
                owner = levels[frame.rows.depth + 1].rows.owner
                np.maximum.at(status, owner, below)
                causes = {cause: _owners(mask, owner, frame.rows.size) for cause, mask in causes.items()}
            if frame.bad is not False and frame.rows.size:
                for cause, mask in self.causes(frame).items():
                    if cause.kind == "gap" and not root.spec.get("allows_gaps"):
                        cause = Cause("fault", cause.name)
                    causes[cause] = either(causes.get(cause, False), mask)
                    concern = Status.REFUSED if cause.kind == "fault" or "essential" in root.spec else Status.NOT_RUN
                    np.maximum(status, np.int8(concern), out=status, where=mask)
            if frame.rows.name == axis:
                return Standing(status, causes, root)
        raise ValueError(f"{root.spec['name']} has no value for each row of '{axis}'")

    def causes(self, frame: Frame) -> Causes:
        if frame not in self._known:
            fresh: list[Frame] = []
            self._visit(frame, fresh)
            # A search, or a limit that reads what it guards, makes a loop, so one pass may not be enough.
            while sum(self._inherit(inner) for inner in fresh):
                pass
            for inner in fresh:
                unexplained = inner.bad
                for mask in self._known[inner].values():
                    unexplained = without(unexplained, mask)
                _add(self._known[inner], Cause("fault", inner.spec["name"]), unexplained)
        return self._known[frame]

    def _visit(self, frame: Frame, fresh: list[Frame]) -> None:
        found = self._known.setdefault(frame, {})
        for cause, mask in _own_causes(frame):
            _add(found, cause, mask)
        for used in (*(use[1] for use in frame.uses), *(group[1] for group in frame.groups)):
            if used.bad is not False and used.rows.size and used not in self._known:
                self._visit(used, fresh)
        fresh.append(frame)

    def _inherit(self, frame: Frame) -> bool:
        """Whether the frame gained anything."""
        found, size, gains = self._known[frame], frame.rows.size, 0
        for _, cell, index, mask in frame.uses:
            for cause, rows in list(self._known.get(cell, {}).items()):
                gains += _add(found, cause, both(frame.bad, both(mask, take(rows, index))))
        for _, inner, starts, ends, mask in frame.groups:
            for cause, rows in self._known.get(inner, {}).items():
                before = np.concatenate(([0], spread(rows, inner.rows.size).cumsum()))
                gains += _add(found, cause, both(mask, settle(before[ends[:size]] > before[starts[:size]])))
        return gains > 0


def _add(causes: Causes, cause: Cause, rows: Mask) -> bool:
    old = causes.get(cause, False)
    if old is True or without(rows, old) is False:
        return False
    causes[cause] = either(old, rows)
    return True


def _owners(rows: Mask, owner: Any, size: int) -> Mask:
    return settle(np.bincount(owner[spread(rows, owner.size)], minlength=size) > 0)


def _own_causes(frame: Frame) -> Iterator[tuple[Cause, Mask]]:
    name, run = frame.spec["name"], frame.run
    excused: Mask = False
    if frame.is_quantity and name in run.supplied.values:
        yield Cause("fault", name), run.given(name, frame.rows)[2]
    for kind, mask, details in frame.events:
        if kind == "lack":
            gaps = both(mask, _given_in_the_same_case(frame)) if details == "missing" else False
            excused = either(excused, mask)
            yield Cause("gap", name), gaps
            yield Cause(details, name), without(mask, gaps)
            for absent in _absent(frame) if details == "unmet" else ():
                yield Cause("missing", absent), mask
        elif kind == "fault":
            yield Cause("fault", name), without(mask, excused)


def _given_in_the_same_case(frame: Frame) -> Mask:
    """A gap in a column that other rows have is a slip, not a choice to leave the column out."""
    rows = frame.rows
    if not rows.depth or frame.given is False or frame.spec["role"] == "rows":
        return False
    cases = rows.index("p" * rows.depth)
    return take(_owners(frame.given, cases, frame.run.cases.size), cases)


def _absent(check: Frame) -> Iterator[str]:
    """The inputs for whose presence the condition of a check asks in vain."""
    specs: dict[str, Spec] = check.run.program.specs
    supplied = check.run.supplied

    def asked(term: Term) -> Iterator[str]:
        for part in walk(term):
            if part[0] == "given":
                yield part[1]
            elif part[0] == "ref" and specs[part[1]].get("presence"):
                inner = term_of(specs[part[1]]["body"])
                yield from [part[1].removeprefix("given:")] if inner[0] == "bool" and not inner[1] else asked(inner)

    for name in asked(term_of(specs[check.spec.get("needs") or check.spec["applies"]]["body"])):
        if name not in supplied.values and name not in supplied.rows:
            yield name


def sound_part(root: Frame) -> Frame:
    """A root that rests only on the rows that have a value."""
    sound = root.inner(root.rows)
    sound.uses = [(term, cell, index, without(mask, take(cell.bad, index))) for term, cell, index, mask in root.uses]
    sound.groups = tuple((term, sound_part(inner), *rest) for term, inner, *rest in root.groups)  # type: ignore[misc]
    return sound

"""Passes over cases picked from a pool, in which each value and check stands or falls on its own.

A pool has cases, and rows for one of their lists, its `axis`. A *cell* is such a row, or a case as a whole. The caller
numbers both kinds in one series, in which a row's number is its place in the pool.
"""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from pilecode.errors import Fault, Refusal
from pilecode.plan import CASE, names_in
from pilecode.plan.spec import dependencies
from pilecode.runtime.columns import Columns, Rejection, read_columns
from pilecode.runtime.frame import WANTED, Frame
from pilecode.runtime.inputs import Column, Supplied, read_cases
from pilecode.runtime.masks import Mask, both, settle, spread, squeeze
from pilecode.runtime.outputs import Verdicts, values_of, verdicts_of
from pilecode.runtime.program import Program
from pilecode.runtime.rows import Rows
from pilecode.runtime.run import Run, Wanted
from pilecode.runtime.standing import Cause, Status
from pilecode.text import Text
from pilecode.trace.citations import cited, source
from pilecode.trace.findings import Findings
from pilecode.trace.reach import Reads, reach
from pilecode.trace.steps import Step
from pilecode.trace.survey import alike_rows, notable_rows

Places = NDArray[np.intp]


class Remark(NamedTuple):
    """A warning, or the name of an unconfirmed item."""

    is_unconfirmed: bool
    text: Text
    # The case lies outside the limits of a method.
    is_limit: bool = False


class Pool:
    """`own` has the cell of each case. Columns are as `calculate_columns` takes them, and are read once."""

    def __init__(
        self, program: Program, cases: Mapping[str, Any], own: Places, axis: str, rows: Mapping[str, Any], size: int
    ) -> None:
        self.program, self.own, self.axis = program, own, axis
        self._cases = read_columns(program, cases, len(own))
        faults: list[Fault] = []
        self._rows = Columns(program, axis, rows, size, faults)
        if faults:
            raise Refusal(faults)

    def inputs(self, case: int, cells: Iterable[int], numbers: Mapping[str, float]) -> dict[str, Any]:
        """One case with these rows, as `calculate` takes it. `numbers` are as in `pick`."""
        given = {name: float(value) for name, value in numbers.items() if not np.isnan(value)}
        return self._cases.record(case) | given | {self.axis: [self._rows.record(cell) for cell in cells]}

    def pick(self, cases: Places, counts: Places, cells: Places, numbers: Mapping[str, NDArray[np.float64]]) -> "Pass":
        """Each of `cases`, with so many of `cells` as its rows. `numbers` add inputs in base units; NaN gives none."""
        supplied, rejections = Supplied(len(cases)), list[Rejection]()
        with np.errstate(all="ignore"):
            self._cases.supply(cases, supplied, rejections)
            supplied.rows[self.axis] = counts, True, False
            self._rows.supply(cells, supplied, rejections)
        for name, values in numbers.items():
            if (present := settle(~np.isnan(values))) is not False:
                supplied.values[name] = [Column(CASE, squeeze(np.nan_to_num(values)), present, False)]
        return Pass(Run(self.program, supplied), self.axis, rejections, cases, self.own[cases], counts, cells)


def pass_of(
    program: Program,
    records: list[dict[str, Any]],
    cases: Places,
    own: Places,
    axis: str = CASE,
    cells: Iterable[int] = (),
) -> "Pass":
    """A pass over cases written as `calculate` takes them. `cells` number the rows of their lists `axis`."""
    counts = np.array([len(record.get(axis, ())) for record in records], np.intp)
    return Pass(Run(program, read_cases(program, records)), axis, [], cases, own, counts, np.array([*cells], np.intp))


class Pass:
    """Made by `Pool.pick` or `pass_of`. Nothing is computed until it is asked for."""

    def __init__(
        self,
        run: Run,
        axis: str,
        rejections: list[Rejection],
        cases: Places,
        own: Places,
        counts: Places,
        cells: Places,
    ) -> None:
        self.cases, self.cells, self.own = cases, cells, own
        self._run, self._axis, self._owners = run, axis, np.arange(len(cases)).repeat(counts)
        self._rejected = np.zeros(len(cases), bool)
        self._rejected[list(run.supplied.faults)] = True
        for rejection in rejections:
            rows = run.rows(rejection.axis)
            self._rejected[rows.cases(spread(rejection.rows, rows.size).nonzero()[0])] = True
        self._reads: Reads = {}
        self._notable: dict[Frame, Mask] = {}
        self._told: dict[tuple[Frame, Any], list[tuple[Places, Remark]]] = {}

    def assess(self, name: str) -> "Assessed":
        program = self._run.program
        is_by_row = program.chain(program.specs[name]["axis"])[:1] == [self._axis]
        entry = self._run.assess(name, self._axis if is_by_row else CASE)
        assessed = Assessed(self, entry, self.cells if is_by_row else self.own)
        if self._rejected.any():
            # A faulty value refuses its case even where nothing reads it.
            rejected = self._rejected[self._owners] if is_by_row else self._rejected
            assessed.status[(assessed.status > 0) & rejected] = Status.REFUSED
        return assessed

    def status_by_case(self, name: str) -> NDArray[np.int8]:
        """The gravest `Status` among the rows of each case."""
        return Assessed(self, self._run.assess(name), self.own).status

    def basis(self, found: Iterable["Assessed"], with_stopped: bool = False) -> "Basis":
        """What these rest on in the rows that have a value; `with_stopped`, in the other rows too."""
        return Basis(self, [it._standing.root if with_stopped else it._entry.root for it in found])

    def within_reach(self, checks: set[str]) -> tuple[set[str], "Basis"]:
        """All that the checks may read by any branch, down to the quantities that were found, and their basis."""
        run, names, found, waiting = self._run, set(checks), [], list(checks)
        while waiting:
            name = waiting.pop()
            if (frame := run.cells.get(name)) and frame.bad is False:
                found.append(frame)
            elif name in run.program.specs:
                fresh = dependencies(run.program.specs[name]) - names
                names |= fresh
                waiting += fresh
        return names, Basis(self, found)

    def longest_rows(self) -> int:
        return self._run.longest_rows()

    def release(self) -> None:
        """Free the arrays now. The pass is then spent."""
        self._run.release()

    def _places(self, rows: Rows) -> tuple[Places, Places]:
        """For each of these rows, the place of its cell; and the cells."""
        is_by_row = rows.depth > 0 and rows.follow("p" * (rows.depth - 1)).name == self._axis
        depth = rows.depth - is_by_row
        return rows.index("p" * depth) if depth else np.arange(rows.size), self.cells if is_by_row else self.own

    def _remarks(self, frame: Frame, mask: Mask) -> list[tuple[Places, Remark]]:
        """Many values rest on the same quantities, which are surveyed once."""
        if frame not in self._notable:
            self._notable[frame] = frame.is_quantity and notable_rows(frame)
        if (mask := both(mask, self._notable[frame])) is False:
            return []
        key = frame, mask if mask is True else mask.tobytes()
        if key not in self._told:
            told = self._told[key] = []
            for rows, step in alike_rows({frame: mask}, in_full=True):
                places, cells = self._places(frame.rows)
                findings, cells = Findings([step]), cells[np.unique(places[rows])]
                told += [(cells, Remark(False, it.message, it.kind == "limit")) for it in findings.notices.values()]
                told += [(cells, Remark(True, _titled(step, *it))) for it in findings.unconfirmed.items()]
        return self._told[key]


class Assessed:
    """A value or a check. It has a `Status` in each of `cells`, and each cause stops it in all (True) or in some."""

    def __init__(self, within: Pass, entry: Wanted, cells: Places) -> None:
        assert entry.standing
        self._pass, self._entry, self._standing = within, entry, entry.standing
        self.spec, self.cells = entry.spec, cells
        self.status: NDArray[np.int8] = entry.standing.status
        self.causes: Mapping[Cause, bool | NDArray[np.bool_]] = entry.standing.causes

    def values(self) -> NDArray[Any]:
        """For each of its own rows, in the declared unit. A number that is not had is NaN, and any other value None."""
        found: NDArray[Any] = values_of(self._entry, True)
        return found

    def places(self) -> Places:
        """For each of its own rows, the place of its cell among `cells`."""
        return self._pass._places(self._entry.rows)[0]

    def positions(self) -> Places:
        """For each of its own rows, the place among those of the same owner."""
        found: Places = self._entry.rows.positions()
        return found

    def verdicts(self) -> Verdicts:
        """A check's worst row in each of `cells`."""
        return verdicts_of(self._entry, True, (self.places(), len(self.cells)))


class Basis:
    """The rows of the quantities that some values and checks rest on."""

    def __init__(self, within: Pass, roots: list[Frame]) -> None:
        self._pass, self._run, self._needed = within, within._run, reach(roots, True, within._reads)

    def remarks(self) -> Iterator[tuple[Places, Remark]]:
        """Cells, and something to tell of them."""
        for frame, mask in self._needed.items():
            yield from self._pass._remarks(frame, mask)

    def cases_using(self, name: str) -> Places:
        """The cases of the pool that rest on this quantity's value."""
        frame = self._run.cells.get(name)
        if frame is None or frame not in self._needed:
            return self._pass.cases[:0]
        return self._pass.cases[self._cases(frame, self._needed[frame])]

    def cells_reading(self, name: str, by_row: bool) -> Iterator[Places]:
        """Where it is read, or asked for its presence. Unless `by_row`, a case's own cell stands for its rows."""
        for frame, mask in [(self._run.cells.get(name), True), *self._run.tested_for_presence.get(name, ())]:
            if frame is None or frame not in self._needed:
                continue
            mask = both(mask, self._needed[frame])
            if by_row:
                places, cells = self._pass._places(frame.rows)
                yield cells[places[spread(mask, frame.rows.size)]]
            else:
                yield self._pass.own[self._cases(frame, mask)]

    def joins_rows(self, harmless: str) -> bool:
        """Whether one row of the pool's axis may rest on another, other than on its value of `harmless`."""
        axis = self._pass._axis
        return any(
            inner.rows.name == axis and term is not WANTED and names_in([term]) != {axis, harmless}
            for frame in self._needed
            for term, inner, *_ in frame.groups
        )

    @staticmethod
    def _cases(frame: Frame, mask: Mask) -> Places:
        found: Places = frame.rows.cases(spread(mask, frame.rows.size).nonzero()[0])
        return found


def _titled(step: Step, item: str, text: Text) -> Text:
    """A rule by its title and the name under which it may be given; a table as it is, with its document."""
    spec = step.cell.spec
    if item != spec["id"]:
        return {lang: ", ".join(filter(None, [spec.get("document", {}).get(lang), text[lang]])) for lang in text}
    where, name = source(cited(spec, step.details("branch"))), item.rpartition(".")[2]
    return {lang: f"{spec['title'][lang]}, `{name}` [{where[lang]}]" for lang in text}

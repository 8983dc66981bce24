"""Many cases at once: columns in, arrays out, and no Python for each case."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from pilecode import programs
from pilecode.api import Want, evaluate
from pilecode.errors import Refusal, speaking
from pilecode.programs import Editions, Folders
from pilecode.result import Result
from pilecode.runtime.columns import Coded, Columns, Numbers, Rejection, RowSet, read_columns
from pilecode.runtime.inputs import Supplied
from pilecode.runtime.masks import Mask, invert, settle, spread
from pilecode.runtime.outputs import Verdicts, values_of, verdicts_of
from pilecode.runtime.program import Program
from pilecode.runtime.run import Run
from pilecode.trace.findings import edition_notices
from pilecode.trace.reach import reach
from pilecode.trace.survey import survey, unused_inputs

__all__ = ["Batch", "Coded", "Numbers", "RowSet", "Verdicts", "calculate_columns"]

# Cases are taken a slice at a time, sized to make about this many rows, which bounds the memory for any number.
_ROWS_AT_ONCE = 65_536
_FIRST_SLICE = 512


class _Slice:
    """One run over some of the cases."""

    def __init__(self, columns: Columns, cases: slice, want: list[str] | None, strict: bool) -> None:
        self.size = size = cases.stop - cases.start
        supplied = Supplied(size)
        self.rejections: list[Rejection] = []
        with np.errstate(all="ignore"):
            columns.supply(cases, supplied, self.rejections)
        self.run = run = Run(columns.program, supplied)
        self.wanted = run.evaluate(want)
        self.refused, self.warned, self.unconfirmed = np.zeros((3, size), bool)
        for entry in self.wanted:
            self.refused |= entry.root.bad
        for rejection in self.rejections:
            rows = run.rows(rejection.axis)
            self.refused[rows.cases(spread(rejection.rows, rows.size).nonzero()[0])] = True
        self.needed = reach([entry.root for entry in self.wanted], invert(settle(self.refused)))
        for found, findings in survey(self.needed, in_full=False):
            self.warned[found] |= bool(findings.notices)
            self.unconfirmed[found] |= bool(findings.unconfirmed)
        for found, _ in unused_inputs(run, self.needed) if want is None else ():
            self.warned[found] = True
        if strict:
            self.refused |= self.unconfirmed
        self.warned &= ~self.refused
        self.sound: Mask = invert(settle(self.refused))


class Batch:
    """The outcome of many cases. `batch["F_d"]` is an array in the declared unit, with NaN where there is no value.

    A quantity over rows is flat, and `counts` has its number of rows in each case. `checks` holds `Verdicts` by id.
    `refused`, `unconfirmed` and `warned` (an assumption, a limit or an unused input) are masks over the cases.
    """

    def __init__(
        self,
        program: Program,
        columns: Mapping[str, Any],
        want: Want = None,
        lang: str = "en",
        strict: bool = False,
        size: int | None = None,
    ) -> None:
        self.program, self.lang, self.strict = program, lang, strict
        self.want = None if want is None else [want] if isinstance(want, str) else list(want)
        self._columns = read_columns(program, columns, size)
        self.size = self._columns.size
        self.notices = [notice.message[lang] for notice in edition_notices(program.plan["editions"])]
        parts: dict[tuple[str, str], list[Any]] = {}
        for part in self._slices():
            for key, array in self._arrays(part):
                parts.setdefault(key, []).append(array)
        whole = {key: np.concatenate(parts.pop(key), axis=-1) for key in list(parts)}
        self.refused, self.warned, self.unconfirmed = whole["flags", ""]
        self.values = {name: array for (kind, name), array in whole.items() if kind == "values"}
        self.counts = {name: array for (kind, name), array in whole.items() if kind == "counts"}
        self.units: dict[str, str] = {name: program.specs[name]["unit"] for name in self.values}
        checks = [name for kind, name in whole if kind == "applies"]
        self.checks = {name: Verdicts(*(whole[field, name] for field in Verdicts._fields)) for name in checks}

    def _slices(self) -> Iterator[_Slice]:
        start, step = 0, _FIRST_SLICE
        while True:
            part = _Slice(self._columns, slice(start, min(start + step, self.size)), self.want, self.strict)
            yield part
            start += part.size
            if start >= self.size:
                return
            step = min(max(_ROWS_AT_ONCE * part.size // max(part.run.longest_rows(), part.size), 1), 32 * step)

    def _arrays(self, part: _Slice) -> Iterator[tuple[tuple[str, str], Any]]:
        yield ("flags", ""), np.array([part.refused, part.warned, part.unconfirmed])
        for entry in part.wanted:
            name, rows = entry.spec["name"], entry.rows
            if entry.spec["role"] == "check":
                for field, array in verdicts_of(entry, part.sound)._asdict().items():
                    yield (field, name), array
            else:
                yield ("values", name), values_of(entry, part.sound)
                if rows.depth:
                    yield ("counts", name), np.diff(rows.spans(rows.depth))

    def __getitem__(self, name: str) -> Any:
        return self.values[name]

    def __len__(self) -> int:
        return self.size

    @property
    def passed(self) -> Any:
        """The cases that are not refused and pass every check that was made."""
        return np.logical_and.reduce([~self.refused, *(c.passed | ~c.applies for c in self.checks.values())])

    def inputs(self, index: int) -> dict[str, Any]:
        """One case, as `calculate` takes it."""
        return self._columns.record(range(self.size)[index])

    def result(self, index: int) -> Result:
        """One case worked again on its own, with its warnings and its tree. Raises its `Refusal`."""
        return evaluate(self.program, self.inputs(index), self.want, self.lang, self.strict)

    def refusal(self, index: int) -> Refusal | None:
        try:
            self.result(index)
        except Refusal as error:
            return error
        return None


def calculate_columns(
    calculation: str,
    columns: Mapping[str, Any],
    *,
    want: Want = None,
    edition: Editions = None,
    rules: Folders = None,
    lang: str = "en",
    strict: bool = False,
) -> Batch:
    """Calculate many cases given as columns. A bad case is marked as refused, and the rest complete.

    A column is one value for all cases, an array, `Numbers` with a unit, or `Coded`. Rows are a `RowSet` of such
    columns, or one list of rows for all cases. None and masked values are not given; NaN is refused.
    """
    with speaking(lang):
        return Batch(programs.program(calculation, programs.select(edition, rules)), columns, want, lang, strict)

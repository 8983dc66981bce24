"""Many cases at once: columns in, arrays out, and no Python for each case."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any

import numpy as np

from pilecode import programs
from pilecode.api import Waivers, Want, evaluate
from pilecode.errors import Refusal, speaking
from pilecode.programs import Editions, Folders
from pilecode.required import SEPARATOR, checked_waivers, shortfalls
from pilecode.result import STRICT_REFUSES, Result, unused_text
from pilecode.runtime.columns import Chosen, Coded, Columns, Numbers, Rejection, RowSet, read_columns
from pilecode.runtime.inputs import Supplied
from pilecode.runtime.masks import invert, settle, spread
from pilecode.runtime.outputs import Verdicts, values_of, verdicts_of
from pilecode.runtime.program import Program
from pilecode.runtime.run import Run, Wanted
from pilecode.runtime.standing import Status
from pilecode.trace.causes import causes
from pilecode.trace.findings import Findings, standing_notices
from pilecode.trace.reach import reach
from pilecode.trace.shortcuts import spared
from pilecode.trace.steps import Step
from pilecode.trace.survey import survey, unused_inputs

__all__ = ["SEPARATOR", "Batch", "Coded", "Numbers", "RowSet", "Verdicts", "calculate_columns"]

# Cases are taken a slice at a time, sized to make about this many rows, which bounds the memory for any number.
_ROWS_AT_ONCE = 65_536
# Each slice costs as much as a few single cases, so a calculation with few quantities takes up to twice the rows.
_VALUES_AT_ONCE = 4_000_000
_FIRST_SLICE = 512
_STATUS_WORDS = np.array([status.name.lower() for status in Status], object)


class _Slice:
    """One run over some of the cases: a range of them, or those at some places."""

    def __init__(self, columns: Columns, cases: Chosen, size: int, want: list[str] | None) -> None:
        self.cases, self.size, self.want = cases, size, want
        supplied = Supplied(size)
        self.rejections: list[Rejection] = []
        with np.errstate(all="ignore"):
            columns.supply(cases, supplied, self.rejections)
        self.run = Run(columns.program, supplied)
        self.wanted = self.run.evaluate(want)
        self.roots = [entry.root for entry in self.wanted]
        self.faulty = np.zeros(size, bool)
        for root in self.roots:
            self.faulty |= root.bad
        for rejection in self.rejections:
            rows = self.run.rows(rejection.axis)
            self.faulty[rows.cases(spread(rejection.rows, rows.size).nonzero()[0])] = True

    def remarks(self, in_full: bool) -> Iterator[tuple[Any, Step | str]]:
        """Cases, and a step with something to tell of them, or the name of an input that they do not use."""
        # An input may be used where there is nothing else to tell.
        skipped = () if self.want is None else spared(self.run).quiet
        needed = reach(self.roots, invert(settle(self.faulty)), skipped=skipped)
        yield from survey(needed, in_full)
        if self.want is None:
            yield from unused_inputs(self.run, needed)

    def flags(self) -> tuple[Any, Any]:
        """Which cases have a warning, and which rest on anything unconfirmed."""
        warned, unconfirmed = np.zeros((2, self.size), bool)
        for cases, remark in self.remarks(in_full=False):
            findings = None if isinstance(remark, str) else Findings([remark])
            warned[cases] |= findings is None or bool(findings.notices)
            unconfirmed[cases] |= findings is not None and bool(findings.unconfirmed)
        return warned, unconfirmed

    def kinds(self) -> tuple[Any, list[tuple[Step | str, ...]]]:
        """Cases with the same remarks are of one kind: each case's kind, and each kind's remarks."""
        kinds = np.zeros(self.size, np.intp)
        remarks: list[tuple[Step | str, ...]] = [()]
        for cases, remark in self.remarks(in_full=True):
            old, places = np.unique(kinds[cases], return_inverse=True)
            kinds[cases] = len(remarks) + places
            remarks += [(*remarks[kind], remark) for kind in old.tolist()]
        used, kinds = np.unique(kinds, return_inverse=True)
        return kinds, [remarks[kind] for kind in used.tolist()]

    def warnings(self, lang: str) -> Any:
        kinds, remarks = self.kinds()
        return np.array([_worded(listed, lang) for listed in remarks], object)[kinds]

    def required(self, waivers: Mapping[str, str]) -> list[Wanted]:
        return [entry for entry in self.wanted if "is_required" in entry.spec and entry.spec["name"] not in waivers]

    def errors(self, lang: str, waivers: Mapping[str, str]) -> Any:
        found: list[set[str]] = [set() for _ in range(self.size)]
        for case, text in causes(self.run, self.roots, self.rejections, settle(self.faulty), lang):
            found[case].add(text)
        for entry in self.required(waivers):
            assert entry.standing
            refused = settle((entry.standing.status == Status.REFUSED) & ~self.faulty)
            for case, text in causes(self.run, [entry.standing.root], [], refused, lang):
                found[case].add(f"{entry.spec['title'][lang]}: {text}")
        return np.array([SEPARATOR.join(sorted(texts)) for texts in found], object)


def _worded(remarks: tuple[Step | str, ...], lang: str) -> str:
    findings = Findings(
        sorted((step for step in remarks if isinstance(step, Step)), key=lambda step: step.spec["name"])
    )
    texts = sorted(notice.message[lang] for notice in findings.notices.values())
    if findings.unconfirmed:
        texts.append(findings.unconfirmed_text()[lang])
    if unused := ", ".join(name for name in remarks if isinstance(name, str)):
        texts.append(unused_text(unused)[lang])
    return SEPARATOR.join(texts)


class Batch:
    """The outcome of many cases. `batch["F_d"]` is an array in the declared unit, with NaN where there is no value.

    A quantity over rows is flat, and `counts` has its number of rows in each case. `checks` holds `Verdicts` by id.
    `refused`, `unconfirmed` and `warned` (an assumption, a limit or an unused input) are masks over the cases.
    So is `complete`; `not_run` words what it lacks, and `required` has the status of each required check.
    """

    def __init__(
        self,
        program: Program,
        columns: Mapping[str, Any],
        want: Want = None,
        lang: str = "en",
        strict: bool = False,
        size: int | None = None,
        waive: Waivers = None,
    ) -> None:
        self.waivers = checked_waivers(program.plan, waive)
        self.program, self.lang, self.strict = program, lang, strict
        self.want = None if want is None else [want] if isinstance(want, str) else list(want)
        self._columns = read_columns(program, columns, size)
        self.size = self._columns.size
        self.notices = [notice.message[lang] for notice in standing_notices(program.plan)]
        parts: dict[tuple[str, str], list[Any]] = {}
        for part in self._slices():
            for key, array in self._arrays(part):
                parts.setdefault(key, []).append(array)
        whole = {key: np.concatenate(parts.pop(key), axis=-1) for key in list(parts)}
        self.refused, self.warned, self.unconfirmed = whole["flags", ""]
        self.values = {name: array for (kind, name), array in whole.items() if kind == "values"}
        self.counts = {name: array for (kind, name), array in whole.items() if kind == "counts"}
        self.units: dict[str, str] = {name: program.specs[name]["unit"] for name in self.values}
        self._statuses = {name: array for (kind, name), array in whole.items() if kind == "status"}
        self.complete, self.not_run = whole["complete", ""], whole["not_run", ""]
        checks = [name for kind, name in whole if kind == "applies"]
        self.checks = {name: Verdicts(*(whole[field, name] for field in Verdicts._fields)) for name in checks}

    def _slices(self, among: Any = None) -> Iterator[_Slice]:
        """Of all cases, or of those at the places `among`. There is always one, if empty."""
        # glibc keeps free memory up to twice the largest block that it has seen freed, if that is under 32 MB.
        # Without this one, never touched, each slice asks the system for its pages anew, and takes a third longer.
        np.empty(30 * 2**20, np.uint8)
        start, step, size = 0, _FIRST_SLICE, self.size if among is None else len(among)
        while True:
            cases = slice(start, min(start + step, size))
            part = _Slice(self._columns, cases if among is None else among[cases], cases.stop - start, self.want)
            yield part
            longest = max(part.run.longest_rows(), part.size, 1)
            values = max(sum(cell.rows.size for cell in part.run.cells.values()), longest)
            part.run.release()
            rows = min(max(_VALUES_AT_ONCE * longest // values, _ROWS_AT_ONCE), 2 * _ROWS_AT_ONCE)
            start, step = cases.stop, min(max(rows * part.size // longest, 1), 32 * step)
            if start == size:
                return

    def _arrays(self, part: _Slice) -> Iterator[tuple[tuple[str, str], Any]]:
        warned, unconfirmed = part.flags()
        refused = part.faulty | unconfirmed if self.strict else part.faulty
        sound = invert(settle(refused))
        yield ("flags", ""), np.array([refused, warned & ~refused, unconfirmed])
        yield from self._shortfall(part, refused)
        for entry in part.wanted:
            name, rows = entry.spec["name"], entry.rows
            if entry.standing and entry.spec["role"] == "check":
                yield ("status", name), np.where(refused, np.int8(Status.REFUSED), entry.standing.status)
            if "cannot" in entry.spec:
                continue
            if entry.spec["role"] == "check":
                for field, array in verdicts_of(entry, sound)._asdict().items():
                    yield (field, name), array
            else:
                yield ("values", name), values_of(entry, sound)
                if rows.depth:
                    yield ("counts", name), np.diff(rows.spans(rows.depth))

    def _shortfall(self, part: _Slice, refused: Any) -> Iterator[tuple[tuple[str, str], Any]]:
        checks = part.required(self.waivers)
        complete = ~refused & (len(checks) + len(self.waivers) == len(self.program.plan["required"]))
        for cases in (mask for entry in checks if entry.standing for mask in entry.standing.causes.values()):
            complete &= invert(cases)
        yield ("complete", ""), complete
        yield ("not_run", ""), np.where(refused, "", shortfalls(checks, part.size, self.program.specs, self.lang))

    def __getitem__(self, name: str) -> Any:
        return self.values[name]

    def __len__(self) -> int:
        return self.size

    @property
    def passed(self) -> Any:
        """The cases that are not refused and pass every check that was made and not waived."""
        checks = (check for name, check in self.checks.items() if name not in self.waivers)
        return np.logical_and.reduce([~self.without_verdict, *(c.passed | ~c.applies for c in checks)])

    @cached_property
    def without_verdict(self) -> Any:
        """The cases that are refused, whole or in a required check."""
        statuses = (status for name, status in self._statuses.items() if name not in self.waivers)
        return np.logical_or.reduce([self.refused, *(status == Status.REFUSED for status in statuses)])

    @property
    def required(self) -> dict[str, Any]:
        """By id, the status of each required check in each case, in the words of `Requirement.status`."""
        return {name: self.status_of(name) for name in self._statuses}

    def status_of(self, check: str) -> Any:
        words = _STATUS_WORDS[self._statuses[check]]
        return np.where(self.refused, words, "waived") if check in self.waivers else words

    @cached_property
    def errors(self) -> Any:
        """Each case's faults in words, parted by `SEPARATOR`; "" if nothing of it is refused."""
        texts = np.full(self.size, "", object)
        for part in self._slices((self.without_verdict & ~(self.refused & self.unconfirmed)).nonzero()[0]):
            texts[part.cases] = part.errors(self.lang, self.waivers)
        for part in self._slices((self.refused & self.unconfirmed).nonzero()[0]):
            texts[part.cases] = part.warnings(self.lang) + f" {STRICT_REFUSES[self.lang]}"
        return texts

    @cached_property
    def warnings(self) -> Any:
        """Each case's warnings in words, likewise. Those of the edition are the same for all, and are in `notices`."""
        texts = np.full(self.size, "", object)
        for part in self._slices(((self.warned | self.unconfirmed) & ~self.refused).nonzero()[0]):
            texts[part.cases] = part.warnings(self.lang)
        return texts

    def inputs(self, index: int) -> dict[str, Any]:
        """One case, as `calculate` takes it."""
        return self._columns.record(range(self.size)[index])

    def result(self, index: int) -> Result:
        """One case worked again on its own, with its warnings and its tree. Raises its `Refusal`."""
        return evaluate(self.program, self.inputs(index), self.want, self.lang, self.strict, self.waivers)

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
    waive: Waivers = None,
) -> Batch:
    """Calculate many cases given as columns. A bad case is marked as refused, and the rest complete.

    A column is one value for all cases, an array, `Numbers` with a unit, or `Coded`. Rows are a `RowSet` of such
    columns, or one list of rows for all cases. None and masked values are not given; NaN is refused.
    """
    with speaking(lang):
        program = programs.program(calculation, programs.select(edition, rules))
        return Batch(program, columns, want, lang, strict, waive=waive)

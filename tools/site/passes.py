"""One pass of the calculation over many designs, in which each value and check stands or falls on its own."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from pilecode.plan import CASE, names_in
from pilecode.runtime.frame import Frame
from pilecode.runtime.masks import Mask, both, spread
from pilecode.runtime.rows import Rows
from pilecode.runtime.run import Run, Wanted
from pilecode.runtime.standing import Standing
from pilecode.surface.columns import Status
from pilecode.surface.wording import cited, source
from pilecode.text import Text
from pilecode.tools.site.cases import Cases
from pilecode.tools.site.names import COMBINATIONS, KIND
from pilecode.trace.findings import Findings
from pilecode.trace.reach import Reads, reach
from pilecode.trace.steps import Step
from pilecode.trace.survey import alike_rows, notable_rows

Needed = dict[Frame, Mask]


class Remark(NamedTuple):
    """A warning, or the name of an unconfirmed item."""

    is_unconfirmed: bool
    text: Text


class Assessed(NamedTuple):
    """`cells` are those that the standing speaks of: of the combinations, or else the designs' own."""

    entry: Wanted
    standing: Standing
    cells: Any


class Pass:
    """Case i is `designs[i]` with its tip at `tips[i]`, under `counts[i]` of the combinations in `cells`."""

    def __init__(self, cases: Cases, designs: Any, tips: Any, counts: Any, cells: Any) -> None:
        supplied, rejections = cases.supplied(designs, tips, counts, cells)
        self.designs, self.cells, self.own = designs, cells, cases.cells.starts[designs]
        self.run = Run(cases.program, supplied)
        self._owners = np.arange(len(designs)).repeat(counts)
        self._rejected = np.zeros(len(designs), bool)
        for rejection in rejections:
            rows = self.run.rows(rejection.axis)
            self._rejected[rows.cases(spread(rejection.rows, rows.size).nonzero()[0])] = True
        self._reads: Reads = {}
        self._notable: dict[Frame, Mask] = {}
        self._told: dict[tuple[Frame, Any], list[tuple[Any, Remark]]] = {}

    def assess(self, name: str) -> Assessed:
        program = self.run.program
        is_loaded = program.chain(program.specs[name]["axis"])[:1] == [COMBINATIONS]
        entry = self.run.assess(name, COMBINATIONS if is_loaded else CASE)
        assert entry.standing
        status = entry.standing.status
        if self._rejected.any():
            # A faulty value refuses its case even where nothing reads it.
            status[(status > 0) & (self._rejected[self._owners] if is_loaded else self._rejected)] = Status.REFUSED
        return Assessed(entry, entry.standing, self.cells if is_loaded else self.own)

    def reach(self, roots: list[Frame]) -> Needed:
        return reach(roots, True, self._reads)

    def places(self, rows: Rows) -> tuple[Any, Any]:
        """For each of these rows, the place of its cell; and the cells."""
        depth = rows.depth - (is_loaded := _is_loaded(rows))
        return rows.index("p" * depth) if depth else np.arange(rows.size), self.cells if is_loaded else self.own

    def remarks(self, needed: Needed) -> Iterator[tuple[Any, Remark]]:
        """Cells, and something to tell of them. Many steps rest on the same quantities, which are surveyed once."""
        for frame, mask in needed.items():
            if frame not in self._notable:
                self._notable[frame] = frame.is_quantity and notable_rows(frame)
            if (mask := both(mask, self._notable[frame])) is False:
                continue
            key = frame, mask if mask is True else mask.tobytes()
            if key not in self._told:
                self._told[key] = list(self._remarks(frame, mask))
            yield from self._told[key]

    def _remarks(self, frame: Frame, mask: Mask) -> Iterator[tuple[Any, Remark]]:
        for rows, step in alike_rows({frame: mask}, in_full=True):
            places, cells = self.places(frame.rows)
            findings, cells = Findings([step]), cells[np.unique(places[rows])]
            yield from ((cells, Remark(False, notice.message)) for notice in findings.notices.values())
            yield from ((cells, Remark(True, _titled(step, *it))) for it in findings.unconfirmed.items())


def joins_combinations(needed: Needed) -> bool:
    """Whether one combination's outcome may rest on the loads of another. To ask which kinds there are does not."""
    return any(
        inner.rows.name == COMBINATIONS and term[0] != "want" and names_in([term]) != {COMBINATIONS, KIND}
        for frame in needed
        for term, inner, *_ in frame.groups
    )


def _is_loaded(rows: Rows) -> bool:
    return rows.depth > 0 and rows.follow("p" * (rows.depth - 1)).name == COMBINATIONS


def _titled(step: Step, item: str, text: Text) -> Text:
    """A rule by its title and the name under which it may be given; a table as it is, with its document."""
    spec = step.cell.spec
    if item != spec["id"]:
        return {lang: ", ".join(filter(None, [spec.get("document", {}).get(lang), text[lang]])) for lang in text}
    where, name = source(cited(spec, step.details("branch"))), item.rpartition(".")[2]
    return {lang: f"{spec['title'][lang]}, `{name}` [{where[lang]}]" for lang in text}

"""One pass of a calculation over many cells, in which each value and check stands or falls on its own."""

from collections.abc import Iterator
from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np

from pilecode.runtime.columns import Columns, Rejection
from pilecode.runtime.inputs import Supplied
from pilecode.runtime.masks import both, invert, settle, spread
from pilecode.runtime.run import Run, Wanted
from pilecode.text import Text
from pilecode.trace.citations import cited, source
from pilecode.trace.findings import Findings
from pilecode.trace.reach import reach
from pilecode.trace.steps import Step
from pilecode.trace.survey import survey


class Status(IntEnum):
    """In order of concern. A value that was found has the status `PASSED`."""

    NONE = 0
    PASSED = 1
    NOT_RUN = 2
    FAILED = 3
    REFUSED = 4


class Remark(NamedTuple):
    """A warning, or the name of an unconfirmed item."""

    is_unconfirmed: bool
    text: Text


class Shortfall(NamedTuple):
    """Why cases have no value: where anything is at fault, and where each input is missing, by axis and name."""

    faulty: Any
    missing: dict[tuple[str, str], Any]


class Pass:
    def __init__(self, columns: Columns, cells: Any) -> None:
        supplied, rejections = Supplied(len(cells)), list[Rejection]()
        with np.errstate(all="ignore"):
            columns.supply(cells, supplied, rejections)
        self.size, self.run = len(cells), Run(columns.program, supplied)
        self.rejected = np.zeros(self.size, bool)
        for rejection in rejections:
            rows = self.run.rows(rejection.axis)
            self.rejected[rows.cases(spread(rejection.rows, rows.size).nonzero()[0])] = True

    def bad(self, entry: Wanted) -> Any:
        return self.rejected | entry.root.bad

    def shortfall(self, entry: Wanted) -> Shortfall:
        found = Shortfall(self.rejected.copy(), {})
        if entry.root.bad is False:
            return found
        for frame, needed in reach([entry.root], entry.root.bad).items():
            for kind, mask, _ in frame.events:
                if kind == "fault" and (mask := both(mask, needed)) is not False:
                    cases = frame.rows.cases(spread(mask, frame.rows.size).nonzero()[0])
                    if frame.is_quantity and frame.spec["body"]["kind"] in ("required", "listed"):
                        key = tuple(frame.spec[part].rpartition(".")[2] for part in ("axis", "name"))
                        found.missing.setdefault(key, np.zeros(self.size, bool))[cases] = True
                    else:
                        found.faulty[cases] = True
        return found

    def remarks(self, entries: list[Wanted]) -> Iterator[tuple[Any, Remark]]:
        """Cases, and something to tell of the entries that they have."""
        alike: dict[bytes, list[Wanted]] = {}
        for entry in entries:
            alike.setdefault(self.bad(entry).tobytes(), []).append(entry)
        for group in alike.values():
            needed = reach([entry.root for entry in group], invert(settle(self.bad(group[0]))))
            for cases, step in survey(needed, in_full=True):
                findings = Findings([step])
                yield from ((cases, Remark(False, notice.message)) for notice in findings.notices.values())
                for item, text in findings.unconfirmed.items():
                    yield cases, Remark(True, _titled(step, item, text))


def _titled(step: Step, item: str, text: Text) -> Text:
    """A rule by its title and the name under which it may be given; a table as it is, with its document."""
    spec = step.cell.spec
    if item != spec["id"]:
        return {lang: ", ".join(filter(None, [spec.get("document", {}).get(lang), text[lang]])) for lang in text}
    where, name = source(cited(spec, step.details("branch"))), item.rpartition(".")[2]
    return {lang: f"{spec['title'][lang]}, `{name}` [{where[lang]}]" for lang in text}

"""Runs the calculation over designs, on whole arrays. A design may be run again, after its tip has moved."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from pilecode.progress import tell
from pilecode.surface.columns import Assessed, Pass, Status
from pilecode.text import say
from pilecode.tools.site.cases import Cases
from pilecode.tools.site.cells import Cells
from pilecode.tools.site.feeding import Feeds
from pilecode.tools.site.model import Design
from pilecode.tools.site.names import CALCULATIONS, KIND, TIP
from pilecode.tools.site.outcomes import Outcome, State, states_of
from pilecode.tools.site.usage import Usage

# Designs are taken so many at a time as to make about this many rows in the longest list, which bounds the memory.
_ROWS_AT_ONCE = 100_000
_FIRST_CELLS = 200
# Rules may pair each pile with every two others, so a few large groups make a pass on their own.
_TRIPLES_AT_ONCE = 1_000_000
_FOUNDATIONS = say("Foundations", "Фундаменты")


class Evaluation:
    def __init__(self, feeds: Feeds, designs: list[Design], strict: bool) -> None:
        self.feeds, self.strict, self.cells = feeds, strict, Cells(designs)
        kinds = [kind for kind in CALCULATIONS if any(design.kind == kind for design in designs)]
        self.cases_by_kind = {kind: Cases(feeds.of_kind(kind), self.cells) for kind in kinds}
        # Those of the caps, if there are any.
        self.cases = self.cases_by_kind[kinds[0]]
        self.usages = {kind: Usage(cases) for kind, cases in self.cases_by_kind.items()}
        self.tips = np.full(len(designs), np.nan)
        self.states = states_of({kind: it.program for kind, it in self.cases_by_kind.items()}, self.cells)
        self.outcomes = {name: it for state in self.states.values() for name, it in state.outcomes.items()}
        self._waived: dict[str, Any] = {}
        for number, design in enumerate(designs):
            for check in design.waivers:
                self._waived.setdefault(check, np.zeros(len(designs), bool))[number] = True
        self._stamp = 0
        # By the steps that are run together: how many cells to take in a pass.
        self._at_once: dict[tuple[str, ...], int] = {}

    def cases_of(self, design: int) -> Cases:
        return self.cases_by_kind[self.cells.designs[design].kind]

    def by_kind(self, designs: Iterable[int]) -> dict[str, Any]:
        """These designs in arrays, as one pass takes only foundations of one kind."""
        listed = np.array(list(designs), np.intp)
        found = {kind: listed[cases.is_own[listed]] for kind, cases in self.cases_by_kind.items()}
        return {kind: own for kind, own in found.items() if own.size}

    def move_tip(self, design: int, depth: float) -> None:
        """All that rested on the old depth is to be run again."""
        self.tips[design] = depth
        for state in self.states.values():
            if state.varies[design]:
                state.stamps[design] = 0

    def counted(self, check: str, cells: Any) -> Any:
        """A check's status in these cells as it bears on the verdict: none where it is waived."""
        status = self.outcomes[check].status[cells]
        return status * ~self._waived[check][self.cells.design[cells]] if check in self._waived else status

    def run(self, states: list[State], designs: Iterable[int]) -> None:
        """Run these steps, under all combinations, for those of the designs that lack any of them."""
        for kind, own in self.by_kind(designs).items():
            self._run([state for state in states if kind in state.reads], own, kind)

    def _run(self, states: list[State], waiting: Any, kind: str) -> None:
        waiting = waiting[np.any([state.stamps[waiting] == 0 for state in states], axis=0)] if states else waiting[:0]
        key, cells, total = (kind, *(state.name for state in states)), self.cells, waiting.size
        while waiting.size:
            counts = cells.counts[waiting].cumsum()
            triples = (cells.counts[waiting] * cells.pile_counts[cells.starts[waiting]] ** 3).cumsum()
            fit = (counts <= self._at_once.get(key, _FIRST_CELLS)) & (triples <= _TRIPLES_AT_ONCE)
            part, waiting = np.split(waiting, [max(int(fit.sum()), 1)])
            current = self.cases_by_kind[kind].pick(part, self.tips[part], cells.counts[part], cells.loaded(part))
            self.record([state for state in states if not state.stamps[part].all()], current, kind)
            size = len(current.cells)
            self._at_once[key] = _ROWS_AT_ONCE * size // max(current.longest_rows(), size)
            current.release()
            tell(_FOUNDATIONS, total - waiting.size, total)

    def add(self, state: State) -> None:
        """A step of another calculation, whose caller runs it and has it recorded."""
        self.states[state.name] = state
        self.outcomes |= state.outcomes

    def value(self, name: str, cell: int) -> Any:
        """None unless it was found."""
        outcome = self.outcomes.get(name)
        if not outcome or outcome.status[cell] != Status.PASSED:
            return None
        if outcome.is_per_pile:
            return outcome.numbers[slice(*self.cells.pile_starts[cell : cell + 2])].tolist()
        return {"boolean": bool, "integer": int}.get(outcome.spec["type"], float)(outcome.numbers[cell])

    def record(self, states: list[State], current: Pass, kind: str | None = None) -> None:
        """A step of the building is the same for every `kind`."""
        self._stamp += 1
        for state in states:
            self._record(state, current, kind)

    def _record(self, state: State, current: Pass, kind: str | None) -> None:
        outcomes = state.outcomes
        reads = state.reads[kind] if kind else {name: it.read for name, it in outcomes.items()}
        found = {outcomes[name]: current.assess(read) for name, read in reads.items()}
        usages = [self.usages[kind]] if kind else self.usages.values()
        for outcome, assessed in found.items():
            outcome.record(assessed)
            if self.strict:
                self._refuse_unconfirmed(current, outcome, assessed)
        basis = current.basis(found.values())
        state.stamps[current.cases] = self._stamp
        remarks = list(basis.remarks())
        if self.strict:
            # An unconfirmed value is withheld, so only a check can make the verdict rest on it.
            checked = current.basis(it for outcome, it in found.items() if outcome.is_check)
            remarks = [it for it in remarks if not it[1].is_unconfirmed]
            remarks += [it for it in checked.remarks() if it[1].is_unconfirmed]
        state.remarks += [(self._stamp, *it) for it in remarks]
        for usage in usages:
            usage.note(current, state.name, basis)
        if stopped := [it for it in found.values() if it.causes]:
            basis = current.basis(found.values(), with_stopped=True)
            for usage in usages:
                usage.excuse(current, [it for it in stopped if it.spec["role"] == "check"])
        state.varies[current.cases] = False
        state.varies[basis.cases_using(TIP)] = True
        # To ask which kinds of combination there are does not join them.
        state.joins_combinations |= basis.joins_rows(harmless=KIND)

    def _refuse_unconfirmed(self, current: Pass, outcome: Outcome, assessed: Assessed) -> None:
        cells = assessed.cells
        doubtful = np.isin(cells, unconfirmed := doubtful_cells(current, assessed)) | np.isin(
            self.cells.own[cells], unconfirmed
        )
        outcome.status[cells[doubtful & (outcome.status[cells] > 0)]] = Status.REFUSED


def doubtful_cells(current: Pass, assessed: Assessed) -> Any:
    """Those where it rests on anything unconfirmed. A design's own cell stands for all its combinations."""
    remarks = current.basis([assessed]).remarks()
    return np.concatenate([np.arange(0), *(cells for cells, remark in remarks if remark.is_unconfirmed)])

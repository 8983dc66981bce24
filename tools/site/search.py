"""Finds for each foundation the candidate with the least concrete that no check fails or refuses.

Nothing is assumed of how a check varies with depth: each option tries every depth from the top until one passes. The
one assumption is that a longer pile has more concrete. All else only changes the order of work.
"""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from pilecode.surface.columns import Status
from pilecode.tools.site.evaluation import Evaluation
from pilecode.tools.site.names import COMBINATIONS, CONCRETE
from pilecode.tools.site.outcomes import State

# A suspect is tried at so many depths at once, and in so many cells at most.
_DEPTHS_AT_ONCE = 4
_CELLS_AT_ONCE = 2000


@dataclass
class Found:
    """`design` is None if nothing passes. `rejected` counts the candidates by the check that stopped them."""

    design: int | None = None
    rejected: Counter[tuple[str, Status]] = field(default_factory=Counter)


class _Search:
    def __init__(self, evaluation: Evaluation, options: list[list[int]], depths: list[float]) -> None:
        self.evaluation, self.depths = evaluation, depths
        self.found = [Found() for _ in options]
        self.owner = {design: number for number, listed in enumerate(options) for design in listed}
        # The options still in play, and the depth that each has reached.
        self.place = dict.fromkeys(self.owner, 0)
        for design in self.place:
            evaluation.move_tip(design, depths[0])

    def survivors(self, designs: list[int], states: list[State]) -> list[int]:
        """Those that pass these steps. The others move down, or out of play."""
        evaluation, stopped = self.evaluation, set[int]()
        evaluation.run(states, designs)
        cells = evaluation.cells.of(designs)
        suspects: dict[str, dict[int, Any]] = defaultdict(dict)
        for state, check in [(it, name) for it in states for name in it.checks]:
            outcome = state.checks[check]
            bad = cells[evaluation.counted(check, cells) >= Status.FAILED]
            # Of a design's cells, the most overloaded is the last to pass.
            bad = bad[np.argsort(np.nan_to_num(outcome.numbers[0, bad]), kind="stable")] if bad.size else bad
            for design, cell in dict(zip(evaluation.cells.design[bad].tolist(), bad.tolist(), strict=True)).items():
                if design not in stopped:
                    stopped.add(design)
                    lost = 1 if state.varies[design] else len(self.depths) - self.place[design]
                    self._reject(design, check, int(outcome.status[cell]), lost)
                    is_alone = evaluation.cells.combinations[cell] and not state.joins_combinations
                    suspects[check][design] = np.array([cell]) if is_alone else evaluation.cells.loaded([design])
        for check, listed in suspects.items():
            for own in evaluation.by_kind(listed).values():
                self._pass_over(check, {design: listed[design] for design in own.tolist()})
        for design in stopped & self.place.keys():
            evaluation.move_tip(design, self.depths[self.place[design]])
        return [design for design in designs if design not in stopped]

    def _pass_over(self, check: str, suspects: dict[int, Any]) -> None:
        """The check that stopped an option is likely to stop it again in the same cell, so it alone is tried first."""
        waiting = [design for design in suspects if design in self.place]
        while waiting:
            size = max(_CELLS_AT_ONCE // _DEPTHS_AT_ONCE // max(len(suspects[it]) for it in waiting), 1)
            part, waiting = waiting[:size], waiting[size:]
            tried = [(it, depth) for it in part for depth in self.depths[self.place[it] :][:_DEPTHS_AT_ONCE]]
            cleared = set()
            for (design, _), status in zip(tried, self._probe(check, tried, suspects), strict=True):
                if status < Status.FAILED:
                    cleared.add(design)
                elif design not in cleared:
                    self._reject(design, check, status, 1)
            waiting += [design for design in part if design not in cleared and design in self.place]

    def _probe(self, check: str, tried: list[tuple[int, float]], suspects: dict[int, Any]) -> list[int]:
        designs, tips = map(np.array, zip(*tried, strict=True))
        cells = [suspects[design] for design, _ in tried]
        current = self.evaluation.cases_of(designs[0]).pick(
            designs, tips, np.array([*map(len, cells)]), np.concatenate(cells)
        )
        status = current.status_by_case(check)
        current.release()
        return list(status.tolist())

    def _reject(self, design: int, check: str, status: int, lost: int) -> None:
        self.found[self.owner[design]].rejected[check, Status(status)] += lost
        self.place[design] += lost
        if self.place[design] == len(self.depths):
            del self.place[design]


def _is_early(evaluation: Evaluation, state: State) -> bool:
    """Essential checks stop most candidates, and what needs no combination costs little."""
    programs = {kind: evaluation.cases_by_kind[kind].program for kind in state.reads}
    axes = (it.chain(it.specs[read]["axis"]) for kind, it in programs.items() for read in state.reads[kind].values())
    return any("essential" in it.spec for it in state.checks.values()) or all(COMBINATIONS not in it for it in axes)


def search(evaluation: Evaluation, options: list[list[int]], depths: list[float]) -> list[Found]:
    """`options` lists each foundation's designs. Those found are left in `evaluation` at their depth, fully run."""
    states = list(evaluation.states.values())
    early = [state for state in states if _is_early(evaluation, state)]
    current, concrete = _Search(evaluation, options, depths), evaluation.outcomes.get(CONCRETE)
    moved = list(current.place)
    while current.place:
        while moved:
            passed = set(current.survivors(moved, early))
            moved = [design for design in moved if design not in passed and design in current.place]
        # Every option now stands at a depth above which it cannot pass, so the least of them is the best if it passes.
        waiting = list(current.place)
        is_known = concrete and concrete.numbers is not None
        volumes = concrete.numbers[evaluation.cells.starts[waiting]].round(9) if concrete and is_known else waiting
        best = {current.owner[design]: design for _, design in sorted(zip(volumes, waiting, strict=True), reverse=True)}
        for design in current.survivors(sorted(best.values()), states):
            current.found[current.owner[design]].design = design
            for other in options[current.owner[design]]:
                current.place.pop(other, None)
        moved = [design for design in best.values() if design in current.place]
    return current.found

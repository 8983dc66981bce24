"""Finds for each foundation the candidate with the least concrete that no check fails or refuses.

Nothing is assumed of how a check varies with depth: each option tries every depth from the top until one passes. The
one assumption is that a longer pile has more concrete. All else only changes the order of work.
"""

from collections import Counter
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from pilecode.tools.site.chain import chain
from pilecode.tools.site.evaluation import Evaluation, State
from pilecode.tools.site.outcomes import Status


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
        # The cell that last stopped an option is likely to stop it again, so it is tried first.
        self.suspect: dict[int, int] = {}
        for design in self.place:
            evaluation.set_tip(design, depths[0])

    def survivors(self, designs: list[int], states: list[State]) -> list[int]:
        """Those that pass these steps. The others move down, or out of play."""
        cells = self.evaluation.cells
        probe = {cell for it in designs if it in self.suspect for cell in (cells.starts[it], self.suspect[it])}
        stopped = self._run(np.array(sorted(probe), np.intp), states)
        stopped |= self._run(cells.of(it for it in designs if it not in stopped), states)
        self.evaluation.forget(cells.of(stopped))
        return [design for design in designs if design not in stopped]

    def _run(self, cells: Any, states: list[State]) -> set[int]:
        owners, stopped = self.evaluation.cells.design, set()
        for state in states:
            self.evaluation.run(state, cells)
            bad = cells[state.worst(cells) >= Status.FAILED] if state.checks else cells[:0]
            if not bad.size:
                continue
            # Of a design's cells, the most overloaded is the last to pass.
            excess = np.max([np.nan_to_num(it.numbers[0, bad]) for it in state.checks.values()], axis=0)
            bad = bad[np.argsort(excess, kind="stable")]
            for design, cell in dict(zip(owners[bad].tolist(), bad.tolist(), strict=True)).items():
                self._reject(design, cell, state)
                stopped.add(design)
            cells = cells[~np.isin(owners[cells], owners[bad])]
        return stopped

    def _reject(self, design: int, cell: int, state: State) -> None:
        name = max(state.checks, key=lambda name: state.checks[name].status[cell])
        lost = 1 if state.varies else len(self.depths) - self.place[design]
        cause = f"{state.link.id}.{name}", Status(state.checks[name].status[cell])
        self.found[self.owner[design]].rejected[cause] += lost
        self.suspect[design] = cell
        self.place[design] += lost
        if self.place[design] == len(self.depths):
            del self.place[design]
        else:
            self.evaluation.set_tip(design, self.depths[self.place[design]])


def search(evaluation: Evaluation, options: list[list[int]], depths: list[float]) -> list[Found]:
    """`options` lists each foundation's designs. Those found are left in `evaluation` at their depth, fully run."""
    states = list(evaluation.states.values())
    cheap = states[: next(number for number, state in enumerate(states) if state.link.costly)]
    current = _Search(evaluation, options, depths)
    moved = list(current.place)
    while current.place:
        while moved:
            passed = set(current.survivors(moved, cheap))
            moved = [design for design in moved if design not in passed and design in current.place]
        # Every option now stands at a depth above which it cannot pass, so the least of them is the best if it passes.
        waiting = list(current.place)
        volumes = evaluation.read(chain().roles["concrete"], evaluation.cells.starts[waiting])[1].round(9)
        best = {current.owner[design]: design for _, design in sorted(zip(volumes, waiting, strict=True), reverse=True)}
        for design in current.survivors(sorted(best.values()), states):
            current.found[current.owner[design]].design = design
            for other in options[current.owner[design]]:
                current.place.pop(other, None)
        moved = [design for design in best.values() if design in current.place]
    return current.found

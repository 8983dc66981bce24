"""What is known so far of each check and value of a site, step by step."""

from typing import Any

import numpy as np

from pilecode.plan import Spec
from pilecode.surface.calculating import Program
from pilecode.surface.columns import Assessed, Cause, Remark
from pilecode.text import Text
from pilecode.tools.site.cells import Cells


class Outcome:
    """A value or a check in every cell. A check's `numbers` are its utilisation, demand and capacity.

    `read` is the quantity that gives it. Most checks apply nowhere on a site, so the numbers wait until one does.
    """

    def __init__(self, spec: Spec, read: str, is_per_pile: bool, cells: Cells) -> None:
        self.spec, self.read, self.is_per_pile, self._cells = spec, read, is_per_pile, cells
        self.is_check = spec["role"] == "check"
        self.status = np.zeros(cells.size, np.int8)
        self.numbers: Any = None
        self.causes: dict[Cause, Any] = {}

    def record(self, assessed: Assessed) -> None:
        cells = assessed.cells
        self.status[cells] = assessed.status
        for cause in {**self.causes, **assessed.causes}:
            where = self.causes.setdefault(cause, np.zeros(self._cells.size, bool))
            where[cells] = assessed.causes.get(cause, False)
        if not assessed.status.any():
            return
        if self.numbers is None:
            size = self._cells.pile_starts[-1] if self.is_per_pile else self._cells.size
            self.numbers = np.zeros((3, size) if self.is_check else size)
        if self.is_check:
            self.numbers[:, cells] = assessed.verdicts()[2:]
        elif (found := assessed.values()).size:
            places = cells[assessed.places()]
            places = self._cells.pile_starts[places] + assessed.positions() if self.is_per_pile else places
            self.numbers[places] = np.equal(found, True) if found.dtype == object else found

    def causes_in(self, cell: int) -> list[Cause]:
        return [cause for cause, where in self.causes.items() if where[cell]]


class State:
    """One step of the calculation, or one of its own checks. Its arrays but the outcomes' are over the designs."""

    def __init__(self, name: str, title: Text, size: int, program: Program) -> None:
        self.name, self.title, self.program = name, title, program
        self.values: dict[str, Outcome] = {}
        self.checks: dict[str, Outcome] = {}
        # By the kind of foundation that has it: the quantity that gives each outcome. Empty for a step of the building.
        self.reads: dict[str, dict[str, str]] = {}
        # The pass that last ran it; remarks of other passes are stale.
        self.stamps = np.zeros(size, np.int32)
        self.remarks: list[tuple[int, Any, Remark]] = []
        # Whether it rested on the tip's depth; and anywhere, on one combination's loads under another.
        self.varies = np.zeros(size, bool)
        self.joins_combinations = False

    @property
    def outcomes(self) -> dict[str, Outcome]:
        return self.values | self.checks

    def applies(self) -> Any:
        """The cells where it has anything."""
        return np.any([outcome.status for outcome in self.outcomes.values()], axis=0)


def states_of(programs: dict[str, Program], cells: Cells) -> dict[str, State]:
    """`programs` are by the kind of foundation. What they name alike is one step, value or check."""
    states: dict[str, State] = {}
    for kind, program in programs.items():
        plan, specs = program.plan, program.specs
        for name, step in plan["steps"].items():
            state = states.setdefault(name, State(name, step["title"], len(cells.designs), program))
            for key, read in ((f"{name}.{key}", read) for key, read in step["shows"].items()):
                state.values.setdefault(key, Outcome(specs[key], read, specs[read]["axis"] != step["rows"], cells))
                state.reads.setdefault(kind, {})[key] = read
        for check in (entry["name"] for entry in (*plan["required"], *plan["checks"])):
            name = check.partition(".")[0]
            title = plan["call_titles"].get(name, specs[check]["title"])
            state = states.setdefault(name, State(name, title, len(cells.designs), program))
            state.checks.setdefault(check, Outcome(specs[check], check, False, cells))
            state.reads.setdefault(kind, {})[check] = check
    return {name: state for name, state in states.items() if state.outcomes}

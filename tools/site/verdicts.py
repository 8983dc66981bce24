"""What an evaluation has found, as plain data: checks, values, and each foundation's verdict."""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np

from pilecode.surface.columns import Status, governing, worst_of_each
from pilecode.tools.site.evaluation import Evaluation
from pilecode.tools.site.names import CONCRETE, LENGTH, REACTION_INPUTS, REACTIONS, REQUIRED_BARS, STRIP, TIP
from pilecode.tools.site.outcomes import Outcome
from pilecode.tools.site.search import Found
from pilecode.tools.site.stated import values_in

_NUMBERS = ("utilisation", "demand", "capacity")
_STATUSES = [status.name.lower() for status in Status]
# A foundation takes the first verdict for which it has a check.
_VERDICTS = {"refused": "refused", "failed": "failed", "not_run": "incomplete"}


def worst_cells(outcome: Outcome, cells: Any, counts: Any) -> Any:
    """One of each group of `cells`."""
    utilisation = (
        outcome.numbers[0, cells] if outcome.is_check and outcome.numbers is not None else np.zeros(len(cells))
    )
    return cells[worst_of_each(np.arange(len(counts)).repeat(counts), outcome.status[cells], utilisation)]


def worst_cell(outcome: Outcome, cells: range | list[int]) -> int:
    return int(worst_cells(outcome, np.array(cells), np.array([len(cells)]))[0])


class Verdicts:
    """`shown` has each foundation's designs, one for each borehole; `checks`, those that apply anywhere."""

    def __init__(self, evaluation: Evaluation, shown: list[list[int]]) -> None:
        self.evaluation, self.cells, self.value = evaluation, evaluation.cells, evaluation.value
        self.shown = {self.cells.designs[group[0]].name: group for group in shown}
        self.designs = [design for group in shown for design in group]
        self.required = {name: it for state in evaluation.states.values() for name, it in state.checks.items()}
        self._required_of = {
            kind: [
                name
                for state in evaluation.states.values()
                for name in state.checks
                if not state.reads or name in state.reads.get(kind, ())
            ]
            for kind in evaluation.cases_by_kind
        }
        self.checks = {name: it for name, it in self.required.items() if it.numbers is not None}
        self._values = {
            name: it
            for name, it in evaluation.outcomes.items()
            if not it.is_check
            and it.numbers is not None
            and not it.is_per_pile
            and it.spec["type"] != "boolean"
            and name != f"size.{TIP}"
        }

    @cached_property
    def _worst(self) -> Any:
        """By check and foundation, the worst cell. A foundation has the place of its first design."""
        groups = list(self.shown.values())
        cells, counts = self.cells.of(self.designs), np.array([(self.cells.counts[it] + 1).sum() for it in groups])
        found = np.zeros((len(self.checks), len(self.cells.designs)), np.intp)
        for row, outcome in zip(found, self.checks.values(), strict=True):
            row[[group[0] for group in groups]] = worst_cells(outcome, cells, counts)
        return found

    def span(self, design: int) -> range:
        return range(*self.cells.starts[design : design + 2])

    def combination(self, cell: int) -> str | None:
        return combination.name if (combination := self.cells.combinations[cell]) else None

    def check(self, check: str, cell: int) -> dict[str, Any]:
        """A waived check keeps its numbers."""
        outcome = self.checks[check]
        status = int(outcome.status[cell])
        numbers = outcome.numbers[:, cell].tolist() if status in (Status.PASSED, Status.FAILED) else [math.nan] * 3
        found = {name: value if math.isfinite(value) else None for name, value in zip(_NUMBERS, numbers, strict=True)}
        design = self.cells.designs[self.cells.design[cell]]
        word = "waived" if check in design.waivers else _STATUSES[status]
        place = {"check": check, "combination": self.combination(cell), "borehole": design.borehole}
        return place | {"status": word} | found

    def worst(self, designs: list[int]) -> Iterator[dict[str, Any]]:
        """Each check that applies to these designs of one foundation, in its worst combination and borehole."""
        if designs == self.shown[self.cells.designs[designs[0]].name]:
            cells = self._worst[:, designs[0]].tolist()
        else:
            cells = [worst_cell(it, self.cells.of(designs).tolist()) for it in self.checks.values()]
        for (check, outcome), cell in zip(self.checks.items(), cells, strict=True):
            if outcome.status[cell]:
                yield self.check(check, cell)

    def deciding(self, designs: list[int], checks: list[dict[str, Any]]) -> int:
        """The design at the borehole of a refused check, else of the governing one, else the nearest."""
        check = next((it for it in checks if it["status"] == "refused"), None) or self.governing(checks) or {}
        return next((it for it in designs if self.cells.designs[it].borehole == check.get("borehole")), designs[0])

    def governing(self, checks: list[dict[str, Any]]) -> dict[str, Any] | None:
        made = [it for it in checks if it["status"] in ("passed", "failed")]
        detailing = {name for name, it in self.checks.items() if it.spec.get("detailing")}
        place = governing([(it["status"] == "passed", it["utilisation"], it["check"] in detailing) for it in made])
        return None if place is None else made[place]

    def foundation(self, designs: list[int], found: Found | None) -> dict[str, Any]:
        checks, cells = list(self.worst(designs)), self.cells.of(designs)
        number = self.deciding(designs, checks)
        design, span = self.cells.designs[number], self.span(number)
        statuses, made = {check["status"] for check in checks}, {check["check"] for check in checks}
        tip, search = float(self.evaluation.tips[number]), None
        if found:
            rejected = [
                {"check": check, "status": _STATUSES[status], "candidates": count}
                for (check, status), count in found.rejected.most_common()
            ]
            search = {"found": found.design is not None, "rejected": rejected}
            statuses |= set() if search["found"] else {"failed"}
        bars = [self.value(REQUIRED_BARS, self.cells.starts[it]) for it in designs]
        unanswered = (it["check"] for it in checks if it["status"] not in ("passed", "waived"))
        return {
            "name": design.name,
            "kind": design.kind,
            "status": next((verdict for status, verdict in _VERDICTS.items() if status in statuses), "passed"),
            "complete": not any(Status.NOT_RUN.value in self.checks[it].status[cells] for it in unanswered),
            "borehole": design.borehole,
            "boreholes": design.boreholes,
            "levels": design.elevations or None,
            "sounding": design.sounding or None,
            "conditions": sorted(design.conditions),
            "pile": {"type": design.pile_type}
            | self.evaluation.feeds.project.section(design)
            | {TIP: self.value(f"size.{TIP}", span.start) if math.isnan(tip) else tip},
            "cap": values_in(design, "cap"),
            "piles": [{"x": x, "y": y} for x, y in design.piles],
            "length": self.value(LENGTH, span.start),
            "concrete": self.value(CONCRETE, span.start),
            "bars_required": None if None in bars else max(bars),
            "bars_not_found": bool((self.evaluation.outcomes[REQUIRED_BARS].status[cells] > Status.PASSED).any()),
            "governing": self.governing(checks),
            "checks": checks,
            "not_applicable": [check for check in self._required_of[design.kind] if check not in made],
            "waivers": design.waivers,
            "search": search,
        }

    def cell(self, cell: int) -> dict[str, Any]:
        values = {name: self.value(name, cell) for name, outcome in self._values.items() if outcome.status[cell]}
        checks = [self.check(check, cell) for check, outcome in self.checks.items() if outcome.status[cell]]
        if not (combination := self.cells.combinations[cell]):
            return {"name": None, "kind": None, "loads": None, "reactions": None, "values": values, "checks": checks}
        head: dict[str, Any] = {"name": combination.name, "kind": combination.kind, "loads": combination.loads}
        head |= {"column_loads": list(combination.column_loads)} if combination.column_loads else {}
        head |= {"factors": dict(combination.factors)} if combination.factors else {}
        head |= {"per_metre": True} if self.cells.designs[self.cells.design[cell]].kind == STRIP else {}
        reactions = [it[REACTION_INPUTS["N"]] for it in combination.reactions] or self.value(REACTIONS, cell)
        return head | {"reactions": reactions, "values": values, "checks": checks}

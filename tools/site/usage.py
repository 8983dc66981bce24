"""Which values of the project the calculation has really read, and on which of its quantities each step has rested."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np

from pilecode.plan import CASE
from pilecode.surface.columns import Assessed, Basis, Pass
from pilecode.tools.site.cases import Cases
from pilecode.tools.site.feeding import COMBINATION, SOILS
from pilecode.tools.site.model import Design
from pilecode.tools.site.names import COMBINATIONS, LAYERS, PARTS
from pilecode.tools.site.source import Address


def own_rules(design: Design) -> Iterator[tuple[str, str]]:
    """The parts that may take the place of rules, each with its keys."""
    return ((part, key) for part, values in design.parts.items() if part not in PARTS for key in values)


class Usage:
    """`found` has, by step and name, the designs for which a quantity that the project gives anywhere was computed."""

    def __init__(self, cases: Cases) -> None:
        self._cases, feeds, cells = cases, cases.feeds, cases.cells
        typed = {(key, CASE) for number in cases.is_own.nonzero()[0] for key in cases.stated[number]}
        typed |= {(key, COMBINATIONS) for part, _ in cells.by_entry for key in feeds.taken(COMBINATION, part)}
        typed |= {
            (key, LAYERS) for it in feeds.project.soils.values() for key in feeds.taken(SOILS, feeds.project.part(it))
        }
        # By key: the cells where it was read. For a value that is not a combination's, the designs' own cells.
        self._read = {place: np.zeros(cells.size, bool) for place in typed}
        self._names = {place: self._quantities(*place) for place in typed}
        self._excused = np.zeros(len(cells.designs), bool)
        self._watched = {key for design in cells.designs for _, key in own_rules(design)}
        self.found: dict[tuple[str, str], Any] = defaultdict(lambda: np.zeros(len(cells.designs), bool))

    def _quantities(self, key: str, axis: str) -> list[str]:
        specs = self._cases.feeds.specs(key, axis)
        names = [it["name"] for spec in specs for it in spec.get("parts", [spec]) if "name" in it]
        return [*names, *(f"given:{name}" for name in names)]

    def excuse(self, current: Pass, stopped: list[Assessed]) -> None:
        """What a check could read once it has its data counts as read. Under a fault nothing is called unread."""
        cells = self._cases.cells
        lacking, checks = np.zeros(len(cells.designs), bool), set()
        for it in stopped:
            for cause, rows in it.causes.items():
                designs = cells.design[it.cells[np.broadcast_to(rows, it.cells.shape)]]
                if cause.kind == "fault":
                    self._excused[designs] = True
                elif cause.kind != "cannot":
                    lacking[designs] = True
                    checks.add(it.spec["name"])
        if checks:
            names, basis = current.within_reach(checks)
            reached = {place: read.copy() for place, read in self._read.items()}
            self._mark(reached, current, basis)
            where = lacking[cells.design]
            for place, read in self._read.items():
                read |= where & reached[place] if names.isdisjoint(self._names[place]) else where

    def _mark(self, reads: dict[tuple[str, str], Any], current: Pass, basis: Basis) -> None:
        for (key, axis), read in reads.items():
            if read[current.cells if axis == COMBINATIONS else current.own].all():
                continue
            for name in self._names[key, axis]:
                for cells in basis.cells_reading(name, by_row=axis == COMBINATIONS):
                    read[cells] = True

    def note(self, current: Pass, step: str, basis: Basis) -> None:
        self._mark(self._read, current, basis)
        outline = self._cases.program.plan["steps"].get(step)
        for prefix in outline["prefixes"] if outline else ():
            for key in self._watched:
                if (designs := basis.cases_using(prefix + key)).size:
                    self.found[step, key][designs] = True

    def is_read(self, design: int, keys: list[str], axis: str = CASE) -> bool:
        own = self._cases.cells.starts[design]
        return bool(self._excused[design]) or any(self._read[key, axis][own] for key in keys)

    def addresses(self) -> set[Address]:
        """Those that any design has read."""
        cases, cells = self._cases, self._cases.cells
        found = set()
        for design in cases.is_own.nonzero()[0].tolist():
            found |= {
                it.address
                for key, it in cases.stated[design].items()
                if it.address not in found and self.is_read(design, [key])
            }
        for part, where in cells.by_entry:
            for key, given in cases.feeds.taken(COMBINATION, part).items():
                if (self._read[key, COMBINATIONS] | self._excused[cells.design])[where].any():
                    found.add(given.address)
        return found

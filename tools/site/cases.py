"""A site's designs as cases of the calculation: columns over the designs, and over the cells for the combinations."""

from collections import defaultdict
from itertools import zip_longest
from typing import Any

import numpy as np

from pilecode.surface.columns import Coded, Numbers, Pass, Pool, RowSet
from pilecode.tools.inputs.loads import LOADS, TORQUE
from pilecode.tools.site.cells import Cells
from pilecode.tools.site.feeding import COMBINATION, Feeds
from pilecode.tools.site.model import Design, Part
from pilecode.tools.site.names import (
    CAP,
    COMBINATIONS,
    LAYERS,
    LINE_LOADS,
    PILES,
    READINGS,
    SOURCE,
    STRIP,
    TIP,
    TYPE,
    switch,
)


def _pile_rows(design: Design) -> list[dict[str, Any]]:
    return [{"x": x, "y": y} | (rake or {}) for (x, y), rake in zip_longest(design.piles, design.rakes)]


class Cases:
    """Of the designs of the kind that `feeds` is for. `stated` has every design's values by key.

    The tip is kept apart, as a search moves it.
    """

    def __init__(self, feeds: Feeds, cells: Cells) -> None:
        self.feeds, self.program, self.cells = feeds, feeds.program, cells
        self.stated: list[Part] = [feeds.of_design(design) for design in cells.designs]
        self.is_own = np.array([design.kind == feeds.kind for design in cells.designs])
        own = cells.starts[:-1]
        self._pool = Pool(self.program, self._of_designs(), own, COMBINATIONS, self._of_combinations(), cells.size)

    def _of_designs(self) -> dict[str, Any]:
        designs, project = self.cells.designs, self.feeds.project
        listed: dict[str, list[Any]] = defaultdict(lambda: [None] * len(designs))
        for number, (design, stated) in enumerate(zip(designs, self.stated, strict=True)):
            values = self.implied(design) | {key: it.value for key, it in stated.items()}
            for key, value in values.items() if self.is_own[number] else ():
                listed[key][number] = value
        listed.pop(TIP, None)
        columns: dict[str, Any] = {}
        for key in sorted(listed, key=lambda key: "." in key):
            coded, is_rows = Coded.of(listed[key]), self.program.type_of(key) == "rows"
            columns[key] = RowSet.of([rows or () for rows in coded.values], coded.codes) if is_rows else coded
        plans = [(it.piles, repr(it.rakes)) if it.kind == self.feeds.kind else () for it in designs]
        piles = dict(zip(plans, designs, strict=True))
        if self.feeds.kind == CAP and any(design.columns for design in designs):
            columns["columns"] = RowSet.of([it.columns or [{}] for it in designs], np.arange(len(designs)))
        lists: dict[str, Any] = {
            PILES: (plans, lambda key: _pile_rows(piles[key]) if key else []),
            LAYERS: ([it.borehole for it in designs], self.feeds.layers),
            READINGS: (
                [(it.sounding, it.sounding_shift) for it in designs],
                lambda it: [row.values for row in project.readings_of(*it)],
            ),
        }
        if self.feeds.kind == STRIP:
            # Its rules lay them out.
            del lists[PILES]
        for name, (chosen, rows_of) in lists.items():
            known: dict[Any, int] = {}
            codes = np.array([known.setdefault(it, len(known)) for it in chosen])
            columns |= {name: RowSet.of([*map(rows_of, known)], codes)} if name in self.program.specs else {}
        return columns

    def implied(self, design: Design) -> dict[str, Any]:
        found: dict[str, Any] = {TYPE: design.pile_type} | ({SOURCE: "cpt"} if design.sounding else {})
        found |= {switch(it): False for it in design.denied} | {switch(it): True for it in design.conditions}
        found |= {"is_in_plan": True} if self.feeds.project.has_plan else {}
        # A value for an input that the edition lacks is refused when the columns are read.
        return {key: value for key, value in found.items() if value or key in self.program.specs}

    def _of_combinations(self) -> dict[str, Any]:
        is_own = self.is_own[self.cells.design].tolist()
        listed = [it if own else None for it, own in zip(self.cells.combinations, is_own, strict=True)]
        columns: dict[str, Any] = {"name": Coded.of([it and it.name for it in listed])}
        for name, key in (LINE_LOADS if self.feeds.kind == STRIP else {it: it for it in LOADS | TORQUE}).items():
            loads = np.ma.masked_invalid([it.loads.get(name, np.nan) if it else np.nan for it in listed])
            columns |= {key: Numbers(loads)} if loads.count() else {}
        if any(it and it.reactions for it in listed):
            columns["reactions"] = RowSet.of([it.reactions if it else () for it in listed], np.arange(len(listed)))
        if any(it and it.column_loads for it in listed):
            rows = [
                [{f"{key}_col": load for key, load in own.items()} for own in it.column_loads] if it else []
                for it in listed
            ]
            columns["column_loads"] = RowSet.of(rows, np.arange(len(listed)))
        for part, where in self.cells.by_entry:
            for key, given in self.feeds.taken(COMBINATION, part).items():
                old = columns.get(key) or Coded(np.full(self.cells.size, -1), [])
                columns[key] = Coded(np.where(where, len(old.values), old.codes), [*old.values, given.value])
        return columns

    def pick(self, designs: Any, tips: Any, counts: Any, cells: Any) -> Pass:
        """A case for each of `designs`, with so many of `cells` as its combinations. A tip of NaN is not given."""
        return self._pool.pick(designs, counts, cells, {TIP: tips})

    def record(self, design: int, tip: float, cells: Any) -> dict[str, Any]:
        """The same as one case."""
        return self._pool.inputs(design, cells, {TIP: tip})

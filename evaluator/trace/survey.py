"""Warnings and unconfirmed items of many cases, found on whole arrays.

Rows of a quantity that went the same way are alike, so `Findings` is asked about one row of each kind.
"""

from collections.abc import Iterator
from typing import Any

import numpy as np

from pilecode.plan import Spec, Table, bodies, branches_of
from pilecode.runtime.frame import Frame
from pilecode.runtime.masks import Mask, both, either, spread
from pilecode.runtime.rows import Rows
from pilecode.runtime.run import Run
from pilecode.solvers.contract import alike
from pilecode.trace.steps import Step, step_at


def _is_notable(citation: Any) -> bool:
    return "assumption" in citation or citation.get("evidence") == "unconfirmed"


def _notable_cells(reading: Any) -> Mask:
    table = reading.table
    if table["evidence"] == "unconfirmed":
        return True
    marked = [int(flat) for flat, mark in table["marks"].items() if mark.get("evidence") == "unconfirmed"]
    found: Mask = False
    for flat in marked:
        near: Any = True
        headings = np.unravel_index(flat, [len(axis["labels"]) for axis in table["axes"]])
        for (_, lower, upper, _), heading in zip(reading.places, headings, strict=True):
            near = near & ((lower == heading) | (upper == heading))
        found = either(found, near if type(near) is np.ndarray else bool(near))
    return found


def may_be_notable(spec: Spec, tables: dict[str, Table]) -> bool:
    """If not, `notable_rows` finds none in any run."""
    for body in bodies(spec["body"]):
        if "warning" in body or any(_is_notable(branch["cited"] or {}) for branch in branches_of(body)):
            return True
        if body["kind"] == "lookup":
            table = tables[body["table"]]
            ends = (axis.get(end) for axis in table["axes"] for end in ("below", "above"))
            if any(map(_is_notable, (table, *table["marks"].values()))) or any(isinstance(it, dict) for it in ends):
                return True
    return _is_notable(spec)


def notable_rows(frame: Frame) -> Mask:
    """The rows in which `Findings` may find something."""
    found: Mask = _is_notable(frame.spec)
    for kind, mask, details in frame.events:
        if kind == "branch":
            if details["cited"] and _is_notable(details["cited"]):
                found = either(found, mask)
        elif kind in ("assumption", "warning"):
            found = either(found, mask)
        elif kind == "reading":
            found = either(found, both(mask, _notable_cells(details)))
    return found


def survey(needed: dict[Frame, Mask], in_full: bool) -> Iterator[tuple[Any, Step]]:
    """Cases, and a step that stands for what is found in them. `in_full` also parts warnings by their values."""
    return ((step.cell.rows.cases(rows), step) for rows, step in alike_rows(needed, in_full))


def alike_rows(needed: dict[Frame, Mask], in_full: bool) -> Iterator[tuple[Any, Step]]:
    """The same, with the rows of each step's quantity in place of their cases."""
    for frame, mask in needed.items():
        if not frame.is_quantity or (mask := both(mask, notable_rows(frame))) is False:
            continue
        traits = [frame.given, *(happened for _, happened, _ in frame.events)]
        if isinstance(frame.value, Rows):
            traits.append(np.diff(frame.value.offsets) > 0)
        for kind, happened, details in frame.events:
            if kind == "reading" and details.table["marks"]:
                traits += [side for place in details.places for side in place[1:3]]
            elif kind == "warning" and in_full:
                traits += [np.where(happened, shown, 0) for shown in details.values()]
        for rows in alike(spread(mask, frame.rows.size).nonzero()[0], traits):
            yield rows, step_at(frame, int(rows[0]))


def unused_inputs(run: Run, needed: dict[Frame, Mask]) -> Iterator[tuple[Any, str]]:
    """Cases, and a value given in them on which nothing rests. One typed for several steps may serve any."""
    idle: dict[str, Any] = {}
    for cases, name in _unused(run, needed):
        key = run.supplied.keys.get(name, name)
        idle[key] = np.intersect1d(idle[key], cases) if key in idle else cases
    return ((cases, key) for key, cases in idle.items() if cases.size)


def _unused(run: Run, needed: dict[Frame, Mask]) -> Iterator[tuple[Any, str]]:
    for name, (column, *_) in run.supplied.values.items():
        if column.axis and run.program.specs[name]["role"] != "rule":
            continue
        cell = run.cells.get(name)
        if cell in needed and needed[cell] is True and not cell.rows.depth:
            yield np.arange(0), name
            continue
        rows, idle = run.rows(column.axis), np.zeros(run.cases.size, bool)
        idle[rows.cases(spread(column.present, rows.size).nonzero()[0])] = True
        for frame, mask in [(cell, True), *run.tested_for_presence.get(name, ())]:
            if frame in needed:
                idle[frame.rows.cases(spread(both(mask, needed[frame]), frame.rows.size).nonzero()[0])] = False
        yield idle.nonzero()[0], name

"""The results and checks of a run as arrays in their declared units."""

from typing import Any, NamedTuple

import numpy as np

from pilecode.runtime.frame import Frame
from pilecode.runtime.masks import Mask, Values, both, select, spread, take
from pilecode.runtime.run import Wanted
from pilecode.runtime.worst import status_of, worst_of_each
from pilecode.units import parse_unit

_TRUTHS = np.array([False, True], object)


class Verdicts(NamedTuple):
    """One check in every case; of one made for each row, the worst row.

    Where it does not apply, and in a refused case, `applies` and `passed` are false and the numbers are NaN.
    """

    applies: Any
    passed: Any
    utilisation: Any
    demand: Any
    capacity: Any


def _live(entry: Wanted, sound: Mask) -> Mask:
    rows = entry.rows
    return both(entry.applies, take(sound, rows.index("p" * rows.depth)) if rows.depth else sound)


def values_of(entry: Wanted, sound: Mask) -> Any:
    """Floats with NaN where there is no value; options and truth values are objects, with None."""
    kind, size, live = entry.spec["type"], entry.rows.size, _live(entry, sound)
    blank: Any = None if kind in ("word", "boolean") else np.nan
    if entry.cell is None or live is False or not size:
        return np.full(size, blank)
    run, values = entry.cell.run, entry.cell.value
    match kind:
        case "number":
            values = values / parse_unit(entry.spec["unit"]).scale + 0.0
        case "integer":
            values = np.rint(values)
        case "word":
            values = np.array(run.program.words, object)[spread(values, size)]
        case "boolean":
            values = _TRUTHS[spread(values, size).astype(np.intp)]
        case "row":
            listed = run.cell(entry.spec["row_of"]).value
            values = listed.positions(listed.depth)[values] + 1.0
        case "rows":
            values = np.diff(values.offsets) * 1.0
    return spread(select(live, values, blank), size)


def verdicts_of(entry: Wanted, sound: Mask, among: tuple[Any, int] | None = None) -> Verdicts:
    """`among` gives each row's owner and the number of owners, to have the worst row of each of them, not of a case."""
    rows, live = entry.rows, _live(entry, sound)
    size, owner = (among[1], among[0].__getitem__) if among else (entry.root.rows.size, rows.cases)
    verdicts = Verdicts(np.zeros(size, bool), np.zeros(size, bool), *np.full((3, size), np.nan))
    if entry.cell is None or live is False or not rows.size:
        return verdicts
    passed, demand, capacity = (spread(part, rows.size) for part in (entry.cell.value, *_sides(entry.cell)))
    with np.errstate(all="ignore"):
        utilisation = np.where((capacity > 0) & (demand >= 0), demand / capacity, np.nan)
    worst = spread(live, rows.size).nonzero()[0]
    if rows.depth:
        worst = worst[worst_of_each(owner(worst), status_of(passed[worst]), utilisation[worst])]
    for column, found in zip(verdicts, (True, passed, utilisation, demand, capacity), strict=True):
        column[owner(worst)] = take(found, worst)
    return verdicts


def _sides(check: Frame) -> list[Values]:
    """Demand and capacity, which a check may take over from another."""
    found: list[Values] = [np.nan, np.nan]
    bodies = [check.spec["body"], *(details["body"] for kind, _, details in check.events if kind == "branch")]
    for term, cell, index, mask in check.uses:
        if cell.spec["role"] == "check" and any(term is body.get("term") for body in bodies):
            found = [select(mask, take(side, index), old) for side, old in zip(_sides(cell), found, strict=True)]
    for kind, mask, details in check.events:
        if kind == "sides":
            sides = details[1:] if details[0][0] == "<" else details[:0:-1]
            scale = parse_unit(check.spec["sides_unit"]).scale
            found = [select(mask, side / scale, old) for side, old in zip(sides, found, strict=True)]
    return found

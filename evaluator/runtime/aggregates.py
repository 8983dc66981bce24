"""Functions over rows: sums, extremes, chosen rows, interpolation along a curve, neighbours."""

import math
import operator
from collections.abc import Callable
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from pilecode.plan import ROW_FINDERS, Aggregate, Shift
from pilecode.runtime.frame import Evaluator, Frame
from pilecode.runtime.masks import (
    PLACEHOLDER,
    Mask,
    Values,
    both,
    either,
    item,
    select,
    settle,
    spread,
    squeeze,
    take,
    without,
)
from pilecode.text import Text, format_number, say
from pilecode.values import slack

_FEW_ROWS = 64
_FOLDS: dict[str, Callable[[Any, Any], Any]] = {"sum": operator.add, "largest": max, "smallest": min}


class _Members(NamedTuple):
    """The rows that meet an aggregate's condition, and the frame that they belong to."""

    frame: Frame
    mask: Mask
    term: Aggregate
    rows: Any
    owners: Any
    values: list[Any]

    def counts(self) -> Any:
        return np.bincount(self.owners, minlength=self.frame.rows.size)

    def refuse(self, wrong: Any, wording: Callable[[int], Text]) -> None:
        self.frame.fail(both(self.mask, settle(wrong)), wording)

    def require_some(self) -> Any:
        counts, function, rows = self.counts(), self.term[1], self.term[2]
        message = say(f"{function}() finds no row of {rows}", f"{function}() не находит ни одной строки в {rows}")
        self.refuse(counts == 0, lambda _: message)
        return counts

    def fold(self, function: Any, start: float, values: Any) -> Any:
        folded = np.full(self.frame.rows.size, start)
        function.at(folded, self.owners, values)
        return folded


def over(term: Aggregate, condition: Evaluator | None, operands: list[Evaluator]) -> Evaluator:
    function, target, chain = term[1], term[2], term[3]
    up = "p" * len(chain)
    outer_operand = operands.pop() if function == "interpolate" else None

    def evaluate(frame: Frame, mask: Mask) -> Values:
        frames = frame.descend(term, chain, mask)
        inner = frames[-1]
        rows = inner.rows
        included = False if not rows.size else condition(inner, True) if condition else True
        if inner.bad is not False and condition:
            included = without(included, inner.bad)
        values = []
        for operand in operands:
            values.append(operand(inner, included) if included is not False else PLACEHOLDER)
        inner.value = included
        frame.ascend(term, frames, mask)
        if function == "all":
            included = without(True, included)
        if frame.rows.size == 1 and 0 < rows.size < _FEW_ROWS and rows.link is None:
            quick = _of_few_rows(function, included, values, rows.size)
            if quick is not None:
                return quick
        if included is True:
            chosen, owners, values = None, rows.index(up), [spread(value, rows.size) for value in values]
        else:
            chosen = spread(included, rows.size).nonzero()[0]
            owners, values = rows.index(up).take(chosen), [spread(take(value, chosen), len(chosen)) for value in values]
        if chosen is None and function in ROW_FINDERS:
            chosen = np.arange(rows.size)
        members = _Members(frame, mask, term, chosen, owners, values)
        if outer_operand:
            return squeeze(_interpolate(members, spread(outer_operand(frame, mask), frame.rows.size)))
        if function not in ROW_FINDERS:
            return _reduce(function, members)
        found = _find_row(function, members)
        return squeeze(rows.linked[found] if rows.name != target and rows.size else found)

    return evaluate


def _of_few_rows(function: str, included: Mask, values: list[Values], size: int) -> Values:
    """The common aggregates of one case in plain Python, where calling numpy costs more than the work. Else None."""
    if function in ("any", "all"):
        return (included is not False) == (function == "any")
    if included is False:
        return None
    if function == "count":
        return np.float64(size if included is True else included.tolist().count(True))
    if function == "first_row":
        return 0 if included is True else included.tolist().index(True)
    if function in _FOLDS and type(values[0]) is np.ndarray:
        numbers = (values[0] if included is True else values[0][included]).tolist()
        return None if any(map(math.isnan, numbers)) else np.float64(reduce(_FOLDS[function], numbers))
    return None


def _reduce(function: str, members: _Members) -> Values:
    if function in ("any", "all"):
        return settle((members.counts() > 0) == (function == "any"))
    if function == "count":
        return squeeze(members.counts().astype(float))
    values = members.values[0]
    if function == "product":
        return squeeze(members.fold(np.multiply, 1.0, values))
    if function in ("sum", "mean"):
        total = np.bincount(members.owners, values, members.frame.rows.size).astype(float, copy=False)
        return squeeze(total / members.require_some() if function == "mean" else total)
    members.require_some()
    sign = 1 if function == "largest" else -1
    return squeeze(sign * members.fold(np.maximum, -np.inf, sign * values))


def _find_row(function: str, members: _Members) -> Any:
    counts, rows, owners = members.require_some(), members.rows, members.owners
    if function == "row":
        name = members.term[2]
        message = say(f"row() finds more than one row of {name}", f"row() находит более одной строки в {name}")
        members.refuse(counts > 1, lambda _: message)
    if members.values:
        values = members.values[0] * (1 if function == "row_of_largest" else -1)
        best = members.fold(np.maximum, -np.inf, values)[owners]
        is_best = values >= best - slack(best)
        rows, owners = rows[is_best], owners[is_best]
    found = np.zeros(len(counts), np.intp)
    order = slice(None, None, 1 if function == "last_row" else -1)
    # Of repeated indices, numpy assigns the last.
    found[owners[order]] = rows[order]
    return found


def _interpolate(members: _Members, at: Any) -> Any:
    (x, y), owners, name = members.values, members.owners, members.term[2]
    counts = members.require_some()
    if not x.size:
        return np.zeros(len(counts))
    falling = owners[1:][(x[1:] < x[:-1] - slack(x[:-1])) & (owners[1:] == owners[:-1])]
    unsorted = say(f"the rows of {name} must be in ascending order", f"строки {name} должны идти по возрастанию")
    members.refuse(np.bincount(falling, minlength=len(counts)) > 0, lambda _: unsorted)
    first = np.minimum(counts.cumsum() - counts, x.size - 1)
    passed = np.bincount(owners[x < (at - slack(at))[owners]], minlength=len(counts))

    def outside(row: int) -> Text:
        value, low, high = (format_number(v) for v in (item(at, row), x[first[row]], x[first[row] + counts[row] - 1]))
        return say(
            f"{value} lies outside {name}, which runs from {low} to {high} (in kN, m, s)",
            f"{value} лежит вне {name}: там значения от {low} до {high} (в кН, м, с)",
        )

    members.refuse((passed == counts) | (at + slack(at) < x[first]), outside)
    upper = np.minimum(first + passed, x.size - 1)
    lower = np.maximum(upper - 1, first)
    return np.where(upper > lower, y[lower] + (y[upper] - y[lower]) * (at - x[lower]) / (x[upper] - x[lower]), y[upper])


def shift(term: Shift, operands: list[Evaluator]) -> Evaluator:
    function, levels = term[1], term[2]

    def evaluate(frame: Frame, mask: Mask) -> Values:
        rows, inner = frame.rows, frame.inner(frame.rows)
        values = operands[0](inner, True)
        if function == "running_sum":
            here, first = np.arange(rows.size), rows.spans(levels)[rows.index("p" * levels)]
            frame.groups += ((term, inner, first, here + 1, mask),)
            if inner.bad is not False:
                frame.bad = either(frame.bad, both(mask, settle(_running(inner.bad * 1.0, here, first) > 0)))
            return _running(values, here, first)
        has_neighbour, neighbour, past = rows.neighbours(levels, -1 if function == "previous" else 1)
        inside, at_edge = both(mask, has_neighbour), without(mask, has_neighbour)
        frame.groups += ((term, inner, neighbour, past, inside),)
        if inner.bad is not False:
            frame.bad = either(frame.bad, both(inside, take(inner.bad, neighbour)))
        shifted = take(values, neighbour)
        return shifted if at_edge is False else select(has_neighbour, shifted, operands[1](frame, at_edge))

    return evaluate


def like_next(frame: Frame, route: str, apart: str) -> Mask:
    """Which listed rows are followed by one that is given the same values in every column but `apart`."""
    rows = frame.rows.follow(route)
    alike, neighbour, _ = rows.neighbours(1, 1)
    for name, columns in frame.run.supplied.values.items():
        for axis, values, present, _ in columns:
            if axis == rows.name and name != apart:
                values, present = spread(values, rows.size), spread(present, rows.size)
                same = (present == present[neighbour]) & (~present | (values == values[neighbour]))
                alike = both(alike, settle(same))
    return alike


def _running(values: Values, here: Any, first: Any) -> Any:
    """Sums by doubling strides. One `cumsum` would let a case's rounding, or its NaN, leak into the next case."""
    total = spread(values, len(here)).copy()
    stride = 1
    while (reaching := (here - stride >= first).nonzero()[0]).size:
        total[reaching] += total[reaching - stride]
        stride *= 2
    return total

"""The cheapest candidate of each foundation, with few marks and cap forms and one bearing stratum among them all."""

import math
from collections.abc import Callable, Hashable, Iterable
from functools import cache, partial
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np

# Up to so many sets are all tried. Beyond it, members are added and swapped while that lowers the cost.
_SETS_IN_FULL = 3000
_FREE = -1
Members = tuple[int, ...]


class Selected(NamedTuple):
    """`picks` has a candidate's number for each foundation, or -1 if the limits leave it none."""

    picks: list[int]
    is_exact: bool


def coded(keys: Iterable[Hashable]) -> Any:
    """None is a candidate that no limit counts."""
    known: dict[Hashable, int] = {None: _FREE}
    return np.array([known.setdefault(key, len(known) - 1) for key in keys], np.intp)


class Selection:
    """The arrays are over all candidates. `owner` is the number of the foundation."""

    def __init__(self, owner: Any, mark: Any, form: Any, stratum: Any, limits: tuple[int | None, int | None]) -> None:
        self._owner, self._mark, self._form, self._stratum = owner, mark, form, stratum
        self._max_marks, self._max_forms = limits
        self._size, self._is_exact = int(owner.max()) + 1, True

    def __call__(self, cost: Any) -> Selected:
        """A candidate that is out has an infinite cost."""
        self._is_exact, live = True, np.isfinite(cost).nonzero()[0]
        # To leave a foundation without a candidate costs more than any design.
        self._cost, self._penalty = cost, 2 * self._size * (cost[live].max(initial=0) + 1)
        best, chosen = math.inf, live[:0]
        for stratum in _codes(self._stratum[live]) or [_FREE]:
            total, own = self._with_marks(_among(live, self._stratum, (stratum,)), best)
            best, chosen = (total, own) if total < best else (best, chosen)
        chosen = chosen[np.argsort(cost[chosen], kind="stable")]
        owners, firsts = np.unique(self._owner[chosen], return_index=True)
        picks = np.full(self._size, -1)
        picks[owners] = chosen[firsts]
        return Selected(picks.tolist(), self._is_exact)

    def _least(self, live: Any, column: Any) -> Any:
        """By column, and by foundation. The last row is for candidates that no limit counts."""
        table = np.full((int(column.max()) + 2, self._size), self._penalty)
        np.minimum.at(table.reshape(-1), column[live] % len(table) * self._size + self._owner[live], self._cost[live])
        return table

    def _with_marks(self, live: Any, best: float) -> tuple[float, Any]:
        marks, table = _codes(self._mark[live]), self._least(live, self._mark)
        size, chosen = min(self._max_marks or len(marks), len(marks)), live[:0]

        @cache
        def solved(members: Members) -> tuple[float, Any]:
            return self._with_forms(_among(live, self._mark, members))

        if math.comb(len(marks), size) > _SETS_IN_FULL:
            self._is_exact = False
            return solved(_swapped(marks, size, lambda kept: [solved(tuple(sorted((*kept, it))))[0] for it in marks]))
        # With any number of forms a set of marks costs no more, so most sets need not be solved.
        for bound, members in sorted((_total(table, it), it) for it in combinations(marks, size)):
            if bound < best and solved(members)[0] < best:
                best, chosen = solved(members)
        return best, chosen

    def _with_forms(self, live: Any) -> tuple[float, Any]:
        table = self._least(live, self._form)
        members = tuple(it for it in np.unique(table[::-1].argmin(axis=0)).tolist() if it)
        members = tuple(len(table) - 1 - it for it in members)
        if self._max_forms and len(members) > self._max_forms:
            forms = _undominated(table, _codes(self._form[live]))
            size = min(self._max_forms, len(forms))
            totals = partial(_totals, table, table[forms])
            if math.comb(len(forms), size - 1) * self._size <= _SETS_IN_FULL * 20:
                tried = ((totals(kept), kept) for kept in combinations(forms, size - 1))
                members = min((float(it.min()), (*kept, forms[it.argmin()])) for it, kept in tried)[1]
            else:
                members, self._is_exact = _swapped(forms, size, totals), False
        return _total(table, members), _among(live, self._form, members)


def _codes(codes: Any) -> list[int]:
    return list(np.bincount(codes + 1)[1:].nonzero()[0].tolist())


def _among(live: Any, codes: Any, members: Members) -> Any:
    return live[np.isin(codes[live], [*members, _FREE])]


def _total(table: Any, members: Members) -> float:
    return float(table[[*members, _FREE]].min(axis=0).sum())


def _totals(table: Any, added: Any, kept: Members) -> Any:
    return np.minimum(added, table[[*kept, _FREE]].min(axis=0)).sum(axis=1)


def _undominated(table: Any, rows: list[int]) -> list[int]:
    """Without those that another matches or beats for every foundation."""
    kept: list[int] = []
    for row in sorted(rows, key=lambda it: table[it].sum()):
        if not (table[kept] <= table[row]).all(axis=1).any():
            kept.append(row)
    return kept


def _swapped(items: list[int], size: int, totals: Callable[[Members], Any]) -> Members:
    """`totals` gives the cost of these members with each of the items."""
    members, best = list[int](), math.inf
    for _ in range(size):
        members.append(items[int(np.argmin(totals(tuple(members))))])
    is_better = True
    while is_better:
        is_better = False
        for place in range(size):
            tried = totals((*members[:place], *members[place + 1 :]))
            if min(tried) < best * (1 - 1e-12):
                best, members[place], is_better = min(tried), items[int(np.argmin(tried))], True
    return tuple(sorted(set(members)))

"""Likely slips of the hand in a revised table. They are warnings: a code may really change so."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise, product
from typing import Any

from pilecode.text import Text, say

Key = tuple[Any, ...]
# Half an order of magnitude and more, since a slipped point may come with a real change.
_JUMP = 5
_FEWEST_SHIFTED = 3


def axis_keys(axis: dict[str, Any]) -> list[Any]:
    return [
        tuple(key) if isinstance(key, list) else key
        for key in axis.get("words", axis.get("nodes", axis.get("bands", ())))
    ]


def cell_keys(table: dict[str, Any]) -> list[Key]:
    """The keys of each of `values`."""
    return list(product(*map(axis_keys, table["axes"]))) if table["values"] else []


def likely_slips(old: dict[str, Any], new: dict[str, Any]) -> list[tuple[int, Text]]:
    """Each slip with the index in `new["values"]` of the cell where it shows. Only changed cells are suspected."""
    change = _Change(old, new)
    found = list(change.jumps())
    for position, axis in enumerate(new["axes"]):
        found += change.copies(position)
        for series in change.series(position):
            found += change.shift(series, axis["name"])
            if "words" not in axis:
                found += change.broken_order(series, axis["name"])
                found += change.outliers(series)
    return sorted(((change.index[key], text) for key, text in found), key=lambda slip: slip[0])


class _Change:
    def __init__(self, old: dict[str, Any], new: dict[str, Any]) -> None:
        self.index = {key: place for place, key in enumerate(cell_keys(new))}
        self.old, self.new = (
            {key: value for key, value in zip(cell_keys(table), table["values"], strict=True) if value is not None}
            for table in (old, new)
        )
        self.changed = {key for key, value in self.new.items() if value != self.old.get(key)}

    def series(self, position: int) -> Iterator[list[Key]]:
        """The runs of numbers along one axis that hold a change."""
        runs = defaultdict(list)
        for key in self.new:
            runs[key[:position], key[position + 1 :]].append(key)
        return (run for run in runs.values() if not self.changed.isdisjoint(run))

    def jumps(self) -> Iterator[tuple[Key, Text]]:
        for key in self.changed & set(self.old):
            before, after = self.old[key], self.new[key]
            if before * after < 0:
                yield key, say("the sign has changed", "изменился знак")
            elif before and after and _factor(before, after) >= _JUMP:
                times = f"{_factor(before, after):.3g}"
                yield (
                    key,
                    say(f"a {times}-fold jump from the old value", f"скачок от прежнего значения, кратность {times}"),
                )

    def outliers(self, series: list[Key]) -> Iterator[tuple[Key, Text]]:
        for place, key in enumerate(series):
            near = [self.new[other] for other in series[max(place - 1, 0) : place + 2] if other != key]
            is_new = key not in self.old and len(series) > 2 and self.new[key]
            if is_new and all(value and _factor(value, self.new[key]) >= _JUMP for value in near):
                yield (
                    key,
                    say("a jump of about tenfold from its neighbours", "отличается от соседних примерно на порядок"),
                )

    def broken_order(self, series: list[Key], axis: str) -> Iterator[tuple[Key, Text]]:
        before, after = [self.old[key] for key in series if key in self.old], [self.new[key] for key in series]
        if len(before) >= 3:
            directions = [sign for sign in (1, -1) if not _reversals(before, sign)]
        else:
            # With no past to go by, a long series that turns back just once is taken to be monotonic.
            directions = [sign for sign in (1, -1) if len(after) >= 5 and len(_reversals(after, sign)) <= 1]
        if not directions:
            return
        for place in min((_reversals(after, sign) for sign in directions), key=len):
            suspect = next((key for key in series[place : place + 2] if key in self.changed), None)
            if suspect:
                yield suspect, say(f"breaks a monotonic series along {axis}", f"нарушает монотонность ряда по {axis}")

    def shift(self, series: list[Key], axis: str) -> Iterator[tuple[Key, Text]]:
        changed = [key for key in series if key in self.changed and key in self.old]
        for pairs in (pairwise(series), pairwise(series[::-1])):
            moved = [key for key, beside in pairs if key in changed and self.new[key] == self.old.get(beside)]
            if len(moved) >= max(_FEWEST_SHIFTED, len(changed) - 1):
                en = f"{len(moved)} values look shifted by one place along {axis}"
                yield changed[0], say(en, f"похоже на сдвиг на одну ячейку по {axis} (значений: {len(moved)})")

    def copies(self, position: int) -> Iterator[tuple[Key, Text]]:
        """Whole rows or columns that now hold the old values of the one beside them."""
        slices: dict[Any, list[Key]] = defaultdict(list)
        for key in self.index:
            slices[key[position]].append(key)
        for first, second in pairwise(slices.values()):
            for own, beside in ((first, second), (second, first)):
                changed = [key for key in own if key in self.changed and key in self.old]
                is_copy = [self.new.get(key) for key in own] == [self.old.get(key) for key in beside]
                if is_copy and len(changed) >= _FEWEST_SHIFTED:
                    en = "this row or column looks shifted: it repeats the old values of the one beside it"
                    yield changed[0], say(en, "похоже на сдвиг: строка или столбец повторяет прежние значения соседних")


def _factor(first: float, second: float) -> float:
    return max(abs(first / second), abs(second / first))


def _reversals(values: list[float], sign: int) -> list[int]:
    return [place for place, (first, second) in enumerate(pairwise(values)) if (second - first) * sign < 0]

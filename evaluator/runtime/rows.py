"""Ragged rows as flat arrays: each row knows its owner, and each owner the span of its rows."""

from typing import Any

import numpy as np

from pilecode.runtime.masks import Mask, settle


class Rows:
    __slots__ = ("name", "size", "depth", "parent", "owner", "offsets", "link", "linked", "keeps_numbers", "_indices")

    def __init__(self, name: str, size: int) -> None:
        self.name, self.size, self.depth = name, size, 0
        self.parent: Rows | None = None
        self.link: Rows | None = None
        self.owner: Any = None
        self.offsets: Any = None
        self.linked: Any = None
        # Whether each row goes by the number of its owner, which has no other.
        self.keeps_numbers = False
        self._indices: dict[str, Any] = {}

    def divide(self, name: str, counts: Any) -> "Rows":
        """New rows, `counts[i]` of them under row i of these."""
        offsets = np.zeros(self.size + 1, np.intp)
        np.add.accumulate(counts, out=offsets[1:])
        rows = Rows(name, offsets.item(-1))
        rows.parent, rows.depth = self, self.depth + 1
        rows.offsets, rows.owner = offsets, np.arange(self.size).repeat(counts)
        return rows

    def follow(self, route: str) -> "Rows":
        rows: Any = self
        for hop in route:
            rows = rows.parent if hop == "p" else rows.link
        return rows  # type: ignore[no-any-return]

    def route_to(self, name: str) -> str | None:
        """To the rows of this name, through owners or through the rows that a call was passed."""
        if self.name == name:
            return ""
        for hop, rows in (("p", self.parent), ("l", self.link)):
            if rows is not None and (rest := rows.route_to(name)) is not None:
                return hop + rest
        return None

    def index(self, route: str) -> Any:
        """For each of these rows, the row at the end of `route`."""
        if route not in self._indices:
            last = self.follow(route[:-1]) if len(route) > 1 else self
            hop = last.owner if route[-1] == "p" else last.linked
            self._indices[route] = hop.take(self.index(route[:-1])) if len(route) > 1 else hop
        return self._indices[route]

    def spans(self, levels: int) -> Any:
        """Where the rows of each owner, `levels` up, begin; one more entry marks the end."""
        return self.offsets if levels == 1 else self.offsets[self.follow("p").spans(levels - 1)]

    def positions(self, levels: int = 1) -> Any:
        """The place of each row, from 0, among those of its owner `levels` up."""
        return np.arange(self.size) - self.spans(levels).take(self.index("p" * levels))

    def neighbours(self, levels: int, step: int) -> tuple[Mask, Any, Any]:
        """Which rows have a row `step` away under the same owner, that row, and the one past it."""
        key = f"{levels}:{step}"
        if key not in self._indices:
            owners, beside = self.index("p" * levels), np.arange(step, self.size + step)
            beside[-1] %= self.size
            exists = owners == owners[beside]
            exists[0 if step < 0 else -1] = False
            self._indices[key] = settle(exists), beside, beside + 1
        return self._indices[key]  # type: ignore[no-any-return]

    def cases(self, rows: Any) -> Any:
        """The case to which each of these rows belongs."""
        return self.index("p" * self.depth)[rows] if self.depth else rows

    def number(self, row: int) -> int:
        """The row's number within its case, from 1."""
        if self.keeps_numbers and self.parent:
            return self.parent.number(self.owner[row])
        top = self
        while top.parent:
            top = top.parent
        if top.size == 1:
            return int(row) + 1
        return int(row - self.spans(self.depth)[self.index("p" * self.depth)[row]]) + 1

    def path(self, row: int) -> list[str | int]:
        """Names and places from the case down to this row."""
        if self.parent is None:
            return []
        owner = int(self.owner[row])
        return [*self.parent.path(owner), self.name, int(row - self.offsets[owner])]

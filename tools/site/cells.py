"""The cells of a site: for each design one of its own, then one for each of its combinations."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from pilecode.errors import refusal
from pilecode.text import say
from pilecode.tools.site.model import Combination, Design

MAX_CELLS = 2_000_000


def limit_cells(foundations: list[Design], options: int) -> None:
    """Before the options are made: that alone takes minutes for so many."""
    size = (1 + options) * sum(1 + len(foundation.combinations) for foundation in foundations)
    if size > MAX_CELLS:
        en = f"foundations × options × combinations make {size} cells, over {MAX_CELLS}: split the project"
        ru = f"фундаменты × варианты × сочетания дают {size} ячеек, больше {MAX_CELLS}: разделите проект"
        raise refusal(say(en, ru))


class Cells:
    def __init__(self, designs: list[Design]) -> None:
        self.designs = designs
        counts = np.array([1 + len(design.combinations) for design in designs])
        self.size = int(counts.sum())
        # The number of each design's combinations.
        self.counts = counts - 1
        self.starts = np.append(0, counts.cumsum())
        self.design = np.arange(len(designs)).repeat(counts)
        self.own = self.starts[self.design]
        self.combinations: list[Combination | None] = [it for d in designs for it in (None, *d.combinations)]
        self.kinds = np.array([it.kind if it else "" for it in self.combinations])
        codes: dict[object, int] = {}
        entries = np.array([codes.setdefault(it and it.part["kind"].address, len(codes)) for it in self.combinations])
        # Each entry of the project's `combinations`, and the cells that it covers.
        self.by_entry = [
            (it.part, entries == entries[cell])
            for cell in np.unique(entries, return_index=True)[1]
            if (it := self.combinations[cell])
        ]
        self.pile_counts = np.array([len(design.piles) for design in designs])[self.design]
        self.pile_starts = np.append(0, self.pile_counts.cumsum())

    def label(self, cell: int) -> str:
        """The cell's address, as `--explain` takes it."""
        design, combination = self.designs[self.design[cell]], self.combinations[cell]
        return f"{design.label}/{combination.name}" if combination else design.label

    def of(self, designs: Iterable[int]) -> Any:
        """All cells of these designs."""
        return np.concatenate([np.arange(0), *(np.arange(*self.starts[d : d + 2]) for d in designs)])

    def loaded(self, designs: Any) -> Any:
        """The cells of these designs' combinations."""
        counts = self.counts[designs]
        return (self.starts[designs] + 1 - counts.cumsum() + counts).repeat(counts) + np.arange(counts.sum())

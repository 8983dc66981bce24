"""Quick answers about whole frames, which spare most of a walk over single values."""

from collections.abc import Iterable

from pilecode.runtime.frame import Frame, Store
from pilecode.runtime.masks import settle
from pilecode.trace.steps import Spared
from pilecode.trace.survey import may_be_notable, notable_rows


def spared(run: Store) -> Spared:
    """For a walk that seeks assumptions, warnings and unconfirmed items. It meets them in the order of a full walk.

    A frame is quiet if there is none in it or under it. Its rows are alike if each leads to the same ones.
    """
    if run.spared is None:
        may_tell = run.program.may_tell
        for name in run.cells.keys() - may_tell.keys():
            may_tell[name] = may_be_notable(run.program.specs[name], run.program.plan["tables"])
        telling = {cell for name, cell in run.cells.items() if may_tell[name] and notable_rows(cell) is not False}
        # A limit or a search may read the value that reads it. It is taken as quiet, unless that proves wrong.
        sorter = _Sorter(telling, trusts_loops=True)
        sorter.sort(run.cells.values())
        if not sorter.trusted <= sorter.quiet:
            sorter = _Sorter(telling, trusts_loops=False)
            sorter.sort(run.cells.values())
        run.spared = Spared(sorter.quiet, sorter.alike)
    found: Spared = run.spared
    return found


class _Sorter:
    """Takes frames in the order in which they were finished, and so each after those that it reads."""

    def __init__(self, telling: set[Frame], trusts_loops: bool) -> None:
        self._loud, self._trusts_loops = set(telling), trusts_loops
        self.quiet: set[Frame] = set()
        self.alike: set[Frame] = set()
        self.trusted: set[Frame] = set()

    def sort(self, frames: Iterable[Frame]) -> None:
        quiet, loud = self.quiet, self._loud
        for frame in frames:
            is_quiet = is_alike = frame not in loud
            for group in frame.groups:
                self.sort(group[1:2])
                if group[1] not in quiet:
                    is_quiet = is_alike = False
            for _, cell, _, mask in frame.uses:
                if cell in quiet:
                    continue
                if self._trusts_loops and cell not in loud:
                    self.trusted.add(cell)
                    continue
                is_quiet = False
                is_alike = is_alike and mask is True and (cell.rows.size == 1 or cell in self.alike)
            (quiet if is_quiet else loud).add(frame)
            if is_alike and not is_quiet:
                self.alike.add(frame)


def surely_needed(roots: list[Frame], names: Iterable[str]) -> bool:
    """Of a run of one case: whether the roots plainly rest on what is given under each name. If not, they still may."""
    sought = [roots[0].run.cells.get(name) for name in names] if roots else [None]
    if not all(cell and cell.given is not False for cell in sought):
        return False
    whole, met = list(roots), set(roots)
    for frame in whole:
        while sought and sought[-1] in met:
            sought.pop()
        if not sought:
            return True
        for _, cell, index, mask in frame.uses:
            if cell not in met and (
                (mask is True and index is None) or (cell.rows.size == 1 and settle(mask) is not False)
            ):
                met.add(cell)
                whole.append(cell)
        for _, inner, _, _, mask in frame.groups:
            if mask is True and inner.rows.size and inner.rows.depth > frame.rows.depth:
                whole.append(inner)
    return met.issuperset(sought)

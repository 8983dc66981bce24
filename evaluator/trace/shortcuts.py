"""Quick answers about whole frames, which spare most of a walk over single values."""

from collections.abc import Iterable

from pilecode.runtime.frame import Frame, Store
from pilecode.runtime.masks import settle
from pilecode.trace.steps import Spared
from pilecode.trace.survey import notable_rows


def spared(run: Store) -> Spared:
    """For a walk that seeks assumptions, warnings and unconfirmed items. It meets them in the order of a full walk.

    A frame is quiet if there is none in it or under it. Its rows are alike if each leads to the same ones.
    A frame that reads one made after it, as in a search, is neither.
    """
    if run.spared is None:
        run.spared = Spared(set(), set())
        _sort(run.cells.values(), *run.spared)
    found: Spared = run.spared
    return found


def _sort(frames: Iterable[Frame], quiet: set[Frame], alike: set[Frame]) -> None:
    for frame in frames:
        is_quiet = is_alike = True
        for group in frame.groups:
            _sort(group[1:2], quiet, alike)
            if group[1] not in quiet:
                is_quiet = is_alike = False
        for _, cell, _, mask in frame.uses:
            if cell not in quiet:
                is_quiet = False
                if mask is not True or not (cell.rows.size == 1 or cell in alike):
                    is_alike = False
                    break
        if is_alike:
            spec = frame.spec
            may_tell = frame.events or "assumption" in spec or spec.get("evidence") == "unconfirmed"
            if not may_tell or notable_rows(frame) is False:
                (quiet if is_quiet else alike).add(frame)


def surely_needed(roots: list[Frame], names: Iterable[str]) -> bool:
    """Of a run of one case: whether the roots plainly rest on what is given under each name. If not, they still may."""
    sought = [roots[0].run.cells.get(name) for name in names] if roots else [None]
    if not all(cell and cell.given is not False for cell in sought):
        return False
    whole, met = list(roots), set(roots)
    for frame in whole:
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

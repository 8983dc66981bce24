"""Quick answers about whole frames, which spare most of a walk over single values."""

from collections.abc import Iterable

from pilecode.runtime.frame import Frame, Store
from pilecode.runtime.masks import settle
from pilecode.trace.survey import notable_rows


def quiet_frames(run: Store) -> set[Frame]:
    """Those in and under which there is no assumption, warning or unconfirmed item, in any row.

    A frame that reads one made after it, as in a search, is not counted as quiet.
    """
    if run.quiet is None:
        run.quiet = set()
        _add_quiet(run.cells.values(), run.quiet)
    return run.quiet


def _add_quiet(frames: Iterable[Frame], quiet: set[Frame]) -> None:
    for frame in frames:
        if frame.groups:
            inner = [group[1] for group in frame.groups]
            _add_quiet(inner, quiet)
            if not quiet.issuperset(inner):
                continue
        for use in frame.uses:
            if use[1] not in quiet:
                break
        else:
            spec = frame.spec
            may_tell = frame.events or "assumption" in spec or spec.get("evidence") == "unconfirmed"
            if not may_tell or notable_rows(frame) is False:
                quiet.add(frame)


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

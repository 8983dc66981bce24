"""Which rows of which quantities the results rest on, found on whole arrays: for long lists and large batches."""

from collections import deque
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from pilecode.runtime.frame import Frame
from pilecode.runtime.masks import Mask, both, either, settle, spread, take, without
from pilecode.trace.steps import Step, step_at

# What all rows of a frame read between them.
Reads = dict[Frame, list[tuple[Frame, Mask]]]


def reach(
    roots: list[Frame], cases: Mask, known: Reads | None = None, skipped: Iterable[Frame] = ()
) -> dict[Frame, Mask]:
    """The rows needed of each frame, inner frames included. Many walks over one run may share `known`.

    The frames `skipped` are left out, with all that only they read.
    """
    needed: dict[Frame, Mask] = {}
    fresh: dict[Frame, Mask] = dict.fromkeys(roots, cases)
    waiting = deque(fresh)
    # Nothing more is to be learnt of these.
    settled = set(skipped)
    while waiting:
        frame = waiting.popleft()
        old = needed.get(frame, False)
        if (rows := without(fresh.pop(frame), old)) is False or not frame.rows.size:
            continue
        needed[frame] = either(old, rows)
        if needed[frame] is True:
            settled.add(frame)
        read: Iterable[tuple[Frame, Mask]] = _read_by(frame, rows, settled)
        if known is not None and rows is True:
            read = known[frame] if frame in known else known.setdefault(frame, list(_read_by(frame, rows, set())))
        for used, mask in read:
            if used in settled:
                continue
            if used in fresh:
                mask = either(fresh[used], mask)
            else:
                waiting.append(used)
            fresh[used] = mask
            if mask is True:
                settled.add(used)
    return needed


def _read_by(frame: Frame, rows: Mask, settled: set[Frame]) -> Iterator[tuple[Frame, Mask]]:
    for _, cell, index, mask in frame.uses:
        if cell in settled or (reading := both(rows, mask)) is False:
            continue
        if index is None or cell.rows.size == 1:
            yield cell, reading if index is None else True
        else:
            read = np.zeros(cell.rows.size, bool)
            read[index.compress(reading) if type(index) is np.ndarray and reading is not True else index] = True
            yield cell, settle(read)
    for _, inner, starts, ends, mask in frame.groups:
        if inner in settled or (reading := both(rows, mask)) is False:
            continue
        if (levels := inner.rows.depth - frame.rows.depth) > 0:
            # Rows below ours are each read by their owner.
            yield inner, reading if reading is True else take(reading, inner.rows.index("p" * levels))
        else:
            size, chosen = inner.rows.size, slice(None) if reading is True else reading
            opened = np.bincount(starts[: frame.rows.size][chosen], minlength=size + 1)
            closed = np.bincount(ends[: frame.rows.size][chosen], minlength=size + 1)
            yield inner, settle((opened - closed).cumsum()[:size] > 0)


def samples(needed: dict[Frame, Mask]) -> Iterator[Step]:
    """Enough steps to show all that happened: the first row of each quantity, of each event, and of each table cell."""
    for frame, rows in needed.items():
        if not frame.is_quantity:
            continue
        masks = [rows, without(rows, frame.given), *(both(rows, mask) for _, mask, _ in frame.events)]
        chosen = {0 if mask is True else int(mask.argmax()) for mask in masks if mask is not False}
        for kind, mask, details in frame.events:
            if kind == "reading" and details.table["marks"]:
                chosen.update(_distinct_readings(details, spread(both(rows, mask), frame.rows.size)))
        yield from (step_at(frame, row) for row in sorted(chosen))


def _distinct_readings(reading: Any, mask: Any) -> list[int]:
    rows = mask.nonzero()[0]
    headings = np.array([spread(side, mask.size)[rows] for place in reading.places for side in place[1:3]])
    firsts: list[int] = rows[np.unique(headings, axis=1, return_index=True)[1]].tolist() if rows.size else []
    return firsts

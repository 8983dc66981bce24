"""Why each of many cases is refused: what `case_faults` says of one, with the walk done on whole arrays."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from pilecode.errors import Fault, field_name
from pilecode.plan import Term, own_terms, walk
from pilecode.runtime.columns import Rejection
from pilecode.runtime.frame import Frame, Store
from pilecode.runtime.masks import Mask, both, spread, take
from pilecode.runtime.messages import Message
from pilecode.runtime.rows import Rows
from pilecode.solvers.contract import alike
from pilecode.trace.citations import cited, source
from pilecode.trace.faults import case_faults, is_about_an_input, listed_origin
from pilecode.trace.reach import reach
from pilecode.trace.steps import Steps, step_at


def causes(
    run: Store, roots: list[Frame], rejections: list[Rejection], cases: Mask, lang: str
) -> Iterator[tuple[int, str]]:
    """A case and one of its faults, in words."""
    for axis, name, mask, wording in rejections:
        listed = run.rows(axis)
        rows = spread(mask, listed.size).nonzero()[0]
        yield from _worded(listed, rows, _fields(run, listed, rows, name), wording, lang)
    tangled: set[int] = set()
    for frame, needed in reach(roots, cases).items():
        for kind, mask, details in frame.events:
            if kind == "fault" and (mask := both(mask, needed)) is not False:
                rows = spread(mask, frame.rows.size).nonzero()[0]
                if frame.is_quantity:
                    yield from _of_quantity(frame, rows, details[0], details[1], lang)
                else:
                    tangled.update(frame.rows.cases(rows).tolist())
    # A fault inside an aggregate or a search is rare, and is left to the walk of one case.
    for case in tangled:
        steps = Steps(roots, case, only_refused=True)
        for fault in case_faults(steps, lambda path, message: Fault(message, field=field_name(path))):
            yield case, fault.describe(lang)


def _worded(
    listed: Rows, rows: Any, fields: Any, wording: Any, lang: str, before: str = "", after: str = ""
) -> Iterator[tuple[int, str]]:
    for case, row, field in zip(listed.cases(rows).tolist(), rows.tolist(), fields.tolist(), strict=True):
        text = wording.text(row, lang) if isinstance(wording, Message) else wording(row)[lang]
        yield case, f"{field}{': ' if field else ''}{before}{text}{after}"


def _of_quantity(frame: Frame, rows: Any, wording: Any, blamed: Sequence[Term], lang: str) -> Iterator[tuple[int, str]]:
    spec = frame.spec
    for group in alike(rows, _branches(frame)):
        step = step_at(frame, int(group[0]))
        if is_about_an_input(step):
            yield from _worded(frame.rows, group, _fields(frame.run, frame.rows, group, spec["name"]), wording, lang)
            continue
        fields = _culprits(frame, group, blamed, ())
        fields = np.where(fields == "", _fields(frame.run, frame.rows, group), fields)
        before = "" if spec["role"] == "limit" else f"{spec['name']}: "
        after = f" [{source(cited(spec, step.details('branch')))[lang]}]" if spec.get("clause") else ""
        yield from _worded(frame.rows, group, fields, wording, lang, before, after)


def _branches(frame: Frame) -> list[Mask]:
    return [mask for kind, mask, _ in frame.events if kind == "branch"]


def _culprits(frame: Frame, rows: Any, terms: Sequence[Term], above: tuple[Frame, ...]) -> Any:
    """For each row, the field of the first value that the user gave among those behind `terms`, or ""."""
    fields, is_open = np.full(rows.size, "", object), np.ones(rows.size, bool)
    for name in dict.fromkeys(part[1] for term in terms for part in walk(term) if part[0] == "ref"):
        unread = is_open.copy()
        for _, cell, index, mask in reversed(frame.uses):
            if cell.spec["name"] != name or cell.spec["type"] == "row" or cell in above:
                continue
            places = (unread & take(mask, rows)).nonzero()[0]
            unread[places] = False
            read = rows[places] if index is None else spread(take(index, rows[places]), places.size)
            if places.size:
                fields[places] = _given_behind(cell, read, (*above, cell))
                is_open[places] = fields[places] == ""
    return fields


def _given_behind(cell: Frame, rows: Any, above: tuple[Frame, ...]) -> Any:
    fields, name = np.full(rows.size, "", object), cell.spec["name"]
    for places in alike(np.arange(rows.size), [take(mask, rows) for mask in (cell.given, *_branches(cell))]):
        step = step_at(cell, int(rows[places[0]]))
        if not step.is_given:
            fields[places] = _culprits(cell, rows[places], own_terms(step.body()), above)
        elif any(column.axis for column in cell.run.supplied.values.get(name, ())):
            fields[places] = _fields(cell.run, cell.rows, rows[places], name)
        else:
            fields[places] = name
    return fields


def _fields(run: Store, listed: Rows, rows: Any, *name: str) -> Any:
    """`layers[2].soil` for each row: the input row that it comes from, and the name."""
    names, places, fields = list[str](), list[Any](), np.empty(rows.size, object)
    listed, rows = listed_origin(run, listed, rows)
    while listed.parent:
        names.insert(0, listed.name)
        places.insert(0, rows - listed.offsets[listed.owner[rows]])
        listed, rows = listed.parent, listed.owner[rows]
    for group in alike(np.arange(fields.size), places):
        path = [
            part for rows_name, place in zip(names, places, strict=True) for part in (rows_name, place.item(group[0]))
        ]
        fields[group] = _field_name((*path, *name))
    return fields


_field_name = lru_cache(maxsize=1024)(field_name)

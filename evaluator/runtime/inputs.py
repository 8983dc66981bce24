"""Cases as users write them, gathered into columns. Every fault is collected; none stops the reading."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from pilecode.plan import CASE, Spec
from pilecode.runtime.masks import Mask, Values, settle
from pilecode.runtime.program import Program
from pilecode.runtime.values import BadValue
from pilecode.text import Text, say, shorten, suggestion

LABEL = "name"
Path = tuple[str | int, ...]
_ARRAY_TYPES = {"word": np.intp, "boolean": bool}


class Column(NamedTuple):
    """Values given for the rows of `axis`, in base units. They serve all the rows below those too."""

    axis: str
    values: Values
    present: Mask
    invalid: Mask


@dataclass
class Supplied:
    size: int
    # Outer axes first: a value in a row overrides one given for all rows.
    values: dict[str, list[Column]] = field(default_factory=dict)
    # For each owner: how many rows are listed, whether any are, and whether the list is faulty.
    rows: dict[str, tuple[Any, Mask, Mask]] = field(default_factory=dict)
    labels: dict[str, list[Any]] = field(default_factory=dict)
    faults: dict[int, list[tuple[Path, Text]]] = field(default_factory=lambda: defaultdict(list))


def read_cases(program: Program, cases: Sequence[Any]) -> Supplied:
    supplied = Supplied(len(cases))
    _read_level(program, supplied, CASE, list(cases), [(case,) for case in range(len(cases))])
    return supplied


def _complain(supplied: Supplied, path: Path, message: Text) -> None:
    supplied.faults[int(path[0])].append((path[1:], message))


def _read_level(program: Program, supplied: Supplied, axis: str, records: list[Any], paths: list[Path]) -> None:
    keys: dict[Any, Any] = {}
    for position, record in enumerate(records):
        if isinstance(record, dict | Mapping):
            keys.update(record)
        else:
            shown, records[position] = shorten(record), {}
            message = say(
                f"expected `name: value` pairs, found '{shown}'", f"нужны пары «имя: значение», а не «{shown}»"
            )
            _complain(supplied, paths[position], message)
    nested = []
    for key in keys:
        spec = program.specs.get(key)
        if key == LABEL and axis != CASE:
            supplied.labels[axis] = [record.get(key) for record in records]
        elif not spec or not may_be_given(program, spec, axis):
            message = misplaced(program, key, axis)
            for record, path in zip(records, paths, strict=True):
                if key in record:
                    _complain(supplied, (*path, str(key)), message)
        elif spec["type"] == "rows":
            nested.append(key)
        else:
            supplied.values.setdefault(key, []).append(_read_column(program, supplied, spec, axis, records, paths))
    for key in nested:
        _read_rows(program, supplied, key, records, paths)


def may_be_given(program: Program, spec: Spec, axis: str) -> bool:
    if spec["role"] == "rows":
        return bool(spec["body"]["kind"] == "listed" and spec["axis"] == axis and "." not in spec["name"])
    if spec["role"] not in ("input", "rule") or spec["type"] in ("row", "solver") or "." in spec["name"]:
        return False
    return axis in (CASE, spec["axis"]) or axis in program.chain(spec["axis"])


def misplaced(program: Program, key: Any, axis: str) -> Text:
    spec = program.specs.get(key)
    if spec and spec["role"] in ("input", "rule") and may_be_given(program, spec, CASE):
        place = spec["axis"] or "inputs"
        return say(f"belongs in `{place}`, not here", f"задаётся в `{place}`, а не здесь")
    known = [name for name, other in program.specs.items() if may_be_given(program, other, axis)]
    hint, calculation = suggestion(key, known), program.plan["calculation"]
    return say(
        f"is not an input of {calculation}.{hint['en']} `pilecode new {calculation}` lists them.",
        f"такого параметра в {calculation} нет.{hint['ru']} Их список даёт `pilecode new {calculation}`.",
    )


def _read_column(
    program: Program, supplied: Supplied, spec: Spec, axis: str, records: list[Any], paths: list[Path]
) -> Column:
    name, is_word = spec["name"], spec["type"] == "word"
    read, size = program.reader(name), len(records)
    values: list[Any] = [0] * size
    absent, invalid = [], []
    for position, record in enumerate(records):
        raw = record.get(name)
        try:
            if raw is not None:
                values[position] = program.code(read(raw)) if is_word else read(raw)
            elif axis == CASE and name in record:
                raise BadValue(say("is empty: give a value or remove the line", "пусто: задайте значение или удалите"))
            else:
                absent.append(position)
        except BadValue as error:
            invalid.append(position)
            _complain(supplied, (*paths[position], name), error.message)
    if spec["type"] == "boolean":
        column = settle(np.array(values, bool))
    elif size == 1:
        column = values[0] if is_word else np.float64(values[0])
    else:
        column = np.array(values, _ARRAY_TYPES.get(spec["type"], float))
    return Column(axis, column, _flags(absent, size, False), _flags(invalid, size, True))


def _flags(positions: list[int], size: int, there: bool) -> Mask:
    if len(positions) in (0, size):
        return there == bool(positions)
    flags = np.array([not there] * size)
    flags[positions] = there
    return flags


def _read_rows(program: Program, supplied: Supplied, name: str, owners: list[Any], paths: list[Path]) -> None:
    records: list[Any] = []
    row_paths: list[Path] = []
    counts, absent, invalid = [], [], []
    for position, (owner, path) in enumerate(zip(owners, paths, strict=True)):
        rows = owner.get(name)
        if not isinstance(rows, list | tuple):
            if rows is not None:
                shown = shorten(rows)
                message = say(f"expected a list of rows, found '{shown}'", f"ожидается список строк, а не «{shown}»")
                _complain(supplied, (*path, name), message)
                invalid.append(position)
            rows = ()
        if not rows:
            absent.append(position)
        counts.append(len(rows))
        records += rows
        row_paths += [(*path, name, place) for place in range(len(rows))]
    size = len(owners)
    supplied.rows[name] = np.array(counts, np.intp), _flags(absent, size, False), _flags(invalid, size, True)
    _read_level(program, supplied, name, records, row_paths)

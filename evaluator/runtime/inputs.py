"""Cases as users write them, gathered into columns. Every fault is collected; none stops the reading."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from pilecode.plan import CASE, Spec
from pilecode.runtime.masks import Mask, Values, both, either, select, settle, spread, squeeze, take, without
from pilecode.runtime.program import Program
from pilecode.runtime.targets import targets
from pilecode.text import Text, say, shorten, suggestion
from pilecode.values import COMPARE, BadValue

LABEL = "name"
Path = tuple[str | int, ...]
_ARRAY_TYPES = {"word": np.intp, "boolean": bool}
_EMPTY = say("is empty: give a value or remove the line", "пусто: задайте значение или удалите")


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
    # For a quantity inside a step, the key that its value was typed under.
    keys: dict[str, str] = field(default_factory=dict)

    def give(self, program: Program, key: str, inner: list[Spec], column: Column) -> None:
        """To the quantity `key`, or else to the `inner` ones, whose steps then take them as given."""
        for name in [spec["name"] for spec in inner] or [key]:
            self.values.setdefault(name, []).append(column)
            if inner:
                self.keys[name] = key
            if inner and (flag := f"given:{name}") in program.specs:
                self.values.setdefault(flag, []).append(column._replace(values=True, invalid=False))
                self.keys[flag] = key


def read_cases(program: Program, cases: Sequence[Any]) -> Supplied:
    supplied = Supplied(len(cases))
    _read_level(program, supplied, CASE, list(cases), [(case,) for case in range(len(cases))])
    return supplied


def _complain(supplied: Supplied, path: Path, message: Text) -> None:
    supplied.faults[int(path[0])].append((path[1:], message))


def _read_level(program: Program, supplied: Supplied, axis: str, records: list[Any], paths: list[Path]) -> None:
    keys: dict[Any, Any] = {}
    for position, record in enumerate(records):
        if type(record) is dict or isinstance(record, Mapping):
            keys.update(record)
        else:
            shown, records[position] = shorten(record), {}
            message = say(
                f"expected `name: value` pairs, found '{shown}'", f"нужны пары «имя: значение», а не «{shown}»"
            )
            _complain(supplied, paths[position], message)
    nested, texts, plain = [], [], program.plain_inputs.setdefault(axis, {})
    for key in keys:
        if spec := plain.get(key):
            supplied.values.setdefault(key, []).append(_read_column(program, supplied, spec, axis, records, paths))
            continue
        spec = program.specs.get(key)
        if key == LABEL and axis != CASE:
            supplied.labels[axis] = [record.get(key) for record in records]
        elif inner := inner_targets(program, key, axis):
            supplied.give(program, key, inner, _read_column(program, supplied, inner[0], axis, records, paths, key))
        elif not spec or not may_be_given(program, spec, axis):
            message = misplaced(program, key, axis)
            for record, path in zip(records, paths, strict=True):
                if key in record:
                    _complain(supplied, (*path, str(key)), message)
        elif spec["type"] == "rows":
            nested.append(key)
        elif spec["type"] == "text":
            texts.append(spec)
        else:
            plain[key] = spec
            supplied.values.setdefault(key, []).append(_read_column(program, supplied, spec, axis, records, paths))
    for spec in texts:
        _read_texts(program, supplied, spec, axis, records, paths)
    for key in nested:
        _read_rows(program, supplied, key, records, paths)


def may_be_given(program: Program, spec: Spec, axis: str) -> bool:
    if spec["role"] == "rows":
        return bool(spec["body"]["kind"] == "listed" and spec["axis"] == axis and "." not in spec["name"])
    if spec["role"] not in ("input", "rule") or spec["type"] in ("row", "solver") or "." in spec["name"]:
        return False
    return axis in (CASE, spec["axis"]) or axis in program.chain(spec["axis"])


def inner_targets(program: Program, key: Any, axis: str) -> list[Spec]:
    """The quantities inside steps that take a value, if the calculation itself does not."""
    spec = program.specs.get(key)
    is_own = not program.plan["steps"] or (spec and may_be_given(program, spec, axis))
    return [] if is_own else targets(program, key, axis)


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
    program: Program, supplied: Supplied, spec: Spec, axis: str, records: list[Any], paths: list[Path], key: str = ""
) -> Column:
    name, is_word = key or spec["name"], spec["type"] == "word"
    read, size = program.reader(spec["name"]), len(records)
    if size == 1 and (raw := records[0].get(name)) is not None:
        try:
            return Column(axis, program.stored(spec, read(raw)), True, False)
        except BadValue:
            pass  # It is worded below.
    values: list[Any] = [0] * size
    absent, invalid = [], []
    for position, record in enumerate(records):
        raw = record.get(name)
        try:
            if raw is not None:
                values[position] = program.code(read(raw)) if is_word else read(raw)
            elif axis == CASE and name in record:
                raise BadValue(_EMPTY)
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


def _read_texts(
    program: Program, supplied: Supplied, spec: Spec, axis: str, records: list[Any], paths: list[Path]
) -> None:
    name = spec["name"]
    raws = [record.get(name) for record in records]
    texts = Texts(program, spec, raws)
    for position, message in texts.faults.items():
        _complain(supplied, (*paths[position], name), message)
    for position, record in enumerate(records if axis == CASE else ()):
        if name in record and record[name] is None:
            _complain(supplied, (*paths[position], name), _EMPTY)
    for clashes, message in texts.supply(supplied, axis, np.arange(len(records))):
        for position in spread(clashes, len(records)).nonzero()[0]:
            _complain(supplied, (*paths[position], name), message)


class Texts:
    """Texts with parts, such as `8Ø20 A500`. Each gives its inputs as though they had been typed one by one."""

    def __init__(self, program: Program, spec: Spec, raws: Sequence[Any]) -> None:
        self.faults: dict[int, Text] = {}
        self._parts = {part["name"]: part for part in spec["parts"] if "input" in part}
        self._values = {
            name: np.zeros(len(raws), _ARRAY_TYPES.get(part["type"], float)) for name, part in self._parts.items()
        }
        self._present = {name: np.zeros(len(raws), bool) for name in self._parts}
        for position, raw in enumerate(raws):
            try:
                for name, value in ({} if raw is None else program.reader(spec["name"])(raw)).items():
                    self._values[name][position] = program.stored(self._parts[name], value)
                    self._present[name][position] = True
            except BadValue as error:
                self.faults[position] = error.message
        self.invalid = _flags(list(self.faults), len(raws), True)

    def supply(self, supplied: Supplied, axis: str, places: Any) -> list[tuple[Mask, Text]]:
        """Row i has text `places[i]`. Returns the rows where a part contradicts the input that is given beside it."""
        contradictions, faulty = [], take(self.invalid, places)
        for name, part in self._parts.items():
            values, present = squeeze(self._values[name][places]), either(settle(self._present[name][places]), faulty)
            if present is False:
                continue
            invalid, columns = faulty, supplied.values.setdefault(name, [])
            if columns and columns[-1].axis == axis:
                own = columns.pop()
                compared = without(both(present, own.present), either(faulty, own.invalid))
                clashes = both(compared, settle(COMPARE["!="](values, own.values)))
                if clashes is not False:
                    en, ru = f"{name} ({part['title']['en']})", f"{name} ({part['title']['ru']})"
                    message = say(f"contradicts {en}: give only one.", f"противоречит {ru}: оставьте что-то одно.")
                    contradictions.append((clashes, message))
                values, present = select(present, values, own.values), either(present, own.present)
                invalid = either(either(faulty, own.invalid), clashes)
            columns.append(Column(axis, values, present, invalid))
        return contradictions


def _flags(positions: list[int], size: int, there: bool) -> Mask:
    if len(positions) in (0, size):
        return there == bool(positions)
    flags = [not there] * size
    for position in positions:
        flags[position] = there
    return np.array(flags)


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
        rows = rows or ([{}] if program.specs[name].get("or_one") else ())
        if not rows:
            absent.append(position)
        counts.append(len(rows))
        records += rows
        row_paths += [(*path, name, place) for place in range(len(rows))]
    size = len(owners)
    supplied.rows[name] = np.array(counts, np.intp), _flags(absent, size, False), _flags(invalid, size, True)
    _read_level(program, supplied, name, records, row_paths)

"""Many cases given as columns, read on whole arrays and as strictly as one case."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from pilecode.errors import Fault, Refusal
from pilecode.plan import CASE, Spec
from pilecode.runtime.inputs import LABEL, Column, Supplied, Texts, inner_targets, may_be_given, misplaced
from pilecode.runtime.masks import Mask, both, invert, settle, squeeze, take, without
from pilecode.runtime.program import Program
from pilecode.text import Text, say, shorten
from pilecode.units import UnitError, conversion, parse_unit
from pilecode.values import MAX_MAGNITUDE, BadValue, against

# A slice of rows, or an array of their places.
Chosen = Any


@dataclass(frozen=True)
class Numbers:
    """Numbers in `unit`, by default the declared one. Those of a masked array that are masked are not given."""

    values: Any
    unit: str = ""


@dataclass(frozen=True)
class Coded:
    """Row i holds `values[codes[i]]`, so each distinct value is read once.

    None, or the code -1, is not given. A `BadValue` refuses its rows in its own words.
    """

    codes: Any
    values: Sequence[Any]

    @classmethod
    def of(cls, values: Sequence[Any]) -> "Coded":
        # The type is part of the key, as True equals 1.
        known: dict[Any, tuple[int, Any]] = {}
        keys = ((type(v), v if isinstance(v, str | float | int) else id(v)) for v in values)
        codes = [known.setdefault(key, (len(known), v))[0] for key, v in zip(keys, values, strict=True)]
        return cls(np.array(codes, np.intp), [value for _, value in known.values()])


@dataclass(frozen=True)
class RowSet:
    """Lists of rows, end to end in `columns`: list i has `counts[i]` rows.

    Case i has list i, or list `chosen[i]` where cases share lists; -1 chooses none.
    """

    counts: Any
    columns: Mapping[str, Any]
    chosen: Any = None

    @classmethod
    def of(cls, lists: Sequence[Sequence[Mapping[str, Any]]], chosen: Any = None) -> "RowSet":
        """From lists of rows as a single case has them."""
        rows = [row for listed in lists for row in listed]
        columns: dict[str, Any] = {}
        for name in {name: None for row in rows for name in row}:
            values = [row.get(name) for row in rows]
            is_nested = all(value is None or is_list_of_rows(value) for value in values) and any(values)
            columns[name] = cls.of([value or () for value in values]) if is_nested else Coded.of(values)
        return cls([len(listed) for listed in lists], columns, chosen)


class Rejection(NamedTuple):
    """The rows of `axis` whose value of `name` is faulty, and why each is."""

    axis: str
    name: str
    rows: Mask
    wording: Callable[[int], Text]


def is_list_of_rows(value: Any) -> bool:
    return isinstance(value, list | tuple) and all(isinstance(row, Mapping) for row in value)


def _same(message: Text, row: int) -> Text:
    return message


def _length(given: Any) -> int | None:
    """None for a value that serves all rows."""
    if isinstance(given, RowSet):
        return len(given.counts if given.chosen is None else given.chosen)
    if isinstance(given, Numbers | Coded):
        return len(given.values if isinstance(given, Numbers) else given.codes)
    is_single = isinstance(given, str | bytes | Mapping) or is_list_of_rows(given) or getattr(given, "ndim", 1) == 0
    return len(given) if hasattr(given, "__len__") and not is_single else None


def _places(given: Any, low: int, high: float) -> Any:
    places = np.asarray(given)
    if places.ndim != 1 or places.size and (places.dtype.kind not in "iu" or places.min() < low or places.max() > high):
        en, ru = (
            "counts and codes must be whole numbers within range",
            "число строк и коды должны быть целыми в пределах",
        )
        raise BadValue(say(en, ru))
    return places if places.dtype.kind == "i" else places.astype(np.intp)


class _Single:
    def __init__(self, program: Program, spec: Spec, raw: Any) -> None:
        self.given = raw.item() if isinstance(raw, np.ndarray | np.generic) else raw
        self.value = program.stored(spec, program.reader(spec["name"])(self.given))

    def read(self, rows: Chosen) -> tuple[Any, Mask, Mask]:
        return self.value, True, False

    def raw(self, row: int) -> Any:
        return self.given


class _Numbers:
    def __init__(self, spec: Spec, given: Numbers) -> None:
        self.values, self.absent, self.unit = np.ma.getdata(given.values), np.ma.getmask(given.values), given.unit
        if self.values.dtype.kind not in "fiu" or self.values.ndim != 1 or spec["type"] not in ("number", "integer"):
            raise BadValue(say("a unit needs a flat column of numbers", "единица применима лишь к столбцу чисел"))
        if self.values.dtype.kind == "f" and self.values.itemsize < 8:
            # Through text, so that a single-precision 0.1 is not read as 0.100000001.
            self.values = self.values.astype(str).astype(float)
        self.scale = conversion(given.unit, spec["unit"]) if given.unit else parse_unit(spec["unit"]).scale
        self.tests = [lambda x: abs(x) < MAX_MAGNITUDE, *(against(sign, bound) for sign, bound in spec["bounds"])]
        self.is_whole = spec["type"] == "integer"

    def read(self, rows: Chosen) -> tuple[Any, Mask, Mask]:
        values = self.values[rows] * self.scale
        present = invert(settle(self.absent[rows])) if self.absent.ndim else True
        sound = both(present, settle(values == np.rint(values))) if self.is_whole else present
        for test in self.tests:
            sound = both(sound, settle(test(values)))
        return squeeze(values if sound is True else np.where(sound, values, 0.0)), present, without(present, sound)

    def raw(self, row: int) -> Any:
        if self.absent.ndim and self.absent[row]:
            return None
        value = self.values.item(row)
        return f"{value!r} {self.unit}" if self.unit else value


class _Coded:
    def __init__(self, program: Program, spec: Spec, given: Coded) -> None:
        self.codes, self.given = _places(given.codes, -1, len(given.values) - 1), [*given.values, None]
        read, size = program.reader(spec["name"]), len(self.given)
        self.values = np.zeros(size, {"word": np.intp, "boolean": bool}.get(spec["type"], float))
        self.present, invalid = settle(np.array([raw is not None for raw in self.given])), np.zeros(size, bool)
        for code, raw in enumerate(self.given):
            try:
                self.values[code] = 0 if raw is None else program.stored(spec, read(raw))
            except BadValue:
                invalid[code] = True
        self.invalid = settle(invalid)

    def read(self, rows: Chosen) -> tuple[Any, Mask, Mask]:
        codes = self.codes[rows].astype(np.intp, copy=False)
        values = take(self.values, codes)
        values = values if type(values) is bool else squeeze(values)
        return values, take(self.present, codes), take(self.invalid, codes)

    def raw(self, row: int) -> Any:
        return self.given[self.codes[row]]


class _Texts:
    def __init__(self, program: Program, spec: Spec, given: Any, size: int) -> None:
        if isinstance(given, Numbers):
            raise BadValue(say("is a text, not a column of numbers", "это текст, а не столбец чисел"))
        if _length(given) is None:
            program.reader(spec["name"])(given)
            given = Coded(np.zeros(size, np.intp), [given])
        elif not isinstance(given, Coded):
            given = Coded.of(given.tolist() if hasattr(given, "tolist") else list(given))
        self.codes, self.given = _places(given.codes, -1, len(given.values) - 1), [*given.values, None]
        self.texts = Texts(program, spec, self.given)

    def raw(self, row: int) -> Any:
        return self.given[self.codes[row]]


class _Labels:
    def __init__(self, given: Any) -> None:
        self.given = given if isinstance(given, Coded) or _length(given) is None else Coded.of(list(given))

    def raw(self, row: int) -> Any:
        if not isinstance(self.given, Coded):
            return self.given
        return None if self.given.codes[row] < 0 else self.given.values[self.given.codes[row]]


class _Lists:
    def __init__(self, program: Program, name: str, given: Any, owners: int, faults: list[Fault]) -> None:
        if is_list_of_rows(given):
            given = RowSet.of([given], np.zeros(owners, np.int8))
        elif isinstance(given, list | tuple) and all(map(is_list_of_rows, given)):
            given = RowSet.of(given)
        elif not isinstance(given, RowSet):
            shown = shorten(given)
            raise BadValue(say(f"expected a list of rows, found '{shown}'", f"ожидается список строк, а не «{shown}»"))
        # The last list is empty: it is the one that -1 chooses.
        self.counts = np.append(_places(given.counts, 0, np.inf), 0).astype(np.intp, copy=False)
        self.starts = self.counts.cumsum() - self.counts
        self.chosen = None if given.chosen is None else _places(given.chosen, -1, len(self.counts) - 2)
        self.rows = Columns(program, name, given.columns, int(self.starts[-1]), faults)

    def read(self, owners: Chosen) -> tuple[Any, Chosen]:
        lists = owners if self.chosen is None else self.chosen[owners]
        counts, starts = self.counts[lists], self.starts[lists]
        if isinstance(lists, slice):
            return counts, slice(self.starts[lists.start], self.starts[lists.stop])
        return counts, (starts - counts.cumsum() + counts).repeat(counts) + np.arange(counts.sum())

    def raw(self, owner: int) -> Any:
        listed = owner if self.chosen is None else self.chosen[owner]
        start = int(self.starts[listed])
        return [self.rows.record(row) for row in range(start, start + self.counts[listed])] or None


class Columns:
    """The columns of the cases, or of one set of rows. A fault of a whole column is added to `faults`."""

    def __init__(self, program: Program, axis: str, given: Mapping[str, Any], size: int, faults: list[Fault]) -> None:
        self.program, self.axis, self.size = program, axis, size
        self.columns: dict[str, Any] = {}
        self._inner = {name: inner_targets(program, name, axis) for name in given}
        for name, column in given.items():
            try:
                self.columns[name] = self._prepared(name, column, faults)
            except (BadValue, UnitError) as error:
                faults.append(Fault(error.message, field=f"{axis}.{shorten(name)}".lstrip(".")))

    def _prepared(self, name: str, given: Any, faults: list[Fault]) -> Any:
        program, spec, length = self.program, self.program.specs.get(name), _length(given)
        if length not in (None, self.size):
            raise BadValue(say(f"has {length} values, not {self.size}", f"значений {length}, а нужно {self.size}"))
        if name == LABEL and self.axis != CASE:
            return _Labels(given)
        if inner := self._inner[name]:
            spec = inner[0]
        elif not spec or not may_be_given(program, spec, self.axis):
            raise BadValue(misplaced(program, name, self.axis))
        if spec["type"] == "rows":
            return _Lists(program, name, given, self.size, faults)
        if isinstance(given, RowSet):
            raise BadValue(say("is a value, not a list of rows", "это значение, а не список строк"))
        if spec["type"] == "text":
            return _Texts(program, spec, given, self.size)
        if length is None:
            return _Single(program, spec, given)
        if not isinstance(given, Numbers | Coded):
            array = np.asanyarray(given) if hasattr(given, "dtype") else None
            if array is not None and array.dtype.kind in "fiu" and spec["type"] in ("number", "integer"):
                given = Numbers(array)
            elif type(array) is np.ndarray and array.dtype.kind in "fiubU" and array.ndim == 1:
                distinct, codes = np.unique(array, return_inverse=True)
                given = Coded(codes, distinct.tolist())
            else:
                given = Coded.of(list(given) if array is None else array.tolist())
        return _Numbers(spec, given) if isinstance(given, Numbers) else _Coded(program, spec, given)

    def record(self, row: int) -> dict[str, Any]:
        """One row, as a single case gives it."""
        return {name: raw for name, column in self.columns.items() if (raw := column.raw(row)) is not None}

    def supply(self, rows: Chosen, supplied: Supplied, rejections: list[Rejection]) -> None:
        lists = {name: column for name, column in self.columns.items() if isinstance(column, _Lists)}
        for name, column in self.columns.items():
            if name not in lists and not isinstance(column, _Labels | _Texts):
                values, present, invalid = column.read(rows)
                if present is not False:
                    supplied.give(self.program, name, self._inner[name], Column(self.axis, values, present, invalid))
                if invalid is not False:
                    rejections.append(Rejection(self.axis, name, invalid, self._wording(name, rows)))
        for name, column in self.columns.items():
            if isinstance(column, _Texts):
                codes = column.codes[rows].astype(np.intp, copy=False)
                if (invalid := take(column.texts.invalid, codes)) is not False:
                    rejections.append(Rejection(self.axis, name, invalid, self._wording(name, rows)))
                for clashes, message in column.texts.supply(supplied, self.axis, codes):
                    rejections.append(Rejection(self.axis, name, clashes, partial(_same, message)))
        for name, listed in lists.items():
            counts, inner = listed.read(rows)
            supplied.rows[name] = counts, settle(counts > 0), False
            if counts.any():
                listed.rows.supply(inner, supplied, rejections)

    def _wording(self, name: str, rows: Chosen) -> Callable[[int], Text]:
        known: dict[str, Text] = {}

        def wording(row: int) -> Text:
            raw = self.columns[name].raw(rows.start + row if isinstance(rows, slice) else rows[row])
            if isinstance(raw, BadValue):
                return raw.message
            if repr(raw) not in known:
                try:
                    self.program.reader(next((it["name"] for it in self._inner[name]), name))(raw)
                except BadValue as error:
                    known[repr(raw)] = error.message
            return known[repr(raw)]

        return wording


def read_columns(program: Program, given: Mapping[str, Any], size: int | None = None) -> Columns:
    """Refuses what is wrong for all cases: a name, a length, a unit, or a value that they share."""
    if size is None:
        size = next((length for length in map(_length, given.values()) if length is not None), 1)
    faults: list[Fault] = []
    columns = Columns(program, CASE, given, size, faults)
    if faults:
        raise Refusal(faults)
    return columns

"""The columns of a chunk, with the base case and the sets of rows, gathered into the inputs of a batch."""

from collections import defaultdict
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import numpy as np
import pyarrow as pa

from pilecode.errors import refusal
from pilecode.plan import CASE, Spec
from pilecode.surface.calculating import LABEL, BadValue, Program
from pilecode.surface.columns import Coded, RowSet
from pilecode.surface.wording import amount_text
from pilecode.text import Text, join, say, verbatim
from pilecode.tools.batching.cells import column, flags, is_list, normalised
from pilecode.tools.batching.headers import Header, Headers
from pilecode.tools.batching.joining import Joined, concatenated
from pilecode.units import conversion

Given = list[tuple[Header, Any]]


class Level:
    """The inputs of `size` cases, or rows. `empty` and `faults` are masks over them, by what to say."""

    def __init__(self, program: Program, axis: str, size: int, base: Mapping[str, Any]) -> None:
        self.program, self.axis, self.size, self.base = program, axis, size, base
        self.columns: dict[str, Any] = {}
        self.empty: list[tuple[Text, Any]] = []
        self.faults: list[tuple[Text, Any]] = []

    def gather(self, given: Given) -> "Level":
        numbered: dict[str, Given] = defaultdict(list)
        listed: dict[str, Given] = defaultdict(list)
        for header, array in given:
            if header.number is not None:
                numbered[header.rows].append((header, array))
            elif header.name and header.rows and is_list(array):
                listed[header.rows].append((header, array))
            elif header.name in self.program.row_names:
                self._records(header.name, array)
            elif header.name not in ("", LABEL):
                array = normalised(array)
                self._note_empty(header.name, flags(array.is_null()))
                self.columns[header.name] = self._column(header, array)
        for rows, parts in numbered.items():
            self._numbered(rows, parts)
        for rows, parts in listed.items():
            self._lists(rows, parts)
        return self

    def _column(self, header: Header, array: Any) -> Any:
        for_empty = self.base.get(header.name) if self.axis == CASE else None
        return column(array, self.program.specs[header.name], header.unit, header.doubtful, for_empty)

    def _note_empty(self, name: str, mask: Any) -> None:
        spec = self.program.specs[name]
        # A sand has no I_L: in a row, an empty cell is worth a word only if something takes its place.
        if mask.any() and (self.axis == CASE or name in self.base or spec["body"]["kind"] != "required"):
            self.empty.append((join([verbatim(f"{name}:"), self._in_place_of(spec)]), mask))

    def _in_place_of(self, spec: Spec) -> Text:
        body = spec["body"]
        if spec["name"] in self.base and spec["type"] != "rows":
            return say("from the base case", "из базового расчёта")
        if body["kind"] == "default":
            value = body["value"]
            shown = amount_text(value, spec["unit"]) if isinstance(value, float) else verbatim(str(value).lower())
            return join([say("default", "по умолчанию"), shown])
        return say("not given", "не задано") if spec["role"] != "rule" else say("by its rule", "по правилу")

    def _inner(self, rows: str, counts: Any) -> "Level":
        return Level(self.program, rows, int(counts.sum()), self.base)

    def _adopt(self, inner: "Level", counts: Any, chosen: Any = None) -> None:
        if inner.axis in self.columns:
            raise refusal(
                say("these rows are given in two ways", "эти строки заданы двумя способами"), field=inner.axis
            )
        self.columns[inner.axis] = RowSet(counts, inner.columns, chosen)
        owners, lists = np.arange(len(counts)).repeat(counts), slice(-1) if chosen is None else chosen
        self._note_empty(inner.axis, np.append(counts, 0)[lists] == 0)
        for ours, theirs in ((self.empty, inner.empty), (self.faults, inner.faults)):
            ours += [(text, np.bincount(owners[mask], minlength=len(counts) + 1)[lists] > 0) for text, mask in theirs]

    def join(self, rows: str, joined: Joined) -> None:
        inner = self._inner(rows, joined.counts)
        self._adopt(inner.gather(list(zip(joined.headers, joined.columns, strict=True))), joined.counts, joined.chosen)

    def _records(self, rows: str, array: Any) -> None:
        """A column of lists of records."""
        counts = _lengths(array) if is_list(array) else np.zeros(self.size, np.intp)
        records = array.flatten() if counts.any() else pa.array([], pa.struct([]))
        if not pa.types.is_struct(records.type) or not (is_list(array) or normalised(array).null_count == self.size):
            en = "expected lists of rows: give them in a second table, in numbered columns or in list columns"
            ru = "нужны списки строк: задайте их второй таблицей, нумерованными столбцами или столбцами-списками"
            raise refusal(say(en, ru), field=rows)
        headers = Headers(self.program, rows).read([field.name for field in records.type], (), rows, 0)
        self._adopt(self._inner(rows, counts).gather(list(zip(headers, records.flatten(), strict=True))), counts)

    def _lists(self, rows: str, parts: Given) -> None:
        """A column of lists for each quantity. No list at all is a list of empty cells."""
        lengths = [_lengths(array) for _, array in parts]
        counts = np.max(lengths, axis=0)
        uneven = np.any([(length != counts) & (length > 0) for length in lengths], axis=0)
        self.faults.append((say(f"{rows}: the lists differ in length", f"{rows}: списки разной длины"), uneven))
        owners = np.arange(self.size).repeat(counts)
        places = np.arange(owners.size) - (counts.cumsum() - counts)[owners]
        given = []
        for (header, array), length in zip(parts, lengths, strict=True):
            index = pa.array((length.cumsum() - length)[owners] + places, mask=places >= length[owners])
            given.append((header._replace(rows=CASE), array.flatten().take(index)))
        self._adopt(self._inner(rows, counts).gather(given), counts)

    def _numbered(self, rows: str, parts: Given) -> None:
        """`bottom[1]`, `bottom[2]`…: a case has as many rows as reach its last filled cell."""
        arrays = {(header.name, header.number or 0): (header, normalised(array)) for header, array in parts}
        counts = np.max([flags(array.is_valid()) * number for (_, number), (_, array) in arrays.items()], axis=0)
        most, inner = max(number for _, number in arrays), self._inner(rows, counts)
        owners, places = (np.arange(most) < counts[:, None]).nonzero()
        index = places * self.size + owners
        for name in dict.fromkeys(name for name, _ in arrays if name != LABEL):
            if name in self.program.row_names:
                raise refusal(say("rows cannot stand in a cell", "список строк нельзя задать в ячейке"), field=name)
            blank = (Header(name, name), pa.nulls(self.size, pa.float64()))
            series = [arrays.get((name, number), blank) for number in range(1, most + 1)]
            cells = concatenated([array for _, array in series]).take(index)
            units = {part[0].unit for part in series if part is not blank}
            if len(units) > 1:
                raise refusal(say("its columns differ in unit", "у столбцов разные единицы"), field=f"{rows}.{name}")
            doubtful = "".join(mark for mark in ",." if any(mark in it[0].doubtful for it in series if it is not blank))
            inner.gather([(Header(name, name, units.pop(), doubtful=doubtful), cells)])
        self._adopt(inner, counts)

    def understood(self, name: str) -> Any:
        """A column of numbers in base units, with NaN for the faulty and the empty."""
        given, read = self.columns[name], self.program.reader(name)
        if not isinstance(given, Coded):
            return given.values.filled(np.nan) * conversion(given.unit, self.program.specs[name]["unit"])
        values = np.full(len(given.values), np.nan)
        for code, raw in enumerate(given.values):
            with suppress(BadValue):
                values[code] = read(raw)
        return values[given.codes]


def _lengths(array: Any) -> Any:
    return array.value_lengths().fill_null(0).to_numpy().astype(np.intp)

"""What each column of a table stands for. A header that is not understood is refused."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from contextlib import suppress
from typing import NamedTuple

from pilecode.errors import Fault, Refusal
from pilecode.plan import CASE
from pilecode.surface.calculating import LABEL, Program, may_be_given
from pilecode.text import Text, fold, say, shorten, suggestion
from pilecode.tools.inputs.headers import unit_of
from pilecode.tools.inputs.mapping import IGNORE
from pilecode.units import UnitError, as_weight, conversion

_WITH_UNIT = re.compile(r"(.+?)\s*(?:,([^,]+)|\[([^\[\]]+)\]|\((.+)\))")
_IN_ROWS = re.compile(r"(?P<rows>\w+)(?:\[(?P<number>\d{1,4})\])?\.(?P<name>\w+)")
_NUMBERED = re.compile(r"(?P<name>.+?)(?:\s*\[|[_ ])(?P<number>\d{1,4})\]?")
_NO_UNIT = {fold(text) for text in ("д.е.", "д. е.", "д.ед.", "д. ед.", "доли ед.", "шт.", "шт", "-", "–", "—")}
_LATIN = str.maketrans("АВЕКМНОРСТХаеорсух", "ABEKMHOPCTXaeopcyx")


class Header(NamedTuple):
    """`name` is "" for a column that is no input. `rows` names the listed rows that the quantity belongs to."""

    text: str
    name: str = ""
    unit: str = ""
    rows: str = CASE
    number: int | None = None
    # The marks that may part thousands in this column.
    doubtful: str = ","

    @property
    def field(self) -> str:
        return self.name if self.number is None else f"{self.rows}[{self.number}].{self.name}"


class Headers:
    """The names that may head a column in a table of cases, or of the rows `axis`."""

    def __init__(self, program: Program, axis: str = CASE, others: Collection[str] = ()) -> None:
        """`others` are the columns that the user has named: to keep, to ignore or to join by."""
        self.program, self.axis, self.others = program, axis, {fold(text) for text in (*others, LABEL, IGNORE)}
        self.names = [name for name, spec in program.specs.items() if may_be_given(program, spec, axis)]
        # The case of a short name is its meaning: N is a load, and n a number of piles.
        spellings = {(fold(name), name) for name in self.names if len(name) > 2}
        for spec in (program.specs[name] for name in self.names):
            spellings |= {(fold(title), spec["name"]) for title in spec["title"].values()}
        counts = Counter(spelling for spelling, _ in spellings)
        self.spellings = {spelling: name for spelling, name in spellings if counts[spelling] == 1}

    def _name(self, text: str) -> str:
        exact = text.translate(_LATIN)
        return exact if exact in self.names else self.spellings.get(fold(text), "")

    def _listed(self, name: str) -> str:
        """The rows under `axis` in which the quantity may be given."""
        spec = self.program.specs[name]
        below = self.program.chain(spec["axis"])[len(self.program.chain(self.axis)) :]
        return below[0] if below and below[0] in self.names else CASE

    def _bare(self, text: str) -> Header | None:
        if name := self._name(text):
            return Header(text, name, rows=self._listed(name))
        match = _IN_ROWS.fullmatch(text) or _NUMBERED.fullmatch(text)
        if not match:
            return None
        rows, number = match.groupdict().get("rows"), int(match["number"]) if match["number"] else None
        if match["name"] == LABEL and rows in self.names and self.program.specs[rows]["type"] == "rows":
            return Header(text, LABEL, "", rows, number)
        name = self._name(match["name"])
        if name and (listed := self._listed(name)) and rows in (None, listed):
            return Header(text, name, "", listed, number)
        return None

    def find(self, text: str) -> Header | None:
        text = " ".join(text.split())
        found, match = self._bare(text), _WITH_UNIT.fullmatch(text)
        if not found and match and (found := self._bare(match[1])):
            unit = match[match.lastindex or 0].strip()
            return found._replace(text=text, unit=self._unit(unit, found))
        return found or (Header(text) if fold(text) in self.others else None)

    def _unit(self, typed: str, header: Header) -> str:
        if fold(typed) in _NO_UNIT:
            return ""
        unit = unit_of(typed) or typed
        with suppress(UnitError):
            return as_weight(unit, self.program.specs[header.name]["unit"]) if self.is_number(header) else unit
        return unit

    def is_number(self, header: Header) -> bool:
        return self.program.type_of(header.name) in ("number", "integer")

    @staticmethod
    def is_unit(text: str) -> bool:
        return fold(text) in _NO_UNIT or bool(unit_of(text))

    def read(self, texts: Sequence[str], ignored: Collection[str], file: str, line: int) -> list[Header]:
        headers: list[Header] = []
        faults = []
        for text in texts:
            header = Header(text) if text in ignored else self.find(text)
            if problem := self._problem(header, headers) if header else self._unknown(text):
                faults.append(Fault(problem, file, line, shorten(text)))
            headers.append(header or Header(text))
        for rows in dict.fromkeys(header.rows for header in headers):
            numbers = {header.number for header in headers if header.rows == rows and header.number is not None}
            if numbers != set(range(1, len(numbers) + 1)):
                message = say("number the columns 1, 2, 3… with no gap", "нумеруйте столбцы 1, 2, 3… без пропусков")
                faults.append(Fault(message, file, line, rows))
        if faults:
            raise Refusal(faults)
        return headers

    def _problem(self, header: Header, earlier: list[Header]) -> Text | None:
        for other in earlier:
            if other.field == header.field if header.name else other.text == header.text != IGNORE:
                shown = shorten(other.text)
                return say(f"repeats the column '{shown}'", f"повторяет столбец «{shown}»")
        if header.unit:
            if not self.is_number(header):
                return say("is not a number, and takes no unit", "это не число, единица не нужна")
            try:
                conversion(header.unit, self.program.specs[header.name]["unit"])
            except UnitError as error:
                return error.message
        return None

    def _unknown(self, text: str) -> Text:
        hint, calculation = suggestion(re.split(r"[,(\[]", text)[0], self.names), self.program.plan["calculation"]
        where = f"{calculation} ({self.axis})" if self.axis else calculation
        return say(
            f"this column is not an input of {where}.{hint['en']} Rename it, or name it in `keep` or `ignore`.",
            f"такого параметра в {where} нет.{hint['ru']} Переименуйте столбец или укажите его в `keep` или `ignore`.",
        )

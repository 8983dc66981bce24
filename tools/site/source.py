"""A project document with its origin: where each value stands, and the tables that it holds or names."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from pilecode.errors import Fault, Refusal, field_name
from pilecode.text import Text, say, shorten
from pilecode.tools.inputs.boreholes import read_boreholes
from pilecode.tools.inputs.loads import read_loads
from pilecode.tools.inputs.reactions import read_reactions
from pilecode.tools.inputs.reading import Reading
from pilecode.tools.inputs.soundings import read_soundings
from pilecode.tools.inputs.vocabulary import folded, phrases, vocabulary
from pilecode.tools.sheets.cells import Sheet, cell_of, rectangle
from pilecode.units import is_number
from pilecode.validation import violations
from pilecode.yaml_reader import line_of

Address = tuple[str | int, ...]
Table = list[list[Any]]
_READERS: dict[str, Callable[..., Reading]] = {
    "boreholes": read_boreholes,
    "soundings": read_soundings,
    "loads": partial(read_loads, line_loads=True),
    "reactions": read_reactions,
}
_FILE_OR_TABLE = say("give either a file or a table", "задайте либо файл, либо таблицу")
_NO_ROWS = say("there is no file, and no table with rows", "нет ни файла, ни таблицы со строками")
_TOO_LONG = say(
    "more cells than headings: write a decimal point in a number, not a comma",
    "ячеек больше, чем заголовков: пишите в числах точку, а не запятую",
)


def address_of(field: str) -> Address:
    """Of a field as a refusal names it: `piles[2].x`."""
    return tuple(int(row) - 1 if row else key for row, key in re.findall(r"\[(\d+)\]|([^.[\]]+)", field))


class Source:
    """As read from YAML or JSON. `faults` are those met in reading, which are told together with any later ones."""

    # The language that it is written in, if it has one.
    lang: str | None = None

    def __init__(self, document: Any, path: Path) -> None:
        self.document, self.path = document, path
        self.faults: list[Fault] = []
        self.warnings: list[Text] = []

    def fault(self, address: Address, message: Text) -> Fault:
        return Fault(message, str(self.path), line_of(self.document, address), field_name(address))

    def placed(self, fault: Fault, address: Address) -> Fault:
        """A refusal of the calculation that concerns the value at `address`."""
        return replace(fault, field=".".join(map(str, address[-2:])))

    def lacking(self, fault: Fault, foundation: Address) -> Fault:
        """A refusal of the calculation for this foundation that concerns no value of the project."""
        return fault

    def in_words(self, text: str) -> str:
        """A message, with the keys in backticks as the project's author knows them."""
        return text

    def table_place(self, address: Address) -> tuple[str, str, int]:
        """The file, sheet and first row, as faults name the table at `address`. Its rows are not the file's lines."""
        return f"{self.path}#files", field_name(address[1:]).removesuffix(".table"), 1

    def check(self, later: list[Fault] | None = None) -> None:
        """A cell that could not be read is not also said to be missing."""
        told = {(fault.line, fault.field) for fault in self.faults}
        if faults := self.faults + [fault for fault in later or () if (fault.line, fault.field) not in told]:
            raise Refusal(faults)

    def validate(self) -> None:
        """Refuse a document that breaks the schema, and tell the faults of its tables too."""
        broken = list(violations(self.document, "project"))
        faults = sorted((self.fault(*it) for it in broken), key=lambda fault: fault.line)
        if faults and all(address for address, _ in broken):
            for entry in self.entries():
                if all(address[: len(entry)] != entry for address, _ in broken):
                    try:
                        self.read(entry)
                    except Refusal as error:
                        faults += error.faults
        if faults:
            self.check(faults)

    def entries(self) -> Iterator[Address]:
        """The addresses of the entries of `files`."""
        files = self.document.get("files")
        for kind in _READERS if isinstance(files, Mapping) else ():
            if isinstance(listed := files.get(kind), list):
                yield from (("files", kind, number) for number in range(len(listed)))
            elif listed:
                yield "files", kind

    def at(self, address: Address) -> Any:
        found = self.document
        for key in address:
            found = found.get(key) if isinstance(found, Mapping) else found[key] if type(key) is int else None
        return found

    def outside(self, address: Address) -> dict[str, Path]:
        """The files that an entry of `files` names, by their keys."""
        names = ((key, self.at((*address, key))) for key in ("file", "elements"))
        return {key: self.path.parent / name.replace("\\", "/") for key, name in names if isinstance(name, str)}

    def read(self, address: Address) -> Reading:
        """An entry of `files`."""
        entry = self.at(address)
        if ("file" in entry) == ("table" in entry):
            raise Refusal([self.fault((*address, "file"), _FILE_OR_TABLE if "file" in entry else _NO_ROWS)])
        tables = {
            key: self._sheet((*address, key)) for key in ("table", "elements") if isinstance(entry.get(key), list)
        }
        options = {key: it for key, it in entry.items() if key not in ("prefix", "zero")}
        options |= self.outside(address) | tables
        try:
            reading = _READERS[str(address[1])](options.pop("table" if "table" in entry else "file"), **options)
        except Refusal as error:
            raise Refusal(self._of_table(fault, address) for fault in error.faults) from None
        if faults := list(self._unread(reading, list(tables.values()))):
            raise Refusal(faults)
        return reading

    def _sheet(self, address: Address) -> Sheet:
        table, (file, name, top) = self.at(address), self.table_place(address)
        cells = (cell_of(value, row, column) for row, it in enumerate(table, top) for column, value in enumerate(it, 1))
        sheet = Sheet(file, name, rectangle(cells, file))
        if not sheet.rows:
            raise Refusal([self.fault(address, _NO_ROWS)])
        # In YAML, a decimal comma makes two cells of one.
        headings = (row for row in table if not any(is_number(str(value)) for value in row))
        width = max(map(len, headings), default=0)
        if width and (long := [(at, row) for at, row in enumerate(table, top) if len(row) > width]):
            raise Refusal(sheet.fault(cell_of(row[-1], at, len(row)), _TOO_LONG) for at, row in long)
        return sheet

    def _of_table(self, fault: Fault, entry: Address) -> Fault:
        """A reader knows its options and its file, but not where in the project they stand."""
        if fault.file != self.table_place(entry)[0] or (fault.line and fault.field not in ("axes", "columns")):
            return fault
        return self.fault((*entry, fault.field or "table"), fault.message)

    def _unread(self, reading: Reading, own: list[Sheet]) -> Iterator[Fault]:
        """A table inside the project is written for it, so a heading that is not understood there is a slip."""
        remarks = phrases(vocabulary("headers")["remarks"])
        for header, place in zip(reading.unread, reading.unread_at, strict=True):
            if any(place.sheet.name == it.name for it in own) and not remarks.match(folded(header)):
                en = f"the column '{shorten(header)}' is not read: correct its heading, or begin it with 'Note'"
                ru = f"столбец «{shorten(header)}» не читается: исправьте заголовок или начните его с «Примечание»"
                yield place.fault(say(en, ru))

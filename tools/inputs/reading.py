"""What a reader returns: rows that remember their cells, and an account of how the file was understood."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from pilecode.errors import Fault, Refusal, refusal
from pilecode.text import Text, fold, join, say, shorten
from pilecode.tools.sheets.cells import Cell, Sheet


class Place(NamedTuple):
    sheet: Sheet
    cell: Cell

    def fault(self, message: Text) -> Fault:
        return self.sheet.fault(self.cell, message)

    def note(self, message: Text) -> Text:
        return {lang: self.fault(message).describe(lang) for lang in message}


@dataclass
class Row:
    """`places` has the empty cells too. `hints` say why a value is absent, for when it turns out to be needed."""

    origin: Place
    values: dict[str, Any] = field(default_factory=dict)
    places: dict[str, Place] = field(default_factory=dict)
    hints: dict[str, Text] = field(default_factory=dict)

    def fault(self, name: str, message: Text) -> Fault:
        message = join([message, self.hints.get(name)])
        if name in self.places:
            return self.places[name].fault(message)
        sheet, cell = self.origin
        return Fault(message, sheet.file, cell.row, shorten(sheet.name))


@dataclass
class Reading:
    """Rows by borehole, sounding or foundation. `reading[name]` gives them as a calculation takes them.

    `notes` say how each column and soil was understood; `warnings` are what the engineer must look at.
    """

    file: str
    groups: dict[str, list[Row]] = field(default_factory=dict)
    notes: list[Text] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)
    units: dict[str, str] = field(default_factory=dict)
    # Headers that were not understood.
    unread: list[str] = field(default_factory=list)
    # Columns headed by the very name of their quantity.
    literal: set[str] = field(default_factory=set)
    faults: list[Fault] = field(default_factory=list, repr=False)

    def __getitem__(self, name: str) -> list[dict[str, Any]]:
        return [dict(row.values) for row in self.pick(name)]

    def pick(self, name: str | None = None, key: str = "name") -> list[Row]:
        """The rows of this name, or the only ones. `key` is where the user gives the name."""
        fit = [name] if name in self.groups else [own for own in self.groups if not name or fold(own) == fold(name)]
        if len(fit) == 1:
            return self.groups[str(fit[0])]
        names = ", ".join(shorten(own) for own in list(self.groups)[:30])
        absent = say(f"has no '{shorten(name)}';", f"нет «{shorten(name)}»;") if name else None
        raise refusal(
            join([absent, say(f"give `{key}`, one of: {names}", f"задайте `{key}`, одно из: {names}")]), self.file
        )

    def warn(self, place: Place, message: Text) -> None:
        self.warnings.append(place.note(message))

    def refuse(self, place: Place, message: Text) -> None:
        self.faults.append(place.fault(message))

    def checked(self) -> "Reading":
        """Raise every fault found so far."""
        if self.faults:
            raise Refusal(self.faults)
        self.notes, self.warnings = distinct(self.notes), distinct(self.warnings)
        return self

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        return {
            "file": self.file,
            "rows": {name: self[name] for name in self.groups},
            "units": self.units,
            "notes": [note[lang] for note in self.notes],
            "warnings": [warning[lang] for warning in self.warnings],
        }


def distinct(texts: Iterable[Text]) -> list[Text]:
    return list({text["en"]: text for text in texts}.values())

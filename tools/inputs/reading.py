"""What a reader returns: rows that remember their cells, and an account of how the file was understood."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from pilecode.errors import Fault, Refusal, refusal
from pilecode.text import Text, join, say, shorten
from pilecode.tools.inputs.names import name_key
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
    faults: list[Fault] = field(default_factory=list)
    # What the lines that open its borehole or element say.
    stated: list[tuple[str, Any, Place]] = field(default_factory=list)
    # The columns of its table that are not read.
    unread: Text | None = None

    def fault(self, name: str, message: Text) -> Fault:
        is_absent = name and name not in self.places and name not in self.values
        message = join([message, self.hints.get(name) or (self.unread if is_absent else None)])
        if name in self.places:
            return self.places[name].fault(message)
        sheet, cell = self.origin
        return Fault(message, sheet.file, cell.row, shorten(sheet.name))


@dataclass
class Reading:
    """Rows by borehole, sounding or foundation. `reading[name]` gives them as a calculation takes them.

    `notes` say how each column and soil was understood; `warnings` are what the engineer must look at. A borehole or
    sounding with a fault is not among the `groups`, but `refused`, and raises when it is asked for. `facts` hold the
    `collar` and `water_depth` of a borehole.
    """

    file: str
    groups: dict[str, list[Row]] = field(default_factory=dict)
    notes: list[Text] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)
    units: dict[str, str] = field(default_factory=dict)
    # Headers that were not understood.
    unread: list[str] = field(default_factory=list)
    unread_at: list[Place] = field(default_factory=list, repr=False)
    # Columns headed by the very name of their quantity.
    literal: set[str] = field(default_factory=set)
    faults: list[Fault] = field(default_factory=list, repr=False)
    refused: dict[str, list[Fault]] = field(default_factory=dict)
    # The codes of the soil elements that any borehole meets, a refused one too.
    elements: list[str] = field(default_factory=list, repr=False)
    facts: dict[str, Row] = field(default_factory=dict)
    # Marks of a soil, which serve even where a calculation has a rule for them.
    marks: set[str] = field(default_factory=set)
    # By its key, each name as it was first typed. None where a program wrote the names, and they are exact.
    spellings: dict[str, str] | None = field(default_factory=dict, repr=False)

    @property
    def names(self) -> list[str]:
        return [*self.groups, *(name for name in self.refused if name not in self.groups)]

    def __getitem__(self, name: str) -> list[dict[str, Any]]:
        return [dict(row.values) for row in self.pick(name)]

    def pick(self, name: str | None = None, key: str = "name") -> list[Row]:
        """The rows of this name, or the only ones. `key` is where the user gives the name."""
        return self.groups[self.name_of(name, key)]

    def name_of(self, name: str | None = None, key: str = "name") -> str:
        if name in self.groups:
            return str(name)
        fit = [own for own in self.names if not name or name_key(own) == name_key(name)]
        fit = [str(name)] if name in self.refused else fit
        if len(fit) == 1:
            if fit[0] in self.refused:
                raise Refusal(self.refused[fit[0]])
            return fit[0]
        names = ", ".join(shorten(own) for own in self.names[:30])
        absent = say(f"has no '{shorten(name)}';", f"нет «{shorten(name)}»;") if name else None
        raise refusal(
            join([absent, say(f"give `{key}`, one of: {names}", f"задайте `{key}`, одно из: {names}")]), self.file
        )

    def warn(self, place: Place, message: Text) -> None:
        self.warnings.append(place.note(message))

    def refuse(self, place: Place, message: Text) -> None:
        self.faults.append(place.fault(message))

    def spelt(self, name: str, place: Place) -> str:
        """The name as it was first typed."""
        first = name if self.spellings is None else self.spellings.setdefault(name_key(name), name)
        if first != name:
            typed, taken = shorten(name), shorten(first)
            en, ru = f"'{typed}' is typed otherwise, and taken for '{taken}'", f"«{typed}» набрано иначе; это «{taken}»"
            self.warn(place, say(en, ru))
        return first

    @contextmanager
    def apart(self, name: str) -> Iterator[None]:
        """The faults found inside refuse only this group."""
        start = len(self.faults)
        yield
        if found := self.faults[start:]:
            self.refused.setdefault(name, []).extend(found)
            del self.faults[start:]

    def set_aside(self) -> None:
        """Take the refused out of the groups, with a warning. If none is left, the whole file is refused."""
        self.groups = {name: rows for name, rows in self.groups.items() if name not in self.refused}
        for name, faults in self.refused.items():
            shown = shorten(name)
            lead = say(f"'{shown}' is refused if it is used:", f"«{shown}» использовать нельзя:")
            self.warnings.append(join([lead, {lang: faults[0].describe(lang) for lang in lead}]))
            self.faults += [] if self.groups else faults

    def raise_faults(self) -> None:
        if self.faults:
            raise Refusal(self.faults)

    def checked(self) -> "Reading":
        """Raise every fault found so far."""
        self.raise_faults()
        self.notes, self.warnings = distinct(self.notes), distinct(self.warnings)
        return self

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        return {
            "file": self.file,
            "rows": {name: self[name] for name in self.groups},
            "units": self.units,
            "facts": {name: row.values for name, row in self.facts.items() if name in self.groups},
            "refused": {name: Refusal(faults).describe(lang) for name, faults in self.refused.items()},
            "notes": [note[lang] for note in self.notes],
            "warnings": [warning[lang] for warning in self.warnings],
        }


def distinct(texts: Iterable[Text]) -> list[Text]:
    return list({text["en"]: text for text in texts}.values())

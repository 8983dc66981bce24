"""An edition diff's places and values in the reader's words. Formulas keep their names."""

import re
from contextlib import suppress

from pilecode.data import FileData
from pilecode.errors import Refusal
from pilecode.surface.calculating import programs
from pilecode.surface.changes import Change, Diff
from pilecode.surface.knowledge import Library
from pilecode.surface.wording import EVIDENCE
from pilecode.text import format_number
from pilecode.tools.report.data import settings
from pilecode.units import show_unit


class Changes:
    """Titles come from the shipped editions. An item that only a folder of your own has keeps its id."""

    def __init__(self, diff: Diff) -> None:
        self.lang, self._libraries = diff.lang, list[Library]()
        for edition in (diff.new, diff.old, None):
            with suppress(Refusal):
                self._libraries.append(programs.library(programs.select(edition, None)))
        self._words: dict[str, str] = settings("wording")["changes"] if self.lang == "ru" else {}
        self._specs: dict[str, FileData] = {}

    def _spec(self, item: str) -> FileData:
        if item not in self._specs:
            self._specs[item] = next(filter(None, (_described(library, item) for library in self._libraries)), {})
        return self._specs[item]

    def title(self, change: Change) -> str:
        return str(self._spec(change.id).get("title", {}).get(self.lang, ""))

    def place(self, change: Change) -> str:
        axes = {axis["name"]: axis for axis in self._spec(change.id).get("axes", ())}
        if change.kind == "cell":
            return "; ".join(self._heading(axes.get(name, {"name": name}), it) for name, it in change.at.items())
        if change.kind == "table":
            return self._axis(axes.get(change.where, {"name": change.where}))
        return self._worded(change.where)

    def _axis(self, axis: FileData) -> str:
        return str(axis["title"][self.lang]).partition(";")[0] if "title" in axis else self._worded(axis["name"])

    def _heading(self, axis: FileData, heading: str) -> str:
        is_number = self.lang == "ru" and "nodes" in axis
        shown = heading.replace(".", ",") if is_number else self._worded(heading)
        return f"{self._axis(axis)}: {shown} {show_unit(axis.get('unit', ''), self.lang)}".strip()

    def describe(self, change: Change) -> str:
        named = ", ".join(filter(None, [f"{self.title(change)} [{change.id}]".strip(), self.place(change)]))
        return f"{named}: {' → '.join(self.sides(change))}"

    def sides(self, change: Change) -> list[str]:
        return [self._side(change.kind, value) for value in (change.old, change.new)]

    def _side(self, kind: str, value: object) -> str:
        if isinstance(value, float):
            return format_number(value, self.lang, 10)
        if kind == "evidence" and value in EVIDENCE:
            return EVIDENCE[str(value)][self.lang]
        return "∅" if value is None or value == "" else self._worded(str(value))

    def _worded(self, text: str) -> str:
        return re.sub(r"(?<![\w.])[a-z_]+(?![\w.])", lambda found: self._words.get(found[0], found[0]), text)


def _described(library: Library, item: str) -> FileData | None:
    families, (topic, _, _) = [item.partition(".")[0]], item.rpartition(".")
    if item in library.ids("table", families):
        return library.table(item)
    topics = library.ids("rules", families)
    if item in topics:
        return library.topic(item).data
    entries = library.topic(topic).entries.values() if topic in topics else ()
    return next((entry.data for entry in entries if entry.id == item), None)

"""An edition diff's places and values in the reader's words. In Russian, formulas have symbols and titles."""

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
from pilecode.tools.vocabulary.messages import Vocabulary
from pilecode.units import show_unit


class Changes:
    """Titles come from the shipped editions. An item that only a folder of your own has keeps its id."""

    def __init__(self, diff: Diff) -> None:
        self.lang, self._libraries = diff.lang, list[Library]()
        for edition in (diff.new, diff.old, None):
            with suppress(Refusal):
                self._libraries.append(programs.library(programs.select(edition, None)))
        self._words: dict[str, str] = settings("wording")["changes"] if self.lang == "ru" else {}
        self._vocabularies: dict[str, Vocabulary] = {}
        self._specs: dict[str, FileData] = {}

    def _spec(self, item: str) -> FileData:
        if item not in self._specs:
            self._specs[item] = next(filter(None, (described(library, item) for library in self._libraries)), {})
        return self._specs[item]

    def title(self, change: Change) -> str:
        return str(self._spec(change.id).get("title", {}).get(self.lang, ""))

    def place(self, change: Change) -> str:
        axes = {axis["name"]: axis for axis in self._spec(change.id).get("axes", ())}
        if change.kind == "cell":
            return "; ".join(self._heading(axes.get(name, {"name": name}), it) for name, it in change.at.items())
        if change.kind == "table":
            return self._axis(axes.get(change.where, {"name": change.where}))
        return self._named(change, self._worded(change.where))

    def _named(self, change: Change, text: str) -> str:
        """A name is that of the item's own topic, or else of a topic that it uses."""
        topic = change.id.rpartition(".")[0]
        if self.lang == "ru" and topic not in self._vocabularies:
            terms = {name: it for library in self._libraries[::-1] for name, it in _terms(library, topic).items()}
            self._vocabularies[topic] = Vocabulary(self.lang, terms)
        return self._vocabularies[topic].text(text) if self.lang == "ru" else text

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
        return [self._named(change, self._side(change.kind, value)) for value in (change.old, change.new)]

    def _side(self, kind: str, value: object) -> str:
        if isinstance(value, float):
            return format_number(value, self.lang, 10)
        if kind == "evidence" and value in EVIDENCE:
            return EVIDENCE[str(value)][self.lang]
        return "∅" if value is None or value == "" else self._worded(str(value))

    def _worded(self, text: str) -> str:
        return re.sub(r"(?<![\w.])[a-z_]+(?![\w.])", lambda found: self._words.get(found[0], found[0]), text)


def _terms(library: Library, topic_id: str) -> dict[str, FileData]:
    if not library.heading(topic_id):
        return {}
    topic = library.topic(topic_id)
    terms = {name: it for used in topic.data.get("uses", ()) for name, it in _terms(library, used).items()}
    for name, entry in ((name, entry) for name, entry in topic.entries.items() if "title" in entry.data):
        kind = entry.data.get("type", "word" if "options" in entry.data else "number")
        titled = {"symbol": entry.data.get("symbol", name), "title": entry.data["title"]}
        options = entry.data.get("options")
        terms[name] = titled | {"type": kind if entry.section in ("inputs", "rules") else entry.section}
        terms[name]["options"] = options if isinstance(options, dict) else {}
    return terms


def described(library: Library, item: str) -> FileData | None:
    families, (topic, _, _) = [item.partition(".")[0]], item.rpartition(".")
    if item in library.ids("table", families):
        return library.table(item)
    topics = library.ids("rules", families)
    if item in topics:
        return library.topic(item).data
    entries = library.topic(topic).entries.values() if topic in topics else ()
    return next((entry.data for entry in entries if entry.id == item), None)

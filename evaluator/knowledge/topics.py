"""Topics: the documents of rule files, with later editions laid over earlier ones."""

from dataclasses import dataclass, field, replace
from typing import Any

from pilecode.errors import Fault, Refusal, refusal
from pilecode.knowledge.editions import Edition
from pilecode.text import verbatim
from pilecode.yaml_reader import line_of

SECTIONS = ("rows", "inputs", "rules", "limits", "checks")
DEFINITIONS = ("formula", "table", "cases", "refuse", "solve", "minimize", "maximize", "solver", "call")
ROW_DEFINITIONS = ("count", "where", "each", "each_other", "made_by")
_DEFINITION_PARTS = (*DEFINITIONS, *ROW_DEFINITIONS, "empirical", "at", "with", "over", "same")
_TOPIC_FIELDS = ("title", "about", "clause", "uses", "results", "document")


@dataclass(frozen=True)
class Document:
    """One YAML document of a rule or table file."""

    data: dict[str, Any]
    file: str
    edition: Edition

    def fault(self, message: str, *path: str | int) -> Fault:
        return Fault(verbatim(message), self.file, line_of(self.data, path))


@dataclass(frozen=True)
class Entry:
    """A named item of a topic: a set of rows, an input, a rule, a limit or a check."""

    name: str
    section: str
    topic: str
    data: dict[str, Any]
    origin: Document

    @property
    def id(self) -> str:
        return f"{self.topic}.{self.name}"

    @property
    def line(self) -> int:
        return line_of(self.origin.data, (self.section, self.name))

    def fault(self, message: str) -> Fault:
        return Fault(verbatim(message), self.origin.file, self.line, self.id)


@dataclass
class Topic:
    id: str
    is_calculation: bool
    data: dict[str, Any] = field(default_factory=dict)
    entries: dict[str, Entry] = field(default_factory=dict)
    documents: list[Document] = field(default_factory=list)

    def fault(self, message: str, key: str) -> Fault:
        latest = next((document for document in self.documents[::-1] if key in document.data), self.documents[0])
        return replace(latest.fault(message, key), field=self.id)


def layered_topic(topic_id: str, documents: list[Document], edition: Edition) -> Topic:
    """The topic as `edition` has it. `documents` are oldest first, at most one for each edition."""
    topic = Topic(topic_id, "calculation" in documents[0].data, documents=documents)
    by_edition = {document.edition: document for document in documents}
    for layer in edition.lineage():
        if layer.partial and layer.parent:
            topic.entries = {
                name: replace(entry, data=inherited(entry.data, layer)) for name, entry in topic.entries.items()
            }
        if layer in by_edition:
            _lay_over(topic, by_edition[layer])
    if "title" not in topic.data:
        raise Refusal([topic.fault("has no `title`; to change an existing topic, check its id", "format")])
    return topic


def inherited(data: dict[str, Any], edition: Edition) -> dict[str, Any]:
    """A rule or table in a partial edition that has not compared it: unconfirmed, and cited as the older edition's."""
    assert edition.parent
    return {**data, "uncompared": data.get("uncompared", edition.parent.id)}


def patched(old: dict[str, Any], new: dict[str, Any], document: Document, redefined: bool) -> dict[str, Any]:
    """`old` with the fields that a later edition restates."""
    data = {**old, **new, "edition": document.edition.id, "version": document.data.get("version", 1)}
    if redefined or "evidence" in new:
        # The old mark and its reason vouch for the old content only.
        for key in ("evidence", "reason", "uncompared"):
            if key not in new:
                data.pop(key, None)
    parent = document.edition.parent
    cites_own_document = not parent or old.get("document", parent.document) == parent.document
    if "document" not in new and (cites_own_document or "document" not in old):
        data["document"] = document.data.get("document", document.edition.document)
    return data


def _lay_over(topic: Topic, document: Document) -> None:
    old_clause = topic.data.get("clause")
    topic.data.update({key: document.data[key] for key in _TOPIC_FIELDS if key in document.data})

    def in_clause(data: dict[str, Any]) -> dict[str, Any]:
        """An entry that stands in its topic's clause moves with it."""
        moves = "clause" in topic.data and data.get("clause", old_clause) == old_clause
        return data | {"clause": topic.data["clause"]} if moves else data

    seen: set[str] = set()
    for section in SECTIONS:
        for name, new in document.data.get(section, {}).items():
            old = topic.entries.get(name)
            if name in seen:
                raise Refusal([document.fault(f"duplicate name '{name}' in this topic", section, name)])
            seen.add(name)
            if new.get("removed"):
                if not topic.entries.pop(name, None):
                    raise Refusal([document.fault(f"there is no '{name}' to remove", section, name)])
                continue
            kept = dict(old.data) if old and old.section == section else {}
            keys = ("require",) if section in ("limits", "checks") else (*DEFINITIONS, *ROW_DEFINITIONS)
            redefined = any(key in new for key in keys)
            if redefined and section in ("rules", "rows"):
                kept = {key: value for key, value in kept.items() if key not in _DEFINITION_PARTS}
            changed = redefined or any(key in new for key in _DEFINITION_PARTS)
            topic.entries[name] = Entry(
                name, section, topic.id, patched(in_clause(kept), new, document, changed), document
            )
    for group in document.data.get("unchanged", ()):
        for name in group["names"]:
            if name not in topic.entries:
                message = f"'{name}' is not a name of {topic.id}"
                raise refusal(message, document.file, line_of(group, ["names"]))
            entry = topic.entries[name]
            marks = {key: value for key, value in group.items() if key != "names"}
            topic.entries[name] = replace(entry, data=patched(in_clause(entry.data), marks, document, False))

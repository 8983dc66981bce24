"""Topics: the documents of rule files, with later editions laid over earlier ones."""

from collections.abc import Iterator
from copy import deepcopy
from dataclasses import dataclass, field, replace
from typing import Any

from pilecode.errors import Fault, Refusal, refusal
from pilecode.knowledge.checked import with_checks
from pilecode.knowledge.editions import Edition
from pilecode.plan import is_working
from pilecode.text import verbatim
from pilecode.yaml_reader import line_of

SECTIONS = ("rows", "inputs", "rules", "limits", "checks")
DEFINITIONS = ("formula", "table", "cases", "refuse", "solve", "minimize", "maximize", "solver", "call")
ROW_DEFINITIONS = ("count", "where", "each", "each_other", "made_by")
CALL_PARTS = ("same", "only_if", "by", "adopt", "except", "apart", "once")
_DEFINITION_PARTS = (*DEFINITIONS, *ROW_DEFINITIONS, "empirical", "at", "with", "over", *CALL_PARTS)
_TOPIC_FIELDS = ("title", "about", "clause", "uses", "covers", "results", "document", "withdrawn", "shows", "curves")
_CITING = ("document", "clause", "number", "note", "evidence", "table")


@dataclass(frozen=True)
class Document:
    """One YAML document of a rule or table file."""

    data: dict[str, Any]
    file: str
    edition: Edition

    def fault(self, message: str, *path: str | int) -> Fault:
        return Fault(verbatim(message), self.file, line_of(self.data, path))


@dataclass(frozen=True, eq=False)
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

    def content(self) -> list[Any]:
        """All that a plan may take from the topic, as plain data."""
        entries = [(it.name, it.section, it.data, it.origin.file, it.line) for it in self.entries.values()]
        return [self.id, self.is_calculation, self.data, entries]

    def fault(self, message: str, key: str) -> Fault:
        latest = next((document for document in self.documents[::-1] if key in document.data), self.documents[0])
        return replace(latest.fault(message, key), field=self.id)


def layered_topic(topic_id: str, documents: list[Document], edition: Edition) -> Topic:
    """The topic as `edition` has it. `documents` are oldest first, at most one for each edition."""
    topic = Topic(topic_id, "calculation" in documents[0].data, documents=documents)
    by_edition = {document.edition: document for document in documents}
    for layer in edition.lineage():
        if layer.answers_for_all:
            topic.entries = {
                name: replace(entry, data=inherited(entry.data, layer)) for name, entry in topic.entries.items()
            }
        if layer in by_edition:
            _lay_over(topic, by_edition[layer])
    for name, entry in topic.entries.items() if not edition.shipped else ():
        for layer in edition.checkers(entry.data["edition"]):
            topic.entries[name] = entry = replace(entry, data=with_checks(entry.data, layer.checked, layer.documents()))
    if "title" not in topic.data:
        raise Refusal([topic.fault("has no `title`; to change an existing topic, check its id", "format")])
    return topic


def is_input(entry: Entry) -> bool:
    return entry.section == "inputs" or (entry.section == "rows" and not set(entry.data) & set(ROW_DEFINITIONS))


def called(data: dict[str, Any]) -> dict[str, str]:
    """The calculations of a call, by the option that chooses each. Without a choice, that is the empty word."""
    call = data.get("call", {})
    return dict(call) if isinstance(call, dict) else {"": call}


def with_cases(definition: dict[str, Any]) -> Iterator[dict[str, Any]]:
    """An entry's data, then that of each of its cases, however nested."""
    yield definition
    for case in definition.get("cases", ()):
        yield from with_cases(case)


def inherited(data: dict[str, Any], edition: Edition) -> dict[str, Any]:
    """A provision in an edition that has not compared it: unconfirmed, and cited as the older edition's."""
    assert edition.parent
    return data if is_working(data) else {**data, "uncompared": data.get("uncompared", edition.parent.id)}


def patched(old: dict[str, Any], new: dict[str, Any], document: Document, redefined: bool) -> dict[str, Any]:
    """`old` with the fields that a later edition restates."""
    old = _without(old, new)
    data = {**old, **new, "edition": document.edition.id, "version": document.data.get("version", 1)}
    data = {key: value for key, value in data.items() if key not in ("without", "in_cases")}
    if redefined and "retired" not in new:
        data.pop("retired", None)
    if redefined or "evidence" in new:
        # The old mark, its reason and the old kind vouch for the old content only.
        for key in ("evidence", "reason", "uncompared", "kind"):
            if key not in new:
                data.pop(key, None)
        if is_working(old):
            data.setdefault("clause", "")
    if "in_cases" in new:
        data["cases"] = _restated_cases(data.get("cases", []), new["in_cases"], document)
    parent = document.edition.parent
    cites_own_document = not parent or old.get("document", parent.document) == parent.document
    if "document" not in new and (cites_own_document or "document" not in old):
        data["document"] = document.data.get("document", document.edition.document)
    return data


def _without(old: dict[str, Any], new: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in old.items() if key not in new.get("without", ())}


def _restated_cases(cases: list[dict[str, Any]], restated: list[dict[str, Any]], document: Document) -> list[Any]:
    """New citations for single cases, each named by its `when`, or by the `when`s that lead to it."""

    def paths(inner: list[dict[str, Any]], above: list[str]) -> Iterator[tuple[list[str], dict[str, Any]]]:
        for case in inner:
            path = [*above, "".join(str(case["when"]).split())]
            yield path, case
            yield from paths(case.get("cases", []), path)

    cases = deepcopy(cases)
    for new in restated:
        wanted = ["".join(when.split()) for when in ([new["when"]] if isinstance(new["when"], str) else new["when"])]
        ending = [(path, case) for path, case in paths(cases, []) if path[-len(wanted) :] == wanted]
        found = [case for path, case in ending if path == wanted] or [case for _, case in ending]
        if len(found) != 1:
            message = f"`in_cases` must name one case, and {len(found)} have `when: {new['when']}`"
            raise refusal(message, document.file, line_of(new))
        if "refuse" in new and "refuse" not in found[0]:
            raise refusal("`in_cases` may reword a refusal, but not add one", document.file, line_of(new))
        for key in (*new.get("without", ()), *(["reason"] if "evidence" in new else [])):
            found[0].pop(key, None)
        found[0].update({key: value for key, value in new.items() if key not in ("when", "without")})
    return cases


def _refuse_cited_working(document: Document, section: str, name: str, old: Entry | None) -> None:
    """What a document says must not escape its mark by being called a working."""
    new = document.data[section][name]
    if not is_working(new):
        return
    if cited := next((key for part in with_cases(new) for key in _CITING if key in part), None):
        raise Refusal(
            [document.fault(f"a working has no `{cited}`: what a document says is a provision", section, name)]
        )
    if old and old.section == section and not is_working(old.data):
        raise Refusal([document.fault("a later edition cannot make a provision a working", section, name)])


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
            _refuse_cited_working(document, section, name, old)
            kept = dict(old.data) if old and old.section == section else {}
            keys = ("require", "cannot") if section in ("limits", "checks") else (*DEFINITIONS, *ROW_DEFINITIONS)
            redefined = any(key in new for key in keys)
            if redefined and section in ("rules", "rows"):
                kept = {key: value for key, value in kept.items() if key not in _DEFINITION_PARTS}
            elif redefined:
                kept = {key: value for key, value in kept.items() if key not in keys}
            changed = redefined or any(key in new for key in (*_DEFINITION_PARTS, "required"))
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

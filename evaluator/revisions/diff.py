"""What differs between two editions of one document."""

import json
import os
from collections.abc import Callable, Iterator
from dataclasses import asdict, dataclass, field, replace
from itertools import zip_longest
from pathlib import Path
from typing import Any

from pilecode import programs
from pilecode.data import Citing, FileData
from pilecode.errors import refusal, speaking
from pilecode.knowledge.library import Library
from pilecode.knowledge.topics import CALL_PARTS, DEFINITIONS, ROW_DEFINITIONS, Entry
from pilecode.programs import Folders, Selection
from pilecode.revisions.cells import address, changed_cells, columns_named
from pilecode.revisions.equivalence import equivalent
from pilecode.text import format_number, say
from pilecode.trace.citations import source
from pilecode.units import parse_unit

Side = str | os.PathLike[str]

KINDS = {
    "cell": say("Cells", "Ячейки"),
    "table": say("Tables", "Таблицы"),
    "formula": say("Formulas", "Формулы"),
    "condition": say("Conditions", "Условия"),
    "declaration": say("Units, defaults and bounds", "Единицы, значения по умолчанию и границы"),
    "added": say("Added", "Добавлено"),
    "removed": say("Removed", "Удалено"),
    "rearranged": say("Rearranged, with the same value", "Переписано без изменения значения"),
    "renumbered": say("Renumbered", "Перенумеровано"),
    "evidence": say("Evidence", "Степень подтверждения"),
}
# The kinds that can move a number.
SUBSTANTIVE = tuple(KINDS)[:7]
_DECLARED = (
    "unit",
    "type",
    "options",
    "per",
    "row_of",
    "min",
    "max",
    "above",
    "below",
    "default",
    "guards",
    "optional",
    "detailing",
    "alone",
    "essential",
    "retired",
    "within",
    "may_have",
    "or_one",
    "parts",
    "known_as",
    "replaces",
    "keep_as",
)
_EXPRESSIONS = (
    "formula",
    "counts_as_given",
    "implied",
    "stands_for",
    "required",
    "require",
    "checks",
    "count",
    "where",
    "equation",
    "value",
    "from",
    "to",
)
_STRUCTURE = dict.fromkeys(
    (
        *DEFINITIONS,
        *ROW_DEFINITIONS,
        *_EXPRESSIONS,
        "when",
        "warn",
        "cannot",
        "empirical",
        "at",
        "with",
        "over",
        "steps",
        "outer",
        *CALL_PARTS,
    )
)
_SAME = say("No differences.", "Различий нет.")
_UNCOMPARED = say(
    "{count} rules and tables of {edition} are inherited without comparison: they may differ too.",
    "Правил и таблиц, унаследованных в {edition} без сверки: {count}. Они тоже могут отличаться.",
)


@dataclass(frozen=True)
class Change:
    """`id` is a rule's or a table's; `where` names a cell or a part of the rule; `at` holds a cell's headings."""

    kind: str
    id: str
    where: str
    old: Any
    new: Any
    at: dict[str, str] = field(default_factory=dict)
    # For a change inside `cases`: the old and new `when` of each case that it lies in, outermost first.
    cases: list[list[str | None]] = field(default_factory=list)

    def describe(self, lang: str = "en") -> str:
        shown = [format_number(x, lang, 10) if isinstance(x, float) else x for x in (self.old, self.new)]
        if self.kind in ("added", "removed"):
            return f"{self.id}: {self.new or self.old}"
        return f"{' '.join(filter(None, [self.id, self.where]))}: {shown[0] or '∅'} → {shown[1] or '∅'}"


@dataclass(frozen=True)
class Diff:
    old: str
    new: str
    changes: list[Change]
    # For each partial edition of the two: how many rules and tables it has not compared.
    uncompared: dict[str, int]
    lang: str = "en"

    def to_dict(self) -> dict[str, Any]:
        return {key: value for key, value in asdict(self).items() if key != "lang"}

    def caveats(self) -> list[str]:
        return [_UNCOMPARED[self.lang].format(edition=name, count=count) for name, count in self.uncompared.items()]

    def __repr__(self) -> str:
        return self.as_text(lambda change: change.describe(self.lang))

    def as_text(self, describe: Callable[[Change], str]) -> str:
        lines = [f"{self.old} → {self.new}", *([] if self.changes else [_SAME[self.lang]])]
        for kind, heading in KINDS.items():
            found = [f"  {describe(change)}" for change in self.changes if change.kind == kind]
            lines += ["", heading[self.lang], *found] if found else []
        return "\n".join([*lines, "", *self.caveats()]).rstrip()


def sides(old: Side, new: Side, rules: Folders = None) -> tuple[Selection, Selection, str]:
    """The two selections to compare, and their family. A side is an edition's id, or a folder with one edition."""
    shared = programs.select(None, rules)
    known = programs.library(shared).editions
    selections, families = [], []
    for side in (old, new):
        selection = programs.select(str(side), shared.folders)
        if str(side) not in known and Path(side).is_dir():
            selection = programs.select(None, [*shared.folders, side])
            root = Path(side).resolve()
            own = [
                e.id
                for e in programs.library(selection).chosen.values()
                if e.rules_folder.resolve().is_relative_to(root)
            ]
            if len(own) != 1:
                raise refusal(say("name one edition of this folder", "укажите одну редакцию из этой папки"), side)
            selection = selection._replace(editions=(own[0],))
        if selection.editions[0] not in programs.library(selection).editions:
            en, ru = (
                f"{side} stands for several documents: name one edition",
                f"{side} — это несколько документов: укажите одну редакцию",
            )
            raise refusal(say(en, ru))
        selections.append(selection)
        families.append(programs.library(selection).editions[selection.editions[0]].family)
    if families[0] != families[1]:
        raise refusal(say(f"{old} and {new} are editions of different documents", f"{old} и {new} — разные документы"))
    return selections[0], selections[1], families[0]


def diff(old: Side, new: Side, *, rules: Folders = None, lang: str = "en") -> Diff:
    """Changed cells, formulas, conditions and numbering. Each side is an edition's id or a folder of your own."""
    with speaking(lang):
        *selections, family = sides(old, new, rules)
        libraries = [programs.library(selection) for selection in selections]
        tables = [{item: library.table(item) for item in library.ids("table", [family])} for library in libraries]
        entries = [_entries(library, family) for library in libraries]
        changes = [
            c
            for item in tables[0] | tables[1]
            for c in _table_changes(item, tables[0].get(item), tables[1].get(item), lang)
        ]
        for item in entries[0] | entries[1]:
            changes += _rule_changes(item, entries[0].get(item), entries[1].get(item), lang)
        changes += _topic_changes(libraries, family)
        names = [selection.editions[0] for selection in selections]
        uncompared = {}
        for name, library, own_tables, own_entries in zip(names, libraries, tables, entries, strict=True):
            kept = (entry for entry in own_entries.values() if "withdrawn" not in library.topic(entry.topic).data)
            items = [*own_tables.values(), *(entry.data for entry in kept)]
            if count := sum("uncompared" in data and "evidence" in data and "withdrawn" not in data for data in items):
                uncompared[name] = count
        return Diff(names[0], names[1], changes, uncompared, lang)


def _entries(library: Library, family: str) -> dict[str, Entry]:
    topics = map(library.topic, library.ids("rules", [family]))
    return {entry.id: entry for topic in topics for entry in topic.entries.values()}


def _topic_changes(libraries: list[Library], family: str) -> Iterator[Change]:
    for topic_id in (item for item in libraries[0].ids("rules", [family]) if libraries[1].heading(item)):
        for key in ("uses", "covers", "results", "withdrawn"):
            old, new = (library.topic(topic_id).data.get(key) for library in libraries)
            if old != new:
                yield Change("declaration", topic_id, key, _written(old), _written(new))


def _citation_changes(item: str, old: Citing, new: Citing, lang: str, is_table: bool = False) -> Iterator[Change]:
    cited = [source(data, with_document=False, is_table=is_table)[lang] for data in (old, new)]
    if cited[0] != cited[1]:
        yield Change("renumbered", item, "", cited[0], cited[1])
    if old.get("symbol") != new.get("symbol"):
        yield Change(
            "renumbered", item, "symbol", *(data.get("symbol", item.rpartition(".")[2]) for data in (old, new))
        )
    if old.get("evidence") != new.get("evidence"):
        yield Change("evidence", item, "", old.get("evidence"), new.get("evidence"))


def _table_changes(item: str, old: FileData | None, new: FileData | None, lang: str) -> Iterator[Change]:
    if old is None or new is None:
        yield Change("added" if new else "removed", item, "", old and old["title"][lang], new and new["title"][lang])
        return
    for cell in changed_cells(old, new):
        yield Change("cell", item, address(cell.at), cell.old, cell.new, cell.at)
    axes = [{axis["name"]: _policy(axis) for axis in table["axes"]} for table in (old, new)]
    for name in axes[0] | axes[1]:
        if axes[0].get(name) != axes[1].get(name):
            yield Change("table", item, name, axes[0].get(name), axes[1].get(name))
    named = [columns_named(table) for table in (old, new)]
    for word in named[0] | named[1]:
        if named[0].get(word) != named[1].get(word):
            yield Change("table", item, word, named[0].get(word), named[1].get(word))
    yield from _citation_changes(item, old, new, lang, is_table=True)


def _policy(axis: FileData) -> str:
    """How an axis is read, and what happens past its ends."""
    nodes = [format_number(node / parse_unit(axis["unit"]).scale, digits=10) for node in axis.get("nodes", ())]
    ends = [(end, nodes[place]) for end, place in (("below", 0), ("above", -1)) if end in axis and nodes]
    edges = [f"{end} {node}: {'refuse' if axis[end] == 'refuse' else 'hold'}" for end, node in ends]
    return ", ".join([axis["kind"], *edges])


def _rule_changes(item: str, old: Entry | None, new: Entry | None, lang: str) -> Iterator[Change]:
    if old is None or new is None:
        described = [
            entry and f"{entry.data.get('title', {}).get(lang, '')}. {_summary(entry.data)}".strip()
            for entry in (old, new)
        ]
        yield Change("added" if new else "removed", item, "", described[0], described[1])
        return
    kind = "condition" if new.section in ("limits", "checks") else "formula"
    yield from _definition_changes(item, "", old.data, new.data, kind)
    for key in _DECLARED:
        was, now = (
            list(data[key]) if key == "options" and key in data else data.get(key) for data in (old.data, new.data)
        )
        if was != now:
            yield Change("declaration", item, key, _written(was), _written(now))
    yield from _citation_changes(item, old.data, new.data, lang)


def _definition_changes(item: str, path: str, old: FileData, new: FileData, kind: str) -> Iterator[Change]:
    """Compare part by part while the two have the same shape, and whole where they have not."""
    shapes = [[key for key in _STRUCTURE if key in data and key != "when"] for data in (old, new)]
    yield from _expression_change(item, f"{path} when".strip(), old.get("when"), new.get("when"), "condition")
    if shapes[0] != shapes[1]:
        yield Change(kind, item, path, _summary(old), _summary(new))
        return
    for key in shapes[0]:
        was, now, where = old[key], new[key], f"{path} {key}".removesuffix("formula").strip()
        if key in _EXPRESSIONS:
            yield from _expression_change(item, where, was, now, kind)
        elif key in ("at", "with", "only_if"):
            for name in was | now:
                yield from _expression_change(item, f"{where} {name}", was.get(name), now.get(name), kind)
        elif key in ("solve", "minimize", "maximize"):
            yield from _definition_changes(item, where, was, now, kind)
        elif key == "cases":
            yield from _case_changes(item, path, was, now, kind)
        elif key not in ("refuse", "warn", "cannot") and was != now:
            yield Change(kind, item, where, _written(was), _written(now))


def _case_changes(item: str, path: str, old: list[FileData], new: list[FileData], kind: str) -> Iterator[Change]:
    """The order of cases means nothing, so they are matched by their conditions first."""
    unmatched, pairs = list(old), []
    for case in new:
        twin = next((other for other in unmatched if equivalent(other["when"], case["when"])), None)
        unmatched = [other for other in unmatched if other is not twin]
        pairs.append((twin, case))
    fresh = [case for twin, case in pairs if twin is None]
    for was, now in [*(pair for pair in pairs if pair[0]), *zip_longest(unmatched, fresh)]:
        where = f"{path} [{(now or was or {})['when']}]".strip()
        whens = [str(case["when"]) if case else None for case in (was, now)]
        if was and now:
            inside = _definition_changes(item, where, was, now, kind)
            yield from (replace(change, cases=[whens, *change.cases]) for change in inside)
        else:
            yield Change("condition", item, where, was and _summary(was), now and _summary(now), cases=[whens])


def _expression_change(item: str, where: str, old: Any, new: Any, kind: str) -> Iterator[Change]:
    if "".join(str(old).split()) != "".join(str(new).split()):
        same = old is not None and new is not None and equivalent(old, new)
        yield Change("rearranged" if same else kind, item, where, _written(old), _written(new))


def _written(value: Any) -> str | None:
    if value is None or isinstance(value, str):
        return value and " ".join(value.split())
    return json.dumps(value, ensure_ascii=False).replace('"', "")


def _summary(data: FileData) -> str:
    if "cases" in data:
        return "{" + "; ".join(f"{_written(case['when'])}: {_summary(case)}" for case in data["cases"]) + "}"
    parts = {key: data[key] for key in _STRUCTURE if key in data and key != "when"}
    return ", ".join(
        key if key in ("refuse", "warn", "cannot") else f"{key} {_written(value)}".removeprefix("formula ")
        for key, value in parts.items()
    )

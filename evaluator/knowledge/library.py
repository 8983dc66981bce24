"""The topics and tables of the chosen editions. A shipped file is parsed when first needed."""

import hashlib
import re
from collections import defaultdict
from collections.abc import Iterable
from copy import copy
from functools import lru_cache
from pathlib import Path
from typing import Any

from pilecode.errors import Fault, Refusal, RuleError, refusal
from pilecode.knowledge.checked import clauses_cited
from pilecode.knowledge.editions import IN_FORCE, Edition, choose, discover
from pilecode.knowledge.snapshots import Snapshot
from pilecode.knowledge.tables import layered_table
from pilecode.knowledge.topics import Document, Topic, layered_topic
from pilecode.text import say, shorten, suggestion
from pilecode.validation import validate
from pilecode.yaml_reader import parse_documents

Shelf = dict[str, list[Document]]
# `rules` or `table`, and an id.
Read = tuple[str, str]

_ID_LINE = re.compile(r"^(?:topic|calculation|table|examples_of): *([\w.]+) *$", re.M)

# Libraries of related editions share most of their files.
_parsed = lru_cache(maxsize=2048)(parse_documents)


class Library:
    def __init__(
        self, editions: Iterable[str] = (), folders: Iterable[Path | Snapshot] = (), checkout: Path | None = None
    ):
        self.editions = discover(folders, checkout)
        self.chosen = choose(self.editions, editions)
        self._shelves: dict[tuple[str, str], Shelf] = {}
        self._topics: dict[str, Topic] = {}
        self._tables: dict[str, dict[str, Any]] = {}
        self._found: dict[Read, list[Document]] = {}
        self._checksums: dict[Read, str] = {}
        self._homes: dict[tuple[str, Edition], dict[str, list[Path]]] = {}
        self._own: dict[tuple[str, Edition], Shelf] = {}
        self._reads: set[Read] = set()

    def noting(self, reads: set[Read]) -> "Library":
        """The same library, which adds to `reads` each topic and table that is taken from it."""
        twin = copy(self)
        twin._reads = reads
        return twin

    def checksum(self, kind: str, item_id: str) -> str:
        """Of a topic or table as the chosen edition has it, with the place where each part is written."""
        if (kind, item_id) not in self._checksums:
            content = self.table(item_id) if kind == "table" else self.topic(item_id).content()
            self._checksums[kind, item_id] = hashlib.sha256(ascii(content).encode()).hexdigest()[:32]
        return self._checksums[kind, item_id]

    def edition_of(self, item_id: str) -> Edition:
        return self.chosen[item_id.partition(".")[0]]

    def passed_over(self, chosen: Edition) -> list[str]:
        """The user's own editions of a document, if a shipped one was named in their place."""
        own = [
            edition.id for edition in self.editions.values() if edition.family == chosen.family and not edition.shipped
        ]
        return own if chosen.shipped else []

    def ids(self, kind: str, families: Iterable[str] | None = None) -> list[str]:
        """The ids of `rules` (topics and calculations), of `table`s, or of the topics with `examples` apart."""
        return [item for family in families or self.chosen for item in self._shelf(kind, family)]

    def calculation_ids(self, families: Iterable[str] | None = None) -> list[str]:
        return sorted(item for item in self.ids("rules", families) if "calculation" in self._documents(item)[0].data)

    def heading(self, topic_id: str) -> dict[str, Any]:
        """The top-level fields of a topic, unvalidated: enough to list it."""
        return {key: value for document in self._documents(topic_id) for key, value in document.data.items()}

    def citation(self, topic_id: str) -> dict[str, Any]:
        """A topic's clause, with the document of the edition that gave it that clause."""
        documents = self._documents(topic_id)
        citing = next((document for document in documents[::-1] if "clause" in document.data), documents[0])
        return {"document": citing.edition.document, **self.heading(topic_id)}

    def topic(self, topic_id: str) -> Topic:
        self._reads.add(("rules", topic_id))
        if topic_id not in self._topics:
            documents = self.validated("rules", topic_id)
            self._topics[topic_id] = layered_topic(topic_id, documents, self.edition_of(topic_id))
        return self._topics[topic_id]

    def examples(self, topic_id: str) -> list[Document]:
        """The documents that hold a topic's worked cases, by edition from the oldest: its own, then that beside it."""
        own = [document for document in self.topic(topic_id).documents if "examples" in document.data]
        apart = self.validated("examples", topic_id) if self._documents(topic_id, "examples") else []
        return sorted([*own, *apart], key=lambda document: len(document.edition.lineage()))

    def calculation(self, calculation_id: str) -> Topic:
        documents = self._documents(calculation_id)
        if not documents or "calculation" not in documents[0].data:
            self._refuse_if_later(calculation_id)
            shown, hint = shorten(calculation_id), suggestion(calculation_id, self.calculation_ids())
            raise refusal(
                say(
                    f"unknown calculation '{shown}'.{hint['en']} `pilecode list` shows them all.",
                    f"неизвестный расчёт «{shown}».{hint['ru']} Список даёт `pilecode list`.",
                ),
                field="calculation",
            )
        return self.topic(calculation_id)

    def _refuse_if_later(self, calculation_id: str) -> None:
        chosen = self.chosen.get(calculation_id.partition(".")[0])
        for later in (e for e in self.editions.values() if chosen and e.shipped and e.family == chosen.family):
            found = _read_family("rules", later).get(calculation_id)
            if found and "calculation" in found[0].data:
                raise refusal(
                    say(
                        f"{calculation_id} belongs to the edition {later.id}: name it, or {IN_FORCE}, as `edition`",
                        f"расчёт {calculation_id} есть в редакции {later.id}: укажите её или {IN_FORCE} в `edition`",
                    ),
                    field="calculation",
                )

    def table(self, table_id: str) -> dict[str, Any]:
        self._reads.add(("table", table_id))
        if table_id not in self._tables:
            self._tables[table_id] = layered_table(self.validated("table", table_id), self.edition_of(table_id))
        return self._tables[table_id]

    def _documents(self, item_id: str, kind: str = "rules") -> list[Document]:
        family = item_id.partition(".")[0]
        if (kind, family) in self._shelves or family not in self.chosen:
            return self._shelf(kind, family).get(item_id, [])
        if (kind, item_id) not in self._found:
            shelves = (self._shelf_with(kind, edition, item_id) for edition in self.chosen[family].lineage())
            self._found[kind, item_id] = [document for shelf in shelves for document in shelf.get(item_id, ())]
        return self._found[kind, item_id]

    def _shelf_with(self, kind: str, edition: Edition, item_id: str) -> Shelf:
        """All of a user's edition, so that no fault in it is missed. Of a shipped one, the files that have the id."""
        if not edition.shipped:
            if (kind, edition) not in self._own:
                self._own[kind, edition] = _read_files(kind, {edition: _files(kind, edition)}, whole=True)
            return self._own[kind, edition]
        if (kind, edition) not in self._homes:
            self._homes[kind, edition] = _homes(kind, edition)
        homes = self._homes[kind, edition]
        return _read_files(kind, {edition: [*homes.get(item_id, ()), *homes.get("", ())]}, whole=False)

    def validated(self, kind: str, item_id: str) -> list[Document]:
        documents = self._documents(item_id, kind)
        if not documents:
            what = "topic" if kind == "rules" else kind
            raise RuleError(f"unknown {what} '{item_id}'.{suggestion(item_id, self.ids(kind))['en']}")
        for document in documents:
            if not getattr(document.data, "is_valid", False):
                validate(document.data, "table" if kind == "table" else "rules", document.file)
                document.data.is_valid = True  # type: ignore[attr-defined]
        return documents

    def _shelf(self, kind: str, family: str) -> Shelf:
        if family in self.chosen and (kind, family) not in self._shelves:
            self._shelves[kind, family] = _read_family(kind, self.chosen[family])
        return self._shelves.get((kind, family), {})

    def refuse_idle_overrides(self, family: str) -> None:
        """Read all that a user's folder holds: a change under a mistyped id must not pass as no change."""
        for kind, load in (("rules", self.topic), ("table", self.table)):
            for edition in (edition for edition in self.chosen[family].lineage() if not edition.shipped):
                for item_id in self._shelf_with(kind, edition, ""):
                    load(item_id)
        for edition in (edition for edition in self.chosen[family].lineage() if edition.checked):
            self._refuse_idle_checks(edition)

    def _refuse_idle_checks(self, edition: Edition) -> None:
        """A mistyped clause must not be reported as checked."""
        whole, documents = self.noting(set()), edition.documents()
        topics = map(whole.topic, self.ids("rules", [edition.family]))
        cited = {
            it for topic in topics for entry in topic.entries.values() for it in clauses_cited(entry.data, documents)
        }
        tables = map(whole.table, self.ids("table", [edition.family]))
        cited |= {f"table {it.get('number')}" for it in tables if it["document"] in documents and "lost" not in it}
        if idle := ", ".join(shorten(clause) for clause in edition.checked if clause not in cited):
            message = say(
                f"no rule or table of {edition.document['en']} cites: {idle}. Write a clause as a note prints it",
                f"в правилах и таблицах {edition.document['ru']} нет ссылок на: {idle}. Запишите пункт, как в записке",
            )
            raise refusal(message, edition.file, field="checked")


def _files(kind: str, edition: Edition) -> list[Path]:
    return edition.table_files() if kind == "table" else edition.rule_files(with_cases=kind == "examples")


def _homes(kind: str, edition: Edition) -> dict[str, list[Path]]:
    """The files of each id, found without parsing. Under "" are those that do not give each document's id plainly."""
    homes: dict[str, list[Path]] = defaultdict(list)
    for path in _files(kind, edition):
        text = edition.read(path)
        ids = _ID_LINE.findall(text)
        for item_id in set(ids) if len(ids) == 1 + text.count("\n---") else [""]:
            homes[item_id].append(path)
    return dict(homes)


def _read_family(kind: str, chosen: Edition) -> Shelf:
    return _read_files(kind, {edition: _files(kind, edition) for edition in chosen.lineage()}, whole=True)


def _read_files(kind: str, files: dict[Edition, list[Path]], whole: bool) -> Shelf:
    shelf: Shelf = defaultdict(list)
    faults: list[Fault] = []
    keys = ("table",) if kind == "table" else ("topic", "calculation", "examples_of")
    for edition, paths in files.items():
        for path in paths:
            try:
                documents = [Document(data, str(path), edition) for data in _parsed(edition.read(path), str(path))]
            except Refusal as error:
                faults += error.faults
                continue
            faults += [] if documents else [Fault(say("the file is empty", "файл пуст"), str(path))]
            for document in documents:
                ids = [document.data[key] for key in keys if isinstance(document.data, dict) and key in document.data]
                if len(ids) != 1 or not isinstance(ids[0], str) or not ids[0].startswith(f"{edition.family}."):
                    wanted = " or ".join(f"`{key}: {edition.family}.<name>`" for key in keys)
                    faults.append(document.fault(f"each document needs one id: {wanted}"))
                elif ("examples_of" in document.data) != (kind == "examples"):
                    faults += _rules_among_examples(document)
                elif twin := next((other for other in shelf[ids[0]] if other.edition is edition), None):
                    faults.append(document.fault(f"duplicate id {ids[0]}: it is also in {twin.file}"))
                else:
                    shelf[ids[0]].append(document)
        if kind == "table" and whole:
            faults += _orphan_grids(edition)
    if faults:
        raise Refusal(faults)
    return dict(shelf)


def _rules_among_examples(document: Document) -> list[Fault]:
    """They would never be read, and a change would pass as no change."""
    strays = [key for key in document.data if key not in ("format", "examples_of", "examples")]
    if "examples_of" in document.data and strays:
        return [document.fault("a document with `examples_of` holds only `examples`", strays[0])]
    return []


def _orphan_grids(edition: Edition) -> list[Fault]:
    described = {path.with_suffix(".csv") for path in edition.table_files()}
    message = say("this table has no .yaml description beside it", "рядом с таблицей нет её описания .yaml")
    return [Fault(message, str(path)) for path in edition.grid_files() if path not in described]

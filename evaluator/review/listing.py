"""The list of calculations, and the search over it."""

import re
from collections.abc import Iterator
from typing import TypedDict

from pilecode import cache, programs
from pilecode.compiler.scope import visible_entries
from pilecode.errors import speaking
from pilecode.knowledge.library import Library
from pilecode.knowledge.topics import with_cases
from pilecode.programs import Editions, Folders, Selection
from pilecode.review.ranking import Terms, rank, vocabulary, weighted
from pilecode.text import Text, fold
from pilecode.trace.citations import source

_PART_OF_AN_ID = re.compile(r"_|^[a-z]\w+\.", re.I)
_FAVOUR = {"everyday": 1.35, "normative": 1.0, "not_normative": 0.6}
# What a term weighs in a calculation's title, in what it finds, in its own provisions, and in those that it shares.
_TITLE, _OUTCOME, _OWN, _SHARED = 1.0, 0.6, 0.3, 0.15


class _Listed(TypedDict):
    id: str
    title: Text
    source: Text
    edition: str


def list_calculations(
    search: str = "", *, edition: Editions = None, rules: Folders = None, lang: str = "en"
) -> list[dict[str, str]]:
    """Rows of `id`, `title`, `source`, `edition` and `group`: everyday, normative or not_normative.

    With `search` the best answers come first. It takes words in any form, clause and table numbers, or parts of an id.
    """
    with speaking(lang):
        selection = programs.select(edition, rules)
        rows = {row["id"]: row for row in _listing(selection)}
        return [
            {
                "id": row["id"],
                "title": row["title"][lang],
                "source": row["source"][lang],
                "edition": row["edition"],
                "group": _group(row["id"]),
            }
            for row in map(rows.__getitem__, _found(search, rows, selection))
        ]


def everyday_calculations() -> list[str]:
    """The ids of the jobs to offer first, in their order."""
    return list(vocabulary()["everyday"])


def _found(search: str, rows: dict[str, _Listed], selection: Selection) -> list[str]:
    words = search.split()
    spelt_out = [
        item
        for item, row in rows.items()
        if all(fold(word) in fold(" ".join([item, *row["title"].values()])) for word in words)
    ]
    if not words or any(map(_PART_OF_AN_ID.search, words)):
        return spelt_out
    # Of two titles that both answer, the shorter is the more general.
    favour = {item: _FAVOUR[_group(item)] / len(row["title"]["ru"]) ** 0.15 for item, row in rows.items()}
    return list(dict.fromkeys([*rank(search, _index(selection), favour), *spelt_out]))


def _group(calculation: str) -> str:
    if calculation.partition(".")[0] in vocabulary()["not_normative"]:
        return "not_normative"
    return "everyday" if calculation in vocabulary()["everyday"] else "normative"


def _index(selection: Selection) -> dict[str, Terms]:
    key = repr(("search", selection, vocabulary()["ignored"]))
    index: dict[str, Terms] | None = cache.load(key)
    if index is None:
        index = {item: weighted(_texts(library, item)) for item, library in homes(selection).items()}
        cache.store(key, index)
    return index


def _texts(library: Library, calculation: str) -> Iterator[tuple[str, float]]:
    topic = library.topic(calculation)
    family, _, meaning = calculation.partition(".")
    yield " ".join([meaning, *topic.data["title"].values(), str(topic.data.get("clause", ""))]), _TITLE
    yield " ".join([family, *library.edition_of(calculation).document.values()]), _OWN
    yield " ".join(topic.data.get("about", {}).values()), _OWN
    results = {result if isinstance(result, str) else result["name"] for result in topic.data["results"]}
    for name, entry in visible_entries(library, topic).items():
        # What a calculation says that it leaves out is no reason to offer it.
        if "cannot" in entry.data or entry.section == "limits" or entry.topic.endswith(".omissions"):
            continue
        weight = _OWN if entry.topic == calculation else _SHARED
        is_outcome = name in results or entry.section == "checks" or "call" in entry.data
        yield " ".join([*entry.data["title"].values(), name.replace("_", "")]), _OUTCOME if is_outcome else weight
        if isinstance(options := entry.data.get("options"), dict):
            yield " ".join(text for title in options.values() for text in title.values()), weight
        for case in with_cases(entry.data):
            printed = [case.get("clause", ""), case.get("number", "")]
            printed += [library.table(case["table"]).get("number", "")] if "table" in case else []
            yield " ".join(map(str, printed)), 2 * weight


def _listing(selection: Selection) -> list[_Listed]:
    """Cached, as making it reads every rule file."""
    key = repr(("listing", selection))
    stored = cache.load(key)
    if stored is None:
        stored = {"rows": []}
        for calculation, library in sorted(homes(selection).items()):
            heading, chosen = library.heading(calculation), library.edition_of(calculation)
            cited = source(library.citation(calculation))
            stored["rows"].append({"id": calculation, "title": heading["title"], "source": cited, "edition": chosen.id})
        cache.store(key, stored)
    rows: list[_Listed] = stored["rows"]
    return rows


def homes(selection: Selection) -> dict[str, Library]:
    """Where no edition is named, a calculation that only the editions in force have is listed as theirs."""
    in_force = (
        [] if selection.editions else [programs.select(programs.for_new_work(selection.folders), selection.folders)]
    )
    libraries = map(programs.library, [*in_force, selection])
    return {calculation: library for library in libraries for calculation in library.calculation_ids()}

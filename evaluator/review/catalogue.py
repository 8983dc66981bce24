"""Finding calculations, rules and tables by words, ids and printed numbers."""

import re
from collections.abc import Iterator
from typing import TypedDict

from pilecode import cache, programs
from pilecode.compiler.scope import used_topics
from pilecode.errors import refusal, speaking
from pilecode.knowledge.library import Library
from pilecode.programs import Editions, Folders, Selection
from pilecode.review.coverage import printed_numbers
from pilecode.text import Text, fold, say, shorten, suggestion
from pilecode.trace.citations import source

_NUMBER = re.compile(r"(?:(\S+)\s+)??(?:(table|табл\w*\.?|formula|формула)\s*)?(\()?(\w{1,2}(?:\.\d+)?\w?)\)?", re.I)


def list_calculations(
    search: str = "", *, edition: Editions = None, rules: Folders = None, lang: str = "en"
) -> list[dict[str, str]]:
    """Rows of `id`, `title`, `source` and `edition`. Each word of `search` must be in the id or a title."""
    with speaking(lang):
        return [
            {"id": row["id"], "title": row["title"][lang], "source": row["source"][lang], "edition": row["edition"]}
            for row in _listing(programs.select(edition, rules))
            if all(fold(word) in fold(" ".join([row["id"], *row["title"].values()])) for word in search.split())
        ]


class _Listed(TypedDict):
    id: str
    title: Text
    source: Text
    edition: str


def _listing(selection: Selection) -> list[_Listed]:
    """Cached, as making it reads every rule file."""
    key = repr(("listing", selection))
    stored = cache.load(key)
    if stored is None:
        stored = {"rows": []}
        for calculation, library in sorted(_homes(selection).items()):
            heading, chosen = library.heading(calculation), library.edition_of(calculation)
            cited = source(library.citation(calculation))
            stored["rows"].append({"id": calculation, "title": heading["title"], "source": cited, "edition": chosen.id})
        cache.store(key, stored)
    rows: list[_Listed] = stored["rows"]
    return rows


def _homes(selection: Selection) -> dict[str, Library]:
    """Where no edition is named, a calculation that only the editions in force have is listed as theirs."""
    in_force = (
        [] if selection.editions else [programs.select(programs.for_new_work(selection.folders), selection.folders)]
    )
    libraries = map(programs.library, [*in_force, selection])
    return {calculation: library for library in libraries for calculation in library.calculation_ids()}


def show(item: str, *, edition: Editions = None, rules: Folders = None, lang: str = "en") -> str:
    """Describe what has this id, or this printed number: `7.8`, `(7.8)`, `table 7.2`, `sp24 table 7.2`."""
    # Pages need the compiler, whose import takes longer than a whole listing.
    from pilecode.review.pages import page

    with speaking(lang):
        selection = programs.select(edition, rules)
        library = programs.library(selection)
        if not library.heading(item.strip()):
            library = _homes(selection).get(item.strip(), library)
        return "\n\n".join("\n".join(page(library, kind, found, lang)) for kind, found in find(library, item))


def find(library: Library, item: str) -> list[tuple[str, str]]:
    """Each `topic`, `rule` or `table` that an id or a printed number stands for."""
    item, family = item.strip(), item.strip().partition(".")[0]
    topic_id, _, name = item.rpartition(".")
    topics = library.ids("rules", [family])
    found = [("topic", item)] * (item in topics) + [("table", item)] * (item in library.ids("table", [family]))
    if topic_id in topics:
        owners = [t for t in used_topics(library, library.topic(topic_id)).values() if name in t.entries]
        found += [("rule", owner.entries[name].id) for owner in owners[-1:]]
    if not found and (match := _NUMBER.fullmatch(item)):
        found = list(_by_number(library, *match.groups()))
    if not found:
        shown, hint = shorten(item), suggestion(item, [*library.ids("rules"), *library.ids("table")])
        en, ru = f"nothing has the id or number '{shown}'.", f"нет ничего с обозначением или номером «{shown}»."
        raise refusal(say(en + hint["en"], ru + hint["ru"]))
    return found


def _by_number(library: Library, document: str, word: str, bracket: str, number: str) -> Iterator[tuple[str, str]]:
    families = [family for family, e in library.chosen.items() if document in (None, family, e.id)] or ["-"]
    is_table = bool(word) and word.lower().startswith(("t", "т"))
    if is_table or not (word or bracket):
        tables = map(library.table, library.ids("table", families))
        yield from (("table", table["id"]) for table in tables if fold(table.get("number", "")) == fold(number))
    for topic in map(library.topic, library.ids("rules", families)) if not is_table else ():
        for entry in topic.entries.values():
            if any(fold(printed) == fold(number) for printed, _ in printed_numbers(entry.data)):
                yield "rule", entry.id

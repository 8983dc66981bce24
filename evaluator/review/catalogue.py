"""Finding a calculation, rule or table by its id or printed number."""

import re
from collections.abc import Iterator

from pilecode import programs
from pilecode.compiler.scope import used_topics
from pilecode.errors import refusal, speaking
from pilecode.knowledge.library import Library
from pilecode.programs import Editions, Folders
from pilecode.review.coverage import printed_numbers
from pilecode.review.listing import homes
from pilecode.text import fold, say, shorten, suggestion

_NUMBER = re.compile(r"(?:(\S+)\s+)??(?:(table|табл\w*\.?|formula|формула)\s*)?(\()?(\w{1,2}(?:\.\d+)?\w?)\)?", re.I)


def show(item: str, *, edition: Editions = None, rules: Folders = None, lang: str = "en") -> str:
    """Describe what has this id, or this printed number: `7.8`, `(7.8)`, `table 7.2`, `sp24 table 7.2`."""
    # Pages need the compiler, whose import takes longer than a whole listing.
    from pilecode.review.pages import page

    with speaking(lang):
        library = library_of(item, programs.select(edition, rules))
        return "\n\n".join("\n".join(page(library, kind, found, lang)) for kind, found in find(library, item))


def library_of(item: str, selection: programs.Selection) -> Library:
    """That of the selection, or of the editions in force if only they have the calculation."""
    library = programs.library(selection)
    return library if library.heading(item.strip()) else homes(selection).get(item.strip(), library)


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

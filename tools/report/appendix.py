"""The appendix of assumptions, readings and doubts, grouped by clause."""

import re
from collections.abc import Iterable

from pilecode.text import say
from pilecode.tools.report.composing import Composer, cell, prose, unbroken
from pilecode.tools.report.document import Cell, Heading, Inline, Paragraph, Span

ANCHOR = "appendix"
_SAY = {
    "title": say(
        "Appendix A. Assumptions, readings of the codes, and doubts",
        "Приложение А. Допущения, толкования норм и неподтверждённые положения",
    ),
    "general": say("General", "Общие"),
    "doubt": say("Unconfirmed by any source: ", "Не подтверждено источником: "),
    "none": say("None.", "Нет."),
}
_HEADS = say("Clause", "Пункт норм"), say("What is taken", "Что принято")
_CITED = re.compile(r"(.*?)\s*\[([^\[\]]*)\]\.?(.*)", re.DOTALL)
# The number of a formula or a note does not make another clause.
_WITHIN_CLAUSE = re.compile(r", (\([^()]*\)|(прим\.|note) .*)$")


def _split(text: str) -> tuple[str, str]:
    """The clause that a text names in brackets, and the text without it."""
    found = _CITED.fullmatch(text)
    if not found or (found[2] and not re.search(r"\d[.,]\d", found[2])):
        return "", text
    return _WITHIN_CLAUSE.sub("", found[2].replace("\u00a0", " ")), found[1] + found[3]


def in_order(clause: str) -> list[tuple[int, str]]:
    return [(int(it), "") if it.isdigit() else (10**9, it) for it in re.findall(r"\d+|[^\W\d]+", clause)]


def write_appendix(page: Composer, taken: Iterable[tuple[str, str]], doubts: Iterable[str]) -> None:
    """Each thing `taken` comes after the words that say for what it holds, which may be the user's own."""
    lang = page.lang
    clauses: dict[str, list[Cell]] = {}
    marked: list[tuple[Inline, str]] = [(Span(_SAY["doubt"][lang], "warning"), it) for it in doubts]
    for lead, whole in dict.fromkeys([*marked, *taken]):
        clause, text = _split(whole)
        clauses.setdefault(clause, []).append(Cell([lead, *prose(text)]))
    rows = [
        [cell("" if place else unbroken(clause) or _SAY["general"][lang]), text]
        for clause in sorted(clauses, key=in_order)
        for place, text in enumerate(clauses[clause])
    ]
    page.add(Heading(_SAY["title"][lang], 1, ANCHOR))
    if rows:
        page.table([], [page.heads(*_HEADS)], rows, "ll")
    else:
        page.add(Paragraph([_SAY["none"][lang]]))

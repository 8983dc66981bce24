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


def _in_order(clause: str) -> list[tuple[int, str]]:
    return [(int(it), "") if it.isdigit() else (10**9, it) for it in re.findall(r"\d+|[^\W\d]+", clause)]


def write_appendix(page: Composer, taken: Iterable[str], doubts: Iterable[str]) -> None:
    lang = page.lang
    clauses: dict[str, list[Inline]] = {}
    for is_doubt, texts in ((True, doubts), (False, taken)):
        for clause, text in dict.fromkeys(map(_split, texts)):
            mark = [Span(_SAY["doubt"][lang], "warning")] if is_doubt else []
            clauses.setdefault(clause, []).extend([*mark, *prose(text), " " if text.endswith(".") else ". "])
    rows = [
        [cell(unbroken(it) or _SAY["general"][lang]), Cell(clauses[it][:])] for it in sorted(clauses, key=_in_order)
    ]
    page.add(Heading(_SAY["title"][lang], 1, ANCHOR))
    if rows:
        page.table([], [page.heads(*_HEADS)], rows, "ll")
    else:
        page.add(Paragraph([_SAY["none"][lang]]))

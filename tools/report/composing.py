"""What the parts of every report share: numbering, cells, and the closing notice."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import zip_longest
from typing import TypeVar

from pilecode.text import Text, format_number, say
from pilecode.tools.report.document import Block, Cell, Figure, Heading, Inline, Line, Mark, Paragraph, Span, Table

Item = TypeVar("Item")
Rows = Sequence[Sequence[Cell]]
_TABLE, _FIGURE = say("Table", "Таблица"), say("Figure", "Рисунок")
_LEFT_OUT = say("Rows left out of this table: {}.", "В таблице пропущено строк: {}.")
_NOTICE = say(
    "This report was made by a program, in which the provisions of the codes were entered and labelled by a language "
    "model. Before it is used in a design, the responsible engineer must check it against the official text.",
    "Записка сформирована программой, в которую положения норм внесены и размечены языковой моделью. До использования "
    "в проекте её должен проверить ответственный инженер по официальному тексту норм.",
)
# A table of more rows and no more columns than these is set in two halves side by side.
_LONG, _NARROW = 14, 4
_SIGNED = (say("Prepared by", "Выполнил"), say("Checked by", "Проверил"), say("Date", "Дата"))


def prose(text: str) -> list[Inline]:
    """A rule's text or a message. The finished document has its names as words, and leaves out its advice."""
    return [Span(text, "prose")] if text else []


def unbroken(citation: str) -> str:
    """A number stays on the line of the word before it."""
    return re.sub(r"(?<=[^,;]) (?=\d|\w\.\d)", "\u00a0", citation)


def lowered(title: str) -> str:
    return title[0].lower() + title[1:] if title[1:2].islower() or title[:2] in ("В ", "С ", "A ") else title


def cell(*line: Inline, mark: Mark = "") -> Cell:
    return Cell(line, mark)


def share(utilisation: float | None, lang: str) -> str:
    """A utilisation to two decimals, or to as many as tell it from 1."""
    if utilisation is None:
        return "–"
    if utilisation >= 1000:
        return format_number(utilisation, lang, 3)
    decimals = next((n for n in range(2, 9) if round(utilisation, n) != 1), 2)
    text = f"{utilisation:.{decimals}f}"
    return text.replace(".", ",") if lang == "ru" else text


def _side_by_side(head: Rows, rows: Rows, align: str) -> tuple[Rows, Rows, str]:
    half = -(-len(rows) // 2)
    pairs = zip_longest(rows[:half], rows[half:], fillvalue=[cell()] * len(align))
    heads = [[*row, *(replace(one, anchor="") for one in row)] for row in head]
    return heads, [[*left, *right] for left, right in pairs], align * 2


class Composer:
    """Collects blocks, and numbers its sections, tables and figures."""

    def __init__(self, lang: str, full: bool) -> None:
        self.lang, self.full = lang, full
        self.blocks: list[Block] = []
        self.most_rows = 2000 if full else 60
        self._counts: Counter[str] = Counter()
        self._part = ""

    def continue_from(self, whole: "Composer", part: str) -> None:
        """Be a part of another report: go on with its numbers, under anchors that begin with `part`."""
        self._counts, self._part = whole._counts, part

    def anchor(self, kind: str, name: str) -> str:
        return f"{self._part}{kind}-" + re.sub(r"[^A-Za-z0-9_]", lambda letter: f"-{ord(letter[0]):x}-", name)

    def _next(self, kind: str) -> int:
        self._counts[kind] += 1
        return self._counts[kind]

    def add(self, *blocks: Block) -> None:
        self.blocks += blocks

    def section(self, title: Text, new_page: bool = False) -> None:
        number = self._next("section")
        self.add(Heading(f"{number}. {title[self.lang]}", 1, f"section-{number}", new_page))

    def subsection(self, title: str) -> None:
        section = self._counts["section"]
        self.add(Heading(f"{section}.{self._next(f'subsection {section}')}. {title}", 2))

    def items(self, lines: Iterable[Line]) -> None:
        self.add(*(Paragraph(line, "item") for line in lines))

    def heads(self, *titles: Text) -> list[Cell]:
        return [cell(title[self.lang]) for title in titles]

    def abridged(self, rows: Sequence[Item]) -> Sequence[Item]:
        half = self.most_rows // 2
        return rows if len(rows) <= self.most_rows else [*rows[:half], *rows[-half:]]

    def table(
        self,
        caption: Line,
        head: Rows,
        rows: Rows,
        align: str,
        anchor: str = "",
        of: int = 0,
    ) -> None:
        """`of` is the number of rows before they were `abridged`."""
        left_out = max(of - len(rows), 0)
        if left_out:
            rows = [*rows[: len(rows) // 2], [cell("…")] * len(align), *rows[len(rows) // 2 :]]
        elif len(rows) > _LONG and len(align) <= _NARROW and "l" not in align:
            head, rows, align = _side_by_side(head, rows, align)
        numbered = [f"{_TABLE[self.lang]} {self._next('table')} — ", *caption] if caption else []
        self.add(Table(head, rows, align, numbered, anchor))
        if left_out:
            self.add(Paragraph([_LEFT_OUT[self.lang].format(left_out)], "note"))

    def figures(self, figures: Iterable[Figure]) -> None:
        for figure in figures:
            number = self._next("figure")
            caption = f"{_FIGURE[self.lang]} {number} — {figure.caption}"
            self.add(replace(figure, caption=caption, anchor=f"figure-{number}"))

    def is_first(self, kind: str) -> bool:
        """For what a report says once."""
        return self._next(kind) == 1

    def caution(self) -> None:
        """Said once in a report: where it is first asked for, or else at the close."""
        if self.is_first("caution"):
            self.add(Paragraph([_NOTICE[self.lang]], "notice"))

    def close(self, *notes: Line) -> None:
        self.caution()
        self.add(*(Paragraph(line, "note") for line in notes))
        self.add(Table([], [[cell(f"{role[self.lang]} {'_' * 16}") for role in _SIGNED]], "lcr", ruled=False))

"""Fitting a document to A4, for Word and PDF alike. Neither tells how wide it sets a text, so widths are estimated."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from pilecode.tools.report.document import Block, Cell, Inline, Line, Span, Table
from pilecode.tools.report.maths import (
    Brackets,
    Fraction,
    Letter,
    Linked,
    Maths,
    Number,
    Root,
    Row,
    Script,
    Sign,
    Words,
    row,
)

# In points.
TEXT_WIDTH = 481.0
TALLEST_FIGURE = 660.0
CELL_PADDING = 3.5
_TABLE_TYPE_SIZES = (10.0, 9.0, 8.0, 7.0)
# In lines. A taller row may be split between pages.
TALLEST_WHOLE_ROW = 20
# In ems.
_EQUATION_WIDTH = 36.0
_NUMBER_WIDTH = 4.5
_LONGEST_WORD = 14.0
_LONGEST_CELL = 40.0
_EASY_COLUMN = 20.0

RELATIONS = frozenset("=≠<>≤≥≈∈")
OPERATORS = frozenset("+−·×") | RELATIONS
_NOT_TEXT = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """XML cannot hold control characters, and those that turn the direction of writing would reverse digits."""
    return _NOT_TEXT.sub("\ufffd", re.sub("[\t\r\n\u2028\u2029]+", " ", text))


def anchors(blocks: Iterable[Block]) -> list[str]:
    """Where a link can lead. What was only for the screen is not among them."""
    found = []
    for block in blocks:
        found.append(getattr(block, "anchor", ""))
        if isinstance(block, Table):
            found += [cell.anchor for cells in (*block.head, *block.rows) for cell in cells]
    return [anchor for anchor in found if anchor]


def figure_size(width: float, height: float) -> tuple[float, float]:
    """In points, from CSS pixels."""
    scale = min(0.75, TEXT_WIDTH / width, TALLEST_FIGURE / height)
    return width * scale, height * scale


def _letter_width(letter: str) -> float:
    if letter in " \u00a0.,;:'′|()[]ijlft":
        return 0.33
    if letter in "mwMWжмшщюыфЖМШЩЮЫФ%—№" or letter > "\u2e7f":
        return 1.0 if letter.isupper() or not letter.isalpha() else 0.78
    return 0.76 if letter.isupper() else 0.5 if letter.isdigit() else 0.54


def ems(part: Inline | None) -> float:
    match part:
        case str(text) | Span(text) | Number(text) | Words(text):
            return sum(map(_letter_width, text)) * (1.15 if isinstance(part, Span) and part.mark == "code" else 1)
        case Letter(text):
            return ems(text) + 0.1
        case Sign(text):
            return 0.8 if text == "·" else 1.3 if text in OPERATORS else 0.5
        case Row(parts):
            return sum(map(ems, parts))
        case Fraction(above, below):
            return max(ems(above), ems(below)) + 0.3
        case Script(base, below, above):
            return ems(base) + 0.75 * max(ems(below), ems(above)) + 0.1
        case Root(inner) | Brackets(inner):
            return ems(inner) + 1.3
        case Linked(inner):
            return ems(inner)
    return 0


def _pieces(maths: Maths, room: float) -> Iterator[Maths]:
    """Parts that follow one another, each at most `room` wide. What is too wide to stand whole is written flat."""
    if not isinstance(maths, Row) and ems(maths) <= room:
        yield maths
        return
    opening, closing = Sign("("), Sign(")")
    flat: Sequence[Maths] = ()
    match maths:
        case Row(parts):
            flat = parts
        case Linked(inner):
            flat = [inner]
        case Brackets(inner, left, right):
            flat = [Sign(left), inner, Sign(right)]
        case Root(inner):
            flat = [Words("√"), opening, inner, closing]
        case Fraction(above, below):
            flat = [opening, opening, above, closing, Sign("/"), opening, below, closing, closing]
        case Script(base, None, above) if above and ems(above) < room / 2:
            flat = [opening, base, Script(closing, None, above)]
        case Words(text) if len(text) > 1:
            flat = [Words(part) for part in re.findall(rf"\S{{1,{max(1, int(room))}}}\s?|\s", text)]
        case _:
            yield maths
    for part in flat:
        yield from _pieces(part, room)


def _best_break(pieces: Sequence[Maths], room: float) -> int:
    """How many pieces go on the line: as many as fit, or fewer to end at a loose sign outside brackets."""
    used, depth, best, lowest = 0.0, 0, 1, float("inf")
    for count, piece in enumerate(pieces, 1):
        used += ems(piece)
        if used > room:
            return best
        sign = piece.text if isinstance(piece, Sign) else ""
        depth += (sign in ("(", "{", "⌈", "⌊")) - (sign in (")", "}", "⌉", "⌋"))
        is_unary = count == 1 or (isinstance(before := pieces[count - 2], Sign) and before.text not in ")|⌉⌋")
        if sign in OPERATORS | {";", ",", "/"} and not is_unary:
            tightness = 0.0 if sign in RELATIONS - {"∈"} else 0.45 if sign in "+−;," else 0.8
        else:
            tightness = 1.0 if isinstance(piece, Words) and piece.text[-1:].isspace() else 3.0
        cost = tightness + 0.3 * depth - used / room + (0.6 if used < room / 4 else 0)
        if cost <= lowest:
            best, lowest = count, cost
    return len(pieces)


def broken(maths: Maths, room: float) -> list[Maths]:
    """Lines of at most `room` ems. The sign that ends a line is repeated on the next, as ГОСТ 2.105 has it."""
    if ems(maths) <= room:
        return [maths]
    pieces = list(_pieces(maths, max(room - 2.7, room / 2)))
    lines: list[Maths] = []
    carried: list[Maths] = []
    while pieces:
        count = _best_break(pieces, room - sum(map(ems, carried)))
        *start, last = pieces[:count]
        del pieces[:count]
        last = Sign("×") if pieces and last == Sign("·") else last
        lines.append(row(*carried, *start, last))
        carried = [last] if isinstance(last, Sign) and last.text in OPERATORS else []
    return lines


def equation_lines(maths: Maths, number: str) -> list[Maths]:
    return broken(maths, _EQUATION_WIDTH - number_width(number) / 12)


def number_width(number: str) -> float:
    """In points, of the column that an equation's number stands in."""
    return 12 * max(_NUMBER_WIDTH, min(ems(number), 12) + 1) if number else 0


@dataclass(frozen=True)
class FittedTable:
    """`widths` of the columns and `type_size` are in points."""

    table: Table
    widths: Sequence[float]
    type_size: float

    @property
    def is_short(self) -> bool:
        """Whether it is better moved whole to the next page than broken."""
        return sum(map(self.lines, self.table.rows)) <= 12

    def lines(self, cells: Sequence[Cell]) -> float:
        """Roughly how many lines a row takes."""
        return max(1.0, *(sum(map(ems, cell.line)) / self.room(column) for column, cell in enumerate(cells)))

    def room(self, column: int) -> float:
        """In ems."""
        return max(1.0, (self.widths[column] - 2 * CELL_PADDING) / self.type_size)


def _least_width(line: Line) -> float:
    """Of the widest thing that should not be broken."""
    widest = 0.0
    for part in line:
        if isinstance(part, str | Span):
            text, scale = (part, 1.0) if isinstance(part, str) else (part.text, 1.1)
            widest = max(widest, *(min(scale * ems(word), _LONGEST_WORD) for word in text.split(" ")))
        else:
            whole = max(map(ems, _pieces(part, 2 * _LONGEST_WORD)), default=0)
            widest = max(widest, min(ems(part), max(_LONGEST_WORD, whole + 2.8)))
    return widest


def _column_widths(table: Table, column: int) -> tuple[float, float]:
    """The least that a column can do with, and what it would like, in ems. Bold type is wider."""
    cells = [(cells[column], True) for cells in table.head] + [(cells[column], False) for cells in table.rows]
    least, most = 1.0, 1.0
    for cell, is_head in cells:
        scale = 1.16 if cell.mark else 1.03
        least = max(least, scale * _least_width(cell.line))
        most = max(most, scale * min(sum(map(ems, cell.line)), _LONGEST_CELL) / (2 if is_head else 1))
    return least, max(least, most)


def _only(table: Table, columns: Sequence[int], is_first: bool) -> Table:
    def kept(rows: Sequence[Sequence[Cell]]) -> list[list[Cell]]:
        return [[cells[n] if is_first or n else replace(cells[n], anchor="") for n in columns] for cells in rows]

    part = replace(table, head=kept(table.head), rows=kept(table.rows), align="".join(table.align[n] for n in columns))
    return part if is_first else replace(part, caption=(), anchor="")


def fitted(table: Table) -> list[FittedTable]:
    """A wide table gets smaller type. If that is not enough, it is cut into parts that each repeat the first column."""
    if not table.align or not (table.head or table.rows):
        return []
    wishes = [_column_widths(table, column) for column in range(len(table.align))]

    def spare(columns: Sequence[int], size: float) -> float:
        return TEXT_WIDTH - sum(wishes[n][0] * size + 2 * CELL_PADDING for n in columns)

    groups = [list(range(len(wishes)))]
    # Prose in a narrow column reads worse than in smaller type, down to 8 points.
    ease = sum(max(0.0, min(most, _EASY_COLUMN) - least) for least, most in wishes)
    size = next((size for size in _TABLE_TYPE_SIZES if spare(groups[0], size) >= (size > 8) * ease * size), 0)
    if not size:
        size, groups = 8.0, [[0]]
        for column in range(1, len(wishes)):
            if len(groups[-1]) > 1 and spare([*groups[-1], column], size) < 0:
                groups.append([0])
            groups[-1].append(column)
    parts = []
    for columns in groups:
        wanted = size * sum(wishes[n][1] - wishes[n][0] for n in columns)
        share = max(0.0, min(1.0, spare(columns, size) / wanted)) if wanted else 0
        widths = [(wishes[n][0] + share * (wishes[n][1] - wishes[n][0])) * size + 2 * CELL_PADDING for n in columns]
        if table.ruled:
            stretch = TEXT_WIDTH / sum(widths)
            widths = [width * (stretch if stretch < 4 else 2) for width in widths]
        else:
            widths[-1] += max(0.0, TEXT_WIDTH - sum(widths)) if table.align[columns[-1]] == "l" else 0
            widths = [width * min(TEXT_WIDTH / sum(widths), 1) for width in widths]
        parts.append(FittedTable(_only(table, columns, columns is groups[0]), widths, size))
    return parts

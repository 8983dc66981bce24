"""A table of a code set as it is printed, whole or in part."""

import re
from collections.abc import Callable, Collection, Sequence

from pilecode.data import Citing, TraceData
from pilecode.surface.knowledge import printed_row
from pilecode.text import say
from pilecode.tools.report import maths
from pilecode.tools.report.composing import Rows, cell, prose
from pilecode.tools.report.document import Cell, Inline
from pilecode.tools.vocabulary.glossary import glossary, symbol_parts
from pilecode.units import show_unit

Setter = Callable[[str], list[Inline]]

MOST_COLUMNS = 11
_COLUMNS = say("Columns: ", "Столбцы: ")
_FRACTION = say("A fraction gives: {} / {}.", "В дробях: {} / {}.")


class PrintedGrid:
    """`rows` and `columns` are the places of the values in the table's grid. `heading` sets a heading, and
    `text` the title of an axis."""

    def __init__(self, table: Citing, lang: str, heading: Callable[[str], Cell], text: Setter = prose) -> None:
        self.table, self.lang, self.heading, self.text = table, lang, heading, text
        self.keys, self.depth = len(table.get("rows", "1")), max(len(table.get("columns", ())), 1)
        self.grid = _filled(table["grid"], self.keys, self.depth)
        self.rows, self.columns = range(self.depth, len(self.grid)), range(self.keys, len(self.grid[0]))

    def cells(self, rows: Sequence[int], columns: Sequence[int], marked: Collection[object]) -> tuple[Rows, Rows]:
        """The head and the body."""
        grid, keys, lang = self.grid, self.keys, self.lang
        corner = [cell(*_axis_title(name, axis, lang, self.text)) for name, axis in self.table.get("rows", {}).items()]
        starts = [*[[cell()] * keys] * (self.depth - 1), corner or [*map(self.heading, grid[0][:keys])]]
        head = [[*start, *(self.heading(grid[level][c]) for c in columns)] for level, start in enumerate(starts)]
        if over := printed_row(self.table, lang):
            words = [cell(over[c].replace(" | ", ", ").replace("-", "–")) for c in (*range(keys), *columns)]
            ((name, axis),) = self.table["columns"].items()
            symbol = [" ", maths.symbol(name)] if is_symbol(name) and "title" in axis else []
            numbers = [
                cell(*_axis_title(name, axis, lang, self.text), *symbol),
                *[cell()] * (keys - 1),
                *head[0][keys:],
            ]
            head = [words, numbers, [*head[0][:keys], *[cell()] * len(columns)]]
        body = [
            [
                *map(self.heading, grid[row][:keys]),
                *(cell(printed(grid[row][c], lang), mark="used" if (row, c) in marked else "") for c in columns),
            ]
            for row in rows
        ]
        return head, body

    def legend(self) -> list[Inline]:
        lang, titled = self.lang, [axis for axis in self.table.get("columns", {}).items() if "title" in axis[1]]
        titled = [] if "second_heading" in self.table else titled
        titles = [part for name, axis in titled for part in (*_axis_title(name, axis, lang, self.text), ". ")]
        pairs = self.table.get("fraction", {}).values()
        halves = [_FRACTION[lang].format(*(translated(half, lang) for half in pair)) for pair in pairs]
        return [_COLUMNS[lang], *titles, *halves] if titles else [*halves]


def is_symbol(text: str) -> bool:
    return bool(re.fullmatch(r"[A-Za-z]\w*", text)) and len(symbol_parts(text)[0]) == 1


def translated(word: str, lang: str) -> str:
    return str(glossary()["words"].get(word, word) if lang == "ru" else word).replace("_", " ")


def _axis_title(name: str, axis: TraceData, lang: str, text: Setter) -> list[Inline]:
    unit = show_unit(str(axis.get("unit", "")), lang)
    title = (
        text(axis["title"][lang])
        if "title" in axis
        else [maths.symbol(name)]
        if is_symbol(name)
        else text(translated(name, lang))
    )
    return [*title, *([f", {unit}"] if unit not in ("", "1") else [])]


def printed(text: str, lang: str) -> str:
    text = text.replace("..", "…").replace("-", "–")
    return re.sub(r"(?<=\d)\.(?=\d)", ",", text) if lang == "ru" else text


def _filled(grid: list[list[str]], keys: int, depth: int) -> list[list[str]]:
    """A blank outer heading repeats the one before, which an excerpt may not have."""
    width = max(map(len, grid))
    grid = [[*row, *[""] * (width - len(row))] for row in grid]
    for number, row in enumerate(grid):
        for column in range(keys + 1, width) if number < depth - 1 else ():
            row[column] = row[column] or row[column - 1]
        for column in range(keys - 1) if number > depth else ():
            row[column] = row[column] or grid[number - 1][column]
    return grid

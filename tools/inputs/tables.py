"""Finds the table on a sheet, and what each of its columns holds."""

import os
import re
from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from pilecode.errors import Refusal, refusal
from pilecode.text import Text, join, plain_dashes, say, shorten
from pilecode.tools.inputs.headers import Meaning, Quantity, last_unit, meanings, quantities, unit_of, unit_problem
from pilecode.tools.inputs.mapping import IGNORE, Mapped
from pilecode.tools.inputs.reading import Reading
from pilecode.tools.inputs.titles import is_recommended, passed_titles
from pilecode.tools.inputs.vocabulary import folded, phrases
from pilecode.tools.sheets.cells import Cell, Sheet
from pilecode.tools.sheets.heading import Heading, Stack, find_heading, has_numbers, heading_at, own_texts, stacks_of
from pilecode.tools.sheets.reading import read_sheet, read_sheets
from pilecode.units import is_number

# A file, or a table that is already at hand.
Origin = str | os.PathLike[str] | Sheet
EMPTY = say("the cell is empty", "ячейка пуста")
SAY_WHAT = say(
    "To have a column read, say what it is in `columns` (--column), as D: 'bottom, m'.",
    "Чтобы столбец читался, укажите его смысл в `columns` (--column), например D: 'bottom, m'.",
)
LOST_SIGNS = say(
    "a plain CSV of Excel has ? for φ, γ, ρ and ³: save the file as xlsx or as CSV UTF-8",
    "в обычном CSV Excel заменяет φ, γ, ρ и ³ знаком ?: сохраните файл как xlsx или CSV UTF-8",
)
_NAMING = ("borehole", "element", "sounding", "foundation", "member", "combination", "load_case", "section", "name")
_INTERVAL = re.compile(r"(?:от\s*)?(\d[\d.,]*)\s*(?:-|…|\.{2,3}|÷|до)\s*(\d[\d.,]*\s*м?)", re.I)


class Column(NamedTuple):
    position: int
    header: str
    cell: Cell
    meanings: list[Meaning]
    # The user has said what it is.
    stated: bool = False
    # Titles over it that were left out, and might matter.
    passed: tuple[str, ...] = ()
    # Why it is not read, where the user may expect it to be.
    aside: Text | None = None
    # What it would give, but for its title.
    hidden: str = ""
    # Which end of an interval it takes from its cells: 1 or 2.
    end: int = 0

    @property
    def key(self) -> str:
        return self.meanings[0].key if self.meanings else ""

    def unread(self, why: Text) -> "Column":
        return self._replace(meanings=[], aside=why)


@dataclass
class Table:
    """`name` is that of its borehole or sounding, where several stand side by side."""

    sheet: Sheet
    known: tuple[Quantity, ...]
    columns: list[Column]
    above: list[list[Cell]]
    head: list[list[Cell]]
    body: list[list[Cell]]
    name: str = ""

    @property
    def found(self) -> dict[str, Column]:
        return {meaning.key: column for column in self.columns for meaning in column.meanings}

    def has(self, *keys: str) -> bool:
        return not self.found.keys().isdisjoint(keys)

    def cells(self, column: Column) -> list[Cell]:
        return [row[column.position] for row in self.body]

    def without(self, keys: tuple[str, ...], why: Text) -> "Table":
        return replace(self, columns=[it.unread(why) if it.key in keys else it for it in self.columns])


def file_of(origin: Origin) -> str:
    return origin.file if isinstance(origin, Sheet) else str(origin)


def sheets_of(origin: Origin, name: str | None, reading: Reading) -> list[Sheet]:
    if isinstance(origin, Sheet):
        return [origin]
    if name:
        return [read_sheet(Path(origin), name)]
    sheets = read_sheets(Path(origin))
    for sheet in sheets:
        if sheet.hidden:
            skip(sheet, reading)
    return [sheet for sheet in sheets if not sheet.hidden]


def skip(sheet: Sheet, reading: Reading) -> None:
    name = shorten(sheet.name)
    reading.warnings.append(
        say(f"{sheet.file}: sheet '{name}' is not read", f"{sheet.file}: лист «{name}» не читается")
    )


def find_table(sheet: Sheet, known: tuple[Quantity, ...], mapped: Mapped | None = None) -> Table:
    """A table may have no column explained."""
    mapped = mapped or Mapped()

    def understand(stack: Stack) -> tuple[str, bool] | None:
        # A letter is no sign of a header: it names its column in every row.
        column = _column(sheet, stack, known, mapped.of(sheet, stack, by_letter=False))
        return (column.key, bool(column.meanings[0].unit)) if column.meanings else None

    heading = find_heading(sheet, understand) or (
        _over_numbers(sheet, known, mapped) if mapped.letters(sheet) else None
    )
    if not heading:
        return Table(sheet, known, [], [], [], [])
    columns = [_column(sheet, stack, known, mapped.of(sheet, stack)) for stack in heading.stacks]
    columns = [_as_names(column, stack, known) for column, stack in zip(columns, heading.stacks, strict=True)]
    table = Table(sheet, known, columns, heading.above, heading.head, heading.body)
    if len(columns) == 2 and is_torn_unit(columns[1], table):
        whole = [[left._replace(text=f"{left.text},{right.text}".rstrip(","))] for left, right in sheet.rows]
        return find_table(replace(sheet, rows=whole, delimiter=""), known, mapped)
    table.columns = _chosen([part for column in columns for part in _by_cells(column, table)])
    return table


def _over_numbers(sheet: Sheet, known: tuple[Quantity, ...], mapped: Mapped) -> Heading:
    """No header is understood, so the table begins with its first numbers, under one header or none."""
    stacks = heading_at(sheet, 0, 0).stacks
    columns = (_column(sheet, stack, known, mapped.of(sheet, stack)) for stack in stacks)
    numeric = [it.position for it in columns if it.meanings and it.meanings[0].quantity.unit is not None]
    filled = (
        place for place, row in enumerate(sheet.rows) if any(re.match(r"[-+−]?\d", row[at].text) for at in numeric)
    )
    end = next(filled, 1)
    has_header = end and len(own_texts(sheet.rows[end - 1])) > 1 and not has_numbers(sheet.rows[end - 1])
    return heading_at(sheet, end - bool(has_header), end)


def _column(sheet: Sheet, stack: Stack, known: tuple[Quantity, ...], stated: str) -> Column:
    column = Column(stack.position, stack.text, stack.cell, [])
    if stated:
        found = [] if stated == IGNORE else _stated(sheet, stack, known, stated)
        return column._replace(meanings=found, stated=True)
    # With its letter lost, «Плотность ?» may be ρ or ρd.
    if re.search(r"(?<!\w)\?|/\w+\?", stack.text):
        return column.unread(LOST_SIGNS)
    for titles, parts in [([], stack.parts), *passed_titles(stack)]:
        found = meanings(" ".join(parts), known)
        if found and not phrases(found[0].quantity.unless).search(folded(stack.text)):
            return column._replace(meanings=found, passed=tuple(titles))
    for level in range(1, len(stack.parts)):
        if not (found := meanings(" ".join(stack.parts[level:]), known)):
            continue
        why = say("the title over it may change its meaning", "надпись над ним может менять его смысл")
        return column.unread(why)._replace(hidden=found[0].key)
    return column


def _as_names(column: Column, stack: Stack, known: tuple[Quantity, ...]) -> Column:
    """Names are read under any title: left unread, they would make one borehole or foundation of all."""
    if column.hidden not in _NAMING:
        return column
    found = [Meaning(quantity) for quantity in known if quantity.name == column.hidden]
    return column._replace(meanings=found[:1], passed=tuple(stack.parts[:-1]), aside=None)


def _stated(sheet: Sheet, stack: Stack, known: tuple[Quantity, ...], stated: str) -> list[Meaning]:
    """A unit that the user leaves out is that of the header."""
    if not (found := meanings(stated, known)):
        names, shown = ", ".join([*(quantity.name for quantity in known), IGNORE]), shorten(stated)
        en = f"`columns` calls this column '{shown}', which is not one of these, with a unit if it has one: {names}"
        ru = f"в `columns` столбец назван «{shown}», а нужно одно из (с единицей, если она есть): {names}"
        raise Refusal([sheet.fault(stack.cell, say(en, ru))])
    own = last_unit(stack.text)
    return [it._replace(unit=it.unit or own) if it.quantity.unit is not None else it for it in found]


def interval_of(text: str) -> tuple[str, ...]:
    """The ends of `0,0-2,5`, if the text is such."""
    return match.groups() if len(text) < 100 and (match := _INTERVAL.fullmatch(plain_dashes(text))) else ()


def _by_cells(column: Column, table: Table) -> list[Column]:
    """What only the cells can tell: that depths are given as intervals, or that a column of marks holds numbers."""
    texts = (cell.text for cell in table.cells(column))
    if column.meanings and column.meanings[0].quantity.flag and not column.stated:
        if any(is_number(text) and text not in ("0", "1") for text in texts):
            return [column.unread(say("it holds numbers, not yes or no", "в нём числа, а не «да» или «нет»"))]
    elif column.key == "E" and len(column.header) == 1 and not table.has("e"):
        # In a header of capitals, the void ratio is E too.
        if any(other.key == "E" and other.meanings[0].unit for other in table.columns) and all(
            re.match(r"[0-2][.,]|1$", text) for text in texts if is_number(text)
        ):
            return [column._replace(meanings=meanings("e", table.known))]
    elif column.key in ("", "bottom") and not (column.stated and not column.key):
        ends = [quantity for quantity in table.known if quantity.name in ("top", "bottom")]
        found = column.meanings or (meanings(column.header, quantities("intervals")) if not table.has("bottom") else [])
        if len(ends) == 2 and found and any(map(interval_of, texts)):
            return [column._replace(meanings=[Meaning(it, "", found[0].unit)], end=n) for n, it in enumerate(ends, 1)]
    return [column]


def _chosen(columns: list[Column]) -> list[Column]:
    """Of two columns for one quantity, the one that the user names, or else that the survey recommends."""
    rivals = defaultdict[str, list[int]](list)
    for place, column in enumerate(columns):
        if column.meanings:
            rivals[column.key].append(place)
    for key, places in rivals.items():
        best = [it for it in places if columns[it].stated] or [
            it for it in places if is_recommended(columns[it].header)
        ]
        for place in (place for place in places if best and place not in best):
            other = columns[best[0]].cell.address
            columns[place] = columns[place].unread(say(f"{key} is taken from {other}", f"{key} взято из {other}"))
    return columns


def check_mapping(tables: list[Table], mapped: Mapped) -> None:
    mapped.check((table.sheet, stacks_of(table.sheet, table.head)) for table in tables)


def is_torn_unit(column: Column, table: Table) -> bool:
    """A file of one column, headed `F, tf`, looks like two columns parted by a comma."""
    if table.sheet.delimiter != "," or column.meanings or not column.position or not unit_of(column.header):
        return False
    left = next(other for other in table.columns if other.position == column.position - 1)
    whole = meanings(f"{left.header}, {column.header}", table.known)
    return bool(column.header) and any(meaning.unit and not unit_problem(meaning) for meaning in whole)


def no_table(file: str, tables: list[Table], needs: Text) -> Refusal:
    headers = [column.header for table in tables for column in table.columns if not column.meanings]
    headers += [cell.text for table in tables if not table.columns for cell in table.sheet.rows[0]]
    seen = "; ".join(shorten(header, 40) for header in list(filter(None, headers))[:30])
    unknown = say(f"Headers not understood: {seen}.", f"Не распознаны заголовки: {seen}.") if seen else None
    advice = SAY_WHAT
    with suppress(UnicodeError):
        recoded = [header.encode("cp1251").decode("cp866") for header in headers]
        if tables and any(not it.isascii() and meanings(it, tables[0].known) for it in recoded):
            advice = say("The file is in a DOS encoding: save it as UTF-8.", "Файл в кодировке DOS: сохраните в UTF-8.")
    lost = LOST_SIGNS if "?" in seen else None
    return refusal(join([say("no table has", "нет таблицы, где есть"), needs, unknown, lost or advice]), file)


def default_name(sheet: Sheet) -> str:
    return sheet.name or Path(sheet.file).stem

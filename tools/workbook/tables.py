"""Strata, soundings and loads: a sheet as a table inside the document, and a file as such a table."""

import re
from dataclasses import replace
from pathlib import Path
from typing import Any

from pilecode.errors import Refusal
from pilecode.tools.inputs.exchange import exchange_text
from pilecode.tools.inputs.mapping import IGNORE
from pilecode.tools.inputs.reading import Reading
from pilecode.tools.sheets.cells import Cell, Sheet, cell_of
from pilecode.tools.sheets.heading import has_numbers
from pilecode.tools.sheets.numbers import flaw
from pilecode.tools.site.source import Address, Source, Table
from pilecode.tools.workbook.terms import word
from pilecode.tools.workbook.tree import BLANK, Spot, Tree

_NAMES = ("borehole", "element", "sounding", "soil", "element_soil")
_PLAIN_NUMBER = re.compile(r"-?\d+(?:[.,]\d+)?")


def without_hint(sheet: Sheet, lang: str) -> Sheet:
    """The line of advice over the headings is no part of the table."""
    first = next(cell for cell in sheet.rows[0] if cell.text)
    return replace(sheet, rows=sheet.rows[1:]) if first.text.startswith(word("hint", lang)) else sheet


def take(tree: Tree, address: Address, sheet: Sheet) -> None:
    """A sheet of headings alone is no table. The spot is that of the table's first cell."""
    for cell in (cell for row in sheet.rows for cell in row):
        # What text cannot carry is refused here, and the rest by the readers of tables.
        is_lost = cell.problem and cell_of(cell.text, 0, 0).kind != cell.kind
        if (is_lost or (cell.across and cell.kind == "number")) and (problem := flaw(cell)):
            tree.faults.append(sheet.fault(cell, problem))
    spot = Spot(sheet, Cell("", sheet.rows[0][0].row if sheet.rows else 1, 1))
    is_table = len(sheet.rows) > 1 or any(map(has_numbers, sheet.rows))
    tree.put(address, table_of(sheet) if is_table else BLANK, spot)


def table_of(sheet: Sheet, numeric: frozenset[int] = frozenset()) -> Table:
    """Each cell keeps its column and its distance from the first row. Text in `numeric` columns becomes numbers."""
    table: Table = []
    is_heading = True
    for cells in sheet.rows:
        is_heading &= not has_numbers(cells)
        table += [[] for _ in range(cells[0].row - sheet.rows[0][0].row - len(table))]
        # A merged title stands in its first cell alone, as in a CSV; a value merged downwards is that of each row.
        own = {
            it.column: _value(it, numeric) for it in cells if it.text and not (it.across or it.merged and is_heading)
        }
        table.append([own.get(column) for column in range(1, max(own, default=0) + 1)])
    width = max(map(len, table), default=0)
    return [row + [None] * (width - len(row)) if row else row for row in table]


def _value(cell: Cell, numeric: frozenset[int]) -> Any:
    if cell.kind != "number" and not (cell.column in numeric and _PLAIN_NUMBER.fullmatch(cell.text)):
        return cell.text
    return int(cell.text) if cell.text.lstrip("-").isdigit() else float(cell.text.replace(",", "."))


def inlined(source: Source, address: Address) -> dict[str, Any] | None:
    """An entry of `files` with tables in place of its files, if they then read as before to the last number."""
    entry, paths = source.at(address), source.outside(address)
    reading = source.read(address)
    if reading.refused or any(exchange_text(path)[0] for path in paths.values()):
        return None
    found = {key: value for key, value in entry.items() if key not in ("file", "sheet")}
    rows = [row for listed in reading.groups.values() for row in listed]
    places = [
        (place, key not in _NAMES and not isinstance(row.values.get(key), str | bool))
        for row in rows
        for key, place in row.places.items()
    ]
    main = rows[0].origin.sheet
    other = next((it.sheet for it, _ in places if (it.sheet.file, it.sheet.name) != (main.file, main.name)), None)
    for key, mapping, sheet in (("table", "columns", main), ("elements", "element_columns", other)):
        if sheet and not isinstance(entry.get(key), list):
            # A table that the reader has turned or cut apart no longer lies in rows.
            if any(cell.row != row[0].row for row in sheet.rows for cell in row):
                return None
            numeric = frozenset(it.cell.column for it, is_amount in places if is_amount and it.sheet is sheet)
            found[key] = table_of(sheet, numeric)
            unread = zip(reading.unread, reading.unread_at, strict=True)
            if ignored := {header: IGNORE for header, place in unread if place.sheet is sheet}:
                found[mapping] = ignored | found.get(mapping, {})
    trial = Source({"files": {address[1]: found}}, Path(source.path))
    try:
        is_same = _content(trial.read(address[:2])) == _content(reading)
    except Refusal:
        return None
    return found if is_same and not trial.outside(address[:2]) else None


def _content(reading: Reading) -> Any:
    return {key: value for key, value in reading.to_dict().items() if key in ("rows", "facts", "refused", "units")}

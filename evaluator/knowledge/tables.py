"""A table's description and its CSV, laid out as printed, read into a dense grid."""

import csv
import io
import itertools
import math
import re
from pathlib import Path
from typing import Any

from pilecode.errors import Refusal, RuleError, refusal
from pilecode.files import read_text
from pilecode.knowledge import second_headings
from pilecode.knowledge.checked import table_with_checks
from pilecode.knowledge.editions import Edition
from pilecode.knowledge.headings import TableAxis
from pilecode.knowledge.topics import Document, inherited, patched
from pilecode.text import plain_dashes, shorten
from pilecode.units import UnitError, declared_unit, parse_amount, parse_unit

MAX_CELLS = 200_000
LOST = "?"
Grid = list[list[str]]


def layered_table(documents: list[Document], edition: Edition) -> dict[str, Any]:
    """The table as `edition` has it: the latest CSV, under the latest of each descriptive field."""
    data: dict[str, Any] = {}
    grid_file = None
    grids: list[tuple[Path, Edition]] = []
    by_edition = {document.edition: document for document in documents}
    for layer in edition.lineage():
        if data and layer.answers_for_all:
            data = inherited(data, layer)
        if layer in by_edition:
            document = by_edition[layer]
            own_grid = Path(document.file).with_suffix(".csv")
            if layer.has(own_grid):
                grid_file = own_grid
                grids.insert(0, (own_grid, layer))
                data.pop("lost", None)
                data.pop("cells", None)
            data = patched(data, document.data, document, layer.has(own_grid))
    last = documents[-1]
    if missing := [key for key in ("title", "clause", "evidence", "rows") if key not in data]:
        raise Refusal([last.fault(f"the table has no {', '.join(missing)}", "table")])
    if (grid_file is None) != ("lost" in data):
        raise Refusal([last.fault("a table needs either a CSV of the same name beside it, or `lost`", "table")])
    for layer in edition.checkers(data["edition"]):
        data = table_with_checks(data, layer.checked, layer.documents())
    try:
        grid = read_grid(*grids[0]) if grids else []
        named = _inherited_numbers(data, grids) if "second_heading" in data else {}
        return build_table(data, grid, str(grid_file or ""), named) | {"file": last.file}
    except (RuleError, UnitError) as error:
        raise Refusal([last.fault(str(error), "rows")]) from None


def _inherited_numbers(data: dict[str, Any], grids: list[tuple[Path, Edition]]) -> dict[str, float]:
    """What the second heading names in the latest CSV that has its row. A later CSV may leave that row out."""
    for grid in (read_grid(*source) for source in grids):
        if second_headings.has_row(data, grid) and second_headings.headed_axis(data):
            return second_headings.numbers_named(data, grid)
    return {}


def read_grid(path: Path, edition: Edition | None = None) -> Grid:
    text = edition.read(path) if edition else read_text(path)
    first_line = text.lstrip().partition("\n")[0]
    delimiter = next((mark for mark in "\t;" if mark in first_line), ",")
    try:
        return [[cell.strip() for cell in row] for row in csv.reader(io.StringIO(text), delimiter=delimiter)]
    except csv.Error as error:
        raise refusal(f"not a readable CSV: {error}", path) from None


def build_table(
    data: dict[str, Any], grid: Grid, grid_file: str, named: dict[str, float] | None = None
) -> dict[str, Any]:
    """Plain data: the description, `axes`, and `values` in base units with None for a dash, last axis fastest.

    `named` is what the words of a second heading stand for, if the grid has no row of them.
    """
    if second_headings.has_row(data, grid):
        named, grid = second_headings.numbers_named(data, grid), second_headings.without_row(data, grid)
    table = _with_cells({key: value for key, value in data.items() if key != "second_heading"}, grid, grid_file)
    return table | (second_headings.described(data, table["grid"], named or {}) if "second_heading" in data else {})


def _with_cells(data: dict[str, Any], grid: Grid, grid_file: str) -> dict[str, Any]:
    rows = [TableAxis(name, axis) for name, axis in data["rows"].items()]
    columns = [TableAxis(name, axis) for name, axis in data.get("columns", {}).items()]
    halves = [TableAxis(name, {"kind": "exact"}, words) for name, words in data.get("fraction", {}).items()]
    axes = [*rows, *columns, *halves]
    if len({axis.name for axis in axes}) < len(axes):
        raise RuleError("two axes have the same name")
    unit = declared_unit(data)
    table = {**data, "id": data["table"], "unit": unit, "grid": [row for row in grid if any(row)]}
    if "lost" in data:
        return table | {"axes": [axis.describe() for axis in axes], "values": [], "marks": {}}
    printed = _read_cells(grid, rows, columns, halves, grid_file)
    described = [axis.describe() for axis in axes]
    _limit_cells(math.prod(len(axis["labels"]) for axis in described))
    values: list[float | None] = []
    places, marks = [], {}
    exceptions = [(_marked_keys(mark["at"], axes), mark) for mark in data.get("cells", ())]
    for keys in itertools.product(*(axis.keys() for axis in axes)):
        number, place = printed.get(keys, (None, None))
        cell_unit = next((axis.unit_of(key) for axis, key in zip(axes, keys, strict=True) if axis.units), unit)
        for wanted, mark in exceptions:
            if all(keys[position] in allowed for position, allowed in wanted.items()):
                marks[str(len(values))] = {"evidence": mark["evidence"], "reason": mark["reason"]}
        if number == LOST:
            marks[str(len(values))] = {"lost": True}
        values.append(number * parse_unit(cell_unit).scale if isinstance(number, float) else None)
        places.append(place)
    # A printed cell that serves several keys, as `a|b` or `2..3` does, carries its mark under each.
    cells = [(tuple(place or [flat]), flat % 2 if halves else 0) for flat, place in enumerate(places)]
    by_cell = {cells[int(flat)]: mark for flat, mark in marks.items()}
    marks = {str(flat): by_cell[cell] for flat, cell in enumerate(cells) if cell in by_cell} | marks
    return table | {"axes": described, "values": values, "places": places, "marks": marks}


def _marked_keys(at: dict[str, Any], axes: list[TableAxis]) -> dict[int, list[Any]]:
    positions = {axis.name: position for position, axis in enumerate(axes)}
    wanted = {}
    for name, heading in at.items():
        keys = axes[positions[name]].parse(str(heading)) if name in positions else []
        if not keys or not set(keys) <= set(axes[positions[name]].keys()):
            raise RuleError(f"`cells` marks {name} = {heading}, which the table does not have")
        wanted[positions[name]] = keys
    return wanted


def _read_cells(
    grid: Grid, rows: list[TableAxis], columns: list[TableAxis], halves: list[TableAxis], file: str
) -> dict[tuple[Any, ...], tuple[float | str | None, list[int]]]:
    """Each printed number by its keys, with its row and column in the grid."""
    lines = [(number, row) for number, row in enumerate(grid, 1) if any(row)]
    depth = max(len(columns), 1)
    if len(lines) <= depth:
        raise refusal("the table has no rows under its header", file, 1)
    width = max(max(i for i, cell in enumerate(row) if cell) for _, row in lines[:depth]) + 1
    cells: dict[tuple[Any, ...], tuple[float | str | None, list[int]]] = {}
    line = lines[0][0]
    try:
        if width <= len(rows) or (not columns and width != len(rows) + 1):
            raise RuleError(f"expected {len(rows)} key column(s), then the values; the header has {width} in all")
        header = [(row + [""] * width)[:width] for _, row in lines[:depth]]
        _limit_cells((len(lines) - depth) * (width - len(rows)))
        column_keys, across = [], 0
        for column in range(len(rows), width):
            column_keys.append(_keys(columns, [row[column] for row in header][: len(columns)], across, 1))
            across += len(column_keys[-1])
        for position, (line, row) in enumerate(lines[depth:], depth):  # noqa: B007 - `line` locates a fault
            if len(row) < width or any(row[width:]):
                raise RuleError(f"this row has {len(row)} cells and the header has {width}")
            row_keys = _keys(rows, row[: len(rows)], len(cells), across)
            for column, these_keys in enumerate(column_keys, len(rows)):
                parts = _split_cell(row[column], halves)
                for row_key, column_key, (half, number) in itertools.product(row_keys, these_keys, parts):
                    if (*row_key, *column_key, *half) in cells:
                        raise RuleError(f"duplicate key: {', '.join(row[: len(rows)])}, column {column + 1}")
                    cells[*row_key, *column_key, *half] = number, [position, column]
    except (RuleError, UnitError) as error:
        raise refusal(str(error), file, line) from None
    return cells


def _keys(axes: list[TableAxis], headings: list[str], cells_before: int, cells_each: int) -> list[tuple[Any, ...]]:
    """The keys of one row or column. A blank outer heading repeats the one before, as a merged cell does."""
    found: list[list[Any]] = []
    for axis, heading in zip(axes, headings, strict=True):
        found.append(axis.add(heading, tuple(map(tuple, found)), may_repeat=axis is not axes[-1]))
    _limit_cells(cells_before + cells_each * math.prod(map(len, found)))
    return list(itertools.product(*found))


def _limit_cells(count: int) -> None:
    if count > MAX_CELLS:
        raise RuleError(f"the table has more than {MAX_CELLS} cells")


def _split_cell(text: str, halves: list[TableAxis]) -> list[tuple[tuple[str, ...], float | str | None]]:
    if not halves:
        return [((), _number(text))]
    top, slash, bottom = text.partition("/")
    upper, lower = halves[0].keys()
    return [((upper,), _number(top)), ((lower,), _number(bottom if slash else top))]


def _number(text: str) -> float | str | None:
    text = plain_dashes(text.strip())
    if not text:
        raise RuleError("an empty cell: write a number, - where the table has a dash, or ? where the value is lost")
    if text == LOST or not text.strip("-"):
        return LOST if text == LOST else None
    number = parse_amount(text, "", decimal_comma=True) if re.fullmatch(r"[-+\d\s.,eE]+", text) else math.nan
    if not math.isfinite(number):
        raise RuleError(f"'{shorten(text)}' is not a number")
    return number

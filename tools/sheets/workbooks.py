"""Excel workbooks (xlsx)."""

import io
import math
import re
import warnings
import zipfile
from collections.abc import Iterator, Mapping
from typing import Any, BinaryIO

from pilecode.errors import refusal
from pilecode.text import say
from pilecode.tools.sheets.cells import Cell, Rows, Sheet, cell_of, damaged, limit_cells, limit_unpacked, rectangle
from pilecode.tools.sheets.stored import Span, merge, shown_number

MAX_SHEET_NAME = 31
_MAX_ROWS, _MAX_COLUMNS = 1_048_576, 16_384
_MERGED = re.compile(rb"""<(?:\w+:)?mergeCell\s[^<>]*?ref=["']([A-Z]+\d+:[A-Z]+\d+)""")
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s>/]")
# Set by programs that write formulas without computing them. XlsxWriter then stores 0 for each.
_NOT_CALCULATED = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)|calcOnSave=["'](?:0|false)""")
_COMPUTED = re.compile(rb"</f><v>(?!0<)")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def read_workbook(data: bytes, file: str) -> list[Sheet]:
    from openpyxl import load_workbook

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive, warnings.catch_warnings():
            limit_unpacked(sum(member.file_size for member in archive.infolist()), file)
            # Counted in the markup first, as openpyxl takes a minute over so many cells.
            for markup in (archive.read(name) for name in archive.namelist() if name.startswith("xl/worksheets/")):
                limit_cells(markup.count(b"<c ") + markup.count(b"<c>"), file)
            # openpyxl warns of styles and extensions that it skips.
            warnings.simplefilter("ignore")
            # Read-only, since the full reader makes an object for each cell of a merged range, however large.
            values, formulas = (
                load_workbook(io.BytesIO(data), read_only=True, data_only=only) for only in (True, False)
            )
            placeholders = _placeholders(archive)
            sheets, total = [], 0
            for page in values.worksheets:
                markup = archive.read(page._worksheet_path)  # type: ignore[attr-defined]
                rows = rectangle(_cells(page, formulas[page.title], markup, placeholders, file), file)
                limit_cells(total := total + sum(map(len, rows)), file)
                sheets.append(Sheet(file, page.title, rows, hidden=page.sheet_state != "visible"))
            return sheets
    except Exception as error:  # A damaged workbook fails inside openpyxl in any way at all.
        raise damaged(file, "xlsx", error) from None


def _placeholders(archive: zipfile.ZipFile) -> tuple[str, ...]:
    """What a formula may store in this workbook without having been computed."""
    names = archive.namelist()
    if any(_NOT_CALCULATED.search(archive.read(name)) for name in names if re.fullmatch(r"xl/workbook\w*\.xml", name)):
        return ("", "0")
    # LibreOffice saves such a workbook without that flag, and with the zeros as they were.
    if "docProps/app.xml" in names and b"LibreOffice" in archive.read("docProps/app.xml"):
        pages = (archive.read(name) for name in names if name.startswith("xl/worksheets/"))
        return () if any(map(_COMPUTED.search, pages)) else ("0",)
    return ()


def _stored(page: Any, file: str) -> Iterator[Any]:
    # Some writers declare a wrong extent.
    page.reset_dimensions()
    count = 0
    for row in page.iter_rows():
        limit_cells(count := count + max(len(row), 1), file)
        yield from (cell for cell in row if hasattr(cell, "row"))


def _cells(page: Any, formulas: Any, markup: bytes, placeholders: tuple[str, ...], file: str) -> list[Cell]:
    cells: dict[tuple[int, int], Cell] = {}
    for stored in _stored(page, file):
        # The type `str` with no value is a formula that gave empty text.
        if stored.value is not None or stored.data_type == "str":
            cells[stored.row, stored.column] = _cell(stored)
    arrays = []
    for stored in _stored(formulas, file) if _FORMULA.search(markup) else ():
        if stored.data_type == "f":
            text, place = str(getattr(stored.value, "text", stored.value)), (stored.row, stored.column)
            if place not in cells or cells[place].text.removesuffix(" %") in placeholders:
                cells[place] = Cell(text, *place, "uncomputed")
                # An array formula stands in the first of its cells only.
                arrays += [_span(reference)] if (reference := getattr(stored.value, "ref", None)) else []
    return merge(cells, [*arrays, *(_span(reference.decode()) for reference in _MERGED.findall(markup))], file)


def _span(reference: str) -> Span:
    from openpyxl.utils import range_boundaries

    left, top, right, bottom = (bound or 1 for bound in range_boundaries(reference))
    return Span(top, left, bottom, right)


def _cell(stored: Any) -> Cell:
    cell = cell_of(stored.value, stored.row, stored.column)
    if stored.data_type == "e":
        return cell._replace(kind="error")
    if cell.kind == "number":
        return shown_number(stored.value, stored.number_format or "", stored.row, stored.column)
    return cell


def write_workbook(stream: BinaryIO, sheets: Mapping[str, Rows], file: str) -> None:
    from openpyxl import Workbook
    from openpyxl.utils import get_column_letter

    if any(len(rows) > _MAX_ROWS or any(len(row) > _MAX_COLUMNS for row in rows) for rows in sheets.values()):
        en = f"an Excel sheet holds at most {_MAX_ROWS} rows and {_MAX_COLUMNS} columns: write CSV or Parquet"
        ru = f"лист Excel вмещает до {_MAX_ROWS} строк и {_MAX_COLUMNS} столбцов: запишите CSV или Parquet"
        raise refusal(say(en, ru), file)
    book = Workbook(write_only=True)
    for name, rows in sheets.items():
        page = book.create_sheet(re.sub(r"[][\\*?:/']", " ", xml_text(name))[:MAX_SHEET_NAME])
        # A row of one cell is a title, which may run on over its neighbours.
        sample = [row for row in rows[:200] if len(row) > 1]
        for column in range(max(map(len, sample), default=0)):
            longest = max(len(str(row[column] or "")) for row in sample if column < len(row))
            page.column_dimensions[get_column_letter(column + 1)].width = min(max(longest + 2, 10), 50)
        for row in rows:
            page.append([_written(page, value) for value in row])
    book.save(stream)


def xml_text(text: str) -> str:
    return _NOT_XML.sub(" ", text)


def _written(page: Any, value: Any) -> Any:
    from openpyxl.cell import WriteOnlyCell

    if isinstance(value, float) and not math.isfinite(value):
        value = None if math.isnan(value) else str(value)
    if not isinstance(value, str):
        return value
    cell = WriteOnlyCell(page, xml_text(value))
    # The Text format also keeps what is typed over it, such as 3/4, from becoming a date.
    cell.data_type, cell.number_format = "s", "@"
    return cell

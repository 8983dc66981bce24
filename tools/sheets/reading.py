"""Reads any grid file. Its content decides how, as people rename files freely."""

from pathlib import Path

from pilecode.errors import refusal
from pilecode.files import decode, read_bytes
from pilecode.text import say, shorten
from pilecode.tools.sheets.cells import Sheet
from pilecode.tools.sheets.delimited import read_delimited
from pilecode.tools.sheets.formats import format_of, not_read
from pilecode.tools.sheets.ods import read_ods
from pilecode.tools.sheets.packages import package_format
from pilecode.tools.sheets.parquet import read_parquet
from pilecode.tools.sheets.word import read_word
from pilecode.tools.sheets.workbooks import MAX_SHEET_NAME, read_workbook
from pilecode.tools.sheets.xls import read_xls

MAX_FILE_BYTES = 32 * 2**20
_BOOKS = {"xlsx": read_workbook, "xls": read_xls, "ods": read_ods, "docx": read_word}


def read_sheets(path: Path) -> list[Sheet]:
    """The sheets that hold anything, at least one."""
    return parse_sheets(read_bytes(path, MAX_FILE_BYTES), str(path))


def parse_sheets(data: bytes, file: str) -> list[Sheet]:
    kind = format_of(data, file)
    kind = package_format(data, file) if kind == "zip" else kind
    if kind in _BOOKS:
        sheets = _BOOKS[kind](data, file)
    elif kind == "parquet":
        sheets = [read_parquet(data, file)]
    elif kind:
        raise not_read(kind, file)
    else:
        sheets = [read_delimited(decode(data, file), file)]
    if not any(sheet.rows for sheet in sheets):
        raise refusal(say("the file is empty", "файл пуст"), file)
    return [sheet for sheet in sheets if sheet.rows]


def read_sheet(path: Path, name: str | None = None, *, usual: str = "") -> Sheet:
    """The sheet of this name, or else the visible one with the `usual` name, or else the only visible one."""
    sheets = read_sheets(path)
    fit = [s for s in sheets if (s.name.strip().casefold() == name.strip().casefold() if name else not s.hidden)]
    fit = [sheet for sheet in fit if sheet.name == usual[:MAX_SHEET_NAME]] or fit
    if len(fit) == 1 or not sheets[0].name:
        return (fit or sheets)[0]
    names = ", ".join(shorten(sheet.name) for sheet in sheets[:20])
    raise refusal(say(f"name the sheet to read, one of: {names}", f"укажите, какой лист читать: {names}"), path)

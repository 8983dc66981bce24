"""Writes grids whole or not at all. Text stays text: no spreadsheet takes it for a formula or a date."""

from collections.abc import Mapping
from pathlib import Path

from pilecode.errors import refusal
from pilecode.files import replacing
from pilecode.text import say
from pilecode.tools.sheets.cells import Rows
from pilecode.tools.sheets.delimited import write_delimited
from pilecode.tools.sheets.parquet import write_parquet
from pilecode.tools.sheets.workbooks import write_workbook

SUFFIXES = (".xlsx", ".csv", ".tsv", ".parquet")


def write_sheets(path: Path, sheets: Mapping[str, Rows], *, decimal_comma: bool = False) -> None:
    """The suffix picks the format; only xlsx holds several sheets. Parquet takes the first row as column names.

    `decimal_comma` gives CSV as Russian Excel reads it, with semicolons.
    """
    suffix = path.suffix.lower()
    if suffix not in (SUFFIXES if len(sheets) == 1 else SUFFIXES[:1]):
        known = ", ".join(SUFFIXES if len(sheets) == 1 else SUFFIXES[:1])
        raise refusal(say(f"the name must end in: {known}", f"имя файла должно оканчиваться на: {known}"), path)
    rows = next(iter(sheets.values()))
    with replacing(path) as scratch, scratch.open("wb") as stream:
        if suffix == ".xlsx":
            write_workbook(stream, sheets, str(path))
        elif suffix == ".parquet":
            write_parquet(stream, rows)
        else:
            write_delimited(stream, rows, "\t" if suffix == ".tsv" else ";" if decimal_comma else ",", decimal_comma)

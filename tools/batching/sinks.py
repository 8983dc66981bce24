"""Tables of results written as they come. The file appears only when the last has been written."""

from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from pilecode.errors import refusal
from pilecode.files import replacing
from pilecode.surface.columns import SEPARATOR
from pilecode.text import say
from pilecode.tools.sheets.delimited import csv_field
from pilecode.tools.sheets.writing import SUFFIXES, write_sheets
from pilecode.units import show_unit

# A workbook is built in memory, and slowly.
MAX_WORKBOOK_ROWS = 200_000


def unit_of(field: Any) -> str:
    return str((field.metadata or {}).get(b"unit", b"").decode())


def write_tables(path: Path, tables: Iterator[Any], lang: str, decimal_comma: bool) -> None:
    suffix = path.suffix.lower()
    if suffix not in SUFFIXES:
        known = ", ".join(SUFFIXES)
        raise refusal(say(f"the name must end in: {known}", f"имя файла должно оканчиваться на: {known}"), path)
    # The scratch file is opened first, so that a wrong folder is found before the work and not after it.
    with replacing(path) as scratch, scratch.open("wb") as stream:
        first = next(tables)
        tables = chain([first], tables)
        titles = [f"{f.name}, {show_unit(unit_of(f), lang)}" if unit_of(f) else f.name for f in first.schema]
        if suffix == ".parquet":
            import pyarrow.parquet as pq

            with pq.ParquetWriter(stream, first.schema) as writer:
                for table in tables:
                    writer.write_table(table)
        elif suffix == ".xlsx":
            stream.close()
            write_sheets(scratch, {say("Results", "Результаты")[lang]: [titles, *_sheet_rows(tables, path, lang)]})
        else:
            delimiter = "\t" if suffix == ".tsv" else ";" if decimal_comma else ","
            # Excel needs the byte-order mark to see UTF-8.
            stream.write(b"\xef\xbb\xbf" + _lines([pa.array([title]) for title in titles], delimiter, decimal_comma))
            for table in tables:
                stream.write(_lines([array.combine_chunks() for array in table.columns], delimiter, decimal_comma))


def _sheet_rows(tables: Iterator[Any], path: Path, lang: str) -> list[Any]:
    rows: list[Any] = []
    for table in tables:
        if len(rows) + len(table) > MAX_WORKBOOK_ROWS:
            en = f"over the limit of {MAX_WORKBOOK_ROWS} rows for a workbook: write CSV or Parquet"
            raise refusal(
                say(en, f"строк больше предела {MAX_WORKBOOK_ROWS} для книги: запишите CSV или Parquet"), path
            )
        columns = [_flat(array.combine_chunks(), lang == "ru").to_pylist() for array in table.columns]
        rows += zip(*columns, strict=True)
    return rows


def _flat(array: Any, decimal_comma: bool) -> Any:
    """The values of a quantity over rows share one cell."""
    if not pa.types.is_list(array.type):
        return array
    values = _shown(array.values, decimal_comma).fill_null("")
    return pc.binary_join(pa.ListArray.from_arrays(array.offsets, values, mask=array.is_null()), SEPARATOR)


def _shown(array: Any, decimal_comma: bool) -> Any:
    if not pa.types.is_floating(array.type):
        return array.cast(pa.string())
    # Excel keeps 15 digits; what lies beyond is binary noise.
    text = pa.array([None if value is None else f"{value:.15g}" for value in array.to_pylist()], pa.string())
    return pc.replace_substring(text, ".", ",") if decimal_comma else text


def _lines(columns: list[Any], delimiter: str, decimal_comma: bool) -> bytes:
    fields = []
    for array in (_flat(array, decimal_comma) for array in columns):
        if pa.types.is_string(array.type):
            coded = array.dictionary_encode()
            texts = [_quoted(csv_field(text, decimal_comma)) for text in coded.dictionary.to_pylist()]
            array = pa.array(texts, pa.string()).take(coded.indices)
        fields.append(_shown(array, decimal_comma).fill_null(""))
    return "".join(line + "\r\n" for line in pc.binary_join_element_wise(*fields, delimiter).to_pylist()).encode()


def _quoted(text: str) -> str:
    """Any separator is quoted: a spreadsheet that expects another one must not find a formula after it."""
    return '"' + text.replace('"', '""') + '"' if any(mark in text for mark in '",;\t\r\n') else text

"""What every kind of file is read into: sheets of cells that know where they stand."""

import datetime
import math
import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from pilecode.errors import Fault, Refusal, refusal
from pilecode.text import Text, say, shorten

MAX_CELLS, MAX_COLUMNS = 2_000_000, 200
MAX_UNPACKED_BYTES = 128 * 2**20

Kind = Literal["text", "number", "date", "uncomputed", "error"]
Value = str | float | bool | None
Rows = Sequence[Sequence[Value]]

_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]")
_MONTH = "(?:янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
# What Excel writes to a CSV after it has taken 1.5, 1.75 or 3/4 for a date.
_DATE = re.compile(
    rf"\d\d?[-. ]{_MONTH}(?:[-. ]\d+)?|{_MONTH}[-. ]\d+|\d\d?([./])\d\d?\1\d{{4}}|\d{{4}}-\d\d-\d\d", re.I
)
_ERROR = re.compile(r"#(?:N/A|Н/Д|[A-ZА-Я/0]+[!?]|#+)")
_PROBLEMS = {
    "date": say(
        "Excel has made a date of this cell ('{}'): set its format to Text and type the value again",
        "Excel превратил значение в дату («{}»): задайте ячейке текстовый формат и введите его заново",
    ),
    "uncomputed": say(
        "the formula '{}' has no saved value to trust: recalculate the file in Excel and save it, or type the number",
        "у формулы «{}» нет сохранённого значения: пересчитайте и сохраните файл в Excel или впишите число",
    ),
    "error": say("the cell holds the error {}", "в ячейке ошибка {}"),
}


class Cell(NamedTuple):
    """`text` is trimmed. A `number` is one that the file stores as such; its text has a decimal point."""

    text: str
    row: int
    column: int
    kind: Kind = "text"
    # Covered by a merged range, whose value it repeats.
    merged: bool = False
    # The merged range begins in a column further left.
    across: bool = False

    @property
    def address(self) -> str:
        letters, rest = "", self.column
        while rest:
            rest, place = divmod(rest - 1, 26)
            letters = chr(ord("A") + place) + letters
        return f"{letters}{self.row}"

    @property
    def problem(self) -> Text | None:
        """Why the cell cannot stand for a number or a word."""
        wording = _PROBLEMS.get(self.kind)
        return {lang: text.format(shorten(self.text)) for lang, text in wording.items()} if wording else None


@dataclass(frozen=True)
class Sheet:
    """`rows` are of equal length, without the rows and columns that are wholly empty. Only workbooks name sheets."""

    file: str
    name: str
    rows: list[list[Cell]]
    delimiter: str = ""
    hidden: bool = False

    def fault(self, cell: Cell, message: Text) -> Fault:
        return Fault(
            message, self.file, cell.row, f"{shorten(self.name)}!{cell.address}" if self.name else cell.address
        )


def cell_of(value: object, row: int, column: int) -> Cell:
    if isinstance(value, bool):
        return Cell(str(value).lower(), row, column)
    if isinstance(value, int | float):
        # Excel keeps 15 digits; what lies beyond is the noise of its formulas.
        text = str(value) if isinstance(value, int) else "" if math.isnan(value) else f"{value:.15g}"
        return Cell(text, row, column, "number")
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Cell(str(value).removesuffix(" 00:00:00"), row, column, "date")
    text = "" if value is None else unicodedata.normalize("NFC", _INVISIBLE.sub("", str(value))).strip()
    return Cell(text, row, column, "date" if _DATE.fullmatch(text) else "error" if _ERROR.fullmatch(text) else "text")


def rectangle(cells: Iterable[Cell], file: str) -> list[list[Cell]]:
    filled = {(cell.row, cell.column): cell for cell in cells if cell.text}
    rows = sorted({row for row, _ in filled})
    # Printed forms widen a column by merging it with its neighbour in every row.
    columns = sorted({cell.column for cell in filled.values() if not cell.across})
    limit_cells(len(rows) * len(columns), file)
    return [[filled.get((row, column)) or Cell("", row, column) for column in columns] for row in rows]


def limit_cells(count: int, file: str) -> None:
    if count > MAX_CELLS:
        raise refusal(say(f"over the limit of {MAX_CELLS} cells", f"ячеек больше предела {MAX_CELLS}"), file)


def limit_columns(count: int, file: str) -> None:
    if count > MAX_COLUMNS:
        raise refusal(say(f"over the limit of {MAX_COLUMNS} columns", f"столбцов больше предела {MAX_COLUMNS}"), file)


def limit_unpacked(size: int, file: str) -> None:
    if size > MAX_UNPACKED_BYTES:
        limit = MAX_UNPACKED_BYTES // 2**20
        raise refusal(say(f"unpacks to over the limit of {limit} MB", f"после распаковки больше {limit} МБ"), file)


def damaged(file: str, kind: str, error: Exception) -> Refusal:
    if isinstance(error, Refusal):
        return error
    cause = shorten(error, 100)
    return refusal(say(f"not a readable {kind} file: {cause}", f"не удаётся прочитать как {kind}: {cause}"), file)

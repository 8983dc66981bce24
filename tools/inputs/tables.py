"""Finds the table on a sheet, under its titles and headers, and reads its cells."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product
from pathlib import Path
from typing import NamedTuple

from pilecode.errors import Refusal, refusal
from pilecode.text import Text, join, plain_dashes, say, shorten
from pilecode.tools.inputs.headers import Meaning, Quantity, factor, meanings, unit_of, unit_problem
from pilecode.tools.inputs.reading import Place, Reading, Row
from pilecode.tools.inputs.vocabulary import folded, phrases, vocabulary
from pilecode.tools.sheets.cells import Cell, Sheet
from pilecode.tools.sheets.reading import read_sheet, read_sheets
from pilecode.units import UnitError, parse_amount, parse_unit, show_unit

MAX_TITLE_ROWS, MAX_HEADER_ROWS, MAX_COLUMNS = 30, 4, 200
EMPTY = say("the cell is empty", "ячейка пуста")
_NUMBER = re.compile(r"[-+]?[\d\s]*[.,]?\d+(?:[eE][-+]?\d+)?")
_CONFIDENCE = re.compile(r"0[.,][89]5")
_BLANK = re.compile(r"-*|н/д|n/a", re.I)


class Column(NamedTuple):
    position: int
    header: str
    cell: Cell
    meanings: list[Meaning]


@dataclass
class Table:
    sheet: Sheet
    known: tuple[Quantity, ...]
    columns: list[Column]
    above: list[list[Cell]]
    head: list[list[Cell]]
    body: list[list[Cell]]

    @property
    def found(self) -> dict[str, Column]:
        return {meaning.key: column for column in self.columns for meaning in column.meanings}

    def has(self, *keys: str) -> bool:
        return not self.found.keys().isdisjoint(keys)


def sheets_of(path: Path, name: str | None, reading: Reading) -> list[Sheet]:
    if name:
        return [read_sheet(path, name)]
    sheets = read_sheets(path)
    for sheet in sheets:
        if sheet.hidden:
            skip(sheet, reading)
    return [sheet for sheet in sheets if not sheet.hidden]


def skip(sheet: Sheet, reading: Reading) -> None:
    name = shorten(sheet.name)
    reading.warnings.append(
        say(f"{sheet.file}: sheet '{name}' is not read", f"{sheet.file}: лист «{name}» не читается")
    )


def find_table(sheet: Sheet, known: tuple[Quantity, ...]) -> Table:
    """The header is the run of rows that explains most columns. A table may have none explained."""
    rows, best, most = sheet.rows, Table(sheet, known, [], [], [], []), (0, 0, 0)
    if len(rows[0]) > MAX_COLUMNS:
        raise refusal(say(f"over the limit of {MAX_COLUMNS} columns", f"столбцов больше {MAX_COLUMNS}"), sheet.file)
    for start, height in product(range(min(len(rows), MAX_TITLE_ROWS)), range(1, MAX_HEADER_ROWS + 1)):
        block = rows[start : start + height]
        if most[0] > 1 and _has_numbers(rows[start]):
            break
        if len(block) < height or any(map(_has_numbers, block)) or (height > 1 and _is_title(block[0])):
            continue
        if start and _is_upper_header(rows[start - 1], block[0], known):
            continue
        columns = list(_columns(block, known))
        read = [column.meanings[0] for column in columns if column.meanings]
        score = (len({meaning.key for meaning in read}), sum(bool(meaning.unit) for meaning in read), len(read))
        if score > most:
            best, most = Table(sheet, known, columns, rows[:start], block, rows[start + height :]), score
    if len(best.columns) == 2 and _is_torn_unit(best.columns[1], best):
        whole = [[left._replace(text=f"{left.text},{right.text}".rstrip(","))] for left, right in rows]
        return find_table(replace(sheet, rows=whole, delimiter=""), known)
    return best


def _has_numbers(row: list[Cell]) -> bool:
    return any(_NUMBER.fullmatch(cell.text) and not _CONFIDENCE.fullmatch(cell.text) for cell in row)


def _is_title(row: list[Cell]) -> bool:
    return len(row) > 1 and len({cell.text for cell in row} - {""}) == 1 and bool(row[0].text)


def _is_upper_header(row: list[Cell], below: list[Cell], known: tuple[Quantity, ...]) -> bool:
    """Such a row may change what the headers under it mean, so it cannot be passed over as a title."""
    if row[0].row + 1 != below[0].row or _has_numbers(row) or _is_title(row):
        return False
    qualifiers = phrases(vocabulary("headers")["qualifiers"].split())
    named = {cell.text for cell in row if cell.text and meanings(cell.text, known)}
    return len(named) > 1 or any(qualifiers.search(folded(cell.text)) for cell in row[1:])


def _columns(block: list[list[Cell]], known: tuple[Quantity, ...]) -> Iterator[Column]:
    qualifiers = phrases(vocabulary("headers")["qualifiers"].split())
    left = [""] * len(block)
    for position, cells in enumerate(zip(*block, strict=True)):
        texts = [cell.text for cell in cells]
        own = next((level for level, text in enumerate(texts) if text), 0)
        # In a CSV, a title over several columns stands only in the first of them.
        if any(text and not unit_of(text) for text in left[own:]) and any(texts):
            texts[:own] = left[:own]
        left, parts = texts, list(dict.fromkeys(filter(None, texts)))
        found = meanings(" ".join(parts), known)
        for level in range(1, len(parts)):
            spans = texts[0] != cells[0].text or _spans(block, position, parts[level - 1])
            if found or not spans or qualifiers.search(folded(parts[level - 1])):
                break
            found = meanings(" ".join(parts[level:]), known)
        yield Column(position, " ".join(parts), cells[own], found)


def _spans(block: list[list[Cell]], position: int, text: str) -> bool:
    """Whether the text is a title over this column and a neighbour."""
    return any(
        row[position].text == text and row[other].text in ((text, "") if other > position else (text,))
        for row in block
        for other in (position - 1, position + 1)
        if 0 <= other < len(row)
    )


def no_table(file: str, tables: list[Table], needs: Text) -> Refusal:
    headers = [column.header for table in tables for column in table.columns if not column.meanings]
    headers += [cell.text for table in tables if not table.columns for cell in table.sheet.rows[0]]
    seen = "; ".join(shorten(header, 40) for header in list(filter(None, headers))[:30])
    unknown = say(f"Headers not understood: {seen}", f"Не распознаны заголовки: {seen}") if seen else None
    return refusal(join([say("no table has", "нет таблицы, где есть"), needs, unknown]), file)


def read_rows(table: Table, reading: Reading, group: str = "", *, units_required: bool = False) -> list[Row]:
    """The rows, in declared units. The column `group` is filled downwards, or from titles such as «Скважина 2»."""
    _account(table, reading, units_required)
    reading.checked()
    sheet, found, rows = table.sheet, table.found, list[Row]()
    headers = [[cell.text for cell in cells] for cells in table.head]
    current = next(filter(None, map(_group_title, reversed(table.above))), "")
    commas = {key: _has_decimal_commas(table, column) for key, column in found.items()}
    unheaded = [column.position for column in table.columns if not column.header and sheet.delimiter == ","]
    for cells in table.body:
        first = Place(sheet, next(cell for cell in cells if cell.text))
        if group and (title := _group_title(cells)):
            current = title
        elif _is_not_a_row(cells, headers, is_first=cells is table.body[0]):
            reading.notes.append(first.note(say("this line is passed over", "эта строка пропущена")))
        elif any(cells[position].text for position in unheaded if position):
            en = "more cells than headers: with decimal commas, part the cells by semicolons"
            reading.refuse(first, say(en, "ячеек больше, чем заголовков: при десятичной запятой нужен разделитель «;»"))
        else:
            row = Row(first)
            for key, column in found.items():
                row.places[key] = place = Place(sheet, cells[column.position])
                if (value := _value(place, column.meanings[0], commas[key], reading)) is not None:
                    row.values[key] = value
            if not row.values:
                reading.warn(first, say("this line has nothing to read", "в этой строке нечего читать"))
                continue
            if group and (current := row.values.get(group, current)):
                row.values[group] = current
            rows.append(row)
    if not rows and not reading.faults:
        reading.refuse(Place(sheet, table.columns[0].cell), say("the table has no rows", "в таблице нет строк"))
    reading.checked()
    return rows


def _group_title(cells: list[Cell]) -> str:
    texts = {cell.text for cell in cells} - {""}
    text = texts.pop() if len(texts) == 1 and len(cells) > 1 else ""
    if not text or not phrases(vocabulary("headers")["titles"]).match(folded(text)):
        return ""
    name = re.fullmatch(r"(?:[^\W\d]+[\s.]+){1,2}?№?\s*(\S*\d\S*)", text)
    return name[1] if name else text


def _is_not_a_row(cells: list[Cell], headers: list[list[str]], is_first: bool) -> bool:
    """A header repeated, the numbers of the columns, or a remark."""
    texts = [cell.text for cell in cells if cell.text]
    if is_first and len(texts) > 3 and texts == [str(number + 1) for number in range(len(texts))]:
        return True
    if [cell.text for cell in cells] in headers:
        return True
    return not _has_numbers(cells) and bool(phrases(vocabulary("headers")["remarks"]).match(folded(texts[0])))


def _has_decimal_commas(table: Table, column: Column) -> bool:
    """Whether 1,200 is surely 1.2."""
    cells = [row[column.position] for row in table.body]
    if any(cell.kind == "text" and "." in cell.text and _NUMBER.fullmatch(cell.text) for cell in cells):
        return False
    return table.sheet.delimiter == ";" or any(re.search("[А-я]", other.header) for other in table.columns)


def _account(table: Table, reading: Reading, units_required: bool) -> None:
    seen: dict[str, Column] = {}
    for column in table.columns:
        place, header = Place(table.sheet, column.cell), shorten(column.header, 80)
        quoted = say(f"'{header}'", f"«{header}»")
        if not column.meanings:
            if _is_torn_unit(column, table):
                en = "is a unit cut from its header: put headers in quotes, or end each line with a semicolon"
                ru = "— единица, оторванная от заголовка: возьмите заголовки в кавычки или завершите строки знаком «;»"
                reading.refuse(place, join([quoted, say(en, ru)]))
            elif units_required and (unit := _unknown_unit(column.header, table)):
                reading.refuse(
                    place, join([quoted, say(f"unknown unit '{unit}'", f"неизвестная единица «{unit}»")], ": ")
                )
            elif header or any(row[column.position].text for row in table.body):
                reading.unread.append(header or column.cell.address)
                reading.notes.append(place.note(join([quoted, say("is not read", "не читается")])))
            continue
        meaning = column.meanings[0]
        quantity, key = meaning.quantity, meaning.key
        if len(column.meanings) > 1:
            keys = ", ".join(other.key for other in column.meanings)
            reading.refuse(place, join([quoted, say(f"may be any of: {keys}", f"может означать: {keys}")]))
        elif key in seen:
            other = seen[key].cell.address
            message = say(f"and {other} both give {key}: rename one", f"и {other} задают {key}: переименуйте один")
            reading.refuse(place, join([quoted, message]))
        elif problem := unit_problem(meaning):
            reading.refuse(place, join([quoted, problem], ": "))
        elif quantity.unit and not meaning.unit and not quantity.implied and (units_required or header != key):
            en, ru = (show_unit(quantity.unit, lang) for lang in ("en", "ru"))
            message = say(f"needs its unit, as in '{header}, {en}'", f"— укажите единицу, например «{header}, {ru}»")
            reading.refuse(place, join([quoted, message]))
        else:
            title = {lang: f"→ {key} ({text})" for lang, text in quantity.title.items()}
            meant = join([title, _unit_text(meaning)], ", ")
            reading.notes.append(place.note(join([quoted, meant])))
            if quantity.unit and not meaning.unit and not quantity.implied:
                reading.warn(place, join([quoted, _unit_text(meaning)], ": "))
        seen[key] = column
        if re.split(r"[,(\[]", column.header)[0].strip() == key:
            reading.literal.add(key)
        if quantity.unit is not None:
            reading.units[key] = quantity.unit


def _is_torn_unit(column: Column, table: Table) -> bool:
    """A file of one column, headed `F, tf`, looks like two columns parted by a comma."""
    if table.sheet.delimiter != "," or not column.position or not unit_of(column.header):
        return False
    whole = meanings(f"{table.columns[column.position - 1].header}, {column.header}", table.known)
    return any(meaning.unit and not unit_problem(meaning) for meaning in whole)


def _unknown_unit(header: str, table: Table) -> str:
    """The end of a header such as `Mx, kip*ft`, if it alone keeps a quantity from being read."""
    name, *unit = re.split(r"[,(\[]", header, maxsplit=1)
    lost = [m for m in meanings(name, table.known) if m.quantity.unit and not m.unit and not table.has(m.key)]
    return shorten(unit[0].strip(" )]")) if lost and unit else ""


def _unit_text(meaning: Meaning) -> Text | None:
    if not (unit := meaning.quantity.unit):
        return None
    en, ru = show_unit(unit, "en"), show_unit(unit, "ru")
    if not meaning.unit:
        return say(f"no unit stated, taken as {en}", f"единица не указана, принято: {ru}")
    scale = f"{factor(meaning.unit, unit):.6g}"
    if scale == "1":
        return say(en, ru)
    typed = {lang: show_unit(meaning.unit, lang) for lang in ("en", "ru")}
    return say(f"{typed['en']} × {scale} → {en}", f"{typed['ru']} × {scale.replace('.', ',')} → {ru}")


def _value(place: Place, meaning: Meaning, decimal_comma: bool, reading: Reading) -> str | float | None:
    cell, unit = place.cell, meaning.quantity.unit
    if _BLANK.fullmatch(plain_dashes(cell.text)):
        return None
    if cell.problem:
        reading.refuse(place, cell.problem)
        return None
    if unit is None:
        return " ".join(cell.text.split())
    try:
        if _NUMBER.fullmatch(plain_dashes(cell.text)):
            number = parse_amount(cell.text, "", decimal_comma) * factor(meaning.unit, unit)
        else:
            number = parse_amount(cell.text, unit, decimal_comma) / parse_unit(unit).scale
        if not math.isfinite(number):
            raise UnitError(say("the number is too large", "число слишком велико"))
    except UnitError as error:
        reading.refuse(place, error.message)
        return None
    return tidy(number)


def tidy(number: float) -> float:
    """Without the noise of conversion, which could move a depth across the boundary of a stratum."""
    return float(f"{number:.12g}") + 0.0


def default_name(sheet: Sheet) -> str:
    return sheet.name or Path(sheet.file).stem

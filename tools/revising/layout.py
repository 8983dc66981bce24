"""A table laid out on a sheet for editing, and found again on the sheet that comes back."""

import re
from collections import Counter
from typing import Any

from pilecode.errors import Fault, Refusal, RuleError, refusal
from pilecode.surface.knowledge import LOST, Grid, TableAxis
from pilecode.text import Text, plain_dashes, say, shorten
from pilecode.tools.revising import second_heading
from pilecode.tools.sheets.cells import Cell, Sheet, Value
from pilecode.tools.sheets.lines import is_total, numbering
from pilecode.tools.sheets.numbers import doubtful_marks
from pilecode.units import NUMBER, UnitError, is_number, read_number, show_unit

# Parquet has one header row, so the headings of a column are joined.
LEVELS = " :: "
_PLAIN = str.maketrans(",е", ".e")


def _axes(table: dict[str, Any], side: str) -> list[TableAxis]:
    return [TableAxis(name, axis) for name, axis in table.get(side, {}).items()]


def _depth(table: dict[str, Any]) -> int:
    return max(len(table.get("columns", ())), 1)


def _axis_at(table: dict[str, Any], row: int, column: int) -> TableAxis | None:
    """The axis whose heading stands at this place of the grid."""
    rows, columns = _axes(table, "rows"), _axes(table, "columns")
    if row >= _depth(table):
        return rows[column] if column < len(rows) else None
    return columns[row] if columns and column >= len(rows) else None


def title_of(table: dict[str, Any], lang: str) -> str:
    parts = [", ".join(filter(None, [f"{table['id']}: {table['title'][lang]}", show_unit(table["unit"], lang)]))]
    for side, label in (("rows", say("rows", "строки")), ("columns", say("columns", "столбцы"))):
        for axis in _axes(table, side):
            about = [axis.data.get("title", {}).get(lang, axis.name), show_unit(axis.unit, lang)]
            parts.append(f"{label[lang]}: {', '.join(filter(None, about))}")
    return " | ".join([*parts, *("/".join(words) for words in table.get("fraction", {}).values())])


def rows_of(table: dict[str, Any], decimal_comma: bool) -> list[list[Value]]:
    """The grid with numbers as numbers, and with no sign that Windows-1251 lacks. A lost table gives its header."""
    keys, columns = list(table["rows"]), list(table.get("columns", ()))
    if "lost" in table:
        corners = [[""] * (len(keys) - 1) + [name] for name in columns[:-1]]
        corners.append([*keys[:-1], " \\ ".join([keys[-1], *columns[-1:]])])
        return [
            [*corner, *([f"<{columns[level]}>"] * 2 if columns else ["value"])] for level, corner in enumerate(corners)
        ]
    rows: list[list[Value]] = []
    for number, row in enumerate(table["grid"]):
        rows.append([])
        for column, text in enumerate(row):
            axis = _axis_at(table, number, column)
            is_words = axis.has_words if axis else number < _depth(table)
            rows[-1].append((text or None) if is_words else _exported(text, decimal_comma))
    return rows


def _exported(text: str, decimal_comma: bool) -> Value:
    text = plain_dashes(text).replace("≤", "<=").replace("≥", ">=").replace(",", ".")
    if is_number(text):
        return read_number(text, "")
    return (re.sub(r"(?<=\d)\.(?=\d)", ",", text) if decimal_comma else text) or None


class SheetTable:
    """The table on a sheet. `grid` is spelled as shipped tables are; `skipped` are the titles and notes around it."""

    def __init__(self, sheet: Sheet, old: dict[str, Any], table_ids: list[str]) -> None:
        first = _own(sheet.rows[0])[0]
        if (named := first.text.partition(":")[0]) in table_ids and named != old["id"]:
            en, ru = f"this file holds {named}, not {old['id']}", f"в этом файле {named}, а не {old['id']}"
            raise Refusal([sheet.fault(first, say(en, ru))])
        self.sheet, self.old, self.keys, self.depth = sheet, old, len(old["rows"]), _depth(old)
        self.faults: list[Fault] = []
        rows, over = self._without_second_heading()
        self.cells, self.skipped = self._located(rows)
        # None if the sheet has no row of a second heading.
        self.words = self._words_over_columns(over) if over else None
        self.spellings = {
            (axis.name, _meaning(axis, text)): text
            for number, row in enumerate(old["grid"])
            for column, text in enumerate(row)
            if text and (axis := _axis_at(old, number, column))
        }
        self.grouping = self._thousands_marks()
        self.grid: Grid = [
            [self._text(cell, number, column) for column, cell in enumerate(row)]
            for number, row in enumerate(self.cells)
        ]
        if self.faults:
            raise Refusal(self.faults)

    def _without_second_heading(self) -> tuple[list[list[Cell]], list[Cell]]:
        rows, old = self.sheet.rows, self.old
        if "second_heading" not in old:
            return _with_levels(rows, self.keys, self.depth), []
        if any(LEVELS in cell.text for cell in rows[0]):
            over, *rows = _with_levels(rows, self.keys, 2)
            return rows, over
        over = next((row for row in rows if second_heading.is_row(row, old)), [])
        return [row for row in rows if row is not over], over

    def _words_over_columns(self, over: list[Cell]) -> second_heading.Words:
        columns = [cell.column for cell in self.cells[0]]
        if stray := [cell for cell in over if cell.text and cell.column not in columns]:
            outside = say("this cell is outside the table's columns", "ячейка вне столбцов таблицы")
            raise Refusal([self.sheet.fault(stray[0], outside)])
        return second_heading.words_of([cell for cell in over if cell.column in columns], self.old, self.sheet)

    def _thousands_marks(self) -> str:
        """The marks that may part thousands in this file, so that 7.500 or 7,500 cannot be trusted."""
        body = [cell for row in self.cells[self.depth :] for cell in row[self.keys :]]
        was = " ".join(text for row in self.old["grid"][self.depth :] for text in row[self.keys :])
        typed = " ".join(cell.text for cell in body if cell.kind == "text")
        has_hundreds = re.search(r"(?<![\d.,])\d{3}", f"{typed} {was}")
        marks = doubtful_marks([body], ",." if has_hundreds or not was else "")[0]
        return marks + "," * (self.sheet.delimiter == ",")

    def _located(self, rows: list[list[Cell]]) -> tuple[list[list[Cell]], list[Cell]]:
        wide = [row for row in rows if len(_own(row)) > 1]
        if not wide:
            raise refusal(
                say("no table was found: no row has two cells", "таблица не найдена: нет строк из двух ячеек"),
                self.sheet.file,
            )
        left = min(next(i for i, cell in enumerate(row) if cell.text) for row in wide)
        ends = Counter(max(i for i, cell in enumerate(row) if cell.text) + 1 for row in wide)
        right = max(ends, key=lambda end: (ends[end], end))
        # The header's last row is the first to head every column separately.
        heads = (
            number
            for number, row in enumerate(rows)
            if number >= self.depth - 1 and all(c.text and not c.merged for c in row[left + self.keys : right])
        )
        last = next(heads, 0)
        start = max(last - self.depth + 1, 0)
        if right - left <= self.keys or self._is_data(rows[last][left:]):
            en = f"no header was found: it takes {self.depth} row(s), with a heading over each column of values"
            ru = f"шапка не найдена: строк в ней {self.depth}, и у каждого столбца значений есть заголовок"
            above = rows[last - 1][left + self.keys : right] if last else []
            gaps = [cell for cell in above if not cell.text] if len(_own(above)) > 1 else []
            raise Refusal([self.sheet.fault([*gaps, rows[last][left]][0], say(en, ru))])
        right = max(right, *(i + 1 for i, cell in enumerate(rows[last]) if cell.text and not cell.merged))
        end = len(rows)
        while end > last + 1 and self._is_note(rows[end - 1], left):
            end -= 1
        outside = say("this cell is outside the table's columns", "ячейка вне столбцов таблицы")
        if self.sheet.delimiter == ",":
            outside = say(
                f"{outside['en']}: is a decimal comma splitting a number?",
                f"{outside['ru']}: не делит ли число запятая?",
            )
        for row in rows[start:end]:
            self.faults += [self.sheet.fault(cell, outside) for cell in _own(row[:left] + row[right:])[:1]]
        for row in rows[:start]:
            if self._is_data(row[left:]):
                raise Refusal(
                    [self.sheet.fault(row[left], say("this row is above the header", "эта строка выше шапки"))]
                )
        grid, passed = [row[left:right] for row in rows[start:end]], rows[:start] + rows[end:]
        if self._is_numbering(grid):
            passed.append(grid.pop(self.depth))
        return grid, [_own(row)[0] for row in passed if _own(row)]

    def _is_numbering(self, grid: list[list[Cell]]) -> bool:
        """A first row of 1, 2, 3… that the table did not have before."""
        first, was = grid[self.depth : self.depth + 1], self.old["grid"][self.depth :]
        if not first or [cell.text for cell in first[0]] in was:
            return False
        return bool(numbering(first[0], grid[self.depth + 1 :]))

    def _is_data(self, row: list[Cell]) -> bool:
        """Whether a row begins with what can only be a row heading."""
        axis = _axes(self.old, "rows")[-1]
        meaning = _meaning(axis, row[self.keys - 1].text)
        known = (_meaning(axis, old[self.keys - 1]) for old in self.old["grid"][self.depth :])
        return bool(meaning) and (not axis.has_words or meaning in known)

    def _is_note(self, row: list[Cell], left: int) -> bool:
        own = _own(row)
        is_prose = len(own) == 1 and bool(re.search(r"[^\W\d]{2}.*[\s:]", own[0].text))
        return (is_prose or (bool(own) and is_total(own[0].text))) and not self._is_data(row[left:])

    def _text(self, cell: Cell, number: int, column: int) -> str:
        axis, text = _axis_at(self.old, number, column), " ".join(cell.text.split())
        if number < self.depth and not axis:
            was = self.old["grid"][number] if self.old["grid"] else []
            # Labels carry no meaning, but a semicolon in them would be taken for the delimiter of the saved CSV.
            label = was[column] if column < len(was) else text or "value" * (column >= self.keys)
            return str(label).replace(";", ",")
        try:
            if cell.problem:
                raise refusal(cell.problem)
            if cell.kind == "text" and not (axis and axis.has_words):
                self._refuse_two_readings(text)
            return self._heading(axis, text) if axis else self._value(text)
        except Refusal as error:
            self.faults.append(self.sheet.fault(cell, error.faults[0].message))
            return text

    def _refuse_two_readings(self, text: str) -> None:
        is_old = any(_plain(text) in row for row in self.old["grid"])
        try:
            for digits in () if is_old else re.findall(NUMBER, text):
                read_number(digits, self.grouping)
        except UnitError as error:
            raise refusal(error.message) from None

    def _heading(self, axis: TableAxis, text: str) -> str:
        if not text:
            return text
        meaning, shown = _meaning(axis, text), shorten(text)
        if (axis.name, meaning) in self.spellings:
            return str(self.spellings[axis.name, meaning])
        if LOST in text or text.startswith("="):
            en = f"the heading '{shown}' has lost a sign in saving: write >= or <= for ≥ or ≤, or save as xlsx"
            ru = f"в заголовке «{shown}» при сохранении пропал знак: пишите >= и <= вместо ≥ и ≤ или сохраните в xlsx"
            raise refusal(say(en, ru))
        if not meaning or text == f"<{axis.name}>":
            wanted = "loam" if axis.has_words else "<0, 0<=x<0.5, >=21" if axis.kind == "banded" else "5, 2..3, >=35"
            en, ru = f"'{shown}' is not a heading of {axis.name}", f"«{shown}» не годится в заголовки {axis.name}"
            raise refusal(say(f"{en}, such as {wanted}", f"{ru}; примеры: {wanted}"))
        return text if axis.has_words else _plain(text)

    def _value(self, text: str) -> str:
        parts = [plain_dashes(part).strip() for part in text.split("/", 1 if "fraction" in self.old else 0)]
        if not text:
            en = "an empty cell: write a number, - where the table has a dash, or ? where the value is not known"
            raise refusal(say(en, "пустая ячейка: впишите число, - на месте прочерка или ?, если значение неизвестно"))
        if not all(is_number(part) or re.fullmatch(r"-+|\?", part) for part in parts):
            raise refusal(say(f"'{shorten(text)}' is not a number", f"«{shorten(text)}» не является числом"))
        return "/".join(_plain(part) if part.strip("-") else "-" for part in parts)

    def skipped_notes(self) -> list[Text]:
        """Warnings for what was passed over, other than the title that an export writes."""
        return [
            say(
                f"{cell.address}: not read: '{shorten(cell.text)}'",
                f"{cell.address}: пропущено: «{shorten(cell.text)}»",
            )
            for cell in self.skipped
            if not cell.text.startswith(f"{self.old['id']}:")
        ]


def _own(row: list[Cell]) -> list[Cell]:
    return [cell for cell in row if cell.text and not cell.merged]


def _plain(text: str) -> str:
    return "".join(plain_dashes(text.lower()).split()).translate(_PLAIN).replace("<=", "≤").replace(">=", "≥")


def _meaning(axis: TableAxis, text: str) -> tuple[Any, ...]:
    """What a heading says, however it is spelled; nothing if it is no heading."""
    try:
        keys = axis.parse(text if axis.has_words else text.lower()) if text else []
    except RuleError:
        return ()
    if axis.has_words:
        return tuple(key.casefold() for key in keys)
    return (*keys, *re.findall("[≤≥]", _plain(text))) if axis.kind != "banded" else tuple(keys)


def _with_levels(rows: list[list[Cell]], keys: int, depth: int) -> list[list[Cell]]:
    if depth == 1 or not any(LEVELS in cell.text for cell in rows[0][keys:]):
        return rows
    split = [([""] * depth + cell.text.split(LEVELS))[-depth:] for cell in rows[0]]
    header = [
        [cell._replace(text=parts[level]) for cell, parts in zip(rows[0], split, strict=True)] for level in range(depth)
    ]
    return header + rows[1:]


def with_one_header_row(rows: list[list[Value]], table: dict[str, Any]) -> list[list[Value]]:
    keys, depth = len(table["rows"]), _depth(table) + bool(table["grid"] and "second_heading" in table)
    names: list[Value] = [*table["rows"]]
    above = [""] * depth
    for column in list(zip(*rows[:depth], strict=False))[keys:]:
        texts = [f"{value:.15g}" if isinstance(value, float) else str(value or "") for value in column]
        above = [text or earlier for text, earlier in zip(texts, above, strict=True)]
        names.append(LEVELS.join(above))
    return [names, *rows[depth:]]

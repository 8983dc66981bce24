"""Draws the pages of a project in xlsx: headings, widths, hints and drop-down lists. No cell holds a formula."""

import io
import json
import math
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.utils import get_column_letter as letter
from openpyxl.worksheet.datavalidation import DataValidation

from pilecode.tools.sheets.cells import Value
from pilecode.tools.sheets.workbooks import xml_text
from pilecode.tools.workbook import labels as stored
from pilecode.tools.workbook.labels import Labels
from pilecode.tools.workbook.layout import layout_of, layouts
from pilecode.tools.workbook.pages import Page
from pilecode.tools.workbook.terms import FOUNDATIONS, Term, word
from pilecode.tools.workbook.values import hint

_HEADING_ROW, _FIRST_ROW, _LAST_ROW, _SPARE_ROWS = 2, 3, 20_000, 5
_WIDTHS = {"foundation": 18, "parameter": 66, "check": 70, "value": 34, "reason": 70, "about": 80}
_LINE_HEIGHT, _HINT_WIDTH, _MAX_PROMPT = 15, 150, 255
_TEXT = "@"
_SIDE = Side("thin", color="BFBFBF")
_BORDER = Border(_SIDE, _SIDE, _SIDE, _SIDE)
_FONTS = {
    "plain": Font("Calibri", 11),
    "bold": Font("Calibri", 11, b=True),
    "grey": Font("Calibri", 11, color="595959"),
}
_COLOURS = {"heading": "D9E2F3", "section": "EDEDED", "input": "FFFBE6"}
_FILLS = {"white": PatternFill()} | {name: PatternFill("solid", fgColor=it) for name, it in _COLOURS.items()}
_TABS = {False: "2F5496", True: "BFBFBF"}


def drawn(pages: list[Page], labels: Labels) -> bytes:
    book = Workbook()
    book.remove(book.worksheets[0])
    lists = _Lists(pages, labels)
    for page in pages:
        _Drawing(book.create_sheet(page.name), page, lists).draw()
    keys = book.create_sheet(lists.sheet)
    keys.sheet_state = "hidden"
    for (row, column), value in lists.cells.items():
        _write(keys.cell(row, column), value)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def _write(cell: Any, value: Value) -> None:
    cell.value = xml_text(value) if isinstance(value, str) else value
    if isinstance(value, str):
        cell.data_type = "s"


def _aligned(side: Any) -> Alignment:
    return Alignment(horizontal=side, vertical="center", wrap_text=True)


def _is_text(term: Term) -> bool:
    """The Text format keeps Excel from making a date of 1/2, and 1.1 of 1.10."""
    return term.kind not in ("number", "any")


class _Lists:
    """The hidden sheet, and the ranges that the drop-down lists take from it and from other sheets."""

    def __init__(self, pages: list[Page], labels: Labels) -> None:
        self.lang, self._pages = labels.terms.lang, pages
        self.sheet = layout_of("keys", self.lang).name
        self.cells: dict[tuple[int, int], Value] = {(1, stored.TITLE): None}
        self._spans: dict[tuple[tuple[str, str], ...], int] = {}
        self._end = 2
        for row, term in enumerate(labels.used(), 1):
            line: list[Value] = [term.scope, json.dumps(term.pattern), labels.of(term), *self._span(term)]
            self.cells |= {(row, column): value for column, value in enumerate(line, stored.SCOPE)}

    def _span(self, term: Term) -> tuple[int, int]:
        truths = {it: word(it, self.lang) for it in ("yes", "no")}
        options = tuple((truths if term.kind == "boolean" else term.options).items())
        if options and options not in self._spans:
            self._spans[options] = self._end
            for option, title in options:
                self.cells |= {(self._end, stored.TITLE): title, (self._end, stored.WORD): option}
                self._end += 1
        return self._spans.get(options, 1), len(options)

    def of(self, term: Term) -> str:
        first, count = self._span(term)
        if count:
            return _range(self.sheet, stored.TITLE, first, first + count - 1)
        return self.names(term.entry["names_of"]) if "names_of" in term.entry else ""

    def names(self, key: str) -> str:
        return _range(next(it.name for it in layouts(self.lang) if it.key == key), 1, _FIRST_ROW, 500)

    def parameters(self, scope: str) -> str:
        page = next(page for page in self._pages if page.layout.kind == "reference")
        rows = [row + _FIRST_ROW for row, term in page.terms.items() if term.scope == scope]
        return _range(page.name, 1, min(rows), max(rows)) if rows else ""

    def by_label(self, cell: str) -> str:
        """The options of whatever parameter the cell names."""
        label, first, count = (
            f"'{self.sheet}'!${letter(it)}$1:${letter(it)}$5000" for it in (stored.LABEL, stored.FIRST, stored.COUNT)
        )
        row, top = f"MATCH({cell},{label},0)", f"'{self.sheet}'!${letter(stored.TITLE)}$1"
        return f"OFFSET({top},INDEX({first},{row})-1,0,MAX(INDEX({count},{row}),1),1)"


def _range(sheet: str, column: int, first: int, last: int) -> str:
    return f"'{sheet}'!${letter(column)}${first}:${letter(column)}${last}"


class _Drawing:
    def __init__(self, sheet: Any, page: Page, lists: _Lists) -> None:
        self.sheet, self.page, self.lists, self.kind = sheet, page, lists, page.layout.kind
        headings: list[Value] = [it.heading for it in page.columns]
        self.rows = [headings, *page.rows] if page.columns else page.rows
        self.styles = set(sheet.parent.named_styles)
        self.count = max(map(len, self.rows))
        self.holds = [it.holds for it in page.columns] or [""] * self.count
        self.widths = [self._width(position) for position in range(self.count)]
        self.texts = [self._has_text(position, holds) for position, holds in enumerate(self.holds)]

    def draw(self) -> None:
        sheet = self.sheet
        for position, holds in enumerate(self.holds):
            column = sheet.column_dimensions[letter(position + 1)]
            column.width = self.widths[position]
            if self.texts[position]:
                column.number_format = _TEXT
            self._offer(position, holds)
        self._hint()
        empty: list[Value] = [None] * self.count
        room = [empty] * _SPARE_ROWS * (self.kind not in ("form", "reference"))
        for number, row in enumerate(self.rows + room):
            self._row(number - 1, row)
        is_wide = self.kind in ("records", "table")
        sheet.freeze_panes = f"{'B' if is_wide else 'A'}{_FIRST_ROW}"
        sheet.print_title_rows = f"{_HEADING_ROW}:{_HEADING_ROW}"
        sheet.page_setup.orientation, sheet.page_setup.fitToHeight, sheet.page_setup.paperSize = "landscape", 0, 9
        sheet.sheet_properties.pageSetUpPr.fitToPage = True
        sheet.sheet_properties.tabColor = _TABS[bool(self.page.layout.entry.get("rare"))]

    def _values(self, position: int) -> list[Value]:
        return [row[position] for row in self.rows if position < len(row) and row[position] is not None]

    def _width(self, position: int) -> float:
        if (holds := self.holds[position]) in _WIDTHS:
            return _WIDTHS[str(holds)]
        heading, *texts = [str(it) for it in self._values(position)[:300]] or [""]
        texts += holds.options.values() if isinstance(holds, Term) and not texts else []
        longest = max([*map(len, [*heading.split(), *texts]), len(heading) / 4, 8])
        return min(longest + 4, 52)

    def _has_text(self, position: int, holds: Term | str) -> bool:
        if self.kind != "table":
            return _is_text(holds) if isinstance(holds, Term) else holds != "value"
        body = self._values(position)[1:]
        return (
            all(isinstance(it, str) for it in body[-5:]) if body else position < self.page.layout.entry["text_columns"]
        )

    def _hint(self) -> None:
        span, width = 0, 0.0
        while width < _HINT_WIDTH * 0.6 or (span < self.count and width + self.widths[span] < _HINT_WIDTH):
            span, width = span + 1, width + (self.widths[span] if span < self.count else 9)
        cell = self.sheet.cell(1, 1)
        _write(cell, self.page.layout.hint)
        cell.font, cell.alignment = _FONTS["grey"], _aligned("left")
        self.sheet.merge_cells(start_row=1, start_column=1, end_row=1, end_column=span)
        self.sheet.row_dimensions[1].height = _LINE_HEIGHT * _lines(self.page.layout.hint, width) + 6

    def _row(self, number: int, row: list[Value]) -> None:
        """The headings are the row -1."""
        is_title, term = number in self.page.titles, self.page.terms.get(number)
        is_list, lines = self.kind in ("form", "pairs", "reference"), 1
        for position, value in enumerate(row):
            cell, holds = self.sheet.cell(number + _FIRST_ROW, position + 1), self.holds[position]
            _write(cell, value)
            own = term if holds == "value" else holds
            is_text = _is_text(own) if isinstance(own, Term) else self.texts[position]
            is_text = is_text if value is None or isinstance(own, Term) else isinstance(value, str)
            is_input = bool(term) and holds == "value"
            font = "bold" if number < 0 or is_title and not position else "grey" if holds == "about" else "plain"
            fill = "heading" if number < 0 else "section" if is_title else "input" if is_input else "white"
            is_left = is_list or (number >= 0 and self.widths[position] > 25)
            cell.style = self._style(font, fill, "left" if is_left else "center", _TEXT if is_text else "General")
            if term and is_input and self.kind == "form":
                self._validate(cell.coordinate, self.lists.of(term), is_strict=bool(term.options))
            lines = max(lines, _lines(str(value or ""), self.widths[position] * (0.9 if number < 0 else 1)))
        self.sheet.row_dimensions[number + _FIRST_ROW].height = _LINE_HEIGHT * lines + 2

    def _style(self, font: str, fill: str, side: str, number_format: str) -> str:
        """By name: openpyxl is slow to give a cell each part of a style."""
        if (name := f"{font} {fill} {side} {number_format}") not in self.styles:
            style = NamedStyle(name, _FONTS[font], _FILLS[fill], _BORDER, _aligned(side), number_format, hidden=True)
            self.sheet.parent.add_named_style(style)
            self.styles.add(name)
        return name

    def _offer(self, position: int, holds: Term | str) -> None:
        """A list and a hint for a whole column, so that new rows have them too."""
        cells = f"{letter(position + 1)}{_FIRST_ROW}:{letter(position + 1)}{_LAST_ROW}"
        under = self.page.layout.entry.get("under")
        if isinstance(holds, Term):
            self._validate(cells, self.lists.of(holds), hint(holds), bool(holds.options))
        elif holds == "foundation":
            self._validate(cells, self.lists.names(FOUNDATIONS))
        elif self.kind == "pairs" and holds in ("parameter", "check"):
            self._validate(cells, self.lists.parameters(f"{FOUNDATIONS}.{under}" if under else FOUNDATIONS))
        elif self.kind == "pairs" and holds == "value":
            self._validate(cells, self.lists.by_label(f"${letter(position)}{_FIRST_ROW}"))

    def _validate(self, cells: str, source: str, prompt: str = "", is_strict: bool = False) -> None:
        if source or prompt:
            rule = DataValidation("list" if source else None, source or None, allow_blank=True, sqref=cells)
            rule.showErrorMessage, rule.errorStyle, rule.error = is_strict, "warning", word("choose", self.lists.lang)
            rule.showInputMessage = bool(prompt)
            rule.prompt = (prompt if len(prompt) <= _MAX_PROMPT else prompt[: _MAX_PROMPT - 1] + "…") or None
            self.sheet.add_data_validation(rule)


def _lines(text: str, width: float) -> int:
    """How many a wrapped text takes. Excel does not fit the rows of a file that it has not laid out."""
    lines, room, limit = 0, 0.0, width - 1
    for length in map(len, text.split()):
        if length > room:
            lines, room = lines + math.ceil(length / limit), limit
        room -= length + 1
    return max(lines, 1)

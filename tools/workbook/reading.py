"""Reads a workbook into the project document. Every filled cell is either taken or refused."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from pilecode.errors import Refusal, refusal
from pilecode.surface.calculating import BadValue, Editions, Folders
from pilecode.text import LANGUAGES, Text, fold, join, say, shorten, suggestion
from pilecode.tools.sheets.cells import Cell, Sheet
from pilecode.tools.sheets.numbers import flaw, is_blank
from pilecode.tools.site.source import Address
from pilecode.tools.workbook import tables, values
from pilecode.tools.workbook.labels import Labels, Named, key_of
from pilecode.tools.workbook.layout import Layout, layouts
from pilecode.tools.workbook.locating import Workbook
from pilecode.tools.workbook.terms import DEFAULTS, FOUNDATIONS, PROJECT, ROW, Terms, word
from pilecode.tools.workbook.tree import BLANK, PRESENT, Spot, Tree

FORMAT = 1
_EMPTY = say("the cell is empty", "ячейка пуста")
_UNHEADED = say("this value stands under no heading", "над этим значением нет заголовка")
_NO_PROJECT = say(
    "this is no project: it has no sheet 'General'. Start one with `pilecode new site -o project.xlsx`",
    "это не проект: нет листа «Общие данные». Создайте книгу командой `pilecode new site --lang ru -o проект.xlsx`",
)
# A row's cells by the names of their columns.
Line = dict[str, Cell]


def read_project(sheets: list[Sheet], path: Path, edition: Editions, rules: Folders) -> Workbook:
    """Its faults are left for `Workbook.check`, but for those that leave the rest unreadable."""
    for lang in LANGUAGES:
        if any(layouts(lang)[0].number_of(sheet.name) == 0 for sheet in sheets):
            try:
                return _Reader(sheets, lang, edition, rules).read(path)
            except Refusal as error:
                raise Refusal(error.faults, lang) from None
    raise refusal(_NO_PROJECT, path)


class _Reader:
    def __init__(self, sheets: list[Sheet], lang: str, edition: Editions, rules: Folders) -> None:
        self.lang, self.tree, self.warnings = lang, Tree(), list[Text]()
        self.pages = list(self._recognised(sheets))
        stored = next((sheet for layout, _, sheet in self.pages if layout.kind == "keys"), None)
        self.labels = Labels(Terms(lang, None, rules), stored)
        self.labels = Labels(Terms(lang, edition or self._editions(), rules), stored)
        self.owners: dict[str, Address] = {fold(word("defaults", lang)): (DEFAULTS,)}

    def refuse(self, spot: Spot, message: Text) -> None:
        self.tree.faults.append(spot.fault(message))

    def _recognised(self, sheets: list[Sheet]) -> Iterator[tuple[Layout, int, Sheet]]:
        known, notes = layouts(self.lang), word("notes", self.lang)
        for sheet in sheets:
            spot, shown = Spot(sheet, next(cell for cell in sheet.rows[0] if cell.text)), shorten(sheet.name)
            if fit := [(layout, number) for layout in known if (number := layout.number_of(sheet.name)) is not None]:
                yield *fit[0], tables.without_hint(sheet, self.lang)
            elif fold(sheet.name).startswith(fold(notes)):
                self.warnings.append(say(f"The sheet '{shown}' is not read.", f"Лист «{shown}» не читается."))
            else:
                en = f"a project has no sheet '{shown}'. Begin the name of a sheet of your own with '{notes}'."
                ru = f"листа «{shown}» в проекте не бывает. Имя своего листа начните словом «{notes}»."
                self.refuse(spot, join([say(en, ru), suggestion(sheet.name, (it.name for it in known))], ""))

    def _editions(self) -> list[str]:
        """Read first, as the editions decide what the other labels mean. So is the format."""
        root, found = self.labels.terms.root(PROJECT), list[str]()
        number, edition = root.child("format"), root.at(("edition", ROW))
        for sheet, line in (it for page in self.pages if page[0].kind == "form" for it in self._lines(*page[::2])):
            label, cell = line["parameter"].text, line["value"]
            spot = Spot(sheet, cell, label)
            if key_of(label) == key_of(self.labels.of(number)) and cell.text != str(FORMAT):
                shown = shorten(cell.text)
                en, ru = f"this release reads format {FORMAT}, not '{shown}'", f"эта версия читает формат {FORMAT}"
                raise Refusal([spot.fault(say(en, f"{ru}, а не «{shown}»"))])
            if key_of(label) == key_of(self.labels.of(edition)) and not is_blank(cell.text):
                name = self.labels.options(edition).get(fold(cell.text))
                if name in edition.options:
                    found.append(name)
                elif name:
                    en, ru = "an edition of your own: name its folder", "это ваша редакция: укажите её папку"
                    raise Refusal([spot.fault(say(f"{en} with --rules", f"{ru} в --rules"))])
                try:
                    self.labels.terms.choose(found)
                except Refusal as error:
                    raise Refusal([spot.fault(error.faults[0].message)]) from None
        return found

    def read(self, path: Path) -> Workbook:
        # Other sheets refer to the foundations.
        for layout, number, sheet in sorted(self.pages, key=lambda page: page[0].kind != "records"):
            if layout.kind == "table":
                tables.take(self.tree, layout.table_address(number), sheet)
            elif layout.kind == "records":
                self._records(layout, sheet)
            elif layout.kind == "rows":
                self._rows(layout, sheet)
            elif layout.kind == "axes":
                self._axes(layout, sheet)
            elif layout.kind in ("form", "pairs"):
                self._parameters(layout, sheet)
        document = self.tree.document()
        # What belongs to no sheet is asked for on the first.
        first = next(sheet for layout, _, sheet in self.pages if layout is layouts(self.lang)[0])
        self.tree.spots[()] = Spot(first, Cell("", 1, 1))
        self._fill_in(document)
        return Workbook(document, path, self.labels, self.tree, self.warnings)

    def _fill_in(self, document: dict[str, Any]) -> None:
        """An empty cell takes the default, even in a group that a document states whole."""
        for key, shared in document.get(DEFAULTS, {}).items():
            if self.labels.terms.root(FOUNDATIONS).child(key).entry.get("whole") and shared:
                for number, entry in enumerate(document.get(FOUNDATIONS, ())):
                    if own := entry.get(key):
                        entry[key] = {name: it for name, it in (shared | own).items() if it is not None}
                        for name in shared.keys() - own.keys():
                            self.tree.spots.pop((FOUNDATIONS, number, key, name), None)

    def _split(self, sheet: Sheet) -> tuple[list[Cell], list[list[Cell]]]:
        """The headings and the rows under them. A lone text above the headings is a caption."""
        rows = sheet.rows
        start = next((at for at, row in enumerate(rows) if sum(bool(c.text) and not c.across for c in row) > 1), 0)
        head, body = (rows[start], rows[start + 1 :]) if rows else ([], [])
        for row in body:
            for heading, cell in zip(head, row, strict=True):
                if not heading.text and not is_blank(cell.text):
                    self.refuse(Spot(sheet, cell), _UNHEADED)
        return head, [row for row in body if not all(is_blank(cell.text) for cell in row)]

    def _unknown(self, spot: Spot, known: list[str]) -> None:
        shown, reference = shorten(spot.cell.text, 100), next(it for it in layouts(self.lang) if it.kind == "reference")
        en = f"'{shown}' is not known here: copy the name from the sheet '{reference.name}'."
        ru = f"«{shown}» здесь неизвестно: возьмите название с листа «{reference.name}»."
        self.refuse(spot, join([say(en, ru), suggestion(spot.cell.text, known)], ""))

    def _lines(self, layout: Layout, sheet: Sheet) -> Iterator[tuple[Sheet, Line]]:
        """Of a sheet whose columns are fixed."""
        names = {fold(word(name, self.lang)): name for name in layout.entry["columns"]}
        head, body = self._split(sheet)
        found: dict[str, int] = {}
        for position, cell in enumerate(head):
            if (name := names.get(fold(cell.text))) and name not in found:
                found[name] = position
            elif cell.text:
                self._unknown(Spot(sheet, cell), [word(name, self.lang) for name in names.values()])
        absent = ", ".join(word(it, self.lang) for it in names.values() if it not in found and it != "about")
        if absent and head:
            self.refuse(Spot(sheet, head[0]), say(f"there is no column: {absent}", f"нет столбца: {absent}"))
        for row in () if absent else body:
            yield sheet, {name: row[position] for name, position in found.items()}

    def _put(self, owner: Address, parameter: Named, spot: Spot) -> None:
        value = BLANK
        if not is_blank(spot.cell.text):
            try:
                value = values.read(spot.cell, parameter.term, self.labels)
            except BadValue as error:
                self.refuse(spot, error.message)
                self.tree.spoilt.add((*owner, *parameter.address))
        self.tree.put((*owner, *parameter.address), value, spot)

    def _name(self, spot: Spot) -> str:
        problem = _EMPTY if is_blank(spot.cell.text) else flaw(spot.cell)
        if problem:
            self.refuse(spot, problem)
        return "" if problem else spot.cell.text

    def _owner(self, spot: Spot) -> Address | None:
        if (name := self._name(spot)) and _folded(name) not in self.owners:
            sheet = next(layout.name for layout in layouts(self.lang) if layout.key == FOUNDATIONS)
            shown = shorten(name)
            self.refuse(
                spot, say(f"the sheet '{sheet}' has no row '{shown}'", f"на листе «{sheet}» нет строки «{shown}»")
            )
        return self.owners.get(_folded(name))

    def _parameters(self, layout: Layout, sheet: Sheet) -> None:
        """A row for each parameter: in a form of the project or the defaults, else of the foundation that it names."""
        columns, under = layout.entry["columns"], layout.entry.get("under", "")
        scope = f"{FOUNDATIONS}.{under}" if under else PROJECT
        for _, line in self._lines(layout, sheet):
            label, cell = (line[name] for name in columns if name not in ("foundation", "about"))
            if "about" in line and line["about"].kind == "number":
                self.refuse(
                    Spot(sheet, line["about"]), say("a value in the column of hints", "число стоит в пояснениях")
                )
            # A title of a section has no value, and is not worth a search.
            if layout.kind == "form" and (label.across or cell.across or is_blank(cell.text)):
                if parameter := self.labels.find(scope, label.text, only_own=True):
                    self._put(_in_form(parameter), parameter, Spot(sheet, cell, label.text))
                continue
            owner = self._owner(Spot(sheet, line["foundation"])) if layout.kind == "pairs" else None
            if not self._name(Spot(sheet, label)):
                continue
            if not (parameter := self.labels.find(scope, label.text)):
                self._unknown(Spot(sheet, label), self.labels.known(scope))
            elif layout.kind == "form" or (parameter.term.scope == PROJECT and owner == (DEFAULTS,)):
                self._put(_in_form(parameter), parameter, Spot(sheet, cell, label.text))
            elif parameter.term.scope == PROJECT:
                self.refuse(Spot(sheet, label), say("is one for the whole project", "задаётся для всего проекта"))
            elif self._name(Spot(sheet, cell, label.text)) and owner:
                self._put((*owner, *filter(None, [under])), parameter, Spot(sheet, cell, label.text))

    def _axes(self, layout: Layout, sheet: Sheet) -> None:
        root = self.labels.terms.root(PROJECT).child(layout.key)
        direction, coordinate = root.child("direction"), root.child("coordinate")
        for _, line in self._lines(layout, sheet):
            names = [self._name(Spot(sheet, cell)) for cell in line.values()]
            try:
                if all(names):
                    along = values.read(line["direction"], direction, self.labels)
                    address = (layout.key, str(along), line["axis"].text)
                    self._put((), Named(coordinate, address), Spot(sheet, line["coordinate"], line["axis"].text))
            except BadValue as error:
                self.refuse(Spot(sheet, line["direction"]), error.message)

    def _columns(self, scope: str, sheet: Sheet, own: str) -> tuple[int | None, list[tuple[Named, str, int]], Any]:
        """The position of the column headed `own`, the parameter of each other one, and the rows."""
        head, body = self._split(sheet)
        first, columns, seen = None, [], dict[Address, Cell]()
        for position, cell in ((position, cell) for position, cell in enumerate(head) if cell.text):
            if first is None and key_of(cell.text) == key_of(own):
                first = position
            elif not (parameter := self.labels.find(scope, cell.text)) or parameter.term.scope != scope:
                self._unknown(Spot(sheet, cell), [own, *self.labels.known(scope)])
            elif (other := seen.setdefault(parameter.address, cell)) is not cell:
                en, ru = f"this heading is also in {other.address}", f"такой заголовок уже есть в {other.address}"
                self.refuse(Spot(sheet, cell), say(en, ru))
            else:
                columns.append((parameter, " ".join(cell.text.split()), position))
        if first is None and head:
            self.refuse(Spot(sheet, head[0]), say(f"there is no column: {own}", f"нет столбца: {own}"))
        return first, columns, [] if first is None else body

    def _records(self, layout: Layout, sheet: Sheet) -> None:
        """A row for each entry of a list, or of a mapping if the names are not among its keys."""
        key = layout.entry.get("named_by")
        naming = Named(self.labels.terms.root(layout.key).child(key), (key,)) if key else None
        own = self.labels.of(naming.term) if naming else layout.entry["first"][self.lang]
        first, columns, body = self._columns(layout.key, sheet, own)
        self.tree.put((layout.key,), BLANK, Spot(sheet, sheet.rows[0][0] if sheet.rows else Cell("", 1, 1)))
        seen: dict[str, Cell] = {}
        for number, row in enumerate(body):
            spot = Spot(sheet, row[first], own)
            name = self._name(spot)
            if name and (other := seen.setdefault(_folded(name), spot.cell)) is not spot.cell:
                shown = shorten(name)
                self.refuse(spot, say(f"'{shown}' is also in {other.address}", f"«{shown}» уже есть в {other.address}"))
                name = ""
            if not name:
                self._try(columns, row, sheet)
                continue
            owner: Address = (layout.key, number if naming else name)
            if layout.key == FOUNDATIONS:
                owner = self.owners.setdefault(_folded(name), owner)
            self.tree.put(owner, PRESENT, spot._replace(label=""))
            if naming and owner != (DEFAULTS,):
                self._put(owner, naming, spot)
            for parameter, label, position in columns:
                self._put(owner, parameter, Spot(sheet, row[position], label))

    def _try(self, columns: list[tuple[Named, str, int]], row: list[Cell], sheet: Sheet) -> None:
        """Tell the faults of a row that cannot be taken."""
        for parameter, label, position in columns:
            try:
                if not is_blank(row[position].text):
                    values.read(row[position], parameter.term, self.labels)
            except BadValue as error:
                self.refuse(Spot(sheet, row[position], label), error.message)

    def _rows(self, layout: Layout, sheet: Sheet) -> None:
        """A row for each entry of a list inside a foundation."""
        first, columns, body = self._columns(layout.key, sheet, word("foundation", self.lang))
        for number, row in enumerate(body):
            if not (owner := self._owner(spot := Spot(sheet, row[first]))):
                self._try(columns, row, sheet)
                continue
            address = (*owner, *layout.key.split(".")[1:], number)
            self.tree.put(address, PRESENT, spot)
            for parameter, label, position in columns:
                self._put(address, parameter, Spot(sheet, row[position], label))


def _folded(name: str) -> str:
    return fold(re.sub(r"\s*;\s*", ";", name))


def _in_form(parameter: Named) -> Address:
    return (DEFAULTS,) if parameter.term.scope == FOUNDATIONS else ()

"""Boreholes, as rows for `layers`: from one table, or from strata joined to soil elements by their code."""

import re
from collections import defaultdict

from pilecode.text import join, say, shorten
from pilecode.tools.inputs.accounting import warn_of_unread
from pilecode.tools.inputs.captions import FACTS
from pilecode.tools.inputs.depths import check_pieces, gather_facts, settle_depths, settle_water
from pilecode.tools.inputs.descriptions import Described, settle_soil
from pilecode.tools.inputs.elements import opens_elements, read_elements, settle_grades
from pilecode.tools.inputs.exchange import ags_sheet, exchange_text
from pilecode.tools.inputs.headers import Quantity, with_inputs
from pilecode.tools.inputs.layouts import elements_as_rows, tables_of
from pilecode.tools.inputs.mapping import Columns, Mapped
from pilecode.tools.inputs.names import BARE_NAME, element_key
from pilecode.tools.inputs.properties import check_sense, settle_scales, settle_weights
from pilecode.tools.inputs.reading import Place, Reading, Row
from pilecode.tools.inputs.rows import read_rows
from pilecode.tools.inputs.tables import (
    EMPTY,
    Origin,
    Table,
    default_name,
    file_of,
    interval_of,
    no_table,
    sheets_of,
    skip,
)
from pilecode.tools.inputs.vocabulary import folded, phrases, vocabulary
from pilecode.tools.sheets.formats import not_read

_AGS = {"LOCA_ID": "borehole", "GEOL_TOP": "top", "GEOL_BASE": "bottom", "GEOL_LEG": "element"}
_AGS_SOILS = say(
    "AGS4 descriptions do not follow GOST 25100: name the soils in a table of `elements`, by the codes of GEOL_LEG.",
    "Описания AGS4 не следуют ГОСТ 25100: назовите грунты в таблице `elements` по кодам GEOL_LEG.",
)
_MARKS = ("bottom", "thickness", "bottom_level")


def read_boreholes(
    path: Origin,
    elements: Origin | None = None,
    *,
    sheet: str | None = None,
    taken: tuple[Quantity, ...] | None = None,
    columns: Columns = None,
    element_columns: Columns = None,
) -> Reading:
    """Strata by borehole. Soil elements are sought on the other sheets, or else in the file `elements`.

    `sheet` names the sheet of strata; `taken` are the inputs of the calculation that the rows are for, if known.
    `columns` says what a column of the strata is, by its header or letter: `{"D": "bottom, m", "Цвет": "ignore"}`.
    `element_columns` does so for the elements.
    """
    reading, known = Reading(file_of(path)), with_inputs("strata", taken)
    kind, text = exchange_text(path)
    if kind not in ("", "ags"):
        raise not_read(kind, reading.file)
    reading.spellings = None if kind else {}
    sheets = [ags_sheet(text, file_of(path), "GEOL", _AGS, reading)] if kind else sheets_of(path, None, reading)
    chosen = sheets_of(path, sheet, reading) if sheet and not kind else sheets
    named = tables_of(chosen, known, Mapped(columns, reading.file), _MARKS)
    strata = [table for table in named if table.has(*_MARKS) and not _gives_ranges(table, named)]
    if not strata:
        needs = say("the depth of each stratum's bottom, or its thickness.", "глубина подошвы или мощность слоя.")
        raise no_table(file_of(path), named, needs)
    spare = [page for page in sheets if all(page.name != table.sheet.name for table in strata)]
    # With `sheet`, the letters of `columns` are those of that sheet.
    others = [it for it in named if not it.has(*_MARKS) or _gives_ranges(it, named)]
    mapped = Mapped(element_columns, file_of(elements or path))
    if sheet or (element_columns and not elements):
        others = tables_of(spare, known, Mapped() if elements else mapped, ())
    lists = [table for table in others if table.has("borehole") and table.has(*FACTS) and not table.has(*_MARKS)]
    offered = tables_of(sheets_of(elements, None, reading), known, mapped, ()) if elements else others
    turned = (elements_as_rows(table, mapped) for table in offered)
    listed = [table for table in turned if _lists_elements(table, strata, is_named=bool(elements))]
    if elements and not listed:
        raise no_table(
            file_of(elements), offered, say("element codes with properties.", "номера ИГЭ и характеристики.")
        )
    used = {(table.sheet.file, table.sheet.name) for table in listed + lists}
    for table in offered if elements and sheet else [] if sheet else others + offered:
        if (table.sheet.file, table.sheet.name) not in used:
            skip(table.sheet, reading)
    properties = read_elements(listed, reading) if listed else None
    _read_strata(strata, reading)
    about = defaultdict[str, list[Row]](list)
    for row in (row for table in lists for row in read_rows(table, reading, "borehole", apart=True)):
        about[row.values.get("borehole", "")].append(row)
    reading.raise_faults()
    codes = (row.values.get("element") for rows in reading.groups.values() for row in rows)
    reading.elements = list(dict.fromkeys(filter(None, codes)))
    _Settling(reading, taken, properties, is_unnamed=bool(kind) and not elements).run(about)
    _state_units(reading, known)
    reading.marks = {quantity.name for quantity in known if quantity.flag}
    reading.set_aside()
    return reading.checked()


def _gives_ranges(table: Table, tables: list[Table]) -> bool:
    """A table of elements may say how thick each is found, or how deep: from 0.5 to 2.3 m."""
    if table.has("borehole") or not table.has("element"):
        return False
    if table.has("thickness") and any(interval_of(cell.text) for cell in table.cells(table.found["thickness"])):
        return True
    needs_soils = any(other.has(*_MARKS) and other.has("element") and not other.has("soil") for other in tables)
    return needs_soils and table.has("soil") and any(column.end for column in table.columns)


def _lists_elements(table: Table, strata: list[Table], is_named: bool) -> bool:
    if opens_elements(table):
        return bool(table.found) and (is_named or not table.has(*_MARKS))
    is_strata = table.has(*_MARKS) and not is_named and not _gives_ranges(table, strata)
    return table.has("element") and len(table.found) > 1 and not table.has("borehole") and not is_strata


def _read_strata(tables: list[Table], reading: Reading) -> None:
    order = []
    for table in tables:
        if reading.spellings is not None:
            warn_of_unread(table, reading)
        rows = read_rows(table, reading, "borehole", apart=True)
        _refuse_unread_names(table, rows, reading)
        settle_scales(table, rows, reading)
        for row in rows:
            if table.has("borehole") and "borehole" not in row.values:
                reading.refuse(row.places["borehole"], EMPTY)
            name = row.values.pop("borehole", None) or reading.spelt(default_name(table.sheet), row.origin)
            reading.groups.setdefault(name, []).append(row)
            order.append((name, row))
    check_pieces(order, reading)


def _refuse_unread_names(table: Table, rows: list[Row], reading: Reading) -> None:
    """Thicknesses of several boreholes would add up into one, if the column that parts them is not understood."""
    if table.has("borehole", "bottom", "top", "bottom_level"):
        return
    owners = {row.origin.cell.row: row.values.get("borehole") for row in rows}
    for column in (column for column in table.columns if not column.meanings and not column.stated):
        by_owner = defaultdict[str | None, list[str]](list)
        for cell in (cell for cell in table.cells(column) if cell.text and cell.row in owners):
            by_owner[owners[cell.row]].append(cell.text)
        speaks = phrases(vocabulary("headers")["places"]).search(folded(column.header))
        is_layer = phrases(vocabulary("headers")["counts"]).search(folded(column.header))
        for texts in (texts for texts in by_owner.values() if len(set(texts)) > 1):
            are_names = all(BARE_NAME.fullmatch(text) and len(text) > 2 for text in texts)
            restarts = all(text.isdigit() for text in texts) and texts[0] == "1" and "1" in texts[texts.count("1") :]
            # In the first column, any text that is repeated, or left out, for several rows.
            is_first = not column.position and not is_layer and len(set(texts)) < len(owners)
            if speaks or (restarts if is_layer else are_names or is_first):
                shown = shorten(column.header) or column.cell.address
                en = f"'{shown}' may part several boreholes, whose thicknesses would add up into one."
                ru = f"«{shown}», возможно, разделяет скважины, и их мощности сложились бы в одну."
                advice = say(
                    "In `columns` (--column), call it `borehole` or `ignore`.",
                    "В `columns` (--column) назовите столбец `borehole` или `ignore`.",
                )
                reading.refuse(Place(table.sheet, column.cell), join([say(en, ru), advice]))


class _Settling:
    """Makes strata of each borehole's rows. `is_unnamed`: the soils are to be named by the user."""

    def __init__(
        self, reading: Reading, taken: tuple[Quantity, ...] | None, elements: dict[str, Row] | None, is_unnamed: bool
    ) -> None:
        self.reading, self.elements, self.is_unnamed = reading, elements, is_unnamed
        self.taken = None if taken is None else {entry.name for entry in taken}
        self.described: Described = {}

    def run(self, about: dict[str, list[Row]]) -> None:
        reading = self.reading
        for name, rows in reading.groups.items():
            with reading.apart(name):
                reading.faults += [fault for row in rows + about[name] for fault in row.faults]
                if not reading.faults and name not in reading.refused:
                    self._borehole(name, rows, about[name])

    def _borehole(self, name: str, rows: list[Row], about: list[Row]) -> None:
        reading = self.reading
        facts = gather_facts(rows, about, reading)
        settle_depths(rows, facts, reading)
        if not reading.faults:
            settle_water(facts, rows[-1].values["bottom"], reading)
        if facts.values:
            reading.facts[name] = facts
        for row in rows:
            if self.elements is None or _join(row, self.elements, reading):
                self._stratum(row)

    def _stratum(self, row: Row) -> None:
        settle_weights(row, self.reading)
        settle_grades(row, self.reading, self.taken or set())
        if self.is_unnamed:
            row.hints["soil"] = _AGS_SOILS
            self.reading.warnings.append(_AGS_SOILS)
        # A calculation asks for the soil itself, and only where it needs it.
        elif self.taken is None or ("soil" in self.taken and row.values.keys() & {"soil", "element_soil"}):
            settle_soil(row, self.described, self.reading)
        check_sense(row, self.reading)
        row.values.pop("grade", None)
        if "element" in row.values:
            row.values["name"] = row.values.pop("element")


def _state_units(reading: Reading, known: tuple[Quantity, ...]) -> None:
    units = {quantity.name: quantity.unit for quantity in known if quantity.unit is not None} | reading.units
    present = {key for rows in reading.groups.values() for row in rows for key in row.values}
    reading.units = {key: unit for key, unit in units.items() if key in present}
    for name in ("phi", "c", "phi_sat", "c_sat"):
        reading.units |= {key: units[name] for key in (f"{name}_I", f"{name}_II") if key in present}


def _join(row: Row, elements: dict[str, Row], reading: Reading) -> bool:
    """Whether the stratum has all that its element can give."""
    code = row.values.get("element")
    if code is None:
        if "soil" not in row.values or "element" not in row.places:
            reading.warn(row.origin, say("the stratum names no soil element", "для слоя не указан ИГЭ"))
        return True
    # A program that stores codes as numbers writes 3 as 3.0.
    if not (element := elements.get(element_key(code)) or elements.get(re.sub(r"^(\d+)[.,]0$", r"\1", code))):
        message = say(f"element {shorten(code)} is not among the elements", f"ИГЭ {shorten(code)} нет в таблице ИГЭ")
        reading.refuse(row.places["element"], message)
        return False
    reading.faults += element.faults
    row.unread = element.unread or row.unread
    for key, place in element.places.items():
        if key not in row.values:
            row.places[key] = place
            if key in element.values:
                row.values[key] = element.values[key]
        elif key == "soil" and key in element.values:
            row.values["element_soil"], row.places["element_soil"] = element.values[key], place
        elif element.values.get(key, row.values[key]) != row.values[key]:
            en = f"{key} differs from that of element {shorten(code)}; the stratum's own is taken"
            reading.warn(row.places[key], say(en, f"{key} не такое, как у ИГЭ {shorten(code)}; взято значение слоя"))
    return not element.faults

"""Units of forces that are stated in lines of their own, as SCAD and LIRA print them above a table."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from pilecode.text import say, shorten
from pilecode.tools.inputs.headers import Quantity, factor, quantities, unit_of, unit_problem
from pilecode.tools.inputs.mapping import Mapped
from pilecode.tools.inputs.reading import Place, Reading
from pilecode.tools.inputs.tables import Column, Table, find_table
from pilecode.tools.inputs.vocabulary import folded, phrases, vocabulary
from pilecode.tools.sheets.cells import Cell, Sheet
from pilecode.tools.sheets.heading import has_numbers, own_texts
from pilecode.units import UnitError, show_unit

_FORCE, _MOMENT, _LENGTH = "kN", "kN*m", "m"
# A word alone between marks, so that «г. Москва» and «в т. ч.» give no unit.
_CANDIDATE = re.compile(r"(?:[:,(\[]|\s(?:в|и|in|and|[-–—])\s)\s*([^\s,:()\[\]]+)(?=\s*(?:$|[,)\]])|\s(?:и|and)\s)")


class _Stated(NamedTuple):
    unit: str
    place: Place
    # Or else it is a title that mentions a unit.
    is_unit_line: bool


@cache
def _per_metre() -> tuple[Quantity, ...]:
    return tuple(replace(it, unit=f"{it.unit}/m") if it.unit else it for it in quantities("loads"))


def is_per_metre(table: Table) -> bool:
    """Whether the axial force is headed in kN/m or the like."""
    stated = (it for column in table.columns for it in column.meanings if it.quantity.name == "N" and it.unit)
    return any(not unit_problem(it._replace(quantity=replace(it.quantity, unit="kN/m"))) for it in stated)


def load_table(sheet: Sheet, mapped: Mapped, line_loads: bool = False, known: tuple[Quantity, ...] = ()) -> Table:
    """Lines of units are set above the table, wherever they stand, so that none is taken for a header or a row."""
    lines = {cells[0].row: cells for cells in sheet.rows if _is_unit_line(cells)}
    rest = [cells for cells in sheet.rows if cells[0].row not in lines]
    table = find_table(sheet := replace(sheet, rows=rest or sheet.rows), known or quantities("loads"), mapped)
    if line_loads and is_per_metre(table):
        table = find_table(sheet, _per_metre(), mapped)
    return replace(table, above=[*lines.values(), *table.above])


def _is_unit_line(cells: list[Cell]) -> bool:
    texts = own_texts(cells)
    is_labelled = 0 < len(texts) < 5 and (":" in texts[0] or (len(texts) == 2 and bool(unit_of(texts[1]))))
    return is_labelled and not has_numbers(cells) and any(_statements(cells))


def with_stated_units(table: Table, reading: Reading) -> Table:
    """The table with a unit for each force."""
    stated: dict[str, _Stated] = {}
    for cells in table.above:
        for measure, unit in _statements(cells):
            place = Place(table.sheet, next(cell for cell in cells if cell.text))
            first = stated.setdefault(measure, _Stated(unit, place, _is_unit_line(cells)))
            _agree(unit, first, measure, place, reading)
    if _MOMENT not in stated and stated.keys() >= {_FORCE, _LENGTH}:
        stated[_MOMENT] = stated[_LENGTH]._replace(unit=f"{stated[_FORCE].unit}*{stated[_LENGTH].unit}")
    columns = [_with_unit(column, stated, Place(table.sheet, column.cell), reading) for column in table.columns]
    reading.raise_faults()
    return replace(table, columns=columns)


def _statements(cells: list[Cell]) -> Iterator[tuple[str, str]]:
    """What is measured, and in which unit."""
    words = vocabulary("headers")["unit_lines"]
    for line in re.split("[\n;]", ", ".join(own_texts(cells))[:2000]):
        plain = folded(line)
        if not phrases(words["about"]).search(plain) or phrases(words["others"]).search(plain):
            continue
        typed = _CANDIDATE.findall(re.sub(r"\s*([*·×])\s*", r"\1", line))
        units = [(measure, unit) for unit in map(unit_of, typed) if unit and (measure := _measure(unit))]
        has_arm = phrases(words["arm"]).search(plain) or any(measure == _FORCE for measure, _ in units)
        yield from (pair for pair in units if pair[0] != _LENGTH or has_arm)


def _measure(unit: str) -> str:
    # «г.» is a year or a town.
    for measure in (_FORCE, _MOMENT, _LENGTH) if unit not in ("г", "g") else ():
        try:
            factor(unit, measure)
        except UnitError:
            continue
        return measure
    return ""


def _agree(unit: str, stated: _Stated, measure: str, place: Place, reading: Reading) -> None:
    if abs(factor(unit, measure) / factor(stated.unit, measure) - 1) > 1e-9:
        own, other, row = shorten(unit), shorten(stated.unit), stated.place.cell.row
        en = f"the unit {own} differs from {other}, which row {row} states: leave only the right one"
        reading.refuse(place, say(en, f"единица {own} расходится с {other} из строки {row}: оставьте только верную"))


def _with_unit(column: Column, stated: dict[str, _Stated], place: Place, reading: Reading) -> Column:
    if len(column.meanings) != 1 or not (measure := column.meanings[0].quantity.unit):
        return column
    meaning, line = column.meanings[0], stated.get(measure)
    if meaning.unit:
        if line and not column.stated and _measure(meaning.unit) == measure:
            _agree(meaning.unit, line, measure, place, reading)
    elif line:
        en, ru = (show_unit(line.unit, lang) for lang in ("en", "ru"))
        told = reading.notes if line.is_unit_line else reading.warnings
        told.append(line.place.note(say(f"this line gives the unit {en}", f"из этой строки взята единица {ru}")))
        return column._replace(meanings=[meaning._replace(unit=line.unit)])
    else:
        # Both are offered, as advice to write kN would be followed for tonnes too.
        header, tonnes = shorten(column.header, 80), measure.replace("kN", "tf")
        en, ru = (" / ".join(show_unit(unit, lang) for unit in (tonnes, measure)) for lang in ("en", "ru"))
        message = say(
            f"'{header}' needs its unit: add the one that its numbers are in, such as {en}",
            f"«{header}» — укажите единицу, в которой даны числа, например {ru}",
        )
        reading.refuse(place, message)
    return column

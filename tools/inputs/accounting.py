"""Tells the user what became of each column and title of a table, and refuses those that are in doubt."""

import re

from pilecode.text import Text, join, say, shorten
from pilecode.tools.inputs.headers import Meaning, factor, meanings, mentions, unit_problem
from pilecode.tools.inputs.reading import Place, Reading
from pilecode.tools.inputs.tables import LOST_SIGNS, SAY_WHAT, Column, Table, is_torn_unit
from pilecode.tools.inputs.titles import title_warning
from pilecode.units import show_unit

_NOT_READ = say("is not read", "не читается")


def account(table: Table, reading: Reading, units_required: bool) -> None:
    seen: dict[str, Column] = {}
    for column in table.columns:
        if column.meanings:
            _read(column, seen.setdefault(column.key, column), Place(table.sheet, column.cell), reading, units_required)
        else:
            _unread(column, table, reading, units_required)
    for title, column in {title: it for it in reversed(table.columns) for title in it.passed}.items():
        reading.warn(Place(table.sheet, column.cell), title_warning(title))


def _quoted(column: Column) -> Text:
    header = shorten(column.header, 80) or column.cell.address.rstrip("0123456789")
    return say(f"'{header}'", f"«{header}»")


def _unread(column: Column, table: Table, reading: Reading, units_required: bool) -> None:
    place, quoted = Place(table.sheet, column.cell), _quoted(column)
    if column.stated:
        reading.notes.append(place.note(join([quoted, say("is ignored, as stated", "пропущен, как указано")])))
    elif is_torn_unit(column, table):
        en = "is a unit cut from its header: put headers in quotes, or end each line with a semicolon"
        ru = "— единица, оторванная от заголовка: возьмите заголовки в кавычки или завершите строки знаком «;»"
        reading.refuse(place, join([quoted, say(en, ru)]))
    elif units_required and column.hidden and not table.has(column.hidden):
        # A load that is left out would count as none.
        reading.refuse(place, join([join([quoted, column.aside], ": "), SAY_WHAT], ". "))
    elif units_required and (unit := _unknown_unit(column.header, table)):
        unknown = LOST_SIGNS if "?" in unit else say(f"unknown unit '{unit}'", f"неизвестная единица «{unit}»")
        reading.refuse(place, join([quoted, unknown], ": "))
    elif column.header or any(cell.text for cell in table.cells(column)):
        reading.unread.append(shorten(column.header, 80) or column.cell.address)
        reading.unread_at.append(place)
        told = reading.warnings if column.aside else reading.notes
        told.append(place.note(join([join([quoted, _NOT_READ]), column.aside], ": ")))


def _read(column: Column, first: Column, place: Place, reading: Reading, units_required: bool) -> None:
    meaning, quoted, header = column.meanings[0], _quoted(column), shorten(column.header, 80)
    quantity, key = meaning.quantity, meaning.key
    lacks_unit = quantity.unit and not meaning.unit and not quantity.implied
    if len(column.meanings) > 1:
        keys = ", ".join(other.key for other in column.meanings)
        reading.refuse(place, join([quoted, say(f"may be any of: {keys}", f"может означать: {keys}")]))
    elif first is not column and not quantity.joins:
        other = first.cell.address
        en = f"and {other} both give {key}: rename one, or name the right one in `columns` (--column)"
        ru = f"и {other} задают {key}: переименуйте один или назовите нужный в `columns` (--column)"
        reading.refuse(place, join([quoted, say(en, ru)]))
    elif problem := unit_problem(meaning):
        reading.refuse(place, join([quoted, LOST_SIGNS if "?" in header else problem], ": "))
    elif lacks_unit and (units_required or header != key):
        en, ru = (f"{key if column.stated else header}, {show_unit(quantity.unit or '', it)}" for it in ("en", "ru"))
        message = say(f"needs its unit, as in '{en}'", f"— укажите единицу, например «{ru}»")
        reading.refuse(place, join([quoted, message, LOST_SIGNS if "?" in header else None]))
    else:
        title = {lang: f"→ {key} ({text})" for lang, text in quantity.title.items()}
        meant = join([title, _unit_text(meaning), say("as stated", "как указано") if column.stated else None], ", ")
        reading.notes.append(place.note(join([quoted, meant])))
        if lacks_unit:
            reading.warn(place, join([quoted, _unit_text(meaning)], ": "))
    if column.stated or re.split(r"[,(\[]", column.header)[0].strip() == key:
        reading.literal.add(key)
    if quantity.unit is not None:
        reading.units[key] = quantity.unit


def warn_of_unread(table: Table, reading: Reading) -> None:
    """Of the columns that are not read, those that speak of a quantity which is."""
    for column in table.columns:
        if not (column.meanings or column.aside or column.stated) and (name := mentions(column.header, table.known)):
            message = say(f"is not read, though it may bear on {name}", f"не читается, хотя может относиться к {name}")
            reading.warn(Place(table.sheet, column.cell), join([_quoted(column), message]))


def unread_hint(table: Table) -> Text | None:
    """For a value that a calculation misses: it may stand in one of these."""
    unread = [column for column in table.columns if column.header and not (column.meanings or column.stated)]
    if not (listed := "; ".join(shorten(column.header, 40) for column in unread[:10])):
        return None
    advice = LOST_SIGNS if any(column.aside is LOST_SIGNS for column in unread) else SAY_WHAT
    return join([say(f"Columns not read: {listed}.", f"Не прочитаны столбцы: {listed}."), advice])


def _unknown_unit(header: str, table: Table) -> str:
    """The end of a header such as `Mx, kip*ft`, if it alone keeps a quantity from being read."""
    name, *unit = re.split(r"[,(\[]", header, maxsplit=1)
    lost = [m for m in meanings(name, table.known) if m.quantity.unit and not m.unit and not table.has(m.key)]
    return shorten(unit[0].strip(" )]")) if lost and unit else ""


def _unit_text(meaning: Meaning) -> Text | None:
    if not (unit := meaning.quantity.unit):
        return say("% → a fraction", "% → доли единицы") if meaning.unit == "%" else None
    en, ru = show_unit(unit, "en"), show_unit(unit, "ru")
    if not meaning.unit:
        return say(f"no unit stated, taken as {en}", f"единица не указана, принято: {ru}")
    scale = f"{factor(meaning.unit, unit):.6g}"
    if scale == "1":
        return say(en, ru)
    typed = {lang: show_unit(meaning.unit, lang) for lang in ("en", "ru")}
    return say(f"{typed['en']} × {scale} → {en}", f"{typed['ru']} × {scale.replace('.', ',')} → {ru}")

"""Loads on foundations, from plain tables or from those of LIRA and SCAD."""

from collections.abc import Mapping

from pilecode.errors import refusal
from pilecode.text import Text, join, say, shorten
from pilecode.tools.inputs.bars import check_element, combination_names, is_envelope, of_section
from pilecode.tools.inputs.headers import meanings, quantities
from pilecode.tools.inputs.load_grades import NORMATIVE, NOT_FACTORED, check_columns, check_rows, key_in
from pilecode.tools.inputs.load_units import is_per_metre, load_table, with_stated_units
from pilecode.tools.inputs.mapping import Columns, Mapped
from pilecode.tools.inputs.reading import Place, Reading, Row
from pilecode.tools.inputs.rows import read_rows
from pilecode.tools.inputs.tables import (
    EMPTY,
    Origin,
    Table,
    check_mapping,
    default_name,
    file_of,
    no_table,
    sheets_of,
    skip,
)

LOADS = {"N": "kN", "M_x": "kN*m", "M_y": "kN*m", "H_x": "kN", "H_y": "kN"}
# Given only where a table has it.
TORQUE = {"M_z": "kN*m"}
PER_METRE = "per_metre"
_NOT_SUMMED = say(
    "each load case is taken as a whole combination: nothing is summed or factored",
    "каждое загружение принято за готовое сочетание: без суммирования и коэффициентов",
)
SIGNS = {"positive": 1, "negative": -1}
COMPRESSION = say(
    "state the sign of a compressive N in this table: positive or negative (bar forces of LIRA and SCAD: negative)",
    "укажите знак сжимающей N в таблице: positive или negative (для усилий в стержнях ЛИРА и SCAD — negative)",
)
_OTHER_NAMES = {"H_y": "Q_y", "M_z": "M_k"}
_AS_TORQUE = say("if it is the torque, add M_z: MX to `axes`", "если это кручение, добавьте в `axes` M_z: MX")
_AXES = say(
    "these are forces in a bar's own axes, where MX may be torsion. State `axes`, the column and sign for each load, "
    "such as {M_x: MY, M_y: -MZ, H_x: QZ, H_y: QY}",
    "это усилия в местных осях стержня, где MX может быть кручением. Задайте `axes` — столбец и знак каждой нагрузки, "
    "например {M_x: MY, M_y: -MZ, H_x: QZ, H_y: QY}",
)


def read_loads(
    path: Origin,
    compression: str | None = None,
    *,
    axes: Mapping[str, str] | None = None,
    section: str | int | None = None,
    sheet: str | None = None,
    columns: Columns = None,
    line_loads: bool = False,
) -> Reading:
    """By foundation: `foundation`, `combination`, and the `LOADS` and `TORQUE` that the table has.

    Compression comes out positive. `compression` is its sign in the table, `positive` or `negative`; it changes only N.
    `axes` names the column for each load, as {"M_x": "-MY"}; bar forces need it. `section` picks a section of bars.
    `columns` says what a column is, by its header or letter: `{"C": "N, tf"}`.
    With `line_loads` a table may be in kN/m and kN·m/m, and its rows then have `per_metre`.
    """
    reading = Reading(file_of(path))
    if not isinstance(compression, str) or compression not in SIGNS:
        raise refusal(COMPRESSION, reading.file, field="compression")
    mapped = Mapped(columns, reading.file)
    tables = [load_table(page, mapped, line_loads) for page in sheets_of(path, sheet, reading)]
    check_mapping(tables, mapped)
    fit = [table for table in tables if key_in(table, "N") or (axes and "N" in axes and key_in(table, "R_z"))]
    if not fit:
        raise no_table(file_of(path), tables, say("an axial force ('N, kN').", "продольная сила («N, кН»)."))
    seen: dict[tuple[str, str], Row] = {}
    for found in tables:
        if not any(found is used for used in fit):
            skip(found.sheet, reading)
            continue
        table, per_metre = with_stated_units(found, reading), is_per_metre(found)
        sources = _sources(table, axes, SIGNS[compression])
        check_columns(table, [key for key, _ in sources.values()], reading)
        check_element(table, reading)
        _account(table, sources, reading)
        owner = "foundation" if table.has("foundation") or not table.has("member") else "member"
        rows = of_section(read_rows(table, reading, owner, units_required=True), section, reading)
        check_rows(rows, is_envelope(table), reading)
        for row, combination in zip(rows, combination_names(table, rows, owner, reading), strict=True):
            load = _load(row, owner, combination, sources, reading)
            load.values |= {PER_METRE: True} if per_metre else {}
            names = load.values["foundation"], combination
            if (first := seen.setdefault(names, load)) is not load:
                reading.refuse(row.origin, _repeated(names, first.origin, table))
            reading.groups.setdefault(names[0], []).append(load)
    reading.units = LOADS | (TORQUE if any(TORQUE.keys() & load.values.keys() for load in seen.values()) else {})
    return reading.checked()


def _repeated(names: tuple[str, str], first: Place, table: Table) -> Text:
    both, line, page = " / ".join(map(shorten, names)), first.cell.row, shorten(first.sheet.name)
    if first.sheet.name != table.sheet.name:
        en = f"{both} is also on the sheet '{page}': name each combination once, or state the `sheet` to read"
        return say(en, f"{both} уже есть на листе «{page}»: имена сочетаний не повторяются; задайте `sheet`")
    en = f"{both} is also in row {line}: name each combination once, and for bars state the `section`"
    return say(en, f"{both} уже есть в строке {line}: имена сочетаний не повторяются; для стержней задайте `section`")


def _sources(table: Table, axes: Mapping[str, str] | None, sign: int) -> dict[str, tuple[str, int]]:
    """For each load, the column that gives it and the sign."""
    file, sources = table.sheet.file, {"N": (key_in(table, "N"), sign)}
    if axes is not None:
        sources |= {load: _axis(table, load, text, sign) for load, text in axes.items()}
        keys = {key for key, _ in sources.values()}
        if len(keys) < len(sources):
            raise refusal(say("one column gives two loads", "один столбец задаёт две нагрузки"), file, field="axes")
        torque = "M_k" + (NORMATIVE if sources["N"][0].endswith(NORMATIVE) else "")
        if table.has(torque) and torque not in keys:
            sources.setdefault("M_z", (torque, 1))
    elif _is_of_bars(table):
        raise refusal(_AXES, file, table.columns[0].cell.row, "axes")
    else:
        for load in LOADS | TORQUE:
            if key := key_in(table, load) or key_in(table, _OTHER_NAMES.get(load, "")):
                sources.setdefault(load, (key, 1))
    return sources


def _account(table: Table, sources: dict[str, tuple[str, int]], reading: Reading) -> None:
    found = table.found
    for load, (key, factor) in sources.items():
        formula = f"{load} = {'−' if factor < 0 else ''}[{shorten(found[key].header)}]"
        reading.notes.append(Place(table.sheet, found[key].cell).note(say(formula, formula)))
    told = {key + ending for key, _ in sources.values() for ending in ("", NORMATIVE)}
    for column in table.columns:
        is_left = column.meanings[0].quantity.unit and column.key not in told if column.meanings else not column.stated
        if (header := shorten(column.header)) and is_left:
            message = say(f"'{header}' is not among the loads taken", f"«{header}» в нагрузки не входит")
            is_torque = column.key == "M_x" and "M_z" not in sources and _is_of_bars(table)
            reading.warn(Place(table.sheet, column.cell), join([message, _AS_TORQUE if is_torque else None], "; "))
    is_line = any(it.quantity.unit == "kN/m" for column in table.columns for it in column.meanings)
    if absent := ", ".join(load for load in LOADS if load not in sources and not (load == "M_y" and is_line)):
        corner = Place(table.sheet, table.columns[0].cell)
        reading.warn(corner, say(f"no column gives {absent}", f"нет столбцов для {absent}"))
    if table.has("load_case") and not table.has("combination") and not is_envelope(table):
        reading.warn(Place(table.sheet, found["load_case"].cell), _NOT_SUMMED)


def is_about_combining(warning: Text) -> bool:
    """Whether it says that loads are not factored or summed, which is untrue where the caller goes on to do so."""
    return warning["en"].endswith((_NOT_SUMMED["en"], NOT_FACTORED["en"]))


def _is_of_bars(table: Table) -> bool:
    """A bar has no shear along its own x, so a table with one is in the axes of the building."""
    has = {column.meanings[0].quantity.name for column in table.columns if column.meanings}
    if has & {"Q_z", "section", "bar_type"} or has >= {"M_k", "M_z"}:
        return True
    return bool(has & {"M_z", "M_k", "member"} and has & {"M_x", "M_y", "M_z", "Q_y"} and not has & {"H_x", "H_y"})


def _axis(table: Table, load: str, text: object, compression: int) -> tuple[str, int]:
    name = str(text).strip().replace("−", "-")
    keys = [key_in(table, meaning.key) for meaning in meanings(name.lstrip("+- "), quantities("loads"))]
    column, units = table.found.get(keys[0]) if keys else None, LOADS | TORQUE
    if load not in units:
        message = say(f"'{shorten(load)}' is not one of: ", f"«{shorten(load)}» нет среди: ")
        message = {lang: words + ", ".join(units) for lang, words in message.items()}
    elif not column or column.meanings[0].quantity.unit not in (units[load], f"{units[load]}/m"):
        message = say(f"no column '{shorten(name)}' can give {load}", f"нет столбца «{shorten(name)}» для {load}")
    elif load == "N" and name.startswith("-"):
        message = say("the sign of N is set by `compression`", "знак N задаётся в `compression`")
    else:
        return keys[0], compression if load == "N" else -1 if name.startswith("-") else 1
    raise refusal(message, table.sheet.file, field="axes")


def _load(row: Row, owner: str, combination: str, sources: dict[str, tuple[str, int]], reading: Reading) -> Row:
    load = Row(row.origin, {"foundation": row.values.get(owner, default_name(row.origin.sheet))})
    load.values["combination"] = combination
    if owner in row.places and owner not in row.values:
        reading.refuse(row.places[owner], EMPTY)
    for name, (key, sign) in sources.items():
        load.places[name] = row.places[key]
        if key in row.values:
            load.values[name] = sign * row.values[key] + 0.0
        else:
            reading.refuse(row.places[key], say("the cell is empty: write 0 for no load", "ячейка пуста: впишите 0"))
    return load

"""Cone penetration tests, as rows for `readings`."""

from pilecode.text import say, shorten
from pilecode.tools.inputs.accounting import warn_of_unread
from pilecode.tools.inputs.exchange import exchange_text, sounding_sheets
from pilecode.tools.inputs.headers import Quantity, quantities
from pilecode.tools.inputs.layouts import tables_of
from pilecode.tools.inputs.mapping import Columns, Mapped
from pilecode.tools.inputs.reading import Reading, Row
from pilecode.tools.inputs.rows import read_rows
from pilecode.tools.inputs.tables import EMPTY, Origin, default_name, file_of, no_table, sheets_of, skip

_PUSH = Quantity("push", say("test at this location", "номер опыта в точке"))
_VOID = say("The reading is void; voids are not filled.", "Отсчёт отсутствует; пропуски не заполняются.")


def read_soundings(path: Origin, *, sheet: str | None = None, columns: Columns = None) -> Reading:
    """By sounding: `depth` in m, `q_c` in MPa, `f_s` in kPa, from a table, GEF, AGS4 or gxl. A void stays absent.

    `columns` says what a column is, by its header or letter: `{"B": "q_c, MPa"}`.
    """
    reading, (kind, text) = Reading(file_of(path)), exchange_text(path)
    sheets = sounding_sheets(kind, text, file_of(path), reading) if kind else sheets_of(path, sheet, reading)
    reading.spellings = None if kind else {}
    tables = tables_of(sheets, (*quantities("soundings"), _PUSH), Mapped(columns, reading.file), ("q_c",))
    for table in tables:
        if not (table.has("depth") and table.has("q_c")):
            skip(table.sheet, reading)
            continue
        if not kind:
            warn_of_unread(table, reading)
        for row in read_rows(table, reading, "sounding", units_required=True, apart=True):
            reading.groups.setdefault(row.values.pop("sounding", default_name(table.sheet)), []).append(row)
            row.values.pop("push", None)
    if not reading.groups:
        needs = say("a depth and a cone resistance ('Depth, m', 'qc, MPa').", "«Глубина, м» и «qc, МПа».")
        raise no_table(file_of(path), tables, needs)
    for name, rows in reading.groups.items():
        with reading.apart(name):
            reading.faults += [fault for row in rows for fault in row.faults]
            if not reading.faults:
                reading.groups[name] = rows = _without_void_ends(rows, reading)
                _check_depths(name, rows, reading)
                _report_voids(rows, reading)
    reading.set_aside()
    return reading.checked()


def _without_void_ends(rows: list[Row], reading: Reading) -> list[Row]:
    measured = [index for index, row in enumerate(rows) if row.values.keys() - {"depth"}]
    if not measured:
        reading.refuse(rows[0].origin, say("every reading is void", "все отсчёты отсутствуют"))
        return []
    for end in filter(None, (rows[: measured[0]], rows[measured[-1] + 1 :])):
        en = f"rows with no readings are left out, from here: {len(end)}"
        reading.notes.append(end[0].origin.note(say(en, f"опущены строки без отсчётов, начиная с этой: {len(end)}")))
    return rows[measured[0] : measured[-1] + 1]


def _check_depths(name: str, rows: list[Row], reading: Reading) -> None:
    depths = [row.values["depth"] for row in rows if "depth" in row.values]
    sign = -1 if depths and max(depths) <= 0 > min(depths) else 1
    if sign < 0:
        message = say("negative depths are taken as depths below ground", "отрицательные глубины взяты по модулю")
        reading.warn(rows[0].places["depth"], message)
    above = None
    for row in rows:
        if "depth" not in row.values:
            reading.refuse(row.places["depth"], EMPTY)
            continue
        depth = row.values["depth"] = sign * row.values["depth"] + 0.0
        if depth < 0 or (above is not None and depth <= above):
            en = f"depths of '{shorten(name)}' must grow from 0 downwards; give each sounding its own name"
            ru = f"глубины в «{shorten(name)}» должны расти от 0 вниз; у каждой точки должно быть своё имя"
            reading.refuse(row.places["depth"], say(en, ru))
        above = depth


def _report_voids(rows: list[Row], reading: Reading) -> None:
    for key in ("q_c", "f_s"):
        voids = [row for row in rows if key in row.places and key not in row.values]
        for row in voids:
            row.hints[key] = _VOID
        if voids:
            en = f"void readings of {key}, not filled: {len(voids)}; this is the first"
            reading.warn(voids[0].places[key], say(en, f"пропусков {key} (не заполнены): {len(voids)}; это первый"))

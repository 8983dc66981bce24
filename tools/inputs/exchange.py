"""GEF and AGS4 files, recast as sheets with plain headers. A void becomes an empty cell."""

import csv
import math
import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

from pilecode.errors import refusal
from pilecode.files import decode, read_bytes
from pilecode.text import say, shorten
from pilecode.tools.inputs.geoexplorer import gxl_sheets
from pilecode.tools.inputs.reading import Place, Reading
from pilecode.tools.inputs.tables import Origin
from pilecode.tools.sheets.cells import Cell, Sheet, limit_cells
from pilecode.tools.sheets.formats import format_of
from pilecode.tools.sheets.reading import MAX_FILE_BYTES

# By the quantity number of #COLUMNINFO. The corrected depth, 11, takes the place of the penetration length.
_GEF_COLUMNS = {"1": "depth", "11": "depth", "2": "q_c", "3": "f_s"}
_AGS_SOUNDING = {
    "LOCA_ID": "sounding",
    "SCPG_TESN": "push",
    "SCPT_DPTH": "depth",
    "SCPT_RES": "q_c",
    "SCPT_FRES": "f_s",
}


def exchange_text(path: Origin) -> tuple[str, str]:
    """`gef`, `ags` or `gxl` with the file's text, or two empty strings. The content decides."""
    if isinstance(path, Sheet):
        return "", ""
    data = read_bytes(Path(path), MAX_FILE_BYTES)
    kind = format_of(data, str(path))
    return (kind, decode(data, path)) if kind in ("gef", "ags", "gxl") else ("", "")


def sounding_sheets(kind: str, text: str, file: str, reading: Reading) -> list[Sheet]:
    if kind == "gxl":
        return gxl_sheets(text, file, reading)
    return [gef_sheet(text, file, reading) if kind == "gef" else ags_sheet(text, file, "SCPT", _AGS_SOUNDING, reading)]


def gef_sheet(text: str, file: str, reading: Reading) -> Sheet:
    lines, keys = text.split("\n"), defaultdict[str, list[tuple[int, str]]](list)
    for end, line in enumerate(lines, 1):
        key, _, value = line.partition("=")
        keys[key.strip().upper()].append((end, value.strip()))
        if "#EOH" in keys:
            break
    else:
        raise refusal(say("the GEF header has no end (#EOH)", "у заголовка GEF нет конца (#EOH)"), file)

    def single(key: str) -> str:
        return keys[key][0][1] if keys[key] else ""

    def listed(key: str, least: int) -> list[tuple[int, list[str]]]:
        entries = [(line, [part.strip() for part in value.split(",")]) for line, value in keys[key]]
        for line, parts in entries:
            if len(parts) < least or not re.fullmatch("[0-9]{1,4}", parts[0]):
                raise refusal(say(f"{key} is damaged", f"строка {key} повреждена"), file, line)
        return entries

    infos, voids = listed("#COLUMNINFO", 4), {int(parts[0]): parts[1] for _, parts in listed("#COLUMNVOID", 2)}
    if sorted(int(parts[0]) for _, parts in infos) != list(range(1, len(infos) + 1)) or not infos:
        raise refusal(say("#COLUMNINFO must list each column once", "в #COLUMNINFO каждый столбец нужен раз"), file)
    corrected = any(parts[3] == "11" for _, parts in infos)
    header, used = [], dict[str, int]()
    for at, (column, unit, name, number, *rest) in sorted(infos, key=lambda info: int(info[1][0])):
        number = rest[-1] if rest and not number.isdigit() else number
        meant = None if corrected and number == "1" else _GEF_COLUMNS.get(number)
        # The Dutch register spells a unit out after its symbol: MPa (megaPascal).
        unit = unit.partition("(")[0].strip()
        header.append(Cell(f"{meant}, {unit}" if meant else f"#{number} {name}", at, int(column)))
        if meant:
            used[meant] = int(column) - 1
    if corrected:
        en = f"{file}: depths are those corrected for inclination"
        reading.notes.append(say(en, f"{file}: глубины взяты с поправкой на наклон"))
    limit_cells(len(lines) * len(header), file)
    rows, separator, closing = [header], single("#COLUMNSEPARATOR"), single("#RECORDSEPARATOR")
    for line_number, line in enumerate(lines[end:], end + 1):
        for record in filter(str.strip, line.split(closing) if closing else [line]):
            fields = record.strip().removesuffix(separator).split(separator or None)
            if len(fields) != len(header):
                en, ru = (
                    f"{len(fields)} values for {len(header)} columns",
                    f"значений {len(fields)}, а не {len(header)}",
                )
                raise refusal(say(en, ru), file, line_number)
            cells = [
                Cell("-" if _same_number(field, voids.get(column, "")) else field.strip() or "-", line_number, column)
                for column, field in enumerate(fields, 1)
            ]
            # Some programs declare 0 the void of every column, though a sounding begins at that depth.
            if len(rows) == 1 and "depth" in used and _same_number(fields[used["depth"]], "0"):
                cells[used["depth"]] = cells[used["depth"]]._replace(text="0")
            rows.append(cells)
    if (declared := single("#LASTSCAN")) and not _same_number(declared, str(len(rows) - 1)):
        en = f"{file}: #LASTSCAN declares {shorten(declared)} readings, but there are {len(rows) - 1}"
        reading.warnings.append(say(en, f"{file}: в #LASTSCAN отсчётов {shorten(declared)}, а в файле {len(rows) - 1}"))
    for _, parts in listed("#MEASUREMENTVAR", 2):
        if parts[0] == "13" and not _same_number(parts[1], "0"):
            en = f"{file}: pre-dug to {shorten(parts[1])} m; readings above that are not of the ground"
            ru = f"{file}: лидерная выработка до {shorten(parts[1])} м; отсчёты выше не относятся к грунту"
            reading.warnings.append(say(en, ru))
    sheet = Sheet(file, shorten(single("#TESTID")), rows)
    return _one_row_a_depth(sheet, used["depth"], reading) if "depth" in used else sheet


def _one_row_a_depth(sheet: Sheet, depth: int, reading: Reading) -> Sheet:
    """A cone that has stopped repeats its depth. Rows left out are counted, as there may be hundreds."""
    kept, void, repeated = sheet.rows[:1], list[Cell](), list[Cell]()
    for cells in sheet.rows[1:]:
        if cells[depth].text == "-":
            void.append(cells[depth])
        elif _same_number(cells[depth].text, kept[-1][depth].text):
            repeated.append(cells[depth])
        else:
            kept.append(cells)
    for left, en, ru in (
        (void, "rows with a void depth", "строки без глубины"),
        (repeated, "rows that repeat the depth above", "строки с повтором глубины"),
    ):
        if left:
            message = say(
                f"{en} are left out: {len(left)}; this is the first", f"опущены {ru}: {len(left)}; это первая"
            )
            reading.warn(Place(sheet, left[0]), message)
    return replace(sheet, rows=kept)


def _same_number(left: str, right: str) -> bool:
    try:
        return float(left) == float(right)
    except ValueError:
        return False


def ags_sheet(text: str, file: str, group: str, headings: Mapping[str, str], reading: Reading) -> Sheet:
    """One group, with `headings` renamed and the units added to them."""
    rows: list[list[Cell]] = []
    reader, inside = csv.reader(map(str.strip, text.split("\n"))), False
    try:
        for fields in reader:
            kind = fields[0].strip() if fields else ""
            if kind == "GROUP":
                inside = fields[1:2] == [group]
            if not inside or kind in ("GROUP", "TYPE", ""):
                continue
            cells = [Cell(field.strip(), reader.line_num, column) for column, field in enumerate(fields[1:], 2)]
            if kind == "HEADING" and not rows and cells:
                rows.append([cell._replace(text=headings.get(cell.text, f"#{cell.text}")) for cell in cells])
            elif not rows or len(cells) != len(rows[0]) or kind not in ("UNIT", "DATA"):
                message = say("the line does not fit the group's HEADING", "строка не соответствует HEADING группы")
                raise refusal(message, file, reader.line_num)
            elif kind == "UNIT":
                pairs = zip(rows[0], cells, strict=True)
                rows[0] = [head._replace(text=f"{head.text}, {u.text}") if u.text else head for head, u in pairs]
            elif any(cell.text for cell in cells):
                rows.append(cells)
                limit_cells(len(rows) * len(cells), file)
    except csv.Error as error:
        raise refusal(say(f"not a readable AGS4 file: {error}", f"не читается как AGS4: {error}"), file) from None
    if not rows:
        raise refusal(say(f"the AGS4 file has no group {group}", f"в файле AGS4 нет группы {group}"), file)
    at = {cell.text.partition(",")[0]: position for position, cell in enumerate(rows[0])}
    return _without_markers(Sheet(file, group, rows[:1] + _in_order(rows[1:], at)), at, reading)


def _without_markers(sheet: Sheet, at: dict[str, int], reading: Reading) -> Sheet:
    """A row of no thickness marks what the hole met there, such as an obstruction; it is not a stratum."""
    if not at.keys() >= {"borehole", "top", "bottom"}:
        return sheet
    hole, top, bottom = at["borehole"], at["top"], at["bottom"]
    thin = {cells[0].row: cells for cells in sheet.rows[1:] if _same_number(cells[top].text, cells[bottom].text)}
    logged = {cells[hole].text for cells in sheet.rows[1:] if cells[0].row not in thin}
    markers = {row: cells for row, cells in thin.items() if cells[hole].text in logged}
    for cells in markers.values():
        name = shorten(cells[hole].text)
        message = say(f"a row of no thickness in '{name}' is left out", f"опущена строка нулевой мощности в «{name}»")
        reading.warn(Place(sheet, cells[bottom]), message)
    return replace(sheet, rows=sheet.rows[:1] + [cells for cells in sheet.rows[1:] if cells[0].row not in markers])


def _in_order(rows: list[list[Cell]], at: dict[str, int]) -> list[list[Cell]]:
    """AGS4 rows may come in any order: they are put hole by hole, from the top down."""
    hole = at.get("borehole", at.get("sounding"))
    depths = [at[name] for name in ("top", "bottom", "depth") if name in at]
    if hole is None or not depths:
        return rows

    def depth(cells: list[Cell]) -> list[float]:
        texts = [cells[position].text for position in depths]
        return [abs(float(text)) if _same_number(text, text) else math.inf for text in texts]

    # Rows that name no hole come first, where none is taken for theirs.
    holes = defaultdict[str, list[list[Cell]]](list, {"": []})
    for cells in sorted(rows, key=depth):
        holes[cells[hole].text].append(cells)
    ordered = []
    for name in dict.fromkeys(["", *(cells[hole].text for cells in rows)]):
        own = holes[name]
        ordered += _by_test(own, hole, at["push"], depths[0]) if name and "push" in at else own
    return ordered


def _by_test(rows: list[list[Cell]], hole: int, push: int, depth: int) -> list[list[Cell]]:
    """Pushes that follow each other down a hole are one sounding. Those over the same depths are each their own."""
    tests = defaultdict[str, list[list[Cell]]](list)
    for cells in rows:
        tests[cells[push].text].append(cells)
    changes = [(upper, lower) for upper, lower in pairwise(rows) if upper[push].text != lower[push].text]
    if len(changes) < len(tests) and not any(upper[depth].text == lower[depth].text for upper, lower in changes):
        return rows
    for cells in rows:
        cells[hole] = cells[hole]._replace(text=f"{cells[hole].text}/{cells[push].text}")
    return [cells for test in tests.values() for cells in test]

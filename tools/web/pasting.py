"""Cells copied from a spreadsheet, as rows of a form."""

from collections.abc import Iterator
from dataclasses import replace

from pilecode.errors import Fault, Refusal, refusal
from pilecode.files import write_atomically
from pilecode.plan import Spec
from pilecode.surface.calculating import Program, may_be_given, programs
from pilecode.text import Text, join, say
from pilecode.tools.inputs.case_rows import read_listing
from pilecode.tools.inputs.headers import Quantity, quantities
from pilecode.tools.inputs.reading import distinct
from pilecode.tools.inputs.soils import SoilError, read_soil
from pilecode.tools.inputs.tables import find_table
from pilecode.tools.sheets.cells import Cell, Sheet
from pilecode.tools.sheets.delimited import read_delimited
from pilecode.tools.sheets.numbers import doubtful_marks, is_blank
from pilecode.tools.web.forms import form_inputs, may_be_listed, option_named
from pilecode.tools.web.messages import Call, Json
from pilecode.tools.web.uploads import scratch_folder, without_folder
from pilecode.units import UnitError, read_number, two_ways

MAX_ROWS = 5000
_FILE = "clipboard"
_WITHOUT_HEADER = say(
    "Or copy the rows without their header, in the order and units of the form's columns.",
    "Либо скопируйте строки без заголовка, в порядке и единицах столбцов формы.",
)
_NOT_PASTED = say("Only rows are pasted. Fill in: {}.", "Вставляются только строки. Заполните поле «{}».")


def paste(call: Call) -> Json:
    """With a header row the cells are placed by it. Without one they go, as typed, into `columns`."""
    program = programs.program(call.get("calculation", str), call.workspace.select(call.texts("edition")))
    rows = call.choice("rows", [name for name, spec in program.specs.items() if may_be_listed(program, spec)])
    specs = {
        n: spec for n, spec in program.specs.items() if spec["type"] != "rows" and may_be_given(program, spec, rows)
    }
    sheet = _sheet(call.get("text", str))
    if _has_header(sheet, [spec for spec in specs.values() if spec["axis"] == rows]):
        return _by_header(call, program, rows)
    notes: list[Text] = []
    placed = _by_position(program, specs, sheet, call.texts("columns"), notes)
    return {"header": False, "rows": placed, "notes": [], "warnings": [note[call.lang] for note in distinct(notes)]}


def _sheet(text: str) -> Sheet:
    # The delimiter is declared, as one column of numbers with decimal commas would be taken for two.
    delimiter = "\t" if "\t" in text else ";"
    lines = text.replace("\r\n", "\n").replace("\r", "\n")
    sheet = read_delimited(f"sep={delimiter}\n{lines}", _FILE)
    if not 0 < len(sheet.rows) <= MAX_ROWS:
        raise refusal(say(f"paste from 1 to {MAX_ROWS} rows", f"вставить можно от 1 до {MAX_ROWS} строк"), field="text")
    return replace(sheet, rows=[[cell._replace(row=cell.row - 1) for cell in row] for row in sheet.rows])


def _has_header(sheet: Sheet, specs: list[Spec]) -> bool:
    """Only at the top, under titles at most: a header lower down would hide the rows above it."""
    own = tuple(Quantity(spec["name"], spec["title"], spec["unit"], exact=(*spec["title"].values(),)) for spec in specs)
    table = find_table(sheet, quantities("strata") + quantities("soundings") + own)
    return bool(table.found) and all(sum(bool(cell.text) for cell in row) < 2 for row in table.above)


def _by_header(call: Call, program: Program, rows: str) -> Json:
    """As a case's file of rows is read."""
    with scratch_folder(call) as folder:
        write_atomically(folder / _FILE, call.get("text", str).encode(errors="replace"))
        try:
            listing = read_listing(_FILE, folder, program, rows)
        except Refusal as error:
            raise Refusal([*error.faults, Fault(_WITHOUT_HEADER)]) from None
        notes, warnings = ([text[call.lang] for text in texts] for texts in (listing.notes, listing.warnings))
        warnings += [_NOT_PASTED[call.lang].format(program.specs[name]["title"][call.lang]) for name in listing.beside]
        placed = form_inputs(program, {rows: listing.rows})[rows]
        told: Json = without_folder({"notes": notes, "warnings": warnings}, folder)
        return {"header": True, "rows": placed} | told


def _by_position(
    program: Program, specs: dict[str, Spec], sheet: Sheet, columns: list[str], notes: list[Text]
) -> list[Json]:
    """An empty cell is an empty text, so that it clears the field under it."""
    width = max(cell.column for row in sheet.rows for cell in row if cell.text)
    if width > len(columns):
        en = f"{width} columns are pasted where {len(columns)} fit: add columns, or copy the header row too"
        ru = f"вставлено столбцов: {width}, а помещается {len(columns)}: добавьте столбцы или скопируйте и заголовок"
        raise refusal(say(en, ru), field="text")
    if (last := sheet.rows[-1][0].row) > MAX_ROWS:
        raise refusal(say(f"over the limit of {MAX_ROWS} rows", f"строк больше {MAX_ROWS}"), field="text")
    # Empty lines and columns keep their places, or the cells after them would land in the wrong fields.
    rows: list[Json] = [dict.fromkeys(columns[:width], "") for _ in range(last)]
    for cell in _filled(sheet, [name in specs and specs[name]["type"] in ("number", "integer") for name in columns]):
        name = columns[cell.column - 1]
        rows[cell.row - 1][name] = option_named(program, specs[name], cell.text) if name in specs else cell.text
    for row in rows:
        if "soil" in specs and row.get("soil") and row["soil"] not in specs["soil"].get("options", ()):
            _name_soil(row, specs, notes)
    return rows


def _filled(sheet: Sheet, is_numeric: list[bool]) -> Iterator[Cell]:
    """Where the other numbers show what the mark of 1,250 is, it is not left to the language of the page."""
    columns = [[cell for cell in column if not is_blank(cell.text)] for column in zip(*sheet.rows, strict=True)]
    numeric = [column for column in columns if column and is_numeric[column[0].column - 1]]
    yield from (cell for column in columns if column not in numeric for cell in column)
    for column, doubtful in zip(numeric, doubtful_marks(numeric, ",."), strict=True):
        for cell in column:
            if doubtful == ",." or not two_ways(cell.text):
                yield cell
                continue
            try:
                yield cell._replace(text=repr(read_number(cell.text, doubtful)))
            except UnitError as error:
                raise Refusal([sheet.fault(cell, error.message)]) from None


def _name_soil(row: Json, specs: dict[str, Spec], notes: list[Text]) -> None:
    """A description that is not understood stays in its field, where the calculation refuses it."""
    text = row["soil"]
    quoted = say(f"'{text}'", f"«{text}»")
    try:
        soil = read_soil(text)
    except SoilError as error:
        notes.append(error.message)
        return
    if any(row.get(key, "") not in ("", value) for key, value in soil.values.items() if key != "soil"):
        notes.append(join([quoted, say("disagrees with the cells beside it", "расходится с соседними ячейками")]))
        return
    row |= {key: value for key, value in soil.values.items() if key in specs}
    notes.append(join([quoted, join([soil.text, *soil.special], ", ")], " → "))

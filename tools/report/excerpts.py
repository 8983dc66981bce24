"""The parts of the codes' tables that were read, with the cells used marked."""

import re

from pilecode.data import TraceData
from pilecode.surface.knowledge import printed_row
from pilecode.surface.wording import EVIDENCE, source
from pilecode.text import say
from pilecode.tools.report import maths
from pilecode.tools.report.composing import cell, prose
from pilecode.tools.report.data import settings
from pilecode.tools.report.document import Cell, Inline, Paragraph, Span
from pilecode.tools.report.quantities import is_number
from pilecode.tools.report.writer import EQUALS, Writer
from pilecode.units import show_unit

_MOST_COLUMNS = 11
_SAY = {
    "excerpts": say("Excerpts from the tables", "Выписки из таблиц норм"),
    "marked": say("The cells used are marked.", "Использованные ячейки выделены."),
    "at": say(" at ", " при "),
    "columns": say("Columns: ", "Столбцы: "),
    "fraction": say("A fraction gives: {} / {}.", "В дробях: {} / {}."),
}


def _is_symbol(text: str) -> bool:
    return bool(re.fullmatch(r"[A-Za-z]\w*", text)) and len(maths.symbol_parts(text)[0]) == 1


def _axes(table: TraceData, *sides: str) -> dict[str, TraceData]:
    return {name: axis for side in sides for name, axis in table.get(side, {}).items()}


def arguments(writer: Writer, step: TraceData) -> list[Inline]:
    """The numbers at which a table was read. Its words show in the excerpt."""
    line: list[Inline] = []
    for name, at in step["at"].items():
        if is_number(at["value"]):
            symbol = maths.symbol(writer.quantities.symbol("", name))
            line += [maths.row(symbol, EQUALS, maths.amount(at["value"], at["unit"], writer.lang)), "; "]
    second = writer.trace["tables"][step["table"]].get("second_heading")
    if second and second["name"] in step["at"]:
        line += [second["options"][step["at"][second["name"]]["value"]][writer.lang], "; "]
    return [_SAY["at"][writer.lang], *line[:-1]] if line else []


def write_excerpts(writer: Writer) -> None:
    used: dict[str, list[TraceData]] = {}
    for name in writer.selection.order:
        for step_id in writer.selection.shown(name).values():
            if "table" in (step := writer.selection.definitions[step_id].step):
                used.setdefault(step["table"], []).extend(step["cells"])
    if used:
        writer.section(_SAY["excerpts"])
        writer.add(Paragraph([_SAY["marked"][writer.lang]], "lead"))
    words = {word: name for name, rule in writer.quantities.rules.items() for word in rule.get("options", ())}
    for table_id, cells in used.items():
        _write_excerpt(writer, table_id, cells, words)


def _near(places: set[int], reach: int, first: int, end: int) -> list[int]:
    return [place for place in range(first, end) if any(abs(place - used) <= reach for used in places)]


def _write_excerpt(writer: Writer, table_id: str, cells: list[TraceData], words: dict[str, str]) -> None:
    table, lang = writer.trace["tables"][table_id], writer.lang
    keys, depth = len(table.get("rows", "1")), max(len(table.get("columns", ())), 1)
    grid = _filled(table["grid"], keys, depth)
    places = {tuple(used["place"]) for used in cells if used["place"]}
    rows = _near({place[0] for place in places}, writer.full, depth, len(grid))
    columns = list(range(keys, len(grid[0])))
    if len(columns) > _MOST_COLUMNS:
        near = _near({place[1] for place in places}, 1, keys, len(grid[0]))
        columns = near if len(near) <= _MOST_COLUMNS else sorted({place[1] for place in places})

    def heading(text: str) -> Cell:
        parts = text.split("|")
        if all(part in words for part in parts) and not text[0].isdigit():
            return cell(", ".join(writer.quantities.option(words[part], part) for part in parts))
        if _is_symbol(text):
            return cell(maths.symbol(writer.quantities.symbol("", text)))
        return cell(", ".join(_translated(_printed(part, lang), lang) for part in parts))

    corner = [cell(*_axis_title(name, axis, lang)) for name, axis in _axes(table, "rows").items()]
    head = [
        [*(corner or map(heading, grid[0][:keys]))] if level == depth - 1 else [cell()] * keys for level in range(depth)
    ]
    body = [
        [
            *map(heading, grid[row][:keys]),
            *(cell(_printed(grid[row][c], lang), mark="used" if (row, c) in places else "") for c in columns),
        ]
        for row in rows
    ]
    unit = show_unit(table.get("unit", ""), lang)
    cited = source({k: v for k, v in table.items() if k != "clause" or "number" not in table}, is_table=True)[lang]
    own = "".join(f"; {table[key]}" for key in ("source", "date") if key in table)
    caption = [*prose(table["title"][lang]), f", {unit} " if unit else " ", Span(f"[{cited}{own}]", "source")]
    if "unconfirmed" in (table["evidence"], *(used.get("evidence") for used in cells)):
        caption += [" ", Span(EVIDENCE["unconfirmed"][lang], "warning")]
    head = [[*start, *(heading(grid[level][c]) for c in columns)] for level, start in enumerate(head)]
    if over := printed_row(table, lang):
        head.insert(0, [cell(over[c].replace(" | ", ", ").replace("-", "–")) for c in (*range(keys), *columns)])
    writer.table(caption, head, body, "c" * (keys + len(columns)), writer.anchor("table", table_id))
    titled = [axis for axis in _axes(table, "columns").items() if "title" in axis[1]]
    legend = [part for name, axis in titled for part in (*_axis_title(name, axis, lang), ". ")]
    if legend:
        writer.add(Paragraph([_SAY["columns"][lang], *legend, *_fraction(table, lang)], "note"))


def _fraction(table: TraceData, lang: str) -> list[Inline]:
    pairs = table.get("fraction", {}).values()
    return [_SAY["fraction"][lang].format(*(_translated(half, lang) for half in pair)) for pair in pairs]


def _translated(word: str, lang: str) -> str:
    return str(settings("wording")["headings"].get(word, word) if lang == "ru" else word).replace("_", " ")


def _axis_title(name: str, axis: TraceData, lang: str) -> list[Inline]:
    unit = show_unit(str(axis.get("unit", "")), lang)
    title = (
        prose(axis["title"][lang])
        if "title" in axis
        else [maths.symbol(name) if _is_symbol(name) else _translated(name, lang)]
    )
    return [*title, *([f", {unit}"] if unit not in ("", "1") else [])]


def _printed(text: str, lang: str) -> str:
    text = text.replace("..", "…").replace("-", "–")
    return re.sub(r"(?<=\d)\.(?=\d)", ",", text) if lang == "ru" else text


def _filled(grid: list[list[str]], keys: int, depth: int) -> list[list[str]]:
    """A blank outer heading repeats the one before, which an excerpt may not have."""
    width = max(map(len, grid))
    grid = [[*row, *[""] * (width - len(row))] for row in grid]
    for number, row in enumerate(grid):
        for column in range(keys + 1, width) if number < depth - 1 else ():
            row[column] = row[column] or row[column - 1]
        for column in range(keys - 1) if number > depth else ():
            row[column] = row[column] or grid[number - 1][column]
    return grid

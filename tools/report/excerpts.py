"""The parts of the codes' tables that were read, with the cells used marked."""

from collections.abc import Sequence

from pilecode.data import TraceData
from pilecode.surface.wording import EVIDENCE, mark_of, source
from pilecode.text import say
from pilecode.tools.report import maths
from pilecode.tools.report.composing import cell, prose
from pilecode.tools.report.document import Cell, Inline, Paragraph, Span
from pilecode.tools.report.grids import MOST_COLUMNS, PrintedGrid, is_symbol, printed, translated
from pilecode.tools.report.quantities import is_number
from pilecode.tools.report.writer import EQUALS, Writer
from pilecode.units import show_unit

_SAY = {
    "excerpts": say("Excerpts from the tables", "Выписки из таблиц норм"),
    "marked": say("The cells used are marked.", "Использованные ячейки выделены."),
    "at": say(" at ", " при "),
}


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


def _near(places: set[int], reach: int, among: Sequence[int]) -> list[int]:
    return [place for place in among if any(abs(place - used) <= reach for used in places)]


def _write_excerpt(writer: Writer, table_id: str, cells: list[TraceData], words: dict[str, str]) -> None:
    table, lang = writer.trace["tables"][table_id], writer.lang

    def heading(text: str) -> Cell:
        parts = text.split("|")
        if all(part in words for part in parts) and not text[0].isdigit():
            return cell(", ".join(writer.quantities.option(words[part], part) for part in parts))
        if is_symbol(text):
            return cell(maths.symbol(writer.quantities.symbol("", text)))
        return cell(", ".join(translated(printed(part, lang), lang) for part in parts))

    grid, places = PrintedGrid(table, lang, heading), {tuple(used["place"]) for used in cells if used["place"]}
    columns: Sequence[int] = grid.columns
    if len(columns) > MOST_COLUMNS:
        near = _near({place[1] for place in places}, 1, columns)
        columns = near if len(near) <= MOST_COLUMNS else sorted({place[1] for place in places})
    head, body = grid.cells(_near({place[0] for place in places}, writer.full, grid.rows), columns, places)
    unit = show_unit(table.get("unit", ""), lang)
    cited = source({k: v for k, v in table.items() if k != "clause" or "number" not in table}, is_table=True)[lang]
    own = "".join(f"; {table[key]}" for key in ("source", "date") if key in table)
    own += f"; {mark_of(table)[lang]}" if "checked" in table else ""
    caption = [*prose(table["title"][lang]), f", {unit} " if unit else " ", Span(f"[{cited}{own}]", "source")]
    if "unconfirmed" in (table["evidence"], *(used.get("evidence") for used in cells)):
        caption += [" ", Span(EVIDENCE["unconfirmed"][lang], "warning")]
    writer.table(caption, head, body, "c" * len(head[0]), writer.anchor("table", table_id))
    if legend := grid.legend():
        writer.add(Paragraph(legend, "note"))

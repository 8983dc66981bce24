"""Quantities that have a value for each row, set as one table."""

from collections.abc import Mapping, Sequence

from pilecode.text import say
from pilecode.tools.report.composing import cell
from pilecode.tools.report.document import Cell
from pilecode.tools.report.quantities import is_number
from pilecode.tools.report.writer import Writer

MOST_COLUMNS = 8
# Of a computed column's largest value. What is smaller is left by rounding.
_NOISE = 1e-10
_NUMBER, _NAME = say("No.", "№"), say("Name", "Наименование")
_BY_ROW = say("Values at each point", "Значения по точкам")
_CONTINUED = say(" (continued)", " (продолжение)")

Columns = Mapping[str, Mapping[int, str]]
# Columns that are no quantities: the heading and the text by row of what a table was read at.
ReadAt = Sequence[tuple[Cell, Mapping[int, str]]]


def tabulate(writer: Writer, axis: str, columns: Columns, is_input: bool = False, read_at: ReadAt = ()) -> None:
    """`columns` has the step ids of each quantity by row of `axis`. Too many for a page go on in another table."""
    quantities, names = writer.quantities, list(columns)
    everything = sorted({row for ids in columns.values() for row in ids})
    rows = writer.abridged(everything)
    starts = writer.row_heads(axis, rows)
    heads = writer.heads(_NUMBER, _NAME)[: len(starts[0])]
    align = "cl"[: len(heads)]
    above = quantities.axis(axis) if axis in quantities.rules else ""
    if above and (owners := quantities.owners(axis)) and len(set(owners.values())) > 1:
        heads.append(cell(quantities.title(above).partition(",")[0]))
        labels, soils = quantities.labels(above), quantities.typed_words("soil", above) if above == "layers" else {}
        for start, row in zip(starts, rows, strict=True):
            owner = owners.get(row, 0)
            named = labels.get(owner) or quantities.option("soil", soils.get(owner, ""))
            start.append(cell(labels.get(owner) or ": ".join(filter(None, [str(owner or "–"), named]))))
        align += "l"
    for head, texts in read_at:
        heads, align = [*heads, head], align + "c"
        starts = [[*start, cell(texts.get(row, "–"))] for start, row in zip(starts, rows, strict=True)]
    parts = -(-len(names) // MOST_COLUMNS)
    size = -(-len(names) // parts)
    for first in range(0, len(names), size):
        part = names[first : first + size]
        filled = [_column(writer, name, axis, columns[name], list(rows), is_input) for name in part]
        writer.table(
            [
                *(writer.title(axis) if axis in quantities.rules else [_BY_ROW[writer.lang]]),
                *([_CONTINUED[writer.lang]] if first else []),
            ],
            [[*heads, *(writer.column_head(name, is_input) for name in part)]],
            [[*start, *cells] for start, *cells in zip(starts, *filled, strict=True)],
            align + "".join("l" if quantities.rules[name]["type"] == "word" else "c" for name in part),
            of=len(everything),
        )


def _column(
    writer: Writer, name: str, axis: str, ids: Mapping[int, str], rows: list[int], is_input: bool
) -> list[Cell]:
    quantities = writer.quantities
    if is_input and quantities.rules[name]["type"] == "word":
        words = quantities.typed_words(name, axis)
        return [cell(quantities.option(name, words[row]) if row in words else "–") for row in rows]
    values = [writer.steps[step_id]["value"] for step_id in ids.values()]
    noise = 0 if is_input else _NOISE * max((abs(value) for value in values if is_number(value)), default=0)
    return [cell(writer.bare(writer.steps[ids[row]], noise) if row in ids else "–") for row in rows]

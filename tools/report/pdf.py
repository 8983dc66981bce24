"""A document as PDF. It reaches the fixed template `pdf.typ` as JSON, so no text of it is ever read as typst code."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from functools import cache
from importlib.resources import files
from typing import Any

import typst

from pilecode.errors import refusal
from pilecode.text import say
from pilecode.tools.report import frame, paper
from pilecode.tools.report.document import (
    Block,
    Cell,
    Contents,
    Document,
    Equation,
    Figure,
    Heading,
    Line,
    Paragraph,
    Span,
    Table,
    on_paper,
    with_contents,
)
from pilecode.tools.report.maths import Brackets, Fraction, Linked, Maths, Root, Row, Script, Sign
from pilecode.tools.report.paper import printable

Node = dict[str, Any]
_PARAGRAPH_ROOM = 38.0
# typst takes about 30 kB of memory for each.
MOST_CELLS = 50_000


class _Data:
    def __init__(self, anchors: Sequence[str]) -> None:
        self.anchors = set(anchors)

    def link(self, anchor: str) -> str:
        return anchor if anchor in self.anchors else ""

    def maths(self, maths: Maths | None) -> list[Any] | None:
        match maths:
            case None:
                return None
            case Row(parts):
                return ["row", *map(self.maths, parts)]
            case Fraction(above, below):
                return ["fraction", self.maths(above), self.maths(below)]
            case Root(inner):
                return ["root", self.maths(inner)]
            case Script(base, below, above):
                return ["script", self.maths(base), self.maths(below), self.maths(above)]
            case Brackets(inner, left, right):
                return ["brackets", self.maths(inner), left, right]
            case Linked(inner, link):
                return ["linked", self.maths(inner), link] if self.link(link) else self.maths(inner)
            case Sign(text) if len(text) != 1:
                return ["words", printable(text)]
        return [type(maths).__name__.lower(), printable(maths.text).replace("·", "⋅")]

    def line(self, line: Line, room: float = _PARAGRAPH_ROOM) -> list[str | Node]:
        parts: list[str | Node] = []
        for part in line:
            if isinstance(part, str):
                parts.append(printable(part))
            elif isinstance(part, Span):
                parts.append({"text": printable(part.text), "mark": part.mark, "link": self.link(part.link)})
            else:
                parts.append({"maths": [self.maths(piece) for piece in paper.broken(part, room)]})
        return parts

    def cell(self, cell: Cell, room: float) -> Node:
        texts = [part if isinstance(part, str) else part.text for part in cell.line if isinstance(part, str | Span)]
        too_wide = [len(word) for text in texts for word in text.split(" ") if paper.ems(word) > room / 1.1]
        longest = min([40, *(max(12, length - 1) for length in too_wide)])
        return {"line": self.line(cell.line, room), "mark": cell.mark, "anchor": cell.anchor, "longest": longest}

    def table(self, fitted: paper.FittedTable) -> Node:
        def rows(rows: Sequence[Sequence[Cell]]) -> list[Node]:
            return [self.cell(cell, fitted.room(column)) for cells in rows for column, cell in enumerate(cells)]

        table = fitted.table
        return {
            "kind": "table",
            "anchor": table.anchor,
            "caption": self.line(table.caption),
            "head": rows(table.head),
            "cells": rows(table.rows),
            "align": list(table.align),
            "ruled": table.ruled,
            "short": fitted.is_short,
            "tall": any(fitted.lines(cells) >= paper.TALLEST_WHOLE_ROW for cells in (*table.head, *table.rows)),
            "widths": fitted.widths,
            "size": fitted.type_size,
            "padding": paper.CELL_PADDING,
        }

    def blocks(self, block: Block) -> Iterator[Node]:
        match block:
            case Heading(text, level, anchor, new_page):
                yield {"kind": "heading", "anchor": anchor, "text": printable(text), "level": level, "new": new_page}
            case Contents(title, _, entries):
                listed = [{"text": printable(it.text), "level": it.level, "anchor": it.anchor} for it in entries]
                yield {"kind": "contents", "title": printable(title), "entries": listed}
            case Paragraph(line, style, anchor):
                yield {"kind": "paragraph", "anchor": anchor, "line": self.line(line), "style": style}
            case Equation(maths, number):
                lines = [self.maths(line) for line in paper.equation_lines(maths, number)]
                width = paper.number_width(number)
                yield {"kind": "equation", "lines": lines, "number": printable(number), "width": width}
            case Table():
                yield from map(self.table, paper.fitted(block))
            case Figure(svg, width, height, caption, anchor):
                width = paper.figure_size(width, height)[0]
                yield {"kind": "figure", "anchor": anchor, "svg": svg, "width": width, "caption": printable(caption)}


@cache
def _fonts() -> typst.Fonts:
    """Only those inside typst, so that a note looks the same on every machine."""
    return typst.Fonts(include_system_fonts=False)


def _frame(document: Document) -> Node:
    return {
        "place": [frame.LEFT, frame.TOP, frame.WIDTH, frame.HEIGHT],
        "margins": frame.MARGINS,
        "side-widths": frame.SIDE_WIDTHS,
        "side": frame.side_columns(document.lang),
        "format": frame.FORMAT[document.lang],
        "first": asdict(frame.first_block(document)),
        "later": asdict(frame.later_block(document)),
    }


def render(document: Document) -> bytes:
    blocks = with_contents(on_paper(document.blocks))
    cells = sum(len(block.rows) * len(block.align) for block in blocks if isinstance(block, Table))
    if cells > MOST_CELLS:
        message = say(
            f"the tables of this report have {cells} cells, and a PDF takes {MOST_CELLS}: "
            "ask for the brief form, or for .docx or .html",
            f"ячеек в таблицах отчёта: {cells}, а для PDF допустимо {MOST_CELLS}: "
            "выберите краткую форму либо .docx или .html",
        )
        raise refusal(message)
    data = _Data(paper.anchors(blocks))
    content = {
        **{name: printable(getattr(document, name)) for name in ("title", "lang", "kind", "footer")},
        "title-page": asdict(frame.title_page(document)) if document.title_page else None,
        "frame": _frame(document) if document.framed else None,
        "blocks": [node for block in blocks for node in data.blocks(block)],
    }
    template = files(__package__).joinpath("pdf.typ").read_bytes()
    made = typst.compile(template, format="pdf", font_paths=_fonts(), sys_inputs={"document": json.dumps(content)})
    assert isinstance(made, bytes)
    return made

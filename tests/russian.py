"""Finds program text in what a Russian reader is shown."""

import re

from pilecode.tools.report import maths
from pilecode.tools.report.document import Cell, Equation, Figure, Fold, Heading, Paragraph, Span, Table

# Indices of up to three letters, such as `ult`, are the codes' own.
_PROGRAM_TEXT = re.compile(r"[a-z]{4,}\w*|\b(?:is|not|and|any|all|has|sum|for)[_ (]|`|\{[A-Za-zα-ω]\w+\}")
# The program's name and version, and a hash.
_IMPRINT = re.compile(r"pilecode \d[\w.]*; [\w.]+;|pilecode|[0-9a-f]{40,}")
_MATHEMATICS = {"arctg", "arcsin", "arccos"}

# What still shows in the notes of new cases.
LEAKS = {}


def lines(item):
    """The text of a document's blocks, as on paper."""
    match item:
        case str():
            yield item
        case Span(text) | Heading(text):
            yield text
        case Paragraph(line) | Cell(line):
            yield "".join(lines(line))
        case Table(head, rows, _, caption):
            yield from lines([Cell(caption), head, rows])
        case Figure():
            yield item.caption
        case Fold(line, blocks, screen_only):
            yield from lines([] if screen_only else [Cell(line), blocks])
        case Equation(inner):
            yield maths.plain(inner)
        case list() | tuple():
            for part in item:
                yield from lines(part)
        case _:
            yield maths.plain(item)


def program_text(texts):
    return {found for text in texts for found in _PROGRAM_TEXT.findall(_IMPRINT.sub("", text))} - _MATHEMATICS

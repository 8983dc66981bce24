"""A document as one HTML file that loads nothing."""

import base64
import hashlib
from collections.abc import Iterable

from pilecode.surface.wording import Trace, tree
from pilecode.tools.report import data, frame
from pilecode.tools.report.document import (
    Block,
    Cell,
    Contents,
    Document,
    Equation,
    Figure,
    Fold,
    Heading,
    Inline,
    Line,
    Paragraph,
    Span,
    Table,
    with_contents,
)
from pilecode.tools.report.markup import escape
from pilecode.tools.report.mathml import breakable
from pilecode.tools.report.note import folded

_ROWS_KEPT_TOGETHER = 14


def render(document: Document) -> bytes:
    script = data.text("links.js")
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    policy = f"default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-{digest}'"
    footer = "".join(letter if letter.isalnum() else f"\\{ord(letter):06x}" for letter in document.footer)
    page = f"""<!DOCTYPE html>
<html lang="{escape(document.lang)}">
<head>
<meta charset="utf-8"/>
<meta http-equiv="Content-Security-Policy" content="{policy}"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<title>{escape(document.title)}</title>
<style>
{data.text("report.css")}@page {{ @bottom-left {{ content: "{footer}"; }} }}
</style>
</head>
<body>
<main>
{_header(document)}
{blocks_html(with_contents(document.blocks))}
</main>
<script>{script}</script>
</body>
</html>
"""
    return page.encode()


def _header(document: Document) -> str:
    if not document.title_page:
        return f"<header><p>{escape(document.kind)}</p><h1>{escape(document.title)}</h1></header>"
    page = frame.title_page(document)
    signers = "".join(
        f'<tr><td>{escape(role)}</td><td class="sign"></td><td>{escape(name)}</td></tr>' for role, name in page.signers
    )
    name = "<br/>".join(map(escape, filter(None, (page.object, page.title))))
    return (
        f'<header class="title-page"><div>{escape(page.organisation)}</div>'
        f"<div><h1>{name}</h1><p>{escape(page.kind)}</p><div>{escape(page.code)}</div></div>"
        f"<table>{signers}</table><div>{page.year}</div></header>"
    )


def tree_html(trace: Trace, quantity: str | None = None, depth: int | None = None, lang: str = "en") -> str:
    """The tree behind a quantity, or behind all results, as nested `<details>`."""
    return blocks_html(folded(tree.build(trace, quantity, depth, lang)))


def blocks_html(blocks: Iterable[Block]) -> str:
    return "\n".join(map(_block, blocks))


def _attributes(anchor: str = "", *classes: str) -> str:
    named = " ".join(filter(None, classes))
    return (f' id="{escape(anchor)}"' if anchor else "") + (f' class="{named}"' if named else "")


def _inline(part: Inline) -> str:
    if isinstance(part, str):
        return escape(part)
    if not isinstance(part, Span):
        return breakable(part)
    tag, target = ("a", f' href="#{escape(part.link)}"') if part.link else ("span", "")
    return f"<{tag}{target}{_attributes('', part.mark)}>{escape(part.text)}</{tag}>"


def _line(line: Line) -> str:
    return "".join(map(_inline, line))


def _block(block: Block) -> str:
    match block:
        case Heading(text, level, anchor, new_page):
            return f"<h{level + 1}{_attributes(anchor, 'new-page' * new_page)}>{escape(text)}</h{level + 1}>"
        case Contents(title, _, entries):
            lines = (f'<p class="level-{it.level}">{_inline(Span(it.text, link=it.anchor))}</p>' for it in entries)
            return f"<nav><h2>{escape(title)}</h2>{''.join(lines)}</nav>"
        case Paragraph(line, style, anchor):
            return f"<p{_attributes(anchor, style)}>{_line(line)}</p>"
        case Equation(maths, number):
            return f'<div class="equation"><div>{breakable(maths)}</div><span>{escape(number)}</span></div>'
        case Table():
            return _table(block)
        case Figure(svg, _, _, caption, anchor):
            return f"<figure{_attributes(anchor)}>{svg}<figcaption>{escape(caption)}</figcaption></figure>"
        case Fold(line, blocks, screen_only):
            kind = _attributes("", "screen" if screen_only else "")
            return f"<details{kind}><summary>{_line(line)}</summary>{blocks_html(blocks)}</details>"


def _table(table: Table) -> str:
    def rows(cells: Iterable[Iterable[Cell]], tag: str) -> str:
        return "\n".join(
            f"<tr>{''.join(one(tag, *pair) for pair in zip(row, table.align, strict=True))}</tr>" for row in cells
        )

    def one(tag: str, cell: Cell, align: str) -> str:
        return f"<{tag}{_attributes(cell.anchor, align if tag == 'td' else '', cell.mark)}>{_line(cell.line)}</{tag}>"

    kind = ("ruled" if table.ruled else "bare", "whole" if len(table.rows) <= _ROWS_KEPT_TOGETHER else "")
    caption = f"<caption>{_line(table.caption)}</caption>" if table.caption else ""
    head = f"<thead>{rows(table.head, 'th')}</thead>" if table.head else ""
    return f"<table{_attributes(table.anchor, *kind)}>{caption}{head}<tbody>{rows(table.rows, 'td')}</tbody></table>"

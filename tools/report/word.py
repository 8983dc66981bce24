"""A document as a Word file. Its text enters the XML only through `xml_text`, and never as a field or a name."""

from collections.abc import Sequence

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
from pilecode.tools.report.maths import Brackets, Fraction, Letter, Linked, Maths, Root, Row, Script, Sign
from pilecode.tools.report.word_frame import field
from pilecode.tools.report.word_maths import equation, xml_text
from pilecode.tools.report.word_package import SIDES, borders, package, section, shading, twips, type_size

_STYLES = {"": "Normal", "lead": "Lead", "item": "ListBullet", "note": "Note", "notice": "Notice"}
_FILLS = {"used": "FFE9A8", "passed": "E6F4EA", "failed": "FCE8E6", "warning": "FFF4E0"}
_ALIGN = {side[0]: f'<w:jc w:val="{side}"/>' for side in ("left", "center", "right")}
_KEEP = "<w:keepNext/>"
_EMU_PER_POINT = 12700
_PARAGRAPH_ROOM = 36.0


def _paragraph(style: str, content: str, properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{content}</w:p>'


def _run(text: str, mark: str = "", properties: str = "") -> str:
    style = f'<w:rStyle w:val="{mark.title()}"/>' if mark else ""
    return f'<w:r><w:rPr>{style}{properties}</w:rPr><w:t xml:space="preserve">{xml_text(text)}</w:t></w:r>'


def _grid(style: str, widths: Sequence[float], rows: str) -> str:
    columns = "".join(f'<w:gridCol w:w="{twips(width)}"/>' for width in widths)
    return (
        f'<w:tbl><w:tblPr><w:tblStyle w:val="{style}"/><w:tblW w:w="{sum(map(twips, widths))}" w:type="dxa"/>'
        f'<w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>{columns}</w:tblGrid>{rows}</w:tbl>'
    )


def _cell(width: float, paragraphs: str, properties: str) -> str:
    return f'<w:tc><w:tcPr><w:tcW w:w="{twips(width)}" w:type="dxa"/>{properties}</w:tcPr>{paragraphs}</w:tc>'


def _is_flat(maths: Maths | None, in_script: bool = False) -> bool:
    """Whether ordinary text can show it, which can be a link and be broken at the end of a line."""
    match maths:
        case Row(parts):
            return all(_is_flat(part, in_script) for part in parts)
        case Linked(inner):
            return _is_flat(inner, in_script)
        case Script(base, below, above):
            return not in_script and not (below and above) and _is_flat(base) and _is_flat(below or above, True)
    return not isinstance(maths, Fraction | Root | Brackets)


def _displayed(maths: Maths, keep: bool) -> str:
    content = f'<m:oMathPara><m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>{equation(maths)}</m:oMathPara>'
    return _paragraph("Equation", content, _KEEP if keep else "")


def _equation(block: Equation) -> str:
    *lines, last = paper.equation_lines(block.maths, block.number)
    start, end = "".join(_displayed(line, keep=len(lines) < 5) for line in lines), _displayed(last, keep=False)
    if not block.number:
        return start + end
    # Beside a tab and a number, Word would set the equation small, as in running text.
    width, middle = paper.number_width(block.number), '<w:vAlign w:val="center"/>'
    widths = [paper.TEXT_WIDTH - width, width]
    number = _paragraph("Equation", _run(block.number), '<w:ind w:left="0"/>' + _ALIGN["r"])
    cells = _cell(widths[0], end, middle) + _cell(width, number, middle)
    return start + _grid("PlainGrid", widths, f"<w:tr><w:trPr><w:cantSplit/></w:trPr>{cells}</w:tr>")


class _Body:
    def __init__(self, anchors: Sequence[str]) -> None:
        # Word takes only 40 letters, digits and `_` for a bookmark's name, so bookmarks are numbered.
        self.bookmarks = {anchor: number for number, anchor in enumerate(anchors, 1)}
        self.pictures: list[bytes] = []

    def anchored(self, anchor: str, content: str) -> str:
        if not (number := self.bookmarks.get(anchor)):
            return content
        return f'<w:bookmarkStart w:id="{number}" w:name="_Ref{number:09}"/>{content}<w:bookmarkEnd w:id="{number}"/>'

    def linked(self, anchor: str, content: str) -> str:
        number = self.bookmarks.get(anchor)
        return f'<w:hyperlink w:anchor="_Ref{number:09}">{content}</w:hyperlink>' if number else content

    def flat(self, maths: Maths, mark: str, size: str, position: str = "") -> str:
        match maths:
            case Row(parts):
                runs = []
                for before, part in zip((None, *parts), parts, strict=False):
                    follows_operand = before and (not isinstance(before, Sign) or before.text in ")|}⌉⌋")
                    if isinstance(part, Sign) and follows_operand and not position:
                        is_spaced = part.text in paper.OPERATORS - {"·"}
                        part = Sign(f"\u00a0{part.text} " if is_spaced else part.text + " " * (part.text in ";,"))
                    runs.append(self.flat(part, mark, size, position))
                return "".join(runs)
            case Linked(inner, link):
                return self.linked(link, self.flat(inner, mark, size, position))
            case Script(base, below, above):
                shifted = f'<w:vertAlign w:val="{"subscript" if below else "superscript"}"/>'
                return self.flat(base, mark, size) + self.flat(below or above or Row(()), mark, size, shifted)
        assert not isinstance(maths, Fraction | Root | Brackets)
        return _run(maths.text, mark, ("<w:i/>" if isinstance(maths, Letter) else "") + size + position)

    def line(self, line: Line, mark: str = "", size: str = "", room: float = _PARAGRAPH_ROOM) -> str:
        runs = []
        for part in line:
            if isinstance(part, str):
                runs.append(_run(part, mark, size))
            elif isinstance(part, Span):
                runs.append(self.linked(part.link, _run(part.text, part.mark or mark, size)))
            elif _is_flat(part):
                runs.append(self.flat(part, mark, size))
            else:
                runs.append("<w:r><w:br/></w:r>".join(map(equation, paper.broken(part, room))))
        return "".join(runs)

    def table_row(self, fitted: paper.FittedTable, cells: Sequence[Cell], is_head: bool, keep: bool) -> str:
        size = type_size(fitted.type_size) if fitted.type_size != 10 else ""
        made = []
        for column, cell in enumerate(cells):
            # LibreOffice sets every equation in 12 points.
            content = self.line(cell.line, cell.mark, size, fitted.room(column) * fitted.type_size / 12)
            layout = (_KEEP if keep else "") + _ALIGN[fitted.table.align[column]]
            fill = _FILLS.get(cell.mark, "EEEEEE" if is_head else "")
            # The frame shows a used cell in a print without colour.
            properties = f"<w:tcBorders>{borders(SIDES, 12, '000000')}</w:tcBorders>" if cell.mark == "used" else ""
            properties += shading(fill) if fill else ""
            properties += '<w:vAlign w:val="center"/>' if fitted.table.ruled else ""
            paragraph = _paragraph("TableText", self.anchored(cell.anchor, content), layout)
            made.append(_cell(fitted.widths[column], paragraph, properties))
        # Word cuts off a row that may not be split and is taller than a page.
        is_low = fitted.lines(cells) < paper.TALLEST_WHOLE_ROW
        properties = ("<w:cantSplit/>" if is_low else "") + ("<w:tblHeader/>" if is_head else "")
        return f"<w:tr><w:trPr>{properties}</w:trPr>{''.join(made)}</w:tr>"

    def table(self, fitted: paper.FittedTable) -> str:
        table = fitted.table
        kept = len(table.rows) - 1 if fitted.is_short else 1
        rows = [self.table_row(fitted, cells, is_head=True, keep=True) for cells in table.head]
        rows += [self.table_row(fitted, cells, is_head=False, keep=n < kept) for n, cells in enumerate(table.rows)]
        caption = self.anchored(table.anchor, self.line(table.caption))
        above = _paragraph("Caption" if table.caption else "AfterTable", caption, _KEEP) if caption else ""
        grid = _grid("TableGrid" if table.ruled else "PlainGrid", fitted.widths, "".join(rows))
        return above + grid + _paragraph("AfterTable", "")

    def figure(self, figure: Figure) -> str:
        self.pictures.append(figure.png())
        number = len(self.pictures)
        width, height = (round(side * _EMU_PER_POINT) for side in paper.figure_size(figure.width, figure.height))
        extent, name = f'cx="{width}" cy="{height}"', f'id="{number}" name="picture{number}"'
        drawing = (
            f'<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0">'
            f'<wp:extent {extent}/><wp:docPr {name} descr="{xml_text(figure.caption)}"/>'
            '<a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic>'
            f"<pic:nvPicPr><pic:cNvPr {name}/><pic:cNvPicPr/></pic:nvPicPr>"
            f'<pic:blipFill><a:blip r:embed="picture{number}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>'
            f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {extent}/></a:xfrm><a:prstGeom prst="rect"/></pic:spPr>'
            "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
        )
        caption = _paragraph("Caption", _run(figure.caption), _ALIGN["c"])
        return _paragraph("Figure", self.anchored(figure.anchor, drawing)) + caption

    def contents(self, contents: Contents) -> str:
        """Only the program that sets the pages knows their numbers, so each is a field."""
        lines = [_paragraph("TocHeading", _run(contents.title))]
        for entry in contents.entries:
            page = field(f"PAGEREF _Ref{self.bookmarks[entry.anchor]:09} \\h", "–")
            line = self.linked(entry.anchor, _run(entry.text)) + f"<w:r><w:tab/></w:r>{page}"
            lines.append(_paragraph(f"Toc{entry.level}", line))
        return "".join(lines)

    def block(self, block: Block) -> str:
        match block:
            case Heading(text, level, anchor, new_page):
                start = "<w:pageBreakBefore/>" if new_page else ""
                return _paragraph(f"Heading{level}", self.anchored(anchor, _run(text)), start)
            case Contents():
                return self.contents(block)
            case Paragraph(line, style, anchor):
                return _paragraph(_STYLES[style], self.anchored(anchor, self.line(line)))
            case Equation():
                return _equation(block)
            case Table():
                return "".join(map(self.table, paper.fitted(block)))
        assert isinstance(block, Figure)
        return self.figure(block)


def _title_page(document: Document) -> str:
    def line(text: str, size: float, above: float, style: str = "Normal", end: str = "") -> str:
        layout = f'<w:spacing w:before="{twips(above)}" w:after="0"/>{_ALIGN["c"]}{end}'
        return _paragraph(style, _run(text, properties=type_size(size)), layout)

    page, widths = frame.title_page(document), (165.0, 130.0, 165.0)
    rows = []
    for role, name in page.signers:
        texts = (_paragraph("Normal", _run(it), '<w:spacing w:before="360" w:after="0"/>') for it in (role, "", name))
        lines = ("", f"<w:tcBorders>{borders(['bottom'], 4, '000000')}</w:tcBorders>", "")
        rows.append(f"<w:tr>{''.join(map(_cell, widths, texts, lines))}</w:tr>")
    return (
        line(page.organisation, 13, 18)
        + line(page.object, 16, 140, "Title")
        + line(page.title, 16, 22, "Title")
        + line(page.kind, 14, 22)
        + line(page.code, 14, 22)
        + line("", 12, 90)
        + _grid("PlainGrid", widths, "".join(rows))
        + line(page.year, 12, 70, end=section(document, is_title_page=True))
    )


def render(document: Document) -> bytes:
    blocks = with_contents(on_paper(document.blocks))
    body = _Body(paper.anchors(blocks))
    parts = [_paragraph("Subtitle", _run(document.kind))] if document.kind else []
    parts = [_title_page(document)] if document.title_page else [*parts, _paragraph("Title", _run(document.title))]
    parts += [*map(body.block, blocks), _paragraph("AfterTable", "")]
    # Word joins tables that touch.
    text = "".join(parts).replace("</w:tbl><w:tbl>", f"</w:tbl>{_paragraph('AfterTable', '')}<w:tbl>")
    return package(document, text, body.pictures)

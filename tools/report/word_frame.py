"""The frame of a Word page, which is drawn in its header, and the title block, which is a table in its footer."""

from pilecode.tools.report import frame
from pilecode.tools.report.frame import Box, TitleBlock
from pilecode.tools.report.word_maths import xml_text

# The line of text under the frame ends this far above the edge of the sheet, in mm.
FOOTER_MARGIN = 1.0
_FIELDS = {"sheet": "PAGE", "sheets": "NUMPAGES"}
_ALIGN = {"l": "left", "c": "center"}


def from_mm(length: float) -> int:
    """In twips."""
    return round(length * frame.POINTS_PER_MM * 20)


def field(instruction: str, shown: str = "1", properties: str = "") -> str:
    """Not `fldSimple`, which loses its size of type when it is updated."""
    parts = (
        '<w:fldChar w:fldCharType="begin"/>',
        f'<w:instrText xml:space="preserve"> {instruction} </w:instrText>',
        '<w:fldChar w:fldCharType="separate"/>',
        f"<w:t>{shown}</w:t>",
        '<w:fldChar w:fldCharType="end"/>',
    )
    return "".join(f"<w:r><w:rPr>{properties}</w:rPr>{part}</w:r>" for part in parts)


def _size(points: float) -> str:
    return f'<w:sz w:val="{round(points * 2)}"/>'


def _text(text: str, size: float) -> str:
    return f'<w:r><w:rPr>{_size(size)}</w:rPr><w:t xml:space="preserve">{xml_text(text)}</w:t></w:r>'


def _paragraph(content: str, size: float, align: str = "c", height: float = 0, tabs: str = "") -> str:
    exact = f' w:line="{from_mm(height)}" w:lineRule="exact"' if height else ""
    layout = f'{tabs}<w:spacing w:before="0" w:after="0"{exact}/><w:jc w:val="{_ALIGN[align]}"/>'
    return f"<w:p><w:pPr>{layout}<w:rPr>{_size(size)}</w:rPr></w:pPr>{content}</w:p>"


def _rectangle(left: float, top: float, width: float, height: float, text: str = "") -> str:
    sides = {"margin-left": left, "margin-top": top, "width": width, "height": height}
    place = "".join(f"{name}:{length * frame.POINTS_PER_MM:.2f}pt;" for name, length in sides.items())
    on_page = "mso-position-horizontal-relative:page;mso-position-vertical-relative:page"
    upwards = (
        '<v:textbox style="layout-flow:vertical;mso-layout-flow-alt:bottom-to-top" inset="2pt,0,0,0">'
        f"<w:txbxContent>{_paragraph(_text(text, 8), 8)}</w:txbxContent></v:textbox>"
    )
    # LibreOffice shifts the border of a box that has text, so the border is a box of its own.
    border = 'stroked="f"' if text else 'strokecolor="black" strokeweight="1.5pt"'
    return (
        f'<w:r><w:pict><v:rect style="position:absolute;{place}z-index:-1;{on_page}" filled="f" '
        f"{border}>{upwards if text else ''}</v:rect></w:pict></w:r>"
    )


def header(lang: str) -> str:
    titled, blank = frame.SIDE_WIDTHS
    shapes = [_rectangle(frame.LEFT, frame.TOP, frame.WIDTH, frame.HEIGHT)]
    for top, height, title in frame.side_columns(lang):
        shapes += [_rectangle(frame.LEFT - blank - titled, top, titled, height, text) for text in (title, "")]
        shapes.append(_rectangle(frame.LEFT - blank, top, blank, height))
    return _paragraph("".join(shapes), 2)


def _cell(block: TitleBlock, box: Box, row: int) -> str:
    """The sides and the foot of the block are the frame itself."""
    width = sum(map(from_mm, block.widths[box.column : box.column + box.columns]))
    properties = f'<w:tcW w:w="{width}" w:type="dxa"/><w:gridSpan w:val="{box.columns}"/>'
    if box.rows > 1:
        properties += f'<w:vMerge w:val="{"restart" if row == box.row else "continue"}"/>'
    drawn = {"top": True, "left": box.column > 0, "bottom": box.row + box.rows < len(block.heights)}
    drawn["right"] = box.column + box.columns < len(block.widths)
    lines = "".join(
        f'<w:{side} w:val="single" w:sz="{4 if side[0] in box.thin else 12}" w:space="0" w:color="000000"/>'
        for side in drawn
        if drawn[side]
    )
    content = field(_FIELDS[box.counts], properties=_size(box.size)) if box.counts else _text(box.text, box.size)
    text = _paragraph(content, box.size, box.align) if row == box.row else _paragraph("", 2)
    return (
        f'<w:tc><w:tcPr>{properties}<w:tcBorders>{lines}</w:tcBorders><w:vAlign w:val="center"/></w:tcPr>{text}</w:tc>'
    )


def footer(block: TitleBlock, text: str, lang: str) -> str:
    rows = []
    for row, height in enumerate(block.heights):
        boxes = sorted((it for it in block.boxes if it.row <= row < it.row + it.rows), key=lambda it: it.column)
        cells = "".join(_cell(block, box, row) for box in boxes)
        rows.append(f'<w:tr><w:trPr><w:trHeight w:val="{from_mm(height)}" w:hRule="exact"/></w:trPr>{cells}</w:tr>')
    columns = "".join(f'<w:gridCol w:w="{from_mm(width)}"/>' for width in block.widths)
    table = (
        f'<w:tbl><w:tblPr><w:tblW w:w="{sum(map(from_mm, block.widths))}" w:type="dxa"/>'
        '<w:jc w:val="center"/><w:tblLayout w:type="fixed"/>'
        '<w:tblCellMar><w:left w:w="25" w:type="dxa"/><w:right w:w="15" w:type="dxa"/></w:tblCellMar></w:tblPr>'
        f"<w:tblGrid>{columns}</w:tblGrid>{''.join(rows)}</w:tbl>"
    )
    tab = f'<w:tabs><w:tab w:val="right" w:pos="{from_mm(160)}"/></w:tabs>'
    line = _text(text, 7) + "<w:r><w:tab/></w:r>" + _text(frame.FORMAT[lang], 7)
    return _paragraph("", 2, height=3) + table + _paragraph(line, 7, "l", frame.TOP - FOOTER_MARGIN, tab)

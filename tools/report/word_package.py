"""The parts of a .docx file around its text: styles, settings, the footer and the lists of contents."""

import io
import zipfile
from collections.abc import Sequence

from pilecode.tools.report import frame, word_frame
from pilecode.tools.report.document import Contents, Document
from pilecode.tools.report.paper import CELL_PADDING, TEXT_WIDTH
from pilecode.tools.report.word_maths import xml_text

_SCHEMAS = "http://schemas.openxmlformats.org"
_RELATIONSHIPS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_NAMESPACES = (
    f'xmlns:w="{_SCHEMAS}/wordprocessingml/2006/main" xmlns:m="{_SCHEMAS}/officeDocument/2006/math" '
    f'xmlns:r="{_RELATIONSHIPS}" xmlns:wp="{_SCHEMAS}/drawingml/2006/wordprocessingDrawing" '
    f'xmlns:a="{_SCHEMAS}/drawingml/2006/main" xmlns:pic="{_SCHEMAS}/drawingml/2006/picture" '
    'xmlns:v="urn:schemas-microsoft-com:vml"'
)
_LANGUAGES = {"ru": "ru-RU", "en": "en-GB"}
_BULLETS = (
    '<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="bullet"/>'
    '<w:pStyle w:val="ListBullet"/><w:lvlText w:val="–"/><w:pPr><w:ind w:left="357" w:hanging="357"/></w:pPr></w:lvl>'
    '</w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>'
)
_SETTINGS = (
    '<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" '
    'w:val="15"/></w:compat><m:mathPr><m:mathFont m:val="Cambria Math"/><m:brkBin m:val="repeat"/><m:dispDef/>'
    '<m:defJc m:val="left"/></m:mathPr>'
)
SIDES = ("top", "left", "bottom", "right")


def twips(points: float) -> int:
    return round(points * 20)


def borders(sides: Sequence[str], eighths: int, colour: str, space: int = 0) -> str:
    return "".join(
        f'<w:{side} w:val="single" w:sz="{eighths}" w:space="{space}" w:color="{colour}"/>' for side in sides
    )


def shading(colour: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{colour}"/>'


def type_size(points: float) -> str:
    return f'<w:sz w:val="{round(points * 2)}"/>'


def _spacing(before: float, after: float) -> str:
    return f'<w:spacing w:before="{twips(before)}" w:after="{twips(after)}"/>'


def _colour(colour: str) -> str:
    return f'<w:color w:val="{colour}"/>'


_KEEP, _BOLD, _CENTRE, _GREY = "<w:keepNext/>", "<w:b/>", '<w:jc w:val="center"/>', _colour("505050")
_DOTS = f'<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="{twips(TEXT_WIDTH)}"/></w:tabs>'
# Word wants properties in the order of its schema. Built-in styles are spelt as it spells them.
_PARAGRAPH_STYLES = {
    "Title": (_KEEP + _spacing(0, 14) + _CENTRE, _BOLD + type_size(16)),
    "Subtitle": (_KEEP + _spacing(0, 4) + _CENTRE, _GREY),
    "heading 1": (_KEEP + _spacing(16, 6) + '<w:outlineLvl w:val="0"/>', _BOLD + type_size(14)),
    "heading 2": (_KEEP + _spacing(12, 4) + '<w:outlineLvl w:val="1"/>', _BOLD + type_size(13)),
    "heading 3": (_KEEP + _spacing(10, 3) + '<w:outlineLvl w:val="2"/>', _BOLD),
    "TOC Heading": (_KEEP + _spacing(6, 6), _BOLD + type_size(14)),
    **{f"toc {level}": (f'{_DOTS}{_spacing(0, 2)}<w:ind w:left="{280 * (level - 1)}"/>', "") for level in (1, 2, 3)},
    "Lead": (_KEEP + _spacing(7, 3), ""),
    "List Bullet": ('<w:numPr><w:numId w:val="1"/></w:numPr>' + _spacing(0, 3), ""),
    "Note": (_spacing(2, 4), type_size(10)),
    "Notice": (
        f'<w:pBdr>{borders(SIDES, 6, "8A5300", 4)}</w:pBdr>{_spacing(8, 8)}<w:ind w:left="100" w:right="100"/>',
        "",
    ),
    "Equation": (_spacing(2, 3) + '<w:ind w:left="357"/>', ""),
    "caption": (_spacing(8, 4), type_size(11)),
    "Figure": (_KEEP + _spacing(8, 0) + _CENTRE, ""),
    "Table Text": (_spacing(1, 1), type_size(10)),
    "After Table": ('<w:spacing w:before="0" w:after="0" w:line="120" w:lineRule="exact"/>', type_size(4)),
    "footer": (f'<w:tabs><w:tab w:val="right" w:pos="{twips(TEXT_WIDTH)}"/></w:tabs>', _GREY + type_size(8)),
}
# One for each mark of the document.
_CHARACTER_STYLES = {
    "Strong": _BOLD,
    "Source": _GREY,
    "Code": '<w:rFonts w:ascii="Courier New" w:hAnsi="Courier New"/>' + type_size(9),
    "Used": _BOLD,
    "Passed": _BOLD + _colour("1B6B34"),
    "Failed": _BOLD + _colour("B3261E"),
    "Warning": _colour("8A5300"),
}
_TABLE_STYLES = {"Plain Grid": "", "Table Grid": borders((*SIDES, "insideH", "insideV"), 4, "5A5A5A")}


def _style(kind: str, name: str, inside: str) -> str:
    id = name.title().replace(" ", "")
    return f'<w:style w:type="{kind}" w:styleId="{id}"><w:name w:val="{name}"/>{inside}</w:style>'


def _styles(language: str) -> str:
    font = " ".join(f'w:{script}="Times New Roman"' for script in ("ascii", "hAnsi", "eastAsia", "cs"))
    margins = "".join(f'<w:{side} w:w="{twips(CELL_PADDING)}" w:type="dxa"/>' for side in ("left", "right"))
    styles = [
        f'<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts {font}/>{type_size(12)}<w:lang w:val="{language}"/></w:rPr>'
        f"</w:rPrDefault><w:pPrDefault><w:pPr><w:widowControl/>{_spacing(0, 5)}</w:pPr></w:pPrDefault></w:docDefaults>",
        '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/></w:style>',
    ]
    for name, (paragraph, run) in _PARAGRAPH_STYLES.items():
        inside = f'<w:basedOn w:val="Normal"/><w:qFormat/><w:pPr>{paragraph}</w:pPr><w:rPr>{run}</w:rPr>'
        styles.append(_style("paragraph", name, inside))
    styles += [_style("character", name, f"<w:rPr>{run}</w:rPr>") for name, run in _CHARACTER_STYLES.items()]
    for name, rules in _TABLE_STYLES.items():
        inside = f"<w:tblPr><w:tblBorders>{rules}</w:tblBorders><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>"
        styles.append(_style("table", name, inside))
    return "".join(styles)


def _footer(text: str) -> str:
    page, pages = (
        f'<w:fldSimple w:instr="{name}"><w:r><w:t>1</w:t></w:r></w:fldSimple>' for name in ("PAGE", "NUMPAGES")
    )
    return (
        f'<w:p><w:pPr><w:pStyle w:val="Footer"/></w:pPr><w:r><w:t>{xml_text(text)}</w:t><w:tab/></w:r>'
        f'{page}<w:r><w:t xml:space="preserve"> / </w:t></w:r>{pages}</w:p>'
    )


def _margins(document: Document) -> dict[str, tuple[str, str]]:
    """The headers and footers by name, each with its kind and content."""
    blank = {"blank": ("footer", "<w:p/>")} if document.title_page else {}
    if not document.framed:
        return blank | {"footer": ("footer", _footer(document.footer))}
    blocks = {"footer_first": frame.first_block(document), "footer": frame.later_block(document)}
    footers = {name: ("footer", word_frame.footer(it, document.footer, document.lang)) for name, it in blocks.items()}
    headers = ["header", "header_first", *(["header_title"] if document.title_page else [])]
    return blank | footers | dict.fromkeys(headers, ("header", word_frame.header(document.lang)))


def section(document: Document, is_title_page: bool = False) -> str:
    if is_title_page:
        parts = [("footer", "default", "blank"), *([("header", "default", "header_title")] * document.framed)]
    elif document.framed:
        parts = [(kind, "default", kind) for kind in ("header", "footer")]
        parts += [(kind, "first", f"{kind}_first") for kind in ("header", "footer")]
    else:
        parts = [("footer", "default", "footer")]
    sides = {"top": 20.0, "right": 15, "bottom": 20, "left": 25, "header": 10, "footer": 10, "gutter": 0}
    sides |= frame.MARGINS | {"header": frame.TOP, "footer": word_frame.FOOTER_MARGIN} if document.framed else {}
    margins = " ".join(f'w:{side}="{word_frame.from_mm(length)}"' for side, length in sides.items())
    named = "".join(f'<w:{kind}Reference w:type="{pages}" r:id="{name}"/>' for kind, pages, name in parts)
    first_differs = "<w:titlePg/>" if document.framed and not is_title_page else ""
    return f'<w:sectPr>{named}<w:pgSz w:w="11906" w:h="16838"/><w:pgMar {margins}/>{first_differs}</w:sectPr>'


def _relationships(targets: Sequence[tuple[str, str, str]]) -> str:
    inside = "".join(f'<Relationship Id="{id}" Type="{kind}" Target="{target}"/>' for id, kind, target in targets)
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{inside}</Relationships>'


def package(document: Document, body: str, pictures: Sequence[bytes]) -> bytes:
    """`body` refers to the PNG pictures as `picture1`, `picture2` and so on. The same document gives the same bytes."""
    language = _LANGUAGES[document.lang]
    has_contents = any(isinstance(block, Contents) for block in document.blocks)
    margins = _margins(document)
    beside = {
        "styles": ("styles", _styles(language)),
        "numbering": ("numbering", _BULLETS),
        "settings": ("settings", '<w:updateFields w:val="true"/>' * has_contents + _SETTINGS),
        **{name: ("ftr" if kind == "footer" else "hdr", inside) for name, (kind, inside) in margins.items()},
    }
    kinds = {name: margins[name][0] if name in margins else name for name in beside}
    main = {"document": ("document", f"<w:body>{body}{section(document)}</w:body>"), **beside}
    media = {f"picture{number}": picture for number, picture in enumerate(pictures, 1)}
    vendor = "application/vnd.openxmlformats"
    types = "".join(
        f'<Override PartName="/word/{name}.xml" ContentType="{vendor}-officedocument.wordprocessingml.'
        f'{kinds.get(name, "document.main")}+xml"/>'
        for name in main
    )
    parts = {
        "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        f'<Default Extension="rels" ContentType="{vendor}-package.relationships+xml"/>'
        '<Default Extension="png" ContentType="image/png"/><Default Extension="xml" ContentType="application/xml"/>'
        f'<Override PartName="/docProps/core.xml" ContentType="{vendor}-package.core-properties+xml"/>{types}</Types>',
        "_rels/.rels": _relationships(
            [
                ("document", f"{_RELATIONSHIPS}/officeDocument", "word/document.xml"),
                ("core", f"{_SCHEMAS}/package/2006/relationships/metadata/core-properties", "docProps/core.xml"),
            ]
        ),
        "docProps/core.xml": f'<cp:coreProperties xmlns:cp="{_SCHEMAS}/package/2006/metadata/core-properties" '
        f'xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>{xml_text(document.title[:255])}</dc:title>'
        f"<dc:language>{language}</dc:language></cp:coreProperties>",
        "word/_rels/document.xml.rels": _relationships(
            [(name, f"{_RELATIONSHIPS}/{kind}", f"{name}.xml") for name, kind in kinds.items()]
            + [(name, f"{_RELATIONSHIPS}/image", f"media/{name}.png") for name in media]
        ),
        **{f"word/{name}.xml": f"<w:{tag} {_NAMESPACES}>{inside}</w:{tag}>" for name, (tag, inside) in main.items()},
    }
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, xml in parts.items():
            declared = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n' + xml
            archive.writestr(zipfile.ZipInfo(name), declared, zipfile.ZIP_DEFLATED)
        for name, picture in media.items():
            archive.writestr(zipfile.ZipInfo(f"word/media/{name}.png"), picture)
    return file.getvalue()

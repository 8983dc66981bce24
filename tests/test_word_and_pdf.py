"""Word and PDF files, read back by other libraries than made them."""

import io
import random
import re
import zipfile

import docx
import pypdf
import pytest
from support import driven, refused

from pilecode.tools.report import api, paper, pdf, word
from pilecode.tools.report.document import Cell, Document, Equation, Figure, Fold, Heading, Paragraph, Span, Table
from pilecode.tools.report.maths import (
    Brackets,
    Fraction,
    Letter,
    Linked,
    Number,
    Root,
    Script,
    Sign,
    Words,
    joined,
    plain,
    row,
    symbol,
)

SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 20"><rect width="30" height="10"/></svg>'
MARKUP = [
    '#panic("x")',
    '")+panic("x',
    "]#[*b*_i_$x$`c`@r<l>//n",
    "</w:t></w:r><w:fldSimple/>",
    "&amp;&#0;]]><!--",
    "{INCLUDETEXT\\a.txt}",
]
RIGHT_MARGIN = 595.28 - 15 / 25.4 * 72


def document(*blocks, lang="ru"):
    return Document("Свая", lang, blocks, "Записка", "колонтитул")


def as_word(made):
    return docx.Document(io.BytesIO(word.render(made)))


def as_pdf(made):
    return pypdf.PdfReader(io.BytesIO(pdf.render(made)))


def word_text(made):
    return "".join(as_word(made).element.xpath("//w:t/text() | //m:t/text()"))


def pdf_text(made):
    return "".join(page.extract_text() for page in as_pdf(made).pages)


def cells(*texts):
    return [Cell([text]) for text in texts]


def everywhere(text):
    """The text in each of 13 places, one of them an equation."""
    blocks = [
        Heading(text),
        Paragraph([text, Span(text, "strong", "t"), Words(text)]),
        Equation(row(Letter("x"), Sign("="), Words(text)), "(1)"),
        Table([cells(text)], [cells(text)], "l", [text], "t"),
        Figure(SVG, 40, 20, text),
        Fold([text], []),
    ]
    return Document(text, "en", blocks, text, text)


def long_sum(terms):
    return joined((row(Number(f"{7000 + n},5"), Sign("·"), Number("2")) for n in range(terms)), Sign("+"))


def wide_table(columns, rows=3):
    body = [cells(f"row{r}", *(f"{r + 1}{c:03},25" for c in range(columns))) for r in range(rows)]
    return Table([cells("head", *(f"c{c}" for c in range(columns)))], body, "l" + "r" * columns, ["wide"], "wide")


def rightmost_text(made):
    """Where the last piece of text on any line starts, in points."""
    starts = []

    def visit(text, page, line, *_):
        if text.strip():
            starts.append(line[4] * page[0] + page[4])

    for page in as_pdf(made).pages:
        page.extract_text(visitor_text=visit)
    return max(starts)


@pytest.mark.parametrize("read", [word_text, pdf_text])
@pytest.mark.parametrize(("lang", "capacity"), [("ru", "739,2кН"), ("en", "739.2kN")])
def test_the_note_of_a_pile_has_its_capacity(read, lang, capacity):
    assert capacity in re.sub(r"\s", "", read(api.document(driven(), lang, plain=True)))


@pytest.mark.parametrize("text", MARKUP)
def test_markup_stays_text(text):
    made = everywhere(text)
    file = as_word(made)
    assert "".join(file.element.xpath("//w:t/text()")).count(text) == 11
    assert file.core_properties.title == text
    assert file.sections[0].footer.paragraphs[0].text.startswith(text)
    assert file.element.xpath("//wp:docPr/@descr") == [text]
    assert not file.element.xpath("//w:fldSimple | //w:instrText | //w:fldChar")
    assert re.sub(r"\s", "", pdf_text(made)).count(text) == 13


@pytest.mark.parametrize("letter", ["\x00", "\x0b", "\x13", "\x1b", "\x85", "\u202e", "\ud800", "\uffff"])
def test_control_characters_are_replaced(letter):
    made = everywhere(f"a{letter}b")
    assert word_text(made).count("a\ufffdb") == 12
    assert as_pdf(made).metadata.title == "a\ufffdb"


def test_empty_parts_are_set():
    blocks = [*everywhere("").blocks, Table([], [], "l"), Table([cells("head")], [], "l"), Equation(row())]
    assert "head" in word_text(document(*blocks))
    assert "head" in pdf_text(document(*blocks))


@pytest.mark.parametrize("read", [word_text, pdf_text])
def test_folds_are_opened_or_left_out(read):
    hidden = Fold(["screen"], [Paragraph(["unseen"], anchor="gone")], screen_only=True)
    text = read(document(Fold(["outer"], [Paragraph([Span("inner", link="gone")])]), hidden))
    assert [part in text for part in ("outer", "inner", "screen", "unseen")] == [True, True, False, False]


@pytest.mark.parametrize("render", [word.render, pdf.render])
def test_the_same_document_gives_the_same_bytes(render):
    assert render(everywhere("x")) == render(everywhere("x"))


def test_word_is_a4_with_styles_a_language_and_page_numbers():
    file = as_word(document(Heading("Один"), Heading("Два", 2), wide_table(3)))
    section = file.sections[0]
    assert (round(section.page_width.mm), round(section.page_height.mm)) == (210, 297)
    assert [part.style.name for part in file.paragraphs[:4]] == ["Subtitle", "Title", "Heading 1", "Heading 2"]
    assert file.styles.element.xpath("//w:lang/@w:val") == ["ru-RU"]
    assert section.footer._element.xpath("//w:fldSimple/@w:instr") == ["PAGE", "NUMPAGES"]
    assert file.tables[0].style.name == "Table Grid"
    assert [bool(line._tr.xpath("w:trPr/w:tblHeader")) for line in file.tables[0].rows] == [True, False, False, False]


def test_word_has_every_style_that_it_uses():
    marks = [Span("x", mark) for mark in ("strong", "source", "code", "used", "passed", "failed", "warning")]
    paragraphs = [Paragraph(marks, style) for style in ("", "lead", "item", "note", "notice")]
    file = as_word(document(*paragraphs, Heading("x", 3), *everywhere("x").blocks))
    used = set(file.element.xpath("//w:pStyle/@w:val | //w:rStyle/@w:val | //w:tblStyle/@w:val"))
    assert len(used) > 20
    assert used <= set(file.styles.element.xpath("//w:style/@w:styleId"))


def test_word_equations_are_native_and_roots_have_a_degree():
    power = Script(Brackets(Fraction(Letter("a"), Number("2,5"))), None, Number("3"))
    body = as_word(
        document(Equation(Root(row(power, Sign("+"), Script(Letter("h"), Words("0"), Number("2"))))))
    ).element
    assert len(body.xpath("//m:oMathPara/m:oMath/m:rad[m:radPr/m:degHide][m:deg]")) == 1
    assert body.xpath("//m:rad/m:e/m:sSup/m:e/m:d/m:e/m:f/m:den//m:t/text()") == ["2,5"]
    assert body.xpath("//m:sSubSup/m:sub//m:t/text() | //m:sSubSup/m:sup//m:t/text()") == ["0", "2"]


def test_a_bar_over_a_letter_is_kept():
    made = document(Equation(Letter("l\u0304")))
    assert as_word(made).element.xpath("//m:bar/m:e//m:t/text()") == ["l"]
    assert "\u0304" in pdf_text(made)


def test_word_marks_cells_and_holds_pictures():
    table = Table([], [[Cell(["1"]), Cell(["2"], "used")]], "cc")
    made = document(table, Figure(SVG, 1280, 640, "wide"))
    file = as_word(made)
    assert file.element.xpath("//w:tc[w:tcPr/w:shd][w:tcPr/w:tcBorders]//w:t/text()") == ["2"]
    (picture,) = file.inline_shapes
    assert (picture.width.pt, picture.height.pt) == pytest.approx((paper.TEXT_WIDTH, paper.TEXT_WIDTH / 2))
    assert zipfile.ZipFile(io.BytesIO(word.render(made))).read("word/media/picture1.png").startswith(b"\x89PNG")


def test_a_symbol_leads_to_its_definition():
    anchor = "q-" + "long-name" * 8
    definition = Table([[Cell(["defined"], anchor=anchor)]], [cells("x")] * 120, "l")
    made = document(Paragraph([Linked(symbol("F_d"), anchor)]), *[Paragraph(["text"])] * 60, definition)
    body = as_word(made).element
    (name,) = body.xpath("//w:hyperlink/@w:anchor")
    assert re.fullmatch(r"\w{1,40}", name)
    assert body.xpath(f"//w:p[w:bookmarkStart/@w:name='{name}']//w:t/text()") == ["defined"]
    file = as_pdf(made)
    target = file.pages[0]["/Annots"][0].get_object()["/Dest"]
    page = file.named_destinations[target].page if isinstance(target, str) else target[0]
    assert page.get_object() == next(page for page in file.pages if "defined" in page.extract_text())


def test_pdf_is_a4_with_bookmarks_page_numbers_and_repeated_heads():
    file = as_pdf(document(Heading("Один"), Heading("Два", 2), wide_table(3, rows=70)))
    assert [round(float(side)) for side in file.pages[0].mediabox[2:]] == [595, 842]
    assert (file.outline[0].title, file.outline[1][0].title, file.root_object["/Lang"]) == ("Один", "Два", "ru")
    assert [("head" in page.extract_text(), page.extract_text()[-5:]) for page in file.pages] == [
        (True, "1 / 2"),
        (True, "2 / 2"),
    ]
    fonts = {font.get_object()["/BaseFont"] for font in file.pages[0]["/Resources"]["/Font"].values()}
    assert all("NewCM" in font for font in fonts)


def test_a_long_sum_is_broken_at_its_signs_and_loses_nothing():
    lines = [plain(line) for line in paper.equation_lines(long_sum(60), "(7.8)")]
    assert len(lines) > 8
    assert all(line.endswith("+") for line in lines[:-1])
    assert lines[0] + "".join(line.removeprefix("+") for line in lines[1:]) == plain(long_sum(60))
    assert len(as_word(document(Equation(long_sum(60), "(7.8)"))).element.xpath("//m:oMathPara")) == len(lines)


def test_what_is_too_wide_to_stand_whole_keeps_its_value():
    generator = random.Random(9)

    def grown(depth):
        if not depth:
            return Number(str(generator.randint(2, 99)))
        first, second = grown(depth - 1), grown(depth - 1)
        product = row(Brackets(first), Sign("·"), Brackets(second))
        added = row(first, Sign("+"), second)
        return generator.choice([added, product, Fraction(first, second), Root(added), Brackets(added)])

    def value(maths):
        return eval(maths.replace("×", "*").replace("·", "*").replace("√", "sqrt"), {"sqrt": lambda x: x**0.5})

    for maths in (grown(6) for _ in range(30)):
        lines = paper.broken(maths, 20)
        assert max(map(paper.ems, lines)) <= 20
        text = re.sub(r"([+×])\n\1|\n", r"\1", "\n".join(map(plain, lines)))
        assert value(text) == pytest.approx(value(plain(maths)))


@pytest.mark.parametrize("columns", [3, 12, 40])
def test_a_wide_table_fits_and_keeps_every_cell(columns):
    made = document(wide_table(columns))
    tables = as_word(made).tables
    assert (len(tables) > 1) == (columns == 40)
    assert all(sum(column.width.mm for column in table.columns) <= 170.1 for table in tables)
    assert all(table.cell(2, 0).text == "row1" for table in tables)
    for text in (word_text(made), pdf_text(made)):
        assert all(text.count(f"3{column:03},25") == 1 for column in range(columns))


@pytest.mark.parametrize(
    "block",
    [
        Equation(long_sum(60), "(1)"),
        Equation(Root(Fraction(long_sum(30), Number("2")))),
        Equation(Script(Letter("x"), long_sum(30))),
        Paragraph([Fraction(long_sum(30), Number("2"))]),
        Table([], [[Cell(["text " * 40]), Cell([Root(long_sum(30))])]], "ll"),
        wide_table(40),
        Table([], [cells("text " * 40, "Ш" * 100, "W" * 21, "x")], "llll"),
    ],
)
def test_nothing_runs_off_a_pdf_page(block):
    assert 300 < rightmost_text(document(block)) < RIGHT_MARGIN


def test_a_pdf_too_large_for_memory_is_refused():
    table = Table([], [cells("1", "2")] * 25_001, "ll")
    assert "50002 cells" in refused(pdf.render, document(table))

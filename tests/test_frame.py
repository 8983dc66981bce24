"""The frame, title blocks, title page and contents. Sizes are those of ГОСТ Р 21.101-2026, appendices Е and Ж."""

import io
import os
import re
import shutil
import subprocess
import zipfile
from dataclasses import fields, replace
from pathlib import Path

import docx
import pypdf
import pytest
from lxml import etree
from support import EXAMPLE, command, driven

from pilecode.tools.report import frame, html, pdf, word
from pilecode.tools.report.api import document
from pilecode.tools.report.document import Contents, Document, Heading, Imprint, Paragraph

IMPRINT = Imprint("Склад", "12-КЖ.РР", "П", "Бюро", "Первый", "Второй", "Третий", "Четвёртый", "2026-03-31")
BLOCKS = [Contents("Содержание"), Heading("Грунты", new_page=True), Heading("Сваи", 2, new_page=True), Paragraph(["т"])]
NOTE = Document("Фундаменты", "ru", BLOCKS, "Записка", "колонтитул", IMPRINT, title_page=True, framed=True)
MARKUP = '#panic("x")</w:t><b>&amp;'
HOSTILE = replace(NOTE, imprint=Imprint(*[MARKUP] * len(fields(Imprint))), blocks=[Contents(MARKUP), Heading(MARKUP)])


def pages_of(content):
    return [re.sub(r"\s", "", page.extract_text()) for page in pypdf.PdfReader(io.BytesIO(content)).pages]


def assert_is_the_note(pages):
    title, first, *later = pages
    assert all(it in title for it in ("СКЛАД", "Фундаменты", "12-КЖ.РР", "Бюро", "Четвёртый", "2026", "Инв.№подл."))
    assert "Изм." not in title
    assert all(it in first for it in ("12-КЖ.РР", "Разраб.Первый31.03.26", "Н.контр.Четвёртый", "Листов", "П24"))
    assert re.search(r"Грунты\.+3Сваи\.+4", first)
    assert ["12-КЖ.РР" in it and "Изм." in it and "Разраб." not in it for it in later] == [True, True]


def test_a_pdf_has_a_title_page_then_form_5_then_form_6():
    assert_is_the_note(pages_of(pdf.render(NOTE)))


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
def test_libreoffice_sets_the_word_file_alike(tmp_path):
    (tmp_path / "note.docx").write_bytes(word.render(NOTE))
    (tmp_path / "pile.docx").write_bytes(word.render(document(driven(), "ru")))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    convert = ["soffice", profile, "--headless", "--convert-to", "pdf", "note.docx", "pile.docx"]
    subprocess.run(convert, cwd=tmp_path, check=True, capture_output=True, timeout=300)
    assert_is_the_note(pages_of((tmp_path / "note.pdf").read_bytes()))
    pile = pages_of((tmp_path / "pile.pdf").read_bytes())
    assert "739,2" in "".join(pile) and all("Изм." in page for page in pile)


@pytest.mark.skipif("PILECODE_OOXML_SCHEMAS" not in os.environ, reason="the ISO/IEC 29500 schemas are not at hand")
def test_word_files_follow_the_schemas():
    path = Path(os.environ["PILECODE_OOXML_SCHEMAS"]) / "wml.xsd"
    # The published schemas use `xml:space`, and do not say where it is defined.
    space = "http://www.w3.org/XML/1998/namespace"
    start = '<schema xmlns="http://www.w3.org/2001/XMLSchema"'

    class Resolver(etree.Resolver):
        def resolve(self, url, id, context):
            defined = f'{start} targetNamespace="{space}"><attribute name="space" type="string"/></schema>'
            return self.resolve_string(defined, context) if url.endswith("xml.xsd") else None

    parser = etree.XMLParser(no_network=True)
    parser.resolvers.add(Resolver())
    tree = etree.parse(str(path), parser)
    for imported in tree.iterfind(f"*[@namespace='{space}']"):
        tree.getroot().remove(imported)
    tree.getroot().insert(
        0, etree.fromstring(f'{start}><import namespace="{space}" schemaLocation="xml.xsd"/></schema>')[0]
    )
    schema = etree.XMLSchema(tree)
    for made in (NOTE, HOSTILE, replace(NOTE, framed=False), document(driven(), "ru", full=True)):
        archive = zipfile.ZipFile(io.BytesIO(word.render(made)))
        parts = [name for name in archive.namelist() if re.fullmatch(r"word/\w+\.xml", name)]
        assert len(parts) >= 5
        for name in parts:
            assert schema.validate(etree.fromstring(archive.read(name))), (name, schema.error_log.last_error)
    assert not schema.validate(etree.fromstring(archive.read("word/document.xml").replace(b"w:pStyle", b"w:style")))


@pytest.mark.parametrize(("block", "height"), [(frame.first_block(NOTE), 40), (frame.later_block(NOTE), 15)])
def test_the_cells_of_a_title_block_cover_it_once(block, height):
    covered = [(it.column + x, it.row + y) for it in block.boxes for x in range(it.columns) for y in range(it.rows)]
    assert (sum(block.widths), sum(block.heights)) == (185, height)
    assert sorted(covered) == [(x, y) for x in range(len(block.widths)) for y in range(len(block.heights))]


def test_the_title_blocks_of_word_are_tables_as_wide_as_the_frame():
    section = docx.Document(io.BytesIO(word.render(NOTE))).sections[1]
    (first,), (later,) = section.first_page_footer.tables, section.footer.tables
    assert [round(it.width.mm) for it in first.columns] == [10, 10, 10, 10, 15, 10, 70, 15, 15, 20]
    assert [round(it.width.mm) for it in later.columns] == [10, 10, 10, 10, 15, 10, 110, 10]
    assert section.different_first_page_header_footer and first.cell(0, 6).text == "12-КЖ.РР"


def test_the_title_stays_text():
    file = docx.Document(io.BytesIO(word.render(HOSTILE)))
    assert file.sections[1].footer.tables[0].cell(0, 6).text == MARKUP
    assert [page.count(MARKUP) >= 5 for page in pages_of(pdf.render(HOSTILE))] == [True, True]
    assert "<b>" not in html.render(HOSTILE).decode().lower()


def test_a_text_too_long_for_its_cell_is_cut_short():
    block = frame.first_block(replace(NOTE, imprint=Imprint(organisation="институт " * 500, developer="Ш" * 99)))
    cut = [it for it in block.boxes if it.text.endswith("…")]
    assert [(it.size, it.text[:2]) for it in cut] == [(5, "ШШ"), (5, "ин")]


def test_a_note_is_framed_unless_it_is_plain(tmp_path):
    for options, is_framed in (([], True), (["--plain"], False)):
        assert command("run", EXAMPLE, "--lang", "ru", "--report", tmp_path / "a.pdf", *options).exit_code == 0
        text = "".join(pages_of((tmp_path / "a.pdf").read_bytes()))
        assert ("Кол.уч" in text) == is_framed and "отглубиныострия" in text

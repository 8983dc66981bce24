"""A project as a workbook: it says all that YAML says, and each fault names its cell."""

import copy
import datetime
import io
import multiprocessing
import os
import re
import shutil
import signal
import sys
import unicodedata
from functools import cache

import openpyxl
import pytest
from russian import lines, program_text
from support import ROOT, command, example_site, refused, write

import pilecode
from pilecode.tools.report import api
from pilecode.tools.site.source import Source
from pilecode.tools.workbook.projects import open_project, project_text
from pilecode.tools.workbook.terms import Terms
from pilecode.yaml_reader import parse_document, read_document

SITE = ROOT / "examples" / "site"
GENERAL, FOUNDATIONS = "Общие данные", "Фундаменты"


@cache
def template():
    return pilecode.workbook_bytes(pilecode.new_site(lang="ru"), lang="ru")


@cache
def small():
    """Without the long sheet that nothing reads, and with five foundations."""
    book = openpyxl.load_workbook(io.BytesIO(template()))
    del book["Справочник"]
    book[FOUNDATIONS].delete_rows(9, 20)
    book["Нагрузки"].delete_rows(23, 100)
    return saved(book)


@pytest.fixture
def book():
    return openpyxl.load_workbook(io.BytesIO(small()))


def saved(book):
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def cell(sheet, row, heading):
    """By the start of the row's first cell and of the column's heading."""
    column = next(it.column for it in sheet[2] if str(it.value).startswith(heading))
    return next(line[column - 1] for line in sheet.iter_rows(min_row=3) if str(line[0].value).startswith(row))


def place(found):
    return f"{found.parent.title}!{found.coordinate}"


def faults(book, folder):
    (path := folder / "проект.xlsx").write_bytes(saved(book))
    with pytest.raises(pilecode.Refusal) as caught:
        pilecode.design_site(path)
    assert caught.value.lang == "ru"
    return {fault.field: fault.message["ru"] for fault in caught.value.faults}


def test_workbook_and_yaml_agree(tmp_path):
    """The workbook is Russian and the YAML English, so that the translation of the example is tried too."""
    (tmp_path / "a.xlsx").write_bytes(template())
    assert command("convert", tmp_path / "a.xlsx", tmp_path / "b.yaml").exit_code == 0
    assert read_document(tmp_path / "b.yaml") == pilecode.new_site(lang="ru")
    assert command("new", "site", "-o", tmp_path / "c.yaml").exit_code == 0
    assert not re.search("[А-я]", (tmp_path / "c.yaml").read_text("utf-8"))
    book, text = pilecode.design_site(tmp_path / "a.xlsx"), pilecode.design_site(tmp_path / "c.yaml")
    assert (book.lang, book.status, book.complete, book.waived) == ("ru", "passed", True, [])
    book.write(tmp_path / "out.xlsx")
    cells = [
        str(it) for sheet in openpyxl.load_workbook(tmp_path / "out.xlsx") for row in sheet.values for it in row if it
    ]
    for texts in (cells, [repr(book)], lines(api.document(book, "ru").blocks)):
        assert program_text(it.replace(str(tmp_path), "").replace(".xlsx", "") for it in texts) == set()
    assert any("«Ростверк: высота приложения нагрузок" in it["text"] for it in book.warnings)
    assert len(book.foundations) >= 12
    for ours, theirs in zip(book.foundations, text.foundations, strict=True):
        numbers = [[(it["check"], it["utilisation"]) for it in found["checks"]] for found in (ours, theirs)]
        assert numbers[0] == numbers[1] != []


def test_a_project_with_outside_files_becomes_one_workbook(tmp_path):
    folder = shutil.copytree(SITE, tmp_path / "site")
    assert pilecode.convert(folder / "project.yaml", tmp_path / "whole.xlsx") == []
    shutil.rmtree(folder)
    assert pilecode.design_site(tmp_path / "whole.xlsx").foundations == example_site().foundations


def test_a_file_that_is_no_plain_table_stays_outside_and_is_named(tmp_path):
    folder = shutil.copytree(SITE, tmp_path / "site")
    # With no column of names, the sounding is called after its file.
    write(folder / "cpt.csv", "Глубина, м;qc, МПа\n1;2\n2;3\n")
    strata = (folder / "boreholes.csv").read_text("utf-8").replace("Глубина, м;", "Глубина, м;;Цвет")
    write(folder / "boreholes.csv", strata.replace("С-1;1;0;3,4", "С-1;1;0;3,4;бурый"))
    (told,) = pilecode.convert(folder / "project.yaml", tmp_path / "p.yaml")
    assert "cpt.csv" in told
    source = open_project(tmp_path / "p.yaml")
    assert source.document["files"]["soundings"] == [{"file": "site/cpt.csv"}]
    assert source.document["files"]["boreholes"]["table"][3] == ["С-1", "1", 0, 3.4, "бурый"]
    assert source.read(("files", "boreholes"))["С-1"][0]["bottom"] == 3.4


def test_every_kind_of_value_comes_back():
    document = copy.deepcopy(pilecode.new_site(lang="ru"))
    document["title"] |= {"date": "01.02.2026", "code": "=1+1", "stage": "1.10"}
    document["axes"] = {"x": {"1/2": 3, "1.10": "6000 mm"}, "y": {"А": 0}}
    document["plan"] = {"borehole_reach": 40}
    document["load_cases"] = [{"name": "1.10", "duration": "short", "gamma_f": 1.4, "reversible": True}]
    document["soils"] = {"2": {"swelling": True, "f": 0}}
    document["defaults"] |= {
        "grid": {"n_x": 2, "n_y": 2, "spacing": 1.2, "spacing_y": 1},
        "conditions": {"seismic": {"intensity": 7}, "swelling": True, "frost_heave": False},
        "waive": {"beyond.corrosion": "Лист 5; см. СП 28", "building.tilt": "Лист 6"},
    }
    tests = [{"steps": [{"load": 100 * n, "s": n + 0.5} for n in (1, 2)]}, {"steps": [{"load": 90, "s": 1}]}]
    document["foundations"] = [
        {"name": ["Ф-1", "Ф-2"], "borehole": ["С-1", "С-2"], "grid": {"n_x": 3, "n_y": 1, "spacing": 1}},
        {"name": "1.10", "at": {"x": 1, "y": -2.5}, "pile": {"tests": tests, "head": None}, "cap": {"h": "0.9 m"}},
        {"name": "Ф-3", "piles": [{"x": -1, "y": 0}, {"x": 1, "y": 0}], "given": {"capacity": {"R": 3200}}},
        {"name": "Ф-5", "cap": {"outline": [{"x": 0, "y": 1}, {"x": 2, "y": 0}]}, "columns": [{"loads": "К", "x": 1}]},
        {"name": "Ф-4", "conditions": {"seismic": False}, "waive": {"beyond.corrosion": None}, "pile": {"u_u": 5}},
    ]
    document["search"] |= {"bar_diameters": [12, 16], "bar_spacings": [200], "common_stratum": True}
    document["search"] |= {"sections": [{"d": 0.3}, {}], "layouts": [{"piles": [{"x": 0, "y": 0}], "cap": {"h": 600}}]}
    more = {"file": "a b.csv", "compression": "negative", "axes": {"M_x": "-MZ"}, "zero": ["H_x"], "prefix": "B"}
    loads = document["files"]["loads"]
    loads += [more | {"columns": {"Сила «N» № 2": "N, tf", "D": "ignore"}}, copy.deepcopy(loads[0])]
    assert pilecode.read_workbook(pilecode.workbook_bytes(document, lang="ru")) == document
    assert parse_document(project_text(document)) == document


def test_an_empty_cell_takes_the_default_and_a_new_column_is_read(book):
    sheet = book[FOUNDATIONS]
    cell(sheet, "Ф-1", "Число свай вдоль x").value = 3
    added = sheet.max_column + 1
    sheet.cell(2, added, "Свая: сопряжение с ростверком")
    sheet.cell(cell(sheet, "Ф-1", "Фундамент").row, added, unicodedata.normalize("NFD", "Жёсткое "))
    cell(book[GENERAL], "Дата", "Значение").value = datetime.date(2026, 2, 1)
    cell(book[GENERAL], "Предельная осадка", "Значение").value = "80,5"
    document = pilecode.read_workbook(saved(book))
    assert document["foundations"][0]["grid"] == document["defaults"]["grid"] | {"n_x": 3}
    assert document["foundations"][0]["pile"]["head"] == "fixed"
    assert (document["title"]["date"], document["defaults"]["design"]["s_u"]) == ("01.02.2026", 80.5)


def test_a_workbook_outlives_new_titles_and_the_loss_of_its_keys(book):
    for sheet in book:
        for found in (it for row in sheet.iter_rows() for it in row if isinstance(it.value, str)):
            found.value = found.value.replace("высота ростверка", "прежнее имя").replace("жёсткое", "прежнее слово")
    other = openpyxl.load_workbook(io.BytesIO(small()))
    del other["Ключи"]
    for changed in (book, other):
        assert pilecode.read_workbook(saved(changed))["defaults"] == pilecode.new_site(lang="ru")["defaults"]


def test_faults_of_every_kind_name_their_cells_at_once(book, tmp_path):
    sheet, general = book[FOUNDATIONS], book[GENERAL]
    book["Оси"].append(["по X", datetime.date(2026, 2, 1), 3])
    book.create_sheet("Фундаменты2").append(["Ф-20"])
    book["Дополнительно"].append(["Ф-99", "Свая: сопряжение с ростверком", "шарнирное"])
    book["Дополнительно"].append(["По умолчанию", "Свая: сопряжение с ростверком", "шарнирное"])
    changes = [
        (cell(sheet, "Ф-2", "Фундамент"), "ф-1", "уже есть в A4"),
        (cell(sheet, "Ф-3", "Ростверк: высота"), "=900+100", "нет сохранённого значения"),
        (cell(sheet, "Ф-4", "Ростверк: высота"), -5, "недопустимо"),
        (cell(sheet, "Ф-5", "Фундамент"), None, "ячейка пуста"),
        (sheet.cell(2, sheet.max_column + 1), "Ростверк: высата ростверка, мм", "высота ростверка, мм?"),
        (sheet.cell(4, sheet.max_column + 2), 7, "нет заголовка"),
        (cell(general, "Уровень ответственности", "Значение"), "высший", "нормальный"),
        (cell(general, "Сооружение распорное", "Значение"), "может быть", "«да» или «нет»"),
        (book["Нагрузки"]["C5"], "много", "не является числом"),
        (book["ИГЭ"].cell(2, book["ИГЭ"].max_column + 1), "Просадачность", "не читается"),
    ]
    for found, value, _ in changes:
        found.value = value
    told, more = faults(book, tmp_path), book["Дополнительно"].max_row
    expected = {place(found): words for found, _, words in changes} | {
        f"Оси!B{book['Оси'].max_row}": "в дату",
        "Фундаменты2!A1": "не бывает",
        f"Дополнительно!A{more - 1}": "нет строки «Ф-99»",
        f"Дополнительно!C{more}": f"уже задано в {GENERAL}!",
    }
    assert told.keys() == expected.keys()
    assert [at for at, words in expected.items() if words not in told[at]] == []


def test_faults_of_the_schema_and_of_the_project_name_their_cells(book, tmp_path):
    (sign := cell(book[GENERAL], "Таблица нагрузок № 1: знак", "Значение")).value = None
    book["Разрезы"]["C3"] = "=1+2"
    assert faults(book, tmp_path).keys() >= {place(sign), "Разрезы!C3"}
    sign.value, book["Разрезы"]["C3"] = "плюс", 3
    (borehole := cell(book[FOUNDATIONS], "Ф-3", "Скважина")).value = "С-77"
    (kind := cell(book[GENERAL], "Свая: вид сваи", "Значение")).value = "никакая"
    told = faults(book, tmp_path)
    assert told.keys() == {place(borehole), place(kind)} and "С-77" in told[place(borehole)]


def test_a_refusal_of_the_calculation_names_its_cell(book, tmp_path):
    (lacking := cell(book[GENERAL], "Свая: способ погружения", "Значение")).value = None
    (tmp_path / "p.xlsx").write_bytes(saved(book))
    site = pilecode.design_site(tmp_path / "p.xlsx")
    assert site.refused and any(place(lacking) in it["reason"] for it in site.refusals)


def test_another_format_and_another_workbook_are_refused(book):
    (number := cell(book[GENERAL], "Формат книги", "Значение")).value = 2
    assert f"{place(number)}: Формат книги: эта версия читает формат 1" in refused(pilecode.read_workbook, saved(book))
    other = openpyxl.Workbook()
    other.active["A1"] = "N, kN"
    assert "pilecode new site" in refused(pilecode.read_workbook, saved(other))


def test_tables_in_yaml_keep_names_and_refuse_a_decimal_comma(tmp_path):
    text = "files: {boreholes: {table: [[borehole, soil, 'bottom, m'], [1.1, clay, 3.50], [1.10, clay, 4%s]]}}"
    reading = Source(parse_document(text % ""), tmp_path).read(("files", "boreholes"))
    assert {name: reading[name][0]["bottom"] for name in reading.names} == {"1.1": 3.5, "1.10": 4}
    assert "D3: more cells" in refused(Source(parse_document(text % ",5"), tmp_path).read, ("files", "boreholes"))


def test_the_russian_workbook_shows_no_identifier():
    book = openpyxl.load_workbook(io.BytesIO(template()), read_only=True)
    texts = {it.value for sheet in book if sheet.sheet_state == "visible" for row in sheet.iter_rows() for it in row}
    assert [text for text in texts if isinstance(text, str) and re.search(r"(?<![_\w])[a-z]{4}|[`{}]", text)] == []


def test_every_key_of_the_schema_has_a_title():
    """A new key needs a line in `tools/workbook/terms.yaml`, unless a rule titles it."""
    terms = Terms("ru", "in-force", None)
    scopes = ("", "foundations", "boreholes", "soundings", "combinations", "load_cases", "catalogue")
    leaves = (term for scope in scopes for term in terms.root(scope).leaves())
    assert [term.names[0] for term in leaves if re.search(r"(^|: )[a-z_]{2,}(:|$| №)", term.heading)] == []


def test_no_output_takes_the_place_of_the_project(tmp_path):
    (path := tmp_path / "p.xlsx").write_bytes(small())
    os.link(path, tmp_path / "alias.xlsx")
    for arguments in (
        ["site", path, "-o", tmp_path / "alias.xlsx"],
        ["site", path, "--explain", "Ф-1", "--save", path],
        ["convert", path, path, "--force"],
        ["new", "site", "-o", path],
    ):
        assert command(*arguments).exit_code == 2
    assert path.read_bytes() == small()


def _killed_at_the_last_moment(arguments):
    def kill(event, _):
        if event == "os.rename":
            os.kill(os.getpid(), signal.SIGKILL)

    sys.addaudithook(kill)
    command(*arguments)


@pytest.mark.skipif(sys.platform != "linux", reason="It forks, and sends SIGKILL.")
def test_a_killed_run_leaves_the_users_workbook_as_it_was(tmp_path):
    (path := tmp_path / "p.xlsx").write_bytes(small())
    for arguments in (["site", path, "-o", tmp_path / "out.xlsx"], ["new", "site", "-o", path, "--force"]):
        process = multiprocessing.get_context("fork").Process(target=_killed_at_the_last_moment, args=[arguments])
        process.start()
        process.join()
        assert process.exitcode == -signal.SIGKILL
        assert path.read_bytes() == small()
    # Each was killed with its own file written in full, and not at some earlier write.
    assert sorted(it.name.split(".")[1] for it in tmp_path.glob(".*.part.xlsx") if it.stat().st_size) == ["out", "p"]

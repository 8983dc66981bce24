"""Russian readers are shown titles and symbols, and an engineer's own check of a clause."""

import pytest
from russian import lines, program_text
from support import PILE, command, driven, refused, write

import pilecode
from pilecode.tools.report.api import document
from pilecode.tools.vocabulary.messages import Vocabulary, without_advice

TERMS = {
    "water_depth": {"symbol": "water_depth", "type": "number", "title": {"ru": "Глубина воды"}},
    "step.no_friction": {"symbol": "no_friction", "type": "boolean", "title": {"ru": "Без трения"}},
    "soil": {"symbol": "soil", "type": "word", "title": {"ru": "Грунт"}, "options": {"fill": {"ru": "насыпь"}}},
}


@pytest.mark.parametrize(
    ("message", "shown"),
    [
        ("Нужна `water_depth` и gamma_c.", "Нужна z_w и γ_c."),
        ("Слой: `no_friction: true`, `soil: fill`.", "Слой: «Без трения» — да, «Грунт» — насыпь."),
        ("Не задано: Глубина воды (water_depth).", "Не задано: Глубина воды."),
        ("Грунт fill. Редакция sp24-2021.", "Грунт насыпь. Редакция СП 24.13330.2021."),
        ("Класс B25, A500, файл fill/soil.xlsx, unknown_name.", "Класс B25, A500, файл fill/soil.xlsx, unknown_name."),
    ],
)
def test_names_in_a_message_become_words(message, shown):
    assert Vocabulary("ru", TERMS).text(message) == shown
    assert Vocabulary("en", TERMS).for_note(message) == message


@pytest.mark.parametrize(
    ("message", "shown"),
    [
        ("Котлован засыпан. При подвале задайте `pit_depth`. [п. 7.4]", "Котлован засыпан. [п. 7.4]"),
        ("Свая принята железобетонной; задайте `steel_tube`.", "Свая принята железобетонной."),
        ("Принято E_e = 5·E. Для категории 3 задайте `E_e` по испытаниям.", None),
        ("Задайте `R`. [п. 7.2]", None),
    ],
)
def test_a_note_drops_only_advice_on_typing(message, shown):
    assert without_advice(message) == (shown or message)


def test_the_search_for_program_text_finds_it():
    leaks = ["R = column_R", "clamp(x)", "с {gamma_f_c}", "задайте `R`", "is_x", "N_uplift"]
    assert all(program_text([leak]) for leak in leaks)


def test_check_finds_a_value_that_would_not_be_filled_in(tmp_path):
    write(tmp_path / "edition.yaml", "{format: 1, edition: own, extends: sp24-2011}")
    write(
        tmp_path / "rules" / "pile.yaml",
        'format: 1\ncalculation: sp24.driven_pile\nrules: {F_d: {assumption: {en: Taken., ru: "Принято {R}."}}}',
    )
    outcome = command("check", tmp_path, "--only", "sp24.driven_pile", "--lang", "ru")
    assert "{R} is not filled in" in outcome.output and "ошибок: 1" in outcome.output


def test_coverage_speaks_russian():
    output = command("coverage", "--edition", "sp24-2011", "--lang", "ru").stdout
    assert "Несущая способность при сжатии" in output and program_text([output]) == set()


def test_the_tree_has_sublayers_as_a_table():
    tree = driven().explain("F_d")
    # Table 7.3 at 1.5, 3, 5 and 6.5 m; the strata below the tip are cut into none.
    rows = [line.strip("│ ").split() for line in tree.splitlines()]
    assert [row[-2:] for row in rows if len(row) == 4 and row[0].isdigit()][:4] == [
        ["26.5", "1"],
        ["48", "2"],
        ["56", "2"],
        ["59", "1"],
    ]
    assert "rows: 0" not in tree


def checked(folder, *clauses, by="Петров <b>П.</b>", date="31.03.2026"):
    """A partial edition, in which all that is not checked is unconfirmed."""
    listed = ", ".join(f'{{clause: "{clause}", by: "{by}", date: {date}}}' for clause in clauses)
    write(
        folder / "edition.yaml", f"{{format: 1, edition: own, extends: sp24-2011, partial: true, checked: [{listed}]}}"
    )
    return pilecode.calculate("sp24.driven_pile", PILE, rules=folder, lang="ru")


def test_a_checked_clause_loses_our_doubt_and_no_other_does(tmp_path):
    result = checked(tmp_path, "п. 7.2.2", "табл. 7.2")
    assert result["F_d"] == driven()["F_d"]
    assert not {"sp24.driven_pile.F_d", "sp24.tip_resistance"} & set(result.unconfirmed)
    assert "sp24.shaft_friction" in result.unconfirmed
    note = [line.replace("\u00a0", " ") for line in lines(document(result, "ru").blocks)]
    stamp = "сверено с экземпляром норм: Петров <b>П.</b>, 31.03.2026"
    assert any(line.startswith("Несущая способность при сжатии") and stamp in line for line in note)
    assert f"СП 24.13330.2011, п. 7.2.2, табл. 7.2 — {stamp}." in result.warnings
    pilecode.report(result, tmp_path / "note.html")
    assert "<b>П." not in (tmp_path / "note.html").read_text("utf-8")


def test_a_case_under_another_clause_keeps_its_doubt():
    from pilecode.knowledge.checked import with_checks

    rule = {"document": "D", "clause": "1", "evidence": "unconfirmed", "cases": [{"clause": "2"}, {}]}
    other, own = with_checks(rule, {"1": {"by": "A", "date": "2026-01-01"}}, ["D"])["cases"]
    assert (other["evidence"], other["checked"], own["evidence"]) == ("unconfirmed", None, "corroborated")


def test_a_faulty_record_of_a_check_is_refused(tmp_path):
    assert "нет ссылок на: 7.2.99" in refused(checked, tmp_path / "a", "7.2.99")
    assert "не дата" in refused(checked, tmp_path / "b", "7.2.2", date="31.02.2026")
    assert "дважды" in refused(checked, tmp_path / "c", "7.2.2", "п. 7.2.2")


def test_a_shipped_edition_records_no_check():
    from pilecode.knowledge.checked import read_checked

    data = {"checked": [{"clause": "7.2.2", "by": "A", "date": "2026-01-01"}]}
    assert "shipped edition" in refused(read_checked, data, "edition.yaml", True)

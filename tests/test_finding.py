"""Searching the calculations as an engineer would word it."""

import pytest

import pilecode


def found(query, edition="in-force"):
    return [row["id"] for row in pilecode.list_calculations(query, edition=edition)]


@pytest.mark.parametrize(
    ("query", "wanted"),
    [
        ("буронабивная", "sp24.bored_pile"),
        ("несущая способность забивной сваи", "sp24.driven_pile"),
        ("горизонтальная нагрузка", "sp24.lateral_pile"),
        ("статическое зондирование", "sp24.cpt_pile"),
        ("зондировние", "sp24.cpt_pile"),
        ("сейсмика", "sp24.driven_pile_seismic"),
        ("выдергивание", "sp24.driven_pile"),
        ("пучение", "sp24.frost_heave"),
        ("продавливание ростверка", "sp63.pile_cap"),
        ("негативное трение", "sp24.driven_pile_with_drag"),
        ("лесс", "sp24.driven_pile_in_loess_type1"),
        ("7.2.4", "sp24.driven_pile"),
        ("табл. 7,2", "sp24.driven_pile"),
    ],
)
def test_the_answer_is_among_the_first_five(query, wanted):
    assert wanted in found(query)[:5]


def test_spelling_and_word_forms_do_not_matter():
    assert found("ЛЁСС")[:10] == found("лесс")[:10] == found("лессы")[:10] != []


def test_nonsense_finds_nothing():
    assert found("абракадабра") == found("?!") == []


def test_parts_of_an_id_are_taken_literally():
    assert found("sp22.tilt") == ["sp22.tilt"]


def test_methods_outside_the_codes_stand_apart():
    groups = {row["id"]: row["group"] for row in pilecode.list_calculations()}
    assert {item.partition(".")[0] for item in groups if groups[item] == "not_normative"} == {"niiosp", "textbook"}
    assert {groups[item] for item in pilecode.everyday_calculations()} == {"everyday"}

"""The page of a calculation."""

import html
import re
from functools import cache

import pytest
from support import ROOT, command

import pilecode

CALCULATIONS = ["sp24.driven_pile", "sp63.bending", "sp24.lateral_pile"]


@cache
def page(calculation, edition="in-force", lang="ru"):
    return pilecode.book(calculation, edition=edition, lang=lang)


def prose(text):
    """Without formulas, commands to type, and the folded reasons, which exist only in English."""
    text = re.sub(r"<(style|script|math)\b.*?</\1>", " ", text, flags=re.S)
    text = re.sub(r"<details><summary><span[^>]*>Причина отметки.*?</details>", " ", text, flags=re.S)
    text = re.sub(r'<span class="code">pilecode [^<]*', " ", text)
    return html.unescape(re.sub(r"<[^>]+>", " ", text))


@pytest.mark.parametrize("calculation", CALCULATIONS)
def test_russian_prose_has_no_identifier_and_every_link_leads_somewhere(calculation):
    text = page(calculation)
    assert set(re.findall(r"[A-Za-z]\w*_\w+|[a-z]{4,}|[`]|==|<=|>=", prose(text))) <= {"pilecode"}
    anchors = re.findall(r' id="([^"]+)"', text)
    assert len(anchors) == len(set(anchors))
    assert set(re.findall(r'(?:href="#|data-link=")([^"]+)', text)) <= set(anchors)


def test_clauses_ascend_and_a_table_follows_its_clause():
    headings = [it.replace("\u00a0", " ") for it in re.findall(r"<h3[^>]*>([^<]+)", page("sp24.driven_pile"))]
    clauses = [tuple(map(int, it[3:].split("."))) for it in headings if re.fullmatch(r"П\. [\d.]+", it)]
    assert len(clauses) > 8 and clauses == sorted(clauses)
    assert headings[headings.index("П. 7.2.4") :][:3] == ["П. 7.2.4", "Табл. 7.2", "Табл. 7.3"]


def test_each_edition_shows_its_own_provisions():
    old, new = (" ".join(prose(page("sp24.driven_pile", it, "en")).split()) for it in ("sp24-2011", "sp24-2021"))
    assert "≥35 15000 10000" in old and "40 15800 10500" in new and "15800" not in old
    assert "(7.8)" in old and "(7.9)" in new and "is superseded" in old
    assert "gravelly sand coarse sand – medium sand fine sand silty sand" in new


def test_every_rule_that_a_case_uses_is_there_and_only_workings_are_folded():
    result = pilecode.run_case(ROOT / "examples" / "driven_pile.yaml", edition="in-force")
    shown, _, folded = page("sp24.driven_pile").partition("Вспомогательные вычисления")
    for step in result.trace["steps"].values():
        place = 'id="{}"'.format(result.trace["rules"][step["name"]]["id"].replace(".", "-"))
        assert step["origin"] == "given" or place in (folded if step.get("kind") == "working" else shown)
    assert "column_R" not in shown + folded


def test_no_provision_holds_a_numerical_device():
    shown, _, folded = page("sp63.bending").partition("Вспомогательные вычисления")
    assert "1,001" in folded and "1,001" not in shown


def test_the_command_writes_the_page_or_refuses(tmp_path):
    file = tmp_path / "page.html"
    assert command("show", "sp63.bending.M_ult", "--html", "-o", file).exit_code == 0
    assert "Ultimate moment" in file.read_text("utf-8")
    assert command("show", "sp63.bending", "--html").stdout.startswith("<!DOCTYPE html>")
    assert command("show", "sp24.tip_resistance", "--html").exit_code == 2
    assert command("show", "sp24.nothing", "--html").exit_code == 2

"""Calculation notes: what they say, their pictures, and their HTML."""

import json
import re
import sys
from dataclasses import replace
from xml.etree import ElementTree

import pytest
import yaml
from support import EXAMPLE, PILE, command, example_site, refused, write

import pilecode
from pilecode.tools.report import formats, maths
from pilecode.tools.report.api import document
from pilecode.tools.report.composing import share
from pilecode.tools.report.document import Equation, Figure, Heading, Paragraph, Span, Table, on_paper
from pilecode.tools.report.mathml import mathml
from pilecode.tools.report.pictures import pictures
from pilecode.tools.report.precision import told_apart, written

MARKUP = '</text></svg><script>alert(1)</script><b x="1">&amp;'
SAMPLE = {
    "sp24.driven_pile": 1,
    "sp24.lateral_pile": 2,
    "sp24.pile_loads": 1,
    "sp24.static_load_tests": 1,
    "sp22.settlement": 1,
    "sp63.interaction_diagram": 3,
    "sp63.concrete_diagram": 1,
    "sp63.bending": 0,
    "niiosp.rigid_cap": 1,
    "textbook.consolidation_time": 0,
}


def example(calculation):
    return pilecode.calculate(calculation, yaml.safe_load(pilecode.new_case(calculation))["inputs"])


def said(line):
    return "".join(p if isinstance(p, str) else p.text if isinstance(p, Span) else maths.plain(p) for p in line)


def lines(made):
    for block in on_paper(made.blocks):
        if isinstance(block, Table):
            yield from (" | ".join(said(cell.line) for cell in row) for row in [*block.head, *block.rows])
        elif isinstance(block, Paragraph | Equation):
            yield said(block.line if isinstance(block, Paragraph) else [block.maths]).replace("\u00a0", " ")


def page(made):
    """Parsed as XML, which forgives nothing."""
    return ElementTree.fromstring(formats.render(made, "html"))


def test_the_brief_note_of_a_driven_pile():
    text = list(lines(document(pilecode.run_case(EXAMPLE), "ru")))
    # Arithmetic: 4300·0.09 + 1.2·(26.5 + 96 + 112 + 59) = 739.2; 1.15·739.2/(1.15·1.4) = 528; 50 tf = 490.33 kN.
    formula = "F_d=γ_c·(γ_cR·R·A+u·Σ(γ_cf·f_i·h_i))=1·(1·4300·0,09+1,2·(1·26,5·1+1·48·2+1·56·2+1·59·1))=739,2 кН"
    assert formula in text
    assert "3 | 2: супесь | 1 | 5 | 56 | 2" in text
    assert any(line.endswith("490,3<528 кН | 0,93 | выполняется") for line in text)
    assert any("выдёргивании" in line and "если задано N_выд" in line for line in text)
    assert any("ответственный инженер" in line for line in text)
    assert not re.search("partition|k_dense|h_step|sandy_loam|hammer", "\n".join(text))


def test_the_full_note_has_every_quantity_and_limit():
    result = pilecode.run_case(EXAMPLE)
    text = "\n".join(lines(document(result, "en", full=True)))
    titles = [rule["title"]["en"] for rule in result.trace["rules"].values() if rule["type"] != "rows"]
    assert [title for title in titles if title.replace("`", "").lower() not in text.lower()] == []


def test_a_factor_that_applies_is_not_left_out():
    layers = [{"bottom": 20, "soil": "sand_fine", "density": "dense"}]
    result = pilecode.calculate("sp24.driven_pile", PILE | {"layers": layers}, want="F_du")
    assert any("k_dense,f=1.3" in line for line in lines(document(result, "en")))


def test_the_cells_used_are_marked():
    tables = [block for block in document(pilecode.run_case(EXAMPLE), "en").blocks if isinstance(block, Table)]
    marked = [[said(cell.line) for row in table.rows for cell in row if cell.mark == "used"] for table in tables]
    assert list(filter(None, marked)) == [["1.0", "1.0"], ["4300"], ["23", "30", "48", "56", "58", "62"]]


def test_a_check_that_barely_fails_shows_it():
    inputs = {"F_d": 739.2, "capacity_from": "calculation", "n": 4, "responsibility": "II", "N": 528.0004}
    base = yaml.safe_load(pilecode.new_case("sp24.pile_load_check"))["inputs"]
    text = "\n".join(lines(document(pilecode.calculate("sp24.pile_load_check", base | inputs, want="bearing"), "en")))
    assert "528.0004>528 kN | 1.000001 | FAILS" in text
    assert "these checks FAIL" in text
    assert [share(value, "ru") for value in (0.9996, 1.0, 0.5, None)] == ["0,9996", "1,00", "0,50", "–"]


def test_unconfirmed_content_is_named(tmp_path):
    write(tmp_path / "edition.yaml", "{format: 1, edition: draft, extends: sp24-2021, partial: true}")
    result = pilecode.run_case(EXAMPLE, rules=tmp_path)
    assert result.unconfirmed
    text = list(lines(document(result, "en")))
    assert any(line.startswith("Unconfirmed: the result rests on") for line in text)
    assert any(line.startswith(result.trace["rules"]["gamma_n"]["title"]["en"] + " [") for line in text)
    assert not any("sp24.allowed_load" in line or "gamma_n" in line for line in text)


@pytest.mark.parametrize("calculation", SAMPLE)
def test_a_note_of_each_family(calculation):
    result = example(calculation)
    assert len(pictures(result.trace)) == SAMPLE[calculation]
    for lang, full in (("ru", False), ("en", True)):
        elements = list(page(document(result, lang, full)).iter())
        anchors = [element.get("id") for element in elements if element.get("id")]
        links = {e.get("data-link") or e.get("href", "").removeprefix("#") for e in elements} - {""}
        assert links and links <= set(anchors)
        assert len(anchors) == len(set(anchors))
        assert not any(element.get("src") for element in elements)


def test_a_record_needs_no_knowledge_base(tmp_path, monkeypatch):
    pilecode.run_case(EXAMPLE).save(record := tmp_path / "pile.json")
    monkeypatch.setattr("pilecode.programs.program", None)
    pilecode.report(record, tmp_path / "pile.html", lang="ru")
    html = (tmp_path / "pile.html").read_text("utf-8")
    assert json.loads(record.read_text("utf-8"))["hash"] in html
    assert "Bearing" not in html
    record.write_text(record.read_text("utf-8").replace("739.2", "839.2").replace("739.1", "839.1"), "utf-8")
    assert "edited" in refused(pilecode.report, record, tmp_path / "edited.html")


def test_markup_in_a_name_stays_text(tmp_path):
    layers = [PILE["layers"][0] | {"name": "<b>\x01" + MARKUP}, *PILE["layers"][1:]]
    case = {"format": 1, "calculation": "sp24.driven_pile", "name": MARKUP, "inputs": PILE | {"layers": layers}}
    (tmp_path / "case.json").write_text(json.dumps(case), "utf-8")
    made = document(pilecode.run_case(tmp_path / "case.json"), "en", full=True)
    root = page(made)
    tags = [element.tag.rpartition("}")[2] for element in root.iter()]
    assert (tags.count("script"), tags.count("b")) == (1, 0)
    assert MARKUP in root.itertext()
    figure = next(block for block in made.blocks if isinstance(block, Figure))
    assert "</text></svg><script>" in "".join(ElementTree.fromstring(figure.svg).itertext())


A, B, C = (["sym", name, name] for name in "abc")


@pytest.mark.parametrize(
    ("term", "shown"),
    [
        (["-", A, ["+", B, C]], "a−(b+c)"),
        (["*", ["+", A, B], C], "(a+b)·c"),
        (["^", ["val", -2.5, "", "x"], ["num", 2, ""]], "(−2,5)^2"),
        (["^", ["/", A, B], C], "((a)/(b))^c"),
        (["-", A, ["val", -1e-7, "", "x"]], "a−(−1·10^−7)"),
        (["^", ["val", 30, "mm", "x"], ["num", 2, ""]], "(30 мм)^2"),
        (["and", ["<", A, B], ["<=", B, C]], "a<b≤c"),
        (["and", [">", A, B], ["<", B, C]], "a>b и b<c"),
    ],
)
def test_terms_keep_their_order_and_meaning(term, shown):
    assert maths.plain(maths.Notation("ru").lay_out(term)) == shown
    assert ElementTree.fromstring(mathml(term, "ru")).tag == "{http://www.w3.org/1998/Math/MathML}math"


def test_a_plan_has_each_pile_with_its_load():
    result = example("sp24.pile_loads")
    root = ElementTree.fromstring(pictures(result.trace)[0].svg)
    assert len(root.findall("{*}circle")) == len(result["N"])
    assert {f"{load:.4g}" for load in result["N"]} <= set(root.itertext())


def test_a_steel_diagram_has_its_plateaus():
    steel = pictures(example("sp63.interaction_diagram").trace)[-1]
    heights = [float(dot.get("cy")) for dot in ElementTree.fromstring(steel.svg).findall("{*}circle")]
    assert heights[0] == heights[1] > heights[-2] == heights[-1]
    assert "0.02" in steel.svg


@pytest.fixture(scope="module")
def russian_diff():
    return pilecode.diff("sp24-2011", "sp24-2021", lang="ru")


@pytest.fixture(scope="module")
def site_note():
    return document(example_site(), "en", full=True)


def test_reports_of_a_site_and_of_revisions(tmp_path, russian_diff, site_note):
    site, made = example_site(), site_note
    text = "\n".join(lines(made))
    assert all(f"{foundation['name']} | {foundation['borehole']} | " in text for foundation in site.foundations)
    assert any("depth of the tip" in block.caption for block in made.blocks if isinstance(block, Figure))
    assert "side or outer diameter — 0.3 m" in text and re.search(r"Cap \(Ф-6\): .*1500 mm²", text)
    assert re.search(r"^3 — .*fine sand", text, re.MULTILINE) and "sp24.own_weight" not in text
    anchors = [element.get("id") for element in page(made).iter() if element.get("id")]
    assert len(anchors) == len(set(anchors))
    diff = replace(russian_diff, lang="en")
    text = "\n".join(lines(document(diff, "en", full=True)))
    assert all(change.id in text for change in diff.changes)
    assert "на том языке" in refused(pilecode.report, diff, tmp_path / "diff.html", lang="ru")


def headings(made):
    return [block.text.partition(". ")[2] for block in made.blocks if isinstance(block, Heading) and block.level == 1]


def test_a_buildings_note_opens_with_its_conclusion_and_works_each_borehole(site_note):
    site, made = example_site(), site_note
    titles, text = headings(made), "\n".join(lines(made))
    assert titles[:4] == ["Conclusion", "Codes", "Ground", "Loads"] and titles[-3] == "Required checks"
    assert titles[-1].startswith("Assumptions") and text.count("language model") == 1
    bearing = [[it for it in own["checks"] if it["check"].endswith(".bearing")] for own in site.foundations]
    worked = [block.text for block in made.blocks if isinstance(block, Heading)]
    assert all(any(f"Borehole {it['borehole']}," in title for title in worked) for own in bearing for it in own)
    assert re.search(r"F_d=γ_c·\(.*\)=1·\(.*\)=[\d.]+ kN", text)


def test_a_piles_note_names_first_what_fails_or_is_not_run():
    inputs = yaml.safe_load(pilecode.new_case("sp24.pile"))["inputs"]
    inputs["combinations"][0]["N"] = 2000
    del inputs["s_u"]
    made = document(pilecode.calculate("sp24.pile", inputs, edition="in-force"), "ru")
    text = list(lines(made))
    assert headings(made)[0] == "Заключение" and "НЕ ВЫПОЛНЯЮТСЯ" in text[0]
    # The pile weighs 1.1·25·0.3²·9 = 22.3 kN.
    assert any(line.startswith("НЕ ВЫПОЛНЯЕТСЯ") and "при сжатии (2022 / " in line for line in text[:4])
    assert any(line.startswith("НЕ ПРОВЕРЕНО") and "садка" in line for line in text[:4])
    assert any(line.startswith("Рассмотрено: ") for line in text) and not any("Принято: " in line for line in text)
    cited = "Отдельные величины приняты по СП 20.13330.2016. Ссылки без обозначения документа даны на СП 24.13330.2021."
    assert cited in text
    # Table 7.2 has 5000 kPa at 10 m and 5600 kPa at 15 m, for I_L = 0.2.
    assert "R=5000+(5600−5000)·(10,5−10)/(15−10)=5060 кПа" in text


def test_an_interpolated_row_is_worked_and_idle_defaults_are_left_out():
    text = "\n".join(lines(document(pilecode.run_case(EXAMPLE), "ru")))
    assert "f_i=23+(30−23)·(1,5−1)/(2−1)=26,5 кПа" in text
    assert not re.search("болот|размыв|путепровод", text)


def test_rival_readings_are_only_in_the_full_form():
    starter = yaml.safe_load(pilecode.new_case("sp24.bored_pile"))["inputs"]
    sand = {"bottom": 30, "soil": "sand_medium", "density": "medium", "gamma": 19, "phi_I": 33, "e": 0.6}
    inputs = starter | {"layers": [sand], "water_depth": 40}
    result = pilecode.calculate("sp24.bored_pile", inputs)
    brief, full = ("\n".join(lines(document(result, "en", full=it))) for it in (False, True))
    assert "For comparison" in full and "For comparison" not in brief


def test_numbers_are_written_as_an_engineer_would():
    values = (2.22713, 420.25, 1626.7, 0.525, 7.7e-17, -64.2468)
    assert [written(it, "ru") for it in values] == ["2,23", "420,3", "1627", "0,525", "0", "−64,25"]
    assert written(142.35, "ru", "m") == "142,35"
    assert told_apart(528.0004, 528.0, "ru") == ("528,0004", "528")


def test_a_russian_comparison_is_in_russian(russian_diff):
    text = "\n".join(lines(document(russian_diff, "ru", full=True)))
    assert "Глубина погружения нижнего конца: 40 м; Показатель текучести: 0,2 | ∅ | 8600" in text
    assert "по тексту | подтверждено" in text
    assert not re.search(r"(?<!\.)\b(corroborated|printed|unconfirmed|depth|given|otherwise|refuse|hold)\b", text)


def test_refusals(tmp_path, monkeypatch):
    outcome = command("run", EXAMPLE, "--report", tmp_path / "note.txt")
    assert (outcome.exit_code, ".docx" in outcome.output) == (2, True)
    assert "cannot be written" in refused(pilecode.report, EXAMPLE, tmp_path / "absent" / "note.html")
    monkeypatch.setitem(sys.modules, "typst", None)
    monkeypatch.delitem(sys.modules, "pilecode.tools.report.pdf", raising=False)
    assert "pilecode[pdf]" in refused(pilecode.report, EXAMPLE, tmp_path / "note.pdf")
    assert list(tmp_path.iterdir()) == []

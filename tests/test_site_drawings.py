"""Drawings, the schedule and the DXF plan. Expected values are worked out from the project's own sizes."""

import copy
import math
from dataclasses import replace
from xml.etree import ElementTree

import ezdxf
import openpyxl
import pytest
import yaml
from support import driven, refused
from test_building import PROJECT

import pilecode
from pilecode.tools.report import depth_curve, drawings, site_drawings
from pilecode.tools.site import dxf, schedule

NAME = r"Б%%c\P^J<b>"


@pytest.fixture(scope="module")
def building(tmp_path_factory):
    """Four marked piles at the origin; and at (4, 0), turned by 90°, two upright bored piles and a raked one."""
    project = copy.deepcopy(PROJECT)
    bored = {"type": "bored", "mark": None, "in_cap": None, "installation": None, "shape": "round", "d": 0.6}
    piles = [{"x": -1, "y": 0}, {"x": 1, "y": 0}, {"x": 0, "y": 2, "rake": 0.125, "rake_direction": 90}]
    project["foundations"][1] |= {"name": NAME, "loads": "Б", "angle": 90, "pile": bored, "piles": piles}
    project["foundations"][1]["levels"] = {"tip": 132.7}
    path = tmp_path_factory.mktemp("building") / "project.yaml"
    path.write_text(yaml.safe_dump(project, allow_unicode=True), "utf-8")
    return pilecode.design_site(path, lang="ru")


@pytest.fixture(scope="module")
def plan(building, tmp_path_factory):
    building.write_plan(path := tmp_path_factory.mktemp("plan") / "план.dxf")
    return ezdxf.readfile(path)


def on(plan, kind, layer):
    return [it for it in plan.modelspace().query(kind) if it.dxf.layer == layer]


def texts(figure):
    return ["".join(it.itertext()) for it in ElementTree.fromstring(figure.svg).iterfind("{*}text")]


def test_the_plan_passes_the_audit_and_is_in_millimetres(plan):
    audit = plan.audit()
    assert (audit.errors, audit.fixes, plan.units) == ([], [], 4)
    assert [it.dxf.text for it in on(plan, "TEXT", "Оси")] == ["1", "2", "А"]
    assert [it.get_measurement() for it in on(plan, "DIMENSION", "Размеры")] == [4000]


def test_the_plan_has_the_piles_where_the_project_puts_them(plan):
    centres = [(-600, -600), (600, -600), (-600, 600), (600, 600), (4000, -1000), (4000, 1000), (2000, 0)]
    assert [tuple(it.dxf.location.vec2) for it in on(plan, "POINT", "Сваи")] == centres
    assert set(on(plan, "LWPOLYLINE", "Сваи")[0].vertices()) == {(x, y) for x in (-750, -450) for y in (-750, -450)}
    assert [(*it.dxf.center.vec2, it.dxf.radius) for it in on(plan, "CIRCLE", "Сваи")] == [
        (*it, 300) for it in centres[4:]
    ]
    for label in (labels := on(plan, "TEXT", "Номера свай")):
        assert min(centres, key=lambda it: math.dist(it, label.dxf.insert.vec2)) == centres[int(label.dxf.text) - 1]
    assert len(labels) == 7
    (rake,) = on(plan, "LINE", "Наклон свай")
    assert tuple(rake.dxf.end.vec2) == (2000 - 8000 / 8, 0)
    assert set(on(plan, "LWPOLYLINE", "Ростверки")[0].vertices()) == {(x, y) for x in (-900, 900) for y in (-900, 900)}


def test_a_name_in_the_plan_is_no_code(plan):
    names = [it.dxf.text for it in on(plan, "TEXT", "Надписи")]
    assert r"Б%%%%%%c\P^ J<b>" in names and not plan.modelspace().query("MTEXT")
    assert "см. расчётную записку" in names[-1]
    assert dxf.literal("5% a\nb \\U+0041") == "5% a b \\U+005CU+0041"


def test_a_plan_needs_places_and_its_suffix(site, building, tmp_path):
    assert "`at`" in refused(site.write_plan, tmp_path / "plan.dxf")
    assert ".dxf" in refused(building.write_plan, tmp_path / "plan.dwg")
    refused(building.write_plan, tmp_path / "absent" / "plan.dxf")
    assert not list(tmp_path.iterdir())


def test_the_schedule_and_quantities_in_the_workbook(building, tmp_path):
    building.write(tmp_path / "site.xlsx")
    book, raked, area = openpyxl.load_workbook(tmp_path / "site.xlsx"), math.hypot(8, 1), math.pi * 0.3**2
    assert list(book["Спецификация свай"].values)[1:] == [
        ("1–4", "С120.30-8", "300×300", 12, 4, 0.09 * 12 * 2.5, 141.3, 140.7, 129.3),
        ("5–6", None, "Ø600", 8, 2, None, 140.7, 140.7, 132.7),
        ("7", None, "Ø600, наклонная", round(raked, 3), 1, None, 140.7, 140.7, 132.7),
    ]
    driven, bored, both, caps = (row[1:] for row in list(book["Ведомость объёмов работ"].values)[1:])
    assert driven == pytest.approx((4, 48, 4.32, 10.8))
    assert bored == pytest.approx((3, 16 + raked, area * (16 + raked), None), abs=5e-4)
    assert (both[0], both[3]) == (7, None)
    assert caps[2] == pytest.approx((1.8 * 1.8 + 2.9 * 4.9) * 0.9, abs=5e-4)
    assert list(book["Координаты свай"].values)[-1][:5] == (7, NAME, None, 2, 0)


def test_a_site_without_elevations_is_scheduled_by_depth(site):
    head, first, *_ = schedule.piles(site.layout, "ru")
    pile = site.foundations[0]["pile"]
    assert (head[-1], first[-2:]) == ("Глубина острия, м", [pile["head_depth"], pile["tip_depth"]])
    assert site_drawings.pile_field(site.layout, "ru") == []


def test_the_drawings_have_the_levels_names_and_sizes(building):
    layout = building.layout
    (section,) = site_drawings.sections(layout, {}, "ru", building.descriptions)
    assert {"С-1", "142,35", "141,30", "129,30", "132,70", "С120.30-8", "суглинок"} <= set(texts(section))
    (field,) = site_drawings.pile_field(layout, "ru")
    assert {NAME, "1–4", "5–7", "4000"} <= set(texts(field))
    square, round = site_drawings.caps(layout, "ru")
    assert {"300", "1200", "1800", "900", "500"} <= set(texts(square)) and "<circle" not in square.svg
    assert "Ø600; наклон 8:1," in round.caption and "<circle" in round.svg


def test_caps_that_look_alike_are_drawn_once(building):
    first = building.layout.foundations[0]
    alike = [first, replace(first, name="В", x=9.0), replace(first, name="Г", cap_depth=1.2)]
    captions = [it.caption for it in site_drawings.caps(replace(building.layout, foundations=alike), "ru")]
    assert [it.partition(".")[0] for it in captions] == ["Ростверк А, В", "Ростверк Г"]


def test_a_single_pile_has_its_capacity_at_each_depth(monkeypatch):
    drawn, graph = [], drawings.graph
    monkeypatch.setattr(drawings, "graph", lambda *it, **rest: drawn.append(it[3]) or graph(*it, **rest))
    assert len(list(depth_curve.against_depth(driven(), "ru"))) == 1
    capacity = {depth: value for value, depth in filter(None, drawn[0][0][1])}
    assert capacity[7] == pytest.approx(739.2)
    assert capacity[9] == pytest.approx(driven(tip_depth=9)["F_d"])
    assert min(capacity) >= 3
    assert not list(depth_curve.against_depth(driven(R=2000), "ru"))

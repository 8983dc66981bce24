"""Boreholes, soundings and loads from engineers' files. Expected values are read off the files themselves."""

import json
import os
from pathlib import Path

import pytest
from openpyxl import Workbook
from support import ROOT, command, refused, write

from pilecode import read_boreholes, read_loads, read_soundings
from pilecode.tools.inputs.elements import element_key
from pilecode.tools.inputs.headers import meanings, quantities
from pilecode.tools.inputs.soils import SoilError, read_soil

FILES = ROOT / "examples" / "files"
# Public files that are not shipped: see docs/guides/input-files.md.
SAMPLES = Path(os.environ.get("PILECODE_SAMPLES", FILES / "public"))
needs_samples = pytest.mark.skipif(not SAMPLES.is_dir(), reason="the public samples are absent")
G = 9.80665


@pytest.fixture
def table(tmp_path):
    return lambda text, name="t.csv": write(tmp_path / name, text)


def warnings(reading):
    return "\n".join(warning["en"] for warning in reading.warnings)


@pytest.mark.parametrize(
    ("header", "key"),
    [
        ("Наименование скважины", "borehole"),
        ("№ выр.", "borehole"),
        ("Код ИГЭ", "element"),
        ("Наименование ИГЭ", "soil"),
        ("Тип грунта", "soil"),
        ("Глубина подошвы слоя, м", "bottom"),
        ("Jl", "I_L"),
        ("I_L", "I_L"),
        ("Число пластичности Ip, д.е.", "I_p"),
        ("е", "e"),
        ("Е", "E"),
        ("Коэфф. водонасыщения Sr", "S_r"),
        ("Удельный вес кН/м3", "gamma"),
        ("γII, тс/м3", "gamma_II"),
        ("ρ, г/см3", "rho"),
        ("Плотность", "density"),
        ("Плотность грунта, т/м3", "rho"),
        ("Удельное сцепление (СII), кПа", "c_II"),
        ("Сцепление при α=0,95, МПа", "c_I"),
        ("c_I", "c_I"),
        ("φI°", "phi_I"),
        ("Угол внутреннего трения (fiII), град", "phi_II"),
        ("Модуль деформаций (Е), МПа", "E"),
        ("УДЕЛЬНЫЙ ВЕС, КН/М3", "gamma"),
        ("Удельный вес, кH/м3", "gamma"),
        ("Плотность частиц грунта, г/см3", "gamma_s"),
        ("γs, кН/м3", "gamma_s"),
        ("gamma_s", "gamma_s"),
        ("Природная влажность, %", "w"),
        ("Влажность", "w"),
        ("Влажность на границе текучести WL, д.е.", "w_L"),
        ("w_p", "w_p"),
        ("Показатель текучести при водонасыщении", "I_L_sat"),
        ("Модуль деформации в водонасыщенном состоянии, МПа", "E_sat"),
        ("Угол внутреннего трения при замачивании (0,95), град", "phi_sat_I"),
        ("Удельное сцепление водонасыщенного грунта при α=0,85, кПа", "c_sat_II"),
        ("phi_sat_I", "phi_sat_I"),
        ("csatI, кПа", "c_sat_I"),
        ("Плотность сухого грунта, г/см3", None),
        ("Отметка подошвы, м", "bottom_level"),
        ("Глубина, м", None),
        ("Модуль упругости E, МПа", None),
        ("cI при 0,85, кПа", None),
    ],
)
def test_headers(header, key):
    assert [meaning.key for meaning in meanings(header, quantities("strata"))] == [key] * bool(key)


@pytest.mark.parametrize(
    ("text", "values", "span"),
    [
        ("Суглинок тяжелый пылеватый, тугопластичный", ("loam",), (0.25, 0.5)),
        ("  ГЛИНА полутвёрдая", ("clay",), (0, 0.25)),
        ("Cуглинок текучепластичный", ("loam",), (0.75, 1)),
        ("Суглинок от тугопластичного до мягкопластичного", ("loam",), (0.25, 0.75)),
        ("Суглинок с прослоями глины текучей, мягкопластичный, с гравием", ("loam",), (0.5, 0.75)),
        ("Супесь лёссовидная пластичная", ("sandy_loam", True), (0, 1)),
        ("Песок мелкий средней плотности", ("sand_fine", "medium"), None),
        ("Песок пылев., средней степени водонасыщения", ("sand_silty",), None),
        ("Песок ср. крупности, плотный", ("sand_medium", "dense"), None),
        ("Песок крупный с линзами песка средней плотности", ("sand_coarse",), None),
        ("Насыпной грунт: суглинок, песок, щебень", ("fill",), None),
        ("Галечниковый грунт с песчаным заполнителем", ("coarse_fragment",), None),
        ("sand_fine", ("sand_fine",), None),
    ],
)
def test_soils(text, values, span):
    soil = read_soil(text)
    assert tuple(soil.values.values()) == values
    assert (soil.consistency and (soil.consistency.low, soil.consistency.high)) == span


@pytest.mark.parametrize(
    "text",
    ["Песок", "Песок средней плотности", "Песок мелкий и пылеватый", "Суглинок, глина", "Мергель", "Stiff sandy CLAY"],
)
def test_doubtful_soils_are_refused(text):
    with pytest.raises(SoilError):
        read_soil(text)


def test_element_codes():
    assert element_key("ИГЭ-2а") == element_key("игэ № 2a") == element_key("2а")
    assert element_key("1.1") != element_key("11")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1251", "utf-16"])
def test_one_table(tmp_path, encoding):
    path = tmp_path / "b.csv"
    path.write_bytes((FILES / "borehole.csv").read_text("utf-8").replace("³", "3").encode(encoding))
    layers = read_boreholes(path)["1"]
    assert [layer["bottom"] for layer in layers] == [3.2, 5.6, 8.7, 18]
    assert layers[0] == pytest.approx({"bottom": 3.2, "soil": "loam", "I_L": 0.6, "e": 0.85, "gamma": 1.86 * G, "E": 8})


def test_strata_joined_to_design_rows():
    reading = read_boreholes(FILES / "strata.csv", FILES / "elements.csv")
    assert list(reading.groups) == ["С-1", "С-2"]
    assert reading["C-2"][2] == {
        **{"name": "3", "bottom": 20, "soil": "sand_fine", "density": "medium", "e": 0.65, "gamma": 19.6, "E": 28},
        **{"phi_I": 29, "c_I": 1, "phi_II": 31, "c_II": 1.5},
    }


def test_workbook_with_merged_headers(tmp_path):
    book, path = Workbook(), tmp_path / "site.xlsx"
    book.active.title = "Скважины"
    for row in [["Отчёт"], [], ["Скважина", "ИГЭ", "Мощность"], [None, None, "см"], [7, 1, 250], [None, 1, 100]]:
        book.active.append(row)
    page = book.create_sheet("ИГЭ")
    page.append(["ИГЭ", "Грунт", "Ip", "Удельное сцепление, МПа", None, "При водонасыщении"])
    page.append([None, None, None, "cI", "cII", "E, МПа", "IL"])
    page.append([1, "Глина твердая", 0.21, 0.036, 0.048, 5, 0.9])
    for cells in ("A1:A2", "B1:B2", "C1:C2", "D1:E1", "F1:G1"):
        page.merge_cells(cells)
    book.save(path)
    assert read_boreholes(path)["7"][1] == {
        "name": "1",
        "bottom": 3.5,
        "soil": "clay",
        "I_p": 21,
        "c_I": 36,
        "c_II": 48,
        "E_sat": 5,
        "I_L_sat": 0.9,
    }
    page["D3"] = "=E3/1.5"
    book.save(path)
    assert "ИГЭ!D3: the formula '=E3/1.5' has no saved value" in refused(read_boreholes, path)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Грунт;Подошва\nМергель;2", "A2: unknown soil 'Мергель'"),
        ("Грунт;Подошва\nГлина;", "B2: the cell is empty"),
        ("Грунт;Подошва\n;2", "A2: the cell is empty"),
        ("Грунт;Подошва\nГлина;01.май", "B2: Excel has made a date"),
        ("Грунт;Подошва\nГлина;5\nГлина;3", "B3: the stratum must end below 5 m"),
        ("Грунт;Подошва;Мощность\nГлина;5;5\nГлина;8;2", "C3: the depths give a thickness of 3 m"),
        ("Грунт;Кровля;Мощность\nГлина;1;5", "B2: a gap or overlap"),
        ("Грунт;Подошва;IL;JL\nГлина;5;0;1", "D1: 'JL' and C1 both give I_L"),
        ("Грунт;Подошва;Сцепление cI\nГлина;5;0,03", "C1: 'Сцепление cI' needs its unit"),
        ("Грунт;Подошва, кПа\nГлина;5", "does not convert to m"),
        ("Грунт;Подошва;Плотность сложения\nПесок мелкий рыхлый;5;плотный", "C2: density is given both"),
        ("Грунт;Отметка подошвы\nГлина;105", "B2: a level needs that of the collar"),
        ("soil,bottom\nclay,2,5", "more cells than headers"),
        ('soil,bottom\nclay,"1,200"', "can be read two ways"),
        ("Грунт;Подошва", "has no rows"),
        ("Грунт;Подошва;IL\nГлина;1;0,5\nГрунт;IL;Подошва\nГлина;2;3", "B3: 'IL' is not a number"),
    ],
)
def test_faulty_boreholes(table, text, message):
    assert message in refused(read_boreholes, table(text))


def test_statistics_are_not_properties(table):
    rows = "1;Глина;Расчетное значение (0,95);36\n;;Коэффициент надежности (0,85);1,1\n;;Число определений (n);6"
    reading = read_boreholes(table("ИГЭ;Подошва\n1;2"), table(f"ИГЭ;Грунт;;c, кПа\n{rows}", "e.csv"))
    assert reading["t"] == [{"name": "1", "bottom": 2, "soil": "clay", "c_I": 36}]


def test_unknown_element(table):
    strata = table("ИГЭ;Подошва\n1;2\n4;5")
    assert "A3: element 4 is not among" in refused(read_boreholes, strata, FILES / "elements.csv")


def test_word_and_number_disagree(table):
    reading = read_boreholes(table("Грунт;Подошва;IL\nГлина полутвердая;2;0,6\nГлина твердая;4;−0,1"))
    assert [layer["I_L"] for layer in reading["t"]] == [0.6, -0.1]
    assert warnings(reading).count("disagrees") == 1
    assert "C2: I_L = 0.6 disagrees" in warnings(reading)


def test_normative_strength_is_no_design_value(table):
    reading = read_boreholes(table("Грунт;Подошва;φ, град;с, кПа\nГлина;2;18;40"))
    assert reading["t"] == [{"bottom": 2, "soil": "clay"}]


GEF = """\
    #GEFID= 1, 1, 0
    #COLUMNINFO= 1, m, lengte, 1
    #COLUMNINFO= 2, Mpa, kleef, 3
    #COLUMNINFO= 3, MPa, conus, 2
    #COLUMNVOID= 2, -9999.0
    #TESTID= S1
    #EOH=
    -0.1 0.02 1.5
    -0.2 -9.9990e+003 2.5
    -0.3 0.04 3.5
    """
AGS = """\
    "GROUP","SCPT"
    "HEADING","LOCA_ID","SCPG_TESN","SCPT_DPTH","SCPT_RES","SCPT_FRES"
    "UNIT","","","m","MN/m2","kN/m2"
    "TYPE","ID","X","2DP","3DP","3DP"
    "DATA","S1","1","0.10","1.500","20"
    "DATA","S1","1","0.20","2.500",""
    "DATA","S1","1","0.30","3.500","40"
    """
SHEET = "ТСЗ S1;;\nГлубина, м;Лоб, МПа;Бок, кПа\n0,1;1,5;20\n0,2;2,5;-\n0,3;3,5;40"


@pytest.mark.parametrize("text", [GEF, AGS, AGS.replace("\n", "  \n"), SHEET])
def test_soundings_keep_their_voids(table, text):
    reading = read_soundings(table(text))
    assert reading["S1"] == [
        {"depth": 0.1, "q_c": 1.5, "f_s": 20},
        {"depth": 0.2, "q_c": 2.5},
        {"depth": 0.3, "q_c": 3.5, "f_s": 40},
    ]
    assert "void readings of f_s, not filled: 1" in warnings(reading)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Глубина;Лоб;Бок\n0,1;23;54", "'Лоб' needs its unit"),
        (SHEET.replace("0,3;", "0,2;"), "A5: depths of 'S1' must grow"),
        (GEF.replace(" 0.04", ""), ":10: 2 values for 3 columns"),
        (GEF.replace("#EOH=", ""), "no end"),
        (AGS.replace('"kN/m2"', '""'), "needs its unit"),
        (AGS.replace('"kN/m2"', '"tsf"'), "tsf"),
    ],
)
def test_faulty_soundings(table, text, message):
    assert message in refused(read_soundings, table(text))


@needs_samples
@pytest.mark.parametrize(
    ("name", "count", "last"),
    [
        ("cpt.gef", 1003, {"depth": 20.004, "q_c": 14.766}),
        ("cpt3.gef", 5939, {"depth": 29.695, "q_c": 24.45, "f_s": 182.3}),
        ("cpt4.gef", 2021, {"depth": 20.2, "q_c": 26.9762420654, "f_s": 156.8971127}),
        ("cpt_class_high.gef", 1515, {"depth": 29.817, "q_c": 10.17}),
    ],
)
def test_public_soundings(name, count, last):
    rows = read_soundings(SAMPLES / name).pick()
    assert (len(rows), rows[-1].values) == (count, last)


@needs_samples
def test_public_ags_strata(table):
    soils = table("element,soil\n430,sand_gravelly\n509,coarse_fragment\n410,sand_coarse")
    layers = read_boreholes(SAMPLES / "borehole-extract.ags", soils)["BH16650"]
    assert [layer["bottom"] for layer in layers] == [1.2, 10.5, 14.6, 29.9, 30]
    assert layers[2]["soil"] == "sand_coarse"


def test_plain_loads():
    forces = {"N": 165 * G, "M_x": -6 * G, "M_y": 18.5 * G, "H_x": 4.8 * G, "H_y": -1.6 * G}
    loads = read_loads(FILES / "loads.csv", "positive")["Ф-1"]
    assert loads[1] == pytest.approx({"foundation": "Ф-1", "combination": "2"} | forces)
    assert "state the sign" in refused(read_loads, FILES / "loads.csv")


def test_bar_forces_need_their_axes_and_section():
    path, axes = FILES / "bar-forces.csv", {"M_x": "-MZ", "M_y": "MY", "H_x": "QZ", "H_y": "QY"}
    assert "MX may be torsion" in refused(read_loads, path, "negative")
    assert "state the `section`" in refused(read_loads, path, "negative", axes=axes)
    assert "no column 'QZ' can give M_x" in refused(read_loads, path, "negative", axes={"M_x": "QZ"})
    forces = {"N": 320 * G, "M_x": -2.5 * G, "M_y": 9 * G, "H_x": -2.4 * G, "H_y": 0.7 * G}
    (load,) = read_loads(path, "negative", axes=axes, section=1)["42"]
    assert load == pytest.approx({"foundation": "42", "combination": "1"} | forces)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Фундамент;N\nФ1;200", "'N' needs its unit"),
        ("Фундамент;N, кН;Mx, кНм\nФ1;200;", "C2: the cell is empty"),
        ("Фундамент;N, кН;Mx, kip*ft\nФ1;200;5", "kip"),
        ("Элемент;N (т);MX (т*м);MY (т*м)\n4;200;0;5", "MX may be torsion"),
    ],
)
def test_faulty_loads(table, text, message):
    assert message in refused(read_loads, table(text), "positive")


def test_read_command():
    assert "→ loam, суглинок" in command("read", FILES / "borehole.csv", "--lang", "ru").output
    assert json.loads(command("read", FILES / "sounding.csv", "--json").output)["rows"]["sounding"][1]["f_s"] == 61.7
    bars = command("read", FILES / "bar-forces.csv", "--compression", "negative", "--axis", "M_y=-MZ", "--section", 2)
    assert "M_y = −[MZ (т*м)]" in bars.output
    assert command("read", FILES / "elements.csv").exit_code == 2

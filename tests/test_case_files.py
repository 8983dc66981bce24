import json

import pytest
from pytest import approx
from support import EXAMPLE, PILE, command, refused

import pilecode
from pilecode.units import UnitError, parse_amount

TEXT = "# Свая под колонну\n" + EXAMPLE.read_text("utf-8")


def capacity(tmp_path, content):
    path = tmp_path / "свая 1.yaml"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return pilecode.run_case(path)["F_d"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(tmp_path, encoding, line_end):
    text = TEXT.replace("300 mm", "300 мм").replace("\n", line_end)
    assert capacity(tmp_path, text.encode(encoding)) == approx(739.2)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("I_L: 0.3", "I_L: 0,3"),
        ("bottom: 2,", "bottom: 2,0 м,"),
        ("tip_depth: 7.0", "tip_depth: 7\u00a0000 мм"),
        ("soil: loam", "soil: Суглинок"),
        ("soil: clay", "soil: сlay"),
        ("I_L: 0.1", "I_L: −0,1"),
        ("tip_depth: 7.0", "tip_depth: 07"),
        ("{bottom: 2,", "{name: ИГЭ-1, bottom: 2,"),
    ],
)
def test_as_people_type(tmp_path, old, new):
    assert old in TEXT
    assert capacity(tmp_path, TEXT.replace(old, new)) == approx(739.2)


def test_json_with_tabs(tmp_path):
    case = {"format": 1, "name": "🏗", "calculation": "sp24.driven_pile", "inputs": PILE}
    assert capacity(tmp_path, json.dumps(case, indent="\t")) == approx(739.2)


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 30))
CHAIN = "a0: &a0 [x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}]\n" for n in range(1, 500))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (BOMB, "more than 500000 values"),
        (CHAIN, "nested deeper"),
        ("[" * 100000, "nest"),
        ("a: &a [*a]", "unknown alias"),
        ("a: !!python/object/apply:os.getcwd []", "tags"),
        ("x" * 9_000_000, "limit of 8 MB"),
        (b"PK\x03\x04\x14\x00\x06\x00" + bytes(range(256)), "not a text file"),
        ("", "empty"),
        ("- 1", "expected a mapping"),
        (TEXT.replace("  n: 4", "\tn: 4"), "tabs"),
        (TEXT + "  d: 400 mm\n", "duplicate key 'd'"),
        (TEXT + "  cut:\n", "cut: is empty"),
        (TEXT.replace("50 tf", "1,200 kN"), "can be read two ways"),
        (TEXT.replace("50 tf", "50 т"), "the forces are tf"),
        (TEXT.replace("300 mm", "300"), "at most 6 m"),
        (TEXT.replace("n: 4", "n: " + "9" * 5000), "not a number"),
        (TEXT.replace("format: 1\n", ""), "format: is missing"),
        (TEXT.replace("driven_pile", "drivn_pile"), "Did you mean sp24.driven_pile?"),
        (TEXT + "want: [Fd]", "Did you mean F_d?"),
    ],
    ids=lambda value: value[:25] if len(value) < 40 else "",
)
def test_bad_files_are_refused_with_their_cause(tmp_path, content, cause):
    text = refused(capacity, tmp_path, content)
    assert cause in text
    assert "свая 1.yaml" in text


def test_a_refusal_names_file_line_field_value_range_clause_and_remedy(tmp_path):
    path = tmp_path / "case.yaml"
    path.write_text(TEXT.replace("I_L: 0.1", "I_L: 1.4"), "utf-8")
    outcome = command("run", path)
    assert (outcome.exit_code, outcome.stdout) == (2, "")
    for part in (
        "case.yaml:12: layers[2].I_L",
        "I_L = 1.4",
        "≤0.2 … 1.0",
        "SP 24.13330.2011, table 7.3",
        "no_friction",
    ):
        assert part in outcome.stderr
    assert "не даёт значения при I_L = 1,4" in command("run", path, "--lang", "ru").stderr


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("2 кгс/см²", "kPa", 196.133),
        ("1,5МПа", "kPa", 1500),
        ("3 тс·м", "kN*m", 29.41995),
        ("1,250 тс/м3", "kN/m^3", 12.2583125),
        ("0,125", "mm", 0.000125),
        ("180°", "deg", 3.14159265),
        ("2 1/m", "m^-1", 2),
        ("1.8 г/см³", "t/m^3", 1.8),
    ],
)
def test_amounts(text, unit, expected):
    assert parse_amount(text, unit) == approx(expected)


@pytest.mark.parametrize("text", ["3 mPa", "1.2.3", "1 2", "3 kPa 4", "3-4", "1,234.5", "3 %", "inf"])
def test_what_is_not_an_amount(text):
    with pytest.raises(UnitError):
        parse_amount(text, "kPa")

"""What single calculations leave out, and how every output tells of required checks and waivers."""

import csv
import json
import zipfile

import pytest
import yaml
from support import EXAMPLE, PILE, Toy, command, driven, write
from test_required import LOADS, MAIN, SECTION

import pilecode
from pilecode import programs
from pilecode.review.examples import first_inputs

LOESS = [{"bottom": 2, "soil": "loam", "I_L": 0.3, "loess": True}, *PILE["layers"][1:]]
REASON = "Anchored <b>by ties</b>"


@pytest.fixture
def toy(tmp_path):
    return Toy(tmp_path / "toy").calculation(SECTION, "section").calculation(MAIN)


def case_file(tmp_path, waive=None, **inputs):
    case = {"format": 1, "calculation": "toy.main", "inputs": {"loads": LOADS} | inputs}
    return write(tmp_path / "case.yaml", yaml.dump(case | ({"waive": waive} if waive else {})))


def not_run(result):
    return {check.id for check in result.required if check.status == "not_run"}


def starter(calculation, **changes):
    inputs = first_inputs(programs.library(programs.select(None, None)), calculation) | changes
    return pilecode.calculate(calculation, {name: value for name, value in inputs.items() if value is not None})


def test_a_pile_in_loess_is_not_passed_in_silence():
    load = {"N": 400, "n": 6, "responsibility": "II"}
    sound, loess = driven(**load), driven(**load, layers=LOESS)
    assert not_run(loess) - not_run(sound) == {"needs_collapse"}
    assert "NOT CHECKED: Collapsible soil" in repr(loess)
    assert "NOT CHECKED" not in repr(sound)
    assert (sound.passed, sound.complete, [check.id for check in sound.checks]) == (True, False, ["bearing"])
    (line,) = (line for line in repr(sound).splitlines() if "settlement" in line)
    assert "cracks" in line
    assert "Verdict: INCOMPLETE" in repr(sound)


def test_a_variant_does_not_list_what_it_does_itself():
    assert "needs_collapse" not in not_run(starter("sp24.driven_pile_in_loess_type1"))
    assert not_run(starter("sp24.lateral_pile")) - not_run(starter("sp24.pile_strength")) == {"needs_section"}


def test_over_25_piles_call_for_the_block():
    def group(count):
        piles = [{"x": 1.5 * (place % 6), "y": 1.5 * (place // 6), "N_i": 300} for place in range(count)]
        return pilecode.calculate("sp24.group_settlement", {"piles": piles}, want="needs_block").required[0].status

    assert (group(25), group(26)) == ("not_applicable", "not_run")


def test_a_cap_says_that_its_bars_are_not_given():
    assert "needs_bottom_bars" in not_run(starter("sp63.pile_cap", A_s_x=None))
    assert "needs_bottom_bars" not in not_run(starter("sp63.pile_cap", A_s_x=3000, A_s_y=3000))


def test_what_a_calculation_leaves_out_stays_out_of_its_callers(tmp_path):
    left_out = "{required: true, alone: true, cannot: {en: Elsewhere., ru: Нет.}}"
    toy = Toy(tmp_path).calculation(
        f"{{rules: {{x: {{formula: 1}}}}, checks: {{a: {left_out}, b: {left_out}}}}}", "base"
    )
    toy.calculation("{rules: {base: {call: toy.base, checks: true}, y: {formula: base.x}}}")
    assert toy.run().required == []
    toy.calculation("{uses: [toy.base], covers: [a], results: [x]}")
    assert not_run(toy.run()) == {"b"}


@pytest.mark.parametrize(
    ("inputs", "waive", "plain", "demanding"),
    [
        ({"R": 100}, None, 0, 0),
        ({}, None, 0, 1),
        ({}, {"section.tension": REASON}, 0, 0),
        ({"R": 100, "k": 0}, None, 2, 2),
        ({"R": 100}, {"tension": REASON}, 2, 2),
    ],
)
def test_exit_status(toy, tmp_path, inputs, waive, plain, demanding):
    case, rows = case_file(tmp_path, waive, **inputs), write(tmp_path / "rows.csv", "frozen\nfalse\n")
    for arguments in (
        ["run", case],
        ["report", case, tmp_path / "n.html"],
        ["batch", case, rows, "-o", tmp_path / "o.csv"],
    ):
        found = [command(*arguments, "--rules", toy.folder, *flag).exit_code for flag in ([], ["--require-complete"])]
        assert found == [plain, demanding], arguments[0]


def test_a_waived_failure_is_in_every_output(toy, tmp_path):
    case, record = case_file(tmp_path, {"section.tension": REASON}, R=40), tmp_path / "record.json"
    printed = command("run", case, "--rules", toy.folder, "--save", record).output
    assert f"{REASON} — As calculated [3]: FAILS; 80 kN > 40 kN; utilisation 2" in printed
    assert pilecode.verify(record, rules=toy.folder).status == "identical"
    command("report", record, tmp_path / "note.html", "--lang", "ru")
    note = (tmp_path / "note.html").read_text("utf-8")
    for text in ("СНЯТО ПОЛЬЗОВАТЕЛЕМ", "Anchored &lt;b&gt;by ties", "коэффициент использования 2", "не наступило"):
        assert text in note
    command("report", record, tmp_path / "note.docx")
    assert b"Anchored &lt;b&gt;by ties" in zipfile.ZipFile(tmp_path / "note.docx").read("word/document.xml")
    data = json.loads(record.read_text("utf-8"))
    data["required"][0]["status"] = "passed"
    record.write_text(json.dumps(data), "utf-8")
    assert pilecode.verify(record, rules=toy.folder).values == ["section.tension.status: passed → waived"]


def test_a_batch_tells_each_row(toy, tmp_path):
    case, output = case_file(tmp_path, {"frost": REASON}), tmp_path / "out.csv"
    rows = write(tmp_path / "rows.csv", "R,k\n100,1\n40,1\n,1\n100,0\n")
    summary = pilecode.calculate_file(case, rows, output, rules=toy.folder)
    found = list(csv.DictReader(output.read_text("utf-8-sig").splitlines()))
    assert [row["section.tension.status"] for row in found] == ["passed", "failed", "not_run", "refused"]
    assert [row["status"] for row in found] == ["passed", "failed", "calculated", "refused"]
    assert [row["complete"].lower() for row in found] == ["true", "true", "false", "false"]
    assert [row["not_run"] for row in found] == ["", "", "t. Not given: Resistance (R).", ""]
    assert {(row["n"], row["waived"]) for row in found} == {("3", f"t: {REASON}")}
    assert "division by zero" in found[3]["error"]
    assert summary.counts["incomplete"] == 2


def test_json_has_the_list_and_the_verdict():
    data = json.loads(command("run", EXAMPLE, "--json").output)
    assert (data["status"], data["complete"], data["waivers"]) == ("incomplete", False, {})
    assert {"needs_cracks": "not_run", "needs_collapse": "not_applicable"}.items() <= {
        check["id"]: check["status"] for check in data["required"]
    }.items()


def test_a_trigger_is_mutated_and_compared(tmp_path):
    examples = """
    examples:
      - {name: a, source: s, basis: limit, inputs: {N: -5, R: 10}, expect: {tension: 0.5}}
    """
    toy = Toy(tmp_path / "toy").calculation(SECTION.replace("N < 0", "N < -2 kN") + examples)
    assert "toy.main.tension" in command("mutate", toy.folder).output
    write(tmp_path / "next" / "edition.yaml", "{format: 1, edition: toy-2, extends: toy-1}")
    overlay = "{format: 1, calculation: toy.main, checks: {tension: {required: N < -1 kN, evidence: derived}}}"
    write(tmp_path / "next" / "rules" / "main.yaml", overlay)
    changes = pilecode.diff("toy-1", "toy-2", rules=[toy.folder, tmp_path / "next"]).changes
    assert [(change.kind, change.where) for change in changes] == [("condition", "required")]

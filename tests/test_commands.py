import json
import os
import re
import subprocess
import sys
from types import SimpleNamespace

import pytest
from pytest import approx
from russian import LEAKS, lines, program_text
from support import EXAMPLE, PILE, ROOT, command, driven, write

import pilecode
from pilecode.tools.report.api import document


def test_json_follows_the_contract():
    outcome = command("run", EXAMPLE, "--json")
    data = json.loads(outcome.stdout)
    assert (outcome.exit_code, data["results"]["F_d"]["value"], data["results"]["F_d"]["unit"]) == (
        0,
        approx(739.2),
        "kN",
    )
    assert data["checks"][0]["utilisation"] == approx(50 * 9.80665 / 528)
    assert any("superseded" in warning for warning in data["warnings"])


def test_every_computed_value_names_its_source_and_its_cells():
    steps = driven().trace["steps"]
    assert all(used in steps for step in steps.values() for used in step["uses"])
    computed = [step for step in steps.values() if step["origin"] not in ("given", "default")]
    assert all(bool(step["clause"]) != (step.get("kind") == "working") and step["evidence"] for step in computed)
    assert steps["F_d"]["substituted"] == "1·(1·4300·0.09 + 1.2·(1·26.5·1 + 1·48·2 + 1·56·2 + 1·59·1))"
    cells = [(cell["at"], cell["value"], cell["weight"]) for cell in steps["f_table[1]"]["cells"]]
    assert cells == [({"depth": "1", "I_L": "0.3"}, 23, 0.5), ({"depth": "2", "I_L": "0.3"}, 30, 0.5)]


def test_a_failed_check_exits_with_one(tmp_path):
    outcome = command("run", write(tmp_path / "case.yaml", EXAMPLE.read_text("utf-8").replace("50 tf", "529")))
    assert (outcome.exit_code, "FAILS" in outcome.stdout) == (1, True)


def test_russian_output_has_commas_and_cyrillic_units():
    assert "F_d = 739,2 кН" in command("run", EXAMPLE, "--lang", "ru").stdout


def test_explain_one_quantity():
    assert command("explain", EXAMPLE, "R").stdout.startswith("R = 4300 kPa")
    assert command("explain", EXAMPLE, "f_i[2]").stdout.startswith("f_i[2] = 48 kPa")
    assert command("explain", EXAMPLE, "A_net").stdout.startswith("A_net = 0.09 m²")
    assert command("explain", EXAMPLE, "nothing").exit_code == 2


@pytest.mark.parametrize(
    ("item", "shown"),
    [
        ("sp24.driven_pile", "tip_depth: Depth of the tip"),
        ("sp24.driven_pile.R", "k_dense_R"),
        ("sp24.shaft_friction", "≥35"),
        ("sp24 (7.10)", "sp24.uplift_by_friction.F_du"),
        ("table 7.2", "6600/4000"),
        ("табл. 7.4", "4b_loam"),
        ("7.8", "γ_c·(γ_cR·R·A + u·Σ(γ_cf·f_i·h_i))"),
    ],
)
def test_show(item, shown):
    assert shown in command("show", item).stdout


@pytest.mark.parametrize("family", sorted({row["id"].partition(".")[0] for row in pilecode.list_calculations()}))
def test_every_calculation_has_a_new_case_that_runs_and_explains(tmp_path, family, monkeypatch):
    # Folding the tree costs much of a note, and adds no word to it on paper.
    monkeypatch.setattr("pilecode.tools.report.note.tree", SimpleNamespace(build=lambda *_, **__: []))
    rows = [row for row in json.loads(command("list", "--json").stdout) if row["id"].startswith(f"{family}.")]
    assert rows
    leaks = {}
    for row in rows:
        path = write(tmp_path / "case.yaml", command("new", row["id"], "--lang", "ru").stdout)
        result = pilecode.run_case(path, lang="ru")
        assert result.values or result.checks, row["id"]
        assert result.explain() and json.dumps(result.to_dict(), allow_nan=False)
        if found := program_text(lines(document(result, "ru").blocks)):
            leaks[row["id"]] = sorted(found)
    # The note holds the warnings too. What is mended must be struck off, so the list only shrinks.
    assert leaks == {name: words for name, words in LEAKS.items() if name.startswith(f"{family}.")}


def test_coverage_rows():
    rows = json.loads(command("coverage", "--json").stdout)
    assert {row["edition"] for row in rows} >= {"sp24-2011", "sp63-2012", "niiosp-1971", "textbook"}
    row = next(row for row in rows if (row["edition"], row["kind"], row["number"]) == ("sp24-2011", "formula", "7.8"))
    assert (row["status"], "sp24.driven_pile.F_d" in row["rule"]) == ("encoded", True)


def test_a_notebook_shows_names_as_text():
    layers = [{**layer, "name": "<script>"} for layer in PILE["layers"]]
    html = driven(layers=layers)._repr_html_()
    assert "&lt;script&gt;" in html and "<script>" not in html


def run_in_a_process(cache):
    environment = os.environ | {"PILECODE_CACHE": str(cache), "PYTHONIOENCODING": "cp1251"}
    arguments = [sys.executable, "-X", "importtime", "-m", "pilecode", "run", str(EXAMPLE)]
    done = subprocess.run(arguments, env=environment, capture_output=True, encoding="utf-8", check=True)
    assert "F_d = 739.2 kN" in done.stdout
    return set(re.findall(r"\| +(?:pilecode\.compiler\.)?(\w+)$", done.stderr, re.M))


def test_a_warm_run_loads_no_heavy_library_and_a_bad_cache_only_costs_time(tmp_path):
    heavy = {"sympy", "pandas", "jsonschema", "scipy"}
    assert run_in_a_process(tmp_path) & {*heavy, "reuse"} == {"reuse"}
    assert not run_in_a_process(tmp_path) & {*heavy, "reuse"}
    (plan,) = (path for path in tmp_path.glob("*.plan") if b"4300.0" in path.read_bytes())
    plan.write_bytes(plan.read_bytes().replace(b"4300.0", b"4400.0"))
    assert "reuse" in run_in_a_process(tmp_path)
    assert "reuse" in run_in_a_process(plan / "not a folder")


def test_an_edited_rule_is_not_served_stale(toy):
    assert toy.calculation("rules: {k: {formula: 2}}").run()["k"] == 2
    assert toy.calculation("rules: {k: {formula: 3}}").run()["k"] == 3


def test_the_readme_shows_the_example_and_its_real_output():
    readme = (ROOT / "README.md").read_text("utf-8")
    example = ROOT / "examples" / "driven_pile.yaml"
    assert example.read_text("utf-8") in readme
    printed = command("run", example).stdout + command("explain", example).stdout
    lines = re.search(r"```text\n(.*?)```", readme, re.S)[1].splitlines()
    assert all(line.lstrip("│├└─ ") in printed for line in lines if "…" not in line)

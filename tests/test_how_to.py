"""Every command on the how-to pages runs, and prints what the page says that it prints."""

import re
import shlex
import shutil

import pytest
from support import ROOT, command

DOCS = ROOT / "docs"
PAGES = sorted([*DOCS.rglob("how-to-*.md"), *DOCS.rglob("quick-start*.md")])


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_commands_of_a_page(page, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    printed = None
    for language, block in re.findall(r"```(\w*)\n(.*?)```", page.read_text("utf-8"), re.S):
        if language == "text" and printed is not None:
            shown = [" ".join(line.split()) for line in block.splitlines() if "…" not in line]
            assert [line for line in shown if line not in " ".join(printed.split())] == []
        elif language == "yaml" and (named := re.match(r"# (\S+/\S+\.yaml)\n", block)):
            file = tmp_path / named[1]
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_text(block, "utf-8")
        elif language == "sh":
            printed = "".join(map(run_line, block.replace("\\\n", " ").splitlines()))
    assert printed is not None


def run_line(line):
    program, *arguments = shlex.split(line, comments=True)
    assert program == "pilecode"
    redirected = arguments[-2:-1] == [">"]
    outcome = command(*(arguments[:-2] if redirected else arguments))
    expected = re.search(r"# exit (\d)", line)
    assert outcome.exit_code == (int(expected[1]) if expected else 0), f"{line}\n{outcome.output}"
    if redirected:
        with open(arguments[-1], "w", encoding="utf-8") as stream:  # noqa: PTH123
            stream.write(outcome.stdout)
    return outcome.output

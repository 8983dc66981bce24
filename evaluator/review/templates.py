"""`pilecode new`: a calculation's first worked case, written out as a commented case file."""

import json
import re
import textwrap
from typing import Any

from pilecode import programs
from pilecode.errors import speaking
from pilecode.programs import Editions, Folders
from pilecode.review.examples import first_inputs
from pilecode.review.pages import input_note
from pilecode.text import say

_WIDTH = 118
_BARE = say(
    "A bare number is in the unit shown beside it. Any other unit may follow the number.",
    "Число без единицы понимается в указанной рядом единице. После числа можно написать любую другую.",
)
_OTHERS = say("Other inputs, asked for only where they matter:", "Прочие данные; нужны только там, где они влияют:")


def new_case(calculation: str, *, edition: Editions = None, rules: Folders = None, lang: str = "en") -> str:
    """The text of a case that runs as it stands, under the editions in force unless others are named."""
    with speaking(lang):
        selection = programs.select(edition or programs.for_new_work(rules), rules)
        program, library = programs.program(calculation, selection), programs.library(selection)
        specs, topic, inputs = program.specs, library.calculation(calculation), first_inputs(library, calculation)
    declared = {
        name: spec
        for name, spec in specs.items()
        if "." not in name and (spec["role"] == "input" or spec["body"]["kind"] == "listed")
    }

    def comment(text: str, indent: str = "  ", hanging: int = 2) -> list[str]:
        return textwrap.wrap(text, _WIDTH, initial_indent=f"{indent}# ", subsequent_indent=f"{indent}# {' ' * hanging}")

    def columns(rows: str) -> list[str]:
        members = [spec for spec in declared.values() if spec["axis"] == rows]
        return [line for spec in members for line in comment(f"  {spec['name']}: {input_note(spec, lang)}", hanging=4)]

    lines = comment(topic.data["title"][lang], "", 0) + comment(topic.data.get("about", {}).get(lang, ""), "", 0)
    lines += [*comment(_BARE[lang], "", 0), "format: 1", f"calculation: {calculation}"]
    lines.append(f"edition: {_flow([used['id'] for used in program.plan['editions']])}")
    lines.append("inputs:" if inputs else "inputs: {}")
    for name, value in inputs.items():
        lines += comment(input_note(specs[name], lang)) + comment(specs[name].get("advice", {}).get(lang, ""))
        lines += columns(name)
        is_rows = isinstance(value, list) and value
        lines += [f"  {name}:", *(f"    - {_flow(row)}" for row in value)] if is_rows else [f"  {name}: {_flow(value)}"]
    others = [spec for name, spec in declared.items() if name not in inputs and not spec["axis"]]
    lines += ["", *comment(_OTHERS[lang])] if others else []
    for spec in others:
        lines += comment(f"{spec['name']}: {input_note(spec, lang)}") + columns(spec["name"])
    return "\n".join(lines) + "\n"


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_flow(inner)}" for key, inner in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(_flow, value))}]"
    if isinstance(value, str) and re.fullmatch(r"-?\w[\w .^/*%-]*", value) and re.search(r"[^\d.eE+-]", value):
        return value
    return json.dumps(value, ensure_ascii=False)

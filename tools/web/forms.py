"""A calculation's form: its fields from the compiled plan, and inputs in the shape that the form holds."""

from contextlib import suppress
from typing import Any

from pilecode.errors import field_name, refusal
from pilecode.plan import CASE, Spec, own_terms, walk
from pilecode.surface.calculating import BadValue, Program, may_be_given, programs
from pilecode.surface.knowledge import first_inputs
from pilecode.surface.wording import allowed, show_symbol, show_value, source
from pilecode.text import say
from pilecode.tools.web.messages import Call, Json
from pilecode.units import parse_unit, show_unit

_NOT_ROWS = say(
    "expected a list of rows. The workbench reads no file that a case names: paste the rows or list them.",
    "ожидается список строк. Рабочее место не читает файлы, названные в расчёте: вставьте или перечислите строки.",
)
_NOT_A_VALUE = say("expected one number or word", "ожидается одно число или слово")


def form(call: Call) -> Json:
    selection, lang = call.workspace.select(call.texts("edition")), call.lang
    program = programs.program(call.id, selection)
    topic = programs.library(selection).calculation(call.id)
    levels = [CASE, *(name for name, spec in program.specs.items() if may_be_listed(program, spec))]
    places = {name: [a for a in levels if may_be_given(program, spec, a)] for name, spec in program.specs.items()}
    return {
        "id": call.id,
        "title": program.plan["title"][lang],
        "about": topic.data.get("about", {}).get(lang, ""),
        "source": source(programs.library(selection).citation(call.id))[lang],
        "editions": [edition["id"] for edition in program.plan["editions"]],
        "fields": [_field(program.specs[name], lang) | {"places": found} for name, found in places.items() if found],
        "switches": _switches(program),
        "example": form_inputs(program, first_inputs(programs.library(selection), topic.id)),
    }


def _switches(program: Program) -> list[str]:
    """The inputs whose presence turns a check on, such as the loads."""
    checks = (spec for spec in program.specs.values() if spec["role"] == "check" and "applies" in spec)
    terms = (term for spec in checks for term in own_terms(program.specs[spec["applies"]]["body"]))
    named = dict.fromkeys(part[1] for term in terms for part in walk(term) if part[0] == "given")
    specs = (program.specs[name] for name in named)
    return [s["name"] for s in specs if s["role"] == "input" and not s["axis"] and may_be_given(program, s, CASE)]


def may_be_listed(program: Program, spec: Spec) -> bool:
    return spec["role"] == "rows" and may_be_given(program, spec, spec["axis"])


def _field(spec: Spec, lang: str) -> Json:
    field = {
        "name": spec["name"],
        "symbol": show_symbol(spec["symbol"]),
        "title": spec["title"][lang],
        "type": spec["type"],
        "derived": spec["role"] == "rule",
        "per": spec["axis"],
        "unit": spec["unit"],
        "unit_text": show_unit(spec["unit"], lang),
        "allowed": allowed(spec)[lang],
    }
    if "options" in spec:
        field["options"] = [{"value": word, "title": title[lang]} for word, title in spec["options"].items()]
    if spec["body"]["kind"] == "default":
        value = spec["body"]["value"]
        value = value / parse_unit(spec["unit"]).scale if isinstance(value, float) else value
        text = spec["options"][value][lang] if isinstance(value, str) else show_value(value, "", lang)
        field |= {"default": value, "default_text": text}
    return field


def form_inputs(program: Program, inputs: Json, path: tuple[str | int, ...] = ()) -> Json:
    """The inputs with each option under its own name. What no form could show is refused; wrong values stay."""
    shaped: Json = {}
    for name, value in inputs.items():
        spec, here = program.specs.get(name), (*path, str(name))
        if value is None and path:
            continue
        if spec and spec["type"] == "rows":
            if not isinstance(value, list) or not all(isinstance(row, dict) for row in value) or len(path) > 20:
                raise refusal(_NOT_ROWS, field=field_name(here))
            shaped[name] = [form_inputs(program, row, (*here, place)) for place, row in enumerate(value)]
        elif isinstance(value, str | int | float):
            shaped[name] = option_named(program, spec, value) if spec else value
        else:
            raise refusal(_NOT_A_VALUE, field=field_name(here))
    return shaped


def option_named(program: Program, spec: Spec, typed: Any) -> Any:
    """`суглинок` as `loam` and `да` as true; anything else as it is."""
    if spec["type"] in ("word", "boolean"):
        with suppress(BadValue):
            return program.reader(spec["name"])(typed)
    return typed

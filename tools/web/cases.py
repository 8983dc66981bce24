"""Calculating a case, and opening and saving cases and records."""

import json
from dataclasses import replace
from functools import lru_cache

from pilecode import Case, Record, Result, verify
from pilecode.data import TraceData
from pilecode.errors import Refusal
from pilecode.files import decode
from pilecode.plan import Spec
from pilecode.surface.calculating import Selection, case_from, evaluate_case, programs
from pilecode.surface.knowledge import IN_FORCE
from pilecode.surface.records import record_from
from pilecode.surface.wording import STATUS_WORDS, computed_text, has_verdict, show_symbol, show_value, verdict_text
from pilecode.tools.web.forms import form_inputs
from pilecode.tools.web.messages import Call, Download, Json
from pilecode.tools.web.uploads import decoded, download_name, written
from pilecode.tools.yaml_text import to_yaml
from pilecode.units import show_unit
from pilecode.yaml_reader import parse_document


def result_of(call: Call) -> Result:
    document = call.get("case", dict)
    selection = call.workspace.select(case_from(document).editions)
    return _result(json.dumps(document), selection, call.lang, call.flag("strict"))


@lru_cache(maxsize=4)
def _result(document: str, selection: Selection, lang: str, strict: bool) -> Result:
    """The page asks for a case's numbers, pictures and steps apart. A case with no folder can name no file."""
    case = case_from(json.loads(document))
    return evaluate_case(programs.program(case.calculation, selection), case, lang, strict)


def shown_value(value: object, rule: Spec | TraceData, lang: str) -> str:
    """Without its unit; an option by its title."""
    if value is None:
        return "–"
    return str(rule["options"][str(value)][lang]) if value in rule.get("options", ()) else show_value(value, "", lang)


def calculate(call: Call) -> Json:
    result, lang = result_of(call), call.lang
    data, specs = result.to_dict(with_trace=call.flag("trace")), result.plan["quantities"]
    for name, entry in data["results"].items():
        spec, value = specs[name], entry["value"]
        entry |= {
            "text": [shown_value(x, spec, lang) for x in value] if spec["axis"] else shown_value(value, spec, lang),
            "symbol_text": show_symbol(spec["symbol"]),
            "unit_text": show_unit(entry["unit"], lang),
            "per": spec["axis"],
            "per_title": specs[spec["axis"]]["title"][lang] if spec["axis"] else "",
        }
    for check in data["checks"]:
        sides = [check[side] for side in ("demand", "capacity") if check[side] is not None]
        check["sides_text"] = [show_value(side, check["unit"], lang) for side in sides]
        check["step"] = f"{check['id']}[{check['row']}]" if check["row"] else check["id"]
    for check in data["required"]:
        check |= {"status_text": STATUS_WORDS[check["status"]][lang], "computed_text": computed_text(check, lang)}
    data["verdict_text"] = verdict_text(data, lang) if has_verdict(data) else ""
    notices = [{"kind": notice.kind, "message": notice.message[lang]} for notice in result.notices]
    return data | {"passed": result.passed, "notices": notices}


def held_in(name: str, content: bytes) -> Case | Record:
    text = decode(content, name)
    return record_from(text, name) or case_from(parse_document(text, name), name)


def held_case(held: Case | Record) -> Case:
    return held.case if isinstance(held, Record) else held


def case_document(case: Case) -> Json:
    optional = {"name": case.name, "edition": list(case.editions), "want": case.want, "waive": case.waive}
    stated = {key: value for key, value in optional.items() if value}
    return {"format": 1, "calculation": case.calculation, **stated, "inputs": case.inputs}


def for_the_form(call: Call, case: Case) -> Json:
    try:
        program = programs.program(case.calculation, call.workspace.select(case.editions))
        return case_document(replace(case, inputs=form_inputs(program, case.inputs)))
    except Refusal as error:
        raise Refusal(fault.located(case.file) for fault in error.faults) from None


def open_file(call: Call) -> Json:
    held = held_in(*decoded(call.get("file", dict)))
    case = held_case(held)
    opened: Json = {"case": for_the_form(call, case), "verification": None}
    if isinstance(held, Record):
        found = verify(held, rules=call.workspace.select(case.editions).folders, lang=call.lang)
        opened["verification"] = found.to_dict() | {"text": repr(found)}
    return opened


def case_file(call: Call) -> Download:
    """Work in progress is saved too: the inputs need not calculate."""
    case = case_from(call.get("case", dict))
    if IN_FORCE in case.editions:
        used = programs.program(case.calculation, call.workspace.select(case.editions)).plan["editions"]
        case = replace(case, editions=tuple(edition["id"] for edition in used))
    text = to_yaml(case_document(case))
    return Download(download_name(case.name or case.calculation, ".yaml"), text.encode(errors="replace"))


def record_file(call: Call) -> Download:
    result = result_of(call)
    return written(call, result.case.name or result.calculation, ".json", result.save)

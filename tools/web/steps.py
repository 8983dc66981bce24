"""One step of a result's trace, set out for the page."""

from typing import Any
from xml.etree import ElementTree

from pilecode.data import Form, TraceData
from pilecode.errors import refusal
from pilecode.surface.wording import VERDICTS, Trace, show_symbol, source, tree
from pilecode.text import format_number, say, shorten
from pilecode.tools.report import maths
from pilecode.tools.report.mathml import breakable
from pilecode.tools.web.browsing import evidence, printed_table
from pilecode.tools.web.cases import result_of, shown_value
from pilecode.tools.web.messages import Call, Json
from pilecode.units import show_unit

_MAX_USES = 200
_ORIGINS = {"given": say("given", "задано"), "default": say("default", "по умолчанию")}
_WEIGHT = say("weight", "вес")


def explain(call: Call) -> Json:
    result, name, lang = result_of(call), call.get("step", str), call.lang
    trace = result.trace
    if name not in trace["steps"]:
        shown = shorten(name)
        raise refusal(
            say(f"{shown} takes no part in this result", f"{shown} не участвует в этом расчёте"), field="step"
        )
    step = trace["steps"][name]
    equations = _equations(trace, step, lang)
    # What is set as mathematics is not told again as text.
    told = {key: value for key, value in step.items() if key != "form" or not equations}
    return _summary(trace, name, lang) | {
        "name": step["name"],
        "row": step.get("row"),
        "origin": step["origin"],
        "rule": trace["rules"][step["name"]].get("id"),
        "editions": result.editions,
        "source": _ORIGINS.get(step["origin"], source(step))[lang],
        **evidence(step, lang),
        "formula": step.get("formula"),
        "substituted": step.get("substituted"),
        "equations": equations,
        "details": tree.details(trace | {"steps": {name: told}}, name, lang),
        "table": _table(trace, step, lang) if "table" in step else None,
        "uses": [_summary(trace, used, lang) for used in step["uses"][:_MAX_USES]],
        "more_uses": len(step["uses"][_MAX_USES:]),
    }


def _summary(trace: Trace, name: str, lang: str) -> Json:
    step = trace["steps"][name]
    rule, value = trace["rules"][step["name"]], step["value"]
    if rule["role"] == "check":
        text = VERDICTS[value][lang]
    else:
        text = "…" if rule["type"] == "solver" else "№ " * (rule["type"] == "row") + shown_value(value, rule, lang)
    return {
        "id": name,
        "title": rule["title"][lang] + (f" ({step['label']})" if "label" in step else ""),
        "value": value,
        "unit": step["unit"],
        "symbol_text": show_symbol(rule["symbol"]) + (f"[{step['row']}]" if "row" in step else ""),
        "text": text,
        "unit_text": show_unit(step["unit"], lang),
    }


def _equations(trace: Trace, step: TraceData, lang: str) -> list[Any]:
    """The formula and its substitution. Searches and empirical formulas are left to the text, which names units."""
    if "form" not in step or "goal" in step or "empirical_unit" in step or step["form"][0] in ("num", "word", "bool"):
        return []

    def linked(term: Form, shown: maths.Maths) -> maths.Maths:
        return maths.Linked(shown, term[3]) if term[0] == "val" and term[3] in trace["steps"] else shown

    notation, rule = maths.Notation(lang, linked), trace["rules"][step["name"]]
    lines = [notation.lay_out(step["form"]), notation.lay_out(step["filled"], step["unit"])]
    if rule["type"] != "boolean":
        lines = [maths.row(maths.symbol(rule["symbol"]), maths.Sign("="), line) for line in lines]
    return [_nodes(ElementTree.fromstring(f"<span>{breakable(line)}</span>")) for line in lines]


def _nodes(element: ElementTree.Element) -> list[Any]:
    """As `[tag, attributes, *children]`, so that the page never has to parse markup."""
    text = [element.text] if element.text else []
    return [element.tag.rpartition("}")[2], element.attrib, *text, *map(_nodes, element)]


def _table(trace: Trace, step: TraceData, lang: str) -> Json:
    cells = [cell | {"text": f"{_WEIGHT[lang]} {format_number(cell['weight'], lang)}"} for cell in step["cells"]]
    return printed_table(step["table"], trace["tables"][step["table"]], lang) | {"cells": cells}

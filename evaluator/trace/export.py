"""The trace as plain data. It holds all that is needed to explain a result without the knowledge base."""

from typing import Any

from pilecode.data import Form, TraceData, picked
from pilecode.plan import Body, Branch, Lookup, Plan, Spec, Term, asks_for_retired, branches_of, cell_value
from pilecode.runtime.frame import Frame
from pilecode.runtime.lookup import Reading
from pilecode.runtime.masks import item
from pilecode.text import shorten
from pilecode.trace.citations import cited, weakest
from pilecode.trace.forms import Filler, symbolic
from pilecode.trace.notation import to_text
from pilecode.trace.steps import Step, Steps
from pilecode.units import parse_unit

Trace = dict[str, Any]
_ORIGIN_KEYS = ("edition", "version", "uncompared")
_RULE_KEYS = ("id", "symbol", "title", "role", "type", "unit", "axis", "options", "failure", "call", *_ORIGIN_KEYS)
_LAYOUT_KEYS = ("unit", "rows", "columns", "second_heading", "fraction")
_TABLE_KEYS = (
    "title",
    "document",
    "clause",
    "number",
    "evidence",
    "reason",
    "source",
    "date",
    "checked",
    *_ORIGIN_KEYS,
)


def export(steps: Steps, plan: Plan, depth: int | None = None) -> Trace:
    """`steps` maps an id such as `f_i[2]` to one value and how it was found; `rules` and `tables` describe them."""
    roots = list(dict.fromkeys(use for root in steps.roots for use in steps.opened(root).uses if use.spec is root.spec))
    visible, levels = list(roots), dict.fromkeys(roots, 0)
    uses: dict[Step, list[Step]] = {}
    for step in visible:
        uses[step] = _visible_uses(steps, step) if levels[step] != depth else []
        for use in uses[step]:
            if use not in levels:
                levels[use] = levels[step] + 1
                visible.append(use)
        steps.opened(step)
    specs, ids = {step.cell.spec["name"]: step.cell.spec for step in visible}, {step: step.id for step in visible}
    prefixes = {name[:at] for name in specs if "." in name for at, sign in enumerate(name) if sign == "."}
    tables = {reading.table["id"]: reading.table for step in visible for reading in step.details("reading")}
    values: dict[tuple[Frame, int], Form] = {}
    return {
        "calculation": plan["calculation"],
        "title": plan["title"],
        "editions": plan["editions"],
        "calls": {name: title for name, title in plan["call_titles"].items() if name in prefixes},
        "roots": [root.id for root in roots],
        "steps": {ids[step]: _step(step, [ids[use] for use in uses[step]], values) for step in visible},
        "rules": {name: picked(spec, *_RULE_KEYS) for name, spec in specs.items()},
        "tables": {name: picked(table, *_TABLE_KEYS, *_LAYOUT_KEYS, "grid") for name, table in tables.items()},
    }


def _visible_uses(steps: Steps, step: Step) -> list[Step]:
    """What the value is made of comes first, and its limits last.

    What the compiler made up is seen through, and a limit whose `when` does not hold is left out.
    """
    found: dict[Step, None] = {}
    limits = []
    for use in dict.fromkeys(steps.opened(step).uses):
        role = use.cell.spec["role"]
        if role == "hidden":
            found |= dict.fromkeys(_visible_uses(steps, use))
        elif role != "limit":
            found[use] = None
        elif steps.opened(use).is_applied:
            limits.append(use)
    return list(found | dict.fromkeys(limits))


def _step(step: Step, uses: list[str], values: dict[tuple[Frame, int], Form]) -> TraceData:
    spec, cell, row = step.spec, step.cell, step.row
    branches = step.details("branch")
    body = branches[-1]["body"] if branches else spec["body"]
    origin = "given" if step.is_given or body["kind"] == "listed" else "passed" if spec.get("passed") else body["kind"]
    data: TraceData = {
        "name": spec["name"],
        "value": cell.public(row),
        "unit": spec["unit"],
        "origin": origin,
    }
    if cell.rows.name:
        data["row"] = cell.rows.number(row)
        if labels := cell.run.supplied.labels.get(cell.rows.name):
            data |= {"label": shorten(labels[row], 200)} if labels[row] is not None else {}
    if origin != "given":
        filler = Filler(cell, row, values)
        data |= _provenance(step, branches, body)
        if branches and (conditions := _conditions(step, branches, filler)):
            data["conditions"] = conditions
        data |= _definition(step, body, filler)
        if "table" in data and "evidence" in data:
            table = cell.run.program.plan["tables"][data["table"]]
            marks = [
                table["evidence"] if "uncompared" in table else c.get("evidence", table["evidence"])
                for c in data["cells"]
            ]
            data["evidence"] = weakest([data["evidence"], *marks])
    data["uses"] = uses
    return data


def _provenance(step: Step, branches: list[Branch], body: Body) -> TraceData:
    """The citation, and those of its remarks, assumptions and cases that there are."""
    data: TraceData = dict(cited(step.cell.spec, branches)) if "clause" in step.cell.spec else {}
    remarks, assumptions = [], []
    for citation in (step.citation, *[branch["cited"] for branch in branches]):
        if "remark" in citation:
            remarks.append(citation["remark"])
        if "assumption" in citation:
            assumptions.append(citation["assumption"])
    if body["kind"] == "lookup" or "warning" in body:
        assumptions += step.details("assumption") + [wording(step.row) for wording in step.details("warning")]
    if remarks:
        data["remarks"] = remarks
    if assumptions:
        data["assumptions"] = assumptions
    if branches and (cases := [branch["text"] for branch in branches if "text" in branch]):
        data["cases"] = cases
    return data


def _forms(term: Term, step: Step, filler: Filler, unit: str = "") -> TraceData:
    program = step.cell.run.program
    if id(term) not in program.written:
        form = symbolic(term, program.specs)
        program.written[id(term)] = term, form, to_text(form)
    _, form, formula = program.written[id(term)]
    filled = filler.fill(term)
    text = formula if filled == form and not unit else to_text(filled, "en", unit)
    return {"formula": formula, "substituted": text, "form": form, "filled": filled}


def _conditions(step: Step, branches: list[Branch], filler: Filler) -> list[TraceData]:
    """The condition of each case taken. For `otherwise`, those that did not hold."""
    conditions, body = [], step.spec["body"]
    for branch in branches:
        tested = [branch] if branch["when"] else branches_of(body)[:-1]
        for case in tested:
            if (when := case["when"]) and not _is_gate(when, step.spec):
                if case is not branch and asks_for_retired(when, step.cell.run.program.specs):
                    continue
                conditions.append({"holds": case is branch, **_forms(when, step, filler)})
        body = branch["body"]
    return conditions


def _is_gate(condition: Term, spec: Spec) -> bool:
    return condition[0] == "ref" and condition[1] in (spec.get("applies"), spec.get("needs"))


def _definition(step: Step, body: Body, filler: Filler) -> TraceData:
    spec = step.spec
    data: TraceData = {}
    if body["kind"] == "formula" and "unit" in body:
        data |= _forms(body["term"], step, filler) | {"empirical_unit": body["unit"]}
    elif body["kind"] in ("formula", "count", "search") and spec["role"] != "limit":
        data |= _forms(body["term"], step, filler, spec.get("sides_unit") or spec["unit"]) | picked(body, "goal")
    if body["kind"] == "lookup":
        for reading in step.details("reading"):
            data |= _table_reading(reading, body, step)
    for record in step.details("convergence") if body["kind"] in ("search", "solver") else ():
        solution = record(step.row)
        data["solver"] = {
            "name": body.get("solver", body.get("goal")),
            "iterations": int(solution.iterations),
            "residual": float(solution.residual),
            "history": solution.history,
        }
    return data


def _table_reading(reading: Reading, body: Lookup, step: Step) -> TraceData:
    table, words, scale = reading.table, step.cell.run.program.words, parse_unit(reading.unit).scale
    at = {}
    for axis, asked, (argument, *_) in zip(table["axes"], body["arguments"], reading.places, strict=True):
        raw = item(argument, step.row)
        if asked["name"] != axis["name"]:
            at[asked["name"]] = {"value": words[raw], "unit": ""}
            continue
        value = words[raw] if "words" in axis else float(raw) / parse_unit(axis["unit"]).scale
        at[axis["name"]] = {"value": value, "unit": axis["unit"]}
    cells = [
        {
            "at": {axis["name"]: axis["labels"][h] for axis, h in zip(table["axes"], headings, strict=True)},
            "value": cell_value(table, flat) / scale,
            "weight": weight,
            "place": table["places"][flat],
            **table["marks"].get(str(flat), {}),
        }
        for flat, headings, weight in reading.cells(step.row)
    ]
    return {"table": table["id"], "at": at, "cells": cells}

"""Gives each declared name its body: rows, inputs, rules, limits and checks, and what a caller passes instead."""

from typing import Any

from pilecode.compiler import kinds
from pilecode.compiler.binder import Binder
from pilecode.compiler.bodies import choice, compile_body, message, refusing
from pilecode.compiler.checks import check_body
from pilecode.compiler.choices import define_chosen
from pilecode.compiler.names import Names, citation, cite
from pilecode.compiler.scope import Scope
from pilecode.compiler.signatures import signature
from pilecode.data import FileData
from pilecode.errors import RuleError
from pilecode.knowledge.topics import ROW_DEFINITIONS
from pilecode.plan import CITATION_KEYS, Body, Formula, Output, Spec, Term, bodies, own_terms, walk
from pilecode.values import BadValue, value_reader

_TRUE: Formula = {"kind": "formula", "term": ("bool", True)}


def define(names: Names, scope: Scope, name: str, spec: Spec) -> None:
    binder, data = Binder(names, scope, spec["axis"]), scope.entries[name].data
    running_sums = names.running_sums
    if scope.variants:
        define_chosen(names, scope, name, spec)
        return
    if spec["role"] == "rows":
        spec["body"] = _rows(binder, name, data, spec)
    elif name in scope.passed:
        spec["body"] = _passed(binder, name, data, spec)
    elif spec["role"] == "rule":
        spec["body"] = compile_body(binder, data, spec)
        if name in scope.shared and scope.caller and _whole_term(spec["body"])[0] != "shift":
            outer = Binder(names, scope.caller, spec["axis"])
            theirs: Formula = {"kind": "formula", "term": outer.reference([name])[0]}
            spec["body"] = choice((outer.given([name])[0], theirs), (None, spec["body"]))
    else:
        spec["body"] = {"input": _input, "limit": _limit, "check": check_body}[spec["role"]](binder, data, spec)
    if names.running_sums > running_sums:
        _refuse_inner_running_sum(spec["body"])
    if spec["role"] == "input" or name not in scope.passed:
        _attach_limits(binder, name, spec)


def _refuse_inner_running_sum(whole: Body) -> None:
    parts = (part for body in bodies(whole) for term in own_terms(body) for part in walk(term))
    if any(part[0] == "shift" and part[1] == "running_sum" and part is not _whole_term(whole) for part in parts):
        raise RuleError("running_sum() must be a rule's whole formula")


def _whole_term(body: Body) -> Term:
    return (
        body["term"]
        if body["kind"] == "formula" or body["kind"] == "count" or body["kind"] == "search"
        else _TRUE["term"]
    )


def _input(binder: Binder, data: FileData, spec: Spec) -> Body:
    key = "example" if "parts" in data else "default"
    try:
        value: Any = value_reader(spec)(data[key]) if key in data else None
    except BadValue as error:
        raise RuleError(f"`{key}`: {error.message['en']}") from None
    body: Body = {"kind": "default", "value": value} if "default" in data else {"kind": "required"}
    if "implied" not in data:
        return body
    term = binder.formula(data["implied"]["formula"], kinds.of_spec(spec), "`implied`")
    return choice((binder.condition(data["implied"]["when"]), {"kind": "formula", "term": term}), (None, body))


def _passed(binder: Binder, name: str, data: FileData, spec: Spec) -> Body:
    scope = binder.scope
    assert scope.caller and scope.call
    outer = Binder(binder.names, scope.caller, spec["axis"])
    try:
        term = outer.formula(scope.passed[name], kinds.of_spec(spec), f"'{name}'")
        present = outer.passing(scope, name)
    except RuleError as error:
        raise RuleError(f"as passed by {scope.call.id} ({scope.call.origin.file}:{scope.call.line}): {error}") from None
    body: Formula = {"kind": "formula", "term": term}
    cited = citation(scope.call.data)
    if present and (spec["role"] == "rule" or "default" in data or name in scope.only_if):
        own = compile_body(binder, data, spec) if spec["role"] == "rule" else _input(binder, data, spec)
        either = choice((present, body), (None, own))
        either["branches"][0]["cited"] = cited
        for note in ("remark", "assumption"):
            if note in spec:
                either["branches"][1]["cited"][note] = spec.pop(note)
        return either
    for key in (*CITATION_KEYS, "uncompared", "kind"):
        spec.pop(key, None)  # type: ignore[misc]  # mypy sees no literal keys through the unpacking
    cite(spec, cited)
    spec["passed"] = True
    return body


def _rows(binder: Binder, name: str, data: FileData, spec: Spec) -> Body:
    names, scope = binder.names, binder.scope
    if sum(key in data for key in ROW_DEFINITIONS) > 1:
        raise RuleError(f"rows take at most one of: {', '.join(ROW_DEFINITIONS)}")
    if "link" in spec:
        if "each_other" in data and spec["link"] != spec["axis"]:
            raise RuleError("`each_other` names the same rows as `per`")
        within = binder.rows_named(data["within"]) if "within" in data and name not in scope.passed else None
        return names.pairing(spec["axis"], spec["link"], within) | {"others_only": "each_other" in data}
    if "count" in data:
        return {"kind": "count", "term": binder.formula(data["count"], kinds.NUMBER, "`count`")}
    if "where" in data:
        owner = next(
            (names.specs[axis] for axis in names.ancestors(spec["axis"])[:-1] if "where" not in _written(scope, axis)),
            None,
        )
        # Whatever picks among such rows keeps their numbers, so that a check's row is the one that the user listed.
        if owner and owner.get("or_one"):
            spec["keeps_numbers"] = True
        return {"kind": "count", "term": binder.condition(data["where"])}
    if "made_by" not in data:
        return {"kind": "listed"}
    solver, call = names.declare(scope, data["made_by"]), scope.entry(data["made_by"]).data
    group = next((group for group, rows in call.get("over", {}).items() if rows == name), None)
    if not group or solver["axis"] != spec["axis"]:
        raise RuleError(f"`made_by` names a solver with the same `per`, whose `over` lists '{name}'")
    if all(slot["group"] != group for slot in signature(call["solver"]).outputs.values()):
        raise RuleError(f"{call['solver']} has no output for each of '{group}'")
    counting: Output = {"kind": "output", "term": ("ref", solver["name"], "", None), "output": f"count:{group}"}
    count = names.hidden(f"count:{spec['name']}", spec["axis"], "number", counting)
    return {"kind": "count", "term": ("ref", count["name"], "", None)}


def _written(scope: Scope, axis: str) -> FileData:
    entry = scope.entries.get(axis.removeprefix(scope.prefix))
    return entry.data if entry else {}


def _limit(binder: Binder, data: FileData, spec: Spec) -> Body:
    if not {"require", "guards"} <= set(data) or ("refuse" in data) == ("warn" in data):
        raise RuleError("a limit needs `require`, `guards`, and either `refuse` or `warn`")
    spec["guards"] = [binder.names.declare(binder.scope, guarded)["name"] for guarded in data["guards"]]
    spec["is_conditional"] = "when" in data
    if "refuse" in data:
        broken: Body = refusing(binder, data["refuse"])
    else:
        broken = {"kind": "formula", "term": ("bool", False), "warning": message(binder, data["warn"])}
    body = choice((binder.condition(data["require"]), _TRUE), (None, broken))
    return choice((binder.condition(data["when"]), body), (None, _TRUE)) if "when" in data else body


def _attach_limits(binder: Binder, name: str, spec: Spec) -> None:
    for limit_name in binder.scope.limits_on.get(name, ()):
        declared = binder.names.declare(binder.scope, limit_name)
        route = binder.names.route(spec["axis"], declared["axis"])
        if route is None:
            chain = binder.names.chain(spec["axis"], declared["axis"])
            holds: Term = ("ref", declared["name"], binder.names.route(chain[-1], declared["axis"]) or "", None)
            spec["limits"].append(("over", "all", declared["axis"], chain, holds))
        else:
            spec["limits"].append(("ref", declared["name"], route, None))

"""Design checks: their conditions, the triggers of the required ones, and those that calls bring in."""

from collections.abc import Iterator

from pilecode.compiler import kinds
from pilecode.compiler.binder import Binder
from pilecode.compiler.bodies import choice, refusing
from pilecode.compiler.formula import parse
from pilecode.compiler.names import Names
from pilecode.compiler.scope import Scope, used_topics
from pilecode.data import FileData, picked
from pilecode.errors import Refusal, RuleError
from pilecode.plan import COMPARISONS, Body, Cases, Formula, Spec, Term, joined, walk
from pilecode.text import say
from pilecode.units import base_unit


def check_body(binder: Binder, data: FileData, spec: Spec) -> Body:
    if ("require" in data) == ("cannot" in data):
        raise RuleError("a check needs `require`, or else `cannot`")
    if "required" not in data and (stray := {"cannot", "inapplicable", "alone"} & set(data)):
        raise RuleError(f"`{min(stray)}` goes with `required`")
    spec |= picked(data, "cannot", "inapplicable", "detailing", "essential", "allows_gaps")
    if "cannot" in data:
        body: Body = {"kind": "refuse", "message": {"text": data["cannot"], "values": {}}, "lack": "cannot"}
    else:
        body = formula = Formula(kind="formula", term=binder.condition(data["require"]))
        if formula["term"][0] in COMPARISONS[:4]:
            spec["sides_unit"] = _unit_of_sides(binder, data, spec, formula["term"])
            formula["keep_sides"] = True
    spec["unit"] = ""
    if "when" in data:
        if "required" in data:
            spec["needs"] = when = applicability(binder, f"needs:{spec['name']}", data["when"])
        else:
            spec["applies"] = when = applicability(binder, spec["name"], data["when"])
        body = _only_when(binder, when, data["when"], body)
    if "required" in data:
        spec["is_required"] = True
        if triggers := _triggers(binder, spec["id"], data["required"]):
            wording, terms = str(data["required"]), [term for _, _, term in triggers]
            condition: Formula = {"kind": "formula", "term": joined(("and",), terms) if terms[1:] else terms[0]}
            hidden = binder.names.hidden(f"when:{spec['name']}", binder.axis, "boolean", condition, wording=wording)
            spec["applies"], hidden["gates"] = hidden["name"], [[rule, key] for rule, key, _ in triggers]
            body = _only_when(binder, spec["applies"], wording, body)
    return body


def _only_when(binder: Binder, condition: str, wording: str, body: Body) -> Cases:
    unmet = say(f"this check applies only when {wording}", f"эта проверка выполняется только при {wording}")
    return choice((("ref", condition, "", None), body), (None, refusing(binder, unmet) | {"lack": "unmet"}))


def _triggers(binder: Binder, rule: str, required: str | bool) -> list[tuple[str, str, Term]]:
    """The conditions of the calls that bring the check in, outermost first, and then its own: entry, key and term."""
    found = [(rule, "required", binder.condition(required))]
    for scope in binder.scope.callers():
        if scope.call and scope.caller and isinstance(gate := scope.call.data.get("checks"), str):
            found.insert(0, (scope.call.id, "checks", Binder(binder.names, scope.caller, binder.axis).condition(gate)))
    return [trigger for trigger in found if trigger[2] != ("bool", True)]


def _unit_of_sides(binder: Binder, data: FileData, spec: Spec, term: Term) -> str:
    """The declared unit, else that of the first quantity compared."""
    kind = kinds.common([binder.bind(side)[1] for side in parse(data["require"])[1:]], "the check")
    if "unit" in data:
        kinds.require(kind, kinds.of_unit(spec["unit"]), "`unit`")
        return spec["unit"]
    units = (binder.names.specs[part[1]]["unit"] for part in walk(term) if part[0] == "ref")
    return next((unit for unit in units if kinds.of_unit(unit).dimension == kind.dimension), base_unit(kind.dimension))


def applicability(binder: Binder, name: str, when: str) -> str:
    """The name of a made-up condition under which a result or check is wanted by default."""
    body: Formula = {"kind": "formula", "term": binder.condition(when)}
    return binder.names.hidden(f"when:{name}", binder.axis, "boolean", body, wording=when)["name"]


def required_checks(names: Names, scope: Scope) -> Iterator[Spec]:
    """The scope's own, and those of the calls that say `checks`, in the order written."""
    covered = set() if scope.caller else _covered(names, scope)
    for name, entry in scope.entries.items():
        if entry.section == "checks" and "required" in entry.data and "left_out" not in entry.data:
            if not (entry.data.get("alone") and (scope.caller or name in covered)):
                yield names.declare(scope, name)
        elif "call" in entry.data and entry.data.get("checks", False) is not False and not scope.variants:
            yield from required_checks(names, names.callee(scope, name))


def _covered(names: Names, scope: Scope) -> set[str]:
    """What a variant does itself, of all that its base says is left out."""
    covered = set()
    for topic in used_topics(names.library, scope.topic).values():
        for name in topic.data.get("covers", ()):
            if name not in scope.entries or not scope.entries[name].data.get("alone"):
                raise Refusal([topic.fault(f"'{name}' is not a check that says `alone: true`", "covers")])
            covered.add(name)
    return covered

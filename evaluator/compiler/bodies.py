"""Compiles a rule's definition: formula, table, cases, refusal, search or solver."""

from dataclasses import replace

from pilecode.comparing import content_digest
from pilecode.compiler import kinds
from pilecode.compiler.binder import Binder
from pilecode.compiler.formula import parse
from pilecode.compiler.kinds import NUMBER, Kind
from pilecode.compiler.names import citation
from pilecode.compiler.signatures import signature
from pilecode.data import FileData, picked
from pilecode.errors import RuleError
from pilecode.knowledge.placeholders import PLACEHOLDER
from pilecode.knowledge.topics import CALL_PARTS, DEFINITIONS
from pilecode.plan import (
    CITATION_KEYS,
    Argument,
    Body,
    Branch,
    Cases,
    Formula,
    Lookup,
    Refuse,
    Search,
    Slot,
    SolverArgument,
    SolverCall,
    Spec,
    Template,
    Term,
    walk,
)
from pilecode.text import Text
from pilecode.units import declared_unit

_BELONGS_TO = {
    "empirical": "formula",
    "at": "table",
    "over": "solver",
    "with": "solver",
    **dict.fromkeys((*CALL_PARTS, "known_as", "otherwise"), "call"),
    "checks": "call",
}


def compile_body(binder: Binder, data: FileData, spec: Spec) -> Body:
    present = [key for key in DEFINITIONS if key in data]
    if len(present) != 1:
        raise RuleError(f"a rule needs exactly one of: {', '.join(DEFINITIONS)}")
    for key, owner in _BELONGS_TO.items():
        if key in data and owner not in data:
            raise RuleError(f"`{key}` goes with `{owner}`")
    match present[0]:
        case "formula":
            return _formula(binder, data, spec)
        case "table":
            return _lookup(binder, data, spec)
        case "cases":
            return _cases(binder, data["cases"], spec)
        case "refuse":
            return refusing(binder, data["refuse"])
        case "solver":
            return _solver(binder, data)
        case goal:
            return _search(binder, goal, data[goal], spec)


def message(binder: Binder, text: Text) -> Template:
    """A text in which `{name}` stands for that quantity's value."""
    names = dict.fromkeys(name for wording in text.values() for name in PLACEHOLDER.findall(wording))
    return {"text": text, "values": {name: binder.reference(name.split("."))[0] for name in names}}


def refusing(binder: Binder, text: Text) -> Refuse:
    return {"kind": "refuse", "message": message(binder, text)}


def choice(*branches: tuple[Term | None, Body]) -> Cases:
    """Cases that the compiler makes up. A branch without a condition is `otherwise`."""
    return {"kind": "cases", "branches": [{"when": when, "body": body, "cited": {}} for when, body in branches]}


def _formula(binder: Binder, data: FileData, spec: Spec) -> Formula:
    if "empirical" not in data:
        body: Formula = {"kind": "formula", "term": binder.formula(data["formula"], kinds.of_spec(spec), "this rule")}
    else:
        assumed = {name: declared_unit(data["empirical"], name) for name in data["empirical"]}
        unit = assumed.pop("result", spec["unit"])
        kinds.require(kinds.of_unit(unit), kinds.of_spec(spec), "`empirical: result`")
        term = replace(binder, assumed=assumed).formula(data["formula"], NUMBER, "an empirical formula")
        if sum(part[0] == "in_unit" for part in walk(term)) < len(assumed):
            raise RuleError("`empirical` names a symbol that the formula does not use")
        body = {"kind": "formula", "term": term, "unit": unit}
    return body


def _cases(binder: Binder, cases: list[FileData], spec: Spec) -> Cases:
    branches: list[Branch] = []
    for case in cases:
        if case["when"] == "otherwise" and case is not cases[-1]:
            raise RuleError("`otherwise` must be the last case")
        if case.get("evidence") == "unconfirmed" and "reason" not in case:
            raise RuleError("an unconfirmed case needs a `reason`")
        when = None if case["when"] == "otherwise" else binder.condition(case["when"])
        cited = picked(case, *CITATION_KEYS)
        branches.append(
            {"when": when, "body": compile_body(binder, case, spec), "cited": cited, "text": str(case["when"])}
        )
    return {"kind": "cases", "branches": branches}


def _lookup(binder: Binder, data: FileData, spec: Spec) -> Lookup:
    table, at = binder.names.library.table(data["table"]), data.get("at", {})
    axes = [_as_read(axis, table, at) for axis in table["axes"]]
    axis_names = [axis["name"] for axis in axes]
    if set(at) != set(axis_names):
        raise RuleError(f"`at` must give exactly the axes of {table['id']}: {', '.join(axis_names)}")
    arguments: list[Argument] = []
    unit = table["unit"]
    for axis in axes:
        place, source = f"axis {axis['name']} of {table['id']}", at[axis["name"]]
        if "words" not in axis:
            term = binder.formula(source, kinds.of_unit(axis["unit"]), place)
        elif str(source) in axis["words"] and str(source) not in binder.scope.entries:
            term = binder.names.word(str(source))
        else:
            wanted = Kind("word", options=tuple(axis["words"]))
            term, found = binder.bind(parse(source), wanted.options)
            kinds.require(found, wanted, place)
        if axis["units"]:
            if term[0] != "word" or term[1] not in axis["units"]:
                raise RuleError(f"{place} has a unit for each heading, so one of them must be named outright")
            unit = axis["units"][term[1]]
        arguments.append({"name": axis["name"], "term": term})
    kinds.require(kinds.of_unit(unit), kinds.of_spec(spec), f"this rule, which reads {table['id']},")
    if table["id"] not in binder.names.tables:
        kept = picked(table, "id", "title", "axes", "values", "marks", "places", "grid", "second_heading")
        extra = picked(table, "advice", "lost", "source", "date", "unit", "rows", "columns", "fraction")
        binder.names.tables[table["id"]] = kept | extra | citation(table) | {"digest": content_digest(table)}
    return {"kind": "lookup", "table": table["id"], "arguments": arguments, "unit": unit}


def _as_read(axis: FileData, table: FileData, at: FileData) -> FileData:
    """An axis, or its second heading if the rule names that."""
    heading = table.get("second_heading")
    if heading and heading["axis"] == axis["name"] and heading["name"] in at:
        return {"name": heading["name"], "words": list(heading["options"]), "units": {}}
    return axis


def _search(binder: Binder, goal: str, data: FileData, spec: Spec) -> Search:
    wanted = kinds.number(kinds.of_spec(spec), f"`{goal}`")
    term, kind = binder.bind(parse(data["equation" if goal == "solve" else "value"]))
    if goal != "solve":
        kinds.number(kind, f"`{goal}`")
    elif term[0] != "==":
        raise RuleError("`equation` must have the form left == right")
    return {
        "kind": "search",
        "goal": goal,
        "term": term,
        "from": binder.formula(data["from"], wanted, "`from`"),
        "to": binder.formula(data["to"], wanted, "`to`"),
        "steps": data.get("steps", 1 if goal == "solve" else 32),
        "outer": data.get("outer", False),
        "message": message(binder, data["refuse"]) if "refuse" in data else None,
    }


def _solver(binder: Binder, data: FileData) -> SolverCall:
    declared, passed, over = signature(data["solver"]), data.get("with", {}), data.get("over", {})
    if unknown := set(passed) - set(declared.inputs):
        raise RuleError(f"{data['solver']} has no argument {', '.join(sorted(unknown))}")
    if missing := set(declared.inputs) - declared.optional - set(passed):
        raise RuleError(f"`with` lacks {', '.join(sorted(missing))}")
    input_groups = {declared.inputs[name]["group"] for name in passed} - {""}
    all_groups = {slot["group"] for slot in (*declared.inputs.values(), *declared.outputs.values())} - {""}
    if not input_groups <= set(over) <= all_groups:
        raise RuleError(f"`over` must name the rows for {', '.join(sorted(input_groups))}, and no unknown group")
    groups = {group: binder.names.chain(binder.axis, binder.names.axis(binder.scope, over[group])) for group in over}
    arguments: list[SolverArgument] = []
    for name, source in passed.items():
        slot = declared.inputs[name]
        inner = replace(binder, axis=groups[slot["group"]][-1]) if slot["group"] else binder
        term = inner.formula(source, _slot_kind(slot), f"argument {name}")
        present = inner.presence(source) if name in declared.optional and not slot["group"] else None
        arguments.append({"name": name, "term": term, "present": present, **slot})
    return {
        "kind": "solver",
        "solver": data["solver"],
        "arguments": arguments,
        "groups": {group: chain for group, chain in groups.items() if group in input_groups},
        "outputs": declared.outputs,
    }


def _slot_kind(slot: Slot) -> Kind:
    return kinds.of_unit(slot["unit"]) if slot["type"] == "number" else Kind(slot["type"])

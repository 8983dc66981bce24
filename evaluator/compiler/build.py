"""Compiles one calculation, with all that it uses and calls, into a plan."""

import json

from pilecode.compiler.binder import Binder
from pilecode.compiler.checks import applicability, required_checks
from pilecode.compiler.definitions import define
from pilecode.compiler.graph import settle_order
from pilecode.compiler.names import Names
from pilecode.compiler.outline import steps_of
from pilecode.compiler.scope import Scope, used_topics, visible_entries
from pilecode.errors import Fault, Refusal, RuleError
from pilecode.garbage import not_collecting
from pilecode.knowledge.library import Library
from pilecode.knowledge.topics import Topic
from pilecode.plan import EditionUsed, Goal, Plan, Spec, bodies, restored
from pilecode.progress import tell
from pilecode.text import say
from pilecode.units import UnitError

MAX_QUANTITIES = 30_000
_TOLD_EVERY = 500


@not_collecting()
def compile_plan(library: Library, topic: Topic) -> Plan:
    """Through JSON, so that a fresh plan and a cached one are the same in every way."""
    plan = draft_plan(library, topic)
    plan["editions"] = editions_of(library, plan)
    plain: Plan = json.loads(json.dumps(plan, check_circular=False))
    return restored(plain)


@not_collecting()
def draft_plan(library: Library, topic: Topic) -> Plan:
    """Without `editions`. It shares its parts with the library, and is not to be edited."""
    names = Names(library)
    scope = Scope(topic, visible_entries(library, topic))
    faults: list[Fault] = []
    for name, entry in scope.entries.items():
        try:
            if "call" in entry.data:
                callee = names.callee(scope, name)
                for variant in callee.variants.values() or [callee]:
                    for passed in (key for key in variant.passed if key not in variant.by_name):
                        names.declare(variant, passed)
            elif "adopted" not in entry.data or "parts" in entry.data:
                names.declare(scope, name)
        except Refusal as error:
            faults += error.faults
        except RuleError as error:
            faults.append(entry.fault(str(error)))
    results = [] if faults else _results(names, scope)
    required = [] if faults else list(required_checks(names, scope))
    steps = {} if faults else steps_of(names, scope)
    stage, defined = say(f"Preparing {topic.id}", f"Подготовка расчёта {topic.id}"), 0
    while names.waiting:
        if defined % _TOLD_EVERY == 0:
            tell(stage, defined)
        defined += 1
        if len(names.specs) > MAX_QUANTITIES:
            message = f"a calculation may have at most {MAX_QUANTITIES} quantities, with those of every call it makes"
            raise Refusal([topic.fault(message, "rules")])
        inner, name, spec = names.waiting.popleft()
        try:
            define(names, inner, name, spec)
        except Refusal as error:
            faults += error.faults
        except (RuleError, UnitError) as error:
            faults.append(inner.entries[name].fault(str(error)))
    tell(stage, defined, defined)
    if faults:
        raise Refusal(faults)
    longest_chain = settle_order(names.specs)
    for spec in names.specs.values():
        if spec["role"] == "check" and "sides_unit" in (compared := _compared(spec, names.specs)):
            spec["sides_unit"] = compared["sides_unit"]
    checks = [spec for name, spec in names.specs.items() if spec["role"] == "check" and name in scope.entries]
    return {
        "calculation": topic.id,
        "title": topic.data["title"],
        "editions": [],
        "results": results,
        "checks": [
            {"name": spec["name"], "applies": spec.get("applies")} for spec in checks if "is_required" not in spec
        ],
        "required": [{"name": spec["name"], "applies": spec.get("applies")} for spec in required],
        "quantities": names.specs,
        "tables": names.tables,
        "calls": names.calls,
        "call_titles": names.call_titles,
        "steps": steps,
        "topics": list(used_topics(library, topic)),
        "withdrawn": topic.data.get("withdrawn"),
        "longest_chain": longest_chain,
        "words": _vocabulary(names),
    }


def editions_of(library: Library, plan: Plan) -> list[EditionUsed]:
    """The only part of a plan that depends on more than the topics and tables that were read."""
    rules = (spec["id"] for spec in plan["quantities"].values() if "id" in spec)
    editions = dict.fromkeys(map(library.edition_of, [plan["calculation"], *plan["topics"], *rules, *plan["tables"]]))
    for edition in editions:
        library.refuse_idle_overrides(edition.family)
    used = [{**edition.summary(), "passed_over": library.passed_over(edition)} for edition in editions]
    plain: list[EditionUsed] = json.loads(json.dumps(used))
    return plain


def _vocabulary(names: Names) -> list[str]:
    """Options are held as their positions in this list. Position 0 is the placeholder."""
    declared = (word for spec in names.specs.values() for word in spec.get("options", ()))
    return list(dict.fromkeys(["", *declared, *names.words]))


def _compared(check: Spec, specs: dict[str, Spec]) -> Spec:
    """A check that only names another takes that one over."""
    term = next((body["term"] for body in bodies(check["body"]) if body["kind"] == "formula"), None)
    return (
        _compared(specs[term[1]], specs) if term and term[0] == "ref" and specs[term[1]]["role"] == "check" else check
    )


def _results(names: Names, scope: Scope) -> list[Goal]:
    topic = scope.topic
    results: list[Goal] = []
    try:
        if topic.is_calculation and "results" not in topic.data:
            raise RuleError("a calculation needs `results`")
        for listed in topic.data.get("results", ()):
            listed = {"name": listed} if isinstance(listed, str) else listed
            name, when = listed["name"], listed.get("when")
            spec = names.declare(scope, name)
            if spec["role"] not in ("rule", "input") or spec["type"] == "solver":
                raise RuleError(f"'{name}' cannot be a result: it is not a value")
            applies = applicability(Binder(names, scope, spec["axis"]), name, when) if when else None
            results.append({"name": name, "applies": applies})
            if listed.get("optional"):
                results[-1]["optional"] = True
    except (RuleError, UnitError) as error:
        raise Refusal([topic.fault(str(error), "results")]) from None
    return results

"""A plan as it comes from JSON, which has lists in place of the tuples of its terms."""

from typing import Any

from pilecode.garbage import not_collecting
from pilecode.plan.spec import Spec
from pilecode.plan.term import from_json
from pilecode.plan.whole import Plan

# The holder of a whole term, and its key there.
Place = tuple[Any, Any]


def term_places(spec: Spec) -> list[Place]:
    """Of all the terms of a quantity, those of its limits and messages included."""
    places: list[Place] = []
    for limits in (spec["limits"], spec["later_limits"]):
        if limits:
            places += [(limits, place) for place in range(len(limits))]
    _add_places(spec["body"], places)
    return places


def _add_places(body: Any, places: list[Place]) -> None:
    kind = body["kind"]
    if kind == "cases":
        for branch in body["branches"]:
            if branch["when"]:
                places.append((branch, "when"))
            _add_places(branch["body"], places)
    elif "term" in body:
        places.append((body, "term"))
    if kind == "search":
        places += [(body, "from"), (body, "to")]
    elif "arguments" in body:
        places += [(it, key) for it in body["arguments"] for key in ("term", "present") if it.get(key)]
    if template := body.get("message") or body.get("warning"):
        places += [(template["values"], name) for name in template["values"]]


def restored(plan: Plan) -> Plan:
    """The same plan, changed in place."""
    with not_collecting():
        for spec in plan["quantities"].values():
            for holder, key in term_places(spec):
                holder[key] = from_json(holder[key])
    return plan

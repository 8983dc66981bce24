"""A plan as it comes from JSON, which has lists in place of the tuples of its terms."""

from typing import Any

from pilecode.garbage import not_collecting
from pilecode.plan.spec import Spec
from pilecode.plan.term import from_json
from pilecode.plan.whole import Plan

# The holder of a whole term, and its key there.
Place = tuple[Any, Any]

# What the copies of one rule in many calls have in common. Texts and mappings that nothing edits.
_WRITTEN = frozenset(
    {"id", "symbol", "title", "role", "type", "unit", "file", "digest", "document", "clause", "number", "evidence"}
    | {"edition", "kind", "reason", "remark", "assumption", "advice", "failure", "call"}
)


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


def packed(plan: Plan) -> dict[str, Any]:
    """The plan for storing, with what its quantities have in common written once."""
    places: dict[tuple[Any, ...], int] = {}
    common: list[dict[str, Any]] = []
    quantities = []
    for spec in plan["quantities"].values():
        written = {key: value for key, value in spec.items() if key in _WRITTEN}
        likeness = (*written, *(value if type(value) is str else id(value) for value in written.values()))
        if (place := places.setdefault(likeness, len(common))) == len(common):
            common.append(written)
        quantities.append((place, {key: value for key, value in spec.items() if key not in _WRITTEN}))
    return {**plan, "quantities": quantities, "common": common}


def unpacked(stored: Any) -> Plan:
    """From the JSON of `packed`, which it uses up."""
    common = stored.pop("common")
    stored["quantities"] = {own["name"]: common[place] | own for place, own in stored["quantities"]}
    return restored(stored)

"""A plan as it comes from JSON, which has lists in place of the tuples of its terms."""

from collections.abc import Iterator
from typing import Any

from pilecode.plan.body import bodies
from pilecode.plan.spec import Spec
from pilecode.plan.term import from_json
from pilecode.plan.whole import Plan

_TERM_KEYS = ("term", "when", "from", "to", "present")


def term_places(spec: Spec) -> Iterator[tuple[Any, Any]]:
    """The holder and the key of each whole term of a quantity, those of its limits and messages included."""
    for limits in (spec["limits"], spec["later_limits"]):
        for place in range(len(limits)):
            yield limits, place
    body: Any
    for body in bodies(spec["body"]):
        for holder in (body, *(body.get("branches") or body.get("arguments") or ())):
            for key in _TERM_KEYS:
                if holder.get(key):
                    yield holder, key
        if template := body.get("message") or body.get("warning"):
            for name in template["values"]:
                yield template["values"], name


def restored(plan: Plan) -> Plan:
    """The same plan, changed in place."""
    for spec in plan["quantities"].values():
        for holder, key in term_places(spec):
            holder[key] = from_json(holder[key])
    return plan

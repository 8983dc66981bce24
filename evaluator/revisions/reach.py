"""Which calculations rest on some rules or tables, by the dependency graph."""

from collections.abc import Iterator
from typing import Any

import networkx as nx

from pilecode import programs
from pilecode.compiler.graph import dependency_graph
from pilecode.knowledge.library import Library
from pilecode.plan import Plan, bodies
from pilecode.programs import Selection


def reached(selection: Selection, items: set[str]) -> dict[str, dict[str, list[str]]]:
    """For each calculation reached: the `outputs` that may change, the `rules` on the way, and the items `through`."""
    library, found = programs.library(selection), {}
    closures: dict[str, set[str]] = {}
    for calculation in library.calculation_ids():
        # Compiling is slow, and most calculations mention none of the items.
        if items & _mentioned(library, calculation, closures):
            plan = programs.program(calculation, selection).plan
            if (reach := _reach_in(plan, items))["outputs"]:
                found[calculation] = reach
    return found


def _mentioned(library: Library, topic_id: str, closures: dict[str, set[str]]) -> set[str]:
    if topic_id not in closures:
        closures[topic_id] = found = {topic_id}
        topic = library.topic(topic_id)
        for entry in topic.entries.values():
            found |= {entry.id, *_tables(entry.data)}
        called = [entry.data["call"] for entry in topic.entries.values() if "call" in entry.data]
        for other in (*topic.data.get("uses", ()), *called):
            found |= _mentioned(library, other, closures) if library.heading(other) else set()
    return closures[topic_id]


def _tables(data: dict[str, Any]) -> Iterator[str]:
    if "table" in data:
        yield data["table"]
    for case in data.get("cases", ()):
        yield from _tables(case)


def _reach_in(plan: Plan, items: set[str]) -> dict[str, list[str]]:
    specs = plan["quantities"]
    graph = dependency_graph(specs)
    outputs = [entry["name"] for entry in (*plan["results"], *plan["checks"])]
    above: set[str] = set(outputs) if items & set(plan["topics"]) else set()
    through = items & set(plan["topics"])
    for name, spec in specs.items():
        own = items & {spec.get("id"), spec.get("call"), *(body.get("table") for body in bodies(spec["body"]))}
        if own and (dependents := {name, *nx.ancestors(graph, name)}) & set(outputs):
            above |= dependents
            through |= own
    rules = dict.fromkeys(spec["id"] for name, spec in specs.items() if name in above and "id" in spec)
    return {"outputs": [name for name in outputs if name in above], "rules": list(rules), "through": sorted(through)}

"""Which calculations rest on some rules or tables, by the dependency graph."""

from pilecode import programs
from pilecode.compiler.graph import dependency_graph, reachable, readers_of
from pilecode.knowledge.references import rested_on
from pilecode.plan import Plan, bodies
from pilecode.programs import Selection


def reached(selection: Selection, items: set[str]) -> dict[str, dict[str, list[str]]]:
    """For each calculation reached: the `outputs` that may change, the `rules` on the way, and the items `through`."""
    library, found = programs.library(selection), {}
    for calculation in library.calculation_ids():
        # Compiling is slow, and most calculations mention none of the items.
        if items & rested_on(library, library.topic(calculation)):
            plan = programs.program(calculation, selection).plan
            if (reach := _reach_in(plan, items))["outputs"]:
                found[calculation] = reach
    return found


def _reach_in(plan: Plan, items: set[str]) -> dict[str, list[str]]:
    specs = plan["quantities"]
    readers = readers_of(dependency_graph(specs))
    outputs = [entry["name"] for entry in (*plan["results"], *plan["checks"], *plan["required"])]
    above: set[str] = set(outputs) if items & set(plan["topics"]) else set()
    through = items & set(plan["topics"])
    for name, spec in specs.items():
        own = items & {spec.get("id"), spec.get("call"), *(body.get("table") for body in bodies(spec["body"]))}
        if own and (dependents := reachable(readers, [name])) & set(outputs):
            above |= dependents
            through |= own
    rules = dict.fromkeys(spec["id"] for name, spec in specs.items() if name in above and "id" in spec)
    return {"outputs": [name for name in outputs if name in above], "rules": list(rules), "through": sorted(through)}

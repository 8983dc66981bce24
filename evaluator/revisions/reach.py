"""Which calculations rest on some rules or tables, by the dependency graph."""

from collections.abc import Collection

from pilecode import cache, programs
from pilecode.compiler.graph import dependency_graph, reachable, readers_of
from pilecode.compiler.scope import visible_entries
from pilecode.knowledge.library import Library
from pilecode.knowledge.references import rested_on, tables_read, tables_under
from pilecode.knowledge.topics import called
from pilecode.plan import Plan, bodies
from pilecode.programs import Selection
from pilecode.progress import counted
from pilecode.text import say

Reach = dict[str, list[str]]

_STAGE = say("Finding the calculations reached", "Поиск затронутых расчётов")


def reached(selection: Selection, items: set[str], apart_from: Collection[str] = ()) -> dict[str, Reach]:
    """For each calculation reached: the `outputs` that may change, the `rules` on the way, and the items `through`."""
    key = repr(("reached", selection, sorted(items), sorted(apart_from)))
    found: dict[str, Reach] | None = cache.load(key)
    if found is None:
        library = programs.library(selection)
        calculations = (library.topic(name) for name in library.calculation_ids() if name not in apart_from)
        # Compiling is slow, and most calculations mention none of the items.
        topics = [it for it in calculations if items & rested_on(library, it)]
        reaches = {it.id: _reach_in(programs.compiled(library, it), items) for it in counted(_STAGE, topics)}
        found = {calculation: reach for calculation, reach in reaches.items() if reach["outputs"]}
        cache.store(key, found)
    return found


def table_users(library: Library, table_id: str) -> list[str]:
    """The calculations that read a table, or call one that does. None is compiled."""
    topics = list(map(library.topic, library.ids("rules")))
    callable_ids = {callee for it in topics for entry in it.entries.values() for callee in called(entry.data).values()}
    topics = [it for it in topics if it.is_calculation or it.id in callable_ids]
    entries = {it.id: visible_entries(library, it).values() for it in topics if table_id in tables_under(library, it)}
    users = [name for name, own in entries.items() if any(table_id in tables_read(it.data) for it in own)]
    callees = {name: {callee for it in own for callee in called(it.data).values()} for name, own in entries.items()}
    for user in users:
        users += [name for name in entries if user in callees[name] and name not in users]
    return sorted(name for name in users if library.topic(name).is_calculation)


def _reach_in(plan: Plan, items: set[str]) -> Reach:
    specs = plan["quantities"]
    graph = dependency_graph(specs)
    outputs = [entry["name"] for entry in (*plan["results"], *plan["checks"], *plan["required"])]
    through = items & set(plan["topics"])
    above, changed = set(outputs if through else ()), []
    for name in reachable(graph, outputs):
        spec = specs[name]
        if own := items & {spec.get("id"), spec.get("call"), *(body.get("table") for body in bodies(spec["body"]))}:
            changed.append(name)
            through |= own
    above |= reachable(readers_of(graph), changed)
    rules = dict.fromkeys(spec["id"] for name, spec in specs.items() if name in above and "id" in spec)
    return {"outputs": [name for name in outputs if name in above], "rules": list(rules), "through": sorted(through)}

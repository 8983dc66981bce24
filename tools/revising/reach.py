"""Finds an item by what the user typed, and compiles all that rests on it."""

from collections.abc import Iterator
from typing import Any

import networkx as nx

from pilecode.compiler.build import compile_plan
from pilecode.errors import refusal
from pilecode.knowledge.catalogue import find
from pilecode.knowledge.library import Library
from pilecode.text import say, shorten


def find_one(library: Library, item: str, kind: str) -> str:
    """The id of the one `table` or `rule` that an id or a printed number stands for."""
    found = list(dict.fromkeys(name for its_kind, name in find(library, item) if its_kind == kind))
    if len(found) == 1:
        return found[0]
    shown = shorten(item)
    if found:
        listed = ", ".join(found)
        raise refusal(say(f"'{shown}' may be any of: {listed}", f"«{shown}» неоднозначно, выберите из: {listed}"))
    if kind == "table":
        raise refusal(say(f"'{shown}' is not a table", f"«{shown}» не является таблицей"))
    en, ru = f"'{shown}' is not a rule: write <topic>.<name>", f"«{shown}» не является правилом: нужно <тема>.<имя>"
    raise refusal(say(f"{en}, as `pilecode show` lists them", f"{ru}, см. `pilecode show`"))


def compile_reached(library: Library, kind: str, item: str, names: list[str]) -> list[str]:
    """Compile what uses this `table`, or this topic of `rules`. Gives the calculations that hold it or its `names`."""
    library.refuse_idle_overrides(item.partition(".")[0])
    graph: nx.DiGraph[tuple[str, str]] = nx.DiGraph()
    graph.add_node((kind, item))
    for topic in map(library.topic, library.ids("rules")):
        parts = [("rules", used) for used in topic.data.get("uses", ())]
        parts += [part for entry in topic.entries.values() for part in _referred(entry.data)]
        graph.add_edges_from((part, ("rules", topic.id)) for part in parts)
    wanted, reached = {f"{item}.{name}" for name in names}, []
    for node in sorted(node for node in nx.descendants(graph, (kind, item)) | {(kind, item)} if node[0] == "rules"):
        topic = library.topic(node[1])
        # A topic may leave names to those that use it, and is then compiled through them.
        if topic.is_calculation or not graph.out_degree(node):
            plan = compile_plan(library, topic)
            holds = (
                wanted & {spec.get("id") for spec in plan["quantities"].values()} if names else item in plan["tables"]
            )
            reached += [topic.id] * bool(holds and topic.is_calculation)
    return reached


def _referred(definition: dict[str, Any]) -> Iterator[tuple[str, str]]:
    if "table" in definition:
        yield "table", definition["table"]
    if "call" in definition:
        yield "rules", definition["call"]
    for branch in definition.get("cases", ()):
        yield from _referred(branch)

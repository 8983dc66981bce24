"""The dependency graph: cycles, and the two kinds of loop that are meant, searches and limits on a result."""

from collections.abc import Iterable

from pilecode.errors import Fault, Refusal
from pilecode.plan import Search, Spec, bodies, dependencies, names_in, own_terms, subterms, walk
from pilecode.text import verbatim

# Evaluation recurses along a chain, and each search repeats all those inside it tens of times.
MAX_CHAIN = 1000
MAX_NESTED_SEARCHES = 3
MAX_TRIALS = 50_000
# The usual number of trials that follow the `steps`.
_REFINING = {"solve": 15, "minimize": 51, "maximize": 51}

# For each quantity, those that it may read.
Graph = dict[str, set[str]]


def dependency_graph(specs: dict[str, Spec]) -> Graph:
    return {name: dependencies(spec) for name, spec in specs.items()}


def reachable(graph: Graph, starts: Iterable[str]) -> set[str]:
    """`starts`, and all that they lead to."""
    found = set(starts)
    waiting = list(found)
    while waiting:
        new = graph[waiting.pop()] - found
        found |= new
        waiting += new
    return found


def readers_of(graph: Graph) -> Graph:
    readers: Graph = {name: set() for name in graph}
    for name, read in graph.items():
        for used in read:
            readers[used].add(name)
    return readers


def settle_order(specs: dict[str, Spec]) -> int:
    """Record in the specs what the runtime needs to get through the meant loops, and refuse any other.

    Gives the length of the longest chain of quantities.
    """
    graph = dependency_graph(specs)
    _defer_limits(graph, specs)
    searches = _searches(specs.values())
    for spec, body in sorted(searches, key=_nesting):
        _open_search(graph, specs, spec, body)
    heights = _heights(graph)
    if len(heights) < len(graph):
        raise _cycle({name: read - heights.keys() for name, read in graph.items() if name not in heights}, specs)
    longest = max(heights.values(), default=0)
    _limit_nesting(searches)
    if longest > MAX_CHAIN:
        top = specs[max((name for name in specs if "file" in specs[name]), key=heights.__getitem__)]
        raise _refusal(top, f"rests on a chain of {longest} quantities, and at most {MAX_CHAIN} are allowed")
    return longest


def _heights(graph: Graph) -> dict[str, int]:
    """The length of the longest chain from each quantity down. Those that rest on a cycle are left out."""
    readers, unsettled = readers_of(graph), {name: len(read) for name, read in graph.items()}
    heights = {name: 1 for name, count in unsettled.items() if not count}
    settled = list(heights)
    for name in settled:
        for reader in readers[name]:
            unsettled[reader] -= 1
            if not unsettled[reader]:
                heights[reader] = heights[name] + 1
                settled.append(reader)
    return heights


def _cycle(tangled: Graph, specs: dict[str, Spec]) -> Refusal:
    """Each quantity in `tangled` reads another of them, so any path comes back on itself."""
    places: dict[str, int] = {}
    step = next(iter(tangled))
    while step not in places:
        places[step] = len(places)
        step = min(tangled[step])
    cycle = list(places)[places[step] :]
    hint = ""
    if any(specs[name]["role"] == "limit" for name in cycle):
        hint = ". A limit may name a rule that it guards only directly, and only if it guards no other"
    culprit = next(specs[name] for name in cycle if "file" in specs[name])
    return _refusal(culprit, f"cycle: {' → '.join([*cycle, cycle[0]])}{hint}")


def _searches(specs: Iterable[Spec]) -> list[tuple[Spec, Search]]:
    return [(spec, spec["body"]) for spec in specs if spec["body"]["kind"] == "search"]


def _refusal(spec: Spec, message: str) -> Refusal:
    return Refusal([Fault(verbatim(message), spec["file"], spec["line"], spec["id"])])


def _limit_nesting(searches: list[tuple[Spec, Search]]) -> None:
    depths: dict[str, int] = {}
    trials: dict[str, int] = {}
    for spec, body in sorted(searches, key=_nesting, reverse=True):
        name = spec["name"]
        depths[name] = 1 + max((depths.get(inner, 0) for inner in body["varying"]), default=0)
        if depths[name] > MAX_NESTED_SEARCHES:
            raise _refusal(spec, f"searches may be nested at most {MAX_NESTED_SEARCHES} deep")
        inside = sum(trials.get(inner, 0) for inner in body["varying"])
        trials[name] = (body["steps"] + _REFINING[body["goal"]]) * max(inside, 1)
        if trials[name] > MAX_TRIALS:
            message = f"nested searches would take about {trials[name]} trials, and at most {MAX_TRIALS} are allowed"
            raise _refusal(spec, f"{message}: lower their `steps`, or give one a closed form")


def _defer_limits(graph: Graph, specs: dict[str, Spec]) -> None:
    """A limit that reads the value it guards is tested after that value is found."""
    for name, spec in specs.items():
        for term in list(spec["limits"]):
            limit = next(specs[used] for used in names_in([term]) if specs[used]["role"] == "limit")
            alone = limit["guards"] == [name] or spec["role"] == "input"
            if alone and name in graph[limit["name"]]:
                graph[limit["name"]].remove(name)
                spec["limits"].remove(term)
                spec["later_limits"].append(term)


def _nesting(search: tuple[Spec, Search]) -> tuple[int, bool]:
    """Outermost first: a search in a called calculation runs inside one of its caller."""
    spec, body = search
    return spec["name"].count("."), not body["outer"]


def _open_search(graph: Graph, specs: dict[str, Spec], spec: Spec, body: Search) -> None:
    name = spec["name"]
    read = names_in([body["term"]])
    graph[name] -= read - names_in([body["from"], body["to"]])
    reached = reachable(graph, read)
    if name not in reached:
        raise _refusal(spec, f"what is searched does not depend on '{name}'")
    above = reachable(readers_of({used: graph[used] for used in reached}), [name])
    body["varying"] = sorted(above - {name})
    body["after"] = sorted(used for used in reached - {name} if "varying" in specs[used]["body"])
    for inner, its_body in _searches(specs[used] for used in body["varying"]):
        if _nesting((inner, its_body)) <= _nesting((spec, body)):
            raise _refusal(spec, f"'{name}' and '{inner['name']}' depend on each other: mark one `outer: true`")
    if spec["axis"] and _couples_rows(specs, spec, body["varying"], reached):
        raise _refusal(
            spec, f"each row's '{name}' is sought alone, so it may not depend on the '{name}' of another row"
        )
    graph[name] |= read - {name, *body["varying"]}


def _couples_rows(specs: dict[str, Spec], spec: Spec, varying: list[str], reached: set[str]) -> bool:
    """Whether the unknown of one row can reach another's: by a total, a neighbour, a pair or a chosen row."""
    moving = {spec["name"], *varying}

    def line(axis: str) -> list[str]:
        return [axis, *line(specs[axis]["axis"])] if axis else [axis]

    def is_inside(axis: str) -> bool:
        return spec["axis"] in line(axis)

    has_pairs = any(
        is_inside(rows["link"]) and not is_inside(specs[rows["body"]["term"][1]]["axis"])
        for rows in (specs[name] for name in reached)
        if rows["body"]["kind"] == "each"
    )
    for reader in (specs[name] for name in moving):
        if not is_inside(reader["axis"]):
            return True
        for part in (part for body in bodies(reader["body"]) for term in own_terms(body) for part in walk(term)):
            if part[0] == "ref" and part[1] in moving:
                is_chosen = part[3] and (has_pairs or not is_inside(specs[part[3][1]]["axis"]))
                if is_chosen or (has_pairs and "l" in part[2]):
                    return True
            elif part[0] == "shift" and names_in(subterms(part)[:1]) & moving:
                restart = [*line(reader["axis"]), *[""] * part[2]][part[2]]
                if not is_inside(restart):
                    return True
    return False

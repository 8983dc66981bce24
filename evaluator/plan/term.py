"""A *term* is a formula as nested lists, in printed order:

    ["num", value, unit]   ["word", option]   ["bool", value]   ["pi"]
    ["ref", name, route, via]   ["given", name, route, via]   ["index", rows, route]   ["like_next", name, route]
    [operator, *terms]   ["in", term, options]   ["call", function, *terms]   ["in_unit", term, unit]
    ["over", function, rows, chain, condition, *terms]   ["shift", function, levels, *terms]

A route leads from the reader's axis to the axis that is read: `p` steps to the parent row, `l` to the linked row of
a pair. `via` is the term of a chosen row, as in `tip.I_L`. A chain lists the sets of rows from the reader's axis down.
"""

from collections.abc import Iterator
from typing import Any

# Only a tuple can have a type for each position, and JSON gives lists.
Term = list[Any]

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
ROW_FINDERS = ("row", "first_row", "last_row", "row_of_largest", "row_of_smallest")
_LEAVES = ("num", "word", "bool", "pi", "index", "like_next")


def subterms(term: Term) -> list[Term]:
    kind = term[0]
    if kind in _LEAVES:
        return []
    if kind in ("ref", "given"):
        return [term[3]] if term[3] else []
    if kind in ("in", "in_unit"):
        return [term[1]]
    return [part for part in term[{"call": 2, "over": 4, "shift": 3}.get(kind, 1) :] if part]


def walk(term: Term) -> Iterator[Term]:
    """A term and all its parts, in printed order."""
    waiting = [term]
    while waiting:
        yield (term := waiting.pop())
        waiting += subterms(term)[::-1]


def names_in(terms: list[Term]) -> set[str]:
    names: set[str] = set()
    parts = list(terms)
    for part in parts:
        if part[0] == "ref":
            names.add(part[1])
        elif part[0] == "over":
            names.update(part[3])
        parts += subterms(part)
    return names

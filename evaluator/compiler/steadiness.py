"""Which names of a call made for each row are the same in all rows, and so are laid out and computed once."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from pilecode.compiler.adoption import Entries, rows_above
from pilecode.compiler.scope import Scope

_NAME = re.compile(r"[A-Za-z]\w*")
_GIVEN = re.compile(r"given\((\w+)\)")
_PLACEHOLDER = re.compile(r"\{[\w.]+\}")
_FORMULAS = ("formula", "when", "require", "required", "count", "where", "equation", "value", "from", "to")
_NAMING = ("per", "each", "each_other", "made_by", "row_of", "within")


def steady_names(callee: Scope) -> set[str]:
    """Found from the text of the rules, as each name's rows must be known before its formula is read."""
    assert callee.caller and callee.call
    outer, entries, sure = callee.caller.entries, callee.entries, callee.always_given
    top = rows_above(outer, callee.call.data.get("per"))[-1:]
    moving = {name for name, entry in outer.items() if top in ([name], rows_above(outer, entry.data.get("per"))[-1:])}
    # Checks stay in the call's rows, which say where they apply.
    varying = [name for name, entry in entries.items() if entry.section == "checks" or entry.data.get("same") == "all"]
    varying += [
        key for key, it in callee.passed.items() if moving & _names(f"{it} {callee.only_if.get(key, '')}", set())
    ]
    own = {name for rows in top for name in outer[rows].data.get("may_have", ())}
    varying += [key for key, ours in callee.by_name.items() if ours in own]
    readers = _readers(entries, callee.passed, sure)
    met = set(varying)
    for name in varying:
        varying += readers[name] - met
        met |= readers[name]
    return set(entries) - met


def _readers(entries: Entries, passed: dict[str, str], sure: set[str]) -> dict[str, set[str]]:
    """For each name, those that must vary if it does."""
    readers: dict[str, set[str]] = defaultdict(set)
    for name, entry in entries.items():
        text = " ".join(_texts(entry.data))
        read = _names(text, sure) & entries.keys()
        for other in read:
            readers[other].add(name)
        readers[name] |= {*entry.data.get("guards", ()), *rows_above(entries, entry.data.get("per"))} & entries.keys()
        if "solver" in entry.data or "other(" in text:
            readers[name] |= {other for other in read if entries[other].section == "rows"}
    return readers


def _names(text: str, sure: set[str]) -> set[str]:
    return set(_NAME.findall(_GIVEN.sub(lambda found: "" if found[1] in sure else found[1], text)))


def _texts(data: dict[str, Any]) -> Iterator[str]:
    yield from (
        str(data[key])
        for key in (*_FORMULAS, *_NAMING, "same", "checks", "by", "counts_as_given", "implied")
        if key in data
    )
    for key in ("at", "with", "over", "only_if"):
        yield from map(str, data.get(key, {}).values())
    for key in ("refuse", "warn"):
        yield from _PLACEHOLDER.findall(" ".join(data.get(key, {}).values()))
    for inner in (*data.get("cases", ()), *(data[key] for key in ("solve", "minimize", "maximize") if key in data)):
        yield from _texts(inner)

"""Comparing and hashing content so that line ends, spacing and the last bits of a float do not count."""

import hashlib
import json
import math
from typing import Any

_RELATIVE = 1e-9
_ABSOLUTE = 1e-12
# What a reader is told, as against what is computed or cited.
_WORDING = frozenset({"title", "about", "remark", "advice", "failure", "reason", "source", "date"})


def agree(old: Any, new: Any) -> bool:
    if isinstance(old, list) and isinstance(new, list):
        return len(old) == len(new) and all(map(agree, old, new))
    if type(old) in (int, float) and type(new) in (int, float):
        return math.isclose(old, new, rel_tol=_RELATIVE, abs_tol=_ABSOLUTE)
    return bool(old == new and isinstance(old, bool) == isinstance(new, bool))


def _canonical(data: Any, left_out: frozenset[str]) -> Any:
    if isinstance(data, dict):
        return {str(key): _canonical(value, left_out) for key, value in data.items() if key not in left_out}
    if isinstance(data, list | tuple):
        return [_canonical(value, left_out) for value in data]
    if type(data) in (int, float):
        return ["number", f"{data + 0.0:.11g}"]
    return " ".join(data.split()) if isinstance(data, str) else data


def digest(data: Any, left_out: frozenset[str] = frozenset()) -> str:
    """SHA-256 of plain data. Records store it, so its definition is part of their format."""
    return hashlib.sha256(json.dumps(_canonical(data, left_out), sort_keys=True).encode()).hexdigest()


def content_digest(data: dict[str, Any]) -> str:
    """Of a rule or a table: all but its wording, its version and where it is kept."""
    derived = ("edition", "version", "file", "id", "axes", "values", "places", "marks")
    return digest({key: value for key, value in data.items() if key not in derived and key not in _WORDING})[:16]

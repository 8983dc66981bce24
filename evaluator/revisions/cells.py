"""The cells in which two versions of a table differ."""

import itertools
import math
from dataclasses import dataclass
from typing import Any

from pilecode.data import FileData
from pilecode.text import format_number, say
from pilecode.units import parse_unit

# A number in the cell's unit, "-" for a dash, "?" for a lost value, None where the table has no such cell.
Printed = float | str | None
_ABSENT = say("none", "нет")


@dataclass(frozen=True)
class CellChange:
    at: dict[str, str]
    old: Printed
    new: Printed
    unit: str

    def describe(self, lang: str = "en") -> str:
        def shown(value: Printed) -> str:
            return format_number(value, lang, 10) if isinstance(value, float) else value or _ABSENT[lang]

        return f"{address(self.at)}: {shown(self.old)} → {shown(self.new)}"


def address(at: dict[str, str]) -> str:
    return ", ".join(f"{axis} {heading}" for axis, heading in at.items())


def changed_cells(old: FileData, new: FileData) -> list[CellChange]:
    """Cells are matched by what their headings mean, so `≥35` and `35` are one row. A plain cell counts once."""
    before, after = _cells(old), _cells(new)
    changes: list[CellChange] = []
    for key in {**before, **after}:
        at, unit, _ = after.get(key) or before[key]
        was, now = (_printed(cells[key][2], unit) if key in cells else None for cells in (before, after))
        both_numbers = isinstance(was, float) and isinstance(now, float)
        if not (math.isclose(was, now, rel_tol=1e-12) if both_numbers else was == now):  # type: ignore[arg-type]
            changes.append(CellChange(at, was, now, unit))
    return _whole_cells(changes, new) if "fraction" in new else changes


def columns_named(table: FileData) -> dict[str, str]:
    """The column over which each word of the second heading stands."""
    heading = table.get("second_heading", {"numbers": {}})
    return {word: f"{heading['axis']} {number:g}" for word, number in heading["numbers"].items()}


def _printed(value: float | str, unit: str) -> float | str:
    return value if isinstance(value, str) else float(f"{value / parse_unit(unit).scale:.14g}")


def _cells(table: FileData) -> dict[Any, tuple[dict[str, str], str, float | str]]:
    axes, cells = table["axes"], {}
    for flat, headings in enumerate(itertools.product(*(range(len(axis["labels"])) for axis in axes))):
        if flat >= len(table["values"]) or table["places"][flat] is None:
            continue
        pairs = list(zip(axes, headings, strict=True))
        key = frozenset((axis["name"], _meaning(axis, heading)) for axis, heading in pairs)
        unit = next((axis["units"][axis["words"][heading]] for axis, heading in pairs if axis["units"]), table["unit"])
        value = table["values"][flat]
        if value is None:
            value = "?" if "lost" in table["marks"].get(str(flat), ()) else "-"
        cells[key] = {axis["name"]: axis["labels"][heading] for axis, heading in pairs}, unit, value
    return cells


def _meaning(axis: FileData, heading: int) -> str:
    if "words" in axis:
        return str(axis["words"][heading])
    numbers = axis["bands"][heading] if "bands" in axis else [axis["nodes"][heading]]
    return " ".join(f"{number + 0.0:.12g}" for number in numbers)


def _whole_cells(changes: list[CellChange], table: FileData) -> list[CellChange]:
    (half,) = table["fraction"]
    groups: dict[Any, list[CellChange]] = {}
    for change in changes:
        at = tuple((axis, heading) for axis, heading in change.at.items() if axis != half)
        groups.setdefault((at, change.old, change.new), []).append(change)
    return [
        CellChange(dict(at), old, new, group[0].unit) if len(group) == 2 else group[0]
        for (at, old, new), group in groups.items()
    ]

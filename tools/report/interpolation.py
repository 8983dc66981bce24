"""A value read between the cells of a table, written out as an engineer would find it."""

import math

from pilecode.data import Form, TraceData


def _number(value: float) -> Form:
    return ["val", value, "", ""]


def _heading(label: object) -> float | None:
    try:
        return float(str(label).lstrip("<>=≤≥ "))
    except ValueError:
        return None


def interpolation(step: TraceData) -> Form | None:
    """Between two cells v₁ + (v₂ − v₁)·(x − x₁)/(x₂ − x₁), and among more their weighted sum. None for one cell."""
    cells = [cell for cell in step.get("cells", ()) if cell["weight"] > 1e-9]
    total = sum(cell["weight"] * cell["value"] for cell in cells) if cells[1:] else 0
    if not total or not math.isclose(total, step["value"], rel_tol=1e-6):
        return None
    if len(cells) == 2 and (share := _share(step, *cells)):
        low, high = (_number(cell["value"]) for cell in cells)
        return ["+", low, ["*", ["-", high, low], share]]
    return ["+", *(["*", _number(cell["weight"]), _number(cell["value"])] for cell in cells)]


def _share(step: TraceData, first: TraceData, second: TraceData) -> Form | None:
    """(x − x₁)/(x₂ − x₁), if the headings are numbers that give the weight which was used."""
    for axis, at in step["at"].items():
        start, end = (_heading(cell["at"].get(axis)) for cell in (first, second))
        if start is None or end is None or start == end or isinstance(at["value"], str):
            continue
        if math.isclose((at["value"] - start) / (end - start), second["weight"], rel_tol=1e-6):
            return [
                "/",
                ["-", ["val", at["value"], "m" * (at["unit"] == "m"), ""], _number(start)],
                ["-", _number(end), _number(start)],
            ]
    return None

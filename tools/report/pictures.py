"""The pictures of a trace, as `pictures.yaml` lists them."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from pilecode.data import FileData
from pilecode.surface.wording import Trace
from pilecode.tools.report import drawings
from pilecode.tools.report.data import settings
from pilecode.tools.report.document import Figure
from pilecode.tools.report.drawings import Axis, Stratum
from pilecode.tools.report.quantities import Quantities, is_number
from pilecode.tools.report.svg import Point, Sheet

_UNKNOWN_SOIL = "#eeeeee"


def pictures(trace: Trace, lang: str = "en", inputs: Mapping[str, Any] | None = None) -> list[Figure]:
    """All that a trace can show. With the case's `inputs`, a soil column also names strata that were not read."""
    quantities = Quantities(trace, lang, inputs)
    return [*drawn(quantities, "inputs"), *drawn(quantities, "results")]


def drawn(quantities: Quantities, stage: str) -> Iterator[Figure]:
    for spec in settings("pictures")["pictures"]:
        named = [*(spec[key] for key in ("x", "y", "value", "depth") if key in spec), *spec.get("values", ())]
        named += spec.get("level_to", ())
        is_due = spec.get("stage", "results") == stage and all(n in quantities.ids for n in spec.get("needs", named))
        if is_due and (sheet := _KINDS[spec["kind"]](quantities, spec)):
            yield sheet.figure(spec["title"][quantities.lang])


def soil_colour(soil: str) -> str:
    colours: dict[str, str] = settings("pictures")["soil_colours"]
    return next((colour for start, colour in colours.items() if soil.startswith(start)), _UNKNOWN_SOIL)


def _axis(quantities: Quantities, name: str) -> Axis:
    return Axis(quantities.symbol(name), quantities.rules[name]["unit"])


def _rows(quantities: Quantities, *names: str) -> dict[int, Any]:
    """The rows in which all have a number. None, unless they are columns of the same rows."""
    if not all(name in quantities.ids for name in names) or len(set(map(quantities.axis, names))) > 1:
        return {}
    columns = [quantities.values(name) for name in names]
    rows = (row for row in columns[0] if row and all(is_number(column.get(row)) for column in columns))
    return {row: tuple(column[row] for column in columns) for row in rows}


def _column(quantities: Quantities, spec: FileData) -> Sheet | None:
    axis = quantities.axis(spec["bottom"])
    soils, labels = quantities.typed_words(spec["soil"], axis), quantities.labels(axis)
    bottoms = _rows(quantities, spec["bottom"])
    head, tip = map(quantities.value, spec["pile"])
    if not bottoms or list(bottoms)[-1] != len(bottoms) or not is_number(tip) or tip <= 0:
        return None
    strata = []
    for row, (bottom,) in bottoms.items():
        soil = soils.get(row, "")
        name = ", ".join(filter(None, [labels.get(row), quantities.option(spec["soil"], soil)]))
        strata.append(Stratum(bottom, name, soil_colour(soil)))
    bars = list(_rows(quantities, *(spec["bars"][key] for key in ("top", "thickness", "value"))).values())
    return drawings.column(
        quantities.lang,
        Axis("z", quantities.rules[spec["bottom"]]["unit"]),
        strata,
        (head or 0, tip),
        quantities.value(spec["water"]),
        (_axis(quantities, spec["bars"]["value"]), bars) if bars else None,
    )


def _diagrams(quantities: Quantities, spec: FileData) -> Sheet | None:
    panels = [(_axis(quantities, n), list(_rows(quantities, n, spec["depth"]).values())) for n in spec["values"]]
    is_whole = all(len(points) > 1 for _, points in panels)
    return drawings.diagrams(quantities.lang, _axis(quantities, spec["depth"]), panels) if is_whole else None


def _plan(quantities: Quantities, spec: FileData) -> Sheet | None:
    placed = _rows(quantities, spec["x"], spec["y"], spec["value"])
    piles = [(row, x, y, value) for row, (x, y, value) in placed.items()]
    unit = quantities.rules[spec["x"]]["unit"]
    return drawings.plan(quantities.lang, _axis(quantities, spec["value"]), piles, unit) if piles else None


def _curve(quantities: Quantities, spec: FileData) -> Sheet | None:
    """Rows that lie under other rows, as the steps of each test do, make a curve for each."""
    points, axis = _rows(quantities, spec["x"], spec["y"]), quantities.axis(spec["x"])
    if len(points) < 2:
        return None
    above = quantities.axis(axis) if axis in quantities.rules else ""
    owners, labels = (quantities.owners(axis), quantities.labels(above)) if above else ({}, {})
    curves: dict[int, list[Point]] = {}
    for row, point in points.items():
        curves.setdefault(owners.get(row, 0), []).append(point)
    for curve in curves.values() if "level_to" in spec else ():
        left, right = map(quantities.value, spec["level_to"])
        curve[:] = [(min(-left, curve[0][0]), curve[0][1]), *curve, (max(right, curve[-1][0]), curve[-1][1])]
    named = [(labels.get(owner, f"№ {owner}") if len(curves) > 1 else "", curve) for owner, curve in curves.items()]
    axes = _axis(quantities, spec["x"]), _axis(quantities, spec["y"])
    return drawings.graph(quantities.lang, *axes, named, spec.get("downwards", False))


def _corners(quantities: Quantities, spec: FileData) -> Sheet | None:
    corners = [(quantities.value(x), quantities.value(y)) for x, y in spec["corners"]]
    if not all(is_number(value) for corner in corners for value in corner):
        return None
    x, y = map(quantities.value, spec["axes"])
    across, along = (
        Axis(n, quantities.rules[c]["unit"]) for n, c in zip(spec["axes"], spec["corners"][0], strict=True)
    )
    mark = (x, y) if is_number(x) and is_number(y) else None
    return drawings.graph(quantities.lang, across, along, [("", [(0, 0), *corners])], mark=mark)


_KINDS: dict[str, Callable[[Quantities, FileData], Sheet | None]] = {
    "column": _column,
    "diagrams": _diagrams,
    "plan": _plan,
    "curve": _curve,
    "corners": _corners,
}

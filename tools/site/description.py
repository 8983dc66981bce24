"""The building as notes, drawings and pages need it. Coordinates and elevations are in m, and None if not given."""

import math
from dataclasses import dataclass
from typing import Any

from pilecode.tools.site import placing, stages
from pilecode.tools.site.evaluation import Evaluation
from pilecode.tools.site.model import Design, Part, plain
from pilecode.tools.site.names import CAP, PLACE
from pilecode.tools.site.project import Project
from pilecode.tools.site.stages import Job

Point = tuple[float, float]


@dataclass(frozen=True)
class Stratum:
    """`top` and `bottom` are depths below the collar. `name` is that of the soil element."""

    name: str | None
    soil: str | None
    top: float
    bottom: float
    properties: dict[str, Any]


@dataclass(frozen=True)
class Borehole:
    """A sounding is one with no strata."""

    name: str
    x: float | None
    y: float | None
    collar: float | None
    water_depth: float | None
    strata: list[Stratum]


@dataclass(frozen=True)
class Pile:
    """`number` runs through the building, and `place` through its foundation. `head` is its top as installed."""

    number: int
    place: int
    x: float | None
    y: float | None
    local: Point
    head: float | None
    tip: float | None
    mark: str | None


@dataclass(frozen=True)
class Foundation:
    """`at` is the crossing of axes as typed. `outline` is in the building's axes, or its own if it has no place."""

    name: str
    kind: str
    at: str | None
    x: float | None
    y: float | None
    angle: float | None
    boreholes: list[str]
    ground: float | None
    cap_base: float | None
    cap_depth: float | None
    outline: list[Point]
    shape: str | None
    d: float | None
    piles: list[Pile]


@dataclass(frozen=True)
class Layout:
    axes_x: dict[str, float]
    axes_y: dict[str, float]
    boreholes: list[Borehole]
    soundings: list[Borehole]
    foundations: list[Foundation]


def describe(evaluation: Evaluation, numbers: list[int]) -> Layout:
    """`numbers` has one design of each foundation."""
    project = evaluation.feeds.project
    x, y = ({str(name): project.metres(it) for name, it in project.part(("axes", axis)).items()} for axis in "xy")
    boreholes = [_borehole(project, name) for name in project.boreholes.groups]
    soundings = [Borehole(name, *_position(project, "soundings", name), None, []) for name in project.soundings]
    return Layout(x, y, boreholes, soundings, _foundations(evaluation, numbers))


def _position(project: Project, kind: str, name: str) -> tuple[float | None, float | None, float | None]:
    point = plain(project.survey[kind].get(name, {}))
    return point.get("x"), point.get("y"), point.get("collar")


def _borehole(project: Project, name: str) -> Borehole:
    rows, (x, y, collar) = project.boreholes[name], _position(project, "boreholes", name)
    tops = [0.0, *(row["bottom"] for row in rows)]
    strata = [
        Stratum(it.get("name"), it.get("soil"), top, it["bottom"], it) for top, it in zip(tops, rows, strict=False)
    ]
    ground, facts = project.merged([project.grounds[name]] if name in project.grounds else []), project.boreholes.facts
    water = facts[name].values.get("water_depth") if name in facts else None
    if "water_depth" in ground:
        water = project.metres(ground["water_depth"])
    elif "water_level" in ground and collar is not None:
        water = round(collar - project.metres(ground["water_level"]), 9)
    return Borehole(name, x, y, collar, water, strata)


def _outlines(evaluation: Evaluation, numbers: list[int]) -> list[list[Point]]:
    """A cap whose size is refused has none."""
    cells = evaluation.cells
    found: dict[int, list[Point]] = {number: [] for number in numbers}
    for kind, designs in evaluation.by_kind(numbers).items():
        cases = evaluation.cases_by_kind[kind]
        current = cases.pick(designs, evaluation.tips[designs], cells.counts[designs], cells.loaded(designs))
        x, y = (current.assess(f"{'plan.' * (kind == CAP)}{axis}_vertex") for axis in "xy")
        for place, a, b in zip(x.places(), x.values().round(9).tolist(), y.values().round(9).tolist(), strict=True):
            found[designs[place]] += [(a, b)] if math.isfinite(a + b) else []
        current.release()
    return list(found.values())


def _foundations(evaluation: Evaluation, numbers: list[int]) -> list[Foundation]:
    project, designs = evaluation.feeds.project, [evaluation.cells.designs[it] for it in numbers]
    outlines = _outlines(evaluation, numbers)
    points = {design: [*design.piles, *outline] for design, outline in zip(designs, outlines, strict=True)}
    placed = [design for design in designs if design.origin and points[design]]
    jobs = [
        Job(it.name, it.address, placing.frame(project, it), {"points": [{"x": x, "y": y} for x, y in points[it]]})
        for it in placed
    ]
    for design, found in zip(placed, stages.run(project, PLACE, jobs, ["X", "Y"]), strict=True):
        points[design] = list(zip(found.values["X"], found.values["Y"], strict=True))
    listed, count = [], 0
    for design in designs:
        listed.append(_foundation(project, design, points[design], count))
        count += len(design.piles)
    return listed


def _foundation(project: Project, design: Design, points: list[Point], piles_before: int) -> Foundation:
    pile, levels, origin = project.section(design), design.elevations, design.origin
    piles = []
    for place, (local, point) in enumerate(zip(design.piles, points, strict=False), 1):
        x, y = point if origin else (None, None)
        piles.append(
            Pile(piles_before + place, place, x, y, local, levels.get("head"), levels.get("tip"), pile.get("mark"))
        )
    at = plain(design.settings).get("at")
    return Foundation(
        name=design.name,
        kind=design.kind,
        at=at if isinstance(at, str) else None,
        x=origin.x if origin else None,
        y=origin.y if origin else None,
        angle=origin.angle if origin else None,
        boreholes=design.boreholes,
        ground=levels.get("ground"),
        cap_base=levels.get("cap_base"),
        cap_depth=_depth(project, design.parts["cap"]),
        outline=points[len(piles) :],
        shape=pile.get("shape"),
        d=pile.get("d"),
        piles=piles,
    )


def _depth(project: Project, cap: Part) -> float | None:
    return project.metres(cap["h"], "mm") if "h" in cap else None

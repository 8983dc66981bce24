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
# In m/s². With it 25 kN/m³ is the 2.5 t/m³ by which makers give the mass of a pile.
GRAVITY = 10
# What is read of each foundation's calculation. A kind of foundation may lack some.
_SIZES = (
    *("x_vertex", "y_vertex", "plan.x_vertex", "plan.y_vertex", "V_cap", "h_raised", "h_socket"),
    *("x_column", "y_column", "side_x", "side_y", "foot_x", "foot_y"),
    *("x_tip", "y_tip", "l_upright", "b", "d_inner", "d_base", "forces.gamma_shaft"),
    *("size.h_base", "size.tip_depth", "size.l", "size.l_whole", "size.A_net", "size.V_pile"),
)
_Sizes = dict[str, list[float]]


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
    """`number` runs through the building, and `place` through its foundation. `head` is its top as installed.

    `local` and `local_tip` are in the foundation's axes. `length`, `volume` (m³) and `mass` (t) are of the whole pile
    as it is made, and one that is cast in place has no mass.
    """

    number: int
    place: int
    x: float | None
    y: float | None
    local: Point
    head: float | None
    tip: float | None
    mark: str | None
    local_tip: Point
    length: float | None
    volume: float | None
    mass: float | None


@dataclass(frozen=True)
class Column:
    """In the foundation's axes. `foot` has the sides of its pedestal, or else its own."""

    local: Point
    sides: Point
    foot: Point


@dataclass(frozen=True)
class Foundation:
    """`at` is the crossing of axes as typed. `outline` is in the building's axes, or its own if it has no place.

    `depths` are those of the piles' tops, the cap's underside and the tips, below the collar of the first borehole.
    `b` is the side of a rectangular pile along x, and `enlargement` the diameter and height of a pile's base.
    """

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
    local_outline: list[Point]
    columns: list[Column]
    pedestal_height: float | None
    socket_depth: float | None
    b: float | None
    d_inner: float | None
    enlargement: Point | None
    depths: tuple[float, float, float] | None
    pile_concrete: str | None
    cap_concrete: str | None
    cap_volume: float | None

    def placed(self, local: Point) -> Point:
        """A point of its own axes in the building's."""
        cos, sin = math.cos(math.radians(self.angle or 0)), math.sin(math.radians(self.angle or 0))
        return (self.x or 0) + local[0] * cos - local[1] * sin, (self.y or 0) + local[0] * sin + local[1] * cos


@dataclass(frozen=True)
class Layout:
    axes_x: dict[str, float]
    axes_y: dict[str, float]
    boreholes: list[Borehole]
    soundings: list[Borehole]
    foundations: list[Foundation]

    @property
    def is_placed(self) -> bool:
        return all(it.x is not None for it in self.foundations)

    @property
    def has_elevations(self) -> bool:
        return all(it.cap_base is not None for it in self.foundations)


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


def sizes_of(evaluation: Evaluation, numbers: list[int], names: tuple[str, ...] = _SIZES) -> list[_Sizes]:
    """By name, with lengths in m. What is refused or not given is an empty list."""
    cells = evaluation.cells
    found: dict[int, _Sizes] = {number: {name: [] for name in names} for number in numbers}
    for kind, designs in evaluation.by_kind(numbers).items():
        cases = evaluation.cases_by_kind[kind]
        current = cases.pick(designs, evaluation.tips[designs], cells.counts[designs], cells.loaded(designs))
        for name in (name for name in names if name in cases.program.specs):
            assessed = current.assess(name)
            values = assessed.values() / (1000 if assessed.spec["unit"] == "mm" else 1)
            owners = cells.design[assessed.cells[assessed.places()]]
            for owner, value in zip(owners.tolist(), values.round(9).tolist(), strict=True):
                found[owner][name] += [value] if math.isfinite(value) else []
        current.release()
    return list(found.values())


def points_of(sizes: _Sizes, x: str, y: str) -> list[Point]:
    return list(zip(sizes[x], sizes[y], strict=True)) if len(sizes[x]) == len(sizes[y]) else []


def _one(sizes: _Sizes, name: str) -> float | None:
    return next(iter(sizes[name]), None)


def _outline(design: Design, sizes: _Sizes) -> list[Point]:
    """A cap whose size is refused has none."""
    step = "plan." * (design.kind == CAP)
    return points_of(sizes, f"{step}x_vertex", f"{step}y_vertex")


def _foundations(evaluation: Evaluation, numbers: list[int]) -> list[Foundation]:
    project, designs = evaluation.feeds.project, [evaluation.cells.designs[it] for it in numbers]
    sizes = dict(zip(designs, sizes_of(evaluation, numbers), strict=True))
    points = {design: [*design.piles, *_outline(design, sizes[design])] for design in designs}
    placed = [design for design in designs if design.origin and points[design]]
    jobs = [
        Job(it.name, it.address, placing.frame(project, it), {"points": [{"x": x, "y": y} for x, y in points[it]]})
        for it in placed
    ]
    for design, found in zip(placed, stages.run(project, PLACE, jobs, ["X", "Y"]), strict=True):
        points[design] = list(zip(found.values["X"], found.values["Y"], strict=True))
    listed, count = [], 0
    for design in designs:
        listed.append(_foundation(project, design, points[design], count, sizes[design]))
        count += len(design.piles)
    return listed


def _made(sizes: _Sizes, design: Design, is_precast: bool, run: float) -> tuple[float | None, ...]:
    """The length, volume and mass of a pile whose tip lies `run` to the side of its head."""
    if not all(sizes[name] for name in ("size.l", "size.l_whole", "size.V_pile", "size.A_net")):
        return _one(sizes, "size.l_whole") if is_precast else None, None, None
    below_cap, upright = sizes["size.l"][0], (sizes["l_upright"] or sizes["size.l"])[0]
    extra = 0 if is_precast else math.hypot(upright, run) - below_cap
    length = sizes["size.l_whole"][0] + extra
    volume = sizes["size.V_pile"][0] + sizes["size.A_net"][0] * (length - below_cap)
    weight = _one(sizes, "forces.gamma_shaft") if is_precast or design.pile_type == "driven" else None
    return round(length, 6), round(volume, 9), weight and round(volume * weight / GRAVITY, 6)


def _depths(sizes: _Sizes) -> tuple[float, float, float] | None:
    if not all(sizes[name] for name in ("size.tip_depth", "size.l", "size.l_whole")):
        return None
    tip = sizes["size.tip_depth"][0]
    base = tip - (sizes["l_upright"] or sizes["size.l"])[0]
    return round(base - sizes["size.l_whole"][0] + sizes["size.l"][0], 6), round(base, 6), tip


def _foundation(project: Project, design: Design, points: list[Point], piles_before: int, sizes: _Sizes) -> Foundation:
    pile, levels, origin = project.section(design), design.elevations, design.origin
    piles, tips = [], points_of(sizes, "x_tip", "y_tip")
    tips = tips if design.rakes and len(tips) == len(design.piles) else list(design.piles)
    for place, (local, tip, point) in enumerate(zip(design.piles, tips, points, strict=False), 1):
        x, y = point if origin else (None, None)
        ends = levels.get("head"), levels.get("tip")
        length, volume, mass = _made(sizes, design, "l_precast" in pile, math.dist(local, tip))
        piles.append(Pile(piles_before + place, place, x, y, local, *ends, pile.get("mark"), tip, length, volume, mass))
    of_columns = (
        points_of(sizes, *names) for names in (("x_column", "y_column"), ("side_x", "side_y"), ("foot_x", "foot_y"))
    )
    cap = plain(design.parts["cap"])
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
        local_outline=_outline(design, sizes),
        columns=[Column(*it) for it in zip(*of_columns, strict=False)],
        pedestal_height=_one(sizes, "h_raised") or None,
        socket_depth=_one(sizes, "h_socket"),
        b=_one(sizes, "b"),
        d_inner=_one(sizes, "d_inner"),
        enlargement=next(iter(points_of(sizes, "d_base", "size.h_base")), None),
        depths=_depths(sizes),
        pile_concrete=str(pile["concrete"]) if "concrete" in pile else None,
        cap_concrete=str(cap["concrete"]) if "concrete" in cap else None,
        cap_volume=_one(sizes, "V_cap"),
    )


def _depth(project: Project, cap: Part) -> float | None:
    return project.metres(cap["h"], "mm") if "h" in cap else None

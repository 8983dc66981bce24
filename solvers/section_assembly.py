"""Builds a section from the flat arguments that rules pass to a solver."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from pilecode.solvers import section_shapes as shapes
from pilecode.solvers.contract import NoSolution
from pilecode.solvers.search import Vector
from pilecode.solvers.section_model import Bars, Diagram, Region, Section

MAX_BARS = 2000
ARGUMENTS = {
    "shape": "word",
    **dict.fromkeys(["depth", "width", "bore", "core_depth", "core_width"], "m"),
    **dict.fromkeys(["vertex_x", "vertex_y"], "m per vertices"),
    "contour": "1 per vertices",
    **dict.fromkeys(["bar_x", "bar_y"], "m per bars"),
    "bar_area": "m^2 per bars",
    **dict.fromkeys(["prestrain", "stiffening", "elongation_limit"], "1 per bars"),
    "is_tendon": "boolean per bars",
    **{f"{name}_strain": f"1 per {name}" for name in ("concrete", "core", "steel", "tendon")},
    **{f"{name}_stress": f"kPa per {name}" for name in ("concrete", "core", "steel", "tendon")},
    **dict.fromkeys(["crushing_uniform", "crushing", "core_uniform", "core_crushing"], "1"),
    **dict.fromkeys(["cracking_uniform", "cracking"], "1"),
    "with_cover": "boolean",
}


def _none() -> Vector:
    return np.zeros(0)


@dataclass(frozen=True)
class Description:
    """`depth` is along x, or a diameter. A core without a width is round. A `cracking` strain of 0 sets no limit.

    `prestrain` and `stiffening` both add to a bar's elongation, but only the first counts towards its limit.
    """

    shape: str
    concrete_strain: Vector
    concrete_stress: Vector
    crushing_uniform: float
    crushing: float
    cracking_uniform: float = 0.0
    cracking: float = 0.0
    depth: float = 0.0
    width: float = 0.0
    bore: float = 0.0
    vertex_x: Vector = field(default_factory=_none)
    vertex_y: Vector = field(default_factory=_none)
    contour: Vector = field(default_factory=_none)
    bar_x: Vector = field(default_factory=_none)
    bar_y: Vector = field(default_factory=_none)
    bar_area: Vector = field(default_factory=_none)
    elongation_limit: Vector | float = 0.0
    prestrain: Vector | float = 0.0
    stiffening: Vector | float = 0.0
    is_tendon: NDArray[np.bool_] | bool = False
    steel_strain: Vector = field(default_factory=_none)
    steel_stress: Vector = field(default_factory=_none)
    tendon_strain: Vector = field(default_factory=_none)
    tendon_stress: Vector = field(default_factory=_none)
    core_depth: float = 0.0
    core_width: float = 0.0
    core_strain: Vector = field(default_factory=_none)
    core_stress: Vector = field(default_factory=_none)
    core_uniform: float = 0.0
    core_crushing: float = 0.0
    with_cover: bool = True

    def assemble(self) -> tuple[Section, Vector]:
        """The section, and the centroid of its whole concrete outline."""
        contours = self._contours()
        area, moments = shapes.area_and_moments(contours)
        centroid = moments / area
        size = float(np.hypot(*(contours[0] - centroid).T).max())
        places = np.column_stack([self.bar_x, self.bar_y])
        _check_bars(contours, places, self.bar_area.sum() / area)

        def region(figure: list[shapes.Points], strain: Vector, stress: Vector, uniform: float, bent: float) -> Region:
            scaled = [(points - centroid) / size for points in figure]
            # Stress carries the scale of area, so that forces come out in their own unit.
            diagram = Diagram(strain, stress * size**2)
            return Region(scaled, diagram, (uniform, bent), (self.cracking_uniform, self.cracking))

        regions = []
        if self.core_depth:
            core = self._core()
            contours = [*contours, core[::-1]]
            if not shapes.is_sound(contours):
                raise NoSolution(
                    "the confined core must lie inside the concrete, clear of its faces and holes",
                    "ядро с косвенным армированием должно лежать внутри бетона, не касаясь граней и отверстий",
                )
            regions.append(region([core], self.core_strain, self.core_stress, self.core_uniform, self.core_crushing))
        if self.with_cover or not regions:
            limits = self.crushing_uniform, self.crushing
            regions.insert(0, region(contours, self.concrete_strain, self.concrete_stress, *limits))
        return Section(regions, self._steel((places - centroid) / size), size), centroid

    def _contours(self) -> list[shapes.Points]:
        if self.shape == "polygon":
            return shapes.polygon(self.vertex_x, self.vertex_y, self.contour)
        if self.shape == "rectangle":
            return [shapes.rectangle(self.depth, self.width)]
        return [shapes.circle(self.depth / 2), *([shapes.circle(self.bore / 2)[::-1]] if self.bore else [])]

    def _core(self) -> shapes.Points:
        if self.core_width:
            return shapes.rectangle(self.core_depth, self.core_width)
        return shapes.circle(self.core_depth / 2)

    def _steel(self, places: shapes.Points) -> list[Bars]:
        zeros = np.zeros(len(places))
        levers, is_tendon = np.column_stack([zeros + 1, places]), zeros + self.is_tendon > 0
        stretch, spare = zeros + self.prestrain + self.stiffening, zeros + self.elongation_limit - self.prestrain
        if (spare <= 0).any():
            raise NoSolution(
                "the prestress alone takes a bar past its ultimate elongation",
                "одно предварительное напряжение превышает предельное удлинение арматуры",
            )
        kinds = (~is_tendon, self.steel_strain, self.steel_stress), (is_tendon, self.tendon_strain, self.tendon_stress)
        return [
            Bars(levers[chosen], self.bar_area[chosen], stretch[chosen], Diagram(strain, stress), spare[chosen])
            for chosen, strain, stress in kinds
            if chosen.any()
        ]


def _check_bars(contours: list[shapes.Points], places: shapes.Points, share_of_area: float) -> None:
    if len(places) > MAX_BARS:
        raise NoSolution(f"a section may have {MAX_BARS} bars", f"в сечении может быть не более {MAX_BARS} стержней")
    if share_of_area >= 1:
        raise NoSolution("the bars have more area than the section", "площадь арматуры больше площади сечения")
    outside = places[~shapes.contains(contours, places)]
    if len(outside):
        where = "x = {:.4g}, y = {:.4g}".format(*outside[0])
        raise NoSolution(
            f"the bar at {where} m is outside the concrete; a rectangle, circle or ring is centred on x = y = 0",
            f"стержень в точке {where} м лежит вне бетона; центр прямоугольника, круга и кольца — в точке x = y = 0",
        )

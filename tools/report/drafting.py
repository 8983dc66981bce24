"""The marks of a builder's drawing: chains of dimensions, axes, elevations and piles in plan."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

from pilecode.tools.report.paper import ems
from pilecode.tools.report.svg import INK, Point, Sheet
from pilecode.tools.site import shapes
from pilecode.tools.site.description import Foundation

WIDTH = 640
CONCRETE, PILE, THIN = "#eeeeee", "#9aa0a6", "#777"
TYPE = 11


@dataclass(frozen=True)
class View:
    """Maps m onto pixels, y upwards. `origin` is the pixel of the point `corner`."""

    corner: Point
    origin: Point
    pixels: float

    def __call__(self, point: Point) -> Point:
        return self.x(point[0]), self.y(point[1])

    def x(self, x: float) -> float:
        return self.origin[0] + (x - self.corner[0]) * self.pixels

    def y(self, y: float) -> float:
        return self.origin[1] - (y - self.corner[1]) * self.pixels


def fixed(value: float, lang: str) -> str:
    """To a hundredth, or to a thousandth if it has one."""
    text = f"{round(value, 3) + 0.0:.3f}".removesuffix("0").replace("-", "−")
    return text.replace(".", ",") if lang == "ru" else text


def closed(sheet: Sheet, points: Iterable[Point], fill: str = "none", width: float = 1, dashed: bool = False) -> None:
    if corners := list(points):
        sheet.line([*corners, *corners[:2]], INK, width, fill, dashed)


def _steps(places: Sequence[float], pixels: float) -> list[tuple[float, float, str]]:
    """Equal steps that are too short for their numbers are joined. A chain that is still crowded is left out."""
    steps = []
    for size, run in groupby(pairwise(places), lambda it: round((it[1] - it[0]) * 1000)):
        pairs = list(run)
        if pairs[2:] and ems(str(size)) * TYPE + 3 > size / 1000 * pixels:
            steps.append((pairs[0][0], pairs[-1][1], f"{len(pairs)}×{size}"))
        else:
            steps += [(start, end, str(size)) for start, end in pairs]
    is_clear = all(ems(text) * (TYPE - 3) <= (end - start) * pixels for start, end, text in steps[1:-1])
    return steps if is_clear else []


def chain(sheet: Sheet, view: View, places: Iterable[float], line: float, is_x: bool) -> None:
    """Dimensions in mm between places along x or y. `line` is the pixel across at which they stand."""

    def point(along: float, across: float) -> Point:
        return (along, across) if is_x else (across, along)

    steps = _steps(sorted({round(it, 4) for it in places}), view.pixels)
    to_pixel = view.x if is_x else view.y
    for number, (start, end, text) in enumerate(steps):
        first, last = to_pixel(start), to_pixel(end)
        sheet.line([point(first, line), point(last, line)], width=0.6)
        for x, y in (point(first, line), point(last, line)):
            sheet.line([(x - 2.5, y + 2.5), (x + 2.5, y - 2.5)], width=1.1)
            sheet.line([(x, y - 6), (x, y + 3)] if is_x else [(x - 3, y), (x + 6, y)], width=0.5)
        middle, room, size = (first + last) / 2, abs(last - first) - 2, TYPE
        if ems(text) * TYPE > room and number in (0, len(steps) - 1):
            inner, outer = (last, first) if number == 0 else (first, last)
            middle = outer + (ems(text) * TYPE / 2 + 4) * (1 if outer > inner else -1)
        elif ems(text) * TYPE > room:
            size = TYPE - 3
        half = ems(text) * size / 2
        sheet.box(*point(middle - half, line - 12), *point(middle + half, line - 3), "white", "none")
        sheet.text(*point(middle, line - 7), text, size=size, upwards=not is_x)


def chains(sheet: Sheet, view: View, places: Iterable[float], line: float, is_x: bool) -> None:
    """A chain, and further from the drawing its whole length."""
    listed = sorted({round(it, 4) for it in places})
    chain(sheet, view, listed, line, is_x)
    if listed[2:]:
        chain(sheet, view, (listed[0], listed[-1]), line + (18 if is_x else -18), is_x)


def elevation(sheet: Sheet, x: float, y: float, text: str, is_below: bool = False) -> None:
    """An arrow to the level, with its number on a shelf to the right."""
    side, shelf = (1, y + 15) if is_below else (-1, y - 7)
    sheet.line([(x - 3, y + 4 * side), (x, y), (x + 3, y + 4 * side)], width=0.9)
    sheet.line([(x - 5, y), (x + 5, y)], width=0.5)
    sheet.line([(x, y), (x, shelf), (x + ems(text) * 10 + 4, shelf)], width=0.5)
    sheet.text(x + 3, shelf - 6, text, "start", 10)


def piles_in_plan(sheet: Sheet, foundation: Foundation, view: View, fill: str, is_placed: bool = False) -> None:
    """The view is of the building's axes if `is_placed`, else of the foundation's. An unknown shape is a cross."""

    def to(local: Point) -> Point:
        return view(foundation.placed(local) if is_placed else local)

    radii = shapes.pile_radii(foundation)
    for pile in foundation.piles:
        (x, y), corners = to(pile.local), shapes.pile_corners(foundation, pile.local)
        if pile.local_tip != pile.local:
            sheet.line([(x, y), to(pile.local_tip)], THIN, 0.8, dashed=True)
            sheet.dot(*to(pile.local_tip), 1.5, THIN)
        closed(sheet, map(to, corners), fill, 0.7)
        for place, radius in enumerate(radii):
            sheet.dot(x, y, radius * view.pixels, "white" if place or corners else fill, INK)
        if not (corners or radii):
            sheet.line([(x - 4, y), (x + 4, y), (x, y), (x, y - 4), (x, y + 4)])

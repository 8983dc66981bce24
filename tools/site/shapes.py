"""The outlines of piles and columns in plan, in m, for every kind of drawing."""

from collections.abc import Iterable

from pilecode.tools.site.description import Foundation, Point

_ROUND, _HOLLOW = ("round", "hollow_round", "shell"), ("hollow_square", "hollow_round", "shell")
_ANGULAR = ("square", "hollow_square", "rectangle")


def rectangle(centre: Point, sides: Point) -> list[Point]:
    corners = ((-1, -1), (1, -1), (1, 1), (-1, 1))
    return [(centre[0] + x * sides[0] / 2, centre[1] + y * sides[1] / 2) for x, y in corners]


def bounds(points: Iterable[Point]) -> tuple[Point, Point]:
    """The lower left and upper right corners."""
    xs, ys = zip(*points, strict=True)
    return (min(xs), min(ys)), (max(xs), max(ys))


def pile_sides(foundation: Foundation) -> Point:
    """Along the foundation's x and y."""
    d = foundation.d or 0
    return (foundation.b or d) if foundation.shape == "rectangle" else d, d


def pile_corners(foundation: Foundation, centre: Point) -> list[Point]:
    """In the foundation's axes. A round pile has none, nor has one whose shape is not known."""
    return rectangle(centre, pile_sides(foundation)) if foundation.shape in _ANGULAR and foundation.d else []


def pile_radii(foundation: Foundation) -> list[float]:
    """Of a round shaft, and of a cavity."""
    diameters = [foundation.d if foundation.shape in _ROUND else None]
    diameters += [foundation.d_inner if foundation.shape in _HOLLOW else None]
    return [diameter / 2 for diameter in diameters if diameter]


def section_name(foundation: Foundation) -> str:
    """In mm, as `300×300` or `Ø600`."""
    if not foundation.d:
        return "–"
    x, y = (f"{side * 1000:g}" for side in pile_sides(foundation))
    name = f"{x}×{y}" if foundation.shape in _ANGULAR else f"Ø{y}" if foundation.shape in _ROUND else y
    return name + (f"/Ø{foundation.d_inner * 1000:g}" if foundation.shape in _HOLLOW and foundation.d_inner else "")


def extent(foundation: Foundation) -> list[Point]:
    """Points in the building's axes that span it."""
    sides = pile_sides(foundation)
    return foundation.outline or [
        foundation.placed(it) for pile in foundation.piles for it in rectangle(pile.local, sides)
    ]

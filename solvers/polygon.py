"""The outline of a slab in plan, and the contours that it cuts off round a loaded rectangle."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from pilecode.solvers.contract import Answer, NoSolution, Solution, only, solver

Array = NDArray[np.float64]
MOST_CORNERS = 100
# A length in m that is put down to rounding.
ROUNDING = 1e-9
_QUADRANTS = np.array([[-1, -1], [1, -1], [1, 1], [-1, 1]])


def crossings(along: Array, across: Array, at: Array) -> tuple[Array, Array]:
    """Where each side meets the line `across` = `at`, and +1 or −1 as a line leaves or enters there, else 0.

    The corners run anticlockwise in the axes (along, across), on the last axis, which `at` lacks.
    """
    next_along, next_across, at = np.roll(along, -1, axis=-1), np.roll(across, -1, axis=-1), at[..., None]
    sense = 1.0 * (next_across > at) - (across > at)
    rise = np.where(next_across == across, 1, next_across - across)
    return along + (next_along - along) * (at - across) / rise, sense


def _cross(first: Array, second: Array) -> Array:
    return np.asarray(first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0])


def _hull(points: Array) -> Array:
    ordered, found = np.unique(points.round(9), axis=0), list[Array]()
    for run in (ordered, ordered[::-1]):
        chain: list[Array] = []
        for point in run:
            while len(chain) > 1 and _cross(chain[-1] - chain[-2], point - chain[-2]) <= ROUNDING:
                chain.pop()
            chain.append(point)
        found += chain[:-1]
    return np.array(found)


def _sound(corners: Array) -> Array:
    """Listed corners without repeats, running anticlockwise."""
    if len(corners) > MOST_CORNERS:
        en, ru = f"An outline may have {MOST_CORNERS} corners.", f"В контуре допустимо до {MOST_CORNERS} вершин."
        raise NoSolution(en, ru)
    corners = corners[np.linalg.norm(corners - np.roll(corners, -1, axis=0), axis=1) > ROUNDING]
    ends = np.roll(corners, -1, axis=0)
    sides = (ends - corners)[:, None]
    straddles = _cross(sides, corners - corners[:, None]) * _cross(sides, ends - corners[:, None]) < -(ROUNDING**2)
    touches = (_distances(corners, corners) <= ROUNDING).sum(axis=-1) > 2
    area = _cross(corners, ends).sum() / 2
    if abs(area) <= ROUNDING or (straddles & straddles.T).any() or touches.any():
        raise NoSolution(
            "The outline crosses itself or encloses nothing. List at least three corners, in order round the edge.",
            "Контур пересекает сам себя или не имеет площади. Перечислите не менее трёх вершин по порядку обхода.",
        )
    return np.asarray(corners if area > 0 else corners[::-1])


def _distances(points: Array, corners: Array) -> Array:
    """From each point to each side."""
    sides, offsets = np.roll(corners, -1, axis=0) - corners, points[..., None, :] - corners
    share = np.clip((offsets * sides).sum(axis=-1) / (sides**2).sum(axis=-1), 0, 1)
    return np.asarray(np.linalg.norm(offsets - share[..., None] * sides, axis=-1))


def _clearances(centres: Array, halves: Array, corners: Array) -> Array:
    """From each rectangle to the outline; negative if it reaches outside."""
    points = centres[:, None] + halves[:, None] * _QUADRANTS
    places, sense = crossings(corners[:, 0], corners[:, 1], points[..., 1])
    is_inside = (sense * (places > points[..., :1])).sum(axis=-1) > 0
    from_points = np.where(is_inside, 1, -1) * _distances(points, corners).min(axis=-1)
    beyond = np.abs(corners - centres[:, None]) - halves[:, None]
    from_corners = np.linalg.norm(np.maximum(beyond, 0), axis=-1) + np.minimum(beyond.max(axis=-1), 0)
    return np.asarray(np.minimum(from_points.min(axis=1), from_corners.min(axis=1)).round(9))


@solver(
    inputs={
        **dict.fromkeys(("x", "y"), "m per listed"),
        **dict.fromkeys(("x_pile", "y_pile"), "m per piles"),
        **dict.fromkeys(("x_column", "y_column", "c_x", "c_y"), "m per columns"),
        **dict.fromkeys(("b_x", "b_y", "margin", "L_x", "L_y"), "m"),
    },
    outputs={
        **dict.fromkeys(("x", "y"), "m per corners"),
        **{"area": "m^2", "x_centre": "m", "y_centre": "m", "is_convex": "boolean"},
        **{"pile_clearance": "m per piles", "column_clearance": "m per columns"},
    },
)
def outline(
    x: Array,
    y: Array,
    x_pile: Array,
    y_pile: Array,
    b_x: float,
    b_y: float,
    x_column: Array,
    y_column: Array,
    c_x: Array,
    c_y: Array,
    margin: float = 0.0,
    L_x: float = 0.0,
    L_y: float = 0.0,
) -> Solution:
    """The listed outline; else L_x by L_y about the origin; else the least convex one round the piles and columns.

    That one clears each pile, b_x by b_y, by `margin` along x and y. The corners that are returned run anticlockwise.
    """
    piles, columns = np.column_stack([x_pile, y_pile]), np.column_stack([x_column, y_column])
    pile_halves, column_halves = np.tile([b_x / 2, b_y / 2], (len(piles), 1)), np.column_stack([c_x, c_y]) / 2
    if len(x):
        corners = _sound(np.column_stack([x, y]))
    elif L_x > 0:
        corners = _QUADRANTS * np.array([L_x, L_y]) / 2
    else:
        centres, halves = np.vstack([piles, columns]), np.vstack([pile_halves + margin, column_halves])
        corners = _hull((centres[:, None] + halves[:, None] * _QUADRANTS).reshape(-1, 2))
    ends = np.roll(corners, -1, axis=0)
    doubled = _cross(corners, ends)
    centre = (doubled @ (corners + ends) / (3 * doubled.sum())).round(12)
    values = {
        **{"x": corners[:, 0], "y": corners[:, 1], "area": doubled.sum() / 2},
        **{"x_centre": centre[0], "y_centre": centre[1]},
        "is_convex": (_cross(ends - corners, np.roll(ends, -1, axis=0) - ends) >= -ROUNDING).all(),
        "pile_clearance": _clearances(piles, pile_halves, corners),
        "column_clearance": _clearances(columns, column_halves, corners),
    }
    return Solution(values, 1, 0.0)


# Along x and along y, a contour is closed (0), or runs out to the edge on the minus (−1) or plus (+1) side.
_OPEN_X, _OPEN_Y = (it.ravel() for it in np.meshgrid([0, -1, 1], [0, -1, 1]))


def _sides(along: Array, across: Array, span: Array, levels: Array, turn: int) -> tuple[Array, ...]:
    """The parts within the outline of the two sides at `levels`: their length, two moments, and ends."""
    places, sense = crossings(along[:, None, None], across[:, None, None], levels)
    places, sense = np.clip(places, span[..., :1, None], span[..., 1:, None]), turn * sense
    length, first, second = ((sense * places**power).sum(axis=-1) / power for power in (1, 2, 3))
    counts = (sense != 0) & (length > ROUNDING)[..., None]
    low, high = np.where(counts, places, np.inf).min(axis=(2, 3)), np.where(counts, places, -np.inf).max(axis=(2, 3))
    return length, first.sum(axis=-1), second.sum(axis=-1), low, high


def contours_many(**given: Any) -> Iterator[Answer]:
    """`contours` for many rectangles."""
    x, y = given["x"] - given["x_0"][:, None], given["y"] - given["y_0"][:, None]
    far = 1 + np.abs([x, y]).max(axis=(0, 2))[:, None, None]
    ends = np.array([-1, 1])
    spans = [
        ends * np.where(opening[:, None] == ends, far, given[size][:, None, None] / 2)
        for opening, size in ((_OPEN_X, "L_x"), (_OPEN_Y, "L_y"))
    ]
    sides = [_sides(x, y, spans[0], spans[1], 1), _sides(y, x, spans[1], spans[0], -1)]
    lengths = [it[0].sum(axis=-1) for it in sides]
    u = lengths[0] + lengths[1]
    surrounds = np.minimum(*lengths) > ROUNDING
    values = {"u": u, "surrounds": surrounds, "open_x": _OPEN_X + 0 * u, "open_y": _OPEN_Y + 0 * u}
    for name, (_, first, second, low, high), (length, *_), at in zip("xy", sides, sides[::-1], spans, strict=True):
        centre = (first + (length * at).sum(axis=-1)) / np.where(surrounds, u, 1)
        inertia = second + (length * at**2).sum(axis=-1) - u * centre**2
        across = np.where(length > ROUNDING, np.abs(at - centre[..., None]), 0).max(axis=-1)
        reach = np.maximum(np.maximum(high - centre, centre - low), across)
        values[f"W_{name}"] = surrounds * inertia / np.where(surrounds, reach, 1)
        values[f"e_{name}"] = surrounds * centre.round(9)
    yield np.arange(len(x)), Solution(values, np.ones(len(x), int), np.zeros(len(x)))


@solver(
    inputs={"x": "m per corners", "y": "m per corners", "x_0": "m", "y_0": "m", "L_x": "m", "L_y": "m"},
    outputs={
        **dict.fromkeys(("u", "e_x", "e_y"), "m per contours"),
        **dict.fromkeys(("W_x", "W_y"), "m^2 per contours"),
        **{"open_x": "1 per contours", "open_y": "1 per contours", "surrounds": "boolean per contours"},
    },
    many=contours_many,
)
def contours(x: Array, y: Array, x_0: float, y_0: float, L_x: float, L_y: float) -> Solution:
    """Nine contours, as far as an anticlockwise outline holds them: L_x by L_y about (x_0, y_0), and open ones.

    Each has its length `u`, its centroid `e` from that point, and the section moduli of its line. One that `surrounds`
    has sides both ways; any other only cuts across the slab, and has no centroid or moduli.
    """
    return only(contours_many, locals())

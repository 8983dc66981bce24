"""Many piles in plan: each one's nearest neighbours, and a beam that runs over them. Memory grows as their number."""

from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import diags
from scipy.sparse.linalg import spsolve
from scipy.spatial import cKDTree

from pilecode.solvers.contract import NoSolution, Solution, solver

Array = NDArray[np.float64]

# A pile of another row is looked for among so many of the nearest.
NEAREST = 48

_TOO_FEW = ("at least two piles are needed", "нужно не менее двух свай")
_NO_BEAM = (
    "a beam needs a positive stiffness, and piles at two or more places along it",
    "жёсткость балки должна быть больше нуля, а сваи — стоять не менее чем в двух местах по её длине",
)


@solver(
    inputs={"x": "m per piles", "y": "m per piles", "aside": "1"},
    outputs={"nearest": "m per piles", "across": "m per piles"},
)
def spacings(x: Array, y: Array, aside: float) -> Solution:
    """The distance to the nearest pile, and to the nearest whose direction differs by a sine of over `aside`.

    A pile with no such neighbour gets the first distance twice.
    """
    if len(x) < 2:
        raise NoSolution(*_TOO_FEW)
    points = np.column_stack([x - x.mean(), y - y.mean()])
    distances, others = (np.asarray(it)[:, 1:] for it in cKDTree(points).query(points, min(NEAREST + 1, len(x))))
    dx, dy = (points[others, axis] - points[:, axis, None] for axis in (0, 1))
    is_aside = np.abs(dx * dy[:, :1] - dy * dx[:, :1]) > aside * distances * distances[:, :1]
    return Solution({"nearest": distances[:, 0], "across": distances[np.arange(len(x)), is_aside.argmax(1)]}, 1, 0.0)


@solver(
    inputs={"x": "m per piles", "y": "m per piles", "most": "1"},
    outputs={"x": "m per sample", "y": "m per sample"},
)
def sample(x: Array, y: Array, most: float) -> Solution:
    """The `most` piles nearest to the one that is nearest to the centroid, in their own order."""
    middle = np.hypot(x - x.mean(), y - y.mean()).round(6).argmin()
    chosen = np.sort(np.hypot(x - x[middle], y - y[middle]).round(6).argsort(kind="stable")[: int(most)])
    return Solution({"x": x[chosen], "y": y[chosen]}, 1, 0.0)


@solver(
    inputs={"x": "m per piles", "y": "m per piles", "length": "m", "EI": "kN*m^2", "compliance": "m/kN"},
    outputs={
        **{"share": "m per piles", "of_load": "m per piles", "of_moment": "1 per piles"},
        **{"sagging": "m^2", "hogging": "m^2", "shear": "m"},
    },
)
def beam(x: Array, y: Array, length: float, EI: float = 1.0, compliance: float = 0.0) -> Solution:
    """A beam from 0 to `length` under a unit load on each metre. Each pile settles by `compliance` times its load.

    `share` is a pile's reaction; piles at one x divide theirs. `of_load` is the same, changed as little as will keep
    the beam from turning about its axis. `of_moment` is the reaction to a unit moment about that axis on each metre,
    which one row cannot give. The rest are the greatest moments and shear, none of them negative.
    """
    places, station, counts = np.unique(x.round(9), return_inverse=True, return_counts=True)
    if len(places) < 2 or EI <= 0 or places[0] < 0 or places[-1] > length:
        raise NoSolution(*_NO_BEAM)
    spans, ends = np.diff(places), np.array([places[0], length - places[-1]])
    moments, reactions = _supports(spans, ends, EI * compliance / counts)
    shear = spans / 2 + np.diff(moments) / spans
    peak = np.clip(shear, 0, spans)
    share = (reactions / counts)[station]
    couple = share * y * length / (share @ y**2) if y.any() else np.zeros(len(x))
    statics = np.array([np.ones(len(x)), x - length / 2, y])

    def balanced(loads: Array, totals: list[float]) -> Array:
        return np.asarray(loads + np.linalg.lstsq(statics, totals - statics @ loads, rcond=None)[0], float)

    values = {
        **{"share": share, "of_load": balanced(share, [length, 0, 0]), "of_moment": balanced(couple, [0, 0, length])},
        "sagging": max((moments[:-1] + shear * peak - peak**2 / 2).max(), 0),
        "hogging": max(-moments.min(), 0),
        "shear": np.abs([*shear, *(shear - spans), *ends]).max(),
    }
    return Solution(values, 1, float(abs(reactions.sum() / length - 1)))


@solver(
    inputs={"x": "m per piles", "sunk": "m per piles", "EI": "kN*m^2", "compliance": "m/kN"},
    outputs={"sagging": "kN*m", "hogging": "kN*m", "shear": "kN"},
)
def sunk_beam(x: Array, sunk: Array, EI: float, compliance: float) -> Solution:
    """The greatest moments and shear of an unloaded beam on springs whose bases sink by `sunk`. None is negative."""
    places, station, counts = np.unique(x.round(9), return_inverse=True, return_counts=True)
    if len(places) < 2 or EI <= 0:
        raise NoSolution(*_NO_BEAM)
    spans, mean = np.diff(places), np.bincount(station, sunk) / counts
    moments, _ = _supports(spans, np.zeros(2), EI * compliance / counts, load=0, sunk=EI * mean)
    values = {"sagging": moments.max(), "hogging": abs(moments.min()), "shear": np.abs(np.diff(moments) / spans).max()}
    return Solution(values, 1, 0.0)


def _supports(
    spans: Array, ends: Array, softness: Array, load: float = 1, sunk: Array | float = 0
) -> tuple[Array, Array]:
    """Sagging moments and reactions, by the equation of five moments.

    `softness` is EI over a support's stiffness, and `sunk` is EI times the settlement of its base.
    """

    def around(values: Array, first: float = 0.0, last: float = 0.0) -> Array:
        return np.asarray(np.append(first, values) + np.append(values, last), float)

    def banded(beside: Array, middle: Array) -> Any:
        return diags(middle) + diags(beside, 1) + diags(beside, -1)

    simple = load * around(spans / 2, *ends)
    # A reaction is `simple` plus this times the moments.
    shift = banded(1 / spans, -around(1 / spans))
    matrix = (banded(spans / 6, around(spans / 3)) + shift @ diags(softness) @ shift).tocsc()
    moments = np.zeros(len(simple))
    moments[[0, -1]] = -load * ends**2 / 2
    if len(spans) > 1:
        kinks = load * around(spans**3 / 24) + shift @ (softness * simple + sunk) + matrix @ moments
        moments[1:-1] = spsolve(matrix[1:-1, 1:-1], -kinks[1:-1])
    return moments, simple + shift @ moments

"""Statics of sections across the whole width of a slab of any outline, which piles carry and columns load."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from pilecode.solvers.contract import Answer, Solution, only, solver
from pilecode.solvers.polygon import ROUNDING, crossings

Array = NDArray[np.float64]
# Besides those at piles, columns and corners, as the slab's weight and taper move the worst section between them.
EVEN_SECTIONS = 32


class _Slab:
    """Arrays have a row for each case. A section's forces are those on the part to its left, the minus side."""

    def __init__(self, given: dict[str, Any]) -> None:
        self.given, self.x, self.y = given, given["x"], given["y"]
        self.turn = np.sign((self.x * np.roll(self.y, -1, 1) - self.y * np.roll(self.x, -1, 1)).sum(1))[:, None]
        self.start, self.end = self.x.min(axis=1, keepdims=True), self.x.max(axis=1, keepdims=True)
        self.piles, self.columns, self.sizes = given["x_pile"], given["x_column"], given["c"]
        self.lever = given["h"][:, None] / 2

    def width(self, at: Array) -> Array:
        """The lesser of the widths just to either side."""
        inside = np.clip([at - ROUNDING, at + ROUNDING], self.start + ROUNDING, self.end - ROUNDING)
        places, sense = crossings(self.y[:, None], self.x[:, None], inside)
        return np.asarray((-self.turn * (places * sense).sum(axis=-1)).min(axis=0))

    def _weight(self, at: Array) -> tuple[Array, Array]:
        """The weight to the left, and its moment about the section."""
        x, y, at = self.x[:, None], self.y[:, None], at[..., None]
        next_x = np.roll(x, -1, axis=-1)
        slope = (np.roll(y, -1, axis=-1) - y) / np.where(np.abs(next_x - x) > ROUNDING, next_x - x, np.inf)
        start, end = np.minimum(x, at), np.minimum(next_x, at)
        points = np.array([start, (start + end) / 2, end])
        # Simpson's rule is exact for a straight side.
        shares = np.array([1, 4, 1])[:, None, None, None] / 6 * (start - end) * (y + slope * (points - x))
        pressure = self.turn * self.given["q"][:, None]
        return pressure * shares.sum(axis=(0, 3)), pressure * (shares * (at - points)).sum(axis=(0, 3))

    def forces(self, at: Array, spread: Array) -> tuple[Array, Array, Array]:
        """Upward shear, sagging moment about mid-depth, and tension. A column's load is even over `spread`."""
        given = {name: self.given[name][:, None] for name in ("V", "F", "C", "N", "H", "M")}
        lever, spread = self.lever[..., None], spread[:, None]
        arms = at[..., None] - self.piles[:, None]
        past = at[..., None] - self.columns[:, None] + spread / 2
        covered = np.clip(past, 0, spread)
        weight, weight_moment = self._weight(at)
        passed, shares = arms > 0, covered / spread
        shear = (passed * given["V"]).sum(-1) - (shares * given["N"]).sum(-1) - weight
        of_piles = given["V"] * arms + given["F"] * lever - given["C"]
        of_columns = given["M"] - given["H"] * lever - given["N"] * (past - covered / 2)
        moment = (passed * of_piles).sum(-1) + (shares * of_columns).sum(-1) - weight_moment
        return shear, moment, (passed * given["F"]).sum(-1) - (shares * given["H"]).sum(-1)

    def bending(self) -> dict[str, Array]:
        faces = np.hstack([self.columns - self.sizes / 2, self.columns + self.sizes / 2])
        even = self.start + (self.end - self.start) * (np.arange(EVEN_SECTIONS) + 0.5) / EVEN_SECTIONS
        at = np.hstack([faces, self.piles - ROUNDING, self.piles + ROUNDING, self.x, even])
        _, moment, tension = self.forces(at, self.sizes)
        # A moment that the piles do not carry goes to beams at the columns, so each side is summed from its own edge.
        unbalanced = self.forces(self.end + 1, self.sizes)[1]
        moment -= unbalanced * (at > self.columns.mean(axis=1, keepdims=True))
        scale = np.abs(self.given["V"]).sum(axis=1, keepdims=True)
        moment[np.abs(moment) < 100 * ROUNDING * scale], tension[np.abs(tension) < ROUNDING * scale] = 0, 0
        under_column = np.abs(at[..., None] - self.columns[:, None]) < self.sizes[:, None] / 2 - 10 * ROUNDING
        under_column[:, : faces.shape[1]] = False
        is_clear = ~under_column.any(axis=-1) & (at > self.start + ROUNDING) & (at < self.end - ROUNDING)
        return {"at": at, "b": self.width(at), "M": moment, "T": tension, "is_clear": is_clear}

    def shear(self) -> dict[str, Array]:
        """Both ends of each stretch between the axes of piles and columns."""
        axes = np.hstack([self.piles, self.columns])
        halves = np.hstack([0 * self.piles + self.given["d"][:, None], self.sizes]) / 2
        upward = np.hstack([self.given["V"], -self.given["N"]])[:, None]
        at = np.hstack([axes - 10 * ROUNDING, axes + 10 * ROUNDING])
        shear = self.forces(at, 0 * self.sizes + ROUNDING)[0]
        # The strut runs from the nearest force that raises this shear to the nearest that takes it down.
        is_left, sense = axes[:, None] < at[..., None], np.sign(shear)[..., None] * upward
        start = np.where(is_left & (sense > 0), (axes + halves)[:, None], -np.inf).max(axis=-1)
        end = np.where(~is_left & (sense < 0), (axes - halves)[:, None], np.inf).min(axis=-1)
        span = np.maximum(np.minimum(end, self.end) - np.maximum(start, self.start), 0)
        start, end = np.where(np.isfinite(start), start, at), np.where(np.isfinite(end), end, at)
        is_within = (start[..., None] < self.x[:, None]) & (self.x[:, None] < end[..., None])
        at_corners = np.where(is_within, self.width(self.x)[:, None], np.inf).min(axis=-1)
        width = np.minimum(np.minimum(self.width(start), self.width(end)), at_corners)
        return {"at_shear": at, "Q": np.abs(shear), "span": span, "b_shear": width}

    def reaches(self) -> dict[str, Array]:
        places, sense = crossings(self.x[:, None], self.y[:, None], self.given["y_pile"])
        ahead = np.where(sense != 0, places - self.piles[..., None], 0)
        return {
            "reach_plus": np.where(ahead > 0, ahead, np.inf).min(axis=-1),
            "reach_minus": np.where(ahead < 0, -ahead, np.inf).min(axis=-1),
        }


def forces_many(**given: Any) -> Iterator[Answer]:
    """`forces` for many slabs."""
    count = len(given["x"])
    marks = given["x"].shape[1] + given["x_pile"].shape[1] + given["x_column"].shape[1] + EVEN_SECTIONS
    for places in np.array_split(np.arange(count), min(1 + count * marks**2 // 500_000, count)):
        slab = _Slab({name: it[places] for name, it in given.items()})
        values = slab.bending() | slab.shear() | slab.reaches()
        yield places, Solution(values, np.ones(len(places), int), np.zeros(len(places)))


@solver(
    inputs={
        **{"x": "m per corners", "y": "m per corners", "h": "m", "q": "kPa", "d": "m"},
        **{"x_pile": "m per piles", "y_pile": "m per piles"},
        **{"V": "kN per piles", "F": "kN per piles", "C": "kN*m per piles"},
        **{"x_column": "m per columns", "c": "m per columns"},
        **{"N": "kN per columns", "H": "kN per columns", "M": "kN*m per columns"},
    },
    outputs={
        **{"at": "m per cuts", "b": "m per cuts", "M": "kN*m per cuts", "T": "kN per cuts"},
        "is_clear": "boolean per cuts",
        **{"at_shear": "m per struts", "Q": "kN per struts", "span": "m per struts", "b_shear": "m per struts"},
        **{"reach_plus": "m per piles", "reach_minus": "m per piles"},
    },
    many=forces_many,
)
def forces(
    x: Array,
    y: Array,
    h: float,
    q: float,
    d: float,
    x_pile: Array,
    y_pile: Array,
    V: Array,
    F: Array,
    C: Array,
    x_column: Array,
    c: Array,
    N: Array,
    H: Array,
    M: Array,
) -> Solution:
    """Forces in the sections across x of a slab of depth h that weighs q for each unit of area.

    Columns of side c load it with N down, H along +x, and M that presses the +x side; piles of side d take V, F and C
    in the same senses. All moments are about the underside. A cut `is_clear` unless it is under a column or at an end.
    A strut has the clear `span` between the forces that make its shear, and the least width over that span. Each pile
    has its `reach` along x to the outline.
    """
    return only(forces_many, locals())

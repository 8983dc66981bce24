"""A rigid cap with six degrees of freedom on elastic piles of any rake.

Axes x and y are level and z points up; the heads lie at z = 0. A pile's own axes 1 and 2 are x and y, tilted with it.
"""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from pilecode.solvers.contract import Answer, NoSolution, Solution, only, solver

Array = NDArray[np.float64]
# A stiffness this small beside the greatest is none.
NO_STIFFNESS = 1e-11
WORST_RESIDUAL = 1e-6

_UNSTABLE = NoSolution(
    "The piles do not hold the cap: it is a mechanism, or it buckles sideways under this load. Fix the heads, add a "
    "row or raked piles, or shorten the free length.",
    "Сваи не удерживают ростверк: система изменяема либо теряет устойчивость при этой нагрузке. Защемите головы, "
    "добавьте ряд или наклонные сваи либо уменьшите свободную длину.",
)


def _own_axes(rake: Array, direction: Array) -> tuple[Array, Array, Array]:
    """Axes 1 and 2 of each pile, and its own axis, pointing up."""
    up = np.stack([-rake * np.cos(direction), -rake * np.sin(direction), np.ones_like(rake)], axis=-1)
    up /= np.linalg.norm(up, axis=-1, keepdims=True)
    halfway = (up + np.array([0, 0, 1])) / (1 + up[..., 2:])
    return np.array([1, 0, 0]) - up[..., :1] * halfway, np.array([0, 1, 0]) - up[..., 1:2] * halfway, up


def _compatibility(heads: Array, axes: tuple[Array, Array, Array]) -> Array:
    """From the cap's shift and turn to each head's shortening, and its shift and tilt along axes 1 and 2."""
    first, second, up = axes

    def shift(along: Array) -> Array:
        return np.concatenate([along, np.cross(heads, along)], axis=-1)

    def tilt(about: Array) -> Array:
        return np.concatenate([0 * about, about], axis=-1)

    return np.stack([-shift(up), shift(first), tilt(second), shift(second), tilt(-first)], axis=-2)


def _head_stiffness(given: dict[str, Any]) -> Array:
    stiffness = np.zeros((*given["x"].shape, 5, 5))
    stiffness[..., 0, 0] = given["k_axial"]
    for shift, plane in ((1, "1"), (3, "2")):
        tilt = shift + 1
        stiffness[..., shift, shift] = given[f"k_shift_{plane}"]
        stiffness[..., shift, tilt] = stiffness[..., tilt, shift] = -given[f"k_cross_{plane}"]
        stiffness[..., tilt, tilt] = given[f"k_turn_{plane}"]
    return stiffness


def _idle_turns(heads: Array, bending: Array, alignment: Array, is_held: Array) -> Array:
    """The projector on turns about a lone pile or a row that the piles do not resist, or that beams prevent."""
    axes = np.linalg.eigh(heads.swapaxes(1, 2) @ heads)[1]
    levers = np.linalg.norm(np.cross(heads[:, :, None], axes.swapaxes(1, 2)[:, None]), axis=-1).max(axis=1)
    with_lever = axes * (levers > alignment[:, None] + NO_STIFFNESS)[:, None]
    size = np.abs(bending).max(axis=(1, 2), keepdims=True)
    own = np.where(is_held[:, None, None], 0, bending / np.where(size > 0, size, 1))
    resistance, turns = np.linalg.eigh(with_lever @ with_lever.swapaxes(1, 2) + own @ own)
    idle = turns * (resistance < NO_STIFFNESS)[:, None]
    return np.asarray(idle @ idle.swapaxes(1, 2))


def forces_many(**given: Any) -> Iterator[Answer]:
    """`forces` for many caps."""
    heads = np.stack([given["x"], given["y"], 0 * given["x"]], axis=-1)
    centre = heads.mean(axis=1)
    heads -= centre[:, None]
    axes = first, second, up = _own_axes(given["rake"], given["direction"])
    moves = _compatibility(heads, axes)
    response = _head_stiffness(given) @ moves
    force = np.stack([given["H_x"], given["H_y"], -given["N"]], axis=-1)
    moment = np.stack([-given["M_x"], given["M_y"], given["M_z"]], axis=-1) - np.cross(centre, force)
    whole_load = np.concatenate([force, moment], axis=-1)

    stiffness = np.einsum("cpki,cpkj->cij", moves, response)
    bending = np.einsum("cpki,cpkj->cij", moves[:, :, 2::2, 3:], response[:, :, 2::2, 3:])
    idle = np.zeros_like(stiffness)
    idle[:, 3:, 3:] = _idle_turns(heads, bending, given["alignment"], given["is_held"] != 0)
    free = np.eye(6) - idle
    load = np.einsum("cij,cj->ci", free, whole_load)
    matrix = free @ stiffness @ free + idle * np.abs(stiffness).max(axis=(1, 2), keepdims=True)
    spectrum = np.linalg.eigvalsh(matrix)
    stands = spectrum[:, 0] > NO_STIFFNESS * spectrum[:, -1]
    motion = np.linalg.solve(np.where(stands[:, None, None], matrix, np.eye(6)), load[..., None])[..., 0]

    on_heads = np.einsum("cpkj,cj->cpk", response, motion)
    carried = np.einsum("cpki,cpk->ci", moves, on_heads)
    size = np.abs(whole_load).max(axis=1)
    residual = np.abs(np.einsum("cij,cj->ci", free, carried) - load).max(axis=1) / np.where(size > 0, size, 1)
    stands &= residual <= WORST_RESIDUAL
    # What is left of a true zero must not become a force with a direction of its own.
    on_heads[np.abs(on_heads) < 100 * NO_STIFFNESS * size[:, None, None]] = 0
    motion[np.abs(motion) < 100 * NO_STIFFNESS * np.abs(motion).max(axis=1, keepdims=True)] = 0

    N, Q_1, M_1, Q_2, M_2 = np.moveaxis(on_heads, -1, 0)
    pushes = Q_1[..., None] * first + Q_2[..., None] * second - N[..., None] * up
    couples = M_1[..., None] * second - M_2[..., None] * first
    shifts = motion[:, None, :3] + np.cross(motion[:, None, 3:], heads)
    at_origin = motion[:, :3] - np.cross(motion[:, 3:], centre)
    values = {
        **{"N": N, "Q_1": Q_1, "Q_2": Q_2, "M_1": M_1, "M_2": M_2},
        **{"V": -pushes[..., 2], "F_x": pushes[..., 0], "F_y": pushes[..., 1]},
        **{"C_x": -couples[..., 0], "C_y": couples[..., 1], "C_z": couples[..., 2]},
        "u": np.hypot(shifts[..., 0], shifts[..., 1]),
        "psi": np.hypot(*np.einsum("cpkj,cj->kcp", moves[:, :, 2::2], motion)),
        **{"u_x": at_origin[:, 0], "u_y": at_origin[:, 1], "w": -at_origin[:, 2]},
        **{"tilt_x": motion[:, 4], "tilt_y": -motion[:, 3], "twist": motion[:, 5]},
        "M_unresisted": np.hypot(*(whole_load - carried)[:, 3:5].T),
    }
    if not stands.all():
        yield (~stands).nonzero()[0], _UNSTABLE
    found = {name: value[stands] for name, value in values.items()}
    yield stands.nonzero()[0], Solution(found, np.ones(stands.sum(), int), residual[stands])


@solver(
    inputs={
        **{"x": "m per piles", "y": "m per piles", "rake": "1 per piles", "direction": "rad per piles"},
        **dict.fromkeys(("k_axial", "k_shift_1", "k_shift_2"), "kN/m per piles"),
        **dict.fromkeys(("k_cross_1", "k_cross_2"), "kN per piles"),
        **dict.fromkeys(("k_turn_1", "k_turn_2"), "kN*m per piles"),
        **{"N": "kN", "H_x": "kN", "H_y": "kN", "M_x": "kN*m", "M_y": "kN*m", "M_z": "kN*m"},
        **{"alignment": "m", "is_held": "boolean"},
    },
    outputs={
        **dict.fromkeys(("N", "Q_1", "Q_2", "V", "F_x", "F_y"), "kN per piles"),
        **dict.fromkeys(("M_1", "M_2", "C_x", "C_y", "C_z"), "kN*m per piles"),
        **{"u": "m per piles", "psi": "rad per piles", "u_x": "m", "u_y": "m", "w": "m"},
        **{"tilt_x": "rad", "tilt_y": "rad", "twist": "rad", "M_unresisted": "kN*m"},
    },
    many=forces_many,
)
def forces(
    x: Array,
    y: Array,
    rake: Array,
    direction: Array,
    k_axial: Array,
    k_shift_1: Array,
    k_cross_1: Array,
    k_turn_1: Array,
    k_shift_2: Array,
    k_cross_2: Array,
    k_turn_2: Array,
    N: float,
    H_x: float = 0.0,
    H_y: float = 0.0,
    M_x: float = 0.0,
    M_y: float = 0.0,
    M_z: float = 0.0,
    alignment: float = 0.0,
    is_held: bool = False,
) -> Solution:
    """Share the loads at the origin among the piles. N presses down, M_x presses the +y side and M_y the +x side.

    A tip lies `rake` to the side for each metre down, towards `direction`. A head that shifts by u and tilts the same
    way by psi takes Q = k_shift·u − k_cross·psi and M = k_turn·psi − k_cross·u; a hinged one has only `k_shift`. Piles
    take no torsion. V, F and C are what each head takes in the axes and signs of the loads; `u` is its level shift and
    `psi` its tilt. The cap sinks by w + tilt_x·x + tilt_y·y.

    Heads within `alignment` of a line or a point have no lever about it. If they are hinged or the cap `is_held`, it
    does not turn about that line, and the overturning moment that is left over is `M_unresisted`.
    """
    return only(forces_many, locals())

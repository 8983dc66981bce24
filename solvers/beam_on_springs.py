"""A straight elastic beam on layered springs, loaded at its head: EI·u'''' + N·u'' + width·c(z)·u = 0.

z runs down from the ground, and the head is at -free_length. u and Q are positive along the force H. The rotation
-du/dz and the moment EI·u'' are positive where H above the ground would make them so. N is positive in compression.

Where c is linear in z, the solution is a power series. Equal elements, short enough for the series to be well
conditioned, are joined by continuity. Layer boundaries only cut elements into pieces whose transfer matrices are
multiplied, so a layer may be as thin as one likes, and the answer does not depend on the mesh.
"""

import math
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from pilecode.solvers.contract import NoSolution, Solution, solver

Array = NDArray[np.float64]

U, PSI, Q, M = range(4)  # the state of a section: two displacements, then the forces that work on them
MAX_ELEMENTS = 300
MAX_RESIDUAL = 1e-7
MIN_TERMS, MAX_TERMS = 12, 80  # in a nearly rigid beam the springs enter only through late, tiny terms
FREE_LENGTH_POINTS = 4
SAMPLES = np.linspace(0, 1, 33)


@dataclass(frozen=True)
class _Beam:
    """The beam as pieces between `edges`, each within one layer and one element."""

    EI: float
    N: float
    width: float
    head_fixed: bool
    tip_fixed: bool
    nodes: Array
    edges: Array
    c_start: Array
    c_change: Array

    @property
    def scale(self) -> Array:
        """The state that counts as one, so that all entries of a transfer matrix are of like size."""
        h = self.nodes[1] - self.nodes[0]
        return np.array([1, 1 / h, self.EI / h**3, self.EI / h**2])


@solver(
    inputs={
        **{"EI": "kN*m^2", "width": "m", "length": "m", "free_length": "m", "H": "kN", "M_head": "kN*m", "N": "kN"},
        **{"top": "m per layers", "bottom": "m per layers"},
        **{"c_top": "kN/m^3 per layers", "c_bottom": "kN/m^3 per layers"},
        **{"head_fixed": "boolean", "tip_fixed": "boolean", "probe": "m per probes", "points": "1", "step": "1"},
    },
    outputs={
        **{"u_head": "m", "psi_head": "rad", "M_at_head": "kN*m", "u_probe": "m per probes"},
        **{"u_ground": "m", "psi_ground": "rad", "M_ground": "kN*m"},
        **{"M_max": "kN*m", "z_M_max": "m", "Q_max": "kN", "z_Q_max": "m", "sigma_max": "kPa", "z_sigma_max": "m"},
        **{"z": "m per curve", "u": "m per curve", "psi": "rad per curve"},
        **{"M": "kN*m per curve", "Q": "kN per curve", "sigma": "kPa per curve"},
    },
)
def bend(
    EI: float,
    width: float,
    length: float,
    top: Array,
    bottom: Array,
    c_top: Array,
    c_bottom: Array,
    H: float,
    M_head: float = 0.0,
    N: float = 0.0,
    free_length: float = 0.0,
    head_fixed: bool = False,
    tip_fixed: bool = False,
    probe: Array | None = None,
    points: float = 21,
    step: float = 2.0,
) -> Solution:
    """Solve the beam. Layers descend and do not overlap; a depth in no layer has no springs.

    A fixed head moves but does not turn, and ignores `M_head`. Maxima are magnitudes over the whole beam, not over the
    curve's points. `step` is the greatest length of an element in characteristic lengths. `iterations` counts the
    terms of the series; `residual` is the share of force or moment by which the whole beam is out of balance.
    """
    layers = np.array([top, bottom, c_top, c_bottom], dtype=float)
    layers = layers[:, (layers[1] > layers[0]) & (layers[0] < length)]
    _require_sense(EI, width, length, free_length, layers, step)
    nodes = _mesh(EI, N, width * layers[2:].max(initial=0), -free_length, length, step)
    beam = _Beam(EI, N, width, head_fixed, tip_fixed, nodes, *_pieces(nodes, layers))
    if not tip_fixed and not (beam.c_start.any() or beam.c_change.any()):
        raise NoSolution(
            "no soil holds the pile: the springs are zero along its whole length",
            "грунт не удерживает сваю: коэффициент постели равен нулю по всей длине",
        )
    series = _series(beam)
    element, into_piece, across = _transfers(beam, series)
    if N > 0 and not _is_stable(beam, across):
        raise _buckling(beam)
    starts = into_piece @ _node_states(beam, across, H, M_head)[element, :, None]
    fields = _fields(beam, (series @ starts)[..., 0] * beam.scale)
    peaks, depths = _peaks(beam, fields[:, :, [M, Q, -1]])
    residual = _imbalance(beam, fields, H, peaks[0] + peaks[1] * (length + free_length))
    if not residual <= MAX_RESIDUAL:
        raise NoSolution(
            f"the pile is out of balance by {residual:.1e} of its load; check its stiffness and that of the soil",
            f"невязка равновесия сваи равна {residual:.1e} от нагрузки; проверьте жёсткость сваи и грунта",
        )
    above = np.linspace(-free_length, 0, FREE_LENGTH_POINTS if free_length > 0 else 0, endpoint=False)
    z = np.concatenate([above, np.linspace(0, length, int(points))])
    found = _at(beam, fields, np.concatenate([z, [] if probe is None else probe]))
    if head_fixed:
        found[0, PSI] = 0  # not the rounding left by the solution
    curve, head, ground = found[: len(z)].T, found[0], found[len(above)]
    values = {
        **{"u_head": head[U], "psi_head": head[PSI], "M_at_head": head[M]},
        **{"u_ground": ground[U], "psi_ground": ground[PSI], "M_ground": ground[M], "u_probe": found[len(z) :, U]},
        **dict(
            zip(("M_max", "Q_max", "sigma_max", "z_M_max", "z_Q_max", "z_sigma_max"), (*peaks, *depths), strict=True)
        ),
        **{"z": z, "u": curve[U], "psi": curve[PSI], "M": curve[M], "Q": curve[Q], "sigma": curve[-1]},
    }
    return Solution(values, len(series), residual)


def _require_sense(EI: float, width: float, length: float, free_length: float, layers: Array, step: float) -> None:
    if not (EI > 0 and width > 0 and length > 0 and free_length >= 0 and 0 < step <= 4):
        raise NoSolution(
            "a beam needs a positive stiffness, width and length, no negative free length, and a step of up to 4",
            "жёсткость, ширина и длина балки должны быть больше нуля, свободная длина — не меньше, шаг — до 4",
        )
    if not (layers >= 0).all() or (layers[0, 1:] < layers[1, :-1] - 1e-9).any():
        raise NoSolution(
            "layers of springs must descend from the ground without overlap, and none may be negative",
            "слои основания должны идти вниз от поверхности без наложения и иметь неотрицательную жёсткость",
        )


def _mesh(EI: float, N: float, stiffest: float, head: float, tip: float, step: float) -> Array:
    count = (tip - head) * max((stiffest / EI) ** 0.25, math.sqrt(abs(N) / EI)) / step
    if not count <= MAX_ELEMENTS:
        raise NoSolution(
            f"the pile is too flexible for its length and load (over {MAX_ELEMENTS} elements); check the units of EI",
            f"свая слишком гибка при такой длине и нагрузке (более {MAX_ELEMENTS} элементов); проверьте единицы EI",
        )
    return np.linspace(head, tip, max(math.ceil(count), 1) + 1)


def _pieces(nodes: Array, layers: Array) -> tuple[Array, Array, Array]:
    """The edges of the pieces, the modulus at the start of each, and its change along each."""
    edges = np.array(sorted({*nodes.tolist(), *np.minimum(layers[:2], nodes[-1]).ravel().tolist()}))
    if not layers.size:
        return edges, np.zeros(len(edges) - 1), np.zeros(len(edges) - 1)
    start = edges[:-1]
    top, bottom, c_top, c_bottom = layers[:, np.searchsorted(layers[0], start, side="right") - 1]
    inside, slope = (top <= start) & (start < bottom), (c_bottom - c_top) / (bottom - top)
    return edges, inside * (c_top + slope * (start - top)), inside * slope * np.diff(edges)


def _series(beam: _Beam) -> Array:
    """Terms of each piece's transfer matrix in powers of s, which runs from 0 to 1 along the piece."""
    h = beam.nodes[1] - beam.nodes[0]
    share, spring = np.diff(beam.edges) / h, beam.width * h**4 / beam.EI
    # A step of the recurrence reads the last two terms, which lie side by side in `terms`.
    rates = np.zeros((len(share), 4, 8))
    rates[:, U, 4 + PSI] = rates[:, PSI, 4 + M] = -share
    rates[:, M, 4 + Q] = share
    rates[:, M, 4 + PSI] = share * beam.N * h**2 / beam.EI
    rates[:, Q, 4 + U] = -share * spring * beam.c_start
    rates[:, Q, U] = -share * spring * beam.c_change
    terms = np.zeros((len(share), 4 * (MAX_TERMS + 2), 4))
    terms[:, 4:8] = np.eye(4)
    for power in range(1, MAX_TERMS + 1):
        at = 4 * power
        terms[:, at + 4 : at + 8] = rates @ terms[:, at - 4 : at + 4] / power
        if power >= MIN_TERMS and power % 4 == 0 and np.abs(terms[:, at : at + 8]).max() < 1e-14:
            return terms[:, 4 : at + 8].reshape(len(share), -1, 4, 4).swapaxes(0, 1)
    raise NoSolution("the series for the bent pile does not converge", "ряд для изогнутой оси сваи не сходится")


def _transfers(beam: _Beam, series: Array) -> tuple[NDArray[np.intp], Array, Array]:
    """Each piece's element, the transfer from that element's top to the piece, and the transfer across each element."""
    element = np.searchsorted(beam.nodes, beam.edges[:-1], side="right") - 1
    into_piece, across = np.empty((len(element), 4, 4)), np.tile(np.eye(4), (len(beam.nodes) - 1, 1, 1))
    for piece, (owner, transfer) in enumerate(zip(element.tolist(), series.sum(axis=0), strict=True)):
        into_piece[piece] = across[owner]
        across[owner] = transfer @ across[owner]
    return element, into_piece, across


def _node_states(beam: _Beam, across: Array, H: float, M_head: float) -> Array:
    """Two conditions at the head, continuity across each element, and two conditions at the tip."""
    count, each = len(across), np.arange(len(across))
    links = np.zeros((count, 4, count + 1, 4))
    links[each, :, each], links[each, :, each + 1] = across, -np.eye(4)
    matrix, loads = np.zeros((4 * count + 4, 4 * count + 4)), np.zeros(4 * count + 4)
    matrix[2:-2] = links.reshape(4 * count, -1)
    matrix[0, Q] = matrix[1, PSI if beam.head_fixed else M] = 1
    loads[:2] = np.array([H, 0 if beam.head_fixed else M_head]) / beam.scale[Q:]
    matrix[-2:, slice(-4, -2) if beam.tip_fixed else slice(-2, None)] = np.eye(2)
    return np.asarray(np.linalg.solve(matrix, loads), dtype=float).reshape(-1, 4)


def _is_stable(beam: _Beam, across: Array) -> bool:
    """Whether the exact stiffness matrix is positive definite. No element is long enough to buckle on its own."""
    count, each = len(across), np.arange(len(across))
    coupling = np.linalg.inv(across[:, :2, 2:])
    blocks = np.zeros((count + 1, 2, count + 1, 2))
    blocks[each, :, each] -= coupling @ across[:, :2, :2]
    blocks[each + 1, :, each + 1] -= across[:, 2:, 2:] @ coupling
    blocks[each, :, each + 1], blocks[each + 1, :, each] = coupling, coupling.swapaxes(1, 2)
    free = np.ones(2 * count + 2, dtype=bool)
    free[PSI], free[-2:] = not beam.head_fixed, not beam.tip_fixed
    try:
        np.linalg.cholesky(blocks.reshape(len(free), -1)[free][:, free])
    except np.linalg.LinAlgError:
        return False
    return True


def _buckling(beam: _Beam) -> NoSolution:
    stable, unstable = 0.0, beam.N
    for _ in range(30):
        trial = replace(beam, N=(stable + unstable) / 2)
        holds = _is_stable(trial, _transfers(trial, _series(trial))[2])
        stable, unstable = (trial.N, unstable) if holds else (stable, trial.N)
    return NoSolution(
        f"the pile buckles: the axial force of {beam.N:.0f} kN reaches the critical {stable:.0f} kN. "
        "Stiffen the pile, fix its head or shorten its free length",
        f"свая теряет устойчивость: продольная сила {beam.N:.0f} кН достигает критической {stable:.0f} кН. "
        "Увеличьте жёсткость сваи, защемите голову или уменьшите свободную длину",
    )


def _fields(beam: _Beam, states: Array) -> Array:
    """Polynomials, by power and piece, of the four parts of the state and then of the pressure c·u."""
    fields = np.zeros((len(states) + 1, states.shape[1], 5))
    fields[:-1, :, :4] = states
    fields[:-1, :, -1] = beam.c_start * states[..., U]
    fields[1:, :, -1] += beam.c_change * states[..., U]
    return fields


def _powers(s: Array, count: int) -> Array:
    return np.vander(s, count, increasing=True)


def _at(beam: _Beam, fields: Array, z: Array) -> Array:
    """All fields at these depths. On a boundary the pressure is that of the layer above."""
    piece = np.clip(np.searchsorted(beam.edges, z) - 1, 0, len(beam.edges) - 2)
    s = np.clip((z - beam.edges[piece]) / np.diff(beam.edges)[piece], 0, 1)
    found: Array = np.einsum("zp,pzf->zf", _powers(s, len(fields)), fields[:, piece])
    return found


def _peaks(beam: _Beam, fields: Array) -> tuple[Array, Array]:
    """Each field's greatest magnitude and its first depth: each piece's best sample, refined by Newton's method."""
    count, flat = len(fields), fields.reshape(len(fields), -1)
    s = SAMPLES[np.abs(_powers(SAMPLES, count) @ flat).argmax(axis=0)]
    low, high = np.maximum(s - SAMPLES[1], 0), np.minimum(s + SAMPLES[1], 1)
    order = np.arange(count)[:, None]
    slope, curvature = (order * flat)[1:], (order * (order - 1) * flat)[2:]
    for _ in range(3):
        powers = _powers(s, count).T
        bow = (curvature * powers[:-2]).sum(axis=0)
        near_peak = bow * (flat * powers).sum(axis=0) < 0
        s = np.clip(s - (slope * powers[:-1]).sum(axis=0) / np.where(near_peak, bow, np.inf), low, high)
    size = np.abs((flat * _powers(s, count).T).sum(axis=0)).reshape(fields.shape[1:])
    piece = (size >= size.max(axis=0) * (1 - 1e-12)).argmax(axis=0)
    place = s.reshape(size.shape)[piece, np.arange(size.shape[1])]
    return size.max(axis=0), beam.edges[piece] + place * np.diff(beam.edges)[piece]


def _imbalance(beam: _Beam, fields: Array, H: float, reference: float) -> float:
    """Equilibrium of the whole beam under its end forces and the integrated pressure, as a share of `reference`."""
    sizes, arms, order = np.diff(beam.edges), beam.edges[-1] - beam.edges[:-1], np.arange(len(fields))
    forces = beam.width * sizes * (1 / (order + 1) @ fields[..., -1])
    moments = forces * arms - beam.width * sizes**2 * (1 / (order + 2) @ fields[..., -1])
    head, tip = fields[0, 0], fields[:, -1].sum(axis=0)
    force = H - forces.sum() - tip[Q]
    moment = head[M] + H * arms[0] + beam.N * (head[U] - tip[U]) - moments.sum() - tip[M]
    return float(max(abs(force) * arms[0], abs(moment)) / reference) if reference else 0.0

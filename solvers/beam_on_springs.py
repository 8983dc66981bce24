"""A straight elastic beam on layered springs, loaded at its head: EI·u'''' + N·u'' + width·c(z)·u = 0.

z runs down from the ground, and the head is at -free_length. u and Q are positive along the force H. The rotation
-du/dz and the moment EI·u'' are positive where H above the ground would make them so. N is positive in compression.

Where c is linear in z, the solution is a power series. Equal elements, short enough for the series to be well
conditioned, are joined by continuity. Layer boundaries only cut elements into pieces whose transfer matrices are
multiplied, so a layer may be as thin as one likes, and the answer does not depend on the mesh.

Beams with equal numbers of elements and pieces are solved together: arrays have a row for each beam.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from pilecode.solvers.contract import Answer, NoSolution, Solution, alike, only, solver

Array = NDArray[np.float64]
Places = NDArray[np.intp]

U, PSI, Q, M = range(4)  # the state of a section: two displacements, then the forces that work on them
MAX_ELEMENTS = 300
MAX_RESIDUAL = 1e-7
MIN_TERMS, MAX_TERMS = 12, 80  # in a nearly rigid beam the springs enter only through late, tiny terms
FREE_LENGTH_POINTS = 4
SAMPLES = np.linspace(0, 1, 33)
PIECES_AT_ONCE = 1000  # keeps the series within the processor's cache

_SENSELESS = NoSolution(
    "a beam needs a positive stiffness, width and length, no negative free length, and a step of up to 4",
    "жёсткость, ширина и длина балки должны быть больше нуля, свободная длина — не меньше, шаг — до 4",
)
_DISORDERED = NoSolution(
    "layers of springs must descend from the ground without overlap, and none may be negative",
    "слои основания должны идти вниз от поверхности без наложения и иметь неотрицательную жёсткость",
)
_TOO_FLEXIBLE = NoSolution(
    f"the pile is too flexible for its length and load (over {MAX_ELEMENTS} elements); check the units of EI",
    f"свая слишком гибка при такой длине и нагрузке (более {MAX_ELEMENTS} элементов); проверьте единицы EI",
)
_UNHELD = NoSolution(
    "no soil holds the pile: the springs are zero along its whole length",
    "грунт не удерживает сваю: коэффициент постели равен нулю по всей длине",
)


@dataclass(frozen=True)
class _Beams:
    """Beams as pieces between `edges`, each within one layer and one element. `places` are theirs among all."""

    head_fixed: bool
    tip_fixed: bool
    places: Places
    EI: Array
    N: Array
    width: Array
    nodes: Array
    edges: Array
    c_start: Array
    c_change: Array

    def __getitem__(self, rows: Any) -> "_Beams":
        arrays: dict[str, Any] = {name: getattr(self, name)[rows] for name in self.__match_args__[2:]}
        return replace(self, **arrays)

    @cached_property
    def sizes(self) -> Array:
        return np.diff(self.edges)

    @cached_property
    def h(self) -> Array:
        return self.nodes[:, 1] - self.nodes[:, 0]

    @cached_property
    def scale(self) -> Array:
        """The state that counts as one, so that all entries of a transfer matrix are of like size."""
        h = self.h
        return np.array([np.ones_like(h), 1 / h, self.EI / h**3, self.EI / h**2]).T


def bend_many(**given: Any) -> Iterator[Answer]:
    """`bend` for many beams."""
    EI, N, width, length, free, step = (given[name] for name in ("EI", "N", "width", "length", "free_length", "step"))
    layers = np.array([given[name] for name in ("top", "bottom", "c_top", "c_bottom")], dtype=float)
    # A layer that does not count becomes an empty one at the tip. One more such spares a special case for none.
    counts = (layers[1] > layers[0]) & (layers[0] < length[:, None])
    empty = np.array([length, length, 0 * length, 0 * length])[..., None]
    above = np.maximum.accumulate(np.where(counts, layers[1], 0), axis=1)
    overlaps = (counts[:, 1:] & (layers[0, :, 1:] < above[:, :-1] - 1e-9)).any(axis=1)
    layers = np.concatenate([np.where(counts, layers, empty), empty], axis=2)
    stiffest = layers[2:].max(axis=(0, 2))
    with np.errstate(all="ignore"):
        elements = (length + free) * np.maximum((width * stiffest / EI) ** 0.25, np.sqrt(np.abs(N) / EI)) / step
    is_open = np.ones(len(EI), bool)
    for is_sound, failure in (
        ((EI > 0) & (width > 0) & (length > 0) & (free >= 0) & (step > 0) & (step <= 4), _SENSELESS),
        ((layers >= 0).all(axis=(0, 2)) & ~overlaps, _DISORDERED),
        (elements <= MAX_ELEMENTS, _TOO_FLEXIBLE),
        ((stiffest > 0) | (given["tip_fixed"] != 0), _UNHELD),
    ):
        if (failing := is_open & ~is_sound).any():
            yield failing.nonzero()[0], failure
            is_open &= is_sound
    elements = np.maximum(np.ceil(elements), 1)
    traits = [elements, given["head_fixed"], given["tip_fixed"], given["points"], free > 0]
    for places in alike(is_open.nonzero()[0], traits):
        count, fixings = int(elements[places[0]]), [bool(it[places[0]]) for it in traits[1:3]]
        nodes = _evenly(-free[places], length[places], count + 1)
        for rows, *pieces in _pieces(nodes, layers[:, places]):
            at = places[rows]
            beams = _Beams(fixings[0], fixings[1], at, EI[at], N[at], width[at], nodes[rows], *pieces)
            size = max(min(PIECES_AT_ONCE // beams.c_start.shape[1], 20_000 // count**2), 1)
            for start in range(0, len(at), size):
                yield from _solve(beams[start : start + size] if len(at) > size else beams, given)


@solver(
    inputs={
        **{"EI": "kN*m^2", "width": "m", "length": "m", "free_length": "m", "H": "kN", "M_head": "kN*m", "N": "kN"},
        **{"top": "m per layers", "bottom": "m per layers"},
        **{"c_top": "kN/m^3 per layers", "c_bottom": "kN/m^3 per layers"},
        **{"head_fixed": "boolean", "tip_fixed": "boolean", "probe": "m per probes", "points": "1", "step": "1"},
        "turn": "rad",
    },
    outputs={
        **{"u_head": "m", "psi_head": "rad", "M_at_head": "kN*m", "u_probe": "m per probes"},
        **{"u_ground": "m", "psi_ground": "rad", "M_ground": "kN*m"},
        **{"M_max": "kN*m", "z_M_max": "m", "Q_max": "kN", "z_Q_max": "m", "sigma_max": "kPa", "z_sigma_max": "m"},
        **{"z": "m per curve", "u": "m per curve", "psi": "rad per curve"},
        **{"M": "kN*m per curve", "Q": "kN per curve", "sigma": "kPa per curve"},
    },
    many=bend_many,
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
    turn: float = 0.0,
) -> Solution:
    """Solve the beam. Layers descend and do not overlap; a depth in no layer has no springs.

    A fixed head moves, turns by `turn`, and ignores `M_head`. Maxima are magnitudes over the whole beam, not over the
    curve's points. `step` is the greatest length of an element in characteristic lengths. `iterations` counts the
    terms of the series; `residual` is the share of force or moment by which the whole beam is out of balance.
    """
    return only(bend_many, locals())


def _evenly(start: Array, stop: Array, count: int) -> Array:
    """`np.linspace` by rows, at a fraction of its cost for one."""
    points: Array = start[:, None] + np.arange(count) * ((stop - start) / max(count - 1, 1))[:, None]
    points[:, max(count - 1, 1) :] = stop[:, None]
    return points


def _pieces(nodes: Array, layers: Array) -> Iterator[tuple[Any, ...]]:
    """Rows with equally many pieces: the pieces' edges, the modulus at the start of each, and its change along each."""
    cuts = np.sort(np.concatenate([nodes, *np.minimum(layers[:2], nodes[:, -1:])], axis=1), axis=1)
    is_new = np.diff(cuts, axis=1, prepend=-np.inf) > 0
    for rows in alike(np.arange(len(nodes)), [is_new.sum(axis=1)]):
        edges = cuts[rows][is_new[rows]].reshape(len(rows), -1)
        start, last = edges[:, :-1], layers.shape[2] - 1
        layer = last - (layers[0, rows, None, ::-1] <= start[..., None]).argmax(axis=2)
        top, bottom, c_top, c_bottom = layers[:, rows[:, None], layer]
        inside = (top <= start) & (start < bottom)
        slope = inside * (c_bottom - c_top) / np.where(inside, bottom - top, 1)
        yield rows, edges, inside * c_top + slope * (start - top), slope * np.diff(edges)


def _solve(beams: _Beams, given: dict[str, Any]) -> Iterator[Answer]:
    series, terms = _series(beams)
    element, into_piece, across = _transfers(beams, series)
    if not (stands := _is_stable(beams, across)).all():
        yield from ((beams.places[[row]], _buckling(beams[[row]])) for row in (~stands).nonzero()[0])
        yield from _solve(beams[stands], given) if stands.any() else ()
        return
    places, each = beams.places, np.arange(len(beams.places))[:, None]
    H, free, length = given["H"][places], -beams.nodes[:, 0], beams.nodes[:, -1]
    at_head = given["turn" if beams.head_fixed else "M_head"][places]
    starts = into_piece @ _node_states(beams, across, H, at_head)[each, element, :, None]
    fields = _fields(beams, np.einsum("tijbp,jbp->tibp", series, starts[..., 0].transpose(2, 0, 1).copy()))
    peaks, depths = _peaks(beams, fields[:, [M, Q, -1]])
    residual = _imbalance(beams, fields, H, peaks[0] + peaks[1] * (length + free))
    above = _evenly(-free, 0 * free, FREE_LENGTH_POINTS + 1)[:, : FREE_LENGTH_POINTS if free[0] > 0 else 0]
    z = np.concatenate([above, _evenly(0 * length, length, int(given["points"][places[0]]))], axis=1)
    found = _at(beams, fields, z if given["probe"] is None else np.concatenate([z, given["probe"][places]], axis=1))
    if beams.head_fixed:
        found[PSI, :, 0] = at_head  # not the rounding left by the solution
    curve, probed = found[..., : z.shape[1]], found[..., z.shape[1] :]
    head, ground = found[..., 0], found[..., above.shape[1]]
    values = {
        **{"u_head": head[U], "psi_head": head[PSI], "M_at_head": head[M]},
        **{"u_ground": ground[U], "psi_ground": ground[PSI], "M_ground": ground[M], "u_probe": probed[U]},
        **dict(
            zip(("M_max", "Q_max", "sigma_max", "z_M_max", "z_Q_max", "z_sigma_max"), (*peaks, *depths), strict=True)
        ),
        **{"z": z, "u": curve[U], "psi": curve[PSI], "M": curve[M], "Q": curve[Q], "sigma": curve[-1]},
    }
    balanced = residual <= MAX_RESIDUAL
    for row in (~balanced).nonzero()[0]:
        share = f"{residual[row]:.1e}"
        en = f"the pile is out of balance by {share} of its load; check its stiffness and that of the soil"
        ru = f"невязка равновесия сваи равна {share} от нагрузки; проверьте жёсткость сваи и грунта"
        yield places[[row]], NoSolution(en, ru)
    kept = values if balanced.all() else {name: value[balanced] for name, value in values.items()}
    yield places[balanced], Solution(kept, terms[balanced], residual[balanced])


def _series(beams: _Beams) -> tuple[Array, Places]:
    """Terms of each piece's transfer matrix in powers of s, which runs from 0 to 1 along the piece.

    The axes are power, row, column, beam and piece. With them comes the number of terms that each beam needed.
    """
    h = beams.h[:, None]
    share, spring = beams.sizes / h, (beams.width / beams.EI)[:, None] * h**4
    # Each part of the state grows with one other. Besides, M grows with N·psi, and Q with the change of the springs.
    # Rows of the last two terms lie one under another in `terms`, so all six products are made at once.
    drivers = np.array([4 + PSI, 4 + M, 4 + U, 4 + Q, U, 4 + PSI])
    sprung, axial = -share * spring, share * (beams.N / beams.EI)[:, None] * h**2
    rates = np.array([-share, -share, sprung * beams.c_start, share, sprung * beams.c_change, axial])[:, None]
    terms, needed = np.empty((4 * (MAX_TERMS + 2), 4, *share.shape)), np.zeros(len(h), np.intp)
    terms[:4], terms[4:8] = 0, np.eye(4)[..., None, None]
    for power in range(1, MAX_TERMS + 1):
        at = 4 * power
        growth = terms[at - 4 : at + 4].take(drivers, axis=0)
        growth *= rates
        growth[Q : M + 1] += growth[4:]
        np.divide(growth[:4], power, out=terms[at + 4 : at + 8])
        if power >= MIN_TERMS and power % 4 == 0:
            is_done = np.abs(terms[at : at + 8]).max(axis=(0, 1)).max(axis=1) < 1e-14
            needed[is_done & (needed == 0)] = power + 1
            if is_done.all():
                return terms[4 : at + 8].reshape(-1, 4, *terms.shape[1:]), needed
    raise NoSolution("the series for the bent pile does not converge", "ряд для изогнутой оси сваи не сходится")


def _transfers(beams: _Beams, series: Array) -> tuple[Places, Array, Array]:
    """Each piece's element, the transfer from that element's top to the piece, and the transfer across each element."""
    element = (beams.nodes[:, None] <= beams.edges[:, :-1, None]).sum(axis=2) - 1
    each, into_piece = np.arange(len(element)), np.empty((*element.shape, 4, 4))
    across = np.tile(np.eye(4), (len(each), beams.nodes.shape[1] - 1, 1, 1))
    for piece, transfer in enumerate(series.sum(axis=0).transpose(3, 2, 0, 1).copy()):
        into_piece[:, piece] = above = across[each, element[:, piece]]
        across[each, element[:, piece]] = transfer @ above
    return element, into_piece, across


def _node_states(beams: _Beams, across: Array, H: Array, at_head: Array) -> Array:
    """Two conditions at the head, continuity across each element, and two conditions at the tip."""
    size, count = across.shape[:2]
    each, links = np.arange(count), np.zeros((size, count, 4, count + 1, 4))
    links[:, each, :, each], links[:, each, :, each + 1] = across.swapaxes(0, 1), -np.eye(4)
    matrix, loads = np.zeros((size, 4 * count + 4, 4 * count + 4)), np.zeros((size, 4 * count + 4, 1))
    matrix[:, 2:-2] = links.reshape(size, 4 * count, -1)
    known = PSI if beams.head_fixed else M
    matrix[:, 0, Q] = matrix[:, 1, known] = 1
    loads[:, :2, 0] = np.array([H, at_head]).T / beams.scale[:, [Q, known]]
    matrix[:, -2:, slice(-4, -2) if beams.tip_fixed else slice(-2, None)] = np.eye(2)
    return np.asarray(np.linalg.solve(matrix, loads), dtype=float).reshape(size, -1, 4)


def _is_stable(beams: _Beams, across: Array) -> NDArray[np.bool_]:
    """Whether the exact stiffness matrix is positive definite. No element is long enough to buckle on its own."""
    stands = beams.N <= 0
    if stands.all():
        return stands
    across = across[~stands].swapaxes(0, 1)
    count, size = across.shape[:2]
    each, coupling = np.arange(count), np.linalg.inv(across[..., :2, 2:])
    blocks = np.zeros((size, count + 1, 2, count + 1, 2))
    blocks[:, each, :, each] -= coupling @ across[..., :2, :2]
    blocks[:, each + 1, :, each + 1] -= across[..., 2:, 2:] @ coupling
    blocks[:, each, :, each + 1], blocks[:, each + 1, :, each] = coupling, coupling.swapaxes(2, 3)
    free = np.ones(2 * count + 2, dtype=bool)
    free[PSI], free[-2:] = not beams.head_fixed, not beams.tip_fixed
    stands[~stands] = _are_definite(blocks.reshape(size, len(free), -1)[:, free][:, :, free])
    return stands


def _are_definite(matrices: Array) -> list[bool]:
    try:
        np.linalg.cholesky(matrices)
    except np.linalg.LinAlgError:
        return [len(matrices) > 1 and _are_definite(matrix[None])[0] for matrix in matrices]
    return [True] * len(matrices)


def _buckling(beam: _Beams) -> NoSolution:
    stable, unstable = 0.0, beam.N.item()
    for _ in range(30):
        N = (stable + unstable) / 2
        trial = replace(beam, N=np.array([N]))
        holds = _is_stable(trial, _transfers(trial, _series(trial)[0])[2]).item()
        stable, unstable = (N, unstable) if holds else (stable, N)
    return NoSolution(
        f"the pile buckles: the axial force of {beam.N.item():.0f} kN reaches the critical {stable:.0f} kN. "
        "Stiffen the pile, fix its head or shorten its free length",
        f"свая теряет устойчивость: продольная сила {beam.N.item():.0f} кН достигает критической {stable:.0f} кН. "
        "Увеличьте жёсткость сваи, защемите голову или уменьшите свободную длину",
    )


def _fields(beams: _Beams, states: Array) -> Array:
    """Polynomials by power, field, beam and piece: the four parts of the state, and then the pressure c·u."""
    fields = np.zeros((len(states) + 1, 5, *states.shape[2:]))
    fields[:-1, :4] = states * beams.scale.T[..., None]
    fields[:-1, -1] = beams.c_start * states[:, U]
    fields[1:, -1] += beams.c_change * states[:, U]
    return fields


def _powers(s: Array, count: int) -> Array:
    """By power, then as `s`. Each round doubles the powers known."""
    powers, known = np.empty((count, *s.shape)), 1
    powers[0] = 1
    while known < count:
        more = min(known, count - known)
        np.multiply(powers[:more], powers[known - 1] * s, out=powers[known : known + more])
        known += more
    return powers


def _at(beams: _Beams, fields: Array, z: Array) -> Array:
    """All fields at these depths. On a boundary the pressure is that of the layer above."""
    each, edges = np.arange(len(z))[:, None], beams.edges
    piece = np.clip((edges[:, None] < z[..., None]).sum(axis=2) - 1, 0, edges.shape[1] - 2)
    s = np.clip((z - edges[each, piece]) / beams.sizes[each, piece], 0, 1)
    chosen = fields.reshape(*fields.shape[:2], -1).take(each * (edges.shape[1] - 1) + piece, axis=2)
    found: Array = np.einsum("tbz,tfbz->fbz", _powers(s, len(fields)), chosen)
    return found


def _peaks(beams: _Beams, fields: Array) -> tuple[Array, Array]:
    """Each field's greatest magnitude and its first depth: each piece's best sample, refined by Newton's method."""
    count, flat = len(fields), fields.reshape(len(fields), -1)
    samples = np.abs(flat.T @ _powers(SAMPLES, count))
    best = samples.argmax(axis=1)
    size, place = samples[np.arange(best.size), best].reshape(fields.shape[1:]), SAMPLES[best]
    # A sample misses its piece's peak by under 1 % of the beam's, so most pieces are out of the running.
    rivals = (size >= 0.9 * size.max(axis=2, keepdims=True)).ravel().nonzero()[0]
    flat, s = flat.take(rivals, axis=1), place[rivals]
    low, high = np.maximum(s - SAMPLES[1], 0), np.minimum(s + SAMPLES[1], 1)
    order = np.arange(count)[:, None]
    slope, curvature = (order * flat)[1:], (order * (order - 1) * flat)[2:]
    for _ in range(3):
        powers = _powers(s, count)
        value, rise, bow = (np.einsum("tn,tn->n", it, powers[: len(it)]) for it in (flat, slope, curvature))
        s = (s - rise / np.where(bow * value < 0, bow, np.inf)).clip(low, high)
    size.flat[rivals], place[rivals] = np.abs(np.einsum("tn,tn->n", flat, _powers(s, count))), s
    peak = size.max(axis=2)
    piece = (size >= peak[..., None] * (1 - 1e-12)).argmax(axis=2)
    depths = beams.edges[:, :-1] + place.reshape(size.shape) * beams.sizes
    return peak, depths[np.arange(len(size))[:, None], np.arange(size.shape[1]), piece]


def _imbalance(beams: _Beams, fields: Array, H: Array, reference: Array) -> Array:
    """Equilibrium of the whole beam under its end forces and the integrated pressure, as a share of `reference`."""
    sizes, arms, order = beams.sizes, beams.edges[:, -1:] - beams.edges[:, :-1], np.arange(len(fields))
    mean, lever = np.einsum("kt,tbp->kbp", 1 / np.array([order + 1, order + 2]), fields[:, -1])
    forces = beams.width[:, None] * sizes * mean
    moments = forces * arms - beams.width[:, None] * sizes**2 * lever
    head, tip = fields[0, :, :, 0], fields[..., -1].sum(axis=0)
    force = H - forces.sum(axis=1) - tip[Q]
    moment = head[M] + H * arms[:, 0] + beams.N * (head[U] - tip[U]) - moments.sum(axis=1) - tip[M]
    share: Array = np.maximum(np.abs(force) * arms[:, 0], np.abs(moment)) / np.where(reference == 0, np.inf, reference)
    return share

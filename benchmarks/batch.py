"""A million six-layer driven piles beside a direct numpy sum of formula (7.8): `python benchmarks/batch.py [PILES]`.

Times are of the processor. Each size runs in a process of its own, so that its peak memory is its own.
"""

import csv
import sys
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from pilecode.batch import Coded, RowSet, calculate_columns

TABLES = Path(__file__).parents[1] / "tables" / "sp24-2011"
LAYERS = 6
SOILS = ["sand_coarse", "sand_medium", "sand_fine", "sand_silty", "sandy_loam", "loam", "clay"]
SANDS = 4
COLUMN_F, COLUMN_R = np.array([0.2, 0.2, 0.3, 0.4, 0, 0, 0]), np.array([0.1, 0.3, 0.4, 0.5, 0, 0, 0])
# The direct sum is quickest in blocks that fit the processor's cache.
BLOCK = 4096


class Piles(NamedTuple):
    d: Any
    head: Any
    tip: Any
    bottom: Any
    soil: Any
    liquidity: Any


def piles(size: int) -> Piles:
    random = np.random.default_rng(1)
    bottom = random.uniform(1.5, 6, (size, LAYERS))
    np.cumsum(bottom, axis=1, out=bottom)
    return Piles(
        d=random.choice([0.25, 0.3, 0.35, 0.4], size),
        head=random.uniform(0.5, 2, size),
        tip=4 + random.uniform(0, 0.99, size) * (bottom[:, -1] - 4),
        bottom=bottom,
        soil=random.integers(0, len(SOILS), (size, LAYERS), np.int8),
        liquidity=random.uniform(0, 0.6, (size, LAYERS)),
    )


def columns_of(given: Piles) -> dict[str, Any]:
    layers = {
        "bottom": given.bottom.ravel(),
        "soil": Coded(given.soil.ravel(), SOILS),
        "I_L": given.liquidity.ravel(),
        "density": "medium",
    }
    return {
        "shape": "square",
        "installation": "hammer",
        "d": given.d,
        "head_depth": given.head,
        "tip_depth": given.tip,
        "layers": RowSet(np.full(len(given.d), LAYERS), layers),
    }


def through_pilecode(given: Piles) -> Any:
    """With every input checked, and each pile marked as refused, warned or unconfirmed."""
    return calculate_columns("sp24.driven_pile", columns_of(given), want="F_d")["F_d"]


def table(name: str) -> Callable[..., Any]:
    """Bilinear reading; `side` picks the numerator or the denominator of a cell."""
    with (TABLES / f"{name}.csv").open(encoding="utf-8") as stream:
        # The first line names the sands, which the direct sum knows by their columns.
        _, head, *rows = ([cell.lstrip("≤≥") for cell in row] for row in csv.reader(stream))
    depths, columns = np.array([row[0] for row in rows], float), np.array(head[1:], float)
    cells = np.array([[[cell.split("/")[side] for cell in row[1:]] for row in rows] for side in (0, -1)], float).ravel()

    def place(x: Any, nodes: Any) -> tuple[Any, Any]:
        position = np.interp(x, nodes, np.arange(len(nodes)))
        lower = np.minimum(position.astype(np.intp), len(nodes) - 2)
        return lower, position - lower

    def read(depth: Any, column: Any, side: Any = 0) -> Any:
        (i, down), (j, across), width = place(depth, depths), place(column, columns), len(columns)
        at = (side * len(depths) + i) * width + j
        a, b, c, d = cells[at], cells[at + 1], cells[at + width], cells[at + width + 1]
        upper = a + (b - a) * across
        return upper + (c + (d - c) * across - upper) * down

    return read


def direct(given: Piles) -> Any:
    """Square hammered piles in these seven soils alone, with no check of any kind."""
    tip_resistance, friction = table("tip_resistance"), table("shaft_friction")

    def block(d: Any, head: Any, tip: Any, bottom: Any, soil: Any, liquidity: Any) -> Any:
        top = np.column_stack([np.zeros(len(d)), bottom[:, :-1]])
        start, end = np.maximum(top, head[:, None]).ravel(), np.minimum(bottom, tip[:, None]).ravel()
        soil, liquidity = soil.ravel(), liquidity.ravel()
        counts = np.ceil(np.maximum(end - start, 0) / 2 - 1e-9).astype(np.intp)
        layer = np.arange(counts.size).repeat(counts)
        z = start[layer] + 2 * (np.arange(layer.size) - (counts.cumsum() - counts)[layer])
        h = np.minimum(2, end[layer] - z)
        f = friction(z + h / 2, np.where(soil < SANDS, COLUMN_F[soil], liquidity)[layer])
        under = np.arange(len(d)) * LAYERS + (bottom > tip[:, None]).argmax(axis=1)
        is_clayey = soil[under] >= SANDS
        r = tip_resistance(tip, np.where(is_clayey, liquidity[under], COLUMN_R[soil[under]]), is_clayey)
        return r * d**2 + 4 * d * np.bincount(layer // LAYERS, f * h, len(d))

    starts = range(0, len(given.d), BLOCK)
    return np.concatenate([block(*(column[start : start + BLOCK] for column in given)) for start in starts])


def peak_megabytes() -> float:
    if sys.platform == "win32":
        return float("nan")
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def measure(size: int) -> tuple[float, float, float]:
    """The least time of pilecode and of the direct sum, which take turns, and the peak memory with the inputs."""
    through_pilecode(piles(10))
    given, best, found = piles(size), {}, {}
    for way in (through_pilecode, direct) * 2:
        start = time.process_time()
        found[way] = way(given)
        best[way] = min(best.get(way, np.inf), time.process_time() - start)
    np.testing.assert_allclose(found[through_pilecode], found[direct], rtol=1e-8, equal_nan=False)
    return best[through_pilecode], best[direct], peak_megabytes()


def main() -> None:
    size = int(sys.argv[1]) if len(sys.argv) > 1 else 1_000_000
    figures = []
    for count in (size, 10 * size):
        with ProcessPoolExecutor(1, get_context("spawn")) as pool:
            ours, baseline, memory = pool.submit(measure, count).result()
        figures.append((ours, memory))
        print(
            f"{count:,} piles: pilecode {ours:.2f} s; direct numpy {baseline:.2f} s; ratio {ours / baseline:.2f}; "
            f"peak {memory:.0f} MB; results equal"
        )
    time_growth, memory_growth = np.divide(figures[1], figures[0])
    print(f"ten times the piles: {time_growth:.1f} times the time, {memory_growth:.1f} times the memory")


if __name__ == "__main__":
    main()

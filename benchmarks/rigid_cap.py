"""The rigid-cap solver beside one dense solve of the same size in the same run: `python benchmarks/rigid_cap.py`."""

from functools import partial

import numpy as np
from timing import best_times

import pilecode
from pilecode.solvers.rigid_cap import reactions

# Piles along x and y, eccentricity in m, the limit over the mean reaction, rounds.
CAPS = [(6, 5, 0.0, 4 / 3, 7), (50, 40, 2.0, 4 / 3, 2), (50, 40, 9.0, 2.0, 2)]


def main() -> None:
    for along, across, eccentricity, margin, rounds in CAPS:
        x, y = (axis.ravel() - axis.mean() for axis in np.mgrid[:along, :across])
        count = len(x)
        load = {"P": 30.0 * count, "x_0": eccentricity, "y_0": 0.0, "P_lim": 30 * margin, "no_tension": True}
        solve = partial(reactions, x, y, law="exponential", own=4e-4, mutual=4e-4, reach=0.6, **load)
        piles = [{"x": a, "y": b} for a, b in zip(x.tolist(), y.tolist(), strict=True)]
        whole = partial(pilecode.calculate, "niiosp.rigid_cap", {"piles": piles, "d": 0.3, "W": 4e-4, **load})
        dense = partial(np.linalg.solve, np.eye(count) + 1, x)
        taken, with_rules, baseline = best_times([solve, whole, dense], rounds)
        solution = solve()
        held = int((solution.values["at_limit"] | solution.values["unloaded"]).sum())
        print(
            f"{count} piles, {held} at a bound, {solution.iterations} iterations: solver {taken:.2f} ms, "
            f"{taken / baseline:.1f} dense solves; "
            f"through the rules {with_rules:.2f} ms, {with_rules / baseline:.1f} dense solves"
        )


if __name__ == "__main__":
    main()

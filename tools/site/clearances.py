"""Measures how near each cap comes to the other foundations: pile to pile, and outline to outline."""

import math
from typing import Any

import numpy as np

from pilecode.tools.site import placing, stages
from pilecode.tools.site.description import points_of, sizes_of
from pilecode.tools.site.evaluation import Evaluation
from pilecode.tools.site.names import CAP, PILE_SPACING, PLACE
from pilecode.tools.site.stages import Job

_TIPS, _CORNERS = ("x_tip", "y_tip"), ("plan.x_vertex", "plan.y_vertex")
# Of m and m², so that outlines which only touch share nothing.
_DIGITS = 6


def measure(evaluation: Evaluation, numbers: list[int]) -> list[dict[str, float]]:
    """The building's inputs for one design of each foundation. Piles are compared at their heads and at their tips."""
    # Importing it takes longer than checking a small site.
    from scipy.spatial import cKDTree

    project, designs = evaluation.feeds.project, [evaluation.cells.designs[it] for it in numbers]
    jobs = []
    for design, sizes in zip(designs, sizes_of(evaluation, numbers, (*_TIPS, *_CORNERS)), strict=True):
        tips, outline = points_of(sizes, *_TIPS), points_of(sizes, *_CORNERS)
        points = [{"x": x, "y": y} for x, y in (*design.piles, *(tips or design.piles), *outline)]
        jobs.append(Job(design.name, design.address, placing.frame(project, design), {"points": points}))
    placed = (np.column_stack([*it.values.values()]) for it in stages.run(project, PLACE, jobs, ["X", "Y"]))
    counts = [len(design.piles) for design in designs]
    heads, ends, corners = zip(*(np.split(it, [n, 2 * n]) for it, n in zip(placed, counts, strict=True)), strict=True)
    owners, trees = np.arange(len(designs)).repeat(counts), [cKDTree(np.vstack(it)) for it in (heads, ends)]
    boxes = np.array([[*it.min(0), *it.max(0)] if len(it) else [math.nan] * 4 for it in corners])
    found: list[dict[str, float]] = [{} for _ in designs]
    for place, own in (it for it in enumerate(found) if designs[it[0]].kind == CAP):
        # One more than its own piles, so at least one is another's.
        nearest: Any = (tree.query(it[place], counts[place] + 1) for tree, it in zip(trees, (heads, ends), strict=True))
        own["a_to_others"] = round(min(float(np.min(far[owners[it] != place])) for far, it in nearest), _DIGITS)
        if required := evaluation.value(PILE_SPACING, evaluation.cells.starts[numbers[place]]):
            own["a_of_piles"] = required
        near = np.all((boxes[:, :2] < boxes[place, 2:]) & (boxes[:, 2:] > boxes[place, :2]), axis=1).nonzero()[0]
        own["A_overlap"] = round(sum(shared_area(corners[place], corners[it]) for it in near if it != place), _DIGITS)
    return found


def shared_area(first: Any, second: Any) -> float:
    """Of two polygons, which need not be convex: the second is clipped by each signed triangle of the first's fan."""
    first, second, total = first - first[0], second - first[0], 0.0
    for place in range(1, len(first) - 1):
        triangle, clipped = first[[0, place, place + 1]], second
        turn = np.sign(_area(triangle))
        for start, end in zip(triangle, np.roll(triangle, -1, 0), strict=True):
            clipped = _clip(clipped, turn * ((clipped - start) @ [start[1] - end[1], end[0] - start[0]]))
        total += turn * _area(clipped)
    return abs(float(total))


def _area(corners: Any) -> float:
    x, y = corners.T
    return float(x @ np.roll(y, -1) - y @ np.roll(x, -1)) / 2


def _clip(corners: Any, depths: Any) -> Any:
    """The part where `depths`, linear in the plane, are not negative."""
    kept = []
    for a, b, here, there in zip(corners, np.roll(corners, -1, 0), depths, np.roll(depths, -1), strict=True):
        kept += [a] if here >= 0 else []
        kept += [a + (b - a) * here / (here - there)] if here * there < 0 else []
    return np.array(kept).reshape(-1, 2)

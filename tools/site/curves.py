"""Capacity against depth at each borehole."""

from dataclasses import replace
from typing import Any

import numpy as np

from pilecode.errors import Refusal
from pilecode.surface.calculating import Case
from pilecode.surface.columns import Status
from pilecode.tools.inputs.loads import LOADS
from pilecode.tools.site import opening
from pilecode.tools.site.cases import Cases
from pilecode.tools.site.cells import Cells
from pilecode.tools.site.evaluation import doubtful_cells
from pilecode.tools.site.feeding import Feeds
from pilecode.tools.site.model import Combination, Design, Given
from pilecode.tools.site.names import CALCULATIONS, CAP, COMBINATIONS, KIND, TIP
from pilecode.tools.site.stated import values_in

# Without a range to search, a curve has a point every so many metres.
_STEP = 0.5
# Capacity is found under a combination, so the curves have one with no load.
_UNLOADED = Combination("0", "ultimate", dict.fromkeys(LOADS, 0.0), {KIND: Given("ultimate", (COMBINATIONS, 0, KIND))})


def curves(feeds: Feeds, foundations: list[Design], strict: bool, lang: str) -> list[dict[str, Any]]:
    """One for each pile, borehole and way of finding capacity. An unused borehole gets the first foundation's pile."""
    used = {design.borehole for design in foundations}
    by_kind = {kind: [it for it in foundations if it.kind == kind] for kind in CALCULATIONS}
    return [it for kind, own in by_kind.items() if own for it in _of_kind(feeds.of_kind(kind), own, used, strict, lang)]


def _of_kind(feeds: Feeds, foundations: list[Design], used: set[str], strict: bool, lang: str) -> list[dict[str, Any]]:
    project, first = feeds.project, foundations[0]
    used = used if feeds.kind == CAP else set(project.boreholes.groups)
    spare = [project.design("", first.address, borehole=name) for name in project.boreholes.groups if name not in used]
    # Elevations may not suit a borehole that the foundation does not stand at.
    spare = [design for design in spare if not design.levels and "water_level" not in design.parts["ground"]]
    alike: dict[str, list[Design]] = {}
    for design in [*foundations, *(replace(design, sounding="") for design in spare)]:
        stated = {part: values_in(design, part) for part in design.parts if part != "cap"}
        stated["pile"].pop(TIP, None)
        alike.setdefault(
            repr((design.borehole, design.sounding, design.sounding_shift, design.pile_type, stated)), []
        ).append(design)
    groups = list(alike.values())
    cases = Cases(feeds, Cells([replace(group[0], combinations=[_UNLOADED]) for group in groups]))
    bottoms = [project.boreholes.groups[group[0].borehole][-1].values["bottom"] for group in groups]
    depths = project.depths or np.arange(_STEP, min(max(bottoms), 200), _STEP).tolist()
    points = _points(cases, depths, strict)
    return [
        _curve(cases, number, group, step, depths, points[step][:, number], strict, lang)
        for step in points
        for number, group in enumerate(groups)
        if np.isfinite(points[step][0, number]).any() or np.isnan(points[step][0, number]).any()
    ]


def _points(cases: Cases, depths: list[float], strict: bool) -> dict[str, Any]:
    """By step, an array over its quantities, the designs and the depths: NaN if refused, infinite if it is not made."""
    steps = {name: step for name, step in cases.feeds.steps.items() if step["curves"]}
    designs = np.arange(len(cases.cells.designs))
    found = {name: np.full((len(step["curves"]), designs.size, len(depths)), np.inf) for name, step in steps.items()}
    for place, depth in enumerate(depths):
        current = cases.pick(designs, np.full(designs.size, depth), cases.cells.counts, cases.cells.loaded(designs))
        for name, step in steps.items():
            for values, key in zip(found[name], step["curves"], strict=True):
                assessed = current.assess(step["shows"][key])
                values[assessed.places(), place] = assessed.values()
                values[assessed.status > Status.PASSED, place] = np.nan
                values[cases.cells.design[doubtful_cells(current, assessed)] if strict else [], place] = np.nan
        current.release()
    return found


def _curve(
    cases: Cases, number: int, group: list[Design], name: str, depths: list[float], points: Any, strict: bool, lang: str
) -> dict[str, Any]:
    step, design, specs = cases.feeds.steps[name], group[0], cases.program.specs

    def refusal(depth: float) -> str | None:
        inputs = cases.record(number, depth, cases.cells.loaded([number]))
        try:
            opening.alone(
                cases, number, Case(CALCULATIONS[design.kind], inputs, [f"{name}.{step['curves'][0]}"]), lang, strict
            )
        except Refusal as error:
            return " ".join(error.describe(lang).splitlines())
        return None

    return {
        "borehole": design.borehole,
        "sounding": design.sounding or None,
        "step": name,
        "title": step["title"][lang],
        "calculation": step["calculations"].get(design.pile_type) or next(iter(step["calculations"].values())),
        "foundations": [it.name for it in group if it.name],
        "pile": {key: it for key, it in cases.feeds.project.section(design).items() if key != TIP},
        "units": {TIP: "m"} | {key: specs[f"{name}.{key}"]["unit"] for key in step["curves"]},
        TIP: depths,
        "refusals": [refusal(depth) if np.isnan(it) else None for depth, it in zip(depths, points[0], strict=True)],
    } | {
        key: [it if np.isfinite(it) else None for it in row.tolist()]
        for key, row in zip(step["curves"], points, strict=True)
    }

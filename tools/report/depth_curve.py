"""A single pile's capacity against the depth of its tip, found by repeating its calculation."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

import numpy as np

from pilecode.surface.calculating import Result
from pilecode.surface.columns import Pass, Status, pass_of
from pilecode.text import say
from pilecode.tools.report import drawings
from pilecode.tools.report.data import settings
from pilecode.tools.report.document import Figure
from pilecode.tools.report.drawings import Axis
from pilecode.tools.report.quantities import Quantities, is_number
from pilecode.tools.report.svg import Point

# In m. The curve ends at twice the adopted depth, and has at most so many points.
_STEP, _MOST_POINTS = 0.5, 60
_CAPTION = say(
    "Capacity against the depth of the tip, all else being the same{}. The dotted line is the adopted depth",
    "Несущая способность в зависимости от глубины острия при тех же прочих данных{}. Пунктир — принятая глубина",
)
_GAPS = say(". A curve breaks where the calculation is refused", ". В разрывах кривой расчёт невозможен")


def about_gaps(curves: Iterable[Sequence[Point | None]], lang: str) -> str:
    """The end of a caption, if any curve is in pieces."""
    is_broken = any(sum(is_drawn for is_drawn, _ in groupby(curve, bool)) > 1 for curve in curves)
    return _GAPS[lang] if is_broken else ""


def _depths(quantities: Quantities, tip: float, bottom: str) -> list[float]:
    step = _STEP * np.ceil(2 * tip / _STEP / _MOST_POINTS)
    # Capacity jumps where the tip enters another stratum.
    borders = [it + side for it in quantities.values(bottom).values() if it < 2 * tip for side in (-0.01, 0.01)]
    return sorted({tip, *np.arange(step, 2 * tip, step).tolist(), *borders[: 2 * _MOST_POINTS]})


def _curve(current: Pass, name: str, depths: list[float], may_be_unconfirmed: bool) -> list[Point | None]:
    """The least value, where a case has several."""
    assessed, least = current.assess(name), np.full(len(depths), np.inf)
    np.minimum.at(least, assessed.places(), np.nan_to_num(assessed.values(), nan=np.inf))
    least[assessed.status > Status.PASSED] = np.inf
    for cells, remark in () if may_be_unconfirmed else current.basis([assessed]).remarks():
        least[cells if remark.is_unconfirmed else []] = np.inf
    return [(value, depth) if value < np.inf else None for value, depth in zip(least.tolist(), depths, strict=True)]


def against_depth(result: Result, lang: str) -> Iterator[Figure]:
    """None if a value is given in place of its rule: it may hold at the adopted depth alone."""
    spec, inputs = settings("pictures")["against_depth"], result.case.inputs
    quantities = Quantities(result.trace, lang, inputs)
    tip, steps = quantities.value(spec["depth"]), quantities.steps
    is_overridden = any(
        it["origin"] == "given" and quantities.rule_of(id)["role"] == "rule" for id, it in steps.items()
    )
    if spec["depth"] not in inputs or spec["not_with"] in inputs or is_overridden or not is_number(tip) or tip <= 0:
        return
    listed = {name: [f"{name}.{it}" for it in step["curves"]] for name, step in result.plan["steps"].items()}
    by_step = {
        step: drawn
        for step, names in (listed if any(listed.values()) else {"": spec["values"]}).items()
        if (drawn := [name for name in names if name in quantities.ids])
    }
    if not by_step:
        return
    depths = _depths(quantities, tip, spec["bottom"])
    cases = np.arange(len(depths))
    current = pass_of(result.program, [{**inputs, spec["depth"]: it} for it in depths], cases, cases)
    for step, names in by_step.items():
        axes = [Axis(quantities.symbol(name), quantities.rules[name]["unit"]) for name in names]
        curves = [_curve(current, name, depths, bool(result.unconfirmed)) for name in names]
        if len({point[0] for point in curves[0] if point}) > 1:
            named: list[tuple[str | Axis, list[Point | None]]] = list(zip(axes, curves, strict=True))
            levels = [[tip], *([] for _ in curves[1:])]
            sheet = drawings.graph(lang, Axis("F", axes[0].unit), Axis("z", "m"), named, downwards=True, levels=levels)
            title = f" ({result.plan['steps'][step]['title'][lang].lower()})" if len(by_step) > 1 else ""
            yield sheet.figure(_CAPTION[lang].format(title) + about_gaps(curves, lang))
    current.release()

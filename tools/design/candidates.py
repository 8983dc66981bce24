"""Lists each foundation's candidates with their costs, having judged each mark once at each borehole."""

import math
from dataclasses import replace
from typing import Any

from pilecode.errors import refusal
from pilecode.text import say
from pilecode.tools.design.brief import Brief, defaults
from pilecode.tools.design.choices import Candidate, Failure, Layout
from pilecode.tools.design.judging import Finding, Judge, gravest, named, of_steps
from pilecode.tools.design.variants import HEAVIEST, Trial, Variants, at_nearest, bare, given
from pilecode.tools.site import placing, strips
from pilecode.tools.site.model import Design, plain
from pilecode.tools.site.names import CAP, FIELD, STRIP, TIP

MAX_CANDIDATES = 2_000_000
_PRECAST = ("driven", "end_bearing")
# A cap that states any of these keeps its piles where they are.
_OF_PLAN = {"outline", "L_x", "L_y"}
_OF_PILE_ALONE = of_steps("embedment", "construction", "mark_length", "stock_length")
_SIZES = ("size.V", "size.V_cap", "plan.L_x", "plan.L_y", "width", "L_strip", "a_bottom", "a_top", "h")
_MARKS = say("Search: marks at each borehole", "Подбор: марки свай по скважинам")
_VOLUMES = say("Search: volumes", "Подбор: объёмы")


class Candidates:
    def __init__(self, variants: Variants, judge: Judge, brief: Brief) -> None:
        self._variants, self._project, self._judge, self._brief = variants, variants.project, judge, brief
        self._layouts: dict[tuple[str, float | None], list[Layout]] = {}
        self._plans: dict[str, Any] = {}

    def listed(self) -> list[list[Candidate]]:
        """For each foundation of the project, which is placed already."""
        foundations = self._project.foundations
        own = [self._own_layouts(it) for it in foundations]
        marks = [self._marks(it) for it in foundations]
        piles = self._judge_piles(own, marks)
        found = [self._of(layouts, listed, piles) for layouts, listed in zip(own, marks, strict=True)]
        if (count := sum(map(len, found))) > MAX_CANDIDATES:
            en = f"the search has {count} candidates, over {MAX_CANDIDATES}: shorten the catalogue or the ranges"
            ru = f"вариантов {count}, больше {MAX_CANDIDATES}: сократите каталог или диапазоны подбора"
            raise refusal(say(en, ru), self._project.path)
        self._price([it for listed in found for it in listed])
        return found

    def _marks(self, design: Design) -> list[str | None]:
        if design.kind == FIELD or design.pile_type not in _PRECAST:
            return [None]
        pile = self._project.section(design)
        if "mark" not in pile and "in_cap" not in pile:
            return [None]
        if self._variants.catalogue:
            return [*self._variants.catalogue]
        if pile.get("shape") != "square" or not isinstance(pile.get("d"), float):
            return [None]
        # The end of a mark names its bars, which the project states for every length.
        return [f"С{length * 10:g}.{pile['d'] * 100:g}" for length in self._brief.pile_lengths]

    def _own_layouts(self, design: Design) -> list[Layout]:
        """Those that do not depend on the pile. A strip's boreholes follow its piles."""
        if design.kind != STRIP or "n_piles" in design.parts["cap"]:
            return [Layout({}, design)]
        found = []
        for spacing in self._brief.strip_spacings:
            fresh = self._project.design(design.name, design.address)
            fresh.parts["cap"] |= given({"spacing": spacing}, STRIP)
            found.append(Layout({STRIP: {"spacing": spacing}}, fresh))
        strips.lay_out(self._project, [it.design for it in found])
        placing.place(self._project, [it.design for it in found])
        return list({it.design.piles: it for it in reversed(found)}.values())

    def _judge_piles(self, own: list[list[Layout]], marks: list[list[str | None]]) -> dict[tuple[Any, ...], Finding]:
        trials = {
            (self._variants.setting(layout.design, borehole), mark): (layout, mark, self._heights(layout)[-1], borehole)
            for layouts, listed in zip(own, marks, strict=True)
            for layout in layouts
            for borehole in layout.design.boreholes
            for mark in listed
        }
        values = (f"size.{TIP}", "spacing.a_required")
        found = self._judge(_MARKS, [bare(*it) for it in trials.values()], _OF_PILE_ALONE, values)
        return dict(zip(trials, found, strict=True))

    def _heights(self, layout: Layout) -> list[float | None]:
        return [*self._brief.heights] if layout.design.kind == CAP and "h" not in layout.stated.get(CAP, ()) else [None]

    def _of(self, own: list[Layout], marks: list[str | None], piles: dict[tuple[Any, ...], Finding]) -> list[Candidate]:
        found = []
        for base, mark in ((base, mark) for base in own for mark in marks):
            at = {it: piles[self._variants.setting(base.design, it), mark] for it in base.design.boreholes}
            failures = [failure for it in at.values() for failure in it.failures]
            strata = {self._stratum(borehole, it.values.get(TIP)) for borehole, it in at.items()}
            stratum = None if not mark else strata.pop() if len(strata) == 1 else ""
            if mark and self._brief.has_common_stratum and (not stratum or self._brief.stratum not in (None, stratum)):
                failures = failures or [Failure("search.bearing_stratum")]
            spacing = max((it.values["a_required"] for it in at.values() if "a_required" in it.values), default=None)
            found += [
                Candidate(layout, mark, height, stratum, failure=gravest(failures) if failures else None)
                for layout in self._layouts_of(base, spacing)
                for height in self._heights(layout)
            ]
        return found

    def _stratum(self, borehole: str, tip: float | None) -> str:
        rows = (it.values for it in self._project.boreholes.groups[borehole])
        row = next((it for it in rows if tip is not None and it["bottom"] > tip + 1e-9), {})
        return str(row.get("name") or row.get("soil") or "")

    def _layouts_of(self, base: Layout, spacing: float | None) -> list[Layout]:
        design, listed = base.design, self._project.at(("search", "layouts"))
        if design.kind != CAP or design.columns or design.rakes or design.parts["cap"].keys() & _OF_PLAN:
            return [base]
        if not listed and not spacing:
            return [base]
        key = design.name, None if listed else _rounded_up(spacing or 0)
        if key not in self._layouts:
            stated = listed or [_scaled(it, key[1] or 0) for it in defaults()["layouts"]]
            self._layouts[key] = [self._layout(design, it, at if listed else None) for at, it in enumerate(stated)]
        return self._layouts[key]

    def _layout(self, design: Design, stated: dict[str, Any], number: int | None) -> Layout:
        if number is not None:
            made = self._project.design(design.name, design.address, layout=("search", "layouts", number))
            self._project.check()
            return Layout(stated, replace(design, piles=made.piles, rakes=made.rakes, parts=made.parts))
        if (key := repr(stated)) not in self._plans:
            self._plans[key] = self._project.plan_of(stated)
        return Layout(stated, replace(design, piles=self._plans[key]))

    def _price(self, candidates: list[Candidate]) -> None:
        alike: dict[tuple[Any, ...], list[Candidate]] = {}
        shapes: dict[Layout, str] = {}
        for it in candidates:
            if it.layout not in shapes:
                own, pile = it.design, plain(it.design.parts["pile"])
                ground = () if it.mark else (plain(own.levels), own.boreholes[0])
                shapes[it.layout] = repr(
                    (own.kind, own.piles, own.rakes, own.columns, plain(own.parts["cap"]), pile, ground)
                )
            alike.setdefault((shapes[it.layout], it.mark, it.height), []).append(it)
        trials: list[Trial] = [
            at_nearest(next((it for it in listed if not it.failure), listed[0]), HEAVIEST) for listed in alike.values()
        ]
        for listed, found in zip(alike.values(), self._judge(_VOLUMES, trials, named(set()), _SIZES), strict=True):
            sizes, cost = found.values, math.inf
            if is_sized := sizes.keys() >= {"V", "V_cap"}:
                cost = self._brief.cost(len(listed[0].design.piles), sizes["V"] - sizes["V_cap"], sizes["V_cap"])
            for it in listed:
                it.cost, it.bare_cost, it.sizes = cost, cost, sizes if is_sized else {}
                it.failure = it.failure or (None if is_sized else Failure("size.V", "refused"))


def _rounded_up(length: float) -> float:
    module = defaults()["module"]
    return round(math.copysign(math.ceil(abs(length) / module - 1e-6), length) * float(module), 6) + 0.0


def _scaled(layout: dict[str, Any], spacing: float) -> dict[str, Any]:
    if "piles" in layout:
        return {"piles": [{"x": _rounded_up(x * spacing), "y": _rounded_up(y * spacing)} for x, y in layout["piles"]]}
    return {"grid": {**layout, "spacing": spacing}}

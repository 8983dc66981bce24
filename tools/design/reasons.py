"""What the search chose, and for each choice the next cheaper one with what stops it, as plain data."""

from collections.abc import Iterator
from typing import Any

from pilecode.tools.design.brief import Brief
from pilecode.tools.design.choices import Bars, Candidate, Failure, mass
from pilecode.tools.design.searching import TOO_MANY_TYPES, Search
from pilecode.tools.site.model import plain
from pilecode.tools.site.names import STRIP

LIMITS, AMONG_NEIGHBOURS, AREA = "search.limits", "search.neighbours", "search.area"


def account(search: Search, brief: Brief, picks: list[Candidate | None]) -> dict[str, Any]:
    chosen = [it for it in picks if it]
    marks = list(dict.fromkeys(filter(None, map(_mark, chosen))))
    types = {it: number for number, it in enumerate(dict.fromkeys(it.cap_type for it in chosen if it.form), 1)}
    strata = {it.stratum for it in chosen if it.stratum is not None}
    stratum = strata.pop() if brief.has_common_stratum and strata else None
    forms, foundations = {it.form for it in chosen}, []

    def why_not(other: Candidate) -> Failure:
        """One that no check has stopped is kept out by a limit."""
        if other.failure:
            return other.failure
        if stratum and other.stratum not in (None, stratum):
            return Failure("search.bearing_stratum")
        if _mark(other) not in (None, *marks) and len(marks) == brief.max_marks:
            return Failure("search.max_marks")
        return Failure(TOO_MANY_TYPES if other.form not in forms else LIMITS)

    for pick, listed in zip(picks, search.candidates, strict=True):
        if pick:
            cheaper = [{"choice": key} | _described(it) | why_not(it)._asdict() for key, it in _cheaper(pick, listed)]
            if pick.bars:
                bars, failure = pick.lighter or ({}, Failure(AREA))
                cheaper.append({"choice": "bars"} | _described(pick) | {"bars": _bars(bars)} | failure._asdict())
            foundations.append(
                {"name": pick.design.name, "cap_type": types.get(pick.cap_type)}
                | _described(pick)
                | {"cost": search.cost_of(pick), "concrete": pick.sizes["V"], "steel": mass(pick.bars)}
                | {"required": search.required(pick), "cheaper": cheaper}
            )
    return {
        **{key: sum(it[key] for it in foundations) for key in ("cost", "concrete", "steel")},
        "is_priced": brief.is_priced,
        "is_cheapest": search.is_exact and all(picks),
        "marks": marks,
        "cap_types": len(types),
        "stratum": stratum,
        "foundations": foundations,
        "not_found": [listed[0].design.name for it, listed in zip(picks, search.candidates, strict=True) if not it],
    }


def _mark(candidate: Candidate) -> str | None:
    return candidate.mark or plain(candidate.design.parts["pile"]).get("mark")


def _cheaper(pick: Candidate, listed: list[Candidate]) -> Iterator[tuple[str, Candidate]]:
    """The dearest cheaper candidate that differs in one choice alone."""
    cheaper = [it for it in listed if it.bare_cost < pick.bare_cost]
    alike = {
        "mark": lambda it: it.mark != pick.mark and it.height == pick.height and it.pattern == pick.pattern,
        "layout": lambda it: it.mark == pick.mark and it.height == pick.height,
        "height": lambda it: it.mark == pick.mark and it.layout is pick.layout,
    }
    for choice, is_alike in alike.items():
        if other := max(filter(is_alike, cheaper), key=lambda it: it.bare_cost, default=None):
            yield choice, other


def _bars(bars: Bars) -> dict[str, dict[str, float]]:
    return {key: it._asdict() for key, it in bars.items()}


def _described(candidate: Candidate) -> dict[str, Any]:
    stated, sizes = candidate.layout.stated, candidate.sizes
    return {
        "mark": _mark(candidate),
        "piles": len(candidate.design.piles),
        "grid": stated.get("grid"),
        "spacing": stated.get(STRIP, {}).get("spacing"),
        "size": [round(sizes[key]) for key in ("L_x", "L_y", "width", "h") if key in sizes],
        "bars": _bars(candidate.bars),
    }

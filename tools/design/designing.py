"""The order of the search's work: from a project to a design that the plain check of the building confirms."""

import gc
import math
from collections import Counter
from collections.abc import Callable
from copy import copy
from statistics import median
from typing import Any, NamedTuple

from pilecode.surface.calculating import Editions, Folders
from pilecode.surface.columns import Status
from pilecode.tools.design import reasons
from pilecode.tools.design.bars import BAR_SETS
from pilecode.tools.design.brief import Brief, defaults
from pilecode.tools.design.candidates import Candidates
from pilecode.tools.design.choices import Candidate, Failure
from pilecode.tools.design.document import Document, designed
from pilecode.tools.design.judging import Judge
from pilecode.tools.design.searching import Search
from pilecode.tools.design.variants import Variants
from pilecode.tools.site.assembling import assemble
from pilecode.tools.site.evaluation import Evaluation
from pilecode.tools.site.feeding import Feeds
from pilecode.tools.site.names import BUILDING_STEP, CAP, STRIP
from pilecode.tools.site.project import Project
from pilecode.tools.site.search import Found
from pilecode.tools.site.source import Source
from pilecode.tools.site.verdicts import Verdicts

MAX_CONFIRMATIONS = 8
_GROWTH = 1.15
_GROWTH_OF_BARS = 1.5
# Only the whole building shows that a strip is too lightly reinforced for the difference between its boreholes.
_ASKS_FOR_BARS = f"{BUILDING_STEP}.strip_on_uneven_ground"
_SETTLEMENT = f"{BUILDING_STEP}.s"
_OF_SETTLEMENT = tuple(f"{BUILDING_STEP}.{it}" for it in ("settlement", "difference", "tilt"))

# The plain check of a project: its evaluation, and each foundation's designs in it.
Check = Callable[[Source], tuple[Evaluation, list[list[int]]]]


class Designed(NamedTuple):
    """`source` holds the new project, and `account` what was chosen and why."""

    source: Source
    evaluation: Evaluation
    shown: list[list[int]]
    found: list[Found]
    account: dict[str, Any]


def design(source: Source, check: Check, edition: Editions, rules: Folders) -> Designed:
    project = Project(_seeded(source), edition, rules)
    brief, variants, feeds = Brief(project), Variants(project), Feeds(project)
    project.building_program(BAR_SETS)
    stated = [dict(it.parts["design"]) for it in project.foundations]
    # The project's own faults are told here, at their places, and not as the failures of candidates.
    feeds.check([it for group in assemble(project, project.foundations) for it in group])
    project.source.check()
    # Distances to other foundations were measured from piles that will move. The confirmation measures them anew.
    for foundation, own in zip(project.foundations, stated, strict=True):
        foundation.parts["design"] = own
    judge = Judge(variants, feeds)
    search = Search(variants, judge, brief, Candidates(variants, judge, brief).listed())
    checked: list[tuple[Evaluation, list[list[int]]]] = []
    for turn in range(1, MAX_CONFIRMATIONS + 1):
        # Two checks of a large site are not held at once.
        if checked:
            checked.clear()
            gc.collect()
        picks = search.run()
        checked.append(check(written := _with(source, designed(variants, picks))))
        if turn == MAX_CONFIRMATIONS or not all(picks) or not _strengthen(search, picks, Verdicts(*checked[0]), turn):
            break
    evaluation, shown = checked[0]
    found = [
        Found(group[0]) if pick else Found(None, _rejected(listed))
        for pick, listed, group in zip(picks, search.candidates, shown, strict=True)
    ]
    return Designed(written, evaluation, shown, found, reasons.account(search, brief, picks) | {"trials": judge.count})


def _with(source: Source, document: Document) -> Source:
    """Faults go on naming the user's own cells."""
    other = copy(source)
    other.document = document
    return other


def _seeded(source: Source) -> Source:
    """What the search chooses need not be stated, so the project is read with some value in its place."""
    source.validate()
    stated = dict(source.document.get("defaults", {}))
    entries = [stated | it for it in source.document["foundations"]]
    caps, walls = ([it for it in entries if it.get("kind", CAP) == kind] for kind in (CAP, STRIP))
    if any(not it.keys() & {"grid", "piles"} for it in caps):
        stated["grid"] = {**defaults()["layouts"][0], "spacing": defaults()["strip_spacing"]["to"]}
    if any(not (stated.get(STRIP, {}) | it.get(STRIP, {})).keys() & {"spacing", "n_piles"} for it in walls):
        stated[STRIP] = stated.get(STRIP, {}) | {"spacing": defaults()["strip_spacing"]["from"]}
    pile, catalogue = stated.get("pile", {}), source.document.get("catalogue")
    if catalogue and "in_cap" in pile and not pile.keys() & {"mark", "d"}:
        lacking = (it for it in entries if not it.get("pile", {}).keys() & {"mark", "d"})
        stated |= {"pile": pile | {"mark": catalogue[0]["mark"]}} if next(lacking, None) else {}
    if stated == source.document.get("defaults", {}):
        return source
    return _with(source, {**source.document, "defaults": stated})


def _strengthen(search: Search, picks: list[Candidate | None], verdicts: Verdicts, turn: int) -> bool:
    """Reject what fails only among its neighbours. False if nothing does, or nothing stronger is left."""
    failures: dict[Candidate, Failure] = {}
    settlements: dict[Candidate, float] = {}
    is_changed = False
    for pick, group in zip(picks, verdicts.shown.values(), strict=True):
        checks = list(verdicts.worst(group))
        if pick and (worst := verdicts.governing([it for it in checks if it["status"] == "failed"])):
            failures[pick] = Failure(*(worst[key] for key in Failure._fields))
            settlements[pick] = max(verdicts.value(_SETTLEMENT, cell) or 0 for cell in verdicts.cells.of(group))
        elif pick and any((it["check"], it["status"]) == (_ASKS_FOR_BARS, "not_run") for it in checks):
            is_changed |= search.add_bars(pick, _GROWTH_OF_BARS, Failure(_ASKS_FOR_BARS, "not_run"))
    for pick, listed in zip(picks, search.candidates, strict=True):
        if not pick or pick not in failures or not _is_to_mend(pick, failures[pick].check, settlements):
            continue
        live, failure = [it for it in listed if not it.failure], failures[pick]
        # Any other check of the building is of distances in the plan, which go with the layout.
        is_of_plan = failure.check.startswith(f"{BUILDING_STEP}.") or failure.check == "spacing_to_others"
        weaker, cause = [it for it in live if it.layout is pick.layout] if is_of_plan else [pick], failure
        if failure.check in _OF_SETTLEMENT:
            cause = Failure(reasons.AMONG_NEIGHBOURS)
            # More piles or longer ones are taken to settle less. Each round asks for more, as each costs a whole check.
            most = max(map(_in_piles, live))
            least = _in_piles(pick) * (failure.utilisation or 1) * _GROWTH**turn
            weaker = [it for it in live if _in_piles(it) < min(least, most)]
        for candidate in weaker if len(weaker) < len(live) else ():
            search.reject(candidate, failure if candidate is pick else cause)
            is_changed, search.is_exact = is_changed or candidate is pick, False
    return is_changed


def _is_to_mend(pick: Candidate, check: str, settlements: dict[Candidate, float]) -> bool:
    """A difference of settlements or a tilt fails on both sides, and is mended on the side that settles more."""
    if check == f"{BUILDING_STEP}.tilt":
        return settlements[pick] >= median(settlements.values())
    places = {it: origin[:2] for it in settlements if (origin := it.design.origin)}
    if check != f"{BUILDING_STEP}.difference" or len(places) < 2:
        return True
    nearest = min((it for it in places if it is not pick), key=lambda it: math.dist(places[it], places[pick]))
    return settlements[pick] >= settlements[nearest] or settlements[pick] == max(settlements.values())


def _in_piles(candidate: Candidate) -> float:
    return round(candidate.sizes["V"] - candidate.sizes["V_cap"], 6)


def _rejected(candidates: list[Candidate]) -> Counter[tuple[str, Status]]:
    failures = (it.failure or Failure(reasons.LIMITS) for it in candidates)
    return Counter((it.check, Status[it.status.upper()]) for it in failures)

"""Real sets of bars for caps and strips: from the areas that the rules require, up until every check passes."""

from collections.abc import Callable
from itertools import product

from pilecode.text import say
from pilecode.tools.design.brief import Brief
from pilecode.tools.design.choices import AREAS, Bars, BarSet, Candidate, Failure, mass
from pilecode.tools.design.judging import Judge, gravest, named, of_steps
from pilecode.tools.design.variants import Trial
from pilecode.tools.site import stages
from pilecode.tools.site.names import STRIP_LENGTH
from pilecode.tools.site.project import Project

BAR_SETS = "sp63.bar_sets"
NO_BARS = "search.bars"
_OF_CAP = of_steps("cap", "cap_cracks")
_REQUIRED = tuple(f"cap.{key}_required" for areas in AREAS.values() for key in areas)
# These meshes are laid only where the rules say so.
_ONLY_IF = {"A_s_top_x": "needs_top_x", "A_s_top_y": "needs_top_y"}
_ASKED = (*_REQUIRED, *(f"cap.{it}" for it in _ONLY_IF.values()))
_BARS = say("Search: bars", "Подбор: арматура")

# The boreholes at which a candidate's cap is judged.
Boreholes = Callable[[Candidate], list[str]]


class Reinforcing:
    def __init__(self, project: Project, judge: Judge, brief: Brief) -> None:
        self._project, self._judge, self._brief = project, judge, brief
        self._sets: dict[tuple[float, ...], list[BarSet]] = {}
        # By candidate: the area that each mesh needs.
        self.required: dict[Candidate, dict[str, float]] = {}

    def size(self, candidates: list[Candidate], boreholes: Boreholes) -> dict[Candidate, list[Failure]]:
        """Give each its lightest `bars`. Returns the failures of those that no bars can mend, as punching."""
        trials = [Trial(it, borehole) for it in candidates for borehole in boreholes(it)]
        hopeless: dict[Candidate, list[Failure]] = {}
        self.required |= {it: {} for it in candidates}
        for trial, found in zip(trials, self._judge(_BARS, trials, _OF_CAP, _ASKED), strict=True):
            needs = self.required[trial.candidate]
            for key in AREAS[trial.candidate.design.kind]:
                is_laid = found.values.get(_ONLY_IF.get(key, ""), key not in _ONLY_IF)
                if is_laid and (area := found.values.get(f"{key}_required", 0)) > needs.get(key, 0):
                    needs[key] = area
            if found.failures:
                hopeless.setdefault(trial.candidate, []).extend(found.failures)
        groups = [[it] for it in candidates if it not in hopeless]
        for (candidate,), (bars, failed) in zip(groups, self.common(groups, boreholes), strict=True):
            candidate.bars, candidate.lighter = bars or {}, failed
            if bars is None:
                candidate.failure = failed[1] if failed else Failure(NO_BARS)
        return hopeless

    def common(
        self, groups: list[list[Candidate]], boreholes: Boreholes
    ) -> list[tuple[Bars | None, tuple[Bars, Failure] | None]]:
        """For each group of caps of one form: the lightest bars that pass in all, and the last that failed."""
        self._find_sets([group[0] for group in groups])
        ladders = [self._ladder(group) for group in groups]
        failed: list[tuple[Bars, Failure] | None] = [None] * len(groups)
        waiting = [number for number, ladder in enumerate(ladders) if ladder]
        while waiting:
            owned = [
                (number, Trial(it, borehole, None, ladders[number][0]))
                for number in waiting
                for it in groups[number]
                for borehole in boreholes(it)
            ]
            found = self._judge(_BARS, [it for _, it in owned], _OF_CAP)
            stopped = {n: (it, own.failures) for (n, it), own in zip(owned, found, strict=True) if own.failures}
            # What stopped one set is tried on all the heavier ones, in that cell alone.
            probes = [
                (number, trial._replace(combination=gravest(failures).combination, bars=bars))
                for number, (trial, failures) in stopped.items()
                for bars in ladders[number][1:]
            ]
            checks = named({it.check for _, failures in stopped.values() for it in failures})
            for number, (_, failures) in stopped.items():
                failed[number], ladders[number] = (ladders[number][0], gravest(failures)), []
            for (number, trial), own in zip(probes, self._judge(_BARS, [it for _, it in probes], checks), strict=True):
                if not own.failures:
                    ladders[number].append(trial.bars or {})
                elif not ladders[number]:
                    failed[number] = trial.bars or {}, gravest(own.failures)
            waiting = [number for number in stopped if ladders[number]]
        return [(ladder[0] if ladder else None, last) for ladder, last in zip(ladders, failed, strict=True)]

    def heavier(self, candidate: Candidate, times: float) -> Bars | None:
        """The lightest bars with so many times each area."""
        least = {key: it.area * times for key, it in candidate.bars.items()}
        return next((it for it in self._ladder([candidate]) if all(it[key].area >= least[key] for key in it)), None)

    def _mesh(self, candidate: Candidate, key: str) -> tuple[float, ...]:
        """In mm. Of these sizes only a strip's length is in m."""
        names = (*AREAS[candidate.design.kind][key], "h")
        return tuple(round(candidate.sizes[it] * (1000 if it == STRIP_LENGTH else 1), 3) for it in names)

    def _find_sets(self, candidates: list[Candidate]) -> None:
        meshes = {self._mesh(it, key): it.design for it in candidates for key in self.required[it]}
        meshes = {mesh: design for mesh, design in meshes.items() if mesh not in self._sets}
        tried = list(product(self._brief.diameters, self._brief.bar_spacings))
        rows = {"sets": [{"d_s": d, "s": s} for d, s in tried]}
        jobs = [
            stages.Job(design.name, design.address, {}, dict(zip(("b", "l", "a", "h"), mesh, strict=True)) | rows)
            for mesh, design in meshes.items()
        ]
        found = stages.run(self._project, BAR_SETS, jobs, ["n", "A_s", "m", "is_allowed"])
        for mesh, own in zip(meshes, found, strict=True):
            listed = zip(tried, *own.values.values(), strict=True)
            self._sets[mesh] = [BarSet(d, s, int(n), int(area), m) for (d, s), n, area, m, fits in listed if fits]

    def _ladder(self, group: list[Candidate]) -> list[Bars]:
        """Of each diameter, the widest spacings that give the areas and each step closer; the lightest first."""
        needs: dict[str, float] = {}
        for key, area in (it for own in group for it in self.required[own].items()):
            needs[key] = max(area, needs.get(key, 0))
        self._find_sets(group)
        ladder: list[Bars] = []
        for diameter in self._brief.diameters:
            enough = {
                key: [it for it in self._sets[self._mesh(group[0], key)] if it.diameter == diameter and it.area >= area]
                for key, area in needs.items()
            }
            for step in range(max(map(len, enough.values()), default=1)) if all(enough.values()) else ():
                bars = {key: listed[min(step, len(listed) - 1)] for key, listed in enough.items()}
                ladder += [] if bars in ladder else [bars]
        return sorted(ladder, key=mass)

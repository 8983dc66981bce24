"""Finds the cheapest design of a building, judging as few candidates as it can.

Every candidate is taken to pass until it is seen to fail. The cheapest design of those left is put through ever
costlier stages, and is chosen afresh after each. A check that stops one candidate becomes a suspect: it is tried in
that cell on the foundation's other candidates of about that cost.
"""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from pilecode.text import Text, say
from pilecode.tools.design.bars import Reinforcing
from pilecode.tools.design.brief import Brief
from pilecode.tools.design.choices import AREAS, Candidate, Failure, mass
from pilecode.tools.design.judging import NO_FIT, Judge, Wanted, essential, every, gravest, named
from pilecode.tools.design.selection import Selection, coded
from pilecode.tools.design.variants import HEAVIEST, Trial, Variants, at_nearest
from pilecode.tools.site.model import plain
from pilecode.tools.site.names import CAP

# Candidates up to so many times a pick's cost are screened with it, which saves rounds and changes no result.
_REACH = 1.15
TOO_MANY_TYPES = "search.max_cap_types"
_SCREEN = say("Search: cheap checks", "Подбор: отсев вариантов")
_WHOLE = say("Search: all checks", "Подбор: все проверки")
_CHOICES: dict[str, Callable[[Candidate], Any]] = {
    "mark": lambda it: it.mark,
    "layout": lambda it: it.pattern,
    "height": lambda it: it.height,
}


class Suspect(NamedTuple):
    """Without `checks`, the essential ones."""

    checks: frozenset[str]
    borehole: str
    combination: str


class Search:
    def __init__(self, variants: Variants, judge: Judge, brief: Brief, candidates: list[list[Candidate]]) -> None:
        self._variants, self._judge, self._brief, self.candidates = variants, judge, brief, candidates
        self._bars = Reinforcing(variants.project, judge, brief)
        self._all = [it for listed in candidates for it in listed]
        self._numbers = {it: number for number, it in enumerate(self._all)}
        self._costs = np.array([math.inf if it.failure else it.cost for it in self._all])
        self._starts = np.cumsum([0, *map(len, candidates)])
        self._select = Selection(
            np.arange(len(candidates)).repeat(np.diff(self._starts)),
            coded(it.mark or plain(it.design.parts["pile"]).get("mark") for it in self._all),
            coded(it.form for it in self._all),
            coded(it.stratum if brief.has_common_stratum else None for it in self._all),
            (brief.max_marks, brief.max_cap_types),
        )
        self._suspects = {
            listed[0].design.name: [Suspect(frozenset(), it, HEAVIEST) for it in listed[0].design.boreholes]
            for listed in candidates
        }
        self._own = {listed[0].design.name: listed for listed in candidates}
        self._sized: dict[tuple[Any, ...], Candidate] = {}
        # By foundation, the checks that no choice lets run; and the foundations that have no fully checked candidate.
        self._unavoidable, self._readmitted = set[tuple[str, str]](), set[str]()
        self._stages: list[Callable[[list[Candidate]], None]] = [self._glance, self._bear, self._reinforce, self._check]
        self.is_exact = True

    def required(self, candidate: Candidate) -> dict[str, float]:
        return self._bars.required.get(candidate, {})

    def reject(self, candidate: Candidate, failure: Failure) -> None:
        candidate.failure, self._costs[self._numbers[candidate]] = failure, math.inf

    def add_bars(self, candidate: Candidate, times: float, cause: Failure) -> bool:
        """False if no heavier bars fit. The next run checks them."""
        if bars := self._bars.heavier(candidate, times):
            candidate.lighter, candidate.bars = (candidate.bars, cause), bars
            candidate.stage, self.is_exact = self._stages.index(self._check), False
        return bool(bars)

    def run(self) -> list[Candidate | None]:
        """May be run again after more are rejected."""
        while True:
            selected = self._select(self._costs)
            picks = [self._all[it] if it >= 0 else None for it in selected.picks]
            # One that the limits leave out goes on alone, which tells whether they or the checks are the cause.
            working = [it for number, pick in enumerate(picks) if (it := pick or self._cheapest(number))]
            stage = min((it.stage for it in working), default=len(self._stages))
            if unscreened := [it for it in working if self._next_suspect(it)]:
                self._screen(unscreened)
            elif stage < len(self._stages):
                self._stages[stage](due := [it for it in working if it.stage == stage])
                for candidate in due:
                    candidate.stage = stage + 1
            elif not self._readmit(picks) and self._share_bars([it for it in picks if it]):
                self.is_exact &= selected.is_exact
                return picks

    def _cheapest(self, number: int) -> Candidate | None:
        costs = self._costs[slice(*self._starts[number : number + 2])]
        return self.candidates[number][costs.argmin()] if np.isfinite(costs).any() else None

    def _next_suspect(self, candidate: Candidate) -> Suspect | None:
        suspects = self._suspects[candidate.design.name]
        is_due = not candidate.failure and candidate.stage < len(self._stages) and candidate.screened < len(suspects)
        return suspects[candidate.screened] if is_due else None

    def _screen(self, picks: list[Candidate]) -> None:
        waiting = [it for pick in picks for it in self._own[pick.design.name] if it.cost <= pick.cost * _REACH]
        while due := {it: suspect for it in waiting if (suspect := self._next_suspect(it))}:
            waiting = list(due)
            due = {it: suspect for it, suspect in due.items() if not suspect.checks} or due
            checks = {check for suspect in due.values() for check in suspect.checks}
            trials = [
                Trial(
                    it, own.borehole if own.borehole in it.design.boreholes else it.design.boreholes[0], own.combination
                )
                for it, own in due.items()
            ]
            for it, found in zip(
                due, self._judge(_SCREEN, trials, named(checks) if checks else essential), strict=True
            ):
                it.screened += 1
                if found.failures:
                    self.reject(it, gravest(found.failures))

    def _blame(self, candidate: Candidate, failures: list[Failure]) -> None:
        self.reject(candidate, worst := gravest(failures))
        suspect = Suspect(frozenset(it.check for it in failures), worst.borehole or "", worst.combination or HEAVIEST)
        if suspect not in (suspects := self._suspects[candidate.design.name]):
            suspects.append(suspect)

    def _try(self, title: Text, trials: list[Trial], wanted: Wanted) -> dict[Candidate, list[Failure]]:
        """Rejects those that fail. Returns the checks that are not run for the others."""
        failures: dict[Candidate, list[Failure]] = {}
        not_run: dict[Candidate, list[Failure]] = {}
        for trial, found in zip(trials, self._judge(title, trials, wanted), strict=True):
            failures.setdefault(trial.candidate, []).extend(found.failures)
            not_run.setdefault(trial.candidate, []).extend(found.not_run)
        for candidate in (it for it in failures if failures[it]):
            self._blame(candidate, failures[candidate])
        return {it: listed for it, listed in not_run.items() if listed and not it.failure}

    def _glance(self, picks: list[Candidate]) -> None:
        self._try(_SCREEN, [at_nearest(it, HEAVIEST) for it in picks], every)

    def _bear(self, picks: list[Candidate]) -> None:
        self._try(_SCREEN, [Trial(it, borehole) for it in picks for borehole in it.design.boreholes], essential)

    def _feels_ground(self, candidate: Candidate) -> bool:
        """Under a high cap or on raked piles, the piles' forces depend on their length and on the soil."""
        designs = self._variants.designs([Trial(candidate, it, HEAVIEST) for it in candidate.design.boreholes])
        free = (plain(it.parts["pile"]).get("l_0") for it in designs if it)
        return bool(candidate.design.rakes or candidate.design.conditions or any(free))

    def _cap_boreholes(self, candidate: Candidate) -> list[str]:
        return candidate.design.boreholes[: None if self._feels_ground(candidate) else 1]

    def _reinforce(self, picks: list[Candidate]) -> None:
        """Candidates that differ only in the length of their piles share their bars. All checks follow for each."""
        keys = {
            it: (it.layout, it.height, it.sizes["V_cap"], self._feels_ground(it) and it.mark)
            for it in picks
            if it.design.kind in AREAS
        }
        fresh = [it for it, key in keys.items() if self._sized.setdefault(key, it) is it]
        for candidate, failures in self._bars.size(fresh, self._cap_boreholes).items():
            self._blame(candidate, failures)
        for candidate in (it for it in fresh if it.failure):
            for it in self._own[candidate.design.name]:
                is_alike = (it.layout, it.height, it.sizes.get("V_cap")) == keys[candidate][:3]
                if it is candidate or (is_alike and not keys[candidate][3] and not it.failure):
                    self.reject(it, candidate.failure or Failure(""))
        for candidate, key in keys.items():
            first = self._sized[key]
            candidate.bars, candidate.lighter = first.bars, first.lighter
            self._bars.required[candidate] = self.required(first)
            if not candidate.failure:
                self._costs[self._numbers[candidate]] = candidate.cost = self.cost_of(candidate)

    def cost_of(self, candidate: Candidate) -> float:
        total, cap = candidate.sizes["V"], candidate.sizes["V_cap"]
        return self._brief.cost(len(candidate.design.piles), total - cap, cap, mass(candidate.bars))

    def _check(self, picks: list[Candidate]) -> None:
        """A check that is not run rejects a candidate, if another mark, layout or height would let it be made."""
        trials = [Trial(it, borehole, None, it.bars) for it in picks for borehole in it.design.boreholes]
        asked = [
            (candidate, {it.check: it for it in fresh}, choice, other)
            for candidate, listed in self._try(_WHOLE, trials, every).items()
            if (fresh := [it for it in listed if (candidate.design.name, it.check) not in self._unavoidable])
            and candidate.design.name not in self._readmitted
            for choice in _CHOICES
            for other in self._others(candidate, choice)
        ]
        probes = [
            Trial(other, borehole, None, candidate.bars)
            for candidate, checks, _, other in asked
            for borehole in _boreholes_of(checks)
        ]
        found = iter(self._judge(_SCREEN, probes, named({check for it in asked for check in it[1]})))
        # By candidate, check and choice: the values of that choice with which the check is made.
        made: dict[tuple[Candidate, Failure, str], set[Any]] = {}
        for candidate, checks, choice, other in asked:
            findings = [next(found) for _ in _boreholes_of(checks)]
            unanswered = {it.check for own in findings for it in own.not_run + own.failures if it.status != "failed"}
            for check, failure in checks.items():
                values = made.setdefault((candidate, failure, choice), set())
                values |= set() if unanswered & {check, NO_FIT} else {_CHOICES[choice](other)}
        for (candidate, failure, choice), values in made.items():
            for it in self._own[candidate.design.name] if values else ():
                if not it.failure and (it is candidate or _CHOICES[choice](it) not in values):
                    self.reject(it, failure)
        self._unavoidable |= {(it.design.name, failure.check) for it, failure, _ in made if not it.failure}

    def _others(self, candidate: Candidate, choice: str) -> list[Candidate]:
        """For each other value of this choice, the candidate that is most like this one."""
        value = _CHOICES[choice]
        live = [it for it in self._own[candidate.design.name] if not it.failure and value(it) != value(candidate)]
        live.sort(key=lambda it: sum(own(it) == own(candidate) for own in _CHOICES.values()))
        return list({value(it): it for it in live}.values())

    def _readmit(self, picks: list[Candidate | None]) -> bool:
        """A design with a check that is not run, and is told so, is better than none."""
        found = [
            it
            for pick, listed in zip(picks, self.candidates, strict=True)
            for it in (() if pick else listed)
            if it.failure and it.failure.status == "not_run"
        ]
        for it in found:
            it.failure, self._costs[self._numbers[it]] = None, it.cost
            self._readmitted.add(it.design.name)
        return bool(found)

    def _share_bars(self, picks: list[Candidate]) -> bool:
        """Give caps of one form the same bars, until the types are few enough. False if that rejects a pick."""
        caps, limit = [it for it in picks if it.design.kind == CAP], self._brief.max_cap_types
        forms: dict[Any, list[Candidate]] = {}
        for cap in caps:
            forms.setdefault(cap.form, []).append(cap)
        groups = [group for group in forms.values() if len({it.cap_type for it in group}) > 1]
        if not limit or len({it.cap_type for it in caps}) <= limit:
            return True
        shared = list(zip(groups, self._bars.common(groups, self._cap_boreholes), strict=True))
        shared.sort(key=lambda it: sum(mass(it[1][0]) - mass(own.bars) for own in it[0]) if it[1][0] else math.inf)
        self.is_exact &= not self._brief.prices.get("steel")
        for group, (bars, failed) in shared:
            if len({it.cap_type for it in caps}) <= limit:
                break
            if bars is None:
                self.is_exact = False
                self.reject(max(group, key=lambda it: mass(it.bars)), failed[1] if failed else Failure(TOO_MANY_TYPES))
                return False
            for cap in (it for it in group if it.bars != bars):
                if mass(cap.bars) < mass(bars):
                    cap.lighter = cap.bars, Failure(TOO_MANY_TYPES)
                cap.bars = bars
        return True


def _boreholes_of(checks: dict[str, Failure]) -> list[str]:
    return list(dict.fromkeys(it.borehole or "" for it in checks.values()))

"""Turns candidates into the designs that the site's machinery checks. What candidates share is worked once."""

from dataclasses import replace
from typing import Any, NamedTuple

from pilecode.errors import Refusal
from pilecode.tools.design.choices import AREAS, OF_MARK, Bars, Candidate, Layout, stated_bars
from pilecode.tools.site import loading, placing, reactions
from pilecode.tools.site.model import Combination, Design, Given, Part, plain
from pilecode.tools.site.project import Project

_STRENGTH = ("ultimate", "seismic")
# In place of a combination's name.
HEAVIEST = ""


class Trial(NamedTuple):
    """A candidate at one borehole, under one combination or, with None, all. Without `bars` it has none."""

    candidate: Candidate
    borehole: str
    combination: str | None = None
    bars: Bars | None = None


def given(values: dict[str, Any], part: str) -> Part:
    return {key: Given(value, ("search", part, key)) for key, value in values.items()}


def _weight(combination: Combination) -> tuple[bool, float]:
    return combination.kind in _STRENGTH, sum(it.get("N", 0) for it in (combination.loads, *combination.column_loads))


class Variants:
    def __init__(self, project: Project) -> None:
        self.project = project
        entries = range(len(project.document.get("catalogue", ())))
        parts = (given({"is_stocked": True}, "pile") | project.merged([("catalogue", it)]) for it in entries)
        self.catalogue = {str(part["mark"].value): part for part in parts}
        self._settings: dict[tuple[str, str], int] = {}
        self._known_settings: dict[str, int] = {}
        self._levelled: dict[tuple[Any, ...], Design | None] = {}
        self._combinations: dict[tuple[Any, ...], list[Combination]] = {}
        self._heaviest: dict[tuple[Any, ...], Combination] = {}

    def setting(self, design: Design, borehole: str) -> int:
        """Equal for foundations whose piles stand alike in the ground."""
        if (design.name, borehole) not in self._settings:
            parts = self.project.parts_at(design, borehole)
            stated = {name: plain(part) for name, part in parts.items() if name != "cap"}
            facts = design.kind, design.pile_type, design.sounding, design.waivers, design.rakes, plain(design.levels)
            key = repr((borehole, stated, facts, sorted(design.conditions), sorted(design.denied)))
            self._settings[design.name, borehole] = self._known_settings.setdefault(key, len(self._known_settings))
        return self._settings[design.name, borehole]

    def designs(self, trials: list[Trial]) -> list[Design | None]:
        """None where the pile does not fit the foundation's elevations."""
        keys = [
            (self.setting(it.candidate.design, it.borehole), it.candidate.mark, self._height(it.candidate))
            for it in trials
        ]
        self._level({key: it for key, it in zip(keys, trials, strict=True) if key not in self._levelled})
        self._combine([it.candidate for it in trials])
        return [self._design(trial, self._levelled[key]) for trial, key in zip(trials, keys, strict=True)]

    def _height(self, candidate: Candidate) -> Any:
        return candidate.height or plain(candidate.design.parts["cap"]).get("h")

    def _cap(self, candidate: Candidate) -> Part:
        design = candidate.design
        kept = {key: it for key, it in design.parts["cap"].items() if key not in AREAS.get(design.kind, ())}
        return kept | given({"h": candidate.height} if candidate.height else {}, "cap")

    def _unlevelled(self, trial: Trial) -> Design:
        design, mark = trial.candidate.design, trial.candidate.mark
        parts, levels = self.project.parts_at(design, trial.borehole), design.levels
        if mark:
            stated = self.project.merged([("defaults", "pile"), (*design.address, "pile")])
            parts["pile"] = {key: it for key, it in stated.items() if key not in ("type", *OF_MARK["pile"])}
            parts["pile"] |= self.catalogue.get(mark) or given({"mark": mark}, "pile")
            levels = {key: it for key, it in levels.items() if key not in OF_MARK["levels"]}
        parts["cap"] = self._cap(trial.candidate)
        return replace(design, borehole=trial.borehole, parts=parts, levels=levels, worked={})

    def _level(self, trials: dict[tuple[Any, ...], Trial]) -> None:
        designs = {key: self._unlevelled(it) for key, it in trials.items()}
        try:
            placing.level(self.project, list(designs.values()))
            self._levelled |= designs
        except Refusal:
            # The project's own faults were raised before the search, so these are of some candidates.
            self.project.faults.clear()
            keys = list(trials)
            for half in (keys[: len(keys) // 2], keys[len(keys) // 2 :]) if keys[1:] else ():
                self._level({key: trials[key] for key in half})
            self._levelled |= {} if keys[1:] else {keys[0]: None}
        self.project.remarks.clear()

    def _loading(self, candidate: Candidate) -> tuple[Any, ...]:
        """Load cases and moments in any direction make combinations that depend on the piles and the cap."""
        design = candidate.design
        if "load_cases" in self.project.document:
            return design.name, design.piles, candidate.height
        return design.name, design.piles if plain(design.settings).get("moment_in_any_direction") else ()

    def _combine(self, candidates: list[Candidate]) -> None:
        waiting = {key: it for it in candidates if (key := self._loading(it)) not in self._combinations}
        designs = [
            replace(it.design, parts=it.design.parts | {"cap": self._cap(it)}, combinations=[])
            for it in waiting.values()
        ]
        loading.combine(self.project, designs)
        for key, design in zip(waiting, designs, strict=True):
            if design.name in self.project.reactions:
                reactions.attach(design, self.project.reactions[design.name], self.project.faults)
            self.project.check()
            self._combinations[key] = [it._replace(worked=()) for it in design.combinations]
            self._heaviest[key] = max(self._combinations[key], key=_weight)

    def _design(self, trial: Trial, levelled: Design | None) -> Design | None:
        if not levelled:
            return None
        candidate, key = trial.candidate, self._loading(trial.candidate)
        listed = self._combinations[key]
        if trial.combination is not None:
            listed = [next((it for it in listed if it.name == trial.combination), self._heaviest[key])]
        cap = {key: it for key, it in levelled.parts["cap"].items() if "levels" in it.address} | self._cap(candidate)
        parts = levelled.parts | {"cap": cap | given(stated_bars(trial.bars), "cap") if trial.bars else cap}
        shift = levelled.sounding_shift
        return replace(
            candidate.design, borehole=trial.borehole, parts=parts, combinations=listed, sounding_shift=shift
        )


def at_nearest(candidate: Candidate, combination: str | None = None, bars: Bars | None = None) -> Trial:
    return Trial(candidate, candidate.design.boreholes[0], combination, bars)


def bare(layout: Layout, mark: str | None, height: float | None, borehole: str) -> Trial:
    return Trial(Candidate(layout, mark, height), borehole, HEAVIEST)

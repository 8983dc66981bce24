"""What must be read beside the verdicts: checks without an answer, warnings, and unconfirmed items."""

import re
from collections.abc import Iterator
from functools import cached_property, reduce
from operator import or_
from typing import Any

import numpy as np

from pilecode.plan import EditionUsed
from pilecode.surface.columns import Status
from pilecode.surface.wording import edition_notices, passed_over_notices, reason_of
from pilecode.text import say, shorten
from pilecode.tools.site import opening, unread
from pilecode.tools.site.verdicts import Verdicts

_ONLY = say("{} Only in combinations: {}.", "{} Только в сочетаниях: {}.")
_MORE = say("{} The same with other numbers: {} more.", "{} То же с другими числами: ещё {}.")
_AT = say("Borehole {}: {}", "Скважина {}: {}")
_MOST_NAMED = 12
_MOST_ALIKE = 3
_NUMBER = re.compile(r"[-−]?\d[\d.,]*(?:e[-+]?\d+)?")


class Remarks:
    def __init__(self, verdicts: Verdicts, lang: str) -> None:
        self._verdicts, self._evaluation, self._cells, self._lang = verdicts, verdicts.evaluation, verdicts.cells, lang
        self._reasons: dict[tuple[Any, ...], str] = {}

    def listed(self, status: Status) -> list[dict[str, Any]]:
        """Checks that are not run, or refused. The reason is that of the first combination named."""
        met: dict[int, dict[str, list[int]]] = {design: {} for design in self._verdicts.designs}
        shown = self._cells.of(met)
        for check in self._verdicts.checks:
            cells = shown[self._evaluation.counted(check, shown) == status.value]
            for design, cell in zip(self._cells.design[cells].tolist(), cells.tolist(), strict=True):
                met[design].setdefault(check, []).append(cell)
        return _by_reason(
            [
                (
                    self._reason(check, listed[0], status),
                    _place(self._cells.designs[design].name, check, [*map(self._verdicts.combination, listed)])
                    | {"borehole": self._cells.designs[design].borehole},
                )
                for design in met
                for check, listed in met[design].items()
            ]
        )

    def _reason(self, check: str, cell: int, status: Status) -> str:
        outcome, evaluation = self._verdicts.checks[check], self._evaluation
        causes, state = outcome.causes_in(cell), evaluation.states[check.partition(".")[0]]
        if status == Status.NOT_RUN:
            cases = evaluation.cases_of(self._cells.design[cell])
            specs = (cases.program if state.reads else state.program).specs
            if (lack := (check, cases.feeds.kind, *causes)) not in self._reasons:
                self._reasons[lack] = reason_of(outcome.spec, "not_run", causes, specs, self._lang)
            return self._reasons[lack]
        # One fault stops many checks, and is worded once.
        if (key := (cell, "" if causes else check, *causes)) not in self._reasons:
            design, why = (
                self._cells.designs[self._cells.design[cell]],
                opening.why_refused(evaluation, state, cell, check, self._lang),
            )
            self._reasons[key] = _AT[self._lang].format(shorten(design.borehole), why) if design.boreholes[1:] else why
        return self._reasons[key]

    def not_applicable(self, foundations: list[dict[str, Any]]) -> list[dict[str, Any]]:
        why = {
            name: reason_of(it.spec, "not_applicable", [], {}, self._lang)
            for name, it in self._verdicts.required.items()
        }
        return _by_reason(
            [(why[check], _place(it["name"], check, [])) for it in foundations for check in it["not_applicable"]]
        )

    def waived(self, foundations: list[dict[str, Any]]) -> list[dict[str, Any]]:
        return _by_reason(
            [(why, _place(it["name"], check, [])) for it in foundations for check, why in it["waivers"].items()]
        )

    @cached_property
    def _told(self) -> dict[tuple[bool, str], Any]:
        """For each remark two masks of cells: where it is made, and where the steps that make it are run."""
        found: dict[tuple[bool, str], Any] = {}
        owners = self._cells.design
        is_shown = np.isin(owners, self._verdicts.designs)
        for state in self._evaluation.states.values():
            stamps, applies = state.stamps[owners] * is_shown, state.applies()
            for stamp, cells, remark in state.remarks:
                if (cells := cells[stamps[cells] == stamp]).size:
                    if (key := (remark.is_unconfirmed, remark.text[self._lang])) not in found:
                        found[key] = np.zeros((2, self._cells.size), bool)
                    found[key][0, cells] = True
                    found[key][1] |= applies
        return found

    def _step_warnings(self) -> Iterator[dict[str, Any]]:
        """Many that differ only in their numbers are told as one."""
        alike: dict[str, dict[str, Any]] = {}
        for (is_unconfirmed, words), masks in self._told.items():
            if not is_unconfirmed:
                alike.setdefault(_NUMBER.sub("", words), {})[words] = masks
        for group in alike.values():
            if len(group) > _MOST_ALIKE:
                group = {_MORE[self._lang].format(next(iter(group)), len(group) - 1): reduce(or_, group.values())}
            yield from (self._warning(words, *masks) for words, masks in group.items())

    def _warning(self, words: str, made: Any, run: Any) -> dict[str, Any]:
        """One that holds in some combinations names them, lest it be read as true of the rest."""
        designs = np.unique(self._cells.design[made])
        names, among = (
            {self._verdicts.combination(cell): None for cell in cells.nonzero()[0].tolist()}
            for cells in (made, run & np.isin(self._cells.design, designs))
        )
        if None not in names and len(names) < len(among):
            listed = [*map(shorten, names)][:_MOST_NAMED] + ["…"] * (len(names) > _MOST_NAMED)
            words = _ONLY[self._lang].format(words, ", ".join(listed))
        return {"text": words, "foundations": list({self._cells.designs[number].name: None for number in designs})}

    @property
    def editions(self) -> list[EditionUsed]:
        project = self._evaluation.feeds.project
        used = [self._evaluation.feeds.program, *project.programs.values()]
        return list({it["id"]: it for program in used for it in program.plan["editions"]}.values())

    def warnings(self, is_search: bool) -> list[dict[str, Any]]:
        project = self._evaluation.feeds.project
        general = [warning for reading in project.readings for warning in reading.warnings]
        standing = [*passed_over_notices(self.editions), *edition_notices(self.editions)]
        general += [*project.warnings, *(notice.message for notice in standing)]
        cautions: dict[str, dict[str, None]] = {}
        fresh = (it for it in project.remarks if (False, it[0].text[self._lang]) not in self._told)
        for remark, names in (it for it in fresh if not it[0].is_unconfirmed):
            cautions.setdefault(remark.text[self._lang], {}).update(dict.fromkeys(filter(None, names)))
        for number, text in unread.warnings(self._evaluation, self._verdicts.designs, is_search):
            cautions.setdefault(text[self._lang], {})[self._cells.designs[number].name] = None
        return [
            *({"text": words, "foundations": []} for words in dict.fromkeys(it[self._lang] for it in general)),
            *self._step_warnings(),
            *({"text": words, "foundations": list(names)} for words, names in cautions.items()),
        ]

    def limits(self) -> tuple[str, ...]:
        """The words with which the warnings about a method's limits begin."""
        remarks = (remark for state in self._evaluation.states.values() for _, _, remark in state.remarks)
        return tuple({it.text[self._lang] for it in remarks if it.is_limit})

    def unconfirmed(self) -> list[str]:
        fed = [(remark.is_unconfirmed, remark.text[self._lang]) for remark, _ in self._evaluation.feeds.project.remarks]
        return list({words: None for is_unconfirmed, words in [*fed, *self._told] if is_unconfirmed})


def _place(foundation: str, check: str, combinations: list[Any]) -> dict[str, Any]:
    return {"foundation": foundation, "check": check, "combinations": combinations}


def _by_reason(found: list[tuple[str, dict[str, Any]]]) -> list[dict[str, Any]]:
    gathered: dict[str, dict[str, Any]] = {}
    for why, place in found:
        gathered.setdefault(why, {"reason": why, "cells": []})["cells"].append(place)
    return list(gathered.values())

"""A designed site: plain data for reports, and any cell's own result."""

import math
import os
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from pilecode.errors import refusal, speaking
from pilecode.programs import Editions, Folders
from pilecode.result import Result
from pilecode.text import Text, fold, say, shorten, suggestion
from pilecode.tools.site import opening, tables, text
from pilecode.tools.site.chain import TIP, chain
from pilecode.tools.site.curves import curves, values_in
from pilecode.tools.site.evaluation import Evaluation, Outcome, State
from pilecode.tools.site.feeding import Feeds
from pilecode.tools.site.outcomes import Status
from pilecode.tools.site.project import Project
from pilecode.tools.site.search import Found
from pilecode.tools.site.search import search as run_search
from pilecode.trace.citations import cited, source
from pilecode.trace.findings import edition_notices

SEARCHES = ("length", "concrete")
OWN = "-"
_NUMBERS = ("utilisation", "demand", "capacity")


def design_site(
    project: str | os.PathLike[str],
    *,
    search: str | None = None,
    edition: Editions = None,
    rules: Folders = None,
    lang: str = "en",
    strict: bool = False,
) -> "Site":
    """Check every foundation of a project file under every combination. Faulty files raise a `Refusal`.

    `search="length"` first finds the shortest piles that pass, and `"concrete"` the least concrete among the
    project's sections and layouts.
    """
    with speaking(lang):
        if search not in (None, *SEARCHES):
            raise refusal(_not_found(search, list(SEARCHES)), field="search")
        read = Project(project, edition, rules)
        if search and not read.depths:
            read.refuse(("search", TIP), say("give `from`, `to` and `step`", "задайте `from`, `to` и `step`"))
        designs, options = list(read.foundations), []
        for foundation in read.foundations if search else ():
            listed = read.options(foundation) if search == "concrete" else [foundation]
            options.append(list(range(len(designs), len(designs) + len(listed))))
            designs += listed
        read.check()
        feeds = Feeds(read)
        feeds.check(designs)
        evaluation = Evaluation(feeds, designs, strict)
        found = run_search(evaluation, options, read.depths) if search else []
        shown = [number if it.design is None else it.design for number, it in enumerate(found)]
        shown = shown or list(range(len(designs)))
        for number in (number for number in shown if number < len(read.foundations)):
            _set_own_tip(evaluation, number, read.depths[-1] if search else None)
        cells = evaluation.cells.of(shown)
        for state in evaluation.states.values():
            evaluation.run(state, cells)
        return Site(evaluation, shown, search, found, lang)


def _set_own_tip(evaluation: Evaluation, number: int, fallback: float | None) -> None:
    design = evaluation.cells.designs[number]
    if given := design.parts["pile"].get(TIP):
        program = evaluation.feeds.get(chain().links[chain().roles["length"].step], design.pile_type).program
        evaluation.set_tip(number, program.reader(TIP)(given.value))
    elif fallback:
        evaluation.set_tip(number, fallback)


class Site:
    """`foundations` has each one's verdict, `to_dict()` everything, and `result(...)` the calculation behind a cell.

    A check is named `step.check`. Its status is passed, failed, not_run (for want of data) or refused.
    """

    def __init__(self, evaluation: Evaluation, shown: list[int], search: str | None, found: list[Found], lang: str):
        self._evaluation, self._cells, self._found = evaluation, evaluation.cells, found
        self._project, self.search, self.lang = evaluation.feeds.project, search, lang
        self._shown = {self._cells.designs[number].name: number for number in shown}
        self._checks = {
            f"{step}.{name}": (state, outcome)
            for step, state in evaluation.states.items()
            for name, outcome in state.checks.items()
        }
        self.name: str = self._project.document.get("name", self._project.path.stem)

    @property
    def refused(self) -> bool:
        """Whether any check was refused."""
        return any(foundation["status"] == "refused" for foundation in self.foundations)

    @property
    def passed(self) -> bool:
        """Whether no check failed or was refused, and any search succeeded. See `not_run` for the rest."""
        return all(foundation["status"] == "passed" for foundation in self.foundations)

    def _span(self, design: int) -> range:
        return range(*self._cells.starts[design : design + 2])

    def _combination(self, cell: int) -> str | None:
        return combination.name if (combination := self._cells.combinations[cell]) else None

    def _check(self, check: str, cell: int) -> dict[str, Any]:
        outcome = self._checks[check][1]
        status = int(outcome.status[cell])
        numbers = outcome.numbers[:, cell].tolist() if status in (Status.PASSED, Status.FAILED) else [math.nan] * 3
        found = {name: value if math.isfinite(value) else None for name, value in zip(_NUMBERS, numbers, strict=True)}
        return {"check": check, "combination": self._combination(cell), "status": _STATUSES[status]} | found

    def _worst(self, design: int) -> Iterator[dict[str, Any]]:
        """Each check in its worst combination."""
        span = self._span(design)
        for check, (_, outcome) in self._checks.items():
            status = outcome.status[span.start : span.stop]
            if worst := status.max():
                used = np.nan_to_num(outcome.numbers[0, span.start : span.stop], nan=np.inf if worst > 1 else 0)
                is_made = worst in (Status.PASSED, Status.FAILED)
                yield self._check(check, span[np.where(status == worst, used if is_made else 0, -1).argmax()])

    def _governing(self, cells: range | list[int]) -> dict[str, Any] | None:
        """The greatest utilisation among the failed checks, or else among those of strength and deformation."""
        best: tuple[tuple[int, float], str, int] | None = None
        places = np.array(cells)
        for check, (state, outcome) in self._checks.items():
            status = outcome.status[places]
            rank = Status.FAILED if Status.FAILED in status else Status.PASSED
            made = places[status == rank]
            if made.size and (rank == Status.FAILED or outcome.spec["name"] not in state.link.detailing):
                used = np.nan_to_num(outcome.numbers[0, made], nan=np.inf if rank == Status.FAILED else -1)
                if best is None or (rank, used.max()) > best[0]:
                    best = (rank, used.max()), check, int(made[used.argmax()])
        return self._check(*best[1:]) if best else None

    def _value(self, outcome: Outcome, cell: int) -> Any:
        if outcome.status[cell] != Status.PASSED:
            return None
        if outcome.spec["axis"]:
            return outcome.numbers[slice(*self._cells.pile_starts[cell : cell + 2])].tolist()
        return {"boolean": bool, "integer": int}.get(outcome.spec["type"], float)(outcome.numbers[cell])

    def _role(self, role: str, cell: int) -> Any:
        step, name, _ = chain().roles[role]
        return self._value(self._evaluation.states[step].values[name], cell)

    @cached_property
    def foundations(self) -> list[dict[str, Any]]:
        """Each foundation as designed, with its governing check and each check's worst combination."""
        return [self._foundation(place, design) for place, design in enumerate(self._shown.values())]

    def _foundation(self, place: int, number: int) -> dict[str, Any]:
        design, span, checks = self._cells.designs[number], self._span(number), list(self._worst(number))
        statuses = {check["status"] for check in checks}
        tip, search = self._evaluation.tips[span.start], None
        if self.search:
            found = self._found[place]
            rejected = [
                {"check": check, "status": _STATUSES[status], "candidates": count}
                for (check, status), count in found.rejected.most_common()
            ]
            search = {"found": found.design is not None, "rejected": rejected}
            statuses |= set() if search["found"] else {"failed"}
        tip = None if tip is np.ma.masked else float(tip)
        return {
            "name": design.name,
            "status": next((status for status in ("refused", "failed") if status in statuses), "passed"),
            "complete": all(
                (outcome.status[span.start : span.stop] != Status.NOT_RUN).all() for _, outcome in self._checks.values()
            ),
            "borehole": design.borehole,
            "sounding": design.sounding or None,
            "conditions": sorted(design.conditions - {"sounding"}),
            "pile": {"type": design.pile_type} | values_in(design, "pile") | {TIP: tip},
            "cap": values_in(design, "cap"),
            "piles": [{"x": x, "y": y} for x, y in design.piles],
            "length": self._role("length", span.start),
            "concrete": self._role("concrete", span.start),
            "governing": self._governing(span),
            "checks": checks,
            "search": search,
        }

    def _cell(self, cell: int) -> dict[str, Any]:
        values = {
            f"{step}.{name}": self._value(outcome, cell)
            for step, state in self._evaluation.states.items()
            if state.applies[cell]
            for name, outcome in state.values.items()
            if outcome.status[cell] and not outcome.spec["axis"] and outcome.spec["type"] != "boolean"
        }
        checks = [self._check(check, cell) for check, (_, outcome) in self._checks.items() if outcome.status[cell]]
        if not (combination := self._cells.combinations[cell]):
            return {"name": None, "kind": None, "loads": None, "reactions": None, "values": values, "checks": checks}
        head = {"name": combination.name, "kind": combination.kind, "loads": combination.loads}
        return head | {"reactions": self._role("reactions", cell), "values": values, "checks": checks}

    def cells(self, foundation: str) -> list[dict[str, Any]]:
        """What does not depend on the load, under the name None; then each combination."""
        return [self._cell(cell) for cell in self._span(self._design(foundation))]

    def checks(self, foundation: str, combination: str | None = None) -> list[dict[str, Any]]:
        """The checks under one combination, with those that need none; by default each at its worst."""
        if combination is None:
            return list(self._worst(self._design(foundation)))
        return [check for cell in self._cells_of(foundation, combination) for check in self._cell(cell)["checks"]]

    def _cells_of(self, foundation: str, combination: str | None) -> list[int]:
        span = self._span(self._design(foundation))
        if combination is None:
            return list(span)
        names = [self._combination(cell) or OWN for cell in span]
        with speaking(self.lang):
            return sorted({span[0], span[names.index(_pick(str(combination), names))]})

    def _listed(self, status: Status) -> list[dict[str, Any]]:
        """Checks of one status, gathered by reason. The reason is that of the first combination named."""
        gathered: dict[str, dict[str, Any]] = {}
        for name, design in self._shown.items():
            span = self._span(design)
            for check, (state, outcome) in self._checks.items():
                cells = span.start + (outcome.status[span.start : span.stop] == status).nonzero()[0]
                if cells.size:
                    why = self._reason(state, outcome.spec["name"], int(cells[0]))
                    place = {"foundation": name, "check": check, "combinations": [*map(self._combination, cells)]}
                    gathered.setdefault(why, {"reason": why, "cells": []})["cells"].append(place)
        return list(gathered.values())

    def _reason(self, state: State, check: str, cell: int) -> str:
        return opening.reason(self._evaluation, state, cell, check, self.lang)

    @cached_property
    def not_run(self) -> list[dict[str, Any]]:
        return self._listed(Status.NOT_RUN)

    @cached_property
    def refusals(self) -> list[dict[str, Any]]:
        return self._listed(Status.REFUSED)

    @cached_property
    def _remarks(self) -> dict[tuple[bool, str], set[int]]:
        found: dict[tuple[bool, str], set[int]] = {}
        is_shown = np.isin(self._cells.design, list(self._shown.values()))
        for state in self._evaluation.states.values():
            for stamp, cells, remark in state.remarks:
                if (cells := cells[is_shown[cells] & (state.stamps[cells] == stamp)]).size:
                    key = remark.is_unconfirmed, remark.text[self.lang]
                    found.setdefault(key, set()).update(np.unique(self._cells.design[cells]).tolist())
        for number in self._shown.values():
            for condition in sorted(self._cells.designs[number].conditions & chain().cautions.keys()):
                found.setdefault((False, chain().cautions[condition][self.lang]), set()).add(number)
        return found

    @cached_property
    def _editions(self) -> list[dict[str, Any]]:
        bounds = (bound for state in self._evaluation.states.values() for bound in state.bounds)
        return list({it["id"]: it for bound in bounds for it in bound.feed.program.plan["editions"]}.values())

    @cached_property
    def warnings(self) -> list[dict[str, Any]]:
        """Each once, with the foundations that it concerns; none are named for the files and the editions."""
        general = [warning for reading in self._project.readings for warning in reading.warnings]
        general += [*self._project.warnings, *(notice.message for notice in edition_notices(self._editions))]
        return [{"text": words, "foundations": []} for words in dict.fromkeys(it[self.lang] for it in general)] + [
            {"text": words, "foundations": [self._cells.designs[number].name for number in sorted(designs)]}
            for (is_unconfirmed, words), designs in self._remarks.items()
            if not is_unconfirmed
        ]

    @property
    def unconfirmed(self) -> list[str]:
        return [words for is_unconfirmed, words in self._remarks if is_unconfirmed]

    @property
    def files(self) -> list[dict[str, Any]]:
        """How each file was understood."""
        return [{"file": it.file, "notes": [note[self.lang] for note in it.notes]} for it in self._project.readings]

    @cached_property
    def curves(self) -> list[dict[str, Any]]:
        """Capacity against the depth of the tip. A refused depth has None, and its reason in `refusals`."""
        designs = [self._cells.designs[number] for number in self._shown.values()]
        with speaking(self.lang):
            return curves(self._evaluation.feeds, designs, self._evaluation.strict, self.lang)

    @cached_property
    def legend(self) -> dict[str, dict[str, str]]:
        """The title, unit and source of each check and value."""
        return {
            f"{step}.{name}": {
                "title": f"{state.link.title[self.lang]}: {outcome.spec['title'][self.lang]}",
                "unit": outcome.spec.get("sides_unit") or outcome.spec.get("unit") or "",
                "source": source(cited(outcome.spec, []))[self.lang],
            }
            for step, state in self._evaluation.states.items()
            for name, outcome in (state.values | state.checks).items()
        }

    def to_dict(self) -> dict[str, Any]:
        """What `pilecode site --json` prints. Lengths are in m, loads in kN and kN·m, concrete in m³."""
        return {
            "name": self.name,
            "editions": [edition["id"] for edition in self._editions],
            "search": self.search,
            "passed": self.passed,
            "foundations": [it | {"cells": self.cells(it["name"])} for it in self.foundations],
            "not_run": self.not_run,
            "refusals": self.refusals,
            "warnings": self.warnings,
            "unconfirmed": self.unconfirmed,
            "curves": self.curves,
            "boreholes": {name: self._project.boreholes[name] for name in self._project.boreholes.groups},
            "files": self.files,
            "legend": self.legend,
        }

    def _design(self, foundation: str) -> int:
        if foundation in self._shown:
            return self._shown[foundation]
        with speaking(self.lang):
            return self._shown[_pick(foundation, list(self._shown))]

    def _locate(self, foundation: str, combination: str | None, check: str | None) -> tuple[State, int, list[str]]:
        span = self._cells_of(foundation, combination)
        if check is None:
            if not (governing := self._governing(span)):
                check = next((it for it, (_, out) in self._checks.items() if out.status[span].any()), "")
                return self._locate(foundation, combination, check)
            return self._locate(foundation, governing["combination"] or OWN, governing["check"])
        made = {
            f"{step}.{name}": (state, outcome)
            for step, state in self._evaluation.states.items()
            for name, outcome in (state.values | state.checks).items()
            if outcome.status[span].any()
        }
        known = _pick(check, [*made, *{it.partition(".")[0]: None for it in made}])
        names = [it for it in made if known in (it, it.partition(".")[0])]
        state, outcome = made[names[-1]]
        cell = max(span, key=lambda it: (outcome.status[it], np.nan_to_num(outcome.numbers[..., it]).flat[0]))
        # A whole step is opened with what it has found, unless that is nothing.
        found = [it for it in names if made[it][1].status[cell] in (Status.PASSED, Status.FAILED)] or names[-1:]
        return state, cell, [it.partition(".")[2] for it in found]

    def result(self, foundation: str, combination: str | None = None, check: str | None = None) -> Result:
        """The calculation behind a check (`cap.shear_x`), a value (`loads.N`) or a whole step (`lateral`).

        By default the check is the governing one, and the combination the worst. Raises the `Refusal` of a cell that
        was refused or not run.
        """
        with speaking(self.lang):
            state, cell, want = self._locate(foundation, combination, check)
            if want[0] in state.checks and state.checks[want[0]].unasked[cell]:
                why = self._reason(state, want[0], cell)
                raise refusal(say(why, why), field=f"{state.link.id}.{want[0]}")
            return opening.result(self._evaluation, state, cell, want, self.lang)

    def explain(
        self, foundation: str, combination: str | None = None, check: str | None = None, depth: int | None = None
    ) -> str:
        """The tree of a cell, then the trees of the values that earlier steps fed to it."""
        first = self.result(foundation, combination, check)
        state, cell, _ = self._locate(foundation, combination, check)
        results, wanted = [first], {state.link.id: dict[str, None]()}
        for earlier in reversed(self._evaluation.states.values()):
            if earlier.link.id in wanted:
                home = int(self._evaluation.home(earlier.link.id, cell))
                if earlier is not state:
                    results.append(
                        opening.result(self._evaluation, earlier, home, [*wanted[earlier.link.id]], self.lang)
                    )
                for fed, _ in opening.sources(self._evaluation, earlier, home):
                    wanted.setdefault(fed.step, {})[fed.name] = None
        return text.trees(results, depth)

    def split(self, address: str) -> tuple[str, str | None, str | None]:
        """`FOUNDATION[/COMBINATION[/CHECK]]`. Names may hold slashes, and an empty combination is the worst one."""
        parts = address.split("/")
        cut = max((n for n in range(1, len(parts) + 1) if _fits("/".join(parts[:n]), list(self._shown))), default=1)
        foundation, rest = "/".join(parts[:cut]), parts[cut:]
        names = [self._combination(cell) or OWN for cell in self._span(self._design(foundation))]
        if len(rest) < 2 or _fits("/".join(rest), names):
            return foundation, "/".join(rest) or None, None
        return foundation, "/".join(rest[:-1]) or None, rest[-1] or None

    def write(self, path: str | os.PathLike[str]) -> None:
        """A workbook of all tables, or the table of checks as CSV, TSV or Parquet."""
        with speaking(self.lang):
            if any(Path(path).resolve() == it.resolve() for it in self._project.paths):
                raise refusal(
                    say("this is one of the project's own files", "это один из исходных файлов проекта"), path
                )
            tables.write(self.to_dict(), Path(path), self.lang)

    def __repr__(self) -> str:
        return text.summary(self)


_STATUSES = [status.name.lower() for status in Status]


def _fits(written: str, names: list[str]) -> list[str]:
    return [written] if written in names else [name for name in names if fold(name) == fold(written)]


def _pick(written: str, names: list[str]) -> str:
    if len(fit := _fits(str(written), names)) != 1:
        raise refusal(_not_found(written, names))
    return fit[0]


def _not_found(written: object, names: list[str]) -> Text:
    hint, listed = suggestion(written, names), ", ".join(map(shorten, names[:80]))
    shown = shorten(written)
    return say(f"'{shown}' is not one of: {listed}.{hint['en']}", f"«{shown}» нет среди: {listed}.{hint['ru']}")

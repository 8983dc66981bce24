"""Designs a site, and offers all that is known of it."""

import os
from dataclasses import asdict
from functools import cached_property
from itertools import count
from pathlib import Path
from typing import Any

from pilecode.errors import refusal, speaking
from pilecode.garbage import collecting_seldom
from pilecode.surface.calculating import Editions, Folders
from pilecode.surface.columns import Status
from pilecode.surface.wording import cited, source
from pilecode.text import say, shorten
from pilecode.tools.design import designing, wording
from pilecode.tools.site import dxf, schedule, springs, stated, tables, text
from pilecode.tools.site.addresses import Addresses, not_found
from pilecode.tools.site.assembling import assemble, check
from pilecode.tools.site.cells import limit_cells
from pilecode.tools.site.curves import curves
from pilecode.tools.site.description import Layout, describe
from pilecode.tools.site.evaluation import Evaluation
from pilecode.tools.site.feeding import Feeds
from pilecode.tools.site.model import Design
from pilecode.tools.site.names import TIP
from pilecode.tools.site.opening import CellResult
from pilecode.tools.site.project import Project
from pilecode.tools.site.remarks import Remarks
from pilecode.tools.site.search import Found
from pilecode.tools.site.search import search as run_search
from pilecode.tools.site.source import Source
from pilecode.tools.site.springs import Spring
from pilecode.tools.site.verdicts import Verdicts
from pilecode.tools.vocabulary.messages import Vocabulary
from pilecode.tools.workbook.projects import keep_sources, open_project, self_contained, write_project

SEARCHES = ("length", "concrete", "design")


def design_site(
    project: str | os.PathLike[str] | Source,
    *,
    search: str | None = None,
    edition: Editions = None,
    rules: Folders = None,
    lang: str | None = None,
    strict: bool = False,
) -> "Site":
    """Check every foundation of a project file under every combination. Faulty files raise a `Refusal`.

    `search="length"` first finds the shortest piles that pass, and `"concrete"` the least concrete among the
    project's sections and layouts. `"design"` chooses marks, layouts, caps and bars at least cost: see `Site.design`.

    The project is a workbook or YAML. By default `lang` is that of the workbook, else English.
    """
    with speaking(lang):
        opened = project if isinstance(project, Source) else open_project(project, edition, rules)
    with speaking(lang := lang or opened.lang or "en"), collecting_seldom():
        if search not in (None, *SEARCHES):
            raise refusal(not_found(search, list(SEARCHES)), field="search")
        if search != "design":
            evaluation, shown, found = _evaluate(Project(opened, edition, rules, strict), search)
            return Site(evaluation, shown, search, found, lang)
        made = designing.design(
            opened, lambda it: _evaluate(Project(it, edition, rules, strict), None)[:2], edition, rules
        )
        site = Site(made.evaluation, made.shown, search, made.found, lang)
        site.design, site._asked = made.account, (edition, rules)
        return site


def _evaluate(read: Project, search: str | None) -> tuple[Evaluation, list[list[int]], list[Found]]:
    if search and not read.depths:
        read.refuse(("search", TIP), say("give `from`, `to` and `step`", "задайте `from`, `to` и `step`"))
    groups = assemble(read, read.foundations)
    designs, options = [design for group in groups for design in group], []
    limit_cells(designs, len(read.choices()) if search == "concrete" else int(bool(search)))
    for foundation in designs if search else ():
        _check_searchable(read, foundation)
    read.check()
    if search:
        tried = designs
        if search == "concrete":
            tried = [it for (it,) in assemble(read, [it for own in designs for it in read.options(own)])]
        each = len(tried) // len(designs)
        options = [list(range(at, at + each)) for at in range(len(designs), len(designs) + len(tried), each)]
        designs = designs + tried
    feeds = Feeds(read)
    feeds.check(designs)
    read.source.check()
    evaluation = Evaluation(feeds, designs, read.strict)
    found = run_search(evaluation, options, read.depths) if search else []
    numbers, own_designs = count(), sum(map(len, groups))
    shown = [[next(numbers) for _ in group] for group in groups]
    shown = [own if it.design is None else [it.design] for own, it in zip(shown, found, strict=False)] or shown
    for number in (number for group in shown for number in group if number < own_designs):
        _set_own_tip(evaluation, number, read.depths[-1] if search else None)
    check(evaluation, shown)
    return evaluation, shown, found


def _check_searchable(project: Project, design: Design) -> None:
    if design.levels or design.boreholes[1:] or design.parts["pile"].keys() & {"mark", "l_precast"}:
        en = "this search moves the depth of the tip at one borehole, so it takes no `levels`, `mark` or list of them"
        ru = "этот подбор меняет глубину конца по одной скважине, поэтому `levels`, `mark` и список скважин недопустимы"
        project.refuse(design.address, say(en, ru))


def _set_own_tip(evaluation: Evaluation, number: int, fallback: float | None) -> None:
    design = evaluation.cells.designs[number]
    if given := design.parts["pile"].get(TIP):
        evaluation.move_tip(number, evaluation.feeds.of(design).program.reader(TIP)(given.value))
    elif fallback:
        evaluation.move_tip(number, fallback)


def _titled(step: str, title: str) -> str:
    return title if title == step or title.startswith(f"{step}: ") else f"{step}: {title}"


class Site:
    """`foundations` has each one's verdict, `to_dict()` everything, and `result(...)` the calculation behind a cell.

    A check is named `step.check`. Its status is passed, failed, not_run, refused or waived; one that applies under no
    combination is in `not_applicable`. A foundation's is passed, incomplete (a check was not run), failed or refused.
    """

    def __init__(
        self, evaluation: Evaluation, shown: list[list[int]], search: str | None, found: list[Found], lang: str
    ):
        self._evaluation, self._found, self._verdicts = evaluation, found, Verdicts(evaluation, shown)
        self._remarks, self._addresses = Remarks(self._verdicts, lang), Addresses(self._verdicts, lang)
        self._project, self.search, self.lang = evaluation.feeds.project, search, lang
        self._designs = [evaluation.cells.designs[number] for number in self._verdicts.designs]
        self._nearest = [group[0] for group in shown]
        self.name: str = self._project.document.get("name", self._project.path.stem)
        # After `search="design"`: what was chosen, and why each next cheaper choice fails.
        self.design: dict[str, Any] | None = None
        self._asked: tuple[Editions, Folders] = None, None
        # What the title page and the title block of a note say.
        self.title = {key: str(it) for key, it in self._project.document.get("title", {}).items()}

    @property
    def status(self) -> str:
        """The worst verdict on any foundation. One that is `omitted` is incomplete."""
        statuses = {it["status"] for it in self.foundations} | ({"incomplete"} if self.omitted else set())
        return next((status for status in ("refused", "failed", "incomplete") if status in statuses), "passed")

    @property
    def refused(self) -> bool:
        """Whether any check was refused."""
        return self.status == "refused"

    @property
    def passed(self) -> bool:
        """Whether every check was run and passed, and any search succeeded."""
        return self.status == "passed"

    @property
    def complete(self) -> bool:
        """Whether no required check is left not run, and no foundation is omitted."""
        return not self.omitted and all(foundation["complete"] for foundation in self.foundations)

    @property
    def omitted(self) -> list[str]:
        """Foundations that have loads, and are not in the project."""
        return self._project.omitted

    @cached_property
    def foundations(self) -> list[dict[str, Any]]:
        """Each foundation as designed, with its governing check and each check's worst combination."""
        return [
            self._verdicts.foundation(design, self._found[place] if self.search else None)
            for place, design in enumerate(self._verdicts.shown.values())
        ]

    def cells(self, foundation: str) -> list[dict[str, Any]]:
        """What does not depend on the load, under the name None; then each combination. At the governing borehole."""
        designs = self._addresses.designs(foundation)
        design = self._verdicts.deciding(designs, list(self._verdicts.worst(designs))) if designs[1:] else designs[0]
        return [*map(self._verdicts.cell, self._verdicts.span(design))]

    def checks(self, foundation: str, combination: str | None = None) -> list[dict[str, Any]]:
        """The checks under one combination, with those that need none; by default each at its worst."""
        designs = self._addresses.designs(foundation)
        if combination is None:
            return list(self._verdicts.worst(designs))
        cells = map(self._verdicts.cell, self._addresses.cells_of(designs, combination))
        return [check for cell in cells for check in cell["checks"]]

    def _with_cells(self, foundation: dict[str, Any]) -> dict[str, Any]:
        cells = {
            self._evaluation.cells.designs[design].borehole: [*map(self._verdicts.cell, self._verdicts.span(design))]
            for design in self._verdicts.shown[foundation["name"]]
        }
        return foundation | {"cells": cells.pop(foundation["borehole"]), "cells_at_other_boreholes": cells}

    @cached_property
    def layout(self) -> Layout:
        """The axes, the boreholes, and each foundation with its outline and numbered piles."""
        with speaking(self.lang):
            return describe(self._evaluation, self._nearest)

    @cached_property
    def stiffness(self) -> list[Spring]:
        """Each pile's vertical and lateral spring, at its foundation's nearest borehole."""
        with speaking(self.lang):
            return springs.find(self._evaluation, self._nearest, self.layout)

    def write_stiffness(self, path: str | os.PathLike[str]) -> None:
        """As xlsx, CSV, TSV or Parquet."""
        with speaking(self.lang):
            keep_sources(Path(path), self._project.paths)
            springs.write(self.stiffness, Path(path), self.lang)

    @cached_property
    def not_run(self) -> list[dict[str, Any]]:
        return self._remarks.listed(Status.NOT_RUN)

    @cached_property
    def refusals(self) -> list[dict[str, Any]]:
        return self._remarks.listed(Status.REFUSED)

    @cached_property
    def waived(self) -> list[dict[str, Any]]:
        return self._remarks.waived(self.foundations)

    @cached_property
    def not_applicable(self) -> list[dict[str, Any]]:
        return self._remarks.not_applicable(self.foundations)

    @cached_property
    def warnings(self) -> list[dict[str, Any]]:
        """Each once, with the foundations that it concerns; none are named for the files and the editions."""
        found = self._remarks.warnings(self.search not in (None, "design"))
        return [it | {"text": self.worded(it["text"])} for it in found]

    @property
    def has_keys(self) -> bool:
        """Whether its author knows things by their keys, as in YAML, and not by the Russian headings of a workbook."""
        return not self._project.source.lang or self.lang != "ru"

    def worded(self, message: str) -> str:
        """A message, as the project's author knows the names in it."""
        message = self._project.source.in_words(message)
        return message if self.has_keys else self.vocabulary.text(message)

    @property
    def outside_limits(self) -> list[dict[str, Any]]:
        """Those of the `warnings` which say that a method is used outside its limits."""
        starts = tuple(map(self._project.source.in_words, self._remarks.limits()))
        return [it for it in self.warnings if it["text"].startswith(starts)]

    @property
    def unconfirmed(self) -> list[str]:
        return self._remarks.unconfirmed()

    @property
    def files(self) -> list[dict[str, Any]]:
        """How each file was understood."""
        return [{"file": it.file, "notes": [note[self.lang] for note in it.notes]} for it in self._project.readings]

    @property
    def descriptions(self) -> dict[str, list[str]]:
        """By borehole, each stratum's soil in the survey's own words."""
        return {
            name: [shorten(row.places["soil"].cell.text, 300) if "soil" in row.places else "" for row in rows]
            for name, rows in self._project.boreholes.groups.items()
        }

    @cached_property
    def curves(self) -> list[dict[str, Any]]:
        """Capacity against the depth of the tip. A refused depth has None, and its reason in `refusals`."""
        with speaking(self.lang):
            return curves(self._evaluation.feeds, self._designs, self._evaluation.strict, self.lang)

    @cached_property
    def legend(self) -> dict[str, dict[str, str]]:
        """The title, unit and source of each check and value."""
        lang = self.lang
        return {
            name: {
                "title": _titled(state.title[lang], outcome.spec["title"][lang]),
                "unit": outcome.spec.get("sides_unit") or outcome.spec.get("unit") or "",
                "source": source(cited(outcome.spec, []))[lang],
            }
            for state in self._evaluation.states.values()
            for name, outcome in state.outcomes.items()
        }

    @cached_property
    def vocabulary(self) -> Vocabulary:
        """The words for the names in its messages."""
        programs = [*self._project.programs.values(), self._evaluation.feeds.program]
        specs = {name: spec for program in programs for name, spec in program.specs.items()}
        steps = {name: title for program in programs for name, title in program.plan["call_titles"].items()}
        return Vocabulary(self.lang, {name: {"title": title} for name, title in steps.items()} | specs)

    def to_dict(self) -> dict[str, Any]:
        """What `pilecode site --json` prints. Lengths are in m, loads in kN and kN·m, concrete in m³."""
        return {
            "name": self.name,
            "editions": [edition["id"] for edition in self._remarks.editions],
            "documents": [edition["document"][self.lang] for edition in self._remarks.editions],
            "search": self.search,
            **({"design": self.design} if self.design else {}),
            "status": self.status,
            "passed": self.passed,
            "complete": self.complete,
            "omitted": self.omitted,
            "foundations": [self._with_cells(it) for it in self.foundations],
            "layout": asdict(self.layout),
            "not_run": self.not_run,
            "refusals": self.refusals,
            "waived": self.waived,
            "not_applicable": self.not_applicable,
            "warnings": self.warnings,
            "unconfirmed": self.unconfirmed,
            "curves": self.curves,
            "boreholes": {name: self._project.boreholes[name] for name in self._project.boreholes.groups},
            "stated": stated.described(self._evaluation.feeds, self._designs, self.lang),
            "strata_columns": stated.strata_columns(self._evaluation.feeds, self.lang),
            "files": self.files,
            "legend": self.legend,
        }

    def result(self, foundation: str, combination: str | None = None, check: str | None = None) -> CellResult:
        """The calculation behind a check (`cap.shear_x`), a value (`loads.N`), a step (`lateral`) or `all`.

        By default the check is the governing one, and the combination the worst. Raises the `Refusal` of a cell that
        was refused or not run. `Ф-1@С-2` names a borehole; by default it is the worst too.
        """
        self._prepare(check)
        return self._addresses.result(foundation, combination, check)

    def _prepare(self, check: str | None) -> None:
        """Springs are found only when they are asked for."""
        if check and check.partition(".")[0] == "springs":
            _ = self.stiffness

    def explain(
        self, foundation: str, combination: str | None = None, check: str | None = None, depth: int | None = None
    ) -> str:
        """The tree of a cell, down to the column's load and the cells of the tables."""
        self._prepare(check)
        return self._addresses.explain(foundation, combination, check, depth)

    def split(self, address: str) -> tuple[str, str | None, str | None]:
        """`FOUNDATION[@BOREHOLE][/COMBINATION[/CHECK]]`. Names may hold slashes. An empty combination is the worst."""
        return self._addresses.split(address)

    def write(self, path: str | os.PathLike[str]) -> None:
        """A workbook of all tables, or the table of checks as CSV, TSV or Parquet."""
        with speaking(self.lang):
            keep_sources(Path(path), self._project.paths)
            tables.write(
                self.to_dict(), self.vocabulary, Path(path), self.lang, schedule.sheets(self.layout, self.lang)
            )

    def write_plan(self, path: str | os.PathLike[str]) -> None:
        """The pile field as DXF, in mm."""
        with speaking(self.lang):
            keep_sources(Path(path), self._project.paths)
            dxf.write(self.layout, Path(path), self.lang, str(self.name), self.passed)

    def write_design(self, path: str | os.PathLike[str]) -> None:
        """The project as `search="design"` has designed it, as a workbook or YAML. One that fails is refused."""
        with speaking(self.lang):
            keep_sources(Path(path), self._project.paths)
            if not self.design or self.status in ("failed", "refused"):
                en, ru = "not written: no design that passes was found", "не записан: проходящее решение не найдено"
                raise refusal(say(en, ru), Path(path))
            document, _ = self_contained(self._project.source, Path(path).parent)
            edition, rules = self._asked
            document |= {"edition": [it["id"] for it in self._remarks.editions]} if edition else {}
            write_project(document, path, lang=self.lang, rules=rules)

    def __repr__(self) -> str:
        account = [wording.told(self.design, self.status, self.legend, self.lang)] if self.design else []
        return "\n\n".join([text.summary(self), *account])

"""Designs a site, and offers all that is known of it."""

import os
from functools import cached_property
from pathlib import Path
from typing import Any

from pilecode.errors import refusal, speaking
from pilecode.garbage import collecting_seldom
from pilecode.surface.calculating import Editions, Folders
from pilecode.surface.columns import Status
from pilecode.surface.wording import cited, source
from pilecode.text import say
from pilecode.tools.site import stated, tables, text
from pilecode.tools.site.addresses import Addresses, not_found
from pilecode.tools.site.cells import limit_cells
from pilecode.tools.site.curves import curves
from pilecode.tools.site.evaluation import Evaluation
from pilecode.tools.site.feeding import Feeds
from pilecode.tools.site.names import TIP
from pilecode.tools.site.opening import CellResult
from pilecode.tools.site.project import Project
from pilecode.tools.site.remarks import Remarks
from pilecode.tools.site.search import Found
from pilecode.tools.site.search import search as run_search
from pilecode.tools.site.source import Source
from pilecode.tools.site.verdicts import Verdicts
from pilecode.tools.workbook.projects import keep_sources, open_project

SEARCHES = ("length", "concrete")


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
    project's sections and layouts.

    The project is a workbook or YAML. By default `lang` is that of the workbook, else English.
    """
    with speaking(lang):
        opened = project if isinstance(project, Source) else open_project(project, edition, rules)
    with speaking(lang := lang or opened.lang or "en"), collecting_seldom():
        if search not in (None, *SEARCHES):
            raise refusal(not_found(search, list(SEARCHES)), field="search")
        read = Project(opened, edition, rules)
        if search and not read.depths:
            read.refuse(("search", TIP), say("give `from`, `to` and `step`", "задайте `from`, `to` и `step`"))
        limit_cells(read.foundations, len(read.choices()) if search == "concrete" else int(bool(search)))
        designs, options = list(read.foundations), []
        for foundation in read.foundations if search else ():
            listed = read.options(foundation) if search == "concrete" else [foundation]
            options.append(list(range(len(designs), len(designs) + len(listed))))
            designs += listed
        read.check()
        feeds = Feeds(read)
        feeds.check(designs)
        read.source.check()
        evaluation = Evaluation(feeds, designs, strict)
        found = run_search(evaluation, options, read.depths) if search else []
        shown = [number if it.design is None else it.design for number, it in enumerate(found)]
        shown = shown or list(range(len(designs)))
        for number in (number for number in shown if number < len(read.foundations)):
            _set_own_tip(evaluation, number, read.depths[-1] if search else None)
        evaluation.run(list(evaluation.states.values()), shown)
        return Site(evaluation, shown, search, found, lang)


def _set_own_tip(evaluation: Evaluation, number: int, fallback: float | None) -> None:
    design = evaluation.cells.designs[number]
    if given := design.parts["pile"].get(TIP):
        evaluation.move_tip(number, evaluation.feeds.program.reader(TIP)(given.value))
    elif fallback:
        evaluation.move_tip(number, fallback)


def _titled(step: str, title: str) -> str:
    return title if title == step or title.startswith(f"{step}: ") else f"{step}: {title}"


class Site:
    """`foundations` has each one's verdict, `to_dict()` everything, and `result(...)` the calculation behind a cell.

    A check is named `step.check`. Its status is passed, failed, not_run, refused or waived; one that applies under no
    combination is in `not_applicable`. A foundation's is passed, incomplete (a check was not run), failed or refused.
    """

    def __init__(self, evaluation: Evaluation, shown: list[int], search: str | None, found: list[Found], lang: str):
        self._evaluation, self._found, self._verdicts = evaluation, found, Verdicts(evaluation, shown)
        self._remarks, self._addresses = Remarks(self._verdicts, lang), Addresses(self._verdicts, lang)
        self._project, self.search, self.lang = evaluation.feeds.project, search, lang
        self._designs = [evaluation.cells.designs[number] for number in shown]
        self.name: str = self._project.document.get("name", self._project.path.stem)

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
        """Foundations that have loads and are not in the project."""
        return self._project.omitted

    @cached_property
    def foundations(self) -> list[dict[str, Any]]:
        """Each foundation as designed, with its governing check and each check's worst combination."""
        return [
            self._verdicts.foundation(design, self._found[place] if self.search else None)
            for place, design in enumerate(self._verdicts.shown.values())
        ]

    def cells(self, foundation: str) -> list[dict[str, Any]]:
        """What does not depend on the load, under the name None; then each combination."""
        return [*map(self._verdicts.cell, self._addresses.cells_of(foundation, None))]

    def checks(self, foundation: str, combination: str | None = None) -> list[dict[str, Any]]:
        """The checks under one combination, with those that need none; by default each at its worst."""
        if combination is None:
            return list(self._verdicts.worst(self._addresses.design(foundation)))
        cells = map(self._verdicts.cell, self._addresses.cells_of(foundation, combination))
        return [check for cell in cells for check in cell["checks"]]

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
        return self._remarks.warnings(bool(self.search))

    @property
    def unconfirmed(self) -> list[str]:
        return self._remarks.unconfirmed()

    @property
    def files(self) -> list[dict[str, Any]]:
        """How each file was understood."""
        return [{"file": it.file, "notes": [note[self.lang] for note in it.notes]} for it in self._project.readings]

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

    def to_dict(self) -> dict[str, Any]:
        """What `pilecode site --json` prints. Lengths are in m, loads in kN and kN·m, concrete in m³."""
        return {
            "name": self.name,
            "editions": [edition["id"] for edition in self._remarks.editions],
            "documents": [edition["document"][self.lang] for edition in self._remarks.editions],
            "search": self.search,
            "status": self.status,
            "passed": self.passed,
            "complete": self.complete,
            "omitted": self.omitted,
            "foundations": [it | {"cells": self.cells(it["name"])} for it in self.foundations],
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
        was refused or not run.
        """
        return self._addresses.result(foundation, combination, check)

    def explain(
        self, foundation: str, combination: str | None = None, check: str | None = None, depth: int | None = None
    ) -> str:
        """The tree of a cell, down to the column's load and the cells of the tables."""
        return self._addresses.explain(foundation, combination, check, depth)

    def split(self, address: str) -> tuple[str, str | None, str | None]:
        """`FOUNDATION[/COMBINATION[/CHECK]]`. Names may hold slashes, and an empty combination is the worst one."""
        return self._addresses.split(address)

    def write(self, path: str | os.PathLike[str]) -> None:
        """A workbook of all tables, or the table of checks as CSV, TSV or Parquet."""
        with speaking(self.lang):
            keep_sources(Path(path), self._project.paths)
            tables.write(self.to_dict(), Path(path), self.lang)

    def __repr__(self) -> str:
        return text.summary(self)

"""What a revision does to stored work of any kind: cases, records and the projects of sites."""

import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pilecode.comparing import agree
from pilecode.errors import Refusal
from pilecode.surface.calculating import Folders
from pilecode.surface.changes import Comparison, FileImpact, Impact, Shift, Side, impact_on, status_shift
from pilecode.text import say
from pilecode.yaml_reader import read_document

if TYPE_CHECKING:
    from pilecode.tools.site.result import Site

_VERDICTS = {"passed": True, "failed": False}
_ABSENT = {"status": "not_applicable", "utilisation": None, "combination": None}
_SITE_STATUS = {
    "passed": say("passes", "выполняется"),
    "incomplete": say("not fully checked", "проверен не полностью"),
    "failed": say("FAILS", "НЕ ВЫПОЛНЯЕТСЯ"),
    "refused": say("refused", "отказ"),
}


def impact(
    old: Side,
    new: Side,
    files: str | os.PathLike[str] | Iterable[str | os.PathLike[str]] = (),
    *,
    rules: Folders = None,
    lang: str = "en",
) -> Impact:
    """`files` are cases, records, projects of sites, or folders of them. Each is run in both editions."""
    return impact_on(_any_file, old, new, files, rules, lang)


def _any_file(comparison: Comparison, path: Path) -> FileImpact:
    if path.suffix.lower() == ".xlsx":
        from pilecode.tools.workbook.projects import open_project

        try:
            workbook = open_project(path, None, comparison.sides[0].folders)
        except Refusal as error:
            return FileImpact(str(path), refusals={"": error.describe(comparison.lang)})
        return _project(comparison, path, workbook.document.get("edition"))
    outcome = comparison.of_case(path)
    if "" in outcome.refusals:
        with suppress(Refusal):
            document = read_document(path)
            if isinstance(document, dict) and "foundations" in document and "calculation" not in document:
                return _project(comparison, path, document.get("edition"))
    return outcome


def _project(comparison: Comparison, path: Path, named: Any) -> FileImpact:
    """The piles are as the project gives them: no length is sought."""
    # A comparison of cases alone is spared the import of all that a site needs.
    from pilecode.tools.site.result import design_site

    outcome, sites = FileImpact(str(path)), []
    own = [str(name) for name in (named if isinstance(named, list) else [named]) if name]
    for side in comparison.sides:
        editions = comparison.beside(side, own).editions
        try:
            sites.append(design_site(path, edition=editions, rules=side.folders, lang=comparison.lang))
        except Refusal as error:
            outcome.refusals[side.editions[0]] = error.describe(comparison.lang)
    if not outcome.refusals:
        for old, new in zip(sites[0].foundations, sites[1].foundations, strict=True):
            outcome.shifts += _shifts(comparison, sites, old, new)
        for side, site in zip(comparison.sides, sites, strict=True):
            if reasons := dict.fromkeys(refused["reason"] for refused in site.refusals):
                outcome.refusals[side.editions[0]] = "\n".join(reasons)
    return outcome


def _shifts(comparison: Comparison, sites: list["Site"], old: dict[str, Any], new: dict[str, Any]) -> Iterator[Shift]:
    """Each check of one foundation in its worst combination. Only a flip is traced to its causes, which is slow."""
    foundation, lang = old["name"], comparison.lang
    if old["status"] != new["status"]:
        yield Shift(foundation, _SITE_STATUS[old["status"]][lang], _SITE_STATUS[new["status"]][lang], "", [])
    checks = [{check["check"]: check for check in side["checks"]} for side in (old, new)]
    for name in checks[0] | checks[1]:
        was, now = (side.get(name, _ABSENT) for side in checks)
        verdicts = [_VERDICTS.get(check["status"]) for check in (was, now)]
        shares = [was["utilisation"], now["utilisation"]]
        if verdicts[0] != verdicts[1] or not agree(*shares):
            causes: list[str] = []
            if set(verdicts) == {True, False}:
                failing = (now if verdicts[0] else was)["combination"]
                with suppress(Refusal):
                    causes = comparison.causes(name, *(site.result(foundation, failing, name) for site in sites))
            yield Shift(f"{foundation}/{name}", verdicts[0], verdicts[1], "", causes, True, shares)
        yield from status_shift(f"{foundation}/{name}", was["status"], now["status"], lang)

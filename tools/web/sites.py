"""An uploaded site: its verdicts, one foundation's cells, and the case behind a cell."""

import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from pilecode import Record
from pilecode.errors import refusal
from pilecode.files import write_atomically
from pilecode.surface.wording import show_value
from pilecode.text import say, shorten
from pilecode.tools.report.api import document
from pilecode.tools.report.site import curve_figures
from pilecode.tools.site import schedule, tables, text
from pilecode.tools.site.addresses import OWN
from pilecode.tools.site.result import SEARCHES, Site, design_site
from pilecode.tools.web.cases import for_the_form
from pilecode.tools.web.messages import Call, Download, Json
from pilecode.tools.web.reports import FORMATS, as_pictures, rendered
from pilecode.tools.web.uploads import hiding, is_plain_name, scratch_folder, stored, without_folder, written
from pilecode.validation import validate
from pilecode.yaml_reader import read_document

_MAX_KEPT = 3
_MAX_FOLDERS = 5
_ONE_PROJECT = say(
    "choose one project file (.yaml or .json) together with the files that it names",
    "выберите один файл проекта (.yaml или .json) вместе с файлами, которые в нём названы",
)
_GONE = say("the server no longer holds this site: upload it again", "площадки на сервере уже нет: загрузите её снова")


class Kept(NamedTuple):
    """`folder` is where the files were while they were read."""

    site: Site
    folder: Path


def run(call: Call) -> Json:
    search, sites = call.choice("search", ("", *SEARCHES), "") or None, call.workspace.sites
    with scratch_folder(call) as folder:
        paths = stored(call.get("files", list), folder)
        projects = [path for path in paths if path.suffix.lower() in (".yaml", ".yml", ".json")]
        if len(projects) != 1:
            raise refusal(_ONE_PROJECT, field="files")
        stated = read_document(project := projects[0])
        validate(stated, "project", str(project))
        for name in _named_files(stated["files"]):
            _supply(name, paths, project)
        named = stated.get("edition", ())
        folders = call.workspace.select([named] if isinstance(named, str) else named).folders
        site = design_site(project, search=search, rules=folders, lang=call.lang, strict=call.flag("strict"))
        sites[key := secrets.token_hex(8)] = Kept(site, folder)
        for old in list(sites)[:-_MAX_KEPT]:
            del sites[old]
        return _summary(key, sites[key])


def _named_files(entry: Any) -> Iterator[str]:
    for key, value in entry.items() if isinstance(entry, dict) else enumerate(entry):
        if key in ("file", "elements") and isinstance(value, str):
            yield value
        elif key not in ("table", "elements") and isinstance(value, dict | list):
            yield from _named_files(value)


def _supply(name: str, uploads: list[Path], project: Path) -> None:
    """Put the upload where the project looks for it. A name that could lead anywhere else is refused."""
    parts, shown = [part for part in name.replace("\\", "/").split("/") if part != "."], shorten(name, 100)
    if not 0 < len(parts) <= _MAX_FOLDERS or not all(map(is_plain_name, parts)):
        en, ru = (
            f"'{shown}' lies outside the upload: name the file alone",
            f"«{shown}» вне загрузки: оставьте имя файла",
        )
        raise refusal(say(en, ru), project)
    upload = next((path for path in uploads if path.name == parts[-1]), None)
    if upload is None:
        en, ru = f"'{shown}' is not among the files: choose it too", f"«{shown}» нет среди файлов: выберите и его"
        raise refusal(say(en, ru), project)
    place = project.parent.joinpath(*parts)
    if any(other != place for other in project.parent.glob("*/**/*") if other.name == place.name):
        raise refusal(say("two files have this name: rename one", "два файла с таким именем: переименуйте один"), shown)
    if place != upload:
        try:
            place.parent.mkdir(parents=True, exist_ok=True)
        except OSError:
            raise refusal(say("a file has the name of this folder", "есть файл с именем этой папки"), shown) from None
        write_atomically(place, upload.read_bytes())


@contextmanager
def _opened(call: Call) -> Iterator[Kept]:
    if call.id not in call.workspace.sites:
        raise refusal(_GONE)
    with hiding((kept := call.workspace.sites[call.id]).folder):
        yield kept


def summary(call: Call) -> Json:
    with _opened(call) as kept:
        return _summary(call.id, kept)


def _summary(key: str, kept: Kept) -> Json:
    site = kept.site
    data = {name: getattr(site, name) for name in ("name", "lang", "search", "status", "passed", "legend", "files")}
    data |= {name: getattr(site, name) for name in ("not_run", "refusals", "warnings", "unconfirmed")}
    data |= {name: getattr(site, name) for name in ("complete", "omitted", "waived", "not_applicable")}
    data["foundations"] = [found | {"verdict": text.verdict(found, site.lang)} for found in site.foundations]
    told: Json = without_folder(data, kept.folder)
    return {"id": key} | told


def foundation(call: Call) -> Json:
    """Without a combination, each check at its worst and the values that need no load."""
    with _opened(call) as (site, _):
        name, combination = call.get("name", str), call.get("combination", str, "") or None
        checks, cells = site.checks(name, combination), site.cells(name)

    def shown(item: str, value: Any) -> str:
        return show_value(value, site.legend[item]["unit"], call.lang)

    return {
        "combinations": [cell["name"] for cell in cells[1:]],
        "checks": [
            check
            | {"combination": check["combination"] or OWN, "status_text": text.WORDS[check["status"]][call.lang]}
            | {"sides_text": [shown(check["check"], check[x]) for x in ("demand", "capacity") if check[x] is not None]}
            for check in checks
        ],
        "values": [
            {"name": item, "combination": cell["name"] or OWN, "value": value, "text": shown(item, value)}
            for cell in cells
            if cell["name"] in (None, combination)
            for item, value in cell["values"].items()
            if value is not None
        ],
    }


def curves(call: Call) -> Json:
    with _opened(call) as (site, folder):
        refused = [
            {"borehole": curve["borehole"], "tip_depth": depth, "reason": reason}
            for curve in site.curves
            for depth, reason in zip(curve["tip_depth"], curve["refusals"], strict=True)
            if reason
        ]
        return as_pictures(curve_figures(site.curves, site.lang)) | {"refused": without_folder(refused, folder)}


def cell_case(call: Call) -> Json:
    with _opened(call) as (site, _):
        place = (call.get(key, str, "") or None for key in ("combination", "check"))
        result = site.result(call.get("foundation", str), *place)
    worst = [f"{check.id}[{check.row}]" for check in result.checks if check.row]
    return {"case": for_the_form(call, Record(result.to_record()).case), "step": [*worst, *result.trace["roots"]][0]}


def site_file(call: Call) -> Download:
    format = call.choice("format", ("xlsx", "dxf", *FORMATS), "xlsx")
    with _opened(call) as (site, folder):
        if format in FORMATS:
            return rendered(without_folder(document(site, site.lang, call.flag("full")), folder), site.name, format)
        if format == "dxf":
            return written(call, site.name, ".dxf", site.write_plan)
        data, schedules = without_folder(site.to_dict(), folder), schedule.sheets(site.layout, site.lang)
        return written(
            call, site.name, ".xlsx", lambda path: tables.write(data, site.vocabulary, path, site.lang, schedules)
        )

"""Comparing editions, and trying out a revised table."""

from pathlib import Path

import pilecode
from pilecode.errors import Refusal, refusal
from pilecode.surface.calculating import programs
from pilecode.surface.changes import KINDS
from pilecode.text import say
from pilecode.tools.report.changes import Changes
from pilecode.tools.revising.tables import export_table, import_table
from pilecode.tools.sheets.writing import SUFFIXES
from pilecode.tools.web.browsing import chosen, library_with
from pilecode.tools.web.cases import held_case, held_in
from pilecode.tools.web.forms import form_inputs
from pilecode.tools.web.messages import Call, Download, Json
from pilecode.tools.web.uploads import scratch_folder, stored, without_folder, written


def sides(call: Call) -> Json:
    """Two ids of known editions. Anything else would be taken for a folder."""
    old, new = (call.choice(side, call.workspace.editions) for side in ("old", "new"))
    folders = dict.fromkeys(folder for side in (old, new) for folder in call.workspace.select([side]).folders)
    return {"old": old, "new": new, "rules": list(folders), "lang": call.lang}


def diff(call: Call) -> Json:
    found = pilecode.diff(**sides(call))
    data, words = found.to_dict(), Changes(found)
    for change, entry in zip(found.changes, data["changes"], strict=True):
        entry |= {"kind_text": KINDS[change.kind][call.lang], "text": words.describe(change)}
    return data | {"caveats": found.caveats()}


def impact(call: Call) -> Json:
    with scratch_folder(call) as folder:
        paths = stored(call.get("files", list, []), folder)
        # A case read from a file may name other files, and `impact` would read them.
        for path in paths:
            _refuse_named_files(call, path)
        found = pilecode.impact(files=paths, **sides(call))
        data: Json = without_folder(found.to_dict(), folder)
    for file, entry in zip(found.files, data["files"], strict=True):
        for shift, told in zip(file.shifts, entry["shifts"], strict=True):
            told |= {"flips": shift.flips, "text": shift.lines(call.lang)[0]}
    return data | {"needs_attention": found.needs_attention}


def _refuse_named_files(call: Call, path: Path) -> None:
    case = held_case(held_in(path.name, path.read_bytes()))
    try:
        for editions in ([call.get("old", str)], [call.get("new", str)]):
            form_inputs(programs.program(case.calculation, call.workspace.select(editions)), case.inputs)
    except Refusal as error:
        raise Refusal(fault.located(path.name) for fault in error.faults) from None


def table_file(call: Call) -> Download:
    library_with(call, "table")
    suffix = "." + call.choice("format", [suffix[1:] for suffix in SUFFIXES], "xlsx")
    return written(call, call.id, suffix, lambda path: export_table(call.id, path, **chosen(call)))


def table_import(call: Call) -> Json:
    base = library_with(call, "table").edition_of(call.id)
    workspace, lang, dry_run = call.workspace, call.lang, call.flag("dry_run")
    extended = base.parent if base.parent and workspace.is_revision(base.id) else base
    if not workspace.is_revision(f"{extended.id}-revised"):
        en = f"{extended.id}-revised was given with --rules: import into that edition, not {extended.id}"
        raise refusal(say(en, f"{extended.id}-revised задана в --rules: импортируйте в неё, а не в {extended.id}"))
    with scratch_folder(call) as folder:
        revision = import_table(
            call.id,
            *stored([call.get("file", dict)], folder),
            into=workspace.revision_folder(base),
            source=call.get("source", str),
            evidence=call.get("evidence", str),
            date=call.get("date", str, "") or None,
            sheet=call.get("sheet", str, "") or None,
            dry_run=dry_run,
            edition=extended.id,
            rules=workspace.folders,
            lang=lang,
        )
        workspace.find_revisions()
        return {
            "edition": revision.edition,
            "extends": extended.id,
            "version": revision.version,
            "saved": not dry_run,
            "changes": [change[lang] for change in revision.changes],
            "warnings": without_folder([warning[lang] for warning in revision.warnings], folder),
            "reached": revision.reached,
        }


def revision_archive(call: Call) -> Download:
    return Download(f"{call.id}.zip", call.workspace.archive(call.id))


def revision_discard(call: Call) -> Json:
    call.workspace.discard(call.id)
    return {"discarded": call.id}

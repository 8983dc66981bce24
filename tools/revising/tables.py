"""`table export` and `table import`."""

import csv
import datetime
import io
import os
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import product
from pathlib import Path
from typing import Any

from pilecode.errors import Fault, Refusal, RuleError, refusal, speaking
from pilecode.surface.calculating import Editions, Folders, programs
from pilecode.surface.knowledge import LOST, address, build_table, changed_cells, columns_named, printed_row
from pilecode.text import LANGUAGES, Text, say, verbatim
from pilecode.tools.revising import second_heading
from pilecode.tools.revising.folder import Draft, OwnFolder, revise
from pilecode.tools.revising.layout import SheetTable, rows_of, title_of, with_one_header_row
from pilecode.tools.revising.reach import find_one, table_reached
from pilecode.tools.revising.revision import Revision, evidence_change, is_weaker, provenance
from pilecode.tools.revising.slips import axis_keys, cell_keys, likely_slips
from pilecode.tools.sheets.reading import read_sheet
from pilecode.tools.sheets.writing import write_sheets
from pilecode.tools.yaml_text import to_yaml
from pilecode.units import UnitError

Table = dict[str, Any]


def export_table(
    table: str,
    file: str | os.PathLike[str],
    *,
    decimal_point: bool = False,
    edition: Editions = None,
    rules: Folders = None,
    lang: str = "en",
) -> str:
    """Write a table, given by id or printed number, as .xlsx, .csv, .tsv or .parquet. Gives its id.

    CSV has semicolons and decimal commas, as Russian Excel needs, unless `decimal_point`.
    """
    with speaking(lang):
        library, path = programs.library(programs.select(edition, rules)), Path(file)
        found = library.table(table_id := find_one(library, table, "table"))
        decimal_comma = not decimal_point and path.suffix.lower() in (".csv", ".tsv")
        rows = rows_of(found, decimal_comma)
        if over := printed_row(found, lang):
            rows.insert(0, [*over])
        is_parquet = path.suffix.lower() == ".parquet"
        rows = with_one_header_row(rows, found) if is_parquet else [[title_of(found, lang)], *rows]
        write_sheets(path, {table_id: rows}, decimal_comma=decimal_comma)
        return table_id


def import_table(
    table: str,
    file: str | os.PathLike[str],
    *,
    into: str | os.PathLike[str],
    source: str,
    evidence: str,
    date: str | datetime.date | None = None,
    reason: str | None = None,
    sheet: str | None = None,
    replace_marks: bool = False,
    dry_run: bool = False,
    edition: Editions = None,
    rules: Folders = None,
    lang: str = "en",
) -> Revision:
    """Save the grid in `file` as a new version of `table` in the edition in `into`, if all that uses it compiles.

    Unchanged cells with a weaker mark than `evidence` keep it, unless `replace_marks`.
    """
    with speaking(lang):
        stated, path = provenance(source, date, evidence, reason), Path(file)
        draft = partial(_draft, table, path, sheet, stated, replace_marks)
        return revise(draft, into, edition, rules, dry_run)


def _draft(table: str, path: Path, sheet: str | None, stated: Table, replace_marks: bool, folder: OwnFolder) -> Draft:
    evidence = stated["evidence"]
    old = folder.library.table(table_id := find_one(folder.library, table, "table"))
    own = folder.edition_for(table_id)
    found = SheetTable(read_sheet(path, sheet, usual=table_id), old, folder.library.ids("table"))
    new = _built(old, found)
    revision = Revision(table_id, old["version"] + 1, own.id)
    target, documents = own.file_of("table", table_id)
    if len(documents) > 1:
        raise refusal(say("keep one table in each file", "в файле должна быть одна таблица"), target)
    description = {"format": 1, "table": table_id} | _without_content(documents[0] if documents else {})
    description |= {"version": revision.version, **stated}
    marks = [] if replace_marks else _weaker_marks(old, new, evidence)
    grid = io.StringIO()
    csv.writer(grid, lineterminator="\n").writerows([*_second_row(new, found), *found.grid])
    files = {
        target.with_suffix(".csv"): grid.getvalue().encode(),
        target: to_yaml(description | ({"cells": marks} if marks else {})).encode(),
    }
    try:
        with own.trial(files, path) as library:
            new = library.table(table_id)
            revision.reached = table_reached(library, old, new)
    except Refusal as error:
        # A rule that misses its heading says so in terms of the rule, not of the sheet.
        raise Refusal([*(Fault(text, str(path)) for text in _missing(old, new)), *error.faults]) from None
    revision.changes = [*_changes(old, new), evidence_change(table_id, old, evidence)]
    revision.warnings = [*found.skipped_notes(), *_warnings(old, new, found)]
    if count := len(marks):
        en = f"cells that keep their weaker mark: {count}; --replace-marks gives them yours"
        revision.warnings.append(say(en, f"ячеек с прежней, более слабой отметкой: {count}; см. --replace-marks"))
    return revision, own, files


def _second_row(table: Table, found: SheetTable) -> list[list[str]]:
    """The sheet's own, else the old one. That is left to be inherited if it names a column that is no longer there."""
    if "second_heading" not in table:
        return []
    words = found.words or table["second_heading"]["words"]
    is_whole = found.words or sum(map(len, words)) == len(table["second_heading"]["numbers"])
    return [second_heading.stored_row(table, words)] if is_whole else []


def _without_content(description: Table) -> Table:
    return {key: value for key, value in description.items() if key not in ("lost", "cells")}


def _built(old: Table, found: SheetTable) -> Table:
    """The sheet's table, with any fault laid at the sheet's own row."""
    file = found.sheet.file
    try:
        return build_table(_without_content(old), found.grid, file, old.get("second_heading", {}).get("numbers"))
    except Refusal as error:
        raise Refusal(replace(fault, line=found.cells[fault.line - 1][0].row) for fault in error.faults) from None
    except (RuleError, UnitError) as error:
        raise refusal(str(error), file) from None


def _headings(table: Table) -> list[dict[str, str]]:
    names = [axis["name"] for axis in table["axes"]]
    return [dict(zip(names, labels, strict=True)) for labels in product(*(axis["labels"] for axis in table["axes"]))]


def _weaker_marks(old: Table, new: Table, evidence: str) -> list[dict[str, Any]]:
    """A new grid drops the old marks of cells, which would raise the doubtful ones unseen."""
    places, headings, marks = {key: place for place, key in enumerate(cell_keys(new))}, _headings(new), []
    for place, key in enumerate(cell_keys(old)):
        mark = old["marks"].get(str(place), {})
        is_same = key in places and new["values"][places[key]] == old["values"][place]
        if is_same and is_weaker(mark.get("evidence", evidence), evidence):
            marks.append({"at": headings[places[key]], **mark})
    return marks


def _heading_pairs(old: Table, new: Table) -> Iterator[tuple[str, str | None, str | None]]:
    """Each axis name with a heading as it was and as it is."""
    before, after = (columns_named(table) for table in (old, new))
    yield from ((word, before.get(word), after.get(word)) for word in before | after)
    for was, now in zip(old["axes"], new["axes"], strict=True) if old["values"] else ():
        before, after = (dict(zip(axis_keys(axis), axis["labels"], strict=True)) for axis in (was, now))
        yield from ((now["name"], before.get(key), after.get(key)) for key in before | after)


def _changes(old: Table, new: Table) -> Iterator[Text]:
    for name, before, after in _heading_pairs(old, new):
        if before is None:
            yield say(f"added: {name} {after}", f"добавлено: {name} {after}")
        elif after is None:
            yield say(f"removed: {name} {before}", f"удалено: {name} {before}")
        elif before != after:
            yield verbatim(f"{name}: {before} → {after}")
    cells = changed_cells(old, new)
    yield from ({lang: cell.describe(lang) for lang in LANGUAGES} for cell in cells)
    yield say(f"changed cells: {len(cells)}", f"изменено ячеек: {len(cells)}")


def _warnings(old: Table, new: Table, found: SheetTable) -> Iterator[Text]:
    headings, seen = _headings(new), set()
    for place, slip in likely_slips(old, new):
        row, column = new["places"][place]
        at = {name: label for name, label in headings[place].items() if name not in new.get("fraction", ())}
        where = f"{found.cells[row][column].address} ({address(at)})"
        if (where, slip["en"]) not in seen:
            seen.add((where, slip["en"]))
            yield {lang: f"{where}: {slip[lang]}" for lang in LANGUAGES}
    for cell in changed_cells(old, new):
        if cell.new == LOST and cell.old is not None:
            en = "? now marks it as not known; if a dash was lost in saving, write -"
            ru = "теперь ?, то есть значение неизвестно; если при сохранении пропал прочерк, впишите -"
            yield say(f"{address(cell.at)}: {en}", f"{address(cell.at)}: {ru}")
    yield from _missing(old, new)


def _missing(old: Table, new: Table) -> Iterator[Text]:
    if gone := ", ".join(f"{name} {before}" for name, before, after in _heading_pairs(old, new) if after is None):
        yield say(f"the file no longer has: {gone}", f"в файле больше нет: {gone}")

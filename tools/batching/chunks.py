"""One chunk of cases to one table of results. It is the same function in this process and on a Dask worker."""

from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa

from pilecode.errors import refusal
from pilecode.plan import CASE
from pilecode.surface.calculating import Selection, programs
from pilecode.surface.columns import SEPARATOR, Batch
from pilecode.text import say, shorten
from pilecode.tools.batching.cells import labels
from pilecode.tools.batching.gathering import Level
from pilecode.tools.batching.gridded import Chunk
from pilecode.tools.batching.headers import Header
from pilecode.tools.batching.joining import Joined
from pilecode.units import parse_unit

# `calculated` is a case in which no check was made.
STATUSES = ("calculated", "passed", "failed", "refused")
_TYPES = {"word": pa.string(), "boolean": pa.bool_()}


class Job(NamedTuple):
    """What all chunks share. `kept` are the places of the columns that are copied to the output."""

    calculation: str
    selection: Selection
    base: dict[str, Any]
    headers: list[Header]
    kept: list[int]
    want: list[str] | None
    lang: str
    strict: bool
    waivers: dict[str, str]


def calculate_chunk(job: Job, chunk: Chunk, joined: dict[str, Joined]) -> Any:
    """An Arrow table with a row for each case. A column's unit is in its metadata."""
    if programs.select(job.selection.editions, job.selection.folders) != job.selection:
        en = "a worker has another version of pilecode or of the rules, or the rules changed during the run"
        raise refusal(say(en, "у исполнителя другая версия pilecode или правил, либо правила изменились при расчёте"))
    program, size = programs.program(job.calculation, job.selection), len(chunk.lines)
    level = Level(program, CASE, size, job.base)
    level.gather(list(zip(job.headers, chunk.columns, strict=True)))
    for rows, lists in joined.items():
        level.join(rows, lists)
    batch = Batch(program, job.base | level.columns, job.want, job.lang, job.strict, size, job.waivers)
    errors = _listed(level.faults, size, job.lang)
    for faults in (*(lists.faults for lists in joined.values()), chunk.faults):
        errors[list(faults)] = [message[job.lang] for message in faults.values()]
    misread = errors != ""
    refused = misread | batch.refused
    checked = np.logical_or.reduce([np.zeros(size, bool), *(check.applies for check in batch.checks.values())])
    status = np.select([refused | batch.without_verdict, ~batch.passed, checked], [3, 2, 1], 0)
    return _table(
        [
            ("row", "", pa.array(chunk.lines, pa.int64())),
            *(_kept(job.headers[place], chunk.columns[place], level, batch) for place in job.kept),
            ("status", "", pa.array(STATUSES).take(status)),
            *((name, batch.units[name], _values(batch, name, refused)) for name in batch.values),
            *_checks(batch, refused),
            *_required(batch, refused),
            ("unconfirmed", "", pa.array(batch.unconfirmed, mask=refused)),
            ("warnings", "", _texts(np.where(refused, "", batch.warnings))),
            ("empty_cells", "", _texts(_listed(level.empty, size, job.lang))),
            ("error", "", _texts(np.where(misread, errors, batch.errors))),
        ]
    )


def _table(columns: list[tuple[str, str, Any]]) -> Any:
    names = [name for name, _, _ in columns]
    if repeated := next((name for name in names if names.count(name) > 1), None):
        en = "the output has a column of this name: rename the one that is kept"
        raise refusal(say(en, "столбец с таким именем есть в результатах: переименуйте свой"), field=shorten(repeated))
    fields = [pa.field(name, array.type, metadata={"unit": unit} if unit else None) for name, unit, array in columns]
    return pa.table([array for _, _, array in columns], pa.schema(fields))


def _kept(header: Header, array: Any, level: Level, batch: Batch) -> tuple[str, str, Any]:
    """An input that is a number is shown as it was understood; all else as its text."""
    spec = level.program.specs.get(header.field)
    if not spec or spec["axis"] or spec["type"] not in ("number", "integer"):
        return header.text, "", labels(array)
    name = f"{header.name}.given" if header.name in batch.values else header.name
    return (
        name,
        spec["unit"],
        pa.array(level.understood(header.name) / parse_unit(spec["unit"]).scale, from_pandas=True),
    )


def _values(batch: Batch, name: str, refused: Any) -> Any:
    kind = _TYPES.get(batch.program.specs[name]["type"], pa.float64())
    if name not in batch.counts:
        return pa.array(np.where(refused, np.nan, batch[name]), kind, from_pandas=True)
    counts = batch.counts[name]
    values = pa.array(batch[name][~refused.repeat(counts)], kind, from_pandas=True)
    return pa.ListArray.from_arrays(np.append(0, (counts * ~refused).cumsum()), values, mask=pa.array(refused))


def _checks(batch: Batch, refused: Any) -> list[tuple[str, str, Any]]:
    columns = []
    for name, check in batch.checks.items():
        utilisation = np.where(refused, np.nan, check.utilisation)
        is_blank = refused | ~check.applies
        if "is_required" in batch.program.specs[name]:
            # That some rows pass says nothing while others are not run.
            is_blank |= check.passed & (batch.status_of(name) != "passed")
        columns.append((name, "", pa.array(check.passed, mask=is_blank)))
        columns.append((f"{name}.utilisation", "", pa.array(utilisation, from_pandas=True)))
    return columns


def _required(batch: Batch, refused: Any) -> list[tuple[str, str, Any]]:
    specs = batch.program.specs
    if not batch.program.plan["required"]:
        return []
    waived = SEPARATOR.join(f"{specs[name]['title'][batch.lang]}: {why}" for name, why in batch.waivers.items())
    made = [name for name in batch.checks if "is_required" in specs[name]]
    return [
        ("complete", "", pa.array(batch.complete, mask=refused)),
        *((f"{name}.status", "", pa.array(batch.status_of(name), pa.string(), mask=refused)) for name in made),
        ("not_run", "", _texts(np.where(refused, "", batch.not_run))),
        ("waived", "", pa.repeat(pa.scalar(waived or None, pa.string()), batch.size)),
    ]


def _listed(notes: list[tuple[dict[str, str], Any]], size: int, lang: str) -> Any:
    texts = np.full(size, "", object)
    for text, mask in notes:
        texts[mask & (texts != "")] += SEPARATOR
        texts[mask] += text[lang]
    return texts


def _texts(texts: Any) -> Any:
    return pa.array(texts, pa.string(), mask=texts == "")

"""A calculation over the rows of a file or of a DataFrame."""

import os
from collections import Counter
from collections.abc import Generator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import pyarrow as pa
from tqdm import tqdm

from pilecode.errors import Refusal, refusal, speaking
from pilecode.plan import CASE
from pilecode.surface.calculating import (
    LABEL,
    Case,
    Editions,
    Folders,
    Waivers,
    Want,
    checked_waivers,
    input_faults,
    programs,
    read_case,
)
from pilecode.surface.wording import STATUS_WORDS, standing_notices
from pilecode.text import fold, say, shorten, suggestion
from pilecode.tools.batching.chunks import STATUSES, Job, calculate_chunk
from pilecode.tools.batching.headers import Header, Headers
from pilecode.tools.batching.joining import RowTable, place_of
from pilecode.tools.batching.scheduling import mapped
from pilecode.tools.batching.sinks import unit_of, write_tables
from pilecode.tools.batching.sources import Source, open_file, open_frame
from pilecode.tools.inputs.mapping import Columns

FilePath = str | os.PathLike[str]
_ERRORS_SHOWN = 5
_COUNTED = {
    "calculated": say("calculated with no check", "рассчитано без проверок"),
    "passed": say("passed", "проверки выполняются"),
    "failed": say("failed", "проверки не выполняются"),
    "refused": say("refused", "отказано"),
    "incomplete": say("INCOMPLETE, with required checks not run", "НЕПОЛНЫХ (проведены не все обязательные проверки)"),
    "warnings": say("with warnings", "с предупреждениями"),
    "unconfirmed": say("resting on unconfirmed content", "на неподтверждённых данных"),
    "empty_cells": say("with empty cells", "с пустыми ячейками"),
}


@dataclass
class Summary:
    """`counts` has the rows of each status, and those with `warnings`, `unconfirmed` content or `empty_cells`.

    A row is `incomplete` if a required check is not run, whatever its status.
    """

    lang: str
    # How each header was understood.
    columns: list[tuple[str, str]] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)
    counts: Counter[str] = field(default_factory=Counter)
    first_errors: list[tuple[int, str]] = field(default_factory=list)

    def add(self, table: Any) -> None:
        self.counts.update({pair["values"]: pair["counts"] for pair in table["status"].value_counts().to_pylist()})
        self.counts.update({name: len(table) - table[name].null_count for name in ("warnings", "empty_cells")})
        self.counts["unconfirmed"] += len(table["unconfirmed"].filter(table["unconfirmed"]))
        if "complete" in table.column_names:
            self.counts["incomplete"] += (
                len(table) - table["complete"].null_count - len(table["complete"].filter(table["complete"]))
            )
        refused = table.select(["row", "error"]).drop_null()[: _ERRORS_SHOWN - len(self.first_errors)]
        self.first_errors += [(row["row"], row["error"]) for row in refused.to_pylist()]

    def __repr__(self) -> str:
        lang, total = self.lang, sum(self.counts[status] for status in STATUSES)
        counted = "".join(
            f"; {text[lang]}: {self.counts[name]}" for name, text in _COUNTED.items() if self.counts[name]
        )
        lines = [f"{shorten(text)} → {meaning}" for text, meaning in self.columns if text != meaning]
        lines += [*self.notices, f"{say('Rows', 'Строк')[lang]}: {total}{counted}"]
        return "\n".join(lines + [f"{say('Row', 'Строка')[lang]} {row}: {text}" for row, text in self.first_errors])


def _names(names: str | Sequence[str] | None) -> list[str]:
    return [names] if isinstance(names, str) else list(names or ())


def _file_and_sheet(place: FilePath) -> tuple[Path, str | None]:
    """`book.xlsx#Piles` names a sheet."""
    file, mark, sheet = os.fspath(place).rpartition("#")
    return (Path(file), sheet) if mark and not os.path.lexists(place) and os.path.lexists(file) else (Path(place), None)


class _Run:
    def __init__(
        self,
        calculation: str | FilePath | Case,
        cases: Any,
        *,
        inputs: Mapping[str, Any] | None = None,
        rows: Mapping[str, Any] | None = None,
        key: str | None = None,
        keep: str | Sequence[str] = (),
        ignore: str | Sequence[str] = (),
        columns: Columns = None,
        want: Want = None,
        edition: Editions = None,
        rules: Folders = None,
        lang: str = "en",
        strict: bool = False,
        waive: Waivers = None,
        scheduler: Any = None,
        progress: bool | None = False,
    ) -> None:
        case = _base_case(calculation)
        selection = programs.select(edition or case.editions, rules)
        self.program = programs.program(case.calculation, selection)
        self.scheduler, self.progress, self.ignored = scheduler, progress, _names(ignore)
        self.summary = Summary(lang, notices=[n.message[lang] for n in standing_notices(self.program.plan)])
        case = case.with_rows(self.program)
        self.summary.notices += [text[lang] for text in (*case.notes, *case.warnings)]
        plan = self.program.plan
        waivers = checked_waivers(plan, case.waive) | checked_waivers(plan, waive)
        self.summary.notices += [
            f"{STATUS_WORDS['waived'][lang]}: {self.program.specs[name]['title'][lang]}. {reason}"
            for name, reason in waivers.items()
        ]
        base = {**case.inputs, **(inputs or {})}
        if faults := input_faults(self.program, base):
            raise Refusal(case.locate(path, message) for path, message in faults)
        if bool(rows) != bool(key):
            raise refusal(say("`rows` and `key` go together", "`rows` и `key` задаются вместе"), field="key")
        named = [*_names(key), *_names(keep)]
        self.source, headers = self._open(cases, CASE, named, columns)
        self.key = place_of(key, headers, self.source) if key else 0
        self.tables = {name: self._row_table(name, table, key or "") for name, table in (rows or {}).items()}
        kept = {place_of(text, headers, self.source) for text in named}
        kept |= {place for place, header in enumerate(headers) if fold(header.text) == fold(LABEL)}
        if not key and not any(header.name for header in headers):
            raise refusal(say("no column is an input", "ни один столбец не задаёт исходные данные"), self.source.file)
        wanted = _names(want or case.want) or None
        self.job = Job(case.calculation, selection, base, headers, sorted(kept), wanted, lang, strict, waivers)

    def _open(self, table: Any, axis: str, named: list[str], columns: Columns = None) -> tuple[Source, list[Header]]:
        known = Headers(self.program, axis, [*named, *self.ignored])
        is_file = isinstance(table, str | os.PathLike)
        source = open_file(*_file_and_sheet(table), known, columns) if is_file else open_frame(table, axis, columns)
        headers = known.read(source.headers, self.ignored, source.file, source.header_line)
        headers = [it._replace(doubtful=source.doubtful.get(place, ",")) for place, it in enumerate(headers)]
        self.summary.columns += [(h.text, f"{h.field}, {h.unit}" if h.unit else h.field) for h in headers if h.name]
        return source, headers

    def _row_table(self, name: str, table: Any, key: str) -> RowTable:
        listed = [rows for rows in Headers(self.program).names if rows in self.program.row_names]
        if name not in listed:
            shown, hint = shorten(name), suggestion(name, listed)
            message = say(f"no rows are named '{shown}'.{hint['en']}", f"строк «{shown}» в расчёте нет.{hint['ru']}")
            raise refusal(message, field="rows")
        return RowTable(*self._open(table, name, [key]), key)

    def results(self) -> Generator[Any, None, None]:
        tasks = (
            (self.job, chunk, {name: table.join(chunk.columns[self.key]) for name, table in self.tables.items()})
            for chunk in self.source.chunks
        )
        hidden = None if self.progress is None else not self.progress
        with (
            tqdm(total=self.source.size, unit="", unit_scale=True, leave=False, disable=hidden) as bar,
            closing(mapped(calculate_chunk, tasks, self.scheduler)) as tables,
        ):
            for table in tables:
                self.summary.add(table)
                bar.update(len(table))
                yield table
        for source in (self.source, *(table.source for table in self.tables.values())):
            self.summary.notices += [notice[self.summary.lang] for notice in source.notices]


def _base_case(calculation: str | FilePath | Case) -> Case:
    if isinstance(calculation, Case):
        return calculation
    is_id = isinstance(calculation, str) and not calculation.lower().endswith((".yaml", ".yml", ".json"))
    return Case(str(calculation), {}) if is_id and not os.path.isfile(calculation) else read_case(calculation)  # noqa: PTH113


def calculate_frame(calculation: str | FilePath | Case, frame: Any, **settings: Any) -> Any:
    """A DataFrame of results, with the index of `frame`. A bad row gets its `error`, and the rest complete.

    `calculation` is an id, or a case whose inputs all rows share; `inputs` adds to those. `rows` maps a name such as
    `layers` to a second table, joined by the column `key`. A column that is no input must be in `keep` or `ignore`.
    `columns` says what a column of the cases is, by its header or letter: `{"Нагрузка": "N, tf"}`.
    `scheduler` is `local`, an address or a Dask client, and `progress` shows a bar. `want`, `edition`, `rules`, `lang`,
    `strict` and `waive` are those of `calculate`. The frame's `attrs` hold the `units` and the editions' `notices`.
    """
    import pandas as pd

    with speaking(settings.get("lang", "en")):
        run = _Run(calculation, frame, **settings)
        table = pa.concat_tables(run.results())
    results = table.to_pandas(types_mapper={pa.bool_(): pd.BooleanDtype()}.get).set_index("row")
    if isinstance(frame, pd.DataFrame):
        results.index = frame.index
    units = {column.name: unit_of(column) for column in table.schema if unit_of(column)}
    results.attrs = {"units": units, "notices": run.summary.notices}
    return results


def calculate_file(calculation: str | FilePath | Case, cases: FilePath, output: FilePath, **settings: Any) -> Summary:
    """What `calculate_frame` does, from a file to a file, a chunk at a time. The suffix of `output` is its format."""
    lang = settings.get("lang", "en")
    with speaking(lang):
        run, output = _Run(calculation, cases, **settings), Path(output)
        for source in (run.source, *(table.source for table in run.tables.values())):
            if os.path.realpath(source.file) == os.path.realpath(output):
                raise refusal(say("the output would replace an input", "результат затёр бы исходный файл"), output)
        with closing(run.results()) as tables:
            write_tables(output, tables, lang, run.source.decimal_comma or lang == "ru")
    return run.summary

"""Reading records: a result with its inputs, trace and the hashes of all that it rests on, in one JSON file."""

import json
import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pilecode.case import Case, case_from, read_case
from pilecode.comparing import digest
from pilecode.errors import refusal
from pilecode.files import read_text
from pilecode.text import say
from pilecode.trace import tree
from pilecode.trace.export import Trace
from pilecode.units import UnitError
from pilecode.validation import validate

MAX_RECORD_BYTES = 256 * 2**20
_STORED = (".yaml", ".yml", ".json")
_EDITED = say(
    "this record was edited after it was saved; `pilecode verify` shows where",
    "эту запись изменили после сохранения; где именно, покажет `pilecode verify`",
)
_DAMAGED = say("this record is damaged", "запись повреждена")


@dataclass(frozen=True)
class Record:
    """A saved result. It is read with no knowledge base at hand."""

    data: dict[str, Any]
    file: str = ""

    @contextmanager
    def reading(self) -> Iterator[None]:
        """The schema checks a record's outline; what is wrong deeper in it shows when that part is read."""
        try:
            yield
        except (LookupError, TypeError, AttributeError, ArithmeticError, RecursionError, UnitError):
            raise refusal(_DAMAGED, self.file) from None

    @property
    def is_intact(self) -> bool:
        with self.reading():
            return bool(self.data["hash"] == digest({k: value for k, value in self.data.items() if k != "hash"}))

    @property
    def case(self) -> Case:
        return case_from(self.data["case"], self.file)

    @property
    def trace(self) -> Trace:
        if not self.is_intact:
            raise refusal(_EDITED, self.file)
        trace: Trace = self.data["trace"]
        return trace

    def warnings(self, lang: str = "en") -> list[str]:
        with self.reading():
            return [notice["message"][lang] for notice in self.data["notices"]]

    def explain(
        self, quantity: str | None = None, depth: int | None = None, lang: str = "en", *, workings: bool = False
    ) -> str:
        with self.reading():
            return tree.as_text(tree.build(self.trace, quantity, depth, lang, workings))


def record_from(text: str, file: str = "") -> Record | None:
    """None if the text is not meant as a record."""
    if not text.lstrip().startswith("{") or '"record"' not in text:
        return None
    try:
        data = json.loads(text, object_pairs_hook=_without_duplicates)
    except (ValueError, RecursionError) as error:
        line = getattr(error, "lineno", 0)
        raise refusal(say(f"{_DAMAGED['en']}: {error}", f"{_DAMAGED['ru']}: {error}"), file, line) from None
    if "record" not in data:
        return None
    validate(data, "record", file)
    return Record(data, file)


def _without_duplicates(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """A second key of the same name would show a reader one value and the hash another."""
    data = dict(pairs)
    if len(data) < len(pairs):
        raise ValueError("duplicate key")
    return data


def read_stored(path: str | os.PathLike[str]) -> Record | Case:
    return record_from(read_text(Path(path), MAX_RECORD_BYTES), str(path)) or read_case(path)


def read_record(path: str | os.PathLike[str]) -> Record:
    record = record_from(read_text(Path(path), MAX_RECORD_BYTES), str(path))
    if record is None:
        raise refusal(
            say("not a record; `pilecode run --save` writes one", "это не запись; её создаёт `run --save`"), path
        )
    return record


def stored_case(path: str | os.PathLike[str]) -> Case:
    stored = read_stored(path)
    if isinstance(stored, Record) and not stored.is_intact:
        raise refusal(_EDITED, path)
    return stored.case if isinstance(stored, Record) else stored


def stored_files(paths: str | os.PathLike[str] | Iterable[str | os.PathLike[str]]) -> list[Path]:
    """The files named, and the YAML and JSON files under the folders named."""
    found = []
    for path in map(Path, [paths] if isinstance(paths, str | os.PathLike) else paths):
        inside = sorted(p for p in path.rglob("*") if p.suffix.lower() in _STORED and not p.name.startswith("."))
        if path.is_dir() and not inside:
            raise refusal(say("no cases or records in this folder", "в этой папке нет ни расчётов, ни записей"), path)
        found += inside if path.is_dir() else [path]
    return found

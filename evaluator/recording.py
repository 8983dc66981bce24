"""Writing records: a result with its inputs, trace and the hashes of all that it rests on, in one JSON file."""

import json
import os
from collections.abc import Iterable
from datetime import UTC, datetime
from importlib.metadata import version
from pathlib import Path
from typing import Any

from pilecode.case import Case
from pilecode.comparing import digest
from pilecode.errors import refusal
from pilecode.files import write_atomically
from pilecode.plan import Call, Plan, Spec, Table
from pilecode.text import say


def knowledge_used(plan: Plan, specs: list[Spec], tables: Iterable[str]) -> dict[str, dict[str, Any]]:
    """The edition, version and hash of each of these rules and tables, and of the calls that the rules came by."""
    calls = [plan["calls"][spec["call"]] for spec in specs if "call" in spec]

    def marks(items: Iterable[Spec | Call | Table]) -> dict[str, Any]:
        return {item["id"]: {key: item[key] for key in ("edition", "version", "digest")} for item in items}

    return {"rules": marks([*specs, *calls]), "tables": marks(plan["tables"][name] for name in tables)}


def stamped(content: dict[str, Any]) -> dict[str, Any]:
    """As plain JSON, with the time, the program's version and a hash."""
    saved = datetime.now(UTC).isoformat(timespec="seconds")
    record = {"format": 1, "record": "pilecode", "saved": saved, "pilecode": version("pilecode"), **content}
    plain: dict[str, Any] = json.loads(json.dumps(record, default=_plain))
    return plain | {"hash": digest(plain)}


def _plain(value: Any) -> Any:
    """Inputs given from Python may be numpy numbers, decimals or fractions."""
    return value.item() if hasattr(value, "item") else float(value)


def write_record(record: dict[str, Any], case: Case, path: str | os.PathLike[str]) -> None:
    if case.file and Path(path).exists() and Path(path).samefile(case.file):
        raise refusal(say("the record would overwrite its own case", "запись затёрла бы свой исходный файл"), path)
    lines = [f" {json.dumps(key)}: {_lines(value, 2 if key == 'trace' else 1)}" for key, value in record.items()]
    write_atomically(Path(path), ("{\n" + ",\n".join(lines) + "\n}\n").encode(errors="backslashreplace"))


def _lines(value: Any, levels: int, indent: str = " ") -> str:
    """One line for each step or result, so that records compare well in version control."""
    if not (isinstance(value, dict) and value and levels):
        return json.dumps(value, ensure_ascii=False)
    inner = [
        f"{indent} {json.dumps(key, ensure_ascii=False)}: {_lines(v, levels - 1, indent + ' ')}"
        for key, v in value.items()
    ]
    return "{\n" + ",\n".join(inner) + f"\n{indent}}}"

"""Case files: a calculation and its inputs, in YAML or JSON."""

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pilecode.errors import Fault, field_name, refusal
from pilecode.text import Text, say
from pilecode.trace.findings import Path as FieldPath
from pilecode.yaml_reader import line_of, read_document


@dataclass(frozen=True)
class Case:
    calculation: str
    inputs: dict[str, Any]
    want: list[str] | None = None
    editions: tuple[str, ...] = ()
    name: str = ""
    file: str = ""
    document: Any = None

    def locate(self, path: FieldPath, message: Text) -> Fault:
        return Fault(message, self.file, line_of(self.document, ["inputs", *path]), field_name(path))


def read_case(path: str | os.PathLike[str]) -> Case:
    return case_from(read_document(Path(path)), str(path))


def _is_plain(document: Any) -> bool:
    """Whether this is the usual three-key case, which is valid without loading jsonschema: a fifth of start-up."""
    return (
        isinstance(document, dict)
        and document.keys() == {"format", "calculation", "inputs"}
        and repr(document["format"]) == "1"
        and isinstance(document["calculation"], str)
        and isinstance(document["inputs"], dict)
    )


def case_from(document: Any, file: str = "") -> Case:
    if isinstance(document, dict) and "record" in document:
        raise refusal(
            say("this is a record: use `verify` or `explain`", "это запись: нужны `verify` или `explain`"), file
        )
    if not _is_plain(document):
        from pilecode.validation import validate

        validate(document, "case", file)
    want, editions = document.get("want"), document.get("edition", ())
    return Case(
        calculation=document["calculation"].strip(),
        inputs=document["inputs"],
        want=[want] if isinstance(want, str) else want,
        editions=(editions,) if isinstance(editions, str) else tuple(editions),
        name=document.get("name", ""),
        file=file,
        document=document,
    )

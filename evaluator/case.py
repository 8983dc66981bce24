"""Case files: a calculation and its inputs, in YAML or JSON."""

import math
import os
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

from pilecode import wiring
from pilecode.errors import Fault, Refusal, field_name, refusal
from pilecode.runtime.program import Program
from pilecode.text import Text, join, say, verbatim
from pilecode.trace.faults import Path as FieldPath
from pilecode.validation import validate
from pilecode.values import BadValue
from pilecode.yaml_reader import line_of, read_document


class Stated(NamedTuple):
    """An input that a file of rows gives beside them, in base units, and the fault if the case gives another."""

    value: float
    conflict: Fault

    def agrees(self, program: Program, name: str, given: Any) -> bool:
        """A faulty value agrees: it is refused later, with the rest."""
        try:
            return given is None or math.isclose(program.reader(name)(given), self.value, abs_tol=1e-6)
        except BadValue:
            return True


class Listing(NamedTuple):
    """Rows read from a file. `fault` places a message in that file, given the row's index and the input's name."""

    rows: list[dict[str, Any]]
    fault: Callable[[int, str, Text], Fault]
    notes: list[Text]
    warnings: list[Text]
    beside: Mapping[str, Stated] = {}


@dataclass(frozen=True)
class Case:
    """Only a case with a `folder`, which `read_case` sets, may name files for its rows."""

    calculation: str
    inputs: dict[str, Any]
    want: list[str] | None = None
    editions: tuple[str, ...] = ()
    name: str = ""
    file: str = ""
    document: Any = None
    folder: Path | None = None
    listings: Mapping[tuple[str | int, ...], Listing] = field(default_factory=dict)
    waive: Mapping[str, str] | None = None

    @property
    def notes(self) -> list[Text]:
        """How the files of rows were understood."""
        return [note for listing in self.listings.values() for note in listing.notes]

    @property
    def warnings(self) -> list[Text]:
        return [warning for listing in self.listings.values() for warning in listing.warnings]

    def with_rows(self, program: Program) -> "Case":
        """The case with the rows themselves in place of each file that it names."""
        if self.folder is None or not (named := list(_named_files(program, self.inputs, ()))):
            return self
        read, inputs, listings = wiring.read_listing, self.inputs, {}
        for path, reference in named:
            try:
                listings[path] = read(reference, self.folder, program, path[-1])
            except Refusal as error:
                raise Refusal(f if f.file else self.locate(path, f.message) for f in error.faults) from None
            inputs = _replaced(inputs, path, listings[path].rows)
            for name, stated in listings[path].beside.items():
                if not stated.agrees(program, name, inputs.get(name)):
                    raise Refusal([stated.conflict])
                if inputs.get(name) is None:
                    inputs = inputs | {name: stated.value}
        return replace(self, inputs=inputs, listings=listings)

    def locate(self, path: FieldPath, message: Text) -> Fault:
        for start, listing in self.listings.items():
            inner = path[len(start) :]
            if inner and tuple(path[: len(start)]) == start:
                named = join([verbatim(f"{field_name(path)}:"), message])
                return listing.fault(int(inner[0]), field_name(inner[1:]), named)
        return Fault(message, self.file, line_of(self.document, ["inputs", *path]), field_name(path))


def _named_files(program: Program, record: Any, path: tuple[str | int, ...]) -> Iterator[tuple[Any, Any]]:
    for name, value in record.items() if isinstance(record, dict) else ():
        if program.type_of(name) != "rows":
            continue
        if isinstance(value, str) or (isinstance(value, dict) and "file" in value):
            yield (*path, name), value
        elif isinstance(value, list):
            for index, row in enumerate(value):
                yield from _named_files(program, row, (*path, name, index))


def _replaced(data: Any, path: FieldPath, value: Any) -> Any:
    if not path:
        return value
    copy: Any = list(data) if isinstance(data, list) else dict(data)
    copy[path[0]] = _replaced(data[path[0]], path[1:], value)
    return copy


def read_case(path: str | os.PathLike[str]) -> Case:
    return replace(case_from(read_document(Path(path)), str(path)), folder=Path(path).parent)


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
        waive=document.get("waive"),
    )

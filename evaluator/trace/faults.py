"""Why one case is refused, and which of its inputs is to blame."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

from pilecode.errors import Fault
from pilecode.plan import Term, own_terms, walk
from pilecode.runtime.frame import Store
from pilecode.runtime.rows import Rows
from pilecode.text import Text, join, verbatim
from pilecode.trace.citations import cited, source
from pilecode.trace.steps import Step, Steps, links, step_at

Path = Sequence[str | int]
# Makes a fault of a message about the input at a path, knowing which file and line that came from.
Locator = Callable[[Path, Text], Fault]


def case_faults(steps: Steps, locate: Locator) -> Iterator[Fault]:
    for step in steps.all():
        for kind, details, row in step.events:
            if kind != "fault":
                continue
            wording, blamed = details
            spec, message = step.spec, wording(row)
            if is_about_an_input(step):
                yield locate([*_listed_path(step), spec["name"]], message)
                continue
            if spec["role"] != "limit":
                message = join([verbatim(f"{spec['name']}:"), message])
            path = _culprit(step, blamed, set()) or _listed_path(step)
            fault = locate(path, message)
            citation = source(cited(spec, step.details("branch"))) if spec.get("clause") else None
            yield Fault(fault.message, fault.file, fault.line, fault.field, citation, spec.get("id", ""))


def is_about_an_input(step: Step) -> bool:
    """As against a fault of a rule, for which an input to blame must be sought."""
    return step.spec["role"] in ("input", "rows") and not step.spec.get("passed") and step.body()["kind"] != "count"


def listed_origin(run: Store, listed: Rows, rows: Any) -> tuple[Rows, Any]:
    """The input rows that made rows come from. `rows` is one place or an array of them."""
    specs = run.program.specs
    while listed.parent and specs[listed.name]["body"]["kind"] != "listed":
        route = "l" if specs[listed.name].get("link_first") else "p"
        listed, rows = listed.follow(route), listed.index(route)[rows]
    return listed, rows


def _listed_path(step: Step) -> list[str | int]:
    listed, row = listed_origin(step.cell.run, step.cell.rows, step.row)
    return listed.path(int(row))


def _culprit(step: Step, terms: Sequence[Term], seen: set[Any]) -> list[str | int] | None:
    """The first value that the user gave among those behind `terms`."""
    names = [part[1] for term in terms for part in walk(term) if part[0] == "ref"]
    read = {cell.spec["name"]: (cell, row) for _, cell, row in links(step.cell, step.row)}
    for cell, row in (read[name] for name in names if name in read):
        if (cell, row) in seen or cell.spec["type"] == "row":
            continue
        seen.add((cell, row))
        inner = step_at(cell, row)
        if inner.is_given:
            columns = cell.run.supplied.values.get(cell.spec["name"], [])
            in_a_row = any(column.axis for column in columns)
            key: str = cell.run.supplied.keys.get(cell.spec["name"]) or cell.spec["name"]
            return [*(_listed_path(inner) if in_a_row else ()), key]
        if found := _culprit(inner, own_terms(inner.body()), seen):
            return found
    return None

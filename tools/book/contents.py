"""What goes on a page, and in which order: each rule once, as it is written, under its clause."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from pilecode.data import Citing
from pilecode.plan import (
    Body,
    Call,
    Cases,
    Plan,
    Spec,
    Table,
    asks_for_retired,
    bodies,
    dependencies,
    is_working,
    own_terms,
    walk,
)

Order = tuple[tuple[int, str], ...]


@dataclass
class Section:
    """A clause, or a table with its notes."""

    citation: Citing
    tables: list[Table] = field(default_factory=list)
    calls: list[Call] = field(default_factory=list)
    rules: list[Spec] = field(default_factory=list)


class Contents:
    def __init__(self, plan: Plan, roots: Iterable[str]) -> None:
        self.plan, self.specs = plan, plan["quantities"]
        reached = self._reached(roots)
        laid_out: dict[str, list[Spec]] = {}
        for spec in reached:
            if "id" in spec and not is_borrowed(spec):
                laid_out.setdefault(spec["id"], []).append(spec)
        self.entries = {rule_id: min(specs, key=_specialised) for rule_id, specs in laid_out.items()}
        self.inputs = [spec for spec in self.entries.values() if is_input(spec)]
        rules = [spec for spec in self.entries.values() if not is_input(spec)]
        self.workings = [spec for spec in rules if is_working(spec)]
        self.provisions = [spec for spec in rules if not is_working(spec) and "cannot" not in spec]
        self.not_made = sorted(
            (it for it in rules if "cannot" in it), key=lambda it: (_document(it), _order(it["clause"]))
        )
        read = (body["table"] for spec in rules for body in bodies(spec["body"]) if body["kind"] == "lookup")
        self.tables = [plan["tables"][table_id] for table_id in dict.fromkeys(read)]
        # What each call passes by a formula of its own.
        self.passed: dict[str, dict[str, Spec]] = {}
        for spec in (spec for spec in reached if "call" in spec):
            given = self.passed.setdefault(spec["call"], {})
            if "by_name" not in spec and "chosen" not in spec and spec["role"] != "rows":
                given.setdefault(spec["name"].rpartition(".")[2], spec)
        self.calls = [plan["calls"][call_id] for call_id in self.passed]

    def _reached(self, roots: Iterable[str]) -> list[Spec]:
        """Depth first, so that a formula comes before the symbols in it."""
        found: dict[str, Spec] = {}
        waiting = list(roots)[::-1]
        while waiting:
            spec = self.specs[name := waiting.pop()]
            if name not in found and "retired" not in spec:
                found[name] = spec
                terms = (term for body in bodies(spec["body"]) for term in own_terms(body))
                named = [part[1] for term in terms for part in walk(term) if part[0] == "ref" or part[0] == "given"]
                waiting += [*sorted(dependencies(spec)), *named[::-1]]
        return list(found.values())

    def sections(self) -> list[Section]:
        """The calculation's own document first. A table follows the clause that refers to it."""
        homes = {
            (_document(table), f"table {table['number']}"): table.get("clause", "")
            for table in self.tables
            if "number" in table
        }
        documents = [self.plan["editions"][0]["document"]["en"]]
        found: dict[tuple[int, Order, Order], Section] = {}

        def section(cited: Citing, clause: str) -> Section:
            if (document := _document(cited)) not in documents:
                documents.append(document)
            home = homes.get((document, clause))
            key = (documents.index(document), _order(home or clause), _order(clause) if home else ())
            return found.setdefault(key, Section({"document": cited["document"], "clause": clause}))

        for spec in sorted(self.provisions, key=lambda spec: (spec["role"] == "limit", spec["role"] == "check")):
            section(spec, spec["clause"]).rules.append(spec)
        for call in (call for call in self.calls if not is_working(call)):
            section(call, call["clause"]).calls.append(call)
        for table in self.tables:
            section(table, f"table {table['number']}" if "number" in table else table["clause"]).tables.append(table)
        return [found[key] for key in sorted(found)]

    def as_written(self, body: Body) -> Body:
        """Without the cases that the compiler adds for what a caller passes, and those of retired rules."""
        if body["kind"] != "cases":
            return body
        kept = [it for it in body["branches"] if not (it["when"] and asks_for_retired(it["when"], self.specs))]
        if "text" not in kept[-1] or (len(kept) < len(body["branches"]) and kept[0]["when"] is None):
            return self.as_written(kept[-1]["body"])
        return Cases(kind="cases", branches=kept)


def is_borrowed(spec: Spec) -> bool:
    """It only stands for a value of a caller's, of the calculation chosen, or of a solver."""
    is_passed_rows = "passed_by" in spec
    return "passed" in spec or "chosen" in spec or is_passed_rows or spec["body"]["kind"] == "output"


def is_input(spec: Spec) -> bool:
    return spec["role"] == "input" or spec["body"]["kind"] == "listed"


def _specialised(spec: Spec) -> tuple[int, int]:
    """Inside a call the compiler may settle a condition, which the page should show open."""
    terms = (term for body in bodies(spec["body"]) for term in own_terms(body))
    return sum(part[0] == "bool" for term in terms for part in walk(term)), spec["name"].count(".")


def _document(cited: Citing) -> str:
    return str(cited["document"]["en"])


def _order(clause: str) -> Order:
    """7.2.9 before 7.2.10, and the appendices after the sections."""
    parts = re.findall(r"\d+|[^\W\d_]+", re.sub(r"\b(table|appendix|section|figure|example)\b", "", clause))
    return tuple((int(part), "") if part.isdigit() else (10**6, part) for part in parts)

"""The outcome of one case: values, checks, warnings and the trace."""

import os
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from functools import cached_property
from typing import Any

import numpy as np

from pilecode.case import Case
from pilecode.errors import Fault, Refusal, field_name, speaking
from pilecode.plan import CASE, term_of
from pilecode.required import Requirement, checked_waivers, is_elsewhere, reason_of, verdict
from pilecode.runtime.masks import item, settle
from pilecode.runtime.rows import Rows
from pilecode.runtime.run import Lease, Run, Wanted
from pilecode.runtime.standing import Cause, Status
from pilecode.runtime.worst import governing, worst
from pilecode.text import LANGUAGES, Text, join, say
from pilecode.trace import tree
from pilecode.trace.citations import cited, source
from pilecode.trace.export import Trace, export
from pilecode.trace.faults import Path, case_faults
from pilecode.trace.findings import Findings, Notice, edition_notices, leading_notices
from pilecode.trace.forms import symbolic
from pilecode.trace.notation import to_text
from pilecode.trace.reach import reach, samples
from pilecode.trace.shortcuts import spared, surely_needed
from pilecode.trace.steps import LONG, NOTHING_SPARED, Spared, Step, Steps, holds, links, step_at
from pilecode.trace.summary import as_html, summary_lines
from pilecode.units import parse_unit

STRICT_REFUSES = say(
    "Strict mode refuses it: confirm that content in your own edition, or give the values.",
    "Строгий режим такой результат не принимает: подтвердите эти данные в своей редакции или задайте значения.",
)
_STATUS_WORDS = {status.value: status.name.lower() for status in Status}


def unused_text(names: str) -> Text:
    return say(f"Given but not used: {names}.", f"Задано, но не учтено: {names}.")


@dataclass(frozen=True)
class Check:
    """A design check. One made for each row reports its worst `row`, counted from 1."""

    id: str
    title: str
    source: str
    passed: bool
    demand: float | None = None
    capacity: float | None = None
    unit: str = ""
    utilisation: float | None = None
    row: int | None = None
    reason: str = ""


class Result:
    """`result["F_d"]` is a value in its declared unit, and a list for a quantity over rows."""

    def __init__(
        self,
        run: Run,
        wanted: list[Wanted],
        index: int,
        case: Case,
        lang: str,
        strict: bool,
        lease: Lease | None = None,
    ) -> None:
        """`index` is the place of `case` among those of the run."""
        self._lease = lease
        self._run, self._wanted, self._index, self.case, self.lang = run, wanted, index, case, lang
        locate = case.locate
        self.program, self.plan = run.program, run.program.plan
        self.calculation: str = self.plan["calculation"]
        self.editions: list[str] = [edition["id"] for edition in self.plan["editions"]]
        self.waivers = checked_waivers(self.plan, case.waive)
        roots = [entry.root for entry in wanted]
        faults = [locate(path, message) for path, message in run.supplied.faults.get(index, ())]
        if faults or any(holds(root.bad, index) for root in roots if root.bad is not False):
            faults += case_faults(Steps(roots, index, only_refused=True), locate)
            raise Refusal(sorted(faults, key=lambda fault: fault.line), lang)
        self._roots = roots
        if strict and self.unconfirmed:
            raise Refusal([Fault(join([self._findings.unconfirmed_text(), STRICT_REFUSES]), case.file)], lang)
        self.values: dict[str, Any] = {}
        self.units: dict[str, str] = {}
        self.checks: list[Check] = []
        self._made: dict[str, Check] = {}
        for entry in wanted:
            if entry.cell or entry.spec["role"] != "check":
                self._collect(entry)

    @cached_property
    def steps(self) -> Steps:
        return Steps(self._roots, self._index)

    @cached_property
    def witnesses(self) -> list[Step]:
        """Steps that between them show every rule, case and cell met: all steps, unless the rows are many."""
        return self._witnesses(NOTHING_SPARED)

    def _witnesses(self, passed_over: Spared) -> list[Step]:
        run = self._run
        if run.longest_rows() > LONG * run.cases.size:
            own = settle(np.arange(run.cases.size) == self._index)
            return list(samples(reach(self._roots, own, skipped=passed_over.quiet)))
        roots = [root for root in self._roots if root.uses or root.groups]
        return Steps(roots, self._index, spared=passed_over).all()[len(roots) :]

    @cached_property
    def _findings(self) -> Findings:
        return Findings(self._witnesses(spared(self._run)))

    @cached_property
    def unconfirmed(self) -> list[str]:
        return list(self._findings.unconfirmed)

    def _rows(self, rows: Rows) -> range:
        if rows.name == CASE:
            return range(self._index, self._index + 1)
        return range(*rows.spans(rows.depth)[self._index : self._index + 2])

    def _collect(self, entry: Wanted) -> None:
        cell, name, rows = entry.cell, entry.spec["name"], self._rows(entry.rows)
        live = rows if entry.applies is True else [row for row in rows if holds(entry.applies, row)]
        if cell is None or not live:
            if not rows and entry.spec["role"] != "check" and not self._causes(entry):
                self.values[name], self.units[name] = [], entry.spec["unit"]
        elif entry.spec["role"] == "check":
            checks = [self._check(step_at(cell, row)) for row in live]
            self._made[name] = checks[worst([(check.passed, check.utilisation) for check in checks])]
            if not entry.standing or self._status(entry) in ("passed", "failed"):
                self.checks.append(self._made[name])
        else:
            if entry.applies is True:
                values = cell.public_list(rows)
            else:
                values = [cell.public(row) if holds(entry.applies, row) else None for row in rows]
            self.values[name], self.units[name] = values if entry.rows.name else values[0], entry.spec["unit"]

    def _check(self, step: Step) -> Check:
        spec, lang, passed = step.spec, self.lang, bool(item(step.cell.value, step.row))
        fields: dict[str, Any] = {"row": step.cell.rows.number(step.row) if spec["axis"] else None}
        compared = step
        while term_of(compared.body())[0] == "ref":
            *_, (_, named, row) = links(compared.cell, compared.row)
            if named.spec["role"] != "check":
                break
            compared = step_at(named, row)
        for sign, left, right in compared.details("sides"):
            unit = compared.spec["sides_unit"]
            sides = [float(item(side, compared.row)) / parse_unit(unit).scale for side in (left, right)]
            demand, capacity = sides if sign[0] == "<" else sides[::-1]
            utilisation = demand / capacity if capacity > 0 and demand >= 0 else None
            fields |= {"demand": demand, "capacity": capacity, "unit": unit, "utilisation": utilisation}
        if not passed and (failure := spec.get("failure") or compared.spec.get("failure")):
            fields["reason"] = failure[lang]
        return Check(spec["name"], spec["title"][lang], source(cited(spec, []))[lang], passed, **fields)

    def __getitem__(self, name: str) -> Any:
        return self.values[name]

    @property
    def passed(self) -> bool:
        """Whether every check that was made passes, and none is refused. See `complete` for the others."""
        if not all(check.passed for check in self.checks):
            return False
        return not any(self._status(entry) in ("failed", "refused") for entry in self._required)

    @property
    def complete(self) -> bool:
        """Whether every required check was made in full, does not apply, or is waived."""
        settled = {entry.spec["name"] for entry in self._required if not self._causes(entry)}
        return all(entry["name"] in settled or entry["name"] in self.waivers for entry in self.plan["required"])

    @property
    def status(self) -> str:
        """The verdict: refused, failed, incomplete, passed, or unchecked if there is nothing to check."""
        made = ("passed" if check.passed else "failed" for check in self.checks)
        return verdict([*made, *map(self._status, self._required)], self.complete)

    @property
    def governing(self) -> Check | None:
        """The worst of the checks that were made. One of detailing governs only when it fails."""
        specs = self._run.program.specs
        place = governing([(it.passed, it.utilisation, specs[it.id].get("detailing", False)) for it in self.checks])
        return None if place is None else self.checks[place]

    @property
    def _required(self) -> list[Wanted]:
        return [entry for entry in self._wanted if "is_required" in entry.spec]

    @cached_property
    def required(self) -> list[Requirement]:
        """Every required check; with `want`, those that are wanted."""
        return self.required_in(self.lang)

    def required_in(self, lang: str) -> list[Requirement]:
        return [self._requirement(entry, lang) for entry in self._required]

    def _causes(self, entry: Wanted) -> list[Cause]:
        causes = entry.standing.causes if entry.standing else {}
        return [cause for cause, cases in causes.items() if holds(cases, self._index)]

    def _status(self, entry: Wanted) -> str:
        assert entry.standing
        if entry.spec["name"] in self.waivers:
            return "waived"
        return _STATUS_WORDS[entry.standing.status.item(self._index)]

    def _requirement(self, entry: Wanted, lang: str) -> Requirement:
        assert entry.standing
        spec, specs, status, causes = entry.spec, self._run.program.specs, self._status(entry), self._causes(entry)
        name, made = spec["name"], self._made.get(spec["name"])
        if status == "refused":
            faults = case_faults(Steps([entry.standing.root], self._index, only_refused=True), self._field)
            reason = " ".join(dict.fromkeys(fault.describe(lang) for fault in faults))
        else:
            reason = self.waivers.get(name) or reason_of(spec, status, causes, specs, lang)
        numbers = {key: getattr(made, key) for key in ("demand", "capacity", "unit", "utilisation", "row") if made}
        return Requirement(
            name,
            spec["title"][lang],
            source(cited(spec, []))[lang],
            status,
            reason,
            {cause.name: specs[cause.name]["title"][lang] for cause in causes if cause.kind in ("missing", "gap")},
            made.passed if made else None,
            **numbers,
            detailing=spec.get("detailing", False),
            elsewhere=is_elsewhere(spec),
        )

    @staticmethod
    def _field(path: Path, message: Text) -> Fault:
        """With no file or line, so that a record tells the same wherever it is recomputed."""
        return Fault(message, field=field_name(path))

    @property
    def checks_not_run(self) -> list[dict[str, str]]:
        """The checks that were left out, each with the condition under which it is made."""
        made, specs = {check.id for check in self.checks}, self._run.program.specs
        return [
            {
                "id": spec["name"],
                "title": spec["title"][self.lang],
                "when": to_text(symbolic(("ref", spec.get("applies", spec["axis"]), "", None), specs), self.lang),
            }
            for spec in (entry.spec for entry in self._wanted)
            if spec["role"] == "check" and spec["name"] not in made and "is_required" not in spec
        ]

    @cached_property
    def notices(self) -> list[Notice]:
        notices = [*leading_notices(self.plan), *self._findings.notices.values()]
        if self.unconfirmed:
            notices.append(Notice("unconfirmed", self._findings.unconfirmed_text()))
        if self.case.want is None and (unused := ", ".join(self._unused_inputs())):
            notices.append(Notice("unused", unused_text(unused)))
        notices += [Notice("file", warning) for warning in self.case.warnings]
        return notices + edition_notices(self.plan["editions"])

    def _unused_inputs(self) -> Iterator[str]:
        run = self._run
        tested, keys, specs = run.tested_for_presence, run.supplied.keys, run.program.specs
        told = {keys.get(name, name) for name in tested}
        # A borehole has columns that one calculation does not need; a value put in place of a rule is meant.
        meant = {
            name: columns
            for name, columns in run.supplied.values.items()
            if keys.get(name, name) not in told and (not columns[0].axis or specs[name]["role"] == "rule")
        }
        if not meant or (run.cases.size == 1 and surely_needed(self._roots, meant)):
            return
        told |= {keys.get(it.spec["name"], it.spec["name"]) for it in self.witnesses if it.cell.given is not False}
        for name, columns in meant.items():
            if keys.get(name, name) in told:
                continue
            rows = self._run.rows(columns[0].axis)
            if any(holds(columns[0].present, row) for row in self._rows(rows)):
                told.add(keys.get(name, name))
                yield keys.get(name, name)

    @property
    def warnings(self) -> list[str]:
        return [notice.message[self.lang] for notice in self.notices]

    @cached_property
    def trace(self) -> Trace:
        return export(self.steps, self.plan)

    def explain(self, quantity: str | None = None, depth: int | None = None, *, workings: bool = False) -> str:
        """The tree behind a quantity (`R`, `f_i`, `f_i[2]`), or behind all results and checks.

        Geometry, statics and guards on input are folded, unless `workings`.
        """
        is_top = quantity is None and depth in (0, 1) and "trace" not in vars(self)
        trace = export(self.steps, self.plan, depth) if is_top else self.trace
        return tree.as_text(tree.build(trace, quantity, depth, self.lang, workings))

    def to_dict(self, with_trace: bool = True) -> dict[str, Any]:
        """What `pilecode run --json` prints."""
        specs = self._run.program.specs
        return {
            "calculation": self.calculation,
            "title": self.plan["title"][self.lang],
            "editions": self.editions,
            "results": {
                name: {
                    "value": value,
                    "unit": self.units[name],
                    "symbol": specs[name]["symbol"],
                    "title": specs[name]["title"][self.lang],
                }
                for name, value in self.values.items()
            },
            "checks": [asdict(check) for check in self.checks],
            "checks_not_run": self.checks_not_run,
            "required": [asdict(requirement) for requirement in self.required],
            "waivers": self.waivers,
            "complete": self.complete,
            "status": self.status,
            "warnings": self.warnings,
            "unconfirmed": self.unconfirmed,
        } | ({"trace": self.trace} if with_trace else {})

    def to_record(self) -> dict[str, Any]:
        """What `save` writes."""
        from pilecode.recording import knowledge_used, stamped
        from pilecode.trace.mentions import mentioned

        specs = self.plan["quantities"]
        case = {"format": 1, "calculation": self.calculation, "edition": self.editions, "inputs": self.case.inputs}
        optional = {"want": self.case.want, "name": self.case.name, "waive": self.waivers}
        # Limits that did not apply were met too.
        met = [step.spec for step in self.witnesses if "digest" in step.spec] + [specs[it.id] for it in self.required]
        content = {
            "lang": self.lang,
            "case": case | {key: value for key, value in optional.items() if value},
            **self.to_dict(with_trace=False),
            "notices": [{"kind": notice.kind, "message": notice.message} for notice in self.notices],
            "titles": {check["id"]: specs[check["id"]]["title"] for check in self.checks_not_run},
            "required_texts": self._required_texts(),
            "knowledge": knowledge_used(self.plan, met, self.trace["tables"]),
            "trace": self.trace,
        }
        return stamped(content | {"terms": mentioned(content, specs)})

    def _required_texts(self) -> dict[str, dict[str, Text]]:
        """A note may be asked for in another language than the record's."""
        texts: dict[str, dict[str, Text]] = {}
        for lang in LANGUAGES:
            for check in self.required_in(lang):
                for key in ("title", "source", "reason"):
                    texts.setdefault(check.id, {}).setdefault(key, {})[lang] = getattr(check, key)
        return texts

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write a self-contained record, which `explain` reads and `verify` recomputes."""
        from pilecode.recording import write_record

        with speaking(self.lang):
            write_record(self.to_record(), self.case, path)

    def __repr__(self) -> str:
        return "\n".join(summary_lines(self.to_dict(with_trace=False), self.lang))

    def _repr_html_(self) -> str:
        return as_html(summary_lines(self.to_dict(with_trace=False), self.lang), tree.build(self.trace, lang=self.lang))

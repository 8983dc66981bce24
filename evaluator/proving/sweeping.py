"""`pilecode sweep`: every calculation, run on seeded inputs around its worked cases."""

import os
import random
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from pilecode.api import evaluate
from pilecode.compiler.build import compile_plan
from pilecode.errors import Refusal, refusal
from pilecode.knowledge.jumps import declared_jump
from pilecode.knowledge.library import Library
from pilecode.knowledge.references import rested_on
from pilecode.knowledge.topics import Document, Topic
from pilecode.proving import continuity
from pilecode.proving.continuity import Jump
from pilecode.proving.faults import TOO_LARGE, Flaw, flaws
from pilecode.proving.subjects import Choice, in_parts, libraries, shown_path, subjects
from pilecode.proving.trials import GuardedProgram
from pilecode.proving.variants import Variant, Varier, plain
from pilecode.review.examples import mismatches, worked_cases
from pilecode.text import say

CASES = 200
_BATCH = 100
_MOST_ROWS = 200_000
_CASES_PER_LINE = 6


class Finding(NamedTuple):
    """A flaw, where its rule is written, and the smallest case found that shows it."""

    flaw: Flaw
    place: str
    calculation: str
    edition: str
    variant: Variant

    @property
    def size(self) -> tuple[int, int, str, str]:
        return len(self.variant.changes), len(repr(self.variant.inputs())), self.calculation, self.edition

    def __str__(self) -> str:
        case = f"{self.calculation} ({self.edition}) {self.variant.describe()}"
        return f"{self.place}: {self.flaw.rule}: {self.flaw.message}\n      {case}"

    def to_dict(self) -> dict[str, Any]:
        """`case` is a case file."""
        case = {"format": 1, "calculation": self.calculation, "edition": self.edition, "inputs": self.variant.inputs()}
        case |= {"want": list(self.variant.want)} if self.variant.want else {}
        return self.flaw._asdict() | {"place": self.place, "changes": self.variant.describe(), "case": case}


@dataclass
class SweepReport:
    """`incomplete` are worked cases that pass, but whose default results are refused for more than a missing input."""

    calculations: int = 0
    cases: int = 0
    findings: list[Finding] = field(default_factory=list)
    jumps: list[Jump] = field(default_factory=list)
    incomplete: list[str] = field(default_factory=list)

    @property
    def is_clean(self) -> bool:
        return not self.incomplete and all(finding.flaw.kind == TOO_LARGE for finding in self.findings)

    def to_dict(self) -> dict[str, Any]:
        jumps = [jump._asdict() | {"size": jump.size} for jump in self.jumps]
        return vars(self) | {"findings": [finding.to_dict() for finding in self.findings], "jumps": jumps}


def sweep(
    folder: str | os.PathLike[str] | None = None,
    *,
    only: Iterable[str] = (),
    cases: int = CASES,
    seed: int = 0,
    jobs: int = 1,
) -> SweepReport:
    """Sweep the shipped calculations, or those in `folder`, with so many `cases` each."""
    choice = Choice(Path(folder) if folder else None, tuple(only))
    parts = in_parts(partial(_sweep_share, choice, cases, seed), jobs)
    if not any(part.calculations for part in parts):
        raise refusal(say("nothing to sweep: no calculation is chosen", "не выбрано ни одного расчёта"))
    findings = sorted((found for part in parts for found in part.findings), key=lambda found: found.size, reverse=True)
    smallest = {found.flaw[:3]: found for found in findings}
    leaps = sorted((jump for part in parts for jump in part.jumps), key=lambda jump: (jump.size, str(jump)))
    largest = {(jump.edition, jump.rule, *sorted(jump.branches)): jump for jump in leaps}
    return SweepReport(
        sum(part.calculations for part in parts),
        sum(part.cases for part in parts),
        [smallest[key] for key in sorted(smallest)],
        [largest[key] for key in sorted(largest)],
        sorted(line for part in parts for line in part.incomplete),
    )


def _calculations(choice: Choice) -> Iterator[tuple[Library, Topic, str]]:
    """In a later edition, those that rest on anything that it changes."""
    for library, edition in libraries(choice):
        own = {subject.topic.id for subject in subjects(library, edition)}
        tables = library.ids("table", [edition.family])
        own.update(table for table in tables if library.validated("table", table)[-1].edition is edition)
        for name in library.calculation_ids([edition.family]):
            if name.startswith(choice.only or "") and own & rested_on(library, library.topic(name)):
                yield library, library.topic(name), edition.id


def _sweep_share(choice: Choice, cases: int, seed: int, share: slice) -> SweepReport:
    report = SweepReport()
    for library, topic, edition in list(_calculations(choice))[share]:
        program = GuardedProgram(compile_plan(library, topic))
        program.most_rows = _MOST_ROWS
        report.calculations += 1
        seeds = list(_seeds(program, library.examples(topic.id), edition, report.incomplete))
        for group in _by_want(seeds):
            lines = -(-cases * len(group) // (len(seeds) * _CASES_PER_LINE))
            for jump in continuity.jumps(program, group, lines, random.Random(f"{seed} {topic.id}")):
                owner, _, name = jump.rule.rpartition(".")
                report.jumps.append(jump._replace(**declared_jump(library.topic(owner), name)))
        if seeds:
            report.cases += cases
            varier = Varier(program, seeds, random.Random(f"{seed} {topic.id}"))
            report.findings += _findings(program, edition, list(varier.variants(cases)))
    return report


def _seeds(program: GuardedProgram, examples: list[Document], edition: str, incomplete: list[str]) -> Iterator[Variant]:
    """The examples that give values: all results if they can, else what they expect. Variations add little."""
    for document in examples:
        for case in (case for case in worked_cases(document) if "expect" in case.data and not case.is_variation):
            want = None
            try:
                evaluate(program, case.inputs)
            except Refusal as error:
                if mismatches(program, case):
                    continue
                want = tuple(case.data["expect"])
                others = [fault.describe() for fault in error.faults if "is missing:" not in fault.message["en"]]
                if others and document.edition.id == edition:
                    incomplete.append(f"{shown_path(document.file)}:{case.line}: '{case.name}': {others[0]}")
            yield Variant(case.name, plain(program, case.inputs), want)


def _by_want(variants: list[Variant]) -> list[list[Variant]]:
    groups = defaultdict(list)
    for variant in variants:
        groups[variant.want].append(variant)
    return list(groups.values())


def _findings(program: GuardedProgram, edition: str, variants: list[Variant]) -> Iterator[Finding]:
    shown: dict[tuple[str, ...], tuple[Flaw, Variant]] = {}
    for group in _by_want(sorted(variants, key=lambda variant: len(variant.changes))):
        for batch in (group[start : start + _BATCH] for start in range(0, len(group), _BATCH)):
            for variant, found in zip(batch, flaws(program, batch), strict=True):
                for flaw in found:
                    shown.setdefault(flaw[:3], (flaw, variant))
    places = {
        spec["id"]: f"{shown_path(spec['file'])}:{spec['line']}" for spec in program.specs.values() if "id" in spec
    }
    for first in shown.values():
        flaw, variant = _shrunk(program, *first)
        yield Finding(flaw, places.get(flaw.rule, "-"), program.plan["calculation"], edition, variant)


def _shrunk(program: GuardedProgram, flaw: Flaw, variant: Variant) -> tuple[Flaw, Variant]:
    """Undo each change that the flaw does not need."""
    for change in variant.changes if len(variant.changes) > 1 else ():
        fewer = variant._replace(changes=tuple(other for other in variant.changes if other is not change))
        if same := [found for found in flaws(program, [fewer])[0] if found[:3] == flaw[:3]]:
            flaw, variant = same[0], fewer
    return flaw, variant

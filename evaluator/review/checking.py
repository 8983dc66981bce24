"""`pilecode check`: read and compile everything, and run the worked cases."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from pilecode.api import evaluate
from pilecode.compiler.scope import used_topics
from pilecode.errors import Fault, Refusal, RuleError
from pilecode.knowledge.checksums import checksum_faults
from pilecode.knowledge.completeness import unanswered
from pilecode.knowledge.editions import Edition, discover, is_checkout
from pilecode.knowledge.jumps import stray_jumps
from pilecode.knowledge.library import Library
from pilecode.knowledge.placeholders import stray_placeholders
from pilecode.knowledge.topics import Topic
from pilecode.programs import compiled
from pilecode.progress import counted
from pilecode.review.coverage import edition_coverage
from pilecode.review.examples import WorkedCase, mismatches, starter, worked_cases
from pilecode.runtime.program import Program
from pilecode.text import say


@dataclass
class CheckReport:
    faults: list[Fault] = field(default_factory=list)
    editions: int = 0
    calculations: int = 0
    tables: int = 0
    examples: int = 0

    @contextmanager
    def collecting(self) -> Iterator[None]:
        try:
            yield
        except Refusal as error:
            self.faults += [fault for fault in error.faults if fault not in self.faults]


def check(folder: str | os.PathLike[str] | None = None, *, only: str | Iterable[str] = "") -> CheckReport:
    """Check the shipped editions, or those in `folder`. `only` keeps to the ids with one of these beginnings."""
    report = CheckReport()
    checkout = Path(folder) if folder and is_checkout(Path(folder)) else None
    folders = [Path(folder)] if folder and not checkout else []
    for prefix in [only] if isinstance(only, str) else list(only) or [""]:
        before = report.calculations + report.tables + report.examples
        with report.collecting():
            for edition in discover(folders, checkout).values():
                in_reach = edition.family.startswith(prefix) or prefix.startswith(f"{edition.family}.")
                if in_reach and edition.shipped != bool(folders):
                    with report.collecting():
                        library = Library([edition.id], folders, checkout)
                        _check_edition(library, library.editions[edition.id], prefix, report)
        if prefix and not report.faults and report.calculations + report.tables + report.examples == before:
            en = f"no calculation or table has an id that begins with '{prefix}'"
            report.faults.append(Fault(say(en, f"нет расчётов и таблиц, имя которых начинается с «{prefix}»")))
    return report


def _check_edition(library: Library, edition: Edition, only: str, report: CheckReport) -> None:
    report.editions += 1
    faults_before = len(report.faults)
    for table_id in library.ids("table", [edition.family]):
        if table_id.startswith(only):
            report.tables += 1
            with report.collecting():
                library.table(table_id)
    topics, used = [], set()
    for topic_id in library.ids("rules", [edition.family]):
        if topic_id.startswith(only):
            with report.collecting():
                topics.append(library.topic(topic_id))
                used |= set(used_topics(library, topics[-1])) - {topic_id}
                report.faults += [*stray_jumps(topics[-1]), *stray_placeholders(topics[-1])]
    for topic in counted(say(f"Checking {edition.id}", f"Проверка {edition.id}"), topics):
        # A topic may leave names to those that use it, and is then checked through them.
        with report.collecting():
            if topic.is_calculation or library.examples(topic.id) or (topic.id not in used and not only):
                _check_topic(library, edition, topic, report)
    with report.collecting():
        report.faults += _stray_examples(library, edition)
    is_sound = len(report.faults) == faults_before
    with report.collecting():
        report.faults += checksum_faults(library, edition, only)
    with report.collecting():
        report.faults += unanswered(library, edition, only)
    if is_sound and only in ("", edition.family):
        edition_coverage(library, edition)


def _stray_examples(library: Library, edition: Edition) -> Iterator[Fault]:
    for topic_id in sorted(
        set(library.ids("examples", [edition.family])) - set(library.ids("rules", [edition.family]))
    ):
        yield library.validated("examples", topic_id)[-1].fault(f"there is no topic {topic_id}", "examples_of")


def _check_topic(library: Library, edition: Edition, topic: Topic, report: CheckReport) -> None:
    program = Program(compiled(library, topic))
    report.calculations += topic.is_calculation
    for document in (document for document in library.examples(topic.id) if document.edition is edition):
        for case in worked_cases(document):
            report.examples += 1
            report.faults += [_case_fault(case, text) for text in mismatches(program, case)]
    if topic.is_calculation and (edition.shipped or topic.documents[0].edition is edition):
        _check_starter(library, program, topic, report)


def _check_starter(library: Library, program: Program, topic: Topic, report: CheckReport) -> None:
    case = starter(library, topic.id)
    if case is None:
        report.faults.append(topic.fault("a calculation needs at least one example", "calculation"))
    elif not any((fault.file, fault.line) == (case.file, case.line) for fault in report.faults):
        try:
            evaluate(program, case.inputs)
        except (Refusal, RuleError) as error:
            edition = library.edition_of(topic.id).id
            text = f"the first example must give all results in {edition}, as `pilecode new` prints it: {error}"
            report.faults.append(_case_fault(case, text))


def _case_fault(case: WorkedCase, text: str) -> Fault:
    return Fault(say(f"example '{case.name}': {text}", f"пример «{case.name}»: {text}"), case.file, case.line)

"""Calculating: one case, a case file, or many cases in one pass."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

from pilecode import programs
from pilecode.case import Case, read_case
from pilecode.errors import Fault, Refusal, field_name
from pilecode.programs import Editions, Folders
from pilecode.result import Result
from pilecode.runtime.inputs import read_cases
from pilecode.runtime.program import Program
from pilecode.runtime.run import Run
from pilecode.text import LANGUAGES, Text, shorten, verbatim
from pilecode.trace.findings import Locator, Path
from pilecode.yaml_reader import line_of

Want = str | Sequence[str] | None


def _by_field(path: Path, message: Text) -> Fault:
    return Fault(message, field=field_name(path))


@contextmanager
def speaking(lang: str) -> Iterator[None]:
    """Refusals raised inside are worded in `lang`."""
    if lang not in LANGUAGES:
        raise Refusal([Fault(verbatim(f"'{shorten(lang)}' is not one of: {', '.join(LANGUAGES)}"), field="lang")])
    try:
        yield
    except Refusal as error:
        error.lang = lang
        raise


def evaluate(
    program: Program,
    inputs: Any,
    want: Want = None,
    lang: str = "en",
    strict: bool = False,
    locate: Locator = _by_field,
) -> Result:
    run = Run(program, read_cases(program, [inputs]))
    wanted = run.evaluate([want] if isinstance(want, str) else want)
    return Result(run, wanted, 0, locate, lang, strict, want is None)


def calculate(
    calculation: str,
    inputs: Mapping[str, Any],
    *,
    want: Want = None,
    edition: Editions = None,
    rules: Folders = None,
    lang: str = "en",
    strict: bool = False,
) -> Result:
    """Calculate one case, or raise a `Refusal` that lists every fault.

    `want` names the quantities and checks to find; `edition` names at most one edition of each document;
    `rules` names folders with editions of your own; `strict` refuses a result that rests on anything unconfirmed.
    """
    with speaking(lang):
        return evaluate(programs.program(calculation, programs.select(edition, rules)), inputs, want, lang, strict)


def calculate_many(
    calculation: str,
    cases: Iterable[Mapping[str, Any]],
    *,
    want: Want = None,
    edition: Editions = None,
    rules: Folders = None,
    lang: str = "en",
    strict: bool = False,
) -> list[Result | Refusal]:
    """Calculate many cases in one pass over whole arrays. A refused case gets its `Refusal`; the rest complete."""
    with speaking(lang):
        program = programs.program(calculation, programs.select(edition, rules))
        run = Run(program, read_cases(program, list(cases)))
        wanted = run.evaluate([want] if isinstance(want, str) else want)
    outcomes: list[Result | Refusal] = []
    for case in range(run.cases.size):
        try:
            outcomes.append(Result(run, wanted, case, _by_field, lang, strict, want is None))
        except Refusal as error:
            outcomes.append(error)
    return outcomes


def run_case(
    case: Case | str | os.PathLike[str],
    *,
    want: Want = None,
    edition: Editions = None,
    rules: Folders = None,
    lang: str = "en",
    strict: bool = False,
) -> Result:
    """Calculate a case file. `want` and `edition` take the place of the file's own."""
    with speaking(lang):
        case = case if isinstance(case, Case) else read_case(case)
        try:
            program = programs.program(case.calculation, programs.select(edition or case.editions, rules))
            return evaluate(program, case.inputs, want or case.want, lang, strict, case.locate)
        except Refusal as error:
            located = [f.located(case.file, line_of(case.document, [f.field]) if f.field else 0) for f in error.faults]
            raise Refusal(located) from None

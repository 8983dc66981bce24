"""Calculating: one case, a case file, or many cases in one pass."""

import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from pilecode import programs
from pilecode.case import Case, read_case
from pilecode.errors import Fault, Refusal, speaking
from pilecode.programs import Editions, Folders
from pilecode.required import checked_waivers, reason_of
from pilecode.result import Result
from pilecode.runtime.inputs import read_cases
from pilecode.runtime.program import Program
from pilecode.runtime.run import Lease, Run, Wanted
from pilecode.text import LANGUAGES, Text
from pilecode.trace.faults import Path as FieldPath
from pilecode.trace.faults import case_faults
from pilecode.trace.steps import Steps
from pilecode.yaml_reader import line_of

_Kind = TypeVar("_Kind", bound=Result)
_PLAIN = (str, float, int)
Want = str | Sequence[str] | None
Waivers = Mapping[str, str] | None


def _names(want: Want) -> list[str] | None:
    return None if want is None else [want] if isinstance(want, str) else list(want)


def _copied(inputs: Any, levels: int = 8) -> Any:
    """A result keeps its inputs for its record, and the caller may go on to change them."""
    if type(inputs) in _PLAIN or not levels:
        return inputs
    if type(inputs) is dict:
        return {key: x if type(x) in _PLAIN else _copied(x, levels - 1) for key, x in inputs.items()}
    if isinstance(inputs, list | tuple):
        return [_copied(row, levels - 1) for row in inputs]
    return _copied(dict(inputs), levels) if isinstance(inputs, Mapping) else inputs


def evaluate(
    program: Program, inputs: Any, want: Want = None, lang: str = "en", strict: bool = False, waive: Waivers = None
) -> Result:
    return evaluate_case(
        program, Case(program.plan["calculation"], _copied(inputs), _names(want), waive=waive), lang, strict
    )


def evaluate_case(program: Program, case: Case, lang: str = "en", strict: bool = False) -> Result:
    case = case.with_rows(program)
    run = Run(program, read_cases(program, [case.inputs]))
    return Result(run, run.evaluate(case.want), 0, case, lang, strict, Lease(run))


def answered(kind: type[_Kind], program: Program, case: Case, lang: str, strict: bool) -> _Kind:
    """A result of this class. It is refused too if anything that is wanted by name, and not waived, has no answer."""
    run = Run(program, read_cases(program, [case.inputs]))
    wanted = run.evaluate(case.want)
    found = kind(run, wanted, 0, case, lang, strict)
    asked = (entry for entry in wanted if case.want and entry.spec["name"] not in found.waivers)
    if faults := [fault for entry in asked for fault in _why_unanswered(program, entry, case)]:
        raise Refusal(faults)
    return found


def _why_unanswered(program: Program, entry: Wanted, case: Case) -> list[Fault]:
    if not entry.standing or not (causes := list(entry.standing.causes)):
        return []
    if any(cause.kind in ("cannot", "unmet") for cause in causes) and all(cause.kind != "fault" for cause in causes):
        return [Fault({lang: reason_of(entry.spec, "not_run", causes, program.specs, lang) for lang in LANGUAGES})]
    return list(case_faults(Steps([entry.standing.root], 0, only_refused=True), case.locate))


def input_faults(program: Program, inputs: Any) -> list[tuple[FieldPath, Text]]:
    """What is wrong with these values as they are read. Nothing is calculated, so none is missed as absent."""
    return list(read_cases(program, [inputs]).faults.get(0, ()))


def calculate(
    calculation: str,
    inputs: Mapping[str, Any],
    *,
    want: Want = None,
    edition: Editions = None,
    rules: Folders = None,
    lang: str = "en",
    strict: bool = False,
    waive: Waivers = None,
) -> Result:
    """Calculate one case, or raise a `Refusal` that lists every fault.

    `want` names the quantities and checks to find; `edition` names at most one edition of each document;
    `rules` names folders with editions of your own; `strict` refuses a result that rests on anything unconfirmed.
    `waive` gives the reason for each required check that you answer for in another way.
    """
    with speaking(lang):
        return evaluate(
            programs.program(calculation, programs.select(edition, rules)), inputs, want, lang, strict, waive
        )


def calculate_many(
    calculation: str,
    cases: Iterable[Mapping[str, Any]],
    *,
    want: Want = None,
    edition: Editions = None,
    rules: Folders = None,
    lang: str = "en",
    strict: bool = False,
    waive: Waivers = None,
) -> list[Result | Refusal]:
    """Calculate many cases in one pass over whole arrays. A refused case gets its `Refusal`; the rest complete."""
    with speaking(lang):
        program = programs.program(calculation, programs.select(edition, rules))
        waive = checked_waivers(program.plan, waive)
        listed = [Case(calculation, _copied(inputs), _names(want), waive=waive) for inputs in cases]
        run = Run(program, read_cases(program, [case.inputs for case in listed]))
        wanted = run.evaluate(_names(want))
    outcomes: list[Result | Refusal] = []
    lease = Lease(run)
    for index, case in enumerate(listed):
        try:
            outcomes.append(Result(run, wanted, index, case, lang, strict, lease))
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
    waive: Waivers = None,
) -> Result:
    """Calculate a case file. `want` and `edition` take the place of the file's own; `waive` adds to its own."""
    with speaking(lang):
        case = case if isinstance(case, Case) else read_case(case)
        try:
            program = programs.program(case.calculation, programs.select(edition or case.editions, rules))
            waive = checked_waivers(program.plan, case.waive) | checked_waivers(program.plan, waive)
            return evaluate_case(program, replace(case, want=_names(want or case.want), waive=waive), lang, strict)
        except Refusal as error:
            located = [f.located(case.file, line_of(case.document, [f.field]) if f.field else 0) for f in error.faults]
            raise Refusal(located) from None

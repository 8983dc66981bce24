"""What is wrong with the outcome of a case, whatever its inputs: each must be finite, or refused with its cause."""

import math
import re
import traceback
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from pilecode.case import Case
from pilecode.errors import Fault, Refusal
from pilecode.plan import Spec, bodies, names_in, own_terms
from pilecode.proving.trials import GuardedProgram, Runaway
from pilecode.proving.variants import Variant
from pilecode.result import Result
from pilecode.runtime.inputs import read_cases
from pilecode.runtime.masks import item
from pilecode.runtime.run import Run
from pilecode.trace.steps import Step

TRACEBACK, NOT_FINITE, NEGATIVE = "traceback", "not finite", "negative capacity"
BARE, OUT_OF_BOUNDS, TOO_LARGE = "bare refusal", "computed value out of bounds", "too large to sweep"
# The engine's own words, which tell what the arithmetic met and not what is wrong with the case.
_BARE = re.compile(
    "division by zero|no case of this rule applies|more than one case of this rule applies|finds no row"
    "|finds more than one row|has no finite real value|is not a finite number|no solution between|cannot make"
    "|must be in ascending order|which runs from|found no finite solution|(?<=\\w) failed:"
)
_CAPACITY = re.compile(r"capacity|resistance|strength|ultimate|allowed (load|pressure)|stiffness", re.IGNORECASE)


class Flaw(NamedTuple):
    """Flaws of one `kind`, `rule` and `gist` are taken as one."""

    kind: str
    rule: str
    gist: str
    message: str


def flaws(program: GuardedProgram, variants: list[Variant]) -> list[list[Flaw]]:
    """Of each variant; they all want the same. A batch that breaks is halved until the case is found."""
    try:
        cases = [Case(program.plan["calculation"], variant.inputs(), wanted(variant)) for variant in variants]
        run = Run(program, read_cases(program, [case.inputs for case in cases]))
        roots, found = run.evaluate(cases[0].want), []
        for index, case in enumerate(cases):
            try:
                found.append(list(_of_result(Result(run, roots, index, case, "en", False), program)))
            except Refusal as error:
                bare = [flaw for fault in error.faults if (flaw := _of_fault(fault))]
                found.append(bare if len(bare) == len(error.faults) else [])
        run.release()
        return found
    except Exception as error:
        if len(variants) == 1:
            return [[_of_error(error, program)]]
        half = len(variants) // 2
        found = flaws(program, variants[:half]) + flaws(program, variants[half:])
        if not isinstance(error, Runaway) and all(flaw.kind != TRACEBACK for listed in found for flaw in listed):
            flaw = _of_error(error, program)
            found[0].append(flaw._replace(message=f"only in a batch: {flaw.message}"))
        return found


def wanted(variant: Variant) -> list[str] | None:
    return list(variant.want) if variant.want else None


def _of_error(error: Exception, program: GuardedProgram) -> Flaw:
    calculation = program.plan["calculation"]
    if isinstance(error, Runaway):
        return Flaw(TOO_LARGE, calculation, "", f"makes more than {program.most_rows:.0f} rows")
    last = traceback.extract_tb(error.__traceback__)[-1]
    gist = f"{type(error).__name__} at {Path(last.filename).name}:{last.lineno}"
    return Flaw(TRACEBACK, calculation, gist, f"{gist}: {error}")


def _of_fault(fault: Fault) -> Flaw | None:
    text = fault.message["en"]
    if found := _BARE.search(text):
        return Flaw(BARE, fault.rule, found[0], text)
    # What the user gave out of bounds is refused under its own name, with no rule.
    return Flaw(OUT_OF_BOUNDS, fault.rule, "", text) if fault.rule and "is not allowed: expected" in text else None


def _of_result(result: Result, program: GuardedProgram) -> Iterator[Flaw]:
    for required in result.required:
        if required.status == "refused" and (bare := _BARE.search(required.reason)):
            yield Flaw(BARE, program.specs[required.id]["id"], bare[0], required.reason)
    shown = {entry["name"] for entry in program.plan["results"]}
    for check in result.checks:
        shown |= names_in([term for body in bodies(program.specs[check.id]["body"]) for term in own_terms(body)])
    is_warned = any(notice.kind == "limit" for notice in result.notices) or any(c.reason for c in result.checks)
    for step in result.witnesses:
        spec = step.spec
        if spec["type"] != "number" or spec["role"] != "rule" or step.is_given:
            continue
        value = float(item(step.cell.value, step.row))
        if not math.isfinite(value):
            yield Flaw(NOT_FINITE, spec["id"], "", f"{step.id} = {value}")
        elif value < -1e-9 and spec["name"] in shown and not is_warned and _must_be_positive(spec, step):
            yield Flaw(NEGATIVE, spec["id"], "", f"{step.id} = {step.cell.public(step.row):.5g} {spec['unit']}")


def _must_be_positive(spec: Spec, step: Step) -> bool:
    """By its title, unless its lower bound lets it be negative or the case taken has something to say of it."""
    has_floor = any(sign[0] == ">" for sign, _ in spec["bounds"])
    is_remarked = any({"remark", "assumption"} & branch["cited"].keys() for branch in step.details("branch"))
    return bool(_CAPACITY.search(spec["title"]["en"])) and not has_floor and not is_remarked

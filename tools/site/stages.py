"""Runs one of the building's calculations for many foundations at once, before or beside the foundations' own."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from pilecode.errors import Refusal, refusal
from pilecode.plan import CASE
from pilecode.progress import tell
from pilecode.surface.calculating import Case, Program, Result, answered
from pilecode.surface.columns import Status, pass_of
from pilecode.text import join, say, shorten, verbatim
from pilecode.tools.site.model import Part, Worked, plain
from pilecode.tools.site.project import Project
from pilecode.tools.site.source import Address, address_of

# Cases are taken so many at a time as to make about this many rows in the longest list, which bounds the memory.
_ROWS_AT_ONCE = 300_000
_FIRST_CASES = 10
# So that elevations which differ by a whole shift give the very same depths.
_DIGITS = 8
_UNCONFIRMED = say("Strict mode refuses what rests on this:", "Строгий режим не принимает результат, основанный на:")


class Job(NamedTuple):
    """`stated` are the inputs that stand in the project, and `rows` has the address of each row of a list."""

    label: str
    address: Address
    stated: Part
    inputs: dict[str, Any]
    rows: dict[str, list[Address]] = {}


class Found(NamedTuple):
    """A value over rows is a list."""

    values: dict[str, Any]
    worked: Worked


def run(project: Project, calculation: str, jobs: list[Job], want: list[str]) -> list[Found]:
    """Warnings go to the project's `remarks`. If any job has no answer, all the faults are raised."""
    found = [Found({}, Worked(calculation, plain(job.stated) | job.inputs, want)) for job in jobs]
    if not jobs:
        return found
    program, start, size = project.building_program(calculation), 0, _FIRST_CASES
    while start < len(jobs):
        cases = np.arange(start, min(start + size, len(jobs)))
        current = pass_of(program, [found[case].worked.inputs for case in cases], cases, cases)
        assessed = [current.assess(name) for name in want]
        for name, it in zip(want, assessed, strict=True):
            for case, value in zip(cases, _by_case(it.values(), it.places(), len(cases)), strict=True):
                found[case].values[name] = value[0] if it.spec["axis"] == CASE else value
        for case in cases[np.any([it.status > Status.PASSED for it in assessed], axis=0)]:
            _refuse(project, program, jobs[case], found[case].worked)
        for cells, remark in current.basis(assessed).remarks():
            if remark.is_unconfirmed and project.strict:
                raise refusal(join([_UNCONFIRMED, remark.text]), project.path)
            project.remarks.append((remark, [jobs[case].label for case in cells]))
        start, size = start + size, max(_ROWS_AT_ONCE * len(cases) // max(current.longest_rows(), len(cases)), 1)
        current.release()
        tell(program.plan["title"], min(start, len(jobs)), len(jobs))
    project.check()
    return found


def _by_case(values: Any, places: Any, size: int) -> Iterator[list[Any]]:
    listed = (values if values.dtype == object else values.round(_DIGITS) + 0.0).tolist()
    ends = np.bincount(places, minlength=size).cumsum().tolist()
    return (listed[start:end] for start, end in zip([0, *ends], ends, strict=False))


def _refuse(project: Project, program: Program, job: Job, worked: Worked) -> None:
    try:
        answered(Result, program, Case(worked.calculation, worked.inputs, worked.want), "en", False)
    except Refusal as error:
        for fault in error.faults:
            key, *rest = address_of(fault.field) or ("",)
            if key in job.stated:
                project.refuse(job.stated[str(key)].address, fault.message)
            elif key in job.rows and rest:
                project.refuse((*job.rows[str(key)][int(rest[0])], *rest[1:]), fault.message)
            else:
                lead = ", ".join(filter(None, [shorten(job.label), fault.field if not rest else ""]))
                project.refuse(job.address, join([verbatim(f"{lead}:"), fault.message]))
    else:
        raise AssertionError(f"{worked.calculation} has an answer alone, and none among other cases")

"""Programs, cases and results, and what a program takes as input."""

from pilecode import programs
from pilecode.api import Waivers, Want, answered, evaluate, evaluate_case, input_faults, run_case
from pilecode.case import Case, Listing, Stated, case_from, read_case
from pilecode.programs import Editions, Folders, Selection
from pilecode.required import checked_waivers
from pilecode.result import Result
from pilecode.runtime.inputs import LABEL, inner_targets, may_be_given
from pilecode.runtime.program import Program
from pilecode.values import BadValue, plain_number, value_reader

__all__ = [
    "LABEL",
    "BadValue",
    "Case",
    "Editions",
    "Folders",
    "Listing",
    "Program",
    "Result",
    "Selection",
    "Stated",
    "Waivers",
    "Want",
    "answered",
    "case_from",
    "checked_waivers",
    "evaluate",
    "evaluate_case",
    "inner_targets",
    "input_faults",
    "may_be_given",
    "plain_number",
    "programs",
    "read_case",
    "run_case",
    "value_reader",
]

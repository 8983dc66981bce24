"""Worked cases, which stand in files beside the rules that they test, or among those rules."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from pilecode.api import evaluate
from pilecode.data import FileData
from pilecode.errors import Refusal, RuleError, refusal
from pilecode.knowledge.library import Library
from pilecode.knowledge.topics import Document
from pilecode.plan import Spec
from pilecode.required import STATUSES
from pilecode.result import Result
from pilecode.runtime.program import Program
from pilecode.text import format_number
from pilecode.units import UnitError, parse_amount
from pilecode.values import BadValue, plain_number
from pilecode.yaml_reader import line_of

DEFAULT_TOLERANCE = "0.1 %"
_NOISE = 1e-9
_OUTCOME = {"expect", "refused", "warns", "silent", "want", "published"}


@dataclass(frozen=True, eq=False)
class WorkedCase:
    """An example, or one of its `variations`. `data` is what is written; `inputs` include those that it inherits."""

    name: str
    inputs: dict[str, Any]
    data: FileData
    file: str
    line: int
    is_variation: bool = False

    @property
    def want(self) -> list[str] | None:
        return list(self.data.get("expect", ())) or self.data.get("want")


def worked_cases(document: Document) -> list[WorkedCase]:
    """In the order written. An example that states no outcome only lends its inputs to its variations."""
    cases = []
    earlier: dict[str, dict[str, Any]] = {}
    for example in document.data.get("examples", ()):
        name, like = example["name"], example.get("like")
        if like is not None and like not in earlier:
            raise refusal(f"example '{name}': `like` names no earlier example: {like}", document.file, line_of(example))
        inputs = _laid_over(earlier[like] if like else {}, example.get("inputs", {}))
        earlier.setdefault(name, inputs)
        if "variations" not in example or _OUTCOME & example.keys():
            cases.append(WorkedCase(name, inputs, example, document.file, line_of(example)))
        shared = {key: example[key] for key in ("source", "basis", "tolerance") if key in example}
        for number, variation in enumerate(example.get("variations", ()), 1):
            varied = _laid_over(inputs, variation.get("inputs", {}))
            cases.append(
                WorkedCase(
                    f"{name}, variation {number}", varied, shared | variation, document.file, line_of(variation), True
                )
            )
    return cases


def _laid_over(inherited: dict[str, Any], own: dict[str, Any]) -> dict[str, Any]:
    """A null takes an input away."""
    return {name: value for name, value in (inherited | own).items() if value is not None}


def starter(library: Library, topic_id: str) -> WorkedCase | None:
    """The case from which a new one starts: the latest that says `starter`, else the first."""
    cases = [case for document in library.examples(topic_id) for case in worked_cases(document)]
    return next((case for case in cases[::-1] if case.data.get("starter")), cases[0] if cases else None)


def first_inputs(library: Library, topic_id: str) -> dict[str, Any]:
    return case.inputs if (case := starter(library, topic_id)) else {}


def mismatches(program: Program, case: WorkedCase) -> list[str]:
    """How the outcome differs from what the case expects; empty if it agrees."""
    example = case.data
    if ("expect" in example) == ("refused" in example):
        return ["an example needs either `expect` or `refused`"]
    try:
        result = evaluate(program, case.inputs, case.want)
    except RuleError as error:
        return [str(error)]
    except Refusal as error:
        causes = [f"{fault.describe()} {fault.rule}" for fault in error.faults]
        if any(example.get("refused", "\0") in cause for cause in causes):
            return []
        return [f"refused: {fault.describe()}" for fault in error.faults]
    if "refused" in example:
        if any(example["refused"] in it.reason for it in result.required if it.status in ("refused", "not_run")):
            return []
        return [f"expected a refusal with '{example['refused']}', but got {result.values}"]
    found = [text for name in example["expect"] for text in _compare(program, result, example, name)]
    if "warns" in example and not any(example["warns"] in warning for warning in result.warnings):
        found.append(f"no warning has '{example['warns']}'")
    if "silent" in example:
        found += [f"unexpected warning: {warning}" for warning in result.warnings if example["silent"] in warning]
    return found


def obtained(program: Program, result: Result, name: str, expected: Any) -> Any:
    """The value to compare. A check gives its verdict, utilisation or status, whichever is expected."""
    if program.specs[name]["role"] != "check":
        return result.values.get(name)
    if required := next((it for it in result.required if it.id == name), None):
        if expected in STATUSES:
            return required.status
        return (
            required.status
            if required.holds is None
            else required.holds
            if isinstance(expected, bool)
            else required.utilisation
        )
    check = next((check for check in result.checks if check.id == name), None)
    return check and (check.passed if isinstance(expected, bool) else check.utilisation)


def _compare(program: Program, result: Result, example: FileData, name: str) -> Iterator[str]:
    expected = example["expect"][name]
    found, spec = obtained(program, result, name, expected), program.specs[name]
    if isinstance(expected, list) != isinstance(found, list) or (
        isinstance(found, list) and len(found) != len(expected)
    ):
        yield f"{name} is {found}, expected {expected}"
        return
    pairs = list(zip(found, expected, strict=True)) if isinstance(found, list) else [(found, expected)]
    if all(wanted is None for _, wanted in pairs) and pairs:
        yield f"nothing is expected of {name}"
    for row, (value, wanted) in enumerate(pairs, 1):
        label = f"{name}[{row}]" if isinstance(found, list) else name
        try:
            if wanted is not None and not _agrees(value, wanted, spec, example.get("tolerance", DEFAULT_TOLERANCE)):
                shown = format_number(value, digits=7) if isinstance(value, float) else value
                yield f"{label} is {shown} {spec['unit']}".rstrip() + f", expected {wanted}"
        except (BadValue, UnitError) as error:
            yield f"{label}: {error}"


def _agrees(value: Any, expected: Any, spec: Spec, tolerance: str | float) -> bool:
    """A tolerance is a percentage of the expected value, or a plain number in the quantity's unit."""
    if not isinstance(value, float):
        return bool(value == expected and isinstance(value, bool) == isinstance(expected, bool))
    number = plain_number(spec, expected)
    if isinstance(tolerance, str) and not tolerance.endswith("%"):
        raise BadValue({"en": "a tolerance is a percentage, or a plain number in the quantity's unit"})
    allowed = parse_amount(tolerance, "%") * abs(number) if isinstance(tolerance, str) else tolerance
    return bool(abs(value - number) <= (allowed if allowed else _NOISE))

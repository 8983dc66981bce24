"""Worked cases, which stand in rule files beside the rules that they test."""

from collections.abc import Iterator
from typing import Any

from pilecode.api import evaluate
from pilecode.errors import Refusal, RuleError
from pilecode.plan import Spec
from pilecode.result import Result
from pilecode.runtime.program import Program
from pilecode.runtime.values import BadValue, value_reader
from pilecode.text import format_number
from pilecode.units import UnitError, parse_amount, parse_unit

DEFAULT_TOLERANCE = "0.1 %"
_NOISE = 1e-9


def inputs_of(example: Spec, examples: list[Spec]) -> dict[str, Any]:
    """The example's inputs, over those of the earlier one that it is `like`. A null takes an input away."""
    inherited = {}
    if "like" in example:
        earlier = examples[: next(place for place, other in enumerate(examples) if other is example)]
        base = next((other for other in earlier if other["name"] == example["like"]), None)
        if base is None:
            raise RuleError(f"`like` names no earlier example: {example['like']}")
        inherited = inputs_of(base, earlier)
    return {name: value for name, value in (inherited | example["inputs"]).items() if value is not None}


def mismatches(program: Program, example: Spec, examples: list[Spec]) -> list[str]:
    """How the outcome differs from what the example expects; empty if it agrees."""
    if ("expect" in example) == ("refused" in example):
        return ["an example needs either `expect` or `refused`"]
    try:
        result = evaluate(program, inputs_of(example, examples), list(example.get("expect", ())) or example.get("want"))
    except RuleError as error:
        return [str(error)]
    except Refusal as error:
        causes = [f"{fault.describe()} {fault.rule}" for fault in error.faults]
        if any(example.get("refused", "\0") in cause for cause in causes):
            return []
        return [f"refused: {fault.describe()}" for fault in error.faults]
    if "refused" in example:
        return [f"expected a refusal with '{example['refused']}', but got {result.values}"]
    found = [text for name in example["expect"] for text in _compare(program, result, example, name)]
    if "warns" in example and not any(example["warns"] in warning for warning in result.warnings):
        found.append(f"no warning has '{example['warns']}'")
    return found


def obtained(program: Program, result: Result, name: str, expected: Any) -> Any:
    """The value to compare. A check gives its verdict, or its utilisation where a number is expected."""
    if program.specs[name]["role"] != "check":
        return result.values.get(name)
    check = next((check for check in result.checks if check.id == name), None)
    return check and (check.passed if isinstance(expected, bool) else check.utilisation)


def _compare(program: Program, result: Result, example: Spec, name: str) -> Iterator[str]:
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
    number = value_reader({**spec, "type": "number", "bounds": []})(expected) / parse_unit(spec["unit"]).scale
    if isinstance(tolerance, str) and not tolerance.endswith("%"):
        raise BadValue({"en": "a tolerance is a percentage, or a plain number in the quantity's unit"})
    allowed = parse_amount(tolerance, "%") * abs(number) if isinstance(tolerance, str) else tolerance
    return bool(abs(value - number) <= (allowed if allowed else _NOISE))

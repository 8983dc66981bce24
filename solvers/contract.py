"""What a solver declares and returns, so that rules can call it with checked dimensions."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, ParamSpec

Arguments = ParamSpec("Arguments")


@dataclass(frozen=True)
class Solution:
    """A converged answer. `history` holds one mapping of plain numbers, text or lists for each iteration."""

    values: dict[str, Any]
    iterations: int
    residual: float
    history: list[dict[str, Any]] = field(default_factory=list)


class NoSolution(Exception):
    """Raised in place of an unconverged or meaningless number."""

    def __init__(self, en: str, ru: str) -> None:
        super().__init__(en, ru)
        self.message = {"en": en, "ru": ru}


def solver(
    inputs: dict[str, str], outputs: dict[str, str]
) -> Callable[[Callable[Arguments, Solution]], Callable[Arguments, Solution]]:
    """Declare a function as a solver.

    Each argument and output is described as `<unit>`, `boolean` or (arguments only) `word`, followed by
    ` per <group>` for an array over a group of rows. Units fix the dimension: values pass in kN, m, s and rad.
    An argument with a default may be left out by the rule.
    """

    def declare(function: Callable[Arguments, Solution]) -> Callable[Arguments, Solution]:
        vars(function).update(inputs=inputs, outputs=outputs)
        return function

    return declare

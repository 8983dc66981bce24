"""What a solver declares and returns, so that rules can call it with checked dimensions."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any, ParamSpec

import numpy as np

Arguments = ParamSpec("Arguments")


@dataclass(frozen=True)
class Solution:
    """A converged answer. `history` holds one mapping of plain numbers, text or lists for each iteration.

    In an `Answer`, each value, `iterations` and `residual` are arrays with a row for each case.
    """

    values: dict[str, Any]
    iterations: Any
    residual: Any
    history: list[dict[str, Any]] = field(default_factory=list)


class NoSolution(Exception):
    """Raised in place of an unconverged or meaningless number."""

    def __init__(self, en: str, ru: str) -> None:
        super().__init__(en, ru)
        self.message = {"en": en, "ru": ru}


# The places of some cases, and what was found for them.
Answer = tuple[Any, Solution | NoSolution]
Many = Callable[..., Iterator[Answer]]


def solver(
    inputs: dict[str, str], outputs: dict[str, str], many: Many | None = None
) -> Callable[[Callable[Arguments, Solution]], Callable[Arguments, Solution]]:
    """Declare a function as a solver.

    Each argument and output is described as `<unit>`, `boolean` or (arguments only) `word`, followed by
    ` per <group>` for an array over a group of rows. Units fix the dimension: values pass in kN, m, s and rad.
    An argument with a default may be left out by the rule.

    `many` does the same for many cases at once. It gets every argument with a row for each case, or None if that is
    the default, and yields one `Answer` for each case.
    """

    def declare(function: Callable[Arguments, Solution]) -> Callable[Arguments, Solution]:
        vars(function).update(inputs=inputs, outputs=outputs, many=many)
        return function

    return declare


def only(many: Many, arguments: dict[str, Any]) -> Solution:
    """One case, by the form for many."""
    for places, found in many(**{name: it if it is None else np.array([it], float) for name, it in arguments.items()}):
        if isinstance(found, NoSolution):
            raise NoSolution(**found.message)
        if len(places):
            values = {name: value[0] for name, value in found.values.items()}
            return Solution(values, int(found.iterations[0]), float(found.residual[0]))
    raise NotImplementedError("the case got no answer")


def alike(rows: Any, traits: list[Any]) -> list[Any]:
    """`rows` in groups within which each trait is the same. A trait is a scalar, or an array over all rows."""
    keys = [trait[rows] for trait in traits if np.ndim(trait)] if rows.size > 1 else []
    keys = [key for key in keys if (key != key[:1]).any()]
    if not keys:
        return [rows] if rows.size else []
    order = np.lexsort(keys)
    differs = np.logical_or.reduce([key[order[1:]] != key[order[:-1]] for key in keys])
    return np.split(rows[order], differs.nonzero()[0] + 1)

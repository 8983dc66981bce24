"""The declared arguments and outputs of solvers, read as kinds."""

import importlib
import inspect
from functools import cache
from typing import NamedTuple

from pilecode.errors import RuleError
from pilecode.plan import Slot


class Signature(NamedTuple):
    inputs: dict[str, Slot]
    outputs: dict[str, Slot]
    optional: set[str]


@cache
def signature(solver: str) -> Signature:
    module, _, name = solver.partition(".")
    try:
        function = getattr(importlib.import_module(f"pilecode.solvers.{module}"), name)
        inputs, outputs = function.inputs, function.outputs
    except (ModuleNotFoundError, AttributeError):
        raise RuleError(f"unknown solver '{solver}'") from None
    parameters = inspect.signature(function).parameters.values()
    return Signature(
        {key: _slot(text) for key, text in inputs.items()},
        {key: _slot(text) for key, text in outputs.items()},
        {parameter.name for parameter in parameters if parameter.default is not parameter.empty},
    )


def _slot(text: str) -> Slot:
    unit, _, group = text.partition(" per ")
    if unit in ("boolean", "word"):
        return Slot(type="word" if unit == "word" else "boolean", unit="", group=group)
    return Slot(type="number", unit="" if unit == "1" else unit, group=group)

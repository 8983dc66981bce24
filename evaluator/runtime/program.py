"""A plan made ready to run: its options as numbers, the readers of its inputs, and the routines built so far."""

import sys
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from pilecode.plan import CASE, Domain, Plan, Spec, ValueType
from pilecode.runtime.masks import PLACEHOLDER
from pilecode.values import value_reader

_Routine = Callable[[Any], Any]

# Enough for a formula or cases nested to the limit.
_FRAMES_PER_RULE = 150
_PLACEHOLDERS = {"boolean": False, "word": 0, "row": 0, "solver": None}


class Program:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.specs: dict[str, Spec] = plan["quantities"]
        self.row_names = [name for name, spec in self.specs.items() if spec["type"] == "rows"]
        self.public_names = {
            name
            for name, spec in self.specs.items()
            if spec["role"] != "hidden" and spec["type"] not in ("solver", "text")
        }
        self.words: list[str] = plan["words"]
        self._codes = {word: code for code, word in enumerate(self.words)}
        self.routines: dict[str, _Routine] = {}
        # By axis: the keys that have been found to name a value that is read there as it stands.
        self.plain_inputs: dict[str, dict[str, Spec]] = {}
        # Kept here for `trace`: which quantities can have a warning; and by its `id`, each term with its written forms.
        self.may_tell: dict[str, bool] = {}
        self.written: dict[int, Any] = {}
        self._readers: dict[str, Callable[[Any], Any]] = {}
        # Evaluation recurses along the longest chain of rules.
        sys.setrecursionlimit(max(sys.getrecursionlimit(), _FRAMES_PER_RULE * plan["longest_chain"]))

    def code(self, word: str) -> int:
        return self._codes[word]

    def membership(self, words: Iterable[str]) -> Any:
        return np.isin(self.words, list(words))

    def type_of(self, name: str) -> ValueType | None:
        return self.specs[name]["type"] if name in self.specs else None

    def placeholder(self, name: str) -> Any:
        """The value that refused rows hold: it is never shown, but arithmetic on it must not fail."""
        return _PLACEHOLDERS.get(self.specs[name]["type"], PLACEHOLDER)

    def stored(self, spec: Domain, value: Any) -> Any:
        return self._codes[value] if spec["type"] == "word" else value if type(value) is bool else np.float64(value)

    def reader(self, name: str) -> Callable[[Any], Any]:
        if name not in self._readers:
            self._readers[name] = value_reader(self.specs[name])
        return self._readers[name]

    def chain(self, axis: str) -> list[str]:
        return [] if axis == CASE else [*self.chain(self.specs[axis]["axis"]), axis]

    def keep(self, name: str, routine: _Routine) -> _Routine:
        self.routines[name] = routine
        return routine

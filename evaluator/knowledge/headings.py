"""The headings along one axis of a table: words, numbers or bands."""

import itertools
import math
import re
from collections.abc import Iterable
from typing import Any

from pilecode.errors import RuleError
from pilecode.text import plain_dashes, shorten
from pilecode.units import declared_unit, parse_unit

_NUMBER = r"([-+]?\d+(?:\.\d+)?(?:e[-+]?\d\d?)?)"
_NODE = re.compile(rf"([≤≥])?{_NUMBER}(?:\.\.{_NUMBER})?")
_BAND = re.compile(rf"(?:{_NUMBER}([<≤])x)?(?:x?([<≤>≥]){_NUMBER})?")

# Lower end, whether it is left out, upper end, whether it is included: tuples that sort as the bands do.
Band = tuple[float, bool, float, bool]


class TableAxis:
    """Collects an axis's headings as the CSV is read, and checks them."""

    def __init__(self, name: str, data: dict[str, Any], words: Iterable[str] = ()) -> None:
        self.name, self.data, self.kind = name, data, data["kind"]
        self.unit = declared_unit(data)
        self.units = {word: declared_unit(data["units"], word) for word in data.get("units", ())}
        self.has_words = self.kind == "exact" and "unit" not in data
        self._labels: dict[Any, str] = {word: word for word in words}
        self._previous = ""
        self._last_in_group: dict[Any, list[Any]] = {}

    def parse(self, heading: str) -> list[Any]:
        """The keys that a heading stands for: `a|b` is two words, and `2..3` two nodes with the same cells."""
        if self.has_words:
            return [word.strip() for word in heading.split("|")]
        text = "".join(plain_dashes(heading).split()).replace(",", ".").replace("<=", "≤").replace(">=", "≥")
        if self.kind == "banded":
            return [self._band(text)]
        if not (match := _NODE.fullmatch(text)):
            raise RuleError(f"the heading '{shorten(heading)}' of {self.name} is not a number")
        return [float(number) for number in match.groups()[1:] if number]

    def _band(self, text: str) -> Band:
        if re.fullmatch(_NUMBER, text):
            return float(text), False, float(text), True
        match = _BAND.fullmatch(text)
        if not match or (match[1] and match[3] in (">", "≥")):
            raise RuleError(f"the heading '{shorten(text)}' of {self.name} is not a band such as <0 or 0≤x<0.5")
        low, low_sign, sign, number = match.groups()
        if sign in (">", "≥"):
            return float(number), sign == ">", math.inf, True
        band = float(low or "-inf"), low_sign == "<", float(number or "inf"), sign != "<"
        if band[0] >= band[2]:
            raise RuleError(f"the band '{text}' of {self.name} is empty")
        return band

    def add(self, heading: str, group: Any, may_repeat: bool) -> list[Any]:
        """Take the next heading. Numbers ascend within each `group` of outer headings."""
        self._previous = heading = heading or (self._previous if may_repeat else "")
        if not heading:
            raise RuleError(f"a heading of {self.name} is empty")
        keys = self.parse(heading)
        last = self._last_in_group.get(group, keys)
        if not self.has_words and (keys != sorted(keys) or (keys != last and keys[0] <= last[-1])):
            raise RuleError(f"unsorted axis {self.name}: '{heading}' is out of ascending order")
        self._last_in_group[group] = keys
        for key in keys:
            self._labels.setdefault(key, key if self.has_words else heading.replace("<=", "≤").replace(">=", "≥"))
        return keys

    def keys(self) -> list[Any]:
        return list(self._labels) if self.has_words else sorted(self._labels)

    def unit_of(self, word: str) -> str:
        if word not in self.units:
            raise RuleError(f"`units` of {self.name} has no entry for '{word}'")
        return self.units[word]

    def describe(self) -> dict[str, Any]:
        keys, scale = self.keys(), parse_unit(self.unit).scale
        labels = [self._labels[key] for key in keys]
        axis = {**self.data, "name": self.name, "unit": self.unit, "units": self.units, "labels": labels}
        if self.has_words:
            return axis | {"words": keys}
        if self.kind == "banded":
            for lower, upper in itertools.pairwise(keys):
                if lower[2] > upper[0] or (lower[2] == upper[0] and lower[3] and not upper[1]):
                    raise RuleError(f"the bands '{self._labels[lower]}' and '{self._labels[upper]}' overlap")
            return axis | {"bands": [[low * scale, out, high * scale, within] for low, out, high, within in keys]}
        if labels:
            self._check_ends(labels)
        return axis | {"nodes": [key * scale for key in keys]}

    def _check_ends(self, labels: list[str]) -> None:
        for end, sign, label, others in (
            ("below", "≤", labels[0], labels[1:]),
            ("above", "≥", labels[-1], labels[:-1]),
        ):
            policy = self.data.get(end)
            if any(sign in other and other != label for other in others):
                raise RuleError(f"only an end heading of {self.name} may have {sign}")
            if policy is None and (self.kind == "linear" or sign in label):
                raise RuleError(f"axis {self.name} must say `{end}: hold` or `{end}: refuse`")
            if policy == "hold" and sign not in label:
                raise RuleError(
                    f"axis {self.name} holds {end} '{label}', which has no {sign}: "
                    f"refuse there, or state the assumption as `{end}: {{hold: {{en: ..., ru: ...}}}}`"
                )

"""The small faults that are put into a term, one at a time. Each would pass the dimension check."""

from collections.abc import Iterator
from typing import NamedTuple

from pilecode.compiler import kinds
from pilecode.compiler.kinds import BOOLEAN, NUMBER, Kind
from pilecode.plan import COMPARISONS, Number, Spec, Term, joined, subterms
from pilecode.trace.forms import symbolic
from pilecode.trace.notation import to_text
from pilecode.units import ANGLE, PURE, base_unit, parse_unit

KINDS = ("constant", "operator", "comparison", "cell", "threshold", "boundary")
NUDGE = 0.03
_SHOWN = 110


def _both_ways(*pairs: tuple[str, str]) -> dict[str, str]:
    return dict(pairs) | {second: first for first, second in pairs}


_OPERATORS = _both_ways(("+", "-"), ("*", "/"), ("and", "or"))
_FUNCTIONS = _both_ways(("min", "max"), ("largest", "smallest"), ("row_of_largest", "row_of_smallest"), ("any", "all"))
_REVERSED = _both_ways(("<", ">"), ("<=", ">="), ("==", "!="), ("same==", "same!="))
_BOUNDARY = _both_ways(("<", "<="), (">", ">="))
# These give a value of their operands' kind, so a 0 or a whole number among the operands is of that kind too.
_KEEPING = ("+", "-", "neg", "min", "max", "abs", "clamp", "previous", "following", "sum", "largest", "smallest")


class Change(NamedTuple):
    """`node`, which stands in `parent`, becomes `new`. `path` tells it from the others of its formula."""

    kind: str
    path: tuple[int, ...]
    what: str
    node: Term
    new: Term
    parent: Term | None = None

    def describe(self, specs: dict[str, Spec]) -> str:
        around = self.parent if self.node[0] == "num" else self.node
        if around is None:
            return self.what
        text = to_text(symbolic(around, specs))
        return f"{self.what} in {text if len(text) <= _SHOWN else text[:_SHOWN] + '…'}"


class Setting(NamedTuple):
    """What a number stands for: its kind, whether it counts in whole steps, and whether it is a threshold."""

    kind: Kind = NUMBER
    whole: bool = False
    in_condition: bool = False


def nudged(value: float, setting: Setting, direction: int = 1) -> float:
    if setting.whole and float(value).is_integer():
        return value + direction
    if value == 0:
        return NUDGE if setting.kind.dimension in (PURE, ANGLE) else 1.0
    return value * (1 + direction * NUDGE)


class Changes:
    """The changes to the terms of one plan."""

    def __init__(self, specs: dict[str, Spec]) -> None:
        self.specs = specs

    def of_sides(self, term: Term, is_equation: bool) -> Iterator[Change]:
        """The comparison of a check or an equation: the numbers in its sides make values, and are not thresholds."""
        if not is_equation:
            yield from self._own(term, ())
        for place, side in enumerate(sides := subterms(term)):
            yield from self.of(side, Setting(self.kind(sides[1 - place])), (place,), term)

    def of(
        self, term: Term, setting: Setting, path: tuple[int, ...] = (), parent: Term | None = None
    ) -> Iterator[Change]:
        if term[0] == "num":
            yield from _of_number(term, setting, path, parent)
        elif term[0] not in ("ref", "given", "like_next"):
            yield from self._own(term, path)
            for place, part in enumerate(subterms(term)):
                if inner := self._setting(term, place, setting):
                    yield from self.of(part, inner, (*path, place), term)

    def _own(self, term: Term, path: tuple[int, ...]) -> Iterator[Change]:
        sign = term[0]
        for kind, swaps in (("operator", _OPERATORS), ("comparison", _REVERSED), ("boundary", _BOUNDARY)):
            if sign in swaps and self._may_swap(term):
                yield Change(
                    kind,
                    path,
                    f"{sign} → {swaps[sign]}".replace("same", ""),
                    term,
                    joined((swaps[sign],), subterms(term)),
                )
        if term[0] == "neg":
            yield Change("operator", path, "minus dropped", term, ("*", ("num", 1.0, ""), term[1]))
        elif sign == "in":
            yield Change("comparison", path, "in → not in", term, ("not", term))
        elif sign in ("call", "over") and (other := _FUNCTIONS.get(_name(term))):
            kept = list[object](term)[2:]
            yield Change("operator", path, f"{_name(term)} → {other}", term, joined((sign, other, *kept), []))

    def _may_swap(self, term: Term) -> bool:
        """Not if the dimension would change, nor if the value cannot: x ± 0, x·1, x·sign(y)."""
        if term[0] not in ("+", "-", "*", "/"):
            return True
        right = subterms(term)[1]
        if term[0] in "+-":
            return right[0] != "num" or right[1] != 0
        is_unit = kinds.constant(right) in (1, -1) or _name(right) == "sign"
        return self.kind(right).dimension == PURE and not is_unit

    def _setting(self, term: Term, place: int, outer: Setting) -> Setting | None:
        """Of an operand. None for the exponent of a quantity with a dimension, which the compiler already pins."""
        name, parts = _name(term), subterms(term)
        if name in COMPARISONS:
            other = parts[1 - place]
            return Setting(self.kind(other), self._is_whole(other), True)
        if name == "^" and place:
            return Setting(NUMBER, True, outer.in_condition) if self.kind(parts[0]).dimension == PURE else None
        if name in _KEEPING:
            return outer if (kind := self.kind(term)).bare == 0 else outer._replace(kind=kind)
        if name == "ramp":
            return Setting(self.kind(term if place in (2, 4) else parts[0]), False, outer.in_condition)
        return Setting(NUMBER, False, outer.in_condition)

    def _is_whole(self, term: Term) -> bool:
        if term[0] == "ref":
            return bool(self.specs[term[1]]["type"] == "integer")
        return _name(term) in ("index", "count", "floor", "ceil")

    def kind(self, term: Term) -> Kind:
        match term[0]:
            case "num":
                return kinds.of_unit(term[2])._replace(bare=None if term[2] else term[1])
            case "ref":
                return kinds.of_spec(self.specs[term[1]])
            case "pi" | "index" | "in_unit":
                return NUMBER
            case "over" if term[1] == "count":
                return NUMBER
            case "over" if operands := term[5:]:
                return self.kind(operands[term[1] == "interpolate"])._replace(bare=None)
            case "shift" | "call" if term[0] == "shift" or term[1] == "other":
                return self.kind(subterms(term)[0])._replace(bare=None)
            case "call":
                return kinds.of_function(term[1], [self.kind(part) for part in subterms(term)])
            case "+" | "-" | "*" | "/" | "^" | "neg":
                return kinds.of_arithmetic(term, [self.kind(part) for part in subterms(term)])
        return BOOLEAN


def _name(term: Term) -> str:
    return term[1] if term[0] == "call" or term[0] == "over" or term[0] == "shift" else term[0]


def _of_number(term: Number, setting: Setting, path: tuple[int, ...], parent: Term | None) -> Iterator[Change]:
    _, value, unit = term
    if setting.in_condition and value == 0:
        return
    if unit and parse_unit(unit).dimension != PURE:
        setting = Setting(kinds.of_unit(unit), False, setting.in_condition)
    new_unit = unit if value else base_unit(setting.kind.dimension)
    for direction in (1, -1) if setting.in_condition else (1,):
        new = nudged(value, setting, direction)
        what = f"{value:g} {unit}".strip() + f" → {new:.6g} {new_unit}".rstrip()
        # A 0 becomes an amount in base units, which is what a bare number is to the runtime.
        replacement: Number = ("num", new, unit if value else "")
        yield Change("threshold" if setting.in_condition else "constant", path, what, term, replacement, parent)

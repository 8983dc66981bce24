"""What kind of value a term has, and the dimension rules of arithmetic and of functions."""

import math
import operator
from collections.abc import Callable
from fractions import Fraction
from functools import lru_cache, reduce
from typing import NamedTuple

from pilecode.errors import RuleError
from pilecode.plan import Spec, Term, subterms
from pilecode.units import ANGLE, PURE, Dimension, base_unit, combine, parse_unit

MAX_EXPONENT = 100


class Kind(NamedTuple):
    type: str
    dimension: Dimension = PURE
    options: tuple[str, ...] = ()
    # The number, if the term is one typed without a unit: 0 fits any dimension.
    bare: float | None = None
    in_percent: bool = False

    def __str__(self) -> str:
        if self.type == "number":
            return base_unit(self.dimension) or "a pure number"
        return {"boolean": "a condition", "word": "an option", "row": "a row", "rows": "a set of rows"}.get(
            self.type, "a solver"
        )


BOOLEAN = Kind("boolean")
NUMBER = Kind("number")
_ANGLE = Kind("number", ANGLE)
_OPERATORS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "neg": operator.neg,
}
_FIXED_SIGNATURES = {
    **dict.fromkeys(("exp", "ln", "log10", "sinh", "cosh", "tanh", "erf", "floor", "ceil"), ([NUMBER], NUMBER)),
    **dict.fromkeys(("sin", "cos", "tan", "cot"), ([_ANGLE], NUMBER)),
    **dict.fromkeys(("asin", "acos", "atan"), ([NUMBER], _ANGLE)),
    "student_t": ([NUMBER, NUMBER], NUMBER),
}
_ARITY = {"sqrt": 1, "abs": 1, "sign": 1, "atan2": 2, "clamp": 3, "ramp": 5}
FUNCTIONS = (*_FIXED_SIGNATURES, *_ARITY, "min", "max")


@lru_cache(maxsize=1024)
def of_unit(unit: str) -> Kind:
    scale, dimension = parse_unit(unit)
    return Kind("number", dimension, in_percent=dimension == PURE and scale != 1)


def of_spec(spec: Spec) -> Kind:
    if spec["type"] in ("number", "integer"):
        return of_unit(spec["unit"])
    return Kind(spec["type"], options=(spec["row_of"],) if spec["type"] == "row" else tuple(spec.get("options", ())))


def number(kind: Kind, place: str) -> Kind:
    if kind.type != "number":
        raise RuleError(f"{place} needs a number, not {kind}")
    return kind


def common(kinds: list[Kind], place: str) -> Kind:
    """The one kind that operands added, compared or chosen between must share."""
    numbers = [kind for kind in kinds if number(kind, place).bare != 0]
    if not numbers:
        return kinds[0]
    for kind in numbers:
        if kind.dimension != numbers[0].dimension:
            raise RuleError(f"dimension error: {place} mixes {numbers[0]} and {kind}")
    in_percent = any(kind.in_percent for kind in numbers)
    if in_percent and any(kind.bare for kind in numbers):
        raise RuleError(f"dimension error: {place} mixes a percentage and a bare number; write the number with %")
    return Kind("number", numbers[0].dimension, in_percent=in_percent)


def require(found: Kind, wanted: Kind, place: str) -> None:
    if found.type != wanted.type:
        raise RuleError(f"{place} needs {wanted}, not {found}")
    if wanted.type == "number":
        if found.bare != 0 and found.dimension != wanted.dimension:
            raise RuleError(f"dimension error: {place} needs {wanted}, but the formula gives {found}")
        common([wanted, found], place)
    elif wanted.options and not set(found.options) & set(wanted.options):
        raise RuleError(f"{place} needs one of {', '.join(wanted.options)}, not {', '.join(found.options)}")


def constant(term: Term) -> float | None:
    """The value of arithmetic on bare numbers; None for anything else."""
    if term[0] == "num":
        return None if term[2] else float(term[1])
    if term[0] not in _OPERATORS:
        return None
    operands = [constant(part) for part in subterms(term)]
    try:
        return None if None in operands else _OPERATORS[term[0]](*operands)
    except (ArithmeticError, ValueError):
        raise RuleError("the formula has a constant that is too large or undefined") from None


def of_arithmetic(term: Term, operands: list[Kind]) -> Kind:
    sign, place = term[0], f"'{term[0]}'"
    dimensions = [number(kind, place).dimension for kind in operands]
    if sign == "neg":
        return operands[0]
    if sign in "+-":
        return common(operands, place)
    if sign in "*/":
        return Kind("number", reduce(lambda a, b: combine(a, b, 1 if sign == "*" else -1), dimensions))
    require(operands[1], NUMBER, "an exponent")
    exponent = constant(subterms(term)[1])
    if exponent is None:
        require(operands[0], NUMBER, "the base of a variable power")
        return NUMBER
    if not abs(exponent) <= MAX_EXPONENT:
        raise RuleError(f"an exponent may be at most {MAX_EXPONENT}")
    constant(term)
    return Kind("number", combine(PURE, dimensions[0], Fraction(exponent).limit_denominator(1000)))


def of_function(name: str, arguments: list[Kind]) -> Kind:
    place = f"{name}()"
    arity = len(_FIXED_SIGNATURES[name][0]) if name in _FIXED_SIGNATURES else _ARITY.get(name, max(len(arguments), 2))
    if len(arguments) != arity:
        raise RuleError(f"{place} takes {arity} argument(s), not {len(arguments)}")
    if name in _FIXED_SIGNATURES:
        for found, wanted in zip(arguments, _FIXED_SIGNATURES[name][0], strict=True):
            require(found, wanted, place)
        return _FIXED_SIGNATURES[name][1]
    if name == "ramp":
        common([arguments[0], arguments[1], arguments[3]], place)
        return common([arguments[2], arguments[4]], place)
    shared = common(arguments, place)
    if name == "sqrt":
        return Kind("number", combine(PURE, shared.dimension, Fraction(1, 2)))
    return {"sign": NUMBER, "atan2": _ANGLE}.get(name, shared)

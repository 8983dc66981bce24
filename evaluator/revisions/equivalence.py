"""Tells a rearranged formula from a changed one.

Both are evaluated to 50 digits at seeded points of either sign. Arithmetic is real; every other function is replaced
by an arbitrary smooth one, so that `min(x, 100)` and `min(x, 200)` cannot pass as equal for want of a large x. A
rearrangement that needs more than algebra is reported as a change, which is the safe side. Symbolic simplification
would prove no more here, and may not finish.
"""

import random
from functools import reduce
from typing import Any

import sympy

from pilecode.compiler.formula import parse
from pilecode.data import Parsed
from pilecode.errors import RuleError
from pilecode.units import UnitError, parse_unit

_DIGITS = 50
_POINTS = 8
_SYMMETRIC = ("min", "max", "and", "or", "same")


def equivalent(old: str | float | bool, new: str | float | bool) -> bool:
    try:
        terms = parse(old), parse(new)
        values = ([_value(term, point) for term in terms] for point in range(_POINTS))
        return terms[0] == terms[1] or all(abs(a - b) <= 1e-35 * (abs(a) + abs(b)) + 1e-45 for a, b in values)
    except (RuleError, UnitError, TypeError, ArithmeticError):
        return False


def _seeded(name: str, point: int) -> Any:
    generator = random.Random(f"{name}:{point}")
    return sympy.Float(generator.uniform(0.5, 2) * (generator.choice((-1, 1)) if point else 1), _DIGITS)


def _arbitrary(name: str, arguments: list[Any], point: int) -> Any:
    places = [0 if name in _SYMMETRIC else place for place in range(len(arguments))]
    parts = (1 / (x + 3 * _seeded(f"{name}{place}", point)) for place, x in zip(places, arguments, strict=True))
    return sum(parts, _seeded(name, point))


def _value(term: Parsed, point: int) -> Any:
    match term:
        case ["num", number, unit]:
            scale, dimension = parse_unit(unit)
            units = (_seeded(f"unit{axis}", 0) ** sympy.Rational(power) for axis, power in enumerate(dimension))
            return reduce(
                lambda a, b: a * b, units, sympy.Float(repr(number), _DIGITS) * sympy.Float(f"{scale:.14g}", _DIGITS)
            )
        case ["pi"]:
            return sympy.pi.evalf(_DIGITS)
        case ["name" | "word" | "bool", *parts]:
            return _seeded(".".join(map(str, parts)), point)
    name, *parts = term[1:] if term[0] == "call" else term
    x = [_value(part, point) for part in parts]
    match name:
        case "neg":
            return -x[0]
        case "+" | "-":
            return x[0] + x[1] if name == "+" else x[0] - x[1]
        case "*" | "/":
            return (x[0] * x[1] if name == "*" else x[0] / x[1]).evalf(_DIGITS)
        case "^" | "sqrt":
            power = x[1] if name == "^" else sympy.Rational(1, 2)
            if abs(power) > 1000:
                raise OverflowError
            return (x[0] ** power).evalf(_DIGITS)
        case "<" | "<=" | ">" | ">=":
            return _arbitrary(name.replace(">", "<"), [x[0] - x[1] if name[0] == "<" else x[1] - x[0]], point)
        case "==" | "!=":
            return _arbitrary(name, [((x[0] - x[1]) ** 2).evalf(_DIGITS)], point)
        case "in":
            return _arbitrary(name, [x[0], _arbitrary("same", x[1:], point)], point)
    return _arbitrary(name, x, point).evalf(_DIGITS)

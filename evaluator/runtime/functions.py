"""The arithmetic and the functions of the rule language, on scalars and arrays alike."""

import operator
from collections.abc import Callable
from functools import reduce
from math import isnan
from typing import Any

import numpy as np
from numpy import ndarray

from pilecode.runtime.masks import Values, select, settle
from pilecode.values import slack

# 6.000000000000001 m of shaft must not gain a fourth 2 m sublayer.
_WHOLE_SLACK = 1e-9


def _extreme(of_scalars: Callable[..., Any], of_arrays: np.ufunc) -> Callable[..., Any]:
    def of_two(a: Values, b: Values) -> Values:
        # Python's min and max are quicker on scalars, but would pass over a NaN.
        if type(a) is ndarray or type(b) is ndarray or isnan(a) or isnan(b):
            return of_arrays(a, b)
        return of_scalars(a, b)

    return lambda a, b, *more: reduce(of_two, more, of_two(a, b)) if more else of_two(a, b)


def _clamp(x: Values, low: Values, high: Values) -> Values:
    return np.minimum(np.maximum(x, low), high)


def _ramp(x: Values, x_1: Values, y_1: Values, x_2: Values, y_2: Values) -> Values:
    share = (x - x_1) / (x_2 - x_1)
    return y_1 + (y_2 - y_1) * _clamp(share, 0.0, 1.0) + 0 * share


def _quotient(above: Values, below: Values) -> Values:
    """A right angle in binary has a cosine of 6e-17, which would give a huge tangent in place of none."""
    return above / (below * (abs(below) > 1e-14))


def _sqrt(x: Values) -> Values:
    """A difference that should be 0 may round to just under it."""
    return np.sqrt(x * ((x > 0) | (x < -1e-15)) + 0.0)


def _within_one(x: Values) -> Values:
    return select(settle(abs(x) <= 1 + slack(1.0)), _clamp(x, -1.0, 1.0), x)


def _special(name: str, *arguments: Values) -> Values:
    from scipy import special

    return getattr(special, name)(*arguments)


TOTAL: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "neg": operator.neg,
    "abs": abs,
    "sign": lambda x: np.sign(x) * (abs(x) > slack(0.0)),
    "min": _extreme(min, np.minimum),
    "max": _extreme(max, np.maximum),
    "floor": lambda x: np.floor(x + _WHOLE_SLACK),
    "ceil": lambda x: np.ceil(x - _WHOLE_SLACK) + 0.0,
    "sin": np.sin,
    "cos": np.cos,
    "atan": np.arctan,
    "atan2": np.arctan2,
    "tanh": np.tanh,
    "erf": lambda x: _special("erf", x),
    "other": lambda x: x,
}

# These are undefined for some finite arguments, so their results are tested.
PARTIAL: dict[str, Callable[..., Any]] = {
    "/": operator.truediv,
    "^": operator.pow,
    "sqrt": _sqrt,
    "exp": np.exp,
    "ln": np.log,
    "log10": np.log10,
    "tan": lambda x: _quotient(np.sin(x), np.cos(x)),
    "cot": lambda x: _quotient(np.cos(x), np.sin(x)),
    "asin": lambda x: np.arcsin(_within_one(x)),
    "acos": lambda x: np.arccos(_within_one(x)),
    "clamp": lambda x, low, high: _clamp(x, low, high) / (low <= high + slack(high)),
    "sinh": np.sinh,
    "cosh": np.cosh,
    "ramp": _ramp,
    "student_t": lambda probability, freedom: _special("stdtrit", freedom, probability),
}

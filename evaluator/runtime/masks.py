"""Values over rows. What is the same for every row stays a scalar, which makes a single case cheap.

A mask is True (every row), False (none) or a boolean array.
"""

from typing import Any

import numpy as np
from numpy import ndarray

Values = Any
Mask = Any

PLACEHOLDER = np.float64(0)
_SCALARS = frozenset((bool, int, float, np.float64, np.intp, np.int8))


def settle(mask: Any) -> Mask:
    if type(mask) is not ndarray:
        return bool(mask)
    if mask.size < 256:
        # Several times quicker than a numpy reduction on a few rows.
        raw = mask.tobytes()
        return False if 1 not in raw else True if 0 not in raw else mask
    # Each stops at the first row that differs from the first, and most masks that are mixed soon have one.
    if mask[0]:
        return mask if mask.argmin() else True
    return mask if mask.argmax() else False


def both(a: Mask, b: Mask) -> Mask:
    if a is True or b is False:
        return b
    return a if b is True or a is False else settle(a & b)


def either(a: Mask, b: Mask) -> Mask:
    if a is False or b is True:
        return b
    return a if b is False or a is True else settle(a | b)


def invert(mask: Mask) -> Mask:
    return not mask if type(mask) is bool else ~mask


def without(a: Mask, b: Mask) -> Mask:
    return a if b is False or a is False else both(a, invert(b))


def select(mask: Mask, chosen: Values, otherwise: Values) -> Values:
    if type(mask) is bool:
        return chosen if mask else otherwise
    merged: Any = np.where(mask, chosen, otherwise)
    return settle(merged) if merged.dtype.kind == "b" else merged


def take(values: Values, index: Any) -> Values:
    if type(values) is not ndarray or index is None:
        return values
    taken = values.take(index) if type(index) is ndarray and index.dtype.kind == "i" else values[index]
    return settle(taken) if taken.dtype.kind == "b" else taken


def item(values: Values, index: int) -> Any:
    return values[index] if type(values) is ndarray else values


def spread(values: Values, size: int) -> Any:
    if type(values) is ndarray:
        return values
    if type(values) not in _SCALARS:
        return np.full(size, values)
    # The same at a third of the cost, for a few rows.
    filled = np.empty(size, type(values))
    filled.fill(values)
    return filled


def squeeze(values: Any) -> Values:
    return values[0] if values.size == 1 else values

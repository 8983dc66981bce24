"""Puts values into an expression, with rows, and without entering a case that is not taken."""

from collections.abc import Mapping
from typing import Any

import sympy

from pilecode.symbolic.building import constant
from pilecode.symbolic.functions import Expression, OverRows, where


def substitute(expression: Expression, values: Mapping[str, Any]) -> Expression:
    """`values` has, by name: a number in base units, a word, true or false; a list of them for rows; or a function
    for a table. What it lacks stays a symbol."""
    return _filled(expression, values, {})


def _constant(value: Any) -> Expression:
    return value if isinstance(value, sympy.Basic) else constant(value)


def _filled(part: Expression, values: Mapping[str, Any], indices: dict[Expression, Expression]) -> Expression:
    def inner(other: Expression) -> Expression:
        return _filled(other, values, indices)

    if isinstance(part, sympy.Indexed):
        row, column = inner(part.indices[0]), values.get(part.base.name, ())
        return _constant(column[row - 1]) if row.is_Integer and 1 <= row <= len(column) else part.base[row]
    if type(part) is sympy.Symbol and part not in indices and part.name in values:
        return _constant(values[part.name])
    if not part.args:
        return indices.get(part, part)
    if isinstance(part, sympy.Piecewise):
        left = []
        for value, condition in part.args:
            if (decided := inner(condition)) is not sympy.false:
                left.append((inner(value), decided))
            if decided is sympy.true:
                break
        return sympy.Piecewise(*left) if left else sympy.nan
    if isinstance(part, where) and (decided := inner(part.args[0])) in (sympy.true, sympy.false):
        return inner(part.args[1 if decided else 2])
    if isinstance(part, sympy.Sum | sympy.Product):
        # Sympy joins a sum of sums into one, with the outermost index last.
        *others, (index, *ends) = part.limits
        body, (first, last) = part.func(part.function, *others) if others else part.function, map(inner, ends)
        if first.is_Integer and last.is_Integer:
            rows = (_filled(body, values, indices | {index: sympy.Integer(row)}) for row in range(first, last + 1))
            return sympy.Add(*rows) if isinstance(part, sympy.Sum) else sympy.Mul(*rows)
        return part.func(_filled(body, values, indices | {index: index}), (index, first, last))
    if isinstance(part, OverRows) and all(end.is_Integer for end in map(inner, part.args[:2])):
        return inner(part.func(*map(inner, part.args[:2]), *part.args[2:]))
    if isinstance(part, sympy.Lambda):
        return sympy.Lambda(part.signature, _filled(part.expr, values, indices | {it: it for it in part.variables}))
    if isinstance(part, sympy.Derivative):
        # Its variable keeps its name until the derivative has been taken.
        kept = {variable: variable for variable in part.variables}
        taken = _filled(part.expr, values, indices | kept).diff(*part.variables)
        return taken if taken.has(sympy.Derivative) else inner(taken)
    arguments = [inner(argument) for argument in part.args]
    if isinstance(part, sympy.core.function.AppliedUndef) and callable(values.get(part.name)):
        return _constant(values[part.name](*arguments))
    return part.func(*arguments)

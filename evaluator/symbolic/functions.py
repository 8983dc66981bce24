"""What the rule language has and sympy lacks. Each becomes plain sympy once enough of its arguments are known."""

# Sympy has no type annotations, so its classes are `Any`.
# mypy: disable-error-code="misc"

from typing import Any

import sympy
from sympy.logic.boolalg import BooleanFunction

Expression = Any


class Option(sympy.Symbol):
    """One of the words that a quantity may be. It is a constant, and equals no other word."""

    @property
    def free_symbols(self) -> set[Expression]:
        return set()

    def _eval_Eq(self, other: Expression) -> Expression:
        return (sympy.true if other.name == self.name else sympy.false) if isinstance(other, Option) else None

    def _latex(self, _: Any) -> str:
        return r"\text{" + str(self.name).replace("_", r"\_") + "}"


REFUSED = Option("refused")


class Abs(sympy.Abs):
    """Of a real number. The symbols assume nothing, so that a user's own `Symbol("d")` is the same as ours."""

    def _eval_derivative(self, variable: Expression) -> Expression:
        return sympy.sign(self.args[0]) * self.args[0].diff(variable)


class holds(BooleanFunction):
    """A value that is true or false, where sympy needs a condition."""

    @classmethod
    def eval(cls, value: Expression) -> Expression:
        return value if isinstance(value, sympy.logic.boolalg.Boolean) else None


class where(sympy.Function):
    """`where(condition, value, otherwise)`, for a choice inside a condition or a sum.

    Sympy would move a `Piecewise` out of those, multiplying the cases and freeing the sum's index.
    """

    is_commutative = True

    @classmethod
    def eval(cls, condition: Expression, value: Expression, otherwise: Expression) -> Expression:
        return value if condition is sympy.true else otherwise if condition is sympy.false else None

    def _eval_derivative(self, variable: Expression) -> Expression:
        condition, *values = self.args
        return where(condition, *(value if value == REFUSED else value.diff(variable) for value in values))

    def _eval_evalf(self, _: int) -> None:
        return None

    def _latex(self, printer: Any, exp: str | None = None) -> str:
        condition, value, otherwise = map(printer._print, self.args)
        cases = (
            rf"\begin{{cases}} {value} & \text{{for}}\: {condition} \\ {otherwise} & \text{{otherwise}} \end{{cases}}"
        )
        return cases if exp is None else rf"\left({cases}\right)^{{{exp}}}"


class student_t(sympy.Function):
    """Student's quantile, of a probability and the degrees of freedom."""

    @classmethod
    def eval(cls, probability: Expression, freedom: Expression) -> Expression:
        if not (probability.is_number and freedom.is_number):
            return None
        if not (0 < probability < 1 and freedom > 0):
            return sympy.nan
        tails, low, high = 2 * min(probability, 1 - probability), sympy.Float(1e-300), sympy.Float(1)
        for _ in range(60):
            middle = sympy.sqrt(low * high)
            beyond = sympy.betainc_regularized(freedom / 2, sympy.S.Half, 0, middle).evalf()
            low, high = (middle, high) if beyond < tails else (low, middle)
        return sympy.sign(2 * probability - 1) * sympy.sqrt(freedom * (1 / high - 1))


class OverRows(sympy.Function):
    """`f(first, last, *arguments)`, where a `Lambda` gives a value for each row. Known bounds write it out."""

    is_commutative = True

    @classmethod
    def eval(cls, first: Expression, last: Expression, *arguments: Expression) -> Expression:
        if first.is_Integer and last.is_Integer:
            return cls.written_out(range(first, last + 1), *arguments)
        return None

    @classmethod
    def written_out(cls, rows: range, *arguments: Expression) -> Expression:
        raise NotImplementedError

    def _eval_derivative(self, _: Expression) -> None:
        """It stays a `Derivative` until the rows are written out."""

    def _eval_evalf(self, _: int) -> None:
        return None


def first_of(choices: list[tuple[Expression, Expression]]) -> Expression:
    """The value beside the first condition that holds."""
    found = REFUSED
    for condition, value in choices[::-1]:
        found = where(condition, value, found)
    return found


class largest(OverRows):
    @classmethod
    def written_out(cls, rows: range, *arguments: Expression) -> Expression:
        counts, value = arguments
        return sympy.Max(-sympy.oo, *(where(counts(row), value(row), -sympy.oo) for row in rows), evaluate=False)


class smallest(OverRows):
    @classmethod
    def written_out(cls, rows: range, *arguments: Expression) -> Expression:
        counts, value = arguments
        return sympy.Min(sympy.oo, *(where(counts(row), value(row), sympy.oo) for row in rows), evaluate=False)


class first_row(OverRows):
    @classmethod
    def written_out(cls, rows: range, *arguments: Expression) -> Expression:
        return first_of([(arguments[0](row), sympy.Integer(row)) for row in rows])


class last_row(OverRows):
    @classmethod
    def written_out(cls, rows: range, *arguments: Expression) -> Expression:
        return first_row.written_out(rows[::-1], *arguments)


class row_of_largest(OverRows):
    @classmethod
    def written_out(cls, rows: range, *arguments: Expression) -> Expression:
        (counts, value), best = arguments, largest.written_out(rows, *arguments)
        tests = [holds(where(counts(row), sympy.Ge(value(row), best, evaluate=False), False)) for row in rows]
        return first_of(list(zip(tests, map(sympy.Integer, rows), strict=True)))


class interpolate(OverRows):
    @classmethod
    def written_out(cls, rows: range, *arguments: Expression) -> Expression:
        x, y, at = arguments
        ends = [pair for row in rows[:1] for pair in ((at < x(row), REFUSED), (at <= x(row), y(row)))]
        shares = {row: (at - x(row - 1)) / (x(row) - x(row - 1)) for row in rows[1:]}
        return first_of(ends + [(at <= x(r), y(r - 1) + (y(r) - y(r - 1)) * share) for r, share in shares.items()])


def _least(*values: Expression) -> Expression:
    return sympy.Min(*values, evaluate=False)


def _greatest(*values: Expression) -> Expression:
    return sympy.Max(*values, evaluate=False)


def _clamp(x: Expression, low: Expression, high: Expression) -> Expression:
    return _least(_greatest(x, low), high)


FUNCTIONS = {
    **{name: getattr(sympy, name) for name in ("sqrt", "exp", "sign", "floor", "erf", "sinh", "cosh", "tanh")},
    **{name: getattr(sympy, name) for name in ("sin", "cos", "tan", "cot", "asin", "acos", "atan", "atan2")},
    "+": sympy.Add,
    "-": lambda left, right: left - right,
    "*": sympy.Mul,
    "/": lambda above, below: above / below,
    "^": sympy.Pow,
    "neg": lambda x: -x,
    "abs": Abs,
    "ceil": sympy.ceiling,
    "ln": sympy.log,
    "log10": lambda x: sympy.log(x, 10),
    "min": _least,
    "max": _greatest,
    "clamp": _clamp,
    "ramp": lambda x, x_1, y_1, x_2, y_2: y_1 + (y_2 - y_1) * _clamp((x - x_1) / (x_2 - x_1), 0, 1),
    "student_t": student_t,
    "other": lambda x: x,
}

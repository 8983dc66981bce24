"""Turns a term into a function of a frame and of the mask of rows that need its value."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from pilecode.plan import Term
from pilecode.runtime import aggregates
from pilecode.runtime.frame import Evaluator, Frame
from pilecode.runtime.functions import PARTIAL, TOTAL
from pilecode.runtime.masks import PLACEHOLDER, Mask, Values, both, either, invert, item, settle, take, without
from pilecode.runtime.program import Program
from pilecode.runtime.values import COMPARE, against
from pilecode.text import Text, format_number, say
from pilecode.units import parse_unit

_ACCUMULATING = ("sum", "mean", "product", "running_sum", "interpolate")
_OVERFLOW = say("overflow: the value is not a finite number", "переполнение: значение не является конечным числом")


def evaluator(term: Term, program: Program) -> Evaluator:
    def inner(part: Term) -> Evaluator:
        return evaluator(part, program)

    match term:
        case ["num", value, unit]:
            return _constant(np.float64(value * parse_unit(unit).scale))
        case ["pi"]:
            return _constant(np.float64(math.pi))
        case ["bool", value]:
            return _constant(value)
        case ["word", word]:
            return _constant(program.code(word))
        case ["ref", name, route, None]:
            return _reference(term, name, route)
        case ["ref" | "given", _, _, via]:
            return _column(term, inner(via) if via else None)
        case ["index", _, route]:
            return lambda frame, _: take(frame.rows.follow(route).positions() + 1.0, _index(frame, route))
        case ["like_next", name, route]:
            return lambda frame, _: take(aggregates.like_next(frame, route, name), _index(frame, route))
        case ["in_unit", part, unit]:
            return _total(term, TOTAL["*"], [inner(part), _constant(1 / parse_unit(unit).scale)])
        case ["in", part, words]:
            subject, is_listed = inner(part), program.membership(words)
            return lambda frame, mask: settle(is_listed[subject(frame, mask)])
        case ["not", part]:
            operand = inner(part)
            return lambda frame, mask: invert(operand(frame, mask))
        case ["and" | "or" as sign, *parts]:
            return _logical(sign == "and", [inner(part) for part in parts])
        case ["over", _, _, _, condition, *parts]:
            aggregate = aggregates.over(term, inner(condition) if condition else None, [inner(part) for part in parts])
            return _bounded(term, aggregate) if term[1] in _ACCUMULATING else aggregate
        case ["shift", function, _, *parts]:
            shifted = aggregates.shift(term, [inner(part) for part in parts])
            return _bounded(term, shifted) if function in _ACCUMULATING else shifted
        case [sign, left, ["num", value, unit]] if sign in COMPARE:
            test, subject = against(sign, value * parse_unit(unit).scale), inner(left)
            return lambda frame, mask: settle(test(subject(frame, mask)))
        case [sign, left, right] if sign in COMPARE:
            compare, first, second = COMPARE[sign], inner(left), inner(right)
            return lambda frame, mask: settle(compare(first(frame, mask), second(frame, mask)))
    name, *parts = term[1:] if term[0] == "call" else term
    operands = [inner(part) for part in parts]
    if name in TOTAL or (name == "/" and parts[1][0] == "num" and parts[1][1]):
        return _total(term, (TOTAL | PARTIAL)[name], operands)
    return _partial(term, name, operands)


def _constant(value: Any) -> Evaluator:
    return lambda frame, mask: value


def _index(frame: Frame, route: str) -> Any:
    return frame.rows.index(route) if route else None


def _reference(term: Term, name: str, route: str) -> Evaluator:
    def same_row(frame: Frame, mask: Mask) -> Values:
        cell = frame.run.cells.get(name) or frame.run.cell(name)
        if cell.bad is not False:
            return frame.read(term, cell, None, mask)
        frame.uses.append((term, cell, None, mask))
        return cell.value

    def other_row(frame: Frame, mask: Mask) -> Values:
        cell = frame.run.cells.get(name) or frame.run.cell(name)
        return frame.read(term, cell, 0 if cell.rows.size == 1 else frame.rows.index(route), mask)

    return other_row if route else same_row


def _column(term: Term, via: Evaluator | None) -> Evaluator:
    """A value of a chosen row, or whether a value is given."""
    kind, name, route, _ = term

    def evaluate(frame: Frame, mask: Mask) -> Values:
        run = frame.run
        if via is None:
            index = _index(frame, route)
        else:
            index = via(frame, mask)
            rows = run.cell(run.program.specs[term[3][1]]["row_of"]).value
            mask = without(mask, frame.bad)
            if mask is False or not rows.size:
                return False if kind == "given" else run.program.placeholder(name)
            index = rows.index(route)[index] if route else index
        if kind == "given":
            return take(run.is_given(name, frame, mask), index)
        return frame.read(term, run.cell(name), index, mask)

    return evaluate


def _logical(needs_all: bool, operands: list[Evaluator]) -> Evaluator:
    """Left to right, each operand only for the rows that are still undecided."""

    def evaluate(frame: Frame, mask: Mask) -> Mask:
        found: Mask = False
        for operand in operands:
            value = operand(frame, mask)
            if needs_all:
                mask = both(mask, value)
            else:
                found, mask = either(found, value), without(mask, value)
            if frame.bad is not False:
                mask = without(mask, frame.bad)
            if mask is False:
                break
        return mask if needs_all else found

    return evaluate


def _total(term: Term, function: Callable[..., Values], operands: list[Evaluator]) -> Evaluator:
    if len(operands) != 2:
        return lambda frame, mask: function(*[operand(frame, mask) for operand in operands])
    left, right = operands

    def evaluate(frame: Frame, mask: Mask) -> Values:
        value = function(left(frame, mask), right(frame, mask))
        # Testing every sum and product would slow every run, so it waits until numpy reports an overflow.
        return _refuse_overflow(term, frame, mask, value) if frame.run.overflows else value

    return evaluate


def _bounded(term: Term, aggregate: Evaluator) -> Evaluator:
    """Numpy does not report an overflow in all of its sums over rows."""
    return lambda frame, mask: _refuse_overflow(term, frame, mask, aggregate(frame, mask))


def _refuse_overflow(term: Term, frame: Frame, mask: Mask, value: Values) -> Values:
    finite = is_finite(value)
    if finite is True:
        return value
    frame.fail(without(mask, finite), lambda _: _OVERFLOW, [term])
    return np.where(finite, value, PLACEHOLDER)[()]


def _partial(term: Term, name: str, operands: list[Evaluator]) -> Evaluator:
    function = PARTIAL[name]

    def evaluate(frame: Frame, mask: Mask) -> Values:
        arguments = [operand(frame, mask) for operand in operands]
        value = function(*arguments)
        finite = is_finite(value)
        if finite is not True:
            frame.fail(without(mask, finite), lambda row: _undefined(name, [item(a, row) for a in arguments]), [term])
            return np.where(finite, value, PLACEHOLDER)[()]
        return value

    return evaluate


def is_finite(values: Values) -> Mask:
    return settle(np.isfinite(values)) if type(values) is np.ndarray else math.isfinite(values)


def _undefined(name: str, arguments: list[float]) -> Text:
    if name == "/":
        return say("division by zero", "деление на ноль")
    numbers = [format_number(argument) for argument in arguments]
    shown = f"({numbers[0]})^{numbers[1]}" if name == "^" else f"{name}({', '.join(numbers)})"
    return say(f"{shown} has no finite real value", f"{shown} не имеет конечного вещественного значения")

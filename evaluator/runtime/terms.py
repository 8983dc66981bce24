"""Turns a term into a function of a frame and of the mask of rows that need its value."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy import ndarray

from pilecode.plan import Given, Number, Reference, Term, subterms
from pilecode.runtime import aggregates
from pilecode.runtime.frame import Evaluator, Frame
from pilecode.runtime.functions import PARTIAL, TOTAL
from pilecode.runtime.masks import PLACEHOLDER, Mask, Values, both, either, item, settle, take, without
from pilecode.runtime.program import Program
from pilecode.text import Text, format_number, say
from pilecode.units import parse_unit
from pilecode.values import COMPARE, against

_ACCUMULATING = ("sum", "mean", "product", "running_sum", "interpolate")
_OVERFLOW = say("overflow: the value is not a finite number", "переполнение: значение не является конечным числом")


def evaluator(term: Term, program: Program) -> Evaluator:
    def inner(part: Term) -> Evaluator:
        return evaluator(part, program)

    match term[0]:
        case "num":
            return _constant(_number(term))
        case "pi":
            return _constant(np.float64(math.pi))
        case "bool":
            return _constant(term[1])
        case "word":
            return _constant(program.code(term[1]))
        case "ref":
            return _column(term, inner(term[3])) if term[3] else _reference(term, program)
        case "given":
            return _column(term, inner(term[3])) if term[3] else _presence(term)
        case "index" | "like_next":
            name, route = term[1], term[2]
            if term[0] == "index":
                return lambda frame, _: take(frame.rows.follow(route).positions() + 1.0, _index(frame, route))
            return lambda frame, _: take(aggregates.like_next(frame, route, name), _index(frame, route))
        case "in_unit":
            return _total(term, TOTAL["*"], [inner(term[1]), _constant(1 / parse_unit(term[2]).scale)])
        case "in":
            return _among(inner(term[1]), program.membership(term[2]))
        case "over":
            aggregate = aggregates.over(term, inner(term[4]) if term[4] else None, [inner(part) for part in term[5:]])
            return _bounded(term, aggregate) if term[1] in _ACCUMULATING else aggregate
        case "shift":
            shifted = aggregates.shift(term, [inner(part) for part in term[3:]])
            return _bounded(term, shifted) if term[1] in _ACCUMULATING else shifted
    name, parts = term[1] if term[0] == "call" else term[0], subterms(term)
    operands, last = [inner(part) for part in parts], parts[-1]
    if name == "not":
        return _negation(operands[0])
    if name in ("and", "or"):
        return _all_of(operands) if name == "and" else _any_of(operands)
    if name in COMPARE and last[0] == "word":
        return _is_option(COMPARE[name], operands[0], program.code(last[1]))
    if name in COMPARE:
        return _against(name, operands[0], _number(last)) if last[0] == "num" else _comparison(name, *operands)
    if name in TOTAL or (name == "/" and last[0] == "num" and last[1]):
        return _total(term, TOTAL.get(name) or PARTIAL[name], operands)
    return _partial(term, name, operands)


def _number(term: Number) -> np.float64:
    return np.float64(term[1] * parse_unit(term[2]).scale)


def _constant(value: Any) -> Evaluator:
    return lambda frame, mask: value


def _index(frame: Frame, route: str) -> Any:
    return frame.rows.index(route) if route else None


def _reference(term: Reference, program: Program) -> Evaluator:
    """The hottest path of a single case, hence `Store.cell` and `Frame.read` are spelt out."""
    name, route, routines = term[1], term[2], program.routines

    def same_row(frame: Frame, mask: Mask) -> Values:
        run = frame.run
        cell = run.cells.get(name) or (routines.get(name) or run.routine(name))(run)
        if cell.bad is not False:
            return frame.read(term, cell, None, mask)
        frame.uses.append((term, cell, None, mask))
        return cell.value

    def other_row(frame: Frame, mask: Mask) -> Values:
        run = frame.run
        cell = run.cells.get(name) or (routines.get(name) or run.routine(name))(run)
        if cell.rows.size != 1:
            return frame.read(term, cell, frame.rows.index(route), mask)
        if cell.bad is not False or type(cell.value) is ndarray:
            return frame.read(term, cell, 0, mask)
        frame.uses.append((term, cell, 0, mask))
        return cell.value

    return other_row if route else same_row


def _presence(term: Given) -> Evaluator:
    name, route = term[1], term[2]

    def evaluate(frame: Frame, mask: Mask) -> Mask:
        supplied = frame.run.supplied
        if name not in supplied.values and name not in supplied.rows:
            return False
        given = frame.run.is_given(name, frame, mask)
        return given if type(given) is bool else take(given, _index(frame, route))

    return evaluate


def _column(term: Reference | Given, via: Evaluator) -> Evaluator:
    """A value of a chosen row, or whether it is given."""
    kind, name, route, chooser = term
    assert chooser

    def evaluate(frame: Frame, mask: Mask) -> Values:
        run, index = frame.run, via(frame, mask)
        rows = run.cell(run.program.specs[chooser[1]]["row_of"]).value
        mask = without(mask, frame.bad)
        if mask is False or not rows.size:
            return False if kind == "given" else run.program.placeholder(name)
        index = rows.index(route)[index] if route else index
        if kind == "given":
            return take(run.is_given(name, frame, mask), index)
        return frame.read(term, run.cell(name), index, mask)

    return evaluate


def _among(subject: Evaluator, is_listed: Any) -> Evaluator:
    plainly = is_listed.tolist()

    def evaluate(frame: Frame, mask: Mask) -> Mask:
        codes = subject(frame, mask)
        return settle(is_listed.take(codes)) if type(codes) is ndarray else plainly[codes]

    return evaluate


def _is_option(compare: Callable[[Any, int], Any], subject: Evaluator, code: int) -> Evaluator:
    def evaluate(frame: Frame, mask: Mask) -> Mask:
        found = compare(subject(frame, mask), code)
        return found if type(found) is bool else settle(found)

    return evaluate


def _against(sign: str, subject: Evaluator, bound: float) -> Evaluator:
    test = against(sign, float(bound))

    def evaluate(frame: Frame, mask: Mask) -> Mask:
        value = subject(frame, mask)
        return settle(test(value)) if type(value) is ndarray else test(float(value))

    return evaluate


def _comparison(sign: str, left: Evaluator, right: Evaluator) -> Evaluator:
    compare = COMPARE[sign]

    def evaluate(frame: Frame, mask: Mask) -> Mask:
        a, b = left(frame, mask), right(frame, mask)
        # Python's floats are several times quicker than numpy's, and give a plain truth value.
        b = b if type(b) is ndarray else float(b)
        return settle(compare(a, b)) if type(a) is ndarray or type(b) is ndarray else compare(float(a), b)

    return evaluate


def _negation(operand: Evaluator) -> Evaluator:
    return lambda frame, mask: not value if type(value := operand(frame, mask)) is bool else ~value


def _all_of(operands: list[Evaluator]) -> Evaluator:
    """Left to right, each operand only for the rows that are still undecided."""

    def evaluate(frame: Frame, mask: Mask) -> Mask:
        for operand in operands:
            value = operand(frame, mask)
            if value is False:
                return False
            if value is not True:
                mask = value if mask is True else both(mask, value)
            if frame.bad is not False:
                mask = without(mask, frame.bad)
            if mask is False:
                break
        return mask

    return evaluate


def _any_of(operands: list[Evaluator]) -> Evaluator:
    def evaluate(frame: Frame, mask: Mask) -> Mask:
        found: Mask = False
        for operand in operands:
            value = operand(frame, mask)
            if value is True:
                return True
            if value is not False:
                found, mask = either(found, value), without(mask, value)
            if frame.bad is not False:
                mask = without(mask, frame.bad)
            if mask is False:
                break
        return found

    return evaluate


def _total(term: Term, function: Callable[..., Values], operands: list[Evaluator]) -> Evaluator:
    if len(operands) == 1:
        (operand,) = operands
        return lambda frame, mask: function(operand(frame, mask))
    if len(operands) > 2:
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

    def refuse(frame: Frame, mask: Mask, arguments: list[Values], value: Values) -> Values:
        finite = is_finite(value)
        frame.fail(without(mask, finite), lambda row: _undefined(name, [item(a, row) for a in arguments]), [term])
        return np.where(finite, value, PLACEHOLDER)[()]

    def evaluate(frame: Frame, mask: Mask) -> Values:
        arguments = []
        for operand in operands:
            arguments.append(operand(frame, mask))
        value = function(*arguments)
        return value if is_finite(value) is True else refuse(frame, mask, arguments, value)

    return evaluate


def is_finite(values: Values) -> Mask:
    return settle(np.isfinite(values)) if type(values) is ndarray else math.isfinite(values)


def _undefined(name: str, arguments: list[float]) -> Text:
    if name == "/":
        return say("division by zero", "деление на ноль")
    numbers = [format_number(argument) for argument in arguments]
    shown = f"({numbers[0]})^{numbers[1]}" if name == "^" else f"{name}({', '.join(numbers)})"
    return say(f"{shown} has no finite real value", f"{shown} не имеет конечного вещественного значения")

"""Turns the compiled terms and bodies of a plan into sympy. Numbers are in kN, m, s, rad and °C.

The rows of a set are numbered from 1 through the whole case. `rows.count` is how many there are, `rows.owner[i]` the
row above row i, `rows.start[i]` the first row under the owner i, and `rows.pair[i]` the row that i is paired with.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import count
from typing import Any

import sympy

from pilecode.errors import refusal
from pilecode.plan import (
    CASE,
    ROW_FINDERS,
    Body,
    Cases,
    Plan,
    Reference,
    Search,
    SolverCall,
    Spec,
    Term,
    asks_for_retired,
    subterms,
)
from pilecode.symbolic import functions
from pilecode.symbolic.functions import FUNCTIONS, REFUSED, Expression, Option, holds, where
from pilecode.text import say
from pilecode.units import parse_unit

MAX_PARTS = 50_000
_RELATIONS = {"<": sympy.Lt, "<=": sympy.Le, ">": sympy.Gt, ">=": sympy.Ge, "==": sympy.Eq, "!=": sympy.Ne}
_LOGIC = {"and": sympy.And, "or": sympy.Or, "not": sympy.Not}
_SEARCHES = {"solve": "root_of", "minimize": "argmin", "maximize": "argmax"}


def number(value: float) -> Expression:
    rounded = float(f"{value:.15g}")
    return sympy.Integer(int(rounded)) if rounded.is_integer() else sympy.Float(rounded)


def constant(value: float | bool | str) -> Expression:
    if isinstance(value, bool):
        return sympy.true if value else sympy.false
    return Option(value) if isinstance(value, str) else number(value)


def _of_row(name: str, row: Expression) -> Expression:
    return sympy.Symbol(name) if row is None else sympy.IndexedBase(name)[row]


@dataclass(frozen=True)
class Builder:
    """Builds for `row` of the rows `axis`. `expands` tells which names give way to their definitions."""

    plan: Plan
    expands: Callable[[str], bool] = lambda name: False
    axis: str = CASE
    row: Expression = None
    # How many indices are in use, and whether this is inside a condition or a function over rows.
    depth: int = 0
    is_inner: bool = False
    # The unknown of each search under way, and the unknown on which each name depends.
    unknowns: tuple[tuple[str, Expression], ...] = ()
    varying: tuple[tuple[str, Expression], ...] = ()
    built: dict[Any, Expression] = field(default_factory=dict)
    sizes: dict[Expression, int] = field(default_factory=dict)

    @property
    def specs(self) -> dict[str, Spec]:
        return self.plan["quantities"]

    def for_each(self, axis: str) -> "Builder":
        """With a new index, whose letter is no quantity's name."""
        if axis == CASE:
            return replace(self, axis=CASE, row=None)
        letters = (letter for letter in _letters() if letter not in self.specs)
        letter = next(letter for place, letter in enumerate(letters) if place == self.depth)
        return replace(self, axis=axis, row=sympy.Symbol(letter, integer=True), depth=self.depth + 1)

    def follow(self, route: str) -> "Builder":
        axis, row = self.axis, self.row
        for hop in route:
            beyond = self.specs[axis]["axis"] if hop == "p" else self.specs[axis]["link"]
            axis, row = beyond, _of_row(f"{axis}.{'owner' if hop == 'p' else 'pair'}", row) if beyond else None
        return replace(self, axis=axis, row=row)

    def span(self, rows: str) -> tuple[Expression, Expression]:
        """The first and the last of `rows` under this row."""
        if self.axis == CASE:
            return sympy.S.One, sympy.Symbol(f"{rows}.count")

        def start(axis: str, row: Expression) -> Expression:
            return row if axis == self.axis else _of_row(f"{axis}.start", start(self.specs[axis]["axis"], row))

        return start(rows, self.row), start(rows, self.row + 1) - 1

    def body(self, body: Body, spec: Spec) -> Expression:
        match body["kind"]:
            case "formula":
                value = self.term(body["term"])
                return value * number(parse_unit(body["unit"]).scale) if "unit" in body else value
            case "cases":
                return self._cases(body, spec)
            case "lookup":
                axes = [axis["name"] for axis in self.plan["tables"][body["table"]]["axes"]]
                second = "".join(f".by_{it['name']}" for it in body["arguments"] if it["name"] not in axes)
                return sympy.Function(body["table"] + second)(*(self.term(it["term"]) for it in body["arguments"]))
            case "search":
                return self._search(body, spec)
            case "solver":
                return self._solver(body)
            case "output":
                assert body["term"][0] == "ref"
                solver, route = self.specs[body["term"][1]], body["term"][2]
                call = self.follow(route).body(solver["body"], solver)
                value = sympy.Function(f"{call.name}.{body['output']}")(*call.args, *[self.row] * bool(route))
                return holds(value) if spec["type"] == "boolean" else value
            case "count" | "each":
                value = replace(self, is_inner=True).term(body["term"])
                if self._is_condition(body["term"]):
                    return self._choice([(value, sympy.S.One), (sympy.true, sympy.S.Zero)])
                return value - int(bool(body.get("others_only")))
            case "default" if spec["role"] != "input" or "call" in spec:
                return constant(body["value"])
            case "refuse":
                return REFUSED if self.is_inner else sympy.nan
        return self._named(spec["name"], spec["type"] == "boolean")

    def _cases(self, body: Cases, spec: Spec) -> Expression:
        """Exactly one case holds. One that refuses is left out, as sympy has no value where no case holds."""
        choices, refusing, inner = [], list[Expression](), replace(self, is_inner=True)
        for branch in body["branches"]:
            if branch["when"] and asks_for_retired(branch["when"], self.specs):
                continue
            condition = inner.term(branch["when"]) if branch["when"] else sympy.Not(sympy.Or(*refusing))
            if branch["body"]["kind"] == "refuse":
                refusing.append(condition)
            else:
                choices.append((condition, self.body(branch["body"], spec)))
        chosen = self._choice(choices)
        return holds(chosen) if spec["type"] == "boolean" and self.is_inner else chosen

    def _choice(self, choices: list[tuple[Expression, Expression]]) -> Expression:
        if self.is_inner:
            return functions.first_of(choices)
        if not choices or choices[0][0] is sympy.true:
            return choices[0][1] if choices else sympy.nan
        return sympy.Piecewise(*((value, condition) for condition, value in choices), evaluate=False)

    def _search(self, body: Search, spec: Spec) -> Expression:
        unknown, term = sympy.Dummy(spec["name"]), body["term"]
        varying = (*self.varying, *((name, unknown) for name in body["varying"]))
        trial = replace(self, is_inner=True, unknowns=(*self.unknowns, (spec["name"], unknown)), varying=varying)
        value = FUNCTIONS["-"](*map(trial.term, subterms(term))) if body["goal"] == "solve" else trial.term(term)
        ends = (self.term(body["from"]), self.term(body["to"]))
        return sympy.Function(_SEARCHES[body["goal"]])(sympy.Lambda(unknown, value), *ends)

    def _solver(self, body: SolverCall) -> Expression:
        arguments, inner = [], replace(self, is_inner=True)
        for argument in body["arguments"]:
            if argument["group"]:
                each = inner.for_each(body["groups"][argument["group"]][-1])
                arguments.append(
                    sympy.Tuple(sympy.Lambda(each.row, each.term(argument["term"])), *self.span(each.axis))
                )
            else:
                present = inner.term(argument["present"]) if argument["present"] else sympy.true
                arguments.append(where(present, inner.term(argument["term"]), Option("absent")))
        return sympy.Function(body["solver"])(*arguments)

    def term(self, term: Term) -> Expression:
        match term[0]:
            case "num":
                return number(term[1] * parse_unit(term[2]).scale)
            case "pi":
                return sympy.pi
            case "bool" | "word":
                return constant(term[1])
            case "ref":
                return self._through(term[3]).follow(term[2])._quantity(self.specs[term[1]])
            case "given":
                return self._through(term[3]).follow(term[2])._named(f"given({term[1]})", is_condition=True)
            case "like_next" | "index":
                there = self.follow(term[2])
                if term[0] == "like_next":
                    return there._named(f"like_next({term[1]})", is_condition=True)
                return there.row - there.follow("p").span(term[1])[0] + 1
            case "in_unit":
                return self.term(term[1]) * number(1 / parse_unit(term[2]).scale)
            case "over":
                return self._over(term[1], term[2], term[3][-1], term[4], term[5:])
            case "shift":
                return self._shift(term[1], term[2], term[3:])
            case "call":
                return FUNCTIONS[term[1]](*map(self.term, term[2:]))
        if term[0] in FUNCTIONS:
            return FUNCTIONS[term[0]](*map(self.term, subterms(term)))
        return replace(self, is_inner=True)._condition(term)

    def _condition(self, term: Term) -> Expression:
        parts = [self.term(part) for part in subterms(term)]
        if term[0] == "in":
            return sympy.Or(*(sympy.Eq(parts[0], Option(word), evaluate=False) for word in term[2]))
        if term[0] in _LOGIC:
            return _LOGIC[term[0]](*parts)
        if term[0].startswith("same") and self._is_condition(subterms(term)[0]):
            return sympy.Equivalent(*parts) if term[0] == "same==" else sympy.Xor(*parts)
        return _RELATIONS[term[0].removeprefix("same")](*parts, evaluate=False)

    def _is_condition(self, term: Term) -> bool:
        """Sympy cannot tell: a symbol is both a number and a condition to it."""
        match term[0]:
            case "ref":
                return self.specs[term[1]]["type"] == "boolean"
            case "shift" | "call":
                return self._is_condition(subterms(term)[0])
            case "over":
                return term[1] in ("any", "all")
        return term[0] not in ("num", "pi", "word", "index", "in_unit", *FUNCTIONS)

    def _through(self, via: Reference | None) -> "Builder":
        if not via:
            return self
        return replace(self, axis=self.specs[via[1]]["row_of"], row=replace(self, is_inner=True).term(via))

    def _named(self, name: str, is_condition: bool) -> Expression:
        value = _of_row(name, self.row)
        return holds(value) if is_condition else value

    def _quantity(self, spec: Spec) -> Expression:
        name, is_condition = spec["name"], spec["type"] == "boolean"
        if name in dict(self.unknowns):
            return dict(self.unknowns)[name]
        if "presence" in spec and not self.expands(name):
            return self._named(f"given({name.removeprefix('given:')})", is_condition)
        if (spec["role"] == "hidden" and is_condition) or self.expands(name):
            return self._expanded(spec)
        if unknowns := [unknown for moved, unknown in self.varying if moved == name]:
            value = sympy.Function(name)(*unknowns, *[self.row] * (self.row is not None))
            return holds(value) if is_condition else value
        return self._named(name, is_condition)

    def _expanded(self, spec: Spec) -> Expression:
        key = (spec["name"], self.row, self.depth, self.is_inner, self.unknowns)
        if key not in self.built:
            self.built[key] = self.body(spec["body"], spec)
            if self._size(self.built[key]) > MAX_PARTS:
                en = f"{spec['name']} expands to more than {MAX_PARTS} parts: list in `expand` only the names you need"
                ru = f"в развёрнутом виде {spec['name']} больше {MAX_PARTS} частей: перечислите в `expand` нужные имена"
                raise refusal(say(en, ru), field="expand")
        return self.built[key]

    def _size(self, expression: Expression) -> int:
        if expression not in self.sizes:
            self.sizes[expression] = 1 + sum(map(self._size, expression.args))
        return self.sizes[expression]

    def _over(self, function: str, target: str, rows: str, condition: Term | None, parts: Sequence[Term]) -> Expression:
        each = replace(self, is_inner=True).for_each(rows)
        counts, ends = each.term(condition) if condition else sympy.true, self.span(rows)
        values = [each.term(part) for part in parts[:2]]

        def total(value: Expression, otherwise: Expression = 0) -> Expression:
            return sympy.Sum(where(counts, value, otherwise), (each.row, *ends))

        match function:
            case "sum" | "count":
                return total(values[0] if values else 1)
            case "mean":
                return total(values[0]) / total(1)
            case "any":
                return sympy.Gt(total(1), 0, evaluate=False)
            case "all":
                return sympy.Eq(total(0, 1), 0, evaluate=False)
            case "product":
                return sympy.Product(where(counts, values[0], 1), (each.row, *ends))
            case "interpolate":
                curve = (sympy.Lambda(each.row, value) for value in values)
                return functions.interpolate(*ends, *curve, replace(self, is_inner=True).term(parts[2]))
            case "row_of_smallest":
                function, values = "row_of_largest", [-values[0]]
        of_row = (sympy.Lambda(each.row, value) for value in (counts, *values))
        found = getattr(functions, "first_row" if function == "row" else function)(*ends, *of_row)
        return _of_row(f"{rows}.pair", found) if function in ROW_FINDERS and rows != target else found

    def _shift(self, function: str, levels: int, parts: Sequence[Term]) -> Expression:
        first, last = self.follow("p" * levels).span(self.axis)
        if function == "running_sum":
            each = replace(self, is_inner=True).for_each(self.axis)
            return sympy.Sum(each.term(parts[0]), (each.row, first, self.row))
        step, end = (-1, first) if function == "previous" else (1, last)
        neighbour = replace(self, row=self.row + step).term(parts[0])
        chosen = self._choice([(sympy.Eq(self.row, end, evaluate=False), self.term(parts[1])), (sympy.true, neighbour)])
        return holds(chosen) if self._is_condition(parts[0]) and self.is_inner else chosen


def _letters() -> Iterator[str]:
    yield from "ijkmpq"
    yield from (f"i_{place}" for place in count(1))

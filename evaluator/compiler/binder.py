"""Resolves the names in a formula and checks its kinds and dimensions."""

from dataclasses import dataclass, field, replace

from pilecode.compiler import kinds
from pilecode.compiler.formula import parse
from pilecode.compiler.kinds import BOOLEAN, NUMBER, Kind
from pilecode.compiler.names import Names, citation
from pilecode.compiler.scope import Scope
from pilecode.compiler.signatures import signature
from pilecode.data import Parsed, picked
from pilecode.errors import RuleError
from pilecode.knowledge.topics import is_input
from pilecode.plan import COMPARISONS, ROW_FINDERS, Formula, Output, Reference, Spec, Term, joined, replaced, walk
from pilecode.text import suggestion

Bound = tuple[Term, Kind]

# How many values each takes after the rows. A condition may follow them.
_AGGREGATES = {
    **dict.fromkeys(("sum", "product", "mean", "largest", "smallest", "row_of_largest", "row_of_smallest"), 1),
    **dict.fromkeys(("count", "any", "all", "row", "first_row", "last_row"), 0),
    "interpolate": 3,
}
_SHIFTS = {"previous": 2, "following": 2, "running_sum": 1}
_SPECIAL = ("given", "other", "index", "like_next", "revived")


@dataclass(frozen=True)
class Binder:
    """Binds formulas that are written in `scope` and evaluated for each row of `axis`."""

    names: Names
    scope: Scope
    axis: str
    # The units that an empirical formula assumes for its symbols.
    assumed: dict[str, str] = field(default_factory=dict)

    @property
    def root(self) -> str:
        """What `case` means here: for what a call lays out once, its caller's."""
        scope = self.scope
        return scope.root if not scope.steady or scope.root in self.names.ancestors(self.axis) else scope.base

    def rows_named(self, name: str) -> str:
        return self.root if name == "case" else self.names.axis(self.scope, name)

    def formula(self, source: str | float | bool, wanted: Kind, place: str) -> Term:
        return self.expect(parse(source), wanted, place)

    def condition(self, source: str | float | bool) -> Term:
        return self.formula(source, BOOLEAN, "a condition")

    def expect(self, term: Parsed, wanted: Kind, place: str) -> Term:
        bound, found = self.bind(term, wanted.options if wanted.type == "word" else ())
        kinds.require(found, wanted, place)
        return bound

    def bind(self, term: Parsed, options: tuple[str, ...] = ()) -> Bound:
        """Where one of `options` is expected, it may be written without quotes."""
        match term:
            case ["num", value, unit]:
                return ("num", value, unit), kinds.of_unit(unit)._replace(bare=None if unit else value)
            case ["pi"]:
                return ("pi",), NUMBER
            case ["bool", value]:
                return ("bool", value), BOOLEAN
            case ["word" | "name" as spelling, word] if word in options or spelling == "word":
                return self._word(word, options, quoted=spelling == "word")
            case ["name", word] if options and word not in self.scope.entries:
                return self._word(word, options, quoted=False)
            case ["name", *path]:
                return self._value(path)
            case ["and" | "or" | "not" as sign, *parts]:
                return joined((sign,), [self.expect(part, BOOLEAN, f"'{sign}'") for part in parts]), BOOLEAN
            case ["in", subject, *listed]:
                return self._membership(subject, listed), BOOLEAN
            case [sign, left, right] if sign in COMPARISONS:
                return self._comparison(sign, left, right), BOOLEAN
            case ["call", function, *arguments]:
                return self._call(function, arguments, options)
        operands = [self.bind(part) for part in term[1:]]
        bound = joined((term[0],), [operand for operand, _ in operands])
        return bound, kinds.of_arithmetic(bound, [kind for _, kind in operands])

    def _word(self, word: str, options: tuple[str, ...], quoted: bool) -> Bound:
        if options and word not in options:
            raise RuleError(f"'{word}' is not one of the options: {', '.join(options)}")
        if not quoted and word in self.scope.entries and "options" in self.scope.entries[word].data:
            raise RuleError(f"'{word}' is both an option and a quantity: quote the option")
        return self.names.word(word), Kind("word", options=(word,))

    def _membership(self, subject: Parsed, listed: list[Parsed]) -> Term:
        bound, kind = self.bind(subject)
        words = [self.bind(item, kind.options)[0] for item in listed]
        if kind.type != "word" or any(word[0] != "word" for word in words):
            raise RuleError("`in` tests a quantity with options against a list of them")
        return ("in", bound, [word[1] for word in words if word[0] == "word"])

    def _comparison(self, sign: str, left: Parsed, right: Parsed) -> Term:
        bound_left, kind = self.bind(left)
        if kind.type in ("word", "boolean") and sign in ("==", "!="):
            return joined((f"same{sign}",), [bound_left, self.expect(right, kind, f"'{sign}'")])
        bound_right, other = self.bind(right)
        kinds.common([kind, other], f"'{sign}'")
        return joined((sign,), [bound_left, bound_right])

    def _value(self, path: list[str]) -> Bound:
        term, spec = self.reference(path)
        kind = kinds.of_spec(spec)
        if unit := self.assumed.get(".".join(path)):
            kinds.require(kind, kinds.of_unit(unit), f"`empirical: {'.'.join(path)}`")
            return ("in_unit", term, unit), NUMBER
        return term, kind

    def reference(
        self, path: list[str], scope: Scope | None = None, via: Reference | None = None
    ) -> tuple[Reference, Spec]:
        """A name, a quantity of a call (`section.M_ult`), a solver's output or a column of a row (`tip.I_L`)."""
        scope, (name, *rest) = scope or self.scope, path
        if rest and "call" in scope.entry(name).data:
            return self.reference(rest, self.names.callee(scope, name), via)
        spec = self.names.declare(scope, name)
        if spec["type"] == "text":
            raise RuleError(f"'{name}' is a text that gives other inputs: name those")
        if len(rest) == 1 and spec["type"] == "solver":
            spec, rest = self.output(scope, name, rest[0]), []
        route = self.names.route(self.axis, spec["axis"], self.scope)
        if route is None:
            raise RuleError(
                f"'{name}' has a value for each row of '{spec['axis']}': "
                f"use it under `per`, or inside a function such as sum({spec['axis']}, ...)"
            )
        term: Reference = ("ref", spec["name"], route, via)
        if not rest:
            return term, spec
        if spec["type"] != "row":
            raise RuleError(f"'{name}' is not a row, a call or a solver, so '{'.'.join(path)}' means nothing")
        return replace(self, axis=spec["row_of"]).reference(rest, scope, term)

    def output(self, scope: Scope, name: str, output: str) -> Spec:
        solver, data = self.names.declare(scope, name), scope.entry(name).data
        outputs = signature(data["solver"]).outputs
        if output not in outputs:
            raise RuleError(f"{data['solver']} has no output '{output}'; it has: {', '.join(outputs)}")
        slot, axis = outputs[output], solver["axis"]
        if slot["group"]:
            axis = self.names.axis(scope, data.get("over", {}).get(slot["group"]))
            if solver["axis"] not in self.names.ancestors(axis)[1:]:
                raise RuleError(f"to read '{output}', `over` must tie '{slot['group']}' to rows below the solver's own")
        source: Reference = ("ref", solver["name"], self.names.route(axis, solver["axis"]) or "", None)
        body: Output = {"kind": "output", "term": source, "output": output}
        fields = picked(solver, "id", "title", "file", "line") | citation(data)
        fields |= {"role": "rule", "unit": slot["unit"], "symbol": f"{name}.{output}"}
        return self.names.hidden(f"{solver['name']}.{output}", axis, slot["type"], body, **fields)

    def _call(self, function: str, arguments: list[Parsed], options: tuple[str, ...]) -> Bound:
        if function in _AGGREGATES:
            return self._aggregate(function, arguments)
        if function in _SHIFTS:
            return self._shift(function, arguments, options)
        if function in _SPECIAL:
            if len(arguments) != 1 or arguments[0][0] != "name":
                raise RuleError(f"{function}() takes one name")
            path = arguments[0][1:]
            binders = (self.given, self._other, self._index, self._like_next, self._revived)
            return binders[_SPECIAL.index(function)](path)
        if function not in kinds.FUNCTIONS:
            hint = suggestion(function, (*kinds.FUNCTIONS, *_AGGREGATES, *_SHIFTS, *_SPECIAL))["en"]
            raise RuleError(f"unknown function '{function}'.{hint}")
        bound = [self.bind(argument) for argument in arguments]
        return joined(("call", function), [term for term, _ in bound]), kinds.of_function(
            function, [k for _, k in bound]
        )

    def given(self, path: list[str]) -> Bound:
        if self.root != self.scope.root and path[0] in self.scope.always_given and path[0] not in self.scope.steady:
            return ("bool", True), BOOLEAN
        (_, name, route, via), spec = self.reference(path)
        scope = self.scope
        for part in name.removeprefix(scope.prefix).split(".")[:-1]:
            scope = scope.callees.get(part, scope)
        if not scope.caller:
            return ("given", name, route, via), BOOLEAN
        # Inside a call, a quantity is given if the caller passes it, and the caller's own user gave it.
        own = name.removeprefix(scope.prefix)
        caller, twin = (
            Binder(self.names, scope.caller, spec["axis"]),
            scope.caller.entries.get(scope.passed.get(own, "")),
        )
        has_defaults = twin and "default" in twin.data and "default" in scope.entry(own).data
        if own in scope.shared or (has_defaults and own not in scope.only_if):
            term: Term | None = caller.given([scope.passed.get(own, own)])[0]
        else:
            term = caller.passing(scope, own) if own in scope.passed else ("bool", False)
        body: Formula = {"kind": "formula", "term": term or ("bool", True)}
        flag = self.names.hidden(f"given:{name}", spec["axis"], "boolean", body, symbol=spec["symbol"], presence=True)
        return ("ref", flag["name"], route, via), BOOLEAN

    def _revived(self, path: list[str]) -> Bound:
        """A retired rule counts again where it is given, and always once an edition defines it anew."""
        return self.given(path) if "retired" in self.reference(path)[1] else (("bool", True), BOOLEAN)

    def passing(self, callee: Scope, name: str) -> Term | None:
        """The test of whether our call passes a value. None if it always does."""
        condition = self.condition(callee.only_if[name]) if name in callee.only_if else None
        present = self.presence(callee.passed[name])
        return ("and", condition, present) if condition and present else condition or present

    def presence(self, source: str | float | bool) -> Term | None:
        """For a formula that only names something that may be absent: the test of whether that is given."""
        term = parse(source)
        if term[0] != "name" or term[1] not in self.scope.entries:
            return None
        if self.scope.entries[term[1]].section == "rows" and self.names.axis(self.scope, term[1]):
            return self.given(term[1:])[0] if self.scope.entries[term[1]].data.get("optional") else None
        entry = self.scope.entries.get(self.reference(term[1:])[1]["name"].removeprefix(self.scope.prefix))
        if entry and "implied" in entry.data and len(term) == 2:
            return self.condition(f"given({term[1]}) or ({entry.data['implied']['when']})")
        if entry and entry.section == "inputs" and "default" not in entry.data:
            return self.given(term[1:])[0]
        if entry and "counts_as_given" in entry.data and len(term) == 2:
            return self.condition(f"given({term[1]}) or ({entry.data['counts_as_given']})")
        return None

    def _other(self, path: list[str]) -> Bound:
        axis = next((a for a in self.names.ancestors(self.axis)[:-1] if "link" in self.names.specs[a]), None)
        if axis is None:
            raise RuleError("other() needs rows declared with `each` or `each_other`")
        term, kind = replace(self, axis=self.names.specs[axis]["link"])._value(path)
        first = [part for part in walk(term) if part[0] == "ref"][-1]
        route = "p" * self.names.ancestors(self.axis).index(axis) + "l" + first[2]
        return ("call", "other", replaced(term, first, ("ref", first[1], route, None))), kind

    def _index(self, path: list[str]) -> Bound:
        rows = self._rows(["name", *path])
        if (route := self.names.route(self.axis, rows, self.scope)) is None:
            raise RuleError(f"index({rows}) needs a rule for each row of '{rows}'")
        return ("index", rows, route), NUMBER

    def _like_next(self, path: list[str]) -> Bound:
        """Passed rows stand for the listed ones that they come from, as only those hold all that the user gave."""
        (_, _, route, via), spec = self.reference(path)
        scope, name, rows = self.scope, path[0], spec["axis"]
        if via or len(path) > 1 or rows == scope.root:
            raise RuleError("like_next() takes a column of listed rows")
        while scope.caller and scope.passed.get(name) in scope.caller.entries:
            scope, name = scope.caller, scope.passed[name]
            listed = self.names.declare(scope, name)["axis"]
            route, rows = route + (self.names.route(rows, listed, scope) or ""), listed
        column = scope.entry(name).data
        if scope.caller or not rows or not is_input(scope.entry(column["per"])):
            raise RuleError("like_next() takes a column of listed rows, which a caller passes by name")
        return ("like_next", name, route), BOOLEAN

    def _rows(self, term: Parsed) -> str:
        if term[0] != "name":
            raise RuleError("the name of a set of rows is expected here")
        scope = self.scope
        for call in term[1:-1]:
            if "call" not in scope.entry(call).data:
                raise RuleError(f"'{call}' is not a call")
            scope = self.names.callee(scope, call)
        return self.rows_named(term[-1]) if scope is self.scope else self.names.axis(scope, term[-1])

    def _aggregate(self, function: str, arguments: list[Parsed]) -> Bound:
        count = _AGGREGATES[function]
        needs_condition = function in ("any", "all", "row")
        if not count + needs_condition < len(arguments) <= count + 2:
            wanted = ["rows", *["a value"] * count, "a condition" if needs_condition else "an optional condition"]
            raise RuleError(f"{function}() takes {', '.join(wanted)}")
        rows = self._rows(arguments[0])
        if rows == self.root:
            raise RuleError(f"{function}() needs a set of rows")
        chain = self.names.chain(self.axis, rows)
        inner = replace(self, axis=chain[-1])
        condition = inner.expect(arguments[-1], BOOLEAN, f"{function}()") if len(arguments) > count + 1 else None
        values = [inner.bind(argument) for argument in arguments[1 : min(count, 2) + 1]]
        found = [kinds.number(kind, f"{function}()")._replace(bare=None) for _, kind in values]
        term = joined(("over", function, rows, chain, condition), [value for value, _ in values])
        if function == "interpolate":
            if condition:
                raise RuleError("interpolate() takes no condition: declare rows with `where`")
            return joined(term, [self.expect(arguments[3], found[0], "the last argument of interpolate()")]), found[1]
        if function == "product":
            kinds.require(found[0], NUMBER, "product()")
        if function in ROW_FINDERS:
            return term, Kind("row", options=(rows,))
        return term, found[0] if found else NUMBER if function == "count" else BOOLEAN

    def _shift(self, function: str, arguments: list[Parsed], options: tuple[str, ...]) -> Bound:
        count = _SHIFTS[function]
        if len(arguments) not in (count, count + 1):
            raise RuleError(f"{function}() takes {count} argument(s), and optionally the rows at which it restarts")
        owner = self._rows(arguments[count]) if len(arguments) > count else self.root
        ancestors = self.names.ancestors(self.axis)
        if owner not in ancestors[1:]:
            raise RuleError(f"{function}() needs a rule with `per`, below the rows at which it restarts")
        value, kind = self.bind(arguments[0], options)
        if function == "running_sum":
            self.names.running_sums += 1
            return ("shift", function, ancestors.index(owner), value), kinds.number(kind, "running_sum()")
        edge = self.expect(arguments[1], kind, f"the second argument of {function}()")
        return ("shift", function, ancestors.index(owner), value, edge), kind._replace(bare=None)

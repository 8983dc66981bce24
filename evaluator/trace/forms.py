"""The symbolic and the substituted form of a term, as plain data that any printer can set.

Both keep the operators of a plan's term. Their leaves are `["sym", symbol, name]`, `["val", value, unit, step id]`,
`["num", value, unit]`, `["word", option]`, `["bool", value]` and `["pi"]`. In a substituted form a sum over rows
is written out, so `+` and `*` may have any number of operands.
"""

from pilecode.data import Form
from pilecode.plan import ROW_FINDERS, Aggregate, Shift, Spec, Term, subterms, term_of
from pilecode.runtime.frame import Frame
from pilecode.trace.steps import LONG, holds, links, step_id
from pilecode.units import parse_unit

# Terms kept at each end of a long sum. Its steps are all in the trace still.
_ENDS = 5
_WRITTEN_OUT = {"sum": "+", "product": "*"}


def symbolic(term: Term, specs: dict[str, Spec]) -> Form:
    match term[0]:
        case "ref" | "given":
            spec = specs[term[1]]
            if term[0] == "ref" and "wording" in spec:
                return symbolic(term_of(spec["body"]), specs)
            symbol = f"{symbolic(term[3], specs)[1]}.{spec['symbol']}" if term[3] else spec["symbol"]
            leaf = ["sym", symbol, term[1]]
            return ["call", "given", leaf] if term[0] == "given" or "presence" in spec else leaf
        case "num" | "word" | "bool" | "pi":
            return list(term)
        case "index" | "like_next":
            return ["call", term[0], ["sym", specs[term[1]]["symbol"], term[1]]]
        case "in_unit":
            return symbolic(term[1], specs)
        case "in":
            return ["in", symbolic(term[1], specs), term[2]]
    parts = [symbolic(part, specs) for part in subterms(term)]
    if term[0] == "over":
        return ["over", term[1], specs[term[2]]["symbol"], *(parts if term[4] else [None, *parts])]
    if term[0] == "shift" or term[0] == "call":
        return ["call", term[1], *parts]
    return [term[0].removeprefix("same"), *parts]


class Filler:
    """Puts into terms the values that one row of a frame read. What it did not evaluate stays a symbol.

    The fillers of one trace share `values`, so that each value's leaf is made once.
    """

    def __init__(self, frame: Frame, row: int, values: dict[tuple[Frame, int], Form]) -> None:
        self._frame, self._row, self._specs, self._values = frame, row, frame.run.program.specs, values
        self._read = {id(used): (cell, place) for used, cell, place in links(frame, row)} if frame.uses else {}

    def _value(self, at: tuple[Frame, int]) -> Form:
        if at not in self._values:
            cell, row = at
            self._values[at] = ["val", cell.public(row), cell.spec["unit"], step_id(cell, row)]
        return self._values[at]

    def _fill_in(self, term: Term, frame: Frame, row: int) -> Form:
        return Filler(frame, row, self._values).fill(term)

    def fill(self, term: Term) -> Form:
        match term[0]:
            case "ref":
                read = self._read.get(id(term))
                return (
                    self._value(read)
                    if read and "presence" not in self._specs[term[1]]
                    else symbolic(term, self._specs)
                )
            case "+" | "-" | "*" | "/" | "<" | "<=" | ">" | ">=":
                return [term[0], self.fill(term[1]), self.fill(term[2])]
            case "num" | "word" | "bool" | "pi":
                return list(term)
            case "given" | "like_next":
                return symbolic(term, self._specs)
            case "index":
                own, route = self._frame.rows, term[2]
                rows, place = own.follow(route), own.index(route)[self._row] if route else self._row
                return ["num", float(place - rows.offsets[rows.owner[place]] + 1), ""]
            case "in_unit":
                if (leaf := self.fill(term[1]))[0] != "val":
                    return symbolic(term, self._specs)
                return ["val", leaf[1] * parse_unit(leaf[2]).scale / parse_unit(term[2]).scale, "", leaf[3]]
            case "in":
                return ["in", self.fill(term[1]), term[2]]
            case "call":
                parts = [self.fill(part) for part in term[2:]]
                return parts[0] if term[1] == "other" else ["call", term[1], *parts]
            case "over":
                return self._aggregate(term)
            case "shift":
                return self._shift(term)
        return [term[0].removeprefix("same"), *map(self.fill, subterms(term))]

    def _aggregate(self, term: Aggregate) -> Form:
        function, operands = term[1], term[5:]
        if len(operands) != 1 or function in ROW_FINDERS or not (span := self._group(term)):
            return symbolic(term, self._specs)
        inner, members = span
        chosen = [place for place in members if holds(inner.value, place)]
        shown = chosen if len(chosen) <= LONG else [*chosen[:_ENDS], None, *chosen[-_ENDS:]]
        gap = ["word", f"…({len(chosen) - 2 * _ENDS})…"]
        terms = [gap if place is None else self._fill_in(operands[0], inner, place) for place in shown]
        if function not in _WRITTEN_OUT:
            return ["call", function, *terms]
        return [_WRITTEN_OUT[function], *terms] if terms else ["num", float(function == "product"), ""]

    def _shift(self, term: Shift) -> Form:
        span, operands = self._group(term), term[3:]
        if term[1] != "running_sum":
            return self._fill_in(operands[0], span[0], span[1][0]) if span else self.fill(operands[1])
        if self._frame.given is not False or not span:
            return symbolic(term, self._specs)
        own = self._fill_in(operands[0], span[0], self._row)
        return ["+", self._value((self._frame, self._row - 1)), own] if len(span[1]) > 1 else own

    def _group(self, term: Term) -> tuple[Frame, range] | None:
        for used, inner, starts, ends, mask in reversed(self._frame.groups):
            if used is term and holds(mask, self._row):
                return inner, range(starts[self._row], ends[self._row])
        return None

"""The symbolic and the substituted form of a term, as plain data that any printer can set.

Both keep the operators of a plan's term. Their leaves are `["sym", symbol, name]`, `["val", value, unit, step id]`,
`["num", value, unit]`, `["word", option]`, `["bool", value]` and `["pi"]`. In a substituted form a sum over rows
is written out, so `+` and `*` may have any number of operands.
"""

from pilecode.plan import ROW_FINDERS, Spec, Term, term_of
from pilecode.runtime.frame import Frame
from pilecode.trace.steps import LONG, Step, holds, links
from pilecode.units import parse_unit

# Terms kept at each end of a long sum. Its steps are all in the trace still.
_ENDS = 5
_WRITTEN_OUT = {"sum": "+", "product": "*"}


def symbolic(term: Term, specs: dict[str, Spec]) -> Term:
    def inner(parts: list[Term]) -> list[Term]:
        return [symbolic(part, specs) if part else part for part in parts]

    match term:
        case ["ref", name, *_] if "wording" in specs[name]:
            return symbolic(term_of(specs[name]["body"]), specs)
        case ["ref" | "given" as kind, name, _, via]:
            symbol = f"{symbolic(via, specs)[1]}.{specs[name]['symbol']}" if via else specs[name]["symbol"]
            leaf = ["sym", symbol, name]
            return ["call", "given", leaf] if kind == "given" or "presence" in specs[name] else leaf
        case ["index" | "like_next" as function, name, _]:
            return ["call", function, ["sym", specs[name]["symbol"], name]]
        case ["in_unit", part, _]:
            return symbolic(part, specs)
        case ["in", part, words]:
            return ["in", symbolic(part, specs), words]
        case ["over", function, rows, _, condition, *parts]:
            return ["over", function, specs[rows]["symbol"], *inner([condition, *parts])]
        case ["shift", function, _, *parts] | ["call", function, *parts]:
            return ["call", function, *inner(parts)]
        case ["num" | "word" | "bool" | "pi", *_]:
            return term
    return [term[0].removeprefix("same"), *inner(term[1:])]


def substituted(term: Term, frame: Frame, row: int) -> Term:
    """What was not evaluated for this row stays a symbol."""
    program = frame.run.program
    read = {id(used): (cell, place) for used, cell, place in links(frame, row)}

    def value(cell: Frame, place: int) -> Term:
        return ["val", cell.public(place), cell.spec["unit"], Step(cell, place).id]

    def fill(part: Term) -> Term:
        match part:
            case ["ref", name, *_] if id(part) in read and "presence" not in program.specs[name]:
                return value(*read[id(part)])
            case ["index", _, route]:
                rows, place = frame.rows.follow(route), frame.rows.index(route)[row] if route else row
                return ["num", float(place - rows.offsets[rows.owner[place]] + 1), ""]
            case ["in_unit", inner, unit] if (leaf := fill(inner))[0] == "val":
                return ["val", leaf[1] * parse_unit(leaf[2]).scale / parse_unit(unit).scale, "", leaf[3]]
            case ["in", inner, words]:
                return ["in", fill(inner), words]
            case ["call", "other", inner]:
                return fill(inner)
            case ["call", function, *parts]:
                return ["call", function, *map(fill, parts)]
            case ["over", function, _, _, _, operand] if function not in ROW_FINDERS and (span := group(part)):
                inner, members = span
                chosen = [place for place in members if holds(inner.value, place)]
                shown = chosen if len(chosen) <= LONG else [*chosen[:_ENDS], None, *chosen[-_ENDS:]]
                gap = ["word", f"…({len(chosen) - 2 * _ENDS})…"]
                terms = [gap if place is None else substituted(operand, inner, place) for place in shown]
                if function not in _WRITTEN_OUT:
                    return ["call", function, *terms]
                return [_WRITTEN_OUT[function], *terms] if terms else ["num", float(function == "product"), ""]
            case ["shift", "running_sum", _, operand] if frame.given is False and (span := group(part)):
                own = substituted(operand, span[0], row)
                return ["+", value(frame, row - 1), own] if len(span[1]) > 1 else own
            case ["shift", _, _, operand, edge]:
                span = group(part)
                return substituted(operand, span[0], span[1][0]) if span else fill(edge)
            case ["ref" | "given" | "like_next" | "over" | "shift" | "in_unit" | "num" | "word" | "bool" | "pi", *_]:
                return symbolic(part, program.specs)
        return [part[0].removeprefix("same"), *map(fill, part[1:])]

    def group(part: Term) -> tuple[Frame, range] | None:
        spans = [
            (inner, starts, ends)
            for used, inner, starts, ends, mask in frame.groups
            if used is part and holds(mask, row)
        ]
        return (spans[-1][0], range(spans[-1][1][row], spans[-1][2][row])) if spans else None

    return fill(term)

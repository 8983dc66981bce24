"""A *term* is a formula as nested tuples, in printed order. The first item tells which of the types below it is.

Mypy narrows a term by `match term[0]` and by `term[0] == ...`. It does not by a sequence pattern.

A *route* leads from the reader's axis to the axis that is read: `p` steps to the parent row, `l` to the linked row of
a pair. A *chain* lists the sets of rows from the reader's axis down.
"""

from collections.abc import Iterator, Sequence
from typing import Any, Literal, TypeAlias, cast

Operator = Literal["+", "-", "*", "/", "^"]
# `same==` and `same!=` compare options or truth values.
Relation = Literal["<", "<=", ">", ">=", "==", "!=", "same==", "same!="]

# The value and its unit, as typed.
Number: TypeAlias = tuple[Literal["num"], float, str]
Word: TypeAlias = tuple[Literal["word"], str]
Truth: TypeAlias = tuple[Literal["bool"], bool]
Pi: TypeAlias = tuple[Literal["pi"]]
# A name, the route to it, and the chosen row through which it is read, as in `tip.I_L`.
Reference: TypeAlias = tuple[Literal["ref"], str, str, "Reference | None"]
Given: TypeAlias = tuple[Literal["given"], str, str, Reference | None]
# A set of rows or a column, and the route to it.
OfRow: TypeAlias = tuple[Literal["index", "like_next"], str, str]
Unary: TypeAlias = tuple[Literal["neg", "not"], "Term"]
Arithmetic: TypeAlias = tuple[Operator, "Term", "Term"]
Comparison: TypeAlias = tuple[Relation, "Term", "Term"]
Logical: TypeAlias = tuple[Literal["and", "or"], *tuple["Term", ...]]
Membership: TypeAlias = tuple[Literal["in"], "Term", list[str]]
InUnit: TypeAlias = tuple[Literal["in_unit"], Reference, str]
Function: TypeAlias = tuple[Literal["call"], str, *tuple["Term", ...]]
# A function, its rows, the chain to them, a condition, and operands.
Aggregate: TypeAlias = tuple[Literal["over"], str, str, list[str], "Term | None", *tuple["Term", ...]]
# A function, how many levels up it restarts, and operands.
Shift: TypeAlias = tuple[Literal["shift"], str, int, *tuple["Term", ...]]

Leaf: TypeAlias = Number | Word | Truth | Pi | Reference | Given | OfRow
Term: TypeAlias = Leaf | Unary | Arithmetic | Comparison | Logical | Membership | InUnit | Function | Aggregate | Shift

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
ROW_FINDERS = ("row", "first_row", "last_row", "row_of_largest", "row_of_smallest")
_PLAIN = frozenset(("num", "word", "bool", "pi", "index", "like_next"))
# Where a term has a list of names, which is not a term.
_NAMES_AT = {"in": 2, "over": 3}


def joined(head: tuple[object, ...], operands: Sequence[Term]) -> Term:
    """A term with any number of operands. Mypy cannot check the making of one."""
    return cast(Term, (*head, *operands))


def from_json(data: list[Any]) -> Any:
    """The term that was stored as these lists, which it uses up."""
    kind = data[0]
    if kind not in _PLAIN and (kind != "ref" or data[3]):
        names = _NAMES_AT.get(kind)
        for place, part in enumerate(data):
            if type(part) is list and place != names:
                data[place] = from_json(part)
    return tuple(data)


def subterms(term: Term) -> list[Term]:
    match term[0]:
        case "num" | "word" | "bool" | "pi" | "index" | "like_next":
            return []
        case "ref" | "given":
            return [term[3]] if term[3] else []
        case "in" | "in_unit":
            return [term[1]]
        case "call":
            return list(term[2:])
        case "over":
            return [term[4], *term[5:]] if term[4] else list(term[5:])
        case "shift":
            return list(term[3:])
        case "and" | "or":
            return list(term[1:])
        case "neg" | "not":
            return [term[1]]
        case _:
            return [term[1], term[2]]


def walk(term: Term) -> Iterator[Term]:
    """A term and all its parts, in printed order."""
    waiting = [term]
    while waiting:
        yield (term := waiting.pop())
        waiting += subterms(term)[::-1]


def replaced(term: Term, old: Term, new: Term) -> Term:
    """With `new` in place of the very part `old`, not of its equals."""
    parts: tuple[Any, ...] = term
    return (
        new if term is old else cast(Term, tuple(replaced(it, old, new) if type(it) is tuple else it for it in parts))
    )


def names_in(terms: list[Term]) -> set[str]:
    names: set[str] = set()
    for part in (part for term in terms for part in walk(term)):
        if part[0] == "ref":
            names.add(part[1])
        elif part[0] == "over":
            names.update(part[3])
    return names

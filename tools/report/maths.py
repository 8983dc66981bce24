"""The trace's `form` and `filled` terms laid out as mathematics, so that all formats bracket and spell them alike."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from pilecode.plan import Term
from pilecode.surface.wording import GREEK, PRECEDENCE, RELATIONS, needs_units, show_value, word
from pilecode.text import format_number
from pilecode.units import show_unit


@dataclass(frozen=True)
class Letter:
    """A variable, in italics."""

    text: str


@dataclass(frozen=True)
class Number:
    """Digits, with a decimal point or comma."""

    text: str


@dataclass(frozen=True)
class Sign:
    """An operator, a relation, a separator, or a bracket that does not grow."""

    text: str


@dataclass(frozen=True)
class Words:
    """Upright text: a unit, a function, an option, an index. Its spaces are meant."""

    text: str


@dataclass(frozen=True)
class Row:
    parts: tuple["Maths", ...]


@dataclass(frozen=True)
class Fraction:
    above: "Maths"
    below: "Maths"


@dataclass(frozen=True)
class Root:
    inner: "Maths"


@dataclass(frozen=True)
class Script:
    """A subscript, a superscript or both."""

    base: "Maths"
    below: "Maths | None" = None
    above: "Maths | None" = None


@dataclass(frozen=True)
class Brackets:
    """Brackets that grow with what is in them."""

    inner: "Maths"
    left: str = "("
    right: str = ")"


@dataclass(frozen=True)
class Linked:
    """Leads to the anchor `link`, if that is not empty. `hint` says what it stands for."""

    inner: "Maths"
    link: str
    hint: str = ""


Maths = Letter | Number | Sign | Words | Row | Fraction | Root | Script | Brackets | Linked

_ATOM = 8
# In characters. What is wider is written flat, so that a line can be broken inside it.
_WIDEST = 56
_ENCLOSING = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
_TRIGONOMETRIC = ("sin", "cos", "tan", "cot")
_SIGNS = {"*": "·", "-": "−", "+": "+", **RELATIONS}
_SPACE = "\u00a0"


def row(*parts: Maths) -> Maths:
    flat = tuple(inner for part in parts for inner in (part.parts if isinstance(part, Row) else (part,)))
    return flat[0] if len(flat) == 1 else Row(flat)


def joined(parts: Iterable[Maths], separator: Maths) -> Maths:
    return row(*[piece for part in parts for piece in (separator, part)][1:])


def width(maths: Maths | None) -> float:
    """Roughly, in characters."""
    match maths:
        case Letter(text) | Number(text) | Words(text):
            return len(text)
        case Sign(text):
            return 1 if text in "()" else 2
        case Row(parts):
            return sum(map(width, parts))
        case Fraction(above, below):
            return max(width(above), width(below))
        case Script(base, below, above):
            return width(base) + 0.7 * max(width(below), width(above))
        case Root(inner) | Brackets(inner):
            return width(inner) + 2
        case Linked(inner):
            return width(inner)
    return 0


def plain(maths: Maths | None) -> str:
    """On one line, for a search or a screen reader."""
    match maths:
        case Letter(text) | Number(text) | Words(text) | Sign(text):
            return text.replace(_SPACE, " ")
        case Row(parts):
            return "".join(map(plain, parts))
        case Fraction(above, below):
            return f"({plain(above)})/({plain(below)})"
        case Script(base, below, above):
            return plain(base) + (f"_{plain(below)}" if below else "") + (f"^{plain(above)}" if above else "")
        case Root(inner):
            return f"√({plain(inner)})"
        case Brackets(inner, left, right):
            return left + plain(inner) + right
        case Linked(inner):
            return plain(inner)
    return ""


def is_tall(maths: Maths) -> bool:
    match maths:
        case Row(parts):
            return any(map(is_tall, parts))
        case Root(inner) | Brackets(inner) | Linked(inner) | Script(inner):
            return is_tall(inner)
    return isinstance(maths, Fraction)


def bracketed(inner: Maths, pair: str = "()") -> Maths:
    if is_tall(inner) and width(inner) <= _WIDEST:
        return Brackets(inner, *pair)
    return row(Sign(pair[0]), inner, Sign(pair[1]))


def symbol_parts(symbol: str) -> tuple[str, str]:
    """`gamma_c_R` as γ and `c,R`. A name that is a word, such as `tip_depth`, stays whole."""
    head, *rest = (re.sub(r"[A-Za-z]+", lambda m: GREEK.get(m[0], m[0]), part) for part in symbol.split("_"))
    if head in ("Δ", "Σ") and rest and len(rest[0]) == 1:
        head += rest.pop(0)
    if re.fullmatch(r"[a-z]{3,}\d*|is|no|in|by|on|at", head):
        return symbol, ""
    return head, ",".join(rest)


def symbol(text: str) -> Maths:
    base, index = symbol_parts(text)
    letter = Letter(base) if len(base.rstrip("′'")) <= 2 else Words(base)
    return Script(letter, Words(index)) if index else letter


def number(value: float, lang: str, digits: int = 5) -> Maths:
    mantissa, _, exponent = format_number(abs(value), lang, digits).partition("e")
    parts: list[Maths] = [Sign("−")] if value < 0 else []
    if not exponent:
        return row(*parts, Number(mantissa))
    return row(*parts, Number(mantissa), Sign("·"), Script(Number("10"), None, number(int(exponent), lang)))


def amount(value: Any, unit: str, lang: str, digits: int = 5) -> Maths:
    if isinstance(value, bool) or not isinstance(value, int | float):
        return Words(show_value(value, "", lang))
    shown = show_unit(unit, lang)
    return row(number(value, lang, digits), *([Words(shown if shown == "°" else _SPACE + shown)] if shown else []))


@dataclass(frozen=True)
class Notation:
    """`leaf` may set a `sym` or `val` leaf in its own way, and `option` gives the words for an option of a quantity."""

    lang: str = "en"
    leaf: Callable[[Term, Maths], Maths] = lambda term, maths: maths
    option: Callable[[Term, str], str] = lambda subject, name: name

    def lay_out(self, form: Term, result_unit: str = "") -> Maths:
        return _Setter(self, needs_units(form, result_unit)).set(form)[0]


class _Setter:
    def __init__(self, notation: Notation, with_units: bool) -> None:
        self.notation, self.lang, self.with_units = notation, notation.lang, with_units
        self.comma = Sign(";" if self.lang == "ru" else ",")

    def operand(self, form: Term, lowest: int) -> Maths:
        maths, precedence = self.set(form)
        return bracketed(maths) if precedence < lowest else maths

    def listed(self, parts: Iterable[Term]) -> Maths:
        return joined((self.set(part)[0] for part in parts), self.comma)

    def spaced(self, name: str) -> Maths:
        return Words(f"{_SPACE}{word(name, self.lang)}{_SPACE}")

    def set(self, form: Term) -> tuple[Maths, int]:
        """The layout, and how tightly it binds."""
        match form:
            case ["sym", text, _]:
                return self.notation.leaf(form, symbol(text.rpartition(".")[2])), _ATOM
            case ["num" | "val", *_]:
                return self._value(form)
            case ["word" | "bool", value]:
                return Words(show_value(value, "", self.lang)), _ATOM
            case ["pi"]:
                return Letter("π"), _ATOM
            case ["in", subject, words]:
                options = joined((Words(self.notation.option(subject, name)) for name in words), self.comma)
                return row(self.operand(subject, _ATOM), Sign("∈"), bracketed(options, "{}")), PRECEDENCE["in"]
            case ["==" | "!=" as sign, subject, ["word", name]]:
                option = Words(self.notation.option(subject, name))
                return row(self.operand(subject, _ATOM), Sign(RELATIONS[sign]), option), PRECEDENCE[sign]
            case ["call", function, *parts]:
                return self._call(function, parts), _ATOM
            case ["over", function, _, condition, *parts]:
                where = [*([self.spaced("where")] if parts else []), self.set(condition)[0]] if condition else []
                inside = row(self.listed(parts), *where) if parts or where else Words(form[2])
                return row(Words(word(function, self.lang)), bracketed(inside)), _ATOM
            case ["neg", part]:
                return row(Sign("−"), self.operand(part, PRECEDENCE["*"])), PRECEDENCE["neg"]
            case ["not", part]:
                return row(Words(word("not", self.lang) + _SPACE), self.operand(part, _ATOM)), PRECEDENCE["not"]
            case ["^", base, exponent]:
                return self._power(base, exponent), PRECEDENCE["^"]
            case ["/", above, below]:
                return self._fraction(above, below)
            case [_, only]:
                return self.set(only)
        return self._infix(form[0], form[1:])

    def _value(self, leaf: Term) -> tuple[Maths, int]:
        kind, value, unit = leaf[:3]
        unit = unit if kind == "num" or self.with_units or unit in ("deg", "%") else ""
        maths = amount(value, unit, self.lang, 12 if kind == "num" else 5)
        is_negative = isinstance(value, int | float) and value < 0
        precedence = PRECEDENCE["neg"] if is_negative else PRECEDENCE["*"] if isinstance(maths, Row) else _ATOM
        return self.notation.leaf(leaf, maths) if kind == "val" else maths, precedence

    def _call(self, function: str, parts: list[Term]) -> Maths:
        inside = self.listed(parts)
        if function == "sqrt" and width(inside) <= _WIDEST:
            return Root(inside)
        if function in _ENCLOSING:
            return bracketed(inside, _ENCLOSING[function])
        return row(Words(word(function, self.lang)), bracketed(inside))

    def _power(self, base: Term, exponent: Term) -> Maths:
        if base[0] == "call" and base[1] in _TRIGONOMETRIC and exponent[0] == "num":
            return row(
                Script(Words(word(base[1], self.lang)), None, self.set(exponent)[0]), bracketed(self.listed(base[2:]))
            )
        under = self.operand(base, _ATOM)
        is_ratio = exponent[0] == "/"
        above = self._slashed(*exponent[1:]) if is_ratio else self.set(exponent)[0]
        if isinstance(under, Script) and under.above is None:
            return Script(under.base, under.below, above)
        if isinstance(under, Row) and width(under) > _WIDEST:
            return row(*under.parts[:-1], Script(under.parts[-1], None, above))
        return Script(under, None, above)

    def _slashed(self, above: Term, below: Term) -> Maths:
        return row(self.operand(above, PRECEDENCE["*"]), Sign("/"), self.operand(below, _ATOM))

    def _fraction(self, above: Term, below: Term) -> tuple[Maths, int]:
        (top, top_binds), (bottom, bottom_binds) = self.set(above), self.set(below)
        if max(width(top), width(bottom)) <= _WIDEST:
            return Fraction(top, bottom), PRECEDENCE["^"]
        top = bracketed(top) if top_binds < PRECEDENCE["*"] else top
        # As loose as a sum: a/b·c would be read as a/(b·c) by some.
        return row(top, Sign("/"), bracketed(bottom) if bottom_binds < _ATOM else bottom), PRECEDENCE["+"]

    def _infix(self, sign: str, parts: list[Term]) -> tuple[Maths, int]:
        level = PRECEDENCE[sign]
        if sign == "and" and len(parts) == 2 and {parts[0][0], parts[1][0]} <= set(RELATIONS):
            lower, upper = parts
            if lower[2] == upper[1] and lower[0][0] == upper[0][0]:
                return row(self.set(lower)[0], Sign(RELATIONS[upper[0]]), self.set(upper[2])[0]), PRECEDENCE["<"]
        rest = [self.operand(part, level + (sign != "*")) for part in parts[1:]]
        between = Sign(_SIGNS[sign]) if sign in _SIGNS else self.spaced(sign)
        return joined([self.operand(parts[0], level), *rest], between), level

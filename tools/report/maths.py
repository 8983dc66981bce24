"""The trace's `form` and `filled` terms as a tree of typeset pieces, from which every format is written."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from pilecode.data import Form
from pilecode.surface.wording import ATOM, Layout, show_value, word
from pilecode.text import format_number
from pilecode.tools.vocabulary.glossary import function_name, symbol_parts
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

# In characters. What is wider is written flat, so that a line can be broken inside it.
_WIDEST = 56
_ENCLOSING = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
_TRIGONOMETRIC = ("sin", "cos", "tan", "cot")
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
    leaf: Callable[[Form, Maths], Maths] = lambda term, maths: maths
    option: Callable[[Form, str], str] = lambda subject, name: name

    def lay_out(self, form: Form, result_unit: str = "") -> Maths:
        return _Setter(self, form, result_unit).set(_without_clamps(form))[0]


def _without_clamps(form: Form) -> Form:
    """No code prints a `clamp`."""
    if form[0] in ("sym", "val", "num", "word", "in"):
        return form
    form = [_without_clamps(part) if isinstance(part, list) else part for part in form]
    return ["call", "min", ["call", "max", *form[2:4]], form[4]] if form[:2] == ["call", "clamp"] else form


class _Setter(Layout[Maths]):
    space = _SPACE

    def __init__(self, notation: Notation, form: Form, result_unit: str) -> None:
        super().__init__(form, notation.lang, result_unit)
        self.notation = notation

    def symbol(self, leaf: Form) -> Maths:
        return self.notation.leaf(leaf, symbol(leaf[1].rpartition(".")[2]))

    def value(self, leaf: Form, unit: str, digits: int) -> tuple[Maths, bool]:
        maths = amount(leaf[1], unit, self.lang, digits)
        return self.notation.leaf(leaf, maths) if leaf[0] == "val" else maths, isinstance(maths, Row)

    def letter(self, text: str) -> Maths:
        return Letter(text)

    def words(self, text: str) -> Maths:
        return Words(text)

    def sign(self, text: str, is_unary: bool = False) -> Maths:
        return Sign(text)

    def joined(self, parts: Iterable[Maths], between: Maths | None = None) -> Maths:
        return joined(parts, between) if between else row(*parts)

    def bracketed(self, inner: Maths, pair: str = "()") -> Maths:
        return bracketed(inner, pair)

    def stacked(self, above: Maths, below: Maths) -> Maths | None:
        return Fraction(above, below) if max(width(above), width(below)) <= _WIDEST else None

    def option(self, subject: Form, name: str) -> Maths:
        return Words(self.notation.option(subject, name))

    def call(self, function: str, inside: Maths) -> Maths:
        if function == "sqrt" and width(inside) <= _WIDEST:
            return Root(inside)
        if function in _ENCLOSING:
            return bracketed(inside, _ENCLOSING[function])
        return super().call(function_name(function, self.lang), inside)

    def names_rows(self, function: str, is_bare: bool) -> bool:
        return is_bare

    def power(self, base: Form, exponent: Form) -> Maths:
        above, _ = (
            self.quotient(exponent[1], exponent[2], may_stack=False) if exponent[0] == "/" else self.set(exponent)
        )
        if base[0] == "call" and base[1] in _TRIGONOMETRIC and exponent[0] == "num":
            return row(Script(Words(word(base[1], self.lang)), None, above), bracketed(self.listed(base[2:])))
        under = self.operand(base, ATOM)
        if isinstance(under, Script) and under.above is None:
            return Script(under.base, under.below, above)
        if isinstance(under, Row) and width(under) > _WIDEST:
            return row(*under.parts[:-1], Script(under.parts[-1], None, above))
        return Script(under, None, above)

"""How a form is laid out, in the order in which the code prints it; and that layout as one line of text."""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any, Generic, TypeVar

from pilecode.data import Form
from pilecode.text import say
from pilecode.units import parse_unit
from pilecode.values import amount

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon eps zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega "
    "Delta Theta Sigma Phi Psi Omega"
)
GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεεζηθκλμνξρστφχψωΔΘΣΦΨΩ", strict=True))
RELATIONS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}
# How tightly each binds. A quotient is looser than a product, as some would read a/b·c as a/(b·c).
_OR, _AND, _NOT, _RELATION, _SUM, _QUOTIENT, _PRODUCT, _POWER, ATOM = range(9)
_BINDS = {"or": _OR, "and": _AND, **dict.fromkeys(RELATIONS, _RELATION), "+": _SUM, "-": _SUM, "*": _PRODUCT}
_SIGNS = {"*": "·", "-": "−", "+": "+", **RELATIONS}
_SPACED = {sign: f" {sign} " for sign in ("+", "−", "∈", *RELATIONS.values())} | {",": ", ", ";": "; "}
_NUMBERS = (int, float)
_WORDS = {
    "and": say("and", "и"),
    "or": say("or", "или"),
    "not": say("not", "не"),
    "where": say("where", "где"),
    "given": say("given", "задано"),
    "tan": say("tan", "tg"),
    "cot": say("cot", "ctg"),
    "atan": say("atan", "arctg"),
    "largest": say("max", "max"),
    "smallest": say("min", "min"),
    "sum": say("Σ", "Σ"),
    "product": say("Π", "Π"),
    "sqrt": say("√", "√"),
    "mean": say("mean", "среднее"),
    "count": say("count", "число"),
    "previous": say("previous", "предыдущее"),
    "following": say("following", "следующее"),
    "row": say("row", "строка"),
    "like_next": say("like_next", "как_следующая_кроме"),
    "index": say("index", "номер"),
}
_TRUTH = {True: say("yes", "да"), False: say("no", "нет")}
# An angle or a percentage without its sign would read as another number.
_ALWAYS_SHOWN = ("deg", "%")


@lru_cache(maxsize=4096)
def show_symbol(symbol: str) -> str:
    """`gamma_cR` as γ_cR."""
    return re.sub(r"[A-Za-z]+", lambda match: GREEK.get(match[0], match[0]), symbol)


def show_value(value: Any, unit: str, lang: str, digits: int = 5) -> str:
    if isinstance(value, bool):
        return _TRUTH[value][lang]
    return amount(value, unit, lang, digits) if isinstance(value, _NUMBERS) else str(value)


_show_constant = lru_cache(maxsize=1024, typed=True)(show_value)


def word(name: str, lang: str) -> str:
    return _WORDS[name][lang] if name in _WORDS else name


def leaves(form: Form) -> Iterator[Form]:
    if form[0] in ("val", "num", "sym"):
        yield form
    elif form[0] != "word":
        for part in form[1:2] if form[0] == "in" else form[1:]:
            if isinstance(part, list):
                yield from leaves(part)


def _needs_units(form: Form, result_unit: str = "") -> bool:
    """Numbers in kN and m multiply out as they stand. Any other unit among them, and all must be shown."""
    if _is_scaled(result_unit):
        return True
    parts = [form]
    for part in parts:
        if part[0] == "val" or part[0] == "num":
            if part[2] and _is_scaled(part[2]):
                return True
        elif part[0] == "in":
            parts.append(part[1])
        elif part[0] != "sym":
            parts += [inner for inner in part if isinstance(inner, list)]
    return False


@lru_cache(maxsize=1024)
def _is_scaled(unit: str) -> bool:
    return unit not in _ALWAYS_SHOWN and parse_unit(unit).scale != 1


Piece = TypeVar("Piece")


class Layout(ABC, Generic[Piece]):
    """The order, brackets, signs, words and units of a form. A subclass only says what the pieces are made of."""

    space = " "

    def __init__(self, form: Form, lang: str, result_unit: str) -> None:
        self.lang, self._with_units = lang, _needs_units(form, result_unit)
        self.comma = self.option_comma = ";" if lang == "ru" else ","

    @abstractmethod
    def symbol(self, leaf: Form) -> Piece: ...

    @abstractmethod
    def value(self, leaf: Form, unit: str, digits: int) -> tuple[Piece, bool]:
        """The piece, and whether it reads as a product."""

    @abstractmethod
    def letter(self, text: str) -> Piece: ...

    @abstractmethod
    def words(self, text: str) -> Piece: ...

    @abstractmethod
    def sign(self, text: str, is_unary: bool = False) -> Piece: ...

    @abstractmethod
    def joined(self, parts: Iterable[Piece], between: Piece | None = None) -> Piece: ...

    @abstractmethod
    def bracketed(self, inner: Piece, pair: str = "()") -> Piece: ...

    @abstractmethod
    def power(self, base: Form, exponent: Form) -> Piece: ...

    def stacked(self, above: Piece, below: Piece) -> Piece | None:
        """A fraction in two storeys, if it can be set so."""
        return None

    def option(self, subject: Form, name: str) -> Piece:
        return self.words(name)

    def call(self, function: str, inside: Piece) -> Piece:
        return self.joined((self.words(word(function, self.lang)), self.bracketed(inside)))

    def names_rows(self, function: str, is_bare: bool) -> bool:
        """Whether a function over rows names them. `is_bare`: it has neither an operand nor a condition."""
        return function not in ("sum", "product")

    def operand(self, form: Form, lowest: int) -> Piece:
        piece, binds = self.set(form)
        return self.bracketed(piece) if binds < lowest else piece

    def listed(self, parts: Iterable[Form]) -> Piece:
        return self.joined([self.set(part)[0] for part in parts], self.sign(self.comma))

    def set(self, form: Form) -> tuple[Piece, int]:
        """The piece, and how tightly it binds."""
        # The commonest are told apart first, as a pattern costs several times as much.
        kind = form[0]
        if kind == "val" or kind == "num":
            value, unit = form[1], form[2]
            unit = unit if kind == "num" or self._with_units or unit in _ALWAYS_SHOWN else ""
            piece, is_product = self.value(form, unit, 12 if kind == "num" else 5)
            return piece, _SUM if isinstance(value, _NUMBERS) and value < 0 else _PRODUCT if is_product else ATOM
        if kind == "sym":
            return self.symbol(form), ATOM
        if kind in _BINDS and len(form) > 2 and (form[2][0] != "word" or kind not in ("==", "!=")):
            return self._infix(kind, form[1:])
        match form:
            case ["word" | "bool", value]:
                return self.words(show_value(value, "", self.lang)), ATOM
            case ["pi"]:
                return self.letter("π"), ATOM
            case ["in", subject, names]:
                options = self.joined([self.option(subject, name) for name in names], self.sign(self.option_comma))
                sides = self.operand(subject, ATOM), self.bracketed(options, "{}")
                return self.joined(sides, self.sign("∈")), _RELATION
            case ["==" | "!=" as sign, subject, ["word", name]]:
                sides = self.operand(subject, ATOM), self.option(subject, name)
                return self.joined(sides, self.sign(RELATIONS[sign])), _RELATION
            case ["call", function, *parts]:
                return self.call(function, self.listed(parts)), ATOM
            case ["over", function, rows, condition, *parts]:
                named = [["word", rows]] if self.names_rows(function, not (parts or condition)) else []
                inside = [self.listed([*named, *parts])] if named or parts else []
                inside += [self.set(condition)[0]] if condition else []
                return self.call(function, self.joined(inside, self._spaced("where"))), ATOM
            case ["neg", part]:
                return self.joined((self.sign("−", is_unary=True), self.operand(part, _QUOTIENT))), _SUM
            case ["not", part]:
                return self.joined((self.words(word("not", self.lang) + self.space), self.operand(part, ATOM))), _NOT
            case ["^", base, exponent]:
                return self.power(base, exponent), _POWER
            case ["/", above, below]:
                return self.quotient(above, below)
            case [_, only]:
                return self.set(only)
        return self._infix(form[0], form[1:])

    def quotient(self, above: Form, below: Form, may_stack: bool = True) -> tuple[Piece, int]:
        (top, top_binds), (bottom, bottom_binds) = self.set(above), self.set(below)
        if may_stack and (fraction := self.stacked(top, bottom)) is not None:
            return fraction, _PRODUCT
        top = self.bracketed(top) if top_binds < _QUOTIENT else top
        bottom = self.bracketed(bottom) if bottom_binds < _POWER else bottom
        return self.joined((top, bottom), self.sign("/")), _QUOTIENT

    def _spaced(self, name: str) -> Piece:
        return self.words(f"{self.space}{word(name, self.lang)}{self.space}")

    def _infix(self, sign: str, parts: list[Form]) -> tuple[Piece, int]:
        if sign == "and" and len(parts) == 2 and parts[0][0] in RELATIONS and parts[1][0] in RELATIONS:
            lower, upper = parts
            if lower[2] == upper[1] and lower[0][0] == upper[0][0] in "<>":
                sides = self.set(lower)[0], self.set(upper[2])[0]
                return self.joined(sides, self.sign(RELATIONS[upper[0]])), _RELATION
        binds = _BINDS[sign]
        pieces, lowest = [], binds
        for part in parts:
            piece, own = self.set(part)
            pieces.append(self.bracketed(piece) if own < lowest else piece)
            lowest = binds + (sign != "*")
        return self.joined(pieces, self.sign(_SIGNS[sign]) if sign in _SIGNS else self._spaced(sign)), binds


def to_text(form: Form, lang: str = "en", result_unit: str = "") -> str:
    return _Line(form, lang, result_unit).set(form)[0]


class _Line(Layout[str]):
    def __init__(self, form: Form, lang: str, result_unit: str) -> None:
        super().__init__(form, lang, result_unit)
        self.option_comma = ","

    def symbol(self, leaf: Form) -> str:
        return show_symbol(leaf[1])

    def value(self, leaf: Form, unit: str, digits: int) -> tuple[str, bool]:
        text = (_show_constant if leaf[0] == "num" else show_value)(leaf[1], unit, self.lang, digits)
        return text, " " in text

    def letter(self, text: str) -> str:
        return text

    def words(self, text: str) -> str:
        return text

    def sign(self, text: str, is_unary: bool = False) -> str:
        return text if is_unary else _SPACED.get(text, text)

    def joined(self, parts: Iterable[str], between: str | None = None) -> str:
        return (between or "").join(parts)

    def bracketed(self, inner: str, pair: str = "()") -> str:
        return f"{pair[0]}{inner}{pair[1]}"

    def power(self, base: Form, exponent: Form) -> str:
        power = self.operand(exponent, ATOM)
        return self.operand(base, ATOM) + {"2": "²", "3": "³"}.get(power, f"^{power}")

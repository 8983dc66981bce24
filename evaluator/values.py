"""One value as a user gives it, read against its declaration; and one value as it is shown."""

import math
import operator
import re
from collections.abc import Callable
from decimal import Decimal
from functools import partial
from numbers import Real
from typing import Any

import numpy as np

from pilecode.plan import Domain, Part, Sign
from pilecode.text import Text, fold, format_number, join, plain_dashes, say, shorten, suggestion
from pilecode.units import UnitError, parse_amount, parse_unit, show_unit

MAX_MAGNITUDE = 1e18
# Comparisons forgive binary rounding, so that 4.1 m - 1.1 m is not less than 3 m.
_RELATIVE_SLACK = 1e-11
_ABSOLUTE_SLACK = 1e-13
COMPARE: dict[str, Callable[[Any, Any], Any]] = {
    "<": lambda a, b: a < b - slack(b),
    "<=": lambda a, b: a <= b + slack(b),
    ">": lambda a, b: a > b + slack(b),
    ">=": lambda a, b: a >= b - slack(b),
    "==": lambda a, b: abs(a - b) <= slack(b),
    "!=": lambda a, b: abs(a - b) > slack(b),
    "same==": operator.eq,
    "same!=": operator.ne,
}
_FLIPPED = {"<": (operator.gt, -1), "<=": (operator.ge, 1), ">": (operator.lt, 1), ">=": (operator.le, -1)}
_TRUTH = {fold(word): True for word in ("true", "yes", "да", "истина", "1")} | {
    fold(word): False for word in ("false", "no", "нет", "ложь", "0")
}
_BOUND_WORDS = {
    ">": say("above", "больше"),
    ">=": say("at least", "не менее"),
    "<": say("below", "меньше"),
    "<=": say("at most", "не более"),
}


def slack(values: Any) -> Any:
    return abs(values) * _RELATIVE_SLACK + _ABSOLUTE_SLACK


def against(sign: str, bound: float) -> Callable[[Any], Any]:
    """`COMPARE[sign]` with a fixed right side, whose slack is then worked out once."""
    if sign in ("==", "!="):
        return lambda x: COMPARE[sign](x, bound)
    flipped, side = _FLIPPED[sign]
    return partial(flipped, float(bound + side * slack(bound)))


class BadValue(ValueError):
    def __init__(self, message: Text) -> None:
        super().__init__(message["en"])
        self.message = message


def amount(value: float, unit: str, lang: str, digits: int = 5) -> str:
    """A number that is already in `unit`, with that unit."""
    shown = show_unit(unit, lang)
    return format_number(value, lang, digits) + (shown if shown in ("", "°") else f" {shown}")


def amount_text(base_value: float, unit: str) -> Text:
    value = base_value / parse_unit(unit).scale
    return say(amount(value, unit, "en", 7), amount(value, unit, "ru", 7))


def allowed(spec: Domain) -> Text:
    """What a quantity may be, in words."""
    if spec["type"] == "word":
        return say(f"one of: {', '.join(spec['options'])}", f"одно из: {', '.join(spec['options'])}")
    if spec["type"] == "boolean":
        return say("true or false", "true или false (да, нет)")
    if spec["type"] == "text":
        return say(f"a text such as {spec['example']}", f"запись вида {spec['example']}")
    if spec["type"] == "rows":
        return say("a list of rows", "список строк")
    wording = say("a whole number", "целое число") if spec["type"] == "integer" else say("a number", "число")
    for lang in wording:
        if spec["bounds"]:
            bounds = [
                f"{_BOUND_WORDS[sign][lang]} {amount_text(at, spec['unit'])[lang]}" for sign, at in spec["bounds"]
            ]
            wording[lang] += " " + ", ".join(bounds)
        elif spec["unit"]:
            wording[lang] += f", {show_unit(spec['unit'], lang)}"
    return wording


def not_allowed(spec: Domain, shown: Text, hint: Text | None = None) -> Text:
    wanted, hint = allowed(spec), hint or say("", "")
    return say(
        f"{shown['en']} is not allowed: expected {wanted['en']}.{hint['en']}",
        f"{shown['ru']} недопустимо: ожидается {wanted['ru']}.{hint['ru']}",
    )


def _reject(spec: Domain, raw: object, hint: Text | None = None) -> BadValue:
    return BadValue(not_allowed(spec, say(f"'{shorten(raw)}'", f"«{shorten(raw)}»"), hint))


def value_reader(spec: Domain) -> Callable[[Any], Any]:
    """A function from what a user typed to a number in base units, a truth value or the name of an option.

    A text with parts is read into a mapping of the inputs that it gives.
    """
    if spec["type"] == "text":
        return _parts_reader(spec)
    if spec["type"] in ("number", "integer"):
        return _number_reader(spec)
    spellings: dict[str, Any] = _TRUTH
    options = spec.get("options", {})
    if spec["type"] == "word":
        titles = [(fold(title), word) for word, text in options.items() for title in text.values()]
        spellings = {title: word for title, word in titles if all(t != title or w == word for t, w in titles)}
        spellings |= {fold(word): word for word in options}

    def read(raw: Any) -> Any:
        if type(raw) is str and raw in options:
            return raw
        if isinstance(raw, str | Real | np.bool_) and (folded := fold(shorten(raw, 300))) in spellings:
            return spellings[folded]
        raise _reject(spec, raw, join([suggestion(raw, options), spec.get("advice")]))

    return read


def plain_number(spec: Domain, raw: Any) -> float:
    """In the quantity's own unit, whatever its bounds: an expected or a published value."""
    number: Domain = {
        "name": spec["name"],
        "title": spec["title"],
        "type": "number",
        "unit": spec["unit"],
        "bounds": [],
    }
    return _number_reader(number)(raw) / parse_unit(spec["unit"]).scale


def _parts_reader(spec: Domain) -> Callable[[Any], dict[str, Any]]:
    def piece(part: Part | Sign) -> str:
        spellings = part["sign"] if "sign" in part else part.get("spelt") or part.get("options", ())
        words = "|".join(map(re.escape, sorted(map(fold, spellings), key=len, reverse=True))) or r"\d+(?:\.\d+)?"
        return f"((?:{words}){'.*' if part.get('with_rest') else ''}){'?' if part.get('optional') else ''}"

    def meant(part: Part, typed: str) -> str:
        if "typed_in" in part:
            return f"{typed} {part['typed_in']}"
        return {fold(spelling): word for spelling, word in part.get("spelt", {}).items()}.get(typed, typed)

    # Folding leaves one underscore for any spaces.
    pattern = re.compile("_?".join(map(piece, spec["parts"])))
    readers = {part["name"]: value_reader(part) for part in spec["parts"] if "input" in part}
    worded = [part for part in spec["parts"] if "input" in part and "options" in part and "spelt" not in part]
    choices = [_titled(part, allowed(part)) for part in worded]

    def read(raw: Any) -> dict[str, Any]:
        match = pattern.fullmatch(fold(plain_dashes(shorten(raw, 300)))) if isinstance(raw, str) else None
        if not match:
            raise _reject(spec, raw, {lang: "".join(text[lang] for text in choices) for lang in ("en", "ru")})
        found = {}
        for part, typed in zip(spec["parts"], match.groups(), strict=True):
            if typed and "input" in part:
                try:
                    found[part["name"]] = readers[part["name"]](meant(part, typed))
                except BadValue as error:
                    raise _reject(spec, raw, _titled(part, error.message)) from None
        return found

    return read


def _titled(part: Part, text: Text) -> Text:
    return {lang: f" {part['title'][lang]} — {text[lang].rstrip('.')}." for lang in text}


def _number_reader(spec: Domain) -> Callable[[Any], float]:
    unit, scale, whole = spec["unit"], parse_unit(spec["unit"]).scale, spec["type"] == "integer"
    bounds = [against(sign, bound) for sign, bound in spec["bounds"]]

    def read(raw: Any) -> float:
        if type(raw) in (float, int) or (isinstance(raw, int | Real | Decimal) and not isinstance(raw, bool)):
            try:
                value = float(raw) * scale
            except (OverflowError, ValueError):
                value = math.nan
        elif isinstance(raw, str):
            try:
                value = parse_amount(raw, unit)
            except UnitError as error:
                wanted = allowed(spec)
                en, ru = error.message["en"], error.message["ru"]
                raise BadValue(say(f"{en}. Expected {wanted['en']}.", f"{ru}. Ожидается {wanted['ru']}.")) from None
        else:
            raise _reject(spec, raw)
        if not abs(value) < MAX_MAGNITUDE:
            raise _reject(spec, raw, say(" It must be finite and under 1e18.", " Нужно конечное число меньше 1e18."))
        if whole and not value.is_integer():
            raise _reject(spec, raw)
        for holds in bounds:
            if not holds(value):
                raise _reject(spec, raw)
        return value

    return read

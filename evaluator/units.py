"""Units and dimensions. Values are held in kN, m, s, rad and °C, and converted only at the edges."""

import math
import re
from fractions import Fraction
from functools import lru_cache
from typing import Any, NamedTuple

from pilecode.text import Text, plain_dashes, say, shorten

# Whole powers are held as `int`, which is many times quicker.
Dimension = tuple[Fraction | int, ...]
_BASE = ("kN", "m", "s", "rad", "degC")


def _dimension(force: int = 0, length: int = 0, time: int = 0, angle: int = 0, heat: int = 0) -> Dimension:
    return force, length, time, angle, heat


PURE = _dimension()
# An angle is a dimension of its own, so that `phi < 30` cannot compare radians with degrees.
ANGLE = _dimension(angle=1)
_FORCE, _LENGTH, _TIME = _dimension(force=1), _dimension(length=1), _dimension(time=1)
_STRESS, _MASS, _ENERGY = _dimension(1, -2), _dimension(1, -1, 2), _dimension(1, 1)
_POWER = _dimension(1, 1, -1)
_TONNE_FORCE = 9.80665


class Unit(NamedTuple):
    scale: float
    dimension: Dimension


class UnitError(ValueError):
    def __init__(self, message: Text) -> None:
        super().__init__(message["en"])
        self.message = message


# Latin name, Russian name, other spellings; size; dimension.
_NAMED = (
    ("m м", 1.0, _LENGTH),
    ("dm дм", 1e-1, _LENGTH),
    ("cm см", 1e-2, _LENGTH),
    ("mm мм", 1e-3, _LENGTH),
    ("km км", 1e3, _LENGTH),
    ("l л", 1e-3, _dimension(length=3)),
    ("N Н", 1e-3, _FORCE),
    ("kN кН кн kn KN КН", 1.0, _FORCE),
    ("MN МН", 1e3, _FORCE),
    ("tf тс", _TONNE_FORCE, _FORCE),
    ("kgf кгс", _TONNE_FORCE / 1e3, _FORCE),
    ("gf гс", _TONNE_FORCE / 1e6, _FORCE),
    ("Pa Па", 1e-3, _STRESS),
    ("kPa кПа кпа kpa KPa КПа", 1.0, _STRESS),
    ("MPa МПа Мпа Mpa", 1e3, _STRESS),
    ("GPa ГПа", 1e6, _STRESS),
    ("t т", 1.0, _MASS),
    ("kg кг", 1e-3, _MASS),
    ("g г", 1e-6, _MASS),
    ("J Дж", 1e-3, _ENERGY),
    ("kJ кДж", 1.0, _ENERGY),
    ("MJ МДж", 1e3, _ENERGY),
    ("kcal ккал", 4.1868, _ENERGY),
    ("W Вт", 1e-3, _POWER),
    ("kW кВт", 1.0, _POWER),
    ("kNm кНм", 1.0, _ENERGY),
    ("s с", 1.0, _TIME),
    ("min мин", 60.0, _TIME),
    ("h ч", 3600.0, _TIME),
    ("day сут", 86400.0, _TIME),
    ("year год", 365 * 86400.0, _TIME),
    ("Hz Гц", 1.0, _dimension(time=-1)),
    ("rad рад", 1.0, ANGLE),
    ("deg ° град", math.pi / 180, ANGLE),
    ("degC °C °С", 1.0, _dimension(heat=1)),
    ("% %", 1e-2, PURE),
)
_UNITS = {name: Unit(scale, dimension) for names, scale, dimension in _NAMED for name in names.split()}
_UNITS["1"] = Unit(1.0, PURE)
_SHOWN = {
    "en": {"deg": "°", "degC": "°C"},
    "ru": {names.split()[0]: names.split()[1] for names, _, _ in _NAMED},
}
_FROM_SUPERSCRIPT = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻·⋅×", "0123456789-***")
_TO_SUPERSCRIPT = str.maketrans("0123456789-*", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻·", "^")
_FACTOR = re.compile(r"(°?[^\W\d_]+|[%°1])(?:\^?(-?\d(?:\.\d{1,2})?))?")
# The one grammar of typed numbers.
NUMBER = r"[-+]?(?:\d{1,3}(?:[^\S\n\r]\d{3})+(?!\d)|\d+|(?=[.,]\d))(?:[.,]\d*)?(?:[eEеЕ][-+]?\d+)?"
# A number whose mark may part either thousands or the fraction. Written so that Arrow reads it too.
TWO_WAYS = r"[-+]?[1-9][0-9]{0,2}([.,])[0-9]{3}"
_NUMBER, _TWO_WAYS = re.compile(NUMBER), re.compile(TWO_WAYS)
_AMOUNT = re.compile(rf"({NUMBER})\s*(.*)", re.S)
_MINUTES = re.compile(r"""(\d{1,3})\s*[°º]\s*([0-5]?\d)\s*['′’](?:\s*([0-5]?\d)\s*(?:["″”]|''))?""")
_WEIGHTS = {"t": "tf", "т": "тс", "kg": "kgf", "кг": "кгс", "g": "gf", "г": "гс"}


def combine(left: Dimension, right: Dimension, power: Fraction | int = 1) -> Dimension:
    """The dimension of `left * right**power`."""
    powers = (a + b * power for a, b in zip(left, right, strict=True))
    return tuple(it.numerator if it.denominator == 1 else it for it in powers)


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """Read `kN*m`, `кгс/см²` or `W/(m*degC)`. Everything after the slash divides."""
    cleaned = re.sub(r"\s*([*/])\s*", r"\1", text.strip().translate(_FROM_SUPERSCRIPT).replace("**", "^"))
    unknown = UnitError(say(f"unknown unit '{shorten(text)}'", f"неизвестная единица «{shorten(text)}»"))
    scale, dimension = 1.0, PURE
    if len(cleaned) > 40:
        raise unknown
    for position, part in enumerate(cleaned.split("/") if cleaned else ()):
        for factor in re.split(r"[*\s]", part.removeprefix("(").removesuffix(")")):
            match = _FACTOR.fullmatch(factor)
            if not match or match[1] not in _UNITS or (match[1] == "1" and match[2]):
                raise unknown
            power = Fraction(match[2] or 1) * (-1 if position else 1)
            scale *= _UNITS[match[1]].scale ** float(power)
            dimension = combine(dimension, _UNITS[match[1]].dimension, power)
    if not 1e-30 < scale < 1e30:
        raise unknown
    return Unit(scale, dimension)


@lru_cache(maxsize=1024)
def show_unit(unit: str, lang: str) -> str:
    """A declared unit as it is printed: `kN/m^3` as kN/m³ or кН/м³."""
    named = re.sub(r"[A-Za-z]+", lambda match: _SHOWN[lang].get(match[0], match[0]), unit)
    return re.sub(r"\^-?\d(?![.\d])|\*", lambda match: match[0].translate(_TO_SUPERSCRIPT), named)


def base_unit(dimension: Dimension) -> str:
    """The unit in which values of this dimension are held."""
    if dimension == _STRESS:
        return "kPa"

    def side(sign: int) -> str:
        powers = [(name, power * sign) for name, power in zip(_BASE, dimension, strict=True) if power * sign > 0]
        return "*".join(name if power == 1 else f"{name}^{float(power):g}" for name, power in powers)

    above, below = side(1), side(-1)
    return f"{above or 1}/{below}" if below else above


def is_unit(text: str) -> bool:
    try:
        return bool(parse_unit(text)) and text.strip() not in ("", "1")
    except UnitError:
        return False


def as_weight(typed: str, declared: str) -> str:
    """The unit of a table's header, where a mass stands for its weight: т for тс, and г/см³ for гс/см³."""
    weight = re.sub(r"[^\W\d_²³]+", lambda name: _WEIGHTS.get(name[0], name[0]), typed)
    return weight if parse_unit(weight).dimension == parse_unit(declared).dimension else typed


def is_number(text: str) -> bool:
    return len(text) < 100 and bool(_NUMBER.fullmatch(plain_dashes(text)))


def two_ways(digits: str) -> str:
    """The mark of a number such as 1,250, which may be decimal or may part thousands; else nothing."""
    return match[1] if (match := _TWO_WAYS.fullmatch(digits)) else ""


def split_amount(text: str) -> tuple[str, str]:
    """The number and the unit of `300 мм`, `0,3` or `21°30′`."""
    plain = plain_dashes(text.strip()) if len(text) < 100 else ""
    if angle := _MINUTES.fullmatch(plain):
        return f"{int(angle[1]) + int(angle[2]) / 60 + int(angle[3] or 0) / 3600:.12f}", "°"
    if not (match := _AMOUNT.fullmatch(plain)):
        raise UnitError(say(f"'{shorten(text)}' is not a number", f"«{shorten(text)}» не является числом"))
    return match[1], match[2]


def read_number(digits: str, doubtful: str = ",", unit: str = "") -> float:
    """`doubtful` are the marks that may part thousands. A comma is decimal before a `unit` in Cyrillic."""
    if (mark := two_ways(digits)) and mark in doubtful and not (mark == "," and re.search("[А-я]", unit)):
        whole = digits.replace(mark, "")
        raise UnitError(
            say(
                f"'{digits}' can be read two ways: write {whole}, or {digits}0 for the fraction",
                f"«{digits}» можно прочесть двояко: напишите {whole} или, для дроби, {digits}0",
            )
        )
    return float(re.sub("[еЕ]", "e", "".join(digits.split())).replace(",", "."))


def parse_amount(text: str, unit: str, decimal_comma: bool = False) -> float:
    """A typed amount, in base units. A bare number is in `unit`. `1,200` is refused unless commas are decimal."""
    digits, typed = split_amount(text)
    return read_number(digits, "" if decimal_comma else ",", typed) * conversion(typed, unit)


def conversion(typed: str, declared: str) -> float:
    """The factor to base units for values typed in `typed` (or bare) where `declared` is expected."""
    expected = parse_unit(declared)
    found = parse_unit(typed) if typed else expected
    if found.dimension == expected.dimension:
        return found.scale
    is_mass = combine(found.dimension, expected.dimension, -1) == combine(_MASS, _FORCE, -1)
    raise UnitError(
        say(
            f"'{typed}' does not convert to {show_unit(declared, 'en') or 'a pure number'}"
            + ("; t and kg are masses, the forces are tf and kgf" if is_mass else ""),
            f"«{typed}» не переводится в {show_unit(declared, 'ru') or 'безразмерную величину'}"
            + ("; т и кг — масса, для силы пишите тс и кгс" if is_mass else ""),
        )
    )


def declared_unit(data: dict[str, Any], key: str = "unit") -> str:
    """The unit that a rule or table declares, checked. A pure number has none, or `1`."""
    unit = str(data.get(key, ""))
    parse_unit(unit)
    return "" if unit == "1" else unit

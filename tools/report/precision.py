"""Numbers as an engineer writes them. Only what is shown is rounded."""

from typing import Any

from pilecode.data import Form
from pilecode.text import format_number

# What is smaller is left of a zero by rounding.
_NOISE = 1e-14


def rounded(value: Any, unit: str = "") -> Any:
    """Three figures below 10 and four above. One that is exact in four is kept, and a length in m exact in five."""
    if not isinstance(value, float):
        return value
    if abs(value) < _NOISE:
        return 0.0
    if abs((exact := float(f"{value:.{5 if unit == 'm' else 4}g}")) - value) <= 1e-9 * abs(value):
        return exact
    # A half is rounded away from zero.
    value *= 1 + 1e-12
    return float(f"{value:.0f}" if abs(value) >= 1000 else f"{value:.{3 if abs(value) < 10 else 4}g}")


def rounded_form(form: Form) -> Form:
    if form[:1] == ["val"]:
        return ["val", rounded(form[1], form[2]), *form[2:]]
    return form if form[:1] == ["in"] else [rounded_form(part) if isinstance(part, list) else part for part in form]


def written(value: Any, lang: str, unit: str = "") -> str:
    if value is None:
        return "–"
    return format_number(rounded(value, unit), lang).replace("-", "−") if isinstance(value, float) else str(value)


def told_apart(left: float, right: float, lang: str) -> tuple[str, str]:
    """Two sides of a check, with more figures if they would otherwise seem equal."""
    short = written(left, lang), written(right, lang)
    if short[0] != short[1]:
        return short
    digits = next((n for n in range(5, 11) if format_number(left, digits=n) != format_number(right, digits=n)), 0)
    return (format_number(left, lang, digits), format_number(right, lang, digits)) if digits else short

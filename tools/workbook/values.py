"""One value of a project as a cell shows it, and back."""

import re
from contextlib import suppress
from datetime import date
from typing import Any

from pilecode.plan import Domain
from pilecode.surface.calculating import BadValue, value_reader
from pilecode.surface.wording import allowed, show_value
from pilecode.text import LANGUAGES, fold, join, say, shorten, suggestion
from pilecode.tools.sheets.cells import Cell, Value
from pilecode.tools.sheets.numbers import flaw
from pilecode.tools.workbook.labels import Labels
from pilecode.tools.workbook.terms import Term, word
from pilecode.units import UnitError, is_number, parse_unit, read_number, split_amount

SEPARATOR = ";"
_MAX_LISTED = 12
_SEVERAL = say(
    f"a workbook parts names by '{SEPARATOR}': rename this", f"в книге «{SEPARATOR}» разделяет имена: замените"
)


def _domain(term: Term) -> Domain:
    if term.spec and term.kind == "number":
        return term.spec
    kind = "boolean" if term.kind == "boolean" else "number"
    return {"name": "", "title": {}, "type": kind, "unit": term.unit, "bounds": []}  # type: ignore[typeddict-item]


def read(cell: Cell, term: Term, labels: Labels) -> Any:
    """Raises `BadValue`."""
    if cell.kind == "date" and term.kind == "date":
        with suppress(ValueError):
            return date.fromisoformat(cell.text).strftime("%d.%m.%Y")
        return cell.text
    if problem := flaw(cell):
        raise BadValue(problem)
    for name, value in (("none", None), ("unchanged", {})):
        if any(fold(cell.text) == fold(word(name, lang)) for lang in LANGUAGES):
            return value
    if not term.is_list:
        return _one(cell, term, labels)
    items = [_one(cell._replace(text=it.strip()), term, labels) for it in cell.text.split(SEPARATOR) if it.strip()]
    return items[0] if len(items) == 1 and term.types != ["array"] else items


def _one(cell: Cell, term: Term, labels: Labels) -> Any:
    text, shown = cell.text, shorten(cell.text)
    if term.kind == "word":
        if (option := labels.options(term).get(fold(text))) is not None or term.entry.get("open"):
            return option or text
        titles = list(term.options.values())
        listed = _listed(titles)
        message = say(f"'{shown}' is not in the list: {listed}.", f"«{shown}» нет в списке: {listed}.")
        hint = suggestion(text, titles)
        raise BadValue(join([message, hint], ""))
    if term.kind == "boolean":
        try:
            return value_reader(_domain(term))(text)
        except BadValue:
            raise BadValue(say(f"expected yes or no, not '{shown}'", f"нужно «да» или «нет», а не «{shown}»")) from None
    if term.kind == "any" and fold(text) in (truths := {fold(word(it, term.terms.lang)): it for it in ("yes", "no")}):
        return truths[fold(text)] == "yes"
    if term.kind not in ("number", "any"):
        return text
    value = _number(cell, term.terms.lang) if is_number(text) else text
    if term.kind == "number":
        value_reader(_domain(term))(value)
    return value


def _listed(titles: list[str]) -> str:
    return "; ".join(titles[:_MAX_LISTED] + ["…"] * (len(titles) > _MAX_LISTED))


def _number(cell: Cell, lang: str) -> float:
    try:
        number = read_number(split_amount(cell.text)[0], "," if cell.kind == "text" and lang == "en" else "")
    except UnitError as error:
        raise BadValue(error.message) from None
    return int(number) if number.is_integer() and abs(number) < 1e15 else number


def written(value: Any, term: Term) -> Value:
    """Raises `BadValue` for what no cell can say."""
    lang = term.terms.lang
    if value is None or value == {}:
        return word("none" if value is None else "unchanged", lang)
    if term.is_list:
        items = [term.options.get(it, str(it)) for it in (value if isinstance(value, list) else [value])]
        if any(SEPARATOR in item for item in items):
            raise BadValue(_SEVERAL)
        return f"{SEPARATOR} ".join(items)
    if term.kind == "boolean" or (term.kind == "word" and term.spec):
        # A faulty value is written as it is, and is refused when the workbook is read.
        with suppress(BadValue):
            value = value_reader(term.spec if term.spec and term.options else _domain(term))(value)
    if isinstance(value, bool):
        return word("yes" if value else "no", lang)
    if term.kind in ("number", "any"):
        return value if isinstance(value, int | float) else str(value)
    return term.options.get(str(value), str(value))


def hint(term: Term, with_options: bool = False) -> str:
    """What may be typed, and what an empty cell means."""
    lang, spec = term.terms.lang, term.spec
    parts = [term.entry.get("hint", {}).get(lang, "")]
    if with_options and term.kind in ("word", "boolean"):
        parts.append(_listed(list(term.options.values()) or [word(it, lang) for it in ("yes", "no")]))
    if spec and spec["role"] in ("input", "rule") and not parts[0]:
        if spec["type"] == "text" or spec["bounds"]:
            parts.append(allowed(spec)[lang])
        if spec["body"]["kind"] == "default":
            value = spec["body"]["value"]
            if isinstance(value, bool | str):
                shown = str(written(value, term))
            else:
                shown = show_value(value / parse_unit(spec["unit"]).scale, spec["unit"], lang)
            parts.append(word("default", lang).format(shown))
        elif spec["role"] == "rule" or spec["body"]["kind"] != "required":
            parts.append(word("computed", lang))
        # Advice that names keys is meant for YAML.
        if "advice" in spec and not re.search("[_`]|[a-z]{3}", spec["advice"]["ru"]):
            parts.append(spec["advice"][lang])
    return " ".join(f"{it[0].upper()}{it[1:].rstrip('.')}." for it in parts if it)

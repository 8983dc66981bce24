"""What the project states, under the titles and units of the calculations that read it."""

from collections.abc import Iterator
from typing import Any

from pilecode.plan import Spec
from pilecode.surface.wording import show_value
from pilecode.text import say, shorten
from pilecode.tools.site.feeding import SOILS, Feeds
from pilecode.tools.site.model import Design, Part
from pilecode.tools.site.names import TIP
from pilecode.units import show_unit

_PARTS = {
    "pile": say("Pile", "Свая"),
    "cap": say("Cap", "Ростверк"),
    "ground": say("Ground", "Площадка"),
    "design": say("Design", "Условия расчёта"),
    "combination": say("Combination", "Сочетание"),
    "soils": say("Soil element", "ИГЭ"),
    "given": say("Given in place of a rule", "Задано вместо расчёта"),
}


def values_in(design: Design, part: str) -> dict[str, Any]:
    return {key: given.value for key, given in design.parts[part].items()}


def _parts(feeds: Feeds, design: Design, lang: str) -> Iterator[tuple[str, str, Part]]:
    """Each part's name, its heading and its values."""
    for part, values in design.parts.items():
        kind, _, step = part.partition(".")
        outline = feeds.steps.get(step or part)
        titles = [_PARTS.get(kind), outline["title"] if outline else None]
        yield part, next((title[lang] for title in titles if title), part), values
    entries: dict[Any, list[Any]] = {}
    for combination in design.combinations:
        entries.setdefault(combination.part["kind"].address, []).append(combination)
    for listed in entries.values():
        yield "combination", f"{_PARTS['combination'][lang]} {', '.join(it.name for it in listed)}", listed[0].part
    for name, address in feeds.project.soils.items():
        yield "soils", f"{_PARTS['soils'][lang]} {name}", feeds.project.part(address)


def _in_words(value: Any, spec: Spec, lang: str) -> str:
    if isinstance(value, str) and value in spec.get("options", ()):
        return str(spec["options"][value][lang])
    if isinstance(value, int | float):
        return show_value(value, spec["unit"], lang, 10)
    number, _, unit = (written := shorten(value, 200)).partition(" ")
    if unit == spec["unit"] != "":
        return f"{number} {show_unit(unit, lang)}"
    return written if any(map(str.isalpha, written)) else f"{written} {show_unit(spec['unit'], lang)}".strip()


def described(feeds: Feeds, designs: list[Design], lang: str) -> list[dict[str, Any]]:
    """Each value once, with the foundations that have it. The tip is left out, since a search moves it."""
    found: dict[str, dict[str, dict[tuple[str, str], list[str]]]] = {}
    specs: dict[tuple[str, str, str], Spec | None] = {}
    for design in designs:
        for part, heading, values in _parts(feeds.of(design), design, lang):
            for key, given in values.items():
                if (place := (design.kind, part, key)) not in specs:
                    specs[place] = feeds.of(design).spec(part, key)
                if key != TIP and (spec := specs[place]):
                    told = spec["title"][lang], _in_words(given.value, spec, lang)
                    found.setdefault(heading, {}).setdefault(key, {}).setdefault(told, []).append(design.name)
    return [
        {"part": heading, "key": key, "title": title, "text": words, "foundations": names}
        for heading, keys in found.items()
        for key, variants in keys.items()
        for (title, words), names in variants.items()
    ]


def strata_columns(feeds: Feeds, lang: str) -> dict[str, dict[str, Any]]:
    """The title, unit and options of each column of the boreholes that a calculation reads."""
    keys = {key: None for rows in feeds.project.boreholes.groups.values() for row in rows for key in row.values}
    specs = {key: feeds.spec(SOILS, key) for key in keys}
    return {
        key: {
            "title": spec["title"][lang],
            "unit": spec["unit"],
            "options": {word: titles[lang] for word, titles in spec.get("options", {}).items()},
        }
        for key, spec in specs.items()
        if spec
    }

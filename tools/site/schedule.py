"""The schedule of piles and the quantities, as grids with a row of headings. None is a value that is not known."""

from collections.abc import Iterable
from itertools import groupby
from math import dist
from typing import Any

from pilecode.text import Text, say
from pilecode.tools.sheets.cells import Rows
from pilecode.tools.site.description import Foundation, Layout, Pile
from pilecode.tools.site.shapes import section_name

PILES, QUANTITIES = say("Pile schedule", "Спецификация свай"), say("Quantities", "Ведомость объёмов работ")
_POSITIONS = say("Pile positions", "Координаты свай")
_ABOUT = say(
    "Pile numbers|Mark|Section, mm|Length, m|Count|Mass of one, t",
    "Номера свай|Марка|Сечение, мм|Длина, м|Кол., шт.|Масса ед., т",
)
_ELEVATIONS = say(
    "Elevation of the head, m|Elevation of the cap's underside, m|Elevation of the tip, m",
    "Отметка верха сваи, м|Отметка низа ростверка, м|Отметка острия, м",
)
_DEPTHS = say(
    "Depth of the head, m|Depth of the cap's underside, m|Depth of the tip, m",
    "Глубина верха сваи, м|Глубина низа ростверка, м|Глубина острия, м",
)
_RAKED = say("{}, raked", "{}, наклонная")
_WORKS = say(
    "Item|Count|Total length, m|Volume, m³|Mass, t", "Наименование|Кол., шт.|Общая длина, м|Объём, м³|Масса, т"
)
_PLACES = say("Pile|Foundation|Mark|x, m|y, m", "Свая|Фундамент|Марка|x, м|y, м")
_PILES, _ALL_PILES = say("Piles {}", "Сваи {}"), say("All piles", "Итого свай")
_CONCRETE, _ALL_CAPS = say(", concrete {}", ", бетон {}"), say("All caps", "Итого ростверков")
_CAPS = {
    "cap": say("Caps", "Ростверки кустов"),
    "strip": say("Strip caps", "Ростверки ленточные"),
    "field": say("Rafts", "Ростверки плитные"),
}


def spans(numbers: Iterable[int]) -> str:
    """As `1–8, 13`."""
    runs = ([it for _, it in run] for _, run in groupby(enumerate(numbers), lambda it: it[1] - it[0]))
    return ", ".join(f"{run[0]}–{run[-1]}" if run[1:] else str(run[0]) for run in runs)


def _rounded(value: float | None) -> float | None:
    return None if value is None else round(value, 3)


def _total(values: Iterable[float | None]) -> float | None:
    """Not known if any part is not."""
    listed = list(values)
    return None if None in listed else round(sum(it or 0 for it in listed), 3)


def _levels(layout: Layout, foundation: Foundation, pile: Pile) -> tuple[float | None, ...]:
    levels = (pile.head, foundation.cap_base, pile.tip) if layout.has_elevations else foundation.depths
    return tuple(map(_rounded, levels or (None, None, None)))


def _heads(*titles: Text, lang: str) -> list[str]:
    return [head for title in titles for head in title[lang].split("|")]


def _level_heads(layout: Layout) -> Text:
    return _ELEVATIONS if layout.has_elevations else _DEPTHS


def piles(layout: Layout, lang: str) -> list[list[Any]]:
    """A row for the piles that are alike in all but their place."""
    alike: dict[tuple[Any, ...], list[int]] = {}
    for foundation in layout.foundations:
        section = section_name(foundation)
        for pile in foundation.piles:
            named = _RAKED[lang].format(section) if dist(pile.local, pile.local_tip) > 1e-6 else section
            key = pile.mark, named, _rounded(pile.length), _rounded(pile.mass), *_levels(layout, foundation, pile)
            alike.setdefault(key, []).append(pile.number)
    rows = [[spans(numbers), *key[:3], len(numbers), *key[3:]] for key, numbers in alike.items()]
    return [_heads(_ABOUT, _level_heads(layout), lang=lang), *rows]


def quantities(layout: Layout, lang: str) -> list[list[Any]]:
    def named(name: str, concrete: str | None) -> str:
        return name + (_CONCRETE[lang].format(concrete) if concrete else "")

    of_piles: dict[str, list[Pile]] = {}
    of_caps: dict[str, list[Foundation]] = {}
    for it in layout.foundations:
        name = _PILES[lang].format(it.piles[0].mark or section_name(it))
        of_piles.setdefault(named(name, it.pile_concrete), []).extend(it.piles)
        of_caps.setdefault(named(_CAPS[it.kind][lang], it.cap_concrete), []).append(it)
    if len(of_piles) > 1:
        of_piles[_ALL_PILES[lang]] = [pile for it in layout.foundations for pile in it.piles]
    if len(of_caps) > 1:
        of_caps[_ALL_CAPS[lang]] = layout.foundations
    rows: list[list[Any]] = [_heads(_WORKS, lang=lang)]
    for name, own in of_piles.items():
        rows.append([name, len(own), *(_total(getattr(it, key) for it in own) for key in ("length", "volume", "mass"))])
    return rows + [[name, len(own), None, _total(it.cap_volume for it in own), None] for name, own in of_caps.items()]


def _positions(layout: Layout, lang: str) -> list[list[Any]]:
    rows = [
        [pile.number, it.name, pile.mark, _rounded(pile.x), _rounded(pile.y), *_levels(layout, it, pile)]
        for it in layout.foundations
        for pile in it.piles
    ]
    return [_heads(_PLACES, _level_heads(layout), lang=lang), *rows]


def sheets(layout: Layout, lang: str) -> dict[str, Rows]:
    found: dict[str, Rows] = {PILES[lang]: piles(layout, lang), QUANTITIES[lang]: quantities(layout, lang)}
    return found | ({_POSITIONS[lang]: _positions(layout, lang)} if layout.is_placed else {})

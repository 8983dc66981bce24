"""A geological section, unfolded from borehole to borehole. Each has beside it the piles that are checked on it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import partial
from itertools import accumulate, pairwise

from pilecode.text import say, shorten
from pilecode.tools.report.drafting import CONCRETE, PILE, THIN, WIDTH, closed, elevation, fixed
from pilecode.tools.report.pictures import soil_colour
from pilecode.tools.report.svg import COLOURS, GRID, Scale, Sheet, scale
from pilecode.tools.site.description import Borehole, Layout, Stratum
from pilecode.tools.site.shapes import section_name

# In pixels: the scale of levels, a borehole with its numbers, a pile with its own, the gap between boreholes.
_RULER, _HOLE, _PILE, _GAP, _TOP, _BOTTOM = 44, 56, 58, 24, 50, 330
_MOST_PILES = 8
# In m, of ground drawn below the deepest tip.
_BELOW = 4
_LEVEL, _DEPTH = say("Elevation, m", "Отметка, м"), say("Depth, m", "Глубина, м")
_WATER, _GROUND = say("Groundwater", "Уровень подземных вод"), say("Planned ground", "Планировочная отметка")
_METRES = say("{} m", "{} м")


@dataclass(frozen=True)
class _Pile:
    """By elevations. Without them the collar is at 0."""

    name: str
    head: float
    cap_base: float
    tip: float
    cap_depth: float
    ground: float | None
    base_height: float


@dataclass(frozen=True)
class Station:
    borehole: Borehole
    collar: float
    piles: list[_Pile]

    @property
    def width(self) -> float:
        return _HOLE + _PILE * len(self.piles)


def _piles_at(layout: Layout, borehole: str) -> list[_Pile]:
    found = set()
    for it in (it for it in layout.foundations if borehole in it.boreholes):
        first, base_height = it.piles[0], it.enlargement[1] if it.enlargement else 0
        if layout.has_elevations and first.head is not None and it.cap_base is not None and first.tip is not None:
            levels, ground = (first.head, it.cap_base, first.tip), it.ground
        elif it.depths and (it.cap_base is None or it.boreholes[0] == borehole):
            levels, ground = (-it.depths[0], -it.depths[1], -it.depths[2]), None
        else:
            continue
        found.add(_Pile(first.mark or section_name(it), *levels, it.cap_depth or 0, ground, base_height))
    # Caps of different depths on the same piles are drawn once.
    distinct = {(it.tip, it.head, it.name): it for it in sorted(found, key=lambda it: (it.cap_depth, it.ground or 0))}
    return [distinct[key] for key in sorted(distinct, reverse=True)]


def _distance(first: Borehole, second: Borehole) -> float | None:
    if first.x is None or first.y is None or second.x is None or second.y is None:
        return None
    return math.dist((first.x, first.y), (second.x, second.y))


def _stations(layout: Layout) -> Iterator[Station]:
    """The boreholes that have piles, each followed by the nearest."""
    waiting = [it for it in layout.boreholes if _piles_at(layout, it.name)]
    while waiting:
        borehole = waiting.pop(0)
        waiting.sort(key=partial(_distance_or_0, borehole))
        piles, collar = _piles_at(layout, borehole.name), (borehole.collar or 0) * layout.has_elevations
        yield from (Station(borehole, collar, piles[at : at + _MOST_PILES]) for at in range(0, len(piles), _MOST_PILES))


def _distance_or_0(first: Borehole, second: Borehole) -> float:
    return _distance(first, second) or 0


def _fits(route: list[Station]) -> bool:
    return sum(it.width + _GAP for it in route) - _GAP <= WIDTH - _RULER


def routes(layout: Layout) -> list[list[Station]]:
    """As many sections as the width of a page makes necessary. The last is not left with one borehole."""
    found: list[list[Station]] = []
    for station in _stations(layout):
        if not found or not _fits([*found[-1], station]):
            found.append([])
        found[-1].append(station)
    if found[1:] and len(found[-1]) == 1 and found[-2][2:] and _fits([found[-2][-1], *found[-1]]):
        found[-1].insert(0, found[-2].pop())
    return found


def _key(stratum: Stratum) -> tuple[str, str]:
    return stratum.name or "", stratum.soil or ""


def _matched(first: list[Stratum], second: list[Stratum]) -> Iterator[tuple[Stratum, float, float]]:
    """Each stratum with its thickness at both boreholes. One that a borehole lacks thins out to nothing there."""
    for tag, a, a_end, b, b_end in SequenceMatcher(
        None, [*map(_key, first)], [*map(_key, second)], False
    ).get_opcodes():
        if tag == "equal":
            pairs = zip(first[a:a_end], second[b:b_end], strict=True)
            yield from ((one, one.bottom - one.top, other.bottom - other.top) for one, other in pairs)
        else:
            yield from ((it, it.bottom - it.top, 0.0) for it in first[a:a_end])
            yield from ((it, 0.0, it.bottom - it.top) for it in second[b:b_end])


def _strata(sheet: Sheet, y: Scale, ends: tuple[Station, Station], left: float, right: float) -> None:
    def at(first: float, second: float) -> list[tuple[float, float]]:
        """A boundary, bent where it leaves the drawing."""
        part = (y.high - first) / (second - first) if (first < y.high) != (second < y.high) else None
        bend = [] if part is None else [(left + (right - left) * part, y.end)]
        return [(left, y(max(first, y.high))), *bend, (right, y(max(second, y.high)))]

    upper = ends[0].collar, ends[1].collar
    for stratum, first, second in _matched(ends[0].borehole.strata, ends[1].borehole.strata):
        lower = upper[0] - first, upper[1] - second
        if max(upper) > y.high:
            sheet.line([*at(*upper), *reversed(at(*lower))], "none", fill=soil_colour(stratum.soil or ""))
            sheet.line(at(*upper), THIN, 0.7)
        upper = lower
    sheet.line(at(ends[0].collar, ends[1].collar), width=1.6)
    depths = [it.borehole.water_depth for it in ends]
    if depths[0] is not None and depths[1] is not None:
        levels = ends[0].collar - depths[0], ends[1].collar - depths[1]
        if min(levels) > y.high:
            sheet.line(at(*levels), COLOURS[0], 1.1, dashed=True)


def _station(sheet: Sheet, y: Scale, station: Station, left: float, sign: int) -> None:
    """`sign` is −1 where depths are written."""
    borehole, x, lang = station.borehole, left + 36, sheet.lang
    sheet.text(x, 12, shorten(borehole.name, 14), size=13)
    if sign > 0:
        sheet.text(x - 3, y(station.collar) - 7, fixed(station.collar, lang), "end", 10)
    sheet.line([(x, 22), (x, y(max(station.collar - borehole.strata[-1].bottom, y.high)))], width=1.3)
    written = y(station.collar)
    for stratum in borehole.strata:
        upper, lower = (y(max(station.collar - it, y.high)) for it in (stratum.top, stratum.bottom))
        if stratum.name and lower - upper >= 13:
            sheet.dot(x + 12, (upper + lower) / 2, 7, "white", THIN)
            sheet.text(x + 12, (upper + lower) / 2, _short(stratum.name), size=10 - 2 * (len(_short(stratum.name)) > 2))
        if station.collar - stratum.bottom >= y.high and lower - written >= 10:
            written = lower
            sheet.text(x - 3, lower - 5, fixed(sign * (station.collar - stratum.bottom), lang), "end", 10)
    for place, pile in enumerate(station.piles):
        middle = left + _HOLE + _PILE * place + 8
        closed(sheet, _box(middle, 8, y(pile.cap_base + pile.cap_depth), y(pile.cap_base)), CONCRETE)
        closed(sheet, _box(middle, 3, y(pile.head), y(pile.tip)), PILE)
        if pile.base_height:
            closed(sheet, _box(middle, 7, y(pile.tip + pile.base_height), y(pile.tip)), PILE)
        if pile.ground is not None:
            sheet.line([(middle - 12, y(pile.ground)), (middle + 46, y(pile.ground))], COLOURS[2], 1.6)
        sheet.text(middle + 18, 28, shorten(pile.name, 11), size=10)
        sheet.line([(middle, 35), (middle, y(pile.cap_base + pile.cap_depth))], THIN, 0.5)
        for level in (pile.head, pile.tip):
            sheet.line([(middle + 3, y(level)), (middle + 14, y(level))], width=0.5)
            elevation(sheet, middle + 14, y(level), fixed(sign * level, lang), is_below=level == pile.head)


def _short(name: str) -> str:
    return shorten(name.removeprefix("ИГЭ").strip(" -–№") or name, 4)


def _box(middle: float, half: float, top: float, bottom: float) -> list[tuple[float, float]]:
    return [(middle - half, top), (middle + half, top), (middle + half, bottom), (middle - half, bottom)]


def section(route: list[Station], has_elevations: bool, titles: Mapping[str, Sequence[str]], lang: str) -> Sheet:
    """`titles` has for each borehole what its strata are called."""
    piles, sign = [pile for it in route for pile in it.piles], 1 if has_elevations else -1
    tops = [it.collar for it in route] + [max(it.head, it.cap_base + it.cap_depth, it.ground or it.tip) for it in piles]
    y = Scale(max(tops), min(it.tip for it in piles) - _BELOW, _TOP, _BOTTOM)
    seen = {
        (*_key(it), title)
        for own in route
        for it, title in zip(own.borehole.strata, titles[own.borehole.name], strict=True)
        if own.collar - it.top > y.high
    }
    in_order = sorted(seen, key=lambda it: (len(it[0]), it))
    legend = [(soil_colour(soil), " — ".join(filter(None, [name, title]))) for name, soil, title in in_order]
    waters = {own.borehole.water_depth for own in route} - {None}
    legend += [(COLOURS[0], _WATER[lang])] * bool(waters) + [(COLOURS[2], _GROUND[lang])] * has_elevations
    sheet = Sheet(WIDTH, _BOTTOM + 34 + 16 * math.ceil(len(legend) / 2), lang)
    sheet.text(9, (_TOP + _BOTTOM) / 2, (_LEVEL if has_elevations else _DEPTH)[lang], size=11, upwards=True)
    step = scale([y.low - y.high], _TOP, _BOTTOM, 30).ticks[1]
    for tick in range(math.ceil(y.high / step), math.floor(y.low / step) + 1):
        sheet.line([(_RULER - 4, y(tick * step)), (WIDTH, y(tick * step))], GRID, 0.6)
        sheet.text(_RULER - 6, y(tick * step), sheet.number(sign * tick * step + 0.0, 6), "end", 10)
    spare = WIDTH - _RULER - sum(it.width for it in route)
    gap = min(spare / (len(route) - 1), 160) if route[1:] else 0
    extra = (spare - gap * (len(route) - 1)) / len(route)
    lefts = list(accumulate((it.width + extra + gap for it in route), initial=float(_RULER)))
    for (first, second), right in zip(pairwise(route), lefts[1:], strict=False):
        # Nothing is known of the ground between boreholes that have no places.
        if (distance := _distance(first.borehole, second.borehole)) is not None:
            _strata(sheet, y, (first, second), right - gap, right)
            sheet.text(right - gap / 2, _BOTTOM + 9, _METRES[lang].format(sheet.number(round(distance, 1))), size=10)
    for station, left in zip(route, lefts, strict=False):
        _strata(sheet, y, (station, station), left, left + station.width + extra)
        _station(sheet, y, station, left + extra / 2, sign)
    for place, (colour, title) in enumerate(legend):
        left, top = _RULER + 300 * (place % 2), _BOTTOM + 32 + 16 * (place // 2)
        if colour in COLOURS:
            sheet.line([(left, top), (left + 22, top)], colour, 1.4, dashed=colour == COLOURS[0])
        else:
            sheet.box(left, top - 6, left + 22, top + 6, colour, THIN)
        sheet.text(left + 28, top, shorten(title, 50), "start", 11)
    return sheet

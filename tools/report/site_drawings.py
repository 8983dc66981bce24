"""The drawings of a building, with their captions."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from pilecode.text import say, shorten
from pilecode.tools.report import cap_drawing, depth_curve, drawings, field_drawing, section_drawing
from pilecode.tools.report.document import Figure
from pilecode.tools.report.drawings import Axis
from pilecode.tools.report.svg import Point
from pilecode.tools.site.description import Foundation, Layout
from pilecode.tools.site.names import TIP
from pilecode.tools.site.shapes import section_name

_MOST_NAMED, _CURVES_AT_ONCE = 12, 8
_SECTION = say(
    "Geological section with the piles, through {}. Not to scale horizontally",
    "Инженерно-геологический разрез с посадкой свай (скв. {}). По горизонтали без масштаба",
)
_FIELD = say(
    "The pile field. Under a foundation's name are the numbers of its piles",
    "Схема расположения свай. Под маркой фундамента — номера его свай",
)
_CAP = say("Cap of {names}. Piles {piles}", "Ростверк {names}. Сваи {piles}")
_COLUMNS, _PEDESTALS = say("; column {}", "; колонна {}"), say("; pedestal {}", "; подколонник {}")
_IN_MM, _MORE = say(". Sizes in mm", ". Размеры в мм"), say(" and {} more", " и ещё {}")
_RAKES = say("; rake {}, with tips at the ends of the dashes", "; наклон {}, острия на концах штриховых линий")
_BASE = say(", enlarged to Ø{:g}", " с уширением Ø{:g}")
_CAPACITY = say("Capacity", "Несущая способность")
_CURVES = say(
    "{title} against the depth of the tip, piles {piles}. A dotted line is an adopted depth",
    "{title} в зависимости от глубины острия, сваи {piles}. Пунктир — принятая глубина",
)


def _listed(names: Sequence[str], lang: str) -> str:
    rest = _MORE[lang].format(len(names) - _MOST_NAMED) if names[_MOST_NAMED:] else ""
    return ", ".join(shorten(it, 40) for it in names[:_MOST_NAMED]) + rest


def sections(
    layout: Layout, soils: Mapping[str, str], lang: str, descriptions: Mapping[str, Sequence[str]]
) -> Iterator[Figure]:
    """A stratum is called by the survey's description, or else by the title that `soils` has for its soil."""
    titles = {
        borehole.name: [
            said if said not in ("", it.soil) else soils.get(it.soil or "", "")
            for it, said in zip(borehole.strata, descriptions[borehole.name], strict=True)
        ]
        for borehole in layout.boreholes
    }
    for route in section_drawing.routes(layout):
        caption = _SECTION[lang].format(_listed([it.borehole.name for it in route], lang))
        yield section_drawing.section(route, layout.has_elevations, titles, lang).figure(caption)


def pile_field(layout: Layout, lang: str) -> list[Figure]:
    """None if the foundations have no places."""
    return [field_drawing.field(layout, lang).figure(_FIELD[lang])] if layout.is_placed else []


def _sides(sides: Sequence[Point]) -> str:
    return ", ".join(dict.fromkeys(f"{x * 1000:g}×{y * 1000:g}" for x, y in sides))


def _rakes(foundation: Foundation) -> str:
    """As `8:1`."""
    runs, depths = {math.dist(it.local, it.local_tip) for it in foundation.piles} - {0}, foundation.depths
    return ", ".join(dict.fromkeys(f"{(depths[2] - depths[1]) / run:.3g}:1" for run in sorted(runs))) if depths else ""


def caps(layout: Layout, lang: str) -> Iterator[Figure]:
    """One for the caps that look alike. A cap whose size is refused has none."""
    alike: dict[str, list[Foundation]] = {}
    for it in (it for it in layout.foundations if it.local_outline):
        piles = [(pile.local, pile.local_tip) for pile in it.piles]
        sizes = it.kind, it.local_outline, it.cap_depth, it.columns, it.pedestal_height, it.socket_depth
        alike.setdefault(repr((piles, section_name(it), it.enlargement, _rakes(it), sizes)), []).append(it)
    for first, *others in alike.values():
        caption = _CAP[lang].format(
            names=_listed([it.name for it in (first, *others)], lang), piles=section_name(first)
        )
        caption += _BASE[lang].format(first.enlargement[0] * 1000) if first.enlargement else ""
        caption += (
            _RAKES[lang].format(rakes.replace(".", "," if lang == "ru" else ".")) if (rakes := _rakes(first)) else ""
        )
        caption += _COLUMNS[lang].format(_sides([it.sides for it in first.columns])) if first.columns else ""
        caption += _PEDESTALS[lang].format(_sides([it.foot for it in first.columns])) if first.pedestal_height else ""
        yield cap_drawing.cap(first, lang).figure(caption + _IN_MM[lang])


def _adopted_depths(layout: Layout, curve: Mapping[str, Any]) -> set[float]:
    collar = next(it.collar for it in layout.boreholes if it.name == curve["borehole"])
    found = set()
    for it in (it for it in layout.foundations if it.name in curve["foundations"]):
        if collar is not None and it.piles[0].tip is not None:
            found.add(round(collar - it.piles[0].tip, 3))
        elif it.depths:
            found.add(it.depths[2])
    return found


def capacities(layout: Layout, curves: Sequence[Mapping[str, Any]], lang: str) -> Iterator[Figure]:
    """For each way of finding capacity and each section of pile, the capacity in compression at each borehole."""
    by_name = {it.name: it for it in layout.foundations}
    alike: dict[tuple[str, str, str, str], dict[tuple[str, str], tuple[list[Point | None], set[float]]]] = {}
    for curve in (it for it in curves if it["foundations"]):
        symbol, unit = list(curve["units"].items())[1]
        points = [None if it is None else (it, depth) for it, depth in zip(curve[symbol], curve[TIP], strict=True)]
        if any(points):
            lines = alike.setdefault((curve["title"], section_name(by_name[curve["foundations"][0]]), symbol, unit), {})
            name = curve["sounding"] or curve["borehole"]
            if any(key[0] == name for key in lines) and (name, repr(points)) not in lines:
                name = f"{name}, {curve['foundations'][0]}"
            lines.setdefault((name, repr(points)), (points, set()))[1].update(_adopted_depths(layout, curve))
    for (title, piles, symbol, unit), lines in alike.items():
        listed = list(lines.items())
        for part in (listed[start : start + _CURVES_AT_ONCE] for start in range(0, len(listed), _CURVES_AT_ONCE)):
            named = [(name, points) for (name, _), (points, _) in part]
            levels = [sorted(depths) for _, (_, depths) in part]
            sheet = drawings.graph(lang, Axis(symbol, unit), Axis("z", "m"), named, downwards=True, levels=levels)
            about = title if title.startswith(_CAPACITY[lang]) else f"{title}. {_CAPACITY[lang]}"
            gaps = depth_curve.about_gaps([points for _, points in named], lang)
            yield sheet.figure(_CURVES[lang].format(title=about, piles=piles) + gaps)

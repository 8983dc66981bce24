"""The kinds of picture. Each takes plain numbers and knows nothing of any calculation."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations, groupby

from pilecode.text import shorten
from pilecode.tools.report.svg import COLOURS, INK, TINT, WARM, Point, Scale, Sheet, scale

_MOST_DOTS, _MOST_LABELLED = 40, 150


@dataclass(frozen=True)
class Axis:
    symbol: str
    unit: str


@dataclass(frozen=True)
class Stratum:
    bottom: float
    name: str
    colour: str


def graph(
    lang: str,
    across: Axis,
    along: Axis,
    curves: Sequence[tuple[str | Axis, Sequence[Point | None]]],
    downwards: bool = False,
    mark: Point | None = None,
    levels: Sequence[Sequence[float]] = (),
) -> Sheet:
    """Curves with their names. None breaks a curve; `mark` is the case's own point.

    `levels` has for each curve the values of `along` at which a dotted line is ruled.
    """
    is_named = any(name for name, _ in curves)
    sheet = Sheet(600 if is_named else 480, 270, lang)
    points = [point for _, curve in curves for point in (*curve, mark) if point]
    x = scale((point[0] for point in points), 60, 440)
    heights = [point[1] for point in points] + [level for own in levels for level in own]
    y = scale(heights, *((42, 258) if downwards else (228, 26)), spacing=36)
    sheet.grid(x, y)
    sheet.label(250, 10 if downwards else 258, across.symbol, across.unit)
    sheet.label(4, 12, along.symbol, along.unit, "start")
    for place, (name, curve) in enumerate(curves):
        colour, is_dashed = COLOURS[place % len(COLOURS)], place // len(COLOURS) % 2 == 1
        for _, stretch in groupby(curve, bool):
            drawn = [(x(point[0]), y(point[1])) for point in stretch if point]
            if drawn:
                sheet.line(drawn, colour, 1.6, dashed=is_dashed)
            for point in drawn if len(drawn) <= _MOST_DOTS else ():
                sheet.dot(*point, 2, colour)
        for level in levels[place] if levels else ():
            for start in range(round(x.start) + 2 * place % 6, round(x.end), 6):
                sheet.dot(start, y(level), 0.8, colour)
        if name and place < 2 * len(COLOURS):
            sheet.line([(456, 50 + 18 * place), (476, 50 + 18 * place)], colour, 1.6, dashed=is_dashed)
            if isinstance(name, Axis):
                sheet.label(481, 50 + 18 * place, name.symbol, name.unit, "start")
            else:
                sheet.text(481, 50 + 18 * place, shorten(name, 18), "start")
    if mark:
        sheet.dot(x(mark[0]), y(mark[1]), 4, "white", WARM)
    return sheet


def diagrams(lang: str, depth: Axis, panels: Sequence[tuple[Axis, Sequence[Point]]]) -> Sheet:
    """Values against depth, side by side. A point is a value and its depth."""
    room = min(590 / len(panels), 230)
    sheet = Sheet(round(46 + room * len(panels)), 290, lang)
    y = scale((point[1] for _, points in panels for point in points), 42, 280, spacing=34)
    sheet.label(2, 12, depth.symbol, depth.unit, "start")
    for place, (axis, points) in enumerate(panels):
        left, values = 44 + room * place, [point[0] for point in points]
        x = scale(values, left, left + room - 30, spacing=42)
        drawn = [(x(value), y(z)) for value, z in points]
        sheet.line([(x(0), drawn[0][1]), *drawn, (x(0), drawn[-1][1])], "none", fill=TINT)
        sheet.grid(x, y, numbers_along=not place)
        sheet.line(drawn, COLOURS[0], 1.6)
        sheet.label((x.start + x.end) / 2, 12, axis.symbol, axis.unit)
    return sheet


def column(
    lang: str,
    depth: Axis,
    strata: Sequence[Stratum],
    pile: Point | None,
    water: float | None = None,
    bars: tuple[Axis, Sequence[tuple[float, float, float]]] | None = None,
) -> Sheet:
    """`pile` is the depths of its head and tip. A bar is its top, its thickness and its value."""
    sheet = Sheet(600 if bars else 420, 250, lang)
    deepest = max(strata[-1].bottom, pile[1]) if pile else strata[-1].bottom
    deepest = min(deepest, max(pile[1] * 1.3, 1)) if pile else deepest
    y = Scale(min(pile[0], 0) if pile else 0, deepest, 38, 240)
    sheet.label(4, 14, depth.symbol, depth.unit, "start")
    sheet.text(44, y(0), "0", "end", 11)
    top, numbered = 0.0, y(0)
    for number, stratum in enumerate(strata, 1):
        if top >= deepest:
            break
        upper, lower = y(top), y(min(stratum.bottom, deepest))
        sheet.box(50, upper, 390, lower, stratum.colour, "#777")
        if lower - upper >= 11:
            sheet.text(150, (upper + lower) / 2, shorten(f"{number}. {stratum.name}".rstrip(". "), 40), "start")
        if stratum.bottom <= deepest and lower - numbered >= 10:
            sheet.text(44, numbered := lower, sheet.number(stratum.bottom), "end", 11)
        top = stratum.bottom
    sheet.line([(50, y(0)), (390, y(0))], width=1.8)
    if water is not None and y.low <= water <= deepest:
        sheet.line([(50, y(water)), (390, y(water))], COLOURS[0], dashed=True)
        sheet.line([(372, y(water)), (367, y(water) - 8), (377, y(water) - 8), (372, y(water))], COLOURS[0], fill=TINT)
    if pile:
        sheet.box(78, y(pile[0]), 94, y(pile[1]), "#9aa0a6")
        sheet.text(99, y(pile[0]) + 7, sheet.number(pile[0]), "start", 11)
        sheet.text(99, y(pile[1]) - 6, sheet.number(pile[1]), "start", 11)
    if bars:
        x = scale((bar[2] for bar in bars[1]), 420, 560, spacing=40)
        sheet.grid(x, y)
        sheet.label(490, 10, bars[0].symbol, bars[0].unit)
        for upper, thickness, value in bars[1]:
            sheet.box(x(0), y(upper), x(value), y(upper + thickness), TINT, COLOURS[0])
            if y(upper + thickness) - y(upper) >= 10:
                sheet.text(x(max(value, 0)) + 4, y(upper + thickness / 2), sheet.number(value), "start", 11)
    return sheet


def plan(lang: str, axis: Axis, piles: Sequence[tuple[int, float, float, float | None]], unit: str) -> Sheet:
    """To one scale along x and y. A pile is its number, x, y and value; the greatest value is darkest."""
    xs, ys = [pile[1] for pile in piles], [pile[2] for pile in piles]
    wide, high = max(xs) - min(xs), max(ys) - min(ys)
    pairs = combinations(piles[:_MOST_LABELLED], 2)
    gap = min(filter(None, (math.hypot(a[1] - b[1], a[2] - b[2]) for a, b in pairs)), default=1)
    pixels = min(500 / (wide or 1e-9), 330 / (high or 1e-9), 64 / gap)
    sheet = Sheet(round(max(wide * pixels, 120) + 130), round(high * pixels + 100), lang)
    left, bottom = (sheet.width - wide * pixels) / 2 + 15, sheet.height - 62
    is_labelled = len(piles) <= _MOST_LABELLED and gap * pixels >= 38
    values = [pile[3] for pile in piles if pile[3] is not None]
    least, most = min(values, default=0), max(values, default=0)
    for listed, is_x in ((xs, True), (ys, False)):
        last = -math.inf
        for value in sorted(set(listed)):
            if (offset := (value - min(listed)) * pixels) - last >= (34 if is_x else 14):
                last = offset
                start = (left + offset, bottom + 32) if is_x else (left - 28, bottom - offset)
                sheet.line([start, (start[0], 22) if is_x else (left + wide * pixels + 22, start[1])], "#e4e4e4", 0.6)
                place = (start[0], start[1] + 8) if is_x else (start[0] - 4, start[1])
                sheet.text(*place, sheet.number(value, 6), "middle" if is_x else "end", 11)
    for number, x, y, load in piles:
        part = (load - least) / (most - least) if load is not None and most - least > 1e-9 * abs(most) else 0
        fill = "#{:02x}{:02x}{:02x}".format(
            *(round(a + (b - a) * part) for a, b in ((236, 120), (242, 165), (250, 220)))
        )
        x, y = left + (x - min(xs)) * pixels, bottom - (y - min(ys)) * pixels
        sheet.dot(x, y, max(min(gap * pixels * 0.3, 10), 1.5), fill, WARM if load is not None and load < 0 else INK)
        if is_labelled:
            sheet.text(x, y, str(number), size=10)
            sheet.text(x, y + 18, "" if load is None else sheet.number(load), colour=COLOURS[0])
    sheet.label(left - 32, 10, "y", unit, "end")
    sheet.label(left + wide * pixels / 2, sheet.height - 8, "x", unit)
    if values and is_labelled:
        sheet.label(sheet.width - 4, 10, axis.symbol, axis.unit, "end", COLOURS[0])
    elif values:
        sheet.label(sheet.width - 110, 10, axis.symbol, axis.unit, "end", COLOURS[0])
        sheet.text(sheet.width - 4, 10, f"{sheet.number(least)} … {sheet.number(most)}", "end", colour=COLOURS[0])
    return sheet

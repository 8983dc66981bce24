"""The pile field on the building's axes."""

from pilecode.text import shorten
from pilecode.tools.report.drafting import CONCRETE, THIN, WIDTH, View, chains, closed, piles_in_plan
from pilecode.tools.report.paper import ems
from pilecode.tools.report.svg import COLOURS, INK, WARM, Point, Sheet
from pilecode.tools.site import shapes
from pilecode.tools.site.description import Layout
from pilecode.tools.site.schedule import spans

# In pixels: the room for bubbles and dimensions, the room for names on the other sides, and the tallest plan.
_BEFORE, _AFTER, _TALLEST, _BUBBLE = 84, 44, 560, 9
# A borehole is drawn if it lies no further from the building than this part of its length.
_REACH = 0.25


class _Lettering:
    """Puts each label at the first of its places where it covers nothing. One with no such place is left out."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet, self.taken = sheet, list[tuple[Point, Point]]()

    def put(self, lines: list[str], low: Point, high: Point, colour: str = INK) -> None:
        width, height = max(map(ems, lines)) * 10, 11 * len(lines)
        lefts = (high[0] + 2, low[0] - width - 2, (low[0] + high[0] - width) / 2)
        tops = (low[1] - height * 0.6, high[1] - height * 0.4)
        places = [(left, top) for top in tops for left in lefts[:2]]
        for left, top in [*places, (lefts[2], low[1] - height - 1), (lefts[2], high[1] + 1)]:
            right, bottom = left + width, top + height
            is_free = all(right <= a[0] or left >= b[0] or bottom <= a[1] or top >= b[1] for a, b in self.taken)
            if is_free and left >= _BEFORE - 30 and right <= self.sheet.width and top >= 0:
                self.taken.append(((left, top), (right, bottom)))
                self.sheet.box(left, top, right, bottom, "white", "none")
                for place, line in enumerate(lines):
                    self.sheet.text(left, top + 5.5 + 11 * place, line, "start", 10, colour)
                return


def field(layout: Layout, lang: str) -> Sheet:
    points = [point for it in layout.foundations for point in shapes.extent(it)]
    points += [it.placed(pile.local_tip) for it in layout.foundations for pile in it.piles]
    points += [(x, points[0][1]) for x in layout.axes_x.values()] + [(points[0][0], y) for y in layout.axes_y.values()]
    (left, bottom), (right, top) = shapes.bounds(points)
    reach = _REACH * max(right - left, top - bottom)
    surveyed = [
        (it.name, (it.x, it.y))
        for it in (*layout.boreholes, *layout.soundings)
        if it.x is not None and it.y is not None
        if left - reach <= it.x <= right + reach and bottom - reach <= it.y <= top + reach
    ]
    (left, bottom), (right, top) = shapes.bounds([*points, *(point for _, point in surveyed)])
    pixels = min((WIDTH - _BEFORE - _AFTER) / max(right - left, 1), _TALLEST / max(top - bottom, 1), 40)
    sheet = Sheet(
        round((right - left) * pixels) + _BEFORE + _AFTER, round((top - bottom) * pixels) + _BEFORE + 26, lang
    )
    view, lettering = View((left, bottom), (_BEFORE, sheet.height - _BEFORE), pixels), _Lettering(sheet)
    _axes(sheet, view, layout)
    boxes = [shapes.bounds(map(view, shapes.extent(it))) for it in layout.foundations]
    for it in layout.foundations:
        closed(sheet, map(view, it.outline), CONCRETE, 0.9)
    for it in layout.foundations:
        piles_in_plan(sheet, it, view, INK, is_placed=True)
    marks = [((x - 4, y - 4), (x + 4, y + 4)) for x, y in (view(point) for _, point in surveyed)]
    lettering.taken += boxes + marks
    for it, box in zip(layout.foundations, boxes, strict=True):
        lettering.put([shorten(it.name, 14), spans(pile.number for pile in it.piles)], *box)
    for (name, point), box in zip(surveyed, marks, strict=True):
        sheet.dot(*view(point), 4, "white", WARM)
        sheet.dot(*view(point), 1.5, WARM)
        lettering.put([shorten(name, 14)], *box, WARM)
    return sheet


def _axes(sheet: Sheet, view: View, layout: Layout) -> None:
    for axes, is_x in ((layout.axes_x, True), (layout.axes_y, False)):
        last = None
        for name, place in sorted(axes.items(), key=lambda it: it[1]):
            x, y = (view.x(place), sheet.height - _BUBBLE - 2) if is_x else (_BUBBLE + 2, view.y(place))
            sheet.line([(x, y), (x, 12) if is_x else (sheet.width - _AFTER + 14, y)], THIN, 0.5, dashed=True)
            if last is None or (place - last) * view.pixels >= 2 * _BUBBLE:
                last = place
                sheet.dot(x, y, _BUBBLE, "white", COLOURS[0])
                sheet.text(x, y, shorten(name, 5), size=12 if len(name) < 3 else 8, colour=COLOURS[0])
        chains(sheet, view, axes.values(), sheet.height - 46 if is_x else 54, is_x)

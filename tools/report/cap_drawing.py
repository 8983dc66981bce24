"""One type of cap, in plan and from the side."""

from pilecode.tools.report.drafting import CONCRETE, PILE, THIN, WIDTH, View, chain, chains, closed, piles_in_plan
from pilecode.tools.report.svg import Sheet
from pilecode.tools.site import shapes
from pilecode.tools.site.description import Foundation
from pilecode.tools.site.names import CAP, STRIP

_MOST_PIXELS_A_METRE, _PLAN_HEIGHT, _SIDE_HEIGHT = 75.0, 250.0, 170.0
# In m: how much of the piles and of a column is drawn.
_STUB = 0.45
_MOST_NUMBERED = 60


def cap(foundation: Foundation, lang: str) -> Sheet:
    """A strip is seen along its length, and any other along y."""
    ends = [*foundation.local_outline, *(pile.local_tip for pile in foundation.piles)]
    (left, bottom), (right, top) = shapes.bounds(ends)
    room = 230 if foundation.kind == CAP else 400
    pixels = min(_MOST_PIXELS_A_METRE, room / (right - left), _PLAN_HEIGHT / (top - bottom))
    across = int(foundation.kind == STRIP)
    places = [point[across] for point in foundation.local_outline]
    tall = 2 * _STUB + (foundation.cap_depth or 0) + (foundation.pedestal_height or 0)
    side_pixels = min(50.0 if across else pixels, (470 - room) / (max(places) - min(places)), _SIDE_HEIGHT / tall)
    has_side = foundation.cap_depth is not None and (foundation.cap_depth * side_pixels >= 12)
    height = max((top - bottom) * pixels, tall * side_pixels * has_side)
    plan_width, side_width = (right - left) * pixels, ((max(places) - min(places)) * side_pixels + 85) * has_side
    sheet = Sheet(min(WIDTH, round(plan_width + side_width + 85)), round(height + 80), lang)
    _plan(sheet, foundation, View((left, bottom), (55, 24 + (height + (top - bottom) * pixels) / 2), pixels))
    if has_side:
        view = View((min(places), -_STUB), (plan_width + 140, 24 + height), side_pixels)
        _side(sheet, foundation, view, across)
    return sheet


def _plan(sheet: Sheet, foundation: Foundation, view: View) -> None:
    closed(sheet, map(view, foundation.local_outline), CONCRETE, 1.5)
    (left, bottom), (right, top) = shapes.bounds(foundation.local_outline)
    sheet.line([view((0, bottom)), (view.x(0), view.y(top) - 10)], THIN, 0.5, dashed=True)
    sheet.line([view((left, 0)), (view.x(right) + 10, view.y(0))], THIN, 0.5, dashed=True)
    sheet.label(view.x(0), view.y(top) - 17, "y", "")
    sheet.label(view.x(right) + 16, view.y(0), "x", "")
    piles_in_plan(sheet, foundation, view, "white")
    for column in foundation.columns:
        if column.foot != column.sides:
            closed(sheet, map(view, shapes.rectangle(column.local, column.foot)))
        closed(sheet, map(view, shapes.rectangle(column.local, column.sides)), PILE)
    side = min(shapes.pile_sides(foundation)) * view.pixels
    for pile in foundation.piles if len(foundation.piles) <= _MOST_NUMBERED else ():
        x, y = view(pile.local)
        sheet.text(x + 7 * (side < 12), y - (side / 2 + 9) * (side < 12), str(pile.place), size=10)
    for axis, line, ends in ((0, view.origin[1] + 32, (left, right)), (1, view.origin[0] - 14, (bottom, top))):
        chains(sheet, view, [*ends, *(pile.local[axis] for pile in foundation.piles)], line, not axis)


def _side(sheet: Sheet, foundation: Foundation, view: View, across: int) -> None:
    def box(middle: float, width: float, low: float, high: float, fill: str, dashed: bool = False) -> None:
        corners = shapes.rectangle((middle, (low + high) / 2), (width, high - low))
        closed(sheet, map(view, corners), fill, 0.8 if dashed else 1.2, dashed)

    places = [point[across] for point in foundation.local_outline]
    slab = foundation.cap_depth or 0
    top = slab + (foundation.pedestal_height or 0)
    width, depths = shapes.pile_sides(foundation)[across], foundation.depths
    for head, tip in {(pile.local[across], pile.local_tip[across]): None for pile in foundation.piles}:
        foot = head + (tip - head) * _STUB / (depths[2] - depths[1]) if depths else head
        corners = [(foot - width / 2, -_STUB), (head - width / 2, 0), (head + width / 2, 0), (foot + width / 2, -_STUB)]
        sheet.line(map(view, corners), width=1, fill="#d5d8dc")
    box((min(places) + max(places)) / 2, max(places) - min(places), 0, slab, CONCRETE)
    for column in foundation.columns:
        middle, side = column.local[across], column.sides[across]
        if foundation.pedestal_height:
            box(middle, column.foot[across], slab, top, CONCRETE)
        if foundation.socket_depth:
            box(middle, side, top - foundation.socket_depth, top, "none", dashed=True)
        box(middle, side, top, top + _STUB, PILE)
        chain(sheet, view, (middle - side / 2, middle + side / 2), view.y(top + _STUB) - 8, True)
    chain(sheet, view, (0, slab, top), view.origin[0] - 14, False)
    columns = [it.local[across] for it in foundation.columns if any(it.local)]
    chains(sheet, view, [min(places), max(places), *columns], view.origin[1] + 32, True)

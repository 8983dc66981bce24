"""The pile field as a DXF drawing, in mm and in the building's axes. Lettering is sized for a print at 1:100."""

import re
from collections.abc import Iterable
from itertools import pairwise
from pathlib import Path

from pilecode.errors import refusal
from pilecode.files import replacing
from pilecode.text import say, shorten
from pilecode.tools.site import shapes
from pilecode.tools.site.description import Foundation, Layout, Point

# Each with its colour, and its weight of line in hundredths of a mm.
LAYERS = {
    "axes": (say("Axes", "Оси"), 1, 18),
    "dimensions": (say("Dimensions", "Размеры"), 7, 18),
    "caps": (say("Caps", "Ростверки"), 5, 35),
    "columns": (say("Columns", "Колонны"), 8, 25),
    "piles": (say("Piles", "Сваи"), 7, 50),
    "numbers": (say("Pile numbers", "Номера свай"), 7, 18),
    "rakes": (say("Rakes", "Наклон свай"), 6, 18),
    "boreholes": (say("Boreholes", "Скважины"), 30, 25),
    "names": (say("Names", "Надписи"), 7, 25),
}
_TITLE = say("Pile field", "Схема расположения свай")
_NOT_PASSED = say(
    "Some checks failed or were not run: see the calculation note",
    "Часть проверок не удовлетворена или не выполнена: см. расчётную записку",
)
_NO_PLAN = say(
    "the foundations have no places: give the building's axes, and `at` for each foundation",
    "положение фундаментов не задано: задайте оси здания и положение `at` каждого фундамента",
)
_STYLE, _CHAIN_LINE = "pilecode", "pilecode_axis"
# In m.
_SMALL, _LARGE, _BUBBLE, _MARGIN = 0.18, 0.35, 0.4, 3.0


def literal(text: str) -> str:
    """For a TEXT entity, in which `%%`, `%<`, `^` and `\\U+` begin codes. MTEXT has many more, and is never used."""
    text = re.sub("[\x00-\x1f\x7f-\x9f\u2028-\u202e\ud800-\udfff]", " ", shorten(text, 100))
    text = re.sub(r"\\(?=[UM]\+)", r"\\U+005C", text, flags=re.IGNORECASE)
    return (text.replace("%", "%%%") if re.search("%[%<]", text) else text).replace("^", "^ ")


def _mm(point: Point) -> Point:
    return round(point[0] * 1000, 3), round(point[1] * 1000, 3)


class _Drawing:
    """Takes m."""

    def __init__(self, lang: str) -> None:
        # Importing it takes longer than checking a small site.
        from ezdxf.filemanagement import new
        from ezdxf.units import MM

        self.file, self.lang = new("R2010", units=MM), lang
        self.space = self.file.modelspace()
        self.file.styles.add(_STYLE, font="arial.ttf")
        self.file.linetypes.add(_CHAIN_LINE, [1500.0, 1100.0, -150.0, 100.0, -150.0])
        sizes = {"dimtxt": 250, "dimtsz": 100, "dimexe": 150, "dimexo": 0, "dimgap": 80, "dimtad": 1, "dimdec": 0}
        self.file.dimstyles.add(_STYLE, dxfattribs=sizes | {"dimtxsty": _STYLE, "dimtih": 0, "dimtoh": 0})
        for name, colour, weight in LAYERS.values():
            self.file.layers.add(name[lang], color=colour, lineweight=weight)

    def _on(self, layer: str) -> dict[str, str]:
        return {"layer": LAYERS[layer][0][self.lang]}

    def line(self, layer: str, start: Point, end: Point, kind: str = "BYLAYER") -> None:
        self.space.add_line(_mm(start), _mm(end), dxfattribs=self._on(layer) | {"linetype": kind})

    def outline(self, layer: str, points: Iterable[Point]) -> None:
        if corners := list(map(_mm, points)):
            self.space.add_lwpolyline(corners, close=True, dxfattribs=self._on(layer))

    def circle(self, layer: str, centre: Point, radius: float) -> None:
        self.space.add_circle(_mm(centre), radius * 1000, dxfattribs=self._on(layer))

    def text(self, layer: str, place: Point, text: str, height: float, is_centred: bool = False) -> None:
        middle = {"halign": 1, "valign": 2, "align_point": _mm(place)} if is_centred else {}
        settings = {"style": _STYLE, "insert": _mm(place), **middle, **self._on(layer)}
        self.space.add_text(literal(text), height=height * 1000, dxfattribs=settings)

    def dimension(self, start: Point, end: Point, base: Point, angle: float) -> None:
        ends, layer = (_mm(base), _mm(start), _mm(end)), self._on("dimensions")
        self.space.add_linear_dim(*ends, angle=angle, dimstyle=_STYLE, dxfattribs=layer).render()


def _draw_axes(drawing: _Drawing, axes: dict[str, float], low: float, high: float, is_x: bool) -> None:
    def point(along: float, across: float) -> Point:
        return (along, across) if is_x else (across, along)

    for name, place in axes.items():
        drawing.line("axes", point(place, low - _MARGIN), point(place, high + 1), _CHAIN_LINE)
        drawing.circle("axes", point(place, low - _MARGIN - _BUBBLE), _BUBBLE)
        drawing.text("axes", point(place, low - _MARGIN - _BUBBLE), name, _LARGE, is_centred=True)
    places = sorted(set(axes.values()))
    steps = [(*pair, low - _MARGIN + 1.2) for pair in pairwise(places)]
    for start, end, line in steps + ([(places[0], places[-1], low - _MARGIN + 0.4)] if places[2:] else []):
        drawing.dimension(point(start, line + 0.2), point(end, line + 0.2), point(start, line), 0 if is_x else 90)


def _draw_foundation(drawing: _Drawing, foundation: Foundation) -> None:
    drawing.outline("caps", foundation.outline)
    for column in foundation.columns:
        for sides in dict.fromkeys((column.sides, column.foot)):
            drawing.outline("columns", map(foundation.placed, shapes.rectangle(column.local, sides)))
    half = max(shapes.pile_sides(foundation)) / 2
    for pile in foundation.piles:
        x, y = centre = pile.x or 0, pile.y or 0
        drawing.outline("piles", map(foundation.placed, shapes.pile_corners(foundation, pile.local)))
        for radius in shapes.pile_radii(foundation):
            drawing.circle("piles", centre, radius)
        drawing.space.add_point(_mm(centre), dxfattribs={"layer": LAYERS["piles"][0][drawing.lang]})
        drawing.text("numbers", (x + half + 0.03, y + half + 0.03), str(pile.number), _SMALL)
        if pile.local_tip != pile.local:
            drawing.line("rakes", centre, foundation.placed(pile.local_tip))
    (left, _), (_, top) = shapes.bounds(shapes.extent(foundation))
    drawing.text("names", (left, top + 0.25), foundation.name, _LARGE)


def write(layout: Layout, path: Path, lang: str, name: str, has_passed: bool) -> None:
    if path.suffix.lower() != ".dxf":
        raise refusal(say("the name of a plan must end in .dxf", "имя плана должно оканчиваться на .dxf"), path)
    if not layout.is_placed:
        raise refusal(_NO_PLAN, path)
    drawing = _Drawing(lang)
    (left, bottom), (right, top) = shapes.bounds(it for own in layout.foundations for it in shapes.extent(own))
    left, right = min([left, *layout.axes_x.values()]), max([right, *layout.axes_x.values()])
    bottom, top = min([bottom, *layout.axes_y.values()]), max([top, *layout.axes_y.values()])
    _draw_axes(drawing, layout.axes_x, bottom, top, is_x=True)
    _draw_axes(drawing, layout.axes_y, left, right, is_x=False)
    for foundation in layout.foundations:
        _draw_foundation(drawing, foundation)
    for it in (*layout.boreholes, *layout.soundings):
        if it.x is not None and it.y is not None:
            drawing.circle("boreholes", (it.x, it.y), 0.2)
            drawing.text("boreholes", (it.x + 0.25, it.y - 0.5), it.name, 0.25)
    drawing.text("names", (left, top + 2.5), f"{_TITLE[lang]}. {name}", 0.5)
    if not has_passed:
        drawing.text("names", (left, top + 1.6), _NOT_PASSED[lang], _LARGE)
    view = max(top - bottom, (right - left) / 1.5) + 4 * _MARGIN
    drawing.file.set_modelspace_vport(view * 1000, _mm(((left + right) / 2, (bottom + top) / 2)))
    with replacing(path) as scratch:
        drawing.file.saveas(scratch)

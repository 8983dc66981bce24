"""Drawing: a sheet of SVG, and scales with round ticks. Written directly, since pictures are redrawn as one types."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from pilecode.text import format_number
from pilecode.tools.report.document import Figure
from pilecode.tools.report.markup import escape
from pilecode.tools.vocabulary.glossary import symbol_parts
from pilecode.units import show_unit

Point = tuple[float, float]
INK, GRID, TINT, WARM = "#222", "#ddd", "#d5e2f2", "#b3261e"
COLOURS = ("#1f4e8c", "#b3261e", "#14612e", "#9a4a00")
_FONTS = "Times New Roman, Liberation Serif, Libertinus Serif, serif"


@dataclass(frozen=True)
class Scale:
    """Maps values from `low` to `high` onto pixels from `start` to `end`."""

    low: float
    high: float
    start: float
    end: float
    ticks: Sequence[float] = ()

    def __call__(self, value: float) -> float:
        return self.start + (value - self.low) / (self.high - self.low) * (self.end - self.start)


def scale(values: Iterable[float], start: float, end: float, spacing: float = 55) -> Scale:
    """From a round value to a round value, with 0 between them."""
    listed = [0.0, *values]
    low, high = min(listed), max(listed)
    high = high if high - low > 1e-12 else low + 1
    rough = (high - low) / max(abs(end - start) / spacing, 1.5)
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough * 0.85)
    ticks = [step * n for n in range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)]
    return Scale(ticks[0], ticks[-1], start, end, ticks)


class Sheet:
    """All text is escaped here, and colours are the code's own."""

    def __init__(self, width: float, height: float, lang: str) -> None:
        self.width, self.height, self.lang = width, height, lang
        self._parts: list[str] = []

    def number(self, value: float, digits: int = 4) -> str:
        return format_number(value, self.lang, digits).replace("-", "−")

    def line(
        self, points: Iterable[Point], colour: str = INK, width: float = 1, fill: str = "none", dashed: bool = False
    ) -> None:
        listed = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
        dashes = ' stroke-dasharray="5 3"' if dashed else ""
        self._parts.append(
            f'<polyline points="{listed}" fill="{fill}" stroke="{colour}" stroke-width="{width}"{dashes}/>'
        )

    def box(self, left: float, top: float, right: float, bottom: float, fill: str, colour: str = INK) -> None:
        self.line([(left, top), (right, top), (right, bottom), (left, bottom), (left, top)], colour, 0.7, fill)

    def dot(self, x: float, y: float, radius: float, fill: str, colour: str = "none") -> None:
        self._parts.append(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}" fill="{fill}" stroke="{colour}"/>')

    def _text(
        self, x: float, y: float, markup: str, anchor: str, size: float, colour: str, upwards: bool = False
    ) -> None:
        place = f'x="{x:.1f}" y="{y + size / 3:.1f}" text-anchor="{anchor}"'
        place += f' transform="rotate(-90 {x:.1f} {y:.1f})"' if upwards else ""
        self._parts.append(f'<text {place} font-size="{size}" fill="{colour}">{markup}</text>')

    def text(
        self,
        x: float,
        y: float,
        text: str,
        anchor: str = "middle",
        size: float = 12,
        colour: str = INK,
        upwards: bool = False,
    ) -> None:
        """`y` is the middle of the line."""
        self._text(x, y, escape(text), anchor, size, colour, upwards)

    def label(self, x: float, y: float, symbol: str, unit: str, anchor: str = "middle", colour: str = INK) -> None:
        base, index = map(escape, symbol_parts(symbol))
        markup = f'<tspan font-style="italic">{base}</tspan>'
        markup += f'<tspan dy="3" font-size="10">{index}</tspan>' if index else ""
        if unit:
            markup += f'<tspan dy="{-3 if index else 0}">, {escape(show_unit(unit, self.lang))}</tspan>'
        self._text(x, y, markup, anchor, 13, colour)

    def grid(self, across: Scale, along: Scale, numbers_along: bool = True) -> None:
        """The numbers of `across` stand at the start of `along`: below a graph, above a diagram of depth."""
        for tick in across.ticks:
            self.line([(across(tick), along.start), (across(tick), along.end)], GRID, 0.6)
            self.text(across(tick), along.start + (11 if along.start > along.end else -9), self.number(tick), size=11)
        for tick in along.ticks:
            self.line([(across.start, along(tick)), (across.end, along(tick))], GRID, 0.6)
            if numbers_along:
                self.text(across.start - 6, along(tick), self.number(tick), "end", 11)
        self.line([(across(0), along.start), (across(0), along.end)], width=0.8)
        self.line([(across.start, along(0)), (across.end, along(0))], width=0.8)

    def figure(self, caption: str) -> Figure:
        size = f'width="{self.width:g}" height="{self.height:g}" viewBox="0 0 {self.width:g} {self.height:g}"'
        head = f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="{_FONTS}" role="img"'
        svg = f'{head} aria-label="{escape(caption)}">{"".join(self._parts)}</svg>'
        return Figure(svg, self.width, self.height, caption)

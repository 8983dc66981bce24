"""What the search may choose for a foundation, and how a choice is written in a project."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from pilecode.tools.site.model import Design
from pilecode.tools.site.names import CAP, STRIP, TIP

# What a mark takes the place of.
OF_MARK = {"pile": ("mark", TIP, "d", "shape", "l_precast", "is_stocked"), "levels": ("tip",)}
DIAMETER = "d_s"
# By the kind of foundation: each area of bars, with the sizes across the bars and along them, and their distance from
# the face. The rules give the area needed as `<area>_required`.
AREAS = {
    CAP: {
        "A_s_x": ("L_y", "L_x", "a_bottom"),
        "A_s_y": ("L_x", "L_y", "a_bottom"),
        "A_s_top_x": ("L_y", "L_x", "a_bottom"),
        "A_s_top_y": ("L_x", "L_y", "a_bottom"),
    },
    STRIP: {"A_s_bottom": ("width", "L_strip", "a_top"), "A_s_top": ("width", "L_strip", "a_top")},
}


@dataclass(eq=False)
class Layout:
    """`stated` has the foundation's keys that say it, and is empty for the project's own."""

    stated: dict[str, Any]
    # The foundation with these piles, placed.
    design: Design


class BarSet(NamedTuple):
    """In mm, mm² and t."""

    diameter: float
    spacing: float
    number: int
    area: float
    mass: float


Bars = dict[str, BarSet]


class Failure(NamedTuple):
    """`check` may also be a limit of the search, such as `search.max_marks`."""

    check: str
    status: str = "failed"
    borehole: str | None = None
    combination: str | None = None
    utilisation: float | None = None


@dataclass(eq=False, slots=True)
class Candidate:
    """A `mark` or a `height` of None is the project's own. `cost` lacks the steel until there are `bars`."""

    layout: Layout
    mark: str | None
    height: float | None
    # The element that the tips stand in at every borehole; empty if they differ, and None if the length is not chosen.
    stratum: str | None = None
    cost: float = 0.0
    bare_cost: float = 0.0
    sizes: dict[str, float] = field(default_factory=dict)
    bars: Bars = field(default_factory=dict)
    # The next lighter bars, and why they fail.
    lighter: tuple[Bars, Failure] | None = None
    failure: Failure | None = None
    # How many of its foundation's suspects, and how many stages, it has passed.
    screened: int = 0
    stage: int = 0

    @property
    def design(self) -> Design:
        return self.layout.design

    @property
    def pattern(self) -> tuple[Any, ...]:
        """Equal for layouts that differ only in the spacing that the pile's side calls for."""
        grid = self.layout.stated.get("grid", {})
        return len(self.design.piles), grid.get("n_x"), grid.get("n_y")

    @property
    def form(self) -> tuple[Any, ...] | None:
        """Equal for caps that differ at most in their bars."""
        if self.design.kind != CAP or not self.sizes:
            return None
        return self.design.piles, self.height, *(round(self.sizes[key], 3) for key in ("L_x", "L_y", "V_cap"))

    @property
    def cap_type(self) -> tuple[Any, ...] | None:
        return self.form and (self.form, *((key, it.diameter, it.number) for key, it in self.bars.items()))


def stated_bars(bars: Bars) -> dict[str, float]:
    """All sets of a cap have one diameter."""
    diameter = {DIAMETER: next(iter(bars.values())).diameter} if bars else {}
    return {key: it.area for key, it in bars.items()} | diameter


def mass(bars: Bars) -> float:
    return sum(it.mass for it in bars.values())

"""A project as the site works on it: foundations, their combinations, and where each value came from."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from pilecode.tools.site.source import Address

Plan = tuple[tuple[float, float], ...]


class Given(NamedTuple):
    """A value of the project file, and where it stands."""

    value: Any
    address: Address


Part = dict[str, Given]


class Worked(NamedTuple):
    """A case of one of the building's calculations, kept so that it can be opened. `want` is what was asked of it."""

    calculation: str
    inputs: dict[str, Any]
    want: list[str]


class Combination(NamedTuple):
    """`factors` are those on the load cases that make it, and `turned_from` names the one that it is a direction of."""

    name: str
    kind: str
    loads: dict[str, float]
    part: Part
    factors: tuple[tuple[str, float], ...] = ()
    turned_from: str = ""
    worked: tuple[tuple[str, Worked], ...] = ()
    # On a cap with several columns, the loads of each. `loads` is then empty.
    column_loads: tuple[dict[str, float], ...] = ()
    # Of a field, each pile's forces in the user's model.
    reactions: tuple[dict[str, float], ...] = ()

    @property
    def event(self) -> object:
        """Equal for the combinations of different foundations that act at one time."""
        return self.factors or self.turned_from or self.name


class Origin(NamedTuple):
    """A foundation's axes in the building's, in m and degrees."""

    x: float
    y: float
    angle: float


@dataclass(eq=False)
class Design:
    """A foundation with one section and one plan of piles, at one borehole.

    `parts` also holds its conditions, and `given.<step>`; `cap` has what `strip` or `field` says too. `settings`
    are its own keys, such as `at` and `kind`.
    """

    name: str
    address: Address
    pile_type: str
    borehole: str
    sounding: str
    piles: Plan
    parts: dict[str, Part]
    conditions: set[str]
    # Conditions that the project says do not hold.
    denied: set[str]
    waivers: dict[str, str]
    combinations: list[Combination] = field(default_factory=list)
    settings: Part = field(default_factory=dict)
    # Rows of the calculation: what each listed pile has beside its place, and the columns if they are listed.
    rakes: list[dict[str, Any]] = field(default_factory=list)
    columns: list[dict[str, Any]] = field(default_factory=list)
    levels: Part = field(default_factory=dict)
    # All those that the foundation is checked on, the nearest first.
    boreholes: list[str] = field(default_factory=list)
    origin: Origin | None = None
    # In m: those of `ground`, `cap_base`, `head` and `tip`, and what is added to the depths of the sounding.
    elevations: dict[str, float] = field(default_factory=dict)
    sounding_shift: float = 0.0
    worked: dict[str, Worked] = field(default_factory=dict)

    @property
    def label(self) -> str:
        """Its name, with the borehole if it has several."""
        return f"{self.name}@{self.borehole}" if len(self.boreholes) > 1 else self.name

    @property
    def kind(self) -> str:
        return str(self.settings["kind"].value) if "kind" in self.settings else "cap"


def plain(part: Part) -> dict[str, Any]:
    return {key: given.value for key, given in part.items()}

"""What the project asks of the search: its prices, its limits and the sizes to try."""

import math
from functools import cache
from importlib.resources import files
from typing import Any

from pilecode.text import say, shorten, suggestion
from pilecode.tools.inputs.names import element_key
from pilecode.tools.site.project import Project
from pilecode.yaml_reader import parse_document

MAX_SIZES = 40
_CONCRETES = ("pile_concrete", "cap_concrete")


@cache
def defaults() -> Any:
    return parse_document((files("pilecode.tools.design") / "defaults.yaml").read_text("utf-8"), "defaults")


class Brief:
    def __init__(self, project: Project) -> None:
        self._project, self._stated = project, defaults() | (project.at(("search",)) or {})
        self.max_marks: int | None = self._stated.get("max_marks")
        self.max_cap_types: int | None = self._stated.get("max_cap_types")
        self.heights, self.strip_spacings = self._sizes("cap_height"), self._sizes("strip_spacing")
        self.pile_lengths = self._sizes("pile_lengths")
        self.diameters: list[float] = sorted(set(self._stated["bar_diameters"]))
        self.bar_spacings: list[float] = sorted(set(self._stated["bar_spacings"]), reverse=True)
        self.stratum = self._stratum()
        self.has_common_stratum = bool(self.stratum) or self._stated.get("common_stratum", True)
        prices = project.at(("prices",)) or {}
        self.is_priced = bool(prices)
        self.prices: dict[str, float] = dict(prices) or dict.fromkeys(_CONCRETES, 1.0)
        for key in (key for key in _CONCRETES if key not in self.prices):
            en, ru = "is missing: give the price of both concretes, or no prices", "не задано: укажите обе цены бетона"
            project.refuse(("prices", key), say(en, f"{ru} либо не задавайте цен"))
        project.check()

    def _sizes(self, key: str) -> list[float]:
        span = self._stated[key]
        count = (span["to"] - span["from"]) / span["step"] + 1 + 1e-9
        if not 1 <= count < MAX_SIZES + 1:
            en, ru = f"must give 1 to {MAX_SIZES} sizes", f"число размеров должно быть от 1 до {MAX_SIZES}"
            self._project.refuse(("search", key), say(en, ru))
            return []
        return [round(span["from"] + step * span["step"], 9) for step in range(math.floor(count))]

    def _stratum(self) -> str | None:
        if (written := self._stated.get("bearing_stratum")) is None:
            return None
        known = self._project.boreholes.elements
        if not (found := next((it for it in known if element_key(it) == element_key(str(written))), None)):
            hint, shown = suggestion(written, known), shorten(written)
            en, ru = f"the boreholes have no element '{shown}'.", f"в скважинах нет ИГЭ «{shown}»."
            self._project.refuse(("search", "bearing_stratum"), say(en + hint["en"], ru + hint["ru"]))
        return found

    def cost(self, piles: int, in_piles: float, in_cap: float, steel: float = 0.0) -> float:
        """Volumes are in m³, and the cap's steel in t."""
        amounts = {"pile": piles, "pile_concrete": in_piles, "cap_concrete": in_cap, "steel": steel}
        return round(sum(self.prices.get(key, 0) * amount for key, amount in amounts.items()), 9)

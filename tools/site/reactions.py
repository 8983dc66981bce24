"""The reactions of each field's piles, as the user's model gives them."""

import math
from dataclasses import dataclass, field

from pilecode.errors import Fault
from pilecode.text import fold, say, shorten
from pilecode.tools.inputs.names import name_key
from pilecode.tools.inputs.reading import Reading, Row
from pilecode.tools.site.model import Design, Plan
from pilecode.tools.site.names import REACTION_INPUTS


@dataclass
class Reactions:
    """`rows` are by combination and pile. `first` has the row that first names each pile."""

    rows: dict[str, dict[str, Row]] = field(default_factory=dict)
    first: dict[str, Row] = field(default_factory=dict)

    @property
    def piles(self) -> list[str]:
        """By number if all are numbers, and else as the table has them."""
        names = list(self.first)
        return sorted(names, key=int) if all(it.isascii() and it.isdigit() and len(it) < 12 for it in names) else names

    @property
    def plan(self) -> Plan:
        """Empty unless the table places every pile."""
        points = [self.first[name].values for name in self.piles]
        return tuple((it["x"], it["y"]) for it in points) if all(it.keys() >= {"x", "y"} for it in points) else ()


def gather(readings: list[Reading], fields: list[str], faults: list[Fault]) -> dict[str, Reactions]:
    """By field. A table that names no foundation is that of the only field."""
    found: dict[str, Reactions] = {}
    for written, rows in (group for reading in readings for group in reading.groups.items()):
        fit = [it for it in fields if not written or name_key(it) == name_key(written)]
        if len(fit) != 1:
            listed = ", ".join(map(shorten, fields)) or "—"
            en = f"the column 'Foundation' must name one of the project's fields: {listed}"
            ru = f"столбец «Фундамент» должен называть одно из свайных полей проекта: {listed}"
            faults.append(rows[0].origin.fault(say(en, ru)))
            continue
        own = found.setdefault(fit[0], Reactions())
        for row in rows:
            pile, combination = row.values["pile"], row.values["combination"]
            first = own.first.setdefault(pile, row)
            if own.rows.setdefault(fold(combination), {}).setdefault(pile, row) is not row:
                both = f"{shorten(pile)} / {shorten(combination)}"
                faults.append(row.origin.fault(say(f"{both} is listed twice", f"{both} встречается дважды")))
            elif not all(math.isclose(row.values.get(it, 0), first.values.get(it, 0), abs_tol=0.001) for it in "xy"):
                en, ru = "this pile stands elsewhere in another row", "в другой строке у этой сваи иные координаты"
                faults.append(row.origin.fault(say(en, ru)))
    return found


def attach(design: Design, reactions: Reactions, faults: list[Fault]) -> None:
    """Put them into the design's combinations. Each that has any must have every pile."""
    piles, places = reactions.piles, {fold(it.name): number for number, it in enumerate(design.combinations)}
    for name, rows in reactions.rows.items():
        first = next(iter(rows.values()))
        shown = shorten(first.values["combination"])
        if name not in places:
            en = f"the loads of {shorten(design.name)} have no finished combination '{shown}'"
            ru = f"в нагрузках {shorten(design.name)} нет готового сочетания «{shown}»"
            faults.append(first.places["combination"].fault(say(en, ru)))
        elif not len(rows) == len(piles) == len(design.piles):
            counts = len(rows), max(len(piles), len(design.piles)) if len(rows) < len(piles) else len(design.piles)
            en = "'{}' has reactions for {} piles, and the field has {}".format(shown, *counts)
            ru = "в «{}» реакций: {}, а свай в поле: {}".format(shown, *counts)
            faults.append(first.origin.fault(say(en, ru)))
        else:
            listed = tuple(
                {own: rows[pile].values[key] for key, own in REACTION_INPUTS.items() if key in rows[pile].values}
                for pile in piles
            )
            design.combinations[places[name]] = design.combinations[places[name]]._replace(reactions=listed)

"""Forces in the heads of piles, from the user's own model of a raft."""

from dataclasses import replace
from functools import cache

from pilecode.errors import refusal
from pilecode.text import say, shorten
from pilecode.tools.inputs.accounting import warn_of_unread
from pilecode.tools.inputs.headers import Quantity, quantities
from pilecode.tools.inputs.load_grades import key_in
from pilecode.tools.inputs.load_units import load_table, with_stated_units
from pilecode.tools.inputs.loads import COMPRESSION, LOADS, SIGNS
from pilecode.tools.inputs.mapping import Columns, Mapped
from pilecode.tools.inputs.reading import Reading, Row
from pilecode.tools.inputs.rows import read_rows
from pilecode.tools.inputs.tables import EMPTY, Origin, Table, check_mapping, file_of, no_table, sheets_of, skip

# The columns that may give each force, the first that is there. Only the size of a shear or a moment counts.
_SOURCES = {
    "N": ("N", "R_z"),
    "H_x": ("H_x", "Q_z", "R_x"),
    "H_y": ("H_y", "Q_y", "R_y"),
    "M_x": ("M_x",),
    "M_y": ("M_y",),
}
_NEEDS = say("a pile, a combination and a force ('Pile', 'Combination', 'N, kN').", "«Свая», «Сочетание» и «N, кН».")
_BAR_MOMENTS = say(
    "in a bar's own axes Mz may be bending. Name the two bending moments Mx and My, and leave the torque out",
    "в местных осях стержня Mz может быть изгибающим. Назовите два изгибающих момента Mx и My, а крутящий уберите",
)


@cache
def _quantities() -> tuple[Quantity, ...]:
    own = quantities("reactions")
    return (
        *(replace(it, words=(*it.words, *own[0].words)) if it.name == "member" else it for it in quantities("loads")),
        *own[1:],
    )


def read_reactions(
    path: Origin, compression: str | None = None, *, sheet: str | None = None, columns: Columns = None
) -> Reading:
    """By foundation, or under "" if none is named: `pile`, `combination`, and any of `LOADS`, `x` and `y`.

    `compression` is the sign of a compressive N in the table, `positive` or `negative`. It comes out positive.
    """
    reading = Reading(file_of(path))
    if not isinstance(compression, str) or compression not in SIGNS:
        raise refusal(COMPRESSION, reading.file, field="compression")
    mapped = Mapped(columns, reading.file)
    tables = [load_table(page, mapped, known=_quantities()) for page in sheets_of(path, sheet, reading)]
    check_mapping(tables, mapped)
    seen: set[tuple[str, ...]] = set()
    for found in tables:
        if not ("N" in _sources(found) and found.has("member") and found.has("combination")):
            skip(found.sheet, reading)
            continue
        table = with_stated_units(found, reading)
        warn_of_unread(table, reading)
        sources = _sources(table) | {key: key for key in "xy" if table.has(key)}
        rows = read_rows(table, reading, "foundation", units_required=True)
        if key := key_in(table, "M_z"):
            reading.refuse(rows[0].places[key], _BAR_MOMENTS)
        for row in rows:
            reaction = _reaction(row, {"pile": "member", "combination": "combination"} | sources, reading)
            reaction.values["N"] = SIGNS[compression] * reaction.values.get("N", 0) + 0.0
            names = (row.values.get("foundation", ""), *(reaction.values.get(it, "") for it in ("pile", "combination")))
            if names in seen:
                both = " / ".join(map(shorten, names[1:]))
                reading.refuse(row.origin, say(f"{both} is listed twice", f"{both} встречается дважды"))
            seen.add(names)
            reading.groups.setdefault(names[0], []).append(reaction)
    if not reading.groups:
        raise no_table(file_of(path), tables, _NEEDS)
    reading.units = LOADS | {"x": "m", "y": "m"}
    return reading.checked()


def _sources(table: Table) -> dict[str, str]:
    found = {name: next(filter(None, (key_in(table, it) for it in keys)), "") for name, keys in _SOURCES.items()}
    return {name: key for name, key in found.items() if key}


def _reaction(row: Row, sources: dict[str, str], reading: Reading) -> Row:
    found = Row(row.origin)
    for name, key in sources.items():
        found.places[name] = row.places[key]
        if key in row.values:
            found.values[name] = row.values[key]
        else:
            reading.refuse(row.places[key], EMPTY)
    return found

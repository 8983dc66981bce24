"""Load cases on a cap with several columns. One set of factors serves all the columns."""

from collections.abc import Iterable

from pilecode.text import fold
from pilecode.tools.inputs.loads import LOADS, TORQUE
from pilecode.tools.site.model import Combination, Design
from pilecode.tools.site.project import Project

Loads = dict[str, float]


def to_combine(project: Project, design: Design, cases: Iterable[str]) -> list[dict[str, Loads]]:
    """Load cases at the origin, by which to choose combinations: of all columns, and of each, which bends the cap."""
    moved = []
    for number, rows in enumerate(_by_case(project, design)):
        column = project.part((*design.address, "columns", number))
        x, y = (project.metres(column[it]) if it in column else 0.0 for it in "xy")
        moved.append({name: _at_origin(rows[name], x, y) for name in cases if name in rows})
    whole = {name: _summed((1, it.get(name, {})) for it in moved) for rows in moved for name in rows}
    return [it for it in (whole, *(moved if len(moved) > 1 else ())) if it]


def shared(project: Project, design: Design) -> list[Combination]:
    """The design's combinations, with each column's loads in those that were formed. A case that it lacks is zero."""
    columns = _by_case(project, design)

    def loads(combination: Combination, rows: dict[str, Loads]) -> Loads:
        return _summed((factor, rows.get(fold(name), {})) for name, factor in combination.factors)

    return [
        it if it.column_loads else it._replace(loads={}, column_loads=tuple(loads(it, rows) for rows in columns))
        for it in design.combinations
    ]


def _by_case(project: Project, design: Design) -> list[dict[str, Loads]]:
    return [{fold(name): loads for name, loads in rows.items()} for rows in project.loads_of(design)]


def _summed(terms: Iterable[tuple[float, Loads]]) -> Loads:
    listed = list(terms)
    return {key: sum(factor * loads.get(key, 0.0) for factor, loads in listed) for key in LOADS | TORQUE}


def _at_origin(loads: Loads, x: float, y: float) -> Loads:
    N, H_x, H_y = (loads.get(key, 0.0) for key in ("N", "H_x", "H_y"))
    return _summed([(1, loads), (x, {"M_y": N, "M_z": H_y}), (y, {"M_x": N, "M_z": -H_x})])

"""The rows that one value reads, such as sublayers, as a table in the tree."""

from math import prod

from pilecode.data import TraceData
from pilecode.trace.export import Trace
from pilecode.trace.notation import show_symbol, show_value
from pilecode.units import show_unit

_LEAST_ROWS = 3
_MOST_ROWS, _ENDS = 60, 10
# The step of each quantity, by row.
Grid = dict[int, dict[str, str]]


def grids(trace: Trace, names: list[str]) -> list[Grid]:
    """One for each set of rows of which several are among `names`, with the values of the rows that own them."""
    found: dict[str, Grid] = {}
    for name in names:
        step = trace["steps"][name]
        rule = trace["rules"][step["name"]]
        if "row" in step and rule["type"] in ("number", "integer") and rule["role"] in ("rule", "input"):
            found.setdefault(rule["axis"], {}).setdefault(step["row"], {})[step["name"]] = name
    for axis, grid in list(found.items()):
        above = found.get(trace["rules"].get(axis, {}).get("axis", ""), {})
        owners = _owners(trace, axis)
        if above and above.keys() <= {owners.get(row) for row in grid}:
            for row in grid:
                grid[row] = above.get(owners.get(row, 0), {}) | grid[row]
            above.clear()
    tables = (grid for grid in found.values() if len(grid) >= _LEAST_ROWS and max(map(len, grid.values())) > 1)
    return [dict(sorted(grid.items())) for grid in tables]


def _owners(trace: Trace, axis: str) -> dict[int, int]:
    """The stratum, say, that each sublayer lies in."""
    owners: list[int] = []
    owner = 1
    while step := trace["steps"].get(f"{axis}[{owner}]"):
        owners += [owner] * int(step["value"])
        owner += 1
    return dict(enumerate(owners, 1))


def table_lines(trace: Trace, grid: Grid, lang: str) -> list[str]:
    steps, rules = trace["steps"], trace["rules"]
    columns = list({name: None for row in grid.values() for name in row})
    heads = (f"{show_symbol(rules[it]['symbol'])}, {show_unit(rules[it]['unit'], lang)}" for it in columns)
    rows = [
        [str(number), *(show_value(steps[row[it]]["value"], "", lang) if it in row else "–" for it in columns)]
        for number, row in grid.items()
    ]
    if len(rows) > _MOST_ROWS:
        rows[_ENDS:-_ENDS] = [["…"] * len(rows[0])]
    rows.insert(0, ["№" if lang == "ru" else "No.", *(head.rstrip(", ") for head in heads)])
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.rjust, row, widths)) for row in rows]


def repeated_rows(steps: dict[str, TraceData], grid: Grid) -> set[str]:
    """The steps of the rows that rest on no case, mark or assumption beyond those of the other rows.

    A row that contributes is kept rather than one that has a zero.
    """
    met: set[str] = set()
    ways: set[str] = set()
    repeated: set[str] = set()
    kept: list[dict[str, str]] = []
    for row in sorted(grid.values(), key=lambda row: not prod(bool(steps[it]["value"]) for it in row.values())):
        before, stack = len(ways), list(row.values())
        while stack:
            if (name := stack.pop()) not in met:
                met.add(name)
                step = steps[name]
                ways.add(repr([step.get(key) for key in ("name", "origin", "cases", "evidence", "assumptions")]))
                stack += step["uses"]
        if len(ways) == before:
            repeated.update(row.values())
        else:
            kept.append(row)
    return repeated - {name for row in kept for name in row.values()}

"""A second heading over a table's columns: words, each of which names one of the numbers that head them."""

from collections.abc import Mapping
from typing import Any

from pilecode.errors import RuleError
from pilecode.knowledge.headings import TableAxis
from pilecode.text import plain_dashes, shorten

Grid = list[list[str]]


def headed_axis(data: dict[str, Any]) -> TableAxis | None:
    """The axis that can have a second heading: the only one across the columns, if it has numbers."""
    axes = [TableAxis(name, axis) for name, axis in data.get("columns", {}).items()]
    return axes[0] if len(axes) == 1 and not axes[0].has_words and axes[0].kind != "banded" else None


def has_row(data: dict[str, Any], grid: Grid) -> bool:
    first = next((row for row in grid if any(row)), [""])
    return "second_heading" in data and first[0] == data["second_heading"]["name"]


def without_row(data: dict[str, Any], grid: Grid) -> Grid:
    """The row is blanked, so that the others keep their line numbers."""
    place = next((number for number, row in enumerate(grid) if any(row)), 0)
    return [*grid[:place], [], *grid[place + 1 :]] if has_row(data, grid) else grid


def numbers_named(data: dict[str, Any], grid: Grid) -> dict[str, float]:
    """Each word of the grid's first row, with the number under it."""
    heading, axis, keys = data["second_heading"], headed_axis(data), len(data["rows"])
    if axis is None:
        raise RuleError("`second_heading` needs one axis of `columns`, with numbers")
    words, under = [*(row for row in grid if any(row)), []][:2]
    if any(words[len(under) :]) or any(words[1:keys]):
        raise RuleError(f"the row of {heading['name']} has a heading outside the columns of values")
    named: dict[str, float] = {}
    for cell, number in zip(words[keys:], under[keys:], strict=False):
        for word in map(str.strip, cell.split("|")) if plain_dashes(cell).strip("-") else ():
            if word not in heading["options"]:
                raise RuleError(f"'{shorten(word)}' is not one of the headings: {', '.join(heading['options'])}")
            if word in named:
                raise RuleError(f"'{word}' heads two columns")
            named[word] = axis.parse(number)[0]
    return named


def printed_row(table: Mapping[str, Any], lang: str) -> list[str]:
    """The second heading in words, with a cell for each column of the grid. Empty if the table has none."""
    if not table["grid"] or not (heading := table.get("second_heading")):
        return []
    cells = [" | ".join(heading["options"][word][lang] for word in words) or "-" for words in heading["words"]]
    keys = len(table["rows"])
    return [heading["title"][lang], *[""] * (keys - 1), *cells[keys:]]


def described(data: dict[str, Any], grid: Grid, named: dict[str, float]) -> dict[str, Any]:
    """`second_heading` with its axis, its numbers and its words over each column of `grid`."""
    axis, keys = headed_axis(data), len(data["rows"])
    heading = data["second_heading"]
    if axis is None:
        return {}
    if heading["name"] in (*data["rows"], *data["columns"], *data.get("fraction", ())):
        raise RuleError("`second_heading` has the name of an axis")
    named = {word: number for word, number in named.items() if word in heading["options"]}
    under = grid[0][keys:] if grid else []
    over = [[word for word in named if named[word] in axis.parse(cell)] for cell in under if cell]
    return {"second_heading": heading | {"axis": axis.name, "numbers": named, "words": [[]] * keys + over}}

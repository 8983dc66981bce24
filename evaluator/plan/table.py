"""A table as a plan holds it: a dense grid of values, with its printed form."""

from typing import Literal, NotRequired, Required, TypedDict

from pilecode.data import FileData
from pilecode.plan.citation import Citation, Evidence
from pilecode.text import Text


class Hold(TypedDict):
    """The end value is held beyond the table, on this assumption."""

    hold: Text


class Axis(TypedDict, total=False):
    """It has `words`, `nodes` or `bands`, one for each label. Numbers are in base units."""

    name: Required[str]
    kind: Required[Literal["exact", "banded", "linear"]]
    unit: Required[str]
    labels: Required[list[str]]
    # The unit of the cells under each word, if they differ.
    units: Required[dict[str, str]]
    title: Text
    words: list[str]
    nodes: list[float]
    # The lower end, whether it is left out, the upper end, and whether it is taken in.
    bands: list[list[float | bool]]
    below: Literal["hold", "refuse"] | Hold
    above: Literal["hold", "refuse"] | Hold


class Mark(TypedDict, total=False):
    """Of a cell that is lost, or has evidence of its own."""

    evidence: Evidence
    reason: str
    lost: Literal[True]


class SecondHeading(TypedDict):
    """Words over the columns. Each names a number of `axis`, in that axis's own unit."""

    name: str
    title: Text
    options: dict[str, Text]
    axis: str
    numbers: dict[str, float]
    # Over each column of the table's grid, which has no row of them.
    words: list[list[str]]


class Table(Citation):
    id: str
    title: Text
    digest: str
    unit: str
    axes: list[Axis]
    # By flat index, last axis fastest: the value or None for a dash, its mark, and its row and column in `grid`.
    values: list[float | None]
    marks: dict[str, Mark]
    places: NotRequired[list[list[int] | None]]
    grid: list[list[str]]
    # The layout, as its file describes it.
    rows: FileData
    columns: NotRequired[FileData]
    second_heading: NotRequired[SecondHeading]
    fraction: NotRequired[dict[str, list[str]]]
    advice: NotRequired[Text]
    lost: NotRequired[Text]
    source: NotRequired[str]
    date: NotRequired[str]


def cell_value(table: Table, flat: int) -> float:
    """Of a cell that has been read without a refusal, and so is not a dash."""
    value = table["values"][flat]
    assert value is not None
    return value

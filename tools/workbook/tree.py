"""Gathers the cells of a workbook into a document, and keeps the cell of each value."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from pilecode.errors import Fault
from pilecode.text import Text, join, say, verbatim
from pilecode.tools.sheets.cells import Cell, Sheet
from pilecode.tools.site.source import Address

# An empty cell, and a row that counts even with no value in it.
BLANK, PRESENT = object(), object()


class Spot(NamedTuple):
    sheet: Sheet
    cell: Cell
    label: str = ""

    def fault(self, message: Text) -> Fault:
        return self.sheet.fault(self.cell, join([verbatim(self.label) if self.label else None, message], ": "))

    @property
    def address(self) -> str:
        return f"{self.sheet.name}!{self.cell.address}"


@dataclass
class _Node:
    value: Any = BLANK
    spot: Spot | None = None
    is_filled: bool = False
    children: dict[str | int, "_Node"] = field(default_factory=dict)


class Tree:
    def __init__(self) -> None:
        self._root = _Node()
        self.faults: list[Fault] = []
        # Values that could not be read.
        self.spoilt: set[Address] = set()
        self.spots: dict[Address, Spot] = {}

    def put(self, address: Address, value: Any, spot: Spot) -> None:
        path = [self._root]
        for key in address:
            path.append(path[-1].children.setdefault(key, _Node()))
        node = path[-1]
        if node.spot and node.value is not BLANK:
            if value is not BLANK:
                other = node.spot.address
                self.faults.append(spot.fault(say(f"is already given in {other}", f"уже задано в {other}")))
        elif value is not BLANK or not node.spot:
            node.value, node.spot = value, spot
            for above in path:
                above.is_filled |= value is not BLANK

    def document(self) -> Any:
        return self._value(self._root, ())

    def _value(self, node: _Node, address: Address) -> Any:
        children = dict(self._numbered(node))
        values = {key: self._value(child, (*address, key)) for key, child in children.items()}
        values = {key: value for key, value in values.items() if children[key].is_filled}
        first = self.spots[(*address, next(iter(values or children)))] if children else None
        if spot := node.spot if node.spot and (node.value is not BLANK or not first) else first:
            self.spots[address] = spot if spot is node.spot else spot._replace(label="")
        if not values:
            return {} if node.value is PRESENT or node.value is BLANK else node.value
        # Yes, with its particulars, is a condition that holds.
        if node.spot and first and not any(node.value is it for it in (BLANK, PRESENT, True)):
            en, ru = (
                f"disagrees with {first.address}: clear one of them",
                f"противоречит {first.address}: очистите одно",
            )
            self.faults.append(node.spot.fault(say(en, ru)))
        return list(values.values()) if isinstance(next(iter(values)), int) else values

    def _numbered(self, node: _Node) -> Iterator[tuple[str | int, _Node]]:
        """Rows close up over the numbers that are left out."""
        if not all(isinstance(key, int) for key in node.children):
            return iter(node.children.items())
        ordered = sorted(node.children.items(), key=lambda it: (not it[1].is_filled, it[0]))
        return enumerate(child for _, child in ordered)

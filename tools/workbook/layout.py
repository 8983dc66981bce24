"""The sheets of a workbook, as `layout.yaml` lists them."""

import re
from dataclasses import dataclass
from functools import cache
from typing import Any

from pilecode.text import fold
from pilecode.tools.site.source import Address
from pilecode.tools.workbook.terms import ROW, data, word


@dataclass(frozen=True)
class Layout:
    """`kind` is form, axes, records, rows, pairs, table, reference or keys."""

    kind: str
    entry: dict[str, Any]
    lang: str

    @property
    def name(self) -> str:
        return str(self.entry[self.lang])

    @property
    def key(self) -> str:
        return str(self.entry.get("key", ""))

    @property
    def hint(self) -> str:
        return f"{word('hint', self.lang)} {self.entry['hint'][self.lang]}" if "hint" in self.entry else ""

    def table_address(self, number: int) -> Address:
        return tuple(number if key == ROW else key for key in self.key.split("."))

    def number_of(self, name: str) -> int | None:
        """Which sheet of this layout has the name, from 0. A second table of loads is `Loads 2`."""
        if fold(name) == fold(self.name):
            return 0
        match = re.fullmatch(r"(.*?)\s*\(?([1-9]\d{0,2})\)?", name.strip())
        return int(match[2]) - 1 if match and ROW in self.key and fold(match[1]) == fold(self.name) else None


@cache
def layouts(lang: str) -> list[Layout]:
    """The first is the sheet by which a workbook and its language are known."""
    return [Layout(entry["kind"], entry, lang) for entry in data("layout")["sheets"]]


def layout_of(kind: str, lang: str) -> Layout:
    return next(layout for layout in layouts(lang) if layout.kind == kind)

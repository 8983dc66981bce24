"""A project that was read from a workbook: each fault is told by its sheet and cell, in the workbook's own words."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Any

from pilecode.errors import Fault, Refusal
from pilecode.text import Text, join, verbatim
from pilecode.tools.site.names import PARTS
from pilecode.tools.site.source import Address, Source
from pilecode.tools.workbook.labels import Labels, named
from pilecode.tools.workbook.layout import layouts
from pilecode.tools.workbook.terms import DEFAULTS, FOUNDATIONS, PROJECT, Term
from pilecode.tools.workbook.tree import Spot, Tree


class Workbook(Source):
    lang: str

    def __init__(self, document: Any, path: Path, labels: Labels, tree: Tree, warnings: list[Text]) -> None:
        super().__init__(document, path)
        self.lang, self.faults, self.warnings = labels.terms.lang, tree.faults, warnings
        self._labels, self._spots, self._spoilt = labels, tree.spots, tree.spoilt

    def check(self, later: list[Fault] | None = None) -> None:
        try:
            super().check(later)
        except Refusal as error:
            raise Refusal(error.faults, self.lang) from None

    def fault(self, address: Address, message: Text) -> Fault:
        return self._spot(address).fault({lang: self.in_words(text) for lang, text in message.items()})

    def placed(self, fault: Fault, address: Address) -> Fault:
        return replace(self.fault(address, fault.message), source=fault.source, rule=fault.rule)

    def lacking(self, fault: Fault, foundation: Address) -> Fault:
        if fault.file:
            return fault
        key, specs = fault.field.rpartition(".")[2], self._labels.terms.keys.program.specs
        places = [("cap", key.removeprefix("cap_"))] if key.startswith("cap_") else [(part, key) for part in PARTS]
        addresses = ((*owner, *place) for owner in (foundation, (DEFAULTS,)) for place in places)
        if address := next((it for it in addresses if it in self._spots), None):
            return self.placed(fault, address)
        title = specs[fault.field]["title"] if fault.field in specs else verbatim(fault.field) if fault.field else None
        return self.placed(replace(fault, message=join([title, fault.message], ": ")), foundation)

    def table_place(self, address: Address) -> tuple[str, str, int]:
        spot = self._spots.get(address) or self._spot(address)
        return str(self.path), spot.sheet.name, spot.cell.row

    def _spot(self, address: Address) -> Spot:
        """The value's own cell, else the one where it is to be typed, else that of the row that lacks it."""
        shared = (DEFAULTS, *address[2:]) if address[:1] == (FOUNDATIONS,) and address[2:] else address
        if shared in self._spoilt and address not in self._spoilt:
            return self._spots[shared]
        is_table = address[:1] == ("files",) and address[-1] == "file"
        for own in (address, shared, *([(*address[:-1], "table")] if is_table else [])):
            if own in self._spots:
                return self._spots[own]
        length = next(length for length in range(len(address), -1, -1) if address[:length] in self._spots or not length)
        return self._spots[address[:length]]._replace(label=self._label(address))

    def _label(self, address: Address) -> str:
        sheets = {layout.key: layout.name for layout in layouts(self.lang) if layout.kind in ("records", "axes")}
        if not address or (address[0] in sheets and len(address) < 3):
            return sheets[str(address[0])] if address else ""
        scope, start = (FOUNDATIONS, 1) if address[0] == DEFAULTS else (str(address[0]), 2)
        scope, start = (scope, start) if scope in sheets else (PROJECT, 0)
        return self._labels.spelt(named(self._labels.terms.root(scope), address[start:]))

    def in_words(self, text: str) -> str:
        def label(match: re.Match[str]) -> str:
            key, _, value = match[1].partition(": ")
            term = next(self._meant(tuple(re.findall(r"[A-Za-z]\w*", match[1] if "{" in value else key))), None)
            if not term:
                return match[0]
            # A group with no title is known by what it holds.
            names = [term.heading] if term.heading else [it.heading for it in islice(term.leaves(), 3)]
            chosen = f" — {term.options.get(value, value)}" if value and "{" not in value else ""
            return ", ".join(f"«{name}»" for name in names) + chosen

        return re.sub(r"`([^`]+)`", label, text)

    def _meant(self, keys: tuple[str, ...]) -> Iterator[Term]:
        terms = self._labels.terms
        foundation, project = terms.root(FOUNDATIONS), terms.root(PROJECT)
        groups = (project.at(tuple(it.split("."))) for it in ("files.loads.#", "search.tip_depth"))
        parts = (foundation.child(part) for part in (*PARTS, "levels"))
        for term in (foundation, *parts, project, terms.root("combinations"), *groups) if keys else ():
            if keys[0] in term.inner():
                for key in keys:
                    term = term.child(key) if key in term.inner() else term
                yield term

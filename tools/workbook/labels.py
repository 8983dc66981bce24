"""The labels of a workbook's parameters. A workbook keeps its own, and so outlives new titles in the rules."""

import json
import re
from collections import defaultdict
from contextlib import suppress
from typing import NamedTuple

from pilecode.surface.wording import show_symbol
from pilecode.text import fold, plain_dashes
from pilecode.tools.sheets.cells import Sheet
from pilecode.tools.site.source import Address
from pilecode.tools.workbook.terms import FOUNDATIONS, KEY, PROJECT, ROW, Pattern, Term, Terms

_NUMBER, _QUOTED = re.compile(r"(?<=[№#])(\s*)(\d{1,6})"), re.compile("«(.*)»")
# The columns of the hidden sheet, from 1: a parameter with the rows of its options, and beside them all options.
SCOPE, PATTERN, LABEL, FIRST, COUNT, TITLE, WORD = range(1, 8)


class Named(NamedTuple):
    """A parameter, with its own numbers and keys."""

    term: Term
    address: Address


def key_of(label: str) -> str:
    return fold(plain_dashes(_NUMBER.sub("", _QUOTED.sub("«»", label))))


def named(root: Term, address: Address) -> Named:
    term = root
    for key in address:
        term = term.child(term.slot(key))
    return Named(term, address)


def _space(scope: str) -> str:
    """A form mixes the project's parameters with the foundations' defaults, so these share their labels."""
    return PROJECT if scope == FOUNDATIONS else scope


def _spellings(term: Term) -> list[str]:
    """The plain one, and one that tells it from a namesake."""
    unit = f", {term.unit_shown}" if term.unit else ""
    symbols = [f" ({show_symbol(term.spec['symbol'])})"] if term.spec else []
    return [f"{term.heading}{symbol}{unit}" for symbol in ("", *symbols)]


class Labels:
    def __init__(self, terms: Terms, stored: Sheet | None = None) -> None:
        self.terms = terms
        self._labels: dict[tuple[str, Pattern], str] = {}
        self._known: dict[tuple[str, str], tuple[str, Pattern]] = {}
        self._options: dict[tuple[str, Pattern], dict[str, str]] = {}
        self._live: dict[tuple[str, bool], dict[str, set[Term]]] = {}
        if stored:
            self._load(stored)

    def _load(self, stored: Sheet) -> None:
        rows = {row[0].row: defaultdict(str, {cell.column: cell.text for cell in row}) for row in stored.rows}
        for row in rows.values():
            # A damaged line only leaves its label to the rules of today.
            with suppress(ValueError, KeyError, TypeError):
                place = row[SCOPE], tuple(map(str, json.loads(row[PATTERN])))
                listed = [rows[at] for at in range(int(row[FIRST]), int(row[FIRST]) + min(int(row[COUNT]), len(rows)))]
                self._options[place] = {fold(it[TITLE]): it[WORD] for it in listed if it[WORD]}
                self._labels[place], self._known[_space(place[0]), key_of(row[LABEL])] = row[LABEL], place

    def of(self, term: Term) -> str:
        """With 1 for the number of each row."""
        if (place := (term.scope, term.pattern)) not in self._labels:
            free = (it for it in _spellings(term) if (_space(term.scope), key_of(it)) not in self._known)
            label = next(free, None) or f"{_spellings(term)[0]} [{len(self._labels)}]"
            self._labels[place], self._known[_space(term.scope), key_of(label)] = label, place
        return self._labels[place]

    def spelt(self, parameter: Named) -> str:
        slots = list(zip(parameter.term.pattern, parameter.address, strict=True))
        numbers = (int(key) + 1 for slot, key in slots if slot == ROW)
        label = _NUMBER.sub(lambda it: f"{it[1]}{next(numbers, it[2])}", self.of(parameter.term))
        own = next((key for slot, key in slots if slot == KEY), None)
        return label if own is None else _QUOTED.sub(lambda _: f"«{own}»", label)

    def find(self, scope: str, label: str, only_own: bool = False) -> Named | None:
        """The parameter that a user means. In the project's scope it may be one of a foundation."""
        space, key = _space(scope), key_of(label)
        if place := self._known.get((space, key)):
            term = self.terms.root(place[0]).at(place[1])
        elif (
            not only_own
            and len(fit := self._of_today(space, False).get(key) or self._of_today(space, True).get(key, set())) == 1
        ):
            term = next(iter(fit))
        else:
            return None
        numbers = [int(it[2]) - 1 for it in _NUMBER.finditer(_QUOTED.sub("", label))]
        if len(numbers) < term.pattern.count(ROW):
            return None
        own = quoted[1] if (quoted := _QUOTED.search(label)) else ""
        return Named(term, tuple(numbers.pop(0) if it == ROW else own if it == KEY else it for it in term.pattern))

    def _of_today(self, space: str, everything: bool) -> dict[str, set[Term]]:
        if (space, everything) not in self._live:
            found = self._live[space, everything] = {}
            for scope in (PROJECT, FOUNDATIONS) if space == PROJECT else (space,):
                for term in self.terms.root(scope).leaves(everything):
                    for spelling in _spellings(term):
                        found.setdefault(key_of(spelling), set()).add(term)
        return self._live[space, everything]

    def known(self, scope: str) -> list[str]:
        """To offer in place of a mistyped one."""
        stored = [label for (own, _), label in self._labels.items() if _space(own) == _space(scope)]
        return stored or [_spellings(term)[0] for term in self.terms.root(scope).leaves()]

    def options(self, term: Term) -> dict[str, str]:
        """Each option by any folded spelling."""
        today = {fold(key): key for key in term.options} | {fold(title): key for key, title in term.options.items()}
        return today | self._options.get((term.scope, term.pattern), {})

    def used(self) -> list[Term]:
        return [self.terms.root(scope).at(pattern) for scope, pattern in self._labels]

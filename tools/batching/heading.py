"""Finds the header of a grid, under its titles and with its row of units."""

import re
from collections.abc import Callable
from itertools import zip_longest

from pilecode.errors import refusal
from pilecode.text import say, shorten
from pilecode.tools.batching.headers import Header
from pilecode.tools.sheets.cells import cell_of
from pilecode.units import UnitError, parse_unit

# A row's number in its file, and its cells.
Line = tuple[int, list[str]]
Finder = Callable[[str], Header | None]


def locate_header(top: list[Line], find: Finder, file: str) -> tuple[int, list[str], int]:
    """The header's line and texts, and the place in `top` of the first row of data."""
    rows = [[cell_of(field, 0, 0).text for field in row] for _, row in top]
    place = max(range(len(rows)), key=lambda place: len(set(filter(None, map(find, rows[place])))))
    texts = rows[place]
    # A unit that is passed over, above the header or below it, would leave every row in the wrong unit.
    for (line, _), row in zip(top, rows[:place], strict=False):
        for text in row:
            if text not in texts and _is_unit(re.split(r"[,(\[]", text)[-1].strip(" )]")):
                en = "this unit stands above the header: write it in the header of each column instead"
                ru = "единица стоит над заголовком: перенесите её в заголовок каждого столбца"
                raise refusal(say(en, ru), file, line, shorten(text))
    # A header that is merged over two rows repeats itself.
    pairs = list(zip_longest(texts, rows[place + 1] if place + 1 < len(rows) else texts, fillvalue=""))
    units = ["" if cell == text else _unwrapped(cell) for text, cell in pairs]
    has_numbers = any(unit[:1].isdigit() and "/" not in unit for unit in units)
    if has_numbers or (any(units) and not any(map(_is_unit, units))) or not any(map(_is_header_part, pairs)):
        return top[place][0], texts, place + 1
    return top[place][0], [f"{t}, {unit}" if unit else t for t, unit in zip(texts, units, strict=False)], place + 2


def _is_header_part(pair: tuple[str, str]) -> bool:
    return bool(pair[1]) and (pair[0] == pair[1] or _is_unit(_unwrapped(pair[1])))


def _unwrapped(text: str) -> str:
    return text[1:-1] if text[:1] + text[-1:] in ("[]", "()") else text.strip("-–—")


def _is_unit(text: str) -> bool:
    try:
        return bool(parse_unit(text)) and text not in ("", "1")
    except UnitError:
        return False

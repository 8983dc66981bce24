"""The row of a table's second heading, on a sheet for editing and on the sheet that comes back."""

from typing import Any

from pilecode.errors import Refusal
from pilecode.text import fold, plain_dashes, say, shorten
from pilecode.tools.sheets.cells import Cell, Sheet

Table = dict[str, Any]
Words = list[list[str]]


def stored_row(table: Table, words: Words) -> list[str]:
    """As a table's CSV has it."""
    keys = len(table["rows"])
    return [table["second_heading"]["name"], *[""] * (keys - 1), *("|".join(over) or "-" for over in words[keys:])]


def is_row(row: list[Cell], table: Table) -> bool:
    heading = table["second_heading"]
    first = next((cell.text for cell in row if cell.text), "")
    return fold(first) in map(fold, (heading["name"], *heading["title"].values()))


def words_of(cells: list[Cell], table: Table, sheet: Sheet) -> Words:
    """The words over each column. A cell may have their titles, in either language."""
    options, keys = table["second_heading"]["options"], len(table["rows"])
    known = {fold(text): word for word, titles in options.items() for text in (word, *titles.values())}
    words: Words = [[] for _ in range(keys)]
    for cell in cells[keys:]:
        words.append([])
        for text in map(str.strip, cell.text.split("|")) if plain_dashes(cell.text).strip("- ") else ():
            if fold(text) not in known:
                en, ru = ("; ".join(titles[lang] for titles in options.values()) for lang in ("en", "ru"))
                shown = shorten(text)
                message = say(f"'{shown}' is none of the headings: {en}", f"«{shown}» нет среди заголовков: {ru}")
                raise Refusal([sheet.fault(cell, message)])
            if any(known[fold(text)] in over for over in words):
                message = say(f"'{text}' heads two columns", f"«{text}» стоит над двумя столбцами")
                raise Refusal([sheet.fault(cell, message)])
            words[-1].append(known[fold(text)])
    return words

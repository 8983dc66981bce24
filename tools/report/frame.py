"""The frame, title blocks and title page of ГОСТ Р 21.101-2026 (appendices Е, Ж and П), as data for every format.

Sizes are in mm from the top left corner of an A4 sheet, and sizes of type in points.
"""

import math
import re
from dataclasses import dataclass, replace
from typing import Literal

from pilecode.text import say
from pilecode.tools.report.document import Document, Imprint
from pilecode.tools.report.paper import ems, printable

LEFT, TOP, WIDTH, HEIGHT = 20.0, 5.0, 185.0, 287.0
# Of the text. Below it there is room for the lower title block, which is form 6.
MARGINS = {"left": 27.5, "right": 12.5, "top": 13.0, "bottom": 24.0}
POINTS_PER_MM = 72 / 25.4
# Columns 20 to 22 stand in the margin for binding: the width of their titles, and of what the archive writes.
SIDE_WIDTHS = (5.0, 7.0)
_SIDE = (
    (25.0, say("Orig. inv. no.", "Инв. № подл.")),
    (35.0, say("Signed, date", "Подп. и дата")),
    (25.0, say("Replaces no.", "Взам. инв. №")),
)
_CHANGES = say("Rev.|Parts|Sheet|Doc.|Sign.|Date", "Изм.|Кол.уч|Лист|№ док.|Подп.|Дата")
_CHANGE_WIDTHS = (10.0, 10.0, 10.0, 10.0, 15.0, 10.0)
_STAGE, _SHEET, _SHEETS = say("Stage", "Вид док."), say("Sheet", "Лист"), say("Sheets", "Листов")
FORMAT = say("Format A4", "Формат А4")
# The rows of form 5, one of them free. Each has its role in short and in full.
_ROLES = (
    ("developer", say("Designed", "Разраб."), say("Designed by", "Разработал")),
    ("checker", say("Checked", "Проверил"), say("Checked by", "Проверил")),
    None,
    ("norm_control", say("Standards", "Н. контр."), say("Standards checked by", "Нормоконтроль")),
    ("approver", say("Approved", "Утвердил"), say("Approved by", "Утвердил")),
)
_SMALLEST_TYPE = 5.0


@dataclass(frozen=True)
class Box:
    """A cell of a title block. The format writes the number that `counts` names. `thin` sides are `t` and `b`."""

    column: int
    row: int
    columns: int = 1
    rows: int = 1
    text: str = ""
    size: float = 8.0
    align: Literal["l", "c"] = "c"
    counts: Literal["", "sheet", "sheets"] = ""
    thin: str = ""


@dataclass(frozen=True)
class TitleBlock:
    widths: tuple[float, ...]
    heights: tuple[float, ...]
    boxes: list[Box]


@dataclass(frozen=True)
class TitlePage:
    """In the order of form 12. A signer is a role and a name."""

    organisation: str
    object: str
    kind: str
    title: str
    code: str
    signers: list[tuple[str, str]]
    year: str


def side_columns(lang: str) -> list[tuple[float, float, str]]:
    """The top, height and title of each."""
    found, top = [], TOP + HEIGHT
    for height, title in _SIDE:
        top -= height
        found.append((top, height, title[lang]))
    return found


def _day(date: str) -> tuple[str, str, str] | None:
    if found := re.fullmatch(r"(\d{4})-(\d\d)-(\d\d)(?:[ T].*)?", date):
        return found[3], found[2], found[1]
    found = re.fullmatch(r"(\d\d?)\.(\d\d?)\.(\d{4})", date)
    return (found[1].zfill(2), found[2].zfill(2), found[3]) if found else None


def _fitted(text: str, width: float, height: float, size: float) -> tuple[str, float]:
    """In smaller type if need be. What the smallest cannot hold is cut short: the title page has all of it."""

    def fits(text: str, size: float) -> bool:
        room, lines = (width - 1) * POINTS_PER_MM / size, math.floor(height * POINTS_PER_MM / (1.2 * size))
        used, count = 0.0, 1
        for word in map(ems, text.split(" ")):
            if used and used + word > room:
                used, count = 0.0, count + 1
            used += word + ems(" ")
            count += lines * (word > room)
        return count <= lines

    text = printable(text)[:1000]
    while size > _SMALLEST_TYPE and not fits(text, size):
        size -= 0.5
    while not fits(text, size):
        text = text[: len(text) * 9 // 10 - 1] + "…"
    return text, size


def _block(widths: tuple[float, ...], heights: tuple[float, ...], boxes: list[Box]) -> TitleBlock:
    fitted = []
    for box in sorted(boxes, key=lambda it: (it.row, it.column)):
        room = sum(widths[box.column : box.column + box.columns]), sum(heights[box.row : box.row + box.rows])
        text, size = _fitted(box.text, *room, box.size)
        fitted.append(replace(box, text=text, size=size))
    return TitleBlock(widths, heights, fitted)


def _changes(lang: str, middle_rows: int) -> list[Box]:
    boxes = []
    for column, title in enumerate(_CHANGES[lang].split("|")):
        boxes += [Box(column, 0, thin="b"), Box(column, 1, rows=middle_rows, thin="t")]
        boxes.append(Box(column, 1 + middle_rows, text=title, size=7.5))
    return boxes


def first_block(document: Document) -> TitleBlock:
    """Form 5, of the first sheet of text."""
    imprint, lang = document.imprint, document.lang
    day = _day(imprint.date)
    date = f"{day[0]}.{day[1]}.{day[2][2:]}" if day else imprint.date
    boxes = _changes(lang, 1)
    for row, role in enumerate(_ROLES, 3):
        name, thin = getattr(imprint, role[0]) if role else "", "t" * (row > 3) + "b" * (row < 7)
        boxes += [
            Box(0, row, 2, text=role[1][lang] if role else "", align="l", thin=thin),
            Box(2, row, 2, text=name, align="l", thin=thin),
            Box(4, row, thin=thin),
            Box(5, row, text=date if name else "", thin=thin),
        ]
    name = ". ".join(filter(None, [document.title.rstrip("."), document.kind]))
    boxes += [Box(6, 0, 4, 3, imprint.code, 14), Box(6, 3, 1, 5, name, 11), Box(7, 5, 3, 3, imprint.organisation, 10)]
    boxes += [Box(column, 3, text=title[lang]) for column, title in enumerate((_STAGE, _SHEET, _SHEETS), 7)]
    boxes += [Box(7, 4, text=imprint.stage, size=9), Box(8, 4, size=9, counts="sheet")]
    boxes.append(Box(9, 4, size=9, counts="sheets"))
    return _block((*_CHANGE_WIDTHS, 70.0, 15.0, 15.0, 20.0), (5.0,) * 8, boxes)


def later_block(document: Document) -> TitleBlock:
    """Form 6. Its rows of 5 mm on the left meet rows of 7 and 8 mm on the right."""
    boxes = [*_changes(document.lang, 2), Box(6, 0, 1, 4, document.imprint.code, 14)]
    boxes += [Box(7, 0, 1, 2, _SHEET[document.lang]), Box(7, 2, 1, 2, size=10, counts="sheet")]
    return _block((*_CHANGE_WIDTHS, 110.0, 10.0), (5.0, 2.0, 3.0, 5.0), boxes)


def _signers(imprint: Imprint, lang: str) -> list[tuple[str, str]]:
    """Whoever designed it and checked its standards must sign, so they have a line even without a name."""
    named = [(role[0], role[2][lang], getattr(imprint, role[0])) for role in _ROLES if role]
    return [(title, printable(name)) for key, title, name in named if name or key in ("developer", "norm_control")]


def title_page(document: Document) -> TitlePage:
    imprint, year = document.imprint, re.search(r"\b\d{4}\b", document.imprint.date)
    title = "" if document.title == imprint.object else document.title
    organisation, object, kind, title, code = map(
        printable, (imprint.organisation, imprint.object.upper(), document.kind, title, imprint.code)
    )
    return TitlePage(organisation, object, kind, title, code, _signers(imprint, document.lang), year[0] if year else "")

"""Soil elements (ИГЭ): one row of properties for each, gathered from its normative and design values."""

import re

from pilecode.text import say, shorten
from pilecode.tools.inputs.headers import take_grades, without_fillers
from pilecode.tools.inputs.reading import Reading, Row
from pilecode.tools.inputs.tables import EMPTY, Table, read_rows
from pilecode.tools.inputs.vocabulary import folded, words_of

_ORDER = ("", "normative", "II", "I")


def element_key(code: str) -> str:
    """`ИГЭ-2а`, `игэ № 2a` and `2а` are one element; 1.1 and 11 are not."""
    text = re.sub(rf"^(?:{folded('ИГЭ')})? ?(?:no )?", "", " ".join(words_of(code)))
    return re.sub(r"(?<!\d) | (?!\d)", "", text)


def read_elements(tables: list[Table], reading: Reading) -> dict[str, Row]:
    elements: dict[str, Row] = {}
    for table in tables:
        graded = {key for key, column in table.found.items() if column.meanings[0].quantity.graded}
        graded -= {key for key, column in table.found.items() if column.meanings[0].grade}
        column, code = _grade_column(table, reading), ""
        lines = {cells[0].row: cells for cells in table.body}
        for row in read_rows(table, reading):
            grade = ""
            row.values.pop("grade", None)
            if column is not None and (label := lines[row.origin.cell.row][column].text):
                if not (grade := _grade(label)) and row.values.keys() - {"element", "soil"}:
                    en = f"'{shorten(label)}' is not a normative or design value: the row is passed over"
                    reading.warn(row.origin, say(en, f"«{shorten(label)}» — не нормативное и не расчётное: пропущено"))
                    row.values = {key: row.values[key] for key in ("element", "soil") if key in row.values}
                if "soil" in table.found and table.found["soil"].position == column and grade:
                    del row.values["soil"]
            code = row.values.pop("element", code if column is not None else "")
            if not code:
                reading.refuse(row.places["element"], EMPTY)
                continue
            element = elements.setdefault(element_key(code), Row(row.origin))
            for key, place in row.places.items():
                name = f"{key}_{grade}" if grade and key in graded else key
                if key not in row.values:
                    element.places.setdefault(name, place)
                elif name not in element.values:
                    element.values[name], element.places[name] = row.values[key], place
                elif element.values[name] != row.values[key]:
                    line = element.places[name].cell.row
                    en = f"element {shorten(code)} has another {name} in row {line}"
                    reading.refuse(place, say(en, f"у ИГЭ {shorten(code)} в строке {line} другое значение {name}"))
    return elements


def _grade(label: str) -> str:
    """Any other word makes it another row: «Коэффициент надёжности (0,95)» holds no design values."""
    grades, rest = take_grades(folded(label))
    return grades.pop() if len(grades) == 1 and not without_fillers(rest) else ""


def _grade_column(table: Table, reading: Reading) -> int | None:
    """The column that labels rows as normative or design values. It often has no header of its own."""
    for column in table.columns:
        key = column.meanings[0].key if column.meanings else ""
        labels = [cells[column.position].text for cells in table.body]
        worded = [label for label in labels if re.search(r"[^\W\d]{4}", label)]
        if key == "grade" or (key in ("", "soil") and {"I", "II"} & set(map(_grade, worded))):
            en = f"{table.sheet.file}: rows for 0.95 give phi_I and c_I; rows for 0.85 give phi_II and c_II"
            ru = f"{table.sheet.file}: строки 0,95 дают phi_I и c_I; строки 0,85 — phi_II и c_II"
            reading.notes.append(say(en, ru))
            return column.position
    return None


def settle_grades(row: Row, reading: Reading, kept: set[str]) -> None:
    """Keep strength only as design values, and one unit weight and modulus: the normative one if it is there.

    `kept` are names that a calculation takes as they stand.
    """
    for name in ("phi", "c"):
        for key in (name, f"{name}_normative"):
            if key not in kept and row.values.pop(key, None) is not None:
                hint = say(
                    f"Only design values are read: head the columns {name}I and {name}II, or label rows 0.95 and 0.85.",
                    f"Читаются только расчётные значения: столбцы {name}I и {name}II или строки 0,95 и 0,85.",
                )
                for wanted in {f"{name}_I", f"{name}_II"} - row.values.keys():
                    row.hints[wanted] = hint
                    reading.notes.append(hint)
    for name, sources in (("gamma", ("gamma", "rho")), ("E", ("E",))):
        keys = [f"{source}_{grade}".rstrip("_") for source in sources for grade in _ORDER]
        given = {key: row.values.pop(key) for key in keys if key in row.values}
        if chosen := next(iter(given), None) or next((key for key in keys if key in row.places), None):
            row.places[name] = row.places[chosen]
        if chosen in given:
            row.values |= {name: given[str(chosen)]} | {key: given[key] for key in given if key in kept}
            if chosen != name:
                reading.notes.append(say(f"{name} is taken from {chosen}.", f"{name} принято по {chosen}."))

"""Design loads and normative ones. A normative load is never taken without a word."""

from pilecode.text import say, shorten
from pilecode.tools.inputs.headers import load_grades, mentions
from pilecode.tools.inputs.reading import Place, Reading, Row
from pilecode.tools.inputs.tables import Column, Table
from pilecode.tools.inputs.vocabulary import folded, phrases, vocabulary
from pilecode.tools.sheets.heading import own_texts

NORMATIVE = "_normative"
NOT_FACTORED = say(
    "normative or serviceability loads are read as they stand: nothing is factored, and capacity needs design loads",
    "нормативные нагрузки (или по II группе) взяты как есть, без коэффициентов; для I группы нужны расчётные",
)


def key_in(table: Table, key: str) -> str:
    """The design column of this force, or else the normative one, or nothing."""
    return next((own for own in (key, key + NORMATIVE) if table.has(own)), "")


def check_columns(table: Table, keys: list[str], reading: Reading) -> None:
    """`keys` are the columns taken as loads, N first."""
    found, sheet = table.found, table.sheet
    for key in keys:
        column = found[key]
        place, header = Place(sheet, column.cell), shorten(column.header)
        if key.endswith(NORMATIVE) != keys[0].endswith(NORMATIVE):
            axial = shorten(found[keys[0]].header)
            en = f"'{header}' with '{axial}': design and normative loads are mixed; give all loads of one kind"
            ru = f"«{header}» и «{axial}»: смешаны расчётные и нормативные нагрузки; задайте все нагрузки одного вида"
            reading.refuse(place, say(en, ru))
        elif rival := next((other for other in table.columns if _may_be_design(other, column, table)), None):
            shown = shorten(rival.header)
            en = (
                f"'{shown}' may be the design value of '{header}': say what it is in `columns` (--column), or ignore it"
            )
            ru = f"«{shown}» может быть расчётным значением для «{header}»: укажите его смысл в `columns` (--column)"
            reading.refuse(Place(sheet, rival.cell), say(en, ru))
        elif table.has(key + NORMATIVE):
            other = shorten(found[key + NORMATIVE].header)
            en = f"'{header}' is taken as the design load; the normative '{other}' is left out"
            reading.warn(place, say(en, f"взята расчётная нагрузка «{header}»; нормативная «{other}» не учтена"))
    titles = [
        (" ".join(own_texts(cells)), next(it for it in cells if it.text)) for cells in table.above if own_texts(cells)
    ]
    marked = [cell for text, cell in [*titles, (sheet.name, found[keys[0]].cell)] if _says_normative(text)]
    if keys[0].endswith(NORMATIVE):
        reading.warn(Place(sheet, found[keys[0]].cell), NOT_FACTORED)
    elif marked and "design" not in load_grades(found[keys[0]].header):
        reading.warn(Place(sheet, marked[0]), NOT_FACTORED)


def _may_be_design(other: Column, taken: Column, table: Table) -> bool:
    """Whether a column that is not understood speaks of the same force, and may be the factored one."""
    if other.meanings or other.stated or "design" in load_grades(taken.header):
        return False
    factored = phrases(vocabulary("headers")["load_grades"]["factored"]).search(folded(other.header))
    is_likely = taken.key.endswith(NORMATIVE) or factored or "design" in load_grades(other.header)
    return bool(is_likely and mentions(other.header, (taken.meanings[0].quantity,)))


def _says_normative(text: str) -> bool:
    return bool(phrases(vocabulary("headers")["load_grades"]["in_prose"]).search(folded(text[:500])))


def check_rows(rows: list[Row], is_envelope: bool, reading: Reading) -> None:
    """Rows may be normative by their type, group or name."""
    codes = phrases(vocabulary("headers")["load_grades"]["codes"])
    marked = [
        row.places[key]
        for row in rows
        for key in ("kind", "detail", "combination", "load_case")
        if (text := row.values.get(key))
        and (_says_normative(text) or ((is_envelope or key == "kind") and codes.fullmatch(folded(text))))
    ]
    if marked:
        count = len({place.cell.row for place in marked})
        lead = say(f"rows such as this one: {count}; ", f"таких строк: {count}; ")
        reading.warn(marked[0], {lang: lead[lang] + text for lang, text in NOT_FACTORED.items()})

"""A site report's account of what was given: piles, caps, conditions and strata."""

from typing import Any

from pilecode.surface.wording import show_value
from pilecode.text import say
from pilecode.tools.report import maths
from pilecode.tools.report.composing import Composer, cell, prose
from pilecode.tools.report.document import Cell, Inline, Paragraph
from pilecode.tools.site.text import WORDS
from pilecode.units import show_unit

Data = dict[str, Any]
_HEADS = (say("Part", "Раздел"), say("Quantity", "Величина"), say("Value", "Значение"), say("For", "Фундаменты"))
_SAY = {
    "inputs": say("Inputs", "Исходные данные"),
    "stated": say("Piles, caps and conditions", "Сваи, ростверки и условия расчёта"),
    "strata": say("Borehole {}", "Скважина {}"),
    "element": say("Element", "ИГЭ"),
    "soil": say("Soil", "Грунт"),
}


def named(names: list[str], data: Data, lang: str) -> str:
    return WORDS["all"][lang] if len(names) == len(data["foundations"]) > 1 else ", ".join(names)


def write_inputs(page: Composer, data: Data) -> None:
    lang, rows, part = page.lang, [], None
    page.section(_SAY["inputs"])
    for it in data["stated"]:
        heading, part = it["part"] if it["part"] != part else "", it["part"]
        names = named(it["foundations"], data, lang)
        rows.append([cell(heading), Cell(prose(it["title"])), Cell(prose(it["text"])), cell(names)])
    page.table([_SAY["stated"][lang]], [page.heads(*_HEADS)], rows, "llll")
    _write_strata(page, data)


def _write_strata(page: Composer, data: Data) -> None:
    lang, columns = page.lang, data["strata_columns"]
    numeric = {key: column for key, column in columns.items() if not column["options"]}
    symbols = {key: maths.symbol("z" if key == "bottom" else key) for key in numeric}
    units = {key: show_unit(column["unit"], lang) for key, column in numeric.items()}
    head = page.heads(_SAY["element"], _SAY["soil"])
    head += [cell(symbols[key], f", {unit}" if unit else "") for key, unit in units.items()]
    for name in dict.fromkeys(foundation["borehole"] for foundation in data["foundations"]):
        rows = [_stratum(stratum, columns, lang) for stratum in data["boreholes"][name]]
        page.table([_SAY["strata"][lang].format(name)], [head], rows, "cl" + "c" * len(numeric))
    legend: list[Inline] = []
    for key, column in numeric.items():
        legend += ["; ", symbols[key], " — ", *prose(column["title"])]
    page.add(Paragraph([*legend[1:], "."], "note"))


def _stratum(stratum: Data, columns: Data, lang: str) -> list[Cell]:
    words, numbers = [], []
    for key, column in columns.items():
        value = stratum.get(key)
        if not column["options"]:
            numbers.append(cell("–" if value is None else show_value(value, "", lang)))
        elif value is not None:
            words.append(column["options"].get(value, str(value)))
    return [cell(str(stratum.get("name", "–"))), cell(", ".join(words)), *numbers]

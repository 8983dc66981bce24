"""A building's checks as tables: one line for each foundation, and one for each required check."""

from collections.abc import Iterator
from typing import Any

from pilecode.text import say
from pilecode.tools.report.composing import Composer, cell, prose, share
from pilecode.tools.report.data import settings
from pilecode.tools.report.document import Cell, Inline, Paragraph
from pilecode.tools.report.precision import written
from pilecode.tools.report.quantities import own_name
from pilecode.tools.report.requirements import MARKS, Listed, sides
from pilecode.tools.report.site_inputs import named
from pilecode.tools.report.steps_note import worst
from pilecode.tools.site.text import WORDS

Data = dict[str, Any]
_CAPTION = say("The foundations", "Результаты расчёта фундаментов")
_HEADS = (
    say("Name", "Марка"),
    say("Borehole", "Скв."),
    say("Piles", "Свай"),
    say("Load / allowed, kN", "Нагрузка / допускаемая, кН"),
    say("Settlement, mm", "Осадка, мм"),
    say("Governing check", "Определяющая проверка"),
    say("Util.", "Коэф. исп."),
    say("Outcome", "Вывод"),
)
_WORST = say(
    "Each value is that of the worst combination and borehole. The borehole named is that of the governing check; "
    "one in brackets gives the allowed load. Where the neighbours' influence is calculated, the settlement has it.",
    "Значения даны для наихудших сочетания и скважины. Указана скважина определяющей проверки; если допускаемая "
    "нагрузка найдена по другой, та названа в скобках. Если рассчитано влияние соседних фундаментов, осадка дана с "
    "его учётом.",
)
_LISTS = {"refused": "refusals", "not_run": "not_run", "waived": "waived"}


def made(foundations: list[Data], name: str = "") -> list[Data]:
    """The checks that have an answer, each with its `foundation`. `name` picks them by their name within a step."""
    return [
        check | {"foundation": it["name"], "passed": check["status"] == "passed"}
        for it in foundations
        for check in it["checks"]
        if check["status"] in ("passed", "failed") and name in ("", own_name(check["check"]))
    ]


def worst_of_each(foundations: list[Data]) -> list[Data]:
    alike: dict[str, list[Data]] = {}
    for check in made(foundations):
        alike.setdefault(check["check"], []).append(check)
    return list(map(worst, alike.values()))


def title_of(check: str, data: Data) -> str:
    """Without its step's title, where it repeats that."""
    return Listed(check, *_about(check, data), "").plain_title


def values_of(check: Data, data: Data, lang: str) -> str:
    return sides(check["demand"], check["capacity"], data["legend"][check["check"]]["unit"], lang)


def write_foundations(page: Composer, data: Data) -> None:
    rows = [_foundation(it, data, page.lang) for it in data["foundations"]]
    page.table([_CAPTION[page.lang]], [page.heads(*_HEADS)], rows, "ccccclcc")
    page.add(Paragraph([_WORST[page.lang]], "note"))


def _foundation(foundation: Data, data: Data, lang: str) -> list[Cell]:
    bearing, settling = (made([foundation], settings("wording")[it]) for it in ("bearing", "settlement"))
    load, governing = worst(bearing) if bearing else {}, foundation["governing"] or {}
    elsewhere = f" ({load['borehole']})" if load and load["borehole"] != foundation["borehole"] else ""
    return [
        cell(foundation["name"]),
        cell(foundation["borehole"]),
        cell(str(len(foundation["piles"]))),
        cell((sides(load.get("demand"), load.get("capacity"), "", lang) or "–") + elsewhere),
        cell(written(max((it["demand"] for it in settling if it["demand"] is not None), default=None), lang)),
        Cell(prose(title_of(governing["check"], data)) if governing else ["–"]),
        cell(share(governing.get("utilisation"), lang)),
        cell(WORDS[foundation["status"]][lang], mark=MARKS[foundation["status"]]),
    ]


def listed(data: Data, lang: str, foundations: list[Data] | None = None) -> list[Listed]:
    """Each check at its worst, and again for the foundations where it has no answer. In the order of the rules."""
    chosen = foundations or data["foundations"]
    found = [*_answered(chosen, data, lang, bool(foundations)), *_unanswered({it["name"] for it in chosen}, data, lang)]
    applied = {it.id for it in found}
    for entry in data["not_applicable"] if not foundations else ():
        for check in dict.fromkeys(it["check"] for it in entry["cells"] if it["check"] not in applied):
            found.append(Listed(check, *_about(check, data), "not_applicable", reason=prose(entry["reason"])))
    order = {check: place for place, check in enumerate(data["legend"])}
    return sorted(found, key=lambda it: order[it.id])


def _about(check: str, data: Data) -> tuple[str, str]:
    return data["legend"][check]["title"], data["legend"][check]["source"]


def _answered(foundations: list[Data], data: Data, lang: str, is_own: bool) -> Iterator[Listed]:
    failing: dict[str, list[str]] = {}
    for check in (it for it in made(foundations) if not it["passed"]):
        failing.setdefault(check["check"], []).append(check["foundation"])
    for check in worst_of_each(foundations):
        name, values = check["check"], values_of(check, data, lang)
        place = named(failing[name], data, lang) if name in failing else check["foundation"] if values else "–"
        place = ", ".join(filter(None, [check["combination"], check["borehole"]])) if is_own else place
        yield Listed(name, *_about(name, data), check["status"], values, check["utilisation"], place=place)


def _unanswered(names: set[str], data: Data, lang: str) -> Iterator[Listed]:
    for status, key in _LISTS.items():
        for entry in data[key]:
            places: dict[str, list[str]] = {}
            for it in (it for it in entry["cells"] if it["foundation"] in names):
                places.setdefault(it["check"], []).append(it["foundation"])
            # A waiver is the user's own text, in which a backquote marks nothing.
            reason: list[Inline] = [entry["reason"]] if status == "waived" else prose(entry["reason"])
            for check, own in places.items():
                yield Listed(check, *_about(check, data), status, reason=reason, place=named(own, data, lang))

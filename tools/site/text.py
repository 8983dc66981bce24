"""A site in words, for the terminal."""

import textwrap
from collections.abc import Iterable, Iterator
from typing import Any, Protocol

from pilecode.surface.calculating import Result
from pilecode.text import format_number, say, shorten
from pilecode.tools.vocabulary.messages import without_keys
from pilecode.units import show_unit

Entries = list[dict[str, Any]]


class Described(Protocol):
    """What is told of a site."""

    @property
    def name(self) -> str: ...
    @property
    def lang(self) -> str: ...
    @property
    def omitted(self) -> list[str]: ...
    @property
    def unconfirmed(self) -> list[str]: ...
    @property
    def legend(self) -> dict[str, dict[str, str]]: ...
    @property
    def foundations(self) -> Entries: ...
    @property
    def refusals(self) -> Entries: ...
    @property
    def not_run(self) -> Entries: ...
    @property
    def waived(self) -> Entries: ...
    @property
    def not_applicable(self) -> Entries: ...
    @property
    def warnings(self) -> Entries: ...
    @property
    def files(self) -> Entries: ...
    @property
    def curves(self) -> Entries: ...
    @property
    def has_keys(self) -> bool: ...
    def worded(self, message: str) -> str: ...


WORDS = {
    "passed": say("passes", "проходит"),
    "incomplete": say("NOT FULLY CHECKED", "ПРОВЕРЕН НЕ ПОЛНОСТЬЮ"),
    "failed": say("FAILS", "НЕ ПРОХОДИТ"),
    "refused": say("REFUSED", "ОТКАЗ"),
    "not_run": say("not run", "не выполнена"),
    "waived": say("WAIVED", "СНЯТА"),
    "not_applicable": say("not needed", "не требуется"),
    "foundation": say("Foundation", "Фундамент"),
    "borehole": say("Borehole", "Скважина"),
    "boreholes": say(
        "Checked on several boreholes; the table names the one that governs",
        "Проверены по нескольким скважинам; в таблице указана определяющая",
    ),
    "piles": say("Piles", "Свай"),
    "pile": say("Pile", "Свая"),
    "d": say("d, m", "d, м"),
    "tip_depth": say("Tip, m", "Глубина острия, м"),
    "length": say("Length, m", "Длина, м"),
    "concrete": say("Concrete, m³", "Бетон, м³"),
    "governing": say("Governing check", "Определяющая проверка"),
    "check": say("Check", "Проверка"),
    "title": say("Title", "Название"),
    "combination": say("Combination", "Сочетание"),
    "utilisation": say("Utilisation", "Коэф. использования"),
    "demand": say("Demand", "Воздействие"),
    "capacity": say("Limit", "Предел"),
    "unit": say("Unit", "Ед."),
    "source": say("Source", "Источник"),
    "status": say("Verdict", "Итог"),
    "reason": say("Reason", "Причина"),
    "files": say("How the files were understood", "Как прочитаны файлы"),
    "not_run_list": say("Required, but not run", "Обязательные проверки, которые не выполнены"),
    "how_to_complete": say(
        "Give each missing key under `design`, `pile` or `cap`, or as a column of the strata; a fact is true or false. "
        "To answer for a check in another way, name it under `waive`.",
        "Недостающие ключи задайте в `design`, `pile`, `cap` либо столбцом в таблице грунтов; для признака укажите "
        "true или false. Если проверка выполнена иначе, назовите её в `waive`.",
    ),
    "bars_required": say(
        "Piles with no bars given need at least this area of all longitudinal bars, mm²",
        "Для свай без заданной арматуры нужна площадь всех продольных стержней не менее, мм²",
    ),
    "bars_not_found": say(
        "not found: data are missing, or no bars make this section strong enough",
        "не найдена: не хватает данных либо сечение мало при любой арматуре",
    ),
    "how_to_fill_in": say(
        "Fill in what is missing in the workbook. To answer for a check in another way, waive it there with a reason.",
        "Недостающие данные внесите в книгу проекта. Если проверка выполнена иначе, снимите её там же с обоснованием.",
    ),
    "waived_list": say("Waived by the user", "Снято пользователем"),
    "not_applicable_list": say("Not needed", "Не требуется"),
    "omitted": say(
        "NOT CHECKED: these have loads, but are not in the project",
        "НЕ ПРОВЕРЕНЫ: есть в нагрузках, но отсутствуют в проекте",
    ),
    "refusals": say("Refused, and so not passed", "Отказы (проверка не пройдена)"),
    "warnings": say("Warnings", "Предупреждения"),
    "unconfirmed": say("Unconfirmed by any source", "Не подтверждено источником"),
    "nothing": say("No candidate passes; shown as in the project", "Ни один вариант не проходит; показан исходный"),
    "all": say("all foundations", "все фундаменты"),
}
_NAMES_SHOWN = 12


def verdict(foundation: dict[str, Any], lang: str) -> str:
    return WORDS[foundation["status"]][lang]


def summary_row(foundation: dict[str, Any], lang: str) -> dict[str, Any]:
    governing = foundation["governing"] or {}
    return {
        "foundation": foundation["name"],
        "borehole": foundation["borehole"],
        "piles": len(foundation["piles"]),
        "d": foundation["pile"].get("d"),
        "tip_depth": foundation["pile"]["tip_depth"],
        "length": foundation["length"],
        "concrete": foundation["concrete"],
        "governing": governing.get("check"),
        "combination": governing.get("combination"),
        "utilisation": governing.get("utilisation"),
        "status": verdict(foundation, lang),
    }


def _shown(key: str, value: Any, lang: str) -> str:
    if isinstance(value, float):
        # A failure is never rounded down to 1.000.
        fixed = f"{max(value, 1.001) if value > 1 + 1e-9 else value:.3f}".replace(".", "," if lang == "ru" else ".")
        return fixed if key == "utilisation" else format_number(value, lang, 4)
    return "-" if value is None else shorten(value, 200)


def table(rows: list[dict[str, Any]], lang: str) -> Iterator[str]:
    grid = [[WORDS[key][lang] if key in WORDS else key for key in rows[0]]] if rows else []
    grid += [[_shown(key, value, lang) for key, value in row.items()] for row in rows]
    widths = [max(map(len, column)) for column in zip(*grid, strict=True)]
    return ("  ".join(map(str.ljust, row, widths)).rstrip() for row in grid)


def _section(key: str, lines: Iterable[str], lang: str) -> list[str]:
    return section(WORDS[key][lang], lines)


def section(title: str, lines: Iterable[str]) -> list[str]:
    listed = [textwrap.fill(line, 120, initial_indent="  ", subsequent_indent="    ") for line in lines]
    return ["", f"{title}:", *listed] if listed else []


def _named(names: list[str], site: Described, limit: int | None = None) -> str:
    if len(names) == len(site.foundations) > 1:
        return WORDS["all"][site.lang]
    return ", ".join(map(shorten, names[:limit])) + (f" … ({len(names)})" if limit and len(names) > limit else "")


def check_name(check: str, site: Described) -> str:
    return check if site.has_keys else site.worded(site.legend[check]["title"])


def _troubles(entries: Entries, site: Described, limit: int | None = None, is_own: bool = False) -> Iterator[str]:
    """`is_own`: the reasons are the user's words."""
    for entry in entries:
        checks: dict[str, dict[str, None]] = {}
        for cell in entry["cells"]:
            checks.setdefault(cell["foundation"], {})[check_name(cell["check"], site)] = None
        alike: dict[str, list[str]] = {}
        for foundation, listed in checks.items():
            alike.setdefault((", " if site.has_keys else "; ").join(listed), []).append(foundation)
        places = "; ".join(f"{listed} ({_named(names, site, limit)})" for listed, names in alike.items())
        yield f"{places} — {entry['reason'] if is_own or site.has_keys else site.worded(entry['reason'])}"


def briefly(foundations: list[dict[str, Any]], not_applicable: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """The checks that do not apply. Of a step that a foundation does not need at all, only the first."""
    told = set()
    for foundation in foundations:
        made = {check["check"].partition(".")[0] for check in foundation["checks"]}
        first = {check.partition(".")[0]: check for check in reversed(foundation["not_applicable"])}
        told |= {(foundation["name"], it) for it in foundation["not_applicable"] if it.partition(".")[0] in made}
        told |= {(foundation["name"], it) for it in first.values()}
    entries = (
        entry | {"cells": [it for it in entry["cells"] if (it["foundation"], it["check"]) in told]}
        for entry in not_applicable
    )
    return [entry for entry in entries if entry["cells"]]


def fruitless(foundations: Entries, lang: str, legend: dict[str, dict[str, str]] | None = None) -> Iterator[str]:
    """Each foundation for which the search found nothing, with the checks that stopped its candidates.

    With a `legend` they go by their titles.
    """
    titles = {check: about["title"] for check, about in (legend or {}).items()}
    for foundation in foundations:
        if foundation["search"] and not foundation["search"]["found"]:
            causes = (
                f"{titles.get(it['check'], it['check'])} {WORDS[it['status']][lang].lower()} ×{it['candidates']}"
                for it in foundation["search"]["rejected"]
            )
            yield f"{shorten(foundation['name'])}: {', '.join(causes)}"


def _several(foundations: Entries) -> Iterator[str]:
    alike: dict[str, list[str]] = {}
    for it in (it for it in foundations if it["boreholes"][1:]):
        alike.setdefault(", ".join(map(shorten, sorted(it["boreholes"]))), []).append(shorten(it["name"]))
    return (f"{', '.join(names)} — {boreholes}" for boreholes, names in alike.items())


def _bars(foundations: Entries, lang: str) -> Iterator[str]:
    for it in (it for it in foundations if it["bars_required"] or it["bars_not_found"]):
        area = WORDS["bars_not_found"][lang] if it["bars_not_found"] else f"{it['bars_required']:.0f}"
        yield f"{shorten(it['name'])} — {area}"


def summary(site: Described) -> str:
    lang = site.lang
    warnings = (
        f"{it['text']} ({_named(it['foundations'], site, _NAMES_SHOWN)})" if it["foundations"] else it["text"]
        for it in site.warnings
    )
    advice = [WORDS["how_to_complete" if site.has_keys else "how_to_fill_in"][lang]] if site.not_run else []
    governing = {it["governing"]["check"]: None for it in site.foundations if it["governing"] and site.has_keys}
    rows = [summary_row(foundation, lang) for foundation in site.foundations]
    rows = [row | {"governing": row["governing"] and check_name(row["governing"], site)} for row in rows]
    return "\n".join(
        [
            shorten(site.name, 120),
            "",
            *table(rows, lang),
            *_section("governing", (f"{check} — {site.legend[check]['title']}" for check in governing), lang),
            *_section("boreholes", _several(site.foundations), lang),
            *_section("omitted", [", ".join(map(shorten, site.omitted))] if site.omitted else [], lang),
            *_section("nothing", fruitless(site.foundations, lang, None if site.has_keys else site.legend), lang),
            *_section("refusals", _troubles(site.refusals, site), lang),
            *_section("not_run_list", [*_troubles(site.not_run, site), *advice], lang),
            *_section("bars_required", _bars(site.foundations, lang), lang),
            *_section("waived_list", _troubles(site.waived, site, is_own=True), lang),
            *_section(
                "not_applicable_list",
                _troubles(briefly(site.foundations, site.not_applicable), site, _NAMES_SHOWN),
                lang,
            ),
            *_section("warnings", warnings, lang),
            *_section("unconfirmed", map(site.worded, site.unconfirmed), lang),
        ]
    )


def files(site: Described) -> str:
    notes = (note if site.has_keys else without_keys(note) for it in site.files for note in it["notes"])
    return "\n".join(_section("files", notes, site.lang)[1:])


def checks(listed: list[dict[str, Any]], site: Described) -> str:
    has_several = len({check["borehole"] for check in listed}) > 1
    rows = [
        {key: check[key] for key in ("check", "combination", *["borehole"] * has_several, "utilisation")}
        | {"status": WORDS[check["status"]][site.lang], "title": site.legend[check["check"]]["title"]}
        for check in listed
    ]
    return "\n".join(table(rows, site.lang))


def curves(site: Described) -> str:
    blocks, lang = [], site.lang
    for curve in site.curves:
        names = {name: f"{name}, {show_unit(unit, lang)}" for name, unit in curve["units"].items()}
        rows = [
            {heading: curve[name][place] for name, heading in names.items()} | {"reason": refusal or ""}
            for place, refusal in enumerate(curve["refusals"])
        ]
        head = [
            curve["borehole"],
            curve["sounding"],
            curve["title"],
            f"d = {_shown('d', curve['pile'].get('d'), lang)}",
        ]
        blocks.append("\n".join([", ".join(shorten(part, 120) for part in head if part), *table(rows, lang)]))
    return "\n\n".join(blocks)


def tree(result: Result, depth: int | None) -> str:
    return f"== {result.case.name}\n{result!r}\n\n{result.explain(depth=depth)}"

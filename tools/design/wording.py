"""The search's account in words, for the terminal."""

from collections.abc import Iterator, Mapping
from typing import Any

from pilecode.text import format_number, say, shorten
from pilecode.tools.site.text import WORDS, section, table

Entry = dict[str, Any]
_WORDS = {
    "head": say("The design that was found", "Подобранное решение"),
    "type": say("Cap type", "Тип ростверка"),
    "mark": say("Mark", "Марка"),
    "layout": say("Piles", "Сваи"),
    "size": say("Size, mm", "Размеры, мм"),
    "height": say("Height", "Высота"),
    "bars": say("Bars", "Арматура"),
    "cost": say("Cost", "Стоимость"),
    "steel": say("Working bars, t", "Рабочая арматура, т"),
    "marks": say("Marks", "Марки свай"),
    "cap_types": say("Cap types", "Типов ростверков"),
    "stratum": say("The tips stand in element", "Нижние концы свай — в ИГЭ"),
    "why": say(
        "What governs: why the next cheaper choice fails", "Что определяет выбор: почему не проходит более дешёвое"
    ),
    "at": say("at", "шаг"),
    "m": say("m", "м"),
    "mm": say("mm", "мм"),
    "count": say("pcs", "шт."),
    "A_s_x": say("along x", "вдоль x"),
    "A_s_y": say("along y", "вдоль y"),
    "A_s_top_x": say("top along x", "верхняя вдоль x"),
    "A_s_top_y": say("top along y", "верхняя вдоль y"),
    "A_s_bottom": say("bottom", "нижняя"),
    "A_s_top": say("top", "верхняя"),
    "least": say("nothing cheaper is offered", "более дешёвых вариантов не задано"),
    "cheapest": say("No candidate design is cheaper.", "Среди заданных вариантов более дешёвого решения нет."),
    "near": say(
        "Not every combination of candidates was compared, so a cheaper design may exist.",
        "Сравнены не все сочетания вариантов, поэтому возможно более дешёвое решение.",
    ),
    "not_found": say("NO DESIGN WAS FOUND FOR", "РЕШЕНИЕ НЕ НАЙДЕНО ДЛЯ"),
    "incomplete": say(
        "THE DESIGN IS NOT FULLY CHECKED: some required checks were not run (see above), and may change it.",
        "РЕШЕНИЕ ПРОВЕРЕНО НЕ ПОЛНОСТЬЮ: часть обязательных проверок не выполнена (см. выше) и может его изменить.",
    ),
    "failed": say("THE DESIGN DOES NOT PASS: see the verdicts above.", "РЕШЕНИЕ НЕ ПРОХОДИТ: см. итоги выше."),
}
# What stops a candidate, other than a check.
CAUSES = {
    "search.max_marks": say("over the limit on marks", "превышено число марок свай"),
    "search.max_cap_types": say("over the limit on cap types", "превышено число типов ростверков"),
    "search.bearing_stratum": say("the tips are not in the common stratum", "концы свай не в общем несущем слое"),
    "search.limits": say(
        "kept out by the limits on marks, cap types and the stratum",
        "не допускают ограничения по маркам, типам ростверков и несущему слою",
    ),
    "search.neighbours": say(
        "not tried: it has little more piling, if any, than one that settled too much among its neighbours",
        "не проверялся: объём свай меньше или немногим больше, чем у варианта, не прошедшего по осадкам",
    ),
    "search.area": say("lighter sets lack the required area, mm²", "более лёгкие не дают требуемой площади, мм²"),
    "search.bars": say("no set of bars gives the required area", "ни один набор стержней не даёт требуемой площади"),
    "levels": say("the pile does not fit the elevations", "свая не соответствует отметкам"),
    "size.V": say("its size cannot be found", "не удаётся определить размеры"),
}


def _layout(entry: Entry, lang: str) -> str:
    grid = entry["grid"] or {}
    count = f"{grid['n_x']}×{grid['n_y']}" if grid else f"{entry['piles']} {_WORDS['count'][lang]}"
    spacing = grid.get("spacing", entry["spacing"])
    shown = f"{format_number(spacing, lang)} {_WORDS['m'][lang]}" if isinstance(spacing, int | float) else spacing
    return f"{count}, {_WORDS['at'][lang]} {shown}" if spacing else count


def _bars(entry: Entry, lang: str) -> str:
    sets = (
        f"{_WORDS[key][lang]} {it['number']}Ø{it['diameter']:g} {_WORDS['at'][lang]} {it['spacing']:g}"
        for key, it in entry["bars"].items()
    )
    return ", ".join(sets) or "-"


def _choice(entry: Entry, choice: str, lang: str) -> str:
    if choice == "height":
        return f"{entry['size'][-1]} {_WORDS['mm'][lang]}"
    return shorten(entry["mark"]) if choice == "mark" else {"layout": _layout, "bars": _bars}[choice](entry, lang)


def _cause(entry: Entry, titles: Mapping[str, Mapping[str, str]], lang: str) -> str:
    if entry["check"] in CAUSES:
        return CAUSES[entry["check"]][lang]
    facts = [f"{WORDS[key][lang].lower()} {shorten(entry[key])}" for key in ("combination", "borehole") if entry[key]]
    if use := entry["utilisation"]:
        facts.insert(0, f"{WORDS['utilisation'][lang].lower()} {format_number(max(use, 1.001), lang, 4)}")
    title = titles.get(entry["check"], {}).get("title", entry["check"])
    return f"{title} — {WORDS[entry['status']][lang].lower()}" + (f" ({', '.join(facts)})" if facts else "")


def _why(entry: Entry, titles: Mapping[str, Mapping[str, str]], lang: str) -> Iterator[str]:
    for other in entry["cheaper"]:
        choice, cause = other["choice"], _cause(other, titles, lang)
        if other["check"] == "search.area":
            areas = ", ".join(f"{_WORDS[key][lang]} {area:.0f}" for key, area in entry["required"].items())
            yield f"{_WORDS[choice][lang]}: {cause}: {areas}"
        else:
            yield f"{_WORDS[choice][lang]} {_choice(other, choice, lang)}: {cause}"
    offered = ["mark", "layout", *(["height"] if entry["cap_type"] else [])]
    if missing := [it for it in offered if all(own["choice"] != it for own in entry["cheaper"])]:
        yield f"{', '.join(_WORDS[it][lang].lower() for it in missing).capitalize()}: {_WORDS['least'][lang]}"


def _row(entry: Entry, is_priced: bool, lang: str) -> dict[str, Any]:
    row = {
        "type": entry["cap_type"],
        "mark": entry["mark"],
        "layout": _layout(entry, lang),
        "size": "×".join(map(str, entry["size"])),
        "bars": _bars(entry, lang),
    } | ({"cost": _money(entry["cost"], lang)} if is_priced else {})
    return {"foundation": entry["name"]} | {_WORDS[key][lang]: it for key, it in row.items()}


def _money(cost: float, lang: str) -> str:
    return f"{cost:,.0f}".replace(",", " ") if cost >= 1000 else format_number(cost, lang, 4)


def told(account: Entry, status: str, titles: Mapping[str, Mapping[str, str]], lang: str) -> str:
    entries, is_priced = account["foundations"], account["is_priced"]
    totals = {
        _WORDS["cost"][lang]: _money(account["cost"], lang) if is_priced else None,
        WORDS["concrete"][lang]: format_number(account["concrete"], lang, 5),
        _WORDS["steel"][lang]: format_number(account["steel"], lang, 3),
        _WORDS["marks"][lang]: ", ".join(map(shorten, account["marks"])),
        _WORDS["cap_types"][lang]: account["cap_types"],
        _WORDS["stratum"][lang]: account["stratum"],
    }
    lines = [f"{_WORDS['head'][lang]}:", "", *table([_row(it, is_priced, lang) for it in entries], lang), ""]
    lines += [f"{title}: {value}" for title, value in totals.items() if value]
    lines += ["", f"{_WORDS['why'][lang]}."]
    for entry in entries:
        lines += section(shorten(entry["name"]), _why(entry, titles, lang))[1:]
    if account["not_found"]:
        closing = f"{_WORDS['not_found'][lang]}: {', '.join(map(shorten, account['not_found']))}"
    elif status == "passed":
        closing = _WORDS["cheapest" if account["is_cheapest"] else "near"][lang]
    else:
        closing = _WORDS["incomplete" if status == "incomplete" else "failed"][lang]
    return "\n".join([*lines, "", closing])

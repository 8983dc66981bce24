"""The conclusion of a building's note: the verdict, whatever did not pass, and the piles that are adopted."""

from typing import Any

from pilecode.text import say
from pilecode.tools.report.appendix import ANCHOR
from pilecode.tools.report.composing import Composer, cell, lowered, prose, share
from pilecode.tools.report.data import settings
from pilecode.tools.report.document import Inline, Paragraph, Span
from pilecode.tools.report.precision import told_apart, written
from pilecode.tools.report.quantities import own_name
from pilecode.tools.report.requirements import MARKS, Listed
from pilecode.tools.report.site_checks import made, title_of
from pilecode.tools.report.site_inputs import named
from pilecode.tools.report.steps_note import troubles, worst
from pilecode.tools.site.text import WORDS
from pilecode.units import show_unit

Data = dict[str, Any]
_VERDICTS = {
    "passed": say(
        "The foundations pass the required checks that are listed in this note.",
        "Фундаменты удовлетворяют обязательным проверкам, перечисленным в настоящей записке.",
    ),
    "incomplete": say(
        "The calculation is INCOMPLETE: not every required check is made. None that was made fails.",
        "Расчёт НЕПОЛНЫЙ: выполнены не все обязательные проверки. Среди выполненных нарушений нет.",
    ),
    "failed": say("The foundations FAIL the required checks.", "Фундаменты НЕ УДОВЛЕТВОРЯЮТ обязательным проверкам."),
    "refused": say(
        "NO VERDICT: a required check could not be calculated.",
        "ВЫВОДА НЕТ: обязательную проверку не удалось рассчитать.",
    ),
}
_SAY = {
    "counts": say(" Foundations: {}; piles: {}.", " Фундаментов: {}; свай: {}."),
    "but waived": say(" Some checks are waived by the user.", " Часть проверок снята пользователем."),
    "adopted": say("Piles ({}): ", "Приняты сваи ({}): "),
    "examined": say("Piles examined ({}): ", "Рассмотрены сваи ({}): "),
    "size": say("d = {} m", "d = {} м"),
    "length": say("{} m below the cap", "длина ниже ростверка {} м"),
    "tip level": say("tip at level {}", "отметка острия {} м"),
    "tip depth": say("tip at a depth of {} m", "глубина острия {} м"),
    "count": say("{} in all", "{} шт."),
    "loads": say("Loads on one pile, with its weight", "Допускаемые и наибольшие нагрузки на сваю с учётом её веса"),
    "greatest": say(": at most {} ({}), with a limit of {}.", ": не более {} ({}) при предельном значении {}."),
    "no settlement": say("Settlement is not calculated.", "Осадка не рассчитана."),
    "governing": say("The governing check is: ", "Определяющая проверка — "),
    "used": say(" ({}); utilisation {}.", " ({}), коэффициент использования {}."),
    "detailing": say(
        " A rule of detailing that is met does not count as governing.",
        " Выполненные конструктивные требования определяющими не считаются.",
    ),
    "tests": say("Tests of piles. ", "Испытания свай. "),
    "no tests": say(
        "The project states none, and the clauses checked ({}) do not require static tests. The designer sets the "
        "number of control tests.",
        "По проверенным пунктам норм ({}) статические испытания не обязательны и в исходных данных не заявлены. Объём "
        "контрольных испытаний назначает проектировщик.",
    ),
    "open tests": say("Required, or not settled: {}. ", "Требуются либо вопрос не решён: {}. "),
    "doubts": say(
        "The result rests on provisions that no source confirms: {}. ",
        "Результат опирается на положения, не подтверждённые источником: {}. ",
    ),
    "outside": say("Outside the limits of a method:", "Выход за границы применимости:"),
    "appendix": say("The assumptions are in Appendix A.", "Принятые допущения приведены в приложении А."),
}
_HEADS = (
    say("Piles", "Сваи"),
    say("Check", "Проверка"),
    say("Allowed, kN", "Допускаемая, кН"),
    say("Greatest, kN", "Наибольшая, кН"),
    say("Utilisation", "Коэффициент использования"),
)


def pile_name(foundation: Data, lang: str) -> str:
    pile = foundation["pile"]
    return str(pile.get("mark") or _SAY["size"][lang].format(written(pile.get("d"), lang)))


def by_pile(data: Data, lang: str) -> list[list[Data]]:
    alike: dict[tuple[str, str], list[Data]] = {}
    for foundation in data["foundations"]:
        alike.setdefault((foundation["pile"]["type"], pile_name(foundation, lang)), []).append(foundation)
    return list(alike.values())


def write_conclusion(page: Composer, data: Data, checks: list[Listed], outside: list[tuple[str, str]]) -> None:
    """`outside` are the warnings that a method is used outside its limits."""
    lang, foundations = page.lang, data["foundations"]
    verdict = _VERDICTS[data["status"]][lang] + _SAY["but waived"][lang] * bool(data["waived"])
    counts = _SAY["counts"][lang].format(len(foundations), sum(len(it["piles"]) for it in foundations))
    page.add(Paragraph([Span(verdict, "strong" if data["passed"] else MARKS[data["status"]]), counts]))
    fruitless = [it["name"] for it in foundations if it["search"] and not it["search"]["found"]]
    for key, names in (("omitted", data["omitted"]), ("nothing", fruitless)):
        page.add(*[Paragraph([Span(f"{WORDS[key][lang]}: ", "failed"), ", ".join(names), "."], "notice")] * bool(names))
    page.add(*(Paragraph(line, "notice") for line in troubles(checks, lang)))
    for group in _adopted(data, lang):
        names = named([it["name"] for it in group], data, lang)
        lead = _SAY["adopted" if data["passed"] else "examined"][lang]
        page.add(Paragraph([lead.format(names), _piles(group, data, lang)]))
    _write_loads(page, data)
    page.items(_deformations(data, lang))
    if governing := [it["governing"] | {"foundation": it["name"]} for it in foundations if it["governing"]]:
        check = worst([it | {"passed": it["status"] == "passed"} for it in governing])
        title = prose(lowered(title_of(check["check"], data)))
        used = _SAY["used"][lang].format(check["foundation"], share(check["utilisation"], lang))
        page.items([[_SAY["governing"][lang], *title, used, _SAY["detailing"][lang] * check["passed"]]])
    page.add(Paragraph([Span(_SAY["tests"][lang], "strong"), _tests(data, checks, lang).replace("`", "")]))
    page.add(*[Paragraph([Span(_SAY["outside"][lang], "warning")], "lead")] * bool(outside))
    page.items([names, *prose(text)] for names, text in outside)
    doubts: list[Inline] = [Span(_SAY["doubts"][lang].format(len(data["unconfirmed"])), "warning")]
    page.add(Paragraph([*doubts * bool(data["unconfirmed"]), Span(_SAY["appendix"][lang], link=ANCHOR)]))
    page.caution()


def _adopted(data: Data, lang: str) -> list[list[Data]]:
    """The foundations whose piles are alike in length and bars too."""
    alike: dict[tuple[object, ...], list[Data]] = {}
    for number, group in enumerate(by_pile(data, lang)):
        for it in group:
            made_of = (repr(it["pile"].get(key)) for key in settings("wording")["describing_pile"])
            alike.setdefault((number, written(it["length"], lang, "m"), *made_of), []).append(it)
    return list(alike.values())


def _range(values: list[Any], lang: str, unit: str = "m") -> str:
    known = sorted(it for it in values if it is not None)
    return " … ".join(dict.fromkeys(written(it, lang, unit) for it in (*known[:1], *known[-1:]))) or "–"


def _piles(group: list[Data], data: Data, lang: str) -> str:
    names, keys = {it["name"] for it in group}, settings("wording")["describing_pile"]
    part = next((it["part"] for it in data["stated"] if it["key"] in ("d", "mark")), None)
    stated = (it for it in data["stated"] if it["part"] == part and it["key"] in keys and names & {*it["foundations"]})
    words = [pile_name(group[0], lang), *dict.fromkeys(it["text"] for it in stated)]
    words.append(_SAY["length"][lang].format(_range([it["length"] for it in group], lang)))
    if all(it["levels"] and "tip" in it["levels"] for it in group):
        words.append(_SAY["tip level"][lang].format(_range([it["levels"]["tip"] for it in group], lang)))
    else:
        words.append(_SAY["tip depth"][lang].format(_range([it["pile"]["tip_depth"] for it in group], lang)))
    return "; ".join([*words, _SAY["count"][lang].format(sum(len(it["piles"]) for it in group))])


def _write_loads(page: Composer, data: Data) -> None:
    """Allowed loads differ with the borehole and the combination, so their range is given."""
    lang, rows, wanted = page.lang, [], settings("wording")["loads_on_pile"]
    for group in by_pile(data, lang):
        cells = [
            it for own in group for cells in (own["cells"], *own["cells_at_other_boreholes"].values()) for it in cells
        ]
        alike: dict[str, list[Data]] = {}
        for check in (check for it in cells for check in it["checks"] if check["demand"] is not None):
            if own_name(check["check"]) in wanted and data["legend"][check["check"]]["unit"] == "kN":
                alike.setdefault(check["check"], []).append(check)
        for name, checks in alike.items():
            utilisation = worst([it | {"passed": it["status"] != "failed"} for it in checks])["utilisation"]
            numbers = (
                _range([it["capacity"] for it in checks], lang, "kN"),
                written(max(it["demand"] for it in checks), lang),
            )
            outcome = cell(share(utilisation, lang), mark="failed" if utilisation is None or utilisation > 1 else "")
            rows.append(
                [cell(pile_name(group[0], lang)), cell(*prose(title_of(name, data))), *map(cell, numbers), outcome]
            )
    if rows:
        page.table([_SAY["loads"][lang]], [page.heads(*_HEADS)], rows, "llccc")


def _deformations(data: Data, lang: str) -> list[list[Inline]]:
    is_settled = made(data["foundations"], settings("wording")["settlement"])
    lines: list[list[Inline]] = [] if is_settled else [[_SAY["no settlement"][lang]]]
    for name in settings("wording")["deformations"]:
        if checks := [it for it in made(data["foundations"], name) if it["demand"] is not None]:
            check = max(checks, key=lambda it: it["demand"])
            about = data["legend"][check["check"]]
            numbers = told_apart(check["demand"], check["capacity"], lang)
            demand, limit = (f"{it}\u00a0{show_unit(about['unit'], lang)}".strip() for it in numbers)
            greatest = _SAY["greatest"][lang].format(demand, check["foundation"], limit)
            lines.append([*prose(about["title"].rpartition(": ")[2]), greatest])
    return lines


def _tests(data: Data, checks: list[Listed], lang: str) -> str:
    """What the checks about tests have found, and what the project says of them."""
    word = settings("wording")["tests"]
    about = [it for it in checks if word in own_name(it.id)]
    unsettled = [it for it in about if it.status not in ("passed", "not_applicable")]
    titles = "; ".join(f"{lowered(it.own_title)} [{it.source}] ({it.place})" for it in unsettled)
    stated = (it for it in data["stated"] if word in it["key"] or it["key"] == "capacity_source")
    said = " ".join(f"{it['title']} — {it['text']} ({named(it['foundations'], data, lang)})." for it in stated)
    if unsettled or said:
        return _SAY["open tests"][lang].format(titles) * bool(unsettled) + said
    sources = list(dict.fromkeys(it.source for it in about))
    document = sources[0].partition(", ")[0] if sources else ""
    clauses = [it.removeprefix(f"{document}, ") if place else it for place, it in enumerate(sources)]
    return _SAY["no tests"][lang].format(", ".join(clauses) or "–")

"""The brief note of a calculation made of steps, such as a pile with all its checks. It opens with the conclusion."""

from collections.abc import Iterator, Sequence

from pilecode.data import ResultData
from pilecode.surface.columns import governing
from pilecode.surface.wording import STATUS_WORDS, has_verdict
from pilecode.text import say
from pilecode.tools.report.appendix import write_appendix
from pilecode.tools.report.composing import lowered, prose, share
from pilecode.tools.report.data import settings
from pilecode.tools.report.document import Figure, Heading, Inline, Paragraph, Span
from pilecode.tools.report.givens import run_in, write_codes, write_inputs
from pilecode.tools.report.pictures import drawn
from pilecode.tools.report.quantities import own_name
from pilecode.tools.report.requirements import CAPTION, MARKS, Listed, listed_in, sides, verdict, write_listed
from pilecode.tools.report.verdicts import unconfirmed_lines, write_outside
from pilecode.tools.report.worked import Told, Worked
from pilecode.tools.report.writer import Writer

CONCLUSION = say("Conclusion", "Заключение")
_MOST_REFUSED = 3
_SAY = {
    "more": say(" and {} more", " и ещё проверок: {}"),
    "working": say("Calculation", "Расчёт"),
    "shown": say(
        "Each group of checks is worked for the one that governs. The next section has the outcomes of all.",
        "Для каждой группы проверок приведён расчёт определяющей. Результаты всех проверок даны в следующем разделе.",
    ),
    "also": say("Values are also taken from {}. ", "Отдельные величины приняты по {}. "),
    "bare": say("A citation that names no document is of {}.", "Ссылки без обозначения документа даны на {}."),
    "adopted": say("Adopted: ", "Принято: "),
    "examined": say("Examined: ", "Рассмотрено: "),
    "main": say("{}: {}; utilisation {}.", "{} (значение / предел): {}; коэффициент использования {}."),
    "unconfirmed": say("Unconfirmed by any source:", "Не подтверждено источником:"),
    "doubts": say(
        "The result rests on content that no source confirms: see Appendix A.",
        "Результат опирается на данные, не подтверждённые источником: см. приложение А.",
    ),
}


def has_steps(record: ResultData) -> bool:
    """Whether every check that was made is a required one, and some belong to steps."""
    made = {check["id"] for check in record["checks"]}
    is_listed = has_verdict(record) and made <= {check["id"] for check in record["required"]}
    return is_listed and any("." in check for check in made)


def formulas_for(check: str) -> int:
    """How many formulas are written out for a check. None, if its step is only listed."""
    counts: dict[str, int] = settings("wording")["formulas"]
    return counts.get(check.partition(".")[0], counts["otherwise"])


def worst(checks: Sequence[ResultData]) -> ResultData:
    return checks[governing([(it["passed"], it["utilisation"], False) for it in checks]) or 0]


def to_work(checks: Sequence[ResultData], key: str = "id") -> list[ResultData]:
    """Each check that fails, and the worst of each step. A rule of detailing needs no working."""
    wording, rivals = settings("wording"), dict[tuple[str, str], list[ResultData]]()
    for check in (it for it in checks if it["utilisation"] or not it["passed"]):
        step, name = check[key].partition(".")[0], own_name(check[key])
        for word in wording["checks_worked"].get(step, [""]):
            if word in name and formulas_for(step) and name not in wording["only_listed"]:
                rivals.setdefault((step, word), []).append(check)
    chosen = list(map(worst, rivals.values()))
    return [it for it in checks if not it["passed"] or it in chosen]


def about_citations(followed: Sequence[str], told: Told, lang: str) -> Paragraph:
    """The calculation's own document is the first that it follows. One cited without its year is not another."""
    others = sorted(it for it in told.documents if not any(own.startswith(it) for own in followed))
    also = _SAY["also"][lang].format(", ".join(others)) * bool(others)
    return Paragraph([also, _SAY["bare"][lang].format(followed[0])])


def write_steps(writer: Writer, record: ResultData, curves: Sequence[Figure]) -> None:
    lang, told, listed = writer.lang, Told(), listed_in(record, writer.lang)
    _write_conclusion(writer, record, listed)
    write_codes(writer, record["notices"])
    after_codes = len(writer.blocks)
    write_inputs(writer, only_given=True)
    writer.figures(drawn(writer.quantities, "inputs"))
    writer.section(_SAY["working"])
    writer.add(Paragraph([_SAY["shown"][lang]]))
    titles, heading = {it.id: it.group or it.title for it in listed}, ""
    is_alone = len(record["checks"]) == 1
    for check in record["checks"] if is_alone else to_work(record["checks"]):
        if heading != (heading := titles[check["id"]].replace("`", "")):
            writer.add(Heading(heading, 2))
        Worked(writer, told).check(
            check, settings("wording")["alone"] if is_alone else formulas_for(check["id"]) or formulas_for("")
        )
    followed = [it["document"][lang] for it in writer.trace["editions"]]
    writer.blocks.insert(after_codes, about_citations(followed, told, lang))
    writer.figures([*drawn(writer.quantities, "results"), *curves])
    writer.section(CAPTION)
    write_listed(writer, listed)
    taken = [notice["message"][lang] for notice in record["notices"] if notice["kind"] == "assumption"]
    write_appendix(writer, [("", it) for it in (*taken, *told.remarks)], [])
    if record["unconfirmed"]:
        writer.add(Paragraph([Span(_SAY["unconfirmed"][lang], "warning")], "lead"))
        writer.items(unconfirmed_lines(writer, record))


def _write_conclusion(writer: Writer, record: ResultData, listed: list[Listed]) -> None:
    lang = writer.lang
    writer.section(CONCLUSION)
    writer.add(verdict(record, lang))
    writer.add(*(Paragraph(line, "notice") for line in troubles(listed, lang)))
    _write_pile(writer, "adopted" if record["status"] == "passed" else "examined")
    unused = (notice["message"][lang] for notice in record["notices"] if notice["kind"] == "unused")
    writer.add(*(Paragraph(prose(text), "notice") for text in unused))
    if record["unconfirmed"]:
        writer.add(Paragraph([Span(_SAY["doubts"][lang], "warning")]))
    titles, main = {it.id: it.own_title for it in listed}, settings("wording")["concluding"]
    worked = [it for it in to_work(record["checks"]) if it["utilisation"] is not None]
    leading = worst(worked) if worked else None
    for check in (it for it in record["checks"] if it is leading or own_name(it["id"]) in main):
        if values := sides(check["demand"], check["capacity"], check["unit"], lang):
            writer.items(
                [prose(_SAY["main"][lang].format(titles[check["id"]], values, share(check["utilisation"], lang)))]
            )
    write_outside(writer, record)
    writer.caution()


def _write_pile(writer: Writer, lead: str) -> None:
    steps = (writer.steps[it] for it in settings("wording")["pile_in_conclusion"] if it in writer.steps)
    if line := [part for step in steps for part in (*run_in(writer, step), "; ")]:
        writer.add(Paragraph([_SAY[lead][writer.lang], *line[:-1], "."]))


def troubles(checks: Sequence[Listed], lang: str) -> Iterator[list[Inline]]:
    """The checks that did not pass: a line for each outcome. One fault may refuse dozens, so those are counted."""
    for status in ("refused", "failed", "not_run", "waived"):
        reasons: dict[tuple[Inline, ...], list[Listed]] = {}
        for check in (it for it in checks if it.status == status):
            reasons.setdefault(tuple(check.reason), []).append(check)
        line: list[Inline] = [Span(f"{STATUS_WORDS[status][lang]}. ", MARKS[status])]
        for reason, alike in reasons.items():
            named = alike if status != "refused" else alike[:_MOST_REFUSED]
            for place, check in enumerate(named):
                detail = "; ".join(filter(None, [check.place, check.values]))
                title = prose(lowered(check.plain_title) if place else check.plain_title)
                line += [*["; "] * bool(place), *title, *[f" ({detail})"] * bool(detail)]
            line += [_SAY["more"][lang].format(len(alike) - len(named))] * (len(alike) > len(named))
            line += [": «", *reason, "». "] if status == "waived" else [". ", *reason, " "]
        if reasons:
            yield line

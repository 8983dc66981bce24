"""The brief note of a calculation made of steps, such as a pile with all its checks. It opens with the conclusion."""

from collections.abc import Iterator, Sequence

from pilecode.data import ResultData
from pilecode.surface.wording import STATUS_WORDS, has_verdict
from pilecode.text import say
from pilecode.tools.report.appendix import write_appendix
from pilecode.tools.report.composing import lowered, prose, share
from pilecode.tools.report.data import settings
from pilecode.tools.report.document import Figure, Heading, Inline, Paragraph, Span
from pilecode.tools.report.givens import write_codes, write_inputs
from pilecode.tools.report.pictures import drawn
from pilecode.tools.report.quantities import own_name
from pilecode.tools.report.requirements import CAPTION, MARKS, Listed, listed_in, sides, verdict, write_listed
from pilecode.tools.report.verdicts import unconfirmed_lines, write_outside
from pilecode.tools.report.worked import Told, Worked
from pilecode.tools.report.writer import Writer

CONCLUSION = say("Conclusion", "Заключение")
_SAY = {
    "working": say("Calculation", "Расчёт"),
    "shown": say(
        "Each group of checks is worked for the one that governs. The next section has the outcomes of all.",
        "Для каждой группы проверок приведён расчёт определяющей. Результаты всех проверок даны в следующем разделе.",
    ),
    "main": say("{}: {}; utilisation {}.", "{} (значение / предел): {}; коэффициент использования {}."),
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


def to_work(checks: Sequence[ResultData], key: str = "id") -> list[ResultData]:
    """Each check that fails, and of each step the most utilised one. A rule of detailing needs no working."""
    listed, best = settings("wording")["only_listed"], dict[str, ResultData]()
    for check in (it for it in checks if it["utilisation"] is not None and it["passed"]):
        step = check[key].partition(".")[0]
        is_worked = formulas_for(step) and own_name(check[key]) not in listed
        if is_worked and (step not in best or check["utilisation"] > best[step]["utilisation"]):
            best[step] = check
    return [it for it in checks if not it["passed"] or it in best.values()]


def write_steps(writer: Writer, record: ResultData, curves: Sequence[Figure]) -> None:
    lang, told, listed = writer.lang, Told(), listed_in(record, writer.lang)
    _write_conclusion(writer, record, listed)
    write_codes(writer, record["notices"])
    write_inputs(writer, only_given=True)
    writer.figures(drawn(writer.quantities, "inputs"))
    writer.section(_SAY["working"])
    writer.add(Paragraph([_SAY["shown"][lang]]))
    titles, heading = {it.id: it.group or it.title for it in listed}, ""
    for check in to_work(record["checks"]):
        if heading != (heading := titles[check["id"]].replace("`", "")):
            writer.add(Heading(heading, 2))
        Worked(writer, told).check(check, formulas_for(check["id"]) or formulas_for(""))
    writer.figures([*drawn(writer.quantities, "results"), *curves])
    writer.section(CAPTION)
    write_listed(writer, listed)
    taken = [notice["message"][lang] for notice in record["notices"] if notice["kind"] == "assumption"]
    write_appendix(writer, [*taken, *told.remarks], [])
    if record["unconfirmed"]:
        writer.add(Paragraph([Span(_SAY["doubts"][lang].partition(":")[0] + ":", "warning")], "lead"))
        writer.items(unconfirmed_lines(writer, record))


def _write_conclusion(writer: Writer, record: ResultData, listed: list[Listed]) -> None:
    lang = writer.lang
    writer.section(CONCLUSION)
    writer.add(verdict(record, lang))
    writer.add(*(Paragraph(line, "notice") for line in troubles(listed, lang)))
    write_outside(writer, record)
    unused = (notice["message"][lang] for notice in record["notices"] if notice["kind"] == "unused")
    writer.add(*(Paragraph(prose(text), "notice") for text in unused))
    if record["unconfirmed"]:
        writer.add(Paragraph([Span(_SAY["doubts"][lang], "warning")]))
    titles, main = {it.id: it.own_title for it in listed}, settings("wording")["concluding"]
    worked = [it for it in to_work(record["checks"]) if it["utilisation"] is not None]
    governing = max(worked, key=lambda it: it["utilisation"], default=None)
    for check in (it for it in record["checks"] if it is governing or own_name(it["id"]) in main):
        if values := sides(check["demand"], check["capacity"], check["unit"], lang):
            writer.items(
                [prose(_SAY["main"][lang].format(titles[check["id"]], values, share(check["utilisation"], lang)))]
            )
    writer.caution()


def troubles(checks: Sequence[Listed], lang: str) -> Iterator[list[Inline]]:
    """For each outcome but a pass, the checks that have it. Those with one reason are named together."""
    for status in ("refused", "failed", "not_run", "waived"):
        reasons: dict[tuple[Inline, ...], list[str]] = {}
        for check in (it for it in checks if it.status == status):
            detail = "; ".join(filter(None, [check.place, check.values]))
            reasons.setdefault(tuple(check.reason), []).append(check.title + (f" ({detail})" if detail else ""))
        line: list[Inline] = [Span(f"{STATUS_WORDS[status][lang]}. ", MARKS[status])]
        for reason, (first, *rest) in reasons.items():
            line += [*prose("; ".join([first, *map(lowered, rest)])), ". ", *reason, " "]
        if reasons:
            yield line

"""The note's outcome: results, checks, checks not run, limits, and what is unconfirmed."""

import re

from pilecode.data import ResultData, TraceData
from pilecode.surface.wording import RELATIONS, VERDICTS, has_verdict, word
from pilecode.text import format_number, say
from pilecode.tools.report import maths
from pilecode.tools.report.composing import cell, prose, share
from pilecode.tools.report.document import Cell, Heading, Inline, Paragraph, Span
from pilecode.tools.report.givens import HEADS
from pilecode.tools.report.maths import Maths, Sign
from pilecode.tools.report.precision import rounded
from pilecode.tools.report.quantities import is_number, own_name
from pilecode.tools.report.requirements import write_required
from pilecode.tools.report.working import condition
from pilecode.tools.report.writer import Writer

_CHECK_HEADS = (
    say("Check", "Проверка"),
    say("Condition", "Условие"),
    say("Values", "Значения"),
    say("Utilisation", "Коэф. исп."),
    say("Verdict", "Вывод"),
)
_SAY = {
    "results": say("Results", "Результаты"),
    "checks": say("Checks", "Проверки"),
    "row": say(", governing row {}", ", определяющая строка {}"),
    "passed": say("Conclusion: all the checks that were made pass.", "Вывод: все выполненные проверки удовлетворены."),
    "failed": say("Conclusion: these checks FAIL: {}.", "Вывод: НЕ УДОВЛЕТВОРЕНЫ проверки: {}."),
    "none": say("No checks were made.", "Проверки не выполнялись."),
    "not run": say("Not checked:", "Не проверено:"),
    "needs": say("it is made when ", "проверяется, если "),
    "given": say(r"\1 is given", r"задано \1"),
    "rests": say(
        "Unconfirmed: the result rests on content that no source confirms.",
        "Результат опирается на данные, не подтверждённые источником.",
    ),
    "outside": say("Outside the method's limits:", "Выход за границы применимости:"),
    "unconfirmed": say("Unconfirmed content", "Неподтверждённые данные"),
    "confirmed": say(
        "The result rests on nothing that is marked as unconfirmed.",
        "Данные, отмеченные как неподтверждённые, в расчёте не использованы.",
    ),
    "limits": say("Limits of validity", "Условия применимости"),
    "met": say("met", "соблюдено"),
    "unmet": say("NOT MET", "НЕ СОБЛЮДЕНО"),
}


def write_results(writer: Writer, record: ResultData) -> None:
    writer.section(_SAY["results"])
    single = [name for name in record["results"] if name in writer.selection.roots and not writer.quantities.axis(name)]
    rows = [_result(writer, writer.steps[name]) for name in single]
    if rows:
        writer.table([], [writer.heads(*HEADS)], rows, "lcl")


def _result(writer: Writer, step: TraceData) -> list[Cell]:
    name = step["name"]
    value = writer.value(step) if is_number(step["value"]) else writer.quantities.words(step)
    return [Cell(writer.title(name)), cell(writer.symbol(name)) if writer.has_symbol(name) else cell(), cell(value)]


def write_checks(writer: Writer, record: ResultData) -> None:
    lang, checks = writer.lang, record["checks"]
    if checks:
        rows = [_check(writer, check) for check in checks]
        writer.table([_SAY["checks"][lang]], [writer.heads(*_CHECK_HEADS)], rows, "lcccc")
    failed = [check for check in checks if not check["passed"]]
    if failed:
        titles = "; ".join(writer.quantities.title(check["id"]) for check in failed)
        writer.add(Paragraph([Span(_SAY["failed"][lang].format(titles), "failed")]))
        reasons = (writer.quantities.rules[c["id"]].get("failure", {}).get(lang, c["reason"]) for c in failed)
        writer.items(prose(reason) for reason in reasons if reason)
    elif (checks or record["checks_not_run"]) and not has_verdict(record):
        writer.add(Paragraph([Span(_SAY["passed" if checks else "none"][lang], "strong")]))
    if record["checks_not_run"]:
        writer.add(Paragraph([_SAY["not run"][lang]], "lead"))
        writer.items(_not_run(writer, record, check) for check in record["checks_not_run"])
    if has_verdict(record):
        write_required(writer, record)
    write_outside(writer, record)
    _write_unconfirmed(writer, record)


def write_outside(writer: Writer, record: ResultData) -> None:
    lang = writer.lang
    if outside := [notice["message"][lang] for notice in record["notices"] if notice["kind"] == "limit"]:
        writer.add(Paragraph([Span(_SAY["outside"][lang], "warning")], "lead"))
        writer.items(map(prose, outside))


def _not_run(writer: Writer, record: ResultData, check: ResultData) -> list[Inline]:
    title = record.get("titles", {}).get(check["id"], {}).get(writer.lang, check["title"])
    when = re.sub(r"(?:given|задано)\(([\w.]+)\)", _SAY["given"][writer.lang], check["when"])
    when = re.sub(r"[^\W\d]+(?=[ (])", lambda found: word(found[0], writer.lang), when)
    return prose(f"{title} ({_SAY['needs'][writer.lang]}{when})")


def _check(writer: Writer, check: ResultData) -> list[Cell]:
    step_id = f"{check['id']}[{check['row']}]" if check["row"] else check["id"]
    definition, lang = writer.selection.definitions[step_id], writer.lang
    while definition.filled and definition.filled[0] == "val" and definition.filled[3] in writer.selection.definitions:
        definition = writer.selection.definitions[definition.filled[3]]
    is_one_of_many = len(writer.quantities.ids[check["id"]]) > 1
    title = [*writer.title(check["id"]), *([_SAY["row"][lang].format(check["row"])] if is_one_of_many else [])]
    form, filled = definition.form, definition.filled
    is_written = form and filled and (writer.full or form[0] in RELATIONS)
    values = cell(writer.notation.lay_out(filled)) if is_written and filled else cell("–")
    return [
        Cell([*title, *writer.cited([definition.step])], anchor=writer.define(check["id"])),
        cell(writer.notation.lay_out(form)) if is_written and form else cell("–"),
        values if check["demand"] is None else cell(compared(check, (form or ["<"])[0], lang)),
        cell(share(check["utilisation"], lang)),
        cell(VERDICTS[check["passed"]][lang], mark="passed" if check["passed"] else "failed"),
    ]


def compared(check: ResultData, sign: str, lang: str) -> Maths:
    """The two sides in the order of the condition, with the digits that tell them apart and the sign that is true."""
    left, right = (check["capacity"], check["demand"]) if sign[0] == ">" else (check["demand"], check["capacity"])
    if rounded(left) != rounded(right):
        left, right = rounded(left), rounded(right)
    digits = next((n for n in range(5, 11) if format_number(left, digits=n) != format_number(right, digits=n)), 0)
    true_sign = "=" if not digits else "<" if left < right else ">"
    sides = maths.number(left, lang, digits or 5), maths.amount(right, check["unit"], lang, digits or 5)
    return maths.joined(sides, Sign(true_sign))


def _write_unconfirmed(writer: Writer, record: ResultData) -> None:
    lang = writer.lang
    if not record["unconfirmed"]:
        writer.add(Paragraph([_SAY["confirmed"][lang]]))
        return
    writer.add(Heading(_SAY["unconfirmed"][lang], 2))
    writer.add(Paragraph([_SAY["rests"][lang]], "lead"))
    writer.items(unconfirmed_lines(writer, record))


def unconfirmed_lines(writer: Writer, record: ResultData) -> list[list[Inline]]:
    lang = writer.lang
    steps = {step["name"]: step for step in writer.steps.values() if step.get("evidence") == "unconfirmed"}
    lines = {
        (writer.quantities.title(name), writer.source(step)): [*writer.title(name), *writer.cited([step])[:2]]
        for name, step in steps.items()
    }
    # The notice names rules by id. Of it only what has no line here is kept, such as tables and their cells.
    ids = {writer.quantities.rules[name].get("id", name) for name in steps}
    names = ids | set(map(own_name, ids))
    notices = (
        n["message"][lang].removeprefix("Unconfirmed: ") for n in record["notices"] if n["kind"] == "unconfirmed"
    )
    parts = (part for notice in notices for part in notice.partition(": ")[2].removesuffix(".").split("; "))
    return [*lines.values(), *(prose(rest) for part in parts if (rest := _without_names(part, names)))]


def _without_names(part: str, names: set[str]) -> str:
    """What is left of one item of the notice: the rules behind a trigger, say, are not among the steps."""
    head, colon, listed = part.partition(" (")[0].rpartition(": ")
    left = [name for name in listed.split(", ") if name not in names]
    return "" if not left else f"{head}{colon}{', '.join(left)}" if colon and " (" not in part else part


def write_limits(writer: Writer) -> None:
    """Of a limit on each row: the first row that breaks it, else the first."""
    rows = []
    for name in writer.selection.order:
        if writer.quantities.rules[name]["role"] == "limit":
            step = min((writer.steps[i] for i in writer.selection.shown(name).values()), key=lambda s: s["value"])
            tested = step.get("conditions", [])[-1:]
            rows.append(
                [
                    Cell([*writer.title(name), *writer.cited([step])], anchor=writer.define(name)),
                    Cell([part for forms in tested for part in condition(writer, forms)]),
                    cell(
                        _SAY["met" if step["value"] else "unmet"][writer.lang], mark="" if step["value"] else "failed"
                    ),
                ]
            )
    if rows:
        writer.section(_SAY["limits"])
        writer.table([], [writer.heads(_CHECK_HEADS[0], _CHECK_HEADS[1], _CHECK_HEADS[4])], rows, "llc")

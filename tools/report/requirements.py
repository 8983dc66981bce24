"""The note's list of required checks, with the user's waivers."""

from pilecode.data import ResultData
from pilecode.surface.wording import STATUS_WORDS, computed_text, verdict_text
from pilecode.text import say
from pilecode.tools.report.composing import cell, prose, unbroken
from pilecode.tools.report.document import Cell, Inline, Mark, Paragraph, Span
from pilecode.tools.report.writer import Writer

_CAPTION = say("Required checks", "Обязательные проверки")
_HEADS = (say("Check", "Проверка"), say("Status", "Состояние"), say("Reason", "Пояснение"))
_AS_ABOVE = say("The same.", "То же.")
_MARKS: dict[str, Mark] = {
    "passed": "passed",
    "failed": "failed",
    "refused": "failed",
    "not_run": "warning",
    "waived": "warning",
}


def write_required(writer: Writer, record: ResultData) -> None:
    lang, rows, above = writer.lang, [], ""
    order = list(STATUS_WORDS)
    for check in sorted(record["required"], key=lambda check: (order.index(check["status"]), check["elsewhere"])):
        check = check | {key: text[lang] for key, text in record["required_texts"][check["id"]].items()}
        # A waiver is the user's own text, in which a backquote marks nothing.
        reason: list[Inline] = [check["reason"]] if check["status"] == "waived" else prose(check["reason"])
        if check["reason"] and check["reason"] == above and check["status"] != "waived":
            reason = [_AS_ABOVE[lang]]
        above, computed = check["reason"], computed_text(check, lang)
        if computed:
            reason += [" — ", Span(computed, "" if check["holds"] else "failed")]
        rows.append(
            [
                Cell([*prose(check["title"]), " ", Span(f"[{unbroken(check['source'])}]", "source")]),
                cell(STATUS_WORDS[check["status"]][lang], mark=_MARKS.get(check["status"], "")),
                Cell(reason),
            ]
        )
    if rows:
        writer.table([_CAPTION[lang]], [writer.heads(*_HEADS)], rows, "lcl")
    mark: Mark = "strong" if record["status"] in ("passed", "unchecked") else _MARKS.get(record["status"], "warning")
    writer.add(Paragraph([Span(verdict_text(record, lang), mark)]))

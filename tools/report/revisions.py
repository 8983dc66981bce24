"""Reports of an edition diff and of a revision's impact."""

from pilecode.surface.changes import KINDS, SUBSTANTIVE, Change, Diff, Impact, Shift
from pilecode.surface.wording import VERDICTS, show_result
from pilecode.text import say
from pilecode.tools.report import maths
from pilecode.tools.report.changes import Changes
from pilecode.tools.report.composing import Composer, cell, prose, share
from pilecode.tools.report.document import Cell, Document, Heading, Paragraph, Span

_SAY = {
    "diff": say("Comparison of editions", "Сравнение редакций"),
    "impact": say("Impact of a revision", "Влияние изменения норм"),
    "item": say("Rule or table", "Правило или таблица"),
    "where": say("Place", "Место"),
    "same": say("No differences.", "Различий нет."),
    "minor": say(
        "{}: {}; they move no value, and the full form lists them.", "{}: {}; на значения не влияет, см. полную форму."
    ),
    "files": say("Cases and records", "Расчёты и записи"),
    "quantity": say("Quantity or check", "Величина или проверка"),
    "cause": say("Because of", "Причина"),
    "unchanged": say("Unchanged.", "Без изменений."),
    "flips": say("VERDICT FLIPS", "ВЫВОД МЕНЯЕТСЯ"),
    "refused": say("Refused in {}: ", "Отказ в {}: "),
    "unreadable": say("Not compared: ", "Не сравнивался: "),
    "reached": say("Calculations reached", "Затронутые расчёты"),
    "none": say("No calculation is reached.", "Ни один расчёт не затронут."),
    "calculation": say("Calculation", "Расчёт"),
    "outputs": say("Results and checks", "Результаты и проверки"),
    "through": say("Through", "Через"),
}


def _finished(page: Composer, kind: str, old: str, new: str) -> Document:
    page.close()
    return Document(f"{old} → {new}", page.lang, page.blocks, _SAY[kind][page.lang], f"pilecode · {old} → {new}")


def _change(change: Change, words: Changes) -> list[Cell]:
    title = words.title(change)
    item = (
        cell(*prose(title), " ", Span(change.id, "source")) if words.lang != "ru" or not title else Cell(prose(title))
    )
    return [item, Cell(prose(words.place(change))), *map(cell, words.sides(change))]


def diff_report(diff: Diff, full: bool) -> Document:
    page, lang, words = Composer(diff.lang, full), diff.lang, Changes(diff)
    page.add(*(Paragraph([Span(caveat, "warning")]) for caveat in diff.caveats()))
    page.add(*([] if diff.changes else [Paragraph([_SAY["same"][lang]])]))
    head = [*page.heads(_SAY["item"], _SAY["where"]), cell(diff.old), cell(diff.new)]
    for kind, title in KINDS.items():
        changes = [change for change in diff.changes if change.kind == kind]
        if changes and (full or kind in SUBSTANTIVE):
            page.section(title)
            rows = [_change(change, words) for change in changes]
            page.table([], [head], rows, "llll")
        elif changes:
            page.add(Paragraph([_SAY["minor"][lang].format(title[lang], len(changes))], "note"))
    return _finished(page, "diff", diff.old, diff.new)


def _shift(shift: Shift, lang: str) -> list[Cell]:
    sides = []
    for place, value in enumerate((shift.old, shift.new)):
        if value is None or not shift.is_check:
            sides.append(cell("∅" if value is None else show_result(value, shift.unit, lang)))
        else:
            verdict = f"{VERDICTS[value][lang]} ({share(shift.utilisation[place], lang)})"
            sides.append(cell(verdict, mark="passed" if value else "failed"))
    name = cell(shift.name if shift.is_check else maths.symbol(shift.name))
    flipped = cell(*name.line, " ", Span(_SAY["flips"][lang], "failed"))
    return [flipped if shift.flips else name, *sides, cell("; ".join(shift.causes))]


def impact_report(impact: Impact, full: bool) -> Document:
    page, lang = Composer(impact.lang, full), impact.lang
    page.add(*(Paragraph([Span(caveat, "warning")]) for caveat in impact.caveats))
    if impact.files:
        page.section(_SAY["files"])
    head = [*page.heads(_SAY["quantity"]), cell(impact.old), cell(impact.new), *page.heads(_SAY["cause"])]
    for file in impact.files:
        page.add(Heading(file.file, 2))
        for edition, text in file.refusals.items():
            page.add(
                Paragraph([Span(_SAY["refused" if edition else "unreadable"][lang].format(edition), "failed"), text])
            )
        if file.shifts:
            page.table([], [head], [_shift(shift, lang) for shift in file.shifts], "lccl")
        elif not file.refusals:
            page.add(Paragraph([_SAY["unchanged"][lang]]))
    page.section(_SAY["reached"])
    keys = ("outputs", "through") if full else ("outputs",)
    rows = [
        [cell(Span(name, "code")), *(cell(", ".join(reach[key])) for key in keys)]
        for name, reach in impact.calculations.items()
    ]
    if rows:
        page.table([], [page.heads(*(_SAY[key] for key in ("calculation", *keys)))], rows, "l" * len(rows[0]))
    else:
        page.add(Paragraph([_SAY["none"][lang]]))
    return _finished(page, "impact", impact.old, impact.new)

"""The note's account of what was given: inputs, defaults, editions and assumptions."""

from pilecode.data import ResultData, TraceData
from pilecode.text import say
from pilecode.tools.report import maths
from pilecode.tools.report.composing import cell, lowered, prose
from pilecode.tools.report.document import Cell, Inline, Paragraph, Span
from pilecode.tools.report.quantities import is_number
from pilecode.tools.report.selection import INPUT_ORIGINS
from pilecode.tools.report.tabulating import tabulate
from pilecode.tools.report.writer import EQUALS, Writer

HEADS = (say("Quantity", "Величина"), say("Symbol", "Обозначение"), say("Value", "Значение"))
_SAY = {
    "inputs": say("Inputs", "Исходные данные"),
    "basis": say("Codes and assumptions", "Нормы и допущения"),
    "default": say("default", "по умолчанию"),
    "instead": say("given in place of its rule", "задано вместо расчёта"),
    "given": say("Given: ", "Задано: "),
    "codes": say("Codes", "Нормативные документы"),
    "follows": say("The calculation follows {}.", "Расчёт выполнен по {}."),
    "edition": say("edition", "редакция"),
    "dash": say("A dash: not given, or not needed.", "Прочерк: значение не задано или не потребовалось."),
}


def write_inputs(writer: Writer, only_given: bool = False) -> None:
    """The brief form leaves out the defaults that did not matter. With `only_given` the formulas name the others."""
    quantities, lang = writer.quantities, writer.lang
    writer.section(_SAY["inputs"])
    typed = {name: place for place, name in enumerate(_typed_names(quantities.inputs))}
    listed: dict[str, dict[str, dict[int, str]]] = {}
    single: dict[str, TraceData] = {}
    for name in sorted(quantities.ids, key=lambda name: typed.get(name, len(typed))):
        ids = {row: i for row, i in quantities.ids[name].items() if writer.steps[i]["origin"] in INPUT_ORIGINS}
        steps = [writer.steps[step_id] for step_id in ids.values()]
        if not steps or quantities.rules[name]["type"] == "rows":
            continue
        is_default = all(step["origin"] == "default" for step in steps)
        if is_default and not writer.full and (only_given or _is_idle(writer, steps)):
            continue
        if (axis := quantities.axis(name)) and not _is_default_of_a_step(writer, axis, steps):
            listed.setdefault(axis, {})[name] = ids
        else:
            single.setdefault(name if writer.full else f"{quantities.title(name)} {steps[0]['value']}", steps[0])
    if single and only_given:
        line = [part for step in single.values() for part in (*run_in(writer, step), "; ")]
        writer.add(Paragraph([_SAY["given"][lang], *line[:-1], "."]))
    elif single:
        writer.table([], [writer.heads(*HEADS)], [_single(writer, step) for step in single.values()], "lcl")
    for axis, columns in listed.items():
        tabulate(writer, axis, columns, is_input=True)
        writer.add(Paragraph(_legend(writer, columns), "note"))


def _is_idle(writer: Writer, steps: list[TraceData]) -> bool:
    """A default that no formula of the note reads, and that is a zero, a one or a no, or lies inside a call."""
    name = steps[0]["name"]
    is_neutral = all(not it["value"] or (is_number(it["value"]) and it["value"] == 1) for it in steps)
    return name not in writer.selection.reads and (is_neutral or "." in name)


def run_in(writer: Writer, step: TraceData) -> list[Inline]:
    name = step["name"]
    title = prose(lowered(writer.quantities.title(name)))
    if not is_number(step["value"]):
        return [*title, "\u00a0— ", writer.quantities.words(step), *_origin(writer, [step])]
    value = maths.row(writer.symbol(name), EQUALS, maths.amount(step["value"], step["unit"], writer.lang, 10))
    return [*title, " ", value, *_origin(writer, [step])]


def _is_default_of_a_step(writer: Writer, axis: str, steps: list[TraceData]) -> bool:
    """The rows that a step is made for are not the user's, and a default is the same in them all."""
    return axis not in writer.quantities.rules and all(step["origin"] == "default" for step in steps)


def _typed_names(inputs: object) -> list[str]:
    if isinstance(inputs, list):
        return list(dict.fromkeys(name for row in inputs[:50] for name in _typed_names(row)))
    return [n for key, value in inputs.items() for n in (key, *_typed_names(value))] if isinstance(inputs, dict) else []


def _origin(writer: Writer, steps: list[TraceData]) -> list[Inline]:
    marks = {"default" if step["origin"] == "default" else "given" for step in steps}
    is_instead = "given" in marks and writer.quantities.rules[steps[0]["name"]]["role"] == "rule"
    words = [
        _SAY[key][writer.lang] for key, holds in (("instead", is_instead), ("default", marks == {"default"})) if holds
    ]
    return [" ", Span(f"({words[0]})", "source")] if words else []


def _single(writer: Writer, step: TraceData) -> list[Cell]:
    name = step["name"]
    value = step["value"]
    shown = maths.amount(value, step["unit"], writer.lang, 10) if is_number(value) else writer.quantities.words(step)
    return [
        Cell(writer.title(name), anchor=writer.define(name)),
        cell(writer.symbol(name)) if writer.has_symbol(name) else cell(),
        cell(shown, *_origin(writer, [step])),
    ]


def _legend(writer: Writer, columns: dict[str, dict[int, str]]) -> list[Inline]:
    line: list[Inline] = []
    for name in filter(writer.has_symbol, columns):
        origin = _origin(writer, [writer.steps[step_id] for step_id in columns[name].values()])
        line += [writer.symbol(name), " — ", *prose(lowered(writer.quantities.title(name))), *origin, "; "]
    has_dashes = len({frozenset(ids) for ids in columns.values()}) > 1
    return [*line[:-1], *([". "] if line else []), *([_SAY["dash"][writer.lang]] if has_dashes else [])]


def write_codes(writer: Writer, notices: list[ResultData], title: str = "codes") -> None:
    lang = writer.lang
    writer.section(_SAY[title])
    editions = [f"{e['document'][lang]} ({_SAY['edition'][lang]} {e['id']})" for e in writer.trace["editions"]]
    about_editions = [notice["message"][lang] for notice in notices if notice["kind"] == "edition"]
    writer.add(Paragraph(prose(" ".join([_SAY["follows"][lang].format(", ".join(editions)), *about_editions]))))


def write_basis(writer: Writer, notices: list[ResultData]) -> None:
    write_codes(writer, notices, "basis")
    writer.items(prose(it["message"][writer.lang]) for it in notices if it["kind"] in ("assumption", "unused"))

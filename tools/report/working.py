"""The working: each step as formula, substitution, result and clause, and the rows as tables."""

from collections.abc import Iterator
from itertools import groupby

from pilecode.data import Form, TraceData
from pilecode.surface.wording import leaves
from pilecode.text import format_number, say
from pilecode.tools.report import maths
from pilecode.tools.report.composing import prose
from pilecode.tools.report.document import Equation, Inline, Paragraph, Span
from pilecode.tools.report.excerpts import arguments
from pilecode.tools.report.interpolation import interpolation
from pilecode.tools.report.maths import Maths
from pilecode.tools.report.quantities import is_number
from pilecode.tools.report.selection import INPUT_ORIGINS, Definition
from pilecode.tools.report.tabulating import MOST_COLUMNS, tabulate
from pilecode.tools.report.writer import EQUALS, Writer
from pilecode.units import show_unit

# In characters: an equation that fits beside its title, and the longest substitution of the brief form.
_SHORT, _LONGEST = 34, 260
_SAY = {
    "working": say("Calculation", "Расчёт"),
    "since": say("since ", "так как "),
    "not": say("since none of these holds: ", "так как не имеет места: "),
    "table": say("from ", "по "),
    "numerical": say("from the numerical solution", "из численного решения"),
    "solver": say(
        "Solved numerically; iterations: {iterations}, residual: {residual}.",
        "Решено численно; итераций: {iterations}, невязка: {residual}.",
    ),
    "empirical": say("The formula is empirical and gives {}.", "Формула эмпирическая, результат в {}."),
    "solve": say("the root of the equation", "корень уравнения"),
    "minimize": say("the value that minimises", "значение, при котором минимально"),
    "maximize": say("the value that maximises", "значение, при котором максимально"),
    "in row": say(", row {}", ", строка {}"),
    "columns": say("The values in the next table:", "Величины следующей таблицы:"),
    "row": say("Row {}: ", "Строка {}: "),
}


def write_working(writer: Writer) -> None:
    """Row quantities wait until a single value reads one of them, so that they come in as few tables as can be."""
    quantities, selection = writer.quantities, writer.selection
    writer.section(_SAY["working"])
    waiting: list[str] = []
    for name in filter(lambda name: _is_worked(writer, name), selection.order):
        if quantities.axis(name):
            waiting.append(name)
            continue
        due = _due(writer, name, waiting)
        _write_rows(writer, [other for other in waiting if quantities.axis(other) in due])
        waiting = [other for other in waiting if quantities.axis(other) not in due]
        _write_step(writer, quantities.ids[name][0])
    _write_rows(writer, waiting)


def _is_worked(writer: Writer, name: str) -> bool:
    rule, steps = writer.quantities.rules[name], writer.selection.shown(name).values()
    is_computed = any(writer.steps[step_id]["origin"] not in INPUT_ORIGINS for step_id in steps)
    return is_computed and rule["role"] not in ("check", "limit") and rule["type"] != "rows"


def _due(writer: Writer, name: str, waiting: list[str]) -> set[str]:
    """The rows that must be shown before a quantity."""
    axes: set[str] = set()
    readers = [name]
    for reader in readers:
        for axis in {writer.quantities.axis(read) for read in writer.selection.reads[reader] if read in waiting} - axes:
            axes.add(axis)
            readers += [other for other in waiting if writer.quantities.axis(other) == axis]
    return axes


def _lead(writer: Writer, name: str, steps: list[TraceData]) -> list[Inline]:
    call = writer.trace.get("calls", {}).get(name.rpartition(".")[0])
    is_output = writer.steps[next(iter(writer.quantities.ids[name].values()))]["origin"] == "output"
    context: list[Inline] = (
        [" ", Span(f"({call[writer.lang]})".replace("`", ""), "source")] if call and not is_output else []
    )
    return [*writer.title(name), *context, *lead_citation(writer, steps)]


def lead_citation(writer: Writer, steps: list[TraceData]) -> list[Inline]:
    """A table that is named as the value's basis is not cited as well."""
    return writer.cited(step | {"clause": ""} if _cites_its_table(writer, step) else step for step in steps)


def _cites_its_table(writer: Writer, step: TraceData) -> bool:
    number = writer.trace["tables"][step["table"]].get("number") if "table" in step else None
    return step.get("clause") == f"table {number}" and "note" not in step


def equalities(writer: Writer, own: TraceData, definition: Definition) -> Maths:
    """Symbol = formula = numbers = value, without a side that repeats another."""
    step, form, filled = definition.step, definition.form, definition.filled
    sides = [writer.symbol(own["name"])]
    if form and filled and form[0] not in ("num", "word", "bool") and "goal" not in step:
        is_logical = not is_number(own["value"])
        written = writer.notation.lay_out(form)
        sides.append(maths.bracketed(written) if is_logical and form[0] != "sym" else written)
        numbers = writer.notation.lay_out(filled, "" if "empirical_unit" in step else own["unit"])
        is_telling = filled[0] != "val" and _has_numbers(filled) and filled != form
        if is_telling and (writer.full or maths.width(numbers) <= _LONGEST):
            sides.append(maths.bracketed(numbers) if is_logical else numbers)
    elif between := interpolation(step):
        sides.append(writer.notation.lay_out(between))
    sides = sides[1:] if writer.is_titled(own["name"]) and not writer.full else sides
    return maths.joined({maths.plain(side): side for side in [*sides, writer.value(own)]}.values(), EQUALS)


def _has_numbers(filled: Form) -> bool:
    return any(leaf[0] == "val" and is_number(leaf[1]) for leaf in leaves(filled))


def condition(writer: Writer, forms: TraceData) -> list[Inline]:
    written, numbers = (writer.notation.lay_out(forms[key]) for key in ("form", "filled"))
    return [written, " ", maths.bracketed(numbers)] if _has_numbers(forms["filled"]) else [written]


def _conditions(writer: Writer, definition: Definition) -> list[Inline]:
    line: list[Inline] = []
    for holds, group in groupby(definition.conditions, lambda forms: forms["holds"]):
        line.append(_SAY["since" if holds else "not"][writer.lang])
        line += [part for forms in group for part in (*condition(writer, forms), "; ")]
    return line[:-1]


def basis(writer: Writer, step: TraceData, with_arguments: bool = True) -> list[Inline]:
    """Where a value with no formula comes from."""
    if "table" in step:
        named = {key: value for key, value in writer.trace["tables"][step["table"]].items() if key != "clause"}
        table = writer.source(named if "number" in named else writer.trace["tables"][step["table"]], is_table=True)
        link = Span(table, link=writer.anchor("table", step["table"]))
        return [_SAY["table"][writer.lang], link, *(arguments(writer, step) if with_arguments else [])]
    return [_SAY["numerical"][writer.lang]] if step["origin"] == "output" else []


def _notes(writer: Writer, steps: list[TraceData]) -> Iterator[Paragraph]:
    lang, texts = writer.lang, []
    for step in steps:
        texts += [remark[lang] for remark in step.get("remarks", ())]
        if unit := step.get("empirical_unit"):
            texts.append(_SAY["empirical"][lang].format(show_unit(unit, lang)))
    return (Paragraph(prose(text), "note") for text in dict.fromkeys(texts))


def _write_step(writer: Writer, step_id: str) -> None:
    own, definition = writer.steps[step_id], writer.selection.definitions[step_id]
    name, step, lang = own["name"], definition.step, writer.lang
    lead, place = _lead(writer, name, [step if "clause" in step else own]), writer.define(name)
    lead = [*lead, _SAY["in row"][lang].format(own["row"])] if len(writer.quantities.ids[name]) > 1 else lead
    if own["origin"] == "solver":
        solved = own.get("solver", {"iterations": 0, "residual": 0})
        how = _SAY["solver"][lang].format_map(solved | {"residual": format_number(solved["residual"], lang, 2)})
        writer.add(Paragraph([*lead, ". ", how if solved["iterations"] else how.partition(";")[0] + "."], "", place))
    elif not writer.has_symbol(name):
        writer.add(Paragraph([*lead, ": ", writer.quantities.words(own), "."], "", place))
    else:
        sides, found, reasons = (
            equalities(writer, own, definition),
            basis(writer, step),
            _conditions(writer, definition),
        )
        after = [part for line in (found, reasons) if line for part in (", ", *line)]
        if "goal" in step and definition.form:
            writer.add(Paragraph([*lead, ": ", sides, *after, " — ", _SAY[step["goal"]][lang]], "lead", place))
            forms = (definition.form, definition.filled) if writer.full and definition.filled else (definition.form,)
            writer.add(*(Equation(writer.notation.lay_out(form)) for form in forms))
        elif not (definition.form or interpolation(step)) or (_is_short(sides) and name not in writer.selection.roots):
            writer.add(Paragraph([*lead, ": ", sides, *after, "."], "", place))
        else:
            writer.add(Paragraph([*lead, *after, ":"], "lead", place))
            writer.add(Equation(sides, f"({step['number']})" if "number" in step else ""))
    writer.add(*_notes(writer, [own, step]))


def _is_short(sides: Maths) -> bool:
    return maths.width(sides) <= _SHORT and not maths.is_tall(sides)


def _write_rows(writer: Writer, names: list[str]) -> None:
    quantities = writer.quantities
    tables: dict[str, dict[str, dict[int, str]]] = {}
    for name in names:
        tables.setdefault(quantities.axis(name), {})[name] = writer.selection.shown(name)
    for axis in list(tables):
        _join_owners(writer, axis, tables)
    for axis, columns in sorted(tables.items(), key=lambda table: max(map(names.index, table[1]))):
        if len({row for ids in columns.values() for row in ids}) == 1:
            for ids in columns.values():
                _write_step(writer, *ids.values())
            continue
        writer.add(Paragraph([_SAY["columns"][writer.lang]], "lead"))
        for name in columns:
            _write_column(writer, name)
        if shown := {name: ids for name, ids in columns.items() if quantities.rules[name]["type"] != "solver"}:
            tabulate(writer, axis, shown)


def _join_owners(writer: Writer, axis: str, tables: dict[str, dict[str, dict[int, str]]]) -> None:
    """Move the columns of the rows above into this table, if they fit and no value is lost by it."""
    above = writer.quantities.axis(axis) if axis in writer.quantities.rules else ""
    if axis not in tables or above not in tables or len(tables[above]) + len(tables[axis]) > MOST_COLUMNS:
        return
    if any(read in tables[axis] for name in tables[above] for read in writer.selection.reads[name]):
        return
    rows = {row for ids in tables[axis].values() for row in ids}
    owners = {row: owner for row, owner in writer.quantities.owners(axis).items() if row in rows}
    if {row for ids in tables[above].values() for row in ids} <= set(owners.values()):
        moved = {name: {r: ids[o] for r, o in owners.items() if o in ids} for name, ids in tables.pop(above).items()}
        tables[axis] = moved | tables[axis]


def _idleness(writer: Writer, step_id: str) -> tuple[bool, bool]:
    """The row to work is one that contributes, and if the column is read from a table, one between its cells."""
    return not writer.steps[step_id]["value"], not interpolation(writer.selection.definitions[step_id].step)


def _write_column(writer: Writer, name: str) -> None:
    """What a column is, each way in which it is found, and one row worked for each way that is printed or in full."""
    selection = writer.selection
    ways: dict[str, str] = {}
    for step_id in sorted(selection.shown(name).values(), key=lambda it: _idleness(writer, it)):
        step = selection.definitions[step_id].step
        if writer.steps[step_id]["origin"] not in INPUT_ORIGINS:
            ways.setdefault(repr((selection.definitions[step_id].form, step.get("table"), step.get("cases"))), step_id)
    definitions = [selection.definitions[step_id] for step_id in ways.values()]
    every = [selection.definitions[step_id].step for step_id in selection.shown(name).values()]
    line: list[Inline] = [writer.symbol(name), " — "] if writer.has_symbol(name) else []
    line += _lead(writer, name, every)
    found = {repr(way): way for way in (_way(writer, name, definition) for definition in definitions)}
    # Some of the ways without the others would seem to hold in every row.
    for place, way in enumerate(found.values() if all(found.values()) else ()):
        line += ["; " if place else ": ", *way]
    writer.add(Paragraph([*line, "."], "item", writer.define(name)), *_notes(writer, every))
    for step_id, definition in zip(ways.values(), definitions, strict=True):
        own = writer.steps[step_id]
        is_printed = definition.form and "number" in definition.step
        if not writer.full and not (own["value"] and (is_printed or interpolation(definition.step))):
            continue
        if own["origin"] not in ("output", "solver") and (
            definition.conditions or (definition.form or [0])[0] != "sym"
        ):
            after = [
                p
                for part in (basis(writer, definition.step), _conditions(writer, definition))
                if part
                for p in (", ", *part)
            ]
            worked = [_SAY["row"][writer.lang].format(own["row"]), equalities(writer, own, definition), *after]
            writer.add(Paragraph(worked, "note"))


def _way(writer: Writer, name: str, definition: Definition) -> list[Inline]:
    form = definition.form
    if not form:
        return basis(writer, definition.step, with_arguments=False)
    if "goal" in definition.step:
        return [_SAY[definition.step["goal"]][writer.lang], " ", writer.notation.lay_out(form)]
    is_explained = writer.full or all(leaf[2] in writer.selection.reads for leaf in leaves(form) if leaf[0] == "sym")
    written = writer.notation.lay_out(form)
    if (
        not is_explained
        or (form[0] in ("word", "bool") and not writer.full)
        or maths.plain(written) == maths.plain(writer.symbol(name))
    ):
        return []
    is_logical = writer.quantities.rules[name]["type"] == "boolean"
    return [written if is_logical else maths.row(writer.symbol(name), EQUALS, written)]

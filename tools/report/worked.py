"""One check worked as an engineer would: the formulas nearest to it, each with "where" and its symbols.

A calculation of many steps has hundreds of quantities, and rows for each combination. This follows the single values
behind the row that governs, and shows a given number of formulas. What lies deeper is given as a value with its clause.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

from pilecode.data import Form, ResultData, TraceData
from pilecode.surface.wording import RELATIONS, is_folded, leaves, under_fold
from pilecode.text import say
from pilecode.tools.report import maths
from pilecode.tools.report.composing import lowered, prose, share
from pilecode.tools.report.data import settings
from pilecode.tools.report.document import Cell, Equation, Inline, Paragraph, Span
from pilecode.tools.report.interpolation import interpolation
from pilecode.tools.report.precision import written
from pilecode.tools.report.quantities import is_number, own_name
from pilecode.tools.report.selection import Definition
from pilecode.tools.report.tabulating import tabulate
from pilecode.tools.report.verdicts import compared
from pilecode.tools.report.working import basis, equalities, lead_citation
from pilecode.tools.report.writer import EQUALS, Writer
from pilecode.units import show_unit

# In characters: a formula that stands in the line of its title, and the longest working that is written out.
_IN_LINE, _SHORT_WORKING = 90, 45
_SAY = {
    "where": say("where ", "где "),
    "with": say("Here ", "Здесь "),
    "solved": say(": solved numerically.", ": решение численное."),
    "row": say(", row {}", ", строка {}"),
    "taken": say(" (taken by default)", " (принято по умолчанию)"),
    "holds": say("The condition is met", "Условие выполняется"),
    "fails": say("The condition is NOT MET", "Условие НЕ ВЫПОЛНЯЕТСЯ"),
    "share": say("; utilisation {}.", "; коэффициент использования {}."),
}


@dataclass
class Told:
    """What a note has already said, and the remarks that it keeps for its appendix, each with its clause."""

    values: set[tuple[str, ...]] = field(default_factory=set)
    documents: set[str] = field(default_factory=set)
    # By remark, the quantities that it is about.
    titles: dict[str, dict[str, None]] = field(default_factory=dict)

    @property
    def remarks(self) -> list[str]:
        named = (([*titles], remark) for remark, titles in self.titles.items())
        return [f"{'; '.join([titles[0], *map(lowered, titles[1:])])}. {remark}" for titles, remark in named]


def _without_filters(form: Form) -> Form:
    """Which rows a sum takes is seen from its terms, and so is a value of another row."""
    if form[:2] == ["call", "other"]:
        return _without_filters(form[2])
    if form[:1] == ["over"] and form[4:]:
        form = [*form[:3], None, *form[4:]]
    return form if form[:1] == ["in"] else [_without_filters(it) if isinstance(it, list) else it for it in form]


class Worked:
    def __init__(self, writer: Writer, told: Told) -> None:
        self.writer, self.told, self.steps, self.lang = writer, told, writer.steps, writer.lang
        self._opened: set[str] = set()

    def check(self, check: ResultData, most: int, only_limit: bool = False) -> None:
        """With at most `most` formulas. `only_limit` works what the demand is compared with, and gives no verdict."""
        own = f"{check['id']}[{check['row']}]" if check["row"] else check["id"]
        form, filled = self._comparison(own)
        sides = self._read(filled) if filled else []
        if only_limit:
            sides = [it for it in sides if math.isclose(self.steps[it]["value"], check["capacity"] or 0)] or sides
        self._open(sides, most)
        for side in sides:
            self._write(side)
        self._say(self._explained(sides, {}), "with")
        if not only_limit:
            self._verdict(check, own, form)

    def _comparison(self, step_id: str) -> tuple[Form | None, Form | None]:
        """The inequality behind a check, which may only repeat the verdict of a call."""
        step = self.steps[step_id]
        if "form" in step and step["form"][0] in RELATIONS:
            return step["form"], step["filled"]
        inner = [it[3] for it in leaves(step["filled"]) if it[0] == "val"] if "form" in step else []
        verdicts = [it for it in inner if it in self.steps and isinstance(self.steps[it]["value"], bool)]
        return self._comparison(verdicts[0]) if len(verdicts) == len(inner) == 1 else (None, None)

    def _verdict(self, check: ResultData, step_id: str, form: Form | None) -> None:
        writer, lang = self.writer, self.lang
        title = writer.own_title(check["id"])
        line: list[Inline] = [*prose(title), *writer.cited([self.steps[step_id]]), ": "]
        if form and not any(writer.is_titled(it[2]) for it in leaves(form) if it[0] == "sym"):
            line += [writer.notation.lay_out(form), "; "]
        line += [compared(check, (form or ["<"])[0], lang), ". "] if check["demand"] is not None else []
        line += [Span(_SAY["holds"][lang], "strong") if check["passed"] else Span(_SAY["fails"][lang], "failed")]
        line += ["." if check["utilisation"] is None else _SAY["share"][lang].format(share(check["utilisation"], lang))]
        writer.add(Paragraph(line))

    def _read(self, filled: Form) -> list[str]:
        read = (leaf[3] for leaf in leaves(filled) if leaf[0] == "val" and leaf[3] in self.steps)
        return [it for it in dict.fromkeys(read) if self._is_number(it)]

    def _is_number(self, step_id: str) -> bool:
        return self.writer.quantities.rule_of(step_id)["type"] in ("number", "integer")

    def _source(self, step_id: str) -> str:
        """The step that finds a value which others only hand on, as the greatest of several or a sum of one."""
        while True:
            step, (form, filled) = self.steps[step_id], self.writer.selection.trimmed(step_id)
            if not form or not filled or "goal" in step:
                return step_id
            read = self._read(filled)
            if form[0] != "sym":
                is_handed_on = "number" not in step and (is_folded(step) or form[0] == "over" or "clause" not in step)
                same = (it for it in read if (self.steps[it]["value"], self.steps[it]["unit"]) == _amount(step))
                read = list(same) if is_handed_on and step["value"] else []
            if not read:
                return step_id
            step_id = read[0]

    def _definition(self, step_id: str) -> Definition:
        """Without a formula where the value alone is enough."""
        source = self._source(step_id)
        step, (form, filled) = self.steps[source], self.writer.selection.trimmed(source)
        if step["name"].endswith(tuple(settings("wording")["value_only"])):
            return Definition(step)
        if step["origin"] == "output":
            solvers = [it for it in step["uses"] if self.steps[it]["origin"] == "solver"]
            return Definition(step, reads=tuple(solvers))
        if step["origin"] == "solver":
            given = self.writer.selection.arguments(step, False)
            return Definition(step, reads=tuple(it for it in given if self._is_number(it) and self.steps[it]["value"]))
        if not form or not filled or not step["value"] or "goal" in step or not self._read(filled):
            return Definition(step)
        form = _without_filters(form)
        if is_folded(step) and maths.width(self.writer.notation.lay_out(form)) > _SHORT_WORKING:
            printed = (
                it for it in under_fold(self.steps, source) if "number" in self.steps[it] and self._is_number(it)
            )
            return Definition(step, reads=tuple(printed)[:1])
        is_long = is_folded(step) and maths.width(self.writer.notation.lay_out(filled)) > 2 * _SHORT_WORKING
        return Definition(step, form, form if is_long else filled, reads=tuple(self._read(filled)))

    def _key(self, step_id: str) -> tuple[str, ...]:
        step = self.steps[step_id]
        value = f"{step['value']:.6g}" if is_number(step["value"]) else repr(step.get("solver"))
        return self.writer.quantities.symbol(step["name"]), value, step["unit"]

    def _parted(self, reads: tuple[str, ...] | list[str]) -> tuple[list[str], dict[str, dict[int, str]]]:
        """The single values, and the columns that are read in several rows."""
        columns: dict[str, dict[int, str]] = {}
        for it in reads:
            columns.setdefault(self.steps[it]["name"], {})[self.steps[it].get("row", 0)] = it
        single = [it for ids in columns.values() if len(ids) == 1 for it in ids.values()]
        return single, {name: ids for name, ids in columns.items() if len(ids) > 1}

    def _followed(self, definition: Definition) -> list[str]:
        """Of each column one row: that which gives the value, else one that is interpolated, else the weightiest."""
        single, columns = self._parted(definition.reads)

        def weight(row: int) -> tuple[bool, bool, float]:
            ids = [ids[row] for ids in columns.values() if row in ids]
            values = [self.steps[it]["value"] for it in ids]
            is_between = any(interpolation(self.steps[self._source(it)]) for it in ids)
            return definition.step["value"] in values, is_between and all(values), abs(math.prod(values))

        return [*single, *(ids[max(ids, key=weight)] for ids in columns.values())]

    def _open(self, sides: list[str], most: int) -> None:
        """Choose what to write out, the nearest first. Of workings: the sides of the check, and one under them."""
        self._opened, queue, met = set(), [(it, 0) for it in sides], set(self.told.values)
        deepest = 1
        for step_id, depth in queue:
            if self._key(step_id) in met:
                continue
            met.add(self._key(step_id))
            definition = self._definition(step_id)
            if interpolation(definition.step):
                self._opened.add(step_id)
            elif most > 0 and definition.reads and (depth <= deepest or not self._is_minor(definition)):
                deepest = 0 if depth and self._is_minor(definition) else deepest
                most -= bool(definition.form or definition.step["origin"] == "solver")
                self._opened.add(step_id)
                queue += [(it, depth + 1) for it in self._followed(definition)]

    def _is_minor(self, definition: Definition) -> bool:
        is_wanted = own_name(definition.step["name"]) in settings("wording")["shown_workings"]
        return bool(definition.form) and is_folded(definition.step) and not is_wanted

    def _write(self, step_id: str, is_row: bool = False) -> None:
        if step_id not in self._opened or self._key(step_id) in self.told.values:
            return
        self._opened.remove(step_id)
        writer, own, definition = self.writer, self.steps[step_id], self._definition(step_id)
        step, (single, columns) = definition.step, self._parted(definition.reads)
        for used in self._followed(definition):
            self._write(used, used not in single)
        is_solver = step["origin"] == "solver"
        if not (definition.form or is_solver or "table" in step):
            return
        self._tell(step_id, step)
        lead = [*self._title(own), *([_SAY["row"][self.lang].format(own["row"])] if is_row and "table" in step else [])]
        lead += [*lead_citation(writer, [step if "clause" in step else own]), *self._basis(step)]
        place, glosses = writer.define(own["name"]), self._explained(single, columns)
        if is_solver:
            writer.add(Paragraph([*lead, _SAY["solved"][self.lang]], "", place))
        else:
            sides = equalities(writer, own, definition)
            length = maths.width(sides) + sum(
                len(it if isinstance(it, str) else getattr(it, "text", "")) for it in lead
            )
            if "number" in step or length > _IN_LINE:
                number = f"({step['number']})" if "number" in step else ""
                writer.add(Paragraph([*lead, ":"], "lead", place), Equation(sides, number))
            else:
                writer.add(Paragraph([*lead, ": ", sides, "," if glosses else "."], "", place))
        self._say(glosses, "with" if is_solver else "where")
        self._tabulate(columns)

    def _title(self, own: TraceData) -> list[Inline]:
        return prose(self.writer.own_title(own["name"]))

    def _basis(self, step: TraceData) -> list[Inline]:
        found = basis(self.writer, step)
        return [", ", *found] if found else []

    def _tell(self, step_id: str, source: TraceData) -> None:
        self.told.values.add(self._key(step_id))
        if "document" in source and self.writer.source(source):
            self.told.documents.add(source["document"][self.lang])
        title, clause = self.writer.own_title(source["name"]), self.writer.clause(source)
        for remark in source.get("remarks", ()):
            self.told.titles.setdefault(f"{remark[self.lang]} [{clause}]", {})[title] = None

    def _explained(self, single: list[str], columns: dict[str, dict[int, str]]) -> list[list[Inline]]:
        parts = [*self._glosses(single)]
        for name, ids in columns.items():
            if (
                key := (self.writer.quantities.symbol(name), self.writer.quantities.title(name))
            ) not in self.told.values:
                self.told.values.add(key)
                sources = [self.steps[self._source(it)] for it in ids.values()]
                found = basis(self.writer, sources[-1], with_arguments=False)
                parts.append(
                    [self.writer.symbol(name), *self._about(name, sources), *([", ", *found] if found else [])]
                )
        return parts

    def _say(self, parts: list[list[Inline]], word: str) -> None:
        if parts:
            line = [piece for part in parts for piece in (*part, "; ")][:-1]
            self.writer.add(Paragraph([_SAY[word][self.lang], *line, "."], "note"))

    def _about(self, name: str, sources: list[TraceData]) -> list[Inline]:
        title = lowered(self.writer.own_title(name))
        return [*([] if self.writer.is_titled(name) else [" — ", *prose(title)]), *lead_citation(self.writer, sources)]

    def _glosses(self, single: list[str]) -> Iterator[list[Inline]]:
        for step_id in single:
            if self._key(step_id) not in self.told.values and self._is_number(step_id):
                own, source = self.steps[step_id], self.steps[self._source(step_id)]
                self._tell(step_id, source)
                value = maths.row(self.writer.symbol(own["name"]), EQUALS, self.writer.value(own))
                taken = [_SAY["taken"][self.lang]] if source["origin"] == "default" else []
                yield [value, *self._about(own["name"], [source]), *self._basis(source), *taken]

    def _tabulate(self, columns: dict[str, dict[int, str]]) -> None:
        """Rows that are read from the code's tables are listed with what they were read at."""
        quantities, read_at = self.writer.quantities, dict[tuple[str, str], dict[int, str]]()
        axes = {quantities.axis(name): len(ids) for name, ids in columns.items()}
        # Of strata and the sublayers that lie under them, the latter.
        owners = {quantities.axis(it) for it in axes if it in quantities.rules}
        axis = max(axes, key=lambda it: (it not in owners, axes[it]), default="")
        columns = {name: ids for name, ids in columns.items() if quantities.axis(name) == axis}
        for row, step_id in (it for ids in columns.values() for it in ids.items()):
            for name, at in self.steps[self._source(step_id)].get("at", {}).items():
                if is_number(at["value"]):
                    read_at.setdefault((name, at["unit"]), {})[row] = written(at["value"], self.lang, at["unit"])
        if read_at:
            tabulate(self.writer, axis, columns, read_at=[(self._head(*key), it) for key, it in read_at.items()])

    def _head(self, name: str, unit: str) -> Cell:
        shown = show_unit(unit, self.lang)
        return Cell([maths.symbol(self.writer.quantities.symbol("", name)), f", {shown}" if shown else ""])


def _amount(step: TraceData) -> tuple[object, str]:
    return step["value"], step["unit"]

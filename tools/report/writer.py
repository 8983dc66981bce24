"""The state of one calculation note while it is written: how its symbols, values and sources are set."""

from collections.abc import Iterable
from itertools import dropwhile

from pilecode.data import Citing, Form, TraceData
from pilecode.plan import is_working
from pilecode.surface.wording import EVIDENCE, mark_of, source
from pilecode.tools.report import maths
from pilecode.tools.report.composing import Composer, prose, unbroken
from pilecode.tools.report.document import Cell, Inline, Span
from pilecode.tools.report.maths import Linked, Maths, Sign
from pilecode.tools.report.precision import rounded, rounded_form
from pilecode.tools.report.quantities import Quantities, is_number
from pilecode.tools.report.selection import Selection
from pilecode.units import show_unit

EQUALS = Sign("=")


class _Rounding(maths.Notation):
    def lay_out(self, form: Form, result_unit: str = "") -> Maths:
        return super().lay_out(rounded_form(form), result_unit)


class Writer(Composer):
    def __init__(self, quantities: Quantities, full: bool) -> None:
        super().__init__(quantities.lang, full)
        self.quantities, self.trace, self.steps = quantities, quantities.trace, quantities.steps
        self.selection = Selection(quantities, full)
        self.notation = (maths.Notation if full else _Rounding)(self.lang, self._leaf, self._option)
        self._defined: set[str] = set()

    def _leaf(self, leaf: Form, plain: Maths) -> Maths:
        if leaf[0] == "sym":
            return self.symbol(leaf[2], leaf[1])
        name = self.steps[leaf[3]]["name"] if leaf[3] in self.steps else ""
        return maths.Words(self.quantities.option(name, leaf[1])) if isinstance(leaf[1], str) else plain

    def _option(self, subject: Form, word: str) -> str:
        return self.quantities.option(subject[2], word) if subject[0] == "sym" else word

    def symbol(self, name: str, printed: str = "") -> Maths:
        """Linked to its definition."""
        plain = maths.symbol(self.quantities.symbol(name, printed))
        if name not in self.quantities.rules:
            return plain
        return Linked(plain, self.anchor("q", name), self.quantities.title(name).replace("`", ""))

    def define(self, name: str) -> str:
        """The anchor of a quantity, for the first place that asks."""
        is_first = name not in self._defined
        self._defined.add(name)
        return self.anchor("q", name) if is_first else ""

    def has_symbol(self, name: str) -> bool:
        """Options and conditions are known by their titles. Only the full form has formulas that name them."""
        return self.full or self.quantities.rules[name]["type"] in ("number", "integer")

    def title(self, name: str) -> list[Inline]:
        return prose(self.quantities.title(name))

    def is_titled(self, name: str) -> bool:
        """Whether its title stands in formulas, for want of a symbol."""
        return self.quantities.symbol(name).startswith("«")

    def own_title(self, name: str) -> str:
        """Without the titles of the calls that it lies in."""
        parts, calls = self.quantities.title(name).split(": "), self.trace.get("calls", {}).values()
        titles = {it[self.lang] for it in calls}
        return ": ".join([*dropwhile(titles.__contains__, parts[:-1]), parts[-1]])

    def value(self, step: TraceData) -> Maths:
        if is_number(step["value"]) and self.quantities.rules[step["name"]]["type"] != "row":
            return maths.amount(
                step["value"] if self.full else rounded(step["value"], step["unit"]), step["unit"], self.lang
            )
        return maths.Words(self.quantities.words(step))

    def bare(self, step: TraceData, noise: float = 0) -> Inline:
        """For a cell under a heading with the unit. A number below `noise` is what rounding left of a zero."""
        value = step["value"]
        if not is_number(value) or self.quantities.rules[step["name"]]["type"] == "row":
            return self.quantities.words(step)
        digits = 10 if step["origin"] == "given" else 5
        value = value if self.full or step["origin"] == "given" else rounded(value, step["unit"])
        number = maths.number(value if abs(value) >= noise else 0, self.lang, digits)
        text = maths.plain(number)
        return number if "^" in text else text

    def column_head(self, name: str, is_definition: bool = False) -> Cell:
        unit = show_unit(self.quantities.rules[name]["unit"], self.lang)
        line = [self.symbol(name), *([f", {unit}"] if unit else [])] if self.has_symbol(name) else self.title(name)
        return Cell(line, anchor=self.define(name) if is_definition else "")

    def source(self, citation: Citing, is_table: bool = False) -> str:
        """The document is named only where it is not the calculation's own."""
        is_foreign = citation.get("document") != self.trace["editions"][0]["document"]
        return unbroken(source(citation, is_foreign, is_table)[self.lang])

    def clause(self, citation: Citing) -> str:
        """With its document, as an appendix lists it."""
        return source(citation)[self.lang]

    def cited(self, steps: Iterable[TraceData]) -> list[Inline]:
        """The clauses of some steps. The brief form names their evidence only where it is unconfirmed."""
        steps = list(steps)
        marks = dict.fromkeys(step["evidence"] for step in steps if "evidence" in step and not is_working(step))
        parts = [*dict.fromkeys(filter(None, map(self.source, steps)))]
        marked = (it for it in steps if it.get("checked") or (self.full and "evidence" in it and not is_working(it)))
        parts += dict.fromkeys(mark_of(step)[self.lang] for step in marked if step["evidence"] != "unconfirmed")
        line: list[Inline] = [" ", Span(f"[{'; '.join(parts)}]", "source")] if parts else []
        return line + ([" ", Span(EVIDENCE["unconfirmed"][self.lang], "warning")] if "unconfirmed" in marks else [])

    def row_heads(self, axis: str, rows: Iterable[int]) -> list[list[Cell]]:
        """The number of each row, and its name if any has one."""
        labels = self.quantities.labels(axis)
        return [[Cell([str(row)]), *([Cell([labels.get(row, "")])] if labels else [])] for row in rows]

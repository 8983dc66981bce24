"""One rule, limit, check or call, as a paragraph or a few."""

from collections.abc import Iterator

from pilecode.data import Citing
from pilecode.plan import Body, Branch, Call, Lookup, Spec, Term, branches_of, is_working, term_of
from pilecode.surface.wording import mark_of, source
from pilecode.tools.book.formulas import Formulas, parted
from pilecode.tools.book.naming import Naming, anchor
from pilecode.tools.book.tables import axis_title, heading_of, table_name
from pilecode.tools.report import maths
from pilecode.tools.report.composing import unbroken
from pilecode.tools.report.document import Block, Cell, Equation, Fold, Inline, Paragraph, Span, Table
from pilecode.units import show_unit

# In characters: a formula that stands on the line of its title.
_SHORT = 24


def citation(cited: Citing, lang: str, *keys: str) -> list[Inline]:
    """The mark, and those parts of the source that the heading above does not give."""
    if is_working(cited):
        return []
    mark, is_doubtful = mark_of(cited)[lang], cited.get("evidence") == "unconfirmed"
    parts = [unbroken(source({key: cited[key] for key in keys if key in cited})[lang]), "" if is_doubtful else mark]
    line: list[Inline] = [" ", Span(f"[{'; '.join(filter(None, parts))}]", "source")] if any(parts) else []
    return [*line, " ", Span(mark, "warning")] if is_doubtful else line


def readings(naming: Naming, cited: Citing, near: Spec | None = None) -> list[list[Inline]]:
    return [
        [Span(naming.say(key), "strong"), *naming.prose(cited[key][naming.lang], near)]
        for key in ("remark", "assumption")
        if key in cited
    ]


def reason(naming: Naming, cited: Citing) -> list[Block]:
    """Reasons are written in English only, so another page folds them, and keeps only those of doubtful rules."""
    if "reason" not in cited or is_working(cited):
        return []
    if naming.lang == "en":
        return [Paragraph([naming.say("reason"), *naming.prose(cited["reason"])], "note")]
    is_doubtful = cited.get("evidence") == "unconfirmed"
    return [Fold([Span(naming.say("reason"), "source")], [Paragraph([cited["reason"]], "note")])] * is_doubtful


def call_blocks(naming: Naming, call: Call) -> Iterator[Block]:
    topic_id, _, name = call["id"].rpartition(".")
    title, formulas = naming.library.topic(topic_id).entries[name].data["title"][naming.lang], Formulas(naming)
    lead = [Span(naming.flat(title), "strong"), naming.say("step"), *citation(call, naming.lang, "number", "note")]
    yield Paragraph(lead, "lead", anchor(call["id"]))
    for spec in naming.contents.passed[call["id"]].values():
        body = next((branch["body"] for branch in branches_of(spec["body"])), spec["body"])
        if body["kind"] == "formula":
            named = naming.symbol(spec) or naming.flat(naming.quoted(naming.title(spec)))
            yield Paragraph([named, " = ", *formulas.value(body["term"], spec)], "item")
    yield from (Paragraph(line, "note") for line in (formulas.legend(), *readings(naming, call)) if line)
    yield from reason(naming, call)


class Provision:
    def __init__(self, naming: Naming, spec: Spec) -> None:
        self.naming, self.spec, self.lang, self.say = naming, spec, naming.lang, naming.say
        self.formulas = Formulas(naming, spec)

    def blocks(self) -> Iterator[Block]:
        spec, naming = self.spec, self.naming
        yield from {"limit": self._limit, "check": self._check}.get(spec["role"], self._rule)()
        yield from (Paragraph(line, "note") for line in (self.formulas.legend(), *readings(naming, spec, spec)) if line)
        yield from reason(naming, spec)

    def _lead(self, *rest: Inline, kind: str = "", has_number: bool = True) -> Paragraph:
        spec, naming = self.spec, self.naming
        title = [
            Span(it, "strong") if isinstance(it, str) else it for it in naming.prose(naming.title(spec), spec, True)
        ]
        unit = show_unit(spec["unit"], self.lang)
        line = [*([self.say(kind)] if kind else []), *title, *([f", {unit}"] if unit else [])]
        if rows := naming.own_rows(spec):
            line += [Span(self.say("per").format(naming.quoted(naming.title(rows))), "source")]
        keys = ("number", "note") if has_number else ("note",)
        line += [*rest, *citation(spec, self.lang, *keys)]
        if context := naming.context(spec):
            line += [Span(f" — {naming.flat(context)}", "source")]
        return Paragraph(line, "lead", anchor(spec["id"]))

    def _rule(self) -> Iterator[Block]:
        spec, body = self.spec, self.naming.contents.as_written(self.spec["body"])
        if body["kind"] == "cases":
            yield self._lead()
            head = [Cell([self.say("condition")]), Cell([self.say("value")])]
            yield Table([head], list(self._cases(body["branches"], "")), "ll")
        elif body["kind"] == "formula" and spec["type"] in ("number", "integer"):
            equation = self.formulas.equation(spec, self.formulas.maths(body["term"]))
            if maths.width(equation) <= _SHORT and "number" not in spec:
                yield self._lead(": ", equation, *self._empirical(body))
            else:
                yield self._lead(*self._empirical(body), has_number=False)
                yield Equation(equation, f"({spec['number']})" if "number" in spec else "")
        else:
            yield self._lead(": ", *self._value(body))

    def _cases(self, branches: list[Branch], above: str) -> Iterator[list[Cell]]:
        """A case within a case is numbered under it."""
        for place, branch in enumerate(branches, 1):
            number, body = f"{above}{place}.", self.naming.contents.as_written(branch["body"])
            condition = self.formulas.condition(branch["when"]) if branch["when"] else [self.say("otherwise")]
            value = [Span(self.say("see cases"), "source")] if body["kind"] == "cases" else self._value(body)
            value += citation(branch["cited"], self.lang, "document", "clause", "number", "note")
            value += [part for line in readings(self.naming, branch["cited"], self.spec) for part in (". ", *line)]
            if self.lang == "en" and "reason" in branch["cited"]:
                value += [" ", self.say("reason"), branch["cited"]["reason"]]
            yield [Cell(["\u2003" * above.count(".") + f"{number}\u00a0", *condition]), Cell(value)]
            yield from self._cases(branches_of(body), number)

    def _value(self, body: Body) -> list[Inline]:
        spec, formulas, symbol = self.spec, self.formulas, self.naming.symbol(self.spec)
        named: list[Inline] = [symbol, " — "] if symbol else []
        match body["kind"]:
            case "formula" if symbol:
                return [formulas.equation(spec, formulas.maths(body["term"])), *self._empirical(body)]
            case "formula":
                return formulas.value(body["term"], spec)
            case "lookup":
                return [*named, *self._lookup(body)]
            case "refuse":
                return [Span(self.say("refused"), "failed"), *self._text(body["message"]["text"][self.lang])]
            case "search":
                ends = [self.say("from"), formulas.maths(body["from"]), self.say("to"), formulas.maths(body["to"])]
                return [*named, self.say(body["goal"]), formulas.maths(body["term"]), *ends]
            case "solver":
                return [self.say("solver"), *parted((formulas.value(it["term"]) for it in body["arguments"]), "; ")]
            case "each":
                return [self.say("each"), *self.naming.in_text(self.naming.specs[body["rows"]])]
            case "count" if formulas.is_condition(body["term"]):
                return [self.say("those rows"), *formulas.condition(body["term"])]
            case "count" if body["term"][0] != "ref" or "id" in self.naming.specs[body["term"][1]]:
                return [self.say("so many"), formulas.maths(body["term"])]
        return [self.say("by solver")]

    def _empirical(self, body: Body) -> list[Inline]:
        if body["kind"] != "formula" or "unit" not in body:
            return []
        units = self.formulas.assumed_units(body["term"])
        result = [[self.say("result in") + show_unit(body["unit"], self.lang)]] if body["unit"] else []
        return [self.say("empirical"), *parted([*units, *result], "; "), ")"]

    def _lookup(self, body: Lookup) -> list[Inline]:
        table, arguments = self.naming.contents.plan["tables"][body["table"]], []
        for argument in body["arguments"]:
            term, title = argument["term"], axis_title(self.naming, table, argument["name"])
            value = heading_of(self.naming, table, term[1]) if term[0] == "word" else self.formulas.value(term)
            is_worded = term[0] == "word" or (term[0] == "ref" and self.naming.specs[term[1]]["type"] == "word")
            is_worded = is_worded and not (term[0] == "word" and term[1][:1].isdigit())
            arguments.append([*title, ": ", *value] if title and not is_worded else value)
        name = Span(table_name(self.naming, table), link=anchor(f"table.{table['id']}"))
        return [self.say("by table"), name, " (", *parted(arguments, "; "), ")"]

    def _text(self, text: str) -> list[Inline]:
        return self.naming.prose(text, self.spec)

    def _limit(self) -> Iterator[Block]:
        first, *rest = branches_of(self.spec["body"])
        if self.spec["is_conditional"]:
            assert first["when"]
            when: list[Inline] = [self.say("if"), *self.formulas.condition(first["when"]), self.say("then")]
            first, *rest = branches_of(first["body"])
        else:
            when = []
        assert first["when"]
        yield self._lead(": ", *when, *self.formulas.condition(first["when"]), kind="limit")
        broken = rest[0]["body"]
        if broken["kind"] == "refuse":
            yield Paragraph([self.say("else refused"), *self._text(broken["message"]["text"][self.lang])], "note")
        elif broken["kind"] == "formula":
            yield Paragraph([self.say("else warned"), *self._text(broken["warning"]["text"][self.lang])], "note")

    def _gated(self) -> tuple[list[Inline], Body]:
        """When a check applies, and what it then requires."""
        body, gates = self.spec["body"], list[Term]()
        while body["kind"] == "cases":
            gates += filter(None, [body["branches"][0]["when"]])
            body = body["branches"][0]["body"]
        conditions = (self.formulas.condition(gate, "and" if gates[1:] else "") for gate in gates)
        return parted(conditions, f" {self.say('and')} "), body

    def _check(self) -> Iterator[Block]:
        spec, (when, body) = self.spec, self._gated()
        yield self._lead(kind="required" if "is_required" in spec else "check", has_number="keep_sides" not in body)
        if when:
            yield Paragraph([self.say("applies"), *when, "."], "item")
        if "keep_sides" in body:
            yield Equation(self.formulas.maths(term_of(body)), f"({spec['number']})" if "number" in spec else "")
        else:
            yield Paragraph([self.say("requires"), *self.formulas.condition(term_of(body)), "."], "item")

    def as_not_made(self) -> list[Cell]:
        spec, when = self.spec, self._gated()[0] or [self.say("always")]
        title = [*self._text(self.naming.title(spec)), *citation(spec, self.lang, "document", "clause", "number")]
        legend = [", ", *self.formulas.legend()] if self.formulas.legend() else []
        return [
            Cell(title, anchor=anchor(spec["id"])),
            Cell([*when, *legend]),
            Cell(self._text(spec["cannot"][self.lang])),
        ]

"""Formulas as mathematics and conditions as sentences, with a legend of what they read."""

from collections.abc import Iterable, Sequence

from pilecode.data import Form
from pilecode.plan import ROW_FINDERS, Spec, Term, asks_for_retired, subterms, term_of, walk
from pilecode.surface.wording import symbolic
from pilecode.tools.book.naming import Naming
from pilecode.tools.report import maths
from pilecode.tools.report.document import Inline
from pilecode.tools.report.maths import Maths, Sign
from pilecode.tools.vocabulary.glossary import glossary
from pilecode.units import show_unit


def parted(lines: Iterable[Sequence[Inline]], between: str) -> list[Inline]:
    return [part for line in lines for part in (between, *line)][1:]


class Formulas:
    """Sets the terms of one rule, and remembers the symbols in them."""

    def __init__(self, naming: Naming, spec: Spec | None = None) -> None:
        self.naming, self.specs, self.spec, self.say = naming, naming.specs, spec, naming.say
        self._notation = maths.Notation(naming.lang, self._leaf, self._option)
        self._read: dict[str, Spec] = {}
        # The chosen rows through which values are read. Each is marked by one more star.
        self._rows: dict[str, Spec] = {}
        # Sets of rows by symbol, and those over which a function ranges without naming them.
        self._sets: dict[str, Spec] = {}
        self._ranged: dict[str, Spec] = {}
        self._functions: dict[str, None] = {}

    def value(self, term: Term, of: Spec | None = None) -> list[Inline]:
        """A term that gives the value of `of`."""
        if term[0] == "word":
            return self.naming.prose(self.naming.option(of, term[1]) if of else self.naming.word(term[1]), of, True)
        if term[0] == "ref" and not self.naming.symbol(self.specs[term[1]]):
            return self._named(term)
        if term[0] == "over" and term[1] in ROW_FINDERS:
            wanted = [[self.maths(part)] for part in term[5:]]
            among = [self.say("among"), *self.naming.in_text(self.specs[term[2]])]
            where = [[self.say("in which"), *self.condition(term[4])]] if term[4] else []
            return parted([parted([[self.say(term[1])], *wanted, among], " "), *where], ", ")
        return self.condition(term) if of and of["type"] == "boolean" else [self.maths(term)]

    def maths(self, term: Term) -> Maths:
        self._note_rows(term)
        return self._notation.lay_out(self._in_words(symbolic(term, self.specs)))

    def condition(self, term: Term, within: str = "") -> list[Inline]:
        if term[0] == "ref" and "wording" in self.specs[term[1]]:
            return self.condition(term_of(self.specs[term[1]]["body"]), within)
        if term[0] == "and" or term[0] == "or":
            parts = [it for it in term[1:] if not (it[0] == "not" and asks_for_retired(it[1], self.specs))]
            if len(parts) == 2 and all(part[0] in ("<", "<=") for part in parts):
                return [self.maths(term)] if term[0] == "and" or not within else ["(", self.maths(term), ")"]
            line = parted((self.condition(part, term[0]) for part in parts), f" {self.say(term[0])} ")
            return ["(", *line, ")"] if within and within != term[0] else line
        if term[0] == "not":
            if self._asks_if_given(term[1]):
                return [self.say("not given"), *self._named(term[1])]
            return [self.say("not"), *self.condition(term[1], "not")]
        if self._asks_if_given(term):
            return [self.say("given"), *self._named(term)]
        if term[0] == "over" and term[4]:
            line = [self.say(term[1]), *self.naming.in_text(self.specs[term[2]]), ": ", *self.condition(term[4])]
        elif chosen := self._choice(term):
            line = chosen
        else:
            return self._named(term) if term[0] == "ref" else [self.maths(term)]
        return ["(", *line, ")"] if within == "not" or (within and term[0] == "over") else line

    def is_condition(self, term: Term) -> bool:
        """Of what says how many rows there are."""
        if term[0] == "ref":
            return self.specs[term[1]]["type"] == "boolean"
        if term[0] == "over":
            return term[1] in ("any", "all")
        return term[0] not in ("num", "call", "index", "+", "-", "*", "/", "^")

    def assumed_units(self, term: Term) -> list[list[Inline]]:
        units = {part[1][1]: part[2] for part in walk(term) if part[0] == "in_unit"}
        shown = ((self.specs[name], show_unit(unit, self.naming.lang)) for name, unit in units.items())
        return [[*self.naming.in_text(spec), self.say("in unit") + unit] for spec, unit in shown]

    def _choice(self, term: Term) -> list[Inline]:
        """A test of which option a quantity has."""
        subject, *others = subterms(term) or [term]
        words = term[2] if term[0] == "in" else [other[1] for other in others if other[0] == "word"]
        if subject[0] != "ref" or not words or term[0] not in ("in", "same==", "same!="):
            return []
        titles = f"; {self.say('or')} ".join(self.naming.option(self.specs[subject[1]], word) for word in words)
        return [
            *self._named(subject),
            f" — {self.say('not')}" if term[0] == "same!=" else " — ",
            *self.naming.prose(f"({titles})" if words[1:] else titles, is_title=True),
        ]

    def _asks_if_given(self, term: Term) -> bool:
        return term[0] == "given" or (term[0] == "ref" and "presence" in self.specs[term[1]])

    def _named(self, term: Term) -> list[Inline]:
        assert term[0] == "ref" or term[0] == "given"
        self._note_rows(term)
        spec = self._seen(term[1])
        return [*self.naming.in_text(spec), *([self._stars(self.specs[term[3][1]]["symbol"])] if term[3] else [])]

    def _note_rows(self, term: Term) -> None:
        for part in walk(term):
            if (part[0] == "ref" or part[0] == "given") and part[3]:
                self._rows.setdefault((row := self.specs[part[3][1]])["symbol"], row)
            elif part[0] == "over":
                self._sets[self.specs[part[2]]["symbol"]] = self.specs[part[2]]

    def _stars(self, row: str) -> str:
        return "*" * (list(self._rows).index(row) + 1) if row in self._rows else ""

    def _seen(self, name: str) -> Spec:
        spec = self.specs[name.removeprefix("given:")]
        if self.naming.symbol(spec) and spec is not self.spec:
            self._read.setdefault(spec["symbol"] + self.naming.title(spec), spec)
        return spec

    def _leaf(self, leaf: Form, _: Maths) -> Maths:
        shown = self.naming.in_formula(self._seen(leaf[2]))
        stars = self._stars(leaf[1].rpartition(".")[0].rpartition(".")[2])
        return maths.row(shown, maths.Words(stars)) if stars else shown

    def _option(self, subject: Form, word: str) -> str:
        title = self.naming.option(self.specs[subject[2]], word) if subject[0] == "sym" else self.naming.word(word)
        return self.naming.flat(title)

    def _in_words(self, form: Form) -> Form:
        """With sets of rows under their titles. The functions of the rule language are noted for the legend."""
        if form[0] in ("sym", "num", "word", "bool", "pi"):
            return form
        if form[0] == "in":
            return ["in", self._in_words(form[1]), form[2]]
        form = [self._in_words(part) if isinstance(part, list) else part for part in form]
        if form[0] == "over":
            rows = self._sets.get(form[2])
            form[2] = self.naming.quoted(self.naming.title(rows)) if rows else form[2]
            if rows and (form[3] or form[4:]):
                self._ranged.setdefault(form[2], rows)
        if form[0] in ("call", "over") and form[1] in glossary()["functions"]:
            self._functions[form[1]] = None
        return form

    def legend(self) -> list[Inline]:
        naming, lines = self.naming, []
        for spec in self._read.values():
            title, unit = naming.title(spec), show_unit(spec["unit"], naming.lang)
            title = title[0].lower() + title[1:] if title[1:2].islower() else title
            lines.append([naming.in_formula(spec), " — ", *naming.prose(title, spec), *([f", {unit}"] * bool(unit))])
        lines += [[self._stars(name), self.say("of row"), *naming.in_text(row)] for name, row in self._rows.items()]
        lines += [[self.say("ranges over"), *naming.in_text(rows)] for rows in self._ranged.values()]
        explained = (glossary()["functions"][name].get("meaning") for name in self._functions)
        lines += [[meaning[naming.lang]] for meaning in explained if meaning]
        return [self.say("where"), *parted(lines, "; "), "."] if lines else []

    def equation(self, spec: Spec, value: Maths) -> Maths:
        symbol = self.naming.symbol(spec)
        return maths.row(symbol, Sign("="), value) if symbol else value

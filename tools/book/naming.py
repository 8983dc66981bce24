"""How a page names things: a number by its symbol, all else by its title, and nothing by its identifier."""

import re
from functools import cache
from importlib.resources import files
from typing import Any

from pilecode.plan import Spec, bodies
from pilecode.surface.knowledge import Library
from pilecode.surface.wording import GREEK
from pilecode.tools.book.contents import Contents, is_borrowed
from pilecode.tools.report import maths
from pilecode.tools.report.document import Inline, Span
from pilecode.tools.report.maths import Linked, Maths, Words
from pilecode.tools.vocabulary.glossary import Symbols, glossary, is_word, quoted
from pilecode.yaml_reader import parse_documents

# A name or setting in backquotes, an id, a value to be filled in, or a symbol with an index.
_MARKS = (
    r"`[^`]*`|\b[a-z][a-z0-9]+\.[a-z][a-z0-9_]+|(?:= )?\{[A-Za-z][\w.]*\}"
    r"|(?<![A-Za-z_])[A-Za-zΑ-ω][A-Za-z′]*\d*(?:_[A-Za-zΑ-ω0-9]+)+"
)
# In a Russian text, a bare English word is a name too.
_MARKED = {"en": re.compile(f"({_MARKS})"), "ru": re.compile(rf"({_MARKS}|\b[a-z]{{4,}}\b)")}


@cache
def wording() -> Any:
    return parse_documents(files(__package__).joinpath("wording.yaml").read_text("utf-8"), "wording.yaml")[0]


def anchor(item_id: str) -> str:
    return item_id.replace(".", "-")


class Naming:
    def __init__(self, contents: Contents, library: Library, lang: str) -> None:
        self.contents, self.specs, self.library, self.lang = contents, contents.specs, library, lang
        self._by_own_name = {
            name.rpartition(".")[2]: spec for name, spec in reversed(self.specs.items()) if "id" in spec
        }
        self._anchors = {*contents.entries, *contents.passed}
        # The titles of the words that head each table.
        self.headings: dict[str, dict[str, str]] = {}
        self._symbols = Symbols((spec["symbol"] for spec in contents.entries.values()), lang)

    def say(self, phrase: str) -> str:
        return str(wording()["phrases"][phrase][self.lang])

    def quoted(self, text: str) -> str:
        return quoted(text, self.lang)

    def origin(self, spec: Spec) -> Spec:
        """What a borrowed quantity stands for, if it stands for one other."""
        body = spec["body"]
        if "presence" in spec:
            return self.specs[spec["name"].removeprefix("given:")]
        if "chosen" in spec:
            body = next(part for part in bodies(body) if part["kind"] != "cases")
        if is_borrowed(spec) and body["kind"] == "formula" and body["term"][0] == "ref":
            return self.origin(self.specs[body["term"][1]])
        return spec

    def link(self, spec: Spec) -> str:
        spec = self.origin(spec)
        ids = (spec.get("call"), spec.get("id")) if is_borrowed(spec) else (spec.get("id"),)
        return next((anchor(it) for it in ids if it in self._anchors and it), "")

    def title(self, spec: Spec) -> str:
        spec = self.specs[spec["link"]] if "id" not in spec and "link" in spec else spec
        return spec["title"][self.lang].replace("`", "")

    def own_rows(self, spec: Spec) -> Spec | None:
        """The rows for which a rule is written, as against those for which a caller makes it."""
        rows = self.specs.get(spec["axis"])
        return rows if rows and rows["name"].rpartition(".")[0] == spec["name"].rpartition(".")[0] else None

    def context(self, spec: Spec) -> str:
        """The topic of a rule that a call brings in, as several may have one of that title."""
        return self.library.heading(spec["id"].rpartition(".")[0])["title"][self.lang] if "." in spec["name"] else ""

    def without_editions(self, text: str) -> str:
        """With the title of each shipped edition in place of its id."""
        for name, edition in self.library.editions.items():
            text = text.replace(name, edition.document[self.lang]) if edition.shipped else text
        return text

    def typeset(self, symbol: str) -> Maths | None:
        """None for a name that is a word."""
        shown = self._symbols.printed(symbol)
        return None if is_word(shown) else maths.symbol(shown)

    def symbol(self, spec: Spec) -> Maths | None:
        return self.typeset(spec["symbol"]) if spec["type"] in ("number", "integer") else None

    def in_formula(self, spec: Spec) -> Maths:
        symbol = self.symbol(spec)
        if symbol:
            return Linked(symbol, self.link(spec), self.title(spec))
        return Words(self.flat(self.quoted(self.title(spec))))

    def in_text(self, spec: Spec) -> list[Inline]:
        if self.symbol(spec):
            return [self.in_formula(spec)]
        title, link = self.prose(self.quoted(self.title(spec)), spec, is_title=True), self.link(spec)
        return [Span(part, link=link) if isinstance(part, str) else part for part in title]

    def option(self, spec: Spec, word: str) -> str:
        """An option that has no title goes by the page's own words."""
        title = spec.get("options", {}).get(word, {}).get(self.lang, word)
        return self.word(word) if title == word else title.replace("`", "")

    def word(self, word: str) -> str:
        if self.lang == "ru":
            word = glossary()["words"].get(word, word)
        return word if "_" in word and self.typeset(word) else word.replace("_", " ")

    def flat(self, text: str) -> str:
        """For a place that takes no index, which then joins its letter."""
        parts = self.prose(text, is_title=True)
        return "".join(
            it if isinstance(it, str) else it.text if isinstance(it, Span) else maths.plain(it) for it in parts
        ).replace("_", "")

    def prose(self, text: str, near: Spec | None = None, is_title: bool = False) -> list[Inline]:
        """A rule's text, with the names in it as the page has them. A title quotes no other title."""
        line: list[Inline] = []
        for place, part in enumerate(_MARKED[self.lang].split(re.sub(r" \(\{[\w.]+\}\)", "", text))):
            if not place % 2:
                line += [part] if part else []
            elif part.startswith("`") or (self.library.heading(part)):
                line += self._setting(part.strip("`"), near)
            elif "." in part and "{" not in part:
                line.append(part)
            elif part.endswith("}"):
                spec = self.found(part.strip("{}"), near) if part.startswith("{") else None
                line += self.in_text(spec) if spec and self.symbol(spec) else [part.partition("{")[0] + "…"]
            else:
                symbol = self.typeset(part) if "_" in part or part in GREEK else None
                line += [symbol] if symbol else [self.word(part)] if is_title else self._setting(part, near)
        return line

    def found(self, name: str, near: Spec | None) -> Spec | None:
        prefix = near["name"].rpartition(".")[0] if near else ""
        return self.specs.get(f"{prefix}.{name}".lstrip(".")) or self._by_own_name.get(name.rpartition(".")[2])

    def _setting(self, text: str, near: Spec | None) -> list[Inline]:
        """`name`, `name: value`, an option, or the id of a calculation."""
        name, _, value = (part.strip() for part in text.partition(":"))
        if heading := self.library.heading(name):
            return [self.quoted(heading["title"][self.lang])]
        if spec := self.found(name, near):
            shown = self.say(value) if value in ("true", "false") else self.option(spec, value)
            return [*self.in_text(spec), *(self.prose(f": {shown}", is_title=True) if value else [])]
        if owner := next((it for it in self._by_own_name.values() if name in it.get("options", ())), None):
            return self.prose(self.quoted(self.option(owner, name)), is_title=True)
        if title := self.contents.plan["call_titles"].get(name):
            return [self.quoted(title[self.lang])]
        if not re.fullmatch(r"\w+", text):
            return [Span(text, "code")]
        return [self.say(text) if text in ("true", "false") else self.typeset(text) or self.word(text)]

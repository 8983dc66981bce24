"""A message as a Russian reader is shown it: names as symbols and titles, and no advice on using the program.

English messages keep their names, which are English words already.
"""

import re
from collections.abc import Mapping
from functools import cache, cached_property
from typing import Any

from pilecode.surface.knowledge import Library
from pilecode.surface.wording import GREEK, show_symbol
from pilecode.tools.vocabulary.glossary import Symbols, function_name, glossary, is_word, quoted

Term = Mapping[str, Any]

_NAME = r"[A-Za-zΑ-ω][A-Za-zΑ-ω0-9′_]*"
# A file's path, which is left alone; a name or setting in backquotes; an edition; a bare name with its steps or topic.
_REFERENCE = re.compile(
    r"((?<!\S)[^\s`]+\.(?:xlsx?|ods|[ct]sv|txt|docx|ya?ml|json)\b)|`[^`]*`"
    rf"|(?<![\w.])(?:[a-z]+\d*-\d{{4}}\b|(?:[a-z]\w*\.)*{_NAME})"
)
# The key to type, after the title that it belongs to.
_KEY = re.compile(r" \((?:редакция )?`?([a-z][\w.-]+)`?\)")
_CLAUSES = re.compile(r"((?<=[^.\s]{2}\.) (?=[А-ЯЁ\[(])|(?<=[`»)]\.) (?=[А-ЯЁ\[(])|; (?=[а-яё]))")
_ADVICE = re.compile(r"\b(?:задайте|не задавайте|укажите|пометьте|уберите)\b.*[`«]", re.I)
# What makes a piece of advice the engineer's business too: a test, another check, or a fact before it.
_ENGINEERING = re.compile(r"испытан|опытн|проверьте|учтите|поэтому|^[^`«]*: ", re.I)
# How a column or a cell of a file was understood: a key, and then its title.
_UNDERSTOOD = re.compile(r"(?<=→ )(?:[A-Za-z]\w* \(([^()]*)\)|[a-z]\w*, )")
_SETTINGS = {"true": "да", "false": "нет"}
_MATHS = {"min", "max", "sin", "cos", "tg", "ctg", "arctg", "exp", "ln", "lg"}


def without_advice(message: str) -> str:
    """Without the sentences that only say what to type. A message that says nothing else stays whole."""
    parts = ["", *_CLAUSES.split(message)]
    kept = ""
    for between, clause in zip(parts[::2], parts[1::2], strict=True):
        if not _ADVICE.search(clause) or _ENGINEERING.search(clause):
            kept += between + clause if kept else clause[:1].upper() + clause[1:] if between else clause
        elif between == "; " and clause.endswith(".") and kept and not kept.endswith("."):
            kept += "."
    return kept if re.match(r"[^\[(]", kept) else message


def without_keys(reading: str) -> str:
    return _UNDERSTOOD.sub(lambda found: found[1] or "", reading)


@cache
def _library() -> Library:
    return Library(["in-force"])


class Vocabulary:
    """`terms` has by name the `title` of each quantity or step, and a quantity's `symbol`, `type`, `id`, `options`."""

    def __init__(self, lang: str, terms: Mapping[str, Term]) -> None:
        self.lang, self._terms = lang, terms
        self._known: dict[str, str] = {}

    @cached_property
    def _by_name(self) -> dict[str, Term]:
        """A bare name is the outermost of that name, and an input before a rule."""
        titled = [(name, term) for name, term in self._terms.items() if term.get("role") != "hidden"]
        ranked = sorted(titled, key=lambda it: (it[0].count("."), it[1].get("role") != "input"), reverse=True)
        own = {name.rpartition(".")[2]: term for name, term in ranked}
        own |= {show_symbol(name): term for name, term in own.items() if is_word(name)}
        return own | {term["id"]: term for _, term in ranked if "id" in term} | dict(titled)

    @cached_property
    def _options(self) -> dict[str, str]:
        """Those that have one title, whichever quantity they are of."""
        titles: dict[str, set[str]] = {}
        for term in self._terms.values():
            for word, title in term.get("options", {}).items():
                titles.setdefault(word, set()).add(title[self.lang])
        return {word: min(found) for word, found in titles.items() if len(found) == 1 and word not in found}

    @cached_property
    def _symbols(self) -> Symbols:
        return Symbols((term["symbol"] for term in self._terms.values() if "symbol" in term), self.lang)

    def for_note(self, message: str) -> str:
        return self.text(without_advice(message)) if self.lang == "ru" else message

    def text(self, message: str) -> str:
        """A symbol keeps the `_` before its index. A name that is not known stays as it is."""
        if self.lang != "ru":
            return message
        message = _KEY.sub(lambda key: "" if self._is_key(key[1]) else key[0], message)
        return _REFERENCE.sub(lambda found: found[1] or self.name(found[0]), message)

    def name(self, name: str) -> str:
        if name not in self._known:
            # A title that names itself must not be opened for ever.
            self._known[name] = name.strip("`")
            self._known[name] = self._setting(name[1:-1]) if name[0] == "`" else self._bare(name)
        return self._known[name]

    def option(self, word: str) -> str:
        title = self._options.get(word) or glossary()["words"].get(word)
        return self.text(title) if title else self.name(word)

    def _is_key(self, name: str) -> bool:
        return name in self._by_name and is_word(name) or bool("." not in name and self._shipped(name))

    def _setting(self, text: str) -> str:
        name, _, value = (part.strip() for part in text.partition(":"))
        if not re.fullmatch(r"[\w.]+", name):
            return f"`{text}`"
        term = self._by_name.get(name) or self._by_name.get(name.rpartition(".")[2])
        shown = self._term(term) if term else self._bare(name)
        if not value:
            return f"`{text}`" if shown == name and is_word(name) else shown
        title = (term or {}).get("options", {}).get(value, {}).get(self.lang)
        return f"{shown} — {_SETTINGS.get(value) or self.text(title or value)}"

    def _term(self, term: Term) -> str:
        symbol = self._symbols.printed(term.get("symbol", "")) if term.get("type") in ("number", "integer") else ""
        return show_symbol(symbol) if symbol and not is_word(symbol) else self._title(term)

    def _title(self, term: Term) -> str:
        return quoted(self.text(term["title"][self.lang]), self.lang)

    def _bare(self, name: str) -> str:
        if name in _MATHS:
            return name
        if title := self._shipped(name):
            return title
        owner, _, own = name.rpartition(".")
        if term := self._by_name.get(name):
            if name == term.get("id"):
                return self._title(term)
            if owner or is_word(name):
                is_option = name in self._options and not owner
                return self.text(self._options[name]) if is_option else self._term(term)
        if owner:
            return (
                f"{self.name(own)} ({self.name(owner)})" if owner in self._by_name and is_word(own) else self.name(own)
            )
        if is_word(name) and name in self._options:
            return self.text(self._options[name])
        if name in GREEK or not is_word(symbol := self._symbols.printed(name)):
            return show_symbol(self._symbols.printed(name))
        word = glossary()["words"].get(name) or _SETTINGS.get(name)
        return self.text(word) if word else function_name(symbol, self.lang)

    def _shipped(self, name: str) -> str:
        """The title of an edition or of a topic."""
        if not re.fullmatch(r"[a-z]+\d*-\d{4}|textbook|(?:[a-z]+\d+|textbook|niiosp)\.\w+", name):
            return ""
        if edition := _library().editions.get(name):
            return edition.document[self.lang]
        heading = _library().heading(name)
        return self._title(heading) if "title" in heading else ""

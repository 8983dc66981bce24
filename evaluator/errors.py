"""Refusals: what pilecode gives in place of a number that it cannot stand behind."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

from pilecode.text import LANGUAGES, Text, shorten, verbatim


@dataclass(frozen=True)
class Fault:
    """One cause of a refusal."""

    message: Text
    file: str = ""
    line: int = 0
    field: str = ""
    source: Text | None = None
    rule: str = ""

    def describe(self, lang: str = "en") -> str:
        place = f"{self.file}:{self.line}" if self.file and self.line else self.file
        text = ": ".join(part for part in (place, self.field, self.message[lang]) if part)
        return f"{text} [{self.source[lang]}]" if self.source else text

    def located(self, file: str, line: int = 0) -> "Fault":
        return self if self.file else replace(self, file=file, line=line)


class Refusal(ValueError):
    """The calculation was not done. `faults` holds every cause that was found."""

    def __init__(self, faults: Iterable[Fault], lang: str = "en") -> None:
        self.faults = list({fault.describe(): fault for fault in faults}.values())
        self.lang = lang
        super().__init__(self.faults, lang)

    def describe(self, lang: str) -> str:
        return "\n".join(fault.describe(lang) for fault in self.faults)

    def __str__(self) -> str:
        return self.describe(self.lang)


def refusal(message: Text | str, file: object = "", line: int = 0, field: str = "") -> Refusal:
    """A refusal with a single cause."""
    return Refusal([Fault(verbatim(message) if isinstance(message, str) else message, str(file), line, field)])


def field_name(path: Iterable[str | int]) -> str:
    """`layers[2].soil`: rows are counted from 1."""
    return "".join(f"[{key + 1}]" if isinstance(key, int) else f".{shorten(key)}" for key in path).lstrip(".")


@contextmanager
def speaking(lang: str | None) -> Iterator[None]:
    """Refusals raised inside are worded in `lang`, if it is given."""
    if lang is not None and lang not in LANGUAGES:
        raise Refusal([Fault(verbatim(f"'{shorten(lang)}' is not one of: {', '.join(LANGUAGES)}"), field="lang")])
    try:
        yield
    except Refusal as error:
        error.lang = lang or error.lang
        raise


class RuleError(Exception):
    """A mistake in a rule, raised where its file and line are not at hand."""

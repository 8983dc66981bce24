"""Downwards: the tree behind a value of a case or a record."""

import os
from contextlib import suppress
from typing import Any

from pilecode.api import run_case
from pilecode.case import Case
from pilecode.errors import Refusal, refusal, speaking
from pilecode.programs import Editions, Folders
from pilecode.records import Record, read_stored
from pilecode.result import Result
from pilecode.text import say
from pilecode.trace.graphs import FORMATS, render
from pilecode.trace.summary import warning_lines


def explain(
    source: Case | Record | str | os.PathLike[str],
    quantity: str | None = None,
    *,
    depth: int | None = None,
    format: str = "text",
    edition: Editions = None,
    rules: Folders = None,
    lang: str = "en",
    strict: bool = False,
    workings: bool = False,
) -> str:
    """The tree as `text`, `json`, `dot` or `mermaid`. A record is shown as it was saved, with no knowledge base."""
    with speaking(lang):
        if format not in FORMATS:
            raise refusal(say(f"the formats are: {', '.join(FORMATS)}", f"доступны форматы: {', '.join(FORMATS)}"))
        stored = source if isinstance(source, Case | Record) else read_stored(source)
        if isinstance(stored, Case):
            result = _result_with(stored, quantity, edition=edition, rules=rules, lang=lang, strict=strict)
            text, warnings = render(result.trace, quantity, depth, lang, format, workings), result.warnings
        elif edition or (strict and stored.data["unconfirmed"]):
            message = say(
                "a record is shown as saved: it takes no other edition, and in strict mode nothing unconfirmed",
                "запись показывается как сохранена: без другой редакции, а в строгом режиме без неподтверждённого",
            )
            raise refusal(message, stored.file)
        else:
            with stored.reading():
                text, warnings = render(stored.trace, quantity, depth, lang, format, workings), stored.warnings(lang)
        return "\n".join([text, "", *warning_lines(warnings, lang)]).rstrip() if format == "text" else text


def _result_with(case: Case, quantity: str | None, **settings: Any) -> Result:
    """The case's own result if that rests on the quantity, else the quantity calculated alone."""
    if quantity is None:
        return run_case(case, **settings)
    name = quantity.partition("[")[0]
    with suppress(Refusal):
        result = run_case(case, **settings)
        if name in result.trace["rules"]:
            return result
    return run_case(case, want=name, **settings)

"""Reports of cases, records, sites and revisions."""

import os
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pilecode.errors import refusal, speaking
from pilecode.surface.calculating import Case, Editions, Folders, Result, run_case
from pilecode.surface.records import Record, read_stored
from pilecode.text import say
from pilecode.tools.report import formats
from pilecode.tools.report.depth_curve import against_depth
from pilecode.tools.report.document import Document, Figure, Imprint
from pilecode.tools.report.note import note
from pilecode.tools.report.wording import in_words
from pilecode.tools.vocabulary.messages import Vocabulary

if TYPE_CHECKING:
    from pilecode.surface.changes import Diff, Impact
    from pilecode.tools.site.result import Site

_AS_SAVED = say(
    "a record is reported as saved: it takes no other edition, and in strict mode nothing unconfirmed",
    "отчёт по записи делается как она сохранена: без другой редакции, а в строгом режиме без неподтверждённого",
)
_OWN_LANGUAGE = say(
    "a site or a comparison is reported in the language in which it was made",
    "отчёт по площадке или сравнению делается на том языке, на котором они получены",
)


def report(
    source: "Result | Record | Case | Site | Diff | Impact | str | os.PathLike[str]",
    file: str | os.PathLike[str],
    *,
    full: bool = False,
    edition: Editions = None,
    rules: Folders = None,
    lang: str | None = None,
    strict: bool = False,
    plain: bool = False,
) -> None:
    """Write a report as .html, .docx or .pdf, by the name of `file`. A path as `source` is a case or a record.

    `full` shows every step. `lang` is by default that of `source`. `edition`, `rules` and `strict` are for a case.
    `plain` leaves out the frame and the title blocks that a note has in Word and PDF.
    """
    write_report_of(source, file, full, edition, rules, lang or getattr(source, "lang", None) or "en", strict, plain)


def write_report_of(
    source: Any,
    file: str | os.PathLike[str],
    full: bool,
    edition: Editions,
    rules: Folders,
    lang: str,
    strict: bool,
    plain: bool = False,
) -> Any:
    """Gives what was reported: of a case, its result."""
    with speaking(lang):
        formats.format_of(file)
        if isinstance(source, str | os.PathLike):
            if Path(file).exists() and Path(source).exists() and Path(file).samefile(source):
                raise refusal(say("the report would overwrite its own source", "отчёт затёр бы исходный файл"), file)
            source = read_stored(source)
        if isinstance(source, Case):
            source = run_case(source, edition=edition, rules=rules, lang=lang, strict=strict)
        elif edition or (strict and isinstance(source, Record) and source.data["unconfirmed"]):
            raise refusal(_AS_SAVED, getattr(source, "file", ""))
        formats.write(document(source, lang, full, plain), file)
    return source


def document(source: Any, lang: str, full: bool = False, plain: bool = False) -> Document:
    """The report of a result, record, site, diff or impact, ready for `formats.render`."""
    curves = list(against_depth(source, lang)) if isinstance(source, Result) else []
    source = Record(source.to_record()) if isinstance(source, Result) else source
    made = _composed(source, lang, full, plain, curves)
    if isinstance(source, Record):
        with source.reading():
            return in_words(made, Vocabulary(lang, source.data.get("terms", {}) | source.data["trace"]["rules"]))
    return in_words(made, getattr(source, "vocabulary", None) or Vocabulary(lang, {}))


def _composed(source: Any, lang: str, full: bool, plain: bool, curves: list[Figure]) -> Document:
    if isinstance(source, Record):
        return replace(note(source, lang, full, curves), framed=not plain)
    from pilecode.surface.changes import Diff, Impact
    from pilecode.tools.report import revisions, site
    from pilecode.tools.site.result import Site

    if not isinstance(source, Diff | Impact | Site):
        kind = type(source).__name__
        raise refusal(say(f"no report can be made of a {kind}", f"по объекту {kind} отчёт не делается"))
    if lang != source.lang:
        raise refusal(_OWN_LANGUAGE)
    if isinstance(source, Site):
        made = site.site_report(source, full)
        return replace(made, imprint=Imprint(**source.title), title_page=True, framed=not plain)
    return revisions.diff_report(source, full) if isinstance(source, Diff) else revisions.impact_report(source, full)

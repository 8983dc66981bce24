"""How a rule's or a table's source is written."""

from functools import lru_cache
from typing import TypeVar

from pilecode.data import Citing, picked
from pilecode.plan import Branch, Checked, Citation, Spec, is_working
from pilecode.text import LANGUAGES, Text, say, verbatim

EVIDENCE = {
    "printed": say("printed", "по тексту"),
    "corroborated": say("corroborated", "подтверждено"),
    "derived": say("derived", "выведено"),
    "unconfirmed": say("UNCONFIRMED", "НЕ ПОДТВЕРЖДЕНО"),
}
VERDICTS = {True: say("passes", "выполняется"), False: say("FAILS", "НЕ ВЫПОЛНЯЕТСЯ")}
_WEAKEST_LAST = list(EVIDENCE)
_Mark = TypeVar("_Mark", bound=str)


def weakest(marks: list[_Mark]) -> _Mark:
    return max(marks, key=_WEAKEST_LAST.index)


def mark_of(citation: Citing) -> Text:
    """How far a rule or table can be trusted, in words. An input has no mark."""
    if is_working(citation):
        return say("working", "вспомогательный расчёт")
    if "evidence" not in citation:
        return verbatim("")
    if citation.get("checked") and citation["evidence"] != "unconfirmed":
        return checked_text(citation["checked"])
    return EVIDENCE["unconfirmed" if "uncompared" in citation else citation["evidence"]]


def checked_text(check: Checked) -> Text:
    name, day = check["by"], ".".join(reversed(check["date"].split("-")))
    return say(
        f"checked against a copy of the code by {name}, {check['date']}", f"сверено с экземпляром норм: {name}, {day}"
    )


def cited(spec: Spec, branches: list[Branch]) -> Citation:
    """The rule's citation, made more exact by the cases taken. Evidence is as weak as its weakest part."""
    merged: Citation = picked(spec, "document", "clause", "number", "note", "evidence", "reason", "kind", "checked")
    for branch in branches:
        if not branch["cited"]:
            continue
        own = branch["cited"].copy()
        own.pop("remark", None)
        own.pop("assumption", None)
        if "evidence" in own and "evidence" in merged:
            own["evidence"] = weakest([own["evidence"], merged["evidence"]])
        merged |= own
    return merged


def source(citation: Citing, with_document: bool = True, is_table: bool = False) -> Text:
    """`SP 24.13330.2011, 7.2.2, (7.8)`. A working has none."""
    if is_working(citation):
        return verbatim("")
    document = citation.get("document") if with_document else None
    place = citation.get("clause"), citation.get("number"), citation.get("note"), is_table
    return {lang: _source(document and document[lang], *place, lang) for lang in LANGUAGES}


@lru_cache(maxsize=4096)
def _source(
    document: str | None, clause: str | None, number: str | None, note: str | None, is_table: bool, lang: str
) -> str:
    parts = [] if document is None else [document]
    if clause:
        parts.append(f"п. {clause}" if lang == "ru" and clause[0].isdigit() else _in_russian(clause, lang))
    if number:
        parts.append(f"{say('table', 'табл.')[lang]} {number}" if is_table else f"({number})")
    if note:
        parts.append(f"{say('note', 'прим.')[lang]} {note}")
    return ", ".join(parts)


def _in_russian(clause: str, lang: str) -> str:
    words = {"table": "табл.", "appendix": "прил.", "section": "разд.", "figure": "рис.", "example": "пример"}
    return " ".join(words.get(word, word) for word in clause.split()) if lang == "ru" else clause

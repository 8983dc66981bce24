"""Clauses that an engineer has checked against their own copy of a code, and has recorded in their own edition."""

import datetime
from collections.abc import Iterator
from typing import Any

from pilecode.data import FileData
from pilecode.errors import Fault, Refusal
from pilecode.plan import Checked, is_working
from pilecode.text import Text, say, shorten
from pilecode.yaml_reader import line_of

# As a Russian note prints them.
_PLACES = {"п.": "", "табл.": "table", "таблица": "table", "прил.": "appendix", "разд.": "section", "рис.": "figure"}


def read_checked(data: FileData, file: str, is_shipped: bool) -> dict[str, Checked]:
    """By clause, as rules cite it."""
    found: dict[str, Checked] = {}
    faults = []
    for place, item in enumerate(data.get("checked", ())):
        clause = " ".join(filter(None, (_PLACES.get(word.lower(), word) for word in item["clause"].split())))
        date, message = _date(item["date"]), None
        if is_shipped:
            message = say("a shipped edition may not have this", "в поставляемой редакции такой записи быть не может")
        elif not date:
            shown = shorten(item["date"])
            message = say(f"'{shown}' is not a date such as 2026-03-31", f"«{shown}» — не дата вида 31.03.2026")
        elif clause in found:
            message = say(f"'{shorten(clause)}' is listed twice", f"«{shorten(clause)}» записан дважды")
        if message:
            faults.append(Fault(message, file, line_of(data, ("checked", place)), "checked"))
        found[clause] = {"by": " ".join(item["by"].split()), "date": date}
    if faults:
        raise Refusal(faults)
    return found


def _date(text: str) -> str:
    try:
        return datetime.date.fromisoformat("-".join(reversed(text.split(".")))).isoformat()
    except ValueError:
        return ""


def with_checks(data: FileData, checked: dict[str, Checked], documents: list[Text]) -> FileData:
    """A rule, with the engineer's word in place of its mark. A case that cites another clause keeps its mark."""
    if is_working(data) or "evidence" not in data:
        return data

    def marked(own: FileData, above: FileData) -> FileData:
        whole = above | {key: own[key] for key in ("document", "clause", "reason") if key in own}
        whole["evidence"] = "unconfirmed" if "uncompared" in own else _weaker(above, own)
        check = checked.get(whole.get("clause", "")) if whole.get("document") in documents else None
        whole["lifted"] = bool(check or above.get("lifted"))
        own = dict(own)
        if check:
            own = _vouched(own, check) | {"evidence": _lifted(whole["evidence"])}
        elif above.get("lifted"):
            own |= {"evidence": whole["evidence"], "reason": whole.get("reason", ""), "checked": None}
        return own | ({"cases": [marked(case, whole) for case in own["cases"]]} if "cases" in own else {})

    return marked(data, {})


def table_with_checks(data: FileData, checked: dict[str, Checked], documents: list[Text]) -> FileData:
    """A table is checked under its own number, not with the clause that refers to it."""
    check = checked.get(f"table {data.get('number')}") if data["document"] in documents else None
    if not check or "lost" in data:
        return data
    unmarked = {key: value for key, value in _vouched(data, check).items() if key != "cells"}
    return unmarked | {"evidence": _lifted(data["evidence"])}


def _weaker(above: FileData, own: FileData) -> Any:
    return "unconfirmed" if above.get("evidence") == "unconfirmed" else own.get("evidence", above.get("evidence"))


def _lifted(evidence: str) -> str:
    return "corroborated" if evidence == "unconfirmed" else evidence


def _vouched(data: FileData, check: Checked) -> FileData:
    return {key: value for key, value in data.items() if key not in ("reason", "uncompared")} | {"checked": check}


def clauses_cited(data: FileData, documents: list[Text]) -> Iterator[str]:
    """By a rule and its cases."""
    if data.get("document") in documents and "evidence" in data and not is_working(data):
        yield data.get("clause", "")
    for case in data.get("cases", ()):
        above = {key: data[key] for key in ("document", "clause", "evidence", "kind") if key in data}
        yield from clauses_cited(above | case, documents)

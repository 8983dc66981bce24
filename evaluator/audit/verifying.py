"""Recomputes a record, and tells an edited record from a changed knowledge base."""

import os
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from typing import Any

from pilecode import programs
from pilecode.api import run_case
from pilecode.comparing import agree, content_digest
from pilecode.errors import Refusal, RuleError, speaking
from pilecode.knowledge.library import Library
from pilecode.programs import Folders
from pilecode.records import Record, read_record
from pilecode.result import Result
from pilecode.revisions.cells import address
from pilecode.text import format_number, say, shorten
from pilecode.trace.summary import show_result

_MAX_LISTED = 20
_VERDICTS = {
    "identical": say("Identical: the record is intact and recomputes.", "Совпадает: запись цела и воспроизводится."),
    "edited": say("EDITED: the record was changed after it was saved.", "ИЗМЕНЕНА: запись правили после сохранения."),
    "knowledge_changed": say(
        "KNOWLEDGE BASE CHANGED: the record is intact, but what it rests on has changed since.",
        "БАЗА ЗНАНИЙ ИЗМЕНИЛАСЬ: запись цела, но правила или таблицы с тех пор изменились.",
    ),
    "not_reproduced": say(
        "NOT REPRODUCED: the record is intact and the rules are the same, but this release computes otherwise.",
        "НЕ ВОСПРОИЗВОДИТСЯ: запись цела и правила те же, но эта версия программы считает иначе.",
    ),
}
_SAY = {
    "knowledge": say("Changed in the knowledge base:", "Изменения в базе знаний:"),
    "values": say("Recorded → recomputed:", "В записи → по пересчёту:"),
    "same": say("All recorded values recompute.", "Все значения записи воспроизводятся."),
    "gone": say("no longer exists", "больше не существует"),
    "new": say("now takes part", "теперь участвует в расчёте"),
    "refused": say("now refused:", "теперь отказ:"),
}


@dataclass(frozen=True)
class Verification:
    """`status` is identical, edited, knowledge_changed or not_reproduced."""

    status: str
    knowledge: list[str]
    values: list[str]
    lang: str = "en"

    def to_dict(self) -> dict[str, Any]:
        return {key: value for key, value in asdict(self).items() if key != "lang"}

    def __repr__(self) -> str:
        lines = [_VERDICTS[self.status][self.lang]]
        for name, found in (("knowledge", self.knowledge), ("values", self.values)):
            more = [f"… ({len(found)})"] if len(found) > _MAX_LISTED else []
            lines += [_SAY[name][self.lang], *(f"  {line}" for line in found[:_MAX_LISTED] + more)] if found else []
        return "\n".join(lines + ([_SAY["same"][self.lang]] if self.status != "identical" and not self.values else []))


def verify(record: Record | str | os.PathLike[str], *, rules: Folders = None, lang: str = "en") -> Verification:
    """Recompute a record in its own editions. `rules` names the folders of any that are not shipped."""
    from importlib.metadata import version

    with speaking(lang):
        record = record if isinstance(record, Record) else read_record(record)
        is_intact, knowledge, result = record.is_intact, [], None
        try:
            case = record.case
            library = programs.library(programs.select(case.editions, rules))
            with record.reading():
                knowledge = list(_changed_knowledge(record, library, lang))
        except Refusal as error:
            if is_intact:
                raise
            return Verification("edited", [], error.describe(lang).splitlines(), lang)
        try:
            result = run_case(case, rules=rules, lang=lang)
        except Refusal as error:
            values = [f"{_SAY['refused'][lang]} {fault.describe(lang)}" for fault in error.faults]
            knowledge += _newcomers(record, [fault.rule for fault in error.faults if fault.rule], lang)
        if result:
            with record.reading():
                values = list(dict.fromkeys(_changed_values(record, result, lang)))
                knowledge += _changed_cells(record, result, lang)
            knowledge += _newcomers(
                record, [item for kind in result.to_record()["knowledge"].values() for item in kind], lang
            )
        if not is_intact:
            return Verification("edited", [], values, lang)
        if knowledge or not values:
            return Verification("knowledge_changed" if knowledge else "identical", knowledge, values, lang)
        # The hash is no signature: whoever edits a record can renew it.
        return Verification(
            "edited" if record.data["pilecode"] == version("pilecode") else "not_reproduced", [], values, lang
        )


def _newcomers(record: Record, items: list[str], lang: str) -> list[str]:
    known = record.data["knowledge"]
    return [
        f"{item}: {_SAY['new'][lang]}" for item in items if item not in known["rules"] and item not in known["tables"]
    ]


def _changed_knowledge(record: Record, library: Library, lang: str) -> Iterator[str]:
    for kind in ("rules", "tables"):
        for item, was in record.data["knowledge"][kind].items():
            topic_id, _, name = item.rpartition(".")
            try:
                now = library.table(item) if kind == "tables" else library.topic(topic_id).entries[name].data
            except (RuleError, KeyError):
                yield f"{shorten(item, 100)}: {_SAY['gone'][lang]}"
                continue
            if content_digest(now) != was["digest"]:
                yield f"{item}: {was['edition']} v{was['version']} → {now['edition']} v{now['version']}"


def _changed_cells(record: Record, result: Result, lang: str) -> list[str]:
    cells = [
        {
            (step["table"], address(cell["at"])): cell["value"]
            for step in trace["steps"].values()
            for cell in step.get("cells", ())
        }
        for trace in (record.data["trace"], result.trace)
    ]
    recorded = record.data["knowledge"]["tables"]
    return [
        f"{table} {at}: {format_number(was, lang, 10)} → {format_number(cells[1][table, at], lang, 10)}"
        for (table, at), was in cells[0].items()
        if not agree(was, cells[1].get((table, at), was))
        and recorded[table]["digest"] != result.plan["tables"][table]["digest"]
    ]


def _changed_values(record: Record, result: Result, lang: str) -> Iterator[str]:
    was, now = _values(record.data), _values(result.to_dict())
    if "required" in record.data:
        was, now = was | _standing(record.data), now | _standing(result.to_dict(with_trace=False))
    for name in was | now:
        (old, old_unit), (new, new_unit) = was.get(name, (None, "")), now.get(name, (None, ""))
        if not agree(old, new) or old_unit != new_unit:
            shown = [
                "∅" if x is None else show_result(x, unit, lang, 10) for x, unit in ((old, old_unit), (new, new_unit))
            ]
            yield f"{shorten(name[1], 100)}: {shorten(shown[0], 200)} → {shorten(shown[1], 200)}"


def _standing(data: dict[str, Any]) -> dict[tuple[str, str], tuple[Any, str]]:
    values = {("verdict", key): (data[key], "") for key in ("status", "complete")}
    values |= {("waiver", name): (reason, "") for name, reason in data["waivers"].items()}
    for check in data["required"]:
        values |= {("check", f"{check['id']}.{key}"): (check[key], "") for key in ("status", "utilisation")}
    return values


def _values(data: dict[str, Any]) -> dict[tuple[str, str], tuple[Any, str]]:
    values = {("result", name): (result["value"], result["unit"]) for name, result in data["results"].items()}
    for check in data["checks"]:
        values |= {("check", f"{check['id']}.{key}"): (check[key], "") for key in ("passed", "utilisation")}
    for name, step in data["trace"]["steps"].items():
        values["step", name] = step["value"], step["unit"]
    return values

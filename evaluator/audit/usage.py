"""Upwards: from a cell, table, rule or clause to all that uses it."""

import os
import re
from collections.abc import Iterable
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from pilecode import programs
from pilecode.api import run_case
from pilecode.data import FileData, TraceData
from pilecode.errors import Refusal, refusal, speaking
from pilecode.knowledge.library import Library
from pilecode.knowledge.topics import with_cases
from pilecode.programs import Editions, Folders
from pilecode.records import Record, read_stored, stored_files
from pilecode.review.catalogue import find
from pilecode.revisions.reach import reached
from pilecode.text import fold, say, shorten
from pilecode.trace.export import Trace
from pilecode.trace.tree import Node, as_text, headline

_CLAUSE = re.compile(r"(?:(\S+)\s+)?(?:clause|п\.?|пункт)\s*(\S+)|(?:(\S+)\s+)?(\d+\.\d+\.\d+)", re.I)
_SAY = {
    "rules": say("Rules that rest on it", "Правила, которые от этого зависят"),
    "calculations": say("Calculations", "Расчёты"),
    "unused": say("does not use it", "не использует"),
}


@dataclass(frozen=True)
class Usage:
    """`files` maps each file to the ids of its steps that rest on the items, or to the text of its refusal."""

    items: list[str]
    rules: list[str]
    calculations: dict[str, list[str]]
    files: dict[str, list[str] | str]
    text: str

    def to_dict(self) -> dict[str, Any]:
        return {key: value for key, value in asdict(self).items() if key != "text"}

    def __repr__(self) -> str:
        return self.text


def uses(
    item: str,
    files: str | os.PathLike[str] | Iterable[str | os.PathLike[str]] = (),
    *,
    cell: dict[str, str | float] | None = None,
    edition: Editions = None,
    rules: Folders = None,
    lang: str = "en",
) -> Usage:
    """What rests on an id, a printed number or `clause 7.2.2`: in the knowledge base, or in cases and records.

    `cell` gives headings, such as `{"depth": 7, "I_L": 0.2}`, to narrow a table to a cell, a row or a column.
    """
    with speaking(lang):
        selection = programs.select(edition, rules)
        library = programs.library(selection)
        items = _items(library, item)
        headings = {axis: _heading(heading) for axis, heading in (cell or {}).items()}
        if headings:
            items = [_table_with(library, items, headings)]
        paths, lines = stored_files(files), [", ".join(items)]
        found = {} if paths else reached(selection, set(items))
        above = sorted({rule for reach in found.values() for rule in reach["rules"]} - set(items))
        outputs = {name: reach["outputs"] for name, reach in found.items()}
        if not paths:
            lines += ["", _SAY["calculations"][lang], *(f"  {name}: {', '.join(out)}" for name, out in outputs.items())]
            lines += ["", _SAY["rules"][lang], *(f"  {rule}" for rule in above)]
        steps: dict[str, list[str] | str] = {}
        for path in paths:
            steps[str(path)], text = _in_file(path, set(items), headings, edition, rules, lang)
            lines += ["", text]
        return Usage(items, above, outputs, steps, "\n".join(lines))


def _items(library: Library, item: str) -> list[str]:
    match = _CLAUSE.fullmatch(item.strip())
    if not match:
        found = find(library, item)
        members = [e.id for kind, name in found if kind == "topic" for e in library.topic(name).entries.values()]
        return [name for kind, name in found if kind != "topic"] + members
    document, clause = match[1] or match[3], fold(match[2] or match[4])
    families = [family for family, e in library.chosen.items() if document in (None, family, e.id)] or ["-"]
    entries = (entry for topic in library.ids("rules", families) for entry in library.topic(topic).entries.values())
    cited = [(entry.id, entry.data) for entry in entries if entry.section != "inputs"]
    cited += [(name, library.table(name)) for name in library.ids("table", families)]
    if items := [name for name, data in cited if _cites(data, clause)]:
        return items
    raise refusal(say(f"no rule cites clause {shorten(clause)}", f"нет правил со ссылкой на п. {shorten(clause)}"))


def _cites(data: FileData, clause: str) -> bool:
    return any(f"{fold(part.get('clause', ''))}.".startswith(f"{clause}.") for part in with_cases(data))


def _heading(heading: str | float) -> str:
    text = fold(str(heading)).replace(">=", "≥").replace("<=", "≤")
    number = re.fullmatch(r"[≤≥]?(-?\d+(\.\d+)?)", text)
    return f"{float(number[1]):g}" if number else text


def _table_with(library: Library, items: list[str], headings: dict[str, str]) -> str:
    tables = [library.table(item) for item in items if item in library.ids("table", [item.partition(".")[0]])]
    for table in tables:
        axes = {axis["name"]: list(map(_heading, axis["labels"])) for axis in table["axes"]}
        if all(heading in axes.get(axis, ()) for axis, heading in headings.items()):
            return str(table["id"])
    known = "; ".join(f"{axis['name']}: {', '.join(axis['labels'])}" for table in tables[:1] for axis in table["axes"])
    raise refusal(
        say(f"no such cell in {', '.join(items)}. {known}", f"в {', '.join(items)} нет такой ячейки. {known}")
    )


def _in_file(
    path: Path, items: set[str], headings: dict[str, str], edition: Editions, rules: Folders, lang: str
) -> tuple[list[str] | str, str]:
    try:
        stored = read_stored(path)
        trace = stored.trace if isinstance(stored, Record) else run_case(stored, edition=edition, rules=rules).trace
    except Refusal as error:
        return error.describe(lang), error.describe(lang)

    def is_start(step: TraceData) -> bool:
        if step.get("table") in items:
            cells = ({axis: _heading(heading) for axis, heading in cell["at"].items()} for cell in step["cells"])
            return any(headings.items() <= cell.items() for cell in cells)
        return trace["rules"][step["name"]].get("id") in items and not headings

    ids, nodes = _upwards(trace, [name for name, step in trace["steps"].items() if is_start(step)], lang)
    return ids, f"{path}\n{as_text(nodes)}" if nodes else f"{path}: {_SAY['unused'][lang]}"


def _upwards(trace: Trace, starts: list[str], lang: str) -> tuple[list[str], list[Node]]:
    """Breadth first, each step once: under a value stand those that use it."""
    users: dict[str, list[str]] = {}
    for name, step in trace["steps"].items():
        for used in step["uses"]:
            users.setdefault(used, []).append(name)
    nodes = {name: Node(name, headline(trace, name, lang)) for name in starts}
    order = list(starts)
    for name in order:
        for user in users.get(name, ()):
            nodes[name].children.append(node := Node(user, headline(trace, user, lang)))
            if user not in nodes:
                nodes[user] = node
                order.append(user)
    return order, [nodes[name] for name in starts]

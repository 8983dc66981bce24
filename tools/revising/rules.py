"""`rule export` and `rule import`."""

import datetime
import json
import os
import re
from collections.abc import Iterator
from copy import deepcopy
from functools import partial
from pathlib import Path
from typing import Any

from pilecode.errors import refusal, speaking
from pilecode.files import write_atomically
from pilecode.surface.calculating import Editions, Folders, programs
from pilecode.surface.knowledge import DEFINITIONS, ROW_DEFINITIONS, SECTIONS, Library, Topic
from pilecode.text import Text, say, shorten, suggestion, verbatim
from pilecode.tools.revising.folder import Draft, OwnFolder, revise
from pilecode.tools.revising.reach import compile_reached, find_one
from pilecode.tools.revising.revision import Revision, evidence_change, is_weaker, provenance
from pilecode.tools.yaml_text import to_yaml
from pilecode.validation import validate
from pilecode.yaml_reader import line_of, read_document

Data = dict[str, Any]
_MARKS = ("evidence", "reason")
# What the library adds to an entry as it lays editions over each other.
_LAYERING = ("edition", "version", "uncompared", "document", "source", "date", "kind")
_DEFINING = (*DEFINITIONS, *ROW_DEFINITIONS, "require")
_PARTS = (*_DEFINING, "empirical", "at", "with", "over", "same")
_HOW_TO = say(
    "Edit, then: pilecode rule import FILE --into DIR --source TEXT --evidence MARK",
    "Исправьте и выполните: pilecode rule import ФАЙЛ --into ПАПКА --source ИСТОЧНИК --evidence ОТМЕТКА",
)


def export_rule(
    rule: str, file: str | os.PathLike[str], *, edition: Editions = None, rules: Folders = None, lang: str = "en"
) -> str:
    """Write a rule, given by id or printed number, as a YAML file to edit. Gives its id."""
    with speaking(lang):
        library = programs.library(programs.select(edition, rules))
        topic_id, _, name = find_one(library, rule, "rule").rpartition(".")
        topic = library.topic(topic_id)
        entry = topic.entries[name]
        fields = {key: value for key, value in entry.data.items() if key not in (*_MARKS, *_LAYERING)}
        marks = [f"{key}: {' '.join(entry.data[key].split())}" for key in (*_MARKS, "uncompared") if key in entry.data]
        comments = "".join(f"# {line}\n" for line in [_HOW_TO[lang], *marks])
        write_atomically(Path(file), comments + to_yaml(_head(topic) | {entry.section: {name: fields}}))
        return entry.id


def import_rule(
    file: str | os.PathLike[str],
    *,
    into: str | os.PathLike[str],
    source: str,
    evidence: str,
    date: str | datetime.date | None = None,
    reason: str | None = None,
    replace_marks: bool = False,
    dry_run: bool = False,
    edition: Editions = None,
    rules: Folders = None,
    lang: str = "en",
) -> Revision:
    """Lay the entries of a rule file over their topic in the edition in `into`, if all that uses them compiles.

    Cases with a weaker mark than `evidence` keep it, unless `replace_marks`.
    """
    with speaking(lang):
        stated, path = provenance(source, date, evidence, reason), Path(file)
        given = read_document(path)
        validate(given, "rules", str(path))
        draft = partial(_draft, given, path, stated, reason, replace_marks)
        return revise(draft, into, edition, rules, dry_run)


def _draft(given: Data, path: Path, stated: Data, reason: str | None, replace_marks: bool, folder: OwnFolder) -> Draft:
    evidence = stated["evidence"]
    old = _topic_of(given, folder.library, path)
    entries = [(section, name, deepcopy(data)) for section in SECTIONS for name, data in given.get(section, {}).items()]
    own = folder.edition_for(old.id)
    revision = Revision(old.id, max(document.data.get("version", 1) for document in old.documents) + 1, own.id)
    target, documents = own.file_of("rules", old.id)
    document = next((d for d in documents if old.id in (d.get("topic"), d.get("calculation"))), None)
    if document is None:
        documents.append(document := _head(old))
    document.update(version=revision.version, source=stated["source"], date=stated["date"])
    for section, name, data in entries:
        if data.get("evidence", evidence) != evidence:
            en = f"the file says {data['evidence']} and the import says {evidence}: keep one"
            ru = f"в файле указано {data['evidence']}, а при импорте — {evidence}: оставьте одно"
            raise refusal(say(en, ru), path, line_of(given, (section, name, "evidence")), "evidence")
        if section != "inputs" and not data.get("removed"):
            data.update(evidence=evidence, reason=reason or data.get("reason") or stated["reason"])
            revision.warnings += _weaker_cases(name, data, evidence, replace_marks)
        _put(document, section, name, data)
    files, names = {target: to_yaml(*documents).encode()}, [name for _, name, _ in entries]
    with own.trial(files, path) as library:
        new = library.topic(old.id)
        revision.reached = compile_reached(library, "rules", old.id, names)
    for _, name, data in entries:
        revision.changes += _changes(name, old, new)
        revision.warnings += _surprises(name, data, old, new)
    return revision, own, files


def _head(topic: Topic) -> Data:
    return {"format": 1, "calculation" if topic.is_calculation else "topic": topic.id}


def _topic_of(given: Data, library: Library, path: Path) -> Topic:
    topic_id = given.get("topic", given.get("calculation", ""))
    if topic_id not in library.ids("rules"):
        shown, hint = shorten(topic_id), suggestion(topic_id, library.ids("rules"))
        raise refusal(say(f"unknown topic '{shown}'.{hint['en']}", f"неизвестная тема «{shown}».{hint['ru']}"), path)
    extra = [key for key in given if key not in ("format", "topic", "calculation", *SECTIONS)]
    if extra or not any(given.get(section) for section in SECTIONS):
        sections = ", ".join(SECTIONS)
        en = f"an import takes entries under {sections}, and nothing else: copy a whole rule file into rules/ instead"
        ru = f"импортируются только записи разделов {sections}: целый файл правил скопируйте в rules/"
        raise refusal(say(en, ru), path, line_of(given, extra[:1]), "".join(extra[:1]))
    return library.topic(topic_id)


def _weaker_cases(name: str, definition: Data, evidence: str, replace_marks: bool) -> Iterator[Text]:
    """Warn of the cases that keep a weaker mark, or take these marks away."""
    for case in definition.get("cases", ()):
        if is_weaker(case.get("evidence", evidence), evidence):
            if replace_marks:
                for key in _MARKS:
                    case.pop(key, None)
            else:
                when, mark = shorten(case["when"]), case["evidence"]
                en = f"{name}: the case '{when}' stays {mark}; --replace-marks gives it your mark"
                yield say(en, f"{name}: случай «{when}» остаётся {mark}; --replace-marks даст ему вашу отметку")
        yield from _weaker_cases(name, case, evidence, replace_marks)


def _put(document: Data, section: str, name: str, data: Data) -> None:
    """Lay an entry over what the user's own document already says of it."""
    earlier = {held: document[held].pop(name) for held in SECTIONS if name in document.get(held, {})}.get(section, {})
    dropped = ("removed", *(_PARTS if any(key in data for key in _DEFINING) else ()))
    kept = {} if data.get("removed") else {key: value for key, value in earlier.items() if key not in dropped}
    document.setdefault(section, {})[name] = kept | data
    # A group of `unchanged` is applied last, and would put its own mark back.
    groups = [group | {"names": [n for n in group["names"] if n != name]} for group in document.pop("unchanged", ())]
    if groups := [group for group in groups if group["names"]]:
        document["unchanged"] = groups


def _flat(value: Any, path: str) -> Iterator[tuple[str, str]]:
    if isinstance(value, dict):
        for key, part in value.items():
            yield from _flat(part, f"{path}.{key}")
    elif isinstance(value, list) and any(isinstance(part, dict) for part in value):
        for place, part in enumerate(value, 1):
            yield from _flat(part, f"{path}[{place}]")
    else:
        yield path, " ".join(value.split()) if isinstance(value, str) else json.dumps(value, ensure_ascii=False)


def _changes(name: str, old: Topic, new: Topic) -> Iterator[Text]:
    was, now = (topic.entries[name].data if name in topic.entries else {} for topic in (old, new))
    before, after = (
        dict(_flat({k: v for k, v in d.items() if k not in (*_MARKS, *_LAYERING)}, name)) for d in (was, now)
    )
    for key in before | after:
        if before.get(key) != after.get(key):
            yield verbatim(f"{key}: {before.get(key, '—')} → {after.get(key, '—')}")
    if "evidence" in now:
        yield evidence_change(name, was, now["evidence"])


def _surprises(name: str, given: Data, old: Topic, new: Topic) -> Iterator[Text]:
    """Edits that do not do what they seem to."""
    if name not in new.entries:
        return
    entry = new.entries[name]
    others = (text for other in new.entries.values() if other is not entry for _, text in _flat(other.data, ""))
    if (
        name not in old.entries
        and entry.section in ("rules", "inputs")
        and not re.search(rf"\b{name}\b", " ".join(others))
    ):
        hint = suggestion(name, old.entries)
        en, ru = (
            f"{name} is a new name that nothing in {old.id} reads.",
            f"новое имя {name} нигде в {old.id} не читается.",
        )
        yield say(en + hint["en"], ru + hint["ru"])
    if "title" in given and (
        kept := ", ".join(key for key in entry.data if key not in (*given, "clause", *_MARKS, *_LAYERING))
    ):
        yield say(
            f"{name}: left out of the file, but still in force: {kept}", f"{name}: нет в файле, но действует: {kept}"
        )

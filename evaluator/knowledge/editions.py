"""Which editions exist, shipped or in users' folders, and which one serves each document."""

import hashlib
import os
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any, NamedTuple

from pilecode.errors import refusal
from pilecode.files import decode, read_bytes, read_text
from pilecode.knowledge.checked import read_checked
from pilecode.knowledge.snapshots import EDITION_FILE as EDITION_FILE
from pilecode.knowledge.snapshots import HIDDEN, YAML, Files, Snapshot, snapshot
from pilecode.plan import Checked, EditionSummary
from pilecode.text import Text, say, shorten
from pilecode.validation import validate
from pilecode.yaml_reader import parse_document

INVENTORY_FILE = "inventory.yaml"
CHECKSUMS_FILE = "checksums.yaml"
CASES_SUFFIX = ".cases.yaml"
IN_FORCE = "in-force"
# Any other id may have been taken by a user before it was shipped, and their edition keeps it.
_FIRST_SHIPPED = ("niiosp-1971", "sp22-2011", "sp24-2011", "sp24-2021", "sp63-2012", "sp63-2018", "textbook")
_NOT_RULES = (EDITION_FILE, INVENTORY_FILE, CHECKSUMS_FILE)


class _Place(NamedTuple):
    """Where an edition lies. A user's files are `held` as they were at one instant; shipped ones are read at need."""

    file: Path
    rules: Path
    tables: Path
    held: Files | None = None


@dataclass(frozen=True, eq=False)
class Edition:
    id: str
    family: str
    document: Text
    parent: "Edition | None"
    rules_folder: Path
    tables_folder: Path
    shipped: bool
    partial: bool
    complete: bool
    superseded_by: str
    notice: Text | None
    held: Files | None = field(default=None, repr=False)
    checked: dict[str, Checked] = field(default_factory=dict)
    file: str = ""

    def lineage(self) -> list["Edition"]:
        """The editions that this one is laid over, oldest first, and itself."""
        return [*self.parent.lineage(), self] if self.parent else [self]

    @property
    def answers_for_all(self) -> bool:
        """Whether an inherited provision counts only once this edition has restated it."""
        return self.parent is not None and (self.partial or self.complete)

    def documents(self) -> list[Text]:
        """The titles under which its own clauses are cited: its own, and that of the shipped edition under it."""
        return [self.document, *(self.parent.documents() if self.parent and not self.shipped else [])]

    def checkers(self, changed_in: str) -> list["Edition"]:
        """The editions whose `checked` covers an item that was last changed in `changed_in`. No earlier one saw it."""
        layers = self.lineage()
        return [it for it in layers[[layer.id for layer in layers].index(changed_in) :] if it.checked]

    def rule_files(self, with_cases: bool = False) -> list[Path]:
        """Shipped files of worked cases are left out unless asked for. A user's file of any name may hold rules."""
        paths = (path for path in self._files(self.rules_folder, YAML) if path.name not in _NOT_RULES)
        return [path for path in paths if with_cases or not (self.shipped and path.name.endswith(CASES_SUFFIX))]

    def table_files(self) -> list[Path]:
        return self._files(self.tables_folder, YAML)

    def grid_files(self) -> list[Path]:
        return self._files(self.tables_folder, (".csv",))

    def has(self, path: Path) -> bool:
        return path.is_file() if self.held is None else path in self.held

    def read(self, path: Path) -> str:
        return _read(path, self.held)

    def _files(self, folder: Path, suffixes: tuple[str, ...]) -> list[Path]:
        if self.held is None:
            return sorted(map(Path, _file_names(folder, suffixes)))
        return sorted(path for path in self.held if path.suffix.lower() in suffixes and path.is_relative_to(folder))

    def summary(self) -> EditionSummary:
        """What a result says of the edition."""
        summary: EditionSummary = {
            "id": self.id,
            "document": self.document,
            "extends": [edition.id for edition in self.lineage()[:-1]],
            "shipped": next((e.id for e in self.lineage()[::-1] if e.shipped), ""),
            "partial": any(edition.partial for edition in self.lineage()),
            "superseded_by": next((e.superseded_by for e in self.lineage()[::-1] if e.shipped), ""),
            "notice": self.notice or (self.parent.summary()["notice"] if self.parent else None),
        }
        if self.checked:
            summary["checked"] = self.checked
        return summary


def shipped_folder(kind: str) -> Path:
    return Path(str(files(f"pilecode.{kind}")))


def _file_names(folder: Path, suffixes: tuple[str, ...]) -> list[str]:
    """Plain strings: every run lists all shipped files, and making a `Path` of each takes longer than reading it."""
    found = ((parent, name) for parent, _, names in os.walk(folder) for name in names)
    return [
        os.path.join(parent, name)  # noqa: PTH118
        for parent, name in found
        if name.lower().endswith(suffixes) and not name.startswith(HIDDEN)
    ]


def _read(path: Path, held: Files | None) -> str:
    return read_text(path) if held is None else decode(held[path], path)


def _locate(own: Snapshot) -> list[_Place]:
    """Each edition in a user's folder."""
    folder, found = own.path, own.edition_files
    if not found:
        raise refusal(say(f"no {EDITION_FILE} in this folder", f"в этой папке нет {EDITION_FILE}"), folder)
    if found[0].parent == folder:
        _refuse_strays(folder, own.files)
        return [_Place(found[0], folder / "rules", folder / "tables", own.files)]
    return [_Place(path, path.parent, folder / "tables" / path.parent.name, own.files) for path in found]


def _refuse_strays(folder: Path, held: Files) -> None:
    """A change in a file that is never read would pass as no change."""
    for path in (path for path in held if path.parent == folder):
        if re.search(r"(?m)^\{?(topic|table|rules|limits|checks):", _read(path, held)):
            raise refusal(say("move this file into rules/ or tables/", "перенесите файл в rules/ или tables/"), path)
    for path in (path for part in ("rules", "tables") for path in (folder / part).rglob("*.txt")):
        if Path(path.stem).suffix.lower() in (*YAML, ".csv"):
            raise refusal(say(f"rename this file to {path.stem}", f"переименуйте файл в {path.stem}"), path)


def is_checkout(folder: Path) -> bool:
    """Whether the folder is a working copy of the shipped editions, not a user's additions to them."""
    return any((folder / "rules" / path.name / EDITION_FILE).is_file() for path in shipped_folder("rules").iterdir())


def _side_by_side(rules: Path, tables: Path) -> list[_Place]:
    return [_Place(path, path.parent, tables / path.parent.name) for path in sorted(rules.glob(f"*/{EDITION_FILE}"))]


def discover(folders: Iterable[Path | Snapshot] = (), checkout: Path | None = None) -> dict[str, Edition]:
    """Every edition by id: the shipped ones, or those of a `checkout` in their place, then those of `folders`."""
    shipped = _side_by_side(*(checkout / kind if checkout else shipped_folder(kind) for kind in ("rules", "tables")))
    own = (folder if isinstance(folder, Snapshot) else snapshot(folder) for folder in folders)
    pending: dict[str, tuple[dict[str, Any], _Place]] = {}
    for place in [*shipped, *(place for folder in own for place in _locate(folder))]:
        data = parse_document(_read(place.file, place.held), str(place.file))
        validate(data, "edition", str(place.file))
        rival = pending[data["edition"]][1] if data["edition"] in pending else None
        if rival is None or _takes_over(data, place not in shipped, rival in shipped):
            pending[data["edition"]] = data, place
        elif not _is_same_file(place.file, rival.file):
            raise refusal(f"edition {data['edition']} already exists: give yours its own id", place.file)
    editions: dict[str, Edition] = {}
    while pending:
        ready = [name for name, (data, _) in pending.items() if "extends" not in data or data["extends"] in editions]
        if not ready:
            data, place = next(iter(pending.values()))
            raise refusal(f"extends {data['extends']}, which is none of: {', '.join(editions)}", place.file)
        for name in ready:
            data, place = pending.pop(name)
            editions[name] = _edition(data, place, editions.get(data.get("extends", "")), place in shipped)
    return editions


def _is_same_file(one: Path, other: Path) -> bool:
    """The file of an edition on trial is not written yet."""
    return one.exists() and other.exists() and one.samefile(other)


def _takes_over(data: dict[str, Any], is_own: bool, rival_is_shipped: bool) -> bool:
    return is_own and rival_is_shipped and data["edition"] not in (*_FIRST_SHIPPED, data.get("extends"))


def _edition(data: dict[str, Any], place: _Place, parent: Edition | None, shipped: bool) -> Edition:
    if not parent and not ("family" in data and "document" in data):
        raise refusal("an edition needs either `extends`, or `family` and `document`", place.file)
    if parent and data.get("family", parent.family) != parent.family:
        raise refusal(f"an edition that extends {parent.id} is of the family {parent.family}", place.file)
    return Edition(
        id=data["edition"],
        family=parent.family if parent else data["family"],
        document=data.get("document", parent.document) if parent else data["document"],
        parent=parent,
        rules_folder=place.rules,
        tables_folder=place.tables,
        shipped=shipped,
        partial=data.get("partial", False),
        complete=data.get("complete", False),
        superseded_by=data.get("superseded_by", ""),
        notice=data.get("notice"),
        held=place.held,
        checked=read_checked(data, str(place.file), shipped),
        file=str(place.file),
    )


def choose(editions: dict[str, Edition], named: Iterable[str]) -> dict[str, Edition]:
    """The edition for each family: the one named, else the user's own, else the first shipped, or that in force."""
    chosen: dict[str, Edition] = {}
    in_force = False
    for name in named:
        if name == IN_FORCE and name not in editions:
            in_force = True
            continue
        if name not in editions:
            known, shown = ", ".join([*editions, IN_FORCE]), shorten(name)
            raise refusal(say(f"unknown edition '{shown}'; known: {known}", f"нет редакции «{shown}»; есть: {known}"))
        rival = chosen.setdefault(editions[name].family, editions[name]).id
        if rival != name:
            raise refusal(
                say(
                    f"{rival} and {name} are editions of one document: name only one",
                    f"{rival} и {name} — редакции одного документа: укажите одну",
                )
            )
    for family in sorted({edition.family for edition in editions.values()} - set(chosen)):
        members = [edition for edition in editions.values() if edition.family == family]
        own, shipped = [e for e in members if not e.shipped], [e for e in members if e.shipped]
        chosen[family] = _newest(own or [e for e in shipped if in_force or not e.parent])
        if in_force and own and shipped:
            _refuse_superseded(chosen[family], _newest(shipped))
    return chosen


def _newest(editions: list[Edition]) -> Edition:
    newest = [edition for edition in editions if not any(edition in other.lineage()[:-1] for other in editions)]
    if len(newest) > 1:
        rivals = ", ".join(edition.id for edition in newest)
        raise refusal(say(f"choose one edition of: {rivals}", f"выберите одну редакцию из: {rivals}"))
    return newest[0]


def _refuse_superseded(own: Edition, in_force: Edition) -> None:
    """Either choice made in silence would mislead: the user's changes dropped, or an old code taken as in force."""
    if in_force not in own.lineage():
        raise refusal(
            say(
                f"your edition {own.id} does not extend {in_force.id}, which is in force: "
                f"name one of the two beside {IN_FORCE}",
                f"ваша редакция {own.id} не основана на действующей {in_force.id}: "
                f"укажите рядом с {IN_FORCE} одну из них",
            )
        )


def content_hash(folders: Iterable[Snapshot]) -> str:
    """A hash of all that any compiled plan may depend on: the engine, the shipped files and the users' folders."""
    own = [(place.file, folder.checksum.encode()) for folder in folders for place in _locate(folder)]
    return _digest(own, _shipped_hash()) if own else _shipped_hash()


@cache
def engine_hash() -> str:
    return _folders_hash([Path(__file__).parents[1], shipped_folder("solvers")], (".py", ".json"))


@cache
def _shipped_hash() -> str:
    return _folders_hash(map(shipped_folder, ("rules", "tables")), (*YAML, ".csv"), engine_hash())


def _folders_hash(folders: Iterable[Path], suffixes: tuple[str, ...], start: str = "") -> str:
    names = sorted({name for folder in folders for name in _file_names(folder, suffixes)})
    return _digest(((name, _shipped_content(name)) for name in names if not name.endswith(CASES_SUFFIX)), start)


def _shipped_content(name: str) -> bytes:
    try:
        with open(name, "rb", buffering=0) as stream:  # noqa: PTH123
            return stream.readall()
    except OSError:
        return read_bytes(Path(name))  # Refuses with the cause.


def _digest(contents: Iterable[tuple[object, bytes]], start: str = "") -> str:
    digest = hashlib.sha256(start.encode())
    for name, content in contents:
        digest.update(f"{name}:{len(content)}:".encode(errors="replace") + content)
    return digest.hexdigest()

"""The user's own edition: found or begun, tried out in memory, and only then written."""

import os
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from pilecode.errors import Refusal, refusal
from pilecode.files import decode, read_bytes
from pilecode.surface.calculating import Editions, Folders, programs
from pilecode.surface.knowledge import (
    EDITION_FILE,
    Files,
    Library,
    Snapshot,
    discover,
    is_checkout,
    snapshot,
    sole_writer,
    write_together,
)
from pilecode.text import say
from pilecode.tools.revising.revision import Revision
from pilecode.tools.yaml_text import to_yaml
from pilecode.yaml_reader import parse_documents

Draft = tuple[Revision, "OwnEdition", Files]


def revise(
    draft: Callable[["OwnFolder"], Draft],
    into: str | os.PathLike[str],
    edition: Editions,
    rules: Folders,
    dry_run: bool,
) -> Revision:
    """Draft a change and save it. The lock comes last, so that a refused import and a dry run touch nothing."""
    folder = OwnFolder(into, edition, rules)
    revision, own, files = draft(folder)
    if not dry_run:
        with sole_writer(folder.path):
            if snapshot(folder.path) != folder.snapshot:
                # Another writer came first: build on its change.
                revision, own, files = draft(OwnFolder(into, folder.named, [other.path for other in folder.others]))
            revision.written = own.save(files)
    return revision


class OwnFolder:
    """`library` is the knowledge base before the import, with what the folder holds already."""

    def __init__(self, into: str | os.PathLike[str], edition: Editions, rules: Folders) -> None:
        self.path = Path(os.path.realpath(into))
        if is_checkout(self.path) or self.path.is_file():
            raise refusal(say("name a folder of your own", "укажите свою собственную папку"), into)
        given = programs.select(edition, rules)
        self.named, self.snapshot = given.editions, snapshot(self.path)
        self.others = [folder for folder in given.snapshots if folder.path.resolve() != self.path]
        self.exists = bool(self.snapshot.edition_files)
        folders = [*self.others, *[self.snapshot] * self.exists]
        editions = discover(folders).values()
        self.own = [e for e in editions if not e.shipped and e.rules_folder.is_relative_to(self.path) and self.exists]
        # Naming the edition that the folder extends means the folder's, as it did when the folder was begun.
        heirs = {e.parent.id: e.id for e in self.own if e.parent and e.parent not in self.own}
        self.library = Library([heirs.get(name, name) for name in given.editions], folders)

    def edition_for(self, item: str) -> "OwnEdition":
        chosen = self.library.edition_of(item)
        if chosen.id in (own.id for own in self.own):
            return OwnEdition(self, chosen.id, chosen.family, chosen.rules_folder, chosen.tables_folder, {})
        if self.exists:
            held = ", ".join(f"{e.id} ({e.parent.id})" if e.parent else e.id for e in self.own)
            en = f"this folder holds the edition {held}: changes to {chosen.id} need a folder of their own"
            ru = f"в этой папке редакция {held}: для изменений {chosen.id} нужна отдельная папка"
            raise refusal(say(en, ru), self.path)
        name = f"{chosen.id}-{re.sub(r'[^A-Za-z0-9_]+', '-', self.path.name).strip('-') or 'own'}"
        files = {self.path / EDITION_FILE: to_yaml({"format": 1, "edition": name, "extends": chosen.id}).encode()}
        return OwnEdition(self, name, chosen.family, self.path / "rules", self.path / "tables", files)


class OwnEdition:
    def __init__(self, folder: OwnFolder, name: str, family: str, rules: Path, tables: Path, founding: Files) -> None:
        self.folder, self.id, self.family, self.founding = folder, name, family, founding
        self.rules_folder, self.tables_folder = rules, tables

    def file_of(self, kind: str, item: str) -> tuple[Path, list[dict[str, Any]]]:
        """The file that holds this `table` or topic of `rules`, and all its documents; else a free name and none."""
        edition, held = self.folder.library.editions.get(self.id), self.folder.snapshot.files
        for path in (edition.table_files() if kind == "table" else edition.rule_files()) if edition else ():
            documents = parse_documents(decode(held[path], path), str(path))
            if any(item in (d.get("table"), d.get("topic"), d.get("calculation")) for d in documents):
                return path, documents
        path = (self.tables_folder if kind == "table" else self.rules_folder) / f"{item.partition('.')[2]}.yaml"
        while path in held or path.stem in ("edition", "inventory", "checksums"):
            path = path.with_stem(f"{path.stem}_own")
        return path, []

    @contextmanager
    def trial(self, files: Files, blamed: Path) -> Iterator[Library]:
        """The knowledge base as it would be with `files` written. Faults in these are laid at `blamed`."""
        changed = Snapshot.of(self.folder.path, self.folder.snapshot.files | self.founding | files)
        others = [e.id for family, e in self.folder.library.chosen.items() if family != self.family]
        try:
            yield Library([*others, self.id], [*self.folder.others, changed])
        except Refusal as error:
            raise Refusal(
                replace(fault, file=str(blamed), line=0) if Path(fault.file) in files else fault
                for fault in error.faults
            ) from None

    def save(self, files: Files) -> list[Path]:
        """Write `files`, and keep those that they replace in `history/`, numbered from the oldest."""
        history, replaced = self.folder.path / "history", [path for path in files if path.is_file()]
        number = 1
        while any((history / f"{path.stem}.{number}{path.suffix}").exists() for path in files):
            number += 1
        kept = {history / f"{path.stem}.{number}{path.suffix}": read_bytes(path) for path in replaced}
        write_together(self.folder.path, kept | self.founding | files)
        return [*self.founding, *files]

"""The user's own edition: found or begun, tried out on a copy, and only then written."""

import os
import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from pilecode import programs
from pilecode.errors import Refusal, refusal
from pilecode.files import read_bytes, read_text
from pilecode.knowledge.editions import EDITION_FILE, discover, is_checkout
from pilecode.knowledge.library import Library
from pilecode.programs import Editions, Folders
from pilecode.text import say
from pilecode.tools.revising.transaction import write_together
from pilecode.tools.revising.yaml_text import to_yaml
from pilecode.yaml_reader import parse_documents

Files = dict[Path, bytes]


class OwnFolder:
    """`library` is the knowledge base before the import, with what the folder holds already."""

    def __init__(self, into: str | os.PathLike[str], edition: Editions, rules: Folders) -> None:
        self.path = Path(os.path.realpath(into))
        if is_checkout(self.path) or self.path.is_file():
            raise refusal(say("name a folder of your own", "укажите свою собственную папку"), into)
        given = programs.select(edition, rules)
        self.others = [folder for folder in given.folders if folder.resolve() != self.path]
        self.exists = (self.path / EDITION_FILE).is_file() or any(self.path.glob(f"rules/*/{EDITION_FILE}"))
        folders = [*self.others, *[self.path] * self.exists]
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
        edition = self.folder.library.editions.get(self.id)
        for path in (edition.table_files() if kind == "table" else edition.rule_files()) if edition else ():
            documents = parse_documents(read_text(path), str(path))
            if any(item in (d.get("table"), d.get("topic"), d.get("calculation")) for d in documents):
                return path, documents
        path = (self.tables_folder if kind == "table" else self.rules_folder) / f"{item.partition('.')[2]}.yaml"
        while path.exists() or path.stem in ("edition", "inventory"):
            path = path.with_stem(f"{path.stem}_own")
        return path, []

    @contextmanager
    def trial(self, files: Files, blamed: Path) -> Iterator[Library]:
        """The knowledge base as it would be with `files` written. Faults in these are laid at `blamed`."""
        root = self.folder.path
        held = [root / EDITION_FILE, *root.glob("rules/**/*"), *root.glob("tables/**/*")]
        held = [path for path in held if path.is_file() and path.suffix.lower() in (".yaml", ".yml", ".csv")]
        with tempfile.TemporaryDirectory() as scratch:
            copy = Path(scratch)
            for path, content in ({path: read_bytes(path) for path in held} | self.founding | files).items():
                (copy / path.relative_to(root)).parent.mkdir(parents=True, exist_ok=True)
                (copy / path.relative_to(root)).write_bytes(content)
            others = [e.id for family, e in self.folder.library.chosen.items() if family != self.family]
            try:
                yield Library([*others, self.id], [*self.folder.others, copy])
            except Refusal as error:
                faults = (replace(fault, file=fault.file.replace(scratch, str(root))) for fault in error.faults)
                raise Refusal(
                    replace(fault, file=str(blamed), line=0) if Path(fault.file) in files else fault for fault in faults
                ) from None

    def save(self, files: Files) -> list[Path]:
        """Write `files`, and keep those that they replace in `history/`, numbered from the oldest."""
        history, replaced = self.folder.path / "history", [path for path in files if path.is_file()]
        number = 1
        while any((history / f"{path.stem}.{number}{path.suffix}").exists() for path in files):
            number += 1
        kept = {history / f"{path.stem}.{number}{path.suffix}": read_bytes(path) for path in replaced}
        write_together(kept | self.founding | files)
        return [*self.founding, *files]

"""What a server knows: the shipped editions, those named at its start, and the revisions made in its scratch folder."""

import io
import shutil
import zipfile
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from pilecode.errors import refusal
from pilecode.surface.calculating import Selection, programs
from pilecode.surface.knowledge import EDITION_FILE, IN_FORCE, LOCK_FILE, Edition, choose, discover
from pilecode.text import say


class Workspace:
    def __init__(self, scratch: Path, rules: Iterable[Path] = ()) -> None:
        self.scratch = scratch.resolve()
        self.folders = programs.select(None, rules).folders
        self._standing = discover(self.folders)
        self.defaults = choose(self._standing, ())
        self.in_force = choose(self._standing, programs.for_new_work(self.folders))
        self.editions = self._standing
        # The latest sites, by id: their cells are opened one by one after the run.
        self.sites: dict[str, Any] = {}

    def select(self, editions: Iterable[str] = ()) -> Selection:
        """Only ids of known editions pass. A revision takes part only where it is named, never as a default."""
        editions = tuple(editions)
        choose(self.editions, editions)
        revised = [self.revision_folder(self.editions[name]) for name in editions if self.is_revision(name)]
        return programs.select(editions, [*self.folders, *dict.fromkeys(revised)])

    def is_revision(self, edition: str) -> bool:
        return edition not in (*self._standing, IN_FORCE)

    def revision_folder(self, edition: Edition) -> Path:
        """The folder that holds the changes to an edition. Its name makes their id: `sp24-2011-revised`."""
        base = edition.parent if edition.parent and self.is_revision(edition.id) else edition
        return self.scratch / "revisions" / base.id / "revised"

    def find_revisions(self) -> None:
        found = sorted(path.parent for path in self.scratch.glob(f"revisions/*/revised/{EDITION_FILE}"))
        self.editions = discover([*self.folders, *found])

    def archive(self, edition: str) -> bytes:
        """A revision as a zip of the folder that `--rules` takes."""
        folder, content = self._folder_of(edition), io.BytesIO()
        with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
            for path in sorted(path for path in folder.rglob("*") if path.is_file() and path.name != LOCK_FILE):
                archive.write(path, f"{edition}/{path.relative_to(folder).as_posix()}")
        return content.getvalue()

    def discard(self, edition: str) -> None:
        shutil.rmtree(self._folder_of(edition))
        self.find_revisions()

    def _folder_of(self, edition: str) -> Path:
        choose(self.editions, [edition])
        if not self.is_revision(edition):
            raise refusal(say(f"{edition} was not made in the workbench", f"{edition} создана не на рабочем месте"))
        return self.revision_folder(self.editions[edition])

"""Versions and checksums: content may not change under the same version."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from pilecode.comparing import digest
from pilecode.errors import Fault, Refusal, refusal
from pilecode.files import write_atomically
from pilecode.knowledge.editions import CHECKSUMS_FILE, Edition, discover, is_checkout
from pilecode.knowledge.library import Library
from pilecode.knowledge.tables import read_grid
from pilecode.knowledge.topics import Document
from pilecode.knowledge.transaction import sole_writer, write_together
from pilecode.yaml_reader import parse_document

# Tests and notes about the rules are not the rules.
_NOT_CONTENT = ("version", "examples", "errata", "coverage", "jumps")
_HEADER = "# Version and checksum of each topic and table. `pilecode seal` writes this file.\nformat: 1\n"


def _marks(library: Library, edition: Edition) -> Iterator[tuple[str, Document, list[Any]]]:
    for kind in ("rules", "table"):
        for item in sorted(library.ids(kind, [edition.family])):
            for document in (d for d in library.validated(kind, item) if d.edition is edition):
                content = {key: value for key, value in document.data.items() if key not in _NOT_CONTENT}
                grid = Path(document.file).with_suffix(".csv")
                if kind == "table" and edition.has(grid):
                    content["grid"] = [row for row in read_grid(grid, edition) if any(row)]
                yield f"{kind} {item}", document, [document.data.get("version", 1), digest(content)[:16]]


def _sealed(edition: Edition) -> dict[str, Any] | None:
    path = edition.rules_folder / CHECKSUMS_FILE
    if not edition.has(path):
        return None
    data = parse_document(edition.read(path), str(path))
    marks = {key: mark for key, mark in data.items() if key != "format"} if isinstance(data, dict) else {"": None}
    if not all(isinstance(mark, list) and len(mark) == 2 and isinstance(mark[0], int) for mark in marks.values()):
        raise refusal("each line must be `<kind> <id>: [version, checksum]`", path)
    return marks


def _stale(document: Document, was: list[Any] | None, now: list[Any]) -> Fault | None:
    if was and was != now and now[0] <= was[0]:
        return document.fault(
            f"changed since version {was[0]} was sealed: raise `version`, then run `pilecode seal`", "version"
        )
    return None


def checksum_faults(library: Library, edition: Edition, only: str = "") -> Iterator[Fault]:
    """An edition without a checksums file is not under this control."""
    sealed = _sealed(edition)
    for key, document, now in _marks(library, edition) if sealed is not None else ():
        was = (sealed or {}).get(key)
        if was != now and key.partition(" ")[2].startswith(only):
            yield _stale(document, was, now) or document.fault(
                "this version is not sealed: run `pilecode seal`", "version"
            )


def seal(folder: str | os.PathLike[str]) -> list[Path]:
    """Record the checksums of the editions in a checkout or in a folder of your own, and return the files written."""
    root = Path(folder)
    if is_checkout(root):
        files = _checksum_files([], root)
        for path, content in files.items():
            write_atomically(path, content)
        return list(files)
    discover([root])  # A folder that is no edition is refused before a lock is made in it.
    with sole_writer(root):
        files = _checksum_files([root], None)
        write_together(root, files)
    return list(files)


def _checksum_files(folders: list[Path], checkout: Path | None) -> dict[Path, bytes]:
    texts: dict[Path, str] = {}
    faults: list[Fault] = []
    for name in (name for name, edition in discover(folders, checkout).items() if edition.shipped != bool(folders)):
        library = Library([name], folders, checkout)
        edition = library.editions[name]
        sealed, marks = _sealed(edition) or {}, list(_marks(library, edition))
        faults += filter(None, (_stale(document, sealed.get(key), now) for key, document, now in marks))
        lines = [f'{key}: [{version}, "{checksum}"]\n' for key, _, (version, checksum) in marks]
        texts[edition.rules_folder / CHECKSUMS_FILE] = _HEADER + "".join(lines)
    if faults:
        raise Refusal(faults)
    return {path: text.encode() for path, text in texts.items()}

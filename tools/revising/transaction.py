"""Replaces several files together, or none."""

from contextlib import ExitStack, suppress
from pathlib import Path

from pilecode.errors import refusal
from pilecode.text import say


def write_together(files: dict[Path, bytes]) -> None:
    """Write in the order given, and undo it all on any failure.

    The last file is taken away first and put in place last. So if the power fails, a table's new cells are never
    found under its old description: the folder is refused instead.
    """
    path = next(iter(files))
    drafts = {path: path.with_name(f".{path.name}.new") for path in files}
    aside = {path: path.with_name(f".{path.name}.old") for path in files}
    try:
        with ExitStack() as undo:
            for path, content in files.items():
                for folder in reversed([folder for folder in path.parents if not folder.exists()]):
                    folder.mkdir()
                    undo.callback(folder.rmdir)
                undo.callback(drafts[path].unlink, missing_ok=True)
                drafts[path].write_bytes(content)
            for path in reversed(files):
                if path.is_file():
                    path.replace(aside[path])
                    undo.callback(aside[path].replace, path)
            for path in files:
                drafts[path].replace(path)
                undo.callback(path.unlink)
            undo.pop_all()
    except OSError as error:
        cause = error.strerror or error
        raise refusal(say(f"cannot be written: {cause}", f"не удаётся записать: {cause}"), path) from None
    for old in aside.values():
        with suppress(OSError):
            old.unlink()

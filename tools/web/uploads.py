"""Files sent in a request, as `{name, content}` with the content in base64, and files sent back."""

import base64
import os
import re
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import fields, is_dataclass, replace
from pathlib import Path
from typing import Any

from pilecode.errors import Refusal, refusal
from pilecode.files import write_atomically
from pilecode.text import say, shorten
from pilecode.tools.web.messages import Call, Download

MAX_FILES = 200
_FORBIDDEN = r'[\\/:*?"<>|\x00-\x1f\ud800-\udfff]'
# Windows takes these for devices, and drops a last dot or space.
_NOT_A_NAME = re.compile(rf"{_FORBIDDEN}|^\.|^$|[. ]$|^(con|prn|aux|nul|com\w|lpt\w|con(in|out)\$) *(\.|$)", re.I)


def is_plain_name(name: str) -> bool:
    return not _NOT_A_NAME.search(name) and len(name.encode()) <= 200


def decoded(file: Any) -> tuple[str, bytes]:
    try:
        name, content = file["name"], base64.b64decode(file["content"], validate=True)
        is_plain = is_plain_name(name)
    except (TypeError, KeyError, ValueError):
        en, ru = "a file is {name, content}, with its content in base64", "файл передаётся как {name, content} в base64"
        raise refusal(say(en, ru), field="file") from None
    if not is_plain:
        shown = shorten(name)
        en, ru = f"'{shown}' is not a plain, short file name", f"«{shown}»: нужно короткое имя файла без папок"
        raise refusal(say(en, ru), field="file")
    return name, content


def stored(files: list[Any], folder: Path) -> list[Path]:
    if len(files) > MAX_FILES:
        raise refusal(say(f"over the limit of {MAX_FILES} files", f"файлов больше {MAX_FILES}"), field="files")
    paths = []
    for name, content in map(decoded, files):
        if (path := folder / name).exists():
            raise refusal(say("two files have this name", "два файла с таким именем"), name)
        write_atomically(path, content)
        paths.append(path)
    return paths


def without_folder(data: Any, folder: Path) -> Any:
    """Users know their files by name; where the server kept them means nothing."""
    if isinstance(data, dict):
        return {key: without_folder(value, folder) for key, value in data.items()}
    if type(data) in (list, tuple):
        return type(data)(without_folder(item, folder) for item in data)
    if is_dataclass(data) and not isinstance(data, type):
        return replace(
            data, **{field.name: without_folder(getattr(data, field.name), folder) for field in fields(data)}
        )
    return data.replace(f"{folder}{os.sep}", "") if isinstance(data, str) else data


@contextmanager
def hiding(folder: Path) -> Iterator[None]:
    """Refusals raised inside name the files of `folder` without it."""
    try:
        yield
    except Refusal as error:
        raise Refusal(without_folder(error.faults, folder)) from None


@contextmanager
def scratch_folder(call: Call) -> Iterator[Path]:
    """A folder for the files of one request."""
    with tempfile.TemporaryDirectory(dir=call.workspace.scratch) as name, hiding(Path(name)):
        yield Path(name)


def download_name(name: str, suffix: str) -> str:
    return re.sub(_FORBIDDEN, "_", name)[:80] + suffix


def written(call: Call, name: str, suffix: str, write: Callable[[Path], object]) -> Download:
    """What `write` puts in a file, to be saved under `name`."""
    with scratch_folder(call) as folder:
        write(path := folder / f"download{suffix}")
        return Download(download_name(name, suffix), path.read_bytes())

"""Plans, and what is derived from them, on disk. A missing, stale, damaged or read-only cache only costs time."""

import hashlib
import json
import os
import sys
import time
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import Any

from pilecode.errors import Refusal
from pilecode.files import write_atomically
from pilecode.garbage import not_collecting

MAX_FILES = 6000
MAX_BYTES = 2**30
_TRIM_SECONDS = 60
_SEAL_BYTES = 65


def folder() -> Path:
    if chosen := os.environ.get("PILECODE_CACHE"):
        return Path(chosen)
    base = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME")
    return Path(base or Path.home() / ".cache") / "pilecode"


def _file(key: str) -> Path:
    return folder() / f"{hashlib.sha256(key.encode(errors='replace')).hexdigest()[:40]}.plan"


def _seal(key: str, content: bytes) -> bytes:
    digest = hashlib.sha256(key.encode(errors="replace"))
    digest.update(content)
    return digest.hexdigest().encode() + b"\n"


@not_collecting()
def load(key: str) -> Any:
    """What was stored under the key, or None."""
    with suppress(OSError, ValueError, RuntimeError), _file(key).open("rb", buffering=0) as stream:
        seal, content = stream.read(_SEAL_BYTES), stream.readall()
        if seal == _seal(key, content):
            return json.loads(content)
    return None


@not_collecting()
def store(key: str, data: object) -> Any:
    """Gives the data back as `load` will give it."""
    content = json.dumps(data, separators=(",", ":"), check_circular=False).encode()
    with suppress(OSError, RuntimeError, Refusal):
        folder().mkdir(parents=True, exist_ok=True)
        write_atomically(_file(key), _seal(key, content) + content)
        _trim(folder(), int(time.time() // _TRIM_SECONDS))
    return json.loads(content)


@lru_cache(maxsize=1)
def _trim(place: Path, period: int) -> None:
    """Once in a period: past a limit, only the newest files stay, up to half of it."""
    stored = [(entry.stat(), entry.path) for entry in os.scandir(place) if entry.name.endswith(".plan")]
    if len(stored) > MAX_FILES or sum(status.st_size for status, _ in stored) > MAX_BYTES:
        size = 0
        for count, (status, path) in enumerate(sorted(stored, key=lambda file: -file[0].st_mtime), 1):
            size += status.st_size
            if count > MAX_FILES // 2 or size > MAX_BYTES // 2:
                Path(path).unlink()

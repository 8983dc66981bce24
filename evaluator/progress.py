"""Long work says how far it has come, to whoever is watching."""

from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

from pilecode.text import Text

# It is told what is being done, how many parts are finished, and how many there are, or None if that is not known.
# A stage ends with the two numbers equal. Stages may lie inside each other.
Watcher = Callable[[Text, int, int | None], None]
Item = TypeVar("Item")

_watcher: ContextVar[Watcher | None] = ContextVar("watcher", default=None)


@contextmanager
def watching(watcher: Watcher | None) -> Iterator[None]:
    """Tell `watcher` of the work that this thread does inside the block."""
    token = _watcher.set(watcher)
    try:
        yield
    finally:
        _watcher.reset(token)


def tell(stage: Text, done: int, total: int | None = None) -> None:
    if watcher := _watcher.get():
        watcher(stage, done, total)


def counted(stage: Text, items: Collection[Item]) -> Iterator[Item]:
    for done, item in enumerate(items):
        tell(stage, done, len(items))
        yield item
    tell(stage, len(items), len(items))

"""The progress of a command, as one line on the terminal that is rewritten and at last erased."""

import shutil
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from pilecode.progress import watching
from pilecode.text import Text

# Quick work shows nothing.
DELAY_SECONDS = 0.5


class _Line:
    def __init__(self, lang: Callable[[], str]) -> None:
        self.lang, self.due = lang, time.monotonic() + DELAY_SECONDS
        self.shown = ""
        self.is_counting = False

    def tell(self, stage: Text, done: int, total: int | None) -> None:
        """A stage whose end is known says more than one inside it whose end is not."""
        if total is None and self.is_counting:
            return
        self.is_counting = total is not None and done < total
        if done == total:
            self.write("")
        elif time.monotonic() >= self.due:
            self.write(f"{stage[self.lang()]}: {done}" + (f"/{total}" if total else ""))

    def write(self, text: str) -> None:
        # Spaces erase the old text: the older consoles of Windows know no escape codes.
        text = text[: shutil.get_terminal_size().columns - 1]
        if text or self.shown:
            print(f"\r{' ' * len(self.shown)}\r{text}", end="", file=sys.stderr, flush=True)
        self.shown = text


@contextmanager
def progress_on_terminal(lang: Callable[[], str]) -> Iterator[None]:
    line = _Line(lang)
    try:
        with watching(line.tell if sys.stderr and sys.stderr.isatty() else None):
            yield
    finally:
        line.write("")

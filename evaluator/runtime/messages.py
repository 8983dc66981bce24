"""A rule's message, with the values that it names filled in for one row when it is asked for."""

import re
from functools import lru_cache
from typing import Any

import numpy as np

from pilecode.plan import Template
from pilecode.runtime.frame import Frame
from pilecode.runtime.masks import Values, item, take
from pilecode.runtime.terms import evaluator
from pilecode.text import Text
from pilecode.values import amount


class Message:
    __slots__ = ("_frame", "_message", "_read", "_known")

    def __init__(self, frame: Frame, message: Template) -> None:
        self._frame, self._message = frame, message
        self._read: list[tuple[Frame, Any, Values]] | None = None
        self._known: dict[tuple[str, tuple[Any, ...]], str] = {}

    def _named(self) -> list[tuple[Frame, Any, Values]]:
        """For each name: its frame, the row of it that each of ours reads, and where it has no value."""
        if self._read is None:
            self._read = []
            for term in self._message["values"].values():
                scratch = self._frame.inner(self._frame.rows)
                with np.errstate(all="ignore"):
                    evaluator(term, scratch.run.program)(scratch, True)
                _, cell, index, _ = scratch.uses[-1]
                # A value that its own limit refuses is known, and is what that limit's message is about.
                self._read.append((cell, index, scratch.bad if term[3] or not cell.spec["later_limits"] else False))
        return self._read

    def values(self) -> list[Values]:
        """Rows in which these are all the same get the same text."""
        return [
            part
            for cell, index, unknown in self._named()
            for part in (
                unknown,
                take(np.diff(cell.value.offsets) if cell.spec["type"] == "rows" else cell.value, index),
            )
        ]

    def __call__(self, row: int) -> Text:
        return {lang: self.text(row, lang) for lang in self._message["text"]}

    def text(self, row: int, lang: str) -> str:
        values = tuple(
            "?" if item(unknown, row) else cell.public(row if index is None else item(index, row))
            for cell, index, unknown in self._named()
        )
        if (lang, values) not in self._known:
            self._known[lang, values] = self._filled(values, lang)
        return self._known[lang, values]

    def _filled(self, values: tuple[Any, ...], lang: str) -> str:
        shown = {
            name: amount(value, cell.spec["unit"], lang, 7) if type(value) is float else str(value)
            for name, value, (cell, _, _) in zip(self._message["values"], values, self._named(), strict=True)
        }
        pieces = _pieces(self._message["text"][lang]).copy()
        pieces[1::2] = [shown[name] for name in pieces[1::2]]
        return "".join(pieces)


@lru_cache(maxsize=256)
def _pieces(text: str) -> list[str]:
    """Plain text and the names in braces, by turns."""
    return re.split(r"\{([\w.]+)\}", text)

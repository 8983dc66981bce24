"""Puts a finished document into the reader's words. Users' text is in no `prose` span, and is left alone."""

import re
from dataclasses import replace
from typing import Any

from pilecode.tools.report import maths
from pilecode.tools.report.document import Document, Figure, Fold, Inline, Span
from pilecode.tools.report.maths import Linked, Words
from pilecode.tools.vocabulary.glossary import glossary, is_word
from pilecode.tools.vocabulary.messages import Vocabulary

_SYMBOL = re.compile(r"(?<![\w.])([A-Za-zΑ-ω][A-Za-zΑ-ω′]?\d?_\w+(?:,[a-z]\w*)*)")
_NAME = re.compile(r"[a-z0-9][\w.]*", re.A)


def in_words(document: Document, vocabulary: Vocabulary) -> Document:
    return replace(document, blocks=_worded(document.blocks, vocabulary))


def _worded(item: Any, vocabulary: Vocabulary, is_tree: bool = False) -> Any:
    """The tree of every value is the terminal's text, with no spans."""
    if isinstance(item, str):
        return vocabulary.text(item).replace("`", "") if is_tree and vocabulary.lang == "ru" else item
    if isinstance(item, list | tuple):
        lines = (_line(part, vocabulary) if _is_prose(part) else [_worded(part, vocabulary, is_tree)] for part in item)
        return type(item)(part for line in lines for part in line)
    if isinstance(item, Span | Figure) or not hasattr(item, "__dataclass_fields__"):
        return item
    if vocabulary.lang == "ru" and (worded := _in_formula(item, vocabulary)):
        return worded
    is_tree = is_tree or (isinstance(item, Fold) and item.screen_only)
    parts = {key: value for key, value in vars(item).items() if value and not isinstance(value, str | int)}
    return (
        replace(item, **{key: _worded(value, vocabulary, is_tree) for key, value in parts.items()}) if parts else item
    )


def _is_prose(part: object) -> bool:
    return isinstance(part, Span) and part.mark == "prose"


def _line(span: Span, vocabulary: Vocabulary) -> list[Inline]:
    line: list[Inline] = []
    for place, part in enumerate(vocabulary.for_note(span.text).split("`")):
        if place % 2:
            line.append(Span(part, "code"))
        elif vocabulary.lang == "ru":
            line += [maths.symbol(piece) if at % 2 else piece for at, piece in enumerate(_SYMBOL.split(part))]
        else:
            line.append(part)
    return [part for part in line if part]


def _in_formula(item: Any, vocabulary: Vocabulary) -> maths.Maths | None:
    """An option, a set of rows or a symbol that was set without the help of its quantity."""
    match item:
        case Linked(inner, link, hint):
            is_titled = isinstance(inner, Words)
            return Linked(_worded(inner, vocabulary) if is_titled else inner, link, vocabulary.text(hint))
        case maths.Script(maths.Letter(base), Words(index)) if words := glossary()["words"].get(
            f"{base}_{index.replace(',', '_')}"
        ):
            return Words(words)
        case maths.Script(base, Words(index), above):
            indices = (glossary()["indices"].get(part, part) for part in index.split(","))
            return maths.Script(_worded(base, vocabulary), Words(",".join(indices)), _worded(above, vocabulary))
        case Words(text) if _NAME.fullmatch(text) and (is_word(text) or text in glossary()["words"]):
            shown = vocabulary.option(text)
            return maths.symbol(shown) if _SYMBOL.fullmatch(shown) else Words(shown)
        case Words(text) if text.startswith("«"):
            return Words(vocabulary.text(text))
    return None

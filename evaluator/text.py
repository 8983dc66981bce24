"""Text in two languages, and numbers as people read them."""

import math
from collections.abc import Iterable
from difflib import get_close_matches

LANGUAGES = ("en", "ru")

Text = dict[str, str]

# Cyrillic letters that look like Latin ones, and the Cyrillic "р" of the wire class Вр.
_LOOK_ALIKES = str.maketrans("авекмнорстухё", "abekmhopctyxe")
_DASHES = str.maketrans("−–—‐‑‒―", "-------")


def say(en: str, ru: str) -> Text:
    return {"en": en, "ru": ru}


def verbatim(text: str) -> Text:
    """Text that has no translation: a name, or a diagnostic for authors of rules."""
    return {"en": text, "ru": text}


def join(parts: Iterable[Text | None], separator: str = " ") -> Text:
    present = [part for part in parts if part]
    return {lang: separator.join(part[lang] for part in present) for lang in LANGUAGES}


def fold(word: str) -> str:
    """The form in which typed words are compared: no case, spacing, or choice between look-alike letters."""
    return "_".join(word.casefold().translate(_LOOK_ALIKES).replace(",", ".").replace("_", " ").split())


def plain_dashes(text: str) -> str:
    return text.translate(_DASHES)


def shorten(value: object, limit: int = 60) -> str:
    """A user's value, fit to quote on one line of a terminal."""
    if isinstance(value, dict | list):
        return "{…}" if isinstance(value, dict) else "[…]"
    if isinstance(value, int) and value.bit_length() > 200:
        return "…"
    text = "".join(letter if letter.isprintable() else " " for letter in str(value)[: limit + 1])
    return text if len(text) <= limit else text[: limit - 1] + "…"


def suggestion(word: object, known: Iterable[str]) -> Text:
    """A sentence that offers the nearest known name, or nothing."""
    by_fold = {fold(name): name for name in known}
    near = get_close_matches(fold(shorten(word)), by_fold, n=1, cutoff=0.7)
    if not near:
        return verbatim("")
    return say(f" Did you mean {by_fold[near[0]]}?", f" Возможно, имелось в виду {by_fold[near[0]]}?")


def format_number(value: float, lang: str = "en", digits: int = 5) -> str:
    size = abs(value)
    if size == 0:
        return "0"
    if not math.isfinite(size) or size >= 1e9 or size < 1e-4:
        text = f"{value:.{digits}g}".replace("e-0", "e-").replace("e+0", "e").replace("e+", "e")
    else:
        text = f"{value:.0f}" if size >= 10**digits - 1 else f"{value:.{digits}g}"
    return text.replace(".", ",") if lang == "ru" else text
